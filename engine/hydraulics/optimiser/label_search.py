"""One pass of label setting over a main, and the way back from its cheapest label to a plan."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..trench.formation import Cut
from .cuttings import Way
from .labels_kernel import (
    CEILING,
    CHOICE,
    COST,
    HEAD,
    LENGTH,
    PARENT,
    RATIO,
    STATION_PRICE,
    TOP,
    WIDTH,
    joined,
    undominated,
)
from .leg_tables import Pipes
from .lifecycle_kernel import CANDIDATE, extended, extended_exactly
from .plan_kernel import Plan
from .segments import Segments
from .works_kernel import with_works

_NOTHING_DOWNSTREAM = np.array([[-np.inf, np.inf, 0.0, 0.0, 0.0, 0.0]])
_NEGLIGIBLE = 0.02  # of a head step, lost along the whole main


@dataclass(frozen=True)
class DeadEnd:
    """The segment from whose site nothing downstream could be served."""

    segment: int


class Found(NamedTuple):
    plan: Plan
    cuts: tuple[Cut, ...]
    cost: float


class _Move(NamedTuple):
    """Over a segment: each label's PARENT and CHOICE, and the works that the first have."""

    segment: int
    links: np.ndarray
    kinds: np.ndarray
    asks: np.ndarray
    before: _Trail


class _Merge(NamedTuple):
    """Labels from each of the `trails`, one after the other, with the `cuts` on them; `firsts` are their
    rows.
    """

    trails: Sequence[_Trail]
    cuts: Sequence[Cut | None]
    firsts: np.ndarray


class _Join(NamedTuple):
    trails: tuple[_Trail, _Trail]
    links: np.ndarray


class _Trail(NamedTuple):
    """How some labels were made."""

    last: _Move | _Merge | _Join | None


class _Labels(NamedTuple):
    values: np.ndarray
    trail: _Trail


def cheapest_plan(
    segments: Segments, step: float, progress: Progress, ways: Sequence[Way] = ()
) -> Found | DeadEnd:
    """Labels are thinned on a grid of `step` metres. With 0 the result is exact, and only small mains end."""
    arriving: dict[int, _Labels] = {}
    at_source = []
    for leg in reversed(range(len(segments.parents))):
        labels, parent = (
            arriving.pop(leg, _Labels(_NOTHING_DOWNSTREAM, _Trail(None))),
            int(segments.parents[leg]),
        )
        found = _up_leg(labels, segments, leg, step, [way for way in ways if way.cut.leg == leg], progress)
        if isinstance(found, DeadEnd):
            return found
        if parent < 0:
            at_source.append(found)
        elif parent not in arriving:
            arriving[parent] = found
        else:
            progress.check()
            pairs = _joined(
                arriving[parent].values, found.values, segments.table[segments.of(parent)[-1]], step
            )
            if not len(pairs):
                return DeadEnd(segments.of(leg)[0])
            join = _Join((arriving[parent].trail, found.trail), pairs[:, PARENT:].astype(np.int32))
            arriving[parent] = _Labels(pairs, _Trail(join))
    return _traced(at_source, len(segments.table))


def _up_leg(
    labels: _Labels, segments: Segments, leg: int, step: float, ways: Sequence[Way], progress: Progress
) -> _Labels | DeadEnd:
    """The labels of each way go their own way over it, and join the others at its upstream end.

    A way leaves from labels that have taken no other way of its hill, since those all overlap it.
    """
    own, columns = segments.of(leg), _columns(segments, leg, step)
    part = slice(own.start, own.stop)
    # Pipes of one class are rated a little apart, by their depth. A coarse search need not tell them apart.
    is_coarse = segments.basis.is_full and step > segments.basis.head_step / 2
    classes = segments.by_column("rating") if is_coarse else None
    tables = Pipes(*(each[part] for each in segments.pipes))
    plain = _candidates(tables, segments.costs[part], segments.table[part], columns, classes)
    source = own.start if segments.parents[leg] < 0 else -1
    waiting: dict[int, list[tuple[_Labels, Cut | None]]] = {}
    for index in reversed(own):
        if index % 16 == 0:
            progress.update(1 - index / len(segments.table))
        for way in (way for way in ways if way.first + len(way.table) - 1 == index):
            aside, offset = labels, way.first - own.start
            pipes = _candidates(
                way.pipes, way.costs, way.table, columns[offset : offset + len(way.table)], classes
            )
            for at in reversed(range(len(way.table))):
                aside = _moved(
                    aside, way.first + at, way.table[at], pipes[at], step, way.first + at == source
                )
            waiting.setdefault(way.first, []).append((aside, way.cut))
        labels = _moved(labels, index, segments.table[index], plain[index - own.start], step, index == source)
        if index in waiting:
            parts, cuts = zip((labels, None), *waiting.pop(index))
            firsts = np.cumsum([0, *(len(each.values) for each in parts)])
            merge = _Merge([each.trail for each in parts], cuts, firsts)
            labels = _Labels(np.concatenate([each.values for each in parts]), _Trail(merge))
        if not len(labels.values) and not any(
            len(each.values) for some in waiting.values() for each, _ in some
        ):
            return DeadEnd(index)
    return labels


def _moved(
    labels: _Labels, index: int, segment: np.ndarray, pipes: np.ndarray, step: float, at_source: bool
) -> _Labels:
    if not len(labels.values):
        return labels
    values = (
        extended(labels.values, segment, pipes, step)
        if step
        else extended_exactly(labels.values, segment, pipes)
    )
    values, kinds = with_works(values, segment, at_source, step > 0)
    move = _Move(
        index, values[:, PARENT:].astype(np.int32), kinds, values[: len(kinds), HEAD].copy(), labels.trail
    )
    return _Labels(values, _Trail(move))


def _columns(segments: Segments, leg: int, step: float) -> list[np.ndarray]:
    """For each segment of the leg: the pipes that no other outdoes, by loss and then by rating."""
    own, pipes = np.array(segments.of(leg)), segments.pipes
    is_existing, ratings = segments.sites.is_existing[own], segments.by_column("rating")
    least_slope = _NEGLIGIBLE * step * segments.basis.is_full / segments.alignment.length

    def best(group: np.ndarray, strength: np.ndarray) -> np.ndarray:
        rows, losses = np.flatnonzero(pipes.fits[group[0]]), pipes.losses[group[0]]
        felt = np.maximum(losses, least_slope * segments.table[group[0], LENGTH])
        merits = np.column_stack([segments.costs[group].sum(axis=0), felt, -strength])
        rows = rows[np.lexsort(merits[rows].T[::-1])]
        rows = rows[~np.tril(np.all(merits[None, rows] <= merits[rows, None], axis=2), -1).any(axis=1)]
        return rows[np.lexsort((strength[rows], losses[rows]))]

    new = own[:0] if is_existing.all() else best(own[~is_existing], ratings)
    return [
        best(own[[at]], pipes.rated[own[at]]) if is_old else new
        for at, is_old in enumerate(is_existing.tolist())
    ]


def _candidates(
    pipes: Pipes, costs: np.ndarray, table: np.ndarray, columns: list[np.ndarray], classes: np.ndarray | None
) -> list[np.ndarray]:
    blocks = {}
    for rows in {id(each): each for each in columns}.values():
        found = blocks[id(rows)] = np.empty((len(table), len(rows)), CANDIDATE)
        found["loss"], found["cost"] = pipes.losses[:, rows], costs[:, rows]
        found["rated"] = np.minimum(pipes.rated[:, rows], table[:, [CEILING]])
        for alike in () if classes is None else np.unique(classes[rows])[:, None] == classes[rows]:
            found["rated"][:, alike] = found["rated"][:, alike].min(axis=1, keepdims=True)
        found["need"], found["row"] = pipes.needs[:, rows], rows
    return [blocks[id(rows)][at] for at, rows in enumerate(columns)]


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


def _traced(at_source: Sequence[_Labels], count: int) -> Found:
    plan, cuts = Plan(np.empty(count, np.int64), np.zeros(count, np.int8), np.zeros(count)), []
    pending = [(labels.trail, int(labels.values[:, COST].argmin())) for labels in at_source]
    while pending:
        (last,), row = pending.pop()
        if isinstance(last, _Move):
            if row < len(last.kinds):
                plan.works[last.segment], plan.asks[last.segment] = last.kinds[row], last.asks[row]
            row, plan.pipes[last.segment] = last.links[row]
            pending.append((last.before, row))
        elif isinstance(last, _Join):
            pending += zip(last.trails, last.links[row])
        elif last is not None:
            part = int(np.searchsorted(last.firsts, row, "right")) - 1
            pending.append((last.trails[part], row - last.firsts[part]))
            cuts.append(last.cuts[part])
    cost = sum(float(labels.values[:, COST].min()) for labels in at_source)
    return Found(plan, tuple(sorted(filter(None, cuts))), cost)
