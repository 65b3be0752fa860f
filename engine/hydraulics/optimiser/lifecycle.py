"""The least life-cycle cost of a main, by dynamic programming from its ends up to its source."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from ...messages import tr
from ...progress import Progress
from .labels_kernel import (
    CEILING,
    CHOICE,
    LENGTH,
    LIFT_PRICE,
    LOW,
    PARENT,
    RATIO,
    STATION_PRICE,
    TANK_PRICE,
    TOP,
    WIDTH,
    joined,
    undominated,
)
from .lifecycle_kernel import CANDIDATE, SHUTOFF_STEPS, extended, extended_exactly, with_works
from .plan import Plan, figures_of, heads_of
from .segments import Segments

_NOTHING_DOWNSTREAM = np.array([[-np.inf, np.inf, 0.0, 0.0, 0.0, 0.0]])
_RETRY = 4
_REFINEMENT = 8
_NARROWED_STEPS = 5


@dataclass(frozen=True)
class DeadEnd:
    """The segment from whose site nothing downstream could be served."""

    segment: int


def best_plan(segments: Segments, progress: Progress) -> Plan | DeadEnd:
    """Search on the basis's head step, and then on a finer one close to the result."""
    step = segments.basis.head_step
    plan = cheapest_plan(segments, step, progress.part(0, 0.9))
    if isinstance(plan, DeadEnd):
        # Thinning may have dropped the only way through.
        plan = any_plan(segments, progress.quiet())
        if isinstance(plan, DeadEnd):
            return plan
        step /= _RETRY
        retried = cheapest_plan(segments, step, progress.quiet())
        if isinstance(retried, Plan):
            plan = retried
        else:
            progress.warn(
                tr(
                    "Route {route} is feasible only by less than the head step, so its design may not be "
                    "the cheapest. Try a smaller head step.",
                    route=segments.alignment.route,
                )
            )
    finer = cheapest_plan(_narrowed(segments, plan, step), step / _REFINEMENT, progress.part(0.9, 1))
    if isinstance(finer, DeadEnd):
        return plan
    return min(plan, finer, key=lambda each: figures_of(segments, each).lifecycle_cost)


def any_plan(segments: Segments, progress: Progress) -> Plan | DeadEnd:
    """A feasible plan if there is one at all. Without prices few labels remain, so none is thinned."""
    table = segments.table.copy()
    table[:, LIFT_PRICE : TANK_PRICE + 1] = 0
    return cheapest_plan(replace(segments, table=table, costs=np.zeros_like(segments.costs)), 0, progress)


def _narrowed(segments: Segments, plan: Plan, step: float) -> Segments:
    """Tighter limits, which `plan` meets and which leave few labels."""
    heads, table = heads_of(segments, plan), segments.table.copy()
    table[:, TOP] = np.minimum(table[:, TOP], heads.leaving + _NARROWED_STEPS * step)
    table[:, CEILING] = np.minimum(table[:, CEILING], heads.shutoff + 2 * SHUTOFF_STEPS * step)
    needs = np.maximum(segments.needs, heads.leaving[:, None] - _NARROWED_STEPS * step)
    return replace(segments, table=table, needs=needs)


def cheapest_plan(segments: Segments, step: float, progress: Progress) -> Plan | DeadEnd:
    """Labels are thinned on a grid of `step` metres. With 0 the result is exact, and only small mains end."""
    arriving: dict[int, np.ndarray] = {}
    moves: dict[int, tuple[np.ndarray, bool]] = {}
    joins: dict[int, np.ndarray] = {}
    for leg in reversed(range(len(segments.parents))):
        labels, parent = arriving.pop(leg, _NOTHING_DOWNSTREAM), int(segments.parents[leg])
        candidates, own = _candidates(segments, leg), segments.of(leg)
        for index in reversed(own):
            if len(moves) % 16 == 0:
                progress.update(len(moves) / len(segments.table))
            segment, pipes = segments.table[index], candidates[index - own[0]]
            labels = (
                extended(labels, segment, pipes, step) if step else extended_exactly(labels, segment, pipes)
            )
            labels, built = with_works(labels, segment, parent < 0 and index == own[0])
            if not len(labels):
                return DeadEnd(index)
            moves[index] = labels[:, PARENT:].astype(np.int32), built
        if parent in arriving and parent >= 0:
            progress.check()
            labels = _joined(arriving[parent], labels, segments.table[segments.of(parent)[-1]], step)
            if not len(labels):
                return DeadEnd(own[0])
            joins[leg] = labels[:, PARENT:].astype(np.int32)
        arriving[parent] = labels
    return _traced(segments, moves, joins)


def _candidates(segments: Segments, leg: int) -> np.ndarray:
    """For each segment of the leg: the pipes that no other outdoes, by loss and then by rating."""
    rows, own = np.flatnonzero(segments.allowed[leg]), slice(*segments.bounds[leg : leg + 2])
    slopes, ratings = segments.slopes[leg], segments.ratings
    merits = np.column_stack([segments.costs[own].sum(axis=0), slopes, -ratings])
    rows = rows[np.lexsort(merits[rows].T[::-1])]
    rows = rows[~np.tril(np.all(merits[None, rows] <= merits[rows, None], axis=2), -1).any(axis=1)]
    rows, table = rows[np.lexsort((ratings[rows], slopes[rows]))], segments.table[own]
    found = np.empty((len(table), len(rows)), CANDIDATE)
    found["loss"], found["cost"] = table[:, [LENGTH]] * slopes[rows], segments.costs[own, rows]
    found["rated"] = np.minimum(table[:, [LOW]] + ratings[rows], table[:, [CEILING]])
    found["need"], found["row"] = segments.needs[own, rows], rows
    return found


def _joined(first: np.ndarray, second: np.ndarray, feeding: np.ndarray, step: float) -> np.ndarray:
    pairs = joined(first, second)
    if not step or not len(pairs):
        return undominated(pairs)
    junction = np.zeros_like(feeding)
    junction[[STATION_PRICE, TOP, CEILING]] = feeding[[STATION_PRICE, TOP, CEILING]]
    junction[RATIO] = 1
    no_pipe = np.zeros(1, CANDIDATE)
    no_pipe["rated"], no_pipe["need"] = feeding[CEILING], -np.inf
    labels = extended(pairs, junction, no_pipe, step)
    labels[:, PARENT:WIDTH] = pairs[labels[:, PARENT].astype(int), PARENT : CHOICE + 1]
    return labels


def _traced(
    segments: Segments, moves: dict[int, tuple[np.ndarray, bool]], joins: dict[int, np.ndarray]
) -> Plan:
    pipes = np.empty(len(segments.table), dtype=np.int64)
    works = np.empty(len(segments.table), dtype=bool)
    leaving = {-1: 0}
    for leg, parent in enumerate(segments.parents.tolist()):
        row = leaving[parent]
        if leg in joins:
            leaving[parent], row = joins[leg][row]
        for index in segments.of(leg):
            links, built = moves[index]
            works[index] = built and row == 0
            row, pipes[index] = links[row]
        leaving[leg] = row
    return Plan(pipes, works)
