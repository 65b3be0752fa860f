"""Places on a graph's streets, and the finer graph that has a node at each."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .graph import Streets
from .segments import Near, Segments, as_complex, as_points

_APART = 1.0  # m of stations between one street and the next


class Pieces(NamedTuple):
    """Each joins the nodes at its `ends`, and is the part of a `street` between the two stations in `spans`.

    The first of the `points` are the streets' junctions.
    """

    points: np.ndarray
    ends: np.ndarray
    street: np.ndarray
    spans: np.ndarray


class Stations:
    """The streets laid end to end, so that one number, a station, says both which street and where on it."""

    def __init__(self, graph: Streets) -> None:
        self.graph = graph
        self._places = as_complex(np.concatenate(graph.paths))
        bounds = np.cumsum([0, *map(len, graph.paths)])
        steps = np.abs(np.diff(self._places, prepend=self._places[0]))
        steps[bounds[:-1]] = _APART
        self._along, self._first_vertex = np.cumsum(steps), bounds[:-1]
        self.starts, self.ends = self._along[bounds[:-1]], self._along[bounds[1:] - 1]

    def segments(self, streets: np.ndarray) -> Segments:
        return Segments([self.graph.paths[street] for street in streets])

    def of(self, near: Near, segments: Segments, streets: np.ndarray) -> np.ndarray:
        """The stations of places that were found on the `segments` of these `streets`."""
        street = streets[segments.line[near.segment]]
        vertex = self._first_vertex[street] + segments.index_in_line[near.segment]
        return np.minimum(self._along[vertex] + np.abs(near.place - self._places[vertex]), self.ends[street])

    def street(self, stations: np.ndarray) -> np.ndarray:
        return np.searchsorted(self.starts, stations, side="right") - 1

    def points(self, stations: np.ndarray) -> np.ndarray:
        return as_points(np.interp(stations, self._along, self._places))

    def snapped(self, stations: np.ndarray, reach: float) -> np.ndarray:
        """Those within `reach` of a junction are moved to it."""
        street = self.street(stations)
        start, end = self.starts[street], self.ends[street]
        junction = np.where(stations - start <= end - stations, start, end)
        return np.where(np.abs(junction - stations) <= reach, junction, stations)

    def vertices(self, start: float, end: float) -> np.ndarray:
        """Those strictly between two stations of one street, in the order of going from `start`."""
        first, last = self._along.searchsorted((min(start, end) + 1e-6, max(start, end) - 1e-6))
        return self._places[first:last][:: 1 if start < end else -1]

    def cut(self, stations: np.ndarray) -> tuple[Pieces, np.ndarray]:
        """The streets cut at these stations, and the node at each."""
        every = np.unique(np.concatenate([self.starts, self.ends, stations]))
        node = np.full(len(every), -1)
        node[np.searchsorted(every, self.starts)], node[np.searchsorted(every, self.ends)] = self.graph.ends.T
        is_new = node < 0
        node[is_new] = len(self.graph.junctions) + np.arange(np.count_nonzero(is_new))
        street = self.street(every)
        pairs = np.flatnonzero(np.diff(street) == 0)[:, None] + np.arange(2)
        points = np.vstack([self.graph.junctions, self.points(every[is_new])])
        pieces = Pieces(points, node[pairs], street[pairs[:, 0]], every[pairs])
        return pieces, node[np.searchsorted(every, stations)]
