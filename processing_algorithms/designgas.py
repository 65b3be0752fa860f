"""Design a gas transmission network."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

import numpy as np

from ..engine.gas.case import Case
from ..engine.gas.design import Design
from ..engine.gas.study import design_gas
from ..engine.messages import tr
from ..engine.progress import Progress
from ..layers import gas_layers as results
from ..layers.gas_corridors import Atlas
from ..layers.gas_input import GasLine
from ..layers.styles import style_pipes
from ..layers.styles.gas import by_period, style_gas_nodes, style_stations
from ..reports.gas import GasMap, Rival, gas_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.gas import define_gas_case, read_gas_case, read_lines


class DesignGas(QanatAlgorithm):
    ID = "designgas"
    GROUP = "design"

    def title(self) -> str:
        return tr("Design a gas network")

    def help(self) -> str:
        return tr(
            "Joins sources of gas to demands at the least cost: where pipes go and how wide they are, where "
            "compressor stations stand and with how many units, and in which period each is built. It can "
            "extend an existing network.\n"
            "The result comes with a lower bound, and is confirmed by a separate solution of the flow "
            "equations. The default prices are in billions of tomans: change all of them for another "
            "currency."
        )

    def example(self) -> str:
        return tr(
            "Give nodes.geojson and catalogue.csv from the plugin's folder resources/examples/iran-gas, and "
            "keep the defaults. Their demands are assumed."
        )

    def define(self, form: Form) -> None:
        define_gas_case(form)
        form.number("TIME_LIMIT", tr("Time limit of the search (s)"), 60, 1)
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        form.vector_output("PIPES", tr("Pipes"), "line")
        form.vector_output("STATIONS", tr("Compressor stations"), "point")
        form.vector_output("PRESSURES", tr("Node pressures"), "point")
        form.vector_output("FLOWS", tr("Pipes in every period"), "line")
        form.vector_output("OPERATION", tr("Stations in every period"), "point")
        form.vector_output("COSTS", tr("Cost by item"), "table")
        form.vector_output("ANALYSES", tr("Other prices and sizes"), "table")
        form.html_output("REPORT", tr("Report"))
        form.number_output("BUILD_COST", tr("Build cost"))
        form.number_output("LOWER_BOUND", tr("Lower bound on the build cost"))
        form.number_output("GAP", tr("Gap (%)"))
        form.number_output("TOTAL_COST", tr("With gas and transport"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        case, atlas = read_gas_case(inputs, progress.part(0, 0.1))
        rival = _rival(read_lines(inputs, "COMPARE", atlas, progress), case, atlas)
        analyses = outputs.wanted("ANALYSES") or outputs.wanted("REPORT")
        study = design_gas(
            case,
            seconds=inputs.number("TIME_LIMIT"),
            analyses=analyses,
            seed=inputs.integer("SEED"),
            progress=progress.part(0.1, 0.95),
        )
        design, peak = study.design, case.peak + 1
        for name, value in {
            "BUILD_COST": design.build_cost,
            "LOWER_BOUND": study.bound,
            "GAP": 100 * study.gap,
            "TOTAL_COST": design.costs.sum(),
        }.items():
            outputs.value(name, value)
        outputs.vector("PIPES", results.gas_pipe_records(design, atlas, [case.peak]), style_pipes)
        outputs.vector("STATIONS", results.station_records(design, atlas, by_period=False), style_stations)
        outputs.vector(
            "PRESSURES",
            results.pressure_records(design, atlas),
            partial(style_gas_nodes, low=case.min_pressure, high=case.max_pressure, period=peak),
        )
        outputs.vector(
            "FLOWS",
            results.gas_pipe_records(design, atlas, range(len(case.demands))),
            by_period(style_pipes, peak),
        )
        outputs.vector(
            "OPERATION",
            results.station_records(design, atlas, by_period=True),
            by_period(style_stations, peak),
        )
        outputs.vector("COSTS", results.gas_cost_records(design))
        outputs.vector("ANALYSES", results.variant_records(study.variants))
        if outputs.wanted("REPORT"):
            outputs.text("REPORT", gas_report(study, _drawn(design, atlas), rival, progress.warnings))


def _rival(lines: Sequence[GasLine], case: Case, atlas: Atlas) -> Rival | None:
    """A size that the catalogue lacks is priced between its neighbours, or in proportion beyond them."""
    if not lines:
        return None
    sizes, prices = np.array(sorted((size.diameter, size.price) for size in case.sizes)).T
    lengths, diameters = np.array([(atlas.length(line), line.diameter) for line in lines]).T
    rates = np.interp(diameters, sizes, prices) * diameters / np.clip(diameters, sizes[0], sizes[-1])
    units, periods = sum(len(line.stations) * line.units for line in lines), case.discounts.sum()
    cost = lengths @ (rates + periods * case.prices.km_running) + units * (
        case.prices.unit + periods * case.prices.unit_running
    )
    return Rival(lengths.sum(), sum(len(line.stations) for line in lines), units, cost)


def _drawn(design: Design, atlas: Atlas) -> GasMap:
    corridors, points = design.case.corridors, atlas.nodes.points
    scale = np.array([np.cos(np.radians(points[:, 1].mean())) if atlas.crs.isGeographic() else 1, 1])
    stations = [atlas.stretch(corridors[each.corridor], each.site, each.site)[0] for each in design.stations]
    return GasMap(
        points * scale,
        [atlas.stretch(corridors[pipe.corridor], *pipe.span) * scale for pipe in design.pipes],
        np.reshape(stations, (-1, 2)) * scale,
    )
