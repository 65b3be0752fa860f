"""Where a route passes from one side of a line to the other."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...progress import Progress
from ..lines import chainage, points_at
from ..route import Route

_TOUCH = 1e-3  # m
_SAME_PLACE = 0.02  # m; wider than the gaps that reprojection opens between two features
_PARALLEL = 1e-6  # radians


@dataclass(frozen=True, eq=False)
class Passage:
    """`chainage` is in plan from the source, `angle` 0 to 90 degrees, and `segments` are those met."""

    leg: int
    point: np.ndarray
    chainage: float
    angle: float
    segments: tuple[int, ...]


@dataclass(frozen=True, eq=False)
class Crossing:
    """A passage over a feature. `charge` is in metres of score-1 ground."""

    route: int
    passage: Passage
    criterion: str
    feature_class: str
    name: str
    charge: float


def passages(route: Route, segments: np.ndarray, progress: Progress) -> list[Passage]:
    """Each place where `route` crosses the lines made of `segments`, an (n, 2, 2) array of map points.

    To touch a line and turn back, or to end on it, is not to cross it. To run along it and leave on the
    other side is one crossing, at 0 degrees.
    """
    found: list[Passage] = []
    arrivals: dict[str, tuple[float, np.ndarray]] = {}
    for number, leg in enumerate(route.legs, start=1):
        offset, lead_in = arrivals.get(leg.start, (0.0, leg.points[:1]))
        # With the last stretch of the leg before, a crossing at the joint is seen from both sides.
        line = np.vstack([lead_in, leg.points])
        line = line[np.diff(chainage(line), prepend=-1) > _TOUCH]
        lead = math.dist(lead_in[0], leg.points[0])
        arrivals[leg.end] = offset + chainage(leg.points)[-1], line[-2:][:1]
        at_joint = [each.point for each in found if abs(each.chainage - offset) <= _SAME_PLACE]
        for along, angle, met in _crossed(line, segments, progress):
            point = points_at(line, np.array([along]))[0]
            is_new = all(math.dist(point, other) > _SAME_PLACE for other in at_joint)
            if along >= lead - _SAME_PLACE and is_new:
                found.append(Passage(number, point, offset + along - lead, angle, met))
    return found


def _crossed(
    line: np.ndarray, segments: np.ndarray, progress: Progress
) -> Iterator[tuple[float, float, tuple[int, ...]]]:
    along = chainage(line)
    groups: list[list[tuple[float, float, int]]] = []
    reached = -math.inf
    for contact in sorted(_contacts(line, segments, progress)):
        if contact[0] > reached + _SAME_PLACE:
            groups.append([])
        groups[-1].append(contact)
        reached = max(reached, contact[1])
    for group in groups:
        first, last = group[0][0], max(end for _, end, _ in group)
        if first < _SAME_PLACE or last > along[-1] - _SAME_PLACE:
            continue
        left: list[complex] = []
        right: list[complex] = []
        heading = 0j
        for start, _, index in group:
            around = start + np.array([-_SAME_PLACE, 0, _SAME_PLACE])
            here = points_at(line, around[1:2])[0] @ [1, 1j]
            stretches = np.clip(np.searchsorted(along, around[::2]), 1, len(line) - 1)
            arriving, leaving = (line[stretches] - line[stretches - 1]) @ [1, 1j]
            heading = arriving / abs(arriving) + leaving / abs(leaving)
            back = np.angle(-arriving / leaving) % math.tau
            for ray in segments[index] @ [1, 1j] - here:
                turn = np.angle(ray / leaving) % math.tau
                off_route = min(turn, math.tau - turn, abs(turn - back))
                if abs(ray) > _TOUCH and off_route > max(_PARALLEL, 2 * _TOUCH / abs(ray)):
                    (left if turn < back else right).append(ray / abs(ray))
        if left and right:
            angle = abs(float(np.angle((left[0] - right[0]) * np.conj(heading), deg=True)))
            angle = min(angle, 180 - angle) if last - first <= _SAME_PLACE else 0.0
            yield (first + last) / 2, angle, tuple(sorted({index for *_, index in group}))


def _contacts(
    line: np.ndarray, segments: np.ndarray, progress: Progress
) -> Iterator[tuple[float, float, int]]:
    """From where to where along the line each segment lies on it."""
    low, high = segments.min(axis=1) - _TOUCH, segments.max(axis=1) + _TOUCH
    along = chainage(line)
    for step in range(len(line) - 1):
        if step % 32 == 0:
            progress.check()
            run = line[step : step + 33]
            near = np.flatnonzero(((low <= run.max(axis=0)) & (high >= run.min(axis=0))).all(axis=1))
        length = along[step + 1] - along[step]
        direction = (line[step + 1] - line[step]) @ [1, 1j] / length
        local = (segments[near] - line[step]) @ [1, 1j] / direction
        meets = (local.imag.min(axis=1) <= _TOUCH) & (local.imag.max(axis=1) >= -_TOUCH)
        for index, (a, b) in zip(near[meets], local[meets]):
            if max(abs(a.imag), abs(b.imag)) <= _TOUCH:
                start, end = sorted((a.real, b.real))
            else:
                share = min(max(a.imag / ((a.imag - b.imag) or 1), 0), 1)
                start = end = a.real + share * (b.real - a.real)
            if end >= -_TOUCH and start <= length + _TOUCH:
                yield along[step] + max(start, 0), along[step] + min(end, length), int(index)
