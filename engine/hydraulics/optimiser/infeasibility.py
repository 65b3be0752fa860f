"""Saying why a route has no feasible design: which limit fails, where, and by how much."""

from __future__ import annotations

import math
from dataclasses import replace
from typing import Callable

import numpy as np

from ...messages import tr
from ...progress import Progress
from ..basis import DesignBasis
from ..headloss import velocity
from .leg_search import DeadEnd
from .lifecycle import any_plan
from .segments import Segments, cut

_PRECISION = 0.05  # m
_HOPELESS = 1e5  # m


def velocity_fault(segments: Segments) -> str | None:
    """Why a leg has no pipe within the velocity limits, if that is so."""
    basis, unserved = segments.basis, np.flatnonzero(~segments.pipes.fits.any(axis=1))
    if not len(unserved):
        return None
    leg, flow = segments.alignment.legs[segments.leg[unserved[0]]], segments.flows[segments.leg[unserved[0]]]
    speeds = velocity(flow, np.array([pipe.diameter for pipe in basis.catalogue]))
    excess = np.maximum(speeds - basis.max_velocity, basis.min_velocity - speeds)
    nearest = int(np.argmin(excess))
    facts = {
        "start": leg.start,
        "end": leg.end,
        "flow": flow * 1000,
        "pipe": basis.catalogue[nearest].name,
        "speed": speeds[nearest],
        "excess": excess[nearest],
    }
    if excess[nearest] <= 0:
        return tr(
            "From '{start}' to '{end}', {flow:g} L/s loses more than {gradient:g} m/km in every pipe that "
            "keeps the limits of velocity. Add a larger pipe to the catalogue, or raise MAX_GRADIENT.",
            gradient=1000 * basis.max_gradient,
            **facts,
        )
    if speeds[nearest] > basis.max_velocity:
        return tr(
            "From '{start}' to '{end}', {flow:g} L/s runs at {speed:.2f} m/s in the nearest pipe, {pipe}: "
            "{excess:.2f} m/s above the greatest velocity. Add a larger pipe to the catalogue, raise the "
            "limit, or check that demands are in L/s.",
            **facts,
        )
    return tr(
        "From '{start}' to '{end}', {flow:g} L/s runs at {speed:.2f} m/s in the nearest pipe, {pipe}: "
        "{excess:.2f} m/s below the least velocity. Add a smaller pipe to the catalogue or lower the limit.",
        **facts,
    )


def pressure_fault(segments: Segments, dead_end: DeadEnd, progress: Progress) -> str:
    """Find the limit by relaxing it until a design exists."""
    basis = segments.basis

    def stronger_pipes(extra: float) -> DesignBasis:
        return replace(
            basis, catalogue=tuple(replace(pipe, rating=pipe.rating + extra) for pipe in basis.catalogue)
        )

    def stronger_pumps(extra: float) -> DesignBasis:
        return replace(stronger_pipes(math.inf), max_pump_head=basis.max_pump_head + extra)

    if any(each.pipe.rating < math.inf for leg in segments.alignment.legs for each in leg.existing):
        return tr(
            "{place}, no design keeps both the least pressure and the ratings. No works stand along an "
            "existing pipe: split it where they may, or check its 'max_pressure_m'.",
            place=_place(segments, dead_end.segment),
        )
    unrated = any_plan(cut(segments.alignment, stronger_pipes(math.inf)), progress)
    if isinstance(unrated, DeadEnd):
        extra, place = _least_relaxation(segments, stronger_pumps, unrated, progress)
        return tr(
            "{place}, keeping the least pressure of {pressure:g} m takes a pump head of {needed:.1f} m: "
            "{extra:.1f} m more than the largest allowed. Allow higher pump heads, lower the least pressure, "
            "or check the DEM there.",
            place=place,
            pressure=basis.min_pressure,
            needed=basis.max_pump_head + extra,
            extra=extra,
        )
    extra, place = _least_relaxation(segments, stronger_pipes, dead_end, progress)
    return tr(
        "{place}, the pressure at shut-off is {extra:.1f} m above the rating of the strongest pipe that "
        "fits, wherever stations and tanks stand. Add a higher pressure class to the catalogue, lower the "
        "least pressure or the source's, or check the DEM there.",
        place=place,
        extra=extra,
    )


def _least_relaxation(
    segments: Segments, relaxed: Callable[[float], DesignBasis], dead_end: DeadEnd, progress: Progress
) -> tuple[float, str]:
    """The least relaxation that makes the route feasible, and the last place to give way."""
    low, high = 0.0, math.inf
    while high - low > _PRECISION and low < _HOPELESS:
        extra = (low + high) / 2 if high < math.inf else 4 * low + 16
        result = any_plan(cut(segments.alignment, relaxed(extra)), progress)
        if isinstance(result, DeadEnd):
            low, dead_end = extra, result
        else:
            high = extra
    return high, _place(segments, dead_end.segment)


def _place(segments: Segments, index: int) -> str:
    leg, start = segments.alignment.legs[segments.leg[index]], segments.sites.starts[index]
    x, y = leg.points[np.searchsorted(leg.chainage, start)]
    return tr(
        "Between km {first:.2f} and {last:.2f} from '{start}' to '{end}', at ({x:.0f}, {y:.0f})",
        first=start / 1000,
        last=segments.sites.ends[index] / 1000,
        start=leg.start,
        end=leg.end,
        x=x,
        y=y,
    )
