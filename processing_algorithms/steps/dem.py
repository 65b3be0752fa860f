"""The DEM, and the options with which it is read."""

from __future__ import annotations

from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.rasters import Dem
from ..framework import Form, Inputs


def define_dem(form: Form, required: bool) -> None:
    form.raster(
        "DEM",
        tr("Elevation model (DEM)"),
        help=tr("Ground heights, in any CRS. Ground with no height is impassable."),
        optional=not required,
    )
    form.tiles("DEM_TILES", tr("More tiles of the DEM"), advanced=True)
    form.boolean(
        "DEM_IN_FEET",
        tr("The DEM's heights are in feet"),
        help=tr("For a file that does not say."),
        advanced=True,
    )
    form.boolean(
        "KEEP_DEM_BORDER",
        tr("Take the DEM's zeros and gaps as they are"),
        help=tr("Otherwise, zeros below a cliff are taken as NoData, and narrow gaps are bridged."),
        advanced=True,
    )


def read_dem(
    inputs: Inputs, progress: Progress, fallback_crs: QgsCoordinateReferenceSystem | None = None
) -> Dem | None:
    """`fallback_crs` is assumed, with a warning, for a DEM that has none."""
    layer = inputs.raster("DEM")
    if layer is None:
        return None
    return Dem(
        layer,
        feet=inputs.boolean("DEM_IN_FEET"),
        keep_border=inputs.boolean("KEEP_DEM_BORDER"),
        fallback_crs=fallback_crs,
        progress=progress,
    )
