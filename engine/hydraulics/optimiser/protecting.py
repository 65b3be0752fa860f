"""Ranking the best few designs of a route with their protection from surge."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...progress import Progress
from ...surge.protection import Guard, guard_of
from ...surge.zones import Zone, zones_of
from ..design import Design
from ..option import Role
from .candidate import Candidate, has_surge, with_protection
from .leg_tables import depth_of, site_samples
from .plan import cost_of, figures_of, laid_design
from .plan_kernel import Plan
from .segments import Segments
from .tidying import tidied

_FEW, _MOST = 3, 6  # designs that are simulated: as a rule, and while none can be protected


def ranked_with_protection(candidates: Sequence[Candidate], progress: Progress) -> list[Candidate]:
    """The cheapest are simulated, while they could still win. The other pumped ones get an allowance, which
    keeps them behind the winner. One that cannot be protected is dropped if another can.
    """
    segments = candidates[0].segments
    if not has_surge(segments):
        return list(candidates)
    known = [each for each in candidates if not each.figures.stations]
    waiting = sorted(
        (each for each in candidates if each.figures.stations), key=lambda each: -each.figures.lifecycle_cost
    )

    def least() -> float:
        return min((each.figures.lifecycle_cost for each in known if not each.is_unsafe), default=np.inf)

    for count, part in progress.each(range(_MOST)):
        if (
            not waiting
            or waiting[-1].figures.lifecycle_cost >= least()
            or (count >= _FEW and least() < np.inf)
        ):
            break
        known += _protected(waiting.pop(), part)
    if least() < np.inf:
        known = [each for each in known if not each.is_unsafe]
    best = min(known, key=lambda each: each.figures.lifecycle_cost).figures
    behind = (
        (best.lifecycle_cost - waiting[-1].figures.lifecycle_cost) / (1 + segments.upkeep.works)
        if waiting
        else 0.0
    )
    allowance = 1.001 * max(behind, *(each.figures.protection_cost for each in known))
    guessed = [
        replace(each, figures=with_protection(each.figures, allowance, segments), devices=None)
        for each in reversed(waiting)
    ]
    return [*known, *guessed]


def _protected(candidate: Candidate, progress: Progress, may_strengthen: bool = True) -> Iterator[Candidate]:
    """The candidate with its devices, and one with stronger pipe if that would cost less."""
    segments, plan = candidate.segments, candidate.plan()
    design = laid_design(segments, plan)
    zones = zones_of(design, segments.basis)
    guards = [guard_of(zone, segments.basis, part) for zone, part in progress.part(0, 0.5).each(zones)]
    devices = tuple(each for guard in guards for each in guard.devices)
    figures = with_protection(candidate.figures, sum(each.cost for each in devices), segments)
    yield replace(
        candidate, figures=figures, devices=devices, is_unsafe=any(guard.excess for guard in guards)
    )
    stronger = plan
    for zone, guard in zip(zones, guards) if may_strengthen else ():
        trial = _strengthened(segments, stronger, design, zone, guard) if guard.spared else None
        if trial is not None and cost_of(segments, trial) - cost_of(segments, stronger) < guard.spared * (
            1 + segments.upkeep.works
        ):
            stronger = trial
    if stronger is not plan:
        other = Candidate(figures_of(segments, stronger), Role.NONE, segments, lambda: stronger)
        yield from _protected(other, progress.part(0.5, 1), may_strengthen=False)


def _strengthened(segments: Segments, plan: Plan, design: Design, zone: Zone, guard: Guard) -> Plan | None:
    """With pipes that bear the guard's heads: the next class of the same size, or else one that loses no
    more.
    """
    basis, fits, pipes = segments.basis, segments.pipes.fits.copy(), plan.pipes.copy()
    bearable = segments.by_column("surge_limit") - np.resize(
        [depth_of(pipe, basis) for pipe in basis.catalogue], fits.shape[1]
    )
    for run, heads in zip(zone, guard.heads):
        leg, own = segments.alignment.legs[run.leg], slice(run.first, run.first + len(heads))
        pressures = heads - (leg.ground - design.lays[run.leg].sunk)[own]
        edges = np.append(site_samples(leg, basis.site_spacing), len(leg.ground) - 1) - run.first
        for index, first, last in zip(segments.of(run.leg), edges, edges[1:]):
            if first >= 0 and last < len(heads) and not segments.sites.is_existing[index]:
                fits[index] &= bearable >= pressures[first : last + 1].max()
    weak = np.flatnonzero(~fits[np.arange(len(pipes)), pipes])
    outside, losses, trials = segments.by_column("outside"), segments.pipes.losses[weak], []
    for is_like in (
        outside == outside[pipes[weak], None],
        losses <= losses[np.arange(len(weak)), pipes[weak], None],
    ):
        costs = np.where(fits[weak] & is_like, segments.costs[weak], np.inf)
        if len(weak) and np.isfinite(costs.min(axis=1)).all():
            trials.append(plan._replace(pipes=pipes.copy()))
            trials[-1].pipes[weak] = costs.argmin(axis=1)
    limited = replace(segments, pipes=segments.pipes._replace(fits=fits))
    feasible = [tidied(limited, each) for each in trials if cost_of(segments, each) < np.inf]
    return min(feasible, key=lambda each: cost_of(segments, each), default=None)
