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
from ..routing.lines import chainage, points_at
from ..routing.route import Leg, Route
from ..terminals import Terminal
from .alongside.existing import ExistingLines
from .alongside.sites import SitePrices
from .alongside.survey import Ground, Survey
from .profile import Alignment, ExistingPipe, LegProfile

_SAME_POINT = 1e-3  # m
_SAME_SAMPLE = 0.25  # m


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
    """`sample_alignment` for many routes, which reads the legs that they share only once.

    The `surveys` overrule the `heights`, and may stand in for them.
    """

    terminals: Sequence[Terminal]
    heights: Callable[[np.ndarray], np.ndarray] | None
    spacing: float
    charges: Callable[[np.ndarray], Sequence[Charge]] | None = None
    surveys: Sequence[Survey] = ()
    existing: ExistingLines | None = None
    sites: SitePrices = field(default_factory=SitePrices)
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
                profile = _profile(route.number, leg, demands.get(leg.end, 0.0), self)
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


def _profile(route: int, leg: Leg, demand: float, align: Aligner) -> LegProfile:
    points = _densified(np.asarray(leg.points, dtype=float), align.spacing)
    if len(points) < 2:
        raise InputError(
            tr(
                "On route {route}, the leg from '{start}' to '{end}' has no length. Merge the two terminals.",
                route=route,
                start=leg.start,
                end=leg.end,
            )
        )
    spans = [] if align.existing is None else align.existing.spans(points)
    for survey in align.surveys:
        points = _with_samples(points, survey.marks(points))
    points = _with_samples(points, np.ravel([span[:2] for span in spans]))
    ground = Ground(align.heights, align.surveys).along(points)
    across, along = np.hypot(*np.diff(points, axis=0).T), chainage(points)
    if len(unknown := np.flatnonzero(~np.isfinite(ground))):
        raise _no_height(route, leg, points[unknown[0]], along[unknown[0]], align.heights is not None)
    sloping = np.concatenate([[0.0], np.cumsum(np.hypot(across, np.diff(ground)))])
    ends = [[int(np.abs(along - at).argmin()) for at in span[:2]] for span in spans]
    existing = tuple(
        ExistingPipe(first, last, span.pipe) for (first, last), span in zip(ends, spans) if first < last
    )
    return LegProfile(leg.start, leg.end, points, sloping, ground, demand, (), existing, align.sites(points))


def _no_height(route: int, leg: Leg, point: np.ndarray, along: float, has_dem: bool) -> InputError:
    place = {
        "x": point[0],
        "y": point[1],
        "km": along / 1000,
        "start": leg.start,
        "end": leg.end,
        "route": route,
    }
    return InputError(
        tr(
            "The DEM has no height at ({x:.0f}, {y:.0f}), {km:.2f} km along the leg from '{start}' to "
            "'{end}' of route {route}. Fill the gap, or use a DEM that covers the route.",
            **place,
        )
        if has_dem
        else tr(
            "There is no surveyed height at ({x:.0f}, {y:.0f}), {km:.2f} km along the leg from '{start}' to "
            "'{end}' of route {route}. Give the line a Z there, add points to SURVEY, or give a DEM.",
            **place,
        )
    )


def _with_samples(points: np.ndarray, marks: np.ndarray) -> np.ndarray:
    """With a point at each of the rising distances `marks` that has none yet."""
    if not len(marks):
        return points
    along = chainage(points)
    after = np.clip(np.searchsorted(along, marks), 1, len(along) - 1)
    gaps = np.minimum.reduce([along[after] - marks, marks - along[after - 1], np.diff(marks, prepend=0)])
    is_new = gaps > _SAME_SAMPLE
    return np.insert(points, after[is_new], points_at(points, marks[is_new]), axis=0)


def _densified(vertices: np.ndarray, spacing: float) -> np.ndarray:
    pieces = [vertices[:1]]
    for vertex in vertices[1:]:
        last = pieces[-1][-1]
        length = math.dist(last, vertex)
        if length > _SAME_POINT:
            pieces.append(np.linspace(last, vertex, math.ceil(length / spacing) + 1)[1:])
    return np.concatenate(pieces)
