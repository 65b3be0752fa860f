"""What tells routes apart: their costs by criterion, their crossings and their savings."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..route import Route, RouteKind
from .crossings import Crossing


@dataclass(frozen=True)
class Split:
    """A route's land cost by cause, and its plan length (m) by criterion and class.

    Where there are lines to follow, its length is also split into `along_lines` and `across_country`.
    """

    costs: dict[str, float]
    lengths: dict[str, dict[str, float]]
    along_lines: float = 0.0
    across_country: float = 0.0


@dataclass(frozen=True, eq=False)
class Comparison:
    """`splits` is by route number, and empty without criteria. `crossings` is None with no layer to cross."""

    routes: Sequence[Route]
    splits: Mapping[int, Split]
    crossings: Sequence[Crossing] | None


def land_costs(routes: Sequence[Route]) -> dict[int, float]:
    return {route.number: route.land_cost for route in routes}


def savings(routes: Sequence[Route], costs: Mapping[int, float]) -> dict[int, float]:
    """For each own route in `costs`: the percentage of its cost that the cheapest traced route saves."""
    known = [route for route in routes if math.isfinite(costs.get(route.number, math.nan))]
    traced = [costs[route.number] for route in known if route.kind is not RouteKind.OWN]
    own = [route.number for route in known if route.kind is RouteKind.OWN and costs[route.number] > 0]
    return {number: 100 * (1 - min(traced) / costs[number]) for number in own if traced}


def headline_saving(routes: Sequence[Route], saved: Mapping[int, float]) -> float | None:
    """The saving over the cheapest own route, of those that break no rule if there are any."""
    sound = [saved[route.number] for route in routes if route.number in saved and not route.breach]
    return min(sound or saved.values(), default=None)
