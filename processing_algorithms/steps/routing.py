"""The options of the route search, and the surface that it runs on."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import TYPE_CHECKING

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.grid import Grid
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.options import Layout, RouteOptions, Smoothing
from ...engine.routing.route import Route
from ...engine.terminals import Terminal
from ...layers.rasters import Dem, MapGrid, check_memory, read_costs, working_grid
from ..framework import Form, Inputs
from ..framework.importing import collector_paused
from .dem import define_dem
from .terminals import define_terminals

if TYPE_CHECKING:
    from ...engine.routing.surface import CostSurface

BYTES_PER_CELL = 24  # costs, heights and two cost distances
_NEIGHBOURS = (8, 16, 32)


def define_costs(form: Form) -> None:
    """A cost raster, the terminals on it, and a DEM."""
    form.raster("COST", tr("Cost surface"), help=tr("Cost per metre; NoData is forbidden ground."))
    define_terminals(form)
    define_dem(form, required=False)


def define_search(form: Form) -> None:
    form.choice(
        "LAYOUT",
        tr("Layout"),
        [tr("Chain: through the terminals in order"), tr("Tree: branched, with junctions where they save")],
    )
    form.choice(
        "NEIGHBOURS",
        tr("Neighbours of a cell"),
        [str(count) for count in _NEIGHBOURS],
        1,
        help=tr("Steps overstate a straight line by up to 8.2% with 8, 2.8% with 16 and 1.3% with 32."),
        advanced=True,
    )
    form.number(
        "SNAP_DISTANCE",
        tr("Move a terminal off forbidden ground by up to (m)"),
        minimum=0,
        help=tr("If empty, three cells, or 100 m out of a closed yard."),
        advanced=True,
        optional=True,
    )
    _define_terrain(form)


def _define_terrain(form: Form) -> None:
    limit = tr("Needs a DEM. 90 is no limit.")
    charge = tr("Needs a DEM. Added to the cost of a metre in proportion to the gradient: in full at 45°.")
    form.number(
        "MAX_SLOPE", tr("Steepest slope along the pipe (degrees)"), 90, 0, 90, help=limit, advanced=True
    )
    form.number("SLOPE_COST", tr("Cost of slope along the pipe"), 0, 0, help=charge, advanced=True)
    form.number("MAX_SIDE_SLOPE", tr("Steepest side slope (degrees)"), 90, 0, 90, help=limit, advanced=True)
    form.number("SIDE_SLOPE_COST", tr("Cost of side slope"), 0, 0, help=charge, advanced=True)


def define_routing(form: Form) -> None:
    usual, smoothing = RouteOptions(), Smoothing()
    form.integer("COUNT", tr("Number of routes"), usual.count, 1, 100)
    form.boolean("SMOOTH", tr("Smooth into straight runs and bends"), True)
    define_search(form)
    form.number(
        "MAX_EXCESS",
        tr("An alternative costs at most this much more than the best route (%)"),
        100 * usual.max_excess,
        0,
        advanced=True,
    )
    form.number(
        "MAX_SHARED",
        tr("Two routes share at most this much of their length (%)"),
        100 * usual.max_shared,
        0,
        99,
        advanced=True,
    )
    define_separation(form)
    form.number(
        "LEVEL_STEP",
        tr("Offer a route whose crest is lower, or valley shallower, by (m)"),
        usual.level_step,
        0,
        help=tr("Needs a DEM. Such a route is offered whatever its cost. 0 offers none."),
        advanced=True,
    )
    form.number(
        "SMOOTH_TOLERANCE",
        tr("Smoothing adds at most this much cost (%)"),
        100 * smoothing.tolerance,
        0,
        advanced=True,
    )
    form.number("MAX_BEND", tr("Largest bend (degrees)"), smoothing.max_bend, 1, 180, advanced=True)
    form.number("MIN_STRAIGHT", tr("Least straight length (m)"), smoothing.min_straight, 0, advanced=True)


def define_separation(form: Form) -> None:
    form.number(
        "SEPARATION",
        tr("Routes nearer than this share their length (m)"),
        minimum=0,
        help=tr("If empty, 1% of the distance across the terminals, and at least two cells."),
        advanced=True,
        optional=True,
    )


def read_costs_input(
    inputs: Inputs, bytes_per_cell: float, progress: Progress
) -> tuple[QgsRasterLayer, MapGrid]:
    costs, points = inputs.required_raster("COST"), inputs.required_source("TERMINALS")
    return costs, working_grid(
        costs,
        fallback_crs=points.sourceCrs(),
        transform_context=inputs.transform_context,
        bytes_per_cell=bytes_per_cell,
        progress=progress,
    )


def read_search(inputs: Inputs) -> RouteOptions:
    return RouteOptions(
        neighbours=_NEIGHBOURS[inputs.choice("NEIGHBOURS")],
        layout=(Layout.CHAIN, Layout.TREE)[inputs.choice("LAYOUT")],
        snap_distance=inputs.optional_number("SNAP_DISTANCE"),
    )


def read_route_options(inputs: Inputs) -> RouteOptions:
    smoothing = Smoothing(
        inputs.number("SMOOTH_TOLERANCE") / 100, inputs.number("MAX_BEND"), inputs.number("MIN_STRAIGHT")
    )
    return replace(
        read_search(inputs),
        count=inputs.integer("COUNT"),
        level_step=inputs.number("LEVEL_STEP"),
        smoothing=smoothing if inputs.boolean("SMOOTH") else None,
        max_excess=inputs.number("MAX_EXCESS") / 100,
        max_shared=inputs.number("MAX_SHARED") / 100,
        separation=inputs.optional_number("SEPARATION"),
    )


def inspected(
    inputs: Inputs, routes: Sequence[Route], dem: Dem | None, area: MapGrid, progress: Progress
) -> list[Route]:
    """The routes as the DEM itself shows them. It also tells of limits that were given in vain."""
    from ...engine.routing.finishing.inspection import on_true_ground

    limits = Smoothing(max_bend=inputs.number("MAX_BEND"), min_straight=inputs.number("MIN_STRAIGHT"))
    if limits != Smoothing() and not inputs.boolean("SMOOTH"):
        progress.warn(tr("MAX_BEND and MIN_STRAIGHT have no effect without SMOOTH."))
    if dem is None:
        return list(routes)
    x, y = routes[0].legs[0].points[0]
    spacing = dem.profile_spacing(x, y, area.crs)
    return on_true_ground(
        routes, lambda points: dem.heights(points, area.crs), spacing, inputs.number("MAX_SLOPE"), progress
    )


@cache
def load_search() -> None:
    """Import numba, and price a line, since it imports as much again for its first kernel."""
    with collector_paused():
        from ...engine.routing.surface import CostSurface

        CostSurface(Grid(0, 1, 1, 1, 1), np.ones((1, 1))).price(np.array([[0.4, 0.5], [0.6, 0.5]]))


def read_surface(
    inputs: Inputs, costs: QgsRasterLayer, map_grid: MapGrid, dem: Dem | None, progress: Progress
) -> CostSurface:
    from ...engine.routing.surface import CostSurface, TerrainRules

    terrain = TerrainRules(
        *map(inputs.number, ("MAX_SLOPE", "MAX_SIDE_SLOPE", "SLOPE_COST", "SIDE_SLOPE_COST"))
    )
    if dem is None and terrain != TerrainRules():
        raise InputError(tr("A limit or a cost for slope needs a DEM. Give one, or leave those options out."))
    cost = read_costs(costs, map_grid, progress)
    elevation = None if dem is None else dem.on_grid(map_grid)
    if elevation is not None:
        _close_unknown_ground(cost, elevation, progress)
    return CostSurface(map_grid.grid, cost, elevation, terrain)


def read_surface_around(
    inputs: Inputs,
    costs: QgsRasterLayer,
    map_grid: MapGrid,
    dem: Dem | None,
    terminals: Sequence[Terminal],
    progress: Progress,
    include: Sequence[np.ndarray] = (),
) -> CostSurface:
    """As much of the surface as the routes between `terminals` can reach, and as lies under `include`."""
    from ...engine.routing.search.window import surface_around

    options = read_route_options(inputs)
    # The two cost distances of one route cover the raster about once between them, and for alternatives
    # twice.
    bytes_per_cell = (14 if options.count == 1 else 20) + 4 * (dem is not None)

    def read(rows: slice, columns: slice) -> CostSurface:
        window = map_grid.window(rows, columns)
        check_memory(window, bytes_per_cell, disk_bytes_per_cell=0)
        return read_surface(inputs, costs, window, dem, progress)

    return surface_around(map_grid.grid, read, terminals, options, progress, include)


def _close_unknown_ground(cost: np.ndarray, elevation: np.ndarray, progress: Progress) -> None:
    unknown = np.isnan(elevation)
    if unknown.all():
        raise InputError(tr("The DEM has no heights anywhere on the cost raster. Check its extent and CRS."))
    share = np.count_nonzero(np.isfinite(cost[unknown])) / cost.size
    if share > 0.01:
        progress.warn(
            tr(
                "The DEM gives no height for {share:.0%} of the cost raster. No route goes there.",
                share=share,
            )
        )
    cost[unknown] = np.inf
