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
    FUEL,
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
def carried(pressure: float, fall: float, climb: float, distance: float) -> float:
    """The pressure `distance` km downstream, or upstream if that is negative: dP/dx = -`fall` - `climb` P."""
    if climb == 0:
        return pressure - fall * distance
    return pressure * math.exp(-climb * distance) + fall * math.expm1(-climb * distance) / climb


@inlined
def _reach(start: float, end: float, fall: float, climb: float) -> float:
    """The km in which the pressure falls from `start` to `end`."""
    if climb == 0:
        return (start - end) / fall
    return math.log1p(climb * (start - end) / (fall + climb * end)) / climb


@inlined
def _ceiling(tables: Tables, fall: float, climb: float, distance: float) -> float:
    """The most that may enter `distance` km of pipe, since gas that descends can gain pressure."""
    return min(tables.high, carried(tables.high, fall, climb, -distance))


@inlined
def _climb(tables: Tables, corridor: int, flow: float) -> float:
    return np.sign(flow) * tables.climbs[corridor] / tables.lengths[corridor]


@inlined
def _floor(tables: Tables, work: Work, stage: int, row: int, drive: float) -> float:
    return max(tables.low, (drive * work.floors[stage, row] / tables.max_velocity) ** 2)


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
    wanted, fault = tables.bottoms.copy(), 0.0
    for row in order[::-1]:
        flow, corridor = work.flows[stage, row], rows[row, CORRIDOR]
        is_forward, length, drive = (
            flow > 0,
            tables.lengths[corridor],
            hardest_drive(work, stage, row) if for_hardest else abs(drive_of(work, stage, row)),
        )
        floor, fall, climb = _floor(tables, work, stage, row, drive), drive**2, _climb(tables, corridor, flow)
        if floor > _ceiling(tables, fall, climb, length) - 1:
            fault += floor / tables.high
            continue
        need, place, passed = max(wanted[tables.ends[corridor, 1 if is_forward else 0]], floor), length, 0
        head, inlet = min(_HEAD, length / 100), tables.ends[corridor, 0 if is_forward else 1]
        while True:
            # `place` is in km from the inlet, and so is the next station upstream.
            count = work.counts[row]
            at = count - 1 - passed if is_forward else passed
            stands = passed < count
            site = (work.sites[row, at] if is_forward else length - work.sites[row, at]) if stands else 0.0
            asked = carried(need, fall, climb, site - place)
            is_short = asked > tables.high + _SLACK
            is_starved = not stands and asked > tables.tops[inlet] + _SLACK
            if is_short or is_starved or (not stands and rows[row, BOOSTED] and place > 2 * head):
                if count == MOST_STATIONS or not (is_short or place > head):
                    fault += place / length
                    break
                site = place - _reach(tables.high, need, fall, climb) if is_short else head
                at += is_forward
                insert(work, row, at, site if is_forward else length - site)
            elif not stands:
                break
            work.needs[row, at] = max(floor, carried(need, fall, climb, site - place))
            need, place, passed = max(floor, work.needs[row, at] / tables.ratio), site, passed + 1
        asked = max(floor, carried(need, fall, climb, -place))
        wanted[inlet] = max(wanted[inlet], min(asked, tables.tops[inlet]))
    return fault


@kernel
def _sufficient(tables: Tables, rows: np.ndarray, work: Work, stage: int, order: np.ndarray) -> np.ndarray:
    """The pressure at each node with which no station beyond it need run; infinite if there is none."""
    enough = tables.bottoms.copy()
    for row in order[::-1]:
        drive, corridor = drive_of(work, stage, row), rows[row, CORRIDOR]
        side, floor = int(drive > 0), _floor(tables, work, stage, row, drive)
        inlet, need = tables.ends[corridor, 1 - side], max(floor, enough[tables.ends[corridor, side]])
        need = max(floor, carried(need, drive**2, _climb(tables, corridor, drive), -tables.lengths[corridor]))
        enough[inlet] = max(enough[inlet], need if need <= tables.tops[inlet] else np.inf)
    return enough


@kernel
def run_stations(tables: Tables, rows: np.ndarray, work: Work, stage: int, order: np.ndarray) -> None:
    """Go downstream. A station runs only if it must, and then at its most.

    If it burns fuel, it gives no more than spares all stations beyond it. Where feeds meet, the lowest holds.
    """
    enough = _sufficient(tables, rows, work, stage, order) if tables.fuel else tables.tops
    pressures, worth = work.pressures[stage], tables.worths[stage]
    for node in range(len(pressures)):
        pressures[node] = tables.tops[node] if work.supplies[stage, node] > STILL else np.inf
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
        side, climb, place = int(is_forward), _climb(tables, corridor, flow), 0.0
        inlet_node, outlet_node = tables.ends[corridor, 1 - side], tables.ends[corridor, side]
        pressure = min(pressures[inlet_node], _ceiling(tables, fall, climb, length))
        work.tips[stage, row, 1 - side] = pressure
        for passed in range(work.counts[row]):
            at = passed if is_forward else work.counts[row] - 1 - passed
            site = work.sites[row, at] if is_forward else length - work.sites[row, at]
            pressure, place = carried(pressure, fall, climb, site - place), site
            if pressure < work.needs[row, at] - 10 * _SLACK:
                outlet = min(_ceiling(tables, fall, climb, length - site), tables.ratio * pressure)
                if tables.fuel:
                    need = max(enough[outlet_node], _floor(tables, work, stage, row, fall**0.5))
                    outlet = min(outlet, max(carried(need, fall, climb, site - length), work.needs[row, at]))
                work.outlets[stage, row, at] = outlet
                work.units[stage, row, at] = units_for(flow, tables.unit_capacity)
                work.costs[STATION_RUNNING] += worth * tables.unit_running * work.units[stage, row, at]
                if tables.power or tables.fuel:
                    effort = worth * abs(flow) * ((outlet / pressure) ** tables.exponent - 1)
                    work.costs[POWER] += tables.power * effort
                    work.costs[FUEL] += tables.fuel * effort
                pressure = outlet
        pressure = work.tips[stage, row, side] = carried(pressure, fall, climb, length - place)
        pressures[outlet_node] = min(pressures[outlet_node], pressure, tables.tops[outlet_node])
        work.costs[TRANSPORT] += worth * tables.transport * abs(flow) * length
