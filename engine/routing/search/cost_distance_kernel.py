"""The cost distance that labels each cell with its least cost from the seeds.

A label of 0 means "not reached", so that fresh zeroed memory needs no filling and a small search touches
little of it. A label is always greater than the one it came from, so following labels down ends at a seed.
"""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...compiled import inlined, kernel, lean_kernel
from ..pricing_kernel import CELL_SIZE, over_terrain, segment_price
from .prefetch_kernel import prefetch
from .queue_kernel import RING, bucket_of, retune

BATCH = 256  # cells expanded together
PAUSED, FINISHED, FULL, NEGATIVE = range(4)
SEED = 1e-300
_LOOK_AHEAD = 6
_GROWTH = 1 + 1e-15
_ROOT_2, _ROOT_5, _ROOT_10, _ROOT_13 = math.sqrt(2), math.sqrt(5), math.sqrt(10), math.sqrt(13)


@inlined
def _offer(labels: np.ndarray, cell: int, key: float, cells: np.ndarray, keys: np.ndarray, count: int) -> int:
    """Note `key` for `cell` if it beats the label. There is no branch here for the processor to misjudge."""
    slot = np.uint64(count)
    cells[slot], keys[slot] = cell, key
    old = labels[np.uint64(cell)]
    return count + (key < (math.inf if old == 0 else old))


@inlined
def _at(cost: np.ndarray, cell: int) -> Any:
    return np.float64(cost[np.uint64(cell)])


@inlined
def _offer_quadrant(
    cost: np.ndarray,
    labels: np.ndarray,
    cell: int,
    a: int,
    b: int,
    start: float,
    size: float,
    toll: float,
    neighbours: int,
    cells: np.ndarray,
    keys: np.ndarray,
    count: int,
) -> int:
    """Offer the steps from direction `a` up to direction `b`: `flat_price` written out for each of them.

    A cell that is touched only at a corner is multiplied by 0, which gives NaN if it is forbidden.
    """
    here, ca, cb = _at(cost, cell) + toll, _at(cost, cell + a), _at(cost, cell + b)
    cab = _at(cost, cell + a + b)
    corner = 0.0 * (ca + cb)
    count = _offer(labels, cell + a, start + size / 2 * (here + toll + ca), cells, keys, count)
    key = start + size * (_ROOT_2 / 2) * (here + toll + cab + corner)
    count = _offer(labels, cell + a + b, key, cells, keys, count)
    if neighbours == 8:
        return count
    knight, caab, cabb = size * (_ROOT_5 / 4), _at(cost, cell + 2 * a + b), _at(cost, cell + a + 2 * b)
    both = here + cab + 3 * toll
    count = _offer(labels, cell + 2 * a + b, start + knight * (both + ca + caab), cells, keys, count)
    count = _offer(labels, cell + a + 2 * b, start + knight * (both + cb + cabb), cells, keys, count)
    if neighbours == 16:
        return count
    far = _at(cost, cell + 2 * a + 2 * b)
    for u, v, cu, cuuv in ((a, b, ca, caab), (b, a, cb, cabb)):
        end = cell + 3 * u + v
        total = here + 5 * toll + 2 * (cu + cuuv) + _at(cost, end) + 0.0 * (cab + _at(cost, cell + 2 * u))
        count = _offer(labels, end, start + size * (_ROOT_10 / 6) * total, cells, keys, count)
        total = 2 * (here + _at(cost, end + v)) + 10 * toll + cu + 3 * (cab + cuuv) + far
        count = _offer(labels, end + v, start + size * (_ROOT_13 / 12) * total, cells, keys, count)
    return count


@lean_kernel
def _offer_at_edge(
    cost: np.ndarray,
    elevation: np.ndarray,
    rules: np.ndarray,
    steps: np.ndarray,
    toll: float,
    labels: np.ndarray,
    cell: int,
    cells: np.ndarray,
    keys: np.ndarray,
    count: int,
) -> int:
    columns = cost.shape[1]
    row, column = divmod(cell, columns)
    for step in range(len(steps)):
        price = step_price(cost, elevation, rules, toll, row, column, steps[step, 0], steps[step, 1])
        if price < math.inf:
            target = cell + steps[step, 0] * columns + steps[step, 1]
            count = _offer(labels, target, labels[cell] * _GROWTH + price, cells, keys, count)
    return count


@inlined
def step_price(
    cost: np.ndarray,
    elevation: np.ndarray,
    rules: np.ndarray,
    toll: float,
    row: int,
    column: int,
    dr: int,
    dc: int,
) -> float:
    price = segment_price(
        cost, elevation, rules, float(row), float(column), float(row + dr), float(column + dc)
    )
    return price + toll * rules[CELL_SIZE] * math.sqrt(dr * dr + dc * dc)


@lean_kernel
def _reprice_over_terrain(
    elevation: np.ndarray,
    rules: np.ndarray,
    toll: float,
    start: float,
    cell: int,
    cells: np.ndarray,
    keys: np.ndarray,
    first: int,
    count: int,
) -> None:
    """Terrain only adds to a price, so only the steps that won on flat ground need it."""
    columns = np.uint32(elevation.shape[1])
    r0, c0 = float(np.uint32(cell) // columns), float(np.uint32(cell) % columns)
    for i in range(first, count):
        r1, c1 = float(np.uint32(cells[i]) // columns), float(np.uint32(cells[i]) % columns)
        tolls = toll * rules[CELL_SIZE] * math.sqrt((r1 - r0) ** 2 + (c1 - c0) ** 2)
        flat = max(keys[i] - start - tolls, 0.0)
        keys[i] = start + tolls + over_terrain(elevation, rules, flat, r0, c0, r1, c1)


@lean_kernel
def advance(
    cost: np.ndarray,
    elevation: np.ndarray,
    rules: np.ndarray,
    flat_cost: np.ndarray,
    steps: np.ndarray,
    toll: float,
    labels: np.ndarray,
    entries: np.ndarray,
    heads: np.ndarray,
    states: np.ndarray,
    batch: np.ndarray,
    cells: np.ndarray,
    keys: np.ndarray,
    budget: int,
    limit: float,
) -> int:
    """Expand about `budget` cells, stopping early once every label up to `limit` is final.

    `toll` is added to the cost of each metre, so that of equally cheap routes the shortest wins.
    """
    state = states[0]
    rows, columns = cost.shape
    neighbours, size = len(steps), rules[CELL_SIZE]
    margin = 1 + (neighbours > 8) + (neighbours > 16)
    while budget > 0:
        if state["size"] == 0:
            return FINISHED
        if state["expanded"] + state["idle"] > 2 * RING + 2 * state["size"]:
            retune(entries, heads, states, labels)
            continue
        base, per_width, bucket = state["base"], 1 / state["width"], state["bucket"]
        if base + (bucket - 1) * state["width"] > limit:
            return FINISHED
        entry = heads[bucket & (RING - 1)]
        heads[bucket & (RING - 1)] = -1
        free, queued, is_due, status = state["free"], state["size"], False, PAUSED
        while entry >= 0:
            waiting = 0
            has_room = len(entries) - queued >= BATCH * neighbours
            if not has_room:
                status = FULL
            while entry >= 0 and waiting < BATCH:
                item = entries[np.uint64(entry)]
                key, following = item["key"], item["next"]
                if has_room and bucket_of(key, base, per_width) <= bucket:
                    batch[np.uint64(waiting)] = item["cell"]
                    waiting += labels[item["cell"]] == key
                    item["key"], item["next"], free = math.inf, free, entry
                    queued -= 1
                else:
                    item["next"], heads[bucket & (RING - 1)] = heads[bucket & (RING - 1)], entry
                    state["idle"] += 1
                entry = following

            count = 0
            for i in range(waiting):
                cell, ahead = batch[i], batch[min(i + _LOOK_AHEAD, waiting - 1)]
                for shift in range(1, margin + 1):
                    prefetch(labels, ahead - shift * columns)
                    prefetch(labels, ahead + shift * columns)
                    prefetch(flat_cost, ahead - shift * columns)
                    prefetch(flat_cost, ahead + shift * columns)
                prefetch(flat_cost, ahead)
                row = np.int64(np.uint32(cell) // np.uint32(columns))
                column = cell - row * columns
                if _at(flat_cost, cell) < 0:
                    return NEGATIVE
                if not (margin <= row < rows - margin and margin <= column < columns - margin):
                    count = _offer_at_edge(
                        cost, elevation, rules, steps, toll, labels, cell, cells, keys, count
                    )
                    continue
                start, first = labels[np.uint64(cell)] * _GROWTH, count
                for a, b in ((1, columns), (columns, -1), (-1, -columns), (-columns, 1)):
                    count = _offer_quadrant(
                        flat_cost, labels, cell, a, b, start, size, toll, neighbours, cells, keys, count
                    )
                if elevation.size:
                    _reprice_over_terrain(elevation, rules, toll, start, cell, cells, keys, first, count)

            reached = improved = 0
            for i in range(count):
                cell, key = cells[i], keys[i]
                old = labels[np.uint64(cell)]
                is_first = (old == 0) & (key < math.inf)
                is_better = (key < old) | is_first
                labels[np.uint64(cell)] = key if is_better else old
                cells[np.uint64(improved)], keys[np.uint64(improved)] = cell, key
                improved += is_better
                reached += is_first
            for i in range(improved):
                key = keys[i]
                if key < base:
                    return NEGATIVE
                if free < 0:
                    free = state["used"]
                    entries[free]["next"] = -1
                    state["used"] += 1
                due = max(bucket_of(key, base, per_width), bucket)
                is_due |= due == bucket
                slot, item = np.uint64(due & (RING - 1)), entries[np.uint64(free)]
                spare = item["next"]
                item["key"], item["cell"], item["next"], heads[slot] = key, cells[i], heads[slot], free
                free = spare
            queued += improved
            budget -= waiting
            state["expanded"] += waiting
            state["reached"] += reached
            state["total_reached"] += reached
        state["free"], state["size"] = free, queued
        if status == FULL:
            return FULL
        if not is_due:
            state["bucket"] += 1
            state["idle"] += 1
    return PAUSED


@lean_kernel
def best_meeting(
    entries: np.ndarray, states: np.ndarray, labels: np.ndarray, other_labels: np.ndarray
) -> tuple[float, int]:
    """The cheapest route through a queued cell that the other cost distance has reached, and that cell."""
    best, where = math.inf, -1
    for i in range(states[0]["used"]):
        if entries[i]["key"] < best:
            cell = entries[i]["cell"]
            if other_labels[cell] > 0 and labels[cell] + other_labels[cell] < best:
                best, where = labels[cell] + other_labels[cell], cell
    return best, where


@lean_kernel
def predecessor(
    cost: np.ndarray,
    elevation: np.ndarray,
    rules: np.ndarray,
    steps: np.ndarray,
    toll: float,
    labels: np.ndarray,
    cell: int,
) -> int:
    """The cell from which `cell` got its label, or -1 at a seed."""
    rows, columns = cost.shape
    row, column = divmod(cell, columns)
    best, found = labels[cell] * (1 + 1e-12), -1
    for step in range(len(steps)):
        dr, dc = steps[step, 0], steps[step, 1]
        if 0 <= row + dr < rows and 0 <= column + dc < columns:
            label = labels[cell + dr * columns + dc]
            if 0 < label < labels[cell]:
                key = label + step_price(cost, elevation, rules, toll, row, column, dr, dc)
                if key < best:
                    best, found = key, cell + dr * columns + dc
    return found


@kernel
def descend(
    cost: np.ndarray,
    elevation: np.ndarray,
    rules: np.ndarray,
    steps: np.ndarray,
    toll: float,
    labels: np.ndarray,
    cell: int,
) -> np.ndarray:
    """The cells from `cell` down to its seed."""
    path = []
    while cell >= 0:
        path.append(cell)
        cell = predecessor(cost, elevation, rules, steps, toll, labels, cell)
    return np.array(path)
