"""The demand that one burst leaves dry, in a network whose reducing valves pass water one way."""

from __future__ import annotations

import numpy as np

from ..deferred import csgraph, sparse
from .plan import TownPlan
from .zones import NEAR_LEVEL, Zones


def mean_dry_demand(plan: TownPlan, zones: Zones) -> float:
    """In m³/s, over every metre of the pipes that are no loops, as the plan's own figures are.

    A closed pipe is taken to be opened only between zones of nearly one level. With a vertex in the middle of
    each pipe, a burst dries what that vertex dominates (Cooper, Harvey and Kennedy 2001).
    """
    count, (starts, ends) = len(plan.points), plan.ends.T
    middles, root = count + np.arange(len(starts)), count + len(starts)
    usable = ~zones.is_closed | (np.abs(zones.static[starts] - zones.static[ends]) <= NEAR_LEVEL)
    forward, backward = usable.copy(), usable.copy()
    for valve in zones.valves:
        (backward if valve.node == ends[valve.pipe] else forward)[valve.pipe] = False
    sources = np.array([source.node for source in plan.sources])
    tails = [
        np.full(len(sources), root),
        starts[forward],
        middles[forward],
        ends[backward],
        middles[backward],
    ]
    heads = [sources, middles[forward], ends[forward], middles[backward], starts[backward]]
    arcs = np.concatenate(tails), np.concatenate(heads)
    graph = sparse.csr_matrix((np.ones(len(arcs[0])), arcs), (root + 1, root + 1))
    order, parents = csgraph.breadth_first_order(graph, root)
    above = _dominators(graph.T.tolil().rows, order.tolist(), parents.tolist())
    dry = np.pad(plan.demands, (0, len(starts) + 1))
    for vertex in order[:0:-1]:
        dry[above[vertex]] += dry[vertex]
    return float(np.average(dry[middles], weights=plan.lengths * ~plan.is_loop))


def _dominators(before: list[list[int]], order: list[int], parents: list[int]) -> list[int]:
    """From a spanning tree, each vertex moves up to the common ancestor of those `before` it."""
    rank, above, is_moving = {vertex: at for at, vertex in enumerate(order)}, list(parents), True
    while is_moving:
        is_moving = False
        for vertex in order[1:]:
            common = above[vertex]
            for other in (each for each in before[vertex] if each in rank):
                while other != common:
                    if rank[other] > rank[common]:
                        other = above[other]
                    else:
                        common = above[common]
            is_moving |= common != above[vertex]
            above[vertex] = common
    return above
