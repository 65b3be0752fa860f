"""From the criteria to rasters of cost and of prices."""

from __future__ import annotations

import tempfile
from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateTransformContext

from ...engine.errors import present
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.threads import THREADS
from ...engine.weighting.criteria import Rule
from ...engine.weighting.scoring import GAP_SCORE
from ..rasters import Dem, MapGrid, check_memory
from ..rasters.files import created, opened
from ..rasters.map_grid import blocks
from .combining import combine
from .criteria_table import LayerCriterion, require_dem
from .parts import GROUND, scored_parts
from .result import CostPart, CostRaster, ScoredCriteria
from .scorer import Site

BYTES_PER_CELL = 0.5  # only the cells that lines touch are held in memory
_DISK_BYTES_PER_DISTANCE = 6  # while it is in the making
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
    """`score_criteria`, and then `combine`."""
    scored = score_criteria(
        criteria,
        map_grid,
        dem,
        scratch,
        transform_context,
        progress.part(0, 0.85),
        gap_score=gap_score,
        keep_border=keep_border,
    )
    return combine(scored, weights, progress.part(0.85, 1))


def score_criteria(
    criteria: Sequence[LayerCriterion],
    map_grid: MapGrid,
    dem: Dem | None,
    scratch: Path,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
    *,
    gap_score: float = GAP_SCORE,
    keep_border: bool = False,
) -> ScoredCriteria:
    """All of a cost raster that no weight bears on, written to a new folder in `scratch`.

    `gap_score` fills what a layer leaves uncovered. `keep_border` is for the criteria's own height rasters.
    """
    require_dem(criteria, dem is not None)
    weighted = sum(entry.criterion.is_weighted for entry in criteria)
    distances = min(THREADS, max(sum(entry.criterion.rule is Rule.DISTANCE for entry in criteria), 1))
    disk = _DISK_BYTES_PER_DISTANCE * distances + _DISK_BYTES_PER_SCORE * (weighted + 1)
    check_memory(map_grid, BYTES_PER_CELL, disk)
    site = Site(map_grid, dem, Path(tempfile.mkdtemp("", "costs", scratch)), transform_context, keep_border)
    entries = [entry for entry in criteria if not entry.criterion.is_only_priced]
    parts = scored_parts([*([GROUND] if dem else []), *entries], site, gap_score, progress)
    ground = parts.pop(0) if dem else None
    if reused := sum(each.is_reused for each in parts):
        progress.info(
            tr(
                "Reused from an earlier run: the scores of {reused} of the {count} criteria.",
                reused=reused,
                count=len(parts),
            )
        )
    return ScoredCriteria(tuple(parts), ground, site, gap_score)


def price_parts(criteria: Sequence[LayerCriterion], site: Site, progress: Progress) -> list[CostPart]:
    """The prices of the rows that have any, as rasters. Those of followed lines are not in cells."""
    rows = [each for each in criteria if each.criterion.priced and each.criterion.rule is not Rule.FOLLOW]
    priced = [replace(each, criterion=present(each.criterion.priced)) for each in rows]
    # The faults of a layer were told when it was scored.
    told = [present(each.criterion.priced) for each in rows if not each.criterion.is_only_priced]
    parts = scored_parts(priced, site, 0.0, progress, told)
    if reused := sum(each.is_reused for each in parts):
        progress.info(
            tr(
                "Reused from an earlier run: the prices of {reused} of the {count} priced criteria.",
                reused=reused,
                count=len(parts),
            )
        )
    return [each.part for each in parts]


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
