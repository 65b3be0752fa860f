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
from ...routing.search.cost_distance import CostDistance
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

_CEILINGS = (math.inf, 1.0, 0.8, 0.5)  # of the way from a leg's higher end up to its crest
_BORES = (1.0, 0.5, 0.1)  # the same, for the level of a tunnel
_LEAST_CLIMB, _SHORTEST_BORE = 10.0, 50.0  # m
_MARGIN, _JUNCTION_MARGIN, _LEAST_MARGIN = 0.4, 0.05, 20  # of the extent of a leg, or of several; cells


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
        self, trial: Trial, index: int, progress: Progress, ceilings: Sequence[float] = _CEILINGS
    ) -> Iterator[Leg]:
        """The cheapest lines for one leg under several ceilings."""
        leg, ground = trial.route.legs[index], trial.design.alignment.legs[index].ground
        ends, higher_end = leg.points[[0, -1]], max(ground[0], ground[-1]) + 1
        climb, seen = ground.max() + 1 - higher_end, {leg.points.tobytes()}

        def finished(traced: np.ndarray, guide: CostSurface) -> Iterator[Leg]:
            if traced.tobytes() not in seen:
                seen.add(traced.tobytes())
                other = self._finished(leg, ends, traced, guide, progress)
                if other and not np.array_equal(other.points, leg.points):
                    yield other

        for priced in self._guides(trial, index, self._around(leg.points, _MARGIN)):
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
        """The legs that meet at a leg's end, with that moved to where their guides sum to the least."""
        legs, meeting = trial.route.legs, legs_meeting(trial.route, index)
        near = self._around(np.vstack([legs[at].points for at in meeting]), _JUNCTION_MARGIN)
        far = np.array([legs[at].points[0 if at == index else -1] for at in meeting])
        taken = [*far, legs[index].points[-1]]
        for number, guides in enumerate(zip(*(self._guides(trial, at, near) for at in meeting))):
            searches = [
                CostDistance(guide, self.options.neighbours).seed([node]).complete(progress.quiet())
                for guide, node in zip(guides, near.nodes_at(far))
            ]
            sums = np.sum([search.costs() for search in searches], axis=0)
            # Legs need some length, so the junction keeps clear of their other ends.
            for cell in near.grid.cells(far):
                sums[: near.cost.size].reshape(near.grid.shape)[near.grid.around(cell[None], 1)] = math.inf
            node = int(sums.argmin())
            place = near.node_points(np.array([node]))[0]
            if (
                sums[node] == math.inf
                or min(math.dist(place, each) for each in taken) < 1.5 * near.grid.cell_size
            ):
                continue
            taken.append(place)
            for at, end, guide, search in zip(meeting, far, guides, searches):
                way = -1 if at == index else 1
                traced = near.node_points(search.path_from(node)[::way])
                if leg := self._finished(legs[at], np.array([place, end])[::way], traced, guide, progress):
                    yield Line(at, leg, end=number) if at == index else Line(at, leg, start=number)

    def _around(self, points: np.ndarray, margin: float) -> CostSurface:
        cells = self.surface.grid.cells(points)
        width = _LEAST_MARGIN + int(margin * np.ptp(cells, axis=0).max())
        return self.surface.window(*self.surface.grid.around(cells, width))

    def _guides(self, trial: Trial, index: int, near: CostSurface) -> Iterator[CostSurface]:
        """The price of a metre of one leg, for each price of land."""
        leg, pipe = trial.route.legs[index], metre_prices(trial.design, index, near, self.basis)
        mean = float(np.nanmean(pipe)) * leg.length / (leg.land_cost or leg.length)
        for price in [self.land_price] if self.land_price else [mean * share for share in self.land_shares]:
            yield near.plus(pipe, price, self._money_factor(trial.design, index))

    def _finished(
        self, leg: Leg, ends: np.ndarray, traced: np.ndarray, guide: CostSurface, progress: Progress
    ) -> Leg | None:
        """None if the line cannot be brought to the `ends`."""
        finisher = Finisher(guide, {leg.start: ends[0], leg.end: ends[1]}, self.options.smoothing, progress)
        points = finisher.line(GridPath(leg.start, leg.end, traced), guide)
        is_joined = np.abs(points[[0, -1]] - ends).max() <= 1e-3
        return measured(self.surface, leg.start, leg.end, points) if is_joined else None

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
