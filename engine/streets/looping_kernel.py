"""The loops of `looping`: a spanning tree, and the lazy greedy choice of paths (Minoux 1978)."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .adjacency_kernel import Adjacency
from .heap_kernel import Heap, pop, push


class Tree(NamedTuple):
    """A spanning tree of the network, by node. `depth` is -1 off the network."""

    parent: np.ndarray
    edge: np.ndarray
    depth: np.ndarray
    jump: np.ndarray
    """An ancestor, so placed that any other is a logarithmic number of steps away (Myers 1983)."""
    rank: np.ndarray
    """A node's subtree has the ranks from its own, `size` of them."""
    size: np.ndarray
    anchor: np.ndarray
    """The node itself if it was laid at first, or else one at which its loop meets those that were."""


class Streets(NamedTuple):
    """By edge, but `zone` by node."""

    cost: np.ndarray
    length: np.ndarray
    is_open: np.ndarray
    zone: np.ndarray


class Risk(NamedTuple):
    """`own` is length times demand cut off, for the edge above each node. `sums` is a Fenwick tree over the
    ranks, whose prefix sum is the risk between a node and the source."""

    own: np.ndarray
    sums: np.ndarray


class Rule(NamedTuple):
    """A path's merit is its gain over its length to the `power`. `left[0]` is the length still allowed."""

    left: np.ndarray
    power: float
    least_gain: float
    reach: int
    """The most nodes that one search looks at."""


class Search(NamedTuple):
    """Room for Dijkstra's search, by node. `reached` lists the nodes whose keys are to be cleared."""

    heap: Heap
    before: np.ndarray
    edge: np.ndarray
    length: np.ndarray
    reached: np.ndarray


@lean_kernel
def span(graph: Adjacency, order: np.ndarray, laid: np.ndarray, added: np.ndarray, tree: Tree) -> int:
    """Grow `tree` from `order[0]`, by the `laid` edges first. Lists the nodes in `order`, and counts them."""
    count = 1
    for may_add in range(2):
        at = 0
        while at < count:
            node = order[at]
            at += 1
            for slot in range(graph.first[node], graph.first[node + 1]):
                edge, head = graph.arc[slot] >> 1, graph.head[slot]
                if tree.depth[head] < 0 and (added[edge] if may_add else laid[edge]):
                    tree.parent[head], tree.edge[head], tree.depth[head] = node, edge, tree.depth[node] + 1
                    tree.anchor[head] = tree.anchor[node] if may_add else head
                    up = tree.jump[node]
                    is_even = tree.depth[node] + tree.depth[tree.jump[up]] == 2 * tree.depth[up]
                    tree.jump[head] = tree.jump[up] if is_even else node
                    order[count] = head
                    count += 1
    for at in range(count - 1, 0, -1):
        node = order[at]
        tree.rank[node] = tree.size[tree.parent[node]]
        tree.size[tree.parent[node]] += tree.size[node]
    for at in range(1, count):
        tree.rank[order[at]] += tree.rank[tree.parent[order[at]]]
    return count


@lean_kernel
def _fork(tree: Tree, a: int, b: int) -> int:
    """The lowest common ancestor."""
    while not 0 <= tree.rank[b] - tree.rank[a] < tree.size[a]:
        up = tree.jump[a]
        a = tree.parent[a] if 0 <= tree.rank[b] - tree.rank[up] < tree.size[up] else up
    return a


@lean_kernel
def _risk_above(sums: np.ndarray, rank: int) -> float:
    total, at = 0.0, rank + 1
    while at:
        total += sums[at]
        at &= at - 1
    return total


@lean_kernel
def _add_from(sums: np.ndarray, rank: int, amount: float) -> None:
    at = rank + 1
    while at < len(sums):
        sums[at] += amount
        at += at & -at


@lean_kernel
def _best_path(
    graph: Adjacency, streets: Streets, tree: Tree, risk: Risk, search: Search, start: int, rule: Rule
) -> tuple[float, int]:
    """The merit and the end of the best of the least-cost paths from `start` back to the network.

    A path gains at most twice the risk above its riskier end, and need only be found from that end.
    """
    heap, anchor = search.heap, tree.anchor[start]
    above = _risk_above(risk.sums, tree.rank[anchor])
    best, end, count = 0.0, -1, 1
    search.reached[0], search.length[start] = start, 0.0
    push(heap, start, 0.0)
    while heap.items[0]:
        node = pop(heap)
        other = tree.anchor[node]
        if node != start and other >= 0:
            if streets.zone[other] == streets.zone[anchor]:
                shared = _risk_above(risk.sums, tree.rank[_fork(tree, anchor, other)])
                gain = above + _risk_above(risk.sums, tree.rank[other]) - 2 * shared
                merit = gain / (search.length[node] + 1e-9) ** rule.power
                if gain > rule.least_gain and merit > best:
                    best, end = merit, node
        elif count < rule.reach and 2 * above >= best * search.length[node] ** rule.power:
            for slot in range(graph.first[node], graph.first[node + 1]):
                edge, head = graph.arc[slot] >> 1, graph.head[slot]
                cost, length = heap.key[node] + streets.cost[edge], search.length[node] + streets.length[edge]
                if streets.is_open[edge] and cost < heap.key[head] and length <= rule.left[0]:
                    if heap.key[head] == np.inf:
                        search.reached[count] = head
                        count += 1
                    search.before[head], search.edge[head], search.length[head] = node, edge, length
                    push(heap, head, cost)
    for at in range(count):
        heap.key[search.reached[at]] = np.inf
    return best, end


@lean_kernel
def add_paths(
    graph: Adjacency, streets: Streets, tree: Tree, risk: Risk, search: Search, starts: Heap, rule: Rule
) -> None:
    """Lay the path of most merit until none is left, closing its edges. `starts` is keyed by minus the merit.

    A path puts every edge of the tree between its ends on a loop. So gains only fall, and a start whose
    fresh merit beats the stale merits of the others is the best.
    """
    while starts.items[0]:
        start = pop(starts)
        merit, end = _best_path(graph, streets, tree, risk, search, start, rule)
        if end < 0:
            continue
        if starts.items[0] == 0 or -merit <= starts.key[starts.items[1]]:
            rule.left[0] -= search.length[end]
            a, b = tree.anchor[start], tree.anchor[end]
            while tree.rank[a] != tree.rank[b]:
                if tree.depth[a] < tree.depth[b]:
                    a, b = b, a
                if risk.own[a] > 0:
                    _add_from(risk.sums, tree.rank[a], -risk.own[a])
                    _add_from(risk.sums, tree.rank[a] + tree.size[a], risk.own[a])
                    risk.own[a] = 0.0
                a = tree.parent[a]
            while end != start:
                streets.is_open[search.edge[end]] = False
                if tree.anchor[end] < 0:
                    tree.anchor[end] = tree.anchor[start]
                    push(starts, end, -np.inf)
                end = search.before[end]
        push(starts, start, -merit)
