"""Local search over the lines of a route, for its cheapest design and across the trade-off with land cost."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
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
from ..optimiser.line_choice import LineChoice, Offer
from ..optimiser.route_study import trial_design
from ..profile import Alignment
from ..validation import check_basis
from .moves import Line, Mover, Trial

_GAIN = 0.001  # of the objective; less is no better design
_ASIDE_GAIN = 0.005  # the same, for a route that serves some other weight
_ROUND_GAIN, _ROUNDS = 0.003, 4  # a round that gains less is the last
_COARSENESS = 5
_LAND_PRICES, _BISECTIONS = (0.003, 30.0), 6  # in the life-cycle cost of a unit of land cost
_CAUTIOUS, _BOLD = (0.05, 0.5), (0.02, 0.3)  # shares of land in the cost of a metre, where it has no price
_OTHER_WEIGHTS = (0.2, 0.5, 0.8)
_TREE_WEIGHTS = (0.3, 0.1)  # of land in a new tree that is to be cheap: a cautious one, and a bold one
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
    if not is_bold and not basis.land_price:
        search.limit = max(
            min(route.land_cost for route in routes) * (1 + options.max_excess),
            search.best(0).route.land_cost,
        )
    if search.least_land > 0:
        search.try_new_tree(basis.land_price or search.worth(_TREE_WEIGHTS[is_bold]), progress)
    search.descend(0, _BOLD if is_bold else _CAUTIOUS, progress.part(0, 0.45 if weight else 1))
    if weight:
        search.try_new_tree(search.worth(weight), progress)
        worths = [search.worth(other) for other in _OTHER_WEIGHTS if abs(other - weight) > 0.05]
        retraced = [
            Mover(surface, options, basis, worth).retraced(search.best(worth), part)
            for worth, part in progress.part(0.45, 0.6).each(worths)
        ]
        search.tried(retraced, progress)
        search.descend(search.worth(weight), (), progress.part(0.6, 1))
    return _with_best(search, routes, given, weight, separation, progress)


class _Search:
    """Every design tried, on a coarse head step. `worth` is that of a unit of land cost, beside its price.

    No new route's land cost passes `limit`.
    """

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
        self.limit = math.inf

    @property
    def least_land(self) -> float:
        return min(trial.route.land_cost for trial in self._kept)

    def worth(self, weight: float) -> float:
        return weight / (1 - weight) * self.best(0).cost() / self.least_land if weight else 0.0

    def best(self, worth: float) -> Trial:
        return min(self._kept, key=lambda trial: trial.cost(worth))

    def tried(self, routes: Sequence[Route], progress: Progress) -> list[Trial]:
        """The ground is read here, since only this thread may read the layers."""
        if self.basis.is_full:
            routes = [wet_route(route, self.terminals, progress.quiet()) for route in routes]
        aligned = []
        for route in routes:
            with suppress(InputError):
                aligned.append((route, self.align(route)))
        designs = side_by_side(
            lambda each, part: trial_design(each[1], self._coarse, part), aligned, progress.quiet()
        )
        trials = [Trial(route, design) for (route, _), design in zip(aligned, designs) if design]
        self._kept += trials
        return trials

    def try_new_tree(self, land_price: float, progress: Progress) -> None:
        if self.options.layout is Layout.TREE and len(self.terminals) > 2:
            mover = Mover(self.surface, self.options, self.basis, land_price)
            tree = mover.new_tree(self.best(land_price - self.basis.land_price), self.terminals, progress)
            self.tried([tree] if tree.land_cost <= self.limit else [], progress)

    def descend(self, worth: float, land_shares: Sequence[float], progress: Progress) -> None:
        """In each round, one search chooses among new lines for all legs and new places for all junctions.

        The next round traces again only what moved.
        """
        mover = Mover(self.surface, self.options, self.basis, self.basis.land_price + worth, land_shares)
        best, names = self.best(worth), {terminal.name for terminal in self.terminals}
        pending = list(range(len(best.route.legs)))
        for _, part in progress.each(range(_ROUNDS)):
            legs = best.route.legs
            lines = mover.lines(best, pending, names, part.part(0, 0.5))
            route = self._chosen(best, lines, worth, part.part(0.5, 1))
            pending = [index for index, leg in enumerate(route.legs) if leg is not legs[index]]
            for trial in self.tried([route], part) if pending else ():
                if trial.cost(worth) < best.cost(worth) * (1 - _ROUND_GAIN):
                    best = trial
            if best.route.legs is legs:
                return

    def _chosen(self, trial: Trial, lines: Sequence[Line], worth: float, progress: Progress) -> Route:
        """If the best lines take more land than the limit, it is given the least price that prevents that."""
        route, alignment = trial.route, trial.design.alignment
        legs = [[leg] for leg in route.legs]
        offers = [[Offer(profile, leg.land_cost)] for profile, leg in zip(alignment.legs, route.legs)]
        for index, leg, start, end in lines:
            progress.check()
            with suppress(InputError):
                other = Route(0, (*route.legs[:index], leg, *route.legs[index + 1 :]))
                offers[index].append(Offer(self.align(other).legs[index], leg.land_cost, start, end))
                legs[index].append(leg)
        choice = LineChoice(alignment, offers, self._coarse)

        def best(more: float, part: Progress) -> Route:
            ranks = choice.best(self.basis.land_price + worth + more, part)
            return Route(0, tuple(own[rank] for own, rank in zip(legs, ranks)), RouteKind.REFINED)

        if not lines or (found := best(0, progress)).land_cost <= self.limit:
            return found if lines else route
        low, high = (share * trial.cost() / route.land_cost for share in _LAND_PRICES)
        for _ in range(_BISECTIONS):
            if (found := best(middle := math.sqrt(low * high), progress.quiet())).land_cost <= self.limit:
                route, high = found, middle
            else:
                low = middle
        return route


def _with_best(
    search: _Search,
    routes: Sequence[Route],
    given: Sequence[Trial],
    weight: float,
    separation: float,
    progress: Progress,
) -> list[Route]:
    options, kept = search.options, list(routes)
    chosen: list[Trial] = []
    for wanted in dict.fromkeys([weight, 0.0, *_OTHER_WEIGHTS] if weight else [0.0]):
        worth = search.worth(wanted)
        rival = min(
            (each for each in [*given, *chosen] if each.route in kept), key=lambda each: each.cost(worth)
        )
        best = search.best(worth)
        saving = 0.0 if best is rival else 1 - best.cost(worth) / rival.cost(worth)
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
