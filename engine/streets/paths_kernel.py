"""Searches for the Steiner tree, all of them Dijkstra's: distances, a tree of shortest paths, and a bound."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .adjacency_kernel import Adjacency, leader
from .heap_kernel import Heap, empty_heap, heap_of, pop, push

_GROWTH = 1.25
"""A terminal's cut grows by this factor at each turn, so all its turns cost a few times the last."""


class Paths(NamedTuple):
    """By node: the `distance` from the nearest start, its `base`, and the node and `arc` `before` it."""

    distance: np.ndarray
    base: np.ndarray
    before: np.ndarray
    arc: np.ndarray


def shortest_paths(
    graph: Adjacency, arc_costs: np.ndarray, starts: np.ndarray, targets: np.ndarray | None = None
) -> Paths:
    """The path to each of the marked `targets` becomes a start as soon as it is found.

    That is the heuristic of Takahashi and Matsuyama (1980), which grows a tree to the nearest target.
    """
    count = len(graph.first) - 1
    heap = heap_of(starts, 0.0, count)
    paths = Paths(heap.key, np.arange(count, dtype=np.int64), *np.full((2, count), -1, np.int64))
    _search(graph, arc_costs, heap, np.zeros(count, bool) if targets is None else targets, paths)
    return paths


@lean_kernel
def _search(graph: Adjacency, arc_costs: np.ndarray, heap: Heap, targets: np.ndarray, paths: Paths) -> None:
    while heap.items[0]:
        node = pop(heap)
        if targets[node] and heap.key[node] > 0:
            while heap.key[node] > 0:
                push(heap, node, 0.0)
                node = paths.before[node]
            continue
        for slot in range(graph.first[node], graph.first[node + 1]):
            head, distance = graph.head[slot], heap.key[node] + arc_costs[graph.arc[slot]]
            if distance < heap.key[head]:
                paths.base[head], paths.before[head], paths.arc[head] = (
                    paths.base[node],
                    node,
                    graph.arc[slot],
                )
                push(heap, head, distance)


@lean_kernel
def mark_paths(paths: Paths, targets: np.ndarray, edges: np.ndarray) -> None:
    """Mark the `edges` by which the marked `targets` were reached."""
    for target in range(len(targets)):
        node = target
        while targets[target] and paths.arc[node] >= 0 and not edges[paths.arc[node] >> 1]:
            edges[paths.arc[node] >> 1] = True
            node = paths.before[node]


class _Ascent(NamedTuple):
    """`waiting` holds the terminals yet to be reached, by the size of their cuts. A terminal's leader in
    `feeders` reaches it at no reduced cost."""

    reduced: np.ndarray
    is_terminal: np.ndarray
    waiting: Heap
    feeders: np.ndarray
    heap: Heap
    inside: np.ndarray


def dual_ascent(
    graph: Adjacency, arc_costs: np.ndarray, is_terminal: np.ndarray, root: int
) -> tuple[float, np.ndarray]:
    """Wong's (1984) bound, and the arcs' reduced costs. The bound is infinite if no tree exists.

    A tree directed from `root` costs at least the bound plus the reduced costs of its arcs.
    """
    count, terminals = len(is_terminal), is_terminal.nonzero()[0]
    ascent = _Ascent(
        arc_costs.copy(),
        is_terminal,
        heap_of(terminals[terminals != root], 0.0, count),
        np.arange(count, dtype=np.int64),
        empty_heap(count),
        np.empty(count, np.int64),
    )
    return _ascend(graph, ascent), ascent.reduced


@lean_kernel
def _ascend(graph: Adjacency, ascent: _Ascent) -> float:
    """Every tree enters each set of nodes that holds a terminal and not the root. A search backwards from the
    terminal passes through a nest of such sets, and takes the distance it has gone off the arcs into them."""
    reduced, is_terminal, waiting, feeders, heap, inside = ascent
    bound = 0.0
    while waiting.items[0]:
        terminal = pop(waiting)
        count, size, radius = 0, 0.0, np.inf
        push(heap, terminal, 0.0)
        while heap.items[0]:
            node = pop(heap)
            inside[count] = node
            count += 1
            if is_terminal[node] and leader(feeders, node) != terminal:
                feeders[terminal], radius = node, heap.key[node]
                break
            if heap.key[node] > 0 and size > _GROWTH * waiting.key[terminal]:
                radius = heap.key[node]
                push(waiting, terminal, size)
                break
            for slot in range(graph.first[node], graph.first[node + 1]):
                size += 1
                distance = heap.key[node] + reduced[graph.arc[slot] ^ 1]
                if distance < heap.key[graph.head[slot]]:
                    push(heap, graph.head[slot], distance)
        bound += radius
        for at in range(count - 1):
            node = inside[at]
            for slot in range(graph.first[node], graph.first[node + 1]):
                arc, outer = graph.arc[slot] ^ 1, min(heap.key[graph.head[slot]], radius)
                if outer > heap.key[node]:
                    reduced[arc] = heap.key[node] + reduced[arc] - outer
        for at in range(count):
            heap.key[inside[at]] = np.inf
        for at in range(1, heap.items[0] + 1):
            heap.key[heap.items[at]], heap.place[heap.items[at]] = np.inf, 0
        heap.items[0] = 0
    return bound
