"""Sizing a main on routes that are already traced or drawn."""

from __future__ import annotations

from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers.routing.route_lines import grid_around, grid_under, read_routes
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.alignment import aligner
from .steps.basis import read_basis
from .steps.dem import define_dem, read_dem
from .steps.design import define_design, define_design_outputs, design_routes, write_design
from .steps.terminals import define_terminals, read_terminals_input


class DesignMain(QanatAlgorithm):
    ID = "designmain"
    GROUP = "design"

    def title(self) -> str:
        return tr("Design a main")

    def help(self) -> str:
        return tr(
            "Sizes a water main on each of the given routes: pipes from a catalogue, pump stations where "
            "gravity is not enough, and break-pressure tanks where it is too much. Pressure holds along the "
            "whole ground profile.\n"
            "Each route gets its front of pipe cost against head loss. The best balance of life-cycle cost "
            "and land cost is recommended, checked in EPANET, and written as layers, an EPANET file and a "
            "report.\n"
            "The routes may be traced by Qanat or drawn by hand, as one line or in pieces, as a chain or a "
            "tree. A field named 'route' tells alternatives apart."
        )

    def example(self) -> str:
        return tr(
            "Give the output of Trace routes, a DEM, and terminals where a town has a demand_ls of 40, which "
            "is 40 L/s."
        )

    def define(self, form: Form) -> None:
        form.lines(
            "ROUTES",
            tr("Routes"),
            help=tr(
                "Lines that join the source to every delivery point. If they have heights (Z), no DEM is "
                "needed."
            ),
        )
        define_dem(form, required=False)
        define_terminals(form)
        define_design(form)
        define_design_outputs(form)

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        lines = inputs.required_source("ROUTES")
        dem = read_dem(inputs, progress, fallback_crs=lines.sourceCrs())
        if dem is None:
            area = grid_around(lines, inputs.required_source("TERMINALS").sourceCrs(), progress)
        else:
            area = grid_under(lines, dem, progress)
        terminals = read_terminals_input(inputs, area.crs, area.grid.bounds, progress)
        routes = read_routes(lines, terminals, area, progress)
        basis = read_basis(inputs, progress)
        align = aligner(inputs, terminals, lines, dem, area, basis, progress)
        study = design_routes(inputs, routes, align, basis, progress.part(0.02, 0.8))
        write_design(inputs, outputs, study, terminals, dem, area.crs, progress.part(0.8, 1), routes=routes)
