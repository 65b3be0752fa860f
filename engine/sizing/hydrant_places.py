"""Hydrants on the map: the junction at which each draws its water, and the classes that they are shown in."""

from __future__ import annotations

import math

import numpy as np

from ..epanet.drawing import Drawing
from ..epanet.model import Model
from ..messages import tr

_OUTSIDE = 0.05  # of the network's diagonal


def reserve_classes() -> list[tuple[str, float, float, str]]:
    """Of the available flow over the fire flow: a label, the least, the bound and a colour."""
    classes = [
        (tr("{low:g} to {high:g} times the fire flow", low=low, high=high), low, high, colour)
        for low, high, colour in ((1.0, 1.1, "#d7301f"), (1.1, 1.5, "#fdae61"), (1.5, 2.0, "#7ad151"))
    ]
    return [*classes, (tr("Over twice the fire flow"), 2.0, math.inf, "#2a788e")]


class Streets:
    """The drawn pipes that meet a junction, as straight segments."""

    def __init__(self, model: Model, drawing: Drawing, in_degrees: bool) -> None:
        self._model = model
        self._scale = np.array([math.cos(math.radians(drawing.points[:, 1].mean())) if in_degrees else 1, 1])
        self._points = drawing.points * self._scale
        links = np.flatnonzero(model.is_pipe & model.is_junction[model.ends].any(axis=1))
        lines = [drawing.lines[link] * self._scale for link in links]
        self._links = np.repeat(links, [len(line) - 1 for line in lines])
        self._starts = np.concatenate([np.empty((0, 2)), *(line[:-1] for line in lines)])
        self._steps = np.concatenate([np.empty((0, 2)), *(np.diff(line, axis=0) for line in lines)])
        self._lengths = np.hypot(*self._steps.T)

    def junction_for(self, place: np.ndarray) -> tuple[int, float] | None:
        """The nearer junction of the nearest pipe, and how far it is (m). None if no pipe is near.

        A file's coordinates may have any unit, so its pipes' lengths give the scale.
        """
        model, place = self._model, place * self._scale
        if not self._lengths.any():
            return None
        offsets = place - self._starts
        along = ((offsets * self._steps).sum(axis=1) / (self._lengths**2).clip(1e-300)).clip(0, 1)
        gaps = np.hypot(*(offsets - along[:, None] * self._steps).T)
        drawn = np.bincount(self._links, self._lengths)[links := np.unique(self._links)]
        if gaps.min() > max(np.median(drawn), _OUTSIDE * np.hypot(*np.ptp(self._points, axis=0))):
            return None
        ends = [node for node in model.ends[self._links[gaps.argmin()]] if model.is_junction[node]]
        distance, node = min((math.dist(place, self._points[node]), int(node)) for node in ends)
        return node, distance * float(np.median(model.lengths[links][drawn > 0] / drawn[drawn > 0]))
