"""The loading cases of a network, as EPANET projects and as limits on head."""

from __future__ import annotations

import ctypes
from collections.abc import Sequence

import numpy as np

from ..epanet.controls import controlled_at
from ..epanet.model import TANK, Model, open_project, positions
from ..epanet.project import NodeValue, Option, Project, Time
from ..epanet.rules import hydraulic_rules, ruled_at
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .brief import Brief, Loading, WholeRun
from .whole_run import duration_of

_STEADY = b"qanat-steady"
_NO_DEMAND = 1e-6  # EPANET refuses a multiplier of 0


def run_loading() -> Loading:
    return Loading(tr("through the run"), is_run=True)


def loadings_of(model: Model, brief: Brief, progress: Progress) -> tuple[Loading, ...]:
    """The file's first time step, the brief's loadings, and last the whole run if it counts."""
    is_wanted = brief.whole_run is WholeRun.ALWAYS or (
        brief.whole_run is WholeRun.WITH_TANKS and (model.node_kinds == TANK).any()
    )
    if any(each.hour for each in brief.loadings) and (rules := hydraulic_rules(model)):
        progress.warn(
            tr(
                "The rules {names} depend on pressures or flows. At a loading's hour they act as they do "
                "with the file's own pipes and demands. WHOLE_RUN applies them to each design.",
                names=listed(rules),
            )
        )
    run = [run_loading()] if is_wanted and duration_of(model) else []
    return Loading(tr("as in the file")), *brief.loadings, *run


def loaded_project(model: Model, loading: Loading) -> Project:
    """The network under one loading, silent, and ready to be solved many times."""
    nodes = _junctions(model, list(loading.extra))
    seconds = round(3600 * loading.hour)
    project = open_project(ruled_at(model, seconds, controlled_at(model, seconds)))
    project.meet_all_demands()
    project.call("EN_setreport", b"MESSAGES NO")
    project.set_time(Time.PATTERN_START, project.time(Time.PATTERN_START) + seconds)
    multiplier = project.number("EN_getoption", Option.DEMAND_MULTIPLIER) * max(
        loading.multiplier, _NO_DEMAND
    )
    project.put("EN_setoption", Option.DEMAND_MULTIPLIER, value=multiplier)
    if nodes:
        project.call("EN_addpattern", _STEADY)
    for node, flow in zip(nodes, loading.extra.values()):
        project.call(
            "EN_adddemand", node + 1, ctypes.c_double(flow / model.units.flow / multiplier), _STEADY, b""
        )
    return project


def head_limits(
    model: Model, brief: Brief, loadings: Sequence[Loading], demands: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The least and the greatest head (m), by loading and node."""
    least, most = (
        np.full(demands.shape, float(brief.min_pressure)),
        np.full(demands.shape, float(brief.max_pressure)),
    )
    is_usual = [each.hydrant is None for each in loadings]
    is_idle = ~(demands[is_usual] > 0).any(axis=0) & brief.demand_nodes_only
    least[:, is_idle], most[:, is_idle] = -np.inf, np.inf
    # Published tables of limits often list the sources too, whose heads no design changes.
    stray = tr("The node limits name {names}, which the network does not have. Check the ids.")
    for node, (low, high) in zip(
        positions(brief.node_limits, model.node_names, stray), brief.node_limits.values()
    ):
        least[:, node] = least[:, node] if low is None else low
        most[:, node] = most[:, node] if high is None else high
    if (required := required_pressure(model)) is not None:
        least = np.where(demands > 0, np.maximum(least, required), least)
    for case, loading in enumerate(loadings):
        if loading.min_pressure is not None:
            least[case, np.isfinite(least[case])] = loading.min_pressure
    names = [each.name for each in loadings]
    for case, loading in enumerate(loadings):
        if loading.hydrant is not None:
            usual = least[names.index(brief.fire_loading, 1) if brief.fire_loading else 0]
            least[case], most[case] = np.minimum(usual, brief.fire_pressure), np.inf
            least[case, model.node_names.index(loading.hydrant)] = brief.fire_pressure
    if len(crossed := np.flatnonzero((least > most).any(axis=0) & model.is_junction)):
        where = listed(model.node_names[node] for node in crossed)
        raise InputError(
            tr("At {names} the least pressure is above the greatest. Change one of them.", names=where)
        )
    return least + model.elevations, most + model.elevations


def required_pressure(model: Model) -> float | None:
    """In metres, if the file's demands depend on pressure."""
    with model.open() as project:
        if (required := project.required_pressure()) is None:
            return None
        # Unsolved heads are 0, so a node lowered by 1 shows the file's unit of pressure.
        project.put("EN_setnodevalue", 1, NodeValue.ELEVATION, value=-1)
        return required / project.number("EN_getnodevalue", 1, NodeValue.PRESSURE) * model.units.length


def _junctions(model: Model, names: Sequence[str]) -> list[int]:
    stray = tr("The loadings name {names}, which are not junctions of the network. Check the ids.")
    return positions(names, model.node_names[: model.is_junction.sum()], stray) if names else []
