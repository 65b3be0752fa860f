"""Where pipes that are laid already run along a route."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from ...deferred import spatial
from ...routing.lines import chainage, points_at
from ...streets.segments import Segments, as_complex
from ..catalogue import PipeType
from .nearby import feet_on, nearest

EXISTING_REACH = 25.0  # m to the side of a route
_STEP = 5.0  # m
_EXACT = 0.5  # m
_CLOSED = 10.0  # m; a shorter gap between pipes, or to a leg's end, is a fault of drawing
_LENGTH_OVER_DRIFT = 10  # a line that drifts across the route faster, at about 6°, only crosses it


class Span(NamedTuple):
    """Between two distances in plan along a leg."""

    start: float
    end: float
    pipe: PipeType


class ExistingLines:
    """Lines of (x, y) in either direction, each with its pipe."""

    def __init__(self, lines: Sequence[np.ndarray], pipes: Sequence[PipeType]) -> None:
        self.pipes, self.lines, self._segments = pipes, lines, Segments(lines)
        self._vertices = spatial.cKDTree(np.concatenate(lines))

    def spans(self, leg: np.ndarray) -> list[Span]:
        """In order, and not overlapping: of pipes side by side, the nearest counts."""
        vertices = chainage(leg)
        marks = feet_on(leg, self._vertices, EXISTING_REACH).along
        along = np.unique(np.concatenate([vertices, marks, np.arange(0, vertices[-1], _STEP)]))
        points = points_at(leg, along)
        near = self._segments.near(as_complex(points), EXISTING_REACH)
        lines, runs = self._segments.line[near.segment], []
        for line in np.unique(lines):
            beside = np.unique(near.query[lines == line])
            for part in np.split(beside, np.flatnonzero(np.diff(beside) > 1) + 1):
                runs += [(*run, line) for run in _runs(self.lines[line], part, points, along)]
        owners = np.full(len(along) - 1, -1)
        for _, first, last, line in sorted(runs, reverse=True):
            owners[first:last] = line
        edges = np.flatnonzero(np.diff(owners, prepend=-2, append=-2))
        found = [
            Span(along[first], along[last], self.pipes[owners[first]])
            for first, last in zip(edges, edges[1:])
            if owners[first] >= 0 and along[last] - along[first] > _EXACT
        ]
        return _closed(found, along[-1])


def _runs(
    line: np.ndarray, part: np.ndarray, points: np.ndarray, along: np.ndarray
) -> Iterator[tuple[float, int, int]]:
    """The usual gap and the first and last point of each run along `line`. All of `part` is within reach."""
    segments = Segments([line])
    near = nearest(segments, points[part], 2 * EXISTING_REACH)
    offsets = (as_complex(points[part]) - near.place) / segments.directions(near.segment)
    at_end = np.abs(near.place[:, None] - as_complex(line[[0, -1]])).min(axis=1) < 1e-6
    abreast = np.flatnonzero(~at_end | (np.abs(offsets.real) < _EXACT))
    for run in np.split(abreast, np.flatnonzero(np.diff(abreast) > 1) + 1):
        if len(run) < 2:
            continue
        usual = float(np.median(near.gap[run]))
        close = run[near.gap[run] <= usual + _EXACT]
        # Where the two part ways, the pipe leaves the route before it is out of reach.
        first = close[0] if run[0] == 0 and part[0] > 0 else run[0]
        last = close[-1] if run[-1] == len(part) - 1 and part[-1] < len(points) - 1 else run[-1]
        drift = np.ptp(offsets.imag[first : last + 1])
        if along[part[last]] - along[part[first]] > _LENGTH_OVER_DRIFT * drift:
            yield usual, int(part[first]), int(part[last])


def _closed(spans: list[Span], length: float) -> list[Span]:
    closed: list[Span] = []
    for span in spans:
        before = closed[-1].end if closed else 0.0
        closed.append(span._replace(start=before) if span.start - before < _CLOSED else span)
    if closed and length - closed[-1].end < _CLOSED:
        closed[-1] = closed[-1]._replace(end=length)
    return closed
