"""From a logger's readings to a mean inflow for every minute."""

from __future__ import annotations

import datetime
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .station import MINUTES_A_DAY

_GAP = 1.9  # usual steps between two readings
_MOST_MINUTES = 3 * 366 * MINUTES_A_DAY


@dataclass(frozen=True, eq=False)
class Record:
    """`flows` (m³/s) by minute from `clock` minutes after midnight, out of readings every `step` minutes."""

    flows: np.ndarray
    clock: int
    step: float
    date: datetime.date | None = None

    @property
    def readings(self) -> np.ndarray:
        return self.flows[:: max(round(self.step), 1)]


def by_minute(
    times: np.ndarray, flows: np.ndarray, name: str, progress: Progress, date: datetime.date | None = None
) -> Record:
    """Each reading is the mean until the next. `times` are minutes from the start of `date`.

    A flow may be NaN. A gap takes the mean of other days at that time, or else a straight line.
    """
    moments, owners = np.unique(times.round(4), return_inverse=True)
    is_read = np.isfinite(flows)
    if len(moments) < 2 or not is_read.any():
        raise InputError(
            tr("{table} needs readings at two times or more. For a constant inflow, repeat it.", table=name)
        )
    if len(moments) < len(times):
        progress.warn(
            tr(
                "{table} repeats {count} times. Their readings were averaged.",
                table=name,
                count=len(times) - len(moments),
            )
        )
    steps, counts = np.diff(moments), np.bincount(owners[is_read], minlength=len(moments))
    values = np.bincount(owners[is_read], flows[is_read], len(moments)) / np.maximum(counts, 1)
    step = float(np.quantile(steps, 0.5, method="lower"))
    # A logger may change its step, so a gap is what is long beside the steps on both sides.
    beside = np.maximum(np.append(step, steps[:-1]), np.append(steps[1:], step))
    is_usual = (steps <= _GAP * step) | np.isclose(steps, beside, rtol=0.05)
    lengths = np.append(np.where(is_usual, steps, step), step if not is_usual[-1] else steps[-1]) * (
        counts > 0
    )
    first, end = round(moments[0]), round(moments[-1] + max(lengths[-1], step))
    if not 0 < end - first <= _MOST_MINUTES:
        raise InputError(
            tr(
                "{table} spans {days:,.4g} days. Check its first and last time.",
                table=name,
                days=(end - first) / MINUTES_A_DAY,
            )
        )
    knots, edges = np.column_stack([moments, moments + lengths]).ravel(), np.arange(first, end + 1)

    def summed(amounts: np.ndarray) -> np.ndarray:
        return np.diff(np.interp(edges, knots, np.repeat(np.append(0, np.cumsum(amounts)), 2)[1:-1]))

    covered = summed(lengths)
    is_known = covered > 1e-3
    minutes = np.maximum(summed(values * lengths), 0) / np.maximum(covered, 1e-3)
    if not is_known.all():
        clocks = edges[:-1] % MINUTES_A_DAY
        days = np.bincount(clocks[is_known], minlength=MINUTES_A_DAY)[clocks]
        usual = np.bincount(clocks[is_known], minutes[is_known], MINUTES_A_DAY)[clocks] / np.maximum(days, 1)
        line = np.interp(edges[:-1], edges[:-1][is_known], minutes[is_known])
        minutes = np.where(is_known, minutes, np.where(days > 0, usual, line))
        progress.warn(
            tr(
                "{table} has gaps of {hours:,.1f} h in all, {share:.1%} of its time. They were filled from "
                "other days, or else by a straight line.",
                table=name,
                hours=(~is_known).sum() / 60,
                share=1 - is_known.mean(),
            )
        )
    return Record(
        minutes, first % MINUTES_A_DAY, step, date and date + datetime.timedelta(first // MINUTES_A_DAY)
    )


def daily_prices(times: np.ndarray, prices: np.ndarray) -> np.ndarray:
    """Each minute's price through a day. A price holds until the next, and the last past midnight."""
    order = np.argsort(times % MINUTES_A_DAY, kind="stable")
    return prices[order][
        np.searchsorted((times % MINUTES_A_DAY)[order].round(), np.arange(MINUTES_A_DAY), side="right") - 1
    ]


def spot_prices(times: np.ndarray, prices: np.ndarray, record: Record) -> np.ndarray | None:
    """Each minute's price, from `times` in minutes after the record's first midnight. None if any is missing.

    A price holds until the next, and the last as long as the longest before it.
    """
    moments, owners = np.unique(times.round(), return_inverse=True)
    minutes = record.clock + np.arange(len(record.flows))
    if minutes[0] < moments[0] or minutes[-1] >= moments[-1] + np.diff(moments).max():
        return None
    means = np.bincount(owners, prices) / np.bincount(owners)
    return means[np.searchsorted(moments, minutes, side="right") - 1]
