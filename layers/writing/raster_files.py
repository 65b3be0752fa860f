"""A GeoTIFF in the format that the user asked for."""

from __future__ import annotations

import shutil
from pathlib import Path

from osgeo import gdal
from qgis.core import QgsRasterFileWriter

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_errors

_PROBE_BYTES = 65_536


def raster_driver(path: Path) -> str:
    """The name of the GDAL driver that writes `path`, or nothing where it would not keep real numbers."""
    suffix = path.suffix.lower()
    known = {".tif": "GTiff", ".tiff": "GTiff", ".asc": "AAIGrid", ".gpkg": "GPKG", ".nc": "netCDF"}
    name = known.get(suffix) or QgsRasterFileWriter.driverForExtension(suffix)
    driver = gdal.GetDriverByName(name) if name else None
    # A VRT would only point at a scratch file.
    if driver is None or name == "VRT":
        return ""
    types = driver.GetMetadataItem(gdal.DMD_CREATIONDATATYPES) or "Float32"
    return name if "Float32" in types.split() else ""


def translate_raster(geotiff: Path, path: Path, progress: Progress, table: str = "") -> None:
    """Copy `geotiff` to `path`, a new file. In a GeoPackage it is the layer `table`."""
    driver = raster_driver(path)
    if driver == "GTiff":
        shutil.copyfile(geotiff, path)
        return
    options = [f"RASTER_TABLE={table}"] if driver == "GPKG" else []
    with gdal_errors(str(path), progress):
        written = gdal.Translate(
            str(path),
            str(geotiff),
            format=driver,
            creationOptions=options,
            callback=lambda *_: int(not progress.is_cancelled()),
        )
        failed = written is None
        del written
    if failed:
        raise InputError(tr("{file} cannot be written. Choose GeoTIFF (.tif).", file=path.name))
    # Several drivers overlook a full disk. If it was full, it still is.
    probe = path.with_name("probe")
    probe.write_bytes(bytes(_PROBE_BYTES))
    probe.unlink()
