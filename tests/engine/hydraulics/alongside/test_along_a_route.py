import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qanat.engine.hydraulics.alongside.existing import ExistingLines
from qanat.engine.hydraulics.alongside.sites import Areas, Service, SitePrices
from qanat.engine.hydraulics.alongside.survey import SurveyedLines, SurveyedPoints
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.sampling import Aligner
from qanat.engine.routing.lines import project
from qanat.engine.routing.route import Leg, Route

OLD = PipeType("old", 0.1, 0, 120)


def legs(*ends, heights=lambda points: np.full(len(points), 100.0), **more):
    """Of a main due east, between these distances."""
    parts = [Leg(f"{a}", f"{b}", np.array([(a, 0), (b, 0)], float), b - a, 0) for a, b in zip(ends, ends[1:])]
    return Aligner([], heights, 10, **more)(Route(1, tuple(parts))).legs


def level(leg, east):
    return np.interp(east, leg.points[:, 0], leg.ground)


def test_the_ground_is_straight_between_points_and_returns_to_the_dem():
    points = [(1003, 2, 110), (1003, 20, 140), (1303, -5, 116), (2500, 60, 500)]
    (leg,) = legs(0, 3000, surveys=[SurveyedPoints(np.array(points, float))])
    assert level(leg, [0, 700, 878, 1003, 1153, 1303, 1600, 2500]) == pytest.approx(
        [100, 100, 105, 110, 113, 116, 100, 100]
    )


@given(st.lists(st.integers(0, 30), min_size=1, max_size=12, unique=True), st.integers(50, 2950))
def test_a_survey_leaves_no_step_within_or_between_legs(pegs, junction):
    points = np.array([(100 * peg, 3, 110) for peg in pegs], float)
    first, second = legs(0, junction, 3000, surveys=[SurveyedPoints(points)])
    assert first.ground[-1] == second.ground[0]
    for leg in (first, second):
        assert np.abs(np.diff(leg.ground)).max() < 1


def test_points_alone_carry_the_ground_past_a_terminal():
    points = np.array([(0, 0, 10), (400, 0, 50), (800, 0, 30)], float)
    first, second = legs(0, 200, 800, heights=None, surveys=[SurveyedPoints(points)])
    assert [*level(first, [100, 200]), *level(second, [300, 600])] == pytest.approx([20, 30, 40, 40])


def test_every_surveyed_vertex_is_a_sample():
    line = np.array([(0, 0, 90), (333, 0, 150), (1000, 0, 90)], float)
    (leg,) = legs(0, 2000, surveys=[SurveyedLines([line])])
    assert level(leg, [333, 1000, 1125, 1300]) == pytest.approx([150, 90, 95, 100])


@pytest.mark.parametrize(
    ("lines", "spans"),
    [
        ([[(-500, 5), (2500, -5)]], [(0, 2000)]),
        ([[(1203, 8), (407, 8)]], [(407, 1203)]),
        ([[(0, -300), (503, 0), (1507, 0), (1800, 100)]], [(503, 1507)]),
        ([[(100, 0), (900, 0)], [(904, 0), (1500, 0)], [(500, -99), (500, 99)]], [(100, 900), (900, 1500)]),
        ([[(100, 0), (900, 0)], [(700, 9), (1500, 9)]], [(100, 900), (900, 1500)]),
        ([[(0, -170), (2000, 170)]], []),
        ([[(0, 0), (1000, 200)]], []),
        ([[(500, 0), (500, 300)]], []),
        ([[(0, 40), (2000, 40)]], []),
        ([[(2000, 0), (3000, 0)]], []),
    ],
)
def test_an_existing_pipe_counts_only_where_it_runs_along(lines, spans):
    (leg,) = legs(
        0, 2000, existing=ExistingLines([np.array(line, float) for line in lines], [OLD] * len(lines))
    )
    found = [leg.points[[each.first, each.last], 0] for each in leg.existing]
    assert np.ravel(found) == pytest.approx(np.ravel(spans), abs=3)


@given(st.integers(0, 999))
def test_a_site_costs_its_distance_and_none_is_in_a_forbidden_ring(seed):
    road = np.random.default_rng(seed).uniform(-1000, 2000, (4, 2))
    rings = [
        np.array([(a, -b), (c, -b), (c, b), (a, b), (a, -b)]) for a, b, c in ((-55, 99, 705), (205, 50, 405))
    ]
    (leg,) = legs(0, 1000, sites=SitePrices([Service([road], 2)], [Areas(rings)]))
    east = leg.points[:, 0]
    is_forbidden = (east < 205) | ((east > 405) & (east < 705))
    expected = np.where(is_forbidden, np.inf, [2 * project(road, point)[1] for point in leg.points])
    assert leg.site_prices == pytest.approx(expected, abs=5)
