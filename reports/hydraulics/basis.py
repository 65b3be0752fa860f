"""The limits and prices that the design was given."""

from __future__ import annotations

from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ..frame import Section
from ..markup import Column, facts, number, paragraph, subheading, table
from .results import MainResults


def basis_section(results: MainResults) -> Section:
    basis, design = results.study.basis, results.design
    is_hazen_williams = basis.law is HeadLossLaw.HAZEN_WILLIAMS
    source_pressure = design.source_head - design.alignment.legs[0].ground[0]
    given = facts(
        [
            (tr("Head-loss law"), tr("Hazen-Williams") if is_hazen_williams else tr("Darcy-Weisbach")),
            (tr("Least pressure"), f"{basis.min_pressure:g} m"),
            (
                tr("Pressure at the delivery points (m)"),
                f"{max(basis.min_pressure, basis.delivery_pressure):g}",
            ),
            (tr("Pressure at the source"), f"{source_pressure:.6g} m"),
            (tr("Velocity"), f"{basis.min_velocity:g}–{basis.max_velocity:g} m/s"),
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
    return Section(tr("Design basis"), parts)
