"""The ground within some percentages of the best route's cost, as polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from osgeo import gdal, gdal_array
from qgis.core import QgsGeometry

from ...engine.grid import Grid
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors
from ..qgis_compat import memory_store
from ..rasters import MapGrid
from ..rasters.map_grid import geotransform
from ..vectors.records import Records

_FIELDS = {"percent": float, "excess": float, "area_km2": float}


def corridor_records(
    excess: np.ndarray, best: float, percentages: Sequence[float], map_grid: MapGrid, progress: Progress
) -> Records:
    """A polygon for each percentage. Each holds the narrower ones, so the widest comes first."""
    rows = []
    for percent, step in progress.each(sorted(percentages, reverse=True)):
        limit = best * percent / 100
        outline = _outline(excess <= limit, map_grid.grid, step)
        rows.append((outline, (percent, limit, outline.area() / 1e6)))
    return Records(tr("Corridors"), "polygon", map_grid.crs, _FIELDS, rows)


def _outline(mask: np.ndarray, grid: Grid, progress: Progress) -> QgsGeometry:
    rows, columns = (np.flatnonzero(mask.any(axis=axis)) for axis in (1, 0))
    window = slice(int(rows[0]), int(rows[-1]) + 1), slice(int(columns[0]), int(columns[-1]) + 1)
    cells = mask[window].astype(np.uint8)
    with gdal_errors(tr("Corridors")):
        raster = gdal_array.OpenArray(cells)
        raster.SetGeoTransform(geotransform(grid.window(*window)))
        store = memory_store()
        pieces, band = store.CreateLayer("pieces"), raster.GetRasterBand(1)
        try:
            gdal.Polygonize(band, band, pieces, -1, callback=lambda *_: not progress.is_cancelled())
        finally:
            progress.check()
        parts = [QgsGeometry.fromWkt(piece.GetGeometryRef().ExportToWkt()) for piece in pieces]
    joined = QgsGeometry.collectGeometry(parts)
    return joined if joined.isGeosValid() else joined.makeValid()
