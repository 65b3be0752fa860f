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
from .pump import Pump
from .regression import Regression
from .station import MINUTE, MINUTES_A_DAY, Station

FORMAT, VERSION = "qanat-pump-controller", 1
_SETTLING = 5  # minutes in which a miss of the level is made up
_MEMORY = 4  # minutes over which the inflow is smoothed


@dataclass(frozen=True, eq=False)
class Controller:
    """`level` and `flow` are what the optimum keeps and gives on average, learnt from inflow and time.

    The pumps give that flow, corrected towards that level. Less than their most economical flow is given in
    bursts. The station's curves guard the limits, for a minute's inflow that misses the
    smoothed one by the fraction `surprise` of it and of `base_flow` (m³/s).
    """

    station: Station
    level: Regression
    flow: Regression
    surprise: float
    base_flow: float

    @cached_property
    def economical_flow(self) -> float:
        """The flow of one pump that needs least energy for each m³ from a full well."""
        station = self.station
        speeds = np.linspace(station.min_speed, station.max_speed, 200)
        flows = station.flow(1, speeds, station.max_level)
        energies = station.power(1, flows, speeds) / np.maximum(flows, 1e-9)
        return max(float(flows[energies.argmin()]), 1.02 * station.min_flow)

    def setting(
        self, level: float, inflow: float, clock: float, running: int = 0, wait: float = 0
    ) -> tuple[int, float]:
        """The pumps to run and their speed. `inflow` is smoothed; a start may follow in `wait` minutes."""
        station, known = self.station, features(inflow, clock)
        surprise = self.surprise * (inflow + self.base_flow)
        per_metre, most, idle = (
            station.area / MINUTE,
            running if wait > 0 else station.pumps,
            max(math.ceil(wait), 1),
        )
        room, stored, surge = (
            (station.max_level - level) * per_metre,
            (level - station.min_level) * per_metre,
            inflow + surprise,
        )
        target = min(float(self.level(known)), station.max_level - surprise / per_metre)
        wanted = float(self.flow(known)) + (level - target) * per_metre / _SETTLING
        can_rest = surge * idle <= room
        if not most or (
            can_rest and wanted < self.economical_flow and level + idle * inflow / per_metre / 2 < target
        ):
            return 0, 0.0
        allowed, wanted = max(inflow - surprise, 0) + stored, max(wanted, self.economical_flow)
        wanted = max(min(wanted, allowed), surge - room, 1.02 * station.min_flow, 1e-6)
        counts = np.arange(1, most + 1)
        speeds = np.clip(
            station.speed(counts, wanted, level + (inflow - wanted) / per_metre / 2),
            station.min_speed,
            station.max_speed,
        )
        flows, _ = station.minute(counts, speeds, level, inflow)
        # After a start no more pumps can follow for a while, so those chosen must keep up until then.
        alone = np.where(counts > running, station.start_gap, idle)
        shortfalls = np.maximum(surge - room / alone - station.flow(counts, station.max_speed, level), 0)
        shortfalls += np.maximum(0.9 * wanted - flows, 0) + np.maximum(flows - allowed - 1e-9, 0)
        best = int(
            np.lexsort((station.power(counts, flows, speeds) / np.maximum(flows, 1e-9), shortfalls.round(6)))[
                0
            ]
        )
        if flows[best] <= station.min_flow or (flows[best] > allowed + 1e-6 and surge <= room):
            return 0, 0.0
        return int(counts[best]), float(speeds[best])


class Operator:
    """Applies a controller to readings in their order, and remembers the inflow and the last start."""

    def __init__(self, controller: Controller) -> None:
        self._controller, self._running, self._started = controller, 0, -math.inf
        self._inflow, self._read = 0.0, -math.inf

    def setting(self, level: float, inflow: float, clock: float) -> tuple[int, float]:
        self._inflow, self._read = smoothed(self._inflow, inflow, clock - self._read), clock
        since = clock - self._started
        wait = max(self._controller.station.start_gap - since, 0) if since > 0 else 0
        pumps, speed = self._controller.setting(level, self._inflow, clock, self._running, wait)
        self._running, self._started = pumps, clock if pumps > self._running else self._started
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
        controller = _controller(stored) if version == VERSION else None
    except (ValueError, KeyError, TypeError, IndexError) as error:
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

    station = Station(**{**stored["station"], "pump": Pump(**stored["station"]["pump"])})
    station.check()
    controller = Controller(
        station,
        regression(stored["level"]),
        regression(stored["flow"]),
        float(stored["surprise"]),
        float(stored["base_flow"]),
    )
    known = features(0.0, 0.0)
    if not np.isfinite(
        controller.level(known) + controller.flow(known) + controller.setting(station.max_level, 0, 0)[1]
    ):
        raise ValueError("not finite")
    return controller
