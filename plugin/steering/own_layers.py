"""The layers that Qanat makes for the user to draw in. No other layer is ever changed."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from qgis.core import QgsFeature, QgsGeometry, QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.vectors.records import Records
from ...layers.writing.vector_files import write_vector
from ..editor.draft import Draft
from ..editor.places import new_folder, results_folder


def new_layer(draft: Draft, records: Records, stem: str) -> QgsVectorLayer:
    """A GeoPackage in the folder for results, at the top of the project."""
    project = QgsProject.instance()
    path = new_folder(results_folder(draft.settings.get("FOLDER")), stem) / f"{stem}.gpkg"
    write_vector(records, path, stem, project.transformContext(), Progress())
    layer = QgsVectorLayer(str(path), records.name)
    # A copy of the layer, or of its style, has another id, and so is not ours.
    layer.setCustomProperty(f"qanat/own_{stem}", layer.id())
    project.addMapLayer(layer, False)
    project.layerTreeRoot().insertLayer(0, layer)
    return layer


def is_own(layer: QgsMapLayer | None, stem: str) -> bool:
    return layer is not None and layer.customProperty(f"qanat/own_{stem}") == layer.id()


def rewrite(
    layer: QgsVectorLayer, gone: Sequence[int], new: Sequence[tuple[QgsGeometry, dict[str, Any]]]
) -> None:
    """Straight to the file, with the new features first, so that a failure loses nothing."""
    if layer.isEditable():
        raise InputError(
            tr("'{layer}' is being edited. Save its edits and stop editing first.", layer=layer.name())
        )
    provider, features = layer.dataProvider(), []
    for shape, values in new:
        features.append(feature := QgsFeature(provider.fields()))
        feature.setGeometry(shape)
        for name in set(values) & set(provider.fields().names()):
            feature[name] = values[name]
    if (features and not provider.addFeatures(features)[0]) or (
        gone and not provider.deleteFeatures(list(gone))
    ):
        raise InputError(
            tr(
                "'{layer}' cannot be saved. Check that its file is not locked or read-only.",
                layer=layer.name(),
            )
        )
    layer.updateExtents()
    layer.triggerRepaint()


def switch(layer: QgsMapLayer, is_on: bool) -> None:
    if (node := QgsProject.instance().layerTreeRoot().findLayer(layer.id())) is not None:
        node.setItemVisibilityChecked(is_on)
