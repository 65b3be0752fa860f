"""The limits and prices that the design was given."""

from __future__ import annotations

import math
from collections.abc import Iterable

from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.hydraulics.prices import (
    CROSSING_FACTOR,
    GROUND_FACTOR,
    TOWN_ITEMS,
    Rate,
    items,
    usual_rates,
    with_usual,
)
from ...engine.messages import tr
from ..frame import Section
from ..markup import Column, Html, element, facts, number, paragraph, subheading, table
from .results import MainResults


def basis_section(results: MainResults) -> Section:
    basis, design = results.study.basis, results.design
    is_hazen_williams = basis.law is HeadLossLaw.HAZEN_WILLIAMS
    source_pressure = design.source_head - design.alignment.legs[0].ground[0]
    given = facts(
        [
            (tr("Detail"), tr("full") if basis.is_full else tr("pipes and pumps only")),
            (tr("Head-loss law"), tr("Hazen-Williams") if is_hazen_williams else tr("Darcy-Weisbach")),
            (tr("Least pressure"), f"{basis.min_pressure:g} m"),
            (
                tr("Pressure at the delivery points (m)"),
                f"{max(basis.min_pressure, basis.delivery_pressure):g}",
            ),
            (tr("Pressure at the source"), f"{source_pressure:.6g} m"),
            (tr("Velocity"), f"{basis.min_velocity:g}–{basis.max_velocity:g} m/s"),
            *(
                [(tr("Greatest friction in a new pipe"), f"{basis.max_gradient * 1000:g} m/km")]
                if math.isfinite(basis.max_gradient)
                else []
            ),
            (tr("Greatest head of a station"), f"{basis.max_pump_head:g} m"),
            (tr("Pump efficiency"), f"{basis.pump_efficiency * 100:g}%"),
            (tr("Shut-off head over duty head"), f"{basis.shutoff_ratio:g}"),
            (tr("Peak factor"), f"{basis.peak_factor:g}"),
            (tr("Pumping hours on a peak day"), f"{basis.pumping_hours:g}"),
            (tr("Growth of demand, a year"), f"{basis.demand_growth * 100:g}%"),
            (tr("Design flow over today's mean"), f"{design.flow_factor:.4g}"),
            (tr("Currency"), basis.currency or tr("that of the catalogue")),
            (tr("Price of land, a metre of score 1"), f"{basis.land_price:,.10g}"),
            (tr("Demand charge, a kW a year"), f"{basis.demand_charge:,.10g}"),
            (tr("Growth of the tariff, a year"), f"{basis.price_growth * 100:g}%"),
            (tr("Energy price, a kWh"), f"{basis.energy_price:,.10g}"),
            (tr("Discount rate"), f"{basis.discount_rate * 100:g}%"),
            (tr("Years of operation"), str(basis.years)),
            (tr("Price of a station"), number(basis.station_price)),
            (tr("Further price of a station, a kW"), number(basis.power_price)),
            (tr("Price of a break-pressure tank"), number(basis.tank_price)),
        ]
    )
    count = len(basis.catalogue)
    if results.catalogue_name is None:
        origin = tr(
            "Pipes were chosen from the {count} of Qanat's built-in catalogue. Its prices are illustrative, "
            "and come from no supplier: give a catalogue of local prices before a budget is set.",
            count=count,
        )
    else:
        origin = tr(
            "Pipes were chosen from the {count} in '{name}'.", count=count, name=results.catalogue_name
        )
    columns = [
        Column(tr("Pipe"), is_text=True),
        Column(tr("Internal diameter"), "mm"),
        Column(tr("Roughness"), "C" if is_hazen_williams else "mm"),
        Column(tr("Rating"), "m"),
    ]
    used = sorted(
        {stretch.pipe for stretch in design.stretches}, key=lambda p: (p.diameter, p.rating, p.name)
    )
    rows = [
        (
            pipe.name,
            f"{pipe.diameter * 1000:g}",
            f"{pipe.roughness:g}",
            number(pipe.rating),
        )
        for pipe in used
    ]
    parts = [given, subheading(tr("Pipes used")), paragraph(origin), table(columns, rows)]
    return Section(tr("Design basis"), [*parts, *_prices(basis)])


def _prices(basis: DesignBasis) -> list[Html]:
    """A stored design has a row for every item, so the user's own are those that differ from the usual."""
    known, usual, rates = items(), _by_item(usual_rates()), _by_item(with_usual(basis.prices))
    unused = TOWN_ITEMS if basis.is_full else set(known) - {GROUND_FACTOR, CROSSING_FACTOR}
    own = {item for item, rows in rates.items() if rows != usual.get(item)}
    shown = [item for item in {**known, **rates} if item not in unused and (basis.is_full or item in own)]
    currency = tr("Built-in prices stand for US dollars of 2025. Naming a currency converts nothing.")
    if not shown:
        return [paragraph(currency)]
    rows = [
        (
            element("code", item),
            known[item].meaning if item in known else tr("Multiplies this criterion's prices"),
            "; ".join(map(_rate, rates[item])),
            tr("given") if item in own else tr("built-in"),
        )
        for item in shown
    ]
    columns = [Column(title, is_text=True) for title in (tr("Item"), tr("Meaning"), tr("Rate"), tr("Origin"))]
    marked = [index for index, item in enumerate(shown) if item in own]
    return [
        subheading(tr("Other prices and rules of thumb")),
        paragraph(currency),
        table(columns, rows, marked),
    ]


def _by_item(rates: Iterable[Rate]) -> dict[str, list[Rate]]:
    found: dict[str, list[Rate]] = {}
    for row in sorted(rates, key=lambda row: row.diameter or 0):
        found.setdefault(row.item, []).append(row)
    return found


def _rate(row: Rate) -> str:
    rate = f"{row.rate:,.10g}"
    return tr("{rate} at {size:g} mm", rate=rate, size=1000 * row.diameter) if row.diameter else rate
