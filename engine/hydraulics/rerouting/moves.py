"""Other lines for the legs and junctions of a designed route, traced on its own prices."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import present
from ...progress import Progress
from ...routing.finishing.grid_paths import Finisher, GridPath, measured
from ...routing.options import RouteOptions
from ...routing.route import Leg, Route, RouteKind
from ...routing.search.chains import NoWayError, trace_chain
from ...routing.surface import CostSurface
from ...routing.trees.tracing import trace_tree
from ...terminals import Terminal
from ...threads import side_by_side
from .. import economics
from ..basis import DesignBasis
from ..catalogue import PipeType
from ..design import Design, Stretch
from ..laying import charge_amounts
from ..prices import GROUND_FACTOR, rate_of
from ..trench.earthworks import deepest_sinking, trench_price

_PULLS, _MOVES = 60, (1.0, 0.8, 0.4)  # of the way to where a junction is pulled
_CEILINGS = (math.inf, 1.0, 0.8, 0.5)  # of the way from a leg's higher end up to its crest
_BORES = (1.0, 0.5, 0.1)  # the same, for the level of a tunnel
_LEAST_CLIMB = 10.0  # m
_MARGIN, _LEAST_MARGIN = 0.4, 20  # of a leg's extent; cells


@dataclass(frozen=True, eq=False)
class Trial:
    route: Route
    design: Design

    def cost(self, land_worth: float = 0.0) -> float:
        return self.design.figures.lifecycle_cost + land_worth * self.route.land_cost


class Line(NamedTuple):
    """Another `leg` in place of that with the index `of`. A `start` or `end` is the number of a junction's new place."""

    of: int
    leg: Leg
    start: int | None = None
    end: int | None = None


@dataclass(frozen=True, eq=False)
class Mover:
    """A unit of land cost is worth `land_price`. Where that is 0, each of `land_shares` is tried: the land's
    part in the cost of a metre, against the pipe's.
    """

    surface: CostSurface
    options: RouteOptions
    basis: DesignBasis
    land_price: float
    land_shares: Sequence[float] = ()

    def lines(
        self, trial: Trial, legs: Sequence[int], fixed: Collection[str], progress: Progress
    ) -> list[Line]:
        """Other lines for some `legs`, and for the junctions at their ends, unless those are `fixed`."""

        def of_leg(index: int, part: Progress) -> list[Line]:
            found = [Line(index, leg) for leg in self.other_legs(trial, index, part)]
            if trial.route.legs[index].end not in fixed:
                found += self._moved_junction(trial, index, part)
            return found

        return [line for found in side_by_side(of_leg, legs, progress) for line in found]

    def other_legs(
        self,
        trial: Trial,
        index: int,
        progress: Progress,
        ends: np.ndarray | None = None,
        ceilings: Sequence[float] = _CEILINGS,
    ) -> Iterator[Leg]:
        """The cheapest lines for one leg under several ceilings. It may get new `ends`."""
        leg, ground, grid = (
            trial.route.legs[index],
            trial.design.alignment.legs[index].ground,
            self.surface.grid,
        )
        ends = leg.points[[0, -1]] if ends is None else ends
        cells = grid.cells(np.vstack([leg.points, ends]))
        near = self.surface.window(
            *grid.around(cells, _LEAST_MARGIN + int(_MARGIN * np.ptp(cells, axis=0).max()))
        )
        pipe = _metre_prices(trial.design, index, near, self.basis)
        mean = float(np.nanmean(pipe)) * leg.length / (leg.land_cost or leg.length)
        higher_end = max(ground[0], ground[-1]) + 1
        climb = ground.max() + 1 - higher_end
        link, places = GridPath(leg.start, leg.end, ends), {leg.start: ends[0], leg.end: ends[1]}
        seen = {leg.points.tobytes()}

        def finished(path: GridPath, guide: CostSurface) -> Iterator[Leg]:
            if path.points.tobytes() not in seen:
                seen.add(path.points.tobytes())
                points = Finisher(guide, places, self.options.smoothing, progress).line(path, guide)
                if np.allclose(points[[0, -1]], ends, rtol=0, atol=1e-3) and not np.array_equal(
                    points, leg.points
                ):
                    yield measured(self.surface, leg.start, leg.end, points)

        for land_price in (
            [self.land_price] if self.land_price else [mean * share for share in self.land_shares]
        ):
            priced = near.plus(pipe, land_price, self._money_factor(trial.design, index))
            crest = math.inf
            for share in ceilings if climb > _LEAST_CLIMB else ceilings[:2]:
                ceiling = higher_end + share * climb if share < math.inf else share
                if crest < ceiling:
                    continue
                guide = priced.between(ceiling=ceiling)
                try:
                    path = trace_chain(guide, [link], self.options.neighbours, progress.quiet())[0]
                except NoWayError:
                    break
                crest = np.fmax.reduce(guide.heights(path.points))
                yield from finished(path, guide)
            if self.basis.is_full and len(ceilings) > 1:
                levels = [
                    higher_end + share * climb for share in (_BORES if climb > _LEAST_CLIMB else _BORES[:1])
                ]
                for path, guide in self._tunnelling(trial, index, priced, link, levels, progress):
                    yield from finished(path, guide)

    def _tunnelling(
        self,
        trial: Trial,
        index: int,
        priced: CostSurface,
        link: GridPath,
        levels: Sequence[float],
        progress: Progress,
    ) -> Iterator[tuple[GridPath, CostSurface]]:
        """The cheapest lines that pay for a tunnel under all ground above each level, if that could gain."""
        basis, usual, elevation = self.basis, _usual_stretch(trial.design, index), present(priced.elevation)
        leg, tunnel = trial.design.alignment.legs[index], basis.rate("tunnel", usual.pipe.diameter)
        detour = (leg.length - math.dist(*link.points)) * (
            2 * usual.pipe.price + self.land_price * trial.route.legs[index].land_cost / leg.length
        )
        lift = _kilowatt(basis) * float(economics.power_per_metre(np.array(usual.flow), basis))
        for level in levels:
            gain = detour + 2 * basis.station_price + lift * max(leg.ground.max() - level, 0.0)
            is_above = elevation > level + deepest_sinking(basis)
            if is_above.any():
                guide = priced.plus(np.float32(tunnel) * is_above)
                with suppress(NoWayError):
                    path = trace_chain(guide, [link], self.options.neighbours, progress.quiet())[0]
                    bored = is_above[tuple(priced.grid.cells(path.points[1:]).T)] @ np.hypot(
                        *np.diff(path.points, axis=0).T
                    )
                    if 0 < bored * tunnel < gain:
                        yield path, guide

    def retraced(self, trial: Trial, progress: Progress) -> Route:
        """Every leg anew, no higher than it is."""

        def anew(index: int, part: Progress) -> Leg:
            return next(self.other_legs(trial, index, part, ceilings=[1.0]), trial.route.legs[index])

        return Route(0, tuple(side_by_side(anew, range(len(trial.route.legs)), progress)), RouteKind.REFINED)

    def new_tree(self, trial: Trial, terminals: Sequence[Terminal], progress: Progress) -> Route:
        """With its junctions anywhere, as if every metre had the mean price of the pipes."""
        figures, length = trial.design.figures, trial.design.alignment.length
        guide = self.surface.plus(np.array(figures.pipe_cost / length), self.land_price, 1.0)
        paths = trace_tree(guide, terminals, self.options.neighbours, progress.quiet(), exact=False)
        places = {terminal.name: np.array([terminal.x, terminal.y]) for terminal in terminals}
        return Finisher(self.surface, places, self.options.smoothing, progress).route(
            paths, RouteKind.REFINED, guide
        )

    def _moved_junction(self, trial: Trial, index: int, progress: Progress) -> Iterator[Line]:
        """The legs that meet at a leg's end, with that moved towards where straight pipes would cost least."""
        legs, grid, meeting = trial.route.legs, self.surface.grid, legs_meeting(trial.route, index)
        here = legs[index].points[-1]
        far = np.array([legs[at].points[0 if at == index else -1] for at in meeting])
        spot = self.surface.window(*grid.around(grid.cells(here[None]), 1))
        prices = np.array(
            [
                np.nanmean(_metre_prices(trial.design, at, spot, self.basis))
                + self.land_price * legs[at].land_cost / legs[at].length
                for at in meeting
            ]
        )
        target = here
        for _ in range(_PULLS):  # Weiszfeld's iteration
            pulls = (prices + 1e-9) / np.maximum(np.hypot(*(far - target).T), grid.cell_size)
            target = pulls @ far / pulls.sum()
        for number, share in enumerate(_MOVES):
            cell = grid.cells((here + share * (target - here))[None])
            place = grid.points(cell)[0]
            is_apart = np.hypot(*(np.vstack([far, here]) - place).T).min() > 1.5 * grid.cell_size
            if is_apart and self.surface.open_cells(*grid.around(cell, 0)).all():
                moved = []
                for at, end in zip(meeting, far):
                    ends = np.array([end, place] if at == index else [place, end])
                    if (leg := next(self.other_legs(trial, at, progress, ends, [math.inf]), None)) is None:
                        break
                    moved.append(Line(at, leg, end=number) if at == index else Line(at, leg, start=number))
                else:
                    yield from moved

    def _money_factor(self, design: Design, index: int) -> float:
        """By how much the leg's diameter multiplies the map's prices, judged by those that it pays now."""
        charges = design.alignment.legs[index].charges
        diameter = np.array([_usual_stretch(design, index).pipe.diameter])
        paid = sum(each.amount for each in charges)
        if not paid:
            return rate_of(self.basis.prices, GROUND_FACTOR, diameter[0])
        return float(charge_amounts(charges, diameter, self.basis).sum()) / paid


def _is_same_size(pipe: PipeType, other: PipeType) -> bool:
    """The classes of one size differ in their bore where the wall is known."""
    return pipe.outside == other.outside if pipe.outer_diameter else pipe.diameter == other.diameter


def legs_meeting(route: Route, index: int) -> list[int]:
    """A leg, and those that leave its end."""
    return [index, *(at for at, leg in enumerate(route.legs) if leg.start == route.legs[index].end)]


def _kilowatt(basis: DesignBasis) -> float:
    return basis.power_price + economics.kilowatt_use(basis)[1]


def _usual_stretch(design: Design, index: int) -> Stretch:
    return max((each for each in design.stretches if each.leg == index), key=lambda each: each.length)


def _metre_prices(design: Design, index: int, surface: CostSurface, basis: DesignBasis) -> np.ndarray:
    """What a metre of the leg would cost in each cell: its friction, and pipe of the class that the depth
    asks.

    A cell takes the shut-off head of the stretch that lies abreast of it.
    """
    elevation = present(surface.elevation)
    leg, stretches = design.alignment.legs[index], [each for each in design.stretches if each.leg == index]
    usual = _usual_stretch(design, index)
    classes = sorted(
        (pipe.rating, pipe.price)
        for pipe in {*basis.catalogue, usual.pipe}
        if _is_same_size(pipe, usual.pipe)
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
    kilowatt = _kilowatt(basis) if design.figures.stations else 0.0
    pumping = kilowatt * friction * float(economics.power_per_metre(np.array(usual.flow), basis))
    return prices[np.searchsorted(ratings, depths)] + pumping + trench_price(usual.pipe, basis)
