"""How far the energy price or the discount rate must move before another design is the cheapest."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basis import DesignBasis
from ..economics import kilowatt_use
from ..option import Option

_HIGHEST_RATE = 1.0
_SLIGHT = 0.01


@dataclass(frozen=True)
class Switch:
    """`rival` takes over at this energy price, or else at this discount rate. None: at no such value."""

    rival: Option
    energy_price: float | None
    discount_rate: float | None


@dataclass(frozen=True)
class BreakEven:
    """The nearest switches as energy comes to count for less and for more; None where there is none."""

    cheaper_energy: Switch | None
    dearer_energy: Switch | None


def route_break_even(options: Sequence[Option], best: Option, basis: DesignBasis) -> BreakEven:
    """Where the cheapest of `options` is first on another route than `best`."""

    def walk(way: int) -> Switch | None:
        current, worth = best, kilowatt_use(basis)[1]
        while (found := _overtaking(options, current, worth, way, 0.0)) is not None:
            current, worth = found
            if current.route != best.route:
                return _switch(current, worth, basis)
        return None

    return BreakEven(walk(-1), walk(1))


def design_break_even(options: Sequence[Option], best: Option, basis: DesignBasis) -> BreakEven:
    """Where one of `options` first costs 1% less than `best`. Nearer rivals differ only in detail."""
    found = [_overtaking(options, best, kilowatt_use(basis)[1], way, _SLIGHT) for way in (-1, 1)]
    return BreakEven(*(None if each is None else _switch(*each, basis) for each in found))


def _overtaking(
    options: Sequence[Option], current: Option, worth: float, way: int, margin: float
) -> tuple[Option, float] | None:
    """A life-cycle cost is a line in the worth of a kW. This is the first line to pass below `current`."""
    capital, power = np.array([(each.figures.capital_cost, each.figures.power_kw) for each in options]).T
    own = (1 - margin) * np.array([current.figures.capital_cost, current.figures.power_kw])
    saved = own[1] - power
    rivals = np.flatnonzero(way * saved > 1e-9)
    crossings = (capital[rivals] - own[0]) / saved[rivals]
    if not len(rivals) or crossings[first := np.argmin(way * crossings)] < 0:
        return None
    return options[rivals[first]], way * max(way * float(crossings[first]), way * worth)


def _switch(rival: Option, worth: float, basis: DesignBasis) -> Switch:
    def at(**changes: float) -> float:
        return kilowatt_use(replace(basis, **changes))[1]  # type: ignore[arg-type]

    price = (worth - at(energy_price=0)) / (at(energy_price=1) - at(energy_price=0))
    low, high = 0.0, _HIGHEST_RATE
    if not at(discount_rate=high) < worth <= at(discount_rate=low):
        return Switch(rival, price if price >= 0 else None, None)
    for _ in range(40):
        middle = (low + high) / 2
        low, high = (middle, high) if at(discount_rate=middle) > worth else (low, middle)
    return Switch(rival, price if price >= 0 else None, low)
