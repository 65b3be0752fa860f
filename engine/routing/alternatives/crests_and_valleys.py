"""Routes that trade land cost for a lower crest, or for a shallower valley."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Callable

import numpy as np

from ...progress import Progress
from ..finishing.grid_paths import Finisher, GridPath
from ..lines import densified
from ..route import Route, RouteKind
from ..search.chains import NoWayError, for_each_search
from ..surface import CostSurface
from .methods import add_via_routes
from .passes import are_joined, bisected
from .shortlist import Shortlist
from .via import ways_along

Trace = Callable[[CostSurface, Progress], Sequence[GridPath]]

_PRECISION = 1.0  # m
_CEILINGS = (0.04, 0.1, 0.2, 0.35, 0.55, 0.8)  # of the way from the lowest crest up to the best route's
_APART = 0.08  # of that way, and of the land cost that it takes
_FEW_PLACES = 4  # Between so few, a search is about as quick as a guess.
_SHARE_OF_COUNT = 0.6
_SLIGHT, _PRICE_OF_CHOICE = 0.005, 0.03  # of a route's land cost


def add_level_routes(shortlist: Shortlist, trace: Trace, finisher: Finisher, progress: Progress) -> None:
    """Add the route of the lowest crest, that of the shallowest valley, and the best between, as room allows.

    Each gains at least the options' `level_step` on the best route, and may cost any amount more.
    """
    step, best = shortlist.options.level_step, shortlist.routes[0]
    if finisher.surface.elevation is None or not step or shortlist.room < 1:
        return
    room = math.ceil(_SHARE_OF_COUNT * shortlist.room)
    over, under = (_Limit(finisher, trace, sign) for sign in (1, -1))
    lowest = over.tightest(best, step, RouteKind.LOWEST_CREST, progress.part(0, 0.5))
    shallowest = under.tightest(best, step, RouteKind.SHALLOW_VALLEY, progress.part(0.5, 0.7))
    if lowest:
        shortlist.add(_set_apart(lowest, shortlist, finisher, progress.quiet()))
    others = []
    if lowest and best.crest - lowest.crest > 2 * step:
        ceilings = lowest.crest + np.array(_CEILINGS) * (best.crest - lowest.crest)
        found = for_each_search(
            finisher.surface,
            lambda ceiling, part: over.route(ceiling, RouteKind.LOWER_CREST, part),
            ceilings.tolist(),
            progress.part(0.7, 1),
        )
        knees = _knees([route for route in found if route], lowest, best, step)
        others = [over.lowered(knee, lowest.crest + step, progress) for knee in knees[:room]]
    span = min(route.crest + under.reach(route) for route in shortlist.routes)
    if shallowest and shallowest.crest + under.reach(shallowest) <= span - step:
        others.insert(0, shallowest)
    for route in others:
        if len(shortlist.routes) <= room and shortlist.shares(route)[0] <= shortlist.options.max_shared:
            shortlist.add(route)


def _set_apart(lowest: Route, shortlist: Shortlist, finisher: Finisher, progress: Progress) -> Route:
    """A route as low that is also distinct from the best, if there is one at nearly the same cost."""
    options, separation = replace(shortlist.options, count=2), shortlist.separation
    if shortlist.shares(lowest).max() <= options.max_shared or lowest.land_cost > shortlist.cost_limit:
        return lowest
    under = replace(finisher, surface=finisher.surface.between(ceiling=lowest.crest + _PRECISION))
    links = [GridPath(leg.start, leg.end, leg.points) for leg in lowest.legs]
    trial = Shortlist(shortlist.routes[0], options, separation)
    with suppress(NoWayError):
        add_via_routes(
            trial, ways_along(under.surface, links, options, separation, progress), under, progress
        )
    is_found = not trial.room and trial.routes[1].land_cost <= lowest.land_cost * (1 + _PRICE_OF_CHOICE)
    return replace(trial.routes[1], kind=lowest.kind) if is_found else lowest


class _Limit:
    """A ceiling on the ground (`sign` 1), or a floor (-1). Levels are multiplied by the sign."""

    def __init__(self, finisher: Finisher, trace: Trace, sign: int) -> None:
        self.finisher, self.trace, self.sign = finisher, trace, sign

    def reach(self, route: Route) -> float:
        return self._highest([leg.points for leg in route.legs])

    def route(self, level: float, kind: RouteKind, progress: Progress) -> Route | None:
        grid_paths = self._grid_paths(level, progress)
        return None if grid_paths is None else self.finisher.route(grid_paths, kind, self._guide(level))

    def tightest(self, best: Route, step: float, kind: RouteKind, progress: Progress) -> Route | None:
        """By bisection. None unless it is at least `step` tighter than `best`."""
        surface, places = self.finisher.surface, np.array(list(self.finisher.places.values()))
        ends = np.vstack([places, surface.grid.points(surface.grid.cells(places))])
        closed, passable = float(np.nanmax(self.sign * surface.heights(ends))), self.reach(best) - step
        grid_paths = self._grid_paths(passable, progress) if passable > closed else None
        if grid_paths is None:
            return None
        rounds = max(math.ceil(math.log2((passable - closed) / _PRECISION)), 0)
        traced, too_tight = {passable: grid_paths}, [closed]

        def passes(level: float) -> bool:
            if max(too_tight) < level < min(traced):
                if (found := self._grid_paths(level, progress)) is None:
                    too_tight.append(level)
                else:
                    traced[level] = found
                progress.update((len(traced) + len(too_tight) - 2) / (rounds + 2))
            return level >= min(traced)

        def may_pass(level: float) -> bool:
            progress.check()
            return are_joined(surface, places, self.sign, level)

        if len(places) > _FEW_PLACES:
            # Where the guess is right, its last two levels answer every question of the real bisection.
            for level in bisected(closed, passable, rounds, may_pass):
                passes(level)
        bisected(closed, passable, rounds, passes)
        return self.finisher.route(traced[min(traced)], kind, self._guide(min(traced)))

    def lowered(self, route: Route, least: float, progress: Progress) -> Route:
        """A route hugs its ceiling. This is the lowest, down to `least`, that costs hardly more."""
        allowed = route.land_cost * (1 + _SLIGHT)
        for _ in range(5):
            middle = (least + route.crest) / 2
            lower = self.route(middle, route.kind, progress)
            if lower and lower.land_cost <= allowed:
                route = lower
            else:
                least = middle
        return route

    def _guide(self, level: float) -> CostSurface:
        surface = self.finisher.surface
        return surface.between(ceiling=level) if self.sign > 0 else surface.between(floor=-level)

    def _grid_paths(self, level: float, progress: Progress) -> Sequence[GridPath] | None:
        try:
            return self.trace(self._guide(level), progress.quiet())
        except NoWayError:
            return None

    def _highest(self, lines: Sequence[np.ndarray]) -> float:
        surface = self.finisher.surface
        samples = np.vstack([densified(line, surface.grid.cell_size / 2) for line in lines])
        return float(np.nanmax(self.sign * surface.heights(samples)))


def _knees(found: Sequence[Route], lowest: Route, best: Route, step: float) -> list[Route]:
    """Routes well apart in crest, each the one that gains most on its two neighbours in both respects."""
    apart = max(step, _APART * (best.crest - lowest.crest))
    taken = [lowest, best]

    def gain(route: Route) -> float:
        if any(abs(route.crest - other.crest) < apart for other in taken):
            return 0.0
        cheaper = min((other.land_cost for other in taken if other.crest < route.crest), default=0.0)
        lower = min((other.crest for other in taken if other.crest > route.crest), default=route.crest)
        saved = cheaper - route.land_cost
        return saved * (lower - route.crest) if saved > _APART * (lowest.land_cost - best.land_cost) else 0.0

    while found and gain(knee := max(found, key=gain)) > 0:
        taken.append(knee)
    return taken[2:]
