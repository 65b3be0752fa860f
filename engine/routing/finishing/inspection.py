"""Finished routes held against their limits, and against the DEM's own ground."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Callable

import numpy as np

from ...messages import tr
from ...progress import Progress
from ..lines import plan_length, points_along
from ..options import Smoothing
from ..route import Route, RouteKind
from ..surface import CostSurface
from .grid_paths import parts_of
from .smoothing import faults

_SLOPE_SLACK = 1.0  # degrees


def warn_of_bends(
    routes: Sequence[Route], surface: CostSurface, rules: Smoothing, progress: Progress
) -> None:
    """The bends of a followed line are its own."""
    for route in routes:
        found = []
        for leg in route.legs:
            along = 0.0
            for part, is_open in parts_of(surface, leg.points):
                found += [(leg, along + place) for place in (faults(part, rules) if is_open else ())]
                along += plan_length(part)
        if found:
            progress.warn(
                tr(
                    "Route {route} keeps {count} bends sharper than {bend:g}° or straights shorter than "
                    "{straight:g} m, the first {place:,.0f} m after '{start}'. No line without them was "
                    "found within {tolerance:g}% of its cost: raise SMOOTH_TOLERANCE, or ease the limits.",
                    route=route.number,
                    count=len(found),
                    bend=rules.max_bend,
                    straight=rules.min_straight,
                    place=found[0][1],
                    start=found[0][0].start,
                    tolerance=100 * rules.tolerance,
                )
            )


def on_true_ground(
    routes: Sequence[Route],
    heights: Callable[[np.ndarray], np.ndarray],
    spacing: float,
    max_slope: float,
    progress: Progress,
) -> list[Route]:
    """The routes with the crests that `heights` gives every `spacing` metres, and warnings of steep pipe.

    The search sees the ground only at its own cells, which can hide a narrow ridge or a short, steep bank.
    """
    found = []
    for route, _ in progress.quiet().each(routes):
        legs, steep, worst = [], 0.0, (0.0, 0.0, 0.0)
        for leg in route.legs:
            points = points_along(leg.points, spacing)
            ground, step = heights(points), plan_length(leg.points) / max(len(points) - 1, 1)
            slopes = np.nan_to_num(np.degrees(np.arctan2(np.abs(np.diff(ground)), step)))
            steep += step * np.count_nonzero(slopes > max_slope)
            worst = max([worst, *((slopes[at], *points[at]) for at in np.argsort(slopes)[-1:])])
            legs.append(replace(leg, crest=float(np.fmax.reduce([leg.crest, *ground]))))
        found.append(replace(route, legs=tuple(legs)))
        if worst[0] > max_slope + _SLOPE_SLACK and route.kind is not RouteKind.OWN:
            progress.warn(
                tr(
                    "Between the cells of the search, route {route} is steeper than MAX_SLOPE for "
                    "{length:,.0f} m, up to {slope:.0f}° at x = {x:.0f}, y = {y:.0f}. Use smaller cells, or "
                    "allow for earthworks.",
                    route=route.number,
                    length=steep,
                    slope=worst[0],
                    x=worst[1],
                    y=worst[2],
                )
            )
    return found
