"""Records in a vector file, allowing for what each format cannot hold."""

from __future__ import annotations

import re
import uuid
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path
from typing import Any

from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsVectorFileWriter,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_silenced, read_bytes
from ..vectors.records import Records, memory_layer
from .qml import records_qml

_DBF_NAME_BYTES = 10
# A signed number is left alone: it is no formula.
_CSV_FORMULA = re.compile(r"(?![+-]\d+(\.\d+)?\Z)(\s*[=+\-@]|[\t\r])")
_FORMULA = {"CSV": _CSV_FORMULA, "ODS": re.compile("of:=")}
_UNDRAWN = {"XLSX", "ODS"}
_OWN_SUFFIXES = {"CSV": ".csv", "GeoJSON": ".geojson", "KML": ".kml", "ESRI Shapefile": ".shp"}


def vector_driver(path: Path) -> str:
    """The name of the OGR driver that writes `path`, or nothing."""
    suffix = path.suffix.lower()
    known = {".tsv": "CSV", ".json": "GeoJSON", ".kml": "KML", ".dbf": "ESRI Shapefile"}
    return known.get(suffix) or QgsVectorFileWriter.driverForExtension(suffix)


def write_vector(
    records: Records,
    path: Path,
    layer_name: str,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
) -> str:
    """Write a new file, and return the QML that styles it, if there is one."""
    driver = vector_driver(path)
    if path.suffix.lower() == ".dbf":
        records = replace(records, kind="none")
    full_names = list(records.fields)
    if driver in _FORMULA:
        records = _without_formulas(records, _FORMULA[driver])
    if driver == "ESRI Shapefile":
        records = _with_short_names(records, path, progress)
    layer = memory_layer(records, progress)

    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.layerName, options.fileEncoding = driver, layer_name, "UTF-8"
    options.datasourceOptions = ["GPX_USE_EXTENSIONS=YES"] if driver == "GPX" else []
    options.layerOptions = _layer_options(driver, path, records.kind)
    options.skipAttributeCreation = driver in ("DXF", "DGN")
    if options.skipAttributeCreation:
        progress.warn(tr("{file} holds only shapes: its format has no attributes.", file=path.name))
    if driver == "GeoJSON" and layer.crs().isValid() and not layer.crs().authid().startswith("EPSG:"):
        # GeoJSON can name a CRS only by its code, and without one is read as longitude and latitude.
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        options.ct = QgsCoordinateTransform(layer.crs(), degrees, transform_context)
    with _written_in_memory(path, driver) as created:
        error, message, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
            layer, created, transform_context, options
        )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(
            tr(
                "{file} cannot be written: {cause}. Choose another format, such as GeoPackage.",
                file=path.name,
                cause=message.strip().rstrip("."),
            )
        )
    # QGIS finds a field by its alias too, so a style needs no knowledge of shortened names.
    for index, (name, full_name) in enumerate(zip(records.fields, full_names)):
        if name != full_name:
            layer.setFieldAlias(index, full_name)
    undrawn = driver in _UNDRAWN or options.skipAttributeCreation
    return "" if undrawn else records_qml(layer, records)


@contextmanager
def _written_in_memory(path: Path, driver: str) -> Iterator[str]:
    """The name to give GDAL for `path`. Several drivers overlook a full disk, so Python does the saving."""
    # QGIS and GDAL would add their own suffix to any other, or take the name for a folder.
    suffix = _OWN_SUFFIXES.get(driver, path.suffix)
    known = gdal.GetDriverByName(driver)
    if known is None or known.GetMetadataItem(gdal.DCAP_VIRTUALIO) != "YES":
        yield str(path)
        return
    folder = f"/vsimem/qanat-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o755)
    try:
        yield f"{folder}/{path.stem}{suffix}"
        for name in gdal.ReadDirRecursive(folder) or ():
            is_main = name == path.stem + suffix and driver != "ESRI Shapefile"
            is_main |= name.lower() == path.name.lower()
            if name.endswith("/"):
                (path.parent / name).mkdir(exist_ok=True)
            else:
                (path if is_main else path.parent / name).write_bytes(read_bytes(f"{folder}/{name}"))
    finally:
        with gdal_silenced():
            gdal.RmdirRecursive(folder)


def _layer_options(driver: str, path: Path, kind: str) -> list[str]:
    if driver == "FlatGeobuf":
        return ["SPATIAL_INDEX=NO"]  # the index reorders the rows, and drops those without a geometry
    if driver != "CSV":
        return []
    # By default GDAL quotes whole numbers, which some programs then take for text.
    options = ["STRING_QUOTING=IF_NEEDED", f"SEPARATOR={'TAB' if path.suffix.lower() == '.tsv' else 'COMMA'}"]
    # The sidecars give back the CRS and the field types, which a style needs.
    return options + ([] if kind == "none" else ["GEOMETRY=AS_WKT", "CREATE_CSVT=YES"])


def _without_formulas(records: Records, formula: re.Pattern[str]) -> Records:
    def inert(value: Any) -> Any:
        return f"'{value}" if isinstance(value, str) and formula.match(value) else value

    return replace(
        records,
        fields={inert(name): kind for name, kind in records.fields.items()},
        rows=[(shape, [inert(value) for value in values]) for shape, values in records.rows],
    )


def _with_short_names(records: Records, path: Path, progress: Progress) -> Records:
    short = _short_names(records.fields)
    changes = [f"{old} → {new}" for old, new in zip(records.fields, short) if old != new]
    if changes:
        progress.warn(
            tr(
                "A Shapefile allows 10 characters in a field's name, so {file} has {changes}. "
                "The units are unchanged. A GeoPackage keeps the full names.",
                file=path.name,
                changes=", ".join(changes),
            )
        )
    return replace(records, fields=dict(zip(short, records.fields.values())))


def _short_names(names: Iterable[str]) -> list[str]:
    short: list[str] = []
    for name in names:
        candidate, number = _cut(name, _DBF_NAME_BYTES), 0
        while candidate.lower() in map(str.lower, short):
            number += 1
            candidate = f"{_cut(name, _DBF_NAME_BYTES - 1 - len(str(number)))}_{number}"
        short.append(candidate)
    return short


def _cut(name: str, size: int) -> str:
    return name.encode()[:size].decode(errors="ignore")
