"""A raster's values on a block of the working grid."""

from __future__ import annotations

import itertools
from collections.abc import Iterator
from dataclasses import dataclass
from typing import Callable

import numpy as np
from osgeo import gdal, gdal_array

from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors
from ..qgis_compat import crs_wkt
from .lattice import Lattice
from .map_grid import MapGrid, Window, clipped, geotransform, shape_of
from .projections import points_over
from .source import RasterSource

Reader = Callable[[Window], np.ndarray]

_MOST_CELLS_READ = 3_000_000
_ROUNDING = 1e-4  # of a cell


@dataclass(frozen=True)
class Resampler:
    """Puts what `read` gives for a window of `source` (its values, or some function of them) on a grid."""

    source: RasterSource
    read: Reader
    progress: Progress

    def smooth(self, block: MapGrid) -> np.ndarray:
        """For measurements: the mean of finer cells, and bilinear between coarser ones."""
        return self._warp(block, "average", "bilinear")

    def mean(self, block: MapGrid) -> np.ndarray:
        """For densities, whose integral must be kept."""
        return self._warp(block, "average", "average")

    def commonest(self, block: MapGrid) -> np.ndarray:
        """For classes: the mode of finer cells, and the nearest of coarser ones."""
        return self._warp(block, "mode", "near")

    def highest(self, block: MapGrid) -> np.ndarray:
        """For thin features: the most of all cells that a cell overlaps. `read` must give 0 for nothing."""
        if (own := self.own_window(block)) is not None:
            return self.read(own)
        result = np.zeros(block.grid.shape, np.float32)
        for part, window, _ in self._parts(block):
            values = self.read(window)
            if values.any():
                result[part] = _highest_under(values, *self._corners(block.window(*part), window))
        return result

    def missing(self, block: MapGrid) -> np.ndarray:
        """Cells that overlap any cell without data, or whose centre is off the raster."""
        gaps = Resampler(self.source, lambda window: np.isnan(self.read(window)), self.progress)
        if self.own_window(block) is not None:
            return gaps.highest(block)
        lattice = Lattice(block.grid, block.grid.shape)
        column, row = map(lattice.spread, self.source.pixels(lattice.points, block.crs).T)
        rows, columns = self.source.shape
        on_raster = (row >= 0) & (row <= rows) & (column >= 0) & (column <= columns)
        return (gaps.highest(block) > 0) | ~on_raster

    def own_window(self, block: MapGrid) -> Window | None:
        """The raster's cells that are exactly those of `block`, if it has such."""
        if not self.source.reprojection_from(block.crs).is_identity:
            return None
        left, bottom, right, top = block.grid.bounds
        rows, columns = block.grid.shape
        corners = self.source.pixels(np.array([[left, top], [right, top], [left, bottom]]), block.crs)
        column, row = (round(value) for value in corners[0])
        expected = [[column, row], [column + columns, row], [column, row + rows]]
        if np.abs(corners - expected).max() > 0.01:
            return None
        return slice(row, row + rows), slice(column, column + columns)

    def _parts(self, block: MapGrid) -> Iterator[tuple[Window, Window, bool]]:
        """Parts of `block`, the raster's window under each, and whether its cells are much finer."""
        pending = [(slice(0, block.grid.rows), slice(0, block.grid.columns))]
        while pending:
            self.progress.check()
            part = pending.pop()
            pixels = self.source.pixels(points_over(block.window(*part).extent, 9), block.crs)
            known = pixels[np.isfinite(pixels).all(axis=1)]
            if len(known) == 0:
                continue
            (left, top), (right, bottom) = known.min(axis=0), known.max(axis=0)
            window = slice(int(top) - 3, int(bottom) + 4), slice(int(left) - 3, int(right) + 4)
            window = clipped(window, self.source.shape)
            cells_read, (rows, columns) = np.prod(shape_of(window), dtype=float), shape_of(part)
            if cells_read > _MOST_CELLS_READ and rows * columns > 1:
                pending += _halves(part)
            elif cells_read:
                (a, b), (c, d) = pixels[8] - pixels[0], pixels[72] - pixels[0]
                yield part, window, bool(abs(a * d - b * c) > 2 * rows * columns)

    def _warp(self, block: MapGrid, from_finer: str, from_coarser: str) -> np.ndarray:
        if (own := self.own_window(block)) is not None:
            return self.read(own)
        result = np.full(block.grid.shape, np.nan, self.source.dtype)
        for part, window, finer in self._parts(block):
            values = np.ascontiguousarray(self.read(window), self.source.dtype)
            warped = np.full(shape_of(part), np.nan, self.source.dtype)
            left, top = self.source.points(np.array([window[1].start, window[0].start]))
            (a, c), (b, d) = self.source.axes
            with gdal_errors(self.source.name, self.progress):
                start = _dataset(values, (left, a, b, top, c, d), crs_wkt(self.source.crs))
                end = _dataset(warped, geotransform(block.grid.window(*part)), crs_wkt(block.crs))
                gdal.Warp(
                    end,
                    start,
                    resampleAlg=from_finer if finer else from_coarser,
                    errorThreshold=0.01,
                    # GDAL's own estimate of the scale varies from block to block, which leaves seams.
                    warpOptions=["XSCALE=1", "YSCALE=1"],
                    callback=lambda *_: not self.progress.is_cancelled(),
                )
                end.FlushCache()
            result[part] = warped
        return result

    def _corners(self, block: MapGrid, window: Window) -> tuple[np.ndarray, np.ndarray]:
        """The row and column, in `window`, of every corner of the cells of `block`."""
        lattice = Lattice(block.grid, (block.grid.rows + 1, block.grid.columns + 1), start=-0.5)
        column, row = np.nan_to_num(self.source.pixels(lattice.points, block.crs), nan=-1e9).T
        return lattice.spread(row - window[0].start), lattice.spread(column - window[1].start)


def _dataset(values: np.ndarray, transform: tuple[float, ...], wkt: str) -> gdal.Dataset:
    dataset = gdal_array.OpenArray(values)
    dataset.SetGeoTransform(transform)
    dataset.SetProjection(wkt)
    dataset.GetRasterBand(1).SetNoDataValue(float("nan"))
    return dataset


def _halves(window: Window) -> list[Window]:
    rows, columns = window
    if rows.stop - rows.start > columns.stop - columns.start:
        middle = (rows.start + rows.stop) // 2
        return [(slice(middle, rows.stop), columns), (slice(rows.start, middle), columns)]
    middle = (columns.start + columns.stop) // 2
    return [(rows, slice(middle, columns.stop)), (rows, slice(columns.start, middle))]


def _highest_under(values: np.ndarray, corner_rows: np.ndarray, corner_columns: np.ndarray) -> np.ndarray:
    """The maximum in the box around each cell's four corners.

    The boxes cover the plane, so no value is lost. GDAL's `max` looks at two corners, and loses some
    wherever the grids are turned against each other.
    """
    values = np.pad(values, 1)
    top, bottom = _span(corner_rows + 1, values.shape[0])
    left, right = _span(corner_columns + 1, values.shape[1])
    height, width = int((bottom - top).max()) + 1, int((right - left).max()) + 1
    result = np.zeros(top.shape, values.dtype)
    if result.size < height * width:
        for cell in np.ndindex(result.shape):
            result[cell] = values[top[cell] : bottom[cell] + 1, left[cell] : right[cell] + 1].max()
        return result
    for down, across in itertools.product(range(height), range(width)):
        under = values[np.minimum(top + down, bottom), np.minimum(left + across, right)]
        np.maximum(result, under, out=result)
    return result


def _span(corners: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    low, high = np.minimum(corners[:-1], corners[1:]), np.maximum(corners[:-1], corners[1:])
    first = np.clip(np.minimum(low[:, :-1], low[:, 1:]) + _ROUNDING, 0, size - 1).astype(np.int32)
    last = np.clip(np.maximum(high[:, :-1], high[:, 1:]) - _ROUNDING, 0, size - 1).astype(np.int32)
    return first, np.maximum(first, last)
