"""The limits and prices to which a main is designed."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass
from functools import cached_property

from .catalogue import PipeType
from .headloss import HeadLossLaw
from .prices import Rate, rate_of


class Detail(enum.Enum):
    """The values are the positions in the DETAIL parameter.

    SIMPLE is pipes, stations and tanks on the ground. FULL buries the pipe, and adds the other works,
    fittings, storage, upkeep and protection from surge.
    """

    FULL = 0
    SIMPLE = 1


@dataclass(frozen=True)
class DesignBasis:
    """Limits and prices. Pressures and heads are in metres of water, and demands are today's means.

    Attributes:
        catalogue: the pipes that can be bought.
        law: of head loss. It gives the catalogue's roughness its meaning.
        min_pressure: along the whole profile (m).
        min_velocity, max_velocity: in m/s.
        source_pressure: the source's level above its ground (m). None means `min_pressure`.
        max_pump_head: of one station (m).
        pump_efficiency: of pump and motor (0 to 1).
        shutoff_ratio: a pump's shut-off head over its duty head.
        energy_price: of a kWh.
        discount_rate: a fraction a year.
        years: of operation.
        station_price, power_price: a station costs the first, plus the second for each kW that it draws.
        tank_price: of a break-pressure tank.
        head_step: the resolution of the search (m).
        site_spacing: stations and tanks may stand, and the pipe may change, about this often (m).
        peak_factor: the peak day's demand over the mean.
        pumping_hours: in which the main carries a peak day's water.
        demand_growth: a fraction a year.
        demand_charge: for each kW, a year.
        price_growth: of the whole tariff, a fraction a year.
        land_price: of a metre of score-1 ground.
        wave_speed: of a surge (m/s).
        fitting_relief: the rise and fall (m) that needs an air valve or a washout.
        currency: a label. Nothing is converted.
        delivery_pressure: a further least pressure (m), where water is drawn.
        land_weight: the share (0 to 1) of land cost in the choice of a design, beside life-cycle cost.
        prices: rates that replace the usual ones of their items.
        detail: how much of a main is modelled.
        max_gradient: the most friction in a new pipe (m/m).
        pump_inertia: of a station's running sets (kg m²). None estimates it, and 0 stops them at once.
        slides_changes: in the simple model, the cheapest design may change its pipe between sites too.
    """

    catalogue: tuple[PipeType, ...]
    law: HeadLossLaw = HeadLossLaw.HAZEN_WILLIAMS
    min_pressure: float = 10.0
    min_velocity: float = 0.0
    max_velocity: float = 2.5
    source_pressure: float | None = None
    max_pump_head: float = 250.0
    pump_efficiency: float = 0.75
    shutoff_ratio: float = 1.25
    energy_price: float = 0.12
    discount_rate: float = 0.06
    years: int = 30
    station_price: float = 150_000.0
    power_price: float = 1_200.0
    tank_price: float = 60_000.0
    head_step: float = 1.0
    site_spacing: float = 250.0
    peak_factor: float = 1.0
    pumping_hours: float = 24.0
    demand_growth: float = 0.0
    demand_charge: float = 0.0
    price_growth: float = 0.0
    land_price: float = 0.0
    wave_speed: float = 1000.0
    fitting_relief: float = 3.0
    currency: str = ""
    delivery_pressure: float = 0.0
    land_weight: float = 0.0
    prices: tuple[Rate, ...] = ()
    detail: Detail = Detail.SIMPLE
    max_gradient: float = math.inf
    pump_inertia: float | None = None
    slides_changes: bool = False

    @property
    def is_full(self) -> bool:
        return self.detail is Detail.FULL

    def rate(self, item: str, diameter: float = 0.0) -> float:
        """An item of the table of prices, at a bore (m)."""
        if (item, diameter) not in self._rates:
            self._rates[item, diameter] = rate_of(self.prices, item, diameter)
        return self._rates[item, diameter]

    @cached_property
    def _rates(self) -> dict[tuple[str, float], float]:
        return {}
