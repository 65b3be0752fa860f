"""A tree of grid cells, seen as the paths between its terminals and forks."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np


def branches(paths: Iterable[np.ndarray], terminals: Sequence[int]) -> list[np.ndarray]:
    """The tree in `paths` cut at terminals and forks, with no loops or dead ends.

    Each branch runs away from the first terminal, and follows the branch that feeds it.
    """
    beside: dict[int, list[int]] = defaultdict(list)
    for path in paths:
        cells = path.tolist()
        for first, second in zip(cells, cells[1:]):
            beside[first].append(second)
            beside[second].append(first)
    root = terminals[0]
    parents, waiting = {root: root}, [root]
    for cell in waiting:
        for other in beside[cell]:
            if other not in parents:
                parents[other] = cell
                waiting.append(other)
    children: dict[int, list[int]] = defaultdict(list)
    for cell in terminals[1:]:
        while cell != root and cell not in children[parents[cell]]:
            children[parents[cell]].append(cell)
            cell = parents[cell]

    stops, found = set(terminals), []
    starts = [(root, child) for child in reversed(children[root])]
    while starts:
        cells = list(starts.pop())
        while cells[-1] not in stops and len(children[cells[-1]]) == 1:
            cells.append(children[cells[-1]][0])
        found.append(np.array(cells))
        starts += [(cells[-1], child) for child in reversed(children[cells[-1]])]
    return found


def parts(kept: Sequence[np.ndarray], cells: Sequence[int]) -> list[np.ndarray]:
    """For each of `cells`, the cells that the `kept` branches join to it."""
    touching: dict[int, list[int]] = defaultdict(list)
    for index, branch in enumerate(kept):
        for end in (branch[0], branch[-1]):
            touching[int(end)].append(index)
    found = []
    for cell in cells:
        ends = [cell]
        taken: set[int] = set()
        for end in ends:
            for index in set(touching[end]) - taken:
                taken.add(index)
                ends += [int(kept[index][0]), int(kept[index][-1])]
        found.append(np.unique(np.concatenate([[cell], *(kept[index] for index in taken)])))
    return found
