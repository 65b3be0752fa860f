"""Hydrants: from points or a table of nodes, and as a layer of the flow that each can give."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...engine.epanet.drawing import Drawing
from ...engine.epanet.model import Model
from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.sizing.hydrant_places import Streets, reserve_classes
from ..tables import Quantity, Row
from ..tables.keys import Shaped
from ..tables.units import FLOW
from ..tables.vocabulary import DEMAND_NAMES, FLOW_NAMES, NAME, NODE
from ..vectors.coordinates import PROJECTED
from ..vectors.records import Records, column_records
from ..vectors.symbols import label_with, marker, rule_renderer

if TYPE_CHECKING:
    from ...engine.sizing.hydrants import HydrantFlow

_FIRE_FLOW = Quantity(
    "fire_flow_ls",
    "",
    FLOW,
    "L/s",
    f"fire flow, fire demand, required flow, needed fire flow, دبی آتش نشانی, {FLOW_NAMES}",
)
POINT_COLUMNS = (replace(NAME, names=f"{NAME.names}, hydrant, hydrant id, شیر آتش نشانی"), NODE, _FIRE_FLOW)
# A layer of nodes has their ordinary demands, but a list of hydrants has no reason to.
TABLE_COLUMNS = (
    *POINT_COLUMNS[:2],
    *PROJECTED,
    replace(_FIRE_FLOW, symbols=f"{_FIRE_FLOW.symbols}, {DEMAND_NAMES}"),
)
_FAR = 100.0  # m


@dataclass(frozen=True)
class Hydrant:
    """It draws `flow` (m³/s) at the junction `node`, and stands at `place` if that is known."""

    name: str
    node: str
    flow: float
    place: np.ndarray | None


def read_hydrants(
    shaped: Shaped,
    usual_flow: float,
    model: Model,
    drawing: Drawing,
    crs: QgsCoordinateReferenceSystem | None,
    ids: Mapping[str, str],
    progress: Progress,
) -> list[Hydrant]:
    """A point that names no node draws at the nearer junction of the nearest pipe.

    `ids` are those of drawn nodes, by their names.
    """
    if not shaped:
        raise InputError(tr("HYDRANTS lists no hydrants. Add some, or leave it empty."))
    streets = Streets(model, drawing, crs is not None and crs.isGeographic())
    hydrants, far, names = [], [], model.node_names
    for row, points in shaped:
        node, label = row.value("node"), row.text("name") or row.text("id")
        place = None if drawing.is_schematic or np.isnan(points).any() else points[0]
        if not node and place is not None:
            if (found := streets.junction_for(place)) is None:
                raise InputError(
                    tr("{where} lies far from every pipe. Check its place and the CRS.", where=row.where)
                )
            node = names[found[0]]
            far += [label or str(row.place)] * (found[1] > _FAR)
        elif not (node := ids.get(node or label, node or label)):
            raise InputError(tr("{where} has no '{column}'. Fill it in.", where=row.where, column="node"))
        hydrants.append(Hydrant(label or node, node, _flow(row) or usual_flow, place))
    progress.info(
        tr(
            "Hydrants: {count:,}. Those without a fire flow of their own draw {flow:g} L/s: {usual:,}.",
            count=len(shaped),
            flow=1000 * usual_flow,
            usual=sum(not _flow(row) for row, _ in shaped),
        )
    )
    if far:
        progress.warn(
            tr(
                "The hydrants {names} are over {distance:g} m from the junction at which they draw, and the "
                "loss on the way is not counted. Add a junction at each.",
                names=listed(far),
                distance=_FAR,
            )
        )
    return hydrants


def _flow(row: Row) -> float:
    """0 if there is none, as many formats store an empty number."""
    if (flow := row.optional_number("fire_flow_ls") or 0.0) < 0:
        raise InputError(
            tr(
                "{where}: '{column}' is {value:g}. Enter a number above 0.",
                where=row.where,
                column="fire_flow_ls",
                value=flow,
            )
        )
    return flow / 1000


def fire_flows(hydrants: Sequence[Hydrant]) -> dict[str, float]:
    """By junction, the greatest flow of its hydrants."""
    flows: dict[str, float] = {}
    for each in hydrants:
        flows[each.node] = max(each.flow, flows.get(each.node, 0.0))
    return flows


def hydrant_records(
    hydrants: Sequence[Hydrant],
    flows: Mapping[str, HydrantFlow],
    model: Model,
    drawing: Drawing,
    crs: QgsCoordinateReferenceSystem | None,
) -> Records:
    places, found = dict(zip(model.node_names, drawing.points)), [flows[each.node] for each in hydrants]
    columns = {
        "name": (str, [each.name for each in hydrants]),
        "node": (str, [each.node for each in hydrants]),
        "fire_flow_ls": (float, [round(1000 * each.required, 6) for each in found]),
        "available_ls": (float, [round(1000 * each.available, 6) for each in found]),
        "limited_by": (str, [each.limited_by for each in found]),
        "static_pressure_m": (float, [each.static_pressure for each in found]),
        "residual_pressure_m": (float, [each.residual_pressure for each in found]),
        "max_velocity_ms": (float, [each.velocity for each in found]),
    }
    points = [places[each.node] if each.place is None else each.place for each in hydrants]
    return column_records(tr("Hydrants"), "point", crs, points, columns)


def style_hydrants(layer: QgsVectorLayer) -> None:
    """Colour shows the reserve over the fire flow, and the label the flow that is available."""
    ratio, rules = 'coalesce("available_ls" / "fire_flow_ls", 99)', []
    for label, low, high, colour in reserve_classes():
        condition = f"{ratio} >= {low}" + f" AND {ratio} < {high}" * math.isfinite(high)
        rules.append((label, condition, marker("pentagon", 3.6, colour)))
    layer.setRenderer(rule_renderer(rules))
    label_with(layer, "floor(\"available_ls\") || ' L/s'", f"10 / {ratio}")
