"""Straight links that a route may take besides the grid's steps."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ..grid import Grid

_SAME_POINT = 1e-6  # m


class Adjacency(NamedTuple):
    """The links from node i are those from `bounds[i]` up to `bounds[i + 1]`.

    With no links, all are empty.
    """

    bounds: np.ndarray
    targets: np.ndarray
    prices: np.ndarray
    lengths: np.ndarray


class Placed(NamedTuple):
    """Links on a grid: their ends as `nodes` of a search and as `positions`, and the cell of each middle."""

    nodes: np.ndarray
    bounds: np.ndarray
    positions: np.ndarray
    lengths: np.ndarray
    middles: np.ndarray


NO_LINKS = Adjacency(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0), np.empty(0))


@dataclass(frozen=True, eq=False)
class Links:
    """Links between `points`: first the centres of `cells` cells, in the grid's order, and then the vertices.

    Each is listed in both directions, sorted by its row of `ends`. `costs` is its land cost in plan,
    `charges` that of its crossings, and `money` what the map adds. `vertices` is a k-d tree. `ground_factors`
    turn the cost of the ground under a link into its own, and are 0 along a followed line.
    """

    points: np.ndarray
    cells: int
    vertices: Any
    ends: np.ndarray
    costs: np.ndarray
    charges: np.ndarray
    money: np.ndarray
    ground_factors: np.ndarray | None = None
    _placed: dict[Grid, Placed] = field(default_factory=dict)

    def vertex_at(self, points: np.ndarray) -> np.ndarray:
        """The number of the vertex at each point, or -1."""
        gaps, found = self.vertices.query(points, distance_upper_bound=_SAME_POINT)
        return np.where(np.isfinite(gaps), found, -1)

    def within(self, grid: Grid) -> Links:
        (left, bottom, right, top), (x, y) = grid.bounds, self.points.T
        inside = (left <= x) & (x < right) & (bottom < y) & (y <= top)
        kept = np.flatnonzero(inside[self.ends[:, 0]])
        kept = kept[inside[self.ends[kept, 1]]]
        figures = self.costs[kept], self.charges[kept], self.money[kept]
        return Links(self.points, self.cells, self.vertices, self.ends.take(kept, axis=0), *figures)

    def on(self, grid: Grid) -> Placed:
        if grid not in self._placed:
            size, positions = grid.rows * grid.columns, grid.positions(self.points.take(self.ends, axis=0))
            cells = np.floor(positions + 0.5).astype(np.int64)
            cells = cells[..., 0] * grid.columns + cells[..., 1]
            nodes = np.where(self.ends < self.cells, cells, self.ends - self.cells + size)
            counts = np.bincount(nodes[:, 0] + 1, minlength=size + len(self.points) - self.cells + 1)
            r0, c0, r1, c1 = positions.reshape(-1, 4).T
            self._placed[grid] = Placed(
                nodes,
                np.cumsum(counts, dtype=np.int64),
                positions.reshape(-1, 4),
                grid.cell_size * np.hypot(r1 - r0, c1 - c0),
                np.floor(np.column_stack([r0 + r1, c0 + c1]) / 2 + 0.5).astype(np.int64),
            )
        return self._placed[grid]
