"""A rough cost of the main on a route, soon enough to follow a hand on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

import numpy as np

from ..progress import Progress
from ..routing.charges import Charge
from ..routing.route import Route
from ..routing.surface import CostSurface
from ..terminals import Terminal
from .basis import DesignBasis
from .design import Design
from .optimiser.route_study import trial_design
from .sampling import sample_alignment

_HEAD_STEP, _SITES = 10.0, 60  # m; and places for works along the whole route


class Estimator:
    """The design's own search and prices, with a coarse head step and few sites, and without surge."""

    def __init__(self, surface: CostSurface) -> None:
        self._surface = surface
        self._charges = lru_cache(maxsize=256)(self._charges_along)

    def design(
        self, route: Route, terminals: Sequence[Terminal], basis: DesignBasis, progress: Progress
    ) -> Design | None:
        """None if the coarse search finds no feasible design."""
        alignment = sample_alignment(
            route,
            terminals,
            self._surface.heights,
            self._surface.grid.cell_size,
            None if self._surface.overlay is None else lambda points: self._charges(points.tobytes()),
        )
        coarse = replace(
            basis,
            head_step=max(basis.head_step, _HEAD_STEP),
            site_spacing=max(basis.site_spacing, route.length / _SITES),
        )
        return trial_design(alignment, coarse, progress) or trial_design(alignment, basis, progress)

    def _charges_along(self, points: bytes) -> list[Charge]:
        overlay = self._surface.overlay
        return [] if overlay is None else overlay.charges(np.frombuffer(points).reshape(-1, 2).copy())
