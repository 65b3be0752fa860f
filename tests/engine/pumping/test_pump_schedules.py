import itertools
import json
from dataclasses import replace
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scipy import optimize, stats

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.pumping.baseline import fixed_speed
from qanat.engine.pumping.controller import controller_json, read_controller
from qanat.engine.pumping.grey_wolf import wolf_schedule
from qanat.engine.pumping.inflow import Record, by_minute, daily_prices
from qanat.engine.pumping.programme import best_schedule
from qanat.engine.pumping.pump import CurvePoints, fit_pump
from qanat.engine.pumping.schedule import Duty
from qanat.engine.pumping.station import Station
from qanat.engine.pumping.training import train_controller
from qanat.engine.pumping.variation import fits_of, varied


def head(flow, n):
    return 64 * n**2 - 15 * flow * n - 220 * flow**2


def power(flow, n):
    return n**3 * (70 + 350 * flow / n - 900 * (flow / n) ** 3)


FLOWS = np.linspace(0, 0.35, 8)
STATION = Station(
    fit_pump(CurvePoints(FLOWS, head(FLOWS, 1), np.full(8, 3000), power(FLOWS, 1)), 0, Progress()), 25, 500
)


def duty(inflows, prices=1.0):
    return Duty(np.array(inflows, dtype=float), np.broadcast_to(prices, len(inflows)).astype(float))


def delivered(pumps, n, level):
    def spare(flow):
        return head(flow / pumps, n) - (25 - level + 500 * flow**2)

    return optimize.brentq(spare, 0, 2) if pumps and spare(0) > 0 else 0


def replayed(schedule, area=12):
    """Levels, energy and overflow of the speeds, in steps of five seconds."""
    level, levels, energy, spilt = schedule.levels[0], [], 0, 0
    for pumps, speed, inflow in zip(schedule.pumps, schedule.speeds / 3000, schedule.duty.inflows):
        for _ in range(12):
            flow = delivered(
                pumps, speed, min(level + (inflow - delivered(pumps, speed, level)) * 2.5 / area, 9)
            )
            energy += pumps * power(flow / pumps, speed) / 720 if pumps else 0
            level += (inflow - flow) * 5 / area
            level, spilt = min(level, 9), spilt + max(level - 9, 0) * area
        levels.append(level)
    return np.array(levels), energy, spilt


@settings(max_examples=12)
@given(
    st.integers(0, 999),
    st.integers(1, 2),
    st.sampled_from([1, 10]),
    st.sampled_from([0, 0.15]),
    st.booleans(),
)
def test_an_independent_simulation_repeats_every_schedule(seed, pumps, gap, least, is_wolf):
    random, station = (
        np.random.default_rng(seed),
        replace(STATION, pumps=pumps, start_gap=gap, min_flow=least),
    )
    load = duty(np.repeat(random.uniform(0.02, 0.2, 4), 15), np.repeat(random.uniform(0.5, 2, 3), 20))
    best = best_schedule(station, load, 5, 0.02, Progress())
    schedule = wolf_schedule(station, load, 5, 30, 10, 15, seed, Progress()) if is_wolf else best
    levels, energy, spilt = replayed(schedule)
    assert levels == pytest.approx(schedule.levels[1:], abs=0.01) and energy == pytest.approx(
        schedule.powers.sum() / 60, rel=1e-3
    )
    assert spilt == pytest.approx(schedule.overflow, abs=0.1) and levels.min() > 0.99
    on = schedule.pumps > 0
    assert (np.diff(schedule.starts) >= gap).all() and (schedule.outflows[on] >= least).all()
    assert schedule.speeds[on].min() >= 1499.99 and schedule.speeds.max() <= 3000.01
    assert best.levels[-1] <= 5 + 1e-6 and not best.overflow
    assert schedule.overflow or best.cost <= schedule.cost * 1.002


@pytest.mark.parametrize("inflow", [0.03, 0.16])
def test_a_constant_inflow_meets_the_closed_form(inflow):
    """The well stays full, and is pumped at the inflow or in bursts at the most economical flow above it."""

    def specific(flow, level):
        return (
            power(flow, optimize.brentq(lambda n: head(flow, n) - (25 - level + 500 * flow**2), 0.1, 2))
            / flow
        )

    best = optimize.minimize_scalar(specific, args=(9,), bounds=(inflow, 0.2), method="bounded").fun
    energy = best_schedule(replace(STATION, min_speed=900), duty([inflow] * 600), 9, 0.005, Progress()).energy
    assert best * inflow * 10 <= energy * 1.0001 <= best * inflow * 10 * 1.015
    levels = np.linspace(1, 9, 400)
    flows = np.array([delivered(1, 1, level) for level in levels])
    mean = (power(flows, 1) / (flows - inflow)).sum() / (flows / (flows - inflow)).sum()
    assert fixed_speed(STATION, duty([inflow] * 3000), 5).energy == pytest.approx(
        mean * inflow * 50, rel=1e-3
    )


@pytest.mark.parametrize("gap", [1, 3])
def test_the_programme_equals_brute_force_on_its_own_steps(gap):
    load, costs = duty([0.11, 0.05, 0.02, 0.09, 0.06], [1, 3, 1, 2, 1]), []
    for flows in map(np.array, itertools.product([0, 0.05, 0.1, 0.15, 0.2], repeat=5)):
        levels = 8.5 + np.append(0, np.cumsum(load.inflows - flows)) * 5
        needed = 25 - (levels[:-1] + levels[1:]) / 2 + 720 * flows**2
        n = (15 * flows + np.sqrt(225 * flows**2 + 256 * needed)) / 128
        starts, on = np.flatnonzero(np.diff(flows > 0, prepend=False) & (flows > 0)), flows > 0
        if (
            levels.max() <= 9
            and levels[-1] <= 8.5
            and (np.diff(starts) >= gap).all()
            and ((n[on] >= 0.5) & (n[on] <= 1)).all()
        ):
            costs.append((power(flows, n) * load.prices)[on].sum() / 60)
    assert best_schedule(replace(STATION, start_gap=gap), load, 8.5, 0.25, Progress()).cost == pytest.approx(
        min(costs)
    )


def test_a_flood_overflows_by_what_full_speed_cannot_remove():
    schedule = best_schedule(STATION, duty([0.05] * 30 + [0.4] * 40 + [0.05] * 30), 5, 0.02, Progress())
    ((first, minutes, volume),) = schedule.spills()
    assert schedule.levels[30] < 1.1 and first + minutes == 70 and (schedule.speeds[first:70] == 3000).all()
    assert volume == pytest.approx(replayed(schedule)[2], rel=2e-3)


def test_gaps_take_other_days_and_minutes_keep_each_hours_volume():
    times, flows = 60.0 * np.arange(48), np.tile(np.arange(1.0, 25), 2)
    kept, progress = np.r_[:30, 34:48], Progress()
    record = by_minute(times[kept], np.where(kept == 3, np.nan, flows[kept]), "log", progress)
    assert record.flows == pytest.approx(np.repeat(flows, 60)) and "5.0 h" in progress.warnings[0]
    minutes = varied(
        record, fits_of(np.random.default_rng(0).lognormal(0, 0.3, 500))[0], np.random.default_rng(1)
    )
    assert minutes.reshape(48, 60).mean(axis=1) == pytest.approx(flows) and (
        minutes / record.flows
    ).std() == pytest.approx(0.3, abs=0.04)
    assert by_minute(np.arange(8) / 4, np.arange(8.0), "log", progress).flows == pytest.approx([1.5, 5.5])
    assert daily_prices(np.array([1320.0, 360]), np.array([1, 5]))[[0, 359, 360, 1319, 1320]].tolist() == [
        1,
        1,
        5,
        5,
        1,
    ]


@pytest.mark.parametrize("name", ["normal", "lognormal", "logistic"])
def test_the_fit_tests_pick_the_true_distribution_and_agree_with_scipy(name):
    random = np.random.default_rng(2)
    ratios = {
        "normal": random.normal(1, 0.15, 4000),
        "lognormal": random.lognormal(0, 0.3, 4000),
        "logistic": random.logistic(1, 0.06, 4000),
    }[name]
    fits = fits_of(ratios)
    assert fits[0].name == name and fits[0].statistics[0] == pytest.approx(
        stats.kstest(ratios, fits[0].distribution.cdf).statistic
    )
    normal = next(fit for fit in fits if fit.name == "normal")
    assert normal.statistics[1] == pytest.approx(stats.anderson(ratios).statistic, rel=0.02)


@pytest.mark.parametrize(("pumps", "gap", "peak"), [(1, 1, 0.16), (2, 10, 0.22)])
def test_the_controller_is_near_the_optimum_on_unseen_days_and_survives_storing(pumps, gap, peak):
    random, minutes = np.random.default_rng(3), np.arange(4 * 1440)
    load = duty(
        peak * (0.6 + 0.3 * np.sin(minutes / 1440 * 2 * np.pi)) * random.lognormal(0, 0.05, len(minutes))
    )
    station = replace(STATION, pumps=pumps, start_gap=gap)
    training = train_controller(station, Record(load.inflows, 0, 1), load, None, 0.04, 0, Progress())
    assert 0 < training.excess < 0.02 and not training.closed.overflow and not training.low_minutes
    assert training.closed.most_starts <= 60 / gap and min(training.published_fits) > 0.95
    stored = controller_json(training.controller)
    assert read_controller(stored.encode(), "c").setting(8.9, 0.1, 600) == training.controller.setting(
        8.9, 0.1, 600
    )
    for change, cause in (
        ({"version": 3}, "later Qanat"),
        ({"flow": {}}, "damaged"),
        ({"format": "other"}, "damaged"),
    ):
        with pytest.raises(InputError, match=cause):
            read_controller(json.dumps({**json.loads(stored), **change}).encode(), "c")


def test_a_controller_of_format_1_still_opens():
    controller = read_controller(Path(__file__).with_name("controller_v1.json").read_bytes(), "v1")
    pumps, speed = controller.setting(7, 0.1, 0)
    assert controller.setting(2, 0.1, 0) == (0, 0) and delivered(
        pumps, speed / 3000, 7 - (0.15 + 0.2 / 5 - 0.1) * 2.5
    ) == pytest.approx(0.15 + 0.2 / 5)


def test_the_baseline_costs_the_same_whenever_its_few_cycles_fall_and_whatever_the_drive_allows():
    prices = np.where(np.arange(1440) // 360 == 2, 3.0, 1.0)
    load, station = duty([0.0103] * 1440, prices), replace(STATION, area=300)
    runs = [
        fixed_speed(replace(station, max_speed=speed), load, start) for start, speed in ((2, 3000), (8, 2500))
    ]
    levels = np.linspace(1, 9, 400)
    flows = np.array([delivered(1, 1, level) for level in levels])
    energy = (power(flows, 1) / flows).mean() * 0.0103 * 24
    assert not runs[0].pumps.any()
    for run in runs:
        assert run.energy == pytest.approx(energy, rel=0.005) and run.cost == pytest.approx(
            1.5 * energy, rel=0.05
        )


def test_the_grey_wolf_does_not_stop_where_the_well_would_fill_before_the_next_start():
    station = replace(STATION, area=4, start_gap=10)
    assert not wolf_schedule(station, duty([0.12] * 120), 5, 60, 5, 3, 0, Progress()).overflow


def test_a_limit_on_starts_that_cannot_be_kept_is_named():
    with pytest.raises(InputError, match="MAX_STARTS"):
        best_schedule(
            replace(STATION, area=4, start_gap=30, min_flow=0.18), duty([0.09] * 90), 5, 0.05, Progress()
        )
