"""A plan for a well field as layers."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.wells.field import Collector
from ...engine.wells.model import ITEMS
from ...engine.wells.study import WellPlan
from ..vectors.records import Records, column_records


def well_records(plan: WellPlan, crs: QgsCoordinateReferenceSystem | None) -> Records:
    field, state = plan.field, plan.state
    columns = {
        "name": (str, [well.name for well in field.wells]),
        "depth_m": (float, state.depths.round(4)),
        "flow_ls": (float, 1000 * state.flows),
        "drawdown_m": (float, state.drawdowns * state.is_on + state.lowered),
        "pump_head_m": (float, state.pump_heads),
        "action": (str, plan.actions),
        "deepen_m": (float, np.maximum(state.depths - field.depth, 0).round(4)),
        "static_m": (float, field.static),
        "mutual_m": (float, state.lowered),
        "safe_ls": (float, np.where(state.is_on, 1000 * state.safe_flows, np.nan)),
        "limits": (str, [";".join(own) or None for own in plan.limits]),
        "cost": (float, state.well_costs),
        # With these the plan reads back as the wells of a later study.
        "elevation_m": (float, [well.elevation for well in field.wells]),
        "bedrock_m": (float, [well.bedrock for well in field.wells]),
        "static_level_m": (float, [well.static_level - well.declined for well in field.wells]),
        "conductivity_ms": (float, [well.conductivity for well in field.wells]),
        "radius_m": (float, [well.radius for well in field.wells]),
        "riser_diameter_mm": (float, [round(1000 * well.riser_diameter, 6) for well in field.wells]),
        "riser_roughness": (float, [well.riser_roughness for well in field.wells]),
        "max_flow_ls": (float, [1000 * well.max_flow for well in field.wells]),
    }
    points = [(well.x, well.y) for well in field.wells]
    return column_records(tr("Wells"), "point" if np.isfinite(points).any() else "none", crs, points, columns)


def collector_records(
    plan: WellPlan,
    pipes: Sequence[Collector],
    lines: Sequence[np.ndarray],
    crs: QgsCoordinateReferenceSystem | None,
) -> Records:
    tree, state = plan.field.tree, plan.state
    chosen, shapes = (
        [own[choice] for own, choice in zip(tree.options, state.choices)],
        dict(zip(pipes, lines)),
    )
    columns = {
        "name": (str, [pipe.name for pipe in tree.pipes]),
        "from_name": (str, tree.places[1:]),
        "to_name": (str, [tree.places[outlet] for outlet in tree.outlets]),
        "length_m": (float, [pipe.length for pipe in tree.pipes]),
        "action": (str, [work.value for work, _ in chosen]),
        "old_mm": (float, [round(1000 * pipe.diameter, 6) or None for pipe in tree.pipes]),
        "diameter_mm": (
            float,
            [round(1000 * (new or pipe).diameter, 6) or None for pipe, (_, new) in zip(tree.pipes, chosen)],
        ),
        "flow_ls": (float, 1000 * state.pipe_flows),
        "headloss_m": (float, state.losses),
        "cost": (float, tree.prices[np.arange(len(chosen)), state.choices]),
        "roughness": (float, [(new or pipe).roughness for pipe, (_, new) in zip(tree.pipes, chosen)]),
        "old_c": (float, [pipe.roughness if pipe.diameter else None for pipe in tree.pipes]),
    }
    kind = "line" if all(len(line) > 1 for line in lines) else "none"
    return column_records(tr("Collector"), kind, crs, [shapes[pipe] for pipe in tree.pipes], columns)


def cost_records(plan: WellPlan) -> Records:
    return Records(
        tr("Cost by item"),
        "none",
        None,
        {"item": str, "cost": float},
        [(None, row) for row in zip(ITEMS, plan.state.costs)],
    )
