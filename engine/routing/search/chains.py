"""Least-cost paths through the terminals in their order."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable, TypeVar

import numpy as np

from ... import threads
from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ...terminals import Terminal
from ..finishing.grid_paths import GridPath
from ..surface import CostSurface
from .bidirectional import least_cost_path
from .snapping import is_walled_in, points_of

T = TypeVar("T")
R = TypeVar("R")
_NODES_AT_ONCE = 40_000_000  # at up to 16 bytes each


class NoWayError(InputError):
    """Forbidden ground lies between two terminals."""

    def __init__(self, surface: CostSurface, start: str, end: str, points: np.ndarray) -> None:
        """`points` begins at `start` and ends at `end`."""
        terrain = surface.terrain
        message = tr(
            "No route joins '{start}' and '{end}': barriers or NoData wall one of them in. Open a gap at "
            "least one cell wide, or move the terminal.",
            start=start,
            end=end,
        )
        for name, own, other in ((start, 0, -1), (end, -1, 0)):
            if is_walled_in(surface, points[own], points[other]):
                message += " " + tr("The one with the lesser ground around it is '{name}'.", name=name)
        if surface.elevation is not None and min(terrain.max_slope, terrain.max_side_slope) < 90:
            message += " " + tr("The limits on slope may be the cause: try higher ones.")
        super().__init__(message)


def chain_links(terminals: Sequence[Terminal]) -> list[GridPath]:
    """A straight line from each terminal to the next."""
    return [
        GridPath(start.name, end.name, points_of([start, end]))
        for start, end in zip(terminals, terminals[1:])
    ]


def trace_chain(
    surface: CostSurface, links: Sequence[GridPath], neighbours: int, progress: Progress
) -> list[GridPath]:
    """The least-cost path between the ends of each link."""

    def trace(link: GridPath, part: Progress) -> GridPath:
        path = least_cost_path(surface, link.points[0], link.points[-1], neighbours, part)
        if path is None:
            raise NoWayError(surface, link.start, link.end, link.points)
        return GridPath(link.start, link.end, path.points)

    return for_each_search(surface, trace, links, progress)


def for_each_search(
    surface: CostSurface, search: Callable[[T, Progress], R], items: Sequence[T], progress: Progress
) -> list[R]:
    """Searches of `surface` side by side, as many at once as a modest memory holds."""
    at_once = max(_NODES_AT_ONCE // surface.node_count, 1)
    size = max(len(items), 1) if at_once >= threads.THREADS else at_once
    groups = [items[first : first + size] for first in range(0, len(items), size)]
    return [
        found for group, part in progress.each(groups) for found in threads.side_by_side(search, group, part)
    ]
