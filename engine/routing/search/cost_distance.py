"""One search outward from some cells, which can be paused, resumed and followed back."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import cache

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ..surface import CostSurface
from . import cost_distance_kernel, queue_kernel
from .cost_distance_kernel import BATCH, Batch, Goal, Graph
from .memory import zeroed
from .stencil_kernel import LANES, MOVES

NEIGHBOURHOODS = (8, 16, 32)
CELLS_PER_CHECK = 200_000  # between two looks at the cancel button
_NO_GOAL = Goal(np.empty(0), 0.0, math.inf)


@cache
def steps_of(neighbours: int) -> np.ndarray:
    """The (row, column) moves of a neighbourhood, the shortest first."""
    if neighbours not in NEIGHBOURHOODS:
        raise InputError(tr("A cell has 8, 16 or 32 neighbours, not {count}.", count=neighbours))
    return np.array(MOVES[:neighbours])


def cheap_cost(surface: CostSurface) -> float:
    """The least positive cost in a sample of cells: the scale of the surface's cheap steps."""
    sample = surface.cost.reshape(-1)[:: max(1, surface.cost.size // 1009) | 1]
    positive = sample[(sample > 0) & (sample < math.inf)]
    return float(positive.min()) if positive.size else 1.0


class CostDistance:
    """Least costs from the seeds. Cells are flat indices; `labels` is 0 where the search has not been."""

    def __init__(
        self, surface: CostSurface, neighbours: int, toll: float | None = None, busy_at: int | None = None
    ) -> None:
        cheap, steps = cheap_cost(surface), steps_of(neighbours)
        self.surface = surface
        self.toll = 1e-9 * cheap if toll is None else toll
        self.labels = zeroed(surface.node_count, np.float64, busy_at)
        self.graph = Graph(
            *surface.kernel_arguments,
            surface.cost.reshape(-1),
            surface.kernel_arguments[1].reshape(-1),
            steps,
            surface.grid.cell_size * np.hypot(*steps.T),
            self.toll,
            surface.adjacency,
            _NO_GOAL,
        )
        self._state = np.zeros(1, queue_kernel.STATE)
        self._state["width"] = cheap * surface.grid.cell_size
        heads = np.full(queue_kernel.RING, -1, np.int32)
        self._queue = queue_kernel.Queue(np.empty(1 << 15, queue_kernel.ENTRY), heads, self._state)
        offers = BATCH * (neighbours + surface.most_links) + 1
        self._batch = Batch(
            np.empty(BATCH, np.int64),
            np.empty(BATCH * neighbours),
            np.empty(BATCH * neighbours + LANES, np.uint32),
            np.empty(offers, np.int64),
            np.empty(offers),
        )

    def seed(self, cells: np.ndarray | list[int], costs: np.ndarray | float = 0.0) -> CostDistance:
        """Start from `cells` too, each at its cost. This may be done at any time."""
        keys = np.broadcast_to(np.maximum(costs, cost_distance_kernel.SEED), np.shape(cells))
        used = int(self._state["used"][0])
        self._reserve(used + len(keys))
        self.labels[cells] = keys
        added = self._queue.entries[used : used + len(keys)]
        added["key"], added["cell"] = keys, cells
        self._state["used"] += len(keys)
        queue_kernel.rebuild(self._queue, self.labels)
        return self

    def aim(self, other: CostDistance, limit: float) -> None:
        """From now on, labels become final only on paths of at most `limit` to the seeds of `other`."""
        self.graph = self.graph._replace(goal=Goal(other.labels, other.radius(), float(limit)))

    def advance(self, cells: int, limit: float = math.inf) -> bool:
        """Expand about this many cells. False once every label up to `limit` is final."""
        while True:
            status = cost_distance_kernel.advance(
                self.graph, self.labels, self._queue, self._batch, cells, limit
            )
            if status == cost_distance_kernel.NEGATIVE:
                raise self.surface.negative_cost_error()
            if status != cost_distance_kernel.FULL:
                return status == cost_distance_kernel.PAUSED
            self._reserve(2 * len(self._queue.entries))

    def complete(self, progress: Progress, limit: float = math.inf) -> CostDistance:
        """Go on until every label up to `limit` is final."""
        while self.advance(CELLS_PER_CHECK, limit):
            progress.update(self.reached / self.labels.size)
        return self

    def reach_any(self, cells: Sequence[int], progress: Progress) -> float:
        """Go on until the cheapest of `cells` is final, and return its label: infinite if there is no way."""
        goals, first = np.asarray(cells), self.expanded
        while True:
            progress.check()
            budget = min(2048 + (self.expanded - first) // 8, CELLS_PER_CHECK)
            if not self.advance(budget, self.costs(goals).min()):
                return float(self.costs(goals).min())

    def release(self) -> None:
        """Free the queue. The labels can still be read and followed back."""
        self._queue = self._queue._replace(entries=self._queue.entries[:0].copy())
        self._state[["size", "used"]] = 0, 0

    @property
    def reached(self) -> int:
        return int(self._state["total_reached"][0])

    @property
    def expanded(self) -> int:
        return int(self._state["total_expanded"][0])

    def radius(self) -> float:
        """Labels below this are final, and every other cell costs at least this much."""
        return queue_kernel.least_key(self._queue, self.labels)

    def front(self, count: int) -> np.ndarray:
        """The places of about `count` of the queued cells, as row + column × i."""
        entries = self._queue.entries[: self._state["used"][0]]
        queued = np.flatnonzero(entries["key"] < math.inf)
        nodes = entries["cell"][queued[:: max(1, len(queued) // count)]].astype(np.int64)
        rows, columns = np.divmod(self.surface.node_cells(nodes), self.surface.grid.columns)
        return rows + 1j * columns

    def meeting(self, other: CostDistance) -> tuple[float, int]:
        """The cost and cell of the cheapest link from this search's front to the other search."""
        return queue_kernel.best_meeting(self._queue, self.labels, other.labels)

    def costs(self, cells: np.ndarray | None = None) -> np.ndarray:
        """The labels of `cells`, or of all, as a new flat array: infinite where the search has not been."""
        labels = self.labels if cells is None else self.labels[cells]
        return np.where(labels > 0, labels, math.inf)

    def path_from(self, cell: int) -> np.ndarray:
        """The cells from `cell` back to its seed."""
        return cost_distance_kernel.descend(self.graph, self.labels, int(cell))

    def _reserve(self, count: int) -> None:
        if count > len(self._queue.entries):
            entries = np.empty(count + (1 << 14), queue_kernel.ENTRY)
            entries[: len(self._queue.entries)] = self._queue.entries
            self._queue = self._queue._replace(entries=entries)
