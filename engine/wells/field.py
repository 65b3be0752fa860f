"""A well field, its collector, and the terms on which it is planned."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import WATER_WEIGHT


@dataclass(frozen=True)
class Well:
    """`depth`, `bedrock` and `static_level` are metres below the ground at `elevation`. A candidate has no
    depth.

    `conductivity` is in m/s. `opening_cost` is paid if the well runs at all. `x` and `y` are in metres.
    `declined` is the part of `static_level` that is a projected fall.
    """

    name: str
    elevation: float
    depth: float
    bedrock: float
    static_level: float
    conductivity: float
    radius: float
    riser_diameter: float = 0.1524
    riser_roughness: float = 100.0
    max_flow: float = math.inf
    opening_cost: float = 0.0
    may_shut: bool = True
    may_deepen: bool = True
    x: float = math.nan
    y: float = math.nan
    declined: float = 0.0


@dataclass(frozen=True)
class Collector:
    """A pipe between two named places, in either direction. One with no `diameter` (m) is yet to be laid."""

    name: str
    start: str
    end: str
    length: float
    diameter: float = 0.0
    roughness: float = 120.0


@dataclass(frozen=True)
class Terms:
    """`demand` and `aquifer_capacity` are daily means in m³/s. The default prices are Fariman's, in rials.

    `drilling` holds the depth at which each price a metre begins. `pump_price` is a polynomial in flow times
    head, highest power first. Upkeep is a fraction: of the energy for pumps, and of the price each year for
    pipes.
    """

    demand: float
    reservoir_level: float
    delivery_head: float = 4.0
    pump_hours: float = 20.0
    energy_price: float = 20.0
    efficiency: float = 0.7
    years: int = 15
    discount_rate: float = 0.12
    drilling: tuple[tuple[float, float], ...] = ((0.0, 119_000.0),)
    casing_price: float = 398_000.0
    pump_price: tuple[float, ...] = (1, 200, -8000, 200_000, -1_921_000, 9_799_800, 8_069_430)
    pump_upkeep: float = 0.08
    pipe_upkeep: float = 0.05
    aquifer_capacity: float = math.inf
    catalogue: tuple[PipeType, ...] = ()
    interference: bool = False

    @property
    def annuity(self) -> float:
        return sum((1 + self.discount_rate) ** -year for year in range(1, self.years + 1))

    @property
    def energy_worth(self) -> float:
        """The present worth of lifting 1 m³/s by a metre in the pumping hours."""
        return (
            self.annuity * WATER_WEIGHT / 1000 * self.energy_price * self.pump_hours * 365 / self.efficiency
        )
