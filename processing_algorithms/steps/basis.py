"""The limits and prices of a main, as the algorithms ask for them."""

from __future__ import annotations

import math
from collections.abc import Collection

from ...engine.errors import InputError
from ...engine.hydraulics.basis import DesignBasis, Detail
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue, usual_catalogue
from ...layers.hydraulics.prices import PRICE_COLUMNS, read_prices
from ..framework import Form, Inputs

_LAWS = (HeadLossLaw.HAZEN_WILLIAMS, HeadLossLaw.DARCY_WEISBACH)
_USUAL = DesignBasis(catalogue=())


def define_basis(form: Form) -> None:
    form.table(
        "CATALOGUE",
        tr("Pipe catalogue"),
        help=tr(
            "Columns diameter_mm (internal), cost_per_m and roughness, and optionally name, "
            "max_pressure_m, surge_pressure_m, material, wall_mm, outer_mm, sdr and wave_speed_ms. Without "
            "one, built-in pipes are used, priced in illustrative US dollars of 2025."
        ),
        optional=True,
    )
    form.number(
        "MIN_PRESSURE",
        tr("Least pressure (m)"),
        _USUAL.min_pressure,
        0,
        help=tr("Held along the whole profile, crests included."),
    )
    form.number(
        "DELIVERY_PRESSURE",
        tr("Pressure at the delivery points (m)"),
        minimum=0,
        help=tr("If empty, the least pressure."),
        optional=True,
    )
    form.number("MAX_VELOCITY", tr("Greatest velocity (m/s)"), _USUAL.max_velocity, 0.01)
    form.number(
        "ENERGY_PRICE",
        tr("Energy price (a kWh)"),
        _USUAL.energy_price,
        0,
        help=tr("In the currency of the catalogue, as are the prices of stations and tanks."),
    )
    form.number(
        "SOURCE_PRESSURE",
        tr("Pressure at the source (m)"),
        minimum=0,
        help=tr("The source's water level above its ground. If empty, the least pressure."),
        optional=True,
    )
    form.number("DISCOUNT_RATE", tr("Discount rate (% a year)"), _USUAL.discount_rate * 100, 0, 100)
    form.integer("YEARS", tr("Years of operation"), _USUAL.years, 1, 200)
    _define_demand_and_prices(form)
    form.choice(
        "DETAIL",
        tr("Detail of the design"),
        [
            tr("Full: buried, with valves, storage, upkeep and surge"),
            tr("Simple: pipes, pumps and tanks on the ground"),
        ],
        advanced=True,
        optional=True,
    )
    form.number(
        "MAX_GRADIENT", tr("Most friction in a new pipe (m/km)"), minimum=0.001, advanced=True, optional=True
    )
    form.number(
        "PUMP_INERTIA",
        tr("Inertia of a station's running pumps (kg m²)"),
        minimum=0,
        help=tr("If empty, it is estimated from their power. With 0 they stop at once."),
        advanced=True,
        optional=True,
    )
    form.choice(
        "HEADLOSS_LAW", tr("Head-loss law"), [tr("Hazen-Williams"), tr("Darcy-Weisbach")], advanced=True
    )
    for name, label, default, minimum, maximum in (
        ("MIN_VELOCITY", tr("Least velocity (m/s)"), _USUAL.min_velocity, 0, None),
        ("PUMP_EFFICIENCY", tr("Efficiency of pump and motor (0 to 1)"), _USUAL.pump_efficiency, 0.01, 1),
        ("MAX_PUMP_HEAD", tr("Greatest head of a pump station (m)"), _USUAL.max_pump_head, 0, None),
        ("SHUTOFF_RATIO", tr("Shut-off head over duty head"), _USUAL.shutoff_ratio, 1, 3),
        ("STATION_PRICE", tr("Price of a pump station"), _USUAL.station_price, 0, None),
        ("POWER_PRICE", tr("Further price of a pump station (a kW)"), _USUAL.power_price, 0, None),
        ("TANK_PRICE", tr("Price of a break-pressure tank"), _USUAL.tank_price, 0, None),
        ("DEMAND_CHARGE", tr("Demand charge (a kW, a year)"), 0, 0, None),
        ("PRICE_GROWTH", tr("Growth of the tariff (% a year)"), 0, -20, 50),
        ("WAVE_SPEED", tr("Speed of a surge wave (m/s)"), _USUAL.wave_speed, 1, 1500),
        (
            "FITTING_RELIEF",
            tr("Rise and fall that needs an air valve or washout (m)"),
            _USUAL.fitting_relief,
            0,
            None,
        ),
        ("HEAD_STEP", tr("Head step of the search (m)"), _USUAL.head_step, 0.1, 50),
        (
            "SITE_SPACING",
            tr("Spacing of possible sites for works and pipe changes (m)"),
            _USUAL.site_spacing,
            1,
            None,
        ),
    ):
        form.number(name, label, default, minimum, maximum, advanced=True)


def _define_demand_and_prices(form: Form) -> None:
    form.number("PEAK_FACTOR", tr("Peak factor"), 1, 1, 20, help=tr("The peak day's demand over the mean."))
    form.number(
        "PUMP_HOURS",
        tr("Pumping hours on a peak day"),
        24,
        1,
        24,
        help=tr("The main carries the day's water in these."),
    )
    form.number(
        "DEMAND_GROWTH",
        tr("Growth of demand (% a year)"),
        0,
        -20,
        20,
        help=tr("The main is sized for the busiest year, and energy is paid for each year's water."),
    )
    form.number(
        "LAND_PRICE",
        tr("Price of land (a metre of score-1 ground)"),
        0,
        0,
        help=tr("Turns land cost into money. With 0, land cost is no part of the life-cycle cost."),
    )
    form.number(
        "LAND_WEIGHT",
        tr("Weight of land cost against money (%)"),
        50,
        0,
        100,
        help=tr("With 0, or with a price of land, the design of least life-cycle cost is recommended."),
        optional=True,
    )
    form.table(
        "PRICES",
        tr("Other prices and rules of thumb"),
        help=tr("The columns item and rate, and diameter_mm where the rate depends on it."),
        optional=True,
        advanced=True,
    )
    form.text(
        "CURRENCY", tr("Currency"), help=tr("A label, such as USD. Nothing is converted."), optional=True
    )


def read_basis(inputs: Inputs, progress: Progress, priced: Collection[str] = ()) -> DesignBasis:
    """`priced` are the names of the criteria that have prices."""
    law = _LAWS[inputs.choice("HEADLOSS_LAW")]
    detail, table = Detail(inputs.choice("DETAIL")), inputs.table("CATALOGUE", CATALOGUE_COLUMNS)
    basis = DesignBasis(
        catalogue=usual_catalogue(law, progress)
        if table is None and detail is Detail.FULL
        else read_catalogue(table, law, progress, meanings=inputs.meanings.of_table("CATALOGUE")),
        law=law,
        min_pressure=inputs.number("MIN_PRESSURE"),
        min_velocity=inputs.number("MIN_VELOCITY"),
        max_velocity=inputs.number("MAX_VELOCITY"),
        source_pressure=inputs.optional_number("SOURCE_PRESSURE"),
        max_pump_head=inputs.number("MAX_PUMP_HEAD"),
        pump_efficiency=inputs.number("PUMP_EFFICIENCY"),
        shutoff_ratio=inputs.number("SHUTOFF_RATIO"),
        energy_price=inputs.number("ENERGY_PRICE"),
        discount_rate=inputs.number("DISCOUNT_RATE") / 100,
        years=inputs.integer("YEARS"),
        station_price=inputs.number("STATION_PRICE"),
        power_price=inputs.number("POWER_PRICE"),
        tank_price=inputs.number("TANK_PRICE"),
        head_step=inputs.number("HEAD_STEP"),
        site_spacing=inputs.number("SITE_SPACING"),
        peak_factor=inputs.number("PEAK_FACTOR"),
        pumping_hours=inputs.number("PUMP_HOURS"),
        demand_growth=inputs.number("DEMAND_GROWTH") / 100,
        demand_charge=inputs.number("DEMAND_CHARGE"),
        price_growth=inputs.number("PRICE_GROWTH") / 100,
        land_price=inputs.number("LAND_PRICE"),
        wave_speed=inputs.number("WAVE_SPEED"),
        fitting_relief=inputs.number("FITTING_RELIEF"),
        currency=inputs.text("CURRENCY"),
        delivery_pressure=inputs.optional_number("DELIVERY_PRESSURE") or 0.0,
        land_weight=inputs.number("LAND_WEIGHT") / 100,
        prices=read_prices(inputs.table("PRICES", PRICE_COLUMNS), priced, progress),
        detail=detail,
        # A study that release 0.1.0 could run keeps its figures.
        slides_changes=inputs.given("MAX_GRADIENT") or inputs.given("EXISTING") or not inputs.given("DEM"),
        pump_inertia=inputs.optional_number("PUMP_INERTIA"),
        max_gradient=(inputs.optional_number("MAX_GRADIENT") or math.inf) / 1000,
    )
    if basis.min_velocity >= basis.max_velocity:
        raise InputError(
            tr(
                "MIN_VELOCITY ({least:g} m/s) is not below MAX_VELOCITY ({most:g} m/s). Change one of them.",
                least=basis.min_velocity,
                most=basis.max_velocity,
            )
        )
    for name, least in (("DISCOUNT_RATE", 0.3), ("DEMAND_GROWTH", 0.1), ("PRICE_GROWTH", 0.1)):
        warn_of_fraction(inputs, name, least, progress)
    if 0 < (weight := inputs.number("LAND_WEIGHT")) < 1:
        progress.warn(tr("LAND_WEIGHT is in percent. For {meant:g}%, enter {meant:g}.", meant=100 * weight))
    return basis


def warn_of_fraction(inputs: Inputs, name: str, least: float, progress: Progress) -> None:
    """A percentage under `least` was probably meant as a fraction."""
    if 0 < (rate := inputs.number(name)) < least:
        progress.warn(
            tr(
                "{name} is in percent, so {rate:g} means {rate:g}% a year. For {meant:g}%, enter {meant:g}.",
                name=name,
                rate=rate,
                meant=100 * rate,
            )
        )
