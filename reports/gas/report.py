"""The report on a gas network."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.gas.corridors import ALL_PAIRS_UP_TO
from ...engine.gas.design import Design
from ...engine.gas.study import GasStudy
from ...engine.gas.tables import BUILT, FUEL, LAND, LINES, stages_of
from ...engine.messages import tr
from ..frame import Section, page
from ..markup import NOTHING, Column, amount, bullets, facts, key_figures, note, number, paragraph, table
from .charts import GasMap, map_section, profile_section

_MOST_LISTED = 12  # sizes


@dataclass(frozen=True)
class Rival:
    """A given network, priced as if it were new."""

    length: float
    stations: int
    units: int
    cost: float


def gas_report(study: GasStudy, drawn: GasMap, rival: Rival | None, warnings: Sequence[str]) -> str:
    design = study.design
    sections = [
        _summary(study),
        map_section(design, drawn),
        profile_section(design),
        _schedule(design),
        _costs(design),
        _analyses(study),
        _rival(design, rival),
        _method(study),
    ]
    return page(
        tr("A gas transmission network"),
        tr("Pipes, compressor stations and when to build them"),
        sections,
        warnings,
    )


def _summary(study: GasStudy) -> Section:
    design = study.design
    figures = {
        "length": number(design.new_km),
        "units": design.new_units,
        "bound": amount(np.floor(study.bound)),
        "gap": study.gap,
    }
    text = (
        tr(
            "New pipe: {length} km. New compressor units: {units}. No network whose gas costs as little can "
            "be built for less than {bound}, which is {gap:.1%} under this one.",
            **figures,
        )
        if np.ptp(design.case.costs[design.case.capacities > 0])
        else tr(
            "New pipe: {length} km. New compressor units: {units}. No network can be built for less than "
            "{bound}, so a better design could save at most {gap:.1%}.",
            **figures,
        )
    )
    tiles = [
        (tr("Build cost"), amount(design.build_cost)),
        (tr("With gas and transport"), amount(design.costs.sum())),
        (tr("Compressor stations"), str(len(design.stations))),
        (
            tr("Peak demand"),
            tr("{flow} Mm³ a day", flow=number(design.case.demands[design.case.peak].sum(), 1)),
        ),
    ]
    return Section(
        tr("Recommendation"),
        [
            paragraph(text),
            key_figures(tiles),
            *([paragraph(_fuel(design))] if design.case.fuel_rate and design.stations else []),
            note(tr("The build cost is pipes, land and stations, with their operation.")),
        ],
    )


def _fuel(design: Design) -> str:
    case = design.case
    flow = case.fuel(design.power(case.peak))
    return tr(
        "At the peak the stations burn {flow} Mm³ a day, {share:.1%} of the demand. Their fuel costs {cost} "
        "over the {days} days studied; a longer study would favour wider pipes. The bound leaves fuel out, "
        "so pipe that is bought to save it widens the gap.",
        flow=number(flow, 2),
        share=flow / case.demands[case.peak].sum(),
        cost=amount(design.costs[FUEL]),
        days=number(len(case.demands) * case.period_days),
    )


def _schedule(design: Design) -> Section:
    case, stages, rows = design.case, stages_of(design.case), []
    for stage in np.unique(stages):
        first, last = np.flatnonzero(stages == stage)[[0, -1]]
        added = sum(
            each.units[first] - (each.units[first - 1] if first else each.existing)
            for each in design.stations
        )
        statuses = [each.status(first) for each in design.stations]
        rows.append(
            [
                *(f"{first + 1}" + f"–{last + 1}" * int(last > first), number(case.demands[first].sum(), 1)),
                *(number(sum(pipe.length for pipe in design.pipes if pipe.built == first + 1)), str(added)),
                *(str(statuses.count(status)) for status in ("active", "bypassed", "closed")),
                *(number(design.power(first)), number(np.fmin.reduce(design.pressures[first]), 1)),
            ]
        )
    columns = [
        *(
            Column(tr("Period")),
            Column(tr("Demand"), tr("Mm³ a day")),
            Column(tr("Pipe laid"), "km"),
            Column(tr("Units added")),
        ),
        *(
            Column(tr("Active")),
            Column(tr("Bypassed")),
            Column(tr("Closed")),
            Column(tr("Power"), "MW"),
            Column(tr("Least pressure"), "bar"),
        ),
    ]
    return Section(tr("Schedule"), [table(columns, rows)])


def _costs(design: Design) -> Section:
    names = [
        tr("Pipes"),
        tr("Land"),
        tr("Stations"),
        tr("Operation of stations"),
        tr("Operation of pipes"),
        tr("Regulators"),
        tr("Transport"),
        tr("Power"),
        tr("Gas"),
        tr("Fuel"),
    ]
    items = [[name, number(cost, 1)] for name, cost in zip(names, design.costs)]
    built = [
        *(row for row, cost in zip(items[:BUILT], design.costs) if cost),
        [tr("Build cost"), number(design.build_cost, 1)],
    ]
    rows = [
        *built,
        *(row for row, cost in zip(items[BUILT:], design.costs[BUILT:]) if cost),
        [tr("Total"), number(design.costs.sum(), 1)],
    ]
    return Section(
        tr("Cost by item"),
        [
            table(
                [Column(tr("Item"), is_text=True), Column(tr("Present worth"))],
                rows,
                [len(built) - 1, len(rows) - 1],
            )
        ],
    )


def _analyses(study: GasStudy) -> Section | None:
    names = {
        "pipe": tr("Pipes"),
        "unit": tr("Stations"),
        "unit_running": tr("Operation of stations"),
        "km_running": tr("Operation of pipes"),
        "transport": tr("Transport"),
        "power": tr("Power"),
        "gas": tr("Gas"),
    }
    columns = [
        Column(tr("Change"), is_text=True),
        Column(tr("Pipe laid"), "km"),
        Column(tr("Units added")),
        Column(tr("Build cost")),
        Column(tr("Total")),
        Column(tr("Difference"), "%"),
    ]
    rows = []
    for each in study.variants:
        title, found = (
            tr("Only {size}", size=each.what)
            if each.factor is None
            else f"{names[each.what]} {each.factor - 1:+.0%}",
            each.design,
        )
        if found is None:
            rows.append([title, *[NOTHING] * 4, tr("none found")])
        else:
            change = 100 * (found.costs.sum() / (study.design.costs.sum() or 1) - 1)
            rows.append(
                [
                    title,
                    number(found.new_km),
                    str(found.new_units),
                    number(found.build_cost),
                    number(found.costs.sum()),
                    number(change, 2),
                ]
            )
    brief = tr(
        "Each was searched again from the design, more briefly, so it may be further from its own best."
    )
    return Section(tr("Other prices and sizes"), [table(columns, rows), note(brief)]) if rows else None


def _rival(design: Design, rival: Rival | None) -> Section | None:
    if rival is None:
        return None
    columns = [
        Column("", is_text=True),
        Column(tr("Length"), "km"),
        Column(tr("Stations")),
        Column(tr("Units")),
        Column(tr("Build cost without land") if design.costs[LAND] else tr("Build cost")),
    ]
    is_extension = any(not pipe.built for pipe in design.pipes)
    rows = [
        [
            tr("This design's additions") if is_extension else tr("This design"),
            number(design.new_km),
            str(sum(not each.existing for each in design.stations)),
            str(design.new_units),
            number(design.build_cost - design.costs[LAND]),
        ],
        [
            tr("The given network"),
            number(rival.length),
            str(rival.stations),
            str(rival.units),
            number(rival.cost),
        ],
    ]
    return Section(
        tr("Against a given network"),
        [
            table(columns, rows),
            note(
                tr(
                    "It is priced as if it were new and all its units ran. Whether it meets these demands is "
                    "not checked."
                )
            ),
        ],
    )


def _method(study: GasStudy) -> Section:
    design = study.design
    case = design.case
    regulated = tr("Regulators lower the pressure at {nodes}.", nodes=", ".join(sorted({*design.regulators})))
    limits = [
        tr(
            "A separate solution of the exact equations keeps every limit in every period, and differs by at "
            "most {misfit:.4f} bar.",
            misfit=study.misfit,
        ),
        tr(
            "The design is the best found by annealing. Pipes meet only at nodes, with up to {lines} new "
            "lines between two.",
            lines=LINES,
        ),
        tr("With so many nodes, only near ones may be joined. The bound holds for those pairs.")
        if len(case.names) > ALL_PAIRS_UP_TO
        else "",
        regulated + ("" if case.prices.regulator else " " + tr("They are not priced."))
        if design.regulators
        else "",
        tr("Flow is steady and at one temperature. Stations have no spare units."),
        tr("The ground is level.") if case.elevations is None else tr("Pipes slope evenly between nodes."),
        tr("Fuel is bought but not carried, so real pressures are lower. DEMAND_MARGIN can leave room.")
        if case.fuel_rate
        else tr("Stations burn no gas."),
    ]
    used = {pipe.diameter for pipe in design.pipes if pipe.built}
    sizes = [size for size in case.sizes if len(case.sizes) <= _MOST_LISTED or size.diameter in used]
    prices = {
        tr("Price of a new station's site"): case.prices.site,
        tr("Price of a regulator"): case.prices.regulator,
        tr("Fuel for a MWh of compression (m³)"): case.fuel_rate,
        tr("Price of fuel (a million m³)"): case.fuel_rate and case.fuel_price,
    }
    given = [
        (tr("Pressure"), f"{case.min_pressure:g}–{case.max_pressure:g} bar"),
        (
            tr("Greatest velocity"),
            f"{case.max_velocity:g} m/s" if np.isfinite(case.max_velocity) else NOTHING,
        ),
        (tr("Price of a compressor unit"), f"{case.prices.unit:,.10g}"),
        (tr("Capacity of a unit (million m³ a day)"), f"{case.unit_capacity:g}"),
        (tr("Days in a period"), f"{case.period_days:.4g}"),
        (tr("Discount rate"), f"{100 * case.prices.discount_rate:g}%"),
        *((label, f"{price:,.10g}") for label, price in prices.items() if price),
        *((tr("A km of {size}", size=size.name), f"{size.price:,.10g}") for size in sizes),
    ]
    money = note(
        tr("Costs are in the currency of the pipe catalogue. The default prices are in billions of tomans.")
    )
    return Section(tr("Basis and limits"), [facts(given), money, bullets(filter(None, limits))])
