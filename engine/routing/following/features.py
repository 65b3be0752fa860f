"""The features whose true shapes matter to a route, with their scores and prices."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ...grid import Grid
from ...streets.segments import Segments, as_complex
from ..analysis.cell_pieces import values_under


@dataclass(frozen=True, eq=False)
class Line:
    """A line to follow, at `offset` metres, or to cross, at `min_angle` degrees or more.

    `score` and `price` are for a metre along it, or for a crossing, of which the bank of an area is the
    `share` of a half.
    """

    points: np.ndarray
    criterion: str = ""
    label: str = ""
    score: float = 0.0
    price: float = 0.0
    offset: float = 0.0
    min_angle: float = 0.0
    share: float = 1.0
    price_label: str = ""


class Lines(Segments):
    """The segments of some lines, with the figures of each segment's own."""

    def __init__(self, lines: Sequence[Line]) -> None:
        super().__init__([line.points for line in lines])
        self.lines = lines
        figures = [(line.share * line.score, line.share * line.price, line.min_angle) for line in lines]
        self.scores, self.prices, self.min_angles = np.array(figures).reshape(-1, 3)[self.line].T
        self.criteria = np.unique([line.criterion for line in lines], return_inverse=True)[1][self.line]


@dataclass(frozen=True, eq=False)
class CellPrices:
    """The price of a metre in each cell, and the index of its class in `labels`."""

    criterion: str
    labels: Sequence[str]
    grid: Grid
    prices: np.ndarray
    codes: np.ndarray

    def along(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The price and class of each short step of a line."""
        middles = (points[1:] + points[:-1]) / 2
        prices, codes = (
            np.nan_to_num(values_under(self.grid, each, middles)) for each in (self.prices, self.codes)
        )
        return prices, codes.astype(np.int64)


@dataclass(frozen=True, eq=False)
class AreaPrices:
    """Polygons, as their `rings` and the `area` that each bounds.

    `prices` and `codes` are by area, and a later area wins an overlap. Their first entries, which have no
    ring, are for the ground outside.
    """

    criterion: str
    labels: Sequence[str]
    rings: Sequence[np.ndarray]
    area: np.ndarray
    prices: np.ndarray
    codes: np.ndarray

    @cached_property
    def _outlines(self) -> Segments:
        return Segments(self.rings)

    def along(self, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """As for cells. A step is inside an area whose outline has been crossed an odd number of times."""
        places, outlines = as_complex(points), self._outlines
        hits = outlines.hits(places[:-1], places[1:])
        crossed = self.area[outlines.line[hits.segment]]
        before = self.area[outlines.line[outlines.due_west(places[0])]]
        winner = np.zeros(len(points) - 1, np.int64)
        for area in np.union1d(crossed, np.flatnonzero(np.bincount(before) % 2)):
            turns = np.bincount((hits.query + (hits.share > 0.5))[crossed == area], minlength=len(points))
            winner[(np.count_nonzero(before == area) + np.cumsum(turns[:-1])) % 2 == 1] = area
        return self.prices[winner], self.codes[winner]
