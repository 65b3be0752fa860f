"""A ring of cost buckets (Dial's queue) whose width tunes itself to the surface.

An entry is a cell and the label that it had when queued, and is live while the cell still has that label.
Entries of one bucket form a linked list. A cell whose label improves is queued again, so the bucket width
changes the speed of a search and never its result.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compiled import inlined, lean_kernel

RING = 1 << 13
ENTRY = np.dtype([("key", np.float64), ("cell", np.uint32), ("next", np.int32)])
STATE = np.dtype(
    [
        ("base", np.float64),  # the key at which bucket 0 starts
        ("width", np.float64),
        ("bucket", np.int64),  # the one being emptied
        ("size", np.int64),
        ("used", np.int64),  # entries beyond this have never been filled
        ("free", np.int64),  # the head of the list of spare entries
        ("expanded", np.int64),  # this and the next three count since the width was last judged
        ("reached", np.int64),
        ("refilled", np.int64),  # entries that joined the bucket being emptied
        ("idle", np.int64),
        ("total_expanded", np.int64),
        ("total_reached", np.int64),
    ]
)


class Queue(NamedTuple):
    """ENTRY records, the first entry of each bucket, and one STATE record."""

    entries: np.ndarray
    heads: np.ndarray
    states: np.ndarray


@inlined
def bucket_of(key: float, base: float, per_width: float) -> int:
    return int(min((key - base) * per_width, 4e18))


@inlined
def take_due(
    queue: Queue, labels: np.ndarray, entry: int, due: np.ndarray, has_room: bool
) -> tuple[int, int]:
    """Fill `due` with live cells of the current bucket, from the list that starts at `entry`.

    Entries of later turns of the ring go back, and without room all do. Returns the rest of the list, and
    the number of cells.
    """
    state, waiting = queue.states[0], 0
    base, per_width, bucket = state["base"], 1 / state["width"], state["bucket"]
    slot, free, size = bucket & (RING - 1), state["free"], state["size"]
    while entry >= 0 and waiting < len(due):
        item = queue.entries[np.uint64(entry)]
        key, following = item["key"], item["next"]
        if has_room and bucket_of(key, base, per_width) <= bucket:
            due[np.uint64(waiting)] = item["cell"]
            waiting += labels[item["cell"]] == key
            item["key"], item["next"], free = math.inf, free, entry
            size -= 1
        else:
            item["next"], queue.heads[slot] = queue.heads[slot], entry
            state["idle"] += 1
        entry = following
    state["free"], state["size"] = free, size
    return entry, waiting


@inlined
def enqueue(queue: Queue, cells: np.ndarray, keys: np.ndarray, count: int) -> tuple[float, bool]:
    """Add the first `count` cells. Returns their least key, and whether one joined the current bucket."""
    state, least, refilled = queue.states[0], math.inf, 0
    base, per_width, bucket, free = state["base"], 1 / state["width"], state["bucket"], state["free"]
    for index in range(count):
        key = keys[index]
        if free < 0:
            free = state["used"]
            queue.entries[free]["next"] = -1
            state["used"] += 1
        due = max(bucket_of(key, base, per_width), bucket)
        least, refilled = key if key < least else least, refilled + (due == bucket)
        slot, item = np.uint64(due & (RING - 1)), queue.entries[np.uint64(free)]
        spare = item["next"]
        item["key"], item["cell"], item["next"], queue.heads[slot] = (
            key,
            cells[index],
            queue.heads[slot],
            free,
        )
        free = spare
    state["free"] = free
    state["size"] += count
    state["refilled"] += refilled
    return least, refilled > 0


@lean_kernel
def best_meeting(queue: Queue, labels: np.ndarray, other_labels: np.ndarray) -> tuple[float, int]:
    """The cheapest route through a queued cell that the other search has reached, and that cell."""
    best, where = math.inf, -1
    for i in range(queue.states[0]["used"]):
        if queue.entries[i]["key"] < best:
            cell = queue.entries[i]["cell"]
            if other_labels[cell] > 0 and labels[cell] + other_labels[cell] < best:
                best, where = labels[cell] + other_labels[cell], cell
    return best, where


@lean_kernel
def least_key(queue: Queue, labels: np.ndarray) -> float:
    """The least live key. Every label below it is final."""
    entries, least = queue.entries, math.inf
    for i in range(queue.states[0]["used"]):
        key = entries[i]["key"]
        if key < least and labels[entries[i]["cell"]] == key:
            least = key
    return least


@lean_kernel
def rebuild(queue: Queue, labels: np.ndarray) -> None:
    """Drop the dead entries, and sort the live ones into buckets that start at the least of them."""
    entries, heads, state = queue.entries, queue.heads, queue.states[0]
    base, per_width = least_key(queue, labels), 1 / state["width"]
    for slot in range(RING):
        heads[slot] = -1
    size = 0
    for i in range(state["used"]):
        key, cell = entries[i]["key"], entries[i]["cell"]
        if key < math.inf and labels[cell] == key:
            slot = bucket_of(key, base, per_width) & (RING - 1)
            entries[size]["key"], entries[size]["cell"], entries[size]["next"] = key, cell, heads[slot]
            heads[slot] = size
            size += 1
    state["base"], state["bucket"], state["size"], state["used"], state["free"] = base, 0, size, size, -1


@lean_kernel
def retune(queue: Queue, labels: np.ndarray) -> None:
    """Widen the buckets if the time goes on empty ones, and narrow them if it goes on repeated cells."""
    state = queue.states[0]
    # New seeds also have cells expanded again, but only those that refill a bucket are due to its width.
    repeated = min(state["expanded"] - state["reached"], state["refilled"])
    factor = 1.0
    if state["idle"] > 16 * state["expanded"]:
        factor = 16.0
    elif state["idle"] > state["expanded"] + 16 * max(repeated, 0):
        factor = 2.0
    elif 5 * repeated > state["expanded"] and state["idle"] < 2 * repeated:
        factor = 0.5
    state["expanded"], state["reached"], state["refilled"], state["idle"] = 0, 0, 0, 0
    if factor != 1:
        state["width"] = min(max(state["width"] * factor, 1e-200), 1e200)
        rebuild(queue, labels)
