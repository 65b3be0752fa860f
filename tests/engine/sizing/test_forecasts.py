"""What the search foretells of a change in size, against EPANET's solution of the changed design."""

import numpy as np
import pytest

from qanat.engine.progress import Progress
from qanat.engine.sizing import forecast as forecasts
from qanat.engine.sizing.brief import Brief, Loading, Objective
from qanat.engine.sizing.evaluation_kernel import evaluate
from qanat.engine.sizing.grafting import cheaper_grafts, supply_order
from qanat.engine.sizing.linear_kernel import find_push, linearise
from qanat.engine.sizing.problem import prepare
from qanat.engine.sizing.search import scores_of, search_front

BRANCH = "[JUNCTIONS]\nD 9 8\n[PIPES]\n5 C D 400 100 120"
SECOND_SOURCE = "[RESERVOIRS]\nT 49\n" + BRANCH + "\n6 T B 900 100 120"


def problem_of(networks, more, sizes=(180, 190, 200), **brief):
    model = networks.model(networks.ring(more))
    return prepare(model, Brief(networks.catalogue(*sizes), **brief), Progress())


@pytest.mark.parametrize("objective", [Objective.TODINI, Objective.HEAD_LOSS])
@pytest.mark.parametrize("more", [BRANCH, SECOND_SOURCE])
def test_a_step_in_size_is_foretold(networks, more, objective):
    problem = problem_of(networks, more, objective=objective, max_velocity=3)
    tables, design = problem.tables, problem.largest - np.int16(1)
    grid = forecasts.grid_of(problem.model, tables)
    forecast, size = forecasts.new_forecast(tables, grid), tables.junctions
    forecast.window[:] = forecast.slots[:] = tables.free
    with problem.work(in_epanet=True) as work:

        def solved(design):
            evaluate(tables, problem.loops, work, design, True)
            return work.heads[0, :size].copy(), work.flows[0].copy(), scores_of(problem, work.found)

        heads, flows, score = solved(design)
        linearise(tables, grid, work, forecast, design, objective.value)
        for link, step in enumerate(np.eye(len(design), dtype=np.int16)):
            new_heads, new_flows, new_score = solved(design + step)
            push = find_push(tables, forecast, link, 2, 0)
            effects, rise, shift = push * forecast.effects[link], new_heads - heads, new_flows - flows
            assert effects[grid.ranks[:size]] == pytest.approx(rise, abs=0.1 * np.abs(rise).max())
            assert effects[size:] == pytest.approx(shift, abs=0.1 * np.abs(shift).max() + 1e-6)
            assert push * forecast.gains[link] == pytest.approx(new_score - score, rel=0.25, abs=1e-4)


def test_a_graft_takes_a_stretch_of_the_donor_and_saves_money(networks):
    problem = problem_of(networks, BRANCH)
    order = supply_order(problem.tables, np.array([68.0, 25, 10, 23, 8]))
    assert order[0] == 0 and abs(order.tolist().index(3) - order.tolist().index(4)) == 1
    host, donor = np.array([1, 1, 1, 1, 1], np.int16), np.array([2, 1, 1, 1, 0], np.int16)
    grafts = cheaper_grafts(problem.tables, order, host, donor, 9, np.random.default_rng(0))
    assert grafts.tolist() == [[1, 1, 1, 1, 0]]


def test_a_start_is_kept_and_a_narrow_window_still_finds_the_front(networks, monkeypatch):
    fire = Loading("fire", extra={"D": 0.02}, min_pressure=10)
    problem = problem_of(networks, SECOND_SOURCE, (100, 150, 200, 300), loadings=(fire,), max_velocity=2)
    whole = search_front(problem, 20_000, np.inf, 0, Progress())
    started = search_front(problem, 10, np.inf, 0, Progress(), starts=whole.designs[:1])
    assert started.designs[0].tolist() == whole.designs[0].tolist()
    monkeypatch.setattr("qanat.engine.sizing.search_tasks.new_forecast", narrow)
    again = search_front(problem, 20_000, np.inf, 0, Progress())
    assert again.points == pytest.approx(whole.points, rel=1e-3)


def narrow(tables, grid):
    forecast = forecasts.new_forecast(tables, grid)
    return forecast._replace(window=forecast.window[:3])
