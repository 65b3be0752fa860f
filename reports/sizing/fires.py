"""The report's section on fire flows."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.drawing import Drawing
from ...engine.epanet.model import Model
from ...engine.messages import tr
from ...engine.sizing.brief import Brief
from ...engine.sizing.hydrant_places import reserve_classes
from ..figures import INK, SOFT, embedded, legend_below
from ..frame import Section
from ..markup import Column, Html, note, number, paragraph, table
from ..network_map import draw_lines, plan_axes

if TYPE_CHECKING:
    from ...engine.sizing.hydrants import HydrantFlow

_LISTED = 8


def fire_section(brief: Brief, flows: Mapping[str, HydrantFlow], sized: Model, drawing: Drawing) -> Section:
    claim = tr(
        "EPANET drew the fire flow at each of {count:,} junctions in turn, during the loading '{loading}'. "
        "In every design the pressure stays at {pressure:g} m or more, except where less is always allowed.",
        count=len(flows),
        loading=brief.fire_loading or tr("as in the file"),
        pressure=brief.fire_pressure,
    )
    columns = [
        Column(tr("Node"), is_text=True),
        Column(tr("Fire flow"), "L/s"),
        Column(tr("Available"), "L/s"),
        Column(tr("Limited by")),
        Column(tr("Static pressure"), "m"),
        Column(tr("Residual pressure"), "m"),
        Column(tr("Greatest velocity"), "m/s"),
    ]
    rows = [
        [
            name,
            *(number(1000 * flow, 1) for flow in (each.required, each.available)),
            each.limited_by,
            *(number(pressure, 1) for pressure in (each.static_pressure, each.residual_pressure)),
            number(each.velocity, 2),
        ]
        for name, each in sorted(flows.items(), key=lambda item: item[1].available / item[1].required)[
            :_LISTED
        ]
    ]
    meaning = tr(
        "The hydrants with the least reserve. At the available flow, the pressure falls to its limit at the "
        "node that limits it. Losses in the hydrant itself, and the water stored for a fire, are not counted."
    )
    return Section(
        tr("Fire flow"), [paragraph(claim), _map(flows, sized, drawing), table(columns, rows), note(meaning)]
    )


def _map(flows: Mapping[str, HydrantFlow], sized: Model, drawing: Drawing) -> Html:
    axes, places = plan_axes(drawing.points), dict(zip(sized.node_names, drawing.points))
    draw_lines(axes, drawing.lines, color=SOFT, linewidth=0.6)
    points = np.array([places[name] for name in flows])
    ratios = np.array([each.available / each.required for each in flows.values()])
    size = float(np.clip(90 / len(flows) ** 0.5, 4, 9))
    for rank, (label, low, high, colour) in enumerate(reserve_classes()):
        if (shown := (low <= ratios) & (ratios.clip(max=1e9) < high)).any():
            axes.plot(
                *points[shown].T, "p", mfc=colour, mec=INK, mew=0.4, ms=size, label=label, zorder=9 - rank
            )
    legend_below(axes, 2)
    return embedded(axes.figure, tr("The flow that each hydrant can give, against its fire flow."))
