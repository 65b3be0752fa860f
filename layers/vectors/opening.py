"""From a path to the layer that was meant."""

from __future__ import annotations

import os
import struct
from collections.abc import Sequence
from typing import Any

from qgis.core import Qgis, QgsCoordinateTransformContext, QgsProviderRegistry, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ..files.archives import check_side_files, members, side_file
from ..files.code_pages import guessed_code_page, is_utf_8
from ..files.gdal_calls import gdal_silenced, read_bytes
from ..qgis_compat import attribute_value, geometry_kind
from .records import Records, memory_layer

_WITH_FOLDERS = ("KML", "LIBKML")
_SAMPLE_BYTES = 20_000_000


def open_vector(
    source: str, kind: str, context: QgsCoordinateTransformContext, progress: Progress
) -> QgsVectorLayer | None:
    """The layer of `point` or `line` features in a file or archive, or with no `kind` its only layer.

    None if GDAL finds no vector data there.
    """
    file, bar, options = source.partition("|")
    title, files = os.path.basename(file), members(file)
    if len(files) == 1:
        check_side_files(files[0], progress)
    found = [part for each in files for part in _sublayers(each + bar + options, bool(kind))]
    if named := options.partition("layername=")[2].partition("|")[0]:
        found = [part for part in found if part.name().lower() == named.lower()] or found
    if not found:
        for each in files:
            check_side_files(each, progress)
        return None
    if kind:
        parts = _of_kind(found, kind, title, progress)
    else:
        parts = found[:1]
        if len({(_file_of(part), part.name()) for part in found}) > 1:
            raise InputError(_choice(title, found))
    name = f"{title} ({parts[0].name()})" if options or len(files) > 1 else title
    layers = [_opened(part, bar + options, bool(kind), name, context, progress) for part in parts]
    return layers[0] if len(layers) == 1 else _merged(layers, kind)


def _sublayers(source: str, by_geometry: bool) -> list[Any]:
    flags = Qgis.SublayerQueryFlags(Qgis.SublayerQueryFlag.ResolveGeometryType if by_geometry else 0)
    with gdal_silenced():
        return QgsProviderRegistry.instance().providerMetadata("ogr").querySublayers(source, flags)


def _file_of(part: Any) -> str:
    return part.uri().partition("|")[0]


def _of_kind(found: Sequence[Any], kind: str, title: str, progress: Progress) -> list[Any]:
    """The folders of a KML file are one layer. Of other layers, QGIS would open the first."""
    fitting = [part for part in found if geometry_kind(part.wkbType()) == kind]
    if len(fitting) < 2:
        return fitting or [found[0]]
    if len(set(map(_file_of, fitting))) > 1:
        raise InputError(_choice(title, fitting))
    if fitting[0].driverName() in _WITH_FOLDERS:
        names = listed(part.name() for part in fitting)
        progress.info(tr("{file}: the folders {names} are read as one layer.", file=title, names=names))
        return fitting
    if fitting[0] is not found[0]:
        raise InputError(_choice(title, fitting))
    progress.warn(
        tr(
            "{table}: '{sheet}' was read, and not {others}. "
            "To choose another, add |layername= and its name to the path.",
            table=title,
            sheet=fitting[0].name(),
            others=listed(part.name() for part in fitting[1:]),
        )
    )
    return fitting[:1]


def _choice(title: str, parts: Sequence[Any]) -> str:
    return tr(
        "{file} holds the layers {names}. Choose one, as in '{file}|layername={first}'.",
        file=title,
        names=listed(dict.fromkeys(part.name() for part in parts)),
        first=parts[0].name(),
    )


def _opened(
    part: Any,
    options: str,
    by_geometry: bool,
    name: str,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> QgsVectorLayer:
    file = _file_of(part)
    check_side_files(file, progress)
    settings = QgsVectorLayer.LayerOptions(context, False)
    settings.skipCrsValidation = True
    with gdal_silenced():
        source = part.uri() if by_geometry and "subset=" not in options else file + options
        layer = QgsVectorLayer(source, name, "ogr", settings)
    if layer.isValid() and not is_utf_8(text := _undeclared_text(file)):
        page = guessed_code_page(text, name, progress)
        if part.driverName() == "GeoJSON":
            return QgsVectorLayer(read_bytes(file).decode(page, errors="replace"), name, "ogr", settings)
        names = {"cp932": "Shift_JIS", "cp950": "Big5", "cp949": "windows-949"}
        layer.setProviderEncoding(names.get(page, page.replace("cp", "windows-")))
    elif layer.isValid() and not text.isascii() and file.lower().endswith(".shp"):
        layer.setProviderEncoding("UTF-8")
    return layer


def _undeclared_text(file: str) -> bytes:
    """The attributes of a Shapefile that names no code page, or a GeoJSON file, which should be UTF-8."""
    if file.lower().endswith((".geojson", ".json")):
        return read_bytes(file, _SAMPLE_BYTES).rpartition(b'"')[0]
    table = side_file(file, ".dbf") if file.lower().endswith(".shp") and not side_file(file, ".cpg") else None
    content = read_bytes(table, _SAMPLE_BYTES) if table else b""
    # 0x57 stands for the ANSI page of whichever computer wrote the file.
    if len(content) < 32 or content[29] not in (0, 0x57):
        return b""
    (start,) = struct.unpack_from("<H", content, 8)
    names = [content[at : at + 11].partition(b"\0")[0] for at in range(32, start - 31, 32)]
    return b" ".join(
        [*names, content[start:].rpartition(b" ")[0] if len(content) == _SAMPLE_BYTES else content[start:]]
    )


def _merged(layers: Sequence[QgsVectorLayer], kind: str) -> QgsVectorLayer:
    rows = [
        (feature.geometry(), dict(zip(layer.fields().names(), map(attribute_value, feature.attributes()))))
        for layer in layers
        for feature in layer.getFeatures()
    ]
    names = dict.fromkeys(name for _, values in rows for name in values)
    fields = {
        name: float if all(isinstance(values.get(name) or 0, (int, float)) for _, values in rows) else str
        for name in names
    }
    filled = [
        (shape, [None if values.get(name) == "" else values.get(name) for name in names])
        for shape, values in rows
    ]
    return memory_layer(Records(layers[0].name(), kind, layers[0].crs(), fields, filled))
