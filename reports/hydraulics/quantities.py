"""The bill of quantities, and the stretches that need a transient study."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.hydraulics.details.quantities import Item, bill_of
from ...engine.hydraulics.details.surge_screen import VAPOUR_PRESSURE, surge_of
from ...engine.messages import tr
from ..frame import Section
from ..markup import NOTHING, Column, Html, note, number, paragraph, table
from .results import MainResults

_FINE_ITEMS = ("pumps", "tank", "thrust block")  # whose quantities are small


def bill_table(bill: Sequence[Item], cost: float, currency: str) -> Html:
    columns = [
        *(Column(tr("Item"), is_text=True), Column(tr("Quantity")), Column(tr("Unit"), is_text=True)),
        *(Column(tr("Rate"), currency), Column(tr("Amount"), currency)),
    ]
    rows = [
        [
            *(
                item.description,
                number(item.quantity, int(item.kind in _FINE_ITEMS and item.unit != tr("each"))),
                item.unit,
            ),
            tr("not priced") if item.rate is None else number(item.rate, 2),
            NOTHING if item.amount is None else number(item.amount),
        ]
        for item in bill
    ]
    total = [tr("Capital cost"), "", "", "", number(cost)]
    return table(columns, [*rows, total], [len(rows)])


def quantities_section(results: MainResults) -> Section:
    basis = results.study.basis
    bill = bill_table(bill_of(results.design, basis), results.design.figures.capital_cost, basis.currency)
    rule = tr(
        "An air valve stands at each high point, and a washout at each low point, that the ground leaves by "
        "more than {relief:g} m on both sides. Long even slopes may need more air valves.",
        relief=basis.fitting_relief,
    )
    if results.design.is_full:
        rule = tr(
            "Air valves stand at high points and at most {air:g} m apart, washouts at low points, and line "
            "valves at most {line:g} m apart. Bends of {bend:g}° or more have thrust blocks, unless the pipe "
            "is welded. Existing pipe is not billed. Upkeep and renewals are in the life-cycle cost only.",
            air=basis.rate("air valve spacing"),
            line=basis.rate("line valve spacing"),
            bend=basis.rate("least bend"),
        )
    return Section(tr("Bill of quantities"), [bill, note(rule)])


def screen_section(results: MainResults) -> Section:
    design, speed = results.design, results.study.basis.wave_speed
    surges = [surge_of(design, stretch, speed) for stretch in design.stretches]
    flagged = sum(
        stretch.end - stretch.start for stretch, surge in zip(design.stretches, surges) if surge.flag
    )
    method = tr(
        "If the flow stopped at once, a wave at {speed:g} m/s would raise and lower the pressure by "
        "Joukowsky's head. A stretch is flagged where that passes its rating, or falls below vapour pressure "
        "({vapour:g} m).",
        speed=speed,
        vapour=VAPOUR_PRESSURE,
    )
    if not flagged:
        return Section(tr("Surge screen"), [paragraph(method, tr("No stretch is flagged."))])
    verdict = tr(
        "{flagged} of {length} km need a transient study. The screen counts no protection, and is no such "
        "study.",
        flagged=number(flagged / 1000, 1),
        length=number(design.alignment.length / 1000, 1),
    )
    columns = [
        *(Column(tr("Leg to"), is_text=True), Column(tr("Largest wave"), "m")),
        *(
            Column(tr("Stretches passing the rating"), "km"),
            Column(tr("By up to"), "m"),
            Column(tr("Stretches reaching vapour pressure"), "km"),
        ),
    ]
    rows = []
    for index, leg in enumerate(design.alignment.legs):
        own = [(s.end - s.start, surge) for s, surge in zip(design.stretches, surges) if s.leg == index]
        excess = max(surge.highest - surge.rating for _, surge in own)
        rows.append(
            [
                *(leg.end, number(max(surge.head for _, surge in own))),
                number(sum(length for length, surge in own if surge.bursts) / 1000, 1),
                number(excess) if excess > 0 else NOTHING,
                number(sum(length for length, surge in own if surge.cavitates) / 1000, 1),
            ]
        )
    return Section(tr("Surge screen"), [paragraph(method, verdict), table(columns, rows)])
