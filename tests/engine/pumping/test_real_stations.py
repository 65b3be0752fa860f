"""Unlike pumps, negative prices and storms."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from scipy import optimize

from qanat.engine import CurvePoints, Progress, PumpSet, PumpStation, fit_pump, schedule_pump, with_pumps
from qanat.engine.pumping.controller import Operator, StormGuard, controller_json, read_controller
from qanat.engine.pumping.schedule import Duty
from qanat.engine.pumping.training import closed_loop


def head(flow, n, size):
    return 64 * n**2 - 15 * flow / size * n - 220 * (flow / size) ** 2


def power(flow, n, size):
    return size * n**3 * (70 + 350 * flow / size / n - 900 * (flow / size / n) ** 3)


def pump(size, rpm=3000):
    flows = np.linspace(0, 0.35 * size, 8)
    return fit_pump(CurvePoints(flows, head(flows, 1, size), rpm, power(flows, 1, size)))


def stored(version):
    return read_controller(Path(__file__).with_name(f"controller_v{version}.json").read_bytes(), "stored")


STATION = PumpStation(pump(1), 40, 50, area=30)


def duty_point(running, level):
    """The flow and power of pumps that are each a count, a speed ratio and a size."""

    def flows(lift):
        return [
            max(np.roots([-220, -15 * n, 64 * n**2 - lift]).real.max(), 0) * size for _, n, size in running
        ]

    counts = np.array([count for count, _, _ in running])
    each = flows(optimize.brentq(lambda lift: 40 - level + 50 * (counts @ flows(lift)) ** 2 - lift, 1, 99))
    return counts @ each, counts @ [power(flow, n, size) for flow, (_, n, size) in zip(each, running)]


@pytest.mark.parametrize(("drives", "gap"), [((True, False), 1), ((False, True), 6), ((False, False), 6)])
def test_an_independent_simulation_repeats_the_schedule_of_unlike_pumps(drives, gap):
    sets = [PumpSet(pump(1), 1, drives[0]), PumpSet(pump(0.4), 2, drives[1])]
    station = with_pumps(replace(STATION, start_gap=gap), sets)
    study = schedule_pump(station, np.repeat([0.06, 0.45, 0.2], 30), start_level=8.5, level_step=0.03)
    best, level, energy = study.schedule, 8.5, 0
    for counts, rpm, inflow, after in zip(best.running, best.speeds, best.duty.inflows, best.levels[1:]):
        running = [(c, rpm / 3000 if d and c else 1, size) for c, d, size in zip(counts, drives, (1, 0.4))]
        flow, kw = duty_point(running, level + inflow - duty_point(running, level)[0])
        level, energy = level + 2 * (inflow - flow), energy + kw / 60
        assert level == pytest.approx(after, abs=0.01) and 0.999 < level < 9.001
    assert best.powers.sum() / 60 == pytest.approx(energy, rel=1e-3) and best.energy < study.fixed.energy
    assert not best.overflow and (np.diff(best.starts) >= gap).all() and best.running.max(axis=0).all()


def test_like_pumps_in_two_sets_cost_what_they_do_in_one_and_more_without_a_drive():
    one, two, rigid = (
        schedule_pump(
            with_pumps(replace(STATION, start_gap=4), sets), np.repeat([0.1, 0.4], 30), level_step=0.04
        ).schedule.energy
        for sets in (
            [PumpSet(pump(1), 2)],
            [PumpSet(pump(1)), PumpSet(pump(1, 1500))],
            [PumpSet(pump(1)), PumpSet(pump(1), 1, False)],
        )
    )
    assert two == pytest.approx(one, rel=1e-4) and rigid > 1.001 * one


def test_a_negative_price_draws_the_pumping_but_buys_no_waste():
    station, prices = replace(STATION, pumps=3, area=60), np.repeat([0.1, -0.1, -0.5, 0.1], 30)
    paid, free = (
        schedule_pump(station, np.full(120, 0.05), each).schedule for each in (prices, prices.clip(0))
    )
    assert paid.cost < free.cost < 1e-9 + free.powers[90:].sum() / 600 and not paid.overflow
    assert paid.outflows[60:90].sum() > 0.99 * paid.outflows.sum()
    assert paid.cost == pytest.approx(paid.powers @ prices / 60)
    flow, kw = duty_point([(3, 1, 1)], 9)
    assert paid.energy / paid.pumped < 0.85 * kw / flow / 3600


def test_a_storm_beyond_the_capacity_is_met_with_an_emptier_well():
    old = stored(1)
    old = replace(old, level=replace(old.level, intercept=9))
    inflows = np.interp(np.arange(120), [30, 70, 100, 119], [0.1, 1, 1, 0.1]).clip(0, 1) * 0.25
    storm = Duty(inflows, np.ones(120))
    assert closed_loop(old, storm, 8, Progress()).overflow > 1
    assert not closed_loop(replace(old, guard=StormGuard(0.15)), storm, 8, Progress()).overflow


def test_with_room_for_a_storm_a_jump_to_the_capacity_does_not_spill():
    old = replace(stored(1), level=replace(stored(1).level, intercept=9))
    old = replace(old, flow=replace(old.flow, intercept=0.09))
    storm = Duty(np.repeat([0.14, 0.99 * old.station.capacity], 40), np.ones(80))
    assert closed_loop(old, storm, 8, Progress()).overflow > 1
    assert not closed_loop(replace(old, guard=StormGuard(1, 4)), storm, 8, Progress()).overflow


def test_format_1_heeds_a_sudden_reading_only_where_the_well_would_spill():
    controller = replace(stored(1), level=replace(stored(1).level, intercept=9))
    smoothed = 0.22 + (0.05 - 0.22) * np.exp(-1 / 4)
    for level, is_same in ((5, True), (8.8, False)):
        operator = Operator(controller)
        operator.setting(level, 0.05, 600)
        setting = operator.setting(level, 0.22, 601)
        assert (setting == controller.setting(level, smoothed, 601)) == is_same
        assert controller.station.minute(*setting, level, 0.22)[1] <= 9


def test_a_controller_of_format_2_opens_with_its_pumps_and_its_guard():
    controller = stored(2)
    assert [(each.name, each.count, each.has_drive) for each in controller.station.sets] == [
        ("large", 1, True),
        ("small", 2, False),
    ]
    again = read_controller(controller_json(controller).encode(), "again")
    assert again.guard == StormGuard(0.3, 0.1, (0, 0.2)) and again.station.capacity > 0.4
    lineup, speed = again.setting(7, 0.35, 0)
    assert again.station.lineups[lineup].tolist() == [1, 2] and speed == 3000
