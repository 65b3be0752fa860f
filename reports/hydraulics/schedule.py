"""The pipes, works and deliveries of the recommended design."""

from __future__ import annotations

import itertools

from ...engine.epanet.network import NodeKind, side_by_side, works_names
from ...engine.hydraulics.design import Design, Stretch, Works, WorksKind
from ...engine.hydraulics.details.pressures import pressures_of
from ...engine.hydraulics.headloss import velocity
from ...engine.messages import tr
from ..frame import Section
from ..markup import NOTHING, Column, Html, note, number, subheading, table
from .results import MainResults

_NOTABLY_RAISED = 0.05  # m


def schedule_section(results: MainResults) -> Section:
    design = results.design
    parts = [
        subheading(tr("Pipes")),
        _pipes(design),
        note(
            tr(
                "Distances are measured along the ground from the start of each leg. The least pressure is "
                "that of flowing water; the greatest includes shut-off."
            )
        ),
    ]
    title = tr("Pump stations (PS) and break-pressure tanks (BPT)")
    if design.is_full:
        title = tr("Stations and boosters (PS), break-pressure tanks (BPT) and reducing valves (PRV)")
        parts.append(
            note(
                tr(
                    "Pressures are at the invert. The test pressure is that at the lowest point of the "
                    "section. The cost is that of the pipe alone: trench, tunnel and fittings are in the "
                    "bill."
                )
            )
        )
    if design.works:
        parts += [subheading(title), _works(design)]
    return Section(tr("Pipe schedule"), [*parts, subheading(tr("Deliveries")), _deliveries(results)])


def leg_name(design: Design, index: int) -> str:
    leg = design.alignment.legs[index]
    return tr("{start} to {end}", start=leg.start, end=leg.end)


def _pipes(design: Design) -> Html:
    columns = [
        Column(tr("Leg"), is_text=True),
        Column(tr("From"), "km"),
        Column(tr("Length"), "m"),
        Column(tr("Pipe"), is_text=True),
        Column(tr("Flow"), "L/s"),
        Column(tr("Velocity"), "m/s"),
        Column(tr("Loss"), "m"),
        Column(tr("Pressure"), "m"),
        Column(tr("Rating"), "m"),
        *([Column(tr("Test"), "m")] if design.is_full else []),
        Column(tr("Cost")),
    ]
    rows = [
        ["" if position else leg_name(design, leg), *_stretch(design, stretch)]
        for leg, stretches in itertools.groupby(design.stretches, key=lambda stretch: stretch.leg)
        for position, stretch in enumerate(own for each in stretches for own in side_by_side(each))
    ]
    length, figures = number(design.alignment.length), design.figures
    total = [
        tr("Total"),
        "",
        length,
        "",
        "",
        "",
        number(figures.headloss, 1),
        *[""] * (3 if design.is_full else 2),
        number(figures.pipe_cost),
    ]
    return table(columns, [*rows, total], [len(rows)])


def _stretch(design: Design, stretch: Stretch) -> list[str]:
    pipe, pressures = stretch.pipe, pressures_of(design, stretch)
    test = NOTHING if stretch.is_existing else number(pressures.test)
    return [
        number(stretch.start / 1000, 2),
        number(stretch.length),
        tr("{pipe}, existing", pipe=pipe.name) if stretch.is_existing else pipe.name,
        number(stretch.flow * 1000, 1),
        number(float(velocity(stretch.flow, pipe.diameter)), 2),
        number(stretch.inlet_head - stretch.outlet_head, 1),
        f"{number(pressures.least)}–{number(pressures.most)}",
        number(pipe.rating),
        *([test] if design.is_full else []),
        number(stretch.cost),
    ]


def _works(design: Design) -> Html:
    columns = [
        Column(tr("Name"), is_text=True),
        *([Column(tr("Kind"), is_text=True)] if design.is_full else []),
        Column(tr("Leg"), is_text=True),
        Column(tr("At"), "km"),
        Column(tr("Flow"), "L/s"),
        Column(tr("Arriving head"), "m"),
        Column(tr("Level or setting") if design.is_full else tr("Water level"), "m"),
        Column(tr("Pump head"), "m"),
        *([Column(tr("Duty + standby"))] if design.is_full else []),
        Column(tr("Power"), "kW"),
        Column(tr("Cost")),
    ]
    names = works_names(design)
    rows = [
        [
            names[works],
            *([_kind(works)] if design.is_full else []),
            leg_name(design, works.leg),
            number(works.chainage / 1000, 2),
            number(works.flow * 1000, 1),
            number(works.inlet_head, 1),
            number(works.level, 1),
            number(works.pump_head, 1) if works.is_station else NOTHING,
            *([f"{works.duty} + {works.standby}" if works.is_station else NOTHING] if design.is_full else []),
            number(works.power_kw, 1) if works.is_station else NOTHING,
            number(works.price),
        ]
        for works in design.works
    ]
    power = sum(works.power_kw for works in design.works)
    total = [tr("Total"), *[""] * (len(columns) - 3), number(power, 1), number(design.figures.works_cost)]
    return table(columns, [*rows, total], [len(rows)])


def _kind(works: Works) -> str:
    if works.raised >= _NOTABLY_RAISED:
        return tr("Tank, raised {height:.1f} m", height=works.raised)
    return {
        WorksKind.STATION: tr("Pump station"),
        WorksKind.BOOSTER: tr("In-line booster"),
        WorksKind.TANK: tr("Tank"),
        WorksKind.REDUCING_VALVE: tr("Reducing valve"),
    }[works.kind]


def _deliveries(results: MainResults) -> Html:
    is_full = results.design.is_full
    columns = [
        Column(tr("Place"), is_text=True),
        Column(tr("Design flow"), "L/s"),
        Column(tr("Ground"), "m"),
        Column(tr("Head"), "m"),
        Column(tr("Pressure at ground level") if is_full else tr("Pressure"), "m"),
        *([Column(tr("Storage"), "m³")] if is_full else []),
    ]
    rows = [
        [
            node.name,
            *(
                number(value, 1)
                for value in (node.demand * 1000, node.ground, node.head, node.head - node.ground)
            ),
            *([number(node.storage, int(node.storage < 10))] if is_full else []),
        ]
        for node in results.check.network.nodes
        if node.kind is NodeKind.DELIVERY
    ]
    return table(columns, rows)
