"""Cost distance: Dijkstra's algorithm on a ring of buckets (Dial), correcting labels within a bucket.

A label of 0 means "not reached", so that fresh zeroed memory needs no filling and a small search touches
little of it. A label is always greater than the one it came from, so following labels down ends at a seed.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel, lean_kernel
from ..links import Adjacency
from ..pricing_kernel import CELL_SIZE, flat_price, over_terrain
from .prefetch_kernel import prefetch
from .queue_kernel import RING, Queue, enqueue, retune, take_due
from .stencil_kernel import LANES, offer_adjacent, offer_camels, offer_knights, offer_zebras
from .step_kernel import over_plain_terrain

BATCH = 256  # cells expanded together
PAUSED, FINISHED, FULL, NEGATIVE = range(4)
SEED = 1e-300
_LOOK_AHEAD = 8  # cells along a row: the labels in one line of the processor's cache
_GROWTH = 1 + 1e-15
_GROUP = BATCH * LANES


class Goal(NamedTuple):
    """Only paths of at most `limit` to the seeds of another search are wanted.

    Its `labels` are final up to `radius`, and empty if there is no goal.
    """

    labels: np.ndarray
    radius: float
    limit: float


class Graph(NamedTuple):
    """The grid, with the (row, column) `steps` from a cell and their `lengths` (m).

    The flat arrays are the others as one row. Nodes beyond the cells are vertices, which have only `links`.

    `toll` is added to the cost of each metre, so that of equally cheap routes the shortest wins.
    """

    cost: np.ndarray
    elevation: np.ndarray
    rules: np.ndarray
    flat_cost: np.ndarray
    flat_elevation: np.ndarray
    steps: np.ndarray
    lengths: np.ndarray
    toll: float
    links: Adjacency
    goal: Goal


class Batch(NamedTuple):
    """The cells that are `due` to be expanded, and the `keys` that they offer to other `cells`.

    Each step from a due cell has a slot in `prices`, by its group of eight, its cell and its place in the
    group. `slots` lists those that beat a label.
    """

    due: np.ndarray
    prices: np.ndarray
    slots: np.ndarray
    cells: np.ndarray
    keys: np.ndarray


@lean_kernel
def advance(graph: Graph, labels: np.ndarray, queue: Queue, batch: Batch, budget: int, limit: float) -> int:
    """Expand about `budget` cells, stopping early once every label up to `limit` is final."""
    state = queue.states[0]
    last = state["total_expanded"] + budget
    while state["total_expanded"] < last:
        if state["size"] == 0:
            return FINISHED
        if state["expanded"] + state["idle"] > 2 * RING + 2 * state["size"]:
            retune(queue, labels)
            continue
        if state["base"] + (state["bucket"] - 1) * state["width"] > limit:
            return FINISHED
        status = _empty_bucket(graph, labels, queue, batch)
        if status != PAUSED:
            return status
    return PAUSED


@inlined
def _empty_bucket(graph: Graph, labels: np.ndarray, queue: Queue, batch: Batch) -> int:
    """Expand the cells of the current bucket, and move on to the next unless they have refilled it."""
    state = queue.states[0]
    slot, is_refilled, status = state["bucket"] & (RING - 1), False, PAUSED
    entry, queue.heads[slot] = queue.heads[slot], -1
    while entry >= 0:
        has_room = len(queue.entries) - state["size"] >= len(batch.cells)
        status = status if has_room else FULL
        entry, waiting = take_due(queue, labels, entry, batch.due, has_room)
        if len(graph.goal.labels):
            waiting = _keep_hopeful(graph.goal, labels, batch.due, waiting)
        offers = _offer_steps(graph, labels, batch, waiting)
        if offers < 0:
            return NEGATIVE
        if len(graph.flat_elevation):
            _list_over_terrain(graph, labels, batch, offers)
        else:
            _list_offers(graph, batch, offers)
        if len(graph.links.bounds):
            offers = _offer_links(graph.links, graph.toll, labels, batch, offers, waiting)
        improved, reached = _accept(labels, batch, offers)
        least, refilled = enqueue(queue, batch.cells, batch.keys, improved)
        if least < state["base"]:
            return NEGATIVE
        is_refilled |= refilled
        state["expanded"] += waiting
        state["total_expanded"] += waiting
        state["reached"] += reached
        state["total_reached"] += reached
    if status == PAUSED and not is_refilled:
        state["bucket"] += 1
        state["idle"] += 1
    return status


@inlined
def _keep_hopeful(goal: Goal, labels: np.ndarray, due: np.ndarray, waiting: int) -> int:
    """Drop the cells from which the goal is too far. Its labels beyond the radius may be changing."""
    kept = 0
    for index in range(waiting):
        cell = due[index]
        due[kept], rest = cell, goal.labels[cell]
        kept += labels[cell] + min(rest if rest > 0 else math.inf, goal.radius) <= goal.limit
    return kept


@inlined
def _offer_steps(graph: Graph, labels: np.ndarray, batch: Batch, waiting: int) -> int:
    """Offer every step from the due cells. Returns the number of offers, or -1 at a negative cost."""
    (rows, columns), size, neighbours = graph.cost.shape, graph.rules[CELL_SIZE], len(graph.steps)
    cost, toll, prices, slots = graph.flat_cost, graph.toll, batch.prices, batch.slots
    margin, count = 1 + (neighbours > 8) + (neighbours > 16), 0
    # The last inner cell counts as one at the edge, since a row is read one cell too far.
    first_inner, last_inner = margin * (columns + 1), (rows - margin) * columns - margin - 1
    for index in range(waiting):
        cell, slot = batch.due[np.uint64(index)], index * LANES
        if cell >= len(cost):
            continue
        if cost[np.uint64(cell)] < 0:
            return -1
        column, start = np.int64(np.uint32(cell) % np.uint32(columns)), labels[np.uint64(cell)] * _GROWTH
        if not (first_inner <= cell < last_inner and margin <= column < columns - margin):
            count = _offer_at_edge(graph, labels, batch, count, index)
            continue
        _prefetch_around(graph, labels, cell, (margin + 1) * columns)
        count = offer_adjacent(cost, labels, cell, columns, start, size, toll, prices, slot, slots, count)
        if neighbours > 8:
            slot += _GROUP
            count = offer_knights(cost, labels, cell, columns, start, size, toll, prices, slot, slots, count)
        if neighbours > 16:
            slot += _GROUP
            count = offer_camels(cost, labels, cell, columns, start, size, toll, prices, slot, slots, count)
            slot += _GROUP
            count = offer_zebras(cost, labels, cell, columns, start, size, toll, prices, slot, slots, count)
    return count


@inlined
def _prefetch_around(graph: Graph, labels: np.ndarray, cell: int, rows_on: int) -> None:
    """Start loading the ground that the front will come to next, whichever way it moves."""
    for near in (cell - rows_on, cell + rows_on, cell - _LOOK_AHEAD, cell + _LOOK_AHEAD):
        prefetch(labels, near)
        prefetch(graph.flat_cost, near)
        if len(graph.flat_elevation):
            prefetch(graph.flat_elevation, near)


@lean_kernel
def _offer_at_edge(graph: Graph, labels: np.ndarray, batch: Batch, count: int, index: int) -> int:
    cell, columns = batch.due[index], graph.cost.shape[1]
    row, column = float(cell // columns), float(cell % columns)
    for step in range(len(graph.steps)):
        dr, dc = graph.steps[step, 0], graph.steps[step, 1]
        price = flat_price(graph.cost, row, column, row + dr, column + dc) * graph.rules[CELL_SIZE]
        if price < math.inf:
            slot = step // LANES * _GROUP + index * LANES + step % LANES
            key = labels[cell] * _GROWTH + (price + graph.toll * graph.lengths[step])
            batch.prices[slot], batch.slots[count] = key, slot
            count += _beats(key, labels[cell + dr * columns + dc])
    return count


@inlined
def _beats(key: float, label: float) -> bool:
    return key < (math.inf if label == 0 else label)


@inlined
def _offered(batch: Batch, index: int) -> tuple[int, np.uint64, float]:
    """The due cell, the step and the key of an entry of `slots`."""
    slot, group, lanes = np.uint64(batch.slots[np.uint64(index)]), np.uint64(_GROUP), np.uint64(LANES)
    return batch.due[slot % group // lanes], slot // group * lanes + slot % lanes, batch.prices[slot]


@inlined
def _list_offers(graph: Graph, batch: Batch, offers: int) -> None:
    for index in range(offers):
        cell, step, batch.keys[np.uint64(index)] = _offered(batch, index)
        batch.cells[np.uint64(index)] = (
            cell + graph.steps[step, 0] * graph.cost.shape[1] + graph.steps[step, 1]
        )


@inlined
def _list_over_terrain(graph: Graph, labels: np.ndarray, batch: Batch, offers: int) -> None:
    """Terrain only adds to a price, so only the steps that won on flat ground need it."""
    columns, rules = graph.cost.shape[1], graph.rules
    for index in range(offers):
        cell, step, key = _offered(batch, index)
        dr, dc, length = graph.steps[step, 0], graph.steps[step, 1], graph.lengths[step]
        paid = labels[np.uint64(cell)] * _GROWTH + graph.toll * length
        flat = max(key - paid, 0.0)
        price = over_plain_terrain(graph.flat_elevation, rules, flat, length, cell, dr, dc, columns)
        if price < 0:
            r, c = float(cell // columns), float(cell % columns)
            price = over_terrain(graph.elevation, rules, flat, r, c, r + dr, c + dc)
        batch.cells[np.uint64(index)], batch.keys[np.uint64(index)] = cell + dr * columns + dc, paid + price


@inlined
def _accept(labels: np.ndarray, batch: Batch, offers: int) -> tuple[int, int]:
    """Take the offers that still beat their labels, and move them to the front of the batch.

    Returns their number, and how many of their cells had no label.
    """
    improved = reached = 0
    for index in range(offers):
        cell, key = batch.cells[index], batch.keys[index]
        old = labels[np.uint64(cell)]
        is_first = (old == 0) & (key < math.inf)
        is_better = (key < old) | is_first
        labels[np.uint64(cell)] = key if is_better else old
        batch.cells[np.uint64(improved)], batch.keys[np.uint64(improved)] = cell, key
        improved += is_better
        reached += is_first
    return improved, reached


@lean_kernel
def _offer_links(
    links: Adjacency, toll: float, labels: np.ndarray, batch: Batch, count: int, waiting: int
) -> int:
    for index in range(waiting):
        node = batch.due[index]
        for link in range(links.bounds[node], links.bounds[node + 1]):
            key = labels[node] * _GROWTH + _link_price(links, toll, link)
            batch.cells[count], batch.keys[count] = links.targets[link], key
            count += _beats(key, labels[links.targets[link]])
    return count


@inlined
def _link_price(links: Adjacency, toll: float, link: int) -> float:
    return links.prices[link] + toll * links.lengths[link]


@lean_kernel
def predecessor(graph: Graph, labels: np.ndarray, cell: int) -> int:
    """The cell from which `cell` got its label, or -1 at a seed."""
    rows, columns = graph.cost.shape
    row, column = divmod(cell, columns)
    best, found = labels[cell] * (1 + (1e-9 if len(graph.links.bounds) else 1e-12)), -1
    if len(graph.links.bounds):
        for link in range(graph.links.bounds[cell], graph.links.bounds[cell + 1]):
            label = labels[graph.links.targets[link]]
            if 0 < label < labels[cell] and label + _link_price(graph.links, graph.toll, link) < best:
                best, found = label + _link_price(graph.links, graph.toll, link), graph.links.targets[link]
    for step in range(len(graph.steps) if row < rows else 0):
        dr, dc = graph.steps[step, 0], graph.steps[step, 1]
        if 0 <= row + dr < rows and 0 <= column + dc < columns:
            label = labels[cell + dr * columns + dc]
            if not 0 < label < labels[cell]:
                continue
            r, c, paid = float(row), float(column), label + graph.toll * graph.lengths[step]
            price = flat_price(graph.cost, r, c, r + dr, c + dc) * graph.rules[CELL_SIZE]
            if paid + price < best and graph.elevation.size:
                price = over_terrain(graph.elevation, graph.rules, price, r, c, r + dr, c + dc)
            if paid + price < best:
                best, found = paid + price, cell + dr * columns + dc
    return found


@kernel
def descend(graph: Graph, labels: np.ndarray, cell: int) -> np.ndarray:
    """The cells from `cell` down to its seed."""
    path = []
    while cell >= 0:
        path.append(cell)
        cell = predecessor(graph, labels, cell)
    return np.array(path)
