"""Features as cells, a block at a time."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import gdal, gdal_array, ogr
from qgis.core import QgsGeometry

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.tracing import highest_by_cell
from ..files.gdal_calls import gdal_errors
from ..qgis_compat import memory_store
from ..rasters import MapGrid
from ..rasters.map_grid import Window, geotransform, shape_of
from .outlines import trace_outlines


class Footprint:
    """The number, from 1, of the last geometry that covers each cell, and 0 where none does.

    Points and lines cover every cell that they touch. So do polygons if `touched`, and otherwise they cover
    the cells whose centres they hold.
    """

    def __init__(
        self, geometries: Sequence[QgsGeometry], map_grid: MapGrid, progress: Progress, *, touched: bool
    ) -> None:
        self._map_grid, self._progress = map_grid, progress
        outlines = trace_outlines(geometries, map_grid, progress, rings=touched)
        self._cells, self._numbers = highest_by_cell(outlines.visits, outlines.owner + 1)
        self._store = memory_store()
        self._areas = self._store.CreateLayer("areas")
        self._areas.CreateField(ogr.FieldDefn("number", ogr.OFTInteger))
        for number, geometry in enumerate(geometries, start=1):
            progress.check()
            if geometry.constGet().dimension() == 2:
                feature = ogr.Feature(self._areas.GetLayerDefn())
                feature.SetField(0, number)
                feature.SetGeometryDirectly(ogr.CreateGeometryFromWkb(bytes(geometry.asWkb())))
                self._areas.CreateFeature(feature)

    def __call__(self, window: Window) -> np.ndarray:
        numbers = np.zeros(shape_of(window), np.int32)
        block = self._map_grid.grid.window(*window)
        with gdal_errors(tr("features"), self._progress):
            dataset = gdal_array.OpenArray(numbers)
            dataset.SetGeoTransform(geotransform(block))
            self._areas.SetSpatialFilterRect(*block.bounds)
            gdal.RasterizeLayer(
                dataset,
                [1],
                self._areas,
                options=["ATTRIBUTE=number"],
                callback=lambda *_: not self._progress.is_cancelled(),
            )
            dataset.FlushCache()
        chosen, places = cells_in(window, self._cells, self._map_grid)
        numbers[places] = np.maximum(numbers[places], self._numbers[chosen])
        return numbers


def cells_in(
    window: Window, cells: np.ndarray, map_grid: MapGrid
) -> tuple[np.ndarray, tuple[np.ndarray, np.ndarray]]:
    """Which of the rising flat indices `cells` lie in `window`, and their rows and columns there."""
    (rows, columns), width = window, map_grid.grid.columns
    first, end = np.searchsorted(cells, [rows.start * width, rows.stop * width])
    row, column = np.divmod(cells[first:end], width)
    inside = np.flatnonzero((column >= columns.start) & (column < columns.stop))
    return first + inside, (row[inside] - rows.start, column[inside] - columns.start)
