"""Between the layers of the project and the column `layer` of a criteria table."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProcessingContext, QgsProject, QgsProviderRegistry, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.tables.reading import TableLayer
from ...layers.weighting.layer_lookup import LayerLookup


def layer_id(text: str, folder: Path | None, project: QgsProject) -> str:
    """The project's layer for what a table names. A file joins the project, switched off, if it must.

    What cannot be found, such as a model's `#1`, stays as it is.
    """
    context = QgsProcessingContext()
    context.setProject(project)
    try:
        layer = LayerLookup(folder, [], context, Progress()).find(text) if text else None
    except InputError:
        layer = None
    if layer is None:
        return text
    if isinstance(layer, TableLayer):  # A project would not keep its points.
        return str((folder or Path()) / text)
    for other in project.mapLayers().values():
        if other is layer or (_file_of(layer) is not None and _file_of(other) == _file_of(layer)):
            return other.id()
    root, title = project.layerTreeRoot(), tr("Criteria")
    name = text.partition("layername=")[2] or Path(text).stem
    layer.setName(tr("{name} (whole file)", name=name) if project.mapLayersByName(name) else name)
    project.addMapLayer(layer, False)
    (root.findGroup(title) or root.addGroup(title)).addLayer(layer).setItemVisibilityChecked(False)
    return layer.id()


def layer_text(id: str, folder: Path, project: QgsProject) -> str:
    """A path from `folder`, which also serves `qgis_process`, or the name of a layer that is
    no plain file.
    """
    layer = project.mapLayer(id)
    if layer is None:
        return id
    if (file := _file_of(layer)) is None:
        is_clear = len(project.mapLayersByName(layer.name())) == 1 and not (folder / layer.name()).is_file()
        return layer.name() if is_clear else id
    path, table = file
    if path.anchor == folder.anchor:
        path = Path(os.path.relpath(path, folder.resolve()))
    return path.as_posix() + (f"|layername={table}" if table else "")


def _file_of(layer: QgsMapLayer) -> tuple[Path, str] | None:
    """The file and the table in it, if the layer shows just that: no filter, edit, join or other CRS."""
    if layer.providerType() not in ("ogr", "gdal") or not layer.isValid():
        return None
    provider = layer.dataProvider()
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    path, table = Path(parts.pop("path", "")), parts.pop("layerName", None) or ""
    if isinstance(layer, QgsVectorLayer):
        is_changed = layer.isModified() or layer.fields().count() != provider.fields().count()
    else:
        is_changed = bool(table) or any(
            provider.userNoDataValues(band + 1) for band in range(layer.bandCount())
        )
    if is_changed or any(parts.values()) or layer.crs() != provider.crs() or not path.is_file():
        return None
    return path.resolve(), table
