"""An undirected multigraph as the kernels read it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np


class Adjacency(NamedTuple):
    """The arcs `first[n]` to `first[n + 1]` leave node n. Each has a `head`, and is one way along an `edge`."""

    first: np.ndarray
    head: np.ndarray
    edge: np.ndarray


def adjacency(ends: np.ndarray, node_count: int) -> Adjacency:
    tails = ends.ravel()
    arcs = np.argsort(tails, kind="stable").astype(np.int64)
    first = np.zeros(node_count + 1, np.int64)
    first[1:] = np.cumsum(np.bincount(tails, minlength=node_count))
    return Adjacency(first, tails[arcs ^ 1], arcs >> 1)


def with_one_source(ends: np.ndarray, sources: np.ndarray, node_count: int) -> tuple[np.ndarray, np.ndarray]:
    """The edges' ends and each node's number, once all the sources are merged into the first."""
    number = np.arange(node_count, dtype=np.int64)
    number[sources] = sources[0]
    return number[ends], number
