"""Local search over the lines of a route, for its cheapest design and across the trade-off with land cost."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cache
from typing import Callable

from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ...routing.alternatives.overlap import RouteBuffer
from ...routing.options import Layout, RouteOptions
from ...routing.route import Route, RouteKind
from ...routing.search.snapping import placed
from ...routing.surface import CostSurface
from ...terminals import Terminal
from ...threads import side_by_side
from ..basis import DesignBasis
from ..dry_legs import wet_route
from ..optimiser.route_study import trial_design
from ..profile import Alignment
from ..validation import check_basis
from .moves import Mover, Trial, legs_meeting

_GAIN = 0.001  # of the objective; less is no better design
_ASIDE_GAIN = 0.005  # the same, for a route that serves some other weight
_COARSENESS = 3
_CAUTIOUS, _BOLD = (0.3, 1.5), (0.02, 0.3)  # shares of land in the cost of a metre, where it has no price
_OTHER_WEIGHTS = (0.1, 0.25, 0.5, 0.75, 0.9)
_HIGHEST_WEIGHT, _MOST_REFINED = 0.99, 3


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
    """`routes`, renumbered, with those refined ones that beat them at the basis's weight of land or another.

    If land has no weight and nothing on the map has a price, land may cost the options' excess more than the
    least, or as much as on the route that is refined.
    """
    check_basis(basis, progress.quiet())
    if basis.is_full:
        routes = [wet_route(route, terminals, progress) for route in routes]
    has_money = surface.overlay is not None
    if options.count < 2 and not has_money:
        return list(routes)
    search = _Search(
        surface, options, align, basis, placed(surface, terminals, options.snap_distance, progress.quiet())
    )
    given = search.tried(routes, progress)
    if not given:
        return list(routes)
    weight = 0.0 if basis.land_price or not search.least_land > 0 else min(basis.land_weight, _HIGHEST_WEIGHT)
    is_bold = has_money or weight > 0 or basis.is_full
    limit = math.inf
    if not is_bold and not basis.land_price:
        limit = max(
            min(route.land_cost for route in routes) * (1 + options.max_excess),
            search.best(0).route.land_cost,
        )
    if has_money and search.least_land > 0:
        search.try_new_tree(basis.land_price or search.worth(_OTHER_WEIGHTS[0]), progress)
    search.descend(0, _BOLD if is_bold else _CAUTIOUS, limit, progress.part(0, 0.45 if weight else 1))
    if weight:
        search.try_new_tree(search.worth(weight), progress)
        for other, part in progress.part(0.45, 0.6).each(_OTHER_WEIGHTS):
            worth = search.worth(other)
            search.tried([Mover(surface, options, basis, worth).retraced(search.best(worth), part)], part)
        search.descend(search.worth(weight), (), limit, progress.part(0.6, 1))
    return _with_best(search, routes, given, weight, separation, progress)


class _Search:
    """Every design tried, on a coarse head step. `worth` is that of a unit of land cost, beside its price."""

    def __init__(
        self,
        surface: CostSurface,
        options: RouteOptions,
        align: Callable[[Route], Alignment],
        basis: DesignBasis,
        terminals: Sequence[Terminal],
    ) -> None:
        self.surface, self.options, self.align, self.basis, self.terminals = (
            surface,
            options,
            align,
            basis,
            terminals,
        )
        self._coarse = replace(basis, head_step=min(_COARSENESS * basis.head_step, 50))
        self._kept: list[Trial] = []

    @property
    def least_land(self) -> float:
        return min(trial.route.land_cost for trial in self._kept)

    def worth(self, weight: float) -> float:
        return weight / (1 - weight) * self.best(0).cost() / self.least_land if weight else 0.0

    def best(self, worth: float) -> Trial:
        return min(self._kept, key=lambda trial: trial.cost(worth))

    def designed(self, routes: Sequence[Route], basis: DesignBasis, progress: Progress) -> list[Trial]:
        """The ground is read here, since only this thread may read the layers."""
        aligned = []
        for route in routes:
            with suppress(InputError):
                aligned.append((route, self.align(route)))
        designs = side_by_side(
            lambda each, part: trial_design(each[1], basis, part), aligned, progress.quiet()
        )
        return [Trial(route, design) for (route, _), design in zip(aligned, designs) if design]

    def tried(self, routes: Sequence[Route], progress: Progress) -> list[Trial]:
        if self.basis.is_full:
            routes = [wet_route(route, self.terminals, progress.quiet()) for route in routes]
        trials = self.designed(routes, self._coarse, progress)
        self._kept += trials
        return trials

    def try_new_tree(self, land_price: float, progress: Progress) -> None:
        if self.options.layout is Layout.TREE and len(self.terminals) > 2:
            mover = Mover(self.surface, self.options, self.basis, land_price)
            self.tried(
                [mover.new_tree(self.best(land_price - self.basis.land_price), self.terminals, progress)],
                progress,
            )

    def descend(self, worth: float, land_shares: Sequence[float], limit: float, progress: Progress) -> None:
        """Leg by leg and junction by junction, until none gains. No route's land cost passes `limit`."""
        mover = Mover(self.surface, self.options, self.basis, self.basis.land_price + worth, land_shares)
        best, names = self.best(worth), {terminal.name for terminal in self.terminals}

        def better(routes: Iterable[Route], gain: float) -> Trial:
            trials = self.designed(
                [route for route in routes if route.land_cost <= limit], self._coarse, progress
            )
            gaining = [each for each in trials if each.cost(worth) < best.cost(worth) * (1 - gain)]
            return min(gaining, key=lambda each: each.cost(worth), default=best)

        pending, rounds = list(range(len(best.route.legs))), 0
        while pending:
            gained = []
            for index, part in progress.part(1 - 0.5**rounds, 1 - 0.5 ** (rounds + 1)).each(pending):
                legs = best.route.legs
                others = mover.other_legs(best, index, part)
                found = better(
                    (Route(0, (*legs[:index], leg, *legs[index + 1 :]), RouteKind.REFINED) for leg in others),
                    _GAIN / len(legs),
                )
                gained += [index] if found is not best else []
                best = found
                if legs[index].end not in names:
                    found = better(mover.moved_junction(best, index, part.quiet()), _GAIN)
                    gained += legs_meeting(found.route, index) if found is not best else []
                    best = found
            pending, rounds = sorted(set(gained)), rounds + 1
        self._kept.append(best)


def _with_best(
    search: _Search,
    routes: Sequence[Route],
    given: Sequence[Trial],
    weight: float,
    separation: float,
    progress: Progress,
) -> list[Route]:
    """Each gain is confirmed on the basis's own head step."""
    options, kept = search.options, list(routes)
    chosen: list[Trial] = []

    @cache
    def cost_of(trial: Trial) -> float:
        final = search.designed([trial.route], search.basis, progress)
        return final[0].cost() if final else math.inf

    for wanted in dict.fromkeys([weight, 0.0, *_OTHER_WEIGHTS] if weight else [0.0]):
        worth = search.worth(wanted)
        rival = min(
            (each for each in [*given, *chosen] if each.route in kept), key=lambda each: each.cost(worth)
        )
        best, saving = search.best(worth), 0.0
        if best is not rival:
            old, new = (cost_of(each) + worth * each.route.land_cost for each in (rival, best))
            saving = 1 - new / old if old < math.inf else 0.0
        if saving < (_GAIN if wanted in (weight, 0) else _ASIDE_GAIN) or best.route in kept:
            chosen += [rival] if wanted in (weight, 0) else []
            continue
        spare = [
            route for route in kept[options.count > 1 :] if all(route is not each.route for each in chosen)
        ]
        if sum(route.kind is RouteKind.REFINED for route in kept) == _MOST_REFINED or (
            len(kept) >= options.count and not spare
        ):
            break
        if len(kept) >= options.count:
            kept.remove(_most_like(best.route, spare, separation))
        kept.append(best.route)
        chosen.append(best)
        if not wanted:
            progress.info(
                tr(
                    "Rerouting with the design's own prices saves {share:.1%} of the life-cycle cost.",
                    share=saving,
                )
            )
    if kept == list(routes):
        progress.info(tr("Rerouting with the design's own prices found nothing cheaper."))
        return kept
    ranked = [kept[0], *sorted(kept[1:], key=lambda route: route.land_cost)]
    return [replace(route, number=number) for number, route in enumerate(ranked, start=1)]


def _most_like(refined: Route, routes: Sequence[Route], separation: float) -> Route:
    """Plain alternatives make way first, and the lowest crest last."""
    own = RouteBuffer([leg.points for leg in refined.legs], separation)

    def expendable(route: Route) -> tuple[bool, bool, float]:
        shared = own.shared_with(RouteBuffer([leg.points for leg in route.legs], separation))
        return route.kind is not RouteKind.LOWEST_CREST, route.kind is RouteKind.ALTERNATIVE, shared

    return max(routes, key=expendable)
