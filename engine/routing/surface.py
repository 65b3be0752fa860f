"""The ground over which routes are searched, and the price of a line across it."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import TYPE_CHECKING

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..messages import tr
from . import pricing_kernel
from .links import NO_LINKS, Adjacency, Links

if TYPE_CHECKING:
    from .following.overlay import Overlay

_NO_ELEVATION = np.empty((0, 0), np.float32)


@dataclass(frozen=True)
class TerrainRules:
    """Limits (degrees) and costs for the slope along the pipe and the side slope across it.

    A slope cost is added to the cost of a metre in proportion to the gradient: in full at 45°. The pipe
    stays between the elevations `floor` and `ceiling` (m).
    """

    max_slope: float = 90.0
    max_side_slope: float = 90.0
    slope_cost: float = 0.0
    side_slope_cost: float = 0.0
    floor: float = -math.inf
    ceiling: float = math.inf


@dataclass(frozen=True, eq=False)
class CostSurface:
    """Cost per metre in each cell of `grid`, infinite or NaN where passage is forbidden.

    With `elevation` (m), metres are measured along the ground and `terrain` applies. Both arrays are held
    as float32; one that already is float32 is not copied.

    `money` is what the map adds to the price of a metre. With `links`, a route may also pass through their
    vertices, and `overlay` prices its finished line. The nodes of a search are the flat cells, and then those
    vertices.
    """

    grid: Grid
    cost: np.ndarray
    elevation: np.ndarray | None = None
    terrain: TerrainRules = field(default_factory=TerrainRules)
    money: np.ndarray | None = None
    links: Links | None = None
    overlay: Overlay | None = None

    def __post_init__(self) -> None:
        for name in ("cost", "elevation", "money"):
            values = getattr(self, name)
            if values is not None:
                if np.shape(values) != self.grid.shape:
                    raise ValueError(f"{name} has shape {np.shape(values)}, and the grid {self.grid.shape}")
                object.__setattr__(self, name, np.require(values, np.float32, ["C", "W"]))

    @cached_property
    def kernel_arguments(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Cost, elevation and rules, as every routing kernel takes them."""
        terrain = self.terrain
        rules = np.empty(pricing_kernel.RULE_COUNT)
        rules[pricing_kernel.CELL_SIZE] = self.grid.cell_size
        rules[pricing_kernel.MAX_SLOPE] = _gradient(terrain.max_slope)
        rules[pricing_kernel.MAX_SIDE_SLOPE] = _gradient(terrain.max_side_slope)
        rules[pricing_kernel.SLOPE_COST] = terrain.slope_cost
        rules[pricing_kernel.SIDE_SLOPE_COST] = terrain.side_slope_cost
        rules[pricing_kernel.FLOOR] = terrain.floor
        rules[pricing_kernel.CEILING] = terrain.ceiling
        return self.cost, _NO_ELEVATION if self.elevation is None else self.elevation, rules

    @property
    def node_count(self) -> int:
        return self.cost.size + (0 if self.links is None else len(self.links.points) - self.links.cells)

    @cached_property
    def adjacency(self) -> Adjacency:
        """The links, priced over the terrain."""
        if (links := self.links) is None:
            return NO_LINKS
        placed = links.on(self.grid)
        prices = self.over_terrain(placed.positions, links.costs) + links.charges
        return Adjacency(placed.bounds, placed.nodes[:, 1].copy(), prices, placed.lengths)

    @cached_property
    def most_links(self) -> int:
        """Of any one node."""
        return int(np.diff(self.adjacency.bounds).max(initial=0))

    def nodes_at(self, points: np.ndarray) -> np.ndarray:
        """The vertex at each map point, or else the cell that holds it."""
        cells = np.ravel_multi_index(tuple(self.grid.cells(points).T), self.grid.shape)
        if self.links is None:
            return cells
        vertices = self.links.vertex_at(points)
        return np.where(vertices < 0, cells, self.cost.size + vertices)

    def node_points(self, nodes: np.ndarray) -> np.ndarray:
        points = self.grid.points(np.column_stack(np.divmod(nodes, self.grid.columns)))
        if self.links is not None:
            is_vertex = nodes >= self.cost.size
            points[is_vertex] = self.links.points[nodes[is_vertex] - self.cost.size + self.links.cells]
        return points

    def node_cells(self, nodes: np.ndarray) -> np.ndarray:
        """The flat cell that holds each node."""
        return (
            nodes if self.links is None else self.grid.cells(self.node_points(nodes)) @ (self.grid.columns, 1)
        )

    def nodes_in(self, other: CostSurface, nodes: np.ndarray) -> np.ndarray:
        """The same nodes in another window of one surface, without those that lie outside it."""
        if self.links is None:
            (rows, columns), own, theirs = np.divmod(nodes, self.grid.columns), self.grid, other.grid
            rows += round((theirs.top - own.top) / own.cell_size)
            columns += round((own.left - theirs.left) / own.cell_size)
            is_inside = (rows >= 0) & (rows < theirs.rows) & (columns >= 0) & (columns < theirs.columns)
            return (rows * theirs.columns + columns)[is_inside]
        cells = other.grid.cells(self.node_points(nodes))
        found = np.where(
            nodes < self.cost.size, cells @ (other.grid.columns, 1), nodes - self.cost.size + other.cost.size
        )
        return found[((cells >= 0) & (cells < other.grid.shape)).all(axis=1)]

    def path_price(self, nodes: np.ndarray) -> float:
        """Of the steps and links between successive nodes."""
        positions = self.grid.positions(self.node_points(nodes))
        prices = self.segment_prices(positions[:-1], positions[1:])
        bounds, targets, link_prices, _ = self.adjacency
        for step in np.flatnonzero(np.maximum(nodes[:-1], nodes[1:]) >= self.cost.size):
            own = slice(bounds[nodes[step]], bounds[nodes[step] + 1])
            prices[step] = link_prices[own][targets[own] == nodes[step + 1]].min()
        return float(prices.sum())

    def over_terrain(self, segments: np.ndarray, flats: np.ndarray) -> np.ndarray:
        """The prices of segments, as rows of two (row, column) positions, whose plans cost `flats`."""
        if self.elevation is None:
            return flats
        return pricing_kernel.prices_over_terrain(self.elevation, self.kernel_arguments[2], flats, segments)

    def plus(self, added: np.ndarray, scale: float = 1.0, money_factor: float = 0.0) -> CostSurface:
        """A guide for a search: `scale` times every cost, with `added` for a metre in each cell, and the
        money.
        """
        links, terrain = self.links, self.terrain
        cost = np.multiply(
            self.cost, scale, out=np.full(self.grid.shape, np.inf, np.float32), where=self.cost < np.inf
        )
        cost = cost + added + (0 if self.money is None else money_factor * self.money)
        if links is not None:
            placed = links.on(self.grid)
            costs = (
                scale * links.costs
                + np.broadcast_to(added, self.grid.shape)[tuple(placed.middles.T)] * placed.lengths
            )
            links = replace(links, costs=costs, charges=scale * links.charges + money_factor * links.money)
        terrain = replace(
            terrain, slope_cost=scale * terrain.slope_cost, side_slope_cost=scale * terrain.side_slope_cost
        )
        return replace(self, cost=cost, terrain=terrain, links=links)

    def price(self, points: np.ndarray) -> float:
        """The integral of cost along a line of map points; infinite if it is forbidden or leaves the grid."""
        positions = self.grid.positions(points)
        return float(self.segment_prices(positions[:-1], positions[1:]).sum())

    def segment_prices(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        """The price of each straight segment between (row, column) positions."""
        segments = np.hstack([starts, ends]).astype(float)
        return pricing_kernel.segment_prices(*self.kernel_arguments, segments)

    def heights(self, points: np.ndarray) -> np.ndarray:
        """Ground elevation at map points, bilinear between cell centres."""
        if self.elevation is None:
            return np.full(len(points), np.nan)
        return pricing_kernel.heights(self.elevation, self.grid.positions(points))

    def open_cells(self, rows: slice, columns: slice) -> np.ndarray:
        """Whether a route may stand in each cell of this window."""
        is_open = self.cost[rows, columns] < math.inf
        return is_open if self.elevation is None else is_open & np.isfinite(self.elevation[rows, columns])

    def window(self, rows: slice, columns: slice) -> CostSurface:
        grid = self.grid.window(rows, columns)
        elevation, money = (
            None if each is None else each[rows, columns] for each in (self.elevation, self.money)
        )
        links = None if self.links is None else self.links.within(grid)
        return CostSurface(
            grid, self.cost[rows, columns], elevation, self.terrain, money, links, self.overlay
        )

    def between(self, floor: float = -math.inf, ceiling: float = math.inf) -> CostSurface:
        """This surface, with the ground below `floor` and above `ceiling` forbidden."""
        return replace(self, terrain=replace(self.terrain, floor=floor, ceiling=ceiling))

    def without_limits(self) -> CostSurface:
        """With the costs of slope, and none of the terrain's limits."""
        return replace(
            self,
            terrain=TerrainRules(
                slope_cost=self.terrain.slope_cost, side_slope_cost=self.terrain.side_slope_cost
            ),
        )

    def negative_cost_error(self) -> InputError:
        row, column = np.unravel_index(np.argmax(self.cost < 0), self.cost.shape)
        x, y = self.grid.points(np.array([row, column]))
        return InputError(
            tr(
                "The cost raster has the negative cost {value:g} at x = {x:.0f}, y = {y:.0f}. Costs must be "
                "zero or more; use NoData where passage is forbidden.",
                value=self.cost[row, column],
                x=x,
                y=y,
            )
        )


def _gradient(degrees: float) -> float:
    return math.inf if degrees >= 90 else math.tan(math.radians(degrees))
