"""The loops of a network, and the plan for factorising their equations."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

Path = list[tuple[int, int]]  # links, each with 1 if it is passed from its start to its end, else -1


class Topology(NamedTuple):
    """`tree` has node, parent, link and sign, parents first. `paths` are the loops, in the matrix's order.

    Links that lie in the same loops form a group: `members` has each one's group and sign. `circuits` has
    group, loop and sign, and `entries` a place in the matrix, whose diagonal comes first, a group and a sign.
    `below` has the row and column of each place after the diagonal. Eliminating a column takes, for each of
    its `updates`, the product of the second and third place from the first.
    """

    tree: list[tuple[int, int, int, int]]
    paths: list[Path]
    members: dict[int, tuple[int, int]]
    circuits: list[tuple[int, int, int]]
    entries: list[tuple[int, int, int]]
    below: list[tuple[int, int]]
    updates: list[tuple[int, int, int]]
    update_bounds: list[int]


def find_loops(ends: np.ndarray, is_source: np.ndarray, usable: np.ndarray, optional: np.ndarray) -> Topology:
    """Sources count as one node, so a path between two is a loop. Loops are short, to keep the matrix sparse.

    An optional link lies only in its own loop where possible: when shut, it would swamp any other. Links
    beyond the end of `usable` are never in the tree.
    """
    merged = np.where(is_source[ends], -1, ends).tolist()
    tree, depth = spanning_tree(ends, is_source, usable, optional)
    more = np.ones(len(ends) - len(usable), bool)
    usable, optional = np.append(usable, more), np.append(optional, more)
    in_tree = {link for _, _, link, _ in tree}
    around: dict[int, list[tuple[int, int, int]]] = defaultdict(list)

    def join(link: int) -> None:
        start, end = merged[link]
        around[start].append((end, link, 1))
        around[end].append((start, link, -1))

    for link in sorted(in_tree):
        join(link)
    chords = [
        link
        for link in np.flatnonzero(usable).tolist()
        if link not in in_tree and depth[ends[link, 0]] < np.inf
    ]
    paths = []
    for link in sorted(chords, key=lambda link: (optional[link], depth[ends[link]].max())):
        paths.append([(link, 1), *_shortest(around, merged[link][1], merged[link][0])])
        if not optional[link]:
            join(link)
    order, below = _elimination(len(paths), _groups(paths))
    paths = [paths[loop] for loop in order]
    groups, size = _groups(paths), len(paths)
    places = {(loop, loop): loop for loop in range(size)}
    places.update({pair: size + at for at, pair in enumerate((j, i) for j in range(size) for i in below[j])})
    updates = [
        [
            (places[a, b], places[loop, a], places[loop, b])
            for a, b in itertools.combinations_with_replacement(rows, 2)
        ]
        for loop, rows in enumerate(below)
    ]
    return Topology(
        tree,
        paths,
        {link: (group, sign) for group, links in enumerate(groups.values()) for link, sign in links},
        [(group, loop, sign) for group, key in enumerate(groups) for loop, sign in key],
        [
            (places[a, b], group, s * t)
            for group, key in enumerate(groups)
            for (a, s), (b, t) in itertools.combinations_with_replacement(key, 2)
        ],
        [(row, loop) for loop, rows in enumerate(below) for row in rows],
        list(itertools.chain.from_iterable(updates)),
        [0, *itertools.accumulate(map(len, updates))],
    )


def spanning_tree(
    ends: np.ndarray, is_source: np.ndarray, usable: np.ndarray, optional: np.ndarray
) -> tuple[list[tuple[int, int, int, int]], np.ndarray]:
    around = defaultdict(list)
    for link in np.flatnonzero(usable).tolist():
        start, end = ends[link].tolist()
        around[start].append((end, link, 1))
        around[end].append((start, link, -1))
    depth, tree = np.full(len(is_source), np.inf), []
    queue = [(0, node, -1, -1, 0) for node in np.flatnonzero(is_source).tolist()]
    while queue:
        hops, node, parent, link, sign = heapq.heappop(queue)
        if depth[node] == np.inf:
            depth[node] = hops
            if parent >= 0:
                tree.append((node, parent, link, sign))
            for other, onward, way in around[node]:
                heapq.heappush(
                    queue, (hops + (len(ends) if optional[onward] else 1), other, node, onward, way)
                )
    return tree, depth


def _shortest(around: dict[int, list[tuple[int, int, int]]], start: int, end: int) -> Path:
    came, queue = {start: (start, -1, 0)}, deque([start])
    while end not in came:
        node = queue.popleft()
        for other, link, sign in around[node]:
            if other not in came:
                came[other] = node, link, sign
                queue.append(other)
    path = []
    while end != start:
        end, link, sign = came[end]
        path.append((link, sign))
    return path


def _groups(paths: Sequence[Path]) -> dict[tuple[tuple[int, int], ...], Path]:
    """The links of each set of signed loops."""
    circuits, groups = defaultdict(list), defaultdict(list)
    for loop, path in enumerate(paths):
        for link, sign in path:
            circuits[link].append((loop, sign))
    for link, own in sorted(circuits.items()):
        groups[tuple((loop, sign * own[0][1]) for loop, sign in own)].append((link, own[0][1]))
    return groups


def _elimination(size: int, groups: Iterable[Sequence[tuple[int, int]]]) -> tuple[list[int], list[list[int]]]:
    """The order of least degree, and in that numbering the rows under each column of the factor."""
    near: dict[int, set[int]] = {loop: set() for loop in range(size)}
    for key in groups:
        for (a, _), (b, _) in itertools.permutations(key, 2):
            near[a].add(b)
    order, columns = [], []
    while near:
        order.append(loop := min(near, key=lambda each: len(near[each])))
        columns.append(others := near.pop(loop))
        for other in others:
            near[other] = (near[other] | others) - {loop, other}
    rank = {loop: position for position, loop in enumerate(order)}
    return order, [sorted(rank[other] for other in others) for others in columns]
