"""The levels at which a leg is laid."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..basis import DesignBasis
from ..profile import LegProfile
from .earthworks import BATTER, WORKING_ROOM, is_tunnelled

_PLACES_A_SPACING = 20


class Cut(NamedTuple):
    """Between two samples of a leg, all above a line is dug through. The line falls at the least gradient,
    from `level` at the `first` of them.
    """

    leg: int
    first: int
    last: int
    level: float


@dataclass(frozen=True, eq=False)
class Formation:
    """The pipe's crown lies the least cover under the `grade` of each sample, which is never above the
    ground. The least pressure is held to the grade. `vents` are the samples that have an air valve.
    """

    grade: np.ndarray
    vents: np.ndarray

    @property
    def leaves_rising(self) -> bool:
        return bool(self.grade[1] > self.grade[0])

    @property
    def arrives_rising(self) -> bool:
        return bool(self.grade[-1] > self.grade[-2])


def least_fall(basis: DesignBasis) -> float:
    return basis.rate("falling gradient") / 1000


def formation_of(leg: LegProfile, diameter: float, basis: DesignBasis) -> Formation:
    """The cheapest air valves, washouts and digging for a pipe of about `diameter` (m)."""
    from .grading_kernel import Grading, graded

    chainage, ground = np.array(leg.chainage, float), np.array(leg.ground, float)
    spacing, trench = max(basis.rate("air valve spacing"), 1.0), basis.rate("trench", diameter)
    rules = Grading(
        basis.rate("rising gradient") / 1000,
        least_fall(basis),
        spacing,
        # Where all is free, there should still be few valves and little digging.
        basis.rate("air valve", diameter) + 1e-3,
        basis.rate("washout", diameter),
        trench * (diameter + WORKING_ROOM) + 1e-5,
        trench * BATTER,
    )
    bins = chainage // (min(spacing, 1000) / _PLACES_A_SPACING)
    order = np.lexsort((-ground, bins))
    highest = order[np.diff(bins[order], prepend=-1) > 0]
    return Formation(*graded(chainage, ground, np.union1d(highest, [0, len(ground) - 1]), rules))


def cut_through(leg: LegProfile, formation: Formation, cuts: Sequence[Cut], basis: DesignBasis) -> Formation:
    """Each new high point gets an air valve. Those for the spacing stay out of tunnels."""
    if not cuts:
        return formation
    chainage, grade = leg.chainage, formation.grade.copy()
    for cut in cuts:
        part = slice(cut.first, cut.last + 1)
        line = cut.level - least_fall(basis) * (chainage[part] - chainage[cut.first])
        grade[part] = np.minimum(grade[part], line)
    is_cut, is_tunnel = grade < formation.grade - 1e-9, is_tunnelled(leg.ground - grade, basis)
    rises = np.diff(grade) > 0
    crests = 1 + np.flatnonzero(rises[:-1] & ~rises[1:])
    mouths = 1 + np.flatnonzero(is_tunnel[:-2] & is_cut[:-2] & ~is_tunnel[1:-1])
    needed = {*crests.tolist(), *formation.vents[~is_cut[formation.vents]].tolist()}
    spare = {*mouths.tolist(), *formation.vents[~is_tunnel[formation.vents]].tolist()} - needed
    vents, spacing = [0], basis.rate("air valve spacing")
    offered = [*sorted(needed | spare), len(grade) - 1]
    for sample, following in zip(offered, offered[1:]):
        if sample in needed or chainage[following] - chainage[vents[-1]] > spacing:
            vents.append(sample)
    return Formation(grade, np.array(vents[1:], np.int64))
