"""Heads and flows of a user's network, from EPANET."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .model import PLACEHOLDER, Model
from .project import LinkValue, NodeValue, Project, Time


@dataclass(frozen=True, eq=False)
class State:
    """By node: head and pressure (m) and demand (m³/s). By link: flow, velocity, and whether it is open.

    Leakage (m³/s) is no part of the demand. EPANET draws that of each pipe at its ends.
    """

    heads: np.ndarray
    pressures: np.ndarray
    demands: np.ndarray
    flows: np.ndarray
    velocities: np.ndarray
    is_open: np.ndarray
    node_leakage: np.ndarray
    link_leakage: np.ndarray


@dataclass(frozen=True, eq=False)
class Extremes:
    """The least and the greatest, in two rows, over every period of the run."""

    pressures: np.ndarray
    flows: np.ndarray
    velocities: np.ndarray


def state_of(project: Project, model: Model) -> State:
    """The period that was solved last. Pressure is the height of the head above the node."""
    units, heads = model.units, project.node_values(NodeValue.HEAD) * model.units.length
    at_nodes, in_links = np.zeros_like(heads), np.zeros(len(model.ends))
    if model.document.leaks:
        at_nodes = project.node_values(NodeValue.LEAKAGE) * model.is_junction
        in_links = project.link_values(LinkValue.LEAKAGE)
    return State(
        heads,
        heads - model.elevations,
        (project.node_values(NodeValue.DEMAND) - at_nodes) * units.flow,
        project.link_values(LinkValue.FLOW) * units.flow,
        project.link_values(LinkValue.VELOCITY) * units.length,
        project.link_values(LinkValue.STATUS) > 0,
        at_nodes * units.flow,
        in_links * units.flow,
    )


def simulate(
    model: Model, progress: Progress, at: float = 0.0, extended: bool = False
) -> tuple[State, Extremes | None]:
    """The state `at` seconds into the run, and if `extended` the extremes of a run that has a duration."""
    unsized = np.flatnonzero(model.is_pipe & model.is_open & (model.diameters < PLACEHOLDER))
    if len(unsized):
        names = listed(np.array(model.link_names)[unsized], 6)
        progress.warn(
            tr(
                "These pipes are under 1 mm wide, so they are not yet sized and carry next to nothing: "
                "{names}.",
                names=names,
            )
        )
    warnings: list[str] = []
    with model.open() as project:
        duration = project.time(Time.DURATION)
        if at > duration:
            raise InputError(
                tr(
                    "The run of {name} lasts {hours:g} h. Choose an hour within it.",
                    name=model.document.name,
                    hours=duration / 3600,
                )
            )
        end, spans = duration if extended else at, None
        for clock in project.periods(warnings):
            progress.update(clock / max(end, 1))
            state = state_of(project, model)
            if clock <= at:
                chosen, since = state, clock
            now = [np.array([values, values]) for values in (state.pressures, state.flows, state.velocities)]
            spans = [
                np.array([np.minimum(a[0], b[0]), np.maximum(a[1], b[1])]) for a, b in zip(spans or now, now)
            ]
            if clock >= end:
                break
        else:
            halt = tr(
                "EPANET halted the run after {hours:g} h, since it found no balance.", hours=clock / 3600
            )
            if clock < at:
                raise InputError(halt)
            progress.warn(halt)
    if since < at:
        progress.info(
            tr("The state is that of the period that starts at hour {hour:.4g}.", hour=since / 3600)
        )
    if warnings:
        progress.warn(tr("EPANET reports: {warning}", warning=" ".join(list(dict.fromkeys(warnings))[:6])))
    return chosen, Extremes(*spans) if extended and duration and spans else None
