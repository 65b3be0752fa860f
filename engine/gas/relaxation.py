"""A level case with few sizes, in which nothing costs more than in the real one, for the bound to work on."""

from __future__ import annotations

import math

import numpy as np

from .tables import LINES, Tables

_FEWEST_SIZES, _MOST_SIZES = 4, 32
_SETS_A_SECOND = 4000  # of lines on a corridor, for each second of the time limit


def relaxed(tables: Tables, seconds: float) -> Tables:
    """Neighbouring sizes become one that has the best of each, and the top pressure gains what any descent
    can give.
    """
    count, sets = _MOST_SIZES, _SETS_A_SECOND * seconds / len(tables.ends)
    while count > _FEWEST_SIZES and math.comb(count + LINES, LINES) > sets:
        count -= 1
    groups = np.array_split(tables.sizes, min(count, len(tables.sizes)))
    gain = tables.high * float(np.abs(tables.climbs).max())
    return tables._replace(
        sizes=np.array([(group[:, 0].max(), *group[:, 1:].min(axis=0)) for group in groups]),
        high=tables.high + gain,
        tops=tables.tops + gain,
    )
