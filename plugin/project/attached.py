"""Layers whose files are attached to the project, and so are saved and moved with it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import QgsDataProvider, QgsLayoutItemMap, QgsProject, QgsVectorLayer

from ...engine.progress import Progress
from ...layers.vectors.records import Records
from ...layers.writing.vector_files import write_vector


def attached_layer(project: QgsProject, records: Records) -> QgsVectorLayer:
    """It is styled and read-only, and joins the project but not its tree."""
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(_attach(project, records), records.name, "ogr", options)
    if records.crs is not None:
        layer.setCrs(records.crs)
    if records.style is not None:
        records.style(layer)
    layer.setReadOnly(True)
    project.addMapLayer(layer, False)
    return layer


def refill(project: QgsProject, layer: QgsVectorLayer, records: Records) -> None:
    """Give a layer that has lost its features a file. Its id and its style stay."""
    layer.setDataSource(_attach(project, records), layer.name(), "ogr", QgsDataProvider.ProviderOptions())


def remove_attached(project: QgsProject, ids: Sequence[str]) -> None:
    sources = {Path(layer.source()).name for layer in map(project.mapLayer, ids) if layer is not None}
    project.removeMapLayers(list(ids))
    # A layer that the user has duplicated still reads its file.
    sources -= {Path(layer.source()).name for layer in project.mapLayers().values()}
    for file in project.attachedFiles():
        if Path(file).name in sources:
            project.removeAttachedFile(file)


def locked_layers(project: QgsProject) -> set[str]:
    """The ids of the layers that a layout's map or a map theme holds on to."""
    themes = project.mapThemeCollection()
    ids = {id for theme in themes.mapThemes() for id in themes.mapThemeVisibleLayerIds(theme)}
    for layout in project.layoutManager().printLayouts():
        for item in layout.items():
            if isinstance(item, QgsLayoutItemMap) and item.keepLayerSet():
                ids.update(layer.id() for layer in item.layers())
    return ids


def _attach(project: QgsProject, records: Records) -> str:
    # FlatGeobuf is quick to write, and has no journal that the saved project could miss.
    path = project.createAttachedFile("design.fgb")
    write_vector(replace(records, style=None), Path(path), "design", project.transformContext(), Progress())
    return path
