"""A ring of cost buckets whose width tunes itself to the surface.

An entry is a cell and the label that it had when queued, and is live while the cell still has that label.
Entries of one bucket form a linked list. A cell whose label improves is queued again, so the bucket width
changes the speed of a search and never its result.
"""

from __future__ import annotations

import math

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
        ("expanded", np.int64),  # this and the next two count since the width was last judged
        ("reached", np.int64),
        ("idle", np.int64),
        ("total_reached", np.int64),
    ]
)


@inlined
def bucket_of(key: float, base: float, per_width: float) -> int:
    return int(min((key - base) * per_width, 4e18))


@lean_kernel
def least_key(entries: np.ndarray, states: np.ndarray, labels: np.ndarray) -> float:
    """The least live key. Every label below it is final."""
    least = math.inf
    for i in range(states[0]["used"]):
        key = entries[i]["key"]
        if key < least and labels[entries[i]["cell"]] == key:
            least = key
    return least


@lean_kernel
def rebuild(entries: np.ndarray, heads: np.ndarray, states: np.ndarray, labels: np.ndarray) -> None:
    """Drop the dead entries, and sort the live ones into buckets that start at the least of them."""
    state = states[0]
    base, per_width = least_key(entries, states, labels), 1 / state["width"]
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
def retune(entries: np.ndarray, heads: np.ndarray, states: np.ndarray, labels: np.ndarray) -> None:
    """Widen the buckets if the time goes on empty ones, and narrow them if it goes on repeated cells."""
    state = states[0]
    repeated = state["expanded"] - state["reached"]
    factor = 1.0
    if state["idle"] > 16 * state["expanded"]:
        factor = 16.0
    elif state["idle"] > state["expanded"] + 16 * max(repeated, 0):
        factor = 2.0
    elif 5 * repeated > state["expanded"] and state["idle"] < 2 * repeated:
        factor = 0.5
    state["expanded"], state["reached"], state["idle"] = 0, 0, 0
    if factor != 1:
        state["width"] = min(max(state["width"] * factor, 1e-200), 1e200)
        rebuild(entries, heads, states, labels)
