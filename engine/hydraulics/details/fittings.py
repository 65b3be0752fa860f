"""The fittings of a design."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from ...messages import tr
from ..basis import DesignBasis
from ..design import Design, Fitting, FittingKind, Stretch
from ..profile import Alignment
from ..trench.fitting_places import Place, block_volumes, fitting_costs, fitting_size

_PREFIXES = dict(zip(FittingKind, ("AV", "WO", "LV", "TB", "CH")))


def fitting_label(kind: FittingKind) -> str:
    labels = tr("Air valve"), tr("Washout"), tr("Line valve"), tr("Thrust block"), tr("Change of pipe")
    return dict(zip(FittingKind, labels))[kind]


def buried_fittings(
    design: Design, places: Sequence[Sequence[Place]], basis: DesignBasis
) -> tuple[Fitting, ...]:
    """Those of each leg's `places` that are on a new pipe and that it needs, and the changes of pipe."""
    fittings = list(_changes(design, basis))
    for leg, own in enumerate(places):
        for place in own:
            stretch = design.stretches[design.lays[leg].stretch[place.sample]]
            pipe, is_block = stretch.pipe, place.kind is FittingKind.THRUST_BLOCK
            if stretch.is_existing or (is_block and pipe.is_welded):
                continue
            cost = float(fitting_costs([place], [pipe], basis)[0, 0])
            fitting = Fitting("", place.kind, leg, place.sample, fitting_size(place.kind, pipe), cost)
            if is_block:
                volume = float(block_volumes(np.array([place.angle]), [pipe], basis)[0, 0])
                fitting = replace(fitting, angle=place.angle, volume=volume)
            fittings.append(fitting)
    return _named(fittings)


def _changes(design: Design, basis: DesignBasis) -> Iterator[Fitting]:
    def is_plain(stretch: Stretch) -> bool:
        return not stretch.is_existing and stretch.beside is None

    at_works = {(works.leg, works.chainage) for works in design.works}
    for before, after in zip(design.stretches, design.stretches[1:]):
        if after.start and is_plain(before) and is_plain(after) and (after.leg, after.start) not in at_works:
            sample = int(np.searchsorted(design.alignment.legs[after.leg].chainage, after.start))
            bores = before.pipe.diameter, after.pipe.diameter
            cost = max(basis.rate("pipe change", bore) for bore in bores)
            size = max(fitting_size(FittingKind.PIPE_CHANGE, each.pipe) for each in (before, after))
            yield Fitting("", FittingKind.PIPE_CHANGE, after.leg, sample, size, cost)


def _named(fittings: Sequence[Fitting]) -> tuple[Fitting, ...]:
    counts: Counter[FittingKind] = Counter()
    named = []
    for fitting in sorted(fittings, key=lambda fitting: (fitting.leg, fitting.sample)):
        counts[fitting.kind] += 1
        named.append(replace(fitting, name=f"{_PREFIXES[fitting.kind]}{counts[fitting.kind]}"))
    return tuple(named)


def fittings_of(design: Design, relief: float) -> tuple[Fitting, ...]:
    """The simple model has them at the high and low points that the ground leaves by over `relief` m.

    Stations and tanks are open to the air, and the ends of the main to their own tanks, so they get none.
    """
    if design.is_full:
        return design.fittings
    alignment = design.alignment
    vented = {(works.leg, works.chainage) for works in design.works}
    return _named(
        [
            Fitting("", kind, leg, sample)
            for kind, sign in ((FittingKind.AIR_VALVE, 1), (FittingKind.WASHOUT, -1))
            for leg, sample in _peaks(alignment, sign, relief)
            if sign < 0 or not _is_open(alignment, vented, leg, sample)
        ]
    )


def _is_open(alignment: Alignment, vented: set[tuple[int, float]], leg: int, sample: int) -> bool:
    profile = alignment.legs[leg]
    if sample < len(profile.chainage) - 1:
        return (leg, float(profile.chainage[sample])) in vented
    return any((child, 0.0) in vented for child, parent in enumerate(alignment.parents) if parent == leg)


def _peaks(alignment: Alignment, sign: int, relief: float) -> list[tuple[int, int]]:
    """Walks downstream, and carries the last rise or fall into every branch."""
    found: set[tuple[int, int]] = set()
    states: dict[int, tuple[bool, float, tuple[int, int]]] = {-1: (False, np.inf, (0, 0))}
    for leg, parent in enumerate(alignment.parents):
        is_rising, extreme, place = states[parent]
        for sample, level in enumerate((sign * alignment.legs[leg].ground).tolist()):
            if level > extreme if is_rising else level < extreme:
                extreme, place = level, (leg, sample)
            elif abs(level - extreme) > relief:
                if is_rising:
                    found.add(place)
                is_rising, extreme, place = not is_rising, level, (leg, sample)
        states[leg] = is_rising, extreme, place
    return sorted(found)
