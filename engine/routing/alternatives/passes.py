"""The height of the pass that a main must cross."""

from __future__ import annotations

from typing import Callable

import numpy as np

from ...deferred import ndimage
from ...errors import present
from ..surface import CostSurface


def bisected(
    closed: float, passable: float, rounds: int, passes: Callable[[float], bool]
) -> tuple[float, float]:
    """A level that does not pass and one that does, after halving the gap between two such levels."""
    for _ in range(rounds):
        middle = (closed + passable) / 2
        closed, passable = (closed, middle) if passes(middle) else (middle, passable)
    return closed, passable


def are_joined(surface: CostSurface, places: np.ndarray, sign: int, level: float) -> bool:
    """Whether open cells join the places, on ground whose elevation times `sign` is at most `level`.

    This is a quick guess at what a search would find, which also knows slopes, links and longer steps.
    """
    elevation = present(surface.elevation)
    is_within = elevation <= level if sign > 0 else elevation >= -level
    regions, _ = ndimage.label(is_within & (surface.cost < np.inf))
    own = regions[tuple(surface.grid.cells(places).T)]
    return bool(own[0] and (own == own[0]).all())
