"""The few stages on which a bound is computed, and what each must pay for.

Nothing is ever taken away, and a later payment is worth no more than an earlier one. What a network costs to
build is therefore a sum over the stages: the price of all that stands in one, times the worth that a payment
loses by the next. What stands in a stage could also have carried any earlier one's demands.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .tables import Tables

_MOST_STAGES = 4


class Stage(NamedTuple):
    """What stands in it is charged `capital` times its price, and is kept for `upkeep` periods."""

    number: int
    capital: float
    upkeep: float


def telling_stages(tables: Tables) -> list[Stage]:
    """In order of time: some whose demand exceeds all before, among them the first and the peak."""
    totals = tables.demands.sum(axis=1)
    records = np.flatnonzero(totals > np.maximum.accumulate(np.append(0, totals[:-1])))
    kept = records[np.unique(np.linspace(0, len(records) - 1, _MOST_STAGES).round().astype(int))]
    capitals, upkeeps = (-np.diff(each[kept], append=0) for each in (tables.firsts, tables.onwards))
    return [Stage(*each) for each in zip(kept.tolist(), capitals.tolist(), upkeeps.tolist())]


def least_gas_bill(tables: Tables, stage: int) -> float:
    """At its present worth, with the cheapest sources first and no heed of pipes."""
    given = np.minimum(np.cumsum(tables.capacities[tables.sources]), tables.demands[stage].sum())
    return float(tables.worths[stage] * np.diff(given, prepend=0) @ tables.costs[tables.sources])
