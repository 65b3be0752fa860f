"""Where each output is to go, settled and checked before the work starts."""

from __future__ import annotations

import os
import re
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProject,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.scratch import scratch_file
from ...layers.writing.geopackage import check_package
from ...layers.writing.raster_files import raster_driver
from ...layers.writing.vector_files import vector_driver
from .side_files import other_owner
from .values import parameter_error, plain_value

_PROVIDER = re.compile(r"(memory|ogr|postgis|postgres|spatialite|mssql|oracle|hana):", re.IGNORECASE)


@dataclass(frozen=True)
class Destination:
    """`path` is None for a layer in memory or in a database. `table` is the layer's name in a GeoPackage."""

    parameter: QgsProcessingParameterDefinition
    path: Path | None
    table: str = ""
    named_table: bool = False
    project: QgsProject | None = None
    title: str = ""

    @property
    def is_folder(self) -> bool:
        return self.parameter.type() == "folderDestination"

    def error(self, cause: str) -> InputError:
        return parameter_error(self.parameter, cause)


def find_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    """The outputs that were asked for, by name."""
    found = {}
    for parameter in algorithm.destinationParameterDefinitions():
        value = parameters.get(parameter.name())
        text = plain_value(value, context)
        if text is None:
            continue
        if not isinstance(text, str):
            raise parameter_error(parameter, tr("give one path for this output."))
        destination = _parsed(parameter, text)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            destination = replace(destination, project=value.destinationProject, title=value.destinationName)
            if value.useRemapping():
                destination = replace(destination, path=None, table="")
        found[parameter.name()] = destination
    destinations = {name: _with_own_table(item, list(found.values())) for name, item in found.items()}
    for destination in destinations.values():
        if destination.path is not None:
            _check_format(destination, destination.path)
            _check_writable(destination, destination.path)
            _check_alone(destination, list(destinations.values()))
            _check_not_side_file(destination, destination.path)
    return destinations


def same_file(first: Path | None, second: Path | None) -> bool:
    if first is None or second is None:
        return False
    try:
        return first.samefile(second)
    except OSError:
        return os.path.normcase(os.path.realpath(first)) == os.path.normcase(os.path.realpath(second))


def _parsed(parameter: QgsProcessingParameterDefinition, text: str) -> Destination:
    is_vector = parameter.type() == "sink"
    is_layer = is_vector or parameter.type() == "rasterDestination"
    table = ""
    if is_vector and text.startswith("ogr:"):
        uri = QgsDataSourceUri(text[len("ogr:") :])
        text, table = uri.database() or text[len("ogr:") :], uri.table()
        if table and not text.lower().endswith(".gpkg"):
            return Destination(parameter, None)
    elif is_vector and (text == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER.match(text)):
        return Destination(parameter, None)
    elif text in (QgsProcessing.TEMPORARY_OUTPUT, "memory:"):
        text = parameter.generateTemporaryDestination()
    elif is_layer:
        text, _, table = text.partition("|layername=")
    path = Path(os.path.abspath(os.path.expanduser(text)))
    if is_layer and not path.suffix and not os.path.isdir(path):
        path = path.with_suffix(".gpkg" if is_vector else ".tif")
    if is_layer and path.suffix.lower() == ".gpkg":
        return Destination(parameter, path, table or _table_name(path.stem), bool(table))
    return Destination(parameter, path)


def _table_name(stem: str) -> str:
    # GeoPackage and SQLite reserve these beginnings.
    return f"layer_{stem}" if re.match(r"gpkg|sqlite_|\W", stem, re.IGNORECASE) else stem


def _with_own_table(destination: Destination, everyone: list[Destination]) -> Destination:
    shared = sum(same_file(destination.path, other.path) for other in everyone) > 1
    if shared and destination.table and not destination.named_table:
        return replace(destination, table=destination.parameter.name().lower(), named_table=True)
    return destination


def _check_format(destination: Destination, path: Path) -> None:
    kind = destination.parameter.type()
    if os.path.isdir(path) and not destination.is_folder:
        raise destination.error(tr("{path} is a folder. Give the name of a file.", path=path))
    if kind == "sink" and not vector_driver(path):
        cause = tr("'{suffix}' is no vector format that can be written. Use .gpkg.", suffix=path.suffix)
        raise destination.error(cause)
    if kind == "rasterDestination" and not raster_driver(path):
        cause = tr("'{suffix}' is no raster format that can hold the values. Use .tif.", suffix=path.suffix)
        raise destination.error(cause)
    if destination.table and os.path.exists(path) and path.stat().st_size:
        check_package(path)


def _check_writable(destination: Destination, path: Path) -> None:
    folders = [path, *path.parents] if destination.is_folder else path.parents
    try:
        nearest = next((folder for folder in folders if folder.exists()), path.parent)
        probe = scratch_file(nearest)
        with suppress(OSError):  # A virus scanner may have opened it.
            probe.unlink()
        if path.is_file():
            path.open("r+b").close()
        elif path.exists() and not destination.is_folder:
            raise destination.error(tr("{path} is not an ordinary file. Choose another name.", path=path))
    except OSError as error:
        raise destination.error(unwritable(path, error)) from error


def unwritable(path: Path | str, error: OSError) -> str:
    return tr(
        "{path} cannot be written ({cause}). Make room on its disk, close the file in other programs, or "
        "choose another place.",
        path=path,
        cause=error.strerror or error,
    )


def _check_not_side_file(destination: Destination, path: Path) -> None:
    if path.suffix.lower() == ".dbf" or os.path.isfile(path):
        owner = other_owner(path, [path])
        if owner is not None:
            raise destination.error(belongs_to(path, owner))


def belongs_to(side: Path, owner: Path) -> str:
    return tr("{side} is a part of {owner}. Choose another name for the output.", side=side, owner=owner.name)


def _check_alone(destination: Destination, everyone: list[Destination]) -> None:
    for other in everyone:
        if other is destination or not same_file(destination.path, other.path):
            continue
        apart = destination.table and other.table and destination.table.lower() != other.table.lower()
        if not apart and not (destination.is_folder and other.is_folder):
            cause = tr(
                "{path} is also the destination of {other}. Give each its own file, or use a GeoPackage.",
                path=destination.path,
                other=other.parameter.name(),
            )
            raise destination.error(cause)
