"""From map layers to a sized pipeline, in one run."""

from __future__ import annotations

from functools import partial

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ..engine.errors import present
from ..engine.hydraulics.choice import lifecycle_costs
from ..engine.hydraulics.dry_legs import wet_route
from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.hydraulics.sites import barriers_of
from ..layers.routing.route_lines import route_records
from ..layers.routing.route_style import style_routes
from ..layers.weighting.build import with_followed_lines
from ..layers.weighting.style import style_cost
from ..reports.hydraulics import Land
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.alignment import aligner
from .steps.basis import read_basis
from .steps.comparison import (
    compare_routes,
    define_comparison,
    define_comparison_outputs,
    read_crossed,
    read_own_routes,
    with_own_routes,
    write_savings,
)
from .steps.cost import build_cost, define_cost
from .steps.design import (
    check_demands,
    define_design,
    define_design_outputs,
    design_routes,
    write_design,
)
from .steps.routing import (
    BYTES_PER_CELL,
    define_routing,
    inspected,
    load_search,
    read_route_options,
    read_surface,
)
from .steps.terminals import define_terminals, read_terminals_input

_FIRST_SCREEN = (
    *("CRITERIA", "DEM", "COMPARISONS", "TERMINALS", "COUNT", "LAYOUT"),
    *("CATALOGUE", "MIN_PRESSURE", "ENERGY_PRICE", "LAND_WEIGHT"),
)


class PlanPipeline(QanatAlgorithm):
    ID = "planpipeline"
    GROUP = "design"

    def title(self) -> str:
        return tr("Plan a pipeline")

    def help(self) -> str:
        return tr(
            "The whole job in one run: weights the criteria into a cost surface, traces distinct routes from "
            "the source to the delivery points, and sizes a main on each. Routes with lower crests are "
            "among them, and the best is traced again with the prices of its own pipes and pumping.\n"
            "The best balance of life-cycle cost and land cost is recommended, checked in EPANET, and "
            "written as layers, an EPANET file and a report.\n"
            "The options are those of Build cost surface, Trace routes and Design a main."
        )

    def example(self) -> str:
        return tr(
            "Choose Open the sample study in the Qanat menu, and press Run: it plans a main from a spring to "
            "four towns."
        )

    def define(self, form: Form) -> None:
        define_cost(form, dem_required=True)
        define_terminals(form)
        define_routing(form)
        define_comparison(form)
        define_design(form)
        form.keep_in_front(*_FIRST_SCREEN)
        form.raster_output("COST", tr("Cost surface"))
        form.vector_output("ROUTES", tr("Routes"), "line")
        define_comparison_outputs(form, tr("Life-cycle cost saved against your own route (%)"))
        define_design_outputs(form)

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        load_search()
        from ..engine.hydraulics.rerouting import with_refined_route
        from ..engine.routing.alternatives.overlap import separation_of
        from ..engine.routing.planning import warn_of_shortfalls
        from ..engine.routing.search.snapping import points_of
        from ..layers.routing.stored_routes import first_routes
        from ..layers.routing.true_shapes import with_true_shapes

        # Faults in these are told before the long work.
        read_basis(inputs, progress.quiet())
        read_terminals_input(inputs, QgsCoordinateReferenceSystem(), None, progress.quiet())
        land = build_cost(inputs, outputs, progress.part(0, 0.3), bytes_per_cell=BYTES_PER_CELL)
        area, dem = land.map_grid, present(land.dem)
        terminals = read_terminals_input(inputs, area.crs, area.grid.bounds, progress)
        check_demands(terminals, progress)
        own, crossed = read_own_routes(inputs, terminals, area, progress), read_crossed(inputs, land.criteria)
        costs = QgsRasterLayer(str(land.raster.path), tr("Cost surface"), "gdal")
        ground = read_surface(inputs, costs, area, dem, progress.part(0.3, 0.32))
        surface = with_true_shapes(
            ground, land.criteria, land.raster, points_of(terminals), progress.part(0.32, 0.35)
        )
        basis = read_basis(
            inputs, progress, [each.criterion.name for each in land.criteria if each.criterion.priced]
        )
        barriers = barriers_of(land.criteria, land.raster, progress) if basis.is_full else []
        lines = inputs.source("OWN_ROUTES")
        align = aligner(inputs, terminals, lines, dem, area, basis, progress, surface.overlay, barriers)
        options = read_route_options(inputs)
        traced = first_routes(surface, terminals, options, progress.part(0.35, 0.45))
        separation = separation_of(terminals, options.separation, area.grid)
        traced = with_refined_route(
            traced, terminals, surface, options, separation, align, basis, progress.part(0.45, 0.6)
        )
        if basis.is_full:
            own = [wet_route(route, terminals, progress) for route in own]
        warn_of_shortfalls(traced, surface, options, separation, progress)
        routes = inspected(inputs, with_own_routes(traced, own, surface, progress), dem, area, progress)
        study = design_routes(inputs, routes, align, basis, progress.part(0.6, 0.85))
        if outputs.wanted("COST"):
            outputs.raster("COST", with_followed_lines(land.raster, progress.quiet()), style_cost)
        outputs.hide("COST", "CROSSINGS")
        saved = write_savings(outputs, routes, lifecycle_costs(study), tr("the life-cycle cost"), progress)
        outputs.vector(
            "ROUTES", route_records(routes, area.crs, saved), partial(style_routes, under_pipes=True)
        )
        is_drawn = outputs.wanted("SHEETS") or outputs.wanted("DXF")
        comparison = compare_routes(
            inputs, outputs, routes, surface, area, crossed, land.raster, progress.part(0.85, 0.88), is_drawn
        )
        ratio = None if land.weighting is None else land.weighting.consistency_ratio
        criteria = [each.criterion for each in land.criteria]
        described = Land(ground.cost, area.grid, land.weights, ratio, criteria, options, surface.terrain)
        write_design(
            inputs,
            outputs,
            study,
            terminals,
            dem,
            area.crs,
            progress.part(0.88, 1),
            described,
            routes=routes,
            comparison=comparison,
        )
