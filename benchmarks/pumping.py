"""The exact schedule beside the grey wolf and fixed speed, the controller, and a large works.

Name some of the parts to run only those.
"""

from __future__ import annotations

import datetime
import itertools
import resource
import sys
import tempfile
import tracemalloc
from functools import partial
from pathlib import Path

import numpy as np
from measuring import Scorecard, data_folder, fastest, results_in, run_algorithm

from qanat.engine.progress import Progress
from qanat.engine.pumping.baseline import fixed_speed
from qanat.engine.pumping.grey_wolf import wolf_schedule
from qanat.engine.pumping.inflow import Record
from qanat.engine.pumping.moves import usual_level_step
from qanat.engine.pumping.programme import best_schedule
from qanat.engine.pumping.pump import CurvePoints, fit_pump
from qanat.engine.pumping.scenario_grid import ALPHAS, BETAS, scenario
from qanat.engine.pumping.schedule import Duty
from qanat.engine.pumping.station import Station
from qanat.engine.pumping.training import closed_loop, train_controller
from qanat.engine.pumping.variation import fits_of, ratios_of, varied

START = 5.0


def study(days: int) -> tuple[Station, Duty]:
    """The sample day, with every day and hour scaled at random and 8% of noise by the minute."""
    folder, random = data_folder() / "pump-station", np.random.default_rng(days)
    flows, heads, powers = np.loadtxt(folder / "curve.csv", delimiter=",", skiprows=1).T
    pump = fit_pump(CurvePoints(flows / 1000, heads, np.full(len(flows), 3000.0), powers), 0, Progress())
    hours = np.tile(np.loadtxt(folder / "inflow.csv", delimiter=",", skiprows=1, usecols=1) / 1000, days)
    if days == 1:
        record = Record(np.repeat(hours, 60), 0, 60)
        return Station(pump, 25, 500), Duty(
            varied(record, fits_of(ratios_of(record))[0], random), np.ones(1440)
        )
    hours *= np.repeat(random.uniform(0.85, 1.15, days), 24) * random.normal(1, 0.04, len(hours))
    inflows = np.repeat(hours, 60) * random.lognormal(0, 0.08, 1440 * days)
    return Station(pump, 25, 500), Duty(inflows, np.ones(len(inflows)))


def grid(card: Scorecard) -> None:
    for alpha, beta in itertools.product(ALPHAS, BETAS):
        (station, duty), name = scenario(*study(1), alpha, beta), f"α {alpha:g}, β {beta:g}"
        step = usual_level_step(station)
        seconds, best = fastest(partial(best_schedule, station, duty, START, step, Progress()))
        if best.overflow:
            card.note(f"{name}: not feasible, {best.overflow:,.0f} m³ overflow")
            continue
        wolf_seconds, wolf = fastest(
            partial(wolf_schedule, station, duty, START, 60, 30, 100, 0, Progress()), 1
        )
        fixed, finer = (
            fixed_speed(station, duty, START).energy,
            best_schedule(station, duty, START, step / 4, Progress()).energy,
        )
        card.note(
            f"{name}: {seconds:.3f} s against {wolf_seconds:.1f} s; a quarter of the level step saves "
            f"{1 - finer / best.energy:.3%}"
        )
        card.require(
            f"{name}: {best.energy:.1f} kWh; grey wolf {wolf.energy:.1f}, fixed {fixed:.1f}",
            best.energy <= min(wolf.energy, fixed),
        )
        card.at_most(f"{name}: share of the grey wolf's time", seconds / wolf_seconds, 0.1)
        record = Record(np.repeat(duty.inflows.reshape(24, 60).mean(axis=1), 60), 0, 60)
        drawn = train_controller(station, record, duty, fits_of(ratios_of(record))[0], step, 0, Progress())
        station, duty = scenario(*study(7), alpha, beta)
        noisy = train_controller(station, Record(duty.inflows, 0, 1), duty, None, step, 0, Progress())
        for days, training in (("drawn days", drawn), ("a noisy log", noisy)):
            assert training is not None
            card.at_most(
                f"{name}, {days}: the controller's energy above the optimum (%)", 100 * training.excess, 2
            )
            card.require(
                f"{name}, {days}: it keeps the levels",
                not training.closed.overflow and not training.low_minutes,
            )


def controller(card: Scorecard) -> None:
    station, duty = study(30)
    training = train_controller(
        station, Record(duty.inflows, 0, 1), duty, None, usual_level_step(station), 0, Progress()
    )
    assert training is not None
    card.note(
        f"a month: R² of its speed {training.speed_fit:.3f}; published inputs "
        f"{np.round(training.published_fits, 4)}"
    )
    card.at_most("the controller's energy above the optimum on 7 unseen days (%)", 100 * training.excess, 2)
    card.require("it keeps the levels", not training.closed.overflow and not training.low_minutes)


def storms(card: Scorecard) -> None:
    """A controller that has seen only dry days meets a storm of an hour, by night and by day."""
    station, duty = study(7)
    step = usual_level_step(station)
    for room in (False, True):
        training = train_controller(
            station, Record(duty.inflows, 0, 1), duty, None, step, 0, Progress(), room
        )
        assert training is not None
        card.note(f"STORM_ROOM={room}: {training.excess:.2%} above the optimum on a dry day")
        for share, rise in itertools.product((0.8, 0.95, 1.05), (1, 5, 15, 30)):
            spilt, shape = (
                0.0,
                np.interp(np.arange(240), 70 + np.array([0, rise, rise + 60, rise + 120]), [0, 1, 1, 0]),
            )
            for clock in (120, 660):
                dry = duty.part(clock, clock + 240)
                wet = Duty(dry.inflows * (1 - shape) + shape * share * station.capacity, dry.prices, clock)
                spilt += closed_loop(training.controller, wet, 8, Progress()).overflow
                spilt -= best_schedule(station, wet, 8, step, Progress()).overflow
            card.at_most(f"{share:.0%} of the capacity within {rise} min: avoidable spill (m³)", spilt, 0.01)


def works_inflows(days: int) -> np.ndarray:
    """Hourly, from 220 to 1,830 L/s, with a storm every four days on average."""
    random, hours = np.random.default_rng(0), np.arange(24 * days)
    flows = (500 - 270 * np.cos((hours - 3) * np.pi / 12)) * random.lognormal(0, 0.06, len(hours))
    for first in random.uniform(0, len(hours), days // 4):
        age = np.maximum(hours - first, 0) / random.uniform(2, 5)
        flows += random.uniform(900, 1600) * age * np.exp(1 - age)
    return flows.clip(220, 1830)


def works(card: Scorecard) -> None:
    for days, limit in ((17, 60), (365, 600)):
        with tempfile.TemporaryDirectory() as name:
            folder, first = Path(name), datetime.datetime(2024, 3, 1)
            rows = (
                f"{first + datetime.timedelta(hours=at)},{q:.0f}\n"
                for at, q in enumerate(works_inflows(days))
            )
            (folder / "inflow.csv").write_text("time,flow_ls\n" + "".join(rows))
            before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
            _, peak = run_algorithm(
                "schedulepump",
                folder,
                CURVE=data_folder() / "pump-station" / "curve.csv",
                INFLOW="inflow.csv",
                STATIC_HEAD=21,
                LOSS_COEFFICIENT=20,
                PUMPS=8,
                AREA=200,
                SCHEDULE="schedule.gpkg",
                GRID="grid.gpkg",
                CONTROLLER="controller.json",
                REPORT="report.html",
            )
            seconds = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before
            card.note(f"{days} days: {peak / 1e6:.0f} MB, {results_in(folder)['ENERGY_KWH']:,.0f} kWh")
            card.at_most(f"eight pumps, {days} days, all outputs (CPU s)", seconds, limit)


def coarseness(card: Scorecard) -> None:
    """On the wettest day of the large works, against a fifty-sixth of one pump's best flow."""
    station, days = Station(study(1)[0].pump, 21, 20, area=200, pumps=8), works_inflows(17).reshape(-1, 24)
    duty = Duty(np.repeat(days[days.sum(axis=1).argmax()], 60) / 1000, np.ones(1440))
    step = usual_level_step(station)
    usual, fine = (best_schedule(station, duty, START, each, Progress()) for each in (step, 0.0012))
    card.note(
        f"a step of {step} m against 0.0012: {usual.energy / fine.energy - 1:.3%} more energy, "
        f"{usual.overflow:,.1f} against {fine.overflow:,.1f} m³ spilt"
    )


def growth(card: Scorecard) -> None:
    figures = []
    for days in (30, 300):
        station, duty = study(days)
        tracemalloc.start()
        seconds, _ = fastest(
            partial(best_schedule, station, duty, START, usual_level_step(station), Progress()), 1
        )
        figures.append((seconds, tracemalloc.get_traced_memory()[1] / 1e6))
        tracemalloc.stop()
        card.note(f"{days} days: {seconds:.1f} s, {figures[-1][1]:.0f} MB")
    for what, ratio in zip(("time", "memory"), np.divide(figures[1], figures[0])):
        card.at_most(f"{what} for ten months over one", ratio, 11)


if __name__ == "__main__":
    card = Scorecard("Scheduling a pump")
    for part in (grid, controller, storms, works, coarseness, growth):
        if part.__name__ in sys.argv[1:] or not sys.argv[1:]:
            part(card)
    card.finish()
