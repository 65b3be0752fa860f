"""From paths to one raster: a file, an archive, or tiles that are taken as one."""

from __future__ import annotations

import glob
import os
import uuid
from collections.abc import Sequence

import numpy as np
from osgeo import gdal, osr
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ..files.archives import check_side_files, is_reachable, members
from ..files.gdal_calls import gdal_errors, gdal_silenced, no_new_sidecar
from .border import find_border
from .map_grid import Window, clipped, shape_of, within
from .source import height_unit

_NO_DATA = -1e37


def raster_files(source: str, progress: Progress) -> list[str]:
    """The rasters that a path stands for. It may be an archive, a folder, or have `*` in it."""
    if is_reachable(source):
        is_folder = os.path.isdir(source) and not _is_raster(source)
        paths = sorted(glob.glob(os.path.join(glob.escape(source), "*"))) if is_folder else [source]
    else:
        paths = sorted(glob.glob(source)) or (source.split(";") if ";" in source else [])
        if not all(map(is_reachable, paths)):
            return []
    files = [file for path in paths for file in members(path)]
    if len(files) == 1:
        check_side_files(files[0], progress)
    rasters = [file for file in files if _is_raster(file) and not file.endswith((".ovr", ".aux", ".xml"))]
    # Downloads come with masks and counts of the same ground, such as ASTER's `_num` beside `_dem`.
    heights = [file for file in rasters if os.path.splitext(file)[0].lower().endswith(("_dem", "_dsm"))]
    return heights or rasters


def open_raster(files: Sequence[str], name: str, progress: Progress) -> QgsRasterLayer:
    settings = QgsRasterLayer.LayerOptions(False)
    settings.skipCrsValidation = True
    if len(files) > 1:
        progress.info(
            tr("These tiles are read as one raster: {names}.", names=listed(map(os.path.basename, files)))
        )
    source = files[0] if len(files) == 1 else _mosaic(files, name, progress)
    with gdal_silenced(), no_new_sidecar(source):
        return QgsRasterLayer(source, name, "gdal", settings)


def _is_raster(file: str) -> bool:
    with gdal_silenced():
        return gdal.IdentifyDriverEx(file, gdal.OF_RASTER) is not None


def _mosaic(files: Sequence[str], name: str, progress: Progress) -> str:
    """A virtual raster in the first tile's CRS, with the finest cells. In an overlap, the later counts."""
    folder = f"/vsimem/qanat-{uuid.uuid4().hex}"
    with gdal_errors(name):
        tiles = [gdal.OpenEx(file, gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR) for file in files]
    if (
        len({tile.RasterCount for tile in tiles}) > 1
        or len({bool(tile.GetProjection()) for tile in tiles}) > 1
    ):
        raise InputError(
            tr(
                "{names} are not tiles of one raster: their bands differ, or some have no CRS. Give only the "
                "tiles.",
                names=listed(map(os.path.basename, files)),
            )
        )
    units = [height_unit(tile.GetRasterBand(1)) for tile in tiles]
    with gdal_errors(name):
        alike = [
            _alike(
                tile, unit or 1.0, _has_collar(tile, progress), tiles[0].GetProjection(), f"{folder}/{number}"
            )
            for number, (tile, unit) in enumerate(zip(tiles, units))
        ]
        whole = gdal.BuildVRT(f"{folder}/tiles.vrt", alike, resolution="highest", VRTNodata=_NO_DATA)
        whole.GetRasterBand(1).SetUnitType("m" if all(units) else "")
        whole.GetRasterBand(1).SetColorInterpretation(tiles[0].GetRasterBand(1).GetColorInterpretation())
        whole.FlushCache()
    return f"{folder}/tiles.vrt"


def _alike(tile: gdal.Dataset, unit: float, has_collar: bool, crs: str, stem: str) -> str:
    """The tile's first band as real numbers in metres and in `crs`, with one NoData for all its holes."""
    band, own = tile.GetRasterBand(1), tile.GetProjection()
    scale, offset = unit * (band.GetScale() or 1), unit * (band.GetOffset() or 0)
    is_moved = bool(own) and not osr.SpatialReference(own).IsSame(osr.SpatialReference(crs))
    gdal.Warp(
        f"{stem}-warped.vrt",
        tile,
        format="VRT",
        dstSRS=crs if is_moved else None,
        resampleAlg="bilinear" if is_moved else "near",
        outputType=gdal.GDT_Float32,
        # In an overlap, an undeclared collar of zeros must not hide the neighbour.
        srcNodata=0 if has_collar else None,
        dstNodata=_NO_DATA,
        options=["-novshiftgrid"],
    ).FlushCache()
    scaling = None if (scale, offset) == (1, 0) else [[0, 1, offset, offset + scale]]
    scaled = gdal.Translate(
        f"{stem}.vrt", f"{stem}-warped.vrt", format="VRT", bandList=[1], scaleParams=scaling
    )
    scaled.GetRasterBand(1).SetScale(1)
    scaled.GetRasterBand(1).SetOffset(0)
    scaled.FlushCache()
    return f"{stem}.vrt"


def _has_collar(tile: gdal.Dataset, progress: Progress) -> bool:
    band, shape = tile.GetRasterBand(1), (tile.RasterYSize, tile.RasterXSize)

    def read(window: Window) -> np.ndarray:
        values, (rows, columns) = np.full(shape_of(window), np.nan), (inside := clipped(window, shape))
        values[within(inside, window)] = band.ReadAsArray(columns.start, rows.start, *shape_of(inside)[::-1])
        return values

    return band.GetNoDataValue() is None and find_border(read, shape, progress.quiet()) is not None
