"""The inputs of a run as they were: a copy of what may be edited or lost, and a digest of everything."""

from __future__ import annotations

import hashlib
import os
import shutil
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsMapLayerStyle,
    QgsPathResolver,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.qgis_compat import attribute_value
from ...layers.routing.terminals import read_terminals
from ...processing_algorithms.framework.protection import file_and_table

COPIES = "inputs.gpkg"
_SMALL = 5000  # features, of a layer that is copied though nothing threatens it
_SMALL_BYTES = 5 << 20
_BLOCK, _BLOCKS = 1 << 18, 128  # of a file's digest: all of a small file, and a sample of a large one
_TABLES = ".csv", ".tsv", ".txt", ".xlsx", ".ods"


@dataclass
class KeptInput:
    """A layer, or a table's file if it has no `provider`. `source` and `copy` start at the run's folder.

    `stamp` is the file's date, where the digest has read only a part.
    """

    name: str
    digest: str
    source: str
    provider: str = ""
    copy: str = ""
    features: int | None = None
    style: str = ""
    stamp: int = 0


class KeptPoint(NamedTuple):
    """In degrees of WGS 84, and L/s."""

    name: str
    longitude: float
    latitude: float
    demand: float


def resolver(folder: Path) -> QgsPathResolver:
    return QgsPathResolver((folder / COPIES).as_posix())


def keep_layer(layer: QgsMapLayer, folder: Path, stem: str, always: bool, progress: Progress) -> KeptInput:
    """A scratch layer and one with unsaved edits are copied whatever their size, as if `always`."""
    source = resolver(folder).writePath(layer.publicSource())
    kept = KeptInput(
        layer.name(), layer_digest(layer), source, layer.providerType(), stamp=layer_stamp(layer)
    )
    file = Path(file_and_table(layer)[0])
    is_scratch = kept.provider == "memory" or Path(QgsProcessingUtils.tempFolder()) in file.parents
    if isinstance(layer, QgsVectorLayer):
        kept.features = layer.featureCount()
        if always or is_scratch or layer.isModified() or (os.path.isfile(file) and _is_small(layer)):
            kept.copy = _copy_features(layer, folder, stem, progress)
    elif is_scratch and os.path.isfile(file):
        kept.copy = shutil.copyfile(file, folder / f"{stem}{file.suffix}").name
    if kept.copy:
        style = QgsMapLayerStyle()
        style.readFromLayer(layer)
        kept.style = style.xmlData()
    return kept


def keep_file(file: Path, folder: Path, stem: str) -> KeptInput:
    kept = KeptInput(file.name, file_digest(file), resolver(folder).writePath(file.as_posix()))
    if file.suffix.lower() in _TABLES:
        kept.copy = shutil.copyfile(file, folder / f"{stem}{file.suffix}").name
    return kept


def kept_points(layer: QgsVectorLayer, settings: dict[str, Any]) -> list[KeptPoint]:
    """The source first. None if they cannot be read, of which the run itself will tell."""
    fields = {
        name: settings.get(name.upper()) or "" for name in ("name_field", "order_field", "demand_field")
    }
    given: dict[str, Any] = {**fields, "demand_per_head": settings.get("DEMAND_PER_HEAD")}
    degrees, transforms = QgsCoordinateReferenceSystem("EPSG:4326"), QgsProject.instance().transformContext()
    try:
        terminals = read_terminals(layer, degrees, None, transforms, Progress(), **given)
    except InputError:
        return []
    return [KeptPoint(each.name, each.x, each.y, 1000 * each.demand) for each in terminals]


def layer_digest(layer: QgsMapLayer) -> str:
    """The same for a layer and its copy. Of a large layer, it reads the count and the first features."""
    file = Path(file_and_table(layer)[0])
    if not isinstance(layer, QgsVectorLayer):
        return file_digest(file) if os.path.isfile(file) else layer.publicSource()
    digest = hashlib.sha256(f"{layer.featureCount()} {layer.crs().authid()}".encode())
    is_local, columns = os.path.isfile(file) or layer.providerType() == "memory", _columns(layer)
    if not is_local and not 0 <= layer.featureCount() <= _SMALL:
        return digest.hexdigest()
    for feature in layer.getFeatures(QgsFeatureRequest().setLimit(_SMALL)):
        values = feature.attributes()
        digest.update(
            bytes(feature.geometry().asWkb()) + repr([_plain(values[at]) for at in columns]).encode()
        )
    return digest.hexdigest()


def layer_stamp(layer: QgsMapLayer) -> int:
    """When its files last changed (s), or 0 if its digest covers all of it, or it has no file."""
    file = Path(file_and_table(layer)[0])
    if not os.path.isfile(file):
        return 0
    if isinstance(layer, QgsVectorLayer):
        is_whole = 0 <= layer.featureCount() <= _SMALL
    else:
        is_whole = file.stat().st_size <= _BLOCK * _BLOCKS
    parts = filter(os.path.isfile, (file, file.with_suffix(".dbf")))
    return 0 if is_whole else int(max(map(os.path.getmtime, parts)))


def file_digest(file: Path) -> str:
    size = file.stat().st_size
    digest = hashlib.sha256(str(size).encode())
    with file.open("rb") as stream:
        for start in range(0, size, max(_BLOCK, size // _BLOCKS)):
            stream.seek(start)
            digest.update(stream.read(_BLOCK))
    return digest.hexdigest()


def _plain(value: Any) -> Any:
    """An edit that is not saved yet may hold None for NULL, and 40 for 40.0."""
    value = attribute_value(value)
    return float(value) if isinstance(value, int) else value


def _is_small(layer: QgsVectorLayer) -> bool:
    if not 0 <= layer.featureCount() <= _SMALL:
        return False
    return sum(each.geometry().asWkb().size() for each in layer.getFeatures()) <= _SMALL_BYTES


def _columns(layer: QgsVectorLayer) -> list[int]:
    """All but a GeoPackage's own key, which is not filled in until edits are saved."""
    keys = layer.primaryKeyAttributes()
    return [at for at, name in enumerate(layer.fields().names()) if at not in keys or name[:3] != "fid"]


def _copy_features(layer: QgsVectorLayer, folder: Path, table: str, progress: Progress) -> str:
    options, path = QgsVectorFileWriter.SaveVectorOptions(), folder / COPIES
    options.driverName, options.layerName, options.attributes = "GPKG", table, _columns(layer)
    options.skipAttributeCreation = not options.attributes
    has_fid = layer.fields().lookupField("fid") in options.attributes
    options.layerOptions = ["SPATIAL_INDEX=NO", "FID=fid_kept" if has_fid else "FID=fid"]
    if path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    transforms = QgsProject.instance().transformContext()
    code, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), transforms, options)
    if code != QgsVectorFileWriter.WriterError.NoError:
        progress.warn(tr("The run keeps no copy of '{name}': {cause}", name=layer.name(), cause=cause))
        return ""
    return f"{COPIES}|layername={table}"
