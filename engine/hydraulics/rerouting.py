"""Rerouting with the prices of a main's own design, until no cheaper design appears."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..errors import InputError, present
from ..messages import tr
from ..progress import Progress
from ..routing.alternatives.overlap import RouteBuffer
from ..routing.finishing.grid_paths import Finisher, GridPath, measured
from ..routing.options import RouteOptions
from ..routing.route import Leg, Route, RouteKind
from ..routing.search.chains import NoWayError, trace_chain
from ..routing.surface import CostSurface
from ..terminals import Terminal
from . import economics
from .basis import DesignBasis
from .design import Design
from .profile import Alignment
from .study import least_lifecycle_cost

_GAIN = 0.001  # of the life-cycle cost; less is no better design
_COARSENESS = 3
_LAND_WEIGHTS = (0.3, 1.5)  # where land has no price: its share of a metre's cost, against the pipe's
_CEILINGS = (math.inf, 1.0, 0.8, 0.5)  # of the way from a leg's higher end up to its crest
_PULLS, _MOVES = 60, (1.0, 0.8, 0.4)  # of the way to where a junction is pulled
_LEAST_CLIMB = 10.0  # m
_MARGIN, _LEAST_MARGIN = 0.4, 20  # of a leg's extent; cells


@dataclass(frozen=True, eq=False)
class _Trial:
    route: Route
    design: Design

    @property
    def cost(self) -> float:
        return self.design.figures.lifecycle_cost


def with_refined_route(
    routes: Sequence[Route],
    terminals: Sequence[Terminal],
    surface: CostSurface,
    options: RouteOptions,
    separation: float,
    align: Callable[[Route], Alignment],
    basis: DesignBasis,
    progress: Progress,
) -> list[Route]:
    """`routes`, renumbered, with a refined one if that has a cheaper design than any of them.

    Land without a price may cost the options' excess more than the least, or as much as on the route that
    is refined.
    """
    if options.count < 2:
        return list(routes)

    def designed(route: Route, step: float) -> _Trial | None:
        try:
            return _Trial(
                route, least_lifecycle_cost(align(route), replace(basis, head_step=step), progress.quiet())
            )
        except InputError:
            return None

    def cheapest(step: float, *among: Route) -> _Trial | None:
        return min(
            filter(None, (designed(route, step) for route in among)), key=lambda each: each.cost, default=None
        )

    coarse = min(_COARSENESS * basis.head_step, 50)
    start = best = cheapest(coarse, *routes)
    if start is None or best is None:
        return list(routes)
    least = min(route.land_cost for route in routes)
    allowed = math.inf if basis.land_price else max(least * (1 + options.max_excess), start.route.land_cost)
    names = {terminal.name for terminal in terminals}
    pending, rounds = list(range(len(best.route.legs))), 0
    while pending:
        gained = []
        for index, part in progress.part(1 - 0.5**rounds, 1 - 0.5 ** (rounds + 1)).each(pending):
            before = best
            for leg in _other_legs(before, index, surface, options, basis, part):
                legs = (*before.route.legs[:index], leg, *before.route.legs[index + 1 :])
                route = Route(0, legs, RouteKind.REFINED)
                trial = designed(route, coarse) if route.land_cost <= allowed else None
                if trial and trial.cost < min(best.cost, before.cost * (1 - _GAIN / len(legs))):
                    best = trial
            if best is not before:
                gained.append(index)
            if best.route.legs[index].end not in names:
                before = best
                for route in _moved_junction(before, index, surface, options, basis, part.quiet()):
                    trial = designed(route, coarse) if route.land_cost <= allowed else None
                    if trial and trial.cost < min(best.cost, before.cost * (1 - _GAIN)):
                        best = trial
                if best is not before:
                    gained += _meeting(best.route, index)
        pending, rounds = sorted(set(gained)), rounds + 1
    first, last = designed(start.route, basis.head_step), designed(best.route, basis.head_step)
    if first is None or last is None or last.cost > first.cost * (1 - _GAIN):
        progress.info(tr("Rerouting with the design's own prices found nothing cheaper."))
        return list(routes)
    progress.info(
        tr(
            "Rerouting with the design's own prices saves {share:.1%} of the life-cycle cost.",
            share=1 - last.cost / first.cost,
        )
    )
    return _joined(routes, last.route, options, separation)


def _meeting(route: Route, index: int) -> list[int]:
    """A leg, and those that leave its end."""
    return [index, *(at for at, leg in enumerate(route.legs) if leg.start == route.legs[index].end)]


def _moved_junction(
    trial: _Trial,
    index: int,
    surface: CostSurface,
    options: RouteOptions,
    basis: DesignBasis,
    progress: Progress,
) -> Iterator[Route]:
    """The route with a leg's end moved towards where straight pipes of the same prices would cost least."""
    legs, grid, meeting = trial.route.legs, surface.grid, _meeting(trial.route, index)
    here = legs[index].points[-1]
    far = np.array([legs[at].points[0 if at == index else -1] for at in meeting])
    spot = surface.window(*grid.around(grid.cells(here[None]), 1))
    prices = np.array(
        [
            np.nanmean(_metre_prices(trial.design, at, spot, basis))
            + basis.land_price * legs[at].land_cost / legs[at].length
            for at in meeting
        ]
    )
    target = here
    for _ in range(_PULLS):  # Weiszfeld's iteration
        pulls = (prices + 1e-9) / np.maximum(np.hypot(*(far - target).T), grid.cell_size)
        target = pulls @ far / pulls.sum()
    for share in _MOVES:
        cell = grid.cells((here + share * (target - here))[None])
        place = grid.points(cell)[0]
        is_apart = np.hypot(*(np.vstack([far, here]) - place).T).min() > 1.5 * grid.cell_size
        if is_apart and surface.open_cells(*grid.around(cell, 0)).all():
            moved = list(legs)
            for at, end in zip(meeting, far):
                ends = np.array([end, place] if at == index else [place, end])
                if (
                    leg := next(_other_legs(trial, at, surface, options, basis, progress, ends), None)
                ) is None:
                    break
                moved[at] = leg
            else:
                yield Route(0, tuple(moved), RouteKind.REFINED)


def _other_legs(
    trial: _Trial,
    index: int,
    surface: CostSurface,
    options: RouteOptions,
    basis: DesignBasis,
    progress: Progress,
    ends: np.ndarray | None = None,
) -> Iterator[Leg]:
    """The cheapest lines for one leg under several ceilings, at the prices of its design.

    It may get new `ends`.
    """
    leg, ground = trial.route.legs[index], trial.design.alignment.legs[index].ground
    ends = leg.points[[0, -1]] if ends is None else ends
    cells = surface.grid.cells(np.vstack([leg.points, ends]))
    near = surface.window(
        *surface.grid.around(cells, _LEAST_MARGIN + int(_MARGIN * np.ptp(cells, axis=0).max()))
    )
    pipe = _metre_prices(trial.design, index, near, basis)
    mean = float(np.nanmean(pipe)) * leg.length / (leg.land_cost or leg.length)
    higher_end = max(ground[0], ground[-1]) + 1
    climb = ground.max() + 1 - higher_end
    link, places = GridPath(leg.start, leg.end, ends), {leg.start: ends[0], leg.end: ends[1]}
    seen = {leg.points.tobytes()}
    for land_price in [basis.land_price] if basis.land_price else [mean * weight for weight in _LAND_WEIGHTS]:
        terrain = near.terrain
        slopes = replace(
            terrain,
            slope_cost=terrain.slope_cost * land_price,
            side_slope_cost=terrain.side_slope_cost * land_price,
        )
        priced = replace(
            near, cost=np.where(np.isfinite(near.cost), land_price * near.cost + pipe, np.inf), terrain=slopes
        )
        for share in _CEILINGS if climb > _LEAST_CLIMB else _CEILINGS[:2]:
            guide = priced.between(ceiling=higher_end + share * climb if share < math.inf else share)
            try:
                grid_paths = trace_chain(guide, [link], options.neighbours, progress.quiet())
            except NoWayError:
                break
            if grid_paths[0].points.tobytes() not in seen:
                seen.add(grid_paths[0].points.tobytes())
                points = (
                    Finisher(guide, places, options.smoothing, progress)
                    .route(grid_paths, RouteKind.REFINED)
                    .legs[0]
                    .points
                )
                if np.allclose(points[[0, -1]], link.points, rtol=0, atol=1e-3):
                    yield measured(surface, leg.start, leg.end, points)


def _metre_prices(design: Design, index: int, surface: CostSurface, basis: DesignBasis) -> np.ndarray:
    """What a metre of the leg would cost in each cell: its friction, and pipe of the class that the depth
    asks.

    A cell takes the shut-off head of the stretch that lies abreast of it.
    """
    elevation = present(surface.elevation)
    leg, stretches = design.alignment.legs[index], [each for each in design.stretches if each.leg == index]
    lengths = [each.end - each.start for each in stretches]
    usual = stretches[int(np.argmax(lengths))]
    classes = sorted(
        (pipe.rating, pipe.price) for pipe in basis.catalogue if pipe.diameter == usual.pipe.diameter
    )
    ratings, prices = np.array(classes).T
    # Beyond the highest class a tank or a station is needed, for which half as much again stands in.
    prices = np.append(np.minimum.accumulate(prices[::-1])[::-1], 1.5 * prices[-1])
    chord, grid = leg.points[-1] - leg.points[0], surface.grid
    starts = leg.points[np.searchsorted(leg.chainage, [each.start - 1e-6 for each in stretches])]
    abreast = np.maximum.accumulate(starts @ chord)[1:]
    x = grid.left + (np.arange(grid.columns) + 0.5) * grid.cell_size
    y = grid.top - (np.arange(grid.rows) + 0.5) * grid.cell_size
    nearest = np.searchsorted(abreast, np.add.outer(y * chord[1], x * chord[0]))
    depths = np.array([each.shutoff_head for each in stretches])[nearest] - elevation
    friction = sum(each.inlet_head - each.outlet_head for each in stretches) / leg.length
    kilowatt = basis.power_price + economics.kilowatt_use(basis)[1] if design.figures.stations else 0.0
    pumping = kilowatt * friction * float(economics.power_per_metre(np.array(usual.flow), basis))
    return prices[np.searchsorted(ratings, depths)] + pumping


def _joined(routes: Sequence[Route], refined: Route, options: RouteOptions, separation: float) -> list[Route]:
    """If there is no room, the refined route takes the place of the alternative that is most like it."""
    first, *others = routes
    if len(routes) >= options.count:
        own = RouteBuffer([leg.points for leg in refined.legs], separation)

        def expendable(route: Route) -> tuple[bool, bool, float]:
            shared = own.shared_with(RouteBuffer([leg.points for leg in route.legs], separation))
            return route.kind is not RouteKind.LOWEST_CREST, route.kind is RouteKind.ALTERNATIVE, shared

        others.remove(max(others, key=expendable))
    ranked = [first, *sorted([*others, refined], key=lambda route: route.land_cost)]
    return [replace(route, number=number) for number, route in enumerate(ranked, start=1)]
