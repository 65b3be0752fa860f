"""The inner loops of choosing a way for each leg."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel


class Choices(NamedTuple):
    """The ways of all legs, with a row of `loads` each. Those of leg i start at `bounds[i]`."""

    bounds: np.ndarray
    costs: np.ndarray
    loads: np.ndarray


@kernel
def cheapest_at(choices: Choices, prices: np.ndarray) -> np.ndarray:
    """The cheapest way of each leg, when its loads have these prices."""
    chosen = choices.bounds[:-1].copy()
    for leg in range(len(chosen)):
        least = math.inf
        for way in range(choices.bounds[leg], choices.bounds[leg + 1]):
            total = choices.costs[way]
            for limit in range(len(prices)):
                total += choices.loads[way, limit] * prices[limit]
            if total < least:
                least, chosen[leg] = total, way
    return chosen


@kernel
def improve(choices: Choices, chosen: np.ndarray, excess: np.ndarray) -> float:
    """Change the one leg that gains most and keeps the limits, while there is one.

    `excess` is the sum of the chosen loads, and changes too. Returns the cost: infinite if no change keeps
    the limits.
    """
    costs, loads, reached = choices.costs, choices.loads, math.inf
    while True:
        total, moved, taken = 0.0, -1, -1
        for way in chosen:
            total += costs[way]
        for leg in range(len(chosen)):
            rest = total - costs[chosen[leg]]
            for way in range(choices.bounds[leg], choices.bounds[leg + 1]):
                if rest + costs[way] < reached * (1 - 1e-12) and _fits(loads, way, chosen[leg], excess):
                    reached, moved, taken = rest + costs[way], leg, way
        if moved < 0:
            return reached
        for limit in range(len(excess)):
            excess[limit] += loads[taken, limit] - loads[chosen[moved], limit]
        chosen[moved] = taken


@inlined
def _fits(loads: np.ndarray, way: int, replaced: int, excess: np.ndarray) -> bool:
    for limit in range(len(excess)):
        if loads[way, limit] > loads[replaced, limit] - excess[limit] + 1e-12:
            return False
    return True
