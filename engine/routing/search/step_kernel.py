"""`over_terrain` written out for the commonest steps of a search, which need no interpolation."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import inlined
from ..pricing_kernel import CEILING, FLOOR, MAX_SIDE_SLOPE, MAX_SLOPE, SIDE_SLOPE_COST, SLOPE_COST

_CLEAR = 1 - 1e-9


@inlined
def over_plain_terrain(
    elevation: np.ndarray,
    rules: np.ndarray,
    flat: float,
    length: float,
    cell: int,
    dr: int,
    dc: int,
    columns: int,
) -> float:
    """The price of a step of `length` metres from `cell` of the flat `elevation`, whose plan costs `flat`.

    It is -1 where `over_terrain` must decide: for a step of three cells, with a rule on side slope, near a
    limit, or beside a cell that has no elevation.

    A knight's move is sampled halfway, between two cells. For a shorter step those two are its own ends, so
    both halves have the slope of the whole.
    """
    if dr * dr + dc * dc > 5 or rules[MAX_SIDE_SLOPE] < math.inf or rules[SIDE_SLOPE_COST] > 0:
        return -1.0
    end = cell + dr * columns + dc
    inward = ((dr + (dr < 0)) >> 1) * columns + ((dc + (dc < 0)) >> 1)
    first, last = _at(elevation, cell), _at(elevation, end)
    near, far = _at(elevation, cell + inward), _at(elevation, end - inward)
    middle, per_run = (near + far) / 2, 2 / length
    before, after = abs(middle - first) * per_run, abs(last - middle) * per_run
    steepest = rules[MAX_SLOPE] * _CLEAR
    if not (before <= steepest and after <= steepest):
        return -1.0
    if rules[FLOOR] > -math.inf or rules[CEILING] < math.inf:
        for level in (first, last, near, far, _at(elevation, cell + dc), _at(elevation, end - dc)):
            if not rules[FLOOR] < level < rules[CEILING]:
                return -1.0
    stretch = (math.sqrt(1 + before * before) + math.sqrt(1 + after * after)) / 2
    return flat * stretch + rules[SLOPE_COST] * (before + after) * length / 2


@inlined
def _at(elevation: np.ndarray, cell: int) -> float:
    return float(np.float64(elevation[np.uint64(cell)]))
