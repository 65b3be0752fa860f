"""What a layout costs, with its sizes and stations. Pressures are squared throughout."""

from __future__ import annotations

import numpy as np

from ..compiled import inlined, kernel
from .flow_kernel import STILL, adjacency, downstream_rows, fill_conductances, fill_flows
from .station_kernel import drive_of, hardest_drive, insert, run_stations, site_stations, units_for
from .tables import (
    CORRIDOR,
    FAULT,
    LAND,
    LINES,
    PINNED,
    PIPE_RUNNING,
    PIPES,
    REGULATORS,
    SINCE,
    SIZE,
    STATIONS,
    THROTTLED,
    Tables,
    Work,
)


@kernel
def _resize(tables: Tables, rows: np.ndarray, work: Work) -> bool:
    """Give each single new line that is not pinned the size whose km, with its share of stations and
    fuel, costs least.
    """
    is_changed, span = False, tables.high - max(tables.low, tables.high / tables.ratio)
    burn = tables.fuel * ((tables.high / (tables.high - span)) ** tables.exponent - 1)
    for row in range(len(rows)):
        if rows[row, PINNED] or rows[row, SIZE + 1] >= 0 or tables.conductances[rows[row, CORRIDOR]] > 0:
            continue
        flow, least, best = 0.0, np.inf, len(tables.sizes) - 1
        for stage in range(len(work.flows)):
            flow = max(flow, abs(work.flows[stage, row]))
        station = tables.site_price + units_for(flow, tables.unit_capacity) * (
            tables.unit_price + tables.unit_running * tables.onwards[0]
        )
        for stage in range(len(work.flows) if burn and flow > STILL else 0):
            station += burn * tables.worths[stage] * abs(work.flows[stage, row]) ** 3 / flow**2
        for size in range(len(tables.sizes)):
            drive = flow / tables.sizes[size, 0]
            cost = tables.sizes[size, 2] + station * drive**2 / span
            if cost < least and (drive * tables.sizes[size, 1] / tables.max_velocity) ** 2 <= tables.low:
                least, best = cost, size
        is_changed |= best != rows[row, SIZE]
        rows[row, SIZE] = best
    return is_changed


@inlined
def standing_units(tables: Tables, corridor: int, site: float) -> float:
    for at in range(tables.sites.shape[1]):
        if tables.sites[corridor, at] == site:
            return tables.units[corridor, at]
    return 0.0


@inlined
def built_in(rows: np.ndarray, work: Work, row: int, line: int) -> int:
    """The stage in which a new line first carries gas; -1 if it never does."""
    for stage in range(rows[row, SINCE + line], len(work.flows) if rows[row, SIZE + line] >= 0 else 0):
        if abs(work.flows[stage, row]) > STILL:
            return stage
    return -1


@kernel
def _invest(tables: Tables, rows: np.ndarray, work: Work) -> None:
    """Everything is bought in the stage that first needs it."""
    costs = work.costs
    costs[PIPE_RUNNING] += tables.km_running * tables.existing_km * tables.onwards[0]
    for row in range(len(rows)):
        corridor, land = rows[row, CORRIDOR], 0.0
        for line in range(LINES):
            stage = built_in(rows, work, row, line)
            if stage >= 0:
                costs[PIPES] += (
                    tables.firsts[stage] * tables.lengths[corridor] * tables.sizes[rows[row, SIZE + line], 2]
                )
                costs[PIPE_RUNNING] += tables.onwards[stage] * tables.lengths[corridor] * tables.km_running
                land = max(land, tables.firsts[stage] * tables.lands[corridor])
        costs[LAND] += land
        for at in range(work.counts[row]):
            units = standing_units(tables, corridor, work.sites[row, at])
            for stage in range(len(work.flows)):
                costs[STATIONS] += (
                    tables.firsts[stage] * tables.unit_price * max(work.units[stage, row, at] - units, 0.0)
                )
                if work.units[stage, row, at] and not units:
                    costs[STATIONS] += tables.firsts[stage] * tables.site_price
                units = max(units, work.units[stage, row, at])


@kernel
def _regulate(tables: Tables, rows: np.ndarray, work: Work) -> None:
    """A regulator for each end of a corridor, and each source, that ever differs from its node's pressure."""
    for end in range(2 * len(rows)):
        row, node = end // 2, tables.ends[rows[end // 2, CORRIDOR], end % 2]
        for stage in range(len(work.flows)):
            if abs(work.flows[stage, row]) > STILL:
                step = np.sqrt(work.tips[stage, row, end % 2]) - np.sqrt(work.pressures[stage, node])
                if abs(step) > THROTTLED:
                    work.costs[REGULATORS] += tables.firsts[stage] * tables.regulator_price
                    break
    for node in tables.sources:
        for stage in range(len(work.flows)):
            step = np.sqrt(tables.tops[node]) - np.sqrt(work.pressures[stage, node])
            if work.supplies[stage, node] > STILL and step > THROTTLED:
                work.costs[REGULATORS] += tables.firsts[stage] * tables.regulator_price
                break


@kernel
def _equip(
    tables: Tables, rows: np.ndarray, work: Work, first: np.ndarray, after: np.ndarray, for_hardest: np.bool_
) -> float:
    """Site the stations, run them, and return the total cost.

    `for_hardest` first spaces them for each pipe's own peak.
    """
    costs = work.costs
    costs[:] = 0.0
    for row in range(len(rows)):
        work.counts[row] = 0
        while tables.sites[rows[row, CORRIDOR], work.counts[row]] >= 0:
            insert(work, row, work.counts[row], tables.sites[rows[row, CORRIDOR], work.counts[row]])
    # Stations that a later stage adds cannot harm an earlier one, but they change what each must give.
    for is_final in (False, True):
        for stage in tables.order if is_final or len(tables.order) > 1 else tables.order[:0]:
            order = downstream_rows(tables, rows, work.flows[stage], first, after)
            costs[FAULT] += site_stations(
                tables, rows, work, stage, order, bool(for_hardest) and not is_final
            )
            if costs[FAULT]:
                return 0.0
            if is_final:
                run_stations(tables, rows, work, stage, order)
    _invest(tables, rows, work)
    if tables.regulator_price:
        _regulate(tables, rows, work)
    return costs[:FAULT].sum()


@kernel
def evaluate(tables: Tables, rows: np.ndarray, shares: np.ndarray, work: Work, may_resize: bool) -> float:
    """The total cost.

    If `work.costs[FAULT]` is not 0, the layout is infeasible and the rest means nothing.
    """
    first, after = adjacency(tables, rows)
    costs, loops, stages = work.costs, 0, len(tables.order)
    for attempt in range(2):
        if attempt == 0 or loops:
            costs[:] = 0.0
        for stage in range(stages):
            fill_conductances(tables, rows, work, stage)
            if attempt == 0 or loops:
                unmet, found = fill_flows(tables, rows, shares, work, stage, first, after)
                costs[FAULT], loops = costs[FAULT] + unmet, max(loops, found)
        if costs[FAULT]:
            return 0.0
        if attempt or not (may_resize and len(tables.sizes) > 1 and _resize(tables, rows, work)):
            break
    # A literal would have _equip compiled once for each value.
    yes, no = np.bool_(True), np.bool_(False)
    total, peak = _equip(tables, rows, work, first, after, no), tables.order[0]
    # Stations spaced for the peak suit no pipe that is busier at another time.
    is_shifting = False
    for row in range(len(rows)):
        is_shifting |= work.counts[row] > 1 and hardest_drive(work, peak, row) > abs(
            drive_of(work, peak, row)
        )
    if is_shifting and not costs[FAULT]:
        is_worse = _equip(tables, rows, work, first, after, yes) > total
        if is_worse or costs[FAULT] > 0:
            _equip(tables, rows, work, first, after, no)
    return 0.0 if costs[FAULT] else costs[:FAULT].sum()
