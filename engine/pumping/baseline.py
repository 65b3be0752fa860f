"""The pumps without a drive, on level switches."""

from __future__ import annotations

import math
from dataclasses import replace

import numpy as np

from ..requirements import require_compiler
from .schedule import Duty, Schedule
from .station import MINUTE, Station

_FEW_CYCLES, _ENOUGH_CYCLES, _MOST_MINUTES = 20, 100, 500_000
_NEAR = 0.2  # of the curve's speed


def usual_fixed_speed(station: Station) -> float:
    """The curve's speed, unless the drive's greatest shows that the motor is another."""
    rated = station.pump.rated_speed
    return rated if abs(station.max_speed / rated - 1) <= _NEAR else station.max_speed


def fixed_speed(station: Station, duty: Duty, start: float, speed: float | None = None) -> Schedule:
    """On at the top level and off at the bottom. Ending emptier is credited.

    A few cycles cost what their timing happens to make them, so they are priced at the mean of many: those of
    the record repeated.
    """
    require_compiler()
    speed = speed or usual_fixed_speed(station)
    direct = station.without_drives(speed)
    direct.check()
    run = _switched(direct, duty, start)
    fills = float(duty.inflows.sum()) * MINUTE / (station.area * (station.max_level - station.min_level))
    if not 0 < fills < _FEW_CYCLES:
        return run
    repeats = max(min(math.ceil(_ENOUGH_CYCLES / fills), _MOST_MINUTES // len(duty.inflows)), 1)
    many = _switched(
        direct, Duty(np.tile(duty.inflows, repeats), np.tile(duty.prices, repeats)), station.max_level
    )
    water = many.pumped + many.owed
    return replace(run, rates=(many.energy / water, many.cost / water)) if water > 0 else run


def _switched(station: Station, duty: Duty, start: float) -> Schedule:
    from .programme_kernel import float_switched

    pumps, speed = _sequence(station)[:, None], station.max_speed
    flows = station.flow(pumps, speed, np.linspace(station.min_level, station.max_level, 200))
    well = map(float, (station.min_level, station.max_level, station.area, start))
    running, outflows, spills, powers, levels = float_switched(
        flows, station.power(pumps, flows, speed), duty.inflows, *well
    )
    speeds, owed = speed * (running > 0), (levels[-1] - start) * station.area
    lineups, levels = pumps[running.astype(int), 0], np.append(start, levels)
    counts = station.lineups[lineups]
    return Schedule(
        duty, counts.sum(axis=1), speeds, outflows, spills, powers, levels, owed, None, lineups, counts
    )


def _sequence(station: Station) -> np.ndarray:
    """The line-ups as one more pump starts each time, the largest first, up to the strongest."""
    counts, sequence = np.zeros(len(station.sets), int), [0]
    for kind in np.argsort([-each.pump.best_flow for each in station.sets], kind="stable"):
        for _ in range(station.lineups[station.strongest, kind]):
            counts[kind] += 1
            sequence.append(int((station.lineups == counts).all(axis=1).argmax()))
    return np.array(sequence)
