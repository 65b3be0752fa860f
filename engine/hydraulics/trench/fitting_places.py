"""Where the fittings of a buried leg stand, and their sizes and prices."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..basis import DesignBasis
from ..catalogue import PipeType
from ..design import FittingKind
from ..headloss import WATER_WEIGHT
from ..prices import rates_at
from ..profile import LegProfile
from .earthworks import is_tunnelled
from .formation import Formation

TEST_MARGIN = 10.2  # m: 1 bar
_UNRATED = 250.0  # m: the test pressure of a block on a pipe that has no rating
_SAFETY, _LEAST_BLOCK = 1.5, 0.05  # on the thrust; m³
_NOMINAL = (15, 20, 25, 32, 40, 50, 65, 80, 100, 125, *range(150, 500, 50), *range(500, 2100, 100))  # mm
# The size (mm) of each fitting, up to each bore of the main.
_BORES = (110, 210, 460, 810, math.inf)
_SIZES = {FittingKind.AIR_VALVE: (25, 50, 80, 100, 150), FittingKind.WASHOUT: (80, 100, 150, 200, 300)}


class Place(NamedTuple):
    """`angle` is that of a bend in plan, in degrees."""

    kind: FittingKind
    sample: int
    angle: float = 0.0


class Ends(NamedTuple):
    """What a leg needs where it meets others: a line valve at its start, and a fitting at its end."""

    isolated: bool
    last: FittingKind | None


def ends_of(legs: Sequence[LegProfile], formations: Sequence[Formation], basis: DesignBasis) -> list[Ends]:
    """Each branch can be shut off. A dead end is vented and drained through its delivery."""
    leaving: dict[str, list[int]] = {}
    for index, leg in enumerate(legs):
        leaving.setdefault(leg.start, []).append(index)
    unvented, unshut, ends = {legs[0].start: 0.0}, {legs[0].start: math.inf}, []
    for leg, formation in zip(legs, formations):
        onward, last = leaving.get(leg.end, []), None
        rises = [formations[index].leaves_rising for index in onward]
        vents = leg.chainage[formation.vents]
        behind = leg.length - vents[-1] if len(vents) else unvented[leg.start] + leg.length
        ahead = [
            legs[at].chainage[formations[at].vents[0] if len(formations[at].vents) else -1] for at in onward
        ]
        if onward and not formation.arrives_rising and all(rises):
            last = FittingKind.WASHOUT
        elif onward and (
            (formation.arrives_rising and not any(rises))
            or behind + max(ahead) > basis.rate("air valve spacing")
        ):
            last = FittingKind.AIR_VALVE
        unvented[leg.end] = 0.0 if last is FittingKind.AIR_VALVE else behind
        run = unshut[leg.start] + leg.length
        isolated = len(leaving[leg.start]) > 1 or run > basis.rate("line valve spacing")
        unshut[leg.end] = leg.length if isolated else run
        ends.append(Ends(isolated, last))
    return ends


def places_of(leg: LegProfile, formation: Formation, ends: Ends, basis: DesignBasis) -> list[Place]:
    rises, last = np.diff(formation.grade) > 0, len(leg.chainage) - 1
    open_ground = np.flatnonzero(~is_tunnelled(leg.ground - formation.grade, basis))
    sections = math.ceil(leg.length / max(basis.rate("line valve spacing"), 1.0))
    evenly = np.searchsorted(leg.chainage[open_ground], np.linspace(0, leg.length, sections + 1)[1:-1])
    places = [Place(FittingKind.AIR_VALVE, at) for at in formation.vents.tolist()]
    places += [Place(FittingKind.WASHOUT, at + 1) for at in np.flatnonzero(~rises[:-1] & rises[1:]).tolist()]
    places += [Place(FittingKind.LINE_VALVE, at) for at in {*open_ground[evenly].tolist()} - {last}]
    places += [Place(FittingKind.LINE_VALVE, 0)] * ends.isolated
    places += [Place(ends.last, last)] if ends.last else []
    east, north = np.diff(leg.points, axis=0).T
    angles = np.abs((np.diff(np.degrees(np.arctan2(north, east))) + 180) % 360 - 180)
    bends = np.flatnonzero(angles >= max(basis.rate("least bend"), 0.1)).tolist()
    places += [Place(FittingKind.THRUST_BLOCK, at + 1, float(angles[at])) for at in bends]
    return sorted(places, key=lambda place: place.sample)


def fitting_size(kind: FittingKind, pipe: PipeType) -> float:
    """A nominal size, in mm. A branch is no wider than its main."""
    main = min(_NOMINAL, key=lambda size: abs(math.log(size / pipe.diameter / 1000)))
    main = main if pipe.diameter < 1.1 * _NOMINAL[-1] / 1000 else round(pipe.diameter * 1000)
    return min(_SIZES[kind][np.searchsorted(_BORES, main)], main) if kind in _SIZES else main


def block_volumes(angles: np.ndarray, pipes: Sequence[PipeType], basis: DesignBasis) -> np.ndarray:
    """For each bend (°) and pipe, the concrete (m³) that holds the highest test pressure of its class.

    The thrust is 2·P·A·sin(θ/2). A block is square against the soil, and half as thick as it is wide.
    """
    pressures = np.array([pipe.surge_limit + TEST_MARGIN for pipe in pipes])
    forces = np.where(np.isfinite(pressures), pressures, _UNRATED) * WATER_WEIGHT
    forces *= [math.pi / 4 * pipe.outside**2 for pipe in pipes]
    thrusts = 2 * np.outer(np.sin(np.radians(angles) / 2), forces)
    faces = _SAFETY * thrusts / (1000 * max(basis.rate("soil strength"), 1.0))
    return np.maximum(faces**1.5 / 2, _LEAST_BLOCK) * [not pipe.is_welded for pipe in pipes]


def fitting_costs(places: Sequence[Place], pipes: Sequence[PipeType], basis: DesignBasis) -> np.ndarray:
    """A row for each place, and a column for each pipe."""
    diameters = [pipe.diameter for pipe in pipes]
    rates = {kind: rates_at(basis.prices, kind.value, diameters) for kind in {each.kind for each in places}}
    costs = np.array([rates[place.kind] for place in places]).reshape(-1, len(pipes))
    bends = [index for index, place in enumerate(places) if place.kind is FittingKind.THRUST_BLOCK]
    costs[bends] *= block_volumes(np.array([places[index].angle for index in bends]), pipes, basis)
    return costs
