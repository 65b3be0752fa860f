"""The least-cost path between two cells, searched from both ends on two threads."""

from __future__ import annotations

import math
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

import numpy as np

from ... import compiled
from ...progress import Progress
from ..lines import plan_length
from ..surface import CostSurface
from .cost_distance import CELLS_PER_CHECK, CostDistance
from .reference import reference_path

_FIRST_ROUND = 2048
_WORTH_A_THREAD = 4096  # cells in a round
_FRONT_SAMPLE = 64
_TOLL_ERROR = 1e-7  # the part of a path's cost by which the tie-breaking toll may mislead the search


@dataclass(frozen=True, eq=False)
class Path:
    """Map points at cell centres, and the integral of cost along them."""

    points: np.ndarray
    cost: float


class TwoEndedSearch:
    """Bidirectional search of a leg. `path` is the least-cost path, or None if there is no way through.

    The searches advance in rounds counted in cells, so the result does not depend on timing.
    """

    def __init__(
        self, surface: CostSurface, start: np.ndarray, end: np.ndarray, neighbours: int, progress: Progress
    ) -> None:
        self.surface = surface
        self.ends = surface.nodes_at(np.array([start, end]))
        self.path = self._meet(neighbours, None, progress)
        if self.path and self.path.cost > 0:
            harmless_toll = _TOLL_ERROR * self.path.cost / plan_length(self.path.points)
            if self.forward.toll > harmless_toll:
                self.path = self._meet(neighbours, harmless_toll / 2, progress)

    def widen(self, limit: float, progress: Progress) -> None:
        """Carry both cost distances on until they are final on every path that costs at most `limit`.

        Each cell of such a path is within half the limit of one end, so beyond that a search keeps to the
        ground that the other has covered.
        """
        self._complete(limit / 2, progress)
        self.forward.aim(self.backward, limit * (1 + _TOLL_ERROR))
        self.backward.aim(self.forward, limit * (1 + _TOLL_ERROR))
        self._complete(limit, progress)

    def path_through(self, cell: int) -> Path:
        """The cheapest path that visits `cell`, which both cost distances have reached."""
        cells = np.concatenate([self.forward.path_from(cell)[::-1], self.backward.path_from(cell)[1:]])
        return path_of(self.surface, cells)

    def _complete(self, limit: float, progress: Progress) -> None:
        with ThreadPoolExecutor(1) as helper:
            backward = helper.submit(self.backward.complete, progress.quiet(), limit)
            self.forward.complete(progress, limit)
            backward.result()

    def _meet(self, neighbours: int, toll: float | None, progress: Progress) -> Path | None:
        start, end = self.ends
        self.forward = forward = CostDistance(self.surface, neighbours, toll, start).seed([start])
        self.backward = backward = CostDistance(self.surface, neighbours, toll, end).seed([end])
        best, cells = (math.inf, -1), _FIRST_ROUND
        with ThreadPoolExecutor(1) as helper:
            while True:
                if cells < _WORTH_A_THREAD:
                    radii = _advance(forward, cells, progress) + _advance(backward, cells, progress.quiet())
                else:
                    other = helper.submit(_advance, backward, cells, progress.quiet())
                    radii = _advance(forward, cells, progress) + other.result()
                best = min(best, forward.meeting(backward), (forward.labels[end] or math.inf, end))
                # A cheaper path would have a cell on the forward front that the backward search has settled.
                if best[0] <= radii:
                    self.meeting_cell = best[1]
                    return self.path_through(best[1]) if best[0] < math.inf else None
                cells = _next_round(forward, backward)


def _next_round(forward: CostDistance, backward: CostDistance) -> int:
    """Cells enough to close about half the gap between the fronts.

    Each round makes one thread wait for the other, so rounds are long while the fronts are far from meeting.
    """
    offsets = forward.front(_FRONT_SAMPLE)[:, None] - backward.front(_FRONT_SAMPLE)
    gap = math.sqrt((offsets.real**2 + offsets.imag**2).min())
    reached = forward.reached
    return _FIRST_ROUND + int(np.clip(gap * math.sqrt(reached) / 2, reached / 32, 3 * reached))


def _advance(cost_distance: CostDistance, cells: int, progress: Progress) -> float:
    for left in range(cells, 0, -CELLS_PER_CHECK):
        progress.update(2 * cost_distance.reached / cost_distance.labels.size)
        cost_distance.advance(min(left, CELLS_PER_CHECK))
    return cost_distance.radius()


def least_cost_path(
    surface: CostSurface,
    start: np.ndarray | tuple[float, float],
    end: np.ndarray | tuple[float, float],
    neighbours: int = 16,
    progress: Progress | None = None,
) -> Path | None:
    """The cheapest path over the grid's steps between the cells of two map points; None if there is none.

    Its cost is within one part in ten million of the least, which is the precision of the float32 costs.
    """
    progress = progress or Progress()
    if not compiled.AVAILABLE:
        first, last = surface.nodes_at(np.array([start, end]))
        cells = reference_path(surface, first, last, progress)
        return None if cells is None else path_of(surface, cells)
    return TwoEndedSearch(surface, np.asarray(start), np.asarray(end), neighbours, progress).path


def path_of(surface: CostSurface, nodes: np.ndarray) -> Path:
    return Path(surface.node_points(nodes), surface.path_price(nodes))
