"""The least-cost tree that joins a few cells, by the recursion of Dreyfus and Wagner."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...progress import Progress
from ..search.cost_distance import CostDistance
from ..surface import CostSurface

_MOST_TERMINALS = 8
_MOST_LABELS = 1.5e8


def is_affordable(surface: CostSurface, terminals: int) -> bool:
    """Each subset of the terminals but the source has a cost distance, which may cover the raster."""
    return terminals <= _MOST_TERMINALS and (2 ** (terminals - 1) - 1) * surface.cost.size <= _MOST_LABELS


def exact_tree(
    surface: CostSurface, cells: Sequence[int], neighbours: int, progress: Progress
) -> list[np.ndarray]:
    """Paths of flat cells that form the tree. The cells must be joined by open ground.

    The cost distance of a subset labels each cell with the cheapest tree over that subset and the cell. It
    stops at the first other terminal: a dearer branch could be replaced by that one.
    """
    root, *others = cells
    everything = 2 ** len(others) - 1
    cost_distances: dict[int, CostDistance] = {}
    settled: dict[int, np.ndarray] = {}
    for subset, part in progress.each(range(1, everything + 1)):
        outside = [root, *(cell for bit, cell in enumerate(others) if not subset >> bit & 1)]
        cost_distance = cost_distances[subset] = CostDistance(surface, neighbours)
        if subset & (subset - 1):
            cost_distance.seed(*_joined(subset, cost_distances, settled, outside))
        else:
            cost_distance.seed([others[subset.bit_length() - 1]])
        limit = cost_distance.reach_any(outside, part.quiet()) * (1 + 1e-9)
        cost_distance.complete(part.quiet(), limit).release()
        settled[subset] = np.flatnonzero((cost_distance.labels > 0) & (cost_distance.labels <= limit)).astype(
            np.uint32
        )

    paths, waiting = [], [(everything, root)]
    while waiting:
        subset, cell = waiting.pop()
        paths.append(cost_distances[subset].path_from(cell))
        if subset & (subset - 1):
            fork = int(paths[-1][-1])
            halves = min(
                _splits(subset),
                key=lambda pair: sum(cost_distances[half].labels[fork] or math.inf for half in pair),
            )
            waiting += [(half, fork) for half in halves]
    return paths


def _splits(subset: int) -> Iterator[tuple[int, int]]:
    return ((half, subset ^ half) for half in range(1, subset) if half & subset == half < subset ^ half)


def _joined(
    subset: int,
    cost_distances: dict[int, CostDistance],
    settled: dict[int, np.ndarray],
    outside: Sequence[int],
) -> tuple[np.ndarray, np.ndarray]:
    """The cells at which two halves of the subset meet, and the least cost of that."""
    least = np.full(cost_distances[1].labels.size, math.inf)
    for halves in _splits(subset):
        small, large = sorted(halves, key=lambda half: len(settled[half]))
        cells = settled[small]
        other = cost_distances[large].labels[cells]
        cells = cells[other > 0]
        least[cells] = np.minimum(least[cells], cost_distances[small].labels[cells] + other[other > 0])
    cells = np.flatnonzero((least <= least[outside].min() * (1 + 1e-9)) & (least < math.inf))
    return cells, least[cells]
