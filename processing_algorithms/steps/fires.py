"""Hydrants and their fire flows, as the algorithms ask for them."""

from __future__ import annotations

from collections.abc import Mapping

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.drawing import Drawing
from ...engine.epanet.model import Model
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.sizing.brief import Brief
from ...layers.epanet.input import shapes_of
from ...layers.sizing.hydrants import POINT_COLUMNS, TABLE_COLUMNS, Hydrant, read_hydrants
from ..framework import Form, Inputs

_USUAL_FLOW = 16  # L/s


def define_fires(form: Form) -> None:
    form.table(
        "HYDRANTS",
        tr("Hydrants"),
        help=tr("Points, or a table with the column node. Either may have name and fire_flow_ls."),
        optional=True,
    )
    form.number(
        "FIRE_FLOW",
        tr("Fire flow (L/s)"),
        _USUAL_FLOW,
        0.1,
        help=tr("Drawn at each hydrant in turn, unless it has its own."),
        optional=True,
    )
    form.number(
        "FIRE_PRESSURE",
        tr("Least pressure during a fire (m)"),
        Brief.fire_pressure,
        0,
        advanced=True,
        optional=True,
    )
    form.text(
        "FIRE_LOADING",
        tr("Loading during which fires break out"),
        help=tr("A name from LOADINGS. If empty, the file's first time step."),
        advanced=True,
        optional=True,
    )


def read_fires(
    inputs: Inputs,
    model: Model,
    drawing: Drawing,
    crs: QgsCoordinateReferenceSystem | None,
    ids: Mapping[str, str],
    progress: Progress,
) -> list[Hydrant]:
    """Without a `crs`, points are taken to have the file's own coordinates."""
    flow = inputs.number("FIRE_FLOW")
    if not inputs.given("HYDRANTS"):
        if flow != _USUAL_FLOW or inputs.text("FIRE_LOADING"):
            progress.warn(tr("No fire is tried, since there are no HYDRANTS."))
        return []
    if (layer := inputs.spatial_layer("HYDRANTS", "point")) is None:
        rows = inputs.required_table("HYDRANTS", TABLE_COLUMNS).rows
        shaped = [(row, np.array([[row.optional_number(axis) for axis in "xy"]], float)) for row in rows]
    else:
        target, meanings = crs or QgsCoordinateReferenceSystem(), inputs.meanings.of_table("HYDRANTS")
        shaped = list(shapes_of(layer, POINT_COLUMNS, meanings, target, target, progress))
    return read_hydrants(shaped, flow / 1000, model, drawing, crs, ids, progress)
