"""The least-cost route through the terminals, and distinct alternatives to it."""

from __future__ import annotations

from collections.abc import Sequence

from .. import compiled
from ..messages import tr
from ..progress import Progress
from ..terminals import Terminal
from .alternatives.crests_and_valleys import add_level_routes
from .alternatives.methods import add_penalty_routes, add_via_routes
from .alternatives.overlap import separation_of
from .alternatives.shortlist import Shortlist
from .alternatives.via import ways_along
from .finishing.grid_paths import Finisher, GridPath
from .finishing.inspection import warn_of_bends
from .options import Layout, RouteOptions
from .route import Route, RouteKind
from .search.chains import chain_links, trace_chain
from .search.snapping import placed, points_of
from .surface import CostSurface
from .trees.tracing import trace_tree


def distinct_routes(
    surface: CostSurface,
    terminals: Sequence[Terminal],
    options: RouteOptions | None = None,
    progress: Progress | None = None,
    *,
    is_final: bool = True,
) -> list[Route]:
    """The least-cost route and distinct alternatives to it, numbered from 1 by land cost.

    Args:
        surface: the cost of a metre in each cell, and the ground.
        terminals: the source, and then the places to reach, in the grid's coordinates (m).
        options: how many routes, and how they must differ. None is `RouteOptions()`.
        progress: gets progress and warnings, and may cancel.
        is_final: False leaves too few routes and sharp bends for the caller to report.
    """
    options, progress = options or RouteOptions(), progress or Progress()
    terminals = placed(surface, terminals, options.snap_distance, progress)
    points = points_of(terminals)
    separation = separation_of(terminals, options.separation, surface.grid)
    places = {terminal.name: point for terminal, point in zip(terminals, points)}
    finisher = Finisher(surface, places, options.smoothing, progress)

    fill = _tree_routes if options.layout is Layout.TREE else _chain_routes
    shortlist = fill(terminals, options, separation, finisher, progress)
    routes = shortlist.ranked()
    if is_final:
        warn_of_shortfalls(routes, surface, options, separation, progress)
    progress.update(1)
    return routes


def _chain_routes(
    terminals: Sequence[Terminal],
    options: RouteOptions,
    separation: float,
    finisher: Finisher,
    progress: Progress,
) -> Shortlist:
    links = chain_links(terminals)

    def trace(guide: CostSurface, progress: Progress) -> list[GridPath]:
        return trace_chain(guide, links, options.neighbours, progress)

    if options.count > 1 and compiled.AVAILABLE:
        ways = ways_along(finisher.surface, links, options, separation, progress.part(0, 0.5))
        best = finisher.route([leg.grid_path(0) for leg in ways], RouteKind.LEAST_COST)
        shortlist = Shortlist(best, options, separation)
        add_level_routes(shortlist, trace, finisher, progress.part(0.5, 0.75))
        add_via_routes(shortlist, ways, finisher, progress.part(0.75, 0.85))
    else:
        best = finisher.route(trace(finisher.surface, progress.part(0, 0.85)), RouteKind.LEAST_COST)
        shortlist = Shortlist(best, options, separation)
    add_penalty_routes(shortlist, trace, finisher, progress.part(0.85, 1))
    return shortlist


def _tree_routes(
    terminals: Sequence[Terminal],
    options: RouteOptions,
    separation: float,
    finisher: Finisher,
    progress: Progress,
) -> Shortlist:
    """Penalties come first here, since they also move the junctions."""

    def trace(guide: CostSurface, progress: Progress) -> list[GridPath]:
        return trace_tree(guide, terminals, options.neighbours, progress, exact=False)

    grid_paths = trace_tree(finisher.surface, terminals, options.neighbours, progress.part(0, 0.3))
    shortlist = Shortlist(finisher.route(grid_paths, RouteKind.LEAST_COST), options, separation)
    add_level_routes(shortlist, trace, finisher, progress.part(0.3, 0.55))
    add_penalty_routes(shortlist, trace, finisher, progress.part(0.55, 0.8))
    if shortlist.room > 0:
        ways = ways_along(finisher.surface, grid_paths, options, separation, progress.part(0.8, 0.95))
        add_via_routes(shortlist, ways, finisher, progress.part(0.95, 1))
    return shortlist


def warn_of_shortfalls(
    routes: Sequence[Route],
    surface: CostSurface,
    options: RouteOptions,
    separation: float,
    progress: Progress,
) -> None:
    """Of fewer routes than were asked for, and of bends that are too sharp."""
    if len(routes) < options.count:
        progress.warn(
            tr(
                "Only {found} of the {count} routes asked for could be found. The search met no other that "
                "costs at most {excess:g}% more than the best and runs within {separation:,.0f} m of another "
                "for at most {shared:g}% of its length. Raise MAX_EXCESS or MAX_SHARED for more.",
                found=len(routes),
                count=options.count,
                excess=100 * options.max_excess,
                separation=separation,
                shared=100 * options.max_shared,
            )
        )
    if options.smoothing:
        warn_of_bends(routes, surface, options.smoothing, progress)
