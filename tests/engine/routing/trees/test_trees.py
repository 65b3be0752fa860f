import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.sparse.csgraph import minimum_spanning_tree

from qanat.engine import threads
from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.routing.options import Layout, RouteOptions
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.routing.trees.cell_tree import CellTree
from qanat.engine.routing.trees.rejoining import rejoined
from qanat.engine.routing.trees.steiner_heuristic import grown_tree
from qanat.engine.routing.trees.tracing import trace_tree

STEPS = RouteOptions(count=1, layout=Layout.TREE, smoothing=None)


def assert_is_tree(route, terminals):
    reached = {terminals[0].name}
    for leg in route.legs:
        assert leg.start in reached and leg.end not in reached
        reached.add(leg.end)
    names = {terminal.name for terminal in terminals}
    assert names <= reached
    assert all([leg.start for leg in route.legs].count(name) >= 2 for name in reached - names)


@settings(max_examples=20)
@given(st.integers(0, 10**6), st.integers(2, 5), st.sampled_from([8, 16]), st.sampled_from([0, 0.3]))
def test_few_terminals_get_the_least_tree_over_every_choice_of_junctions(kit, seed, count, neighbours, free):
    random = np.random.default_rng(seed)
    ground = kit.surface(random.uniform(1, 9, (5, 5)) * (random.random((5, 5)) >= free))
    cells = random.choice(25, count, replace=False).tolist()
    between = kit.distances(ground, neighbours) + 1e-7
    forks = itertools.chain(
        *(itertools.combinations(set(range(25)) - set(cells), n) for n in range(count - 1))
    )
    least = min(minimum_spanning_tree(between[np.ix_(*[cells + list(more)] * 2)]).sum() for more in forks)
    terminals = kit.terminals(ground, *(divmod(cell, 5) for cell in cells))
    (route,) = distinct_routes(ground, terminals, replace(STEPS, neighbours=neighbours))
    assert route.land_cost == pytest.approx(least, abs=1e-4)
    assert_is_tree(route, terminals)


def test_the_corners_of_a_square_are_joined_through_two_junctions(kit):
    ground = kit.surface(np.ones((120, 120)))
    terminals = kit.terminals(ground, (10, 10), (10, 110), (110, 10), (110, 110))
    (route,) = distinct_routes(ground, terminals, RouteOptions(count=1, layout=Layout.TREE, neighbours=32))
    assert len(route.legs) == 5
    assert route.land_cost == pytest.approx(1000 * (1 + math.sqrt(3)), rel=0.003)


@pytest.mark.parametrize("seed", range(4))
def test_the_local_search_comes_near_the_least_tree(kit, seed):
    ground = kit.surface(kit.hills(seed, (60, 60), sigma=3))
    cells = np.random.default_rng(seed).choice(3600, 7, replace=False)
    terminals = kit.terminals(ground, *(divmod(cell, 60) for cell in cells))
    least, found = (
        sum(
            ground.price(grid_path.points)
            for grid_path in trace_tree(ground, terminals, 16, Progress(), exact)
        )
        for exact in (True, False)
    )
    assert least * (1 - 1e-7) <= found <= 1.03 * least


def test_fifty_terminals_beat_the_spanning_tree_and_have_alternatives(kit):
    ground = kit.surface(kit.hills(1, (90, 90)))
    cells = np.random.default_rng(1).choice(8100, 50, replace=False)
    terminals = kit.terminals(ground, *(divmod(cell, 90) for cell in cells))
    routes = distinct_routes(ground, terminals, replace(STEPS, count=2, separation=10, max_shared=0.7))
    assert (
        routes[0].land_cost < 0.98 * minimum_spanning_tree(kit.distances(ground, 16, cells)[:, cells]).sum()
    )
    assert kit.shared(routes[1], routes[0], 10) <= 0.705
    for route in routes:
        assert_is_tree(route, terminals)


@pytest.mark.parametrize("seed", range(12))
def test_the_bounded_searches_of_a_cut_miss_no_junction(kit, seed):
    random = np.random.default_rng(seed)
    ground = kit.surface(random.uniform(1, 9, (24, 24)))
    # So far apart that the window is the whole grid.
    cells = [2 * 24 + int(random.integers(24)), 21 * 24 + 2, 21 * 24 + 21]
    other = kit.surface(random.uniform(1, 9, (24, 24)))
    tree = CellTree(ground, grown_tree(other, cells, 16, Progress())[0], cells)
    (cut,) = tree.cuts()
    cost = (
        sum(ground.path_price(branch) for branch in tree.branches) - rejoined(tree, 16, cut, Progress()).gain
    )
    assert cost == pytest.approx(kit.distances(ground, 16, cells).sum(axis=0).min(), rel=1e-7)


def test_the_routes_do_not_depend_on_the_cores(kit, monkeypatch):
    ground = kit.surface(kit.hills(2, (80, 80)), elevation=kit.hills(3, (80, 80), high=60))
    cells = np.random.default_rng(2).choice(6400, 20, replace=False)
    terminals, found = kit.terminals(ground, *(divmod(cell, 80) for cell in cells)), []
    for cores in (1, 4):
        monkeypatch.setattr(threads, "THREADS", cores)
        routes = distinct_routes(ground, terminals, RouteOptions(count=3, layout=Layout.TREE))
        found.append([leg.points.tolist() for route in routes for leg in route.legs])
    assert found[0] == found[1]


def test_a_waypoint_is_not_left_as_a_dead_end(kit):
    ground = kit.surface(np.ones((60, 60)))
    source, town, waypoint, village = kit.terminals(ground, (30, 2), (50, 55), (5, 30), (30, 55))
    (route,) = distinct_routes(ground, [source, town, replace(waypoint, demand=0), village], STEPS)
    assert ("T2", "T3") in [(leg.start, leg.end) for leg in route.legs]
    assert_is_tree(route, [source, town, waypoint, village])


def test_a_terminal_that_is_walled_in_is_named(kit):
    ground = kit.surface(np.where(np.eye(20), np.inf, 1))
    with pytest.raises(InputError, match="'T0' and 'T2'"):
        distinct_routes(ground, kit.terminals(ground, (15, 3), (9, 1), (3, 15)), STEPS)
