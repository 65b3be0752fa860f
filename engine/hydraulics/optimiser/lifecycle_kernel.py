"""One step upstream in the search for the least life-cycle cost.

Labels keep their true heads and costs. The grid only decides which of them are dropped, so whatever
survives is feasible as it stands.
"""

from __future__ import annotations

import numpy as np

from ...compiled import inlined, kernel
from .labels_kernel import (
    CEILING,
    CHOICE,
    COST,
    FREE,
    HEAD,
    LENGTH,
    LEVEL,
    LIFT_PRICE,
    LOW,
    PARENT,
    RATIO,
    SHUTOFF,
    SLOPE,
    STATION_PRICE,
    TOLERANCE,
    TOP,
    WIDTH,
    put,
    undominated,
    works_price,
)

SHUTOFF_STEPS = 4  # a cell's height in shut-off head, in head steps


@inlined
def _greatest_head(segment: np.ndarray, shutoff: float) -> float:
    """The most head to be had here from pipes rated for `shutoff`: the part above FREE is pumped."""
    pumped = max(shutoff - segment[FREE], 0.0)
    return min(shutoff - pumped + pumped / segment[RATIO], segment[TOP]) + 2 * TOLERANCE


@inlined
def _cell(steps: float) -> int:
    """Cells are under a step wide, and narrowest near the least head, where a metre is worth most."""
    return int(steps + 3 * np.sqrt(steps) + 0.999)


@kernel
def extended_exactly(
    labels: np.ndarray, segment: np.ndarray, needs: np.ndarray, pipes: np.ndarray
) -> np.ndarray:
    """The labels at a segment's inlet. `pipes` has rows of friction slope, price, rating and index."""
    found = np.empty((len(labels) * len(pipes), WIDTH))
    count = 0
    for row in range(len(labels)):
        for slope, price, rating, index in pipes:
            head = max(labels[row, HEAD] + slope * segment[LENGTH], needs[int(index)])
            shutoff = min(labels[row, SHUTOFF], segment[LOW] + rating, segment[CEILING])
            if head <= _greatest_head(segment, shutoff):
                put(found, count, head, shutoff, labels[row, COST] + price * segment[LENGTH], 0.0, row, index)
                count += 1
    return undominated(found[:count])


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


@kernel
def _graded(
    labels: np.ndarray, rated: np.ndarray, step: float, premium: float
) -> tuple[np.ndarray, np.ndarray]:
    """The labels, and the best of them lowered to each shut-off head that a pipe is rated for; PARENT is
    their row.

    They are sorted into bands of falling shut-off head, and returned with the bounds of the bands.
    """
    count, least, most, lowest, highest = len(labels), np.inf, -np.inf, rated.min(), rated.max()
    for row in range(count):
        least, most = min(least, labels[row, HEAD]), max(most, labels[row, HEAD])
        lowest = min(lowest, labels[row, SHUTOFF])
    cells = np.zeros(count, dtype=np.int64)
    best = np.empty(_cell((most - least) / step) + 1 if most > least else 1, dtype=np.int64)
    rows = np.empty(count + (len(best) + 1) * len(rated), dtype=np.int64)
    limits = np.empty(len(rows))
    size = 0
    for row in range(count):
        if most > least:
            cells[row] = _cell((labels[row, HEAD] - least) / step)
        if labels[row, SHUTOFF] < highest:
            rows[size], limits[size] = row, labels[row, SHUTOFF]
            size += 1
    for pipe in range(len(rated)):
        limit = rated[pipe]
        if _first(rated, limit) < pipe:
            continue
        best[:], thriftiest = -1, -1
        for row in range(count):
            if labels[row, SHUTOFF] >= limit:
                head, cost, rival = labels[row, HEAD], labels[row, COST], best[cells[row]]
                if rival < 0 or _beats(head, cost, labels[row, SLOPE], labels, rival, premium):
                    best[cells[row]] = row
                if thriftiest < 0 or cost < labels[thriftiest, COST]:
                    thriftiest = row
        cheapest = np.inf
        for row in best:
            if row >= 0 and labels[row, COST] < cheapest:
                cheapest, rows[size], limits[size] = labels[row, COST], row, limit
                size += 1
        if thriftiest >= 0 and labels[thriftiest, COST] < cheapest:
            rows[size], limits[size] = thriftiest, limit
            size += 1

    per_band = 1 / (SHUTOFF_STEPS * step)
    bounds = np.zeros(_band(lowest, highest, per_band) + 3, dtype=np.int64)
    for index in range(size):
        bounds[_band(limits[index], highest, per_band) + 2] += 1
    for band in range(1, len(bounds)):
        bounds[band] += bounds[band - 1]
    graded = np.empty((size, WIDTH))
    for index in range(size):
        row, band = rows[index], _band(limits[index], highest, per_band) + 1
        put(
            graded,
            bounds[band],
            labels[row, HEAD],
            limits[index],
            labels[row, COST],
            labels[row, SLOPE],
            row,
            0,
        )
        bounds[band] += 1
    return graded, bounds[:-1]


@inlined
def _first(values: np.ndarray, value: float) -> int:
    index = 0
    while values[index] != value:
        index += 1
    return index


@kernel
def extended(
    labels: np.ndarray, segment: np.ndarray, needs: np.ndarray, pipes: np.ndarray, step: float
) -> np.ndarray:
    """As `extended_exactly`, with one label to a cell. `pipes` is sorted by slope and then by rating.

    A graded label keeps its shut-off head, in the cheapest class of each size rated for it. So each
    band is worked by itself. Its cheapest label is kept even if it loses its cell, or it would lose a
    little at every site.
    """
    columns = np.empty((4, len(pipes)))
    losses, costs, rated, floors = columns[0], columns[1], columns[2], columns[3]
    for pipe in range(len(pipes)):
        losses[pipe], costs[pipe] = pipes[pipe, 0] * segment[LENGTH], pipes[pipe, 1] * segment[LENGTH]
        rated[pipe] = min(pipes[pipe, 2] + segment[LOW], segment[CEILING])
        floors[pipe] = needs[int(pipes[pipe, 3])]
    premium, per_step, free = 0.25 * segment[STATION_PRICE], 1 / step, segment[FREE]
    least, top = max(labels[:, HEAD].min() + losses[0], floors[0]), segment[TOP] + TOLERANCE
    graded, bounds = _graded(labels, rated, step, premium)
    width = _cell(max(top - least, 0.0) * per_step) + 1
    band, above = np.full((width, WIDTH), np.inf), np.full((width, WIDTH), np.inf)
    stairs, undercut = np.empty(width, dtype=np.int64), np.full(width + 1, np.inf)
    found = np.empty((min(width * len(bounds), len(graded) * len(pipes)) + len(bounds), WIDTH))
    burdens = np.full(width, np.inf)
    usable = np.empty(len(pipes), dtype=np.int64)
    count, shutoff, sizes, most, lightest_kept = 0, np.inf, 0, top, np.inf
    thriftiest, lightest, lift_price = np.empty((1, WIDTH)), np.inf, segment[LIFT_PRICE]

    for index in range(len(bounds) - 1):
        first, last = width, -1
        for row in range(bounds[index], bounds[index + 1]):
            if graded[row, SHUTOFF] != shutoff:
                shutoff, sizes = graded[row, SHUTOFF], 0
                most = min(top, _greatest_head(segment, shutoff))
                for pipe in range(len(pipes)):
                    if rated[pipe] >= shutoff and (sizes == 0 or losses[pipe] > losses[usable[sizes - 1]]):
                        usable[sizes] = pipe
                        sizes += 1
            before, spent, slope = graded[row, HEAD], graded[row, COST], graded[row, SLOPE]
            for size in range(sizes):
                pipe = usable[size]
                head, cost = max(before + losses[pipe], floors[pipe]), spent + costs[pipe]
                if head > most:
                    break
                burden = cost + lift_price * max(head - free, 0.0)
                if burden < lightest:
                    lightest = burden
                    put(thriftiest, 0, head, shutoff, cost, slope, graded[row, PARENT], pipes[pipe, 3])
                cell = _cell((head - least) * per_step)
                if band[cell, COST] == np.inf or _beats(head, cost, slope, band, cell, premium):
                    put(band, cell, head, shutoff, cost, slope, graded[row, PARENT], pipes[pipe, 3])
                    first, last = min(first, cell), max(last, cell)
        if last >= 0:
            steps = _stairs(band, first, last, free, lift_price, stairs)
            for cell in stairs[:steps]:
                head, cost, slope = band[cell, HEAD], band[cell, COST], band[cell, SLOPE]
                burden = cost + lift_price * max(head - free, 0.0)
                if burden < undercut[cell] and (
                    above[cell, COST] == np.inf or _beats(head, cost, slope, above, cell, premium)
                ):
                    put(above, cell, head, 0.0, cost, slope, 0.0, 0.0)
                    burdens[cell] = min(burdens[cell], burden)
                    put(
                        found,
                        count,
                        head,
                        band[cell, SHUTOFF],
                        cost,
                        slope,
                        band[cell, PARENT],
                        band[cell, CHOICE],
                    )
                    count, lightest_kept = count + 1, min(lightest_kept, burden)
            if lightest < lightest_kept:
                found[count] = thriftiest[0]
                count, lightest_kept = count + 1, lightest
            for cell in range(first, width):
                band[cell, COST] = np.inf
                undercut[cell + 1] = min(undercut[cell + 1], undercut[cell], burdens[cell])
    return found[:count]


@inlined
def _stairs(
    band: np.ndarray, first: int, last: int, free: float, lift_price: float, stairs: np.ndarray
) -> int:
    """List the cells that none of lower head undercuts, renew their SLOPE, and return their number.

    Head above `free` can only come from the last pump, so a label must save more than it costs there.
    """
    steps, cheapest = 0, np.inf
    for cell in range(first, last + 1):
        burden = band[cell, COST] + lift_price * max(band[cell, HEAD] - free, 0.0)
        if burden < cheapest:
            cheapest, stairs[steps] = burden, cell
            steps += 1
    for rank in range(steps if steps > 1 else 0):
        left, right = stairs[max(rank - 1, 0)], stairs[min(rank + 1, steps - 1)]
        band[stairs[rank], SLOPE] = (band[left, COST] - band[right, COST]) / (
            band[right, HEAD] - band[left, HEAD]
        )
    return steps


@kernel
def with_works(labels: np.ndarray, segment: np.ndarray, at_source: bool) -> tuple[np.ndarray, bool]:
    """The labels upstream of a site, and whether the first of them has a station or tank there.

    Works ask only for their own level, which every label needs, so only the cheapest of them matters
    and it replaces every dearer label. At the source it replaces them all.
    """
    best, cheapest = -1, np.inf
    for row in range(len(labels)):
        cost = labels[row, COST] + works_price(segment, labels[row, HEAD], labels[row, SHUTOFF])
        if cost < cheapest:
            best, cheapest = row, cost
    found = np.empty((len(labels) + 1, WIDTH))
    count = 0
    if best >= 0:
        parent, choice = labels[best, PARENT], labels[best, CHOICE]
        put(found, 0, segment[LEVEL], np.inf, cheapest, segment[LIFT_PRICE], parent, choice)
        count = 1
    for row in range(0 if at_source else len(labels)):
        if labels[row, COST] < cheapest:
            for field in range(WIDTH):
                found[count, field] = labels[row, field]
            count += 1
    return found[:count], best >= 0
