"""The least-cost route again and again on one surface, as terminals move and areas are closed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from ..streets.segments import Segments, as_complex
from ..terminals import Terminal
from ..weighting.tracing import trace
from .finishing.grid_paths import Finisher, GridPath
from .options import Layout, RouteOptions
from .route import Leg, Route, RouteKind
from .search.chains import chain_links, for_each_search, trace_chain
from .search.snapping import placed, points_of
from .surface import CostSurface
from .trees.tracing import trace_tree

_REACH_CELLS, _LEAST_REACH = 3, 100.0
_MOST_KEPT = 1000  # legs


@dataclass(frozen=True, eq=False)
class Retracer:
    """It keeps a chain's legs, so only those whose ends have moved are traced again.

    Links are slow to build, so the surface has no vertices for the terminals: each takes the nearest node.
    """

    surface: CostSurface
    options: RouteOptions
    _legs: dict[bytes, Leg] = field(default_factory=dict)

    def route(self, terminals: Sequence[Terminal], layout: Layout, progress: Progress) -> Route:
        """A tree is found by local search."""
        terminals = self._placed(terminals, progress)
        places = {each.name: point for each, point in zip(terminals, points_of(terminals))}

        def finished(paths: Sequence[GridPath], part: Progress) -> Route:
            finisher = Finisher(self.surface, places, self.options.smoothing, part)
            return finisher.route(paths, RouteKind.LEAST_COST)

        def traced(link: GridPath, part: Progress) -> Leg:
            return finished(trace_chain(self.surface, [link], self.options.neighbours, part), part).legs[0]

        if layout is Layout.TREE and len(terminals) > 2:
            paths = trace_tree(self.surface, terminals, self.options.neighbours, progress, exact=False)
            return finished(paths, progress)
        if len(self._legs) > _MOST_KEPT:
            self._legs.clear()
        links = chain_links(terminals)
        new = [link for link in links if link.points.tobytes() not in self._legs]
        for link, leg in zip(new, for_each_search(self.surface, traced, new, progress)):
            self._legs[link.points.tobytes()] = leg
        legs = [replace(self._legs[link.points.tobytes()], start=link.start, end=link.end) for link in links]
        return Route(0, tuple(legs), RouteKind.LEAST_COST)

    def avoiding(self, outlines: Sequence[np.ndarray]) -> Retracer:
        """With these closed lines as walls. A leg that meets none is still the best, and is kept."""
        surface, walls = self.surface, Segments(outlines)
        cost, links = surface.cost.copy(), surface.links
        walled = trace(surface.grid, outlines).cell
        cost.reshape(-1)[walled] = np.inf
        if links is not None:
            on_grid, corners = links.on(surface.grid), np.vstack(outlines)
            reach = on_grid.lengths.max(initial=0)
            is_near = (links.points > corners.min(axis=0) - reach) & (
                links.points < corners.max(axis=0) + reach
            )
            near = np.flatnonzero(is_near.all(axis=1)[links.ends[:, 0]])
            charges = links.charges.copy()
            charges[near[walls.hits(*as_complex(links.points)[links.ends[near].T]).query]] = np.inf
            charges[near[np.isin(on_grid.nodes[near], walled).any(axis=1)]] = np.inf
            links = replace(links, charges=charges)

        def is_clear(leg: Leg) -> bool:
            places = as_complex(leg.points)
            return not len(walls.hits(places[:-1], places[1:]).query)

        kept = {ends: leg for ends, leg in self._legs.items() if is_clear(leg)}
        return Retracer(replace(surface, cost=cost, links=links), self.options, kept)

    def _placed(self, terminals: Sequence[Terminal], progress: Progress) -> list[Terminal]:
        if self.surface.links is None:
            return placed(self.surface, terminals, self.options.snap_distance, progress)
        found: dict[tuple[float, float], Terminal] = {}
        for terminal in terminals:
            x, y = self._nearest_node(terminal)
            if (x, y) in found:
                raise InputError(
                    tr(
                        "'{first}' and '{second}' are too close. Move one.",
                        first=found[x, y].name,
                        second=terminal.name,
                    )
                )
            found[x, y] = replace(terminal, x=x, y=y)
        return list(found.values())

    def _nearest_node(self, terminal: Terminal) -> list[float]:
        """An open cell, or a vertex that has a link."""
        surface, grid, point = self.surface, self.surface.grid, points_of([terminal])
        reach = self.options.snap_distance or max(_REACH_CELLS * grid.cell_size, _LEAST_REACH)
        rows, columns = grid.around(grid.cells(point), math.ceil(reach / grid.cell_size))
        places = grid.points(
            np.argwhere(surface.open_cells(rows, columns)) + np.array([rows.start, columns.start])
        )
        if surface.links is not None:
            bounds, _, prices, _ = surface.adjacency
            near = surface.cost.size + np.array(
                surface.links.vertices.query_ball_point(point[0], reach), np.int64
            )
            joined = [node for node in near if np.isfinite(prices[bounds[node] : bounds[node + 1]]).any()]
            places = np.vstack([places, surface.node_points(np.array(joined, np.int64))])
        gaps = np.hypot(*(places - point).T)
        if not (gaps <= reach).any():
            raise InputError(
                tr(
                    "'{name}' lies on forbidden ground, or outside the study area. Move it.",
                    name=terminal.name,
                )
            )
        return places[gaps.argmin()].tolist()
