"""The analyst's own lines beside the candidates, and what tells the routes apart."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.analysis.comparison import Comparison, headline_saving, savings
from ...engine.routing.route import Route
from ...engine.terminals import Terminal
from ...layers.rasters import Dem, MapGrid
from ...layers.rasters.projections import crs_name
from ...layers.routing.cost_split import split_routes
from ...layers.routing.crossing_style import style_crossings
from ...layers.routing.crossings import Crossed, crossed_layers, crossing_records, find_crossings
from ...layers.routing.route_lines import read_routes
from ...layers.weighting import (
    CRITERIA_COLUMNS,
    CostRaster,
    LayerCriterion,
    build_cost_raster,
    criterion_weights,
    read_criteria,
)
from ...layers.weighting.comparisons import COMPARISON_COLUMNS
from ...reports.hydraulics import Land, Relief
from ...reports.hydraulics.route_map import map_grid
from ...reports.routing.report import routes_report
from ..framework import Form, Inputs, Outputs

if TYPE_CHECKING:
    from ...engine.routing.surface import CostSurface


def define_comparison(form: Form) -> None:
    form.lines(
        "OWN_ROUTES",
        tr("Your own routes"),
        help=tr("As-built or hand-drawn lines to compare. A field named 'route' tells several apart."),
        optional=True,
    )
    form.layers(
        "CROSSING_LAYERS",
        tr("More line layers whose crossings to list"),
        help=tr("They do not change the routes."),
        optional=True,
        advanced=True,
    )


def define_explaining_criteria(form: Form) -> None:
    why = tr(
        "As given to Build cost surface. They explain the routes. Only follow and min_angle change them."
    )
    form.table("CRITERIA", tr("Criteria"), help=why, optional=True)
    form.table("COMPARISONS", tr("Pairwise comparisons"), help=why, optional=True, advanced=True)
    form.layers(
        "LAYERS", tr("Layers that the criteria call #1, #2, ..."), help=why, optional=True, advanced=True
    )


def define_comparison_outputs(form: Form, saving: str) -> None:
    form.vector_output("CROSSINGS", tr("Crossings"), "point")
    form.number_output("SAVING", saving)


def read_own_routes(
    inputs: Inputs, terminals: Sequence[Terminal], area: MapGrid, progress: Progress
) -> list[Route]:
    source = inputs.source("OWN_ROUTES")
    return [] if source is None else read_routes(source, terminals, area, progress)


def points_of(routes: Sequence[Route]) -> np.ndarray:
    return np.vstack([np.empty((0, 2)), *(leg.points for route in routes for leg in route.legs)])


def with_own_routes(
    traced: Sequence[Route], own: Sequence[Route], surface: CostSurface, progress: Progress
) -> list[Route]:
    from ...engine.routing.analysis.own_routes import priced_own

    numbered = enumerate(own, start=len(traced) + 1)
    return [*traced, *(priced_own(surface, route, number, progress) for number, route in numbered)]


def read_explaining_criteria(
    inputs: Inputs, outputs: Outputs, area: MapGrid, dem: Dem | None, progress: Progress
) -> tuple[list[LayerCriterion], CostRaster | None]:
    """The criteria, if any, and for a report or for links their parts on the cost surface's grid."""
    table = inputs.table("CRITERIA", CRITERIA_COLUMNS)
    if table is None:
        return [], None
    criteria = read_criteria(table, inputs.layers("LAYERS"), inputs.context, progress)
    outputs.protect(entry.layer for entry in criteria)
    if not outputs.wanted("REPORT") and not any(entry.criterion.needs_links for entry in criteria):
        return criteria, None
    weights, _ = criterion_weights(criteria, inputs.table("COMPARISONS", COMPARISON_COLUMNS), progress)
    context, keep_border = inputs.transform_context, inputs.boolean("KEEP_DEM_BORDER")
    return criteria, build_cost_raster(
        criteria, weights, area, dem, inputs.scratch, context, progress, keep_border=keep_border
    )


def read_crossed(inputs: Inputs, criteria: Sequence[LayerCriterion]) -> list[Crossed]:
    return crossed_layers(criteria, inputs.layers("CROSSING_LAYERS"))


def compare_routes(
    inputs: Inputs,
    outputs: Outputs,
    routes: Sequence[Route],
    surface: CostSurface,
    area: MapGrid,
    crossed: Sequence[Crossed],
    raster: CostRaster | None,
    progress: Progress,
    is_drawn: bool = False,
) -> Comparison:
    """Writes CROSSINGS, and works out only what a wanted output shows. A main that `is_drawn` shows them."""
    crossings, splits = None, {}
    if crossed and (is_drawn or outputs.wanted("CROSSINGS") or outputs.wanted("REPORT")):
        crossings = find_crossings(routes, crossed, area, inputs.transform_context, progress.part(0, 0.6))
    elif outputs.wanted("CROSSINGS"):
        progress.info(tr("No crossings are listed: CRITERIA and CROSSING_LAYERS name no line layer."))
    outputs.vector("CROSSINGS", crossing_records(crossings or [], area.crs), style_crossings)
    if raster is not None and outputs.wanted("REPORT"):
        splits = split_routes(routes, surface, raster, progress.part(0.6, 1))
    return Comparison(routes, splits, crossings)


def write_savings(
    outputs: Outputs, routes: Sequence[Route], costs: Mapping[int, float], measure: str, progress: Progress
) -> dict[int, float]:
    saved = savings(routes, costs)
    for number, percent in saved.items():
        progress.info(
            tr(
                "Against your own route {number}, the best traced route saves {percent:.1f}% of {measure}.",
                number=number,
                percent=percent,
                measure=measure,
            )
            if percent >= 0
            else tr(
                "Your own route {number} is better: the best traced route adds {percent:.1f}% to {measure}.",
                number=number,
                percent=-percent,
                measure=measure,
            )
        )
    if (saving := headline_saving(routes, saved)) is not None:
        outputs.value("SAVING", saving)
    return saved


def relief_under(routes: Sequence[Route], dem: Dem | None, area: MapGrid) -> Relief | None:
    """The heights behind a report's map."""
    grid = map_grid(routes)
    return None if dem is None else Relief(dem.on_grid(MapGrid(grid, area.crs)), grid)


def write_routes_report(
    outputs: Outputs,
    comparison: Comparison,
    terminals: Sequence[Terminal],
    surface: CostSurface,
    area: MapGrid,
    dem: Dem | None,
    progress: Progress,
) -> None:
    if outputs.wanted("REPORT"):
        relief = relief_under(comparison.routes, dem, area)
        land = Land(surface.cost, surface.grid)
        report = routes_report(comparison, terminals, relief, land, crs_name(area.crs), progress.warnings)
        outputs.text("REPORT", report)
