"""How a station runs, minute by minute."""

from __future__ import annotations

import datetime
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..progress import Progress
from .station import MINUTE, MINUTES_A_DAY, Station

_LULL = 15  # minutes


@dataclass(frozen=True, eq=False)
class Duty:
    """Each minute's mean `inflows` (m³/s) and `prices` of a kWh.

    The first is `clock` minutes after the midnight that begins `date`, if that is known.
    """

    inflows: np.ndarray
    prices: np.ndarray
    clock: int = 0
    date: datetime.date | None = None

    def part(self, start: int, end: int) -> Duty:
        return Duty(self.inflows[start:end], self.prices[start:end], self.clock + start, self.date)

    def moment(self, minute: int) -> tuple[int, str]:
        """The day, counted from 1, and the time on the clock."""
        day, clock = divmod(minute + self.clock, MINUTES_A_DAY)
        return day + 1, f"{clock // 60:02}:{clock % 60:02}"

    def day_name(self, day: int) -> str:
        """The date of a day that is counted from 1, or else its number."""
        return str(day if self.date is None else self.date + datetime.timedelta(day - 1))


@dataclass(frozen=True, eq=False)
class Schedule:
    """By minute: pumps running, rpm, and mean flows (m³/s) and kW. `levels` (m) has one more, for the end.

    `owed` is the water (m³) left in the well beyond that at the start. It counts in energy and cost at the
    run's own mean rate, so that nothing is saved by ending fuller. A run with `rates`, the kWh and the cost
    of a m³, is priced by those instead. `running` is how many pumps run, by minute and set.
    """

    duty: Duty
    pumps: np.ndarray
    speeds: np.ndarray
    outflows: np.ndarray
    overflows: np.ndarray
    powers: np.ndarray
    levels: np.ndarray
    owed: float
    rates: tuple[float, float] | None = None
    lineups: np.ndarray | None = None
    running: np.ndarray | None = None

    @property
    def rows(self) -> np.ndarray:
        """Each minute's row of the station's line-ups."""
        return self.pumps if self.lineups is None else self.lineups

    @property
    def energy(self) -> float:
        """In kWh."""
        return self._settled(float(self.powers.sum()) / 60, 0)

    @property
    def cost(self) -> float:
        return self._settled(float(self.powers @ self.duty.prices) / 60, 1)

    @property
    def overflow(self) -> float:
        """In m³."""
        return float(self.overflows.sum()) * MINUTE

    @property
    def starts(self) -> np.ndarray:
        """The minutes at which a pump starts."""
        running = self.pumps[:, None] if self.running is None else self.running
        return np.flatnonzero((np.diff(running, axis=0, prepend=0) > 0).any(axis=1))

    @property
    def most_starts(self) -> int:
        """In any 60 minutes."""
        starts = self.starts
        return int((np.searchsorted(starts, starts + 60) - np.arange(len(starts))).max(initial=0))

    def spills(self) -> list[tuple[int, int, float]]:
        """The first minute, the number of minutes and the volume (m³) of each overflow, short
        lulls included.
        """
        minutes = np.flatnonzero(self.overflows > 0)
        events = np.split(minutes, np.flatnonzero(np.diff(minutes) > _LULL) + 1) if len(minutes) else []
        return [
            (int(own[0]), int(own[-1] - own[0]) + 1, float(self.overflows[own].sum()) * MINUTE)
            for own in events
        ]

    @property
    def pumped(self) -> float:
        """In m³."""
        return float(self.outflows.sum()) * MINUTE

    def _settled(self, amount: float, rate: int) -> float:
        if self.rates:
            return self.rates[rate] * (self.pumped + self.owed)
        return amount * (1 + self.owed / self.pumped) if self.pumped else amount


def played(
    station: Station,
    duty: Duty,
    start: float,
    setting: Callable[[int, float], tuple[int, float]],
    progress: Progress,
) -> Schedule:
    """What happens when `setting` gives the line-up and the speed for each minute and the level
    at its start.
    """
    count = len(duty.inflows)
    pumps, speeds, flows, spills, levels = (
        np.zeros(count, int),
        np.zeros(count),
        np.zeros(count),
        np.zeros(count),
        np.full(count + 1, float(start)),
    )
    for minute, inflow in enumerate(duty.inflows):
        if minute % 256 == 0:
            progress.update(minute / count)
        pumps[minute], speeds[minute] = setting(minute, levels[minute])
        flows[minute], level = station.minute(pumps[minute], speeds[minute], levels[minute], inflow)
        spills[minute] = (
            (level - station.max_level) * station.area / MINUTE if level > station.max_level + 1e-9 else 0
        )
        levels[minute + 1] = min(level, station.max_level)
    owed = max(levels[-1] - start, 0) * station.area
    running, powers = station.lineups[pumps], station.power(pumps, flows, speeds)
    return Schedule(
        duty, running.sum(axis=1), speeds, flows, spills, powers, levels, owed, None, pumps, running
    )
