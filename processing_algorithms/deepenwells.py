"""Plan the deepening of wells."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..engine.errors import InputError
from ..engine.hydraulics.headloss import HeadLossLaw
from ..engine.messages import listed, tr
from ..engine.progress import Progress
from ..engine.wells.check import checked_collector
from ..engine.wells.field import Terms
from ..engine.wells.model import Field, State
from ..engine.wells.study import deepen_wells
from ..layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue
from ..layers.hydraulics.pipe_style import style_pipes
from ..layers.rasters import Dem
from ..layers.tables import column_keys
from ..layers.wells import input as tables
from ..layers.wells.output import collector_records, cost_records, well_records
from ..layers.wells.style import style_wells
from ..reports.wells.report import wells_report
from .framework import Form, Inputs, Outputs, QanatAlgorithm
from .steps.shapes import metric_crs, shaped_rows

_USUAL = Terms(0, 0)
_RASTERS = {"DEM": "elevation_m", "BEDROCK": "bedrock_m", "WATER_TABLE": "static_level_m"}


class DeepenWells(QanatAlgorithm):
    ID = "deepenwells"
    GROUP = "design"

    def title(self) -> str:
        return tr("Deepen wells")

    def help(self) -> str:
        return tr(
            "Chooses which wells to deepen, keep, shut or drill, how deep, and what to pump from each, to "
            "meet a demand at the least cost of pumps, energy, drilling and casing. With a catalogue, "
            "collector pipes are doubled or replaced where that pays.\n"
            "Depths, bedrock and water levels are metres below the ground. The default prices are those of "
            "the Fariman case, in rials: change all of them for another currency."
        )

    def example(self) -> str:
        return tr(
            "The tables in the plugin's folder resources/examples/fariman take a demand of 102 L/s and a "
            "reservoir at 1,440 m."
        )

    def define(self, form: Form) -> None:
        form.table(
            "WELLS",
            tr("Wells"),
            help=tr(
                "Points or a table, with the columns {columns}.",
                columns=", ".join(column_keys(tables.WELL_COLUMNS[:7])),
            ),
        )
        form.table(
            "PIPES",
            tr("Collector"),
            help=tr(
                "Lines or a table, with the columns {columns}.",
                columns=", ".join(column_keys(tables.COLLECTOR_COLUMNS)),
            ),
        )
        form.number("DEMAND", tr("Daily mean demand (L/s)"), minimum=0.01)
        form.number("RESERVOIR_LEVEL", tr("Level of the reservoir (m)"))
        form.number("DELIVERY_HEAD", tr("Head to spare at the reservoir (m)"), _USUAL.delivery_head, 0)
        form.number("PUMP_HOURS", tr("Pumping hours a day"), _USUAL.pump_hours, 1, 24)
        form.number("ENERGY_PRICE", tr("Energy price (a kWh)"), _USUAL.energy_price, 0)
        form.number(
            "PUMP_EFFICIENCY", tr("Efficiency of pump and motor (0 to 1)"), _USUAL.efficiency, 0.01, 1
        )
        form.integer("YEARS", tr("Years of operation"), _USUAL.years, 1, 200)
        form.number("DISCOUNT_RATE", tr("Discount rate (% a year)"), 12, 0, 100)
        form.number("DRILLING_COST", tr("Price of drilling (a metre)"), _USUAL.drilling[0][1], 0)
        form.number("CASING_COST", tr("Price of casing (a metre)"), _USUAL.casing_price, 0)
        polynomial = tr("Coefficients in flow (m³/s) times head (m), highest power first, split by ';'.")
        form.text("PUMP_COST", tr("Price of a pump"), ";".join(map(str, _USUAL.pump_price)), help=polynomial)
        form.table(
            "CATALOGUE",
            tr("Pipe catalogue"),
            help=tr("Columns diameter_mm (internal), cost_per_m and roughness."),
            optional=True,
        )
        form.number("DECLINE", tr("Fall of the water table (m a year)"), 0)
        form.boolean("MAY_SHUT", tr("Wells may be shut"), True)
        form.boolean("INTERFERENCE", tr("Neighbouring wells draw each other down"))
        form.number(
            "DECLINE_YEARS",
            tr("Years to the design level"),
            minimum=0,
            help=tr("If empty, the years of operation."),
            advanced=True,
            optional=True,
        )
        form.number(
            "AQUIFER_CAPACITY",
            tr("Capacity of the aquifer (L/s, daily mean)"),
            minimum=0.01,
            advanced=True,
            optional=True,
        )
        form.table(
            "DRILLING_BANDS",
            tr("Price of drilling by depth"),
            help=tr("Columns from_depth_m and cost_per_m."),
            advanced=True,
            optional=True,
        )
        form.number("PUMP_UPKEEP", tr("Upkeep of pumps (% of energy)"), 8, 0, advanced=True)
        form.number("PIPE_UPKEEP", tr("Upkeep of new pipes (% a year)"), 5, 0, advanced=True)
        for name, label in zip(
            _RASTERS,
            (tr("Elevation model (DEM)"), tr("Elevation of the bedrock"), tr("Elevation of the water table")),
        ):
            form.raster(
                name, label, help=tr("Fills what the wells leave empty."), advanced=True, optional=True
            )
        form.boolean(
            "RASTERS_ARE_DEPTHS",
            tr("The bedrock and water rasters hold depths below the ground"),
            advanced=True,
        )
        form.text(
            "RESERVOIR",
            tr("Name of the collector's end"),
            help=tr("If empty, the end that is no well."),
            advanced=True,
            optional=True,
        )
        form.number("SNAP_DISTANCE", tr("Join drawn ends within (m)"), 5, 0.001, advanced=True)
        form.integer("STARTS", tr("Starts of the search"), 3, 1, 100, advanced=True)
        form.integer("SEED", tr("Random seed"), 0, 0, advanced=True)
        form.vector_output("OUTPUT", tr("Wells"), "point")
        form.vector_output("COLLECTOR", tr("Collector"), "line")
        form.vector_output("COSTS", tr("Cost by item"), "table")
        form.file_output("INP", tr("EPANET file"), tr("EPANET files (*.inp)"))
        form.html_output("REPORT", tr("Report"))
        form.number_output("TOTAL_COST", tr("Life-cycle cost"))
        form.number_output("SUPPLIED", tr("Daily mean supply (L/s)"))
        form.number_output("MARGINAL_COST", tr("Cost of 1 L/s more"))
        form.number_output("PLAN_COST", tr("Cost of your own plan"))
        form.number_output("LOWER_BOUND", tr("Cost that no plan can beat"))
        form.number_output("GAP", tr("Share of the cost above that bound (%)"))

    def run(self, inputs: Inputs, outputs: Outputs, progress: Progress) -> None:
        crs = metric_crs(inputs, {"WELLS": "point", "PIPES": "line"}, progress)
        rows = shaped_rows(inputs, "WELLS", "point", tables.WELL_COLUMNS, crs, progress)
        wells = tables.read_wells(rows, _aquifer(inputs, rows, crs, progress), inputs.boolean("MAY_SHUT"))
        drawn = shaped_rows(inputs, "PIPES", "line", tables.COLLECTOR_COLUMNS, crs, progress)
        pipes, lines = tables.read_collector(
            drawn, wells, inputs.number("SNAP_DISTANCE"), progress.part(0, 0.05)
        )
        plan = deepen_wells(
            wells,
            pipes,
            _terms(inputs, progress),
            reservoir=inputs.text("RESERVOIR"),
            starts=inputs.integer("STARTS"),
            seed=inputs.integer("SEED"),
            progress=progress.part(0.05, 0.9),
        )
        own = _own_plan(plan.field, rows, progress)
        inp, difference = checked_collector(plan.field, plan.state)
        if difference > 0.1:
            progress.warn(
                tr("EPANET's heads differ from these by at most {difference:.3f} m.", difference=difference)
            )
        outputs.value("TOTAL_COST", plan.cost)
        outputs.value("LOWER_BOUND", plan.bound)
        outputs.value("GAP", 100 * plan.gap)
        outputs.value("SUPPLIED", 1000 * plan.supplied)
        if math.isfinite(plan.marginal_cost):
            outputs.value("MARGINAL_COST", plan.marginal_cost)
        if own is not None:
            outputs.value("PLAN_COST", float(own.total))
        for name, records, style in (
            ("OUTPUT", well_records(plan, crs), style_wells),
            ("COLLECTOR", collector_records(plan, pipes, lines, crs), style_pipes),
        ):
            outputs.vector(name, records, None if records.kind == "none" else style)
        outputs.vector("COSTS", cost_records(plan))
        outputs.text("INP", inp)
        if outputs.wanted("REPORT"):
            outputs.text(
                "REPORT", wells_report(plan, own, difference, dict(zip(pipes, lines)), progress.warnings)
            )


def _aquifer(
    inputs: Inputs, rows: tables.Shaped, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> tables.Aquifer:
    places, sampled = np.reshape([points[0] for _, points in rows], (-1, 2)), {}
    for name, column in _RASTERS.items():
        if (layer := inputs.raster(name)) is not None:
            if not crs.isValid() or not np.isfinite(places).all():
                raise InputError(
                    tr("{name} can be sampled only at wells that are points with a CRS.", name=name)
                )
            sampled[column] = Dem(
                layer, keep_border=name != "DEM", fallback_crs=crs, progress=progress
            ).heights(places, crs)
    years = inputs.optional_number("DECLINE_YEARS")
    return tables.Aquifer(
        sampled,
        inputs.boolean("RASTERS_ARE_DEPTHS"),
        inputs.number("DECLINE"),
        inputs.number("YEARS") if years is None else years,
    )


def _terms(inputs: Inputs, progress: Progress) -> Terms:
    catalogue = inputs.table("CATALOGUE", CATALOGUE_COLUMNS)
    return Terms(
        demand=inputs.number("DEMAND") / 1000,
        reservoir_level=inputs.number("RESERVOIR_LEVEL"),
        delivery_head=inputs.number("DELIVERY_HEAD"),
        pump_hours=inputs.number("PUMP_HOURS"),
        energy_price=inputs.number("ENERGY_PRICE"),
        efficiency=inputs.number("PUMP_EFFICIENCY"),
        years=inputs.integer("YEARS"),
        discount_rate=inputs.number("DISCOUNT_RATE") / 100,
        drilling=tables.read_drilling(
            inputs.table("DRILLING_BANDS", tables.DRILLING_COLUMNS), inputs.number("DRILLING_COST")
        ),
        casing_price=inputs.number("CASING_COST"),
        pump_price=tuple(inputs.numbers("PUMP_COST")),
        pump_upkeep=inputs.number("PUMP_UPKEEP") / 100,
        pipe_upkeep=inputs.number("PIPE_UPKEEP") / 100,
        aquifer_capacity=(inputs.optional_number("AQUIFER_CAPACITY") or math.inf) / 1000,
        catalogue=()
        if catalogue is None
        else read_catalogue(catalogue, HeadLossLaw.HAZEN_WILLIAMS, progress),
        interference=inputs.boolean("INTERFERENCE"),
    )


def _own_plan(field: Field, rows: tables.Shaped, progress: Progress) -> State | None:
    """From the wells' columns `plan_depth_m` and `plan_flow_ls`, with the pipes as they are."""
    flows = np.array([max(row.optional_number("plan_flow_ls") or 0, 0) for row, _ in rows]) / 1000
    if not flows.any():
        return None
    depths = np.array(
        [row.optional_number("plan_depth_m") or well.depth for (row, _), well in zip(rows, field.wells)]
    )
    state = field.state_of(depths, flows, np.zeros(len(field.tree.pipes), int))
    broken = np.flatnonzero(state.is_on)[field.slack(state).min(axis=0) < -0.05]
    if state.flows.sum() < 0.999 * flows.sum():
        progress.warn(
            tr(
                "Your own plan asks for {asked:.1f} L/s, and its wells give {given:.1f}. It is priced for "
                "that lesser flow.",
                asked=1000 * flows.sum(),
                given=1000 * state.flows.sum(),
            )
        )
    if len(broken):
        progress.warn(
            tr(
                "Your own plan breaks a limit of depth or yield at {names}.",
                names=listed(field.wells[well].name for well in broken),
            )
        )
    return state
