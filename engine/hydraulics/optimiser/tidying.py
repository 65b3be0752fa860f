"""Removing changes of diameter that save less than their fittings would cost."""

from __future__ import annotations

import numpy as np

from .labels_kernel import LENGTH, LOW, TOLERANCE
from .plan import Plan, figures_of, heads_of
from .segments import Segments

FITTING_LENGTH = 20.0  # a change of pipe is taken to be worth this many metres of it


def tidied(segments: Segments, plan: Plan) -> Plan:
    """`plan` with the larger pipes first in each run between works, or else in each pressure class of it."""
    shutoff, cost = heads_of(segments, plan).shutoff, figures_of(segments, plan).lifecycle_cost
    firsts = np.union1d(np.flatnonzero(plan.works), segments.bounds[:-1])
    for run in np.split(np.arange(len(plan.pipes)), firsts[1:]):
        ratings = segments.ratings[plan.pipes[run]]
        for group in [run, *(run[ratings == rating] for rating in np.unique(ratings))]:
            pipes = plan.pipes.copy()
            pipes[group] = _sorted_pipes(segments, group, plan.pipes[group], shutoff[group])
            spared = _changes(plan.pipes[run]) - _changes(pipes[run])
            if spared <= 0 or pipes.min() < 0:
                continue
            trial = Plan(pipes, plan.works)
            trial_cost = figures_of(segments, trial).lifecycle_cost
            if trial_cost - cost <= spared * FITTING_LENGTH * segments.prices[pipes[group]].mean():
                plan, cost = trial, trial_cost
    return plan


def _changes(pipes: np.ndarray) -> int:
    return int(np.count_nonzero(np.diff(pipes)))


def _sorted_pipes(
    segments: Segments, group: np.ndarray, pipes: np.ndarray, shutoff: np.ndarray
) -> np.ndarray:
    """The same sizes, largest first, each in the cheapest class rated for `shutoff`; -1 where none does.

    A size ends at the site after its length is laid. So no point loses head, and no pump must add more.
    """
    leg, lengths = segments.leg[group[0]], segments.table[group, LENGTH]
    slopes = segments.slopes[leg]
    order = np.argsort(slopes[pipes], kind="stable")
    laid = np.searchsorted(np.cumsum(lengths[order])[:-1], np.cumsum(lengths) - lengths + TOLERANCE)
    pressures = shutoff - segments.table[group, LOW] - TOLERANCE
    fits = (slopes == slopes[pipes[order[laid]], None]) & (segments.ratings >= pressures[:, None])
    prices = np.where(fits & segments.allowed[leg], segments.prices, np.inf)
    return np.where(np.isfinite(prices.min(axis=1)), prices.argmin(axis=1), -1)
