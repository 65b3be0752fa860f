"""The chosen design's layers in the project. They stand in for the run's own until the explorer closes.

Those that a layout has locked outlive that, switched off and in files.
"""

from __future__ import annotations

from pathlib import Path

from qgis.core import QgsLayerTreeGroup, QgsLayerTreeLayer, QgsMapLayer, QgsProject, QgsVectorLayer

from ...engine.messages import tr
from ...layers.charts.design_layers import DesignLayers
from ...layers.charts.stored_front import has_designs
from ...layers.qgis_compat import geometry_kind
from ...processing_algorithms.framework.loading import OUTPUT_PROPERTY, RUN_PROPERTY
from ..project.lasting import locked_layers, make_lasting, refill, scratch_layer
from .folders import design_folder

# These are custom properties of nodes of the layer tree, which a project saves.
_FRONT, _DESIGN, _REPLACED = "qanat/shown_front", "qanat/shown_design", "qanat/replaced"
_KEPT = "qanat/kept_front"
_OF_ONE_DESIGN = ("PIPES", "NODES", "FITTINGS", "PROTECTION", "PROFILE")
_TELLING_FIELDS = {
    "PARETO": {"part", "label", "align", "rotation", "bold"},
    "ROUTES": {"route", "leg", "land_cost", "crest_m"},
    "PIPES": {"from_node", "diameter_mm", "velocity_ms", "headloss_m"},
    "NODES": {"kind", "head_m", "pressure_m", "demand_ls"},
}


def show_design(project: QgsProject, front: QgsMapLayer, number: int, design: DesignLayers) -> None:
    group = _group(project)
    if group is None or group.customProperty(_FRONT) != front.id():
        remove_design(project)
        _bring_forward(project, front)
        for node in (*run_outputs(project, front, *_OF_ONE_DESIGN), *chart_nodes(project, front)):
            _replace(node)
    elif int(group.customProperty(_DESIGN)) != number:
        _retire(project, group)
    found = (each for each in (_group(project), _kept(project, front, number)) if each is not None)
    if (group := next(found, None)) is None:
        group = project.layerTreeRoot().insertGroup(0, "")
    group.removeCustomProperty(_KEPT)
    group.setCustomProperty(_FRONT, front.id())
    group.setCustomProperty(_DESIGN, number)
    group.setName(tr("Design {number}", number=number))
    present = {geometry_kind(layer.wkbType()): layer for layer in shown_layers(project)}
    for records in (design.pipes, design.nodes):
        layer = present.get(records.kind)
        if layer is None:
            node = group.insertLayer(0 if records is design.nodes else -1, scratch_layer(project, records))
            node.setCustomProperty(_DESIGN, number)
            node.setExpanded(records is design.pipes)
        elif not layer.isValid() or not layer.featureCount():  # The project has been opened again.
            refill(layer, records)
    group.setItemVisibilityChecked(True)
    group.setExpanded(False)  # The panel shows a group that began empty as closed, until it is told again.
    group.setExpanded(True)


def remove_design(project: QgsProject) -> None:
    if (group := _group(project)) is not None:
        _retire(project, group)
    for node in project.layerTreeRoot().findLayers():
        if node.customProperty(_REPLACED):
            node.removeCustomProperty(_REPLACED)
            node.setItemVisibilityChecked(True)


def shown_layers(project: QgsProject) -> list[QgsMapLayer]:
    group = _group(project)
    layers = [] if group is None else map(project.mapLayer, _own_layers(group))
    return [layer for layer in layers if layer is not None]


def is_result(node: QgsLayerTreeLayer) -> bool:
    """Whether it is a result of Qanat's, and not the ground that results lie on."""
    return bool(_output(node) or node.customProperty(_DESIGN))


def front_layers(project: QgsProject) -> list[QgsMapLayer]:
    layers = (node.layer() for node in project.layerTreeRoot().findLayers())
    return [layer for layer in layers if layer is not None and has_designs(layer)]


def chart_layers(project: QgsProject, front: QgsVectorLayer | None) -> list[QgsVectorLayer]:
    """The front, and its run's other charts whose points are designs."""
    if front is None:
        return []
    others = [node.layer() for node in run_outputs(project, front, "ENERGY_FRONT", "LAND_FRONT")]
    return [front, *(each for each in others if each and each.fields().lookupField("design") >= 0)]


def chart_nodes(project: QgsProject, front: QgsMapLayer) -> list[QgsLayerTreeLayer]:
    """The front's chart on the map: its points and its axes."""
    return run_outputs(project, front, "PARETO")


def show_chart(project: QgsProject, front: QgsMapLayer, is_shown: bool) -> None:
    for node in chart_nodes(project, front):
        if is_shown:
            node.setItemVisibilityChecked(True)
        else:
            _replace(node)


def remembered(project: QgsProject) -> tuple[QgsMapLayer, int] | None:
    """The front and the design that were shown when the project was saved."""
    group = _group(project)
    front = None if group is None else project.mapLayer(group.customProperty(_FRONT))
    if group is None or front is None or not has_designs(front):
        return None
    return front, int(group.customProperty(_DESIGN))


def run_outputs(project: QgsProject, front: QgsMapLayer, *names: str) -> list[QgsLayerTreeLayer]:
    """Those of these outputs that were loaded beside the front, or else by hand from its folder."""
    node = project.layerTreeRoot().findLayer(front.id())
    if node is None:
        return []
    if node.customProperty(OUTPUT_PROPERTY):
        return [each for each in node.parent().children() if each.customProperty(OUTPUT_PROPERTY) in names]
    return [
        each
        for each in project.layerTreeRoot().findLayers()
        if not each.customProperty(OUTPUT_PROPERTY)
        and _output(each) in names
        and _folder(each.layer()) == _folder(front)
    ]


def _output(node: QgsLayerTreeLayer) -> str:
    """The output that it came from, as far as is known."""
    layer = node.layer()
    if node.customProperty(OUTPUT_PROPERTY) or not isinstance(layer, QgsVectorLayer):
        return node.customProperty(OUTPUT_PROPERTY) or ""
    if has_designs(layer):
        return "PARETO"
    fields = set() if node.customProperty(_DESIGN) else set(layer.fields().names())
    return next((name for name, telling in _TELLING_FIELDS.items() if telling <= fields), "")


def _folder(layer: QgsMapLayer) -> Path:
    return Path(layer.source().partition("|")[0]).parent


def _replace(node: QgsLayerTreeLayer) -> None:
    if node.itemVisibilityChecked():
        node.setCustomProperty(_REPLACED, 1)
        node.setItemVisibilityChecked(False)
        node.setExpanded(False)


def _retire(project: QgsProject, group: QgsLayerTreeGroup) -> None:
    front, own = group.customProperty(_FRONT), shown_layers(project)
    group.removeCustomProperty(_FRONT)
    if locked_layers(project).intersection(layer.id() for layer in own):
        folder = design_folder(project.mapLayer(front), int(group.customProperty(_DESIGN)))
        for layer in own:
            make_lasting(project, layer, folder)
        group.setCustomProperty(_KEPT, front)
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
        return
    project.removeMapLayers(_own_layers(group))
    if not group.children():
        group.parent().removeChildNode(group)


def _kept(project: QgsProject, front: QgsMapLayer, number: int) -> QgsLayerTreeGroup | None:
    for group in project.layerTreeRoot().findGroups(True):
        if group.customProperty(_KEPT) == front.id() and int(group.customProperty(_DESIGN)) == number:
            return group
    return None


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
