"""Label setting up one leg, with the cuts and tunnels of its hills."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ..trench.formation import Cut
from .crossing_kernel import crossed
from .cuttings import Way
from .labels_kernel import CEILING, LENGTH
from .lifecycle_kernel import CANDIDATE
from .segments import Segments
from .trails import Crossing, Labels, Trail, merged

_NEGLIGIBLE = 0.02  # of a head step, lost along the whole main
_LONGEST_CROSSING = 32  # segments, between checks for cancelling


@dataclass(frozen=True)
class DeadEnd:
    """The segment from whose site nothing downstream could be served."""

    segment: int


def up_leg(
    labels: Labels, segments: Segments, leg: int, step: float, ways: Sequence[Way], progress: Progress
) -> Labels | DeadEnd:
    """The labels of each way go their own way over it, and join the others at its upstream end.

    A way leaves from labels that have taken no other way of its hill, since those all overlap it.
    """
    own, columns = segments.of(leg), _columns(segments, leg, step)
    # Pipes of one class are rated a little apart, by their depth. A coarse search need not tell them apart.
    is_coarse = segments.basis.is_full and step > segments.basis.head_step / 2
    classes = segments.by_column("rating") if is_coarse else None
    existing = own.start + np.flatnonzero(segments.sites.is_existing[own.start : own.stop])
    stops = {*own[::_LONGEST_CROSSING], *existing.tolist(), *(existing + 1).tolist()}
    dead_end = own.stop

    def over(labels: Labels, way: Way, first: int, end: int) -> Labels:
        nonlocal dead_end
        starts = [first, *sorted(at for at in stops if first < at < end)]
        for start, stop in reversed(list(zip(starts, [*starts[1:], end]))):
            if not len(columns[start - own.start]):
                labels, dead_end = labels._replace(values=labels.values[:0]), min(dead_end, stop - 1)
            if len(labels.values):
                progress.update((own.stop - (stop if way is plain else end)) / len(own))
                rows, at_source = slice(start - way.first, stop - way.first), start == source
                pipes = _candidates(way, rows, columns[start - own.start], classes)
                values, steps, last = crossed(labels.values, way.table[rows], pipes, float(step), at_source)
                labels = Labels(values, Trail(Crossing(start, steps, labels.trail)))
                dead_end = min(dead_end, start + last) if last >= 0 else dead_end
        return labels

    source = own.start if segments.parents[leg] < 0 else -1
    plain = Way(Cut(leg, 0, 0, np.inf), 0, segments.table, segments.pipes, segments.costs)
    ends = sorted({own.start, own.stop, *(way.first for way in ways), *(way.end for way in ways)})
    waiting: dict[int, list[tuple[Labels, Cut | None]]] = {}
    for first, end in reversed(list(zip(ends, ends[1:]))):
        for way in (way for way in ways if way.end == end):
            waiting.setdefault(way.first, []).append((over(labels, way, way.first, end), way.cut))
        labels = over(labels, plain, first, end)
        if first in waiting:
            labels = merged(*zip((labels, None), *waiting.pop(first)))
    return labels if len(labels.values) else DeadEnd(dead_end)


def _columns(segments: Segments, leg: int, step: float) -> list[np.ndarray]:
    """For each segment of the leg: the pipes that no other outdoes, by loss and then by rating."""
    own, pipes = np.array(segments.of(leg)), segments.pipes
    is_existing, ratings = segments.sites.is_existing[own], segments.by_column("rating")
    least_slope = _NEGLIGIBLE * step * segments.basis.is_full / segments.length

    def best(group: np.ndarray, strength: np.ndarray) -> np.ndarray:
        rows, losses = np.flatnonzero(pipes.fits[group[0]]), pipes.losses[group[0]]
        felt = np.maximum(losses, least_slope * segments.table[group[0], LENGTH])
        merits = np.column_stack([segments.costs[group].sum(axis=0), felt, -strength])
        rows = rows[np.lexsort(merits[rows].T[::-1])]
        _, felt, weakness = merits[rows].T
        rows = rows[~np.tril((felt <= felt[:, None]) & (weakness <= weakness[:, None]), -1).any(axis=1)]
        return rows[np.lexsort((strength[rows], losses[rows]))]

    new = own[:0] if is_existing.all() else best(own[~is_existing], ratings)
    return [
        best(own[[at]], pipes.rated[own[at]]) if is_old else new
        for at, is_old in enumerate(is_existing.tolist())
    ]


def _candidates(way: Way, own: slice, columns: np.ndarray, classes: np.ndarray | None) -> np.ndarray:
    pipes, costs = way.pipes, way.costs[own, columns]
    rated = np.minimum(pipes.rated[own, columns], way.table[own, CEILING, None])
    if classes is not None:
        is_alike = classes[columns, None] == classes[columns]
        rated = np.where(is_alike, rated[:, None], np.inf).min(axis=2, initial=np.inf)
    found = np.empty(costs.shape, CANDIDATE)
    found["loss"], found["cost"], found["rated"] = pipes.losses[own, columns], costs, rated
    found["need"], found["row"] = pipes.needs[own, columns], columns
    return found
