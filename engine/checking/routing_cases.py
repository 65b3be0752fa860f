"""Routes whose cost follows from plane geometry."""

from __future__ import annotations

import math

import numpy as np

from ..grid import Grid
from ..progress import Progress
from ..routing.following.features import Line, Lines
from ..routing.following.linking import linked
from ..routing.following.overlay import Overlay
from ..routing.options import Layout, RouteOptions
from ..routing.planning import distinct_routes
from ..routing.search.snapping import points_of
from ..routing.surface import CostSurface
from ..streets.segments import Segments
from ..terminals import Terminal
from .answer import Answer

GRID = Grid(left=0.0, top=3000.0, cell_size=50.0, rows=60, columns=100)
_ENDS = Terminal("A", 525.0, 525.0), Terminal("B", 4525.0, 2025.0, demand=0.05)
_APART = math.hypot(4000, 1500)


def _plain() -> CostSurface:
    return CostSurface(GRID, np.full(GRID.shape, 2.0), np.full(GRID.shape, 100.0))


def straight_line(progress: Progress) -> Answer:
    """No step of the grid has this bearing, so only smoothing can reach the straight line."""
    return Answer(distinct_routes(_plain(), _ENDS, progress=progress)[0].land_cost, 2 * _APART)


def single_route(progress: Progress) -> Answer:
    """One route alone is searched from both its ends."""
    return Answer(distinct_routes(_plain(), _ENDS, RouteOptions(count=1), progress)[0].land_cost, 2 * _APART)


def steiner_tree(progress: Progress) -> Answer:
    """The shortest tree on a triangle with no angle of 120° meets at Fermat's point."""
    base, height = 2400.0, 2000.0
    corners = [
        Terminal("A", 1025.0, 525.0),
        Terminal("B", 1025 + base, 525.0, demand=0.02),
        Terminal("C", 1025 + base / 2, 525 + height, demand=0.02),
    ]
    routes = distinct_routes(_plain(), corners, RouteOptions(layout=Layout.TREE), progress)
    return Answer(routes[0].land_cost, 2 * (height + base * math.sqrt(3) / 2), 0.02)


def followed_line(progress: Progress) -> Answer:
    """A road with a right angle is longer than the straight line, and far cheaper."""
    surface, ends = _plain(), points_of(_ENDS)
    road = Line(np.array([ends[0], (ends[1, 0], ends[0, 1]), ends[1]]), "road", score=0.1)
    overlay = Overlay(surface, Lines([road]), Lines([]), Segments([]))
    surface = CostSurface(GRID, surface.cost, surface.elevation, overlay=overlay)
    surface = linked(surface, overlay, np.empty((0, 2)), ends, progress.part(0, 0.2))
    routes = distinct_routes(surface, _ENDS, progress=progress.part(0.2, 1))
    return Answer(routes[0].land_cost, 0.1 * (4000 + 1500), 0.01)
