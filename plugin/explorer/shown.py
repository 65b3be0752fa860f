"""The chosen design's layers in the project. They stand in for the run's own until the explorer closes."""

from __future__ import annotations

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject

from ...engine.messages import tr
from ...layers.charts.design_layers import DesignLayers
from ...layers.charts.stored_front import has_designs
from ...layers.vectors.records import memory_layer
from ...processing_algorithms.framework.loading import OUTPUT_PROPERTY, RUN_PROPERTY

# These are custom properties of nodes of the layer tree, which a project saves.
_FRONT, _DESIGN, _REPLACED = "qanat/shown_front", "qanat/shown_design", "qanat/replaced"
_OF_ONE_DESIGN = ("PIPES", "NODES", "FITTINGS", "PROTECTION", "PROFILE")


def show_design(project: QgsProject, front: QgsMapLayer, number: int, design: DesignLayers) -> None:
    group = _group(project)
    if group is None or group.customProperty(_FRONT) != front.id():
        remove_design(project)
        group = project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(_FRONT, front.id())
        _bring_forward(project, front)
        for node in run_outputs(project, front, *_OF_ONE_DESIGN):
            if node.itemVisibilityChecked():
                node.setCustomProperty(_REPLACED, 1)
                node.setItemVisibilityChecked(False)
                node.setExpanded(False)
    group.setCustomProperty(_DESIGN, number)
    group.setName(tr("Design {number}", number=number))
    earlier = _own_layers(group)
    for records in (design.pipes, design.nodes):
        layer = memory_layer(records)
        if records.style is not None:
            records.style(layer)
        layer.setReadOnly(True)
        layer.setCustomProperty("skipMemoryLayersCheck", 1)  # They are built again when the project opens.
        project.addMapLayer(layer, False)
        node = group.insertLayer(0, layer)
        node.setCustomProperty(_DESIGN, number)
        node.setExpanded(records is design.pipes)
    project.removeMapLayers(earlier)
    group.setExpanded(True)


def remove_design(project: QgsProject) -> None:
    if (group := _group(project)) is not None:
        project.removeMapLayers(_own_layers(group))
        group.removeCustomProperty(_FRONT)
        if not group.children():
            group.parent().removeChildNode(group)
    for node in project.layerTreeRoot().findLayers():
        if node.customProperty(_REPLACED):
            node.removeCustomProperty(_REPLACED)
            node.setItemVisibilityChecked(True)


def remembered(project: QgsProject) -> tuple[QgsMapLayer, int] | None:
    """The front and the design that were shown when the project was saved."""
    group = _group(project)
    front = None if group is None else project.mapLayer(group.customProperty(_FRONT))
    if group is None or front is None or not has_designs(front):
        return None
    return front, int(group.customProperty(_DESIGN))


def run_outputs(project: QgsProject, front: QgsMapLayer, *names: str) -> list[QgsLayerTreeLayer]:
    """Those of these outputs that were loaded beside the front."""
    node = project.layerTreeRoot().findLayer(front.id())
    siblings = [] if node is None else node.parent().children()
    return [each for each in siblings if each.customProperty(OUTPUT_PROPERTY) in names]


def _bring_forward(project: QgsProject, front: QgsMapLayer) -> None:
    """Switch off the other runs that have a front, whose charts and pipes would lie on this one's."""
    for node in project.layerTreeRoot().findLayers():
        if (
            node.layer() is not None
            and has_designs(node.layer())
            and node.parent().customProperty(RUN_PROPERTY)
        ):
            node.parent().setItemVisibilityChecked(node.parent().findLayer(front.id()) is not None)


def _group(project: QgsProject) -> QgsLayerTreeGroup | None:
    return next(
        (group for group in project.layerTreeRoot().findGroups(True) if group.customProperty(_FRONT)), None
    )


def _own_layers(group: QgsLayerTreeGroup) -> list[str]:
    """Not those that the user may have put there."""
    return [node.layerId() for node in group.findLayers() if node.customProperty(_DESIGN)]
