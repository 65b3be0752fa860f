"""How much of one route runs beside another."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...deferred import spatial
from ...grid import Grid
from ...terminals import Terminal
from ..lines import densified, points_along
from ..search.memory import zeroed
from ..search.snapping import points_of

_SAMPLES = 8  # in a buffer's half-width


def separation_of(terminals: Sequence[Terminal], given: float | None, grid: Grid) -> float:
    """The half-width (m) of a route's buffer."""
    span = float(np.hypot(*np.ptp(points_of(terminals), axis=0)))
    return given or max(0.01 * span, 2 * grid.cell_size)


class RouteBuffer:
    """The ground within `reach` metres of some lines."""

    def __init__(self, lines: Sequence[np.ndarray], reach: float) -> None:
        self.lines, self.reach = lines, reach
        segments = [densified(line, reach / _SAMPLES) for line in lines]
        self._tree = spatial.cKDTree(np.vstack(segments))
        self._middles = np.vstack([(points[1:] + points[:-1]) / 2 for points in segments])
        self._lengths = np.concatenate([np.hypot(*np.diff(points, axis=0).T) for points in segments])

    def share_within(self, other: RouteBuffer) -> float:
        """The part of these lines' length that lies in the other buffer."""
        gaps, _ = other._tree.query(self._middles, distance_upper_bound=other.reach * 1.01)
        return float(self._lengths[np.isfinite(gaps)].sum() / self._lengths.sum())

    def shared_with(self, other: RouteBuffer) -> float:
        return max(self.share_within(other), other.share_within(self))

    def distance_from(self, other: RouteBuffer) -> float:
        """The mean distance (m) from a place on either set of lines to the other set."""
        means = []
        for one, two in ((self, other), (other, self)):
            gaps, _ = two._tree.query(one._tree.data)
            means.append(gaps.mean())
        return float(np.mean(means))

    def mask(self, grid: Grid) -> np.ndarray:
        """The cells of the buffer, as a flat array."""
        radius = self.reach / grid.cell_size
        reach = int(radius + 0.5)
        disc = np.hypot(*np.ogrid[-reach : reach + 1, -reach : reach + 1]) <= radius + 0.25
        mask = zeroed(grid.rows * grid.columns, np.bool_).reshape(grid.shape)
        spacing = max(self.reach / 3, grid.cell_size)
        for line in self.lines:
            for row, column in grid.cells(points_along(line, spacing)).tolist():
                top, left = max(row - reach, 0), max(column - reach, 0)
                part = mask[top : max(row + reach + 1, 0), left : max(column + reach + 1, 0)]
                part |= disc[top - row + reach :, left - column + reach :][: part.shape[0], : part.shape[1]]
        return mask.reshape(-1)
