"""Trace least-cost routes."""

from __future__ import annotations

import numpy as np

from ..engine.messages import tr
from ..engine.progress import Progress
from ..engine.routing.analysis.comparison import land_costs
from ..layers.routing.route_lines import route_records
from ..layers.routing.route_style import style_routes
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.comparison import (
    compare_routes,
    define_comparison,
    define_comparison_outputs,
    define_explaining_criteria,
    points_of,
    read_crossed,
    read_explaining_criteria,
    read_own_routes,
    with_own_routes,
    write_routes_report,
    write_savings,
)
from .steps.dem import read_dem
from .steps.routing import (
    define_costs,
    define_routing,
    inspected,
    load_search,
    read_costs_input,
    read_route_options,
    read_surface,
    read_surface_around,
)
from .steps.terminals import read_terminals_input


class Routes(QanatAlgorithm):
    ID = "routes"
    GROUP = "routing"

    def title(self) -> str:
        return tr("Trace routes")

    def help(self) -> str:
        return tr(
            "Finds the least-cost route from the source through the other terminals, and alternatives that "
            "are real choices: each stays within a set excess of cost, and shares only a set part of its "
            "length with any other.\n"
            "The raster holds the cost of a metre, and NoData where passage is forbidden. A route pays for "
            "every cell that it crosses, and never passes a barrier, even between two corners.\n"
            "Your own lines are priced beside the candidates. With the criteria table, the crossings of its "
            "roads, rivers and faults are listed, and the report splits each route's cost by criterion."
        )

    def example(self) -> str:
        return tr(
            "With a cost surface, a spring (order 1) and a town (order 2), the defaults give up to five "
            "routes between them."
        )

    def define(self, form: Form) -> None:
        define_costs(form)
        define_routing(form)
        define_comparison(form)
        define_explaining_criteria(form)
        form.vector_output("OUTPUT", tr("Routes"), "line")
        define_comparison_outputs(form, tr("Land cost saved against your own route (%)"))
        form.html_output("REPORT", tr("Report"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        load_search()
        from ..engine.routing.planning import distinct_routes

        costs, area = read_costs_input(inputs, 0, progress)
        terminals = read_terminals_input(inputs, area.crs, area.grid.bounds, progress)
        dem = read_dem(inputs, progress, area.crs)
        own = read_own_routes(inputs, terminals, area, progress)
        criteria, parts = read_explaining_criteria(inputs, outputs, area, dem, progress.part(0, 0.1))
        crossed = read_crossed(inputs, criteria)
        if parts is not None and any(entry.criterion.needs_links for entry in criteria):
            from ..layers.routing.true_shapes import with_true_shapes, without_followed_lines

            surface = read_surface(inputs, costs, area, dem, progress.part(0.1, 0.12))
            places = np.array([(terminal.x, terminal.y) for terminal in terminals])
            surface = with_true_shapes(
                without_followed_lines(surface, parts), criteria, parts, places, progress.part(0.12, 0.2)
            )
        else:
            surface = read_surface_around(
                inputs, costs, area, dem, terminals, progress.part(0.1, 0.2), [points_of(own)]
            )
        traced = distinct_routes(surface, terminals, read_route_options(inputs), progress.part(0.2, 0.9))
        routes = inspected(inputs, with_own_routes(traced, own, surface, progress), dem, area, progress)
        saved = write_savings(outputs, routes, land_costs(routes), tr("the land cost"), progress)
        outputs.vector("OUTPUT", route_records(routes, area.crs, saved), style_routes)
        comparison = compare_routes(
            inputs, outputs, routes, surface, area, crossed, parts, progress.part(0.9, 1)
        )
        write_routes_report(outputs, comparison, terminals, surface, area, dem, progress)
