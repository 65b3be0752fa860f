"""A well field, its collector, and the terms on which it is planned."""

from __future__ import annotations

import math
from dataclasses import dataclass

from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import WATER_WEIGHT


@dataclass(frozen=True)
class Well:
    """A well that exists, or a candidate.

    Attributes:
        name: as the collector's pipes call it.
        elevation: of the ground (m).
        depth, bedrock, static_level: below the ground (m). A candidate's depth is 0.
        conductivity: of the aquifer (m/s).
        radius: of the bore (m).
        riser_diameter, riser_roughness: in m, and as Hazen-Williams C.
        max_flow: in m³/s.
        opening_cost: paid if the well runs at all.
        may_shut, may_deepen: what the plan may do with it.
        x, y: its place (m), which interference needs.
        declined: the part of `static_level` that is a projected fall (m).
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
    """A pipe of the collector.

    Attributes:
        name: for messages and layers.
        start, end: the names of wells, junctions or the reservoir, in either direction.
        length: in m.
        diameter: internal (m). With 0, it is yet to be laid.
        roughness: Hazen-Williams C.
    """

    name: str
    start: str
    end: str
    length: float
    diameter: float = 0.0
    roughness: float = 120.0


@dataclass(frozen=True)
class Terms:
    """The default prices are Fariman's, in rials: change all of them for another currency.

    Attributes:
        demand: the daily mean (m³/s).
        reservoir_level: above the datum (m).
        delivery_head: to spare at the reservoir (m).
        pump_hours: in a day.
        energy_price: of a kWh.
        efficiency: of pump and motor (0 to 1).
        years: of operation.
        discount_rate: a fraction a year.
        drilling: each depth (m) with the price of a metre from there down.
        casing_price: of a metre.
        pump_price: a polynomial in flow (m³/s) times head (m), highest power first.
        pump_upkeep: a fraction of the energy's cost.
        pipe_upkeep: a fraction of the new pipes' price, each year.
        aquifer_capacity: the greatest daily mean (m³/s).
        catalogue: the pipes with which the collector may be doubled, replaced or laid.
        interference: whether neighbours draw each other down.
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
