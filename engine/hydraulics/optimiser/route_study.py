"""The designs of one route."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Callable

import numpy as np

from ... import evolution, pareto
from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ..basis import DesignBasis
from ..design import Design
from ..option import Method, Role, Search
from ..profile import Alignment
from .candidate import Candidate
from .coupled_front import coupled_front
from .energy_front import swept_plans
from .front import LegChoices, catalogue_rows, choice_problem, completed, exact_front, leg_choices, packed
from .infeasibility import pressure_fault, velocity_fault
from .leg_search import DeadEnd
from .lifecycle import best_plan, with_changes_slid
from .plan import figures_of, outline_of
from .protecting import Ranking
from .segments import Segments, cut
from .tidying import tidied, wastes_head

_FEW_LEGS, _MOST_OF_A_TREE = 10, 400  # With more legs, a front in full detail keeps so many designs.


class InfeasibleError(InputError):
    """A route has no feasible design."""


def least_lifecycle_candidate(segments: Segments, progress: Progress) -> Candidate:
    fault = velocity_fault(segments)
    if fault:
        raise InfeasibleError(fault)
    found = best_plan(segments, progress)
    if isinstance(found, DeadEnd):
        raise InfeasibleError(pressure_fault(segments, found, progress.quiet()))
    segments, plan = found[0], tidied(*found)
    if segments.basis.slides_changes and not segments.basis.is_full:
        segments, plan = with_changes_slid(segments, plan, progress.quiet())
    return Candidate(figures_of(segments, plan), Role.LEAST_LIFECYCLE_COST, segments, lambda: plan)


def trial_design(alignment: Alignment, basis: DesignBasis, progress: Progress) -> Design | None:
    """The outline of about the cheapest design, to compare routes by. None if there is none."""
    segments = cut(alignment, basis)
    found = None if velocity_fault(segments) else best_plan(segments, progress, is_rough=True)
    if found is None or isinstance(found, DeadEnd):
        return None
    return outline_of(found[0], found[1] if basis.is_full else tidied(*found))


def route_ranking(alignment: Alignment, basis: DesignBasis, search: Search, progress: Progress) -> Ranking:
    """Both fronts and the design of least life-cycle cost, with the cheapest protected from surge."""
    least = replace(least_lifecycle_candidate(cut(alignment, basis), progress.part(0, 0.3)), role=Role.NONE)
    segments = least.segments
    candidates = _front_candidates(segments, search, progress.part(0.3, 0.6))
    if all(each.figures.lifecycle_cost > least.figures.lifecycle_cost for each in candidates):
        candidates.append(least)
    candidates += _energy_candidates(segments, candidates, progress.part(0.6, 0.85))
    ranking = Ranking(candidates)
    ranking.simulate(1, progress.part(0.85, 1))
    return ranking


def route_candidates(ranking: Ranking) -> list[Candidate]:
    """With their roles, by rising pipe cost."""
    candidates = ranking.candidates()
    for role, costs in (
        (Role.LEAST_LIFECYCLE_COST, [each.figures.lifecycle_cost for each in candidates]),
        (Role.LEAST_CAPITAL, [each.figures.capital_cost for each in candidates]),
    ):
        index = costs.index(min(costs))
        candidates[index] = replace(candidates[index], role=candidates[index].role | role)
    return sorted(candidates, key=lambda candidate: candidate.figures.pipe_cost)


def _energy_candidates(segments: Segments, known: list[Candidate], progress: Progress) -> list[Candidate]:
    """Those designs of the sweep that add to the front of capital against energy."""
    plans = swept_plans(segments, progress)
    plans = [plan for plan in plans if not (segments.basis.is_full and wastes_head(segments, plan))]
    found = [
        Candidate(figures_of(segments, plan), Role.NONE, segments, partial(plans.__getitem__, index), True)
        for index, plan in enumerate(plans)
    ]
    points = [(each.figures.capital_cost, each.figures.energy_kwh_yr) for each in [*known, *found]]
    return [found[index - len(known)] for index in pareto.front(points) if index >= len(known)]


def _front_candidates(segments: Segments, search: Search, progress: Progress) -> list[Candidate]:
    pipes, points = _front(segments, search, progress.part(0, 0.7))
    if not len(points):
        progress.warn(
            tr(
                "Route {route} has a design of least life-cycle cost but no front, since it works only if "
                "the pipe changes within a leg.",
                route=segments.alignment.route,
            )
        )
        return []
    knee = pareto.knee(points)
    most = (
        _MOST_OF_A_TREE
        if segments.basis.is_full and len(segments.parents) > _FEW_LEGS
        else pareto.MOST_DESIGNS
    )
    kept = pareto.thinned(points, most, keep=[knee])
    candidates: dict[int, Candidate] = {}
    for count, (index, rows) in enumerate(zip(kept.tolist(), pipes(kept))):
        if count % 16 == 0:
            progress.update(0.7 + 0.3 * count / len(kept))
        plan = completed(segments, rows)
        if not (segments.basis.is_full and wastes_head(segments, plan)):
            candidates[index] = Candidate(
                figures_of(segments, plan), Role.NONE, segments, packed(segments, rows, plan)
            )
    if candidates:
        built = list(candidates)
        knee = knee if knee in candidates else built[pareto.knee(points[built])]
        for index, role in ((built[0], Role.CHEAPEST), (knee, Role.BALANCED), (built[-1], Role.LEAST_LOSS)):
            candidates[index] = replace(candidates[index], role=candidates[index].role | role)
    return list(candidates.values())


def _front(
    segments: Segments, search: Search, progress: Progress
) -> tuple[Callable[[np.ndarray], np.ndarray], np.ndarray]:
    """What gives the catalogue rows of some of the front's designs, and the cost and loss of all."""
    legs = leg_choices(segments)
    if segments.basis.max_pump_head > 0 and all(len(leg.rows) for leg in legs):
        choices, points = _summed_front(legs, search, progress)
        return lambda kept: catalogue_rows(legs, choices[kept]), points
    if search.method is not Method.EXACT:
        progress.warn(
            tr(
                "The legs of route {route} share their head, so its front is found by merging and not by "
                "evolution.",
                route=segments.alignment.route,
            )
        )
    rows, points = coupled_front(segments, legs, progress)
    return rows.__getitem__, points


def _summed_front(
    legs: list[LegChoices], search: Search, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    if search.method is Method.EXACT:
        return exact_front(legs, progress)
    evolve = evolution.mopso if search.method is Method.MOPSO else evolution.nsga2
    found = evolve(
        choice_problem(legs),
        seed=search.seed,
        population=search.population,
        generations=search.generations,
        progress=progress,
    )
    return found.choices, found.objectives
