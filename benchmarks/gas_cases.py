"""Gas cases on a plane, and the cheapest tree for a small one by enumeration. The tests use them too."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from qanat.engine.gas.case import Case, Corridor, Prices, Size
from qanat.engine.gas.corridors import candidate_pairs

SIZES = (Size("30 in", 762.0, 7.4), Size("42 in", 1066.8, 10.4), Size("56 in", 1422.4, 14.8))


def plane_case(points: Any, demands: Any, sizes: Sequence[Size] = SIZES, **more: Any) -> Case:
    """Points are in km, and the first is a source without limit."""
    points, size = np.array(points, dtype=float), len(points)
    distances = np.hypot(*(points[:, None] - points).T)
    corridors = [Corridor(a, b, float(distances[a, b])) for a, b in candidate_pairs(distances, [0])]
    capacities = np.where(np.arange(size) == 0, math.inf, 0)
    return Case(
        [f"N{node}" for node in range(size)],
        np.array(demands, dtype=float, ndmin=2),
        capacities,
        np.zeros(size),
        corridors,
        tuple(sizes),
        **more,
    )


def small_case(seed: int, periods: int) -> Case:
    """Three towns whose demands grow, one of them from nothing, over periods of five years."""
    random = np.random.default_rng(seed)
    demands = random.uniform(8, 45, 4) * np.linspace(0.5, 1, periods)[:, None]
    demands[:, 0], demands[0, 3] = 0, 0
    return plane_case(
        random.uniform(0, 260, (4, 2)),
        demands,
        SIZES[1:],
        period_days=1825,
        unit_capacity=60,
        prices=Prices(discount_rate=0.06),
    )


def enumerated(case: Case, sites: int = 3) -> float:
    """The least build cost over all trees of single lines, all sizes, and stations at `sites` places on each
    pipe.

    Every set of stations, and every way to run it in each period, is covered: a branch's choices are kept as
    the pressure that each period needs, with the cost.
    """
    best, size = math.inf, len(case.names)
    lengths = {(each.start, each.end): each.length for each in case.corridors}
    for parents in itertools.product(range(size), repeat=size - 1):
        children = {
            node: [child for child, parent in enumerate(parents, 1) if parent == node] for node in range(size)
        }
        if len(list(_below(children, 0))) == size:
            best = min([best, *_choices(case, children, lengths, 0, sites).values()])
    return best


def _below(children: dict[int, list[int]], node: int) -> Iterator[int]:
    yield node
    for child in children[node]:
        yield from _below(children, child)


def _choices(
    case: Case, children: dict[int, list[int]], lengths: dict[tuple[int, int], float], node: int, sites: int
) -> dict[tuple[float, ...], float]:
    low, high, worth, prices = case.min_pressure**2, case.max_pressure**2, case.discounts, case.prices
    found: dict[tuple[float, ...], float] = {(low,) * len(worth): 0.0}
    for child in children[node]:
        flows, length = (
            case.demands[:, list(_below(children, child))].sum(axis=1),
            lengths[min(node, child), max(node, child)],
        )
        first, units = int(np.argmax(flows > 0)), np.ceil(flows / case.unit_capacity)
        branch: list[tuple[tuple[float, ...], float]] = []
        beyond = _choices(case, children, lengths, child, sites)
        for size in case.sizes:
            # The published equation, with the published gas.
            falls = 0.0023566 * (1422.4 / size.diameter) ** 5 * flows**2 * length / sites
            ways = {
                needs: cost + length * (size.price * worth[first] + prices.km_running * worth[first:].sum())
                for needs, cost in beyond.items()
            }
            for _ in range(sites):
                reached = [
                    (np.add(needs, falls), cost)
                    for needs, cost in ways.items()
                    if max(np.add(needs, falls)) <= high
                ]
                options = []
                for runs in map(np.array, itertools.product((0, 1), repeat=len(worth))):
                    bought = np.diff(np.maximum.accumulate(units * runs), prepend=0)
                    price = float(worth @ (prices.unit * bought + prices.unit_running * units * runs))
                    options += [(tuple(np.where(runs, low, needs)), cost + price) for needs, cost in reached]
                ways = _undominated(options)
            branch += ways.items()
        found = _undominated(
            [(tuple(map(max, a, b)), one + two) for a, one in found.items() for b, two in branch]
        )
    return found


def _undominated(options: Sequence[tuple[tuple[float, ...], float]]) -> dict[tuple[float, ...], float]:
    kept: dict[tuple[float, ...], float] = {}
    for needs, cost in sorted(options, key=lambda option: option[1]):
        if not any(all(a <= b for a, b in zip(other, needs)) for other in kept):
            kept[needs] = cost
    return kept


def with_second_source(case: Case, place: int, price: float) -> Case:
    """The first source sells at `price`, and the node `place` has gas for 60% of the peak, 10% cheaper."""
    capacities, costs = case.capacities.copy(), np.full(len(case.names), price)
    capacities[place], costs[place] = 0.6 * case.demands.sum(axis=1).max(), 0.9 * price
    return replace(case, capacities=capacities, costs=costs)


def priced_case(seed: int, periods: int) -> Case:
    """A small case with a distant second source, whose cheaper gas may be worth a pipe."""
    random = np.random.default_rng(seed)
    points = np.vstack([random.uniform(0, 260, (3, 2)), [(400, random.uniform(0, 260))]])
    demands = random.uniform(15, 45, 4) * [0, 1, 1, 0] * np.linspace(1, 0.5, periods)[::-1, None]
    case = plane_case(
        points, demands, SIZES[1:], period_days=1825, unit_capacity=60, prices=Prices(discount_rate=0.06)
    )
    return with_second_source(case, 3, 0.8)
