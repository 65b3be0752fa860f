"""A controller that needs only the level, the inflow and the time of day, and its stored form."""

from __future__ import annotations

import json
import math
from dataclasses import asdict, dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..messages import tr
from .mixed_station import with_pumps
from .pump import Pump
from .regression import Regression
from .station import MINUTE, MINUTES_A_DAY, PumpSet, Station

FORMAT, VERSION = "qanat-pump-controller", 2
_SETTLING = 5  # minutes in which a miss of the level is made up
_MEMORY = 4  # minutes over which the inflow is smoothed
_LEAD = 1 / 30  # of the room above the target: how much a minute's flow may differ from the inflow
_JUMP = 0.5  # of the surprise: a reading so far above the smoothed inflow is believed


@dataclass(frozen=True)
class StormGuard:
    """Above an inflow of `storm_flow` (m³/s) the well is drawn down, to make room for what may follow.

    Otherwise up to `reserve` (m) more is kept free, for the first minute of a storm. `rises` add to the
    surprise, in equal parts of the day, where the inflow is in the habit of jumping.
    """

    storm_flow: float
    reserve: float = 0.0
    rises: tuple[float, ...] = (0.0,)


@dataclass(frozen=True, eq=False)
class Controller:
    """`level` and `flow` are what the optimum keeps and gives on average, learnt from inflow and time.

    The pumps give that flow, corrected towards that level. Less than their most economical flow is given in
    bursts. The station's curves guard the limits, for a minute's inflow that misses the
    smoothed one by the fraction `surprise` of it and of `base_flow` (m³/s). Format 1 has no `guard`.
    """

    station: Station
    level: Regression
    flow: Regression
    surprise: float
    base_flow: float
    guard: StormGuard | None = None

    @cached_property
    def economical_flow(self) -> float:
        """The flow of one pump that needs least energy for each m³ from a full well."""
        station = self.station
        singles = np.flatnonzero(station.lineups.sum(axis=1) == 1)[:, None]
        speeds = np.linspace(station.min_speed, station.max_speed, 200)
        flows = station.flow(singles, speeds, station.max_level)
        energies = station.power(singles, flows, speeds) / np.maximum(flows, 1e-9)
        return max(float(flows.flat[energies.argmin()]), 1.02 * station.min_flow)

    def margin(self, inflow: float, clock: float) -> float:
        """How far the next minute's inflow may miss the smoothed one (m³/s)."""
        rises = self.guard.rises if self.guard else (0.0,)
        habit = rises[int(clock * len(rises) // MINUTES_A_DAY) % len(rises)]
        return (self.surprise + habit) * (inflow + self.base_flow)

    def setting(
        self, level: float, inflow: float, clock: float, running: int = 0, wait: float = 0
    ) -> tuple[int, float]:
        """The line-up to run and its speed. `inflow` is smoothed; a start may follow in `wait` minutes."""
        station, known, surprise = self.station, features(inflow, clock), self.margin(inflow, clock)
        per_metre, idle, surge = station.area / MINUTE, max(math.ceil(wait), 1), inflow + surprise
        top, flow = station.max_level, float(self.flow(known))
        if self.guard:
            top -= min(self.guard.reserve, max(station.capacity - surge, 0) / per_metre)
        room, stored = (top - level) * per_metre, (level - station.min_level) * per_metre
        target = min(float(self.level(known)), top - surprise / per_metre)
        if self.guard and inflow > self.guard.storm_flow:
            target, flow = (
                station.min_level + 2 * surprise / per_metre,
                max(inflow, station.capacity * (stored > 3 * surprise)),
            )
        elif self.guard:
            flow = min(
                max(flow, inflow - _LEAD * (top - target) * per_metre),
                inflow + _LEAD * (top - target) * per_metre,
            )
        wanted = flow + (level - target) * per_metre / _SETTLING
        can_rest = surge * idle <= room
        if (wait > 0 and not running) or (
            can_rest and wanted < self.economical_flow and level + idle * inflow / per_metre / 2 < target
        ):
            return 0, 0.0
        allowed, wanted = max(inflow - surprise, 0) + stored, max(wanted, self.economical_flow)
        wanted = max(min(wanted, allowed), surge - room, 1.02 * station.min_flow, 1e-6)
        is_start = station.is_start[running]
        lineups = np.flatnonzero(~is_start | (wait <= 0))[1:]
        speeds = station.speed(lineups, wanted, level + (inflow - wanted) / per_metre / 2)
        speeds = np.where(
            station.is_rigid[lineups], speeds, speeds.clip(station.min_speed, station.max_speed)
        )
        flows, _ = station.minute(lineups, speeds, level, inflow)
        # After a start no more pumps can follow for a while, so those chosen must keep up until then.
        alone = np.where(is_start[lineups], station.start_gap, idle)
        shortfalls = np.maximum(surge - room / alone - station.flow(lineups, station.max_speed, level), 0)
        shortfalls += np.maximum(0.9 * wanted - flows, 0) + np.maximum(flows - allowed - 1e-9, 0)
        if self.guard:
            shortfalls += station.capacity * ~station.is_sound(lineups, flows, speeds)
        energies = station.power(lineups, flows, speeds) / np.maximum(flows, 1e-9)
        best = int(np.lexsort((energies, shortfalls.round(6)))[0])
        if flows[best] <= station.min_flow or (flows[best] > allowed + 1e-6 and surge <= room):
            return 0, 0.0
        return int(lineups[best]), float(speeds[best])


class Operator:
    """Applies a controller to readings in their order, and remembers the inflow and the last start."""

    def __init__(self, controller: Controller) -> None:
        self._controller, self._running, self._started = controller, 0, -math.inf
        self._inflow, self._read = 0.0, -math.inf

    def setting(self, level: float, inflow: float, clock: float) -> tuple[int, float]:
        controller, station = self._controller, self._controller.station
        miss = (inflow - self._inflow) / max(controller.margin(self._inflow, clock), 1e-9)
        self._inflow, self._read = smoothed(self._inflow, inflow, clock - self._read), clock
        if controller.guard and abs(miss) > 1:
            self._inflow = inflow
        expected = inflow if controller.guard and miss > _JUMP else self._inflow
        since = clock - self._started
        wait = max(station.start_gap - since, 0) if since > 0 else 0
        pumps, speed = controller.setting(level, expected, clock, self._running, wait)
        if not controller.guard and inflow > expected:
            # The smoothing lags behind a storm, so the reading itself decides if the well would spill.
            after = station.minute(pumps, speed, level, inflow)[1]
            other = controller.setting(level, inflow, clock, self._running, wait)
            if after > station.max_level and station.minute(*other, level, inflow)[1] < after:
                pumps, speed = other
        self._running, self._started = (
            pumps,
            clock if station.is_start[self._running, pumps] else self._started,
        )
        return pumps, speed


def smoothed(before: float, inflow: float, minutes: float = 1) -> float:
    """The smoothed inflow, `minutes` after it was `before`."""
    return inflow + (before - inflow) * math.exp(-minutes / _MEMORY)


def features(inflow: Any, clock: Any) -> np.ndarray:
    angle = 2 * np.pi * np.asarray(clock) / MINUTES_A_DAY
    return np.stack([inflow, np.sin(angle), np.cos(angle)], axis=-1)


def controller_json(controller: Controller) -> str:
    return json.dumps(
        {"format": FORMAT, "version": VERSION, **asdict(controller)},
        default=np.ndarray.tolist,
        allow_nan=False,
    )


def read_controller(content: bytes, name: str) -> Controller:
    damaged = InputError(
        tr(
            "{name} is not a Qanat controller, or is damaged. Use the CONTROLLER of Schedule a pump.",
            name=name,
        )
    )
    try:
        stored = json.loads(content)
        version = stored["version"] if stored["format"] == FORMAT else None
        controller = _controller(stored) if version in (1, VERSION) else None
    except (ValueError, KeyError, TypeError, IndexError, ZeroDivisionError) as error:
        raise damaged from error
    if isinstance(version, int) and version > VERSION:
        raise InputError(
            tr(
                "{name} was written by a later Qanat, in format {version}. Update the plugin.",
                name=name,
                version=version,
            )
        )
    if controller is None:
        raise damaged
    return controller


def _controller(stored: dict[str, Any]) -> Controller:
    def regression(part: dict[str, Any]) -> Regression:
        vectors, scales = (
            np.array(part["vectors"], float).reshape(-1, 3),
            np.array(part["scales"], float).reshape(3),
        )
        return Regression(
            vectors, scales, np.array(part["weights"], float).reshape(len(vectors)), float(part["intercept"])
        )

    well = {**stored["station"], "pump": Pump(**stored["station"]["pump"])}
    sets = [PumpSet(**{**each, "pump": Pump(**each["pump"])}) for each in well.pop("mix", ())]
    station = with_pumps(Station(**well), sets) if sets else Station(**well)
    guard = stored["guard"] if stored["version"] > 1 else None
    station.check()
    controller = Controller(
        station,
        regression(stored["level"]),
        regression(stored["flow"]),
        float(stored["surprise"]),
        float(stored["base_flow"]),
        None
        if guard is None
        else StormGuard(
            float(guard["storm_flow"]), float(guard["reserve"]), tuple(map(float, guard["rises"]))
        ),
    )
    known = features(0.0, 0.0)
    if not np.isfinite(
        controller.level(known) + controller.flow(known) + controller.setting(station.max_level, 0, 0)[1]
    ):
        raise ValueError("not finite")
    return controller
