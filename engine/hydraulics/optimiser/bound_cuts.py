"""Segments that ask no more than the real ones do with any cut in a bracket of depths."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..basis import DesignBasis
from ..design import FittingKind
from ..profile import LegProfile
from ..trench.earthworks import deepest_sinking, earthworks, earthworks_cost, is_tunnelled
from ..trench.fitting_places import Place
from ..trench.hills import Hill
from .cuttings import crests_of
from .leg_tables import regraded, site_samples
from .legs import Legs
from .segments import Segments, lifelong_costs

_BRACKET, _MOST_BRACKETS = 0.4, 48  # m of depth


class Brackets(NamedTuple):
    """For one segment, by bracket (the shallowest first) and pipe. As in `Segments`."""

    needs: np.ndarray
    rated: np.ndarray
    costs: np.ndarray


def brackets_of(segments: Segments, progress: Progress) -> tuple[list[Brackets], list[range]]:
    """For each segment, and the segments of each hill. Outside the hills, the one bracket is the segment
    itself.
    """
    main, crests, spans = segments.main, crests_of(segments, 1), []
    found = [Brackets(*each) for each in zip(main.needs[:, None], main.rated[:, None], main.costs[:, None])]
    legs = segments.legs
    for leg in {crest.leg for crest in crests}:
        hills, own = [crest.hill for crest in crests if crest.leg == leg], segments.of(leg)
        samples = site_samples(legs.profiles[leg], segments.basis.site_spacing)
        ends = np.searchsorted(samples, [(hill.first, hill.last) for hill in hills], "right")
        reached = np.concatenate([np.arange(low - 1, high) for low, high in ends])
        rows = slice(int(reached.min()), int(reached.max()) + 1)
        parts = [
            [each[reached - rows.start] for each in part]
            for part in _bracketed(legs, leg, hills, rows, progress)
        ]
        stacked = (np.stack(each, axis=1) for each in zip(*parts))
        for at, tables in zip(reached, zip(*stacked)):
            found[own[at]] = Brackets(*tables)
        spans += [own[low - 1 : high] for low, high in ends]
    return found, spans


def _bracketed(
    legs: Legs, index: int, hills: Sequence[Hill], rows: slice, progress: Progress
) -> Iterator[Brackets]:
    """Some `rows` of a leg's tables for each bracket: the needs of its deep end, and the ratings and digging
    of its shallow end.
    """
    leg, basis, places = legs.profiles[index], legs.basis, legs.places(index)
    count = min(math.ceil(max(hill.top - hill.floor for hill in hills) / _BRACKET), _MOST_BRACKETS)
    plain, sites = legs.formation(index).grade, site_samples(leg, basis.site_spacing)
    grades = [plain] + [
        legs.formation(index, [hill.cut(index, share * (hill.top - hill.floor)) for hill in hills]).grade
        for share in np.arange(1, count + 1) / count
    ]
    kept = [
        _with_turns(_staying(places, leg, plain, deep, basis), shallow, deep, sites)
        for shallow, deep in zip(grades, grades[1:])
    ]
    tables = (
        regraded(leg, legs.tables(index), rows, grade, staying, basis).pipes
        for grade, staying in zip(grades, [*kept, []])
    )
    tunnels = [
        np.add.reduceat(
            earthworks(leg.chainage, leg.ground - grade, basis.catalogue[:1], basis).tunnel, sites
        )[rows]
        for grade in grades
    ]
    shallow, saving = next(tables), np.tile(_tunnel_saving(basis), 1 + legs.is_twice)
    for deep, switching in zip(tables, np.diff(tunnels, axis=0)):
        progress.check()
        costs = lifelong_costs(shallow, basis) - np.outer(switching, saving)
        yield Brackets(deep.needs, shallow.rated, np.maximum(costs, 0))
        shallow = deep


def _staying(
    places: Sequence[Place], leg: LegProfile, plain: np.ndarray, grade: np.ndarray, basis: DesignBasis
) -> list[Place]:
    """The fittings that no cut down to `grade` can move."""
    is_cut = grade < plain
    moves = {
        FittingKind.AIR_VALVE: is_cut,
        FittingKind.WASHOUT: np.convolve(is_cut, np.ones(3))[1:-1] > 0,
        FittingKind.LINE_VALVE: is_tunnelled(leg.ground - grade, basis),
    }
    return [place for place in places if place.kind not in moves or not moves[place.kind][place.sample]]


def _with_turns(places: list[Place], shallow: np.ndarray, deep: np.ndarray, sites: np.ndarray) -> list[Place]:
    """With a fitting for each high or low point that lies in the same segment at every depth of a bracket.

    A step that falls goes on falling as the cut deepens, so one that goes the same way at both ends always
    does.
    """
    rises, taken = np.diff(deep) > 0, {(place.kind, place.sample) for place in places}
    steps, added = np.flatnonzero(rises == (np.diff(shallow) > 0)), []
    for at in np.flatnonzero(np.diff(rises[steps])):
        first, last = int(steps[at]) + 1, int(steps[at + 1])
        kind = FittingKind.WASHOUT if rises[last] else FittingKind.AIR_VALVE
        is_new = not any((kind, sample) in taken for sample in range(first, last + 1))
        if is_new and not np.any((sites > first) & (sites <= last)):
            added.append(Place(kind, last))
    return places + added


def _tunnel_saving(basis: DesignBasis) -> np.ndarray:
    """For each pipe: the most by which a metre of tunnel is cheaper than one of trench."""
    metre, pipes = np.array([0.0, 1.0]), basis.catalogue
    trench, tunnel = (
        earthworks_cost(
            earthworks(metre, np.full(2, deepest_sinking(basis) + more), pipes, basis), pipes, basis
        )[0]
        for more in (0, 1)
    )
    return np.maximum(trench - tunnel, 0)
