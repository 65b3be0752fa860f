"""The cuts and tunnels among which the search may choose."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ..trench.earthworks import deepest_sinking
from ..trench.formation import Cut
from ..trench.hills import Hill, Worth, hills_of
from .labels_kernel import LIFT_PRICE, SITE_PRICE, STATION_PRICE
from .leg_tables import Pipes, remembered
from .legs import Legs
from .segments import Segments, lifelong_costs

_FINER = (-0.75, -0.5, -0.25, 0.25, 0.5, 0.75)  # of the way to the next depth


class Way(NamedTuple):
    """Some segments in a row, from the one with index `first`, as they are with a `cut`."""

    cut: Cut
    first: int
    table: np.ndarray
    pipes: Pipes
    costs: np.ndarray

    @property
    def end(self) -> int:
        return self.first + len(self.table)


class Crest(NamedTuple):
    """A hill of the leg with index `leg`, and the `depths` to try."""

    leg: int
    hill: Hill
    depths: Sequence[float]


def crests_of(segments: Segments, tunnels: int) -> list[Crest]:
    """Each with two open cuts, and so many depths of tunnel."""
    basis = segments.basis
    if not basis.is_full:
        return []
    legs, crests = segments.legs, []
    for index, leg in enumerate(legs.profiles):
        hills = remembered(leg, (legs.model, legs.flows[index], "hills"), partial(_hills, segments, index))
        crests += [Crest(index, hill, hill.depths(tunnels, basis)) for hill in hills]
    return crests


def _hills(segments: Segments, index: int) -> list[Hill]:
    basis, legs, first = segments.basis, segments.legs, segments.bounds[index]
    site, fits = segments.table[first], segments.pipes.fits[first, : len(basis.catalogue)]
    pipe = min(
        (each for each, fit in zip(basis.catalogue, fits) if fit),
        key=lambda each: each.diameter,
        default=basis.catalogue[0],
    )
    worth = Worth(site[LIFT_PRICE], site[STATION_PRICE] if basis.max_pump_head else np.inf)
    sites = legs.tables(index).edges[:-1]
    return hills_of(legs.profiles[index], legs.formation(index), sites, pipe, worth, basis)


def around(crests: Sequence[Crest], cuts: Sequence[Cut], segments: Segments) -> list[Crest]:
    """The hills that are cut, with finer depths about those of the tunnels. None if there is no tunnel."""
    chosen, finer = {(cut.leg, cut.first): cut.level for cut in cuts}, []
    for leg, hill, depths in crests:
        if (leg, hill.first) in chosen:
            at = int(np.argmin(np.abs(hill.top - np.array(depths) - chosen[leg, hill.first])))
            is_tunnel = depths[at] > deepest_sinking(segments.basis)
            shares = np.array([0.0, *_FINER] if is_tunnel else [0.0])
            finer.append(
                Crest(leg, hill, np.unique(np.interp(at + shares, range(len(depths)), depths)).tolist())
            )
    return finer if any(len(crest.depths) > 1 for crest in finer) else []


def ways_of(segments: Segments, crests: Sequence[Crest]) -> list[Way]:
    """A way for each cut, over the segments that it changes. Those of one hill all overlap."""
    legs, ways = segments.legs, []
    for leg, hill, depths in crests:
        for cut in (hill.cut(leg, depth) for depth in depths):
            found = remembered(
                legs.profiles[leg], (legs.key(leg), "way", cut[1:]), partial(_changed, legs, cut)
            )
            if found is not None:
                offset, is_barred, pipes, costs = found
                first = int(segments.bounds[leg] + offset)
                table = segments.table[first : first + len(costs)].copy()
                table[is_barred, SITE_PRICE] = np.inf
                ways.append(Way(cut, first, table, pipes, costs))
    return ways


def _changed(legs: Legs, cut: Cut) -> tuple[int, np.ndarray, Pipes, np.ndarray] | None:
    """The first segment of its leg that a cut changes. For those from there: whether works are barred, the
    pipes, and their costs.
    """
    plain = legs.tables(cut.leg)
    low, high = np.searchsorted(plain.edges[:-1], [cut.first, cut.last], "right").tolist()
    hill = slice(low - 1, high)
    sites, pipes = legs.cut_tables(cut, hill)[:2]
    differs = (pipes.needs != plain.pipes.needs[hill]) | (pipes.laying != plain.pipes.laying[hill])
    if not len(changed := np.flatnonzero(differs.any(axis=1))):
        return None
    own = slice(changed[0], changed[-1] + 1)
    part, is_barred = Pipes(*(each[own] for each in pipes)), np.isinf(sites.prices) & (sites.starts > 0)
    return low - 1 + own.start, is_barred[own], part, lifelong_costs(part, legs.basis)
