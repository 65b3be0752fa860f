"""Surveyed heights, which take the DEM's place where they exist."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable, Union

import numpy as np

from ...deferred import spatial
from ...routing.lines import chainage
from ...streets.segments import Segments, as_complex, as_points
from .nearby import feet_on, nearest

Heights = Callable[[np.ndarray], np.ndarray]

POINT_REACH = 25.0  # m to the side of a route
WIDEST_SPAN = 500.0  # m between points that are neighbours
_ON_LINE = 0.05  # m
_BRIDGED = 50.0  # m; lines that are joined over a gap have no heights in it
_FADE = 250.0  # m in which a survey's difference from the ground around it falls to nothing
_NEIGHBOURS = 8


class SurveyedLines:
    """Lines of (x, y, z), straight between their vertices. They count only where a route runs on them."""

    reach, span = _ON_LINE, _BRIDGED

    def __init__(self, lines: Sequence[np.ndarray]) -> None:
        self._segments = segments = Segments([line[:, :2] for line in lines])
        vertices = np.concatenate(lines)
        starts = np.cumsum([0, *map(len, lines)])[segments.line] + segments.index_in_line
        self._first, self._last = vertices[starts, 2], vertices[starts + 1, 2]
        self._vertices = spatial.cKDTree(vertices[:, :2])

    def marks(self, line: np.ndarray) -> np.ndarray:
        """The distances along a line at which it needs a sample."""
        return feet_on(line, self._vertices, _ON_LINE).along

    def on(self, samples: np.ndarray) -> np.ndarray:
        """The height at each sample of a line; NaN where it has none of its own."""
        return self.around(samples, _ON_LINE)[:, 2]

    def around(self, points: np.ndarray, reach: float) -> np.ndarray:
        """The nearest surveyed (x, y, z) to each point; NaN if there is none within `reach`."""
        segments, found = self._segments, np.full((len(points), 3), np.nan)
        query, at, _, place = nearest(segments, points, reach)
        share = np.abs((place - segments.starts[at]) / (segments.ends[at] - segments.starts[at]))
        found[query, :2] = as_points(place)
        found[query, 2] = self._first[at] + share * (self._last[at] - self._first[at])
        return found


class SurveyedPoints:
    """Rows of (x, y, z), with the methods of `SurveyedLines`."""

    reach, span = POINT_REACH, WIDEST_SPAN

    def __init__(self, points: np.ndarray) -> None:
        self._points, self._tree = points, spatial.cKDTree(points[:, :2])

    def marks(self, line: np.ndarray) -> np.ndarray:
        return self._on_route(line)[0]

    def on(self, samples: np.ndarray) -> np.ndarray:
        marks, heights = self._on_route(samples)
        along, found = chainage(samples), np.full(len(samples), np.nan)
        found[np.rint(np.interp(marks, along, np.arange(len(along)))).astype(int)] = heights
        return found

    def around(self, points: np.ndarray, reach: float) -> np.ndarray:
        """A point between two neighbours takes its height from both."""
        found = np.full((len(points), 3), np.nan)
        gaps, numbers = self._tree.query(points, _NEIGHBOURS, distance_upper_bound=WIDEST_SPAN)
        for index in np.flatnonzero(gaps[:, 0] <= reach):
            near = self._points[numbers[index][np.isfinite(gaps[index])]]
            found[index], (start, *others) = near[0], as_complex(near)
            for end, other in zip(others, near[1:]):
                if 0 < abs(end - start) <= WIDEST_SPAN:
                    share = (as_complex(points[index]) - start) / (end - start)
                    if 0 < share.real < 1 and abs(share.imag * (end - start)) <= POINT_REACH:
                        found[index] += share.real * (other - near[0])
                        break
        return found

    def _on_route(self, line: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        feet = feet_on(line, self._tree, POINT_REACH)
        # Of a cross-section, only the point nearest to the line counts.
        is_nearest = self._tree.query(as_points(feet.place))[1] == feet.number
        return feet.along[is_nearest], self._points[feet.number[is_nearest], 2]


Survey = Union[SurveyedLines, SurveyedPoints]


@dataclass(frozen=True)
class Ground:
    """The `dem`, if any, under the `surveys`, of which a later one overrules an earlier."""

    dem: Heights | None
    surveys: Sequence[Survey] = ()

    def along(self, samples: np.ndarray) -> np.ndarray:
        """The level at each sample of a leg; NaN where it is not known."""
        ground = self._at(samples, 0)
        for count, survey in enumerate(self.surveys, start=1):
            known, ends = survey.on(samples), samples[[0, -1]]
            is_surveyed = np.isfinite(known)
            is_surveyed[[0, -1]] = np.hypot(*(survey.around(ends, _FADE)[:, :2] - ends).T) <= survey.reach
            # An end's level depends on its place alone, so the legs that meet there agree.
            known[[0, -1]] = self._at(ends, count)
            ground = _blended(chainage(samples), ground, known, is_surveyed, survey.span)
        return ground

    def _at(self, points: np.ndarray, count: int) -> np.ndarray:
        """Levels from the DEM and the first `count` surveys."""
        if not count:
            return np.full(len(points), np.nan) if self.dem is None else np.array(self.dem(points), float)
        survey, ground = self.surveys[count - 1], self._at(points, count - 1)
        near = survey.around(points, _FADE)
        gaps = np.hypot(*(near[:, :2] - points).T)
        if (is_near := np.isfinite(gaps)).any():
            offsets = np.nan_to_num(near[is_near, 2] - self._at(near[is_near, :2], count - 1))
            ground[is_near] += offsets * (1 - gaps[is_near] / _FADE)
        return np.where(gaps <= np.where(np.isnan(ground), _BRIDGED, survey.reach), near[:, 2], ground)


def _blended(
    along: np.ndarray, ground: np.ndarray, known: np.ndarray, is_surveyed: np.ndarray, span: float
) -> np.ndarray:
    """Straight between surveyed samples up to `span` apart; elsewhere `ground`, bent to meet the `known`."""
    knots = np.flatnonzero(np.isfinite(known))
    if not len(knots):
        return ground
    after = np.minimum(np.searchsorted(knots, np.arange(len(along))), len(knots) - 1)
    left, right = knots[np.maximum(after - 1, 0)], knots[after]
    gaps, offsets = along[right] - along[left], np.nan_to_num(known - ground)
    fade = np.clip(gaps, 1e-9, _FADE)
    bent = ground + sum(
        offsets[at] * np.maximum(1 - np.abs(along - along[at]) / fade, 0) for at in (left, right)
    )
    is_straight = (along >= along[left]) & (along <= along[right]) & (gaps <= span + _ON_LINE)
    is_straight &= (is_surveyed[left] & is_surveyed[right]) | np.isnan(bent)
    straight = np.interp(along, along[knots], known[knots])
    return np.where(np.isfinite(known) | is_straight, straight, bent)
