"""A suitability map, in which high is good, as one more criterion."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import CHEAPEST, DEAREST, Breakpoints
from ..rasters.map_grid import blocks
from ..rasters.source import RasterSource
from ..tables import unique_names
from .criteria_table import LayerCriterion
from .raster_rules import without_fillers


def suitability_criterion(
    layer: QgsRasterLayer, others: Sequence[LayerCriterion], progress: Progress
) -> LayerCriterion:
    """Scores from 9 at the lowest value to 1 at the highest, of the whole raster: EXTENT changes none."""
    source = RasterSource(layer)
    read = without_fillers(source, progress)
    low, high = math.inf, -math.inf
    for window in blocks(source.shape, progress):
        values = read(window)
        low = float(np.fmin.reduce(values, axis=None, initial=low))
        high = float(np.fmax.reduce(values, axis=None, initial=high))
    if not low < high:
        raise InputError(
            tr(
                "The suitability raster '{name}' is empty or has one value throughout, so it tells no ground "
                "from any other. Choose another raster, or leave it out.",
                name=source.name,
            )
        )
    progress.info(tr("A suitability of {low:g} scores 9, and one of {high:g} scores 1.", low=low, high=high))
    name = unique_names([*(entry.criterion.name for entry in others), "suitability"], "", progress.quiet())[
        -1
    ]
    return LayerCriterion(Criterion(name, Rule.VALUE, Breakpoints((low, high), (DEAREST, CHEAPEST))), layer)
