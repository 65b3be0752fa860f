"""A town's network as it is laid out along the streets, before it is zoned and sized."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np


@dataclass(frozen=True)
class Source:
    """It feeds its `node` at a `head` in metres above the datum, or None if that is yet to be found."""

    name: str
    node: int
    head: float | None


@dataclass(frozen=True, eq=False)
class Connections:
    """A row for each consumer, whose service pipe runs `lengths` metres from its point to its tap on a pipe.

    Its demand (m³/s) is drawn at its entry in `nodes`. That is -1 if it is not served, and then its tap is
    its own point and its length NaN. `elevations` are those of the consumers' own ground.
    """

    points: np.ndarray
    taps: np.ndarray
    nodes: np.ndarray
    demands: np.ndarray
    elevations: np.ndarray
    lengths: np.ndarray
    names: list[str]


@dataclass(frozen=True, eq=False)
class TownPlan:
    """Nodes and pipes, in metres. Every node is joined to a source.

    By node: `points`, `elevations` of the ground, and `demands`, the day's mean in m³/s.

    By pipe: the two nodes at its `ends`, which differ; its line in `paths`, from the first to the second;
    `lengths`; the `classes` of its street and the `surcharges` which that adds to the price of a metre;
    `diameters` (m) and `roughness` where it `is_existing`, else NaN (as is a roughness that was not given);
    and whether it `is_loop`, laid only to close one.

    `tree_cost` is that of the branched network, in metres of pipe in an unpriced street, and no tree costs
    less than `tree_bound`. `dry_before` and `dry_after` measure the demand that one burst leaves dry,
    without and with the loops, as `looping.closing_loops` gives them.
    """

    points: np.ndarray
    elevations: np.ndarray
    demands: np.ndarray
    ends: np.ndarray
    paths: list[np.ndarray]
    lengths: np.ndarray
    classes: list[str]
    surcharges: np.ndarray
    is_existing: np.ndarray
    diameters: np.ndarray
    roughness: np.ndarray
    is_loop: np.ndarray
    sources: list[Source]
    connections: Connections
    tree_cost: float
    tree_bound: float
    dry_before: float
    dry_after: float
