"""A network's flows over the whole horizon, solved once by EPANET and kept for every scenario."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..epanet.model import PIPE, Model
from ..epanet.project import LinkValue, NodeValue, Option, Time
from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from .threat import Threat


class FlowHistory(NamedTuple):
    """Plain arrays in SI units. A period is a stretch of steady flow, and never runs past the end of a step.

    `around` lists each node's links, from its `around_bounds`. `firsts` is each step's first period. By
    period: `lengths` in seconds, `flows`, `demands`, the `tanks`' volumes, and the nodes in `order`
    downstream with their `ranks`. Concentrations closer than `tolerance` share a parcel of water. `demands`
    are all that leaves at a node, and `consumption` is that less the leakage. Each tank has a model of
    `mixing`, its `rooms`, and the `zones` that mix at its inlet.
    """

    ends: np.ndarray
    volumes: np.ndarray
    kinds: np.ndarray
    junctions: int
    around_bounds: np.ndarray
    around: np.ndarray
    firsts: np.ndarray
    lengths: np.ndarray
    flows: np.ndarray
    demands: np.ndarray
    tanks: np.ndarray
    order: np.ndarray
    ranks: np.ndarray
    tolerance: float
    consumption: np.ndarray
    mixing: np.ndarray
    rooms: np.ndarray
    zones: np.ndarray


def record_flow_history(model: Model, threat: Threat, progress: Progress) -> FlowHistory:
    from .transport_kernel import downstream_order

    units, junctions = model.units, int(model.is_junction.sum())
    clocks, flows, demands, warnings = list[int](), [], [], list[str]()
    consumption = []
    with model.open() as project:
        for which, value in (
            (Time.DURATION, threat.horizon),
            (Time.REPORT_START, 0),
            (Time.REPORT_STEP, threat.step),
        ):
            project.set_time(which, value)
        mixing, fractions = (
            project.node_values(each)[junctions:]
            for each in (NodeValue.MIXING_MODEL, NodeValue.MIXING_FRACTION)
        )
        tolerance = min(project.number("EN_getoption", Option.TOLERANCE), threat.threshold / 30)
        for clock in project.periods(warnings):
            progress.update(clock / threat.horizon)
            if not clocks:
                held, room = (
                    project.node_values(each)[junctions:] * units.length**3
                    for each in (NodeValue.TANK_VOLUME, NodeValue.MAX_VOLUME)
                )
            clocks.append(clock)
            flows.append((project.link_values(LinkValue.FLOW) * units.flow).astype(np.float32))
            outflows = project.node_values(NodeValue.DEMAND)
            demands.append((outflows * units.flow).astype(np.float32))
            if model.document.leaks:
                drawn = outflows - project.node_values(NodeValue.LEAKAGE) * model.is_junction
                consumption.append((drawn * units.flow).astype(np.float32))
    if clocks[-1] < threat.horizon:
        raise InputError(
            tr(
                "EPANET halted after {hours:g} h, since it found no balance. Mend the network, set "
                "'Unbalanced Continue' in the file, or shorten the run.",
                hours=clocks[-1] / 3600,
            )
        )
    if warnings:
        progress.warn(tr("EPANET reports: {warning}", warning=" ".join(warnings[:6])))
    lengths, ends = np.diff(clocks).astype(float), model.ends.astype(np.int32)
    tanks = [held]
    for length, demand in zip(lengths, demands):
        tanks.append(np.clip(tanks[-1] + length * demand[junctions:], 0, room))
    around = (np.argsort(ends.ravel(), kind="stable") // 2).astype(np.int32)
    bounds = np.cumsum([0, *np.bincount(ends.ravel(), minlength=len(model.node_ids))]).astype(np.int32)
    order = np.array([downstream_order(ends, bounds, around, each) for each in flows[:-1]])
    ranks = np.empty_like(order)
    np.put_along_axis(ranks, order, np.arange(order.shape[1], dtype=np.int32), axis=1)
    # As in EPANET, a pipe with a check valve holds no water.
    volumes = np.where(model.link_kinds == PIPE, np.pi / 4 * model.diameters**2 * model.lengths, 0.0)
    firsts = np.searchsorted(clocks, np.arange(0, threat.horizon + 1, threat.step))
    leaving = np.array(demands[:-1])
    return FlowHistory(
        ends, volumes, model.node_kinds.astype(np.int8), junctions, bounds, around, firsts, lengths,
        np.array(flows[:-1]), leaving, np.array(tanks), order, ranks, tolerance,
        np.array(consumption[:-1]) if consumption else leaving,
        mixing.astype(np.int64), room, fractions * room,
    )  # fmt: skip
