import heapq

import numpy as np
import pytest
from scipy.ndimage import gaussian_filter

from qanat.engine.grid import Grid
from qanat.engine.routing.options import Layout, RouteOptions
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.routing.route import RouteKind
from qanat.engine.routing.surface import CostSurface, TerrainRules
from qanat.engine.terminals import Terminal

GRID = Grid(0, 8000, 100, 80, 60)
ENDS = [Terminal("A", 550, 7450), Terminal("B", 5450, 7450, 0.02)]


def ridge(sign=1):
    """600 m high, with passes at 300 m and, further off, at 100 m."""
    top = np.full(80, 600.0)
    top[28:34], top[66:72] = 300, 100
    across = np.clip(1.4 - np.abs(np.arange(60) - 30) / 10, 0, 1)
    return CostSurface(GRID, np.ones(GRID.shape), sign * np.outer(top, across))


def by_kind(routes):
    return {route.kind: route for route in routes}


@pytest.mark.parametrize("layout", Layout)
def test_both_passes_are_offered_though_they_cost_far_more(layout):
    routes = by_kind(distinct_routes(ridge(), ENDS, RouteOptions(layout=layout)))
    kinds = RouteKind.LEAST_COST, RouteKind.LOWER_CREST, RouteKind.LOWEST_CREST
    assert [routes[kind].crest for kind in kinds] == pytest.approx([600, 340, 100], abs=40)
    assert routes[RouteKind.LOWEST_CREST].crest <= 101.5
    assert routes[RouteKind.LOWEST_CREST].land_cost > 2 * routes[RouteKind.LEAST_COST].land_cost


def test_a_gorge_is_also_crossed_where_it_is_shallow():
    surface = ridge(-1)
    leg = by_kind(distinct_routes(surface, ENDS))[RouteKind.SHALLOW_VALLEY].legs[0]
    samples = np.vstack([np.linspace(a, b, 200) for a, b in zip(leg.points, leg.points[1:])])
    assert surface.heights(samples).min() == pytest.approx(-100, abs=15)


def test_none_is_offered_for_one_route_or_when_turned_off():
    for options in (RouteOptions(count=1), RouteOptions(level_step=0)):
        assert {route.kind for route in distinct_routes(ridge(), ENDS, options)} <= {
            RouteKind.LEAST_COST,
            RouteKind.ALTERNATIVE,
        }


def minimax(ground, start, end, steps):
    queue, done = [(ground[start], start)], set()
    while queue:
        level, cell = heapq.heappop(queue)
        if cell == end:
            return level
        if cell not in done:
            done.add(cell)
            for near in ((cell[0] + r, cell[1] + c) for r, c in steps):
                if 0 <= near[0] < ground.shape[0] and 0 <= near[1] < ground.shape[1]:
                    heapq.heappush(queue, (max(level, ground[near]), near))


@pytest.mark.parametrize("seed", range(5))
def test_the_lowest_crest_is_that_of_a_minimax_search(seed):
    ground = 4000 * gaussian_filter(np.random.default_rng(seed).normal(size=GRID.shape), 5)
    ground += 300 * np.sin(np.linspace(0, np.pi, 60))
    surface = CostSurface(GRID, np.ones(GRID.shape), ground)
    routes = distinct_routes(surface, ENDS, RouteOptions(neighbours=8, smoothing=None, level_step=1))
    around = [(r, c) for r in (-1, 0, 1) for c in (-1, 0, 1)]
    bounds = [minimax(ground, (5, 5), (5, 54), steps) for steps in (around, around[1::2])]
    assert bounds[0] - 0.01 <= min(route.crest for route in routes) <= bounds[1] + 2


@pytest.mark.parametrize("max_slope", [90, 30])
def test_a_tree_of_many_villages_finds_the_lowest_pass_that_its_slopes_allow(max_slope):
    top = np.full(80, 600.0)
    top[28:34], top[66:72] = 300, 100
    elevation = np.outer(top, np.clip(1.4 - np.abs(np.arange(60) - 30) / 10, 0, 1))
    elevation[66:72, 29:32] = 250  # a wall in the lower pass
    surface = CostSurface(GRID, np.ones(GRID.shape), elevation, TerrainRules(max_slope=max_slope))
    villages = [Terminal(f"V{index}", 5450, 6450 - 900 * index, 0.01) for index in range(4)]
    routes = distinct_routes(surface, [*ENDS, *villages], RouteOptions(count=2, layout=Layout.TREE))
    assert min(route.crest for route in routes) == pytest.approx(250 if max_slope == 90 else 300, abs=1.5)
