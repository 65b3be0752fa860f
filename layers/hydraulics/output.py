"""A designed main as layers."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.network import Network, Node, NodeKind, Pipe
from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.details.fittings import fittings_of
from ...engine.hydraulics.details.quantities import bill_of
from ...engine.hydraulics.details.surge_screen import surge_of
from ...engine.hydraulics.headloss import velocity
from ...engine.messages import tr
from ...engine.routing.lines import corners
from ..vectors.records import Records

_PIPE_FIELDS = {
    "name": str,
    "route": int,
    "leg": int,
    "from_name": str,
    "to_name": str,
    "from_node": str,
    "to_node": str,
    "diameter_mm": float,
    "class": str,
    "rating_m": float,
    "length_m": float,
    "flow_ls": float,
    "velocity_ms": float,
    "headloss_m": float,
    "cost": float,
    "surge_m": float,
    "surge": str,
}
_NODE_FIELDS = {
    "name": str,
    "node": str,
    "kind": str,
    "detail": str,
    "elevation_m": float,
    "head_m": float,
    "pressure_m": float,
    "demand_ls": float,
    "pump_head_m": float,
    "power_kw": float,
}
_DETAILS = (NodeKind.CREST, NodeKind.LOW_POINT, NodeKind.INLET, NodeKind.SUMP)
_FITTING_FIELDS = {"name": str, "kind": str, "leg": int, "chainage_m": float, "elevation_m": float}
_QUANTITY_FIELDS = {
    "item": str,
    "description": str,
    "unit": str,
    "quantity": float,
    "rate": float,
    "amount": float,
    "currency": str,
}


def pipe_records(network: Network, wave_speed: float, crs: QgsCoordinateReferenceSystem) -> Records:
    """A line for each pipe of the EPANET file, whose id is its `name`."""
    rows = []
    for pipe in network.pipes:
        surge = surge_of(network.design, pipe.stretch, wave_speed)
        rows.append((corners(pipe.points), (*_pipe_values(pipe, network), surge.head, surge.flag or None)))
    return Records(tr("Pipes"), "line", crs, _PIPE_FIELDS, rows)


def node_records(network: Network, crs: QgsCoordinateReferenceSystem) -> Records:
    """A point for each node of the EPANET file, whose id is in `node`."""
    rows = [((node.x, node.y), _node_values(node)) for node in network.nodes]
    return Records(tr("Nodes"), "point", crs, _NODE_FIELDS, rows)


def fitting_records(design: Design, basis: DesignBasis, crs: QgsCoordinateReferenceSystem) -> Records:
    rows = []
    for fitting in fittings_of(design, basis.fitting_relief):
        leg, at = design.alignment.legs[fitting.leg], fitting.sample
        values = fitting.name, fitting.kind.value, fitting.leg + 1, leg.chainage[at], leg.ground[at]
        rows.append((leg.points[at], values))
    return Records(tr("Air valves and washouts"), "point", crs, _FITTING_FIELDS, rows)


def quantity_records(design: Design, basis: DesignBasis) -> Records:
    rows = [
        (
            None,
            (
                item.kind,
                item.description,
                item.unit,
                item.quantity,
                item.rate,
                item.amount,
                basis.currency or None,
            ),
        )
        for item in bill_of(design, basis)
    ]
    return Records(tr("Bill of quantities"), "none", None, _QUANTITY_FIELDS, rows)


def _pipe_values(pipe: Pipe, network: Network) -> tuple[object, ...]:
    stretch, alignment = pipe.stretch, network.design.alignment
    leg, kind = alignment.legs[stretch.leg], stretch.pipe
    return (
        pipe.id,
        alignment.route,
        stretch.leg + 1,
        leg.start,
        leg.end,
        pipe.start.id,
        pipe.end.id,
        round(kind.diameter * 1000, 6),
        kind.name,
        kind.rating,
        pipe.length,
        round(stretch.flow * 1000, 9),
        velocity(stretch.flow, kind.diameter),
        pipe.start.head - pipe.end.head,
        stretch.cost * pipe.length / stretch.length,
    )


def _node_values(node: Node) -> tuple[object, ...]:
    works = node.works
    duty = (works.pump_head, works.power_kw) if works is not None and works.is_station else (None, None)
    state = node.elevation, node.head, round(node.pressure, 6), round(node.demand * 1000, 9)
    kind = (NodeKind.JUNCTION.value, node.kind.value) if node.kind in _DETAILS else (node.kind.value, None)
    return node.name, node.id, *kind, *state, *duty
