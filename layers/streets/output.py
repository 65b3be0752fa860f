"""A town's network as layers, which can be read again as a drawn network."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.streets.supply import TownSupply
from ..vectors.records import Records, column_records


def town_pipe_records(supply: TownSupply, crs: QgsCoordinateReferenceSystem) -> Records:
    """Flows are those of the busiest hour, and positive from `from_node` to `to_node`."""
    plan, work, state = supply.plan, supply.pipework, supply.state
    names, (starts, ends) = np.array(work.node_names), work.ends.T
    diameters, roughness, prices = np.array([(p.diameter, p.roughness, p.price) for p in supply.pipes]).T
    is_old = plan.is_existing[work.pipe] & ~work.is_valve
    columns = {
        "name": (str, work.link_names),
        "kind": (str, np.where(work.is_valve, "PRV", "pipe")),
        "from_node": (str, names[starts]),
        "to_node": (str, names[ends]),
        "length_m": (float, np.where(work.is_valve, np.nan, work.lengths)),
        "diameter_mm": (float, (1000 * diameters).round(6)),
        "roughness": (float, np.where(work.is_valve, np.nan, roughness)),
        "class": (str, [None if valve else pipe.name for pipe, valve in zip(supply.pipes, work.is_valve)]),
        "street": (str, [plan.classes[pipe] for pipe in work.pipe]),
        "zone": (int, work.zone[ends] + 1),
        "existing": (bool, is_old),
        "loop": (bool, plan.is_loop[work.pipe]),
        "closed": (bool, work.is_closed),
        "setting_m": (float, work.settings - work.elevations[ends]),
        "flow_ls": (float, 1000 * state.flows),
        "velocity_ms": (float, state.velocities),
        "headloss_m": (float, np.where(state.is_open, state.heads[starts] - state.heads[ends], np.nan)),
        "cost": (float, prices * work.lengths),
    }
    return column_records(tr("Pipes"), "line", crs, work.paths, columns)


def town_node_records(supply: TownSupply, crs: QgsCoordinateReferenceSystem) -> Records:
    """`demand_ls` is the day's mean, and `rise_m` the height of the highest consumer that the node serves."""
    work, connections, heads = supply.pipework, supply.plan.connections, supply.state.heads
    kinds = np.where(work.is_source, "source", "junction").astype(object)
    kinds[[supply.plan.sources[tank.source].node for tank in supply.tanks]] = "tank"
    kinds[work.ends[work.is_valve, 1]] = "valve"
    rises, served = np.full(len(heads), np.nan), connections.nodes[supply.is_served]
    np.fmax.at(rises, served, connections.elevations[supply.is_served] - work.elevations[served])
    roles = np.select([heads < work.elevations, np.isfinite(rises)], ["too high", "served"], "transit")
    columns = {
        "name": (str, work.node_names),
        "kind": (str, kinds),
        "elevation_m": (float, work.elevations),
        "head_m": (float, heads),
        "pressure_m": (float, heads - work.elevations),
        "static_m": (float, supply.zones.heads[work.zone] - work.elevations),
        "demand_ls": (float, 1000 * work.demands),
        "peak_factor": (float, np.full(len(heads), supply.service.peak_factor)),
        "zone": (int, work.zone + 1),
        "supply": (str, [None if source else role for role, source in zip(roles, work.is_source)]),
        "rise_m": (float, rises),
    }
    return column_records(tr("Nodes"), "point", crs, work.points, columns)


def connection_records(supply: TownSupply, crs: QgsCoordinateReferenceSystem) -> Records:
    """A line from each consumer to its tap. One that is not connected has no length."""
    connections, work = supply.plan.connections, supply.pipework
    nodes = connections.nodes
    columns = {
        "name": (str, connections.names),
        "status": (str, supply.statuses),
        "node": (str, [work.node_names[node] if node >= 0 else None for node in nodes]),
        "zone": (int, np.where(nodes >= 0, work.zone[nodes] + 1, np.nan)),
        "demand_ls": (float, 1000 * connections.demands),
        "length_m": (float, connections.lengths),
        "elevation_m": (float, connections.elevations),
        "pressure_m": (float, supply.pressures),
        "static_m": (float, supply.static_pressures),
    }
    lines = np.stack([connections.points, connections.taps], axis=1)
    return column_records(tr("Connections"), "line", crs, lines, columns)
