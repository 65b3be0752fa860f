"""The tank at a delivery, which is filled in the pumping hours and drawn on all day."""

from __future__ import annotations

from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .basis import DesignBasis
from .design import Storage
from .economics import flow_factor
from .profile import Alignment

# A town's day from midnight, with a morning and an evening peak. Only its shape is used.
_SHAPE = np.array([3, 2, 2, 2, 3, 6, 12, 18, 17, 14, 12, 11, 12, 11, 10, 10, 11, 14, 16, 15, 12, 8, 5, 4.0])
_RESERVE = 1.25  # the volume over what the day's balance needs


class Day(NamedTuple):
    """By hour from midnight: the `demand` over its mean, and the share of the hour in which the main runs.

    `stored` is the water in a tank at each hour's start, above its lowest, in hours of mean demand.
    """

    demand: np.ndarray
    running: np.ndarray
    stored: np.ndarray


def day_of(basis: DesignBasis) -> Day:
    """The pumping hours are in one block, at the time that needs the least storage."""
    return _day(_hourly_peak(basis), basis.pumping_hours)


def _hourly_peak(basis: DesignBasis) -> float:
    return min(max(basis.rate("hourly peak"), 1.0), 6.0)


def demand_pattern(peak: float) -> np.ndarray:
    """By hour from midnight, the demand over its mean, which reaches `peak`."""
    demand = _day(peak, 24).demand
    return 1 + (demand - 1) * (peak - 1) / max(demand.max() - 1, 1e-12)


def stored_hours(peak: float, pumping_hours: float, basis: DesignBasis) -> float:
    """What a tank must hold, in hours of the day's mean demand."""
    return max(_RESERVE * float(_day(peak, pumping_hours).stored.max()), 0.24 * basis.rate("least storage"))


@lru_cache(maxsize=16)
def _day(peak: float, hours: float) -> Day:
    shapes = (_SHAPE / _SHAPE.max()) ** np.linspace(0, 40, 4001)[:, None]
    power = np.interp(peak, 1 / shapes.mean(axis=1), np.linspace(0, 40, 4001))
    demand = _SHAPE**power / (_SHAPE**power).mean()
    block, days = np.clip(hours - np.arange(24), 0, 1), []
    for start in range(24):
        running = np.roll(block, start)
        stored = np.cumsum(np.append(0, running * 24 / hours - demand))[:-1]
        days.append(Day(demand, running, stored - stored.min()))
    return min(days, key=lambda day: round(day.stored.max(), 9))


def storages_of(alignment: Alignment, basis: DesignBasis) -> tuple[Storage, ...]:
    """For the peak day of the busiest year."""
    if not basis.is_full:
        return ()
    hours = stored_hours(_hourly_peak(basis), basis.pumping_hours, basis)
    seconds, rate = 3600 * hours * flow_factor(basis) * basis.pumping_hours / 24, basis.rate("storage")
    return tuple(
        Storage(index, leg.demand * seconds, leg.demand * seconds * rate)
        for index, leg in enumerate(alignment.legs)
        if leg.demand * seconds > 0
    )
