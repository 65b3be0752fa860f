"""Which of many points lie near a line, and where along it."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...deferred import spatial
from ...routing.lines import chainage, points_along
from ...streets.segments import Near, Segments, as_complex

_STEP = 20.0  # m


class Feet(NamedTuple):
    """For each point by its `number`: its nearest `place` (complex) on a line, and how far `along` that
    is.
    """

    number: np.ndarray
    along: np.ndarray
    place: np.ndarray


def nearest(segments: Segments, points: np.ndarray, reach: float) -> Near:
    """Only the nearest segment of each point that has one within `reach`."""
    near = segments.near(as_complex(points), reach)
    first = np.unique(near.query, return_index=True)[1]
    return Near(*(column[first] for column in near))


def feet_on(line: np.ndarray, tree: spatial.cKDTree, reach: float) -> Feet:
    """The tree's points within `reach` of the line, in order along it."""
    around = tree.query_ball_point(points_along(line, _STEP), reach + _STEP / 2)
    candidates = np.unique(np.concatenate(around)).astype(int)
    if not len(candidates):
        return Feet(candidates, np.empty(0), np.empty(0, complex))
    segments = Segments([line])
    near = nearest(segments, tree.data[candidates], reach)
    along = chainage(line)[segments.index_in_line[near.segment]]
    along += np.abs(near.place - segments.starts[near.segment])
    order = np.argsort(along, kind="stable")
    return Feet(candidates[near.query][order], along[order], near.place[order])
