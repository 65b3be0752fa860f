"""Turning the search's plan into one that would be built: few changes of pipe, and no head thrown away."""

from __future__ import annotations

import numpy as np

from .labels_kernel import BOOSTING, LENGTH, LEVEL, NO_WORKS, OPEN, RAISED, REDUCING, TOLERANCE, VALVE_LOSS
from .plan import cost_of, heads_of
from .plan_kernel import Plan
from .runs_kernel import Runs, improve_runs, reaches_of
from .segments import Segments
from .works_kernel import LEAST_SUCTION

FITTING_LENGTH = 20.0  # a change of pipe is taken to be worth this many metres of it
_PENALTIES = (0.0, 0.1, 1.0, 1e4)  # for a metre that a run lacks, in the mean cost of a metre


def tidied(segments: Segments, plan: Plan) -> Plan:
    plan = _larger_first(segments, plan)
    if not segments.basis.is_full:
        return plan
    plan = keeping_head(segments, plan)
    plan, fits = plan._replace(pipes=plan.pipes.copy()), segments.pipes.fits.copy()
    fits[:, len(segments.basis.catalogue) :] = False
    reaches = reaches_of(segments.main, plan, segments.sites.is_existing)
    metre = cost_of(segments, plan) / segments.alignment.length + 1e-3
    for penalty in _PENALTIES:
        runs = Runs(reaches, fits, segments.prices.changes, segments.basis.rate("least run"), penalty * metre)
        improve_runs(segments.main, plan, runs)
    return plan


def keeping_head(segments: Segments, plan: Plan) -> Plan:
    """Where water falls into a sump only to be pumped, other works take the station's place if they cost
    less.
    """
    heads, levels = heads_of(segments, plan), segments.table[:, LEVEL]
    wasteful = (plan.works == OPEN) & (heads.lifts > 0) & (heads.reaching >= levels + LEAST_SUCTION)
    for index in np.flatnonzero(wasteful | (plan.works == BOOSTING)).tolist():
        reaching, trials = heads_of(segments, plan).reaching[index], [plan]
        others = [
            (NO_WORKS, 0.0),
            (RAISED, 0.0),
            (REDUCING, heads.required[index] + VALVE_LOSS),
            (REDUCING, reaching),
        ]
        for kind, asked in [*(others if reaching >= heads.required[index] else []), (BOOSTING, reaching)]:
            if asked <= reaching:
                works, asks = plan.works.copy(), plan.asks.copy()
                works[index], asks[index] = kind, asked
                trials.append(Plan(plan.pipes, works, asks))
        plan = min(trials, key=lambda each: cost_of(segments, each))
    return plan


def wastes_head(segments: Segments, plan: Plan) -> bool:
    """Whether water falls further into a sump than it is then lifted."""
    heads = heads_of(segments, plan)
    return bool(np.any((heads.lifts > 0) & (heads.reaching > heads.leaving)))


def _larger_first(segments: Segments, plan: Plan) -> Plan:
    """`plan` with the larger pipes first in each reach, or else in each pressure class of it."""
    shutoff, cost = heads_of(segments, plan).shutoff, cost_of(segments, plan)
    prices, classes = segments.by_column("price"), segments.by_column("rating")
    for first, end in reaches_of(segments.main, plan, segments.sites.is_existing).tolist():
        run, ratings = np.arange(first, end), classes[plan.pipes[first:end]]
        if not _changes(plan.pipes[run]):
            continue
        for group in [run, *(run[ratings == rating] for rating in np.unique(ratings))]:
            pipes = plan.pipes.copy()
            pipes[group] = _sorted_pipes(segments, group, plan.pipes[group], shutoff[group], prices)
            spared = _changes(plan.pipes[run]) - _changes(pipes[run])
            if spared <= 0 or pipes.min() < 0:
                continue
            trial = plan._replace(pipes=pipes)
            trial_cost = cost_of(segments, trial)
            if trial_cost - cost <= spared * FITTING_LENGTH * prices[pipes[group]].mean():
                plan, cost = trial, trial_cost
    return plan


def _changes(pipes: np.ndarray) -> int:
    return int(np.count_nonzero(np.diff(pipes)))


def _sorted_pipes(
    segments: Segments, group: np.ndarray, pipes: np.ndarray, shutoff: np.ndarray, prices: np.ndarray
) -> np.ndarray:
    """The same sizes, largest first, each in the cheapest class rated for `shutoff`; -1 where none does.

    A size ends at the site after its length is laid. So no point loses head, and no pump must add more.
    """
    lengths, losses = segments.table[group, LENGTH], segments.pipes.losses[group[0]]
    order = np.argsort(losses[pipes], kind="stable")
    laid = np.searchsorted(np.cumsum(lengths[order])[:-1], np.cumsum(lengths) - lengths + TOLERANCE)
    fits = (losses == losses[pipes[order[laid]], None]) & segments.pipes.fits[group]
    offers = np.where(fits & (segments.pipes.rated[group] >= shutoff[:, None] - TOLERANCE), prices, np.inf)
    return np.where(np.isfinite(offers.min(axis=1)), offers.argmin(axis=1), -1)
