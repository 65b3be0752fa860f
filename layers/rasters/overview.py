"""A quick look at a raster's values."""

from __future__ import annotations

import numpy as np
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ..files.gdal_calls import gdal_errors


def sampled_values(layer: QgsRasterLayer, band: int = 1, side: int = 2000) -> np.ndarray:
    """The valid values of at most `side` by `side` evenly spread cells."""
    with gdal_errors(layer.name()):
        dataset = gdal.Open(layer.source())
        if dataset is None:
            return np.empty(0)
        cells = dataset.GetRasterBand(band)
        values = cells.ReadAsArray(buf_xsize=min(cells.XSize, side), buf_ysize=min(cells.YSize, side))
        return values[np.isfinite(values) & (values != cells.GetNoDataValue())].astype(float)
