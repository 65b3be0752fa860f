"""Cost distance: Dijkstra's algorithm on a ring of buckets (Dial), correcting labels within a bucket.

A label of 0 means "not reached", so that fresh zeroed memory needs no filling and a small search touches
little of it. A label is always greater than the one it came from, so following labels down ends at a seed.
"""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import numpy as np

from ...compiled import inlined, kernel, lean_kernel
from ..links import Adjacency
from ..pricing_kernel import CELL_SIZE, over_terrain, segment_price
from .prefetch_kernel import prefetch
from .queue_kernel import RING, Queue, enqueue, retune, take_due
from .step_kernel import over_plain_terrain

BATCH = 256  # cells expanded together
PAUSED, FINISHED, FULL, NEGATIVE = range(4)
SEED = 1e-300
SAME_SOURCE, _PRICED = -1, -2
_LOOK_AHEAD = 6
_GROWTH = 1 + 1e-15
_ROOT_2, _ROOT_5, _ROOT_10, _ROOT_13 = math.sqrt(2), math.sqrt(5), math.sqrt(10), math.sqrt(13)


class Goal(NamedTuple):
    """Only paths of at most `limit` to the seeds of another search are wanted.

    Its `labels` are final up to `radius`, and empty if there is no goal.
    """

    labels: np.ndarray
    radius: float
    limit: float


class Graph(NamedTuple):
    """The grid, with the (row, column) `steps` from a cell. The flat arrays are the others as one row.

    Nodes beyond the cells are vertices, which have only `links`.

    `toll` is added to the cost of each metre, so that of equally cheap routes the shortest wins.
    """

    cost: np.ndarray
    elevation: np.ndarray
    rules: np.ndarray
    flat_cost: np.ndarray
    flat_elevation: np.ndarray
    steps: np.ndarray
    toll: float
    links: Adjacency
    goal: Goal


class Batch(NamedTuple):
    """The cells that are `due` to be expanded, and the `keys` that they offer to other `cells`.

    `sources` has the due cell at the first of its offers, and is otherwise `SAME_SOURCE`.
    """

    due: np.ndarray
    cells: np.ndarray
    keys: np.ndarray
    sources: np.ndarray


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
            _reprice_over_terrain(graph, labels, batch, offers)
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
    """Drop the cells from which the goal is too far. What the other search has not settled may be changing."""
    kept = 0
    for index in range(waiting):
        cell = due[index]
        due[kept], rest = cell, goal.labels[cell]
        kept += labels[cell] + min(rest if rest > 0 else math.inf, goal.radius) <= goal.limit
    return kept


@inlined
def _offer_steps(graph: Graph, labels: np.ndarray, batch: Batch, waiting: int) -> int:
    """Offer every step from the due cells. Returns the number of offers, or -1 at a negative cost."""
    (rows, columns), size = graph.cost.shape, graph.rules[CELL_SIZE]
    margin, count = 1 + (len(graph.steps) > 8) + (len(graph.steps) > 16), 0
    for index in range(waiting):
        cell, ahead = batch.due[index], batch.due[min(index + _LOOK_AHEAD, waiting - 1)]
        for shift in range(1, margin + 1):
            prefetch(labels, ahead - shift * columns)
            prefetch(labels, ahead + shift * columns)
            prefetch(graph.flat_cost, ahead - shift * columns)
            prefetch(graph.flat_cost, ahead + shift * columns)
        prefetch(graph.flat_cost, ahead)
        if len(graph.flat_elevation):
            for shift in range(-margin, margin + 1):
                prefetch(graph.flat_elevation, ahead + shift * columns)
        if cell >= len(graph.flat_cost):
            continue
        if _at(graph.flat_cost, cell) < 0:
            return -1
        row = np.int64(np.uint32(cell) // np.uint32(columns))
        if not (margin <= row < rows - margin and margin <= cell - row * columns < columns - margin):
            batch.sources[count] = _PRICED
            count = _offer_at_edge(graph, labels, batch, count, cell)
            continue
        batch.sources[np.uint64(count)], origin = cell, (cell, labels[np.uint64(cell)] * _GROWTH, size)
        count = _offer_quadrant(graph, labels, batch, count, origin, 1, columns)
        count = _offer_quadrant(graph, labels, batch, count, origin, columns, -1)
        count = _offer_quadrant(graph, labels, batch, count, origin, -1, -columns)
        count = _offer_quadrant(graph, labels, batch, count, origin, -columns, 1)
    return count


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


@inlined
def _offer(labels: np.ndarray, batch: Batch, count: int, cell: int, key: float) -> int:
    """Note `key` for `cell` if it beats the label. There is no branch here for the processor to misjudge."""
    slot = np.uint64(count)
    batch.cells[slot], batch.keys[slot] = cell, key
    old = labels[np.uint64(cell)]
    return count + (key < (math.inf if old == 0 else old))


@inlined
def _at(cost: np.ndarray, cell: int) -> Any:
    return np.float64(cost[np.uint64(cell)])


@inlined
def _offer_quadrant(
    graph: Graph,
    labels: np.ndarray,
    batch: Batch,
    count: int,
    origin: tuple[int, float, float],
    a: int,
    b: int,
) -> int:
    """Offer the steps from direction `a` up to direction `b`: `flat_price` written out for each of them.

    `origin` is the cell, its label and its size. A cell that is touched only at a corner is multiplied by 0,
    which gives NaN if it is forbidden.
    """
    cost, toll, neighbours = graph.flat_cost, graph.toll, len(graph.steps)
    cell, start, size = origin
    here, ca, cb = _at(cost, cell) + toll, _at(cost, cell + a), _at(cost, cell + b)
    cab = _at(cost, cell + a + b)
    corner = 0.0 * (ca + cb)
    count = _offer(labels, batch, count, cell + a, start + size / 2 * (here + toll + ca))
    key = start + size * (_ROOT_2 / 2) * (here + toll + cab + corner)
    count = _offer(labels, batch, count, cell + a + b, key)
    if neighbours == 8:
        return count
    knight, caab, cabb = size * (_ROOT_5 / 4), _at(cost, cell + 2 * a + b), _at(cost, cell + a + 2 * b)
    both = here + cab + 3 * toll
    count = _offer(labels, batch, count, cell + 2 * a + b, start + knight * (both + ca + caab))
    count = _offer(labels, batch, count, cell + a + 2 * b, start + knight * (both + cb + cabb))
    if neighbours == 16:
        return count
    far = _at(cost, cell + 2 * a + 2 * b)
    for u, v, cu, cuuv in ((a, b, ca, caab), (b, a, cb, cabb)):
        end = cell + 3 * u + v
        total = here + 5 * toll + 2 * (cu + cuuv) + _at(cost, end) + 0.0 * (cab + _at(cost, cell + 2 * u))
        count = _offer(labels, batch, count, end, start + size * (_ROOT_10 / 6) * total)
        total = 2 * (here + _at(cost, end + v)) + 10 * toll + cu + 3 * (cab + cuuv) + far
        count = _offer(labels, batch, count, end + v, start + size * (_ROOT_13 / 12) * total)
    return count


@lean_kernel
def _offer_at_edge(graph: Graph, labels: np.ndarray, batch: Batch, count: int, cell: int) -> int:
    columns = graph.cost.shape[1]
    for step in range(len(graph.steps)):
        price = _step_price(graph, cell, step)
        if price < math.inf:
            target = cell + graph.steps[step, 0] * columns + graph.steps[step, 1]
            count = _offer(labels, batch, count, target, labels[cell] * _GROWTH + price)
    return count


@lean_kernel
def _offer_links(
    links: Adjacency, toll: float, labels: np.ndarray, batch: Batch, count: int, waiting: int
) -> int:
    for index in range(waiting):
        node = batch.due[index]
        for link in range(links.bounds[node], links.bounds[node + 1]):
            key = labels[node] * _GROWTH + _link_price(links, toll, link)
            count = _offer(labels, batch, count, links.targets[link], key)
    return count


@inlined
def _link_price(links: Adjacency, toll: float, link: int) -> float:
    return links.prices[link] + toll * links.lengths[link]


@inlined
def _step_price(graph: Graph, cell: int, step: int) -> float:
    row, column = divmod(cell, graph.cost.shape[1])
    dr, dc = graph.steps[step, 0], graph.steps[step, 1]
    price = segment_price(
        graph.cost,
        graph.elevation,
        graph.rules,
        float(row),
        float(column),
        float(row + dr),
        float(column + dc),
    )
    return price + graph.toll * graph.rules[CELL_SIZE] * math.sqrt(dr * dr + dc * dc)


@inlined
def _reprice_over_terrain(graph: Graph, labels: np.ndarray, batch: Batch, offers: int) -> None:
    """Terrain only adds to a price, so only the steps that won on flat ground need it."""
    columns, rules = graph.cost.shape[1], graph.rules
    cell, per_row = _PRICED, 1 / columns
    batch.sources[offers] = SAME_SOURCE
    for index in range(offers):
        source, batch.sources[np.uint64(index)] = batch.sources[np.uint64(index)], SAME_SOURCE
        cell = cell if source == SAME_SOURCE else source
        if cell == _PRICED:
            continue
        offset = batch.cells[np.uint64(index)] - cell
        dr = int(offset * per_row + 4.5) - 4
        dc = offset - dr * columns
        length = rules[CELL_SIZE] * math.sqrt(dr * dr + dc * dc)
        paid = labels[np.uint64(cell)] * _GROWTH + graph.toll * length
        flat = max(batch.keys[np.uint64(index)] - paid, 0.0)
        price = over_plain_terrain(graph.flat_elevation, rules, flat, length, cell, dr, dc, columns)
        if price < 0:
            r, c = float(cell // columns), float(cell % columns)
            price = over_terrain(graph.elevation, rules, flat, r, c, r + dr, c + dc)
        batch.keys[np.uint64(index)] = paid + price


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
            if 0 < label < labels[cell]:
                key = label + _step_price(graph, cell, step)
                if key < best:
                    best, found = key, cell + dr * columns + dc
    return found


@kernel
def descend(graph: Graph, labels: np.ndarray, cell: int) -> np.ndarray:
    """The cells from `cell` down to its seed."""
    path = []
    while cell >= 0:
        path.append(cell)
        cell = predecessor(graph, labels, cell)
    return np.array(path)
