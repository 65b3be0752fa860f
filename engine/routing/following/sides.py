"""Where a pipe lies that follows a street: on it, or at an offset on either side."""

from __future__ import annotations

import itertools
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...streets.graph import noded
from ...streets.segments import as_complex, as_points
from ..lines import between, plan_length
from .features import Line

_LONGEST_MITRE = 2.0  # offsets


def followed_lines(lines: Sequence[Line]) -> tuple[list[Line], np.ndarray]:
    """Lines that share an end exactly where a pipe may pass from one to the other, and the overpasses.

    The sides of a street stop short of a junction by their offset, where they meet those of the others.
    """
    streets = noded([line.points for line in lines])
    degrees = np.bincount(streets.ends.reshape(-1))
    found: list[Line] = []
    corners: dict[int, list[tuple[np.ndarray, Line]]] = defaultdict(list)
    for path, ends, index in zip(streets.paths, streets.ends, streets.line):
        line = lines[index]
        sides = [path]
        if line.offset:
            length = plan_length(path)
            head, tail = min(line.offset, length / 3) * (degrees[ends] > 2)
            sides = [_offset(between(path, head, length - tail), sign * line.offset) for sign in (1, -1)]
        for side in sides:
            found.append(replace(line, points=side))
            corners[ends[0]].append((side[0], line))
            corners[ends[1]].append((side[-1], line))
    for meeting in corners.values():
        for (start, first), (end, second) in itertools.combinations(meeting, 2):
            if (first.offset or second.offset) and (start != end).any():
                found.append(
                    replace(max(first, second, key=lambda each: each.score), points=np.array([start, end]))
                )
    return found, streets.overpasses()


def _offset(path: np.ndarray, distance: float) -> np.ndarray:
    """To the left, with mitred bends."""
    places = as_complex(path)
    headings = np.exp(1j * np.angle(np.diff(places)))
    mean = (np.append(headings[:1], headings) + np.append(headings, headings[-1:])) / 2
    stretch = 1 / np.maximum(np.abs(mean), 1 / _LONGEST_MITRE)
    return as_points(places + 1j * distance * stretch * np.exp(1j * np.angle(mean)))
