"""Air valves at high points and washouts at low points."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np

from ..design import Design
from ..profile import Alignment


class FittingKind(enum.Enum):
    """The values are stored in layers."""

    AIR_VALVE = "air valve"
    WASHOUT = "washout"


@dataclass(frozen=True)
class Fitting:
    """At a `sample` of the leg with index `leg`."""

    name: str
    kind: FittingKind
    leg: int
    sample: int


def fittings_of(design: Design, relief: float) -> list[Fitting]:
    """At each high or low point that the ground leaves by more than `relief` metres on both sides.

    Stations and tanks are open to the air, and the ends of the main to their own tanks, so they get none.
    """
    alignment = design.alignment
    vented = {(works.leg, works.chainage) for works in design.works}
    fittings = []
    for kind, sign, prefix in ((FittingKind.AIR_VALVE, 1, "AV"), (FittingKind.WASHOUT, -1, "WO")):
        places = [
            (leg, sample)
            for leg, sample in _peaks(alignment, sign, relief)
            if sign < 0 or not _is_open(alignment, vented, leg, sample)
        ]
        fittings += [Fitting(f"{prefix}{count}", kind, *place) for count, place in enumerate(places, start=1)]
    return sorted(fittings, key=lambda fitting: (fitting.leg, fitting.sample))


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
