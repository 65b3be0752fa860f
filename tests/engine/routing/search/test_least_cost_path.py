import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from skimage.graph import MCP_Geometric

from qanat.engine import compiled
from qanat.engine.errors import CancelledError, InputError
from qanat.engine.progress import Progress
from qanat.engine.routing.lines import plan_length
from qanat.engine.routing.search.bidirectional import TwoEndedSearch, least_cost_path

NEIGHBOURS = [8, 16, 32]


def search(ground, start, end, neighbours, progress=None):
    return least_cost_path(ground, *ground.grid.points(np.array([start, end])), neighbours, progress)


@pytest.mark.parametrize("decades", [0.5, 6])
def test_eight_neighbours_cost_what_scikit_image_finds(kit, decades):
    ground = kit.surface(10 ** np.random.default_rng(1).uniform(0, decades, (300, 400)), size=30)
    costs, _ = MCP_Geometric(ground.cost.astype(float)).find_costs([(2, 5)])
    assert search(ground, (2, 5), (299, 390), 8).cost == pytest.approx(30 * costs[299, 390], rel=1e-7)


@given(
    st.integers(0, 10**6), st.sampled_from(NEIGHBOURS), st.floats(0, 0.35), st.floats(0, 0.6), st.floats(0, 6)
)
def test_the_path_is_the_cheapest_in_the_graph_of_steps(kit, seed, neighbours, closed, free, decades):
    random = np.random.default_rng(seed)
    shape = tuple(random.integers(2, 30, 2))
    cost = 10 ** random.uniform(0, decades, shape) * (random.random(shape) >= free)
    cost[random.random(shape) < closed] = random.choice([np.inf, np.nan])
    first, last = random.choice(cost.size, 2, replace=False)
    cost.flat[[first, last]] = 1
    ground = kit.surface(cost)
    least = kit.distances(ground, neighbours, first)[last]
    path = search(ground, divmod(first, shape[1]), divmod(last, shape[1]), neighbours)
    if np.isinf(least):
        assert path is None
    else:
        assert path.cost == pytest.approx(least, rel=2e-7)
        assert kit.line_cost(ground, path.points) == pytest.approx(least, rel=2e-7)


@pytest.mark.parametrize("neighbours", NEIGHBOURS)
@pytest.mark.parametrize("flip", [False, True])
def test_a_diagonal_barrier_is_never_crossed(kit, neighbours, flip):
    cost = np.where(np.eye(20), np.inf, 1)
    ends = [(15, 15), (3, 3)] if flip else [(15, 3), (3, 15)]
    assert search(kit.surface(cost[::-1] if flip else cost), *ends, neighbours) is None


@pytest.mark.parametrize("neighbours", NEIGHBOURS)
def test_of_free_routes_the_shortest_wins(kit, neighbours):
    path = search(kit.surface(np.zeros((40, 60))), (10, 5), (10, 55), neighbours)
    assert (path.cost, plan_length(path.points)) == (0, pytest.approx(500))


def test_a_negative_cost_is_named_with_its_place(kit):
    cost = np.ones((10, 10))
    cost[4, 5] = -2.5
    with pytest.raises(InputError, match=r"-2\.5 at x = 55, y = 55"):
        search(kit.surface(cost), (4, 0), (4, 9), 8)


def test_the_searches_stop_soon_after_they_meet(kit):
    ground, reports = kit.surface(np.ones((1100, 2100)), size=1), []
    ends = ground.grid.points(np.array([(550, 550), (550, 1550)]))
    found = TwoEndedSearch(ground, *ends, 8, Progress(reports.append))
    octagon = 2 * np.sqrt(2) * 500**2
    assert found.path.cost == pytest.approx(1000)
    assert 0.99 * octagon < found.forward.reached < 1.15 * octagon
    assert np.diff(reports).max() < 0.2


def test_a_search_can_be_cancelled(kit):
    with pytest.raises(CancelledError):
        search(kit.surface(np.ones((500, 500))), (0, 0), (499, 499), 8, Progress(is_cancelled=lambda: True))


def test_without_numba_scikit_image_searches_and_respects_diagonal_barriers(kit, monkeypatch):
    monkeypatch.setattr(compiled, "AVAILABLE", False)
    cost, progress = np.where(np.eye(20), np.inf, 1), Progress()
    assert search(kit.surface(cost), (15, 3), (3, 15), 8, progress) is None
    cost[0, 0] = cost[1, 1] = 1
    path = search(kit.surface(cost), (15, 3), (3, 15), 8, progress)
    assert path.cost == pytest.approx(kit.line_cost(kit.surface(cost), path.points))
    assert np.isfinite(path.cost)
    assert "scikit-image" in progress.warnings[0]


def test_widening_is_exact_within_the_limit_and_leaves_much_beyond_it(kit):
    ground = kit.surface(kit.hills(4, (150, 150)))
    first, last = 75 * 150 + 50, 75 * 150 + 100
    there, back = kit.distances(ground, 16, [first, last])
    limit = 1.4 * there[last]
    found = TwoEndedSearch(ground, *ground.node_points(np.array([first, last])), 16, Progress())
    found.widen(limit, Progress())
    totals, within = found.forward.costs() + found.backward.costs(), there + back <= limit
    assert totals[within] == pytest.approx((there + back)[within], rel=1e-7)
    assert (totals[~within] > limit).all()
    assert found.forward.reached < 0.7 * np.count_nonzero(there <= limit)
