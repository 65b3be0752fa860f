"""GeoTIFFs on the working grid, written and read in blocks."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors, gdal_silenced
from ..qgis_compat import crs_wkt
from .map_grid import TILE, MapGrid, Window, blocks, clipped, geotransform, shape_of

NO_DATA = -9999.0
_COMPRESSED = ["TILED=YES", "COMPRESS=DEFLATE", "ZLEVEL=1", "BIGTIFF=IF_SAFER"]


class GridFile:
    """An open GeoTIFF that leaves nothing in GDAL's cache. In a float32 one, NoData is NaN."""

    def __init__(self, path: Path | str, dataset: gdal.Dataset) -> None:
        self.name = str(path)
        self.dataset = dataset

    def read(self, window: Window) -> np.ndarray:
        rows, columns = window
        with gdal_errors(self.name):
            values = self.dataset.ReadAsArray(columns.start, rows.start, *shape_of(window)[::-1])
            self.dataset.FlushCache()
        if values.dtype == np.float32:
            values[values == NO_DATA] = np.nan
        return values

    def write(self, window: Window, values: np.ndarray) -> None:
        rows, columns = window
        if values.dtype.kind == "f":
            values = np.where(np.isfinite(values), values, NO_DATA)
        elif values.dtype == bool:
            values = values.astype(np.uint8)
        with gdal_errors(self.name):
            self.dataset.GetRasterBand(1).WriteArray(values, columns.start, rows.start)
            self.dataset.FlushCache()

    def close(self) -> None:
        with gdal_silenced():
            self.dataset = None


@contextmanager
def created(
    path: Path | str, map_grid: MapGrid, dtype: type = np.float32, *, compressed: bool = True
) -> Iterator[GridFile]:
    """A new file, which is removed again if the work fails or is cancelled."""
    grid, code = map_grid.grid, gdal_array.NumericTypeCodeToGDALTypeCode(dtype)
    options = _COMPRESSED if compressed else ["SPARSE_OK=YES"]
    with gdal_errors(str(path)):
        driver = gdal.GetDriverByName("GTiff")
        file = GridFile(path, driver.Create(str(path), grid.columns, grid.rows, 1, code, options))
    try:
        file.dataset.SetGeoTransform(geotransform(grid))
        file.dataset.SetProjection(crs_wkt(map_grid.crs))
        if dtype is np.float32:
            file.dataset.GetRasterBand(1).SetNoDataValue(NO_DATA)
        yield file
    except BaseException:
        file.close()
        gdal.Unlink(str(path))
        raise
    with gdal_errors(str(path)):  # The directory and the last tiles are written on closing.
        file.dataset = None


@contextmanager
def opened(path: Path | str) -> Iterator[GridFile]:
    with gdal_errors(str(path)):
        file = GridFile(path, gdal.Open(str(path)))
    try:
        yield file
    finally:
        file.close()


def write_raster(
    path: Path | str, map_grid: MapGrid, values: np.ndarray, progress: Progress | None = None
) -> None:
    """Write a tiled, compressed float32 GeoTIFF in which values that are not finite are NoData."""
    with created(path, map_grid) as file:
        for window in blocks(map_grid.grid.shape, progress or Progress()):
            file.write(window, values[window])


def sample_cells(path: Path | str, map_grid: MapGrid, points: np.ndarray) -> np.ndarray:
    """The cell under each of (n, 2) points, in a file that was written on `map_grid`; NaN without data."""
    cells = map_grid.grid.cells(np.reshape(points, (-1, 2)))
    values = np.full(len(cells), np.nan)
    on_grid = np.flatnonzero(((cells >= 0) & (cells < map_grid.grid.shape)).all(axis=1))
    with opened(path) as file:
        for (top, left), members in by_tile(cells[on_grid]):
            window = clipped((slice(top, top + TILE), slice(left, left + TILE)), map_grid.grid.shape)
            rows, columns = cells[on_grid[members]].T
            values[on_grid[members]] = file.read(window)[rows - top, columns - left]
    return values


def by_tile(cells: np.ndarray) -> Iterator[tuple[tuple[int, int], np.ndarray]]:
    """The first (row, column) of each tile that holds any of `cells`, and the indices of those cells."""
    if len(cells) == 0:
        return
    tiles = cells // TILE
    order = np.lexsort((tiles[:, 1], tiles[:, 0]))
    for members in np.split(order, np.flatnonzero(np.diff(tiles[order], axis=0).any(axis=1)) + 1):
        top, left = tiles[members[0]] * TILE
        yield (int(top), int(left)), members
