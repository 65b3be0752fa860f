"""Reading the ground along a route."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Callable
from weakref import WeakKeyDictionary

import numpy as np

from ..errors import InputError
from ..messages import listed, tr
from ..routing.charges import Charge
from ..routing.lines import chainage
from ..routing.route import Leg, Route
from ..terminals import Terminal
from .profile import Alignment, LegProfile

_SAME_POINT = 1e-3  # m


def sample_alignment(
    route: Route,
    terminals: Sequence[Terminal],
    heights: Callable[[np.ndarray], np.ndarray],
    spacing: float,
    charges: Callable[[np.ndarray], Sequence[Charge]] | None = None,
) -> Alignment:
    """The ground along a route, at every vertex and between them.

    Args:
        route: a leg that ends at no terminal must feed others.
        terminals: those that the route was traced for, with their demands (m³/s).
        heights: gives the ground level (m) at each row of (x, y).
        spacing: the greatest distance between samples (m).
        charges: gives the money that the map adds to a line of points, by chainage in plan.
    """
    return Aligner(terminals, heights, spacing, charges)(route)


@dataclass(frozen=True, eq=False)
class Aligner:
    """`sample_alignment` for many routes, which reads the legs that they share only once."""

    terminals: Sequence[Terminal]
    heights: Callable[[np.ndarray], np.ndarray]
    spacing: float
    charges: Callable[[np.ndarray], Sequence[Charge]] | None = None
    _known: WeakKeyDictionary[Leg, LegProfile] = field(default_factory=WeakKeyDictionary)

    def __call__(self, route: Route) -> Alignment:
        terminals, spacing = self.terminals, self.spacing
        if not spacing > 0:
            raise InputError(
                tr("The spacing of profile samples is {value:g} m. Make it positive.", value=spacing)
            )
        demands = {terminal.name: terminal.demand for terminal in terminals}
        ends = {leg.end for leg in route.legs}
        missed = [
            terminal.name for terminal in terminals[1:] if terminal.demand and terminal.name not in ends
        ]
        if missed:
            raise InputError(
                tr(
                    "No leg of route {route} ends at {names}. Use the terminals that the route was traced "
                    "for.",
                    route=route.number,
                    names=listed(missed),
                )
            )
        for leg in route.legs:
            if leg not in self._known:
                profile = _profile(route.number, leg, demands.get(leg.end, 0.0), self.heights, spacing)
                self._known[leg] = (
                    profile if self.charges is None else _charged(profile, self.charges(leg.points))
                )
        return Alignment(route.number, tuple(self._known[leg] for leg in route.legs), route.land_cost)


def _charged(leg: LegProfile, charges: Sequence[Charge]) -> LegProfile:
    spans = np.interp(
        [(each.start, each.end) for each in charges], chainage(leg.points), leg.chainage
    ).tolist()
    return replace(
        leg, charges=tuple(replace(each, start=start, end=end) for each, (start, end) in zip(charges, spans))
    )


def _profile(
    route: int, leg: Leg, demand: float, heights: Callable[[np.ndarray], np.ndarray], spacing: float
) -> LegProfile:
    points = _densified(np.asarray(leg.points, dtype=float), spacing)
    if len(points) < 2:
        raise InputError(
            tr(
                "On route {route}, the leg from '{start}' to '{end}' has no length. Merge the two terminals.",
                route=route,
                start=leg.start,
                end=leg.end,
            )
        )
    ground = np.asarray(heights(points), dtype=float)
    across = np.hypot(*np.diff(points, axis=0).T)
    unknown = np.flatnonzero(~np.isfinite(ground))
    if len(unknown):
        raise InputError(
            tr(
                "The DEM has no height at ({x:.0f}, {y:.0f}), {km:.2f} km along the leg from '{start}' to "
                "'{end}' of route {route}. Fill the gap, or use a DEM that covers the route.",
                x=points[unknown[0], 0],
                y=points[unknown[0], 1],
                km=across[: unknown[0]].sum() / 1000,
                start=leg.start,
                end=leg.end,
                route=route,
            )
        )
    chainage = np.concatenate([[0.0], np.cumsum(np.hypot(across, np.diff(ground)))])
    return LegProfile(leg.start, leg.end, points, chainage, ground, demand)


def _densified(vertices: np.ndarray, spacing: float) -> np.ndarray:
    pieces = [vertices[:1]]
    for vertex in vertices[1:]:
        last = pieces[-1][-1]
        length = math.dist(last, vertex)
        if length > _SAME_POINT:
            pieces.append(np.linspace(last, vertex, math.ceil(length / spacing) + 1)[1:])
    return np.concatenate(pieces)
