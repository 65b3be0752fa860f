"""What is read along a route: the ground, the pipes that exist, and the sites of works."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial
from typing import TYPE_CHECKING

from qgis.core import QgsFeatureSource

from ...engine.errors import InputError
from ...engine.hydraulics.alongside.existing import EXISTING_REACH
from ...engine.hydraulics.alongside.sites import SitePrices
from ...engine.hydraulics.alongside.survey import POINT_REACH, Survey, SurveyedPoints
from ...engine.hydraulics.basis import DesignBasis
from ...engine.hydraulics.profile import Alignment
from ...engine.hydraulics.sampling import Aligner
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.terminals import Terminal
from ...layers.hydraulics.existing import read_existing
from ...layers.hydraulics.sites import Covers, read_no_works, read_service
from ...layers.hydraulics.survey import surveyed_lines, surveyed_points
from ...layers.rasters import Dem, MapGrid
from ..framework import Form, Inputs

if TYPE_CHECKING:
    from ...engine.routing.following.overlay import Overlay

_SPACING_WITHOUT_DEM = 20.0  # m
_SERVICES = {"POWER_LINES": "power line", "ACCESS_ROADS": "access road"}


def define_alignment(form: Form) -> None:
    form.points(
        "SURVEY",
        tr("Surveyed heights"),
        help=tr("Points with a Z or a field elevation_m. Along the route they take the DEM's place."),
        advanced=True,
        optional=True,
    )
    form.lines(
        "EXISTING",
        tr("Existing pipes"),
        help=tr("Lines along the route, with diameter_mm and roughness. They stay, and may be doubled."),
        advanced=True,
        optional=True,
    )
    dearer = tr("A pump station pays for each metre to the nearest one.")
    form.lines("POWER_LINES", tr("Power lines"), help=dearer, advanced=True, optional=True)
    form.lines("ACCESS_ROADS", tr("Access roads"), help=dearer, advanced=True, optional=True)
    form.layers(
        "NO_WORKS",
        tr("Ground where no works may stand"),
        help=tr("The pipe may pass, but gets no station, break-pressure tank or reducing valve there."),
        advanced=True,
        optional=True,
    )


def aligner(
    inputs: Inputs,
    terminals: Sequence[Terminal],
    lines: QgsFeatureSource | None,
    dem: Dem | None,
    area: MapGrid,
    basis: DesignBasis,
    progress: Progress,
    overlay: Overlay | None = None,
    barriers: Sequence[Covers] = (),
) -> Aligner:
    """`lines` are drawn routes, which may have heights. An `overlay` has the map's prices."""
    surveys: list[Survey] = []
    # The simple model keeps to the DEM, so that its results do not move.
    if lines is not None and (basis.is_full or dem is None):
        surveys += filter(None, [surveyed_lines(lines, area, dem, progress)])
    if (points := inputs.source("SURVEY")) is not None:
        surveys.append(surveyed_points(points, area, dem, inputs.meanings.of_table("SURVEY"), progress))
    if dem is None and not surveys:
        raise InputError(tr("The routes have no heights (Z). Give a DEM, lines with heights, or a SURVEY."))
    source, laid = terminals[0], inputs.source("EXISTING")
    spacing = _SPACING_WITHOUT_DEM if dem is None else dem.profile_spacing(source.x, source.y, area.crs)
    return Aligner(
        terminals,
        None if dem is None else partial(dem.heights, crs=area.crs),
        inputs.optional_number("PROFILE_SPACING") or spacing,
        overlay.charges if overlay else None,
        surveys,
        None
        if laid is None
        else read_existing(laid, area, basis.law, inputs.meanings.of_table("EXISTING"), progress),
        _site_prices(inputs, area, basis, barriers, progress),
    )


def _site_prices(
    inputs: Inputs, area: MapGrid, basis: DesignBasis, barriers: Sequence[Covers], progress: Progress
) -> SitePrices:
    if not basis.is_full:
        if given := [name for name in (*_SERVICES, "NO_WORKS") if inputs.given(name)]:
            progress.warn(tr("The simple model (DETAIL=1) takes no account of {names}.", names=listed(given)))
        return SitePrices()
    context = inputs.transform_context
    services = [
        read_service(source, basis.rate(item), area, context, progress.part(0, 0))
        for name, item in _SERVICES.items()
        if (source := inputs.source(name)) is not None
    ]
    forbidden = [
        read_no_works(layer, area, context, progress.part(0, 0)) for layer in inputs.layers("NO_WORKS")
    ]
    return SitePrices([each for each in services if each is not None], [*barriers, *forbidden])


def warn_of_unused(align: Aligner, alignments: Sequence[Alignment], progress: Progress) -> None:
    """Of existing pipes and surveyed points that no route meets."""
    legs = [leg for alignment in alignments for leg in alignment.legs]
    # Lines may have equal pipes, so these are told apart by identity.
    used = {id(each.pipe) for leg in legs for each in leg.existing}
    pipes = () if align.existing is None else align.existing.pipes
    if unused := {id(pipe): pipe.name for pipe in pipes if id(pipe) not in used}:
        progress.warn(
            tr(
                "Lines of EXISTING that run along no route, within {reach:g} m, or beside a nearer one, are "
                "not used: {count} ({names}).",
                reach=EXISTING_REACH,
                count=len(unused),
                names=listed(dict.fromkeys(unused.values())),
            )
        )
    for survey in align.surveys:
        if isinstance(survey, SurveyedPoints) and not any(len(survey.marks(leg.points)) for leg in legs):
            progress.warn(tr("No point of SURVEY is within {reach:g} m of a route.", reach=POINT_REACH))
