"""The many near-cheapest ways along one leg, read from its two cost distances."""

from __future__ import annotations

from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from ...progress import Progress
from ..finishing.grid_paths import GridPath
from ..lines import plan_length
from ..options import RouteOptions
from ..search.bidirectional import TwoEndedSearch
from ..search.chains import NoWayError, for_each_search
from ..search.cost_distance import CostDistance
from ..surface import CostSurface
from . import via_kernel

_BLOCKS_ALONG, _FEWEST_BLOCKS_ALONG = 36, 12
_FEW_LEGS = 4  # Beyond these, the blocks of all legs stay about as many: their combinations give the choice.
_LEG_EXCESS = 2.5  # one of several legs may exceed its least cost by this many times the route's limit
_HAIRPIN = 0.6  # the chord over the arc at the via cell; a right angle gives 0.71


class _Tree:
    """The cheapest paths from one end of the leg to every via cell."""

    def __init__(self, cost_distance: CostDistance, vias: np.ndarray) -> None:
        self.cells, self.parents, self.tips = via_kernel.grow_tree(
            cost_distance.graph, cost_distance.labels, vias
        )
        self.points = cost_distance.surface.node_points(self.cells)
        self._under = cost_distance.surface.node_cells(self.cells)
        self.steps = np.hypot(*(self.points - self.points[self.parents]).T) * (self.parents >= 0)
        self.depths = via_kernel.sums_from_root(self.parents, self.steps)

    def length_in(self, mask: np.ndarray) -> np.ndarray:
        return via_kernel.sums_from_root(self.parents, self.steps * mask[self._under])[self.tips]

    def line(self, way: int) -> np.ndarray:
        return self.points[via_kernel.lineage(self.parents, self.tips[way])]


class Ways:
    """Paths within the fraction `excess` of the least cost, each the cheapest through its via cell.

    Way 0 is the optimum. `costs` is infinite for a way that only goes out to its via cell and turns back.
    """

    def __init__(
        self,
        surface: CostSurface,
        link: GridPath,
        neighbours: int,
        excess: float,
        separation: float,
        blocks_along: float,
        progress: Progress,
    ) -> None:
        self._link = link
        search = TwoEndedSearch(surface, link.points[0], link.points[-1], neighbours, progress.part(0, 0.3))
        if search.path is None:
            raise NoWayError(surface, link.start, link.end, link.points)
        grid, forward, backward = surface.grid, search.forward.labels, search.backward.labels
        limit = (forward[search.meeting_cell] + backward[search.meeting_cell]) * (1 + excess + 1e-9)
        search.widen(limit, progress.part(0.3, 1))
        span = min(plan_length(search.path.points) / grid.cell_size, np.hypot(*grid.shape))
        block = max(1, round(span / blocks_along))
        cells, start = surface.cost.size, surface.node_cells(search.ends)[0]
        minima = via_kernel.block_minima(
            forward[:cells].reshape(grid.shape), backward[:cells].reshape(grid.shape), start, limit, block
        )
        vias = np.concatenate([[search.meeting_cell], minima, _via_vertices(search, limit, block)])
        with ThreadPoolExecutor(2) as pool:
            self._trees = list(pool.map(_Tree, (search.forward, search.backward), (vias, vias)))
        self.costs = forward[vias] + backward[vias]
        self.lengths = sum(tree.depths[tree.tips] for tree in self._trees)
        hairpins = np.zeros(len(vias), bool)
        for distance in (1.5 * grid.cell_size, separation, 3 * separation, 9 * separation):
            arc, ends, is_forced = 0.0, [], np.ones(len(vias), bool)
            for tree in self._trees:
                nodes = via_kernel.ancestors(tree.parents, tree.depths, tree.tips, distance)
                arc = arc + tree.depths[tree.tips] - tree.depths[nodes]
                ends.append(tree.points[nodes])
                # A turn that the ground itself asks for is also on the cheapest path through these nodes.
                is_forced &= forward[tree.cells[nodes]] + backward[tree.cells[nodes]] < self.costs * (
                    1 - 1e-9
                )
            hairpins |= is_forced & (np.hypot(*(ends[0] - ends[1]).T) < _HAIRPIN * arc)
        self.costs[1:][hairpins[1:]] = np.inf

    def lengths_in(self, mask: np.ndarray) -> np.ndarray:
        """The length (m) of each way in the cells of a flat mask."""
        return self._trees[0].length_in(mask) + self._trees[1].length_in(mask)

    def grid_path(self, way: int) -> GridPath:
        before, after = (tree.line(way) for tree in self._trees)
        return replace(
            self._link, points=np.vstack([before[::-1], after[1:]]), pin=len(before) - 1 if way else None
        )


def _via_vertices(search: TwoEndedSearch, limit: float, block: int) -> np.ndarray:
    """As `block_minima`, among the vertices of the links."""
    surface, cells = search.surface, search.surface.cost.size
    there, back = search.forward.labels[cells:], search.backward.labels[cells:]
    within = np.flatnonzero((there > 0) & (back > 0) & (there + back < limit))
    nodes = cells + within[np.argsort((there + back)[within], kind="stable")]
    blocks = surface.grid.cells(surface.node_points(nodes)) // block @ (surface.grid.columns, 1)
    return nodes[np.unique(blocks, return_index=True)[1]]


def leg_excess(options: RouteOptions, legs: int) -> float:
    """The fraction by which one of this many legs may exceed its least cost."""
    return options.max_excess * min(legs, _LEG_EXCESS)


def ways_along(
    surface: CostSurface,
    links: Sequence[GridPath],
    options: RouteOptions,
    separation: float,
    progress: Progress,
) -> list[Ways]:
    """The ways between the ends of each link. Their cost distances are not kept."""
    excess = leg_excess(options, len(links))
    blocks = max(_BLOCKS_ALONG * min(_FEW_LEGS / len(links), 1) ** 0.5, _FEWEST_BLOCKS_ALONG)
    return for_each_search(
        surface,
        lambda link, part: Ways(surface, link, options.neighbours, excess, separation, blocks, part),
        links,
        progress,
    )
