"""Paths that are cheapest on both sides of one cell that they must visit: via-node alternatives."""

from __future__ import annotations

import numpy as np

from ...compiled import kernel
from ..search.cost_distance_kernel import Graph, predecessor


@kernel
def block_minima(
    forward: np.ndarray, backward: np.ndarray, start: int, limit: float, block: int
) -> np.ndarray:
    """In each block, the cell on the cheapest path, if that costs no more than `limit`.

    Such cells are joined to `start` by steps of at most three cells, so only their blocks need a look.
    """
    rows, columns = forward.shape
    seen = np.zeros(((rows - 1) // block + 1, (columns - 1) // block + 1), np.bool_)
    waiting = [(start // columns // block, start % columns // block)]
    seen[waiting[0]] = True
    reach = (block + 2) // block
    found = []
    while waiting:
        i, j = waiting.pop()
        least, where = limit, -1
        for row in range(i * block, min((i + 1) * block, rows)):
            for column in range(j * block, min((j + 1) * block, columns)):
                there, back = forward[row, column], backward[row, column]
                if there + back < least and there > 0 and back > 0:
                    least, where = there + back, row * columns + column
        if where >= 0:
            found.append(where)
            for near_i in range(max(i - reach, 0), min(i + reach + 1, seen.shape[0])):
                for near_j in range(max(j - reach, 0), min(j + reach + 1, seen.shape[1])):
                    if not seen[near_i, near_j]:
                        seen[near_i, near_j] = True
                        waiting.append((near_i, near_j))
    return np.array(found, np.int64)


@kernel
def grow_tree(
    graph: Graph, labels: np.ndarray, tips: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The paths from a cost distance's seed to `tips`, as nodes: each one's cell and parent, and each tip's
    node.

    A parent comes before its children, and is -1 at the seed.
    """
    node_of = {np.int64(-1): np.int64(-1)}
    cells, parents = [np.int64(0)][:0], [np.int64(0)][:0]
    nodes = np.empty(len(tips), np.int64)
    for i in range(len(tips)):
        cell, branch = tips[i], cells[:0]
        while cell not in node_of:
            branch.append(cell)
            cell = predecessor(graph, labels, cell)
        node = node_of[cell]
        for cell in branch[::-1]:
            parents.append(node)
            node = node_of[cell] = np.int64(len(cells))
            cells.append(cell)
        nodes[i] = node
    return np.array(cells), np.array(parents), nodes


@kernel
def sums_from_root(parents: np.ndarray, values: np.ndarray) -> np.ndarray:
    sums = values.copy()
    for node in range(len(parents)):
        if parents[node] >= 0:
            sums[node] += sums[parents[node]]
    return sums


@kernel
def ancestors(parents: np.ndarray, depths: np.ndarray, nodes: np.ndarray, distance: float) -> np.ndarray:
    """For each node, the first one at least `distance` nearer the root, or else the root."""
    found = nodes.copy()
    for i in range(len(nodes)):
        while parents[found[i]] >= 0 and depths[nodes[i]] - depths[found[i]] < distance:
            found[i] = parents[found[i]]
    return found


@kernel
def lineage(parents: np.ndarray, node: int) -> np.ndarray:
    """The nodes from `node` to the root."""
    nodes = [node]
    while parents[nodes[-1]] >= 0:
        nodes.append(parents[nodes[-1]])
    return np.array(nodes)
