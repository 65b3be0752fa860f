"""Straight segments in a spatial index: where others cross them, and which lie near a point."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..deferred import spatial
from .boxes import Boxes, ranks

_PIECE, _SLACK = 20.0, 1e-3  # m
# Moved by this, no vertex lies on another line, so a crossing at a shared vertex counts once.
_NUDGE = 1e-5 * np.exp(0.4321j)


class Hits(NamedTuple):
    """Each crossing: who crosses which `segment`, at what `share` of their length, and the `angle` (0 to
    90°).
    """

    query: np.ndarray
    segment: np.ndarray
    share: np.ndarray
    angle: np.ndarray


class Near(NamedTuple):
    """Each pair of a point and a segment, with the `gap` to the segment's nearest `place`."""

    query: np.ndarray
    segment: np.ndarray
    gap: np.ndarray
    place: np.ndarray


def as_complex(points: np.ndarray) -> np.ndarray:
    return points[..., 0] + 1j * points[..., 1]


def as_points(places: np.ndarray) -> np.ndarray:
    return np.stack([places.real, places.imag], axis=-1)


class Segments:
    """The segments of some lines, from `starts` to `ends` as complex numbers, each with its `line`."""

    def __init__(self, lines: Sequence[np.ndarray]) -> None:
        places = as_complex(np.concatenate([np.empty((0, 2)), *lines]))
        line = np.repeat(np.arange(len(lines)), np.array([len(each) for each in lines], int))
        kept = np.flatnonzero((np.diff(line) == 0) & (np.abs(np.diff(places)) > 1e-9))
        self.starts, self.ends, self.line = places[kept], places[kept + 1], line[kept]
        self.index_in_line = kept - np.searchsorted(line, self.line)
        self._pieces = _Pieces(self.starts, self.ends)

    def __len__(self) -> int:
        return len(self.line)

    def directions(self, segments: np.ndarray) -> np.ndarray:
        moves = self.ends[segments] - self.starts[segments]
        return moves / np.abs(moves)

    def hits(self, starts: np.ndarray, ends: np.ndarray) -> Hits:
        """Where other segments cross these, in order along each."""
        own, other = self._pieces, _Pieces(starts, ends)
        theirs, ours = own.boxes.pairs(other.starts, other.ends, _SLACK)
        a, b = own.starts[ours] + _NUDGE, own.ends[ours] + _NUDGE
        p, q = other.starts[theirs], other.ends[theirs]
        from_p, from_q = _side(a, b, p), _side(a, b, q)
        met = ((from_p > 0) != (from_q > 0)) & ((_side(p, q, a) > 0) != (_side(p, q, b) > 0))
        theirs, ours, from_p, from_q = theirs[met], ours[met], from_p[met], from_q[met]
        query, share = (
            other.owner[theirs],
            (other.rank[theirs] + from_p / (from_p - from_q)) / other.count[theirs],
        )
        angle = np.abs(np.angle((q - p)[met] / (b - a)[met], deg=True))
        order = np.lexsort((ours, share, query))
        return Hits(query[order], own.owner[ours][order], share[order], np.minimum(angle, 180 - angle)[order])

    def due_west(self, place: complex) -> np.ndarray:
        """The segments that a line from the far west to `place` crosses, as `hits` would count them."""
        starts, ends = self.starts + _NUDGE - place, self.ends + _NUDGE - place
        spanning = np.flatnonzero((starts.imag > 0) != (ends.imag > 0))
        start, move = starts[spanning], (ends - starts)[spanning]
        return spanning[start.real - start.imag * move.real / move.imag < 0]

    def near(self, places: np.ndarray, reach: float) -> Near:
        """The segments within `reach` of each place, the nearest first. A long one may come twice."""
        query, ours = self._pieces.near(places, reach)
        segment = self._pieces.owner[ours]
        start, move = self.starts[segment], self.ends[segment] - self.starts[segment]
        nearest = start + move * np.clip(((places[query] - start) / move).real, 0, 1)
        gap = np.abs(nearest - places[query])
        within = np.flatnonzero(gap <= reach)
        order = within[np.lexsort((segment[within], gap[within], query[within]))]
        return Near(query[order], segment[order], gap[order], nearest[order])


class _Pieces:
    """Segments cut to one greatest length, so that each lies in few squares of the index."""

    def __init__(self, starts: np.ndarray, ends: np.ndarray) -> None:
        counts = np.maximum(np.ceil(np.abs(ends - starts) / _PIECE).astype(np.int64), 1)
        self.owner, self.rank = ranks(counts)
        self.count = counts[self.owner]
        start, step = starts[self.owner], (ends - starts)[self.owner] / self.count
        self.starts, self.ends = start + step * self.rank, start + step * (self.rank + 1)

    @cached_property
    def boxes(self) -> Boxes:
        return Boxes(self.starts, self.ends, _PIECE)

    @cached_property
    def _middles(self) -> spatial.cKDTree:
        return spatial.cKDTree(as_points((self.starts + self.ends) / 2), balanced_tree=False)

    def near(self, places: np.ndarray, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Pairs of a place and a piece, among them all within `reach`. A long one spans too many squares."""
        if reach <= _PIECE or not len(places) or not len(self.owner):
            return self.boxes.pairs(places, places, min(reach, _PIECE) + _SLACK)
        theirs = spatial.cKDTree(as_points(places))
        found = theirs.sparse_distance_matrix(self._middles, reach + _PIECE / 2, output_type="ndarray")
        return found["i"], found["j"]


def _side(start: np.ndarray, end: np.ndarray, place: np.ndarray) -> np.ndarray:
    return (np.conj(end - start) * (place - start)).imag
