"""Choosing one way for each leg, as cheaply as limits on their sums allow."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

_ROUNDS = 150


def cheapest_combination(costs: Sequence[np.ndarray], loads: Sequence[np.ndarray]) -> list[int] | None:
    """An index for each leg such that the loads (ways by limits) sum to at most 0; None if none is found.

    This is a knapsack problem. It is solved exactly for one leg, and otherwise by pricing the loads.
    """
    scale = sum(cost[0] for cost in costs) + 1e-300
    prices = np.zeros(loads[0].shape[1])
    best: tuple[float, list[int] | None] = (np.inf, None)
    tried = set()
    for round_ in range(_ROUNDS if len(costs) > 1 else 1):
        choice = [int(np.argmin(cost / scale + load @ prices)) for cost, load in zip(costs, loads)]
        excess = sum(load[way] for load, way in zip(loads, choice))
        if tuple(choice) not in tried:
            tried.add(tuple(choice))
            found = _improved(costs, loads, choice)
            best = min(best, found, key=lambda entry: entry[0])
        prices = np.maximum(prices + excess * (0.1 + prices.max()) * 4 / (4 + round_**0.7), 0)
    return best[1]


def _improved(
    costs: Sequence[np.ndarray], loads: Sequence[np.ndarray], choice: list[int]
) -> tuple[float, list[int] | None]:
    """The cost and choice after changing one leg at a time, while that gains and keeps the limits."""
    choice, reached = list(choice), np.inf
    while True:
        total = sum(cost[way] for cost, way in zip(costs, choice))
        excess = sum(load[way] for load, way in zip(loads, choice))
        move = None
        for leg, (cost, load) in enumerate(zip(costs, loads)):
            fits = (load <= load[choice[leg]] - excess + 1e-12).all(axis=1)
            totals = np.where(fits, total - cost[choice[leg]] + cost, np.inf)
            if totals.min() < reached * (1 - 1e-12):
                reached, move = totals.min(), (leg, int(np.argmin(totals)))
        if move is None:
            return reached, choice if reached < np.inf else None
        choice[move[0]] = move[1]
