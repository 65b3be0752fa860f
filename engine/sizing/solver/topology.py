"""The loops of a network, and the plan for factorising their equations."""

from __future__ import annotations

import heapq
import itertools
from collections import defaultdict, deque
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

Path = list[tuple[int, int]]  # links, each with 1 if it is passed from its start to its end, else -1


class Loops(NamedTuple):
    """Lists of lists are flat, with `*_bounds`. Links that lie in the same loops form a group.

    `tree` has rows of node, parent, link and sign, parents first. `branches` are in no loop. `members` and
    `circuits` have a group's links and loops with their signs, and `entries` its places in the matrix, whose
    diagonal comes first. `below` has the rows of each column of the factor, and `targets` the places that
    eliminating it changes.
    """

    tree: np.ndarray
    branches: np.ndarray
    member_bounds: np.ndarray
    members: np.ndarray
    circuit_bounds: np.ndarray
    circuits: np.ndarray
    entry_bounds: np.ndarray
    entries: np.ndarray
    below_bounds: np.ndarray
    below: np.ndarray
    targets: np.ndarray


def find_loops(
    ends: np.ndarray, is_source: np.ndarray, usable: np.ndarray, optional: np.ndarray
) -> tuple[Loops, list[Path]]:
    """Sources count as one node, so a path between two is a loop. Loops are short, to keep the matrix sparse.

    An optional link lies only in its own loop where possible: when shut, it would swamp any other.
    """
    merged = np.where(is_source[ends], -1, ends).tolist()
    tree, depth = _spanning_tree(ends, is_source, usable, optional)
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
    entries = [
        [(places[a, b], s * t) for (a, s), (b, t) in itertools.combinations_with_replacement(key, 2)]
        for key in groups
    ]
    targets = [places[pair] for rows in below for pair in itertools.combinations_with_replacement(rows, 2)]
    looped = {link for path in paths for link, _ in path}
    below_bounds, rows = _flat([[(row, 0) for row in each] for each in below])
    loops = Loops(
        np.array(tree, np.int32).reshape(-1, 4),
        np.array(sorted(in_tree - looped), np.int32),
        *_flat(list(groups.values())),
        *_flat(list(groups)),
        *_flat(entries),
        below_bounds,
        rows[:, 0].copy(),
        np.array(targets, np.int32),
    )
    return loops, paths


def _spanning_tree(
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


def _flat(lists: Sequence[Sequence[tuple[int, int]]]) -> tuple[np.ndarray, np.ndarray]:
    bounds = np.cumsum([0, *map(len, lists)]).astype(np.int32)
    return bounds, np.array([pair for each in lists for pair in each], np.int32).reshape(-1, 2)
