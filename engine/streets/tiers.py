"""A tree from sources at several levels, in which high ground is fed by a source that can reach it."""

from __future__ import annotations

import numpy as np

from ..progress import Progress
from .steiner import SteinerTree, least_cost_tree
from .tapping import components

_FRICTION = 5.0  # m that a source should have to spare, where another has


def tiered_tree(
    ends: np.ndarray,
    costs: np.ndarray,
    sources: np.ndarray,
    heads: np.ndarray,
    taps: np.ndarray,
    needs: np.ndarray,
    progress: Progress,
) -> SteinerTree:
    """The least-cost tree, unless it gives a tap to a source below its need when another is above that.

    Then the taps are joined from the top down, each tier by the least-cost tree from the sources that are
    high enough. That is not proven best, and the bound is still that of any tree. `heads` are by source and
    `needs` by tap, in metres above the datum.
    """
    plain, count = least_cost_tree(ends, costs, sources, taps, progress), int(ends.max()) + 1
    wants = np.where(needs <= heads.max(), np.minimum(needs + _FRICTION, heads.max()), -np.inf)
    part, level = components(ends[plain.edges], count), np.zeros(count)
    level[part[sources]] = heads
    if (wants <= level[part[taps]]).all():
        return plain
    edges = np.zeros(len(ends), bool)
    for below in [*np.unique(heads)[-2::-1], None]:
        is_high = np.ones(len(heads), bool) if below is None else heads > below
        usable = np.flatnonzero(~np.isin(ends, sources[~is_high]).any(axis=1))
        wet, part = np.union1d(sources[is_high], ends[edges]), components(ends[usable], count)
        tier = taps if below is None else taps[(wants > below) & np.isin(part[taps], part[wet])]
        edges[usable[least_cost_tree(ends[usable], costs[usable], wet, tier, progress.quiet()).edges]] = True
    return SteinerTree(edges, float(costs[edges].sum()), plain.bound)
