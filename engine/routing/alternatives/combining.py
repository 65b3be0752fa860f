"""Choosing one way for each leg, as cheaply as limits on their sums allow."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from .combining_kernel import Choices, cheapest_at, improve

_ROUNDS = 150


def cheapest_combination(costs: Sequence[np.ndarray], loads: Sequence[np.ndarray]) -> list[int] | None:
    """An index for each leg such that the loads (ways by limits) sum to at most 0; None if none is found.

    This is a knapsack problem. It is solved exactly for one leg, and otherwise by pricing the loads.
    """
    bounds = np.cumsum([0, *map(len, costs)], dtype=np.int64)
    scale = sum(cost[0] for cost in costs) + 1e-300
    choices = Choices(bounds, np.concatenate(costs) / scale, np.ascontiguousarray(np.concatenate(loads)))
    prices = np.zeros(choices.loads.shape[1])
    least, best, tried = np.inf, None, set()
    for round_ in range(_ROUNDS if len(costs) > 1 else 1):
        chosen = cheapest_at(choices, prices)
        excess = choices.loads[chosen].sum(axis=0)
        if chosen.tobytes() not in tried:
            tried.add(chosen.tobytes())
            if (cost := improve(choices, chosen, excess.copy())) < least:
                least, best = cost, (chosen - bounds[:-1]).tolist()
        prices = np.maximum(prices + excess * (0.1 + prices.max()) * 4 / (4 + round_**0.7), 0)
    return best
