"""A user's network and its hydraulic state as layers."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.drawing import Drawing
from ...engine.epanet.model import LINK_KINDS, NODE_KINDS, PUMP, Model
from ...engine.epanet.simulation import Extremes, State
from ...engine.messages import tr
from ..vectors.records import Columns, Records, column_records


def link_records(
    model: Model, drawing: Drawing, state: State, crs: QgsCoordinateReferenceSystem | None, more: Columns
) -> Records:
    """Flow and head loss are positive from `from_node` to `to_node`. `more` is further columns."""
    names, (starts, ends) = np.array(model.node_names, dtype=object), model.ends.T

    def of_pipes(values: np.ndarray) -> np.ndarray:
        return np.where(model.is_pipe, values.round(9), np.nan)

    columns = {
        "name": (str, model.link_names),
        "kind": (str, [LINK_KINDS[kind] for kind in model.link_kinds]),
        "from_node": (str, names[starts]),
        "to_node": (str, names[ends]),
        "length_m": (float, of_pipes(model.lengths)),
        "diameter_mm": (float, np.where(model.link_kinds == PUMP, np.nan, (1000 * model.diameters).round(6))),
        "roughness": (float, of_pipes(model.roughness)),
        "status": (str, np.where(state.is_open, "open", "closed")),
        "flow_ls": (float, 1000 * state.flows),
        "velocity_ms": (float, np.where(model.link_kinds == PUMP, np.nan, state.velocities)),
        "headloss_m": (float, np.where(state.is_open, state.heads[starts] - state.heads[ends], np.nan)),
        **_leakage_column(model, state.link_leakage),
        **more,
    }
    return column_records(tr("Pipes"), "line", crs, drawing.lines, columns)


def network_node_records(
    model: Model, drawing: Drawing, state: State, crs: QgsCoordinateReferenceSystem | None, more: Columns
) -> Records:
    columns = {
        "name": (str, model.node_names),
        "kind": (str, [NODE_KINDS[kind] for kind in model.node_kinds]),
        "elevation_m": (float, model.elevations.round(9)),
        "head_m": (float, state.heads),
        "pressure_m": (float, state.pressures),
        "demand_ls": (float, (1000 * state.demands).round(9)),
        **_leakage_column(model, state.node_leakage),
        **more,
    }
    return column_records(tr("Nodes"), "point", crs, drawing.points, columns)


def _leakage_column(model: Model, leakage: np.ndarray) -> Columns:
    return {"leakage_ls": (float, 1000 * leakage)} if model.document.leaks else {}


def extreme_columns(extremes: Extremes | None, state: State) -> tuple[Columns, Columns]:
    """For links and for nodes. They are empty without an extended run, so the fields are always the same."""
    links, nodes = (np.full((2, len(values)), np.nan) for values in (state.flows, state.heads))
    found = extremes or Extremes(nodes, links, links)
    return (
        {
            "min_flow_ls": (float, 1000 * found.flows[0]),
            "max_flow_ls": (float, 1000 * found.flows[1]),
            "max_velocity_ms": (float, found.velocities[1]),
        },
        {"min_pressure_m": (float, found.pressures[0]), "max_pressure_m": (float, found.pressures[1])},
    )
