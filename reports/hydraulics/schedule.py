"""The pipes, stations, tanks and deliveries of the recommended design."""

from __future__ import annotations

import itertools

from ...engine.epanet.network import NodeKind, works_names
from ...engine.hydraulics.design import Design, Stretch, grade_line
from ...engine.hydraulics.headloss import velocity
from ...engine.messages import tr
from ..frame import Section
from ..markup import NOTHING, Column, Html, note, number, subheading, table
from .results import MainResults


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
    if design.works:
        parts += [subheading(tr("Pump stations (PS) and break-pressure tanks (BPT)")), _works(design)]
    return Section(tr("Pipe schedule"), [*parts, subheading(tr("Deliveries")), _deliveries(results)])


def _leg_name(design: Design, index: int) -> str:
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
        Column(tr("Cost")),
    ]
    rows = [
        ["" if position else _leg_name(design, leg), *_stretch(design, stretch)]
        for leg, stretches in itertools.groupby(design.stretches, key=lambda stretch: stretch.leg)
        for position, stretch in enumerate(stretches)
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
        "",
        "",
        number(figures.pipe_cost),
    ]
    return table(columns, [*rows, total], [len(rows)])


def _stretch(design: Design, stretch: Stretch) -> list[str]:
    leg, pipe, length = design.alignment.legs[stretch.leg], stretch.pipe, stretch.end - stretch.start
    samples, heads = grade_line(stretch, leg)
    ground = leg.ground[samples]
    most = max((heads - ground).max(), stretch.shutoff_head - ground.min())
    return [
        number(stretch.start / 1000, 2),
        number(length),
        pipe.name,
        number(stretch.flow * 1000, 1),
        number(float(velocity(stretch.flow, pipe.diameter)), 2),
        number(stretch.inlet_head - stretch.outlet_head, 1),
        f"{number((heads - ground).min())}–{number(most)}",
        number(pipe.rating),
        number(stretch.cost),
    ]


def _works(design: Design) -> Html:
    columns = [
        Column(tr("Name"), is_text=True),
        Column(tr("Leg"), is_text=True),
        Column(tr("At"), "km"),
        Column(tr("Flow"), "L/s"),
        Column(tr("Arriving head"), "m"),
        Column(tr("Water level"), "m"),
        Column(tr("Pump head"), "m"),
        Column(tr("Power"), "kW"),
        Column(tr("Cost")),
    ]
    names = works_names(design)
    rows = [
        [
            names[works],
            _leg_name(design, works.leg),
            number(works.chainage / 1000, 2),
            number(works.flow * 1000, 1),
            number(works.inlet_head, 1),
            number(works.level, 1),
            number(works.pump_head, 1) if works.is_station else NOTHING,
            number(works.power_kw, 1) if works.is_station else NOTHING,
            number(works.price),
        ]
        for works in design.works
    ]
    power = sum(works.power_kw for works in design.works)
    total = [tr("Total"), *[""] * 6, number(power, 1), number(design.figures.works_cost)]
    return table(columns, [*rows, total], [len(rows)])


def _deliveries(results: MainResults) -> Html:
    columns = [
        Column(tr("Place"), is_text=True),
        Column(tr("Design flow"), "L/s"),
        Column(tr("Ground"), "m"),
        Column(tr("Head"), "m"),
        Column(tr("Pressure"), "m"),
    ]
    rows = [
        [
            node.name,
            *(number(value, 1) for value in (node.demand * 1000, node.elevation, node.head, node.pressure)),
        ]
        for node in results.check.network.nodes
        if node.kind is NodeKind.DELIVERY
    ]
    return table(columns, rows)
