"""The source and the delivery points, as the algorithms ask for them."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.terminals import Terminal
from ...layers.routing.terminals import Bounds, read_terminals
from ..framework import Form, Inputs


def define_terminals(form: Form) -> None:
    form.points(
        "TERMINALS",
        tr("Source and delivery points"),
        help=tr("Points with the fields name, order and demand_ls. The first in order is the source."),
    )
    for name, label in (
        ("NAME_FIELD", tr("Name field, if not 'name'")),
        ("ORDER_FIELD", tr("Order field, if not 'order'")),
        ("DEMAND_FIELD", tr("Demand field, if not 'demand_ls'")),
    ):
        form.field(name, label, "TERMINALS", advanced=True, optional=True)
    form.number(
        "DEMAND_PER_HEAD",
        tr("Demand per head (L a day)"),
        minimum=0,
        help=tr("For points with a population and no demand."),
        advanced=True,
        optional=True,
    )


def read_terminals_input(
    inputs: Inputs, crs: QgsCoordinateReferenceSystem, bounds: Bounds | None, progress: Progress
) -> list[Terminal]:
    """The terminals in `crs`, source first. `bounds` is the study area's left, bottom, right and top."""
    return read_terminals(
        inputs.source("TERMINALS"),
        crs,
        bounds,
        inputs.transform_context,
        progress,
        name_field=inputs.text("NAME_FIELD"),
        order_field=inputs.text("ORDER_FIELD"),
        demand_field=inputs.text("DEMAND_FIELD"),
        demand_per_head=inputs.optional_number("DEMAND_PER_HEAD"),
        meanings=inputs.meanings.of_table("TERMINALS"),
    )
