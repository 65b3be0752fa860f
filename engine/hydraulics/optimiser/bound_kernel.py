"""One step upstream in the optimistic dynamic programme of `bound`.

Heads are counted in cells, upwards: a head h is in the cell ceil(h / step). Costs are whole numbers, rounded
down and held under MOST, so that the loops are exact and the compiler can run several cells at once.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel

MOST = 2**29
BLOCKS_A_BAND = 3
SHIFT, COST, NEED, UNTIL, RATED = range(5)
"""The columns of an offer, which is a way to lay a segment. It loses SHIFT cells, and serves heads from the
cell NEED to before UNTIL, and shut-off heads up to the cell RATED."""
_NONE = 2**60


class Table(NamedTuple):
    """`costs` has a row for each band of shut-off head from `first`, and a column for each cell from `low`.

    A band has `height` cells, but the band `last` has no top. No head is above its shut-off head, so a row is
    filled only up to its band's top.
    """

    costs: np.ndarray
    low: int
    first: int
    last: int
    height: int


class Site(NamedTuple):
    """As in `Segments.table`, with heads in cells and prices in the units of a table.

    `slack` is the tolerance on any limit. Works that may not stand here cost MOST.
    """

    ground: float
    level: float
    min_lift: float
    max_lift: float
    ratio: float
    tower: float
    valve_ratio: float
    valve_loss: float
    slack: float
    lift_price: float
    tower_price: float
    station_price: float
    booster_price: float
    tank_price: float
    valve_price: float


@inlined
def _end(table: Table, row: int) -> int:
    band, width = table.first + row, table.costs.shape[1]
    return width if band == table.last else min((band + 1) * table.height - table.low, width)


@inlined
def _row(table: Table, cell: int) -> int:
    return min(cell // table.height, table.last) - table.first


@inlined
def _add_least(target: np.ndarray, source: np.ndarray, cost: int) -> None:
    for at in range(len(target)):
        target[at] = min(target[at], np.int32(source[at] + cost))


@kernel
def lay(table: Table, onward: Table, offers: np.ndarray) -> None:
    """Fill `table` for a segment's inlet, from that for its outlet. `offers` are by SHIFT and then COST."""
    unbounded = np.empty(len(offers), np.int64)
    for row in range(len(table.costs)):
        band, costs, count = table.first + row, table.costs[row, : _end(table, row)], 0
        costs[:] = MOST
        if not 0 <= band - onward.first < len(onward.costs):
            continue
        after = onward.costs[band - onward.first, : _end(onward, band - onward.first)]
        for index in range(len(offers)):
            if min(offers[index, RATED] // table.height, table.last) < band:
                continue
            cost, until = offers[index, COST], offers[index, UNTIL]
            for other in unbounded[:count]:
                if offers[other, COST] <= cost:
                    until = min(until, offers[other, NEED])
            offset = table.low - offers[index, SHIFT] - onward.low
            start, stop = max(offers[index, NEED] - table.low, -offset, 0), min(until - table.low, len(costs))
            if start >= stop:
                continue
            if until - table.low >= len(costs):
                unbounded[count], count = index, count + 1
            within = max(min(stop, len(after) - offset), start)
            _add_least(costs[start:within], after[start + offset :], cost)
            beyond, least = costs[within:stop], np.int32(after[-1] + cost)
            for at in range(len(beyond)):
                beyond[at] = min(beyond[at], least)


@kernel
def add_branch(table: Table, branch: Table) -> None:
    for row in range(len(table.costs)):
        costs, other = table.costs[row, : _end(table, row)], branch.costs[row]
        for at in range(len(costs)):
            costs[at] = min(np.int32(costs[at] + other[at]), np.int32(MOST))


@inlined
def _entry(table: Table, head: int, shutoff: int) -> int:
    row, at = _row(table, shutoff), head - table.low
    return int(table.costs[row, at]) if 0 <= row < len(table.costs) and 0 <= at < _end(table, row) else MOST


@kernel
def open_cost(table: Table, site: Site) -> int:
    """The least cost onward from a tank or a station at the open level."""
    level = math.ceil(site.level)
    least = site.tank_price + _entry(table, level, level)
    lowest = max(math.ceil(site.level + site.min_lift - site.slack), table.low)
    highest = min(site.level + site.max_lift + site.slack, table.low + table.costs.shape[1])
    for cell in range(lowest, math.ceil(highest) + 1):
        lift = max(cell - 1 - site.level, site.min_lift)
        price = site.station_price + site.lift_price * lift
        for shutoff in (site.ratio * lift - site.slack, site.ratio * (cell - site.level) + site.slack):
            least = min(least, price + _entry(table, cell, math.ceil(site.level + shutoff)))
    return int(min(least, MOST))


@kernel
def _tank_costs(table: Table, site: Site, at_rest: np.ndarray) -> np.ndarray:
    """By arriving head: the least cost with works that are open to the air."""
    costs, least = np.full(len(at_rest), MOST, np.int32), float(open_cost(table, site))
    for at in range(max(math.ceil(site.level - site.slack) - table.low, 0), len(costs)):
        height = max(table.low + at - 1 - site.slack - site.level, 0.0)
        if height <= site.tower + site.slack:
            onward = min(at_rest[at], at_rest[min(at + 1, len(costs) - 1)])
            least = min(least, site.tank_price + site.tower_price * height + onward)
        costs[at] = int(least)
    return costs


@kernel
def _valve_costs(site: Site, at_rest: np.ndarray) -> np.ndarray:
    """By arriving head: the least cost with a reducing valve, whatever the ratio across it."""
    costs, least = np.full(len(at_rest), MOST, np.int32), MOST
    loss = max(int(site.valve_loss - site.slack), 0)
    for at in range(loss, len(costs)):
        least = min(least, int(site.valve_price) + at_rest[at - loss])
        costs[at] = least
    return costs


@kernel
def _boosted(table: Table, site: Site, ramp: np.ndarray, price: int) -> np.ndarray:
    """By band and block of arriving head: the least cost with a booster that lifts from the block's start."""
    size, rows = len(ramp), len(table.costs)
    blocks = -(-table.costs.shape[1] // size)
    lifted, found = np.full((rows, blocks), _NONE), np.full((rows, blocks), _NONE)
    for row in range(rows):
        costs = table.costs[row, : _end(table, row)]
        for block in range(-(-len(costs) // size)):
            part, least = costs[block * size : (block + 1) * size], np.int32(2 * MOST)
            for at in range(len(part)):
                least = min(least, np.int32(part[at] + ramp[at]))
            # A lift may carry the shut-off head into either of two bands.
            for reached in range(max(row - 1, 0), row + 1):
                lifted[reached, block] = min(lifted[reached, block], least + price * size * block)
    a_band, most = table.height / site.ratio, min(site.max_lift + site.slack, blocks * size)
    for bands in range(int(site.min_lift / a_band), int(most / a_band) + 1):
        least_lift, most_lift = max(bands * a_band, site.min_lift), min((bands + 1) * a_band, most)
        for row in range(rows):
            reached = min(table.first + row + bands, table.last) - table.first
            if reached >= rows:
                break
            for offset in range(int(least_lift) // size, (size + int(most_lift)) // size + 1):
                source, target = lifted[reached, offset:], found[row]
                for block in range(min(len(source), _end(table, row) // size + 1)):
                    target[block] = min(target[block], source[block])
    return found + (int(site.booster_price) - price) - price * size * np.arange(blocks)


@kernel
def build(table: Table, site: Site) -> None:
    """Turn the table for the water that leaves a site into that for the water that reaches it."""
    size, width = table.height // BLOCKS_A_BAND, table.costs.shape[1]
    at_rest = np.empty(width, np.int32)
    for at in range(width):
        at_rest[at] = _entry(table, table.low + at, table.low + at)
    tanks, valves = _tank_costs(table, site, at_rest), _valve_costs(site, at_rest)
    price = int(min(site.lift_price, MOST // size))
    ramp = (price * np.arange(size)).astype(np.int32)
    blocks = -(-width // size)
    boosted = np.full((len(table.costs), blocks), _NONE)
    if site.booster_price < MOST:
        boosted = _boosted(table, site, ramp, price)
    settings = np.array([at_rest[block * size : (block + 1) * size].min() for block in range(blocks)])
    for row in range(len(table.costs)):
        costs, by_valve, by_booster = table.costs[row, : _end(table, row)], MOST, MOST
        pressure = (table.first + row) * table.height - 1 - site.slack - site.ground
        least_setting = site.ground + pressure / max(site.valve_ratio, 1e-9) - table.low
        for block in range(-(-len(costs) // size)):
            start = block * size
            if start + size > least_setting:
                by_valve = min(by_valve, int(site.valve_price) + settings[block])
            lifting = min(max(boosted[row, block], 0), 2 * MOST)
            _take_works(
                costs[start : start + size],
                tanks[start:],
                valves[start:],
                ramp,
                by_valve,
                lifting,
                by_booster,
            )
            by_booster = min(by_booster, max(lifting - ramp[-1], 0))


@inlined
def _take_works(
    costs: np.ndarray,
    tanks: np.ndarray,
    valves: np.ndarray,
    ramp: np.ndarray,
    by_valve: int,
    lifting: int,
    by_booster: int,
) -> None:
    """`by_booster` is the least cost from a lower block, since head may be thrown away."""
    for at in range(len(costs)):
        booster = min(max(np.int32(lifting - ramp[at]), np.int32(0)), np.int32(by_booster))
        costs[at] = min(min(costs[at], tanks[at]), min(max(valves[at], np.int32(by_valve)), booster))
