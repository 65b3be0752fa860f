"""Two ways to fill a shortlist with distinct routes."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...progress import Progress
from ..finishing.grid_paths import Finisher, GridPath
from ..route import RouteKind
from ..surface import CostSurface
from .combining import cheapest_combination
from .shortlist import Shortlist
from .via import Ways

_ATTEMPTS = 12
_PENALTIES = (0.1, 0.3, 0.8, 2.0, 6.0)


def add_via_routes(
    shortlist: Shortlist, ways: Sequence[Ways], finisher: Finisher, progress: Progress
) -> None:
    """Add, one after another, the cheapest distinct route that takes one of its `ways` along each leg."""
    costs = [leg.costs.copy() for leg in ways]
    limit = shortlist.options.max_shared
    shared: list[list[np.ndarray]] = []
    wanted = shortlist.room
    while shortlist.room > 0:
        progress.update(1 - shortlist.room / wanted)
        for buffer in shortlist.buffers[len(shared) :]:
            mask = buffer.mask(finisher.surface.grid)
            shared.append([leg.lengths_in(mask) for leg in ways])
        lengths = np.array([route.length for route in shortlist.routes])
        allowed = np.full(len(shared), limit)
        for attempt in range(_ATTEMPTS):
            loads = []
            for index, leg in enumerate(ways):
                inside = np.column_stack([by_leg[index] for by_leg in shared])
                of_theirs = inside / lengths - allowed / len(ways)
                loads.append(np.hstack([of_theirs, (inside - allowed * leg.lengths[:, None]) / lengths]))
            choice = cheapest_combination(costs, loads)
            if choice is None:
                return
            route = finisher.route(
                [leg.grid_path(way) for leg, way in zip(ways, choice)], RouteKind.ALTERNATIVE
            )
            beyond = shortlist.shares(route) - limit
            if route.land_cost > shortlist.cost_limit * 1.03:
                return
            if route.land_cost <= shortlist.cost_limit and beyond.max() <= 0:
                shortlist.add(route)
                break
            # Smoothing moved the line, or the cells misjudged it: drop its main detour, and ask for more.
            allowed -= np.clip(beyond, 0, 0.005 * (attempt + 1))
            detour = int(np.argmax([cost[way] - cost[0] if way else -1 for cost, way in zip(costs, choice)]))
            if choice[detour]:
                costs[detour][choice[detour]] = np.inf
        else:
            return


def add_penalty_routes(
    shortlist: Shortlist,
    trace: Callable[[CostSurface, Progress], Sequence[GridPath]],
    finisher: Finisher,
    progress: Progress,
) -> None:
    """Add the routes that `trace` finds when the buffers of those chosen are made ever dearer."""
    surface, wanted, first = finisher.surface, shortlist.room, shortlist.routes[0]
    mean_cost = first.land_cost / first.length
    penalties = list(_PENALTIES)
    while shortlist.room > 0 and penalties:
        progress.update(1 - shortlist.room / wanted)
        added = np.zeros(surface.grid.shape, np.float32)
        for buffer in shortlist.buffers:
            added.reshape(-1)[np.flatnonzero(buffer.mask(surface.grid))] += penalties[0] * (mean_cost or 1.0)
        guide = surface.plus(added)
        route = finisher.route(trace(guide, progress.quiet()), RouteKind.ALTERNATIVE, guide)
        if route.land_cost > shortlist.cost_limit:
            return
        if shortlist.admits(route):
            shortlist.add(route)
        else:
            del penalties[0]
