"""The ground along a route."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..routing.charges import Charge
from .catalogue import PipeType


@dataclass(frozen=True)
class ExistingPipe:
    """A pipe that already lies between the samples `first` and `last` of a leg."""

    first: int
    last: int
    pipe: PipeType


@dataclass(frozen=True, eq=False)
class LegProfile:
    """Samples from `start` downstream to `end`, where `demand` (m³/s, the mean) is drawn.

    Each sample has a map point (x, y), a `chainage` along the pipe that rises from 0, and a `ground`
    level, all in metres. The ground is straight between samples. `charges` are what the map adds to the
    pipe's price. `existing` pipes are in order, and do not overlap. `site_prices` is what a station costs
    more at each sample; where that is infinite, no works may stand. `further_sites` are samples that are
    sites whatever their spacing.
    """

    start: str
    end: str
    points: np.ndarray
    chainage: np.ndarray
    ground: np.ndarray
    demand: float
    charges: tuple[Charge, ...] = ()
    existing: tuple[ExistingPipe, ...] = ()
    site_prices: np.ndarray | None = None
    further_sites: tuple[int, ...] = ()

    @property
    def length(self) -> float:
        return float(self.chainage[-1])


@dataclass(frozen=True, eq=False)
class Alignment:
    """A route with its ground. Each leg starts at the source or at the end of an earlier leg."""

    route: int
    legs: tuple[LegProfile, ...]
    land_cost: float = 0.0

    @property
    def length(self) -> float:
        return sum(leg.length for leg in self.legs)

    @property
    def crest(self) -> float:
        return max(float(leg.ground.max()) for leg in self.legs)

    @property
    def parents(self) -> list[int]:
        """The index of the leg that feeds each leg; -1 at the source."""
        feeding = {leg.end: index for index, leg in enumerate(self.legs)}
        return [feeding.get(leg.start, -1) for leg in self.legs]

    @property
    def mean_flows(self) -> list[float]:
        """What each leg carries (m³/s): the demand at its end and beyond."""
        flows = [leg.demand for leg in self.legs]
        for index, parent in reversed(list(enumerate(self.parents))):
            if parent >= 0:
                flows[parent] += flows[index]
        return flows
