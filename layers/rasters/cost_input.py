"""A user's cost raster as the array that the search reads."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from .map_grid import MapGrid, Window, blocks
from .resampling import Resampler
from .source import RasterSource


def read_costs(layer: QgsRasterLayer, map_grid: MapGrid, progress: Progress) -> np.ndarray:
    """Cost a metre as float32 on `map_grid`, and +inf in every cell that overlaps one without data."""
    source = RasterSource.for_grid(layer, map_grid, progress)
    resampler = Resampler(source, lambda window: _read_checked(source, window), progress)
    costs = np.empty(map_grid.grid.shape, np.float32)
    for window in blocks(map_grid.grid.shape, progress):
        block = map_grid.window(*window)
        values = resampler.mean(block)
        if resampler.own_window(block) is None:
            values[resampler.missing(block)] = np.nan
        np.fmin(values, np.inf, out=costs[window], casting="same_kind")  # which turns NaN into infinity
    return costs


def _read_checked(source: RasterSource, window: Window) -> np.ndarray:
    values = source.read(window)
    negative = values < 0
    if negative.any():
        row, column = np.unravel_index(negative.argmax(), negative.shape)
        x, y = source.points(np.array([window[1].start + column, window[0].start + row]) + 0.5)
        raise InputError(
            tr(
                "The cost raster '{name}' has the negative cost {value:g} at x = {x:.9g}, y = {y:.9g}. Costs "
                "must be zero or more. If that value marks forbidden ground, declare it as NoData.",
                name=source.name,
                value=values[row, column],
                x=x,
                y=y,
            )
        )
    return values
