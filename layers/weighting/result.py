"""A cost raster, and the parts of which it is the sum."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from ...engine.weighting.criteria import Criterion
from ..rasters import MapGrid, sample_cells
from ..rasters.files import opened
from ..rasters.map_grid import Window
from .scorer import Site


@dataclass(frozen=True)
class CostPart:
    """A criterion, which adds `weight` times the raster at `path` to the cost of a metre.

    A crossing has weight 1, and its raster holds the added cost. A barrier has weight 0, and its raster is
    1 where it forbids passage. `labels` name the classes, or the bands between breakpoints.
    """

    criterion: Criterion
    weight: float
    path: Path
    class_path: Path
    labels: tuple[str, ...]
    map_grid: MapGrid

    def scores(self, window: Window | None = None) -> np.ndarray:
        """The score of every cell, or of those in `window`."""
        return self._read(self.path, window)

    def codes(self, window: Window | None = None) -> np.ndarray:
        """The index in `labels` of each cell's class."""
        return self._read(self.class_path, window)

    def covers(self, window: Window | None = None) -> np.ndarray:
        """Whether the layer has anything in each cell."""
        return self.codes(window) < len(self.labels) - 1

    def _read(self, path: Path, window: Window | None) -> np.ndarray:
        rows, columns = self.map_grid.grid.shape
        with opened(path) as file:
            return file.read(window or (slice(0, rows), slice(0, columns)))

    def scores_at(self, points: np.ndarray) -> np.ndarray:
        """The score under each of (n, 2) points in the grid's CRS; NaN off the grid."""
        return sample_cells(self.path, self.map_grid, points)

    def costs_at(self, points: np.ndarray) -> np.ndarray:
        """What this criterion adds to the cost of a metre at each point."""
        return self.weight * self.scores_at(points)

    def codes_at(self, points: np.ndarray) -> np.ndarray:
        """The index in `labels` for each point, and one past the last off the grid."""
        codes = sample_cells(self.class_path, self.map_grid, points)
        return np.nan_to_num(codes, nan=len(self.labels)).astype(int)


@dataclass(frozen=True)
class CostRaster:
    """Cost per metre: `base` plus the `parts`, which are in the table's order. NoData is forbidden ground.

    `base` is 1 where there are only barriers and crossings, and otherwise 0.
    """

    path: Path
    parts: tuple[CostPart, ...]
    site: Site
    base: float = 0.0


@dataclass(frozen=True)
class ScoredPart:
    """A part with no weight yet. Its layer has something in `covered` cells, and `key` names its content."""

    part: CostPart
    covered: int
    key: str | None
    is_reused: bool

    @property
    def covers_all(self) -> bool:
        grid = self.part.map_grid.grid
        return self.covered == grid.rows * grid.columns


@dataclass(frozen=True)
class ScoredCriteria:
    """What `combine` makes a cost raster of, for any weights. `ground` bars the cells with no height."""

    parts: tuple[ScoredPart, ...]
    ground: ScoredPart | None
    site: Site
    gap_score: float


def has_gaps(criterion: Criterion) -> bool:
    """Whether nothing says what the ground that its layer leaves uncovered should score."""
    return criterion.is_weighted and criterion.outside is None
