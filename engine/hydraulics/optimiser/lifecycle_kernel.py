"""One step upstream in the search for the least life-cycle cost: label-setting dynamic programming, as for a
resource-constrained shortest path, with the labels thinned on a grid.

Labels keep their true heads and costs. The grid only decides which of them are dropped, so whatever
survives is feasible as it stands. Its columns are cells of head, and its rows are bands of shut-off head.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel
from .labels_kernel import (
    COST,
    FREE,
    HEAD,
    LIFT_PRICE,
    PARENT,
    RATIO,
    SHUTOFF,
    SLOPE,
    STATION_PRICE,
    TOLERANCE,
    TOP,
    WIDTH,
    copy_row,
    put,
    undominated,
)

SHUTOFF_STEPS = 4  # a band's height in shut-off head, in head steps
CANDIDATE = np.dtype(
    [
        ("loss", np.float64),  # the friction of the whole segment
        ("cost", np.float64),
        ("rated", np.float64),  # the highest shut-off head that the pipe is rated for there
        ("need", np.float64),  # the least head at the inlet
        ("row", np.float64),  # in the catalogue
    ]
)
"""One pipe, laid along one segment."""
_MET, _KEPT = range(2)


class _Cells(NamedTuple):
    """Cells start at the head `least`.

    Head above `free` costs `lift_price`, and none is worth over `premium`.
    """

    least: float
    per_step: float
    premium: float
    free: float
    lift_price: float


class _Work(NamedTuple):
    """By cell: the best label of this `band` and of those `above`, the least outlay that was kept there, and
    the least that was kept at any lower head, which `undercuts` it.

    `cheapest` holds the label of least outlay so far, and `least_outlay` that of all labels _MET and _KEPT.
    """

    band: np.ndarray
    above: np.ndarray
    outlays: np.ndarray
    undercuts: np.ndarray
    stairs: np.ndarray
    usable: np.ndarray
    cheapest: np.ndarray
    least_outlay: np.ndarray


@kernel
def extended_exactly(labels: np.ndarray, segment: np.ndarray, pipes: np.ndarray) -> np.ndarray:
    """The labels at a segment's inlet, with each of the `pipes`, which are CANDIDATE records."""
    found = np.empty((len(labels) * len(pipes), WIDTH))
    count = 0
    for row in range(len(labels)):
        for pipe in pipes:
            head = max(labels[row, HEAD] + pipe["loss"], pipe["need"])
            shutoff = min(labels[row, SHUTOFF], pipe["rated"])
            if head <= _greatest_head(segment, shutoff):
                put(found, count, head, shutoff, labels[row, COST] + pipe["cost"], 0.0, row, pipe["row"])
                count += 1
    return undominated(found[:count])


@kernel
def extended(labels: np.ndarray, segment: np.ndarray, pipes: np.ndarray, step: float) -> np.ndarray:
    """As `extended_exactly`, with one label to a cell. `pipes` is sorted by loss and then by rating.

    A graded label keeps its shut-off head, so each band is worked by itself, the highest first.
    """
    least = max(labels[:, HEAD].min() + pipes[0]["loss"], pipes[0]["need"])
    cells = _Cells(least, 1 / step, 0.25 * segment[STATION_PRICE], segment[FREE], segment[LIFT_PRICE])
    graded, bounds = _graded(labels, pipes["rated"].copy(), step, cells.premium)
    width = _cell(max(segment[TOP] + TOLERANCE - least, 0.0) * cells.per_step) + 1
    work = _Work(
        band=np.full((width, WIDTH), np.inf),
        above=np.full((width, WIDTH), np.inf),
        outlays=np.full(width, np.inf),
        undercuts=np.full(width + 1, np.inf),
        stairs=np.empty(width, np.int64),
        usable=np.empty(len(pipes), np.int64),
        cheapest=np.empty((1, WIDTH)),
        least_outlay=np.full(2, np.inf),
    )
    found = np.empty((min(width * len(bounds), len(graded) * len(pipes)) + len(bounds), WIDTH))
    count = 0
    for band in range(len(bounds) - 1):
        first, last = _fill_band(graded[bounds[band] : bounds[band + 1]], segment, pipes, cells, work)
        if last >= 0:
            count = _keep_band(first, last, cells, work, found, count)
    return found[:count]


@inlined
def _fill_band(
    labels: np.ndarray, segment: np.ndarray, pipes: np.ndarray, cells: _Cells, work: _Work
) -> tuple[int, int]:
    """Offer each label with each size of pipe to its cell. Returns the first and the last cell filled."""
    band, first, last = work.band, len(work.band), -1
    shutoff, sizes, most, least_outlay = np.inf, 0, segment[TOP] + TOLERANCE, work.least_outlay[_MET]
    for row in range(len(labels)):
        if row == 0 or labels[row, SHUTOFF] != shutoff:
            shutoff = labels[row, SHUTOFF]
            most = min(segment[TOP] + TOLERANCE, _greatest_head(segment, shutoff))
            sizes = _list_usable(pipes, shutoff, work.usable)
        before, spent, slope, parent = (
            labels[row, HEAD],
            labels[row, COST],
            labels[row, SLOPE],
            labels[row, PARENT],
        )
        for size in range(sizes):
            pipe = pipes[work.usable[size]]
            head, cost = max(before + pipe["loss"], pipe["need"]), spent + pipe["cost"]
            if head > most:
                break
            if _outlay(head, cost, cells) < least_outlay:
                least_outlay = _outlay(head, cost, cells)
                put(work.cheapest, 0, head, shutoff, cost, slope, parent, pipe["row"])
            cell = _cell((head - cells.least) * cells.per_step)
            if band[cell, COST] == np.inf or _beats(head, cost, slope, band, cell, cells.premium):
                put(band, cell, head, shutoff, cost, slope, parent, pipe["row"])
                first, last = min(first, cell), max(last, cell)
    work.least_outlay[_MET] = least_outlay
    return first, last


@inlined
def _list_usable(pipes: np.ndarray, shutoff: float, usable: np.ndarray) -> int:
    """Of each size, the cheapest class that is rated for `shutoff`. Returns their number."""
    sizes = 0
    for index in range(len(pipes)):
        is_new_size = sizes == 0 or pipes[index]["loss"] > pipes[usable[sizes - 1]]["loss"]
        if pipes[index]["rated"] >= shutoff and is_new_size:
            usable[sizes] = index
            sizes += 1
    return sizes


@inlined
def _keep_band(first: int, last: int, cells: _Cells, work: _Work, found: np.ndarray, count: int) -> int:
    """Move to `found` the band's labels that no higher band beats, and clear it. Returns the new count.

    The cheapest label is kept even if it lost its cell, or it would lose a little at every site.
    """
    band, above = work.band, work.above
    for rank in range(_list_stairs(band, first, last, cells, work.stairs)):
        cell = work.stairs[rank]
        head, cost, slope = band[cell, HEAD], band[cell, COST], band[cell, SLOPE]
        outlay = _outlay(head, cost, cells)
        if outlay < work.undercuts[cell] and (
            above[cell, COST] == np.inf or _beats(head, cost, slope, above, cell, cells.premium)
        ):
            copy_row(band, cell, above, cell)
            copy_row(band, cell, found, count)
            work.outlays[cell] = min(work.outlays[cell], outlay)
            work.least_outlay[_KEPT] = min(work.least_outlay[_KEPT], outlay)
            count += 1
    if work.least_outlay[_MET] < work.least_outlay[_KEPT]:
        copy_row(work.cheapest, 0, found, count)
        work.least_outlay[_KEPT] = work.least_outlay[_MET]
        count += 1
    for cell in range(first, len(band)):
        band[cell, COST] = np.inf
        work.undercuts[cell + 1] = min(work.undercuts[cell + 1], work.undercuts[cell], work.outlays[cell])
    return count


@inlined
def _list_stairs(band: np.ndarray, first: int, last: int, cells: _Cells, stairs: np.ndarray) -> int:
    """List the cells that none of lower head undercuts, renew their SLOPE, and return their number."""
    steps, least = 0, np.inf
    for cell in range(first, last + 1):
        outlay = _outlay(band[cell, HEAD], band[cell, COST], cells)
        if outlay < least:
            least, stairs[steps] = outlay, cell
            steps += 1
    for rank in range(steps if steps > 1 else 0):
        left, right = stairs[max(rank - 1, 0)], stairs[min(rank + 1, steps - 1)]
        saved, gained = band[left, COST] - band[right, COST], band[right, HEAD] - band[left, HEAD]
        band[stairs[rank], SLOPE] = saved / gained
    return steps


@kernel
def _graded(
    labels: np.ndarray, rated: np.ndarray, step: float, premium: float
) -> tuple[np.ndarray, np.ndarray]:
    """The labels, and the best of them lowered to each `rated` shut-off head. PARENT is their row.

    They are sorted into bands of falling shut-off head, and returned with the bounds of the bands.
    """
    rows, limits = _lowered(labels, rated, step, premium)
    highest, per_band = rated.max(), 1 / (SHUTOFF_STEPS * step)
    bounds = np.zeros(_band(min(rated.min(), labels[:, SHUTOFF].min()), highest, per_band) + 3, np.int64)
    for limit in limits:
        bounds[_band(limit, highest, per_band) + 2] += 1
    for band in range(1, len(bounds)):
        bounds[band] += bounds[band - 1]
    graded = np.empty((len(rows), WIDTH))
    for row, limit in zip(rows, limits):
        band = _band(limit, highest, per_band) + 1
        put(graded, bounds[band], labels[row, HEAD], limit, labels[row, COST], labels[row, SLOPE], row, 0)
        bounds[band] += 1
    return graded, bounds[:-1]


@kernel
def _lowered(
    labels: np.ndarray, rated: np.ndarray, step: float, premium: float
) -> tuple[np.ndarray, np.ndarray]:
    """The rows of the labels that are worth grading, and the shut-off head that each then has."""
    least, most, highest = labels[:, HEAD].min(), labels[:, HEAD].max(), rated.max()
    cells = np.zeros(len(labels), np.int64)
    best = np.empty(_cell((most - least) / step) + 1 if most > least else 1, np.int64)
    rows = np.empty(len(labels) + (len(best) + 1) * len(rated), np.int64)
    limits, size = np.empty(len(rows)), 0
    for row in range(len(labels)):
        if most > least:
            cells[row] = _cell((labels[row, HEAD] - least) / step)
        if labels[row, SHUTOFF] < highest:
            rows[size], limits[size] = row, labels[row, SHUTOFF]
            size += 1
    for index, limit in enumerate(rated):
        if _first(rated, limit) == index:
            added = _list_best(labels, cells, limit, premium, best, rows[size:])
            limits[size : size + added] = limit
            size += added
    return rows[:size], limits[:size]


@inlined
def _list_best(
    labels: np.ndarray, cells: np.ndarray, limit: float, premium: float, best: np.ndarray, rows: np.ndarray
) -> int:
    """Of the labels rated for `limit`: the best of each cell if it saves on all before, and the cheapest."""
    best[:], cheapest = -1, -1
    for row in range(len(labels)):
        if labels[row, SHUTOFF] >= limit:
            head, cost, rival = labels[row, HEAD], labels[row, COST], best[cells[row]]
            if rival < 0 or _beats(head, cost, labels[row, SLOPE], labels, rival, premium):
                best[cells[row]] = row
            if cheapest < 0 or cost < labels[cheapest, COST]:
                cheapest = row
    count, least = 0, np.inf
    for row in best:
        if row >= 0 and labels[row, COST] < least:
            least, rows[count] = labels[row, COST], row
            count += 1
    if cheapest >= 0 and labels[cheapest, COST] < least:
        rows[count] = cheapest
        count += 1
    return count


@inlined
def _greatest_head(segment: np.ndarray, shutoff: float) -> float:
    """The most head to be had here from pipes rated for `shutoff`: the part above FREE is pumped."""
    pumped = max(shutoff - segment[FREE], 0.0)
    return min(shutoff - pumped + pumped / segment[RATIO], segment[TOP]) + 2 * TOLERANCE


@inlined
def _outlay(head: float, cost: float, cells: _Cells) -> float:
    """A label's cost, with that of the head which can only come from the last pump."""
    return cost + cells.lift_price * max(head - cells.free, 0.0)


@inlined
def _cell(steps: float) -> int:
    """Cells are under a step wide, and narrowest near the least head, where a metre is worth most."""
    return int(steps + 3 * np.sqrt(steps) + 0.999)


@inlined
def _band(shutoff: float, highest: float, per_band: float) -> int:
    """The highest shut-off head has a band to itself, since it may be the only one that is enough."""
    return 0 if shutoff >= highest else 1 + int(np.floor(highest * per_band) - np.floor(shutoff * per_band))


@inlined
def _beats(head: float, cost: float, slope: float, rivals: np.ndarray, row: int, premium: float) -> bool:
    """Compare rivals for a cell, with their difference in head priced at their SLOPE.

    The cheaper is always the one that needs more head, and over hundreds of sites that bias would add up.
    A slope across the price of a station means nothing, so `premium` is the most that head is worth.
    """
    worth = 0.5 * (slope + rivals[row, SLOPE]) * (rivals[row, HEAD] - head)
    return cost - rivals[row, COST] < min(max(worth, -premium), premium)


@inlined
def _first(values: np.ndarray, value: float) -> int:
    index = 0
    while values[index] != value:
        index += 1
    return index
