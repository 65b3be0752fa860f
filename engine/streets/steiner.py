"""The least-cost forest that joins each terminal to one source: a Steiner tree, once the sources are merged."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra, minimum_spanning_tree

from ..progress import Progress
from .adjacency import with_one_source


@dataclass(frozen=True, eq=False)
class SteinerTree:
    """`edges` marks the edges of the forest. No forest costs less than `bound`."""

    edges: np.ndarray
    cost: float
    bound: float

    @property
    def gap(self) -> float:
        """The share of the cost that a better forest might save: 0 if this one is proven least."""
        return 1 - self.bound / self.cost if self.cost > 0 else 0.0


def least_cost_tree(
    ends: np.ndarray, costs: np.ndarray, sources: np.ndarray, terminals: np.ndarray, progress: Progress
) -> SteinerTree:
    """Mehlhorn's approximation, which costs at most twice the least."""
    sources, terminals = np.asarray(sources, np.int64), np.asarray(terminals, np.int64)
    count = int(max(ends.max(initial=0), sources.max(), terminals.max(initial=0))) + 1
    ends, number = with_one_source(ends, sources, count)
    ends, weights = np.sort(ends, axis=1), costs + 1e-9

    def cheapest(pairs: np.ndarray, prices: np.ndarray) -> tuple[csr_matrix, dict[tuple[int, int], int]]:
        best = {(a, b): e for e in np.argsort(-prices) for a, b in [pairs[e]] if 0 <= a < b}
        kept = np.array(list(best.values()), int)
        return csr_matrix((prices[kept], tuple(pairs[kept].T)), (count, count)), best

    graph, edge_of = cheapest(ends, weights)
    starts = np.unique(number[np.append(terminals, sources)])
    distance, before, base = dijkstra(graph, False, starts, return_predecessors=True, min_only=True)
    links, link_of = cheapest(np.sort(base[ends], axis=1), weights + distance[ends].sum(axis=1))
    edges = np.zeros(len(ends), bool)
    for pair in zip(*minimum_spanning_tree(links).nonzero()):
        link = link_of[min(pair), max(pair)]
        edges[link] = True
        for node in ends[link]:
            while before[node] >= 0:
                edges[edge_of[min(node, before[node]), max(node, before[node])]] = True
                node = before[node]
    progress.update(1.0)
    cost = float(costs[edges].sum())
    return SteinerTree(edges, cost, cost / 2)
