"""Design a gas transmission network."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from ..engine.errors import InputError
from ..engine.gas.case import Case, Gas, Prices
from ..engine.gas.cautions import warn_of_ground
from ..engine.gas.corridors import traced_lines
from ..engine.gas.design import Design
from ..engine.gas.study import design_gas
from ..engine.messages import listed, tr
from ..engine.progress import Progress
from ..engine.terminals import Terminal
from ..layers.epanet.input import shapes_of
from ..layers.gas import input as tables
from ..layers.gas import output as results
from ..layers.gas.corridors import Atlas, Pair
from ..layers.gas.input import GasLine
from ..layers.gas.style import by_period, style_gas_nodes, style_stations
from ..layers.hydraulics.pipe_style import style_pipes
from ..layers.rasters import Dem, read_costs, working_grid
from ..layers.rasters.projections import Reprojection
from ..layers.tables import Column, column_keys
from ..reports.gas import GasMap, Rival, gas_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.shapes import shaped_rows

_GAS, _PRICES = Gas(), Prices()
_FUEL_RATE = 300  # m³ a MWh: gas of 36 MJ/m³ in a turbine that turns a third of it into work
_PROPERTIES = (
    "FRICTION",
    "GRAVITY",
    "TEMPERATURE",
    "COMPRESSIBILITY",
    "BASE_PRESSURE",
    "BASE_TEMPERATURE",
    "HEAT_RATIO",
    "EFFICIENCY",
)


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
        _define_gas_case(form)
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
        case, atlas = _read_gas_case(inputs, progress.part(0, 0.1))
        if (layer := inputs.raster("DEM")) is not None:
            dem = Dem(layer, fallback_crs=atlas.crs, progress=progress.quiet())
            case = replace(case, elevations=_elevations(dem, atlas))
        rival = _rival(_read_lines(inputs, "COMPARE", atlas, progress), case, atlas)
        analyses = outputs.wanted("ANALYSES") or outputs.wanted("REPORT")
        study = design_gas(
            case,
            seconds=inputs.number("TIME_LIMIT"),
            analyses=analyses,
            seed=inputs.integer("SEED"),
            progress=progress.part(0.1, 0.95),
        )
        design, peak = study.design, case.peak + 1
        if layer is not None:
            steps = (atlas.steps(case.corridors[pipe.corridor], *pipe.span) for pipe in design.pipes)
            warn_of_ground(design, [dem.heights(points, atlas.crs) for points in steps], progress)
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


def _elevations(dem: Dem, atlas: Atlas) -> np.ndarray:
    heights = dem.heights(atlas.nodes.points, atlas.crs)
    if np.isnan(heights).any():
        raise InputError(
            tr(
                "The DEM has no height at {names}. Give one that covers every node.",
                names=listed(np.array(atlas.nodes.names)[np.isnan(heights)]),
            )
        )
    return heights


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
    stations = sum(len(line.stations) for line in lines)
    return Rival(lengths.sum(), stations, units, cost + stations * case.prices.site)


def _drawn(design: Design, atlas: Atlas) -> GasMap:
    corridors, points = design.case.corridors, atlas.nodes.points
    scale = np.array([np.cos(np.radians(points[:, 1].mean())) if atlas.crs.isGeographic() else 1, 1])
    stations = [atlas.stretch(corridors[each.corridor], each.site, each.site)[0] for each in design.stations]
    return GasMap(
        points * scale,
        [atlas.stretch(corridors[pipe.corridor], *pipe.span) * scale for pipe in design.pipes],
        np.reshape(stations, (-1, 2)) * scale,
    )


def _define_gas_case(form: Form) -> None:
    def table(name: str, label: str, columns: Sequence[Column], optional: bool = True) -> None:
        form.table(
            name,
            label,
            help=tr("Columns {columns}.", columns=", ".join(column_keys(columns))),
            optional=optional,
        )

    form.points(
        "NODES",
        tr("Nodes"),
        help=tr(
            "Fields name, role (supply, demand or transit) and demand_mcmd, in million m³ a day. The fields "
            "min_bar and max_bar may narrow a node's range of pressure."
        ),
    )
    table("CATALOGUE", tr("Pipe catalogue"), tables.SIZE_COLUMNS, optional=False)
    table("DEMANDS", tr("Demand by period"), tables.DEMAND_COLUMNS)
    table("SOURCES", tr("Capacity and price of the sources"), tables.SOURCE_COLUMNS)
    table("EXISTING", tr("Existing network to extend"), tables.LINE_COLUMNS)
    table("COMPARE", tr("A network to compare with"), tables.LINE_COLUMNS)
    form.raster(
        "COST",
        tr("Cost surface"),
        help=tr("If given, pipes follow least-cost routes over it."),
        optional=True,
    )
    form.raster(
        "DEM",
        tr("Elevation model (DEM)"),
        help=tr("If given, pipes slope evenly between the heights of their nodes."),
        optional=True,
    )
    form.boolean(
        "FUEL_GAS",
        tr("Stations burn gas"),
        True,
        help=tr("Their fuel is bought at the price of gas, and weighed against wider pipes."),
        optional=True,
    )
    form.number("MIN_PRESSURE", tr("Least pressure (bar)"), 75, 1)
    form.number("MAX_PRESSURE", tr("Greatest pressure (bar)"), 90, 1)
    form.number("UNIT_COST", tr("Price of a compressor unit"), _PRICES.unit, 0)
    form.number("UNIT_CAPACITY", tr("Capacity of a unit (million m³ a day)"), 110, 0.001)
    form.number("DEMAND_MARGIN", tr("Margin on all demands (%)"), 0, 0, 1000)
    form.integer(
        "PERIODS",
        tr("Periods"),
        minimum=1,
        maximum=600,
        help=tr("If empty, as many as the demands have, or else 12."),
        optional=True,
    )
    for name, label, default, least, most in (
        ("PERIOD_DAYS", tr("Days in a period"), 365 / 12, 1, 36_500),
        ("DISCOUNT_RATE", tr("Discount rate (% a year)"), 0, 0, 100),
        ("GAS_PRICE", tr("Price of gas (a million m³)"), 0.81, 0, None),
        ("UNIT_OPERATION", tr("Operation of a running unit (a period)"), _PRICES.unit_running, 0, None),
        ("PIPE_OPERATION", tr("Operation of a km of pipe (a period)"), _PRICES.km_running, 0, None),
        ("TRANSPORT_COST", tr("Price of carrying a million m³ a km"), 0, 0, None),
        ("POWER_PRICE", tr("Price of compressor power (a MWh)"), 0, 0, None),
        ("LAND_PRICE", tr("Price of land (a km of score-1 ground)"), 0, 0, None),
        ("MAX_RATIO", tr("Greatest pressure ratio of a station"), 1.6, 1.01, 10),
        ("MAX_VELOCITY", tr("Greatest velocity (m/s), or 0 for no limit"), 20, 0, None),
        ("FRICTION", tr("Friction factor"), _GAS.friction, 0.001, 0.1),
        ("GRAVITY", tr("Specific gravity of the gas"), _GAS.gravity, 0.05, 2),
        ("TEMPERATURE", tr("Temperature of the gas (K)"), _GAS.temperature, 200, 400),
        ("COMPRESSIBILITY", tr("Compressibility factor"), _GAS.compressibility, 0.2, 1.5),
        ("BASE_PRESSURE", tr("Base pressure (bar)"), _GAS.base_pressure, 0.5, 2),
        ("BASE_TEMPERATURE", tr("Base temperature (K)"), _GAS.base_temperature, 250, 320),
        ("HEAT_RATIO", tr("Ratio of specific heats"), _GAS.heat_ratio, 1.01, 2),
        ("EFFICIENCY", tr("Efficiency of a compressor (0 to 1)"), _GAS.efficiency, 0.1, 1),
    ):
        form.number(name, label, default, least, most, advanced=True)
    for name, label, default in (
        ("FUEL_RATE", tr("Fuel for a MWh of compression (m³)"), _FUEL_RATE),
        ("SITE_COST", tr("Price of a new station's site"), 0),
        ("REGULATOR_COST", tr("Price of a regulator"), 0),
    ):
        form.number(name, label, default, 0, advanced=True, optional=True)


def _read_gas_case(inputs: Inputs, progress: Progress) -> tuple[Case, Atlas]:
    source = inputs.required_source("NODES")
    if not (crs := source.sourceCrs()).isValid():
        raise InputError(
            tr(
                "The layer '{name}' has no CRS, so distances cannot be measured. Assign one.",
                name=source.sourceName(),
            )
        )
    rows = list(shapes_of(source, tables.NODE_COLUMNS, inputs.meanings.of_table("NODES"), crs, crs, progress))
    nodes = tables.read_gas_nodes(
        rows, inputs.table("SOURCES", tables.SOURCE_COLUMNS), inputs.number("GAS_PRICE"), progress
    )
    atlas, by_period = Atlas(nodes, crs), inputs.table("DEMANDS", tables.DEMAND_COLUMNS)
    demands = tables.read_demands(by_period, nodes, int(inputs.optional_number("PERIODS") or 0), progress)
    prices = map(
        inputs.number, ("UNIT_COST", "UNIT_OPERATION", "PIPE_OPERATION", "TRANSPORT_COST", "POWER_PRICE")
    )
    fittings = map(inputs.number, ("SITE_COST", "REGULATOR_COST"))
    case = Case(
        nodes.names,
        demands * (1 + inputs.number("DEMAND_MARGIN") / 100),
        nodes.capacities,
        nodes.costs,
        sizes=tables.read_sizes(inputs.required_table("CATALOGUE", tables.SIZE_COLUMNS)),
        corridors=atlas.corridors(
            _read_lines(inputs, "EXISTING", atlas, progress), _traced(inputs, atlas, progress)
        ),
        min_pressure=inputs.number("MIN_PRESSURE"),
        max_pressure=inputs.number("MAX_PRESSURE"),
        max_ratio=inputs.number("MAX_RATIO"),
        max_velocity=inputs.number("MAX_VELOCITY") or math.inf,
        unit_capacity=inputs.number("UNIT_CAPACITY"),
        period_days=inputs.number("PERIOD_DAYS"),
        gas=Gas(*map(inputs.number, _PROPERTIES)),
        prices=Prices(*[*prices, inputs.number("DISCOUNT_RATE") / 100, *fittings]),
        fuel_rate=inputs.number("FUEL_RATE") if inputs.boolean("FUEL_GAS") else 0,
        node_limits=tables.read_node_limits(rows),
    )
    return case, atlas


def _read_lines(inputs: Inputs, name: str, atlas: Atlas, progress: Progress) -> list[tables.GasLine]:
    return (
        tables.read_gas_lines(
            shaped_rows(inputs, name, "line", tables.LINE_COLUMNS, atlas.crs, progress), atlas.nodes, progress
        )
        if inputs.given(name)
        else []
    )


def _traced(inputs: Inputs, atlas: Atlas, progress: Progress) -> dict[Pair, tuple[np.ndarray, float]] | None:
    if (costs := inputs.raster("COST")) is None:
        return None
    from ..engine.routing.search.snapping import placed, points_of
    from ..engine.routing.surface import CostSurface

    area = working_grid(
        costs,
        fallback_crs=atlas.crs,
        transform_context=inputs.transform_context,
        bytes_per_cell=16,
        progress=progress,
    )
    surface = CostSurface(area.grid, read_costs(costs, area, progress.part(0, 0.1)))
    nodes = [
        Terminal(name, x, y)
        for name, (x, y) in zip(atlas.nodes.names, Reprojection(atlas.crs, area.crs)(atlas.nodes.points))
    ]
    places = points_of(placed(surface, nodes, None, progress))
    lines = traced_lines(surface, places, atlas.pairs, progress.part(0.1, 1))
    back, price = Reprojection(area.crs, atlas.crs), inputs.number("LAND_PRICE") / 1000
    return {
        (start, end): (
            np.vstack([atlas.nodes.points[start], back(points)[1:-1], atlas.nodes.points[end]]),
            price * cost,
        )
        for (start, end), (points, cost) in lines.items()
    }
