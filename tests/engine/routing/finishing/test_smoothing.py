import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qanat.engine.progress import Progress
from qanat.engine.routing.options import RouteOptions, Smoothing
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.terminals import Terminal


def best(ground, ends, smoothing, neighbours=16, progress=None):
    options = RouteOptions(count=1, neighbours=neighbours, smoothing=smoothing)
    return distinct_routes(ground, ends, options, progress)[0].legs[0]


def bends_and_straights(points):
    moves = np.diff(points, axis=0)
    straights = np.linalg.norm(moves, axis=1)
    cosines = (moves[1:] * moves[:-1]).sum(axis=1) / straights[1:] / straights[:-1]
    return np.degrees(np.arccos(np.clip(cosines, -1, 1))), straights


@given(st.floats(0, 2 * math.pi), st.floats(30, 480), st.sampled_from([8, 16, 32]), st.sampled_from([0, 3]))
def test_on_a_uniform_raster_the_route_is_straight_at_any_bearing(kit, bearing, distance, neighbours, cost):
    end = Terminal("B", 503 + distance * math.sin(bearing), 498 + distance * math.cos(bearing))
    leg = best(
        kit.surface(np.full((100, 100), cost)), [Terminal("A", 503, 498), end], Smoothing(), neighbours
    )
    assert leg.points.tolist() == [[503, 498], [end.x, end.y]]
    assert leg.land_cost == pytest.approx(cost * distance)


@given(st.integers(0, 10**6), st.sampled_from([0, 0.02]), st.sampled_from([20, 90]), st.sampled_from([0, 60]))
def test_smoothing_keeps_its_tolerance_and_off_barriers(kit, seed, tolerance, max_bend, min_straight):
    cost = kit.hills(seed, (40, 50), sigma=1.5)
    cost[np.random.default_rng(seed).random(cost.shape) < 0.08] = np.inf
    cost[:4, :4] = cost[-4:, -4:] = 1
    ground, progress = kit.surface(cost), Progress()
    ends = kit.terminals(ground, (1, 1), (38, 48))
    leg = best(ground, ends, Smoothing(tolerance, max_bend, min_straight), progress=progress)
    assert kit.line_cost(ground, leg.points) <= best(ground, ends, None).land_cost * (1 + tolerance + 1e-6)
    bends, straights = bends_and_straights(leg.points)
    assert bool(progress.warnings) == (bends.max() > max_bend + 1e-4 or straights.min() < min_straight - 1e-4)


@pytest.mark.parametrize(("max_bend", "min_straight"), [(45, 0), (22.5, 30), (45, 120)])
def test_a_turn_around_a_wall_is_spread_over_buildable_bends(kit, max_bend, min_straight):
    cost = np.ones((200, 200))
    cost[60:, 100] = np.inf
    ground = kit.surface(cost)
    leg = best(ground, kit.terminals(ground, (190, 70), (190, 130)), Smoothing(0.08, max_bend, min_straight))
    bends, straights = bends_and_straights(leg.points)
    assert bends.max() <= max_bend + 1e-4
    assert straights.min() >= min_straight
    assert math.isfinite(kit.line_cost(ground, leg.points))
