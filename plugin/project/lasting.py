"""Layers that are made in memory, and get a file when a layout needs them to last."""

from __future__ import annotations

import itertools
from contextlib import suppress
from pathlib import Path

from qgis.core import (
    QgsDataProvider,
    QgsLayoutItemMap,
    QgsProject,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.qgis_compat import geometry_kind
from ...layers.vectors.records import Records, memory_layer


def scratch_layer(project: QgsProject, records: Records) -> QgsVectorLayer:
    """It is styled and read-only, and joins the project but not its tree. QGIS closes it without asking."""
    layer = memory_layer(records)
    if records.style is not None:
        records.style(layer)
    layer.setReadOnly(True)
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    project.addMapLayer(layer, False)
    return layer


def refill(layer: QgsVectorLayer, records: Records) -> None:
    """Give a layer its features back. Its id and its style stay."""
    fresh = memory_layer(records)
    _turn_to(layer, QgsWkbTypes.displayString(fresh.wkbType()), "memory")
    provider = layer.dataProvider()
    provider.addAttributes(fresh.fields().toList())
    provider.addFeatures(list(fresh.getFeatures()))
    layer.setCrs(fresh.crs())
    layer.updateFields()
    layer.updateExtents()


def make_lasting(project: QgsProject, layer: QgsVectorLayer, folder: Path | None) -> None:
    """Move a scratch layer's features to a new file in `folder`. Its id and its style stay.

    Failing that, the file is attached to the project. It is as safe there, but QGIS takes it for temporary,
    and warns of its loss whenever the project closes.
    """
    if layer.providerType() != "memory" or not layer.featureCount():
        return
    if folder is not None:
        with suppress(InputError, OSError):
            folder.mkdir(exist_ok=True)
            paths = (folder / f"map-{geometry_kind(layer.wkbType())}s-{n}.fgb" for n in itertools.count(1))
            _move(project, layer, next(path for path in paths if not path.exists()))
            return
    _move(project, layer, Path(project.createAttachedFile("design.fgb")))


def locked_layers(project: QgsProject) -> set[str]:
    """The ids of the layers that a layout's map or a map theme holds on to."""
    themes = project.mapThemeCollection()
    ids = {id for theme in themes.mapThemes() for id in themes.mapThemeVisibleLayerIds(theme)}
    for layout in project.layoutManager().printLayouts():
        for item in layout.items():
            if isinstance(item, QgsLayoutItemMap) and item.keepLayerSet():
                ids.update(layer.id() for layer in item.layers())
    return ids


def _move(project: QgsProject, layer: QgsVectorLayer, path: Path) -> None:
    # FlatGeobuf is quick to write, and has no journal that a saved project could miss.
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName, options.fileEncoding = "FlatGeobuf", "UTF-8"
    error, cause, *_ = QgsVectorFileWriter.writeAsVectorFormatV3(
        layer, path.as_posix(), project.transformContext(), options
    )
    if error != QgsVectorFileWriter.WriterError.NoError:
        raise InputError(tr("The map's layer cannot be saved: {cause}", cause=cause))
    _turn_to(layer, path.as_posix(), "ogr")


def _turn_to(layer: QgsVectorLayer, source: str, provider: str) -> None:
    crs = layer.crs()
    layer.setDataSource(source, layer.name(), provider, QgsDataProvider.ProviderOptions())
    layer.setCrs(crs)
