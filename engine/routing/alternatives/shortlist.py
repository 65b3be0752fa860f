"""The routes chosen so far, and whether another is a real choice beside them."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..options import RouteOptions
from ..route import Route, RouteKind
from .overlap import RouteBuffer


class Shortlist:
    """Starts with the least-cost route. `separation` is the half-width (m) of a route's buffer."""

    def __init__(self, best: Route, options: RouteOptions, separation: float) -> None:
        self.options, self.separation = options, separation
        self.routes: list[Route] = []
        self.buffers: list[RouteBuffer] = []
        self.add(best)

    @property
    def room(self) -> int:
        return self.options.count - len(self.routes)

    @property
    def cost_limit(self) -> float:
        return min(route.land_cost for route in self.routes) * (1 + self.options.max_excess) * (1 + 1e-12)

    def shares(self, route: Route) -> np.ndarray:
        """The part of its length that `route` shares with each chosen one, or that one with it if more."""
        buffer = self._buffer(route)
        return np.array([buffer.shared_with(other) for other in self.buffers])

    def admits(self, route: Route) -> bool:
        return route.land_cost <= self.cost_limit and self.shares(route).max() <= self.options.max_shared

    def add(self, route: Route) -> None:
        self.routes.append(route)
        self.buffers.append(self._buffer(route))

    def ranked(self) -> list[Route]:
        """Numbered by cost. Smoothing gains more on some routes than on others, so the first may change."""
        first, *others = sorted(self.routes, key=lambda route: route.land_cost)
        ranked = [replace(first, kind=RouteKind.LEAST_COST)]
        for route in others:
            if route.kind not in (RouteKind.LEAST_COST, RouteKind.ALTERNATIVE):
                ranked.append(route)
            elif route.land_cost <= self.cost_limit:
                ranked.append(replace(route, kind=RouteKind.ALTERNATIVE))
        return [replace(route, number=number) for number, route in enumerate(ranked, start=1)]

    def _buffer(self, route: Route) -> RouteBuffer:
        return RouteBuffer([leg.points for leg in route.legs], self.separation)
