import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine import Consumers, InputError, Progress, TownSource, Way, lay_out_town
from qanat.engine.streets.population import housed
from qanat.engine.streets.tapping import components


def way(*points, **traits):
    return Way(np.array(points, float), **traits)


def flat(points):
    return np.zeros(len(points))


def laid(ways, homes, sources=((0, 0),), ground=flat, total=None, **options):
    supplies = [TownSource(f"S{n}", x, y, 50) for n, (x, y) in enumerate(sources)]
    consumers = Consumers(np.array(homes, float), np.ones(len(homes)), total=total)
    return lay_out_town(ways, supplies, consumers, ground, **{"loops": 0, **options})


def grid(count, **traits):
    """Long lines that share no vertex where they cross."""
    far = 100 * (count - 1)
    lines = [[(-20, at), (far + 20, at)] for at in range(0, far + 1, 100)]
    return [way(*line, **traits) for line in lines] + [way(*np.fliplr(line), **traits) for line in lines]


def test_a_dead_end_stops_at_its_last_consumer_and_houses_get_no_node_each():
    plan = laid([way((0, 0), (1000, 0))], [(x, 15) for x in range(10, 351, 10)])
    assert plan.lengths.sum() == pytest.approx(350) and len(plan.lengths) == 2
    assert plan.connections.lengths == pytest.approx(15)
    assert plan.demands.sum() == 35 and plan.demands[plan.sources[0].node] == 0


def test_the_total_is_kept_and_the_far_consumer_is_named():
    progress = Progress()
    plan = laid([way((0, 0), (500, 0))], [(100, 20), (200, 150), (300, -20)], total=0.01, progress=progress)
    assert plan.demands.sum() == pytest.approx(0.01) and plan.connections.nodes[1] == -1
    assert "('2')" in progress.warnings[0]


@pytest.mark.parametrize(("short_by", "is_served"), [(0, True), (4, True), (-2, True), (8, False)])
def test_a_street_that_stops_short_is_led_on(short_by, is_served):
    plan = laid([way((0, 0), (200, 0)), way((100, short_by), (100, 500))], [(50, 5), (110, 400)])
    assert (plan.connections.nodes[1] >= 0) == is_served


@pytest.mark.parametrize(("is_overpass", "length"), [(False, 400), (True, 1200), (None, 1200)])
def test_a_bridge_joins_nothing(is_overpass, length):
    level = None if is_overpass is None else False
    ways = [
        way((0, 0), (600, 0), (600, 100), (200, 100), is_overpass=level),
        way((200, -100), (200, 100), is_overpass=is_overpass),
        way((200, 100), (200, 500), is_overpass=level),
    ]
    assert laid(ways, [(190, 200)]).lengths.sum() == pytest.approx(length)


def test_a_grid_drawn_in_long_lines_has_crossroads():
    assert laid(grid(4), [(250, 305)]).lengths.sum() == pytest.approx(550)


@pytest.mark.parametrize(("surcharge", "length"), [(0, 400), (20, 400), (60, 600), (math.inf, 600)])
def test_a_dear_street_is_avoided_when_that_pays(surcharge, length):
    ways = [way((0, 0), (400, 0), surcharge=surcharge), way((0, 0), (0, 100), (400, 100), (400, 0))]
    assert laid(ways, [(410, -10)], pipe_price=60).lengths.sum() == pytest.approx(length)


@pytest.mark.parametrize("offset", [0, 0.5, 4])
def test_an_existing_pipe_in_the_street_serves_both_its_sides_and_is_not_doubled(offset):
    ways = [way((0, 0), (600, 0)), way((300, 0), (300, 200)), way((0, offset), (500, offset), diameter=0.1)]
    plan = laid(ways, [(100, 20), (200, -20), (450, -20), (310, 150)], loops=1)
    assert plan.lengths[plan.is_existing].sum() == pytest.approx(500)
    assert plan.lengths[~plan.is_existing].sum() == pytest.approx(150, abs=offset + 0.01)


def test_a_source_joins_the_existing_pipe_across_the_street():
    ways = [way((0, 0), (600, 0)), way((0, 4), (600, 4), diameter=0.1)]
    plan = laid(ways, [(500, 20)], sources=[(300, -30)])
    assert plan.lengths[~plan.is_existing].sum() == pytest.approx(34)


def test_a_loop_joins_existing_pipes_but_doubles_none():
    block = way((0, 0), (300, 0), (300, 200), (0, 200), (0, 0))
    old = way((0, 2), (298, 2), (298, 198), (2, 198), (2, 100), diameter=0.1)
    plan = laid([block, way((300, 200), (400, 300)), old], [(150, -10), (150, 210), (-10, 110)], loops=1)
    assert len(plan.ends) == len(plan.points) and plan.lengths[plan.is_loop].sum() == pytest.approx(
        100, abs=3
    )


def test_a_street_drawn_twice_closes_no_loop():
    line = [(0, 0), (100, 0), (200, 30)]
    assert not laid([way(*line), way(*line[::-1])], [(200, 40)], loops=2).is_loop.any()


def test_a_source_off_the_streets_passes_a_scrap_by():
    plan = laid([way((0, 0), (500, 0)), way((-20, 60), (20, 60))], [(300, 10), (400, 10)], sources=[(0, 80)])
    assert plan.lengths.sum() == pytest.approx(480) and plan.points[plan.sources[0].node].tolist() == [0, 80]


def test_a_consumer_beside_the_source_keeps_its_demand():
    plan = laid([way((0, 0), (500, 0))], [(-10, 5)])
    assert plan.demands.sum() == 1 and plan.demands[plan.sources[0].node] == 0


def test_a_node_stands_on_a_crest():
    plan = laid([way((0, 0), (180, 0))], [(180, 10)], ground=lambda at: 8 - np.abs(at[:, 0] - 60) / 15)
    assert plan.elevations.max() == pytest.approx(8, abs=10 / 15)  # The ground is read every 10 m.


def test_streets_end_where_the_dem_does():
    plan = laid(
        [way((0, 0), (900, 0))], [(300, 5), (800, 5)], ground=lambda at: np.where(at[:, 0] < 500, 0, np.nan)
    )
    assert plan.connections.nodes[1] == -1 and np.isfinite(plan.elevations).all()


def test_no_street_within_reach_is_an_error():
    with pytest.raises(InputError, match="MAX_CONNECTION"):
        laid([way((0, 0), (500, 0))], [(100, 900)])


def test_people_go_to_the_homes_of_their_cell_or_the_nearest():
    homes, centres = np.array([[0.0, 0], [10, 0], [200, 0]]), np.array([[0.0, 0], [300, 0]])
    people = housed(homes, np.array([0, 0, -1]), np.array([1.0, 3, 1]), centres, np.array([8.0, 5]))
    assert people.tolist() == [2, 6, 5]


@settings(max_examples=25, deadline=None, derandomize=True)
@given(st.integers(0, 10**6), st.sampled_from([0, 0.1, 0.5]), st.integers(1, 3), st.booleans())
def test_any_town_is_whole(seed, loops, source_count, has_pipes):
    random = np.random.default_rng(seed)
    ways = grid(5, is_overpass=False)
    ways += [way(*random.uniform(0, 400, (3, 2)), diameter=0.1)] * has_pipes
    homes, sources = random.uniform(-50, 450, (40, 2)), random.uniform(-100, 500, (source_count, 2))
    plan = laid(ways, homes, sources, lambda at: 20 * np.sin(at[:, 0] / 90), total=0.02, loops=loops)
    nodes, part = [source.node for source in plan.sources], components(plan.ends, len(plan.points))
    assert np.isin(part, part[nodes]).all() and (plan.ends[:, 0] != plan.ends[:, 1]).all()
    assert plan.demands.sum() == pytest.approx(0.02) and not plan.demands[nodes].any()
    assert np.array([path[[0, -1]] for path in plan.paths]) == pytest.approx(plan.points[plan.ends], abs=0.02)
    assert plan.lengths[plan.is_loop].sum() <= loops * plan.lengths[~plan.is_loop].sum() + 1e-6
    assert plan.lengths[~plan.is_loop & ~plan.is_existing].sum() == pytest.approx(plan.tree_cost, abs=0.1)
    if not has_pipes:
        assert np.count_nonzero(~plan.is_loop) <= len(plan.points) - len(nodes)


@pytest.mark.parametrize("goes_on", [False, True])
def test_an_overshoot_is_not_called_a_bridge_but_a_short_span_is(goes_on):
    progress, beyond = Progress(), [way((100, -3), (100, -200))] * goes_on
    laid([way((0, 0), (200, 0)), way((100, -3), (100, 500)), *beyond], [(50, 5)], progress=progress)
    assert any("taken for bridges" in warning for warning in progress.warnings) == goes_on
