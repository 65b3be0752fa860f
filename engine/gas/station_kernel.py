"""Where a layout's stations stand, and which of them run: a greedy pass upstream, and one downstream.

Pressures are squared throughout.
"""

from __future__ import annotations

import math

import numpy as np

from ..compiled import inlined, kernel
from .flow_kernel import STILL
from .tables import (
    BOOSTED,
    CORRIDOR,
    GAS,
    MOST_STATIONS,
    POWER,
    STATION_RUNNING,
    TRANSPORT,
    Tables,
    Work,
)

_SLACK = 1e-6
_HEAD = 0.1  # km from a node to the station that boosts one of its branches


@inlined
def units_for(flow: float, capacity: float) -> float:
    return math.ceil(abs(flow) / capacity - 1e-9)


@inlined
def drive_of(work: Work, stage: int, row: int) -> float:
    return work.flows[stage, row] / work.conductances[stage, row] if work.flows[stage, row] else 0.0


@inlined
def hardest_drive(work: Work, stage: int, row: int) -> float:
    """The greatest of any stage in which the gas flows the same way."""
    way, most = np.sign(work.flows[stage, row]), 0.0
    for other in range(len(work.flows)):
        most = max(most, way * drive_of(work, other, row))
    return most


@inlined
def insert(work: Work, row: int, at: int, site: float) -> None:
    for later in range(work.counts[row], at, -1):
        work.sites[row, later], work.needs[row, later] = (
            work.sites[row, later - 1],
            work.needs[row, later - 1],
        )
    work.sites[row, at] = site
    work.counts[row] += 1


@kernel
def site_stations(
    tables: Tables, rows: np.ndarray, work: Work, stage: int, order: np.ndarray, for_hardest: bool
) -> float:
    """Go upstream, and add a station as late as can be wherever those that stand are not enough.

    `needs` gets the pressure that each station must give. Returns by how much the layout fails.
    """
    wanted, fault = np.full(len(tables.capacities), tables.low), 0.0
    for row in order[::-1]:
        flow, corridor = work.flows[stage, row], rows[row, CORRIDOR]
        is_forward, length, drive = (
            flow > 0,
            tables.lengths[corridor],
            hardest_drive(work, stage, row) if for_hardest else abs(drive_of(work, stage, row)),
        )
        floor, fall = max(tables.low, (drive * work.floors[stage, row] / tables.max_velocity) ** 2), drive**2
        if floor > tables.high - 1:
            fault += floor / tables.high
            continue
        need, place, passed = max(wanted[tables.ends[corridor, 1 if is_forward else 0]], floor), length, 0
        head = min(_HEAD, length / 100)
        while True:
            # `place` is in km from the inlet, and so is the next station upstream.
            count = work.counts[row]
            at = count - 1 - passed if is_forward else passed
            stands = passed < count
            site = (work.sites[row, at] if is_forward else length - work.sites[row, at]) if stands else 0.0
            is_short = need + fall * (place - site) > tables.high + _SLACK
            if is_short or (not stands and rows[row, BOOSTED] and place > 2 * head):
                if count == MOST_STATIONS:
                    fault += place / length
                    break
                site = place - (tables.high - need) / fall if is_short else head
                at += is_forward
                insert(work, row, at, site if is_forward else length - site)
            elif not stands:
                break
            work.needs[row, at] = need + fall * (place - site)
            need, place, passed = max(floor, work.needs[row, at] / tables.ratio), site, passed + 1
        inlet = tables.ends[corridor, 0 if is_forward else 1]
        wanted[inlet] = max(wanted[inlet], min(need + fall * place, tables.high))
    return fault


@kernel
def run_stations(tables: Tables, rows: np.ndarray, work: Work, stage: int, order: np.ndarray) -> None:
    """Go downstream. A station runs only if it must, and then at its most.

    Where feeds meet, the lowest holds.
    """
    pressures, worth = work.pressures[stage], tables.worths[stage]
    for node in range(len(pressures)):
        pressures[node] = tables.high if work.supplies[stage, node] > STILL else np.inf
        work.costs[GAS] += worth * tables.costs[node] * work.supplies[stage, node]
    for row in range(len(rows)):
        for at in range(work.counts[row]):
            work.outlets[stage, row, at] = work.units[stage, row, at] = 0.0
    for row in order:
        flow, corridor = work.flows[stage, row], rows[row, CORRIDOR]
        is_forward, length, fall = (
            flow > 0,
            tables.lengths[corridor],
            (flow / work.conductances[stage, row]) ** 2,
        )
        pressure, place = min(pressures[tables.ends[corridor, 0 if is_forward else 1]], tables.high), 0.0
        for passed in range(work.counts[row]):
            at = passed if is_forward else work.counts[row] - 1 - passed
            site = work.sites[row, at] if is_forward else length - work.sites[row, at]
            pressure, place = pressure - fall * (site - place), site
            if pressure < work.needs[row, at] - 10 * _SLACK:
                outlet = work.outlets[stage, row, at] = min(tables.high, tables.ratio * pressure)
                work.units[stage, row, at] = units_for(flow, tables.unit_capacity)
                work.costs[STATION_RUNNING] += worth * tables.unit_running * work.units[stage, row, at]
                if tables.power:
                    work.costs[POWER] += (
                        worth * tables.power * abs(flow) * ((outlet / pressure) ** tables.exponent - 1)
                    )
                pressure = outlet
        outlet_node = tables.ends[corridor, 1 if is_forward else 0]
        pressures[outlet_node] = min(pressures[outlet_node], pressure - fall * (length - place))
        work.costs[TRANSPORT] += worth * tables.transport * abs(flow) * length
