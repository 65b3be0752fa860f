"""The arrays with which the search foretells what a change of size does, without solving the network."""

from __future__ import annotations

import heapq
import itertools
from typing import NamedTuple

import numpy as np

from ..epanet.model import LINK_KINDS, Model
from .tables import Tables

BLOCK = 32  # pipes whose effects are solved for together
_MOST_EFFECTS = 4_000_000


class Grid(NamedTuple):
    """The plan for factorising the nodal equations. Junctions have `ranks`, and sources share the last one.

    The matrix has its diagonal first, and each link's entry at `places`. `below` has the rows of each column
    of the factor, and `targets` the places that eliminating it changes. `meeting` lists each node's pipes.
    `held` is the node whose head a link holds while it throttles, `FLOW_HELD`, or `NOTHING_HELD`.
    """

    ranks: np.ndarray
    places: np.ndarray
    below_bounds: np.ndarray
    below: np.ndarray
    targets: np.ndarray
    meeting_bounds: np.ndarray
    meeting: np.ndarray
    held: np.ndarray


NOTHING_HELD, FLOW_HELD = -1, -2


class Forecast(NamedTuple):
    """The network made linear about the design `base`, for a `window` of the free pipes.

    Resizing a pipe acts on the rest like a flow pushed from its start to its end. `slots` are the places of
    links in the window, or -1. By slot, and per unit of push: the `effects` on the `values`, the `gains` in
    score, and the fall in the pipe's own loss, `yields`. `pushes` are by slot and option, and NaN until used.

    By loading, `values` are the junctions' heads by rank and then, if velocity is limited, the flows. Outside
    `lows` and `highs` they count as violation, by their `weights`, which include the `emphasis` on limits
    that are often broken. `spare` is what a junction's uniformity
    adds to the score. The last five are scratch.
    """

    base: np.ndarray
    window: np.ndarray
    slots: np.ndarray
    flows: np.ndarray
    drops: np.ndarray
    conductances: np.ndarray
    effects: np.ndarray
    gains: np.ndarray
    yields: np.ndarray
    pushes: np.ndarray
    values: np.ndarray
    lows: np.ndarray
    highs: np.ndarray
    weights: np.ndarray
    emphasis: np.ndarray
    spare: np.ndarray
    foretold: np.ndarray
    matrix: np.ndarray
    block: np.ndarray
    head_worth: np.ndarray
    flow_worth: np.ndarray


def grid_of(model: Model, tables: Tables) -> Grid:
    size, ends = tables.junctions, tables.ends
    order, columns = _least_degree(size, ends)
    ranks = np.full(len(tables.elevations), size, np.int32)
    ranks[order] = np.arange(size)
    below = [sorted(ranks[list(column)].tolist()) for column in columns]
    places = {(rank, rank): rank for rank in range(size)}
    places.update(
        {pair: size + 1 + at for at, pair in enumerate((j, i) for j in range(size) for i in below[j])}
    )
    targets = [places[pair] for rows in below for pair in itertools.combinations_with_replacement(rows, 2)]
    pipes = np.flatnonzero(tables.is_pipe)
    nodes, kinds = ends[pipes].ravel(), np.array(LINK_KINDS)[model.link_kinds]
    held = np.select(
        [kinds == "PRV", kinds == "PSV", kinds == "FCV"], [ends[:, 1], ends[:, 0], FLOW_HELD], NOTHING_HELD
    )
    arrays = (
        [places.get((min(pair), max(pair)), size) for pair in ranks[ends].tolist()],
        np.cumsum([0, *map(len, below)]),
        list(itertools.chain(*below)),
        targets,
        np.searchsorted(np.sort(nodes), np.arange(len(ranks) + 1)),
        pipes[np.argsort(nodes, kind="stable") // 2],
        held,
    )
    return Grid(ranks, *(np.array(each, np.int32) for each in arrays))


def forecast_shape(tables: Tables) -> tuple[int, int, int]:
    """The pipes of a window, the loadings, and the values of each."""
    cases = len(tables.speeds)
    rows = tables.junctions + len(tables.ends) * bool(np.isfinite(tables.speeds).any())
    return min(len(tables.free), max(_MOST_EFFECTS // (cases * rows), BLOCK)), cases, rows


def new_forecast(tables: Tables, grid: Grid) -> Forecast:
    (width, cases, rows), links, size = forecast_shape(tables), len(tables.ends), tables.junctions
    return Forecast(
        np.zeros(links, np.int16),
        np.zeros(width, np.int32),
        np.zeros(links, np.int32),
        np.zeros((cases, links)),
        np.zeros((cases, links)),
        np.zeros((cases, links)),
        np.zeros((width, cases * rows), np.float32),
        np.zeros(width),
        np.zeros((width, cases)),
        np.zeros((width, tables.options.shape[1], cases)),
        np.zeros(cases * rows, np.float32),
        np.zeros(cases * rows, np.float32),
        np.zeros(cases * rows, np.float32),
        np.zeros(cases * rows, np.float32),
        np.ones(cases * rows, np.float32),
        np.zeros(len(tables.elevations)),
        np.zeros(cases * rows, np.float32),
        np.zeros(size + 1 + len(grid.below)),
        np.zeros((size + 2, BLOCK)),
        np.zeros(size + 1),
        np.zeros(links),
    )


def _least_degree(size: int, ends: np.ndarray) -> tuple[list[int], list[set[int]]]:
    """An order of elimination, and the junctions that each one meets when its turn comes."""
    near: dict[int, set[int]] = {node: set() for node in range(size)}
    for start, end in ends[(ends < size).all(axis=1)].tolist():
        near[start].add(end)
        near[end].add(start)
    queue, order, columns = sorted((len(others), node) for node, others in near.items()), [], []
    while queue:
        degree, node = heapq.heappop(queue)
        if node in near and degree == len(near[node]):
            order.append(node)
            columns.append(others := near.pop(node))
            for other in others:
                near[other] = (near[other] | others) - {node, other}
                heapq.heappush(queue, (len(near[other]), other))
    return order, columns
