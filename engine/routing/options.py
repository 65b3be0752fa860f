"""What is asked of the routes."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass, field

from ..errors import InputError
from ..messages import tr


class Layout(enum.Enum):
    CHAIN = "chain"
    TREE = "tree"


@dataclass(frozen=True)
class Smoothing:
    """How the grid's steps become straight runs and bends.

    Attributes:
        tolerance: the fraction by which a leg may cost more than the path over the steps.
        max_bend: the largest turn at a bend (degrees), as far as the tolerance allows.
        min_straight: the least run between two bends (m), likewise.
    """

    tolerance: float = 0.02
    max_bend: float = 90.0
    min_straight: float = 0.0

    def __post_init__(self) -> None:
        if not (self.tolerance >= 0 and 0 < self.max_bend <= 180 and 0 <= self.min_straight < math.inf):
            raise InputError(
                tr(
                    "The largest bend must be above 0 and at most 180 degrees, and neither the smoothing "
                    "tolerance nor the least straight length can be negative."
                )
            )


@dataclass(frozen=True)
class RouteOptions:
    """How many routes are wanted, and how they must differ.

    Attributes:
        count: the most routes.
        neighbours: the steps from a cell: 8, 16 or 32.
        layout: through the terminals in order, or branching.
        smoothing: None keeps the grid's steps.
        max_excess: the fraction by which an alternative may cost more than the best route.
        max_shared: the fraction of its length that may lie within `separation` of another route.
        separation: in m. None is 1% of the distance across the terminals, and at least two cells.
        snap_distance: how far (m) a terminal on forbidden ground may be moved. None is three cells.
        level_step: with a DEM, a route whose crest is so much (m) lower, or whose valley is so much
            shallower, is offered whatever its cost. 0 offers none.
    """

    count: int = 5
    neighbours: int = 16
    layout: Layout = Layout.CHAIN
    smoothing: Smoothing | None = field(default_factory=Smoothing)
    max_excess: float = 0.25
    max_shared: float = 0.6
    separation: float | None = None
    snap_distance: float | None = None
    level_step: float = 25.0

    def __post_init__(self) -> None:
        distances = [self.separation or 0, self.snap_distance or 0, self.level_step]
        if not (
            self.count >= 1 and self.max_excess >= 0 and 0 <= self.max_shared < 1 and min(distances) >= 0
        ):
            raise InputError(
                tr(
                    "Ask for at least one route, with a shared length below 100%, and no negative excess "
                    "or distance."
                )
            )
