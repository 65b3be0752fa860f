"""Sizing a main on given routes, and writing the results."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.check import EpanetCheck, check_network
from ...engine.epanet.library import library
from ...engine.epanet.network import design_network
from ...engine.errors import InputError
from ...engine.hydraulics.basis import DesignBasis, Detail
from ...engine.hydraulics.choice import never_recommending
from ...engine.hydraulics.design import Design, grade_line
from ...engine.hydraulics.option import Method
from ...engine.hydraulics.sampling import Aligner
from ...engine.hydraulics.stored import stored_main
from ...engine.hydraulics.study import MainStudy, NoDesignError, design_main
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.routing.analysis.comparison import Comparison
from ...engine.routing.route import Route
from ...engine.surge.schedule import estimate_text
from ...engine.surge.wording import shortfall_text
from ...engine.terminals import Terminal
from ...engine.threads import side_by_side
from ...layers.charts.stored_front import with_designs
from ...layers.hydraulics.catalogue import CATALOGUE_COLUMNS
from ...layers.hydraulics.charts import energy_chart, land_chart, study_chart
from ...layers.hydraulics.fitting_style import style_fittings
from ...layers.hydraulics.node_style import style_nodes
from ...layers.hydraulics.output import (
    fitting_records,
    node_records,
    pipe_records,
    profile_records,
    quantity_records,
)
from ...layers.hydraulics.pipe_style import style_pipes
from ...layers.hydraulics.profile_style import style_profile
from ...layers.hydraulics.protection import protection_records, style_protection
from ...layers.rasters import Dem, MapGrid
from ...layers.rasters.projections import crs_name
from ...reports.hydraulics import Land, MainResults, Relief, main_report
from ...reports.hydraulics.route_map import map_grid
from ..framework import Form, Inputs, Outputs
from .alignment import define_alignment, warn_of_unused
from .basis import define_basis
from .handover import define_handover_outputs, write_handover

_LOW_RATING = 100.0  # m, about PN10


def define_design(form: Form) -> None:
    define_basis(form)
    define_alignment(form)
    form.choice(
        "METHOD",
        tr("Method for the front of pipe cost against head loss"),
        [tr("Exact"), tr("Particle swarm (MOPSO)"), tr("Genetic algorithm (NSGA-II)")],
    )
    define_design_number(form)
    by_method = tr("For MOPSO and NSGA-II. If empty, the method's usual number.")
    form.integer("POPULATION", tr("Population"), minimum=4, help=by_method, advanced=True, optional=True)
    form.integer("GENERATIONS", tr("Generations"), minimum=1, help=by_method, advanced=True, optional=True)
    form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
    form.number(
        "PROFILE_SPACING",
        tr("Spacing of ground samples (m)"),
        minimum=1,
        help=tr("If empty, half a cell of the DEM, and at least 10 m."),
        advanced=True,
        optional=True,
    )


def define_design_number(form: Form) -> None:
    form.integer(
        "DESIGN",
        tr("Design to write"),
        minimum=1,
        help=tr(
            "A number from the Pareto front of a run with the same inputs. If empty, the recommended one."
        ),
        optional=True,
    )


def define_main_outputs(form: Form) -> None:
    form.vector_output("PIPES", tr("Pipes"), "line")
    form.vector_output("NODES", tr("Nodes"), "point")
    form.vector_output("FITTINGS", tr("Fittings"), "point")
    form.vector_output("PROTECTION", tr("Surge protection"), "point")
    form.vector_output("PROFILE", tr("Profile"), "point")
    form.vector_output("QUANTITIES", tr("Bill of quantities"), "table")
    form.file_output("INP", tr("EPANET file"), tr("EPANET files (*.inp)"))
    define_handover_outputs(form)


def define_design_outputs(form: Form) -> None:
    form.vector_output("PARETO", tr("Pareto front"), "point")
    form.vector_output("ENERGY_FRONT", tr("Capital against energy"), "point")
    form.vector_output("LAND_FRONT", tr("Life-cycle cost against land cost"), "point")
    define_main_outputs(form)
    form.html_output("REPORT", tr("Report"))
    form.number_output("LIFECYCLE_COST", tr("Life-cycle cost of the written design"))
    form.number_output("HEAD_DIFFERENCE", tr("Largest difference from EPANET's heads (m)"))


def design_routes(
    inputs: Inputs, routes: Sequence[Route], align: Aligner, basis: DesignBasis, progress: Progress
) -> MainStudy:
    """Every route's designs."""
    check_demands(align.terminals, progress)
    library()  # If EPANET is missing, say so before the long work.
    alignments = [align(route) for route, _ in progress.part(0, 0.05).each(routes)]
    warn_of_unused(align, alignments, progress)
    unpriced = [route.number for route in routes if not route.land_cost > 0]
    if basis.land_price and unpriced:
        progress.warn(
            tr("LAND_PRICE adds nothing to routes with no land cost: {routes}.", routes=listed(unpriced))
        )
    population, generations = (inputs.optional_number(name) for name in ("POPULATION", "GENERATIONS"))
    design = partial(
        design_main,
        alignments,
        method=Method(inputs.choice("METHOD")),
        seed=inputs.integer("SEED"),
        population=None if population is None else int(population),
        generations=None if generations is None else int(generations),
        progress=progress.part(0.05, 1),
    )
    try:
        study = design(basis)
    except NoDesignError as error:
        if not basis.is_full:
            raise
        try:
            study = design(replace(basis, detail=Detail.SIMPLE))
        except NoDesignError:
            raise error from None
        progress.warn(
            tr(
                "Only the simple model (DETAIL=1) has a design, so that is given, with no trench, valves, "
                "storage or protection from surge. In full detail: {reason}",
                reason=str(error).splitlines()[0],
            )
        )
    return never_recommending(study, [route.number for route in routes if route.breach])


def check_demands(terminals: Sequence[Terminal], progress: Progress) -> None:
    source, *towns = terminals
    if not any(town.demand for town in towns):
        raise InputError(
            tr(
                "No delivery point has a demand, so there is nothing to size a main for. Give the terminals "
                "a field such as 'demand_ls' or 'demand_m3_day', choose one as DEMAND_FIELD, or give a "
                "'population' and DEMAND_PER_HEAD."
            )
        )
    if source.demand:
        progress.warn(
            tr(
                "The source, '{name}', has a demand of {demand:g} L/s. The main does not carry it.",
                name=source.name,
                demand=source.demand * 1000,
            )
        )


def write_design(
    inputs: Inputs,
    outputs: Outputs,
    study: MainStudy,
    terminals: Sequence[Terminal],
    dem: Dem | None,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    land: Land | None = None,
    *,
    routes: Sequence[Route] = (),
    comparison: Comparison | None = None,
) -> None:
    """Check the chosen design in EPANET, and write it. `land` is what the routes were traced on."""
    chosen = study.recommended
    progress.info(
        tr(
            "Recommended: design {design} on route {route}, with a life-cycle cost of {cost:,.0f}.",
            design=chosen.number,
            route=chosen.route,
            cost=chosen.figures.lifecycle_cost,
        )
    )
    number = int(inputs.optional_number("DESIGN") or chosen.number)
    design, chosen = study.design(number, progress.part(0, 0.05)), study.options[number - 1]
    if not chosen.recommended:
        progress.info(
            tr(
                "Written instead, as asked: design {design} on route {route}.",
                design=chosen.number,
                route=chosen.route,
            )
        )
    tell_of_estimate(design, chosen.figures.capital_cost, progress)
    outputs.hide("ENERGY_FRONT", "LAND_FRONT", "FITTINGS", "PROFILE")
    if any(map(outputs.wanted, ("PARETO", "ENERGY_FRONT", "LAND_FRONT", "REPORT"))):
        side_by_side(study.lower_bound, [each.route for each in study.alignments], progress.part(0.05, 0.2))
    bounds = None if land is None else land.grid.bounds
    for name, draw in (("ENERGY_FRONT", energy_chart), ("LAND_FRONT", land_chart)):
        if outputs.wanted(name):
            chart = draw(study, crs, bounds)
            outputs.vector(name, chart.points, axes=chart.axes)
    if outputs.wanted("PARETO"):
        chart = study_chart(study, crs, bounds)
        outputs.vector("PARETO", with_designs(chart, stored_main(study, progress)), axes=chart.axes)
    _warn_of_doubts(design, progress)
    check = write_main(outputs, design, number, study.basis, crs, progress, comparison)
    outputs.value("LIFECYCLE_COST", design.figures.lifecycle_cost)
    outputs.value("HEAD_DIFFERENCE", check.largest_difference)
    if outputs.wanted("REPORT"):
        grid = map_grid(study.alignments)
        relief = None if dem is None else Relief(dem.on_grid(MapGrid(grid, crs)), grid)
        catalogue = inputs.table("CATALOGUE", CATALOGUE_COLUMNS)
        results = MainResults(
            study,
            check,
            terminals,
            relief,
            land,
            catalogue_name=None if catalogue is None else catalogue.name,
            crs_name=crs_name(crs),
            seed=inputs.integer("SEED"),
            routes=routes,
            comparison=comparison,
            number=number,
        )
        outputs.text("REPORT", main_report(results, progress.warnings, progress.part(0.3, 1)))


def tell_of_estimate(design: Design, charted: float, progress: Progress) -> None:
    """`charted` is the design's capital cost on its front."""
    if text := estimate_text(design, charted):
        progress.info(text)


def _warn_of_doubts(design: Design, progress: Progress) -> None:
    legs = design.alignment.legs
    unrated = [
        (each.shutoff_head - legs[each.leg].ground[grade_line(each, legs[each.leg])[0]].min(), each.pipe.name)
        for each in design.stretches
        if each.pipe.rating == math.inf
    ]
    if unrated and max(unrated)[0] > _LOW_RATING:
        progress.warn(
            tr(
                "The pipe '{name}' carries up to {pressure:.0f} m, and the catalogue gives it no "
                "'max_pressure_m', so no limit was applied.",
                name=max(unrated)[1],
                pressure=max(unrated)[0],
            )
        )
    if dry := dict.fromkeys(legs[each.leg].end for each in design.stretches if not each.flow):
        progress.warn(
            tr(
                "Pipe is laid and priced to {names}, though no water is drawn there or beyond. Give a "
                "demand, or remove the point.",
                names=listed(dry),
            )
        )


def write_main(
    outputs: Outputs,
    design: Design,
    number: int,
    basis: DesignBasis,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    comparison: Comparison | None = None,
) -> EpanetCheck:
    for shortfall in design.surge.shortfalls if design.surge else ():
        progress.warn(shortfall_text(shortfall, design.alignment))
    network = design_network(design)
    title = tr("Design {design}; coordinates in {crs}", design=number, crs=crs_name(crs))
    check = check_network(network, basis, progress, title)
    outputs.text("INP", check.inp)
    outputs.vector("PIPES", pipe_records(network, basis.wave_speed, crs), style_pipes)
    outputs.vector("FITTINGS", fitting_records(design, basis, crs), style_fittings)
    outputs.vector("PROFILE", profile_records(design, crs), style_profile)
    outputs.vector("NODES", node_records(network, crs), style_nodes)
    outputs.vector("PROTECTION", protection_records(design, crs), style_protection)
    outputs.vector("QUANTITIES", quantity_records(design, basis))
    crossings = (comparison.crossings if comparison else None) or ()
    write_handover(outputs, design, number, basis, crs, progress.part(0, 0.3), crossings)
    return check
