"""Every search of a study in turn, within its share of the time."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import TYPE_CHECKING

import numpy as np

from ..progress import Progress
from .effort import OVERBOOKED, WORK, Job, claims_of, efforts_of
from .impacts import Goal, Measure, goal_of
from .objectives import OBJECTIVES, WEIGHTED, WEIGHTED_AMONG_TIES
from .placement import Method, Placement, place, value_of

if TYPE_CHECKING:
    from .study import SensorStudy

_FOR_TIES = 2  # s of work, at least


def solve(study: SensorStudy, consumed: float, progress: Progress) -> None:
    """Fills the study's `placements` and `unaided`. `consumed` is all the water that is drawn (m³)."""
    request, found, seconds = study.request, study.placements, study.request.seconds
    claims = claims_of(request, max(study.events), len(study.sites))
    efforts, sizes = efforts_of(claims, seconds), sorted({job.size for job in claims})
    factors, harm = _factors(study, consumed), lru_cache(1)(study.harm)
    for (name, entries), step in progress.each(list(dict.fromkeys(job[:2] for job in claims))):
        if name == WEIGHTED:
            goal = _weighted_goal(study, factors, step)
        else:
            measure, kind = OBJECTIVES[name]
            goal = goal_of([(harm(entries, measure), kind, 1.0)], len(study.sites), request.tail)
        layout = np.empty(0, np.int64)
        study.unaided[name, entries] = value = value_of(goal, layout)
        if not request.max_sensors:
            found[name, entries, 0] = Placement(layout[None], value, value, Method.ENUMERATION, True)
            continue
        for size, part in step.each(sizes):
            job = Job(name, entries, size)
            parts = [found[(*key, size)] for key in factors] if name == WEIGHTED else []
            if parts:
                found[WEIGHTED_AMONG_TIES, entries, size] = tied = _among_ties(
                    goal, parts, efforts[job], part
                )
            claim = OVERBOOKED * claims.pop(job)
            allowed = seconds * claim / (claim + sum(claims.values()))
            placement = place(goal, size, layout, request.max_ties, allowed, part, parts, effort=efforts[job])
            if parts and tied.value < placement.value * (1 - 1e-9):
                placement = replace(placement, layouts=tied.layouts, value=tied.value, has_all_ties=False)
            found[name, entries, size], layout = placement, placement.layouts[0]
            seconds -= placement.seconds


def _factors(study: SensorStudy, consumed: float) -> dict[tuple[str, int], float]:
    """Of each objective and number of entries in FO."""
    by_entries = study.request.entry_weights
    wholes = {
        Measure.JUNCTIONS: len(study.shares),
        Measure.VOLUME: consumed,
        Measure.DEMAND: 100,
        Measure.PEOPLE: study.people.sum() or 1,
    }
    return {
        (name, entries): 100
        * weight
        * by_entries[min(entries, len(by_entries)) - 1]
        / wholes[OBJECTIVES[name][0]]
        for name, weight in study.request.weights.items()
        for entries in study.events
    }


def _weighted_goal(study: SensorStudy, factors: Mapping[tuple[str, int], float], progress: Progress) -> Goal:
    needed = list({(OBJECTIVES[name][0], entries) for name, entries in factors})
    harms = {
        (measure, entries): study.harm(entries, measure)
        for (measure, entries), _ in progress.quiet().each(needed)
    }
    terms = [
        (harms[OBJECTIVES[name][0], entries], OBJECTIVES[name][1], factor)
        for (name, entries), factor in factors.items()
    ]
    return goal_of(terms, len(study.sites), study.request.tail)


def _among_ties(goal: Goal, optima: Sequence[Placement], effort: float, progress: Progress) -> Placement:
    """The published choice: the least FO of the layouts that are best in some one objective.

    Where the `effort` does not suffice for all, the first of each objective are compared.
    """
    layouts = np.unique(np.vstack([each.layouts for each in optima]), axis=0)
    is_whole = all(each.has_all_ties for each in optima)
    work = 3 * len(goal.otherwise) + layouts.shape[1] * len(goal.values) / (len(goal.site_bounds) - 1)
    if len(layouts) > (most := int(max(effort / 4, _FOR_TIES) * WORK / work)):
        firsts = [each.layouts[: most // len(optima) + 1] for each in optima]
        layouts, is_whole = np.unique(np.vstack(firsts), axis=0), False
    values = np.array([value_of(goal, layout) for layout, _ in progress.quiet().each(list(layouts))])
    method = max((each.method for each in optima), key=list(Method).index)
    return Placement(
        layouts[values <= values.min() * (1 + 1e-9)],
        values.min(),
        values.min() if is_whole else np.nan,
        method,
        is_whole,
    )
