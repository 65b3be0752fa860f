"""Noding lines into streets.

Lines join where they share a vertex, or where one ends on another. Those that only cross are a bridge and the
road beneath it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..deferred import spatial
from .segments import Segments, as_complex, as_points

_SAME_PLACE = 0.01  # m


@dataclass(frozen=True, eq=False)
class Streets:
    """Each of `paths` runs between the two `junctions` in its row of `ends`, and is part of a `line`."""

    junctions: np.ndarray
    paths: list[np.ndarray]
    ends: np.ndarray
    line: np.ndarray

    def overpasses(self) -> np.ndarray:
        """The points at which two streets cross without a junction."""
        segments = Segments(self.paths)
        hits = segments.hits(segments.starts, segments.ends)
        start, end = segments.starts[hits.query], segments.ends[hits.query]
        is_other = segments.line[hits.query] != segments.line[hits.segment]
        points = as_points(start + hits.share * (end - start))[is_other]
        return (
            points[spatial.cKDTree(self.junctions).query(points)[0] > 10 * _SAME_PLACE]
            if len(points)
            else points
        )


def noded(lines: Sequence[np.ndarray], tolerance: float = 1.0) -> Streets:
    """An end that stops within `tolerance` metres of another line is led on to it."""
    if not lines:
        return Streets(np.empty((0, 2)), [], np.empty((0, 2), np.int64), np.empty(0, np.int64))
    lines = _with_ends_joined(lines, tolerance)
    points, vertex, bounds = _vertices(lines)
    is_junction = np.bincount(vertex) > 1
    is_junction[vertex[np.append(bounds[:-1], bounds[1:] - 1)]] = True
    number = np.cumsum(is_junction) - 1
    paths, ends, line = [], [], []
    for index in range(len(lines)):
        own = vertex[bounds[index] : bounds[index + 1]]
        own = own[np.diff(own, prepend=-1) != 0]
        cuts = np.flatnonzero(is_junction[own])
        for first, last in zip(cuts, cuts[1:]):
            paths.append(points[own[first : last + 1]])
            ends.append(number[own[[first, last]]])
            line.append(index)
    return Streets(
        points[is_junction], paths, np.array(ends, np.int64).reshape(-1, 2), np.array(line, np.int64)
    )


def _vertices(lines: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The distinct points, the one at each vertex, and where each line's vertices begin."""
    points = np.concatenate(lines)
    _, first, vertex = np.unique(
        as_complex(np.round(points / _SAME_PLACE)), return_index=True, return_inverse=True
    )
    return points[first], vertex, np.cumsum([0, *map(len, lines)])


def _with_ends_joined(lines: Sequence[np.ndarray], tolerance: float) -> list[np.ndarray]:
    points, vertex, bounds = _vertices(lines)
    tips = vertex[np.column_stack([bounds[:-1], bounds[1:] - 1])].reshape(-1)
    loose = np.flatnonzero(np.bincount(vertex)[tips] == 1)
    segments = Segments(lines)
    near = segments.near(as_complex(points[tips[loose]]), tolerance)
    others = np.flatnonzero(segments.line[near.segment] != loose[near.query] // 2)
    added: dict[int, list[tuple[float, complex]]] = defaultdict(list)
    for pair in others[np.diff(near.query[others], prepend=-1) != 0]:
        (line, is_last), segment, place = (
            divmod(loose[near.query[pair]], 2),
            near.segment[pair],
            near.place[pair],
        )
        start, end = segments.starts[segment], segments.ends[segment]
        added[segments.line[segment]].append(
            (segments.index_in_line[segment] + abs((place - start) / (end - start)), place)
        )
        added[line].append((np.inf if is_last else -1, place))
    joined = list(lines)
    for line, vertices in added.items():
        along, places = zip(*enumerate(as_complex(lines[line])), *vertices)
        joined[line] = as_points(np.array(places)[np.argsort(along, kind="stable")])
    return joined
