"""Which pairs of nodes a pipe may join, and the least-cost lines between them."""

from __future__ import annotations

import itertools
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ..deferred import csgraph
from ..progress import Progress
from ..routing.lines import corners

if TYPE_CHECKING:
    from ..routing.surface import CostSurface

ALL_PAIRS_UP_TO, _NEAREST = 40, 8


def candidate_pairs(distances: np.ndarray, sources: Sequence[int]) -> list[tuple[int, int]]:
    """Every pair of a few nodes. Of many: the nearest to each, more for a source, and the shortest tree."""
    size = len(distances)
    if size <= ALL_PAIRS_UP_TO:
        return list(itertools.combinations(range(size), 2))
    pairs = list(zip(*csgraph.minimum_spanning_tree(distances + 1e-9).nonzero()))
    for node, order in enumerate(np.argsort(distances, axis=1, kind="stable")):
        pairs += [(node, other) for other in order[: 1 + (ALL_PAIRS_UP_TO if node in sources else _NEAREST)]]
    return sorted({(int(min(pair)), int(max(pair))) for pair in pairs if pair[0] != pair[1]})


def traced_lines(
    surface: CostSurface, places: np.ndarray, pairs: Sequence[tuple[int, int]], progress: Progress
) -> dict[tuple[int, int], tuple[np.ndarray, float]]:
    """The line and the land cost of each pair that can be joined, over the grid's steps to 16 neighbours."""
    from ..routing.search.bidirectional import path_of
    from ..routing.search.cost_distance import CostDistance

    cells, found = surface.nodes_at(places), {}
    for start, step in progress.each(sorted({start for start, _ in pairs})):
        cost_distance = CostDistance(surface, 16).seed([cells[start]])
        for end in (end for first, end in pairs if first == start):
            if np.isfinite(cost_distance.reach_any([cells[end]], step)):
                path = path_of(surface, cost_distance.path_from(cells[end])[::-1])
                found[start, end] = corners(path.points), path.cost
    return found
