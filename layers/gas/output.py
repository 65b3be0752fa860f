"""A designed gas network as layers."""

from __future__ import annotations

from collections.abc import Sequence

from ...engine.gas.case import area
from ...engine.gas.design import Design
from ...engine.gas.study import Variant
from ...engine.gas.tables import ITEMS
from ...engine.messages import tr
from ..vectors.records import Records
from .corridors import Atlas

_PIPE_FIELDS = {
    **dict.fromkeys(("from_name", "to_name"), str),
    **dict.fromkeys(
        ("length_km", "diameter_mm", "flow_mcmd", "inlet_bar", "outlet_bar", "velocity_ms", "throttle_bar"),
        float,
    ),
    **dict.fromkeys(("built", "period"), int),
}
_STATION_FIELDS = {
    "name": str,
    "units": int,
    "status": str,
    **dict.fromkeys(("flow_mcmd", "inlet_bar", "outlet_bar", "power_mw"), float),
    **dict.fromkeys(("built", "period"), int),
    "fuel_mcmd": float,
}
_NODE_FIELDS = {
    "name": str,
    "period": int,
    **dict.fromkeys(("pressure_bar", "demand_mcmd", "supply_mcmd"), float),
}
_VARIANT_FIELDS = {
    "change": str,
    **dict.fromkeys(("factor", "build_cost", "total_cost", "length_km"), float),
    "units": int,
}


def gas_pipe_records(design: Design, atlas: Atlas, periods: Sequence[int]) -> Records:
    """Each pipe in each of `periods`, drawn the way that the gas flows."""
    case, rows = design.case, []
    for pipe in design.pipes:
        line = atlas.stretch(case.corridors[pipe.corridor], *pipe.span)
        for period in periods:
            way = -1 if pipe.flows[period] < 0 else 1
            (start, end), (inlet, outlet), flow = (
                (pipe.start, pipe.end)[::way],
                pipe.pressures[period, ::way],
                abs(pipe.flows[period]),
            )
            throttle = outlet - design.pressures[period, case.names.index(end)] if end in case.names else 0.0
            throttle += (
                design.pressures[period, case.names.index(start)] - inlet if start in case.names else 0.0
            )
            speed = flow * case.gas.actual_flow_factor / min(inlet, outlet) / area(pipe.diameter)
            rows.append(
                (
                    line[::way],
                    (
                        start,
                        end,
                        pipe.length,
                        pipe.diameter,
                        flow,
                        inlet,
                        outlet,
                        speed,
                        round(throttle, 5) + 0.0,
                        pipe.built,
                        period + 1,
                    ),
                )
            )
    return Records(tr("Pipes"), "line", atlas.crs, _PIPE_FIELDS, rows)


def station_records(design: Design, atlas: Atlas, by_period: bool) -> Records:
    """In every period, or else in the peak period with the units that stand in the end."""
    case, rows = design.case, []
    for each in design.stations:
        point = atlas.stretch(case.corridors[each.corridor], each.site, each.site)[0]
        for period in range(len(case.demands)) if by_period else [case.peak]:
            state = each.flows[period], each.inlets[period], each.outlets[period]
            power = case.gas.power(state[0], state[2] / state[1]) if each.is_active[period] else 0.0
            rows.append(
                (
                    point,
                    (
                        each.name,
                        each.units[period if by_period else -1],
                        each.status(period),
                        *state,
                        power,
                        each.built,
                        period + 1,
                        case.fuel(power),
                    ),
                )
            )
    return Records(tr("Compressor stations"), "point", atlas.crs, _STATION_FIELDS, rows)


def pressure_records(design: Design, atlas: Atlas) -> Records:
    case = design.case
    rows = [
        (
            atlas.nodes.points[node],
            (
                name,
                period + 1,
                design.pressures[period, node],
                case.demands[period, node],
                design.supplies[period, node],
            ),
        )
        for period in range(len(case.demands))
        for node, name in enumerate(case.names)
    ]
    return Records(tr("Node pressures"), "point", atlas.crs, _NODE_FIELDS, rows)


def gas_cost_records(design: Design) -> Records:
    return Records(
        tr("Cost by item"),
        "none",
        None,
        {"item": str, "cost": float},
        [(None, row) for row in zip(ITEMS, design.costs)],
    )


def variant_records(variants: Sequence[Variant]) -> Records:
    rows = []
    for each in variants:
        found = each.design
        figures = (
            (found.build_cost, found.costs.sum(), found.new_km, found.new_units) if found else (None,) * 4
        )
        rows.append((None, (each.what, each.factor, *figures)))
    return Records(tr("Analyses"), "none", None, _VARIANT_FIELDS, rows)
