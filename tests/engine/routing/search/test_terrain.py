import math

import numpy as np
import pytest
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.routing.options import RouteOptions, Smoothing
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.routing.search.cost_distance import CostDistance, steps_of

RISING_EAST = np.tile(5.0 * np.arange(60), (60, 1))  # a gradient of 0.5
UPHILL, LEVEL = [(30, 10), (30, 50)], [(10, 30), (50, 30)]


def leg(kit, cells, smoothing=None, **rules):
    ground = kit.surface(np.full((60, 60), 2), elevation=RISING_EAST, **rules)
    options = RouteOptions(count=1, smoothing=smoothing)
    return distinct_routes(ground, kit.terminals(ground, *cells), options)[0].legs[0]


@pytest.mark.parametrize("smoothing", [None, Smoothing()])
def test_length_and_cost_are_measured_along_the_ground(kit, smoothing):
    found = leg(kit, UPHILL, smoothing)
    assert (found.length, found.crest) == pytest.approx((math.hypot(400, 200), 250))
    assert found.land_cost == pytest.approx(2 * math.hypot(400, 200))


def test_each_slope_is_charged_only_in_its_own_direction(kit):
    assert leg(kit, UPHILL, slope_cost=3).land_cost == pytest.approx(2 * math.hypot(400, 200) + 3 * 200)
    assert leg(kit, UPHILL, side_slope_cost=3).land_cost == pytest.approx(2 * math.hypot(400, 200))
    assert leg(kit, LEVEL, slope_cost=3).land_cost == pytest.approx(2 * 400)
    assert leg(kit, LEVEL, side_slope_cost=0.2).land_cost == pytest.approx(2 * 400 + 0.2 * 0.5 * 400)


@pytest.mark.parametrize("smoothing", [None, Smoothing()])
def test_a_slope_limit_makes_switchbacks(kit, smoothing):
    east, north = np.diff(leg(kit, UPHILL, smoothing, max_slope=15).points, axis=0).T
    assert np.degrees(np.arctan(0.5 * np.abs(east) / np.hypot(east, north))).max() <= 15.001


@pytest.mark.parametrize("smoothing", [None, Smoothing()])
def test_a_side_slope_limit_keeps_the_pipe_near_the_fall_line(kit, smoothing):
    east, north = np.diff(leg(kit, LEVEL, smoothing, max_side_slope=15).points, axis=0).T
    assert np.degrees(np.arctan(0.5 * np.abs(north) / np.hypot(east, north))).max() <= 15.001


def test_a_limit_that_leaves_no_way_is_named(kit):
    with pytest.raises(InputError, match="limits on slope"):
        leg(kit, UPHILL, max_slope=2)


@pytest.mark.parametrize("neighbours", [8, 16, 32])
@pytest.mark.parametrize(
    "rules", [{}, {"slope_cost": 4, "max_slope": 35}, {"floor": 6, "ceiling": 33}, {"side_slope_cost": 2}]
)
def test_every_label_is_the_least_sum_of_the_prices_of_segments(kit, neighbours, rules):
    random = np.random.default_rng(neighbours)
    cost, elevation = random.uniform(1, 9, (23, 29)), kit.hills(2, (23, 29), 2, 0, 40)
    cost[random.random(cost.shape) < 0.04], elevation[random.random(cost.shape) < 0.02] = np.inf, np.nan
    ground = kit.surface(cost, elevation=elevation, **rules)
    starts = np.repeat(np.argwhere(np.isfinite(cost)), neighbours, axis=0)
    ends = starts + np.resize(steps_of(neighbours), starts.shape)
    prices = ground.segment_prices(starts, ends)
    usable = np.isfinite(prices)
    nodes = starts[usable] @ (29, 1), ends[usable] @ (29, 1)
    seed = np.bincount(nodes[0]).argmax()
    expected = dijkstra(csr_matrix((prices[usable], nodes), shape=(cost.size,) * 2), indices=seed)
    assert np.isfinite(expected).mean() > 0.5
    found = CostDistance(ground, neighbours).seed([seed]).complete(Progress()).costs()
    assert found == pytest.approx(expected, rel=1e-7)
