"""The loops of `reduction`: tests on the degrees of nodes, and the cheapest edges out of regions."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .adjacency_kernel import Adjacency, leader

OPEN, DROPPED, FIXED = 0, -1, -2


class Draft(NamedTuple):
    """A problem that is being changed in place."""

    tails: np.ndarray
    costs: np.ndarray
    is_terminal: np.ndarray
    fate: np.ndarray
    part_of: np.ndarray
    """Union-find over the edges: those in series become one, whose fate they share."""
    degree: np.ndarray
    """The open edges at each node."""


@lean_kernel
def drop_parallels(graph: Adjacency, draft: Draft, cheapest: np.ndarray) -> None:
    """Drop self-loops, and all but the cheapest of parallel edges. `cheapest` is room by node, all -1."""
    for node in range(len(cheapest)):
        for slot in range(graph.first[node], graph.first[node + 1]):
            arc, head = graph.arc[slot], graph.head[slot]
            if head <= node and draft.fate[arc >> 1] == OPEN:
                other = cheapest[head]
                if head == node:
                    draft.fate[arc >> 1] = DROPPED
                elif other < 0 or draft.tails[other] != node:
                    cheapest[head] = arc
                    draft.degree[node] += 1
                    draft.degree[head] += 1
                elif draft.costs[arc >> 1] < draft.costs[other >> 1]:
                    cheapest[head], draft.fate[other >> 1] = arc, DROPPED
                else:
                    draft.fate[arc >> 1] = DROPPED


@lean_kernel
def peel(graph: Adjacency, draft: Draft, slots: np.ndarray, terminals: int) -> None:
    """A leaf's edge is fixed if it is a terminal, and else dropped. Two edges in series become one.

    `slots` gives each arc's place in `graph`, and `terminals` is their number. Each step lowers the degree of
    at most one other node, which is looked at next.
    """
    tails, costs, is_terminal, fate, part_of, degree = draft
    for start in range(len(degree)):
        node = start
        while terminals > 1 and 0 < degree[node] <= (1 if is_terminal[node] else 2):
            one = two = -1
            for slot in range(graph.first[node], graph.first[node + 1]):
                if fate[graph.arc[slot] >> 1] == OPEN:
                    one, two = graph.arc[slot], one
            head = tails[one ^ 1]
            if is_terminal[node]:
                fate[one >> 1] = FIXED
                terminals -= is_terminal[head]
                is_terminal[node], is_terminal[head] = False, True
                degree[head] -= 1
            elif two < 0:
                fate[one >> 1] = DROPPED
                degree[head] -= 1
            elif tails[two ^ 1] == head:
                fate[one >> 1] = fate[two >> 1] = DROPPED
                degree[head] -= 2
            else:
                costs[one >> 1] += costs[two >> 1]
                fate[two >> 1], part_of[two >> 1] = DROPPED, one >> 1
                tails[one], slots[one] = tails[two ^ 1], slots[two ^ 1]
                graph.arc[slots[one]] = one
            degree[node] = 0
            node = head
    for edge in range(len(fate)):
        part_of[edge] = leader(part_of, edge)
        if terminals <= 1 and fate[edge] == OPEN:
            fate[edge] = DROPPED


@lean_kernel
def two_cheapest_exits(regions: np.ndarray, costs: np.ndarray, least: np.ndarray, second: np.ndarray) -> None:
    """Lower each region's `least` and `second` to the costs of edges that leave it. `regions` is by arc."""
    for arc in range(len(regions)):
        region, cost = regions[arc], costs[arc >> 1]
        if region != regions[arc ^ 1] and cost < second[region]:
            least[region], second[region] = min(cost, least[region]), max(cost, least[region])
