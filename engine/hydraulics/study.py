"""Sizing a main on several routes, and choosing among the designs."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from .. import pareto
from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from ..requirements import require_compiler
from ..threads import side_by_side
from .basis import DesignBasis
from .choice import with_recommendation
from .design import Design
from .dry_legs import wet_alignment
from .economics import upkeep
from .option import Method, Option, Search
from .profile import Alignment
from .validation import check_alignment, check_basis

if TYPE_CHECKING:
    from .optimiser.candidate import Candidate


class NoDesignError(InputError):
    """No route has a feasible design."""


@dataclass(frozen=True, eq=False)
class MainStudy:
    """Options are numbered from 1, route by route and then by rising pipe cost.

    `alignments` holds every route studied; `infeasible` says, by route number, why one has no option.
    """

    alignments: tuple[Alignment, ...]
    basis: DesignBasis
    method: Method
    options: tuple[Option, ...]
    infeasible: dict[int, str]
    candidates: tuple[Candidate, ...] = field(repr=False)
    _bounds: dict[int, float] = field(default_factory=dict, init=False, repr=False)

    @property
    def recommended(self) -> Option:
        """The option of least life-cycle cost, or with a `land_weight` the best balance with land cost."""
        return next(option for option in self.options if option.recommended)

    def design(self, number: int, progress: Progress | None = None) -> Design:
        """The pipes and works of the option with this number. Its protection is simulated, and no longer
        estimated.
        """
        pareto.check_number(number, len(self.options))
        return self.candidates[number - 1].build(progress or Progress())

    def lower_bound(self, route: int, progress: Progress | None = None) -> float | None:
        """No design of this route costs less over its life, surge protection aside. None if it has no
        design.
        """
        from .optimiser.bound import lower_bound

        if route in self._bounds:
            return self._bounds[route]
        if own := [each for each in self.candidates if each.segments.alignment.route == route]:
            upper, segments = min(each.figures.lifecycle_cost for each in own), own[0].segments
            self._bounds[route] = lower_bound(
                segments.alignment, segments.basis, upper, progress or Progress()
            )
        return self._bounds.get(route)

    def gap(self, option: Option) -> float:
        """The most that the option, without its protection from surge, can be above its route's least
        cost.
        """
        bound = self.lower_bound(option.route)
        protection = option.figures.protection_cost * (1 + upkeep(self.basis).works)
        return max((option.figures.lifecycle_cost - protection) / bound - 1, 0.0) if bound else 0.0


def design_main(
    alignments: Sequence[Alignment],
    basis: DesignBasis,
    *,
    method: Method = Method.EXACT,
    seed: int = 0,
    population: int | None = None,
    generations: int | None = None,
    progress: Progress | None = None,
) -> MainStudy:
    """Each route's two fronts, and its design of least life-cycle cost.

    A route with no feasible design gets a warning. If no route has one, that is an `InputError`.

    Args:
        alignments: the routes with their ground, from `sample_alignment`.
        basis: the catalogue, limits and prices.
        method: how the front of pipe cost against head loss is found.
        seed, population, generations: for MOPSO and NSGA-II. None is the method's usual number.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    _check(alignments, basis, progress)
    search = Search(method, seed, population, generations)
    # The kernels load numba, which must wait until a main is designed.
    from .optimiser.protecting import FEW, Ranking, contenders
    from .optimiser.route_study import InfeasibleError, route_candidates, route_ranking

    if basis.is_full:
        alignments = [wet_alignment(alignment, progress) for alignment in alignments]

    def designs(alignment: Alignment, part: Progress) -> Ranking | str:
        try:
            return route_ranking(alignment, basis, search, part)
        except InfeasibleError as error:
            return str(error)

    # The evolutionary methods are Python, and gain nothing from threads.
    if method is Method.EXACT:
        outcomes = side_by_side(designs, alignments, progress.part(0, 0.9))
    else:
        outcomes = [designs(*each) for each in progress.part(0, 0.9).each(alignments)]
    if feasible := {
        found: each.land_cost for each, found in zip(alignments, outcomes) if isinstance(found, Ranking)
    }:
        weight = 0.0 if basis.land_price else basis.land_weight
        close = contenders([*feasible], [*feasible.values()], weight)
        side_by_side(lambda ranking, part: ranking.simulate(FEW, part), close, progress.part(0.9, 1))
    routes: list[int] = []
    candidates, infeasible = [], {}
    for alignment, found in zip(alignments, outcomes):
        if isinstance(found, str):
            infeasible[alignment.route] = found
        else:
            candidates += route_candidates(found)
            routes += [alignment.route] * (len(candidates) - len(routes))
    faults = [_no_design(route, reason) for route, reason in infeasible.items()]
    if not candidates:
        raise NoDesignError("\n".join(faults))
    for fault in faults:
        progress.warn(fault)

    on_front = pareto.non_dominated([(each.figures.pipe_cost, each.figures.headloss) for each in candidates])
    on_energy_front = pareto.non_dominated(
        [(each.figures.capital_cost, each.figures.energy_kwh_yr) for each in candidates]
    )
    land_costs = {each.route: each.land_cost for each in alignments}
    options = tuple(
        Option(
            index + 1,
            route,
            each.figures,
            bool(on_front[index]),
            False,
            each.role,
            bool(on_energy_front[index]),
            each.swept,
            land_costs[route],
            is_estimated=each.devices is None,
            is_unsafe=each.is_unsafe,
        )
        for index, (route, each) in enumerate(zip(routes, candidates))
    )
    progress.update(1)
    return MainStudy(
        tuple(alignments), basis, method, with_recommendation(options, basis), infeasible, tuple(candidates)
    )


def least_lifecycle_cost(
    alignment: Alignment, basis: DesignBasis, progress: Progress | None = None
) -> Design:
    """The pipes, stations and tanks that cost least to build and run, to within the head step.

    Args:
        alignment: a route with its ground, from `sample_alignment`.
        basis: the catalogue, limits and prices.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    _check([alignment], basis, progress)
    from .optimiser.protecting import FEW, Ranking
    from .optimiser.route_study import InfeasibleError, least_lifecycle_candidate
    from .optimiser.segments import cut

    alignment = wet_alignment(alignment, progress) if basis.is_full else alignment
    try:
        least = least_lifecycle_candidate(cut(alignment, basis), progress.part(0, 0.7))
        (ranking := Ranking([least])).simulate(FEW, progress.part(0.7, 0.9))
        best = min(ranking.candidates(), key=lambda each: each.figures.lifecycle_cost)
        return best.build(progress.part(0.9, 1))
    except InfeasibleError as error:
        raise InputError(_no_design(alignment.route, str(error))) from error


def _no_design(route: int, reason: str) -> str:
    return tr("Route {route} has no feasible design. {reason}", route=route, reason=reason)


def _check(alignments: Sequence[Alignment], basis: DesignBasis, progress: Progress) -> None:
    require_compiler()
    if not alignments:
        raise InputError(tr("There is no route to design a main for. Give at least one."))
    if len({alignment.route for alignment in alignments}) < len(alignments):
        raise InputError(tr("Two routes have the same number. Give each its own."))
    check_basis(basis, progress)
    for alignment in alignments:
        check_alignment(alignment, progress)
