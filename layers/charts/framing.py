"""Which designs of a main a chart's axes span, and what its marked designs are called."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from ...engine.hydraulics.shortlist import worth_considering
from ...engine.messages import tr
from .axis import Scale


def framed_rows(columns: Mapping[str, Sequence[Any]], flag: str, ends: Mapping[str, int]) -> np.ndarray:
    """Whether each row is worth considering. `flag` is the column that marks the front."""
    marked = [columns["recommended"].index(True), *map(columns["design"].index, ends.values())]
    return worth_considering(columns["lifecycle_cost"], columns[flag], marked)


def within(scale: Scale, values: np.ndarray) -> np.ndarray:
    slack = 1e-9 * (scale.ticks[-1] - scale.ticks[0])
    return (values >= scale.ticks[0] - slack) & (values <= scale.ticks[-1] + slack)


def end_label(field: str) -> str:
    """The name of the design that is least in this field."""
    return tr("Least land cost") if field == "land_cost" else tr("Least life-cycle cost")
