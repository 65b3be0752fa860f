"""Reroute under other weights, and map how often each place is used."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsRasterLayer

from ..engine.errors import InputError
from ..engine.messages import listed, tr
from ..engine.progress import Progress
from ..engine.weighting.perturbing import Weights, drawn_weights, rejudged_weights
from ..layers.rasters import check_memory, write_raster
from ..layers.rasters.projections import crs_name
from ..layers.routing.corridor_style import style_trials, style_use
from ..layers.routing.sensitivity import influence_records, trial_records
from ..layers.weighting.comparisons import COMPARISON_COLUMNS, read_judgements
from ..reports.routing.sensitivity import influence_verdict, sensitivity_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.comparison import relief_under
from .steps.cost import CostStudy, build_cost, define_cost
from .steps.routing import define_search, define_separation, read_search, read_surface
from .steps.terminals import define_terminals, read_terminals_input

_BYTES_PER_CELL = 32  # and 4 for each criterion


class RouteSensitivity(QanatAlgorithm):
    ID = "routesensitivity"
    GROUP = "routing"

    def title(self) -> str:
        return tr("Test a route's sensitivity")

    def help(self) -> str:
        return tr(
            "Changes the weights, or the judgements behind them, at random, finds the best route each time, "
            "and maps the percentage of the runs that pass near each cell.\n"
            "Each weight is also lowered and raised alone, which shows the criterion that moves the route "
            "most. With a spread of 50%, a weight of 0.2 is tried from 0.13 to 0.3 before all are brought "
            "back to a sum of 1."
        )

    def example(self) -> str:
        return tr(
            "Ground with the value 90 lies near the best route in 90% of the runs with changed weights."
        )

    def define(self, form: Form) -> None:
        define_cost(form)
        define_terminals(form)
        form.choice("PERTURB", tr("What to change"), [tr("Weights"), tr("Pairwise judgements")])
        form.number(
            "SPREAD", tr("Spread (%)"), 50, 0, 1000, help=tr("50 multiplies or divides by up to 1.5.")
        )
        form.integer("RUNS", tr("Runs"), 50, 1, 10_000)
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        define_search(form)
        define_separation(form)
        form.raster_output("OUTPUT", tr("Use (% of runs)"))
        form.vector_output("ROUTES", tr("Routes of the runs"), "line")
        form.vector_output("INFLUENCE", tr("Influence of the criteria"), "table")
        form.html_output("REPORT", tr("Report"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        from ..engine.routing.analysis.sensitivity import route_sensitivity

        if inputs.choice("PERTURB") and not inputs.given("COMPARISONS"):
            raise InputError(
                tr("There are no judgements to change. Give COMPARISONS, or change the weights.")
            )
        land = build_cost(inputs, outputs, progress.part(0, 0.2), bytes_per_cell=_BYTES_PER_CELL)
        if len(land.weights) < 2:
            raise InputError(tr("Weights matter only between criteria. Give at least two that have one."))
        area, spread = land.map_grid, inputs.number("SPREAD") / 100
        check_memory(area, _BYTES_PER_CELL + 4 * len(land.weights), disk_bytes_per_cell=0)
        terminals = read_terminals_input(inputs, area.crs, area.grid.bounds, progress)
        costs = QgsRasterLayer(str(land.raster.path), tr("Cost surface"), "gdal")
        surface = read_surface(inputs, costs, area, land.dem, progress.part(0.2, 0.22))
        scores = {
            part.criterion.name: part.scores()
            for part in land.raster.parts
            if part.criterion.name in land.weights
        }
        if left_out := [each.criterion.name for each in land.criteria if each.criterion.needs_links]:
            progress.warn(
                tr(
                    "These runs keep to the grid, so they apply no follow or min_angle: {names}.",
                    names=listed(left_out),
                )
            )
        options = replace(read_search(inputs), separation=inputs.optional_number("SEPARATION"))
        samples = _samples(inputs, land, spread, progress)
        study = route_sensitivity(
            surface, scores, land.weights, samples, spread, terminals, options, progress.part(0.22, 0.92)
        )
        progress.info(influence_verdict(study))
        if outputs.wanted("OUTPUT"):
            use = np.where(np.isfinite(surface.cost), 100 * study.use, np.nan)
            write_raster(path := inputs.scratch / "use.tif", area, use, progress.part(0.92, 0.95))
            outputs.raster("OUTPUT", path, style_use)
        outputs.vector("ROUTES", trial_records(study, area.crs), style_trials)
        outputs.vector("INFLUENCE", influence_records(study))
        if outputs.wanted("REPORT"):
            relief = relief_under([study.given, *(trial.route for trial in study.trials)], land.dem, area)
            how = spread, bool(inputs.choice("PERTURB")), inputs.integer("SEED")
            report = sensitivity_report(
                study, surface, terminals, relief, *how, crs_name(area.crs), progress.warnings
            )
            outputs.text("REPORT", report)


def _samples(inputs: Inputs, land: CostStudy, spread: float, progress: Progress) -> Sequence[Weights]:
    rng, runs = np.random.default_rng(inputs.integer("SEED")), range(inputs.integer("RUNS"))
    if land.weighting is None or not inputs.choice("PERTURB"):
        return [drawn_weights(land.weights, spread, rng) for _ in runs]
    judgements = read_judgements(inputs.required_table("COMPARISONS", COMPARISON_COLUMNS), progress)
    criteria = [entry.criterion for entry in land.criteria]
    groups = {each.name: each.group for each in criteria if each.name in land.weighting.weights}
    return [
        rejudged_weights(land.weights, judgements, groups, spread, rng) for _ in progress.quiet().each(runs)
    ]
