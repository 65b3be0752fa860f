"""A user's network, as the algorithms ask for it."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.epanet.assembly import DrawnIds
from ...engine.epanet.drawing import Drawing, drawing_of
from ...engine.epanet.model import Model
from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.epanet.input import read_drawn_network, read_network
from ..framework import Form, Inputs
from .dem import define_dem, read_dem


def define_network(form: Form, optional: bool = False) -> None:
    form.file("NETWORK", tr("EPANET file"), tr("EPANET files (*.inp *.INP)"), optional=optional)
    form.crs(
        "CRS",
        tr("CRS of the file's coordinates"),
        help=tr("An EPANET file does not say. If empty, the layers have none."),
        optional=True,
    )


def define_drawn_network(form: Form) -> None:
    form.lines(
        "PIPE_LAYER",
        tr("Or: pipes drawn as lines"),
        help=tr("Optional fields: name, diameter_mm, roughness, length_m, existing and closed."),
        optional=True,
    )
    form.points(
        "NODE_LAYER",
        tr("Nodes of the drawn pipes"),
        help=tr("Fields name, demand_ls and elevation_m. A source has its water level in head_m."),
        optional=True,
    )
    define_dem(form, required=False)
    form.number("SNAP_DISTANCE", tr("Join drawn ends within (m)"), 1, 0.001, advanced=True)
    form.choice(
        "HEADLOSS_LAW",
        tr("Head-loss law of drawn pipes"),
        [tr("Hazen-Williams"), tr("Darcy-Weisbach")],
        advanced=True,
    )


def read_network_file(
    inputs: Inputs, progress: Progress
) -> tuple[Model, QgsCoordinateReferenceSystem | None]:
    path = inputs.required_file("NETWORK")
    return read_network(path, progress), inputs.crs("CRS")


def read_any_network(
    inputs: Inputs, progress: Progress
) -> tuple[Model, QgsCoordinateReferenceSystem | None, DrawnIds]:
    lines, points = inputs.source("PIPE_LAYER"), inputs.source("NODE_LAYER")
    if inputs.given("NETWORK") and lines is None and points is None:
        return *read_network_file(inputs, progress), DrawnIds({}, {})
    if inputs.given("NETWORK") or lines is None or points is None:
        raise InputError(
            tr("Give the network once: as an EPANET file in NETWORK, or as PIPE_LAYER and NODE_LAYER.")
        )
    dem, law = read_dem(inputs, progress, lines.sourceCrs()), ("H-W", "D-W")[inputs.choice("HEADLOSS_LAW")]
    return read_drawn_network(
        lines, points, dem, inputs.number("SNAP_DISTANCE"), law, inputs.meanings, progress
    )


def placed_drawing(
    model: Model, crs: QgsCoordinateReferenceSystem | None, progress: Progress
) -> tuple[Drawing, QgsCoordinateReferenceSystem | None]:
    drawing = drawing_of(model, progress)
    if (
        crs is not None
        and crs.isGeographic()
        and not drawing.is_schematic
        and (abs(drawing.points) > (360, 90)).any()
    ):
        raise InputError(
            tr(
                "The coordinates of {name} are not degrees. Choose the projected CRS that they are in, or "
                "none.",
                name=model.document.name,
            )
        )
    return drawing, None if drawing.is_schematic else crs
