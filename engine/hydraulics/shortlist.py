"""The designs worth considering, on which the charts are framed, and the few to look at."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from .. import pareto
from .choice import TradeOff
from .option import Option

MARGIN = 0.2  # of the recommended design's life-cycle cost
_FEWEST = 8  # designs of a front, for its shape to show


def worth_considering(lifecycle: ArrayLike, on_front: ArrayLike, marked: Sequence[int]) -> np.ndarray:
    """Whether each design is within `MARGIN` of the recommended one, or among the best of the front.

    `marked` holds the indices of designs that count whatever they cost, the recommended one first.
    """
    costs = np.asarray(lifecycle, float)
    worth = costs <= (1 + MARGIN) * costs[marked[0]]
    front = np.flatnonzero(on_front)
    worth[front[np.argsort(costs[front])[:_FEWEST]]] = True
    worth[list(marked)] = True
    return worth


def ends_of(choice: TradeOff) -> dict[str, int]:
    """The numbers of the trade-off's ends that are not recommended, by the field that each is least in."""
    ends = {"lifecycle_cost": choice.cheapest, "land_cost": choice.least_land}
    return {name: each.number for name, each in ends.items() if each.number != choice.recommended.number}


def best_by_route(options: Sequence[Option]) -> dict[int, Option]:
    """Each route's design of least life-cycle cost."""
    best: dict[int, Option] = {}
    for option in sorted(options, key=lambda each: (each.figures.lifecycle_cost, not each.recommended)):
        best.setdefault(option.route, option)
    return dict(sorted(best.items()))


def land_front(options: Sequence[Option]) -> list[Option]:
    """The designs that no other beats on life-cycle cost and land cost, by rising life-cycle cost."""
    allowed = [each for each in best_by_route(options).values() if not each.is_barred]
    points = [(each.figures.lifecycle_cost, each.land_cost) for each in allowed]
    front = [each for each, is_on in zip(allowed, pareto.non_dominated(points)) if is_on]
    return sorted(front, key=lambda each: each.figures.lifecycle_cost)
