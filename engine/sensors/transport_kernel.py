"""A conservative substance carried in parcels: the Lagrangian time-driven method of EPANET 2.2.

Only the plume is worked. A link or node that it has not touched holds clean water, so it needs no state.
"""

from __future__ import annotations

from typing import Any

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from ..compiled import inlined, kernel
from ..epanet.model import JUNCTION, TANK

NEVER = 32_767
_STAGNANT = 3.1545e-7  # m³/s, which is 0.005 US gallons a minute
_TRACE = 1e-4  # of the threshold; a weaker inflow leaves a clean pipe clean
_UNTOUCHED, _EMPTY = -2, -1
_VOLUME, _STRENGTH = 0, 1


@inlined
def _way(flow: float) -> int:
    return 0 if abs(flow) < _STAGNANT else 1 if flow > 0 else -1


@kernel
def downstream_order(
    ends: np.ndarray, bounds: np.ndarray, around: np.ndarray, flows: np.ndarray
) -> np.ndarray:
    """Each node after those that feed it. Flow around a circle is cut where it is entered."""
    size = len(bounds) - 1
    waiting, order, count = np.zeros(size, np.int32), np.empty(size, np.int32), 0
    for link in range(len(flows)):
        if _way(flows[link]):
            waiting[ends[link, 1 if flows[link] > 0 else 0]] += 1
    for node in range(size):
        if waiting[node] == 0:
            order[count] = node
            count += 1
    is_fed = np.zeros(size, np.bool_)
    for position in range(size):
        if position == count:
            forced = np.argmax((waiting > 0) * (1 + is_fed))
            order[count], waiting[forced] = forced, 0
            count += 1
        node = order[position]
        for link in around[bounds[node] : bounds[node + 1]]:
            other = ends[link, 1 if flows[link] > 0 else 0]
            if _way(flows[link]) and other != node and waiting[other] > 0:
                waiting[other] -= 1
                is_fed[other] = True
                if waiting[other] == 0:
                    order[count] = other
                    count += 1
    return order


@inlined
def _append(
    queues: np.ndarray,
    parcels: np.ndarray,
    behind: np.ndarray,
    pool: np.ndarray,
    link: int,
    volume: float,
    strength: float,
) -> None:
    """`pool` holds the first free parcel, and the number ever used."""
    parcel = pool[0]
    if parcel == _EMPTY:
        parcel, pool[1] = pool[1], pool[1] + 1
    else:
        pool[0] = behind[parcel]
    parcels[parcel, _VOLUME], parcels[parcel, _STRENGTH], behind[parcel] = volume, strength, _EMPTY
    if queues[link, 0] < 0:
        queues[link, 0] = parcel
    else:
        behind[queues[link, 1]] = parcel
    queues[link, 1] = parcel


@inlined
def _drained(
    queues: np.ndarray, parcels: np.ndarray, behind: np.ndarray, pool: np.ndarray, link: int, wanted: float
) -> tuple[float, float]:
    """The volume and the mass that leave the front of a link."""
    volume, mass = 0.0, 0.0
    while wanted > 0 and queues[link, 0] >= 0:
        parcel = queues[link, 0]
        taken = min(parcels[parcel, _VOLUME], wanted)
        volume, mass, wanted = volume + taken, mass + taken * parcels[parcel, _STRENGTH], wanted - taken
        parcels[parcel, _VOLUME] -= taken
        if parcels[parcel, _VOLUME] <= 0:
            queues[link, 0], behind[parcel], pool[0] = behind[parcel], pool[0], parcel
    return volume, mass


@inlined
def _reverse(queues: np.ndarray, behind: np.ndarray, link: int) -> None:
    parcel, before = queues[link, 0], _EMPTY
    queues[link, 1] = parcel
    while parcel != _EMPTY:
        after, behind[parcel] = behind[parcel], before
        before, parcel = parcel, after
    queues[link, 0] = before


@kernel
def trace(
    flow_history: Any,
    entries: np.ndarray,
    first: int,
    injected: int,
    source: float,
    threshold: float,
    parcels: np.ndarray,
    behind: np.ndarray,
    consumed: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The nodes touched and the step at which each junction reaches the threshold; none if `parcels` ran out.

    The source runs for `injected` steps from step `first`. `consumed` gets the volume drunk by each step.
    """
    ends, bounds, around, size = (
        flow_history.ends,
        flow_history.around_bounds,
        flow_history.around,
        len(flow_history.kinds),
    )
    queues, pool = np.full((len(ends), 2), _UNTOUCHED, np.int32), np.array([_EMPTY, 0])
    strengths, arrivals = np.zeros(size), np.full(size, -1, np.int16)
    nodes, links, due = (
        np.empty(size, np.int32),
        np.empty(len(ends), np.int32),
        np.zeros(size // 64 + 1, np.uint64),
    )
    count, wet, one = len(entries), 0, np.uint64(1)
    for at in range(count):
        nodes[at], arrivals[entries[at]] = entries[at], NEVER
    consumed[0] = 0.0
    for step in range(1, len(consumed)):
        for period in range(flow_history.firsts[first + step - 1], flow_history.firsts[first + step]):
            if pool[1] + 2 * len(ends) > len(behind):
                return nodes[:0].copy(), arrivals[:0].copy()
            flows, ranks, seconds = (
                flow_history.flows[period],
                flow_history.ranks[period],
                flow_history.lengths[period],
            )
            for at in range(wet):
                if _way(flows[links[at]]) * _way(flow_history.flows[period - 1, links[at]]) < 0:
                    _reverse(queues, behind, links[at])
            for at in range(count):
                due[ranks[nodes[at]] >> 6] |= one << np.uint64(ranks[nodes[at]] & 63)
            for word in range(len(due)):
                while due[word]:
                    node = flow_history.order[period, 64 * word + np.int64(trailing_zeros(due[word]))]
                    due[word] &= due[word] - one
                    demand = flow_history.demands[period, node] * seconds
                    inflow, mass, outflow = 0.0, 0.0, 0.0
                    for at in range(bounds[node], bounds[node + 1]):
                        link = around[at]
                        volume = abs(flows[link]) * seconds
                        if ends[link, 0 if _way(flows[link]) < 0 else 1] != node:
                            outflow += volume
                        elif queues[link, 0] == _UNTOUCHED:
                            inflow += volume
                        else:
                            volume, carried = _drained(queues, parcels, behind, pool, link, volume)
                            inflow, mass = inflow + volume, mass + carried
                    if flow_history.kinds[node] == JUNCTION:
                        inflow -= min(demand, 0.0)
                        if inflow > 0:
                            strengths[node] = mass / inflow
                        if step <= injected and outflow + max(demand, 0.0) > _STAGNANT * seconds:
                            for entry in entries:
                                if entry == node:
                                    strengths[node] = max(strengths[node], source)
                    elif flow_history.kinds[node] == TANK:
                        held = flow_history.tanks[period, node - flow_history.junctions]
                        if held + inflow > 0:
                            strengths[node] = (strengths[node] * held + mass) / (held + inflow)
                    strength = strengths[node]
                    for at in range(bounds[node], bounds[node + 1]):
                        link = around[at]
                        volume, other = (
                            abs(flows[link]) * seconds,
                            ends[link, 0 if _way(flows[link]) < 0 else 1],
                        )
                        if other == node or volume == 0:
                            continue
                        if queues[link, 0] == _UNTOUCHED:
                            if strength < _TRACE * threshold:
                                continue
                            is_ahead = ranks[other] > ranks[node]
                            queues[link, 0], links[wet] = _EMPTY, link
                            wet += 1
                            clean = flow_history.volumes[link] - (0.0 if is_ahead else volume)
                            if clean > 0:
                                _append(queues, parcels, behind, pool, link, clean, 0.0)
                            if arrivals[other] < 0:
                                arrivals[other], nodes[count] = NEVER, other
                                count += 1
                                if is_ahead:
                                    due[ranks[other] >> 6] |= one << np.uint64(ranks[other] & 63)
                        last = queues[link, 1]
                        if (
                            queues[link, 0] >= 0
                            and abs(parcels[last, _STRENGTH] - strength) <= flow_history.tolerance
                        ):
                            parcels[last, _VOLUME] += volume
                            parcels[last, _STRENGTH] += (
                                (strength - parcels[last, _STRENGTH]) * volume / parcels[last, _VOLUME]
                            )
                        else:
                            _append(queues, parcels, behind, pool, link, volume, strength)
        consumed[step] = consumed[step - 1]
        for at in range(count):
            node = nodes[at]
            if node < flow_history.junctions and strengths[node] >= threshold:
                for period in range(flow_history.firsts[first + step - 1], flow_history.firsts[first + step]):
                    consumed[step] += (
                        max(flow_history.consumption[period, node], 0.0) * flow_history.lengths[period]
                    )
                arrivals[node] = min(arrivals[node], step)
    return nodes[:count].copy(), arrivals[nodes[:count]]
