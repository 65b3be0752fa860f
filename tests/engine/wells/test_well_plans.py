import itertools
import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy.optimize import brentq

from qanat.engine.errors import InputError
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.wells.bound import lower_bound
from qanat.engine.wells.check import checked_collector
from qanat.engine.wells.field import Collector, Terms, Well
from qanat.engine.wells.polishing import polished
from qanat.engine.wells.study import field_of, plan_wells

FARIMAN = [
    Well("6", 1436, 260, 318, 230.7, 3e-5, 0.3556),
    Well("7", 1440, 260, 328, 233.0, 3.65e-5, 0.3556),
    Well("8", 1424, 260, 357, 218.97, 2.582e-5, 0.3556),
]
PIPES = [
    *(Collector("1", "7", "6", 1105, 0.25), Collector("4", "6", "j", 525.2, 0.4)),
    *(Collector("3", "j", "8", 464, 0.25), Collector("2", "j", "tank", 1616.6, 0.4)),
]


def planned(wells=FARIMAN, pipes=PIPES, demand=0.102, **terms):
    return plan_wells(field_of(wells, pipes, Terms(demand, 1440, **terms)), starts=1, progress=Progress())


def dupuit(well, column, drawdown):
    return (
        math.pi
        * well.conductivity
        * (column**2 - (column - drawdown) ** 2)
        / math.log(3000 * drawdown * well.conductivity**0.5 / well.radius)
    )


def loss(length, flow, diameter, roughness):
    return 10.6668 * length * (flow / roughness) ** 1.852 / diameter**4.871


def well_cost(well, depth, flow, head, terms):
    if flow == 0:
        return 0
    column = depth - well.static_level
    if column < 1 or not dupuit(well, column, 0.07) < flow <= dupuit(well, column, 0.8 * column):
        return math.inf
    drawdown = brentq(lambda s: dupuit(well, column, s) - flow, 0.07, 0.8 * column)
    if flow > 2 * math.pi * well.radius * (column - drawdown) * well.conductivity**0.5 / 15 * (1 + 1e-5):
        return math.inf
    duty = flow * (well.static_level + drawdown + head - well.elevation + loss(depth - 15, flow, 0.1524, 100))
    drilling = 517_000 * (depth - well.depth) + 200_000 * max(depth - max(well.depth, 280), 0)
    return np.polyval(terms.pump_price, duty) + 1.08 * 13_931_446 * duty + drilling + well.opening_cost


def test_the_published_design_has_the_recomputed_heads_and_cost():
    field = field_of(FARIMAN, PIPES, Terms(0.102, 1440))
    state = field.state_of(
        np.array([304.13, 299.49, 303.82]), np.array([0.04, 0.03996, 0.044]), np.zeros(4, int)
    )
    assert state.drawdowns == pytest.approx([24.33, 22.08, 26.72], rel=0.003)
    assert state.pump_heads == pytest.approx([283.22, 282.69, 289.99], rel=0.003)
    assert state.total == pytest.approx(835_642_886, rel=0.003)


def test_the_optimum_its_limits_and_its_marginal_cost():
    plan = planned()
    assert 0.997 * 813_755_976 < plan.state.total <= 813_760_000
    assert 0.99 * plan.cost < plan.bound < plan.cost
    assert 1000 * plan.state.flows == pytest.approx([41.09, 40.89, 40.41], abs=0.2)
    assert plan.marginal_cost == pytest.approx(planned(demand=0.103).state.total - plan.state.total, rel=1e-3)
    assert checked_collector(plan.field, plan.state)[1] < 0.005


@settings(max_examples=10)
@given(st.integers(0, 999), st.sampled_from([0.015, 0.03, 0.05]))
def test_a_grid_search_finds_nothing_cheaper(seed, demand):
    random = np.random.default_rng(seed)
    wells = [
        Well(
            name,
            1430,
            random.choice([0, 240, 290]),
            330,
            random.uniform(205, 235),
            random.uniform(2e-5, 5e-5),
            0.35,
            opening_cost=random.choice([0, 3e7]),
        )
        for name in "AB"
    ]
    new = PipeType("new", 0.25, random.choice([5000, 40_000]), 130)
    pipes = [Collector("1", "A", "B", 300, 0.3), Collector("2", "B", "tank", 900, 0.15)]
    plan = planned(wells, pipes, demand, catalogue=(new,), drilling=((0, 119_000), (280, 319_000)))
    terms, flow = plan.field.terms, demand * 1.2
    old = 120 * 0.15 ** (4.871 / 1.852) / (130 * 0.25 ** (4.871 / 1.852))
    losses = [loss(900, flow, 0.15, 120), loss(900, flow / (1 + old), 0.25, 130), loss(900, flow, 0.25, 130)]

    def cost(first, option, depths):
        head = 1444 + losses[option]
        heads, flows = (head + loss(300, first, 0.3, 120), head), (first, flow - first)
        of_wells = sum(
            min(well_cost(well, depth, q if q > 1e-9 else 0, h, terms) for depth in own)
            for well, own, q, h in zip(wells, depths, flows, heads)
        )
        return of_wells + 900 * new.price * (1 + 0.05 * 6.810864) * (option > 0)

    depths = [np.linspace(max(well.depth, 240), 330, 31) for well in wells]
    least = min(
        cost(first, option, depths) for first, option in itertools.product(np.linspace(0, flow, 13), range(3))
    )
    assert plan.state.total <= least * (1 + 1e-5)
    assert 0.9 * plan.cost < plan.bound <= min(least, plan.cost)
    assert plan.state.total == pytest.approx(
        cost(plan.state.flows[0], plan.state.choices[0], plan.state.depths[:, None]), rel=2e-4
    )
    assert checked_collector(plan.field, plan.state)[1] < 0.01


@pytest.mark.parametrize("seed", range(8))
def test_no_start_on_any_set_of_wells_beats_the_bound_even_from_a_poor_plan(seed):
    random = np.random.default_rng(seed)
    wells = [
        replace(
            well,
            depth=random.choice([0, 260, 310]),
            max_flow=random.choice([0.03, math.inf]),
            opening_cost=random.choice([0, 5e7]),
            x=random.uniform(0, 400),
            y=random.uniform(0, 400),
        )
        for well in FARIMAN
    ]
    terms = Terms(
        random.uniform(0.01, 0.06),
        random.choice([1400, 1430, 1480]),
        energy_price=(20, 0, 200)[seed % 3],
        pump_price=(Terms.pump_price, (3e7,), (-2e6, 3e7, 1e6), (1e6, -2e7, 1.2e8, 0))[seed % 4],
        interference=seed % 5 == 0,
    )
    field, flow = field_of(wells, [replace(pipe, diameter=0.2) for pipe in PIPES], terms), 1.2 * terms.demand
    plan = plan_wells(field, starts=1, progress=Progress())
    found = [plan.state]
    for is_on in list(itertools.product((0, 1), repeat=3))[1:]:
        shares = is_on * random.uniform(0.2, 1, 3)
        start = field.state_of(field.deepest, flow * shares / shares.sum(), np.zeros(4, int))
        found += filter(None, [polished(field, start, flow, Progress())])
    best, *_, worst = sorted(found, key=lambda state: state.total)
    assert 0.8 * best.total * (terms.pump_price == Terms.pump_price) <= plan.bound <= best.total
    assert lower_bound(field, flow, worst, Progress()) <= best.total


def test_neighbours_draw_each_other_down_by_dupuits_cone():
    wells = [replace(well, x=60.0 * index, y=0.0) for index, well in enumerate(FARIMAN)]
    state = planned(wells, interference=True).state
    assert state.total > 1.02 * planned(wells).state.total
    cones = [
        column
        - math.sqrt(
            column**2
            - flow
            * math.log(3000 * drawdown * well.conductivity**0.5 / well.x)
            / (math.pi * well.conductivity)
        )
        for well, column, flow, drawdown in list(zip(wells, state.columns, state.flows, state.drawdowns))[1:]
    ]
    assert state.lowered[0] == pytest.approx(sum(cones))
    assert dupuit(wells[0], state.depths[0] - 230.7 - sum(cones), state.drawdowns[0]) == pytest.approx(
        state.flows[0]
    )


def test_too_great_a_demand_gets_the_largest_that_can_be_met():
    def most(well):
        column, screen = (
            well.bedrock - well.static_level,
            2 * math.pi * well.radius * well.conductivity**0.5 / 15,
        )
        return screen * (
            column - brentq(lambda s: dupuit(well, column, s) - screen * (column - s), 1, column)
        )

    plan = planned(demand=0.4)
    assert (
        plan.supplied == pytest.approx(sum(map(most, FARIMAN)) / 1.2, rel=1e-5)
        and "safe yield" in plan.shortfall
    )
    assert plan.limits == [["bedrock", "safe yield"]] * 3 and math.isnan(plan.marginal_cost)
    capped = planned(aquifer_capacity=0.08)
    assert capped.supplied == pytest.approx(0.08) and "aquifer" in capped.shortfall


@pytest.mark.parametrize(
    ("pipes", "cause"),
    [
        ([*PIPES, Collector("5", "7", "8", 9, 0.2)], "closes a loop"),
        (PIPES[1:], "Nothing joins '7'"),
        ([*PIPES, Collector("5", "j", "x", 9, 0.2)], "'tank', 'x'"),
    ],
)
def test_a_collector_that_is_no_tree_to_one_end_is_refused(pipes, cause):
    with pytest.raises(InputError, match=cause):
        planned(pipes=pipes)
