"""A binary min-heap of numbered items, whose keys can fall."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel


class Heap(NamedTuple):
    """`items[1:]` is the heap and `items[0]` its size. `place` is 0 for an item that is not in it."""

    items: np.ndarray
    place: np.ndarray
    key: np.ndarray


def empty_heap(count: int) -> Heap:
    return Heap(np.zeros(count + 1, np.int64), np.zeros(count, np.int64), np.full(count, np.inf))


def heap_of(items: np.ndarray, key: float, count: int) -> Heap:
    """Distinct `items`, all with the same key."""
    heap = empty_heap(count)
    heap.items[0], heap.items[1 : len(items) + 1] = len(items), items
    heap.place[items], heap.key[items] = np.arange(1, len(items) + 1), key
    return heap


@lean_kernel
def push(heap: Heap, item: int, key: float) -> None:
    """Add the item, or lower its key."""
    items, place, keys = heap
    at = place[item]
    if at == 0:
        items[0] += 1
        at = items[0]
    while at > 1 and keys[items[at >> 1]] > key:
        items[at] = items[at >> 1]
        place[items[at]] = at
        at >>= 1
    items[at], place[item], keys[item] = item, at, key


@lean_kernel
def pop(heap: Heap) -> int:
    """Take out the item of least key. Its key can still be read."""
    items, place, keys = heap
    top, last = items[1], items[items[0]]
    items[0] -= 1
    at = 1
    while 2 * at <= items[0]:
        child = 2 * at
        if child < items[0] and keys[items[child + 1]] < keys[items[child]]:
            child += 1
        if keys[items[child]] >= keys[last]:
            break
        items[at] = items[child]
        place[items[at]] = at
        at = child
    items[at], place[last] = last, at
    place[top] = 0
    return top
