"""A substance carried in parcels: the Lagrangian time-driven method of EPANET 2.2.

Only the plume is worked. A link or node that it has not touched holds clean water, so it needs no state.
"""

from __future__ import annotations

from typing import Any, NamedTuple

import numpy as np
from numba.cpython.unsafe.numbers import trailing_zeros

from ..compiled import inlined, kernel
from ..epanet.model import JUNCTION, TANK
from .parcel_kernel import EMPTY, STRENGTH, UNTOUCHED, append, drained, fade, pour, reverse
from .tank_kernel import MIXED, Passage, through_tank

NEVER = 32_767
_STAGNANT = 3.1545e-7  # m³/s, which is 0.005 US gallons a minute
_TRACE = 1e-4  # of the threshold; a weaker inflow leaves a clean pipe clean


class Release(NamedTuple):
    """A source that runs for `injected` steps from step `first`.

    It adds `mass_rate` (g/s), and then tops up to `setpoint` (mg/L). `decay` is per second.
    """

    first: int
    injected: int
    setpoint: float
    threshold: float
    mass_rate: float
    decay: float


@inlined
def _way(flow: float) -> int:
    return 0 if abs(flow) < _STAGNANT else 1 if flow > 0 else -1


@inlined
def _downstream(ends: np.ndarray, link: int, flow: float) -> int:
    return ends[link, np.uint8(flow > -_STAGNANT)]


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
def _standing(
    flow_history: Any, queues: np.ndarray, parcels: np.ndarray, flows: np.ndarray, node: int
) -> float:
    """A junction that nothing enters has the mean of the decaying water beside it."""
    total, count = 0.0, 0
    for at in range(flow_history.around_bounds[node], flow_history.around_bounds[node + 1]):
        link = flow_history.around[at]
        if queues[link, 0] >= 0:
            is_fed = _downstream(flow_history.ends, link, flows[link]) == node
            total += parcels[queues[link, 0 if is_fed else 1], STRENGTH]
            count += 1
        elif queues[link, 0] == UNTOUCHED and flow_history.volumes[link] > 0:
            count += 1
    return total / max(count, 1)


@kernel
def trace(
    flow_history: Any,
    entries: np.ndarray,
    release: Release,
    parcels: np.ndarray,
    behind: np.ndarray,
    consumed: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The nodes touched and the step at which each junction reaches the threshold; none if `parcels` ran out.

    `consumed` gets the volume drunk by each step.
    """
    ends, bounds, around, size = (
        flow_history.ends,
        flow_history.around_bounds,
        flow_history.around,
        len(flow_history.kinds),
    )
    first, injected, setpoint, threshold, mass_rate, decay = release
    queues = np.full((len(ends) + len(flow_history.mixing), 2), UNTOUCHED, np.int32)
    pool = np.array([EMPTY, 0])
    strengths, arrivals = np.zeros(size), np.full(size, -1, np.int16)
    nodes, links, due = (
        np.empty(size, np.int32),
        np.empty(len(ends), np.int32),
        np.zeros(size // 64 + 1, np.uint64),
    )
    count, wet, one = len(entries), 0, np.uint64(1)
    is_entry = np.zeros(size, np.bool_)
    for at in range(count):
        nodes[at], arrivals[entries[at]], is_entry[entries[at]] = entries[at], NEVER, True
    consumed[0] = 0.0
    for step in range(1, len(consumed)):
        for period in range(flow_history.firsts[first + step - 1], flow_history.firsts[first + step]):
            if pool[1] + 2 * len(queues) > len(behind):
                return nodes[:0].copy(), arrivals[:0].copy()
            flows, ranks, seconds = (
                flow_history.flows[period],
                flow_history.ranks[period],
                flow_history.lengths[period],
            )
            if decay > 0:
                left = np.exp(-decay * seconds)
                for at in range(wet):
                    fade(queues, parcels, behind, links[at], left)
                for tank in range(len(flow_history.mixing)):
                    fade(queues, parcels, behind, len(ends) + tank, left)
                    strengths[flow_history.junctions + tank] *= left
            for at in range(wet):
                if _way(flows[links[at]]) * _way(flow_history.flows[period - 1, links[at]]) < 0:
                    reverse(queues, behind, links[at])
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
                        if _downstream(ends, link, flows[link]) != node:
                            outflow += volume
                        elif queues[link, 0] == UNTOUCHED:
                            inflow += volume
                        else:
                            volume, carried = drained(queues, parcels, behind, pool, link, volume)
                            inflow, mass = inflow + volume, mass + carried
                    if flow_history.kinds[node] == JUNCTION:
                        inflow -= min(demand, 0.0)
                        if inflow > 0:
                            strengths[node] = mass / inflow
                        elif decay > 0:
                            strengths[node] = _standing(flow_history, queues, parcels, flows, node)
                        if is_entry[node] and step <= injected:
                            outflow += max(demand, 0.0)
                            if outflow > _STAGNANT * seconds:
                                added = mass_rate * seconds / outflow
                                strengths[node] = max(strengths[node] + added, setpoint)
                    elif flow_history.kinds[node] == TANK:
                        tank = node - flow_history.junctions
                        held = flow_history.tanks[period, tank]
                        if flow_history.mixing[tank] != MIXED:
                            passage = Passage(
                                flow_history.mixing[tank], held, flow_history.rooms[tank],
                                flow_history.zones[tank], inflow, outflow, mass, strengths[node],
                            )  # fmt: skip
                            strengths[node] = through_tank(
                                queues,
                                parcels,
                                behind,
                                pool,
                                len(ends) + tank,
                                passage,
                                flow_history.tolerance,
                            )
                        elif held + inflow > 0:
                            strengths[node] = (strengths[node] * held + mass) / (held + inflow)
                    strength = strengths[node]
                    for at in range(bounds[node], bounds[node + 1]):
                        link = around[at]
                        volume, other = abs(flows[link]) * seconds, _downstream(ends, link, flows[link])
                        if other == node or volume == 0:
                            continue
                        if queues[link, 0] == UNTOUCHED:
                            if strength < _TRACE * threshold:
                                continue
                            is_ahead = ranks[other] > ranks[node]
                            queues[link, 0], links[wet] = EMPTY, link
                            wet += 1
                            clean = flow_history.volumes[link] - (0.0 if is_ahead else volume)
                            if clean > 0:
                                append(queues, parcels, behind, pool, link, clean, 0.0)
                            if arrivals[other] < 0:
                                arrivals[other], nodes[count] = NEVER, other
                                count += 1
                                if is_ahead:
                                    due[ranks[other] >> 6] |= one << np.uint64(ranks[other] & 63)
                        pour(queues, parcels, behind, pool, link, volume, strength, flow_history.tolerance)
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
