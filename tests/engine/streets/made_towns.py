"""Made-up town plans."""

import numpy as np
from scipy.sparse import coo_matrix, csgraph

from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.streets.plan import Connections, Source, TownPlan
from qanat.engine.streets.service import Service

PIPES = tuple(
    PipeType(f"DN{size}", size / 1000, 10 + size / 2, 130.0)
    for size in (80, 100, 125, 150, 200, 250, 300, 400)
)


def service(**limits):
    return Service(DesignBasis(PIPES), **{"evaluations": 0, **limits})


def plan_of(points, elevations, ends, heads, demand=1e-4, loops=(), existing=None):
    """`heads` is by source node, and `existing` gives diameters by pipe. Every other node has a consumer."""
    points, elevations, ends = np.array(points, float), np.array(elevations, float), np.array(ends)
    nodes = np.array([node for node in range(len(points)) if node not in heads])
    demands, diameters = np.zeros(len(points)), np.full(len(ends), np.nan)
    demands[nodes] = demand
    diameters[list(existing or {})] = list((existing or {}).values())
    lengths = np.hypot(*(points[ends[:, 0]] - points[ends[:, 1]]).T)
    consumers = points[nodes] + (6, 8), points[nodes], nodes, demands[nodes], elevations[nodes]
    return TownPlan(
        points=points,
        elevations=elevations,
        demands=demands,
        ends=ends,
        paths=list(points[ends]),
        lengths=lengths,
        classes=["street"] * len(ends),
        surcharges=np.zeros(len(ends)),
        is_existing=np.isfinite(diameters),
        diameters=diameters,
        roughness=np.full(len(ends), np.nan),
        is_loop=np.isin(np.arange(len(ends)), loops),
        sources=[Source(f"S{node}", node, head) for node, head in heads.items()],
        connections=Connections(*consumers, np.full(len(nodes), 10.0), [f"C{node}" for node in nodes]),
        tree_cost=lengths.sum(),
        tree_bound=lengths.sum(),
        dry_before=0.0,
        dry_after=0.0,
    )


def street(elevations, heads, **more):
    """Nodes 100 m apart in a row."""
    count = len(elevations)
    ends = [(node, node + 1) for node in range(count - 1)]
    return plan_of([(100 * node, 0) for node in range(count)], elevations, ends, heads, **more)


def hillside(side, seed, fall=150.0, loops=6, demand=1e-4, above=30.0):
    """A random tree with some loops on a square grid, over bumpy ground that falls from the source."""
    random = np.random.default_rng(seed)
    grid = np.arange(side * side).reshape(side, side)
    points = 80.0 * np.column_stack(np.divmod(grid.ravel(), side))
    x, y = (points / points.max()).T
    phases = random.uniform(0, 6, 2)
    ground = (
        500 - fall * (0.7 * x + 0.3 * y) + 0.12 * fall * np.sin(7 * x + phases[0]) * np.sin(6 * y + phases[1])
    )
    starts = np.append(grid[:-1], grid[:, :-1])
    ends = np.append(grid[1:], grid[:, 1:])
    graph = coo_matrix((random.uniform(1, 3, len(ends)), (starts, ends)), (side * side,) * 2)
    parents = csgraph.dijkstra(graph, False, 0, True)[1]
    in_tree = (parents[ends] == starts) | (parents[starts] == ends)
    chosen = np.append(np.flatnonzero(in_tree), random.permutation(np.flatnonzero(~in_tree))[:loops])
    pairs = np.column_stack([starts, ends])[chosen]
    return plan_of(points, ground, pairs, {0: ground[0] + above}, demand, range(in_tree.sum(), len(pairs)))
