"""A designed main, and the designs that it was chosen from, as layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import pareto
from ...engine.epanet.network import Network, Node, NodeKind, Pipe
from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.details.fittings import fittings_of
from ...engine.hydraulics.details.quantities import bill_of
from ...engine.hydraulics.details.surge_screen import surge_of
from ...engine.hydraulics.headloss import velocity
from ...engine.hydraulics.option import Option
from ...engine.hydraulics.study import MainStudy
from ...engine.messages import tr
from ...engine.routing.lines import corners
from ..charts.pareto import Axis, ParetoChart, pareto_chart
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
_PARETO_FIELDS = {
    "design": int,
    "route": int,
    "pipe_cost": float,
    "capital_cost": float,
    "headloss_m": float,
    "energy_kwh_yr": float,
    "lifecycle_cost": float,
    "land_cost": float,
    "stations": int,
    "tanks": int,
    "on_front": bool,
    "recommended": bool,
    "role": str,
    "on_energy": bool,
}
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


def study_chart(
    study: MainStudy, crs: QgsCoordinateReferenceSystem, bounds: Sequence[float] | None = None
) -> ParetoChart:
    """A point for each design, beside `bounds` (left, bottom, right, top) or else beside the routes."""
    axes = Axis("pipe_cost", _priced(tr("Pipe cost"), study)), Axis("headloss_m", tr("Head loss (m)"))
    return pareto_chart(
        _PARETO_FIELDS, _rows(study, study.options), *axes, bounds or _extent(study), crs, series="route"
    )


def energy_chart(
    study: MainStudy, crs: QgsCoordinateReferenceSystem, bounds: Sequence[float] | None = None
) -> ParetoChart:
    """Each route's own front of capital against energy, under the first chart."""
    options = []
    for alignment in study.alignments:
        own = [option for option in study.options if option.route == alignment.route]
        kept = set(
            pareto.front([(each.figures.capital_cost, each.figures.energy_kwh_yr) for each in own]).tolist()
        )
        options += [
            replace(each, on_front=each.on_energy_front)
            for index, each in enumerate(own)
            if index in kept or each.recommended
        ]
    axes = (
        Axis("capital_cost", _priced(tr("Capital cost"), study)),
        Axis("energy_kwh_yr", tr("Energy (kWh a year)")),
    )
    bounds = bounds or _extent(study)
    chart = pareto_chart(_PARETO_FIELDS, _rows(study, options), *axes, bounds, crs, series="route", place=1)
    return replace(chart, axes=replace(chart.axes, name=tr("Energy axes")))


def _priced(title: str, study: MainStudy) -> str:
    return f"{title} ({study.basis.currency})" if study.basis.currency else title


def _extent(study: MainStudy) -> Sequence[float]:
    points = np.vstack([leg.points for alignment in study.alignments for leg in alignment.legs])
    return *points.min(axis=0), *points.max(axis=0)


def _rows(study: MainStudy, options: Sequence[Option]) -> list[tuple[object, ...]]:
    land_costs = {alignment.route: alignment.land_cost or None for alignment in study.alignments}
    return [_option_values(option, land_costs[option.route]) for option in options]


def _option_values(option: Option, land_cost: float | None) -> tuple[object, ...]:
    figures = option.figures
    return (
        option.number,
        option.route,
        figures.pipe_cost,
        figures.capital_cost,
        figures.headloss,
        figures.energy_kwh_yr,
        figures.lifecycle_cost,
        land_cost,
        figures.stations,
        figures.tanks,
        option.on_front,
        option.recommended,
        option.role.stored or None,
        option.on_energy_front,
    )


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
