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
from .leg_tables import Pipes, remembered, site_samples
from .segments import Legs, Segments, lifelong_costs

_FINER = (-0.75, -0.5, -0.25, 0.25, 0.5, 0.75)  # of the way to the next depth


class Way(NamedTuple):
    """Some segments in a row, from the one with index `first`, as they are with a `cut`."""

    cut: Cut
    first: int
    table: np.ndarray
    pipes: Pipes
    costs: np.ndarray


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
    legs, crests = Legs(segments.alignment, basis), []
    for index, leg in enumerate(segments.alignment.legs):
        first = segments.bounds[index]
        site, fits = segments.table[first], segments.pipes.fits[first, : len(basis.catalogue)]
        pipe = min(
            (each for each, fit in zip(basis.catalogue, fits) if fit),
            key=lambda each: each.diameter,
            default=basis.catalogue[0],
        )
        worth = Worth(site[LIFT_PRICE], site[STATION_PRICE] if basis.max_pump_head else np.inf)
        find = partial(
            hills_of, leg, legs.formation(index), site_samples(leg, basis.site_spacing), pipe, worth, basis
        )
        hills = remembered(leg, (legs.model, legs.flows[index], "hills"), find)
        crests += [Crest(index, hill, hill.depths(tunnels, basis)) for hill in hills]
    return crests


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
    legs, ways = Legs(segments.alignment, segments.basis), []
    for leg, hill, depths in crests:
        plain = legs.tables(leg)[1]
        samples = site_samples(segments.alignment.legs[leg], segments.basis.site_spacing)
        low, high = np.searchsorted(samples, [hill.first, hill.last], "right")
        for depth in depths:
            cut = hill.cut(leg, depth)
            sites, pipes = legs.tables(leg, [cut])
            differs = (pipes.needs != plain.needs).any(axis=1) | (pipes.laying != plain.laying).any(axis=1)
            changed = low - 1 + np.flatnonzero(differs[low - 1 : high])
            if len(changed):
                own, first = slice(changed[0], changed[-1] + 1), int(segments.bounds[leg] + changed[0])
                part = Pipes(*(each[own] for each in pipes))
                table = segments.table[first : first + len(part.needs)].copy()
                table[np.isinf(sites.prices[own]) & (sites.starts[own] > 0), SITE_PRICE] = np.inf
                ways.append(Way(cut, first, table, part, lifelong_costs(part, segments.basis)))
    return ways
