import itertools
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.engine.epanet.simulation import simulate
from qanat.engine.errors import InputError
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.prices import Rate
from qanat.engine.progress import Progress
from qanat.engine.streets.bursts import mean_dry_demand
from qanat.engine.streets.feeding import feeding_of
from qanat.engine.streets.service import Service
from qanat.engine.streets.supply import supply_town
from qanat.engine.streets.tanks import tank_sites
from qanat.engine.streets.zones import RESERVE, pressure_zones

from .made_towns import PIPES, hillside, plan_of, service, street

QUICK = settings(max_examples=25, deadline=None, derandomize=True)


def zones_of(plan):
    levels = np.array([source.head for source in plan.sources])
    dear = Service(DesignBasis(PIPES, prices=(Rate("house reducer", 1e6),)))
    return pressure_zones(plan, feeding_of(plan, dear), levels, dear)


def test_one_house_off_a_street_that_is_over_the_limit_gets_its_own_valve():
    points, ends = [(0, 0), (100, 0), (200, 0), (100, 50)], [(0, 1), (1, 2), (1, 3)]
    plan = plan_of(points, [100, 20, 95, 20], ends, {0: 125})
    supply = supply_town(plan, service())
    assert not supply.zones.valves and len(zones_of(plan).valves) == 1
    assert supply.statuses.tolist() == ["over pressure", "served", "over pressure"]


def test_two_zones_that_a_loop_joins_share_a_head_and_need_no_third_valve():
    points = [(0, 0), (0, 100), (-100, 200), (100, 200)]
    ends, ground = [(0, 1), (1, 2), (1, 3), (2, 3)], [100, 100, 40, 48]
    plan = replace(plan_of(points, ground, ends, {0: 130}), is_loop=np.arange(4) == 3)
    zones = zones_of(plan)
    assert [valve.pipe for valve in zones.valves] == [1, 2] and not zones.is_closed.any()
    assert zones.static[2] == zones.static[3] >= 48 + 20


@QUICK
@given(st.integers(0, 10_000))
def test_no_fewer_valves_relieve_as_many_consumers(seed):
    random = np.random.default_rng(seed)
    parents, ground = [-1], [200.0]
    for node in range(1, 9):
        parents.append(int(random.integers(max(node - 3, 0), node)))
        ground.append(min(ground[parents[-1]] + random.uniform(-45, 15), 200))
    ways = [[]]
    for node in range(1, 9):
        ways.append([*ways[parents[node]], node])
    lowest = {v: max(ground[n] for n in range(9) if v in ways[n]) + 20 + RESERVE for v in range(1, 9)}

    def over(valves):
        heads = [min([230, *(lowest[v] for v in way if v in valves)]) for way in ways]
        return sum(head - level > 70 for head, level in zip(heads, ground))

    sets = (chosen for count in range(9) for chosen in itertools.combinations(range(1, 9), count))
    best = min((over(chosen), len(chosen)) for chosen in sets)
    ends = list(zip(parents[1:], range(1, 9)))
    zones = zones_of(plan_of(random.uniform(0, 500, (9, 2)), ground, ends, {0: 230}, demand=1e-9))
    assert ((zones.static - ground > 70).sum(), len(zones.valves)) == best
    assert (zones.static - ground)[1:].min() >= 20


def test_a_dip_before_higher_ground_gets_no_valve():
    progress = Progress()
    supply = supply_town(street([100, 90, 40, 90, 30], {0: 125}), service(), None, progress)
    assert supply.statuses.tolist() == ["served", "over pressure", "served", "served"]
    assert [valve.node for valve in supply.zones.valves] == [4]
    assert "The worst has 85 m" in progress.warnings[0]


def test_consumers_too_high_or_behind_a_crest_are_marked_and_the_rest_is_sized():
    progress = Progress()
    plan = street([100, 90, 110, 140, 90], {0: 125}, demand=0.001)
    supply = supply_town(plan, service(evaluations=200), None, progress)
    assert supply.statuses.tolist() == ["served", "too high", "too high", "too high"]
    assert supply.pressures[0] >= 20 and supply.pressures[1] > 12
    assert "or behind ground that is: 3" in progress.warnings[0]


@QUICK
@given(st.integers(0, 10_000), st.floats(20, 300))
def test_on_a_hillside_epanet_keeps_both_limits_all_day(seed, fall):
    supply = supply_town(hillside(7, seed, fall, loops=10), service())
    pressures = simulate(supply.model, Progress(), extended=True)[1].pressures
    least, most = pressures[:, supply.pipework.positions(supply.model)[0][supply.plan.connections.nodes]]
    assert (least[supply.is_served] >= 20).all()
    assert (most[supply.statuses == "served"] <= 70.01).all()
    assert supply.state.demands[1:].sum() == pytest.approx(48e-4 * 2.5, rel=1e-4)


@QUICK
@given(st.integers(0, 10_000))
def test_the_burst_figure_is_that_of_cutting_each_pipe_in_turn(seed):
    plan = hillside(5, seed, 160, loops=8)
    zones = zones_of(plan)
    one_way = {valve.pipe: valve.node for valve in zones.valves}
    arcs = [
        (pipe, a, b)
        for pipe, pair in enumerate(plan.ends.tolist())
        for a, b in (pair, pair[::-1])
        if one_way.get(pipe, b) == b
        and not (zones.is_closed[pipe] and abs(zones.static[a] - zones.static[b]) > 5)
    ]
    dry = []
    for burst in np.flatnonzero(~plan.is_loop):
        wet = {0}
        while more := {b for pipe, a, b in arcs if pipe != burst and a in wet} - wet:
            wet |= more
        dry.append(plan.demands.sum() - plan.demands[list(wet)].sum())
    assert mean_dry_demand(plan, zones) == pytest.approx(np.mean(dry), abs=1e-12)


@pytest.mark.parametrize(("other", "valves", "closed"), [(150, 0, 0), (148, 0, 1), (130, 1, 0)])
def test_one_source_does_not_drain_into_another(other, valves, closed):
    supply = supply_town(street([100] * 6, {0: 150, 5: other}, loops=[2]), service())
    assert (len(supply.zones.valves), supply.zones.is_closed.sum()) == (valves, closed)
    assert (supply.state.demands[[0, 5]] < 0).all()


def test_sizes_taper_keep_the_limits_and_beat_the_ample_ones():
    plan = hillside(9, 3, 90, loops=0, demand=4e-4)
    ample, cheap = (supply_town(plan, service(evaluations=count)) for count in (0, 1000))
    work, bores = cheap.pipework, np.array([pipe.diameter for pipe in cheap.pipes])
    into = dict(zip(work.ends[:, 1], bores))
    assert all(bore <= into.get(start, 1) for start, bore in zip(work.ends[:, 0], bores))
    assert cheap.cost < ample.cost and len(set(bores)) > 2
    assert cheap.pressures[cheap.is_served].min() >= 19.999 and cheap.state.velocities.max() <= 1.5001


def test_a_narrow_existing_pipe_stays_unbilled_and_is_warned_of():
    progress = Progress()
    plan = street([100] * 4, {0: 165}, demand=0.002, existing={0: 0.08})
    supply = supply_town(plan, service(evaluations=200), None, progress)
    assert supply.pipes[0].diameter == 0.08 and supply.state.velocities[1:].max() <= 1.5
    assert sum(item.quantity for item in supply.bill if item.kind == "pipe") == 200
    assert "P1" in progress.warnings[-1]


def test_the_bill_by_hand():
    plan = replace(street([100] * 3, {0: 150}), surcharges=np.array([0, 7.0]))
    basis = DesignBasis(PIPES, prices=(Rate("connection", 100), Rate("trench", 10)))
    trench = 10 * (1 + 0.08 + 0.1) * (0.08 + 0.5)
    expected = 200 * (50 + trench) + 100 * 7 + 2 * 100 + 20 * 25
    assert supply_town(plan, Service(basis)).cost == pytest.approx(expected)


def test_a_tank_goes_on_a_hill_near_the_town_or_else_on_a_tower():
    road = np.column_stack([np.arange(0, 5000.0, 50), np.zeros(100)])
    houses = np.column_stack([np.linspace(0, 800, 300), np.full(300, 10.0)])

    def ground(points):
        return np.interp(points[:, 0], [900, 1200, 1500, 4000, 4500], [100, 130, 100, 100, 140])

    site = tank_sites(
        np.array([[800.0, 0]]), [None], road, houses, np.full(300, 1e-5), ground, service(), Progress()
    )
    assert 1050 <= site[0, 0] <= 1200
    flat = supply_town(street([100] * 80, {0: None}, demand=1e-6), service(), np.array([[-300, 400, 90.0]]))
    (tank,) = flat.tanks
    assert flat.is_served.all() and 22 <= tank.height <= 25
    assert (tank.distance, tank.lift) == (500, tank.height + 10)


def test_demand_at_a_source_is_kept():
    plan = street([100] * 3, {0: 150})
    supply = supply_town(replace(plan, demands=np.array([1e-3, 1e-4, 1e-4])), service(peak_factor=8))
    assert -supply.state.demands[0] == pytest.approx(8 * 1.2e-3, rel=1e-4)


def test_a_catalogue_without_a_wide_enough_pipe_is_named():
    with pytest.raises(InputError, match="Lower MIN_DIAMETER"):
        supply_town(street([100] * 3, {0: 150}), service(min_diameter=0.5))
