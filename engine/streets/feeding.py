"""The way by which each node of a town is fed, and the head that it needs."""

from __future__ import annotations

import heapq
from dataclasses import dataclass

import numpy as np

from ..hydraulics.headloss import friction_slope
from .plan import TownPlan
from .service import AMPLE_SLOPE, TRANSIT_PRESSURE, Service

OLD_ROUGHNESS = 110.0
"""Hazen-Williams C of an existing pipe that was given none."""


@dataclass(frozen=True, eq=False)
class Feeding:
    """A tree from each source. `order` lists the other nodes, each after its parent.

    By node: its `parent` and the `pipe` from there, -1 at a source; the position of its `source` in the plan;
    and that pipe's `flows` (m³/s) and `losses` (m) in the busiest hour, with an ample size and no loops.
    """

    order: list[int]
    parent: np.ndarray
    pipe: np.ndarray
    source: np.ndarray
    flows: np.ndarray
    losses: np.ndarray

    def summed(self, values: np.ndarray) -> np.ndarray:
        """By node, the sum of `values` on the way from its source."""
        sums = np.zeros(len(values))
        for node in self.order:
            sums[node] = sums[self.parent[node]] + values[node]
        return sums


def feeding_of(plan: TownPlan, service: Service) -> Feeding:
    """By the shortest ways that use no pipe laid only to close a loop."""
    count = len(plan.points)
    weights = (plan.lengths + plan.is_loop * plan.lengths.sum()).tolist()
    beside: list[list[tuple[int, int]]] = [[] for _ in range(count)]
    for link, (start, end) in enumerate(plan.ends.tolist()):
        beside[start].append((end, link))
        beside[end].append((start, link))
    parent, pipe, source = np.full((3, count), -1)
    queue = [(0.0, -1, each.node, -1, position) for position, each in enumerate(plan.sources)]
    heapq.heapify(queue)
    order = []
    while queue:
        far, before, node, link, origin = heapq.heappop(queue)
        if source[node] < 0:
            parent[node], pipe[node], source[node] = before, link, origin
            order += [node] * (before >= 0)
            for other, onward in beside[node]:
                heapq.heappush(queue, (far + weights[onward], node, other, onward, origin))
    flows = plan.demands * service.peak_factor
    for node in order[::-1]:
        flows[parent[node]] += flows[node]
    least = service.pipes[0]
    slopes = np.where(
        plan.is_existing[pipe],
        friction_slope(flows, plan.diameters[pipe], np.nan_to_num(plan.roughness[pipe], nan=OLD_ROUGHNESS)),
        np.minimum(friction_slope(flows, least.diameter, least.roughness), AMPLE_SLOPE),
    )
    return Feeding(order, parent, pipe, source, flows, np.where(pipe >= 0, slopes * plan.lengths[pipe], 0))


def needed_heads(plan: TownPlan, service: Service) -> np.ndarray:
    """By node, the head (m) that serves its highest consumer and keeps its pipe full."""
    needs, joined = plan.elevations + TRANSIT_PRESSURE, plan.connections.nodes >= 0
    np.maximum.at(
        needs, plan.connections.nodes[joined], plan.connections.elevations[joined] + service.min_pressure
    )
    return needs
