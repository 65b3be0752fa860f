"""The least life-cycle cost of a main, by dynamic programming from its ends up to its source."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ...messages import tr
from ...progress import Progress
from .cuttings import Way, around, crests_of, ways_of
from .label_search import cheapest_plan
from .labels_kernel import CEILING, LIFT_PRICE, TOP, VALVE_PRICE
from .leg_search import DeadEnd
from .lifecycle_kernel import SHUTOFF_STEPS
from .plan import cost_of, heads_of
from .plan_kernel import Plan
from .segments import Segments, cut
from .tidying import tidied
from .trails import Found

_RETRY = 4
_REFINEMENT = 8
_NARROWED_STEPS = 5
_MOST_SLIDES = 50  # further sites about a change
_TUNNELS, _ROUGH_TUNNELS, _TUNNEL_ROUNDS = 5, 2, 2


def best_plan(
    segments: Segments, progress: Progress, is_rough: bool = False
) -> tuple[Segments, Plan] | DeadEnd:
    """Search on the basis's head step, and then on a finer one close to the result.

    Returns the segments with the cuts that were chosen. A rough search tries only the `rough_ways`.
    """
    step, crests = segments.basis.head_step, [] if is_rough else crests_of(segments, _TUNNELS)
    ways = rough_ways(segments) if is_rough else ways_of(segments, crests)
    found = cheapest_plan(segments, step, progress.part(0, 0.9), ways)
    if isinstance(found, DeadEnd):
        # Thinning may have dropped the only way through.
        found = any_plan(segments, progress.quiet(), ways)
        if isinstance(found, DeadEnd):
            return found
        step /= _RETRY
        retried = cheapest_plan(segments, step, progress.quiet(), ways)
        if isinstance(retried, Found):
            found = retried
        else:
            progress.warn(
                tr(
                    "Route {route} is feasible only by less than the head step, so its design may not be "
                    "the cheapest. Try a smaller head step.",
                    route=segments.alignment.route,
                )
            )
    for _ in range(0 if is_rough else _TUNNEL_ROUNDS):
        if crests := around(crests, found.cuts, segments):
            other = cheapest_plan(segments, step, progress.quiet(), ways_of(segments, crests))
            found = other if isinstance(other, Found) and other.cost < found.cost else found
    if found.cuts:
        segments = cut(segments.alignment, segments.basis, found.cuts)
    finer = cheapest_plan(_narrowed(segments, found.plan, step), step / _REFINEMENT, progress.part(0.9, 1))
    plans = [found.plan] if isinstance(finer, DeadEnd) else [found.plan, finer.plan]
    return segments, min(plans, key=lambda each: cost_of(segments, each))


def rough_ways(segments: Segments) -> list[Way]:
    """No shallow cut, and few tunnels."""
    crests = crests_of(segments, _ROUGH_TUNNELS)
    return ways_of(segments, [crest._replace(depths=crest.depths[1:]) for crest in crests])


def any_plan(segments: Segments, progress: Progress, ways: Sequence[Way] = ()) -> Found | DeadEnd:
    """A feasible plan if there is one at all. Without prices few labels remain, so none is thinned."""

    def free(table: np.ndarray) -> np.ndarray:
        prices = table[:, LIFT_PRICE : VALVE_PRICE + 1]
        return np.hstack([table[:, :LIFT_PRICE], np.where(np.isinf(prices), np.inf, 0.0), table[:, TOP:]])

    ways = [way._replace(table=free(way.table), costs=np.zeros_like(way.costs)) for way in ways]
    unpriced = replace(segments, table=free(segments.table), costs=np.zeros_like(segments.costs))
    found = cheapest_plan(unpriced, 0, progress, ways)
    return found if isinstance(found, DeadEnd) else found._replace(cost=np.inf)


def _narrowed(segments: Segments, plan: Plan, step: float) -> Segments:
    """Tighter limits, which `plan` meets and which leave few labels."""
    heads, table = heads_of(segments, plan), segments.table.copy()
    table[:, TOP] = np.minimum(table[:, TOP], heads.leaving + _NARROWED_STEPS * step)
    table[:, CEILING] = np.minimum(table[:, CEILING], heads.shutoff + 2 * SHUTOFF_STEPS * step)
    needs = np.maximum(segments.pipes.needs, heads.leaving[:, None] - _NARROWED_STEPS * step)
    return replace(segments, table=table, pipes=segments.pipes._replace(needs=needs))


def with_changes_slid(segments: Segments, plan: Plan, progress: Progress) -> tuple[Segments, Plan]:
    """Search again, close to `plan`, with every sample beside its changes of pipe as a site."""
    for step in segments.basis.head_step / np.array([1, 2, 4]):
        changes, legs = np.flatnonzero(np.diff(plan.pipes)) + 1, []
        for index, leg in enumerate(segments.alignment.legs):
            sites = {*leg.further_sites}
            for at in changes[(segments.leg[changes] == index) & (segments.sites.starts[changes] > 0)]:
                first, end = np.searchsorted(
                    leg.chainage, [segments.sites.starts[at - 1], segments.sites.ends[at]]
                )
                sites.update(range(first, end, 1 + (end - first) // _MOST_SLIDES))
            legs.append(replace(leg, further_sites=tuple(sorted(map(int, sites)))))
        finer = cut(replace(segments.alignment, legs=tuple(legs)), segments.basis)
        old, new = (
            each.sites.starts + each.leg * 2 * segments.alignment.length for each in (segments, finer)
        )
        within = np.searchsorted(old, new, "right") - 1
        segments, plan = (
            finer,
            Plan(plan.pipes[within], plan.works[within] * (old[within] == new), plan.asks[within]),
        )
        found = cheapest_plan(_narrowed(segments, plan, step), step / _REFINEMENT, progress)
        if isinstance(found, Found):
            plan = min(plan, tidied(segments, found.plan), key=partial(cost_of, segments))
    return segments, plan
