"""The file's run through time, as one more loading."""

from __future__ import annotations

import numpy as np

from ..epanet.model import PLACEHOLDER, TANK, Model
from ..epanet.project import NodeValue, Project, Time
from ..epanet.simulation import State, state_of
from ..progress import Progress

_SLACK = 0.01  # of a tank's depth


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
        heads = np.minimum(model.elevations + first, widest_ends)
        if not (model.is_pipe & model.is_open & (model.diameters < PLACEHOLDER)).any():
            heads = np.minimum(heads, peak_state(project, model, progress)[1])
    return np.where(model.node_kinds == TANK, heads - _SLACK * (high - low), -np.inf)
