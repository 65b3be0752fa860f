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
    direct = replace(station, drive_efficiency=1.0, min_speed=speed / 2, max_speed=speed, min_flow=0.0)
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

    pumps, speed = np.arange(station.pumps + 1)[:, None], station.max_speed
    flows = station.flow(pumps, speed, np.linspace(station.min_level, station.max_level, 200))
    well = map(float, (station.min_level, station.max_level, station.area, start))
    running, outflows, spills, powers, levels = float_switched(
        flows, station.power(pumps, flows, speed), duty.inflows, *well
    )
    speeds, owed = speed * (running > 0), (levels[-1] - start) * station.area
    return Schedule(
        duty, running.astype(int), speeds, outflows, spills, powers, np.append(start, levels), owed
    )
