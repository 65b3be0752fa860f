"""An undirected multigraph as the kernels read it, and Kruskal's algorithm.

Edge e is two arcs: 2e from its first end and 2e + 1 from its second. So `arc ^ 1` is the way back, `arc >> 1`
is the edge, and `ends.ravel()[arc]` is the tail.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel


class Adjacency(NamedTuple):
    """The slots `first[n]` to `first[n + 1]` hold each `arc` that leaves node n, and its `head`."""

    first: np.ndarray
    arc: np.ndarray
    head: np.ndarray


def adjacency(ends: np.ndarray, node_count: int) -> Adjacency:
    tails = ends.ravel()
    first = np.bincount(tails, minlength=node_count + 1).cumsum(dtype=np.int64)
    graph = Adjacency(first, np.empty_like(tails), np.empty_like(tails))
    _counting_sort(tails, graph)
    return graph


@lean_kernel
def _counting_sort(tails: np.ndarray, graph: Adjacency) -> None:
    for arc in range(len(tails)):
        slot = graph.first[tails[arc]] - 1
        graph.first[tails[arc]], graph.arc[slot], graph.head[slot] = slot, arc, tails[arc ^ 1]


def with_one_source(ends: np.ndarray, sources: np.ndarray, node_count: int) -> np.ndarray:
    """The edges' ends once all the sources are merged into the first."""
    number = np.arange(node_count, dtype=np.int64)
    number[sources] = sources[0]
    return number[ends]


def kruskal(ends: np.ndarray, order: np.ndarray, node_count: int) -> tuple[np.ndarray, np.ndarray]:
    """Whether the ends of each edge were still apart at its turn in `order`, and each node's leader at last.

    A turn of e + `len(ends)` only asks about edge e, and joins nothing. Its answer has that index too.
    """
    leaders, were_apart = np.arange(node_count, dtype=np.int64), np.zeros(2 * len(ends), bool)
    _join_in_turn(ends.ravel(), order.astype(np.int64, copy=False), leaders, were_apart)
    return were_apart, leaders


@lean_kernel
def leader(leaders: np.ndarray, item: int) -> int:
    """The find of union-find, with path halving."""
    while leaders[item] != item:
        leaders[item] = leaders[leaders[item]]
        item = leaders[item]
    return item


@lean_kernel
def _join_in_turn(tails: np.ndarray, order: np.ndarray, leaders: np.ndarray, were_apart: np.ndarray) -> None:
    for at in range(len(order)):
        turn = order[at]
        joins = 2 * turn < len(tails)
        arc = 2 * turn if joins else 2 * turn - len(tails)
        a, b = leader(leaders, tails[arc]), leader(leaders, tails[arc + 1])
        were_apart[turn] = a != b
        if joins:
            leaders[a] = b
    for node in range(len(leaders)):
        leaders[node] = leader(leaders, node)
