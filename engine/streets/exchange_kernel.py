"""Local search on a Steiner tree: key-path exchange and key-vertex elimination (Uchoa and Werneck 2012).

A key node is a terminal or a fork, and a key path runs between two. A move takes up the key path above a key
node, or all that meet at it, and joins the pieces again by shortest paths. It stands if that costs less.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .adjacency_kernel import Adjacency
from .heap_kernel import Heap, empty_heap, pop, push

_LARGEST_BRANCH = 300
"""No move is tried above a branch of more nodes, which bounds the time of a pass."""
_OFF, _TRUNK = -1, 0


class _Tree(NamedTuple):
    """The marked `edges`, hung from `order[0]`. A branch is `size` nodes of `order`, from its `rank`."""

    edges: np.ndarray
    is_key: np.ndarray
    order: np.ndarray
    rank: np.ndarray
    size: np.ndarray
    parent: np.ndarray
    edge: np.ndarray
    piece: np.ndarray
    """`_OFF` the tree, on its `_TRUNK`, or the number of a piece that a move has cut loose."""


class _Room(NamedTuple):
    """For a search: its `heap`, the nodes it `reached`, and the node `before` and `edge` by which each was.
    For a move: the nodes whose piece it `changed`, and the edges it `toggled`."""

    heap: Heap
    reached: np.ndarray
    before: np.ndarray
    edge: np.ndarray
    changed: np.ndarray
    toggled: np.ndarray


def exchanged(
    graph: Adjacency, costs: np.ndarray, is_terminal: np.ndarray, edges: np.ndarray, root: int
) -> np.ndarray:
    """The tree of the marked `edges` after one pass of moves. Its leaves and `root` are terminals."""
    count = len(is_terminal)
    tree = _Tree(edges.copy(), np.zeros(count, bool), *np.zeros((6, count), np.int64))
    tree.order[0] = root
    room = _Room(empty_heap(count), *np.zeros((5, 2 * count), np.int64))
    _try_moves(graph, costs, is_terminal, tree, room)
    return tree.edges


@lean_kernel
def _hang(graph: Adjacency, is_terminal: np.ndarray, tree: _Tree, stack: np.ndarray) -> None:
    for node in range(len(is_terminal)):
        tree.piece[node], tree.size[node], tree.is_key[node] = _OFF, 1, False
    stack[0], height, count = tree.order[0], 1, 0
    while height:
        height -= 1
        node, below = stack[height], height
        tree.order[count], tree.rank[node], tree.piece[node] = node, count, _TRUNK
        count += 1
        for slot in range(graph.first[node], graph.first[node + 1]):
            head, edge = graph.head[slot], graph.arc[slot] >> 1
            if tree.edges[edge] and tree.piece[head] == _OFF:
                stack[height], tree.parent[head], tree.edge[head] = head, node, edge
                height += 1
        tree.is_key[node] = is_terminal[node] or height > below + 1
    for at in range(count - 1, 0, -1):
        tree.size[tree.parent[tree.order[at]]] += tree.size[tree.order[at]]


@lean_kernel
def _nearest_piece(
    graph: Adjacency, costs: np.ndarray, pieces: np.ndarray, room: _Room, changed: int, own: int, limit: float
) -> tuple[int, float]:
    """The nearest node of another piece and its distance, or -1 if there is none within `limit`."""
    heap, end, count = room.heap, -1, 0
    for at in range(changed):
        if pieces[room.changed[at]] == own and heap.key[room.changed[at]] > 0:
            room.reached[count] = room.changed[at]
            push(heap, room.changed[at], 0.0)
            count += 1
    while heap.items[0]:
        node = pop(heap)
        for slot in range(graph.first[node], graph.first[node + 1]):
            head, edge = graph.head[slot], graph.arc[slot] >> 1
            distance = heap.key[node] + costs[edge]
            if distance < limit and distance < heap.key[head]:
                room.before[head], room.edge[head] = node, edge
                if pieces[head] != _OFF:
                    end, limit = head, distance
                    continue
                if heap.key[head] == np.inf:
                    room.reached[count] = head
                    count += 1
                push(heap, head, distance)
    for at in range(count):
        heap.key[room.reached[at]] = np.inf
    return end, limit


@lean_kernel
def _move(
    graph: Adjacency, costs: np.ndarray, tree: _Tree, room: _Room, top: int, is_star: bool, stays: bool
) -> bool:
    """Whether the move at `top` stands. With `is_star` the paths below go too, and it unless it `stays`."""
    piece, first, changed, toggled, pieces, saved = tree.piece, tree.rank[top], 0, 0, 0, 0.0
    # In preorder, each key node met outside the pieces so far heads a new piece.
    until = first
    for at in range(first, first + tree.size[top]):
        node = tree.order[at]
        room.changed[changed] = node
        changed += 1
        if at >= until and tree.is_key[node]:
            pieces += 1
            until = at + (1 if is_star and node == top else tree.size[node])
            above = node
            while above == node or not tree.is_key[above]:
                saved += costs[tree.edge[above]]
                room.toggled[toggled], room.changed[changed], piece[above] = tree.edge[above], above, _OFF
                toggled, changed, above = toggled + 1, changed + (node == top != above), tree.parent[above]
        piece[node] = pieces if stays or node != top else _OFF
    of_tree = changed
    for own in range(1 if stays else 2, pieces + 1):
        end, distance = _nearest_piece(graph, costs, piece, room, changed, own, saved * (1 - 1e-12))
        if end < 0:
            for at in range(changed - 1, -1, -1):
                piece[room.changed[at]] = _TRUNK if at < of_tree else _OFF
            return False
        saved -= distance
        other = piece[end]
        while piece[end] != own:
            if piece[end] == _OFF:
                piece[end], room.changed[changed] = other, end
                changed += 1
            room.toggled[toggled] = room.edge[end]
            toggled, end = toggled + 1, room.before[end]
        for at in range(changed):
            if piece[room.changed[at]] == own:
                piece[room.changed[at]] = other
    for at in range(toggled):
        tree.edges[room.toggled[at]] = not tree.edges[room.toggled[at]]
    return True


@lean_kernel
def _try_moves(
    graph: Adjacency, costs: np.ndarray, is_terminal: np.ndarray, tree: _Tree, room: _Room
) -> None:
    _hang(graph, is_terminal, tree, room.reached)
    for turn in range(2 * len(is_terminal)):
        node, is_star = turn >> 1, turn & 1 == 1
        if not tree.is_key[node] or node == tree.order[0] or not is_star < tree.size[node] <= _LARGEST_BRANCH:
            continue
        if _move(graph, costs, tree, room, node, is_star, is_terminal[node] or not is_star):
            _hang(graph, is_terminal, tree, room.reached)
