"""The weighted sum of the criteria, one criterion and one block at a time."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from contextlib import ExitStack
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import GAP_SCORE
from ..rasters import Dem, MapGrid, check_memory
from ..rasters.files import GridFile, created, opened
from ..rasters.map_grid import blocks, shape_of
from ..rasters.resampling import Resampler
from .criteria_table import LayerCriterion, require_dem
from .raster_rules import raster_scorer
from .result import CostPart, CostRaster
from .scorer import Scorer, Site
from .vector_rules import vector_scorer

BYTES_PER_CELL = 0.5  # only the cells that lines touch are held in memory
_DISK_BYTES_PER_CELL = 13  # the running sum, a distance in the making, and the result
_DISK_BYTES_PER_SCORE = 3


def build_cost_raster(
    criteria: Sequence[LayerCriterion],
    weights: Mapping[str, float],
    map_grid: MapGrid,
    dem: Dem | None,
    scratch: Path,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
    *,
    gap_score: float = GAP_SCORE,
    keep_border: bool = False,
) -> CostRaster:
    """Write the cost raster and its parts to a new folder in `scratch`.

    `gap_score` fills what a layer leaves uncovered. `keep_border` is for the criteria's own height rasters.
    """
    require_dem(criteria, dem is not None)
    check_memory(map_grid, BYTES_PER_CELL, _DISK_BYTES_PER_CELL + _DISK_BYTES_PER_SCORE * len(weights))
    site = Site(map_grid, dem, Path(tempfile.mkdtemp("", "costs", scratch)), transform_context, keep_border)
    base = 0.0 if weights else 1.0
    criteria = [entry for entry in criteria if not entry.criterion.is_only_priced]
    # Barriers go first, so that gaps are counted only on ground that a route could use.
    ordered = sorted(enumerate(criteria), key=lambda item: item[1].criterion.rule is not Rule.BARRIER)
    parts: dict[int, CostPart] = {}
    with created(site.scratch / "sum.tif", map_grid, compressed=False) as total:
        _lay_ground(total, base, site, progress.part(0, 0.05))
        for (index, entry), step in progress.part(0.05, 0.92).each(ordered):
            criterion = entry.criterion
            weight = weights[criterion.name] if criterion.is_weighted else criterion.rule is Rule.CROSSING
            try:
                with ExitStack() as files:
                    scorer = _scorer(entry, site, files, step.part(0, 0.4))
                    parts[index] = part = _part(criterion, float(weight), scorer, site, index)
                    _add(part, scorer, total, gap_score, step.part(0.4, 1))
            except InputError as error:
                raise criterion.error(str(error)) from error
        has_lines = any(entry.criterion.rule is Rule.FOLLOW for entry in criteria)
        path = _finish(total, site, has_lines, progress.part(0.92, 1))
    (site.scratch / "sum.tif").unlink()
    return CostRaster(path, tuple(parts[index] for index in sorted(parts)), site, base)


def price_parts(criteria: Sequence[LayerCriterion], site: Site, progress: Progress) -> list[CostPart]:
    """The prices of the rows that have any, as rasters. Those of followed lines are not in cells."""
    priced = [
        replace(each, criterion=each.criterion.priced)
        for each in criteria
        if each.criterion.priced and each.criterion.rule is not Rule.FOLLOW
    ]
    site, parts = replace(site, scratch=Path(tempfile.mkdtemp("", "prices", site.scratch))), []
    for (index, entry), step in progress.each(list(enumerate(priced))):
        try:
            with (
                ExitStack() as files,
                created(site.scratch / "sum.tif", site.map_grid, compressed=False) as total,
            ):
                # The faults of its layer were told when it was scored.
                is_told = any(
                    each.criterion.priced is entry.criterion and not each.criterion.is_only_priced
                    for each in criteria
                )
                scorer = _scorer(entry, site, files, step.quiet() if is_told else step.part(0, 0.5))
                parts.append(_part(entry.criterion, 1.0, scorer, site, index))
                _add(parts[-1], scorer, total, 0.0, step.quiet())
        except InputError as error:
            raise entry.criterion.error(str(error)) from error
    return parts


def with_followed_lines(raster: CostRaster, progress: Progress) -> Path:
    """The cost raster with the score of each followed line in the open cells that it touches.

    That is as near as a raster can come. Crossings there are still charged.
    """
    followed = [part for part in raster.parts if part.criterion.rule is Rule.FOLLOW]
    if not followed:
        return raster.path
    crossings = [part for part in raster.parts if part.criterion.rule is Rule.CROSSING]
    path, map_grid = raster.path.with_name("followed.tif"), followed[0].map_grid
    with opened(raster.path) as ground, created(path, map_grid) as file:
        for window in blocks(map_grid.grid.shape, progress):
            costs = ground.read(window)
            scores = np.min(
                [np.where(part.covers(window), part.scores(window), np.inf) for part in followed], axis=0
            )
            charged = scores + sum(part.scores(window) for part in crossings)
            file.write(window, np.where(np.isfinite(scores + costs), charged, costs).astype(np.float32))
    return path


def _lay_ground(total: GridFile, base: float, site: Site, progress: Progress) -> None:
    ground = None if site.dem is None else Resampler(site.dem.source, site.dem.read, progress)
    for window in blocks(site.map_grid.grid.shape, progress):
        costs = np.full(shape_of(window), base, np.float32)
        if ground is not None:
            costs[ground.missing(site.map_grid.window(*window))] = np.nan
        total.write(window, costs)


def _scorer(entry: LayerCriterion, site: Site, files: ExitStack, progress: Progress) -> Scorer:
    make = vector_scorer if isinstance(entry.layer, QgsVectorLayer) else raster_scorer
    return make(entry.criterion, entry.layer, site, files, progress)


def _part(criterion: Criterion, weight: float, scorer: Scorer, site: Site, index: int) -> CostPart:
    rest = tr("no data") if _has_gaps(criterion) else tr("outside")
    scores, classes = (site.scratch / f"{kind}{index + 1}.tif" for kind in ("scores", "classes"))
    return CostPart(criterion, weight, scores, classes, (*scorer.labels, rest), site.map_grid)


def _has_gaps(criterion: Criterion) -> bool:
    """Whether nothing says what the ground that its layer leaves uncovered should score."""
    return criterion.is_weighted and criterion.outside is None


def _add(part: CostPart, scorer: Scorer, total: GridFile, gap_score: float, progress: Progress) -> None:
    criterion, map_grid = part.criterion, part.map_grid
    filling = gap_score if _has_gaps(criterion) else criterion.outside or 0.0
    code_type = np.uint8 if len(part.labels) <= 256 else np.uint16
    passable = gaps = covered = 0
    with (
        created(part.path, map_grid) as score_file,
        created(part.class_path, map_grid, code_type) as code_file,
    ):
        for window in blocks(map_grid.grid.shape, progress):
            scores, codes = scorer.block(window)
            costs, empty = total.read(window), np.isnan(scores)
            is_open = ~np.isnan(costs)
            passable += int(np.count_nonzero(is_open))
            gaps += int(np.count_nonzero(empty & is_open))
            covered += empty.size - np.count_nonzero(empty)
            scores[empty], codes[empty] = filling, len(part.labels) - 1
            if criterion.rule is Rule.BARRIER:
                costs[~empty] = np.nan
            else:
                costs += np.float32(part.weight) * scores
            total.write(window, costs)
            score_file.write(window, scores)
            code_file.write(window, codes.astype(code_type))
    if gaps and _has_gaps(criterion):
        message = tr(
            "its layer leaves {share:.3g}% of the passable ground uncovered, which scores {score:g}. "
            "To choose another score, set GAP_SCORE or add a pair such as 'outside:1'.",
            share=100 * gaps / passable,
            score=gap_score,
        )
        progress.warn(criterion.about(message))
    elif not covered:
        progress.warn(criterion.about(tr("its layer covers no cell of the grid.")))


def _finish(total: GridFile, site: Site, has_lines: bool, progress: Progress) -> Path:
    path, passable = site.scratch / "cost.tif", 0
    with created(path, site.map_grid) as file:
        for window in blocks(site.map_grid.grid.shape, progress):
            costs = total.read(window)
            passable += int(np.count_nonzero(~np.isnan(costs)))
            file.write(window, costs)
    if not passable and not has_lines:
        raise InputError(
            tr(
                "Every cell is forbidden, by a barrier or because the DEM has no height there. "
                "Check the barriers, their buffers and the extent."
            )
        )
    grid = site.map_grid.grid
    progress.info(tr("Routes may use {share:.1%} of the grid.", share=passable / (grid.rows * grid.columns)))
    return path
