"""What every rule needs, and what it gives."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.weighting.criteria import Criterion
from ...engine.weighting.scoring import Breakpoints
from ..rasters import Dem, MapGrid
from ..rasters.map_grid import Window

Measure = Callable[[Window], np.ndarray]


@dataclass(frozen=True)
class Site:
    map_grid: MapGrid
    dem: Dem | None
    scratch: Path
    transform_context: QgsCoordinateTransformContext
    keep_border: bool


@dataclass(frozen=True)
class Scorer:
    """`block` gives a window's scores, NaN where the layer has nothing, and their indices in `labels`."""

    labels: tuple[str, ...]
    block: Callable[[Window], tuple[np.ndarray, np.ndarray]]


def labels_of(criterion: Criterion) -> tuple[str, ...]:
    return (tr("inside"),) if criterion.scores is None else criterion.scores.labels


def graded(criterion: Criterion, measure: Measure) -> Scorer:
    """The scorer of a measurement."""
    return Scorer(labels_of(criterion), lambda window: grade(criterion, measure(window)))


def grade(criterion: Criterion, values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The scores and bands of values. With no breakpoints, they are scores already."""
    if isinstance(criterion.scores, Breakpoints):
        return criterion.scores.score(values), criterion.scores.band(values)
    return values.astype(np.float32), np.zeros(values.shape, np.uint16)


def barring(is_barred: Measure) -> Scorer:
    def block(window: Window) -> tuple[np.ndarray, np.ndarray]:
        barred = is_barred(window)
        return np.where(barred, np.float32(1), np.float32("nan")), np.zeros(barred.shape, np.uint16)

    return Scorer((tr("inside"),), block)


def uncovered_error(layer: str, values: list[str]) -> InputError:
    return InputError(
        tr(
            "'scores' does not cover these values of '{layer}': {values}. Add a score for each, "
            "or '*' for any other value.",
            layer=layer,
            values=listed(values, 40),
        )
    )


def negative_error(layer: str, value: float, place: str) -> InputError:
    return InputError(
        tr(
            "With no 'scores', the values of '{layer}' are the scores, and it has {value:g} at {place}. "
            "Costs must be zero or more: correct the layer, or enter breakpoints.",
            layer=layer,
            value=value,
            place=place,
        )
    )
