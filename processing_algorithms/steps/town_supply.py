"""What follows a town's layout: its tank, pressure zones, pipe sizes and outputs."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.errors import InputError
from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.streets.plan import TownPlan
from ...engine.streets.service import Service
from ...engine.streets.supply import supply_town
from ...engine.streets.tanks import tank_sites
from ...layers.hydraulics.catalogue import CATALOGUE_COLUMNS, read_catalogue, usual_catalogue
from ...layers.hydraulics.output import bill_records
from ...layers.hydraulics.prices import PRICE_COLUMNS, read_prices
from ...layers.streets.output import connection_records, town_node_records, town_pipe_records
from ...layers.streets.style import style_connections, style_town_nodes, style_town_pipes
from ...reports.streets.report import town_report
from ..framework import Form, Inputs, Outputs

_LEAST_RANGE = 10  # m between the least and the greatest pressure


def define_supply(form: Form) -> None:
    """The last parameters, and all the outputs."""
    form.number(
        "MIN_PRESSURE",
        tr("Least pressure (m)"),
        Service.min_pressure,
        0,
        help=tr("At each consumer's ground, in the busiest hour."),
        optional=True,
    )
    form.number(
        "MAX_PRESSURE",
        tr("Greatest pressure (m)"),
        Service.max_pressure,
        0,
        help=tr("At each consumer's ground, when no water is drawn. 0 is no limit."),
        optional=True,
    )
    form.number(
        "PEAK_FACTOR",
        tr("Peak factor"),
        Service.peak_factor,
        1,
        10,
        help=tr("The busiest hour's demand over the mean."),
        optional=True,
    )
    form.table(
        "CATALOGUE",
        tr("Pipe catalogue"),
        help=tr("Columns diameter_mm (internal), cost_per_m and roughness. If empty, the built-in pipes."),
        optional=True,
    )
    form.boolean(
        "SIZE",
        tr("Search for the cheapest sizes"),
        True,
        help=tr("Otherwise each pipe gets an ample size, which loses about 1 m in a kilometre."),
        optional=True,
    )
    rare: dict[str, Any] = {"advanced": True, "optional": True}
    form.number("MIN_DIAMETER", tr("Least bore of a new pipe (mm)"), 1000 * Service.min_diameter, 0, **rare)
    form.number("MAX_VELOCITY", tr("Greatest velocity (m/s)"), Service.max_velocity, 0.1, **rare)
    form.table(
        "PRICES",
        tr("Other prices and rules of thumb"),
        help=tr("The columns item and rate, and diameter_mm where the rate depends on it."),
        **rare,
    )
    form.text("CURRENCY", tr("Currency"), help=tr("A label, such as USD. Nothing is converted."), **rare)
    form.integer(
        "EVALUATIONS",
        tr("Designs to evaluate"),
        minimum=10,
        help=tr("If empty, 30,000, or fewer in a large network."),
        **rare,
    )
    form.integer("SEED", tr("Random seed"), 0, 0, **rare)
    form.vector_output("PIPES", tr("Pipes"), "line")
    form.vector_output("NODES", tr("Nodes"), "point")
    form.vector_output("CONNECTIONS", tr("Connections"), "line")
    form.vector_output("QUANTITIES", tr("Bill of quantities"), "table")
    form.file_output("INP", tr("EPANET file"), tr("EPANET files (*.inp)"))
    form.html_output("REPORT", tr("Report"))
    form.number_output("CAPITAL_COST", tr("Cost of the written design"))


def sited_sources(
    inputs: Inputs,
    points: np.ndarray,
    heads: Sequence[float | None],
    candidates: np.ndarray,
    consumers: np.ndarray,
    demands: np.ndarray,
    heights: Callable[[np.ndarray], np.ndarray],
    progress: Progress,
) -> np.ndarray:
    """The sources' `points`, with each that has no head moved to the site of its tank.

    `candidates` are points on streets that reach the town, `demands` (m³/s) are those of the `consumers`, and
    `heights` gives the ground at points. Faults in the limits and prices show here, before the long work.
    """
    service = _service(inputs, progress.quiet())
    return tank_sites(points, heads, candidates, consumers, demands, heights, service, progress)


def supply_and_write(
    inputs: Inputs,
    outputs: Outputs,
    plan: TownPlan,
    crs: QgsCoordinateReferenceSystem,
    progress: Progress,
    origins: np.ndarray | None = None,
) -> None:
    """`origins` has x, y and ground level of each of the plan's sources before `sited_sources` moved it."""
    supply = supply_town(plan, _service(inputs, progress), origins, progress.part(0, 0.9))
    outputs.value("CAPITAL_COST", supply.cost)
    outputs.text("INP", supply.model.document.content)
    outputs.vector("PIPES", town_pipe_records(supply, crs), style_town_pipes)
    outputs.vector("NODES", town_node_records(supply, crs), style_town_nodes)
    if outputs.wanted("CONNECTIONS"):
        outputs.vector("CONNECTIONS", connection_records(supply, crs), style_connections)
    outputs.vector("QUANTITIES", bill_records(supply.bill, supply.service.basis.currency))
    if outputs.wanted("REPORT"):
        outputs.text("REPORT", town_report(supply, progress.warnings))


def _service(inputs: Inputs, progress: Progress) -> Service:
    law, table = HeadLossLaw.HAZEN_WILLIAMS, inputs.table("CATALOGUE", CATALOGUE_COLUMNS)
    least, most = inputs.number("MIN_PRESSURE"), inputs.number("MAX_PRESSURE") or np.inf
    if most < least + _LEAST_RANGE:
        raise InputError(
            tr(
                "MAX_PRESSURE must be at least {range} m above MIN_PRESSURE, to leave room for friction and "
                "for the fall of the ground.",
                range=_LEAST_RANGE,
            )
        )
    basis = DesignBasis(
        catalogue=usual_catalogue(law, progress)
        if table is None
        else read_catalogue(table, law, progress, meanings=inputs.meanings.of_table("CATALOGUE")),
        prices=read_prices(inputs.table("PRICES", PRICE_COLUMNS), (), progress),
        currency=inputs.text("CURRENCY"),
    )
    return Service(
        basis,
        min_pressure=least,
        max_pressure=most,
        peak_factor=inputs.number("PEAK_FACTOR"),
        min_diameter=inputs.number("MIN_DIAMETER") / 1000,
        max_velocity=inputs.number("MAX_VELOCITY"),
        evaluations=(int(inputs.optional_number("EVALUATIONS") or 0) or None)
        if inputs.boolean("SIZE")
        else 0,
        seed=inputs.integer("SEED"),
    )
