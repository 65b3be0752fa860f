"""A chart's axis: its range, its round ticks and their labels."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

_LOGARITHMIC_FROM = 50  # the ratio of the largest value to the smallest
_MULTIPLES = ((1e12, " T"), (1e9, " G"), (1e6, " M"))


@dataclass(frozen=True)
class Scale:
    """An axis that runs from its first tick to its last."""

    ticks: tuple[float, ...]
    labels: tuple[str, ...]
    logarithmic: bool = False

    def fraction(self, value: float) -> float:
        """How far along the axis `value` lies."""
        low, high = self.ticks[0], self.ticks[-1]
        if self.logarithmic:
            return math.log(value / low) / math.log(high / low)
        return (value - low) / (high - low)

    def value(self, fraction: float) -> float:
        """What lies so far along the axis."""
        low, high = self.ticks[0], self.ticks[-1]
        return low * (high / low) ** fraction if self.logarithmic else low + fraction * (high - low)


def round_step(least: float) -> float:
    """The smallest of 1, 2 or 5 times a power of ten that is no less than `least`."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(factor * power for factor in (1, 2, 5, 10) if factor * power >= least * (1 - 1e-9))


def scale_for(values: np.ndarray, linear: bool = False) -> Scale:
    """The axis that holds all the finite `values`."""
    finite = values[np.isfinite(values)]
    low, high = (float(finite.min()), float(finite.max())) if finite.size else (0.0, 1.0)
    if not linear and low > 0 and high >= _LOGARITHMIC_FROM * low:
        return _logarithmic(low, high)
    size = max(abs(low), abs(high))
    if high - low <= 1e-9 * size or size < 1e-12:
        margin = 0.1 * size if size >= 1e-12 else 1
        low, high = low - margin, high + margin
    step = round_step((high - low) / 6)
    ticks = tuple(index * step for index in range(math.floor(low / step), math.ceil(high / step) + 1))
    unit, suffix = _multiple(size)
    decimals = max(0, -math.floor(math.log10(step / unit) + 1e-9))
    return Scale(ticks, tuple(f"{tick / unit:,.{decimals}f}{suffix}" if tick else "0" for tick in ticks))


def _logarithmic(low: float, high: float) -> Scale:
    first, last = math.floor(math.log10(low)), math.ceil(math.log10(high))
    stride = math.ceil((last - first) / 8)
    factors = (1, 2, 5) if high < 300 * low else (1, 3) if high < 3000 * low else (1,)
    ticks = [
        factor * 10.0**power
        for power in range(first - stride, last + 2 * stride, stride)
        for factor in factors
    ]
    start = max(index for index, tick in enumerate(ticks) if tick <= low)
    end = min(index for index, tick in enumerate(ticks) if tick >= high)
    shown = tuple(ticks[start : end + 1])
    labels = tuple(f"{tick / _multiple(tick)[0]:,.6g}{_multiple(tick)[1]}" for tick in shown)
    return Scale(shown, labels, logarithmic=True)


def _multiple(size: float) -> tuple[float, str]:
    return next(((unit, suffix) for unit, suffix in _MULTIPLES if size >= unit), (1.0, ""))
