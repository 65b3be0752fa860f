"""The loops that most cut the demand which one burst would leave dry.

A burst cuts demand off only on a bridge of the network, and a new path takes every bridge between its ends
onto a loop. Choosing paths is so a budgeted covering problem, which is NP-hard. They are chosen greedily,
and then some are taken up and chosen afresh, for as long as that helps. The result is not proven best.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from .adjacency_kernel import adjacency, with_one_source
from .heap_kernel import empty_heap, heap_of
from .looping_kernel import Risk, Rule, Search, Streets, Tree, add_paths, span

REACH = 600
"""The most nodes off the network that are searched from one node on it."""
FEWEST_TRIALS, MOST_TRIALS, TRIAL_EDGES = 6, 100, 400_000
"""There are `TRIAL_EDGES` / edges trials, within these limits."""


@dataclass(frozen=True, eq=False)
class Loops:
    """`edges` marks the further edges only.

    `dry_before` and `dry_after` are the mean demand that one burst cuts off. Both are over the same sites,
    the pipes that were laid before, so that more pipe does not lower the mean by itself.
    """

    edges: np.ndarray
    dry_before: float
    dry_after: float


@dataclass(frozen=True, eq=False)
class _Network:
    """The laid edges with some `added`, and what a burst does to them."""

    added: np.ndarray
    tree: Tree
    nodes: np.ndarray
    """Those that hang from an edge of the tree: all but the source."""
    exposure: np.ndarray
    """For each of `nodes`, the length of its edge times the demand of its subtree."""
    cut: np.ndarray
    """By edge: 0 for a bridge. Two others have the same number if together they cut the network."""

    @property
    def risks(self) -> np.ndarray:
        return self.exposure * (self.cut[self.tree.edge[self.nodes]] == 0)

    @property
    def risk(self) -> float:
        return float(self.risks.sum())


def closing_loops(
    ends: np.ndarray,
    costs: np.ndarray,
    lengths: np.ndarray,
    laid: np.ndarray,
    sources: np.ndarray,
    demands: np.ndarray,
    allowance: float,
    progress: Progress,
    barred: np.ndarray | None = None,
    zones: np.ndarray | None = None,
) -> Loops:
    """Further paths of at most `allowance` metres in all, each the least-cost way between its ends.

    No path uses a `barred` edge, or joins nodes of the network that differ in `zones`. Demands and laid
    edges that no source reaches are left out.
    """
    town = _Town(ends, costs, lengths, laid, sources, demands, allowance, barred, zones)
    best = bare = town.network(np.zeros(len(town.laid), bool))
    if bare.risk <= 0:
        return Loops(bare.added, 0.0, 0.0)
    if allowance > 0:
        best = town.filled(bare, 1.0, bare.added)
        generator = np.random.default_rng(0)
        trials = int(np.clip(TRIAL_EDGES // len(town.laid), FEWEST_TRIALS, MOST_TRIALS))
        for trial in range(trials):
            progress.update((trial + 1) / (trials + 1))
            other = town.varied(best, generator)
            if town.rating(other, bare) < town.rating(best, bare):
                best = other
    progress.update(1.0)
    sites = float(town.lengths[town.laid & (bare.tree.depth[town.ends[:, 0]] >= 0)].sum())
    return Loops(best.added, bare.risk / sites, best.risk / sites)


class _Town:
    def __init__(
        self,
        ends: np.ndarray,
        costs: np.ndarray,
        lengths: np.ndarray,
        laid: np.ndarray,
        sources: np.ndarray,
        demands: np.ndarray,
        allowance: float,
        barred: np.ndarray | None,
        zones: np.ndarray | None,
    ) -> None:
        count = len(demands)
        self.costs, self.lengths = np.array(costs, float), np.array(lengths, float)
        self.laid, self.demands, self.allowance = np.array(laid, bool), np.array(demands, float), allowance
        self.zones = np.zeros(count, np.int64)
        if zones is not None:
            self.zones[:] = np.unique(zones, return_inverse=True)[1]
        self.is_open = ~self.laid if barred is None else ~self.laid & ~np.asarray(barred, bool)
        ends, sources = (
            np.ascontiguousarray(ends, np.int64).reshape(-1, 2),
            np.unique(sources).astype(np.int64),
        )
        self.ends, self.sources = ends, sources
        self.graph = adjacency(ends, count)
        self.merged_ends = with_one_source(ends, sources, count)
        self.merged = adjacency(self.merged_ends, count)
        self.marks = np.random.default_rng(0).integers(1, 2**63 - 1, len(ends), np.int64)

    def network(self, added: np.ndarray) -> _Network:
        """Cuts are found by sampling the cycle space (Pritchard and Thurimella 2011).

        Each edge off the tree has a random mark, and an edge on it has the exclusive or of the marks that
        span it. Two given edges are confused with a chance of 2⁻⁶³.
        """
        count, root = len(self.demands), self.sources[0]
        parent, edge, depth, jump, anchor = np.full((5, count), -1, np.int64)
        depth[self.sources], jump[root], parent[root], anchor[self.sources] = 0, root, root, self.sources
        tree = Tree(parent, edge, depth, jump, np.zeros(count, np.int64), np.ones(count, np.int64), anchor)
        order = np.full(count, root, np.int64)
        nodes = order[1 : span(self.merged, order, self.laid, added, tree)]
        # Every source stands for the root, yet keeps its own zone.
        tree.size[self.sources], parent[self.sources], jump[self.sources] = tree.size[root], root, root
        for node in nodes[(anchor[nodes] == root)]:
            anchor[node] = anchor[parent[node]] if parent[node] != root else self._source_of(edge[node])
        cut = np.where((self.laid | added) & (depth[self.ends[:, 0]] >= 0), self.marks, 0)
        cut[edge[nodes]] = 0
        closing = np.flatnonzero(cut)
        marks, demands = np.zeros(len(nodes) + 2, np.int64), np.zeros(len(nodes) + 2)
        np.bitwise_xor.at(marks, tree.rank[self.ends[closing]] + 1, cut[closing, None])
        first = tree.rank[nodes]
        last = first + tree.size[nodes]
        demands[first + 1] = self.demands[nodes] * (anchor[nodes] == nodes)
        marks, demands = np.bitwise_xor.accumulate(marks), np.cumsum(demands)
        cut[edge[nodes]] = marks[last] ^ marks[first]
        exposure = self.lengths[edge[nodes]] * (demands[last] - demands[first])
        return _Network(added, tree, nodes, exposure, cut)

    def _source_of(self, edge: int) -> int:
        return int(self.ends[edge][self.merged_ends[edge] == self.sources[0]][0])

    def rating(self, network: _Network, bare: _Network) -> tuple[float, float]:
        """Less is better: the share of the risk that is left, and then the cost."""
        return round(network.risk / bare.risk, 9), float(self.costs[network.added].sum())

    def filled(self, network: _Network, power: float, shunned: np.ndarray) -> _Network:
        """With paths added greedily, none by a `shunned` edge, and then those taken up that became idle."""
        tree, nodes, count = network.tree, network.nodes, len(self.demands)
        own = np.zeros(count)
        own[nodes] = network.risks
        size = len(nodes) + 2
        steps = np.bincount(tree.rank[nodes] + 1, own[nodes], size + 1)
        steps -= np.bincount(tree.rank[nodes] + tree.size[nodes] + 1, own[nodes], size + 1)
        above, at = np.cumsum(steps), np.arange(size)
        was_open = self.is_open & ~network.added & ~shunned
        streets = Streets(self.costs, self.lengths, was_open.copy(), self.zones)
        least_gain = 1e-10 * float(network.exposure.sum())
        has_street = np.bincount(self.ends[was_open].ravel(), minlength=count) > 0
        starts = np.flatnonzero(has_street & (above[tree.rank + 1] > least_gain / 2))
        left = np.array([self.allowance - self.lengths[network.added].sum()], float)
        before, edge, reached = np.zeros((3, count), np.int64)
        add_paths(
            self.graph,
            streets,
            tree._replace(anchor=tree.anchor.copy()),
            Risk(own, above[at] - above[at & (at - 1)]),
            Search(empty_heap(count), before, edge, np.zeros(count), reached),
            heap_of(starts, -np.inf, count),
            Rule(left, power, least_gain, REACH),
        )
        network = self.network(network.added | (was_open & ~streets.is_open))
        while True:
            edges, path, losses = self._paths(network)
            idle = np.flatnonzero(losses == 0)
            if not len(idle):
                return network
            dearest = idle[np.argmax(np.bincount(path, self.costs[edges])[idle])]
            network = self._without(network, edges[path == dearest])

    def varied(self, network: _Network, generator: np.random.Generator) -> _Network:
        """With some paths taken up, mostly those that do least for their length, and others laid."""
        edges, path, losses = self._paths(network)
        if not len(edges):
            return network
        merits = losses / (np.bincount(path, self.lengths[edges]) + 1e-9)
        count = generator.integers(1, min(len(losses), 3 + len(losses) // 3) + 1)
        lifted = edges[np.isin(path, np.argsort(merits * generator.lognormal(0, 1, len(losses)))[:count])]
        shunned = np.zeros(len(self.laid), bool)
        shunned[lifted] = generator.random(len(lifted)) < generator.choice([0.0, 0.5])
        other = self.filled(self._without(network, lifted), generator.choice([1.0, 0.8, 0.5, 0.0]), shunned)
        return self.filled(other, 1.0, np.zeros_like(shunned))

    def _paths(self, network: _Network) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The added edges, the path that each is on, and the risk that would return without each path."""
        edges = np.flatnonzero(network.added)
        cuts, path = np.unique(network.cut[edges], return_inverse=True)
        if not len(edges):
            return edges, path, np.zeros(0)
        above = network.cut[network.tree.edge[network.nodes]]
        place = np.minimum(np.searchsorted(cuts, above), len(cuts) - 1)
        return edges, path, np.bincount(place, network.exposure * (cuts[place] == above), len(cuts))

    def _without(self, network: _Network, edges: np.ndarray) -> _Network:
        """Added edges that are then on no loop go too."""
        added = network.added.copy()
        added[edges] = False
        network = self.network(added)
        looped = added & (network.cut != 0)
        return network if (looped == added).all() else self.network(looped)
