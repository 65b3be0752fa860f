"""Refusing a design basis or an alignment that has no meaning."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .basis import DesignBasis
from .catalogue import PipeType
from .headloss import HeadLossLaw
from .profile import Alignment, LegProfile

_TOWER, _HIGHEST_HEAD = 20.0, 2000.0  # m
_LARGEST_GROUND = 20_000.0  # m; beyond it a height is a NoData value


def check_basis(basis: DesignBasis, progress: Progress) -> None:
    source_pressure = basis.min_pressure if basis.source_pressure is None else basis.source_pressure
    for name, value, least, most in (
        (tr("The least pressure (m)"), basis.min_pressure, 0, _HIGHEST_HEAD),
        (tr("Pressure at the delivery points (m)"), basis.delivery_pressure, 0, _HIGHEST_HEAD),
        (tr("The source's pressure (m)"), source_pressure, 0, _HIGHEST_HEAD),
        (tr("The least velocity (m/s)"), basis.min_velocity, 0, math.inf),
        (tr("The largest pump head (m)"), basis.max_pump_head, 0, _HIGHEST_HEAD),
        (tr("The pump efficiency (a fraction)"), basis.pump_efficiency, 0.01, 1),
        (tr("The ratio of shut-off head to pump head"), basis.shutoff_ratio, 1, 3),
        (tr("The energy price"), basis.energy_price, 0, math.inf),
        (tr("The discount rate (a fraction)"), basis.discount_rate, -0.5, 1),
        (tr("The design life (years)"), basis.years, 1, 500),
        (tr("The price of a station"), basis.station_price, 0, math.inf),
        (tr("The price of a kW of pumps"), basis.power_price, 0, math.inf),
        (tr("The price of a tank"), basis.tank_price, 0, math.inf),
        (tr("The head step (m)"), basis.head_step, 0.1, 50),
        (tr("The spacing of sites (m)"), basis.site_spacing, 1, math.inf),
        (tr("The peak factor"), basis.peak_factor, 1, 20),
        (tr("The pumping hours"), basis.pumping_hours, 1, 24),
        (tr("The growth of demand (a fraction)"), basis.demand_growth, -0.2, 0.2),
        (tr("The demand charge"), basis.demand_charge, 0, math.inf),
        (tr("The growth of the tariff (a fraction)"), basis.price_growth, -0.2, 0.5),
        (tr("The price of land"), basis.land_price, 0, math.inf),
        (tr("The weight of land cost (a fraction)"), basis.land_weight, 0, 1),
        *((tr("The rate of '{item}'", item=row.item), row.rate, 0, math.inf) for row in basis.prices),
        (tr("The inertia of the pumps (kg m²)"), basis.pump_inertia or 0, 0, math.inf),
        (tr("The greatest gradient (m/km)"), min(1000 * basis.max_gradient, 1e9), 1e-3, math.inf),
        (tr("The wave speed (m/s)"), basis.wave_speed, 1, 1500),
        (tr("The relief that needs a fitting (m)"), basis.fitting_relief, 0, math.inf),
    ):
        _check_range(name, value, least, most)
    if not basis.max_velocity > basis.min_velocity:
        raise InputError(
            tr(
                "The greatest velocity is {most:g} m/s. Make it more than the least, {least:g} m/s.",
                most=basis.max_velocity,
                least=basis.min_velocity,
            )
        )
    if not basis.catalogue:
        raise InputError(tr("The catalogue has no pipes. Give at least one row."))
    for pipe in basis.catalogue:
        _check_pipe(pipe, basis.law)
    if basis.tank_price > basis.station_price:
        progress.warn(
            tr("A tank is priced above a pump station, which includes one. The station's price is used.")
        )
    advice = tr("If only the towns need that much, lower MIN_PRESSURE and set DELIVERY_PRESSURE.")
    if source_pressure < basis.min_pressure:
        progress.warn(
            tr("The source's pressure is below the least pressure, so the main must start with a pump.")
            + " "
            + advice
        )
    if basis.min_pressure > _TOWER:
        progress.warn(
            tr(
                "The water in tanks, sumps and any source with no SOURCE_PRESSURE is taken to stand at the "
                "least pressure: {height:g} m above the ground, at no extra price.",
                height=basis.min_pressure,
            )
            + " "
            + advice
        )


def _check_range(name: str, value: float, least: float, most: float) -> None:
    if least <= value <= most and math.isfinite(value):
        return
    if most == math.inf:
        raise InputError(
            tr(
                "{name} is {value:g}. Give a number of at least {least:g}.",
                name=name,
                value=value,
                least=least,
            )
        )
    raise InputError(
        tr(
            "{name} is {value:g}. Give a number from {least:g} to {most:g}.",
            name=name,
            value=value,
            least=least,
            most=most,
        )
    )


def _check_pipe(pipe: PipeType, law: HeadLossLaw) -> None:
    millimetres = pipe.diameter * 1000
    _check_range(tr("The diameter (mm) of pipe '{name}'", name=pipe.name), millimetres, 1, 20_000)
    _check_range(tr("The price of pipe '{name}'", name=pipe.name), pipe.price, 0, math.inf)
    if law is HeadLossLaw.HAZEN_WILLIAMS:
        _check_range(tr("The Hazen-Williams C of pipe '{name}'", name=pipe.name), pipe.roughness, 10, 200)
    else:
        name = tr("The Darcy-Weisbach roughness (mm) of pipe '{name}'", name=pipe.name)
        _check_range(name, pipe.roughness, 0, millimetres / 4)
    if pipe.rating != math.inf:
        _check_range(tr("The pressure rating (m) of pipe '{name}'", name=pipe.name), pipe.rating, 1, math.inf)


def check_alignment(alignment: Alignment, progress: Progress) -> None:
    if not alignment.legs:
        raise InputError(tr("Route {route} has no legs. Give it at least one line.", route=alignment.route))
    reached = {alignment.legs[0].start}
    for leg in alignment.legs:
        place = tr(
            "the leg from '{start}' to '{end}' of route {route}",
            start=leg.start,
            end=leg.end,
            route=alignment.route,
        )
        if leg.start not in reached or leg.end in reached:
            raise InputError(
                tr(
                    "A main is a tree, and {leg} does not extend it. Each leg must start at the source or "
                    "at the end of an earlier leg, and end at a new place.",
                    leg=place,
                )
            )
        reached.add(leg.end)
        _check_profile(leg, place)
    if not any(alignment.mean_flows):
        progress.warn(tr("No terminal has a demand, so the pipes are sized for no flow."))


def _check_profile(leg: LegProfile, place: str) -> None:
    _check_range(tr("The demand (L/s) at '{end}'", end=leg.end), leg.demand * 1000, 0, math.inf)
    steps = np.diff(leg.chainage)
    if not len(steps) or leg.chainage[0] != 0 or not np.all((steps > 0) & np.isfinite(steps)):
        raise InputError(tr("The chainage of {leg} must rise from 0 through two samples or more.", leg=place))
    wrong = np.flatnonzero(~(np.abs(leg.ground) < _LARGEST_GROUND))
    if len(wrong):
        raise InputError(
            tr(
                "The ground is at {value:g} m at ({x:.0f}, {y:.0f}) on {leg}. Check the DEM's NoData.",
                value=leg.ground[wrong[0]],
                x=leg.points[wrong[0], 0],
                y=leg.points[wrong[0], 1],
                leg=place,
            )
        )
