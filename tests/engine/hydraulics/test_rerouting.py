import math
from dataclasses import replace

import numpy as np
import pytest

from qanat.engine import (
    CancelledError,
    CostSurface,
    DesignBasis,
    Grid,
    PipeType,
    Progress,
    Route,
    RouteKind,
    RouteOptions,
    Terminal,
    sample_alignment,
)
from qanat.engine.hydraulics.rerouting import with_refined_route
from qanat.engine.routing.finishing.grid_paths import measured

GRID = Grid(left=-25, top=2025, cell_size=50, rows=81, columns=81)
X, Y = np.moveaxis(GRID.points(np.indices(GRID.shape).transpose(1, 2, 0)), -1, 0)
ENDS = [Terminal("S", 500, 0), Terminal("T", 3500, 0, 0.01)]
# One pipe at 100 a metre, and head to spare: on level ground a design costs 100 times its length.
GRAVITY = DesignBasis((PipeType("DN200", 0.2, 100, 130),), source_pressure=40, max_pump_head=0)
STRAIGHT = [("S", "T", [(500, 0), (3500, 0)])]


def dogleg(north):
    return [("S", "T", [(500, 0), (2000, north), (3500, 0)])]


def level(points):
    return np.full(points.shape[:-1], 100.0)


def hill(points):
    return 100 + 200 * np.exp(-np.sum((points - (2000, 0)) ** 2, axis=-1) / 400**2)


def rerouted(*lines, cost=1.0, heights=level, basis=GRAVITY, terminals=ENDS, progress=None, **options):
    surface = CostSurface(GRID, cost * np.ones(GRID.shape), heights(np.dstack([X, Y])))
    routes = [
        Route(number, tuple(measured(surface, a, b, np.array(points, float)) for a, b, points in legs))
        for number, legs in enumerate(lines, start=1)
    ]

    def align(route):
        return sample_alignment(route, terminals, heights, 25)

    settings = RouteOptions(**options)
    return with_refined_route(routes, terminals, surface, settings, 100, align, basis, progress or Progress())


def test_a_needless_bend_is_straightened_and_the_saving_is_that_in_length():
    said = []
    given, refined = rerouted(dogleg(800), progress=Progress(on_info=said.append))
    assert (given.number, given.length) == (1, pytest.approx(3400))
    assert (refined.number, refined.kind, refined.length) == (2, RouteKind.REFINED, pytest.approx(3000))
    assert refined.legs[0].points[[0, -1]].tolist() == [[500, 0], [3500, 0]]
    assert f"saves {400 / 3400:.1%}" in said[0]


def test_a_straight_line_on_even_ground_is_left_alone():
    said = []
    assert len(rerouted(STRAIGHT, progress=Progress(on_info=said.append))) == 1
    assert "nothing cheaper" in said[0]


def test_one_route_is_all_that_is_given_if_one_was_asked_for():
    assert [route.length for route in rerouted(dogleg(800), count=1)] == pytest.approx([3400])


def test_a_route_with_no_feasible_design_is_passed_on():
    assert len(rerouted(STRAIGHT, heights=hill)) == 1


def test_a_hill_that_needs_pumps_is_skirted():
    over, around = rerouted(STRAIGHT, heights=hill, basis=replace(GRAVITY, max_pump_head=250))
    assert over.crest > 290
    # The source's head is 140 m, and 10 m of pressure must remain.
    assert around.crest < 130


def test_forbidden_ground_is_passed_at_its_corner():
    wall = np.where((X == 2000) & (Y <= 400), np.inf, 1)
    _, refined = rerouted(dogleg(1500), cost=wall)
    assert 2 * math.hypot(1500, 425) <= refined.length <= 1.02 * 2 * math.hypot(1500, 425)


def test_priced_land_bends_the_line_as_snells_law_does():
    terminals = [Terminal("S", 500, -1500), Terminal("T", 3500, 1500, 0.01)]
    _, refined = rerouted(
        [("S", "T", [(500, -1500), (3500, 1500)])],
        cost=np.where(Y > 0, 5, 1),
        terminals=terminals,
        basis=replace(GRAVITY, land_price=100),
    )
    crossings = np.linspace(500, 3500, 3001)
    least = (200 * np.hypot(crossings - 500, 1525) + 600 * np.hypot(3500 - crossings, 1475)).min()
    # Smoothing may add 2%. The straight line costs 11% more.
    assert least <= 100 * (refined.length + refined.land_cost) <= 1.02 * least


def test_land_without_a_price_is_held_to_the_allowed_excess():
    """The straight way saves 12% of the pipe, and takes 6% more land."""
    cost = np.where((abs(X - 2000) < 1000) & (750 - abs(X - 2000) * 8 / 15 > Y), 1.3, 1)
    _, free = rerouted(dogleg(800), cost=cost, max_excess=0.25)
    assert free.length < 3100 and free.land_cost > 3400
    assert all(route.land_cost < 3401 for route in rerouted(dogleg(800), cost=cost, max_excess=0))


def test_a_junction_of_equal_pipes_moves_to_the_fermat_point():
    terminals = [Terminal("S", 500, 0), Terminal("A", 3500, 1000, 0.005), Terminal("B", 3500, -1000, 0.005)]
    tree = [
        ("S", "J", [(500, 0), (1000, 0)]),
        ("J", "A", [(1000, 0), (3500, 1000)]),
        ("J", "B", [(1000, 0), (3500, -1000)]),
    ]
    _, refined = rerouted(tree, terminals=terminals)
    assert refined.length == pytest.approx(3000 + 1000 * math.sqrt(3), rel=0.005)
    trunk, *branches = refined.legs
    assert all((branch.points[0] == trunk.points[-1]).all() for branch in branches)


def test_with_no_room_the_alternative_most_like_the_refined_route_gives_way():
    routes = rerouted(dogleg(800), dogleg(-300), dogleg(-1500), count=3)
    assert [route.number for route in routes] == [1, 2, 3]
    assert [route.length for route in routes] == pytest.approx([3400, 3000, 3000 * math.sqrt(2)])


def test_it_can_be_cancelled():
    with pytest.raises(CancelledError):
        rerouted(dogleg(800), progress=Progress(is_cancelled=lambda: True))
