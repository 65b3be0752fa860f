"""Learning a controller from optimal schedules, and scoring it on other days."""

from __future__ import annotations

from dataclasses import dataclass, replace
from itertools import accumulate

import numpy as np

from ..deferred import ndimage
from ..progress import Progress
from .controller import Controller, Operator, StormGuard, features, smoothed
from .inflow import Record
from .regression import fit_regression, r_squared
from .schedule import Duty, Schedule, played
from .station import MINUTES_A_DAY, Station
from .variation import Fit, varied

_LEAST_DAYS, _MOST_TRAINED, _MOST_TESTED = 4, 28, 7
_DRAWN_DAYS, _DAILY_SPREAD = (6, 3), 0.1
_SMOOTHING = 15  # minutes
_SURPRISE, _LEAST_SURPRISE = 1.05, 0.05  # times the largest of training; a fraction
_HABIT, _HABIT_SPAN = 2.5, 5  # standard deviations; minutes
_BASES = (0.02, 0.25, 1, 4)  # of the mean inflow
_STORM, _LEAST_STORM, _MOST_STORM = 1.3, 0.5, 0.9  # times a usual day's peak; fractions of the capacity
_ALLOWANCE, _TRIAL_DAYS = 0.014, 2  # the cost above the optimum up to which a reserve is kept


@dataclass(frozen=True, eq=False)
class Training:
    """`closed` is the controller's run on the unseen days, and `optimal` the best there was for them.

    Days that are `drawn` come from the record by Monte Carlo. R² is for the minutes in which the optimum
    pumps: of the controller's speed, and of the published regressions of speed and power.
    """

    controller: Controller
    closed: Schedule
    optimal: Schedule
    trained_days: int
    drawn: bool
    speed_fit: float
    published_fits: tuple[float, float]

    @property
    def excess(self) -> float:
        """The controller's cost above the optimum, as a fraction."""
        return (
            (self.closed.cost - self.optimal.cost) / abs(self.optimal.cost) if self.optimal.cost else np.nan
        )

    @property
    def low_minutes(self) -> int:
        return int((self.closed.levels < self.controller.station.min_level - 1e-6).sum())


def train_controller(
    station: Station,
    record: Record,
    duty: Duty,
    fit: Fit | None,
    level_step: float,
    seed: int,
    progress: Progress,
    storm_room: bool = False,
) -> Training | None:
    """None if the record is shorter than a day, or leaves the pumps idle.

    With `storm_room` the controller keeps room for a jump of the inflow to the capacity, whatever it costs.
    """
    from .programme import best_schedule

    rng, days = np.random.default_rng([seed, 1]), len(duty.inflows) // MINUTES_A_DAY
    if not days:
        return None
    if days >= _LEAST_DAYS:
        tested = min(days // 4, _MOST_TESTED)
        picked = np.linspace(0, days - tested - 1, min(days - tested, _MOST_TRAINED)).round().astype(int)
        minutes = (picked[:, None] * MINUTES_A_DAY + np.arange(MINUTES_A_DAY)).ravel()
        seen, unseen = (
            Duty(duty.inflows[minutes], duty.prices[minutes], duty.clock),
            duty.part((days - tested) * MINUTES_A_DAY, days * MINUTES_A_DAY),
        )
    else:
        seen, unseen = (_drawn(record, duty, fit, count, rng) for count in _DRAWN_DAYS)
    start = station.max_level - 0.1 * (station.max_level - station.min_level)
    taught, optimal = (
        best_schedule(station, each, start, level_step, step)
        for each, step in progress.part(0, 0.4).each([seen, unseen])
    )
    known, is_on = _known(taught), taught.pumps > 0
    if is_on.sum() < 10 or not optimal.pumps.any():
        return None
    surprise, base, rises = _surprise(seen, known[:, 0])
    span = max(2 * station.start_gap, _SMOOTHING)
    levels, flows = (
        ndimage.maximum_filter1d(taught.levels[:-1], span),
        ndimage.uniform_filter1d(taught.outflows, span),
    )
    peak = float(np.median(known[:, 0].reshape(-1, MINUTES_A_DAY).max(axis=1)))
    storm = min(max(_STORM * peak, _LEAST_STORM * station.capacity), _MOST_STORM * station.capacity)
    learnt = fit_regression(known, levels, rng), fit_regression(known, flows, rng)
    reserve = (station.max_level - station.min_level) / 2 * storm_room
    controller = Controller(station, *learnt, surprise, base, StormGuard(storm, reserve, rises))
    if not storm_room:
        controller = _with_reserve(controller, taught, progress.part(0.4, 0.55))
    closed, before = closed_loop(controller, unseen, start, progress.part(0.55, 0.9)), _known(optimal)
    on = np.flatnonzero(optimal.pumps > 0)[:: 1 + len(unseen.inflows) // 3000]
    means = (optimal.levels[on] + optimal.levels[on + 1]) / 2
    speed_fit = r_squared(
        station.speed(
            optimal.rows[on], np.maximum(controller.flow(before[on]), controller.economical_flow), means
        ),
        optimal.speeds[on],
    )
    published = [
        r_squared(
            fit_regression(_published(station, taught)[is_on], getattr(taught, name)[is_on], rng, 0.05, 100)(
                _published(station, optimal)[on]
            ),
            getattr(optimal, name)[on],
        )
        for name in ("speeds", "powers")
    ]
    return Training(
        controller,
        closed,
        optimal,
        len(seen.inflows) // MINUTES_A_DAY,
        days < _LEAST_DAYS,
        speed_fit,
        (published[0], published[1]),
    )


def closed_loop(controller: Controller, duty: Duty, start: float, progress: Progress) -> Schedule:
    """The controller's run when it knows each minute's inflow only afterwards."""
    operator = Operator(controller)
    return played(
        controller.station,
        duty,
        start,
        lambda minute, now: operator.setting(now, duty.inflows[max(minute - 1, 0)], duty.clock + minute),
        progress,
    )


def _surprise(duty: Duty, expected: np.ndarray) -> tuple[float, float, tuple[float, ...]]:
    """The fraction, base flow and habitual rises that cover every rise of training with the least room."""
    found = []
    for base in np.multiply(_BASES, duty.inflows.mean()):
        misses = np.roll(
            ((duty.inflows - expected) / (expected + base)).reshape(-1, MINUTES_A_DAY), duty.clock, axis=1
        )
        usual = np.median(misses, axis=0)
        habits = ndimage.maximum_filter1d(usual * (usual > _HABIT * usual.std()), _HABIT_SPAN, mode="wrap")
        rises = habits.reshape(-1, _HABIT_SPAN).max(axis=1)
        share = max(_SURPRISE * float((misses - rises.repeat(_HABIT_SPAN)).max()), _LEAST_SURPRISE)
        room = (share + rises.mean()) * (np.average(expected, weights=duty.inflows) + base)
        found.append((room, share, float(base), tuple(rises.tolist())))
    return min(found)[1:]


def _with_reserve(controller: Controller, taught: Schedule, progress: Progress) -> Controller:
    """What the first days of training leave of the allowance is spent on room for a storm."""
    station, count = controller.station, _TRIAL_DAYS * MINUTES_A_DAY
    trial = closed_loop(controller, taught.duty.part(0, count), taught.levels[0], progress)
    flows, levels = taught.outflows[:count], taught.levels[:count]
    least = float(taught.powers[:count] @ np.abs(trial.duty.prices))
    if not (least and trial.pumped and controller.guard):
        return controller
    excess = float(trial.powers @ np.abs(trial.duty.prices)) / least * flows.sum() / trial.outflows.sum() - 1
    head = float(np.average(station.head(flows, levels), weights=flows))
    reserve = min(max(_ALLOWANCE - excess, 0) * head, (station.max_level - station.min_level) / 4)
    return replace(controller, guard=replace(controller.guard, reserve=float(reserve)))


def _drawn(record: Record, duty: Duty, fit: Fit | None, count: int, rng: np.random.Generator) -> Duty:
    """The record's whole days again and again, with new minutes and a slowly changing scale."""
    whole = len(record.flows) // MINUTES_A_DAY * MINUTES_A_DAY
    flows = varied(replace(record, flows=np.resize(record.flows[:whole], count * MINUTES_A_DAY)), fit, rng)
    scales = np.interp(
        np.arange(len(flows)) / MINUTES_A_DAY,
        np.arange(count + 1),
        rng.uniform(1 - _DAILY_SPREAD, 1 + _DAILY_SPREAD, count + 1),
    )
    return Duty(flows * scales, np.resize(duty.prices[:MINUTES_A_DAY], len(flows)), duty.clock)


def _known(schedule: Schedule) -> np.ndarray:
    inflows = np.array(list(accumulate(schedule.duty.inflows.tolist(), smoothed)))
    return features(
        np.append(inflows[0], inflows[:-1]),
        schedule.duty.clock + np.arange(len(inflows)),
    )


def _published(station: Station, schedule: Schedule) -> np.ndarray:
    """Static head, pump head, inflow and outflow."""
    means = (schedule.levels[:-1] + schedule.levels[1:]) / 2
    return np.column_stack(
        [
            station.static_head - means,
            station.head(schedule.outflows, means),
            schedule.duty.inflows,
            schedule.outflows,
        ]
    )
