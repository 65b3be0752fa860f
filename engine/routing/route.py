"""Routes: the lines that join the terminals."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass

import numpy as np

from ..messages import tr


class RouteKind(enum.Enum):
    """Why a route is among the candidates. The values are stored in layers."""

    LEAST_COST = "least cost"
    ALTERNATIVE = "alternative"
    LOWEST_CREST = "lowest crest"
    LOWER_CREST = "lower crest"
    SHALLOW_VALLEY = "shallow valley"
    REFINED = "refined"
    OWN = "own"

    @property
    def label(self) -> str:
        return {
            RouteKind.LEAST_COST: tr("least land cost"),
            RouteKind.ALTERNATIVE: tr("alternative"),
            RouteKind.LOWEST_CREST: tr("lowest crest"),
            RouteKind.LOWER_CREST: tr("lower crest"),
            RouteKind.SHALLOW_VALLEY: tr("shallow valley"),
            RouteKind.REFINED: tr("refined"),
            RouteKind.OWN: tr("own"),
        }[self]


@dataclass(frozen=True, eq=False)
class Leg:
    """A line of (x, y) `points` from the place named `start` downstream to `end`.

    `length` and `crest`, the highest ground on the way, are in metres; `crest` is NaN without a DEM.
    """

    start: str
    end: str
    points: np.ndarray
    length: float
    land_cost: float
    crest: float = math.nan


@dataclass(frozen=True, eq=False)
class Route:
    """Legs that reach every terminal. Each starts at the source or at the end of an earlier leg.

    Its `length` (m) and `land_cost` are their sums, and its `crest` (m) is their highest.
    """

    number: int
    legs: tuple[Leg, ...]
    kind: RouteKind = RouteKind.ALTERNATIVE
    breach: str = ""
    """The rule that an own line breaks, and where. Such a route is never recommended."""

    @property
    def length(self) -> float:
        return sum(leg.length for leg in self.legs)

    @property
    def land_cost(self) -> float:
        return sum(leg.land_cost for leg in self.legs)

    @property
    def crest(self) -> float:
        return float(np.max([leg.crest for leg in self.legs]))
