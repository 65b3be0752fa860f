"""Paths over the grid, and their finishing into routes."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...progress import Progress
from ...threads import side_by_side
from ..lines import corners, densified
from ..options import Smoothing
from ..route import Leg, Route, RouteKind
from ..surface import CostSurface
from .smoothing import smoothed


@dataclass(frozen=True, eq=False)
class GridPath:
    """A leg over cell centres. Smoothing keeps it through its point number `pin`."""

    start: str
    end: str
    points: np.ndarray
    pin: int | None = None


@dataclass(frozen=True, eq=False)
class Finisher:
    """Makes routes of paths. `places` holds the true position of each terminal."""

    surface: CostSurface
    places: Mapping[str, np.ndarray]
    smoothing: Smoothing | None
    progress: Progress

    def route(
        self, grid_paths: Sequence[GridPath], kind: RouteKind, guide: CostSurface | None = None
    ) -> Route:
        """`guide` is the surface on which the paths were found, if another prices them."""

        def finished(grid_path: GridPath, progress: Progress) -> Leg:
            line = replace(self, progress=progress).line(grid_path, guide or self.surface)
            return measured(self.surface, grid_path.start, grid_path.end, line)

        return Route(0, tuple(side_by_side(finished, grid_paths, self.progress.quiet())), kind)

    def line(self, grid_path: GridPath, guide: CostSurface) -> np.ndarray:
        if self.smoothing is None:
            # Over terrain a long straight is sampled elsewhere than its steps were, so they are kept.
            return corners(grid_path.points) if guide.elevation is None else grid_path.points
        if guide.links is not None:
            parts = [
                smoothed(guide, part, self.smoothing, self.progress) if is_open and len(part) > 2 else part
                for part, is_open in parts_of(guide, grid_path.points, grid_path.pin)
            ]
            return corners(np.vstack([parts[0][:1], *(part[1:] for part in parts)]))
        head = self._stub(grid_path.start, grid_path.points[0], guide)
        tail = self._stub(grid_path.end, grid_path.points[-1], guide)
        pin = None if grid_path.pin is None else grid_path.pin + len(head)
        return smoothed(
            guide, np.vstack([*head, grid_path.points, *tail]), self.smoothing, self.progress, pin
        )

    def _stub(self, name: str, centre: np.ndarray, guide: CostSurface) -> list[np.ndarray]:
        """The terminal's own position, if that is not its cell's centre and can be reached from there."""
        place = self.places.get(name, centre)
        is_apart = np.hypot(*(place - centre)) > 1e-5 * guide.grid.cell_size
        return [place] if is_apart and guide.price(np.array([place, centre])) < math.inf else []


def measured(surface: CostSurface, start: str, end: str, points: np.ndarray) -> Leg:
    """The leg along `points`, with its length over the ground, its land cost and its crest."""
    samples = densified(points, surface.grid.cell_size / 2)
    heights = surface.heights(samples)
    rises = np.nan_to_num(np.diff(heights))
    length = float(np.hypot(np.hypot(*np.diff(samples, axis=0).T), rises).sum())
    overlay = None if surface.links is None else surface.overlay
    cost = surface.price(points) if overlay is None else overlay.land_cost(points)
    return Leg(start, end, points, length, cost, float(np.fmax.reduce(heights)))


def parts_of(
    surface: CostSurface, points: np.ndarray, pin: int | None = None
) -> list[tuple[np.ndarray, bool]]:
    """A line cut where it joins or leaves the links, and whether each part runs across open cells."""
    if surface.links is None:
        return [(points, True)]
    is_vertex, positions = surface.links.vertex_at(points) >= 0, surface.grid.positions(points)
    is_open = ~(is_vertex[:-1] & is_vertex[1:]) & np.isfinite(
        surface.segment_prices(positions[:-1], positions[1:])
    )
    inner = 1 + np.flatnonzero((is_open[1:] != is_open[:-1]) | (is_open[1:] & is_vertex[1:-1]))
    cuts = sorted({0, pin or 0, *inner.tolist(), len(points) - 1})
    return [(points[first : last + 1], bool(is_open[first])) for first, last in zip(cuts, cuts[1:])]
