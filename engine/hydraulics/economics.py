"""The flows that a main is sized for, and what it costs to run."""

from __future__ import annotations

import math
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from .basis import DesignBasis
from .headloss import WATER_WEIGHT
from .profile import Alignment

HOURS_A_YEAR = 8760
_MOST_ON_DUTY = 4


def flow_factor(basis: DesignBasis) -> float:
    """The design flow over today's mean demand: the peak day of the busiest year, in the pumping hours."""
    growth = max((1 + basis.demand_growth) ** year for year in (1, basis.years))
    return growth * basis.peak_factor * 24 / basis.pumping_hours


def design_flows(alignment: Alignment, basis: DesignBasis) -> np.ndarray:
    """The flow (m³/s) for which each leg is sized."""
    return np.array(alignment.mean_flows, dtype=float) * flow_factor(basis)


def power_per_metre(flows: np.ndarray, basis: DesignBasis) -> np.ndarray:
    """The power (kW) drawn to lift `flows` (m³/s) by a metre."""
    return WATER_WEIGHT * flows / basis.pump_efficiency / 1000


def kilowatt_use(basis: DesignBasis) -> tuple[float, float]:
    """For a kW of pumps: the hours that it runs in a mean year, and the present worth of its bills.

    Pumps run at the design flow for as long as each year's water takes. Bills fall due at each year's end.
    """
    tariff = basis.energy_price, basis.demand_charge, basis.price_growth
    return _kilowatt_use(flow_factor(basis), basis.demand_growth, basis.years, basis.discount_rate, *tariff)


@lru_cache(maxsize=64)
def _kilowatt_use(
    factor: float, growth: float, life: int, rate: float, price: float, charge: float, escalation: float
) -> tuple[float, float]:
    years = np.arange(1.0, life + 1)
    hours = HOURS_A_YEAR * (1 + growth) ** years / factor
    return float(hours.mean()), float((price * hours + charge) @ ((1 + escalation) / (1 + rate)) ** years)


def tank_price(basis: DesignBasis) -> float:
    """A station without its pumps would serve as a tank, so a tank never costs more."""
    return min(basis.tank_price, basis.station_price)


def nominal_diameter(flow: float) -> float:
    """The bore (m) at 1.2 m/s, by which things are priced before the pipe is chosen."""
    return math.sqrt(flow / 1.2 / (math.pi / 4))


def pump_sets(flow: float, basis: DesignBasis) -> tuple[int, int]:
    """The like pumps of a station: those on duty, and those on standby."""
    if not basis.is_full:
        return 1, 0
    duty = math.ceil(1000 * flow / max(basis.rate("largest pump"), 1e-3) - 1e-9)
    return min(max(duty, 1), _MOST_ON_DUTY), round(basis.rate("standby pumps"))


class Upkeep(NamedTuple):
    """The present worth of keeping up what cost 1. Pumps are works, and need their `renewal` too."""

    pipes: float = 0.0
    works: float = 0.0
    renewal: float = 0.0


def upkeep(basis: DesignBasis) -> Upkeep:
    if not basis.is_full:
        return Upkeep()
    worth = 1 / (1 + basis.discount_rate)
    annuity = sum(worth**year for year in range(1, basis.years + 1)) / 100
    life = max(basis.rate("pump life"), 1.0)
    renewal = sum(worth ** (count * life) for count in range(1, math.ceil(basis.years / life)))
    return Upkeep(basis.rate("pipe upkeep") * annuity, basis.rate("works upkeep") * annuity, renewal)
