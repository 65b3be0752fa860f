"""The least-cost forest that joins each terminal to one source: a Steiner tree, with the sources merged.

The problem is NP-hard. Tests that lose no optimum shrink it to a core. Then, in rounds, a dual ascent bounds
the cost, a tree is grown along the arcs that it leaves free and improved by local search, and the two
together rule out more edges. If a small core outlasts that, an integer program settles it. Work is counted
and never timed, so results repeat.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from .adjacency_kernel import with_one_source
from .exchange_kernel import exchanged
from .paths_kernel import dual_ascent, mark_paths, shortest_paths
from .reduction import Core, by_reduced_costs, by_regions, by_spanning_tree
from .steiner_program import programmed_tree

PRECISION = 1e-8
"""A tree within this share of its bound counts as least. Costs are shaken by a tenth of it, to break ties."""
MOST_ROUNDS = 12
FAIR_GAP, WORK, LEAST_WORK = 0.01, 0.5, 4000
"""With a fair gap, rounds end once their cores total `WORK` times the edges, and at least `LEAST_WORK`."""
MOST_FLOWS = 5000
"""The largest core, in terminals times edges, that goes to the integer program."""


@dataclass(frozen=True, eq=False)
class SteinerTree:
    """`edges` marks the edges of the forest. No forest costs less than `bound`."""

    edges: np.ndarray
    cost: float
    bound: float

    @property
    def gap(self) -> float:
        """The most that a better forest could save, as a share of the cost: 0 if this one is proven least."""
        return 1 - self.bound / self.cost if self.cost > 0 else 0.0


def least_cost_tree(
    ends: np.ndarray, costs: np.ndarray, sources: np.ndarray, terminals: np.ndarray, progress: Progress
) -> SteinerTree:
    """`ends` has the two nodes of each edge, and `costs` are finite and not negative.

    Every leaf of the forest is a terminal or a source, so a free edge that serves nobody is left out.
    Raises `ValueError` if a terminal can be reached from no source.
    """
    ends, costs = np.asarray(ends, np.int64).reshape(-1, 2), np.asarray(costs, float)
    sources, terminals = np.asarray(sources, np.int64), np.asarray(terminals, np.int64)
    if not len(sources) or not 0 <= costs.min(initial=0) <= costs.max(initial=0) < np.inf:
        raise ValueError("A tree needs a source, and costs that are finite and not negative.")
    count = int(max(ends.max(initial=0), sources.max(), terminals.max(initial=0))) + 1
    is_terminal = np.zeros(count, bool)
    is_terminal[terminals] = True
    is_terminal[sources] = False
    is_terminal[sources[0]] = True
    shaken = costs * (1 - PRECISION / 10 * np.random.default_rng(0).random(len(costs)))
    whole = Core.whole(np.ascontiguousarray(with_one_source(ends, sources, count)), shaken, is_terminal)
    edges, bound = _searched(whole, progress)
    edges = whole.after(~edges).expanded(np.zeros(0, bool))
    cost = float(costs[edges].sum())
    progress.update(1.0)
    return SteinerTree(edges, cost, cost if bound >= cost * (1 - PRECISION) else bound)


def _searched(whole: Core, progress: Progress) -> tuple[np.ndarray, float]:
    """The edges of the best tree found, and a bound."""
    core, work = by_spanning_tree(whole), max(WORK * len(whole.ends), LEAST_WORK)
    best, known, bound = np.zeros(len(whole.ends), bool), np.inf, 0.0
    for turn in range(MOST_ROUNDS):
        progress.update(turn / MOST_ROUNDS)
        core = _shrunk(core)
        if len(core.terminals) == 1:
            return core.expanded(np.zeros(0, bool)), core.fixed_cost
        root = _root(core, turn)
        ascent, reduced = dual_ascent(core.graph, core.arc_costs, core.is_terminal, root)
        if ascent == np.inf:
            raise ValueError("A terminal can be reached from no source.")
        bound = max(bound, core.fixed_cost + ascent)
        edges = _grown(core, reduced == 0, root)
        if core.costs[edges].sum() > ascent * (1 + PRECISION / 2):
            edges = exchanged(core.graph, core.costs, core.is_terminal, edges, root)
        if (cost := core.fixed_cost + core.costs[edges].sum()) < known:
            best, known = core.expanded(edges), cost
        if bound >= known * (1 - PRECISION / 2):
            return best, bound
        work -= len(core.ends)
        core = by_reduced_costs(core, root, core.fixed_cost + ascent, reduced, known)
        if work <= 0 and bound >= known * (1 - FAIR_GAP):
            break
    if len(core.terminals) == 1:
        return core.expanded(np.zeros(0, bool)), core.fixed_cost
    if len(core.terminals) * len(core.ends) <= MOST_FLOWS:
        chosen, least = programmed_tree(core, progress)
        bound = max(bound, core.fixed_cost + least)
        if chosen is not None:
            edges = _grown(core, chosen.repeat(2), core.terminals[0])
            if core.fixed_cost + core.costs[edges].sum() < known:
                best = core.expanded(edges)
    return best, bound


def _shrunk(core: Core) -> Core:
    """Tested for as long as each pass takes a good share of the edges."""
    before = np.inf
    while 0 < len(core.ends) < 0.8 * before:
        before, core = len(core.ends), by_regions(core)
    return core


def _root(core: Core, turn: int) -> int:
    """Each root gives another bound. Those with most edges come first."""
    degrees = core.graph.first[core.terminals + 1] - core.graph.first[core.terminals]
    return int(core.terminals[np.argsort(-degrees, kind="stable")[turn % len(degrees)]])


def _grown(core: Core, usable: np.ndarray, root: int) -> np.ndarray:
    """The edges of a tree that is grown along the `usable` arcs, to the nearest terminal at each step."""
    paths = shortest_paths(
        core.graph, np.where(usable, core.arc_costs, np.inf), np.array([root]), core.is_terminal
    )
    edges = np.zeros(len(core.ends), bool)
    mark_paths(paths, core.is_terminal, edges)
    return edges
