"""Other lines for the legs and junctions of a designed route, traced on its own prices."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...errors import present
from ...progress import Progress
from ...routing.finishing.grid_paths import Finisher, GridPath, measured
from ...routing.options import RouteOptions
from ...routing.route import Leg, Route, RouteKind
from ...routing.search.bidirectional import least_cost_path
from ...routing.surface import CostSurface
from ...routing.trees.tracing import trace_tree
from ...terminals import Terminal
from ...threads import side_by_side
from .. import economics
from ..basis import DesignBasis
from ..design import Design
from ..laying import charge_amounts
from ..prices import GROUND_FACTOR, rate_of
from ..trench.earthworks import deepest_sinking
from .guides import kilowatt_price, metre_prices, usual_stretch

_PULLS, _MOVES = 60, (1.0, 0.8, 0.4)  # of the way to where a junction is pulled
_CEILINGS = (math.inf, 1.0, 0.8, 0.5)  # of the way from a leg's higher end up to its crest
_BORES = (1.0, 0.5, 0.1)  # the same, for the level of a tunnel
_LEAST_CLIMB, _SHORTEST_BORE = 10.0, 50.0  # m
_MARGIN, _LEAST_MARGIN = 0.4, 20  # of a leg's extent; cells


@dataclass(frozen=True, eq=False)
class Trial:
    route: Route
    design: Design

    def cost(self, land_worth: float = 0.0) -> float:
        return self.design.figures.lifecycle_cost + land_worth * self.route.land_cost


class _Way(NamedTuple):
    cost: float
    crest: float


class Line(NamedTuple):
    """A `leg` in place of that with the index `of`. A `start` or `end` numbers a junction's new place."""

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
        pipe = metre_prices(trial.design, index, near, self.basis)
        mean = float(np.nanmean(pipe)) * leg.length / (leg.land_cost or leg.length)
        higher_end = max(ground[0], ground[-1]) + 1
        climb = ground.max() + 1 - higher_end
        places, seen = {leg.start: ends[0], leg.end: ends[1]}, {leg.points.tobytes()}

        def finished(traced: np.ndarray, guide: CostSurface) -> Iterator[Leg]:
            if traced.tobytes() not in seen:
                seen.add(traced.tobytes())
                path = GridPath(leg.start, leg.end, traced)
                points = Finisher(guide, places, self.options.smoothing, progress).line(path, guide)
                if np.allclose(points[[0, -1]], ends, rtol=0, atol=1e-3) and not np.array_equal(
                    points, leg.points
                ):
                    yield measured(self.surface, leg.start, leg.end, points)

        for land_price in (
            [self.land_price] if self.land_price else [mean * share for share in self.land_shares]
        ):
            priced = near.plus(pipe, land_price, self._money_factor(trial.design, index))
            ways: list[_Way] = []
            for share in ceilings if climb > _LEAST_CLIMB else ceilings[:2]:
                ceiling = higher_end + share * climb if share < math.inf else share
                if ways and ways[-1].crest < ceiling:
                    continue
                guide = priced.between(ceiling=ceiling)
                if (
                    path := least_cost_path(
                        guide, ends[0], ends[1], self.options.neighbours, progress.quiet()
                    )
                ) is None:
                    break
                ways.append(_Way(path.cost, float(np.fmax.reduce(guide.heights(path.points)))))
                yield from finished(path.points, guide)
            if self.basis.is_full and len(ceilings) > 1 and ways:
                shares = _BORES if climb > _LEAST_CLIMB else _BORES[:1]
                levels = [higher_end + share * climb for share in shares]
                for points, guide in self._tunnelling(trial, index, priced, levels, ways, progress):
                    yield from finished(points, guide)

    def _tunnelling(
        self,
        trial: Trial,
        index: int,
        priced: CostSurface,
        levels: Sequence[float],
        ways: Sequence[_Way],
        progress: Progress,
    ) -> Iterator[tuple[np.ndarray, CostSurface]]:
        """The cheapest lines that pay for a tunnel under all ground above each level, if that could gain.

        The `ways` have no tunnel, and the first is the cheapest of all. The levels fall.
        """
        basis, usual, elevation = self.basis, usual_stretch(trial.design, index), present(priced.elevation)
        leg, tunnel = trial.design.alignment.legs[index], basis.rate("tunnel", usual.pipe.diameter)
        ends = trial.route.legs[index].points[[0, -1]]
        detour = (leg.length - math.dist(*ends)) * (
            2 * usual.pipe.price + self.land_price * trial.route.legs[index].land_cost / leg.length
        )
        lift = kilowatt_price(basis) * float(economics.power_per_metre(np.array(usual.flow), basis))
        for level in levels:
            roof = level + deepest_sinking(basis)
            around = min((way.cost for way in ways if way.crest <= roof), default=math.inf)
            if around - ways[0].cost < tunnel * _SHORTEST_BORE:
                continue
            is_above = elevation > roof
            guide = priced.plus(np.float32(tunnel) * is_above)
            if (
                path := least_cost_path(guide, ends[0], ends[1], self.options.neighbours, progress.quiet())
            ) is None:
                return
            points = path.points
            bored = is_above[tuple(priced.grid.cells(points[1:]).T)] @ np.hypot(*np.diff(points, axis=0).T)
            if bored * tunnel >= detour + 2 * basis.station_price + lift * max(leg.ground.max() - level, 0.0):
                return
            if bored:
                yield points, guide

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
        """The legs of a junction, with that moved towards where straight pipes would cost least."""
        legs, grid, meeting = trial.route.legs, self.surface.grid, legs_meeting(trial.route, index)
        here = legs[index].points[-1]
        far = np.array([legs[at].points[0 if at == index else -1] for at in meeting])
        spot = self.surface.window(*grid.around(grid.cells(here[None]), 1))
        prices = np.array(
            [
                np.nanmean(metre_prices(trial.design, at, spot, self.basis))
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
        diameter = np.array([usual_stretch(design, index).pipe.diameter])
        paid = sum(each.amount for each in charges)
        if not paid:
            return rate_of(self.basis.prices, GROUND_FACTOR, diameter[0])
        return float(charge_amounts(charges, diameter, self.basis).sum()) / paid


def legs_meeting(route: Route, index: int) -> list[int]:
    """A leg, and those that leave its end."""
    return [index, *(at for at, leg in enumerate(route.legs) if leg.start == route.legs[index].end)]
