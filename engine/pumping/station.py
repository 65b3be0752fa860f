"""Identical pumps in parallel, their wet well, and the main that they feed."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..messages import tr
from .pump import Pump

MINUTE, MINUTES_A_DAY = 60.0, 1440
_LEAST_SPEED_RANGE = 0.05


@dataclass(frozen=True)
class PumpSet:
    """`count` pumps of one size. Without a drive they run at their curve's speed."""

    pump: Pump
    count: int = 1
    has_drive: bool = True
    name: str = ""


@dataclass(frozen=True)
class Station:
    """The system's head is `static_head` − level + `loss`·Q². Running pumps share one speed.

    A method's `pumps` is a row of `lineups`, which for identical pumps is the number that run.

    Attributes:
        pump: from `fit_pump`.
        static_head: from the well's floor (m).
        loss: the main's coefficient (s²/m⁵).
        area: of the well (m²).
        min_level, max_level: above its floor (m).
        min_speed, max_speed: in rpm.
        pumps: how many stand in parallel.
        min_flow: the least that running pumps give together (m³/s).
        start_gap: the least time between starts (min).
        drive_efficiency: the fraction of what it draws that a drive passes on.
    """

    pump: Pump
    static_head: float
    loss: float
    area: float = 12.0
    min_level: float = 1.0
    max_level: float = 9.0
    min_speed: float = 1500.0
    max_speed: float = 3000.0
    pumps: int = 1
    min_flow: float = 0.0
    start_gap: int = 1
    drive_efficiency: float = 1.0

    @property
    def sets(self) -> tuple[PumpSet, ...]:
        return (PumpSet(self.pump, self.pumps),)

    @cached_property
    def lineups(self) -> np.ndarray:
        """Every choice of how many of each set run. None comes before one that it includes."""
        return np.array(list(np.ndindex(*(each.count + 1 for each in self.sets))))

    @cached_property
    def is_start(self) -> np.ndarray:
        """Whether going from one line-up to another starts a pump."""
        return np.asarray((self.lineups[None] > self.lineups[:, None]).any(axis=2))

    @cached_property
    def is_rigid(self) -> np.ndarray:
        """Whether a line-up runs only pumps that have no drive."""
        return self.lineups.any(axis=1) & (self.lineups @ [int(each.has_drive) for each in self.sets] == 0)

    @property
    def strongest(self) -> int:
        """The line-up that gives most."""
        return self.pumps

    @cached_property
    def capacity(self) -> float:
        """The most that leaves a full well (m³/s)."""
        return float(self.flow(self.strongest, self.max_speed, self.max_level))

    def shares(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> list[tuple[np.ndarray, ...]]:
        """For each set, the flow and the speed of one of its pumps."""
        return [(np.asarray(flow) / np.maximum(pumps, 1), np.asarray(speed))]

    def is_sound(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        """Whether every running pump delivers."""
        return np.asarray(flow) > 0

    def without_drives(self, speed: float) -> Station:
        return replace(self, drive_efficiency=1.0, min_speed=speed / 2, max_speed=speed, min_flow=0.0)

    def check(self) -> None:
        if not (
            self.area > 0
            and self.min_level < self.max_level
            and self.loss >= 0
            and self.pumps >= 1
            and self.start_gap >= 1
        ):
            raise InputError(tr("The well needs an area above 0, and a top level above its bottom level."))
        if not 0 < self.min_speed <= (1 - _LEAST_SPEED_RANGE) * self.max_speed:
            raise InputError(tr("The least speed must be above 0, and at least 5% below the greatest."))
        if self.static_head <= self.max_level:
            raise InputError(
                tr(
                    "The static head of {head:g} m is no higher than the top level, so the well would drain "
                    "itself. It is measured from the well's floor.",
                    head=self.static_head,
                )
            )
        ratio = self.max_speed / self.pump.rated_speed
        shutoff = max(each.pump.head[2] * (ratio if each.has_drive else 1) ** 2 for each in self.sets)
        if shutoff <= self.static_head - self.min_level:
            raise InputError(
                tr(
                    "At its greatest speed the pump lifts {shutoff:.1f} m, and the bottom level needs "
                    "{needed:.1f} m. Check the static head and the speeds.",
                    shutoff=shutoff,
                    needed=self.static_head - self.min_level,
                )
            )
        if (most := self.capacity) <= self.min_flow:
            raise InputError(
                tr(
                    "The least velocity needs {needed:.0f} L/s, and the pumps give at most {most:.0f} L/s. "
                    "Lower it.",
                    needed=1000 * self.min_flow,
                    most=1000 * most,
                )
            )

    def head(self, flow: ArrayLike, level: ArrayLike) -> np.ndarray:
        return self.static_head - np.asarray(level) + self.loss * np.square(flow)

    def flow(self, pumps: ArrayLike, speed: ArrayLike, level: ArrayLike, fall: float = 0.0) -> np.ndarray:
        """Where the curves meet; 0 if they do not. The level is lower by `fall` for each m³/s."""
        (a, b, c), n, count = self.pump.head, np.asarray(speed) / self.pump.rated_speed, np.maximum(pumps, 1)
        square, linear = np.maximum(self.loss - a / count**2, 1e-9), fall - b * n / count
        spare = c * n * n - self.static_head + np.asarray(level)
        root = np.sqrt(np.maximum(linear**2 + 4 * square * spare, 0))
        return np.where(
            (spare > 0) & (np.asarray(pumps) > 0), 2 * spare / np.maximum(root + linear, 1e-300), 0.0
        )

    def speed(self, pumps: ArrayLike, flow: ArrayLike, level: ArrayLike) -> np.ndarray:
        (a, b, c), each = self.pump.head, np.asarray(flow) / np.maximum(pumps, 1)
        root = np.sqrt(np.maximum((b * each) ** 2 + 4 * c * (self.head(flow, level) - a * each**2), 0))
        return (root - b * each) / (2 * c) * self.pump.rated_speed

    def power(self, pumps: ArrayLike, flow: ArrayLike, speed: ArrayLike) -> np.ndarray:
        """What the drives draw (kW)."""
        return (
            np.asarray(pumps)
            * self.pump.power_at(np.asarray(flow) / np.maximum(pumps, 1), speed)
            / self.drive_efficiency
        )

    def minute(
        self, pumps: ArrayLike, speed: ArrayLike, level: ArrayLike, inflow: ArrayLike
    ) -> tuple[np.ndarray, np.ndarray]:
        """The outflow at the minute's mean level, and the level after it, which passes the top if it
        overflows.
        """
        half = MINUTE / 2 / self.area
        flow = self.flow(pumps, speed, np.add(level, np.multiply(inflow, half)), half)
        spills = np.add(level, 2 * half * (inflow - flow)) > self.max_level
        if spills.any():
            flow = np.where(spills, self.flow(pumps, speed, np.add(level, self.max_level) / 2), flow)
        return flow, np.add(level, 2 * half * (inflow - flow))


def start_gap(starts_an_hour: float | None) -> int:
    """The minutes between starts that keep every hour within the limit."""
    return max(math.ceil(60 / starts_an_hour), 1) if starts_an_hour else 1
