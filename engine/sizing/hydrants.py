"""Fires at a network's hydrants, one at a time: what each design keeps in hand, by EPANET."""

from __future__ import annotations

import ctypes
import math
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

import numpy as np

from ..epanet.model import positions
from ..epanet.project import LinkValue, NodeValue, Option, Project
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .brief import Loading
from .fire_kernel import FUNCTIONS, HOPELESS, Fires, fire_margin
from .problem import Problem

_STEP, _BOUNDLESS = 1e-4, 20.0  # m³/s


@dataclass(frozen=True)
class HydrantFlow:
    """What a hydrant gives in one design.

    Attributes:
        required: its fire flow (m³/s).
        static_pressure, residual_pressure: at the hydrant (m), before the fire and with that flow.
        velocity: the greatest in any pipe, with that flow (m/s).
        available: the flow (m³/s) at which a pressure falls to its limit, rounded down to 0.1 L/s.
        limited_by: the junction where it does.
    """

    required: float
    static_pressure: float
    residual_pressure: float
    velocity: float
    available: float
    limited_by: str


class Hydrants:
    """Those of the problem's brief, in its order. `usual` is the loading during which fires break out."""

    def __init__(self, problem: Problem) -> None:
        brief, model = problem.brief, problem.model
        self.problem, self.names = problem, list(brief.hydrants)
        self.flows = np.array(list(brief.hydrants.values()), float)
        stray = tr("The hydrants {names} are not junctions of the network. Check the ids.")
        junctions = int(model.is_junction.sum())
        self.nodes = np.array(positions(self.names, model.node_names[:junctions], stray), np.int64)
        if dry := [name for name, flow in brief.hydrants.items() if not 0 < flow < math.inf]:
            raise InputError(tr("The hydrants {names} need a fire flow above 0.", names=listed(dry)))
        known = [each.name for each in brief.loadings]
        stray = tr("Fires are to break out in the loading {names}, but there is none of that name.")
        case = 1 + positions([brief.fire_loading], known, stray)[0] if brief.fire_loading else 0
        self.usual = problem.loadings[case]
        self._floors = model.elevations[:junctions] + brief.fire_pressure
        self._lows = np.minimum(problem.tables.lows[case, :junctions], self._floors)

    def loading(self, hydrant: int) -> Loading:
        name, extra = self.names[hydrant], self.usual.extra
        return replace(
            self.usual,
            name=tr("fire at {name}", name=name),
            extra={**extra, name: extra.get(name, 0.0) + self.flows[hydrant]},
            max_velocity=math.inf,
            hydrant=name,
        )

    @contextmanager
    def opened(self, design: np.ndarray) -> Iterator[tuple[Project, Fires]]:
        """After `fire_margin`, the project holds the heads and flows of that fire."""
        model, extra = self.problem.model, dict.fromkeys(self.names, 0.0) | dict(self.usual.extra)
        toolkit = model.document.toolkit()
        addresses = [ctypes.cast(getattr(toolkit, name), ctypes.c_void_p).value for name in FUNCTIONS]
        with self.problem.project(replace(self.usual, extra=extra), design) as project:
            unit = model.units.flow * project.number("EN_getoption", Option.DEMAND_MULTIPLIER)
            fires = Fires(
                project.address,
                np.array(addresses, np.intp),
                self.nodes,
                np.array([project.integer("EN_getnumdemands", node + 1) for node in self.nodes], np.int64),
                np.array([extra[name] / unit for name in self.names]),
                self._floors[self.nodes],
                self._lows,
                np.array([model.units.length, unit]),
                np.zeros(1),
                np.zeros(1, ctypes.c_long),
            )
            yield project, fires

    def margins(self, fires: Fires, progress: Progress) -> np.ndarray:
        """By hydrant, the least head to spare (m)."""
        return np.array(
            [fire_margin(fires, at, self.flows[at])[0] for at, _ in progress.each(range(len(self.names)))]
        )

    def failing(self, design: np.ndarray, progress: Progress) -> list[int]:
        """The worst is first."""
        with self.opened(design) as (_, fires):
            margins = self.margins(fires, progress)
        return np.argsort(margins, kind="stable")[: (margins < 0).sum()].tolist()

    def tested(self, design: np.ndarray, progress: Progress) -> dict[str, HydrantFlow]:
        model, found = self.problem.model, {}
        names, length = model.node_names, model.units.length
        with self.opened(design) as (project, fires):
            fire_margin(fires, 0, 0.0)
            static = project.node_values(NodeValue.HEAD) * length - model.elevations
            for at, _ in progress.each(range(len(self.names))):
                node, flow = self.nodes[at], float(self.flows[at])
                fire_margin(fires, at, flow)
                head = project.number("EN_getnodevalue", node + 1, NodeValue.HEAD) * length
                speed = project.link_values(LinkValue.VELOCITY)[model.is_pipe].max(initial=0) * length
                available, weakest = _available(fires, at, flow)
                pressures = float(static[node]), float(head - model.elevations[node])
                found[self.names[at]] = HydrantFlow(flow, *pressures, float(speed), available, names[weakest])
        return found


def _available(fires: Fires, hydrant: int, required: float) -> tuple[float, int]:
    """Of a hydrant that gives what is required."""
    from scipy.optimize import brentq

    def margin(flow: float) -> float:
        return max(fire_margin(fires, hydrant, float(flow))[0], HOPELESS)

    low, high = required, 2 * required
    while margin(high) >= 0:
        if high > _BOUNDLESS:
            return math.inf, fires.nodes[hydrant]
        low, high = high, 2 * high
    root = brentq(margin, low, high, xtol=_STEP / 10)
    flow = max(math.floor(root / _STEP - 0.1) * _STEP, required)
    return flow, fire_margin(fires, hydrant, root + _STEP)[1]
