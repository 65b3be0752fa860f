"""Straight links that a route may take besides the grid's steps."""

from __future__ import annotations

from dataclasses import dataclass, replace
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


NO_LINKS = Adjacency(np.empty(0, np.int64), np.empty(0, np.int64), np.empty(0), np.empty(0))


@dataclass(frozen=True, eq=False)
class Links:
    """Links between `points`: first the centres of `cells` cells, in the grid's order, and then the vertices.

    Each is listed in both directions, sorted by its row of `ends`. `costs` is its land cost in plan,
    `charges` that of its crossings, and `money` what the map adds. `vertices` is a k-d tree.
    """

    points: np.ndarray
    cells: int
    vertices: Any
    ends: np.ndarray
    costs: np.ndarray
    charges: np.ndarray
    money: np.ndarray

    @property
    def lengths(self) -> np.ndarray:
        return np.hypot(*(self.points[self.ends[:, 1]] - self.points[self.ends[:, 0]]).T)

    def vertex_at(self, points: np.ndarray) -> np.ndarray:
        """The number of the vertex at each point, or -1."""
        gaps, found = self.vertices.query(points, distance_upper_bound=_SAME_POINT)
        return np.where(np.isfinite(gaps), found, -1)

    def within(self, grid: Grid) -> Links:
        (left, bottom, right, top), (x, y) = grid.bounds, self.points.T
        inside = (left <= x) & (x < right) & (bottom < y) & (y <= top)
        kept = np.flatnonzero(inside[self.ends[:, 0]] & inside[self.ends[:, 1]])
        return replace(
            self,
            ends=self.ends[kept],
            costs=self.costs[kept],
            charges=self.charges[kept],
            money=self.money[kept],
        )

    def nodes(self, grid: Grid) -> np.ndarray:
        """`ends` as nodes of a search: flat cells, and after them the vertices."""
        nodes = self.ends - self.cells + grid.rows * grid.columns
        is_cell = self.ends < self.cells
        nodes[is_cell] = grid.cells(self.points[self.ends[is_cell]]) @ (grid.columns, 1)
        return nodes
