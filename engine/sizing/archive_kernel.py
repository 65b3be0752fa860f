"""The non-dominated designs met so far: a sorted Pareto archive, searched by bisection."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import inlined, lean_kernel


class Archive(NamedTuple):
    """The first `size[0]` `costs` rise and their `scores` fall. `slots` says where each is in `designs`.

    `slots` is always a permutation, so those past the size are free.
    """

    costs: np.ndarray
    scores: np.ndarray
    slots: np.ndarray
    designs: np.ndarray
    size: np.ndarray


@inlined
def _swap(archive: Archive, to: int, origin: int) -> None:
    archive.costs[to], archive.scores[to] = archive.costs[origin], archive.scores[origin]
    archive.slots[to], archive.slots[origin] = archive.slots[origin], archive.slots[to]


@inlined
def _thin(archive: Archive) -> None:
    """Drop the points that add less area than both their neighbours. The ends stay."""
    costs, scores, size = archive.costs, archive.scores, archive.size[0]
    kept, before = 1, np.inf
    own = (costs[2] - costs[1]) * (scores[0] - scores[1])
    for at in range(1, size - 1):
        after = (costs[at + 2] - costs[at + 1]) * (scores[at] - scores[at + 1]) if at < size - 2 else np.inf
        if not (own <= before and own < after):
            _swap(archive, kept, at)
            kept += 1
        before, own = own, after
    _swap(archive, kept, size - 1)
    archive.size[0] = kept + 1


@inlined
def rank_of(archive: Archive, cost: float) -> int:
    """How many designs cost no more than this."""
    low, high = 0, archive.size[0]
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if archive.costs[middle] <= cost else (low, middle)
    return low


@lean_kernel
def offer(archive: Archive, design: np.ndarray, cost: float, score: float) -> bool:
    """Keep a feasible design unless another is as good, and drop those that it beats."""
    size, first = archive.size[0], rank_of(archive, cost * (1 + 1e-12))
    if first and archive.scores[first - 1] <= score + 1e-7:
        return False
    if first and archive.costs[first - 1] >= cost * (1 - 1e-12):
        first -= 1
    last = first
    while last < size and archive.scores[last] >= score:
        last += 1
    if last == first:
        for at in range(size, first, -1):
            _swap(archive, at, at - 1)
    elif last > first + 1:
        for at in range(last, size):
            _swap(archive, at - last + first + 1, at)
    archive.costs[first], archive.scores[first], archive.size[0] = cost, score, size + 1 - (last - first)
    for link in range(len(design)):
        archive.designs[archive.slots[first], link] = design[link]
    if archive.size[0] == len(archive.costs):
        _thin(archive)
    return True
