"""A tree of grid cells, seen as the paths between its terminals and forks."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ..surface import CostSurface


class Cut(NamedTuple):
    """Two or three `branches` that meet, and a cell of each of the three parts left without them.

    Each branch leads to its own entry of `ends`. After two, the third entry is where they meet.
    """

    branches: tuple[int, ...]
    ends: tuple[int, ...]


def branches(paths: Iterable[np.ndarray], terminals: Sequence[int]) -> list[np.ndarray]:
    """The tree in `paths` cut at terminals and forks, with no loops or dead ends.

    Each branch runs away from the first terminal, and follows the branch that feeds it.
    """
    beside: dict[int, list[np.ndarray]] = defaultdict(list)
    for run in _runs(list(paths), terminals):
        beside[int(run[0])].append(run)
        beside[int(run[-1])].append(run[::-1])
    root = terminals[0]
    arrivals, waiting = {root: np.array([root])}, [root]
    for cell in waiting:
        for run in beside[cell]:
            if (other := int(run[-1])) not in arrivals:
                arrivals[other] = run
                waiting.append(other)
    children: dict[int, list[int]] = defaultdict(list)
    for cell in terminals[1:]:
        while cell != root and cell not in children[parent := int(arrivals[cell][0])]:
            children[parent].append(cell)
            cell = parent

    stops, found = set(terminals), []
    firsts = children[root][::-1]
    while firsts:
        runs = [arrivals[cell := firsts.pop()]]
        while cell not in stops and len(children[cell]) == 1:
            runs.append(arrivals[cell := children[cell][0]][1:])
        found.append(np.concatenate(runs))
        firsts += children[cell][::-1]
    return found


def _runs(paths: Sequence[np.ndarray], terminals: Sequence[int]) -> Iterator[np.ndarray]:
    """The paths, cut at terminals and wherever they touch."""
    every = np.concatenate([terminals, *paths])
    _, own, counts = np.unique(every, return_inverse=True, return_counts=True)
    is_shared, first = counts[own] > 1, len(terminals)
    for path in paths:
        inner = 1 + np.flatnonzero(is_shared[first + 1 : first + len(path) - 1])
        stops, first = [0, *inner.tolist(), len(path) - 1], first + len(path)
        yield from (path[start : end + 1] for start, end in zip(stops, stops[1:]) if end > start)


class CellTree:
    """The `branches` of a tree on `surface`, indexed so that a cut needs a look only at those near it.

    The branches beyond one follow it directly, up to its entry in `_beyond`.
    """

    def __init__(self, surface: CostSurface, paths: Iterable[np.ndarray], terminals: Sequence[int]) -> None:
        self.surface, self.terminals = surface, terminals
        self.branches = branches(paths, terminals)
        self.ends = [(int(branch[0]), int(branch[-1])) for branch in self.branches]
        self._feeders = {end: index for index, (_, end) in enumerate(self.ends)}
        self._beyond = np.arange(1, len(self.ends) + 1)
        for index, (start, _) in reversed(list(enumerate(self.ends))):
            if (feeder := self._feeders.get(start)) is not None:
                self._beyond[feeder] = max(self._beyond[feeder], self._beyond[index])
        self._nodes = np.concatenate(self.branches)
        self._firsts = np.cumsum([0, *map(len, self.branches)])
        places = surface.grid.cells(surface.node_points(self._nodes))
        self._lows = np.minimum.reduceat(places, self._firsts[:-1])
        self._highs = np.maximum.reduceat(places, self._firsts[:-1])

    def cuts(self) -> Iterator[Cut]:
        """Each set of branches that meet, and whose removal leaves three parts."""
        meeting: dict[int, list[int]] = defaultdict(list)
        for index, ends in enumerate(self.ends):
            for end in ends:
                meeting[end].append(index)
        stops = set(self.terminals)
        for node, around in sorted(meeting.items()):
            is_fork = len(around) == 3 and node not in stops
            for taken in itertools.combinations(around, 3 if is_fork else 2):
                far_ends = tuple(sum(self.ends[index]) - node for index in taken)
                yield Cut(taken, far_ends if is_fork else (*far_ends, node))

    def paths(self, cut: Cut) -> list[np.ndarray]:
        return [self.branches[index] for index in cut.branches]

    def box(self, cut: Cut) -> np.ndarray:
        """The least and the greatest (row, column) of the cut's branches."""
        taken = list(cut.branches)
        return np.array([self._lows[taken].min(axis=0), self._highs[taken].max(axis=0)])

    def parts(self, cut: Cut, rows: slice, columns: slice) -> list[np.ndarray]:
        """For each of the cut's ends, the cells left joined to it, on branches that may enter the window."""
        is_near = (self._highs >= (rows.start, columns.start)) & (self._lows < (rows.stop, columns.stop))
        near = [index for index in np.flatnonzero(is_near.all(axis=1)).tolist() if index not in cut.branches]
        cells: dict[int, list[np.ndarray]] = defaultdict(list)
        for index in near:
            cells[self._part(cut, index)].append(self.branches[index])
        return [
            np.unique(np.concatenate([[end], *cells[self._part(cut, self._feeders.get(end, -1))]]))
            for end in cut.ends
        ]

    def holder(self, cell: int) -> int:
        """A branch that holds `cell`."""
        return int(np.searchsorted(self._firsts, np.argmax(self._nodes == cell), side="right")) - 1

    def is_node(self, cell: int) -> bool:
        return cell in self._feeders or cell == self.terminals[0]

    def _part(self, cut: Cut, branch: int) -> int:
        """The last branch of the cut on the way from the source to the end of `branch`, or -1."""
        return max((each for each in cut.branches if each <= branch < self._beyond[each]), default=-1)
