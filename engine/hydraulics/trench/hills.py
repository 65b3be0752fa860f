"""The hills of a leg that may be worth a deeper cut or a tunnel."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..basis import DesignBasis
from ..catalogue import PipeType
from ..profile import LegProfile
from .earthworks import deepest_sinking, earthworks, earthworks_cost
from .formation import Cut, Formation, least_fall

_MOST_HILLS, _LEAST_PROMINENCE = 4, 1.5  # of a leg; m
_TRIAL_DEPTHS = 16


class Hill(NamedTuple):
    """Cuts between the samples `first` and `last` have a level below `top`, and no lower than `floor`."""

    first: int
    last: int
    top: float
    floor: float

    def cut(self, leg: int, depth: float) -> Cut:
        return Cut(leg, self.first, self.last, self.top - depth)

    def depths(self, count: int, basis: DesignBasis) -> list[float]:
        """A shallow and a deep open cut, and `count` tunnels down to the floor."""
        most, open_cut = self.top - self.floor, deepest_sinking(basis)
        tunnels = np.linspace(open_cut, most, count + 1)[1:].tolist() if most > open_cut else []
        return sorted({min(most, open_cut) / 2, min(most, open_cut), *tunnels} - {0.0})


class Worth(NamedTuple):
    """The most that a cut can save: so much for each `metre` of head, and a `station`."""

    metre: float
    station: float


def hills_of(
    leg: LegProfile, formation: Formation, sites: np.ndarray, pipe: PipeType, worth: Worth, basis: DesignBasis
) -> list[Hill]:
    """The most prominent ones, each as deep as could pay with `pipe`. No two share a segment between `sites`.

    Heights are measured from a line that falls as a cut does, which makes each cut level.
    """
    tilt = least_fall(basis) * leg.chainage
    heights = formation.grade + tilt
    hills: list[Hill] = []
    free = np.ones(len(heights), bool)
    for existing in leg.existing:
        free[existing.first : existing.last + 1] = False
    inner = heights[1:-1]
    peaks = (1 + np.flatnonzero((inner > heights[:-2] + 1e-6) & (inner >= heights[2:] - 1e-6))).tolist()
    ranked = sorted(((_prominence(heights, free, peak), peak) for peak in peaks), reverse=True)
    edges = np.append(sites, len(heights) - 1)
    for _, peak in ranked[: 2 * _MOST_HILLS]:
        prominence = _prominence(heights, free, peak)
        if prominence < _LEAST_PROMINENCE or len(hills) == _MOST_HILLS:
            continue
        for depth in np.geomspace(prominence, 1.0, _TRIAL_DEPTHS).tolist():
            low = np.flatnonzero(heights <= heights[peak] - depth + 1e-9)
            first, last = low[np.searchsorted(low, peak) - 1 :][:2].tolist()
            part = slice(first, last + 1)
            lowered = np.minimum(formation.grade[part], heights[peak] - depth - tilt[part])
            before, after = (
                earthworks_cost(
                    earthworks(leg.chainage[part], leg.ground[part] - grade, [pipe], basis), [pipe], basis
                )
                for grade in (formation.grade[part], lowered)
            )
            if after.sum() - before.sum() < worth.metre * depth + worth.station:
                top = float(heights[peak] - tilt[first])
                hills.append(Hill(first, last, top, top - depth))
                before_first = edges[max(np.searchsorted(edges, first) - 1, 0)]
                after_last = edges[min(np.searchsorted(edges, last, "right"), len(edges) - 1)]
                free[before_first : after_last + 1] = False
                break
    return sorted(hills)


def _prominence(heights: np.ndarray, free: np.ndarray, peak: int) -> float:
    """How far the ground falls on both sides before it is higher, taken or at an end."""
    if not free[peak]:
        return 0.0
    falls = []
    for way in (-1, 1):
        side = heights[peak::way]
        stops = np.flatnonzero((side > side[0] + 1e-6) | ~free[peak::way])
        falls.append(side[0] - side[: stops[0] if len(stops) else None].min())
    return float(min(falls))
