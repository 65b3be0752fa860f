"""What a station costs more for its place, and where no works may stand."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ...deferred import spatial
from ...routing.lines import densified
from ...streets.segments import Segments, as_complex

_PIECE = 50.0  # m
_CANDIDATES = 4


class Service:
    """Power lines or roads, which a station must reach at `rate` a metre. A line may be a single point."""

    def __init__(self, lines: Sequence[np.ndarray], rate: float) -> None:
        cut = [as_complex(densified(line, _PIECE) if len(line) > 1 else line) for line in lines]
        self._starts = np.concatenate(cut)
        self._moves = np.concatenate([np.diff(each, append=each[-1]) for each in cut])
        middles = self._starts + self._moves / 2
        self._tree, self._rate = spatial.cKDTree(np.column_stack([middles.real, middles.imag])), rate

    def prices(self, points: np.ndarray) -> np.ndarray:
        pieces = self._tree.query(points, range(1, min(_CANDIDATES, self._tree.n) + 1))[1]
        offsets, moves = as_complex(points)[:, None] - self._starts[pieces], self._moves[pieces]
        shares = np.clip((offsets * moves.conj()).real / np.maximum(np.abs(moves) ** 2, 1e-12), 0, 1)
        return self._rate * np.abs(offsets - shares * moves).min(axis=1)


class Areas:
    """The rings of polygons that do not overlap."""

    def __init__(self, rings: Sequence[np.ndarray]) -> None:
        self._edges = Segments(rings)

    def __call__(self, samples: np.ndarray) -> np.ndarray:
        """Whether each sample of a line is inside, by the even-odd rule."""
        places = as_complex(samples)
        crossed = np.bincount(self._edges.hits(places[:-1], places[1:]).query + 1, minlength=len(places))
        return (len(self._edges.due_west(places[0])) + np.cumsum(crossed)) % 2 == 1


@dataclass(frozen=True)
class SitePrices:
    """Each of `forbidden` tells which samples of a line it covers."""

    services: Sequence[Service] = ()
    forbidden: Sequence[Callable[[np.ndarray], np.ndarray]] = ()

    def __call__(self, samples: np.ndarray) -> np.ndarray | None:
        """None if every site is free."""
        prices = sum((service.prices(samples) for service in self.services), np.zeros(len(samples)))
        for covers in self.forbidden:
            prices[covers(samples)] = np.inf
        return prices if prices.any() else None
