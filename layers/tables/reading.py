"""From a path or a loaded layer to the reader that suits it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSource,
    QgsFields,
    QgsProviderRegistry,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate, QDateTime, Qt, QTime

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.archives import members
from ..files.gdal_calls import read_bytes
from ..qgis_compat import attribute_value, provider_of
from ..vectors.opening import open_vector
from .delimited import delimited_table, read_delimited
from .meanings import Meanings
from .notation import Cell
from .ogr_sources import as_cell, read_ogr
from .quantities import Column
from .table import NumberedRow, Table

_TEXT = {".csv", ".tsv", ".txt", ".psv"}
_SPREADSHEETS = {".xlsx", ".xlsm", ".xls", ".ods"}


def read_table(
    source: str | Path | QgsVectorLayer,
    progress: Progress,
    expected: Sequence[Column] = (),
    meanings: Meanings | None = None,
) -> Table:
    """The table in a file or layer, with the columns that are `expected` in it matched."""
    return unmatched_table(source, progress, expected).expect(expected, progress, meanings)


def unmatched_table(
    source: str | Path | QgsVectorLayer, progress: Progress, expected: Sequence[Column]
) -> Table:
    """`expected` only helps to find the header and the sheet."""
    progress.check()
    if isinstance(source, (str, Path)):
        return _read_source(str(source), expected, progress)
    parts = QgsProviderRegistry.instance().decodeUri(source.providerType(), source.source())
    path = Path(parts["path"]) if parts.get("path") else None
    if path is not None and path.is_file() and _mirrors_file(source, path):
        sheet = attribute_value(parts.get("layerName")) or attribute_value(parts.get("layerId"))
        # Without either, QGIS shows the first sheet.
        return _read_file(path, sheet or 0, expected, progress)
    return _read_layer(source, path.parent if path is not None and path.exists() else None, progress)


class TableLayer(QgsVectorLayer):
    """Points in memory, one for each row of `table`, which keeps its own notation and units."""

    table: Table


def feature_table(source: QgsFeatureSource, features: Sequence[QgsFeature]) -> Table:
    """The attributes of some `features` of `source`, with a row for every one."""
    if isinstance(source, TableLayer):
        return source.table.part([feature.id() - 1 for feature in features])
    name, fields = source.sourceName(), source.fields().names()
    rows = [(feature.id(), [_cell(value) for value in feature.attributes()]) for feature in features]
    table = Table(name, fields, rows, features=True)
    table.unreadable = _lost_fields(features[0].fields(), rows) if features else set()
    return table


def _read_source(source: str, expected: Sequence[Column], progress: Progress) -> Table:
    file, *settings = [source] if _exists(source) else source.split("|")
    options = {key.lower(): value for key, _, value in (setting.partition("=") for setting in settings)}
    path = Path(file).absolute()
    virtual = file.startswith("/vsi")
    if not file or not (virtual or _exists(file)):
        raise InputError(tr("The table {path} does not exist. Check the path.", path=file))
    if (inside := members(file)) != [file] and len(inside) == 1:
        return _read_source("|".join([*inside, *settings]), expected, progress)
    if virtual and path.suffix.lower() in _TEXT:
        return delimited_table(read_bytes(file), path.name, None, expected, progress)
    if virtual or "subset" in options or path.suffix.lower() == ".shp" or inside != [file]:
        layer = open_vector(source, "", QgsCoordinateTransformContext(), progress)
        layer = QgsVectorLayer(source, path.name, "ogr") if layer is None else layer
        return _read_layer(layer, None if virtual else path.parent, progress)
    index = int(options["layerid"]) if options.get("layerid", "").isdecimal() else None
    return _read_file(path, options.get("layername") or index, expected, progress)


def is_table_file(source: str) -> bool:
    return Path(source.partition("|")[0]).suffix.lower() in _TEXT | _SPREADSHEETS


def _exists(file: str) -> bool:
    try:
        return Path(file).exists()
    except OSError:
        return False


def _read_file(path: Path, sheet: str | int | None, expected: Sequence[Column], progress: Progress) -> Table:
    suffix = path.suffix.lower()
    table = None if suffix in _TEXT else read_ogr(path, sheet, expected, progress)
    if table is not None:
        return table
    if suffix in _SPREADSHEETS or path.is_dir():
        raise InputError(
            tr(
                "{path} cannot be opened as a table: it may be empty, damaged or locked by a password. "
                "Save it again as XLSX, ODS or CSV.",
                path=path,
            )
        )
    return read_delimited(path, expected, progress)


def _mirrors_file(layer: QgsVectorLayer, path: Path) -> bool:
    """Whether the layer holds just what a text or spreadsheet file does: no filter, edit or added field."""
    if layer.providerType() == "delimitedtext":
        ours = "type=regexp" not in layer.source() and "type=whitespace" not in layer.source()
    else:
        ours = layer.providerType() == "ogr" and path.suffix.lower() in _TEXT | _SPREADSHEETS
    if not ours or not layer.isValid():
        return ours
    added_fields = layer.fields().count() != provider_of(layer).fields().count()
    return not (layer.subsetString() or layer.isModified() or added_fields)


def _read_layer(layer: QgsVectorLayer, folder: Path | None, progress: Progress) -> Table:
    if not layer.isValid():
        raise InputError(tr("The layer {name} cannot be read. Repair its data source.", name=layer.name()))
    rows = []
    for number, feature in enumerate(layer.getFeatures(), start=1):
        progress.check()
        rows.append((number, [_cell(value) for value in feature.attributes()]))
    table = Table(layer.name(), layer.fields().names(), rows, folder)
    table.unreadable = _lost_fields(layer.fields(), rows)
    return table


def _lost_fields(fields: QgsFields, rows: Sequence[NumberedRow]) -> set[int]:
    """GDAL types a GeoJSON field of numbers and text as JSON, and QGIS 3.22 reads all its values as NULL."""
    return {
        at
        for at, field in enumerate(fields)
        if field.typeName() == "JSON" and all(cells[at] == "" for _, cells in rows)
    }


def _cell(attribute: Any) -> Cell:
    value = attribute_value(attribute)
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODate)
    return as_cell(value)
