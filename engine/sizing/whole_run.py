"""The file's run through time, as one more loading."""

from __future__ import annotations

import numpy as np

from ..epanet.model import PLACEHOLDER, TANK, Model
from ..epanet.project import NodeValue, Project, Time
from ..epanet.simulation import State, state_of
from ..messages import listed, tr
from ..progress import Progress

_SLACK, _NOTABLE = 0.01, 0.1  # of a tank's depth


def duration_of(model: Model) -> int:
    with model.open() as project:
        return project.time(Time.DURATION)


def peak_state(project: Project, model: Model, progress: Progress) -> tuple[State, np.ndarray]:
    """The greatest of each value over the run, and the heads at its end."""
    peaks: list[np.ndarray] = []
    for _ in project.periods([]):
        progress.check()
        state = state_of(project, model)
        values = list(vars(state).values())
        peaks = list(map(np.maximum, peaks or values, values))
    return State(*peaks), state.heads


def refill_heads(model: Model, widest_ends: np.ndarray, progress: Progress) -> np.ndarray:
    """By node, the head that a tank must end the run with: its first one.

    Controls may leave a tank lower whatever the pipes are, so no more is asked than the widest design gives,
    or the file's own pipes.
    """
    with model.open() as project:
        first, low, high = (
            project.node_values(each) * model.units.length
            for each in (NodeValue.TANK_LEVEL, NodeValue.MIN_LEVEL, NodeValue.MAX_LEVEL)
        )
        heads = model.elevations + first
        if not (model.is_pipe & model.is_open & (model.diameters < PLACEHOLDER)).any():
            heads = np.minimum(heads, peak_state(project, model, progress)[1])
    is_tank = model.node_kinds == TANK
    if len(short := np.flatnonzero(is_tank & (widest_ends < heads - _NOTABLE * (high - low)))):
        progress.warn(
            tr(
                "Even the widest pipes do not refill the tanks {names}: they end up to {depth:.1f} m too "
                "low. The catalogue may lack a wider size.",
                names=listed(model.node_names[tank] for tank in short),
                depth=(heads - widest_ends)[short].max(),
            )
        )
    return np.where(is_tank, np.minimum(heads, widest_ends) - _SLACK * (high - low), -np.inf)
