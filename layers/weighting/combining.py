"""The weighted sum of scored criteria, a few blocks at a time."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.threads import THREADS, side_by_side
from ...engine.weighting.criteria import Rule
from ..rasters import MapGrid
from ..rasters.files import created
from ..rasters.map_grid import Window, blocks, shape_of
from ..reuse.keys import key_of
from ..reuse.store import user_store
from .result import CostRaster, ScoredCriteria, ScoredPart, has_gaps


def combine(scored: ScoredCriteria, weights: Mapping[str, float], progress: Progress) -> CostRaster:
    """A new cost raster for these weights. It reads no layer, and may be called again with others."""
    parts = [_weighted(each, weights) for each in scored.parts]
    terms = [*([scored.ground] if scored.ground else []), *parts]
    site, base = scored.site, 0.0 if weights else 1.0
    path = Path(tempfile.mkdtemp("", "sum", site.scratch), "cost.tif")
    store = user_store() if all(each.key for each in terms) else None
    shares = [(each.key, each.part.weight, has_gaps(each.part.criterion)) for each in terms]
    key = key_of("costs", site.map_grid, base, shares) if store else ""
    if store is not None and (counts := store.get(key, {path.name: path})) is not None:
        progress.info(tr("Reused from an earlier run: the cost surface."))
    else:
        counts = _write_sum(path, site.map_grid, base, terms, progress)
        if store is not None:
            store.put(key, counts, {path.name: path})
    progress.update(1)
    passable, *gaps = counts
    for each, count in zip(parts, gaps[len(terms) - len(parts) :]):
        _warn_of_gaps(each, count / max(passable, 1), scored.gap_score, progress)
    if not passable and not any(each.part.criterion.rule is Rule.FOLLOW for each in parts):
        raise InputError(
            tr(
                "Every cell is forbidden, by a barrier or because the DEM has no height there. "
                "Check the barriers, their buffers and the extent."
            )
        )
    grid = site.map_grid.grid
    progress.info(tr("Routes may use {share:.1%} of the grid.", share=passable / (grid.rows * grid.columns)))
    return CostRaster(path, tuple(each.part for each in parts), site, base)


def _weighted(scored: ScoredPart, weights: Mapping[str, float]) -> ScoredPart:
    criterion = scored.part.criterion
    weight = weights[criterion.name] if criterion.is_weighted else criterion.rule is Rule.CROSSING
    return replace(scored, part=replace(scored.part, weight=float(weight)))


def _write_sum(
    path: Path, map_grid: MapGrid, base: float, terms: Sequence[ScoredPart], progress: Progress
) -> list[int]:
    """The number of passable cells, and then of those among them that each term leaves uncovered."""
    windows, counts = list(blocks(map_grid.grid.shape, Progress())), np.zeros(1 + len(terms), np.int64)
    batches = [windows[first : first + THREADS] for first in range(0, len(windows), THREADS)]
    with created(path, map_grid) as file:
        for batch, step in progress.each(batches):
            sums = side_by_side(partial(_block_sum, base, terms), batch, step)
            for window, (costs, own_counts) in zip(batch, sums):
                file.write(window, costs)
                counts += own_counts
            step.update(1)
        progress.check()
    return counts.tolist()


def _block_sum(
    base: float, terms: Sequence[ScoredPart], window: Window, progress: Progress
) -> tuple[np.ndarray, list[int]]:
    costs = np.full(shape_of(window), base, np.float32)
    for each, _ in progress.each(terms):
        if each.part.criterion.rule is not Rule.BARRIER:
            costs += np.float32(each.part.weight) * each.part.scores(window)
        elif each.covered:
            costs[each.part.covers(window)] = np.nan
    is_open = np.isfinite(costs)
    gaps = [
        np.count_nonzero(is_open & ~each.part.covers(window))
        if has_gaps(each.part.criterion) and not each.covers_all
        else 0
        for each in terms
    ]
    return costs, [int(count) for count in (np.count_nonzero(is_open), *gaps)]


def _warn_of_gaps(scored: ScoredPart, share: float, gap_score: float, progress: Progress) -> None:
    criterion = scored.part.criterion
    if share:
        message = tr(
            "its layer leaves {share:.3g}% of the passable ground uncovered, which scores {score:g}. "
            "To choose another score, set GAP_SCORE or add a pair such as 'outside:1'.",
            share=100 * share,
            score=gap_score,
        )
        progress.warn(criterion.about(message))
    elif not scored.covered:
        progress.warn(criterion.about(tr("its layer covers no cell of the grid.")))
