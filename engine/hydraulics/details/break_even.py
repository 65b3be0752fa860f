"""How far the energy price or the discount rate must move before another design is the better."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ..basis import DesignBasis
from ..choice import trade_off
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
    """Where the recommended one of `options` is first on another route than `best`.

    Land cost is weighed against the least life-cycle cost. So long as one design has that, each design's
    balance of the two is a line in the worth of a kW, as its life-cycle cost is.
    """
    choice, costs = trade_off(options, basis), _cost_lines(options)
    weight, land = choice.weight, np.array([each.land_cost for each in options])
    land_part = weight * land / choice.least_land.land_cost if weight else np.zeros(len(options))

    def walk(way: int) -> Switch | None:
        current, cheapest, worth = options.index(best), options.index(choice.cheapest), kilowatt_use(basis)[1]
        while options[current].route == best.route:
            balances = (1 - weight) * costs + np.outer(land_part, costs[cheapest])
            found = _overtaking(balances, balances[current], worth, way)
            turn = _overtaking(costs, costs[cheapest], worth, way)
            if turn is not None and (found is None or way * turn[1] < way * found[1]):
                cheapest, worth = turn
            elif found is None:
                return None
            else:
                current, worth = found
        return _switch(options[current], worth, basis)

    return BreakEven(walk(-1), walk(1))


def design_break_even(options: Sequence[Option], best: Option, basis: DesignBasis) -> BreakEven:
    """Where one of `options` first costs 1% less than `best`. Nearer rivals differ only in detail."""
    costs, own = _cost_lines(options), (1 - _SLIGHT) * _cost_lines([best])[0]
    found = [_overtaking(costs, own, kilowatt_use(basis)[1], way) for way in (-1, 1)]
    return BreakEven(*(None if each is None else _switch(options[each[0]], each[1], basis) for each in found))


def _cost_lines(options: Sequence[Option]) -> np.ndarray:
    """A life-cycle cost is a line in the worth of a kW: capital and upkeep, and so much for each kW."""
    return np.array(
        [(each.figures.capital_cost + each.figures.upkeep_cost, each.figures.power_kw) for each in options]
    )


def _overtaking(lines: np.ndarray, own: np.ndarray, worth: float, way: int) -> tuple[int, float] | None:
    """The index of the first line to pass below `own`, and the worth at which it does."""
    capital, power = lines.T
    saved = own[1] - power
    rivals = np.flatnonzero(way * saved > 1e-9)
    crossings = (capital[rivals] - own[0]) / saved[rivals]
    if not len(rivals) or crossings[first := np.argmin(way * crossings)] < 0:
        return None
    return int(rivals[first]), way * max(way * float(crossings[first]), way * worth)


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
