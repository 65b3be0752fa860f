"""The limits and prices to which a main is designed."""

from __future__ import annotations

from dataclasses import dataclass

from .catalogue import PipeType
from .headloss import HeadLossLaw


@dataclass(frozen=True)
class DesignBasis:
    """Pressures and heads are in metres of water, velocities in m/s, and rates are fractions a year.

    The source stands `source_pressure` above its ground; None means `min_pressure`. A station costs
    `station_price` plus `power_price` for each kW that it draws. `energy_price` is for a kWh. Stations and
    tanks may stand, and the pipe may change, about every `site_spacing` metres.

    Demands are today's means. They grow by `demand_growth` a year, and a peak day draws `peak_factor` times
    as much, in `pumping_hours`. Each kW also pays `demand_charge` a year, and the whole tariff rises by
    `price_growth` a year. `land_price` is for a metre of score-1 ground. Where water is drawn, the pressure
    is also at least `delivery_pressure`.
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
