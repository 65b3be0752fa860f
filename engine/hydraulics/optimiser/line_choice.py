"""The best of several lines for each leg of a main, chosen together with its pipes and works."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..basis import DesignBasis
from ..profile import Alignment, LegProfile
from .label_search import cheapest_lines
from .leg_search import DeadEnd
from .lifecycle import rough_ways
from .segments import cut


class Offer(NamedTuple):
    """A line for a leg. Lines meet only if the `end` of one is the `start` of the other."""

    profile: LegProfile
    land_cost: float
    start: Hashable = None
    end: Hashable = None


class LineChoice:
    """`offers` has the lines of each leg of the alignment, its own first."""

    def __init__(self, alignment: Alignment, offers: Sequence[Sequence[Offer]], basis: DesignBasis) -> None:
        self._segments = cut(alignment, basis, others=[[each.profile for each in own[1:]] for own in offers])
        self._ways = rough_ways(self._segments)
        self._lines = [each for own in offers for each in own]
        self._ranks = np.concatenate([np.arange(len(own)) for own in offers])

    def best(self, land_price: float, progress: Progress) -> list[int]:
        """The rank of each leg's line in the cheapest design, to within the basis's head step."""
        segments = self._segments
        surcharges = land_price * np.array([each.land_cost for each in self._lines])
        places = [(each.start, each.end) for each in self._lines]
        found = cheapest_lines(segments, segments.basis.head_step, progress, self._ways, surcharges, places)
        is_chosen = (
            self._ranks == 0 if isinstance(found, DeadEnd) else found.plan.pipes[segments.bounds[:-1]] >= 0
        )
        ranks: list[int] = self._ranks[is_chosen].tolist()
        return ranks
