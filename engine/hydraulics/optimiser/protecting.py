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

FEW, _MOST = 3, 6  # designs that are simulated: on a route that could win, and while none can be protected


class Ranking:
    """The designs of a route, of which the cheapest are simulated while they could still win."""

    def __init__(self, candidates: Sequence[Candidate]) -> None:
        self._segments, self._simulated = candidates[0].segments, 0
        is_pumped = has_surge(self._segments)
        self._known = [each for each in candidates if not (is_pumped and each.figures.stations)]
        self._waiting = sorted(
            (each for each in candidates if is_pumped and each.figures.stations),
            key=lambda each: -each.figures.lifecycle_cost,
        )

    @property
    def least(self) -> float:
        """The life-cycle cost of the cheapest design that is known to be safe."""
        return min(
            (each.figures.lifecycle_cost for each in self._known if not each.is_unsafe), default=np.inf
        )

    @property
    def hope(self) -> float:
        """No design costs less, whatever its protection."""
        return min([self.least, *(each.figures.lifecycle_cost for each in self._waiting[-1:])])

    def simulate(self, count: int, progress: Progress) -> None:
        """Until `count` designs are simulated, and further while none is safe."""
        for _, part in progress.each(range(self._simulated, _MOST)):
            if (
                self.hope >= self.least
                or not self._waiting
                or (self._simulated >= count and self.least < np.inf)
            ):
                break
            self._known += _protected(self._waiting.pop(), part)
            self._simulated += 1

    def candidates(self) -> list[Candidate]:
        """Pumped ones that were not simulated get an allowance, which keeps them behind the winner. One that
        cannot be protected is dropped if another can.
        """
        known = [each for each in self._known if not each.is_unsafe] or self._known
        if not self._waiting:
            return known
        least = min(each.figures.lifecycle_cost for each in known)
        behind = (least - self._waiting[-1].figures.lifecycle_cost) / (1 + self._segments.upkeep.works)
        allowance = 1.001 * max(behind, *(each.figures.protection_cost for each in known))
        guessed = [
            replace(each, figures=with_protection(each.figures, allowance, self._segments), devices=None)
            for each in reversed(self._waiting)
        ]
        return [*known, *guessed]


def contenders(rankings: Sequence[Ranking], land_costs: Sequence[float], land_weight: float) -> list[Ranking]:
    """Those that could yet hold the cheapest design, or the best at the weight of land."""
    hopes, leasts = np.array([(each.hope, each.least) for each in rankings]).T
    if not 0 < leasts.min() < np.inf:
        return list(rankings)
    could_win = hopes <= leasts.min()
    if (land := np.array(land_costs)).min() > 0 and land_weight < 1:
        worth = land_weight / (1 - land_weight) * leasts.min() / land.min()
        could_win |= hopes + worth * land <= (leasts + worth * land).min()
    return [each for each, could in zip(rankings, could_win) if could]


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
