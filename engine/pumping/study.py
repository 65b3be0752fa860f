"""A station's schedule of least cost, beside the same pumps at a fixed speed."""

from __future__ import annotations

import datetime
import enum
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .baseline import fixed_speed
from .grey_wolf import wolf_schedule
from .mixed_station import MixedStation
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
    date: datetime.date | None = None,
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
            A negative one draws pumping to its minute, but no energy is wasted to earn it.
        clock: the time of the first inflow (min after midnight).
        date: that of the first inflow, if it is known.
        start_level: above the well's floor (m). None is half way between its limits.
        fixed_rpm: the speed without a drive. None is the curve's, or the greatest if that is far from it.
        method: dynamic programming, or the grey wolf optimiser.
        level_step: for the exact method (m). None is one that suits the pump and the well.
        window: the time that the grey wolf plans at once (min).
        wolves, iterations, seed: of the grey wolf.
        progress: gets progress and warnings, and may cancel.
    """
    # The kernels load numba, which must wait until a pump is scheduled.
    from .moves import usual_level_step
    from .programme import best_schedule

    progress = progress or Progress()
    station.check()
    duty, start = _duty(inflows, prices, clock, date), _start_level(station, start_level)
    step = level_step or usual_level_step(station, len(duty.inflows))
    if method is Method.GREY_WOLF:
        if isinstance(station, MixedStation):
            raise InputError(tr("The grey wolf needs identical pumps with drives. Use the exact method."))
        schedule = wolf_schedule(station, duty, start, window, wolves, iterations, seed, progress)
    else:
        schedule = best_schedule(station, duty, start, step, progress)
    fixed = fixed_speed(station, duty, start, fixed_rpm)
    _warn(station, schedule, fixed, progress)
    return PumpStudy(schedule, fixed, start, step)


def _duty(inflows: ArrayLike, prices: ArrayLike, clock: int, date: datetime.date | None) -> Duty:
    flows, rates = np.array(inflows, dtype=float), np.array(prices, dtype=float)
    if flows.ndim != 1 or not flows.size or not np.isfinite(flows).all() or flows.min() < 0:
        raise ValueError("inflows must hold a finite flow of 0 or more for each minute")
    if not rates.size or not np.isfinite(rates).all():
        raise ValueError("prices must hold at least one price, and only finite ones")
    return Duty(flows, np.resize(rates, len(flows)), clock, date)


def _start_level(station: Station, level: float | None) -> float:
    if level is not None and not station.min_level <= level <= station.max_level:
        raise InputError(
            tr("START_LEVEL is {level:g} m. Give one between the bottom and the top level.", level=level)
        )
    return (station.min_level + station.max_level) / 2 if level is None else level


def _warn(station: Station, schedule: Schedule, fixed: Schedule, progress: Progress) -> None:
    if spills := schedule.spills():
        day, clock = schedule.duty.moment(spills[0][0])
        when = tr(
            "The well overflows by {volume:,.1f} m³ in {minutes:,} minutes, first on day {day} at {clock}.",
            volume=schedule.overflow,
            minutes=int((schedule.overflows > 0).sum()),
            day=schedule.duty.day_name(day),
            clock=clock,
        )
        cause = (
            tr("The pumps cannot keep up, and the yearly saving counts such days as usual.")
            if schedule.duty.inflows.max() > station.capacity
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
    if any(
        (flows * each.pump.rated_speed > 1.02 * each.pump.last_flow * speeds).any()
        for run in (schedule, fixed)
        for each, (flows, speeds) in zip(station.sets, station.shares(run.rows, run.outflows, run.speeds))
    ):
        progress.warn(
            tr("At times a pump runs beyond the last point of its curve, where the fit is a guess.")
        )
