"""Tests that shrink a Steiner problem and keep its optimum (Polzin and Daneshmand 2001)."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from .adjacency_kernel import Adjacency, adjacency, kruskal
from .paths_kernel import shortest_paths
from .reduction_kernel import DROPPED, FIXED, OPEN, Draft, drop_parallels, peel, two_cheapest_exits

_SURELY = 1 + 1e-11
"""A test must hold by this factor, so that rounding never decides it."""


@dataclass(frozen=True, eq=False)
class Core:
    """What is left to decide. A tree of it, with the edges already fixed, is a tree of the whole problem."""

    ends: np.ndarray
    costs: np.ndarray
    is_terminal: np.ndarray
    became: np.ndarray
    """For each edge of the whole problem: the edge here of which it is a part, or `DROPPED` or `FIXED`."""
    fixed_cost: float = 0.0

    @classmethod
    def whole(cls, ends: np.ndarray, costs: np.ndarray, is_terminal: np.ndarray) -> Core:
        return cls(ends, costs, is_terminal, np.arange(len(ends), dtype=np.int64))

    @cached_property
    def graph(self) -> Adjacency:
        return adjacency(self.ends, len(self.is_terminal))

    @cached_property
    def arc_costs(self) -> np.ndarray:
        return self.costs.repeat(2)

    @cached_property
    def terminals(self) -> np.ndarray:
        return self.is_terminal.nonzero()[0]

    def expanded(self, edges: np.ndarray) -> np.ndarray:
        """The edges of the whole problem, for a mask of those here."""
        return np.concatenate((edges, [True, False]))[self.became]

    def after(self, dropped: np.ndarray, fixed: np.ndarray | None = None) -> Core:
        """With the `dropped` edges (a mask) gone, the `fixed` (numbers) contracted, and leaves peeled."""
        count, fate, fixed_cost = len(self.is_terminal), dropped * np.int64(DROPPED), self.fixed_cost
        if fixed is None:
            ends, is_terminal = self.ends.copy(), self.is_terminal.copy()
        else:
            were_apart, leaders = kruskal(self.ends, fixed, count)
            fate[were_apart[: len(fate)]] = FIXED
            ends, is_terminal = leaders[self.ends], np.zeros(count, bool)
            is_terminal[leaders[self.terminals]] = True
            is_terminal[ends[fixed[self.costs[fixed] > 0], 0]] = True
        # Only the open edges go on, since most of a town's are fixed at once.
        live = (fate == OPEN).nonzero()[0]
        fixed_cost += self.costs[fate == FIXED].sum()
        ends, numbers = ends.take(live, axis=0), np.arange(2 * len(live), dtype=np.int64)
        draft = Draft(
            ends.ravel(),
            self.costs[live],
            is_terminal,
            fate[live],
            numbers[: len(live)].copy(),
            np.zeros(count, np.int64),
        )
        graph, slots = adjacency(ends, count), np.empty_like(numbers)
        slots[graph.arc] = numbers
        drop_parallels(graph, draft, np.full(count, -1, np.int64))
        peel(graph, draft, slots, int(np.count_nonzero(is_terminal)))
        fixed_cost += draft.costs[draft.fate == FIXED].sum()
        kept, is_used = (draft.fate == OPEN).nonzero()[0], is_terminal | (draft.degree > 0)
        draft.fate[kept] = numbers[: len(kept)]
        fate[live] = draft.fate[draft.part_of]
        return Core(
            (is_used.cumsum(dtype=np.int64) - 1)[ends.take(kept, axis=0)],
            draft.costs[kept],
            is_terminal[is_used],
            np.concatenate((fate, [FIXED, DROPPED]))[self.became],
            float(fixed_cost),
        )


def by_spanning_tree(core: Core) -> Core:
    """Fix each edge of a minimum spanning tree that is free or joins two terminals.

    It is the cheapest across some cut, so it can replace the edge by which any other tree crosses that cut.
    """
    is_spanning = kruskal(core.ends, core.costs.argsort(), len(core.is_terminal))[0][: len(core.ends)]
    at_terminal = core.is_terminal[core.ends]
    is_fixed = is_spanning & ((at_terminal[:, 0] & at_terminal[:, 1]) | (core.costs == 0))
    return core.after(np.zeros_like(is_fixed), is_fixed.nonzero()[0])


def by_regions(core: Core) -> Core:
    """Two tests on the terminals' Voronoi regions. An edge's link is the path by it between their terminals.

    Special distance: an edge goes if its ends are joined by way of terminals, in hops all cheaper than it.
    Short link: an edge is fixed if its whole link costs less than any other edge out of a region.
    """
    count, costs = len(core.is_terminal), core.costs
    paths = shortest_paths(core.graph, core.arc_costs, core.terminals)
    regions, (near, far) = paths.base[core.ends], paths.distance[core.ends.T]
    links = (near + costs + far) * _SURELY
    were_apart = kruskal(regions, np.concatenate((links, costs)).argsort(), count)[0][len(costs) :]
    dropped = np.isinf(near) | (~were_apart & (np.maximum(near, far) * _SURELY < costs))
    least, second = np.full((2, count), np.inf)
    two_cheapest_exits(regions.ravel(), costs, least, second)
    one, other = regions.T
    is_fixed = (one != other) & (links < np.maximum(second[one], second[other]))
    return core.after(dropped, is_fixed.nonzero()[0])


def by_reduced_costs(core: Core, root: int, bound: float, reduced: np.ndarray, known: float) -> Core:
    """Drop each edge with which no tree can match the `known` cost, given a dual ascent from `root`.

    A tree that uses an arc also has a path to it from the root, and one from it to a terminal.
    """
    tails = core.ends.ravel()
    backwards = np.ascontiguousarray(reduced.reshape(-1, 2)[:, ::-1]).ravel()
    before = shortest_paths(core.graph, reduced, np.array([root])).distance
    beyond = shortest_paths(core.graph, backwards, core.terminals[core.terminals != root]).distance
    there, back = before[tails[::2]] + beyond[tails[1::2]], before[tails[1::2]] + beyond[tails[::2]]
    least = bound + np.minimum(there + reduced[::2], back + reduced[1::2])
    return core.after(least > known * _SURELY)
