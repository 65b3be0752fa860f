import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.routing.options import RouteOptions, Smoothing
from qanat.engine.routing.planning import distinct_routes
from qanat.engine.terminals import Terminal

ONE = RouteOptions(count=1)


@settings(max_examples=12)
@given(st.integers(0, 10**6), st.integers(2, 4), st.booleans(), st.sampled_from([0.3, 0.6]))
def test_alternatives_keep_their_limits_and_the_first_is_the_optimum(kit, seed, stops, smooth, max_shared):
    ground = kit.surface(kit.hills(seed, (70, 90)))
    cells = [(5, 5), (60, 30), (15, 60), (64, 84)][:stops]
    options = RouteOptions(smoothing=Smoothing() if smooth else None, max_shared=max_shared, separation=25)
    routes = distinct_routes(ground, kit.terminals(ground, *cells), options)
    flat = [row * 90 + column for row, column in cells]
    least = np.diag(kit.distances(ground, 16, flat)[:, flat], 1).sum()
    assert len(routes) > 1
    assert [route.number for route in routes] == list(range(1, len(routes) + 1))
    assert routes[0].land_cost <= 1.02 * least if smooth else routes[0].land_cost == pytest.approx(least)
    for route in routes:
        assert [(leg.start, leg.end) for leg in route.legs] == [
            (f"T{i}", f"T{i + 1}") for i in range(stops - 1)
        ]
        assert route.land_cost == pytest.approx(sum(kit.line_cost(ground, leg.points) for leg in route.legs))
        assert routes[0].land_cost <= route.land_cost <= 1.25 * routes[0].land_cost
    for route, other in itertools.permutations(routes, 2):
        assert kit.shared(route, other, 25) <= max_shared + 0.005


def test_three_passes_give_three_routes_and_a_warning(kit):
    cost = np.ones((61, 100))
    cost[:, 8:92] = np.inf
    cost[[22, 30, 38]] = 1
    ground, progress = kit.surface(cost), Progress()
    routes = distinct_routes(ground, kit.terminals(ground, (30, 2), (30, 97)), RouteOptions(), progress)
    middles = [np.interp(500, *route.legs[0].points.T) for route in routes]
    assert sorted(ground.grid.cells(np.array([(500, y) for y in middles]))[:, 0]) == [22, 30, 38]
    assert "Only 3 of the 5 routes" in progress.warnings[0]


def test_the_same_study_gives_the_same_routes(kit):
    ground = kit.surface(kit.hills(3, (200, 200)))
    first, second = (distinct_routes(ground, kit.terminals(ground, (3, 3), (190, 180))) for _ in range(2))
    assert [route.legs[0].points.tolist() for route in first] == [
        route.legs[0].points.tolist() for route in second
    ]


def test_swapped_ends_and_half_the_cell_size_cost_the_same(kit):
    cost = kit.hills(4, (80, 80))
    coarse, fine = kit.surface(cost), kit.surface(np.kron(cost, np.ones((2, 2))), size=5)
    ends = kit.terminals(coarse, (4, 7), (72, 70))
    expected = distinct_routes(coarse, ends, ONE)[0].land_cost
    assert distinct_routes(coarse, ends[::-1], ONE)[0].land_cost == pytest.approx(expected, rel=0.003)
    assert distinct_routes(fine, ends, ONE)[0].land_cost == pytest.approx(expected, rel=0.01)


class TestTerminals:
    @pytest.fixture
    def ground(self, kit):
        cost = np.ones((30, 30))
        cost[10:21, 10:21] = np.inf
        return kit.surface(cost)

    def test_one_just_inside_a_barrier_is_snapped_with_a_warning(self, kit, ground):
        progress = Progress()
        route = distinct_routes(ground, kit.terminals(ground, (15, 2), (15, 11)), ONE, progress)[0]
        assert route.legs[0].points[-1] == pytest.approx([95, 145])
        assert "'T1' lies on forbidden ground" in progress.warnings[0]
        assert "20 m away" in progress.warnings[0]

    @pytest.mark.parametrize(
        ("x", "y", "message"),
        [
            (155, 145, "'Town' .* on forbidden ground, with no open ground within 30 m"),
            (-900, 5, "'Town' .* outside the cost raster"),
            (9e6, 9e6, "'Town' .* outside the cost raster"),
            (8, 2, "'Well' and 'Town' fall in the same cell"),
        ],
    )
    def test_one_that_cannot_be_placed_is_named(self, ground, x, y, message):
        with pytest.raises(InputError, match=message):
            distinct_routes(ground, [Terminal("Well", 5, 5), Terminal("Town", x, y)])

    @pytest.mark.parametrize("count", [1, 5])
    def test_one_that_is_walled_in_is_named(self, kit, ground, count):
        ground.cost[15, 15] = 1
        options = replace(ONE, count=count, snap_distance=0)
        with pytest.raises(InputError, match=r"'T1'.*walled in"):
            distinct_routes(ground, kit.terminals(ground, (2, 2), (15, 15)), options)
