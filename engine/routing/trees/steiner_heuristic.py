"""A good tree for many terminals: grown from the source, then mended three parts at a time."""

from __future__ import annotations

import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from ...progress import Progress
from ..search.cost_distance import CostDistance
from ..surface import CostSurface
from .cell_tree import branches, parts

_PASSES = 8
_LEAST_GAIN = 1e-6


def grown_tree(
    surface: CostSurface, cells: Sequence[int], neighbours: int, progress: Progress
) -> tuple[list[np.ndarray], list[int]]:
    """Paths that join the nearest terminal to the tree so far, in turn; and the terminals out of reach."""
    cost_distance = CostDistance(surface, neighbours).seed(list(cells[:1]))
    paths, waiting = [], list(cells[1:])
    while waiting and cost_distance.reach_any(waiting, progress.quiet()) < np.inf:
        progress.update(1 - len(waiting) / len(cells))
        nearest = min(waiting, key=lambda cell: cost_distance.labels[cell] or np.inf)
        waiting.remove(nearest)
        paths.append(cost_distance.path_from(nearest))
        cost_distance.seed(paths[-1])
    return paths, waiting


def improved_tree(
    surface: CostSurface, paths: list[np.ndarray], cells: Sequence[int], neighbours: int, progress: Progress
) -> list[np.ndarray]:
    """Take out branches that meet, and join the three parts left at least cost, until nothing gains."""
    tree = branches(paths, cells)
    tried: set[frozenset[bytes]] = set()
    for _, part in progress.each(range(_PASSES)):
        for node, step in part.each(sorted({int(end) for branch in tree for end in branch[[0, -1]]})):
            for cut, ends in _cuts(tree, node, node in cells):
                key = frozenset(tree[index].tobytes() for index in cut)
                if key in tried:
                    continue
                tried.add(key)
                kept = [branch for index, branch in enumerate(tree) if index not in cut]
                removed = [tree[index] for index in cut]
                better = _rejoined(surface, removed, parts(kept, ends), neighbours, step.quiet())
                if better is not None:
                    tree = branches(kept + better, cells)
                    break
    return tree


def _cuts(
    tree: Sequence[np.ndarray], node: int, is_terminal: bool
) -> Iterator[tuple[tuple[int, ...], list[int]]]:
    """Branches at `node` whose removal leaves three parts, and a cell of each part."""
    far_ends = {
        index: int(branch[0] + branch[-1]) - node
        for index, branch in enumerate(tree)
        if node in (branch[0], branch[-1])
    }
    if len(far_ends) == 3 and not is_terminal:
        yield tuple(far_ends), list(far_ends.values())
    else:
        for pair in itertools.combinations(far_ends, 2):
            yield pair, [node, *(far_ends[index] for index in pair)]


def _rejoined(
    surface: CostSurface,
    removed: list[np.ndarray],
    groups: list[np.ndarray],
    neighbours: int,
    progress: Progress,
) -> list[np.ndarray] | None:
    """Paths near the removed ones that join the three groups of cells for less, if there are any."""
    costs = [surface.path_price(branch) for branch in removed]
    places = surface.grid.cells(surface.node_points(np.concatenate(removed)))
    window = surface.window(*surface.grid.around(places, 4 + int(np.ptp(places, axis=0).max()) // 3))
    seeds = [surface.nodes_in(window, group) for group in groups]
    cost_distances = [
        CostDistance(window, neighbours).seed(each).complete(progress, sum(costs)) for each in seeds
    ]
    labels = [cost_distance.costs() for cost_distance in cost_distances]
    totals = labels[0] + labels[1] + labels[2]
    plans = [[(group, int(np.argmin(totals))) for group in range(3)]]
    for middle in range(3):
        outer = [group for group in range(3) if group != middle]
        plans.append([(group, seeds[middle][np.argmin(labels[group][seeds[middle]])]) for group in outer])
    least, plan = min((sum(labels[group][cell] for group, cell in plan), plan) for plan in plans)
    if least >= sum(costs) * (1 - _LEAST_GAIN):
        return None
    return [window.nodes_in(surface, cost_distances[group].path_from(cell)) for group, cell in plan]
