"""Pressure zones: where a town's pipes get reducing valves, and what becomes of the pipes between zones.

A valve must leave enough head for everything beyond it. That head only falls along a tree, so the places at
which a valve would relieve a consumer are a stretch of the way up from it. Taking the top of the lowest
stretch first meets all the stretches with the fewest valves (Gavril 1972).
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..hydraulics.economics import nominal_diameter
from .feeding import Feeding, needed_heads
from .plan import TownPlan
from .service import Service

RESERVE = 2.0  # m that a valve leaves above what is needed beyond it
_ROOM = 15.0  # m more, where the greatest pressure allows, for narrower pipes
_USEFUL_DROP = 10.0  # m
_SAME_LEVEL = 0.01  # m
NEAR_LEVEL = 5.0
"""Zones that differ by no more (m) can feed each other through an opened gate valve."""
_STANDBY_DROP = 3.0  # m below its zone's head


class Valve(NamedTuple):
    """On `pipe`, it holds the side of `node` to `head` (m). One that `is_standby` opens when that falls."""

    pipe: int
    node: int
    head: float
    is_standby: bool = False


@dataclass(frozen=True, eq=False)
class Zones:
    """`zone` is by node, and `heads` (m, with no water drawn) by zone.

    The zones are those of the sources and then those of the first `valves`. `is_closed` is by pipe.
    """

    zone: np.ndarray
    heads: np.ndarray
    valves: list[Valve]
    is_closed: np.ndarray

    @property
    def static(self) -> np.ndarray:
        """The head by node."""
        return self.heads[self.zone]


def pressure_zones(plan: TownPlan, feeding: Feeding, levels: np.ndarray, service: Service) -> Zones:
    """`levels` are the sources' heads. A consumer in a dip before higher ground is left above the limit."""
    tops, parent = levels[feeding.source], feeding.parent
    # Ground that is too high to serve keeps all the head that there is.
    needs = np.minimum(needed_heads(plan, service) + RESERVE, tops)
    for node in feeding.order[::-1]:
        needs[node] += feeding.losses[node]
        needs[parent[node]] = max(needs[parent[node]], needs[node])
    joined = plan.connections.nodes >= 0
    nodes, limits = plan.connections.nodes[joined], plan.connections.elevations[joined] + service.max_pressure
    relievable = (limits < tops[nodes]) & (limits >= needs[nodes])
    caps = np.full(len(needs), np.inf)
    np.minimum.at(caps, nodes[relievable], limits[relievable])
    has_valve = np.zeros(len(needs), bool)
    waiting, rate = np.bincount(nodes[relievable], minlength=len(needs)), service.basis.rate
    for node in feeding.order[::-1]:
        above = parent[node]
        has_valve[node] = caps[node] < (np.inf if parent[above] < 0 else needs[above])
        if not has_valve[node]:
            caps[above] = min(caps[above], caps[node])
            waiting[above] += waiting[node]
        elif parent[above] >= 0 and needs[above] > plan.elevations[above] + service.max_pressure:
            # The street that it leaves is over the limit anyway, so a few houses have their own valves too.
            price = rate("reducing valve", nominal_diameter(feeding.flows[node]))
            has_valve[node] = price <= waiting[node] * rate("house reducer")
    levelled: dict[int, float] = {}
    while True:
        zone, heads, valves = feeding.source.copy(), levels.tolist(), []
        for node in feeding.order:
            zone[node] = zone[parent[node]]
            if has_valve[node]:
                most = min(caps[node], needs[node] + _ROOM, heads[zone[node]] - _USEFUL_DROP)
                head = min(max(needs[node], np.floor(most)), levelled.get(node, np.inf))
                valves.append(Valve(int(feeding.pipe[node]), node, float(head)))
                zone[node] = len(heads)
                heads.append(valves[-1].head)
        if not (lowered := _to_level(plan, feeding, zone, valves, needs)):
            break
        levelled[lowered.node] = lowered.head
    standby, is_closed = _boundaries(plan, feeding, zone, np.array(heads))
    return Zones(zone, np.array(heads), valves + standby, is_closed)


def _to_level(
    plan: TownPlan, feeding: Feeding, zone: np.ndarray, valves: list[Valve], needs: np.ndarray
) -> Valve | None:
    """A valve with a neighbouring zone's lower head, if that serves it: loops between them then stay open."""
    sides = np.delete(zone[plan.ends], feeding.pipe[feeding.order], axis=0) - len(plan.sources)
    for pair in sides[(sides >= 0).all(axis=1)]:
        low, high = sorted((valves[side] for side in pair), key=lambda valve: valve.head)
        above = low.node
        while above >= 0 and above != high.node:
            above = feeding.parent[above]
        if above < 0 and needs[high.node] <= low.head < high.head:
            return high._replace(head=low.head)
    return None


def _boundaries(
    plan: TownPlan, feeding: Feeding, zone: np.ndarray, heads: np.ndarray
) -> tuple[list[Valve], np.ndarray]:
    """An open pipe between zones would defeat a valve, or drain one source into another.

    A new one was laid for bursts, so it gets a standby valve. Of the existing ones, a zone needs only one.
    """
    sides = zone[plan.ends]
    falls = heads[sides[:, 0]] - heads[sides[:, 1]]
    are_one = np.abs(falls) <= _SAME_LEVEL
    is_closed = (sides[:, 0] != sides[:, 1]) & ~are_one
    is_closed[feeding.pipe[feeding.order]] = False
    valves, backed = [], set()
    steep = np.flatnonzero(is_closed & (np.abs(falls) > NEAR_LEVEL)).tolist()
    for pipe in sorted(steep, key=lambda pipe: (plan.is_existing[pipe], -plan.diameters[pipe])):
        node = int(plan.ends[pipe, int(falls[pipe] > 0)])
        if not (plan.is_existing[pipe] and zone[node] in backed):
            valves.append(Valve(pipe, node, float(heads[zone[node]] - _STANDBY_DROP), is_standby=True))
            backed.add(zone[node])
            is_closed[pipe] = False
    return valves, is_closed
