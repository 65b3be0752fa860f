"""How EPANET's heads compare with the design's."""

from __future__ import annotations

from ...engine.epanet.check import HEAD_TOLERANCE
from ...engine.epanet.day import starting_hour
from ...engine.epanet.network import OUTLETS, NodeKind
from ...engine.messages import tr
from ..frame import Section
from ..markup import Column, Html, callout, note, number, paragraph, table
from .results import MainResults

_LISTED = (NodeKind.DELIVERY, *OUTLETS.values())


def epanet_section(results: MainResults) -> Section:
    check = results.check
    nodes = check.network.nodes
    what = tr(
        "The recommended design was written as an EPANET file and run. Its {count} nodes include the crests "
        "and low points that govern the pressure in each stretch of pipe.",
        count=len(nodes),
    )
    findings = [
        tr(
            "The largest difference in head is {difference:.3f} m; {limit:g} m is allowed.",
            difference=check.largest_difference,
            limit=HEAD_TOLERANCE,
        ),
        tr(
            "The least pressure that EPANET finds is {pressure} m; the design calls for {limit:g} m.",
            pressure=number(min(head - node.elevation for node, head in zip(nodes[1:], check.heads[1:])), 1),
            limit=results.study.basis.min_pressure,
        ),
        *check.warnings,
    ]
    verdict = tr("EPANET agrees with the design") if check.agrees else tr("EPANET disagrees with the design")
    columns = [
        Column(tr("Node"), is_text=True),
        Column(tr("Design head"), "m"),
        Column(tr("EPANET head"), "m"),
        Column(tr("Difference"), "m"),
    ]
    worst = check.worst_node
    rows = [
        (node.name, number(node.head, 2), number(head, 2), number(head - node.head, 3))
        for node, head in zip(nodes, check.heads)
        if node.kind in _LISTED or node is worst
    ]
    parts = [
        paragraph(what),
        callout(
            verdict,
            findings,
            good=check.agrees and not check.warnings and all(day.refills for day in check.tanks),
        ),
        table(columns, rows),
        note(tr("Listed are the deliveries, the outlets of stations and tanks, and the worst node.")),
    ]
    return Section(tr("EPANET check"), [*parts, *(_day(results) if check.tanks else ())])


def _day(results: MainResults) -> list[Html]:
    text = tr(
        "The heads are those at {hour}:00, when the pumping hours begin. EPANET then ran a peak day, and "
        "found each delivery's tank this full.",
        hour=starting_hour(results.study.basis),
    )
    columns = [
        *(Column(tr("Place"), is_text=True), Column(tr("Storage"), "m³")),
        *(
            Column(title, "%")
            for title in (tr("At the start"), tr("Lowest"), tr("Highest"), tr("After a day"))
        ),
        Column("", is_text=True),
    ]
    rows = [
        [
            *(day.tank.terminal.name, number(day.tank.terminal.storage)),
            *(number(100 * share) for share in (day.start, day.least, day.most, day.end)),
            tr("refills") if day.refills else tr("fails"),
        ]
        for day in results.check.tanks
    ]
    return [paragraph(text), table(columns, rows)]
