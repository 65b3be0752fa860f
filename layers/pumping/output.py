"""A pump's schedule, its scenario grid and a controller's settings as tables."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.pumping.controller import Controller, Operator
from ...engine.pumping.logged import LoggedUse
from ...engine.pumping.scenario_grid import Cell
from ...engine.pumping.schedule import Schedule
from ...engine.pumping.station import Station
from ..tables import Table
from ..tables.times import read_times
from ..vectors.records import Records, column_records
from .input import column_of, inflows_of

_STAMP = ("date", "year", "month", "day", "time", "hour", "minute", "second", "am/pm")
_GRID_FIELDS = (
    "alpha",
    "beta",
    "e_ref_kwh",
    "e_fixed_kwh",
    "e_opt_kwh",
    "eta_fixed",
    "eta_opt",
    "epsilon",
    "overflow_m3",
)


def schedule_records(station: Station, schedule: Schedule, logged: LoggedUse | None) -> Records:
    days, clocks = zip(*map(schedule.duty.moment, range(len(schedule.speeds))))
    columns = {
        "minute": (int, range(len(schedule.speeds))),
        "inflow_ls": (float, 1000 * schedule.duty.inflows),
        "outflow_ls": (float, 1000 * schedule.outflows),
        "speed_rpm": (float, schedule.speeds),
        "level_m": (float, schedule.levels[:-1].round(9)),
        "power_kw": (float, schedule.powers),
        "pumps": (int, schedule.pumps),
        "overflow_ls": (float, 1000 * schedule.overflows),
        "price": (float, schedule.duty.prices),
        "day": (int, days),
        "time": (str, clocks),
    }
    if schedule.duty.date:
        dates = {day: schedule.duty.day_name(day) for day in set(days)}
        columns["datetime"] = (str, [f"{dates[day]} {clock}" for day, clock in zip(days, clocks)])
    if logged:
        columns["logged_kw"] = (float, logged.powers)
    if len(station.sets) > 1:
        columns["running"] = (str, _running(station, schedule.rows, schedule.speeds))
    return column_records(tr("Schedule"), "none", None, itertools.repeat(None), columns)


def _running(station: Station, lineups: np.ndarray, speeds: np.ndarray) -> list[str]:
    """Such as `2 × large (2410 rpm) + 1 × small (1450 rpm)`."""
    return [
        " + ".join(
            f"{count} × {each.name} ({each.pump.rated_speed * (ratio if each.has_drive else 1):.0f} rpm)"
            for each, count in zip(station.sets, counts)
            if count
        )
        for counts, ratio in zip(station.lineups[lineups].tolist(), speeds / station.pump.rated_speed)
    ]


def grid_records(cells: Sequence[Cell]) -> Records:
    rows = [(None, (c.alpha, c.beta, c.reference, c.fixed, c.optimal, *c.ratios, c.overflow)) for c in cells]
    return Records(tr("Scenario grid"), "none", None, dict.fromkeys(_GRID_FIELDS, float), rows)


def setting_records(controller: Controller, readings: Table, progress: Progress) -> Records:
    """A row for each reading. One that lacks a level or an inflow gets no setting."""
    readings.require("level_m")
    times, levels, inflows = read_times(readings), column_of(readings, "level_m"), inflows_of(readings)
    station, operator, found = controller.station, Operator(controller), np.full((len(times), 4), np.nan)
    usable = np.flatnonzero(np.isfinite(levels + inflows))
    spilling, lineups = 0, np.zeros(len(times), int)
    for row, _ in progress.each(usable[np.argsort(times[usable], kind="stable")].tolist()):
        pumps, speed = operator.setting(levels[row], inflows[row], times[row])
        flow, after = station.minute(pumps, speed, levels[row], inflows[row])
        spilling += int(after > station.max_level + 0.001 >= levels[row])
        found[row] = station.lineups[pumps].sum(), speed, 1000 * flow, station.power(pumps, flow, speed)
        lineups[row] = pumps
    if len(usable) < len(times):
        progress.warn(
            tr("Readings with no level or no inflow get no speed: {count}.", count=len(times) - len(usable))
        )
    if len(times) > 1 and (step := float(np.median(np.diff(np.sort(times))))) > 1.5:
        progress.warn(
            tr(
                "The readings are {step:g} minutes apart, but each setting is safe for one minute only.",
                step=step,
            )
        )
    if spilling:
        progress.warn(
            tr(
                "Readings after which the well overflows, since the pumps are at their most or may not "
                "start yet: {count}.",
                count=spilling,
            )
        )
    if outside := int(((levels < station.min_level - 0.01) | (levels > station.max_level + 0.01)).sum()):
        progress.warn(
            tr(
                "Readings outside the controller's levels of {low:g} to {high:g} m: {count}. Check their "
                "datum.",
                low=station.min_level,
                high=station.max_level,
                count=outside,
            )
        )
    names = [name for name in _STAMP if readings.has(name)]
    columns = {
        "time": (
            str,
            [" ".join(map(row.text, names)) for row in readings.rows],
        ),
        "level_m": (float, levels),
        "inflow_ls": (float, 1000 * inflows),
        **{
            name: (int if name == "pumps" else float, values)
            for name, values in zip(("pumps", "speed_rpm", "outflow_ls", "power_kw"), found.T)
        },
    }
    if len(station.sets) > 1:
        columns["running"] = (str, _running(station, lineups, found[:, 1]))
    return column_records(tr("Pump settings"), "none", None, itertools.repeat(None), columns)
