"""A station's schedule of least cost, beside the same pumps at a fixed speed."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .baseline import fixed_speed
from .grey_wolf import wolf_schedule
from .schedule import Duty, Schedule
from .station import Station

_MANY_STARTS = 15


class Method(enum.Enum):
    """The values are the positions in the METHOD parameter."""

    EXACT = 0
    GREY_WOLF = 1


@dataclass(frozen=True, eq=False)
class PumpStudy:
    """The `schedule` with drives, and the `fixed` run on level switches, both from `start_level` (m).

    `level_step` (m) is that of the exact method.
    """

    schedule: Schedule
    fixed: Schedule
    start_level: float
    level_step: float


def schedule_pump(
    station: Station,
    inflows: ArrayLike,
    prices: ArrayLike = 0.12,
    *,
    clock: int = 0,
    start_level: float | None = None,
    fixed_rpm: float | None = None,
    method: Method = Method.EXACT,
    level_step: float | None = None,
    window: int = 60,
    wolves: int = 30,
    iterations: int = 100,
    seed: int = 0,
    progress: Progress | None = None,
) -> PumpStudy:
    """The pumps and the speed for every minute that empty a wet well at the least cost.

    Args:
        station: the pumps, their well and their main.
        inflows: the mean of each minute (m³/s).
        prices: of a kWh. One for all, or one for each minute from the first inflow on, repeated if too few.
        clock: the time of the first inflow (min after midnight).
        start_level: above the well's floor (m). None is half way between its limits.
        fixed_rpm: the speed without a drive. None is the curve's, or the greatest if that is far from it.
        method: dynamic programming, or the grey wolf optimiser.
        level_step: for the exact method (m). None is one that suits the pump and the well.
        window: the time that the grey wolf plans at once (min).
        wolves, iterations, seed: of the grey wolf.
        progress: gets progress and warnings, and may cancel.
    """
    # The kernels load numba, which must wait until a pump is scheduled.
    from .programme import best_schedule, usual_level_step

    progress = progress or Progress()
    station.check()
    duty, start = _duty(inflows, prices, clock), _start_level(station, start_level)
    step = level_step or usual_level_step(station)
    if method is Method.GREY_WOLF:
        schedule = wolf_schedule(station, duty, start, window, wolves, iterations, seed, progress)
    else:
        schedule = best_schedule(station, duty, start, step, progress)
    fixed = fixed_speed(station, duty, start, fixed_rpm)
    _warn(station, schedule, fixed, progress)
    return PumpStudy(schedule, fixed, start, step)


def _duty(inflows: ArrayLike, prices: ArrayLike, clock: int) -> Duty:
    flows, rates = np.array(inflows, dtype=float), np.array(prices, dtype=float)
    if flows.ndim != 1 or not flows.size or not np.isfinite(flows).all() or flows.min() < 0:
        raise ValueError("inflows must hold a finite flow of 0 or more for each minute")
    if not rates.size or not np.isfinite(rates).all():
        raise ValueError("prices must hold at least one price, and only finite ones")
    return Duty(flows, np.resize(rates, len(flows)), clock)


def _start_level(station: Station, level: float | None) -> float:
    if level is not None and not station.min_level <= level <= station.max_level:
        raise InputError(
            tr("START_LEVEL is {level:g} m. Give one between the bottom and the top level.", level=level)
        )
    return (station.min_level + station.max_level) / 2 if level is None else level


def _warn(station: Station, schedule: Schedule, fixed: Schedule, progress: Progress) -> None:
    if spills := schedule.spills():
        day, clock = schedule.duty.moment(spills[0][0])
        capacity = station.flow(station.pumps, station.max_speed, station.max_level)
        when = tr(
            "The well overflows by {volume:,.1f} m³ in {minutes:,} minutes, first on day {day} at {clock}.",
            volume=schedule.overflow,
            minutes=int((schedule.overflows > 0).sum()),
            day=day,
            clock=clock,
        )
        cause = (
            tr("The pumps cannot keep up, and the yearly saving counts such days as usual.")
            if schedule.duty.inflows.max() > capacity
            else tr(
                "The pumps are large enough: ease MAX_STARTS or the least velocity, or use the exact method."
            )
        )
        progress.warn(f"{when} {cause}")
    if station.start_gap == 1 and schedule.most_starts > _MANY_STARTS:
        progress.warn(
            tr(
                "The schedule has up to {count} starts an hour, more than most motors allow. Set MAX_STARTS.",
                count=schedule.most_starts,
            )
        )
    pump = station.pump
    if any(
        (each.outflows * pump.rated_speed > 1.02 * pump.last_flow * each.pumps * each.speeds).any()
        for each in (schedule, fixed)
    ):
        progress.warn(
            tr("At times a pump runs beyond the last point of its curve, where the fit is a guess.")
        )
