import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.routing.finishing.line_joining import Piece, join_pieces
from qanat.engine.terminals import Terminal

TOWNS = [Terminal("S", 0, 0), Terminal("A", 1000, 0), Terminal("B", 1000, 2000)]


def join(*lines, terminals=TOWNS, progress=None):
    pieces = [line if isinstance(line, Piece) else Piece(np.array(line, float)) for line in lines]
    return join_pieces(pieces, terminals, 50, "Route 1", progress or Progress())


def summary(legs):
    return [(leg.start, leg.end, round(leg.length)) for leg in legs]


@pytest.mark.parametrize(
    "lines",
    [
        [[(0, 0), (1000, 0), (1000, 2000)]],
        [[(1000, 2000), (1000, 0), (0, 0)]],
        [[(1000, 2000), (1000, 0)], [(0, 0), (1000, 0)]],
        [[(30, 0), (400, 0)], [(1000, 700), (1000, 0), (420, 0)], [(1000, 700), (1000, 1960)]],
        [[(0, 0), (1000, 0), (1000, 2000)], [(5, 5), (5, 5)]],
    ],
)
def test_every_way_of_drawing_gives_the_same_chain(lines):
    legs = join(*lines)
    assert summary(legs) == [("S", "A", 1000), ("A", "B", 2000)]
    assert [legs[0].points[0].tolist(), legs[1].points[-1].tolist()] == [[0, 0], [1000, 2000]]


@given(st.sets(st.integers(1, 299), max_size=40), st.randoms())
def test_pieces_in_any_order_and_direction_keep_length_and_cost(cuts, random):
    stops = [0, *sorted(10 * cut for cut in cuts), 3000]
    whole = Piece(np.array([(0, 0), (1000, 0), (1000, 2000)], float), land_cost=6000)
    pieces = [whole.part(start, end) for start, end in zip(stops, stops[1:])]
    pieces = [piece.reversed() if random.random() < 0.5 else piece for piece in pieces]
    random.shuffle(pieces)
    legs = join(*pieces)
    assert summary(legs) == [("S", "A", 1000), ("A", "B", 2000)]
    assert [leg.land_cost for leg in legs] == pytest.approx([2000, 4000])


def test_a_branch_from_the_side_of_a_line_makes_a_junction():
    legs = join([(0, 0), (1000, 0)], [(1000, 2000), (400, 2000), (400, 20)])
    assert summary(legs) == [("S", "Junction 1", 400), ("Junction 1", "A", 600), ("Junction 1", "B", 2600)]


def test_a_source_in_mid_line_feeds_both_ways():
    terminals = [TOWNS[1], TOWNS[0], TOWNS[2]]
    legs = join([(0, 0), (1000, 0), (1000, 2000)], terminals=terminals)
    assert summary(legs) == [("A", "S", 1000), ("A", "B", 2000)]


def test_legs_that_double_back_stay_as_drawn():
    legs = join([(0, 0), (1000, 0)], [(1000, 0), (600, 0), (600, 2000), (1000, 2000)])
    assert summary(legs) == [("S", "A", 1000), ("A", "B", 2800)]


def test_line_beyond_the_last_terminal_is_left_out():
    progress = Progress()
    legs = join([(0, 0), (1000, 0), (1000, 2500)], progress=progress)
    assert summary(legs)[-1] == ("A", "B", 2000)
    assert "500 m of line" in progress.warnings[0]


def test_a_leg_named_for_its_terminal_may_end_further_away():
    progress = Progress()
    short = Piece(np.array([(1000, 0), (1000, 1800)], float), start="A", end="B")
    assert summary(join([(0, 0), (1000, 0)], short, progress=progress))[-1] == ("A", "B", 2000)
    assert "gap of 200 m" in progress.warnings[0]


@pytest.mark.parametrize(
    ("lines", "message"),
    [
        ([[(0, 0), (1000, 0), (1000, 1800)]], "200 m from the terminal 'B'"),
        ([[(0, 0), (1000, 0)], [(1000, 300), (1000, 2000)]], "does not lead from 'S' to 'B'"),
        ([[(0, 0), (1000, 0), (1000, 2000)], [(0, 0), (0, 2000), (1000, 2000)]], "closes a loop"),
        ([[(0, 0), (1000, 0), (1000, 2000), (0, 2000), (0, 0)]], "closes a loop"),
        ([[(0, 0), (0, 0)]], "has no length"),
    ],
)
def test_lines_that_make_no_main_are_refused(lines, message):
    with pytest.raises(InputError, match=message):
        join(*lines)


def test_a_line_may_miss_a_waypoint():
    terminals = [Terminal("S", 0, 0), Terminal("via", 500, 900), Terminal("A", 1000, 0, 0.01)]
    assert summary(join([(0, 0), (1000, 0)], terminals=terminals)) == [("S", "A", 1000)]
