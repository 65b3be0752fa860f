"""The front of pipe cost against head loss, for a main with one catalogue row to a leg."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Callable

import numpy as np

from ... import pareto
from ...evolution import ChoiceProblem
from ...messages import tr
from ...progress import Progress
from .front_kernel import can_serve, cheapest_works, summed_front
from .labels_kernel import LEVEL
from .plan_kernel import Plan
from .segments import Segments
from .tidying import keeping_head

_MOST_SUMS, _THINNED_SUMS = 200_000, 8000


@dataclass(frozen=True, eq=False)
class LegChoices:
    """The catalogue `rows` worth laying along a whole leg, with the cost and loss of each, cheapest first."""

    rows: np.ndarray
    points: np.ndarray


def leg_choices(segments: Segments) -> list[LegChoices]:
    """A pipe may be chosen if stations and tanks can make it serve its leg from an open level at the start.

    Works at the start of a leg make it independent of the others, so any combination of choices is
    feasible. Of the classes of one bore, only the cheapest that can serve is worth choosing.
    """
    choices = []
    levels = segments.table[segments.bounds[:-1], LEVEL]
    ratings, main = segments.by_column("rating"), segments.main
    for leg in range(len(segments.parents)):
        own = slice(segments.bounds[leg], segments.bounds[leg + 1])
        onward = levels[segments.parents == leg].max(initial=-np.inf)
        allowed = np.flatnonzero(segments.pipes.fits[own].all(axis=0))
        rows = allowed[[can_serve(main, leg, pipe, onward) for pipe in allowed]]
        rows = rows[np.argsort(-ratings[rows], kind="stable")]
        points = np.column_stack(
            [each[own, rows].sum(axis=0) for each in (segments.pipes.pipe_costs, main.losses)]
        )
        best = pareto.front(points)
        choices.append(LegChoices(rows[best], points[best]))
    return choices


def exact_front(legs: list[LegChoices], progress: Progress) -> tuple[np.ndarray, np.ndarray]:
    """Every non-dominated design by rising cost: its choice for each leg, and its cost and loss.

    Both objectives are sums over legs, so a part of a non-dominated design is itself non-dominated.
    """
    points, origins, most = np.zeros((1, 2)), [], _MOST_SUMS
    for leg, _ in progress.each(legs):
        points, origin = summed_front(points, leg.points)
        if len(points) > most:
            progress.warn(
                tr(
                    "A front has more than {count} designs and was thinned while it was built, "
                    "so it is close to the exact front but may not be on it.",
                    count=_MOST_SUMS,
                )
            )
            kept, most = pareto.thinned(points, _THINNED_SUMS), 3 * _THINNED_SUMS
            points, origin = points[kept], origin[kept]
        origins.append(origin)
    choices = np.empty((len(legs), len(points)), dtype=np.int16)
    rows = np.arange(len(points), dtype=np.int32)
    for index in reversed(range(len(legs))):
        rows, choices[index] = np.divmod(origins[index][rows], len(legs[index].rows))
    return choices.T, points


def choice_problem(legs: list[LegChoices]) -> ChoiceProblem:
    """The problem that `exact_front` solves, for the evolutionary methods."""

    def evaluate(choices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        points = np.sum([leg.points[column] for leg, column in zip(legs, choices.T)], axis=0)
        return points, np.zeros(len(choices))

    return ChoiceProblem(np.array([len(leg.rows) for leg in legs]), evaluate)


def catalogue_rows(legs: list[LegChoices], choices: np.ndarray) -> np.ndarray:
    """For each design, the catalogue row of each leg."""
    return np.column_stack([leg.rows[column] for leg, column in zip(legs, choices.T)])


def completed(segments: Segments, rows: np.ndarray) -> Plan:
    """A catalogue row for each leg, with the stations and tanks of least life-cycle cost."""
    plan = Plan(rows[segments.leg], cheapest_works(segments.main, rows), np.zeros(len(segments.leg)))
    return keeping_head(segments, plan) if segments.basis.is_full else plan


def packed(segments: Segments, rows: np.ndarray, plan: Plan) -> Callable[[], Plan]:
    """Gives a `completed` plan again, and holds little memory meanwhile."""
    built = np.flatnonzero(plan.works)
    kinds, heads = plan.works[built], plan.asks[built]

    def unpacked() -> Plan:
        works, asks = np.zeros(len(segments.leg), np.int8), np.zeros(len(segments.leg))
        works[built], asks[built] = kinds, heads
        return Plan(rows[segments.leg], works, asks)

    return unpacked
