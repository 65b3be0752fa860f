"""The front of pipe cost against head loss, for a main whose legs may need head from upstream."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ... import pareto
from ...messages import tr
from ...progress import Progress
from .coupled_kernel import LOSS, carried, easiest_rows, gridded_rows, paired, undominated_rows
from .front import LegChoices, catalogue_rows, exact_front
from .labels_kernel import COST, HEAD, SHUTOFF
from .segments import Segments

_LABELS_IN_ALL, _LABELS_A_LEG = 80_000, (800, 4000)
_MOST_PAIRS = 500_000
_HEAD_CELLS, _SHUTOFF_CELLS = 48, 8


class _Labels(NamedTuple):
    """`pipes` has each label's catalogue row for each leg, or -1 for a leg that it does not cover."""

    values: np.ndarray
    pipes: np.ndarray
    is_exact: bool = True


def coupled_front(
    segments: Segments, legs: list[LegChoices], progress: Progress, most: int | None = None
) -> tuple[np.ndarray, np.ndarray]:
    """The non-dominated designs by rising cost: the catalogue row of each leg, and the cost and loss.

    Labels are merged from the ends to the source, and thinned where there are more than `most`. The front
    is empty only if no design has one pipe to a leg.
    """
    count = len(segments.parents)
    most = most or int(np.clip(_LABELS_IN_ALL // count, *_LABELS_A_LEG))
    nothing = _Labels(np.array([[-np.inf, np.inf, 0.0, 0.0]]), np.full((1, count), -1, dtype=np.int16))
    arriving: dict[int, _Labels] = {}
    for leg, _ in progress.each(list(reversed(range(count)))):
        labels, parent = _up_leg(arriving.pop(leg, nothing), segments, leg, most), int(segments.parents[leg])
        arriving[parent] = _joined(arriving[parent], labels, most) if parent in arriving else labels
    pipes, points = arriving[-1].pipes.astype(np.int64), arriving[-1].values[:, [COST, LOSS]]
    if len(points) and not arriving[-1].is_exact:
        progress.warn(
            tr(
                "The legs of route {route} share their head in too many ways to try all. Its front was "
                "thinned while it was built, so it is close to the exact front but may not be on it.",
                route=segments.alignment.route,
            )
        )
        # Thinning must not lose what the legs can do one by one.
        if all(len(leg.rows) for leg in legs):
            choices, sums = exact_front(legs, progress.part(1, 1).quiet())
            pipes, points = np.vstack([pipes, catalogue_rows(legs, choices)]), np.vstack([points, sums])
    best = pareto.front(points)
    return pipes[best], points[best]


def _up_leg(labels: _Labels, segments: Segments, leg: int, most: int) -> _Labels:
    own = slice(segments.bounds[leg], segments.bounds[leg + 1])
    allowed = np.flatnonzero(segments.pipes.fits[own].all(axis=0))
    if not len(allowed):
        return _Labels(labels.values[:0], labels.pipes[:0])
    parts = [carried(labels.values, segments.main, leg, pipe) for pipe in allowed]
    values, origins = (np.concatenate(part) for part in zip(*parts))
    laid = np.repeat(allowed, [len(rows) for _, rows in parts])
    values[:, COST] += segments.pipes.pipe_costs[own].sum(axis=0)[laid]
    values[:, LOSS] += segments.pipes.losses[own].sum(axis=0)[laid]
    kept, is_exact = _best_rows(values, most)
    pipes = labels.pipes[origins[kept]]
    pipes[:, leg] = laid[kept]
    return _Labels(values[kept], pipes, labels.is_exact and is_exact)


def _joined(first: _Labels, second: _Labels, most: int) -> _Labels:
    first, second = sorted((first, second), key=lambda labels: len(labels.values))
    if len(first.values) * len(second.values) > _MOST_PAIRS:
        first = _cut(first, int(_MOST_PAIRS**0.5))
        second = _cut(second, _MOST_PAIRS // len(first.values))
    values, origins = paired(first.values, second.values)
    kept, is_exact = _best_rows(values, most)
    one, other = np.divmod(origins[kept], max(len(second.values), 1))
    pipes = np.maximum(first.pipes[one], second.pipes[other])
    return _Labels(values[kept], pipes, first.is_exact and second.is_exact and is_exact)


def _cut(labels: _Labels, most: int) -> _Labels:
    kept, is_exact = _best_rows(labels.values, most)
    return _Labels(labels.values[kept], labels.pipes[kept], labels.is_exact and is_exact)


def _best_rows(values: np.ndarray, most: int) -> tuple[np.ndarray, bool]:
    """About `most` rows at most, and whether they are all that no other can replace."""
    if len(values) <= 30 * most:
        order = np.lexsort((-values[:, SHUTOFF], values[:, HEAD], values[:, LOSS], values[:, COST]))
        kept = undominated_rows(values, order, most)
        if len(kept) <= most:
            return kept, True
    heads, losses = float(_HEAD_CELLS), float(most)
    kept = gridded_rows(values, _HEAD_CELLS, _SHUTOFF_CELLS, most)
    while len(kept) > most and losses > 2:
        heads, losses = 0.88 * heads, 0.75 * losses
        kept = kept[gridded_rows(values[kept], max(int(heads), 2), _SHUTOFF_CELLS, max(int(losses), 2))]
    return np.unique(np.concatenate([kept, easiest_rows(values), [values[:, LOSS].argmin()]])), False
