"""The designs of a sized network as a chart and a table."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.model import Model
from ...engine.messages import tr
from ...engine.sizing import tables as column
from ...engine.sizing.stored import StoredNetwork
from ...engine.sizing.study import NetworkStudy
from ..charts.pareto import Axis, ParetoChart, pareto_chart
from ..vectors.records import Columns, Records

_FINDINGS = {
    "resilience": column.RESILIENCE,
    "todini": column.TODINI,
    "headloss_m": column.HEAD_LOSS,
    "min_pressure_m": column.LEAST_PRESSURE,
    "max_velocity_ms": column.GREATEST_VELOCITY,
}
_FIELDS = {
    "design": int,
    "capital_cost": float,
    **dict.fromkeys(_FINDINGS, float),
    "on_front": bool,
    "recommended": bool,
    "energy_kwh_yr": float,
    "energy_cost": float,
    "lifecycle_cost": float,
}


def network_chart(
    study: NetworkStudy, bounds: Sequence[float], crs: QgsCoordinateReferenceSystem | None
) -> ParetoChart:
    rows = [
        (number, cost, *found[list(_FINDINGS.values())], True, number == study.recommended, *running)
        for number, (cost, found, *running) in enumerate(
            zip(study.costs, study.found, study.energies, study.energy_costs, study.lifecycle_costs), start=1
        )
    ]
    objective = study.problem.brief.objective
    cost = Axis("capital_cost", tr("Capital cost"))
    if study.energy_costs.any():
        cost = Axis("lifecycle_cost", tr("Life-cycle cost"))
    axes = cost, Axis(list(_FINDINGS)[objective.value], objective.label)
    return pareto_chart(_FIELDS, rows, *axes, bounds, crs)


def design_records(study: NetworkStudy) -> Records:
    """Every design's diameter for every pipe that was bought or could be; 0 is a duplicate left out."""
    problem = study.problem
    links = [
        link
        for link in np.flatnonzero(problem.model.is_pipe)
        if link not in problem.roles.fixed or not problem.roles.fixed[link].existing
    ]
    names = [problem.model.link_names[link] for link in links]
    widths = (
        (1000 * problem.tables.options[links, study.designs[:, links], column.DIAMETER]).round(6).tolist()
    )
    rows = [(None, (number, *pair)) for number, own in enumerate(widths, start=1) for pair in zip(names, own)]
    return Records(tr("Designs"), "none", None, {"design": int, "pipe": str, "diameter_mm": float}, rows)


def design_columns(designs: StoredNetwork, number: int, sized: Model) -> Columns:
    """What each link of the `sized` network is in the design."""
    roles, design, pipes = designs.roles, designs.designs[number - 1], designs.pipes(number)
    positions = {name: link for link, name in enumerate(roles.model.link_ids)}
    links = [positions[name] for name in sized.link_ids]
    return {
        "role": (str, [roles.role(link, pipes[link] is not None) for link in links]),
        "class": (str, [getattr(pipes[link], "name", None) for link in links]),
        "cost": (float, [designs.costs[link][design[link]] for link in links]),
    }
