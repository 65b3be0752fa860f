"""A designed main as layers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.network import Network, Node, NodeKind, Pipe, side_by_side
from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.design import Design, WorksKind
from ...engine.hydraulics.details.fittings import fittings_of
from ...engine.hydraulics.details.pressures import pressures_of
from ...engine.hydraulics.details.quantities import Item, bill_of
from ...engine.hydraulics.details.surge_screen import surge_of
from ...engine.hydraulics.headloss import velocity
from ...engine.messages import tr
from ...engine.routing.lines import corners
from ...engine.surge.records import ValveKind
from ...engine.surge.schedule import closing_times, leg_envelopes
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
    "status": str,
    "material": str,
    "test_pressure_m": float,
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
    "duty": int,
    "standby": int,
    "raised_m": float,
    "storage_m3": float,
    "ground_m": float,
    "closing_s": float,
}
_DETAILS = {
    **dict.fromkeys((NodeKind.CREST, NodeKind.LOW_POINT, NodeKind.INLET, NodeKind.SUMP), NodeKind.JUNCTION),
    NodeKind.BOOSTER: NodeKind.STATION,
}
_FITTING_FIELDS = {
    "name": str,
    "kind": str,
    "leg": int,
    "chainage_m": float,
    "elevation_m": float,
    "invert_m": float,
    "size_mm": float,
    "cost": float,
    "angle_deg": float,
    "volume_m3": float,
    "closing_s": float,
}
_SURGE_FIELDS = ("surge_max_m", "surge_min_m", "bare_max_m", "bare_min_m")
_PROFILE_FIELDS = {
    "leg": int,
    **dict.fromkeys(("chainage_m", "ground_m", "invert_m", "head_m"), float),
    "laying": str,
    **dict.fromkeys(("surge_limit_m", *_SURGE_FIELDS), float),
}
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
        material = pipe.stretch.pipe.material
        values = (
            *_pipe_values(pipe, network),
            surge.head,
            surge.flag or None,
            "existing" if pipe.stretch.is_existing else "new",
            None if material is None else material.value,
            None if pipe.stretch.is_existing else pressures_of(network.design, pipe.stretch).test,
        )
        rows.append((corners(pipe.points), values))
    return Records(tr("Pipes"), "line", crs, _PIPE_FIELDS, rows)


def node_records(network: Network, crs: QgsCoordinateReferenceSystem) -> Records:
    """A point for each node of the main, whose id in the EPANET file is in `node`."""
    deliveries, inlets = (
        closing_times(network.design, kind) for kind in (ValveKind.DELIVERY, ValveKind.TANK_INLET)
    )
    rows = []
    for node in network.nodes:
        times = inlets if node.works else deliveries if node.kind is NodeKind.DELIVERY else {}
        rows.append(((node.x, node.y), (*_node_values(node), times.get(node.name))))
    return Records(tr("Nodes"), "point", crs, _NODE_FIELDS, rows)


def fitting_records(design: Design, basis: DesignBasis, crs: QgsCoordinateReferenceSystem) -> Records:
    rows, times = [], closing_times(design, ValveKind.LINE_VALVE)
    for fitting in fittings_of(design, basis.fitting_relief):
        leg, at = design.alignment.legs[fitting.leg], fitting.sample
        values = fitting.name, fitting.kind.value, fitting.leg + 1, leg.chainage[at], leg.ground[at]
        sizes = fitting.size, fitting.cost, fitting.angle, fitting.volume, times.get(fitting.name)
        rows.append((leg.points[at], (*values, design.lays[fitting.leg].invert[at], *sizes)))
    return Records(tr("Fittings"), "point", crs, _FITTING_FIELDS, rows)


def profile_records(design: Design, crs: QgsCoordinateReferenceSystem) -> Records:
    """A point for each sample. Of two pipes side by side, the weaker sets the limit of surge."""
    limits = np.array([min(own.pipe.surge_limit for own in side_by_side(each)) for each in design.stretches])
    rows = []
    for number, (leg, lay) in enumerate(zip(design.alignment.legs, design.lays), start=1):
        levels = leg.chainage, leg.ground, lay.invert, lay.head, lay.laying, lay.invert + limits[lay.stretch]
        unknown = np.full((len(_SURGE_FIELDS), len(leg.chainage)), np.nan)
        surges = leg_envelopes(design.surge, number - 1) if design.surge else unknown
        columns = (column.tolist() for column in (*levels, *surges))
        rows += [(point, (number, *values)) for point, *values in zip(leg.points, *columns)]
    return Records(tr("Profile"), "point", crs, _PROFILE_FIELDS, rows)


def quantity_records(design: Design, basis: DesignBasis) -> Records:
    return bill_records(bill_of(design, basis), basis.currency)


def bill_records(bill: Sequence[Item], currency: str) -> Records:
    rows = [
        (
            None,
            (item.kind, item.description, item.unit, item.quantity, item.rate, item.amount, currency or None),
        )
        for item in bill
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
    works, pumps = node.works, node.works is not None and node.works.is_station
    duty = (works.pump_head, works.power_kw, works.duty, works.standby) if works and pumps else (None,) * 4
    raised = works.raised if works and works.kind is WorksKind.TANK else None
    state = node.elevation, node.head, round(node.pressure, 6), round(node.demand * 1000, 9)
    kind = (_DETAILS[node.kind].value, node.kind.value) if node.kind in _DETAILS else (node.kind.value, None)
    return node.name, node.id, *kind, *state, *duty, raised, node.storage or None, node.ground
