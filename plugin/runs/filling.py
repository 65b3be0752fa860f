"""Processing's dialogs, filled from the study and its run, with pickers that results do not crowd."""

from __future__ import annotations

from collections.abc import Container
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.gui import QgsMapLayerComboBox
from qgis.PyQt import sip
from qgis.PyQt.QtWidgets import QComboBox, QWidget

from ...engine.errors import InputError
from ...engine.scratch import scratch_folder
from ...layers.charts.stored_front import has_designs
from ...layers.qgis_compat import processing_source_type
from ...processing_algorithms.framework.loading import ALGORITHM_PROPERTY, OUTPUT_PROPERTY, RUN_PROPERTY
from ..editor.draft import stored_draft, usable_layer
from .parameters import study_inputs

# In the others, parameters of the same names mean other things.
_OF_THE_STUDY = (
    *("ahpweights", "costsurface", "routes", "corridor", "routesensitivity"),
    *("planpipeline", "designmain", "exportdesign"),
)
_THEIR_OWN = "SEED", "DESIGN"
# The parameter that an algorithm's output fills.
_FEEDS = {
    ("planpipeline", "COST"): "COST",
    ("planpipeline", "ROUTES"): "ROUTES",
    ("costsurface", "OUTPUT"): "COST",
    ("routes", "OUTPUT"): "ROUTES",
}
# For each parameter, the outputs of a design's run that it can use.
_TAKES = {
    "COST": ("COST",),
    "ROUTES": ("ROUTES",),
    "OWN_ROUTES": ("ROUTES",),
    "PARETO": ("PARETO",),
    "EXISTING": ("PIPES",),
    "PIPE_LAYER": ("PIPES",),
    "NODE_LAYER": ("NODES",),
}


def study_values(algorithm: QgsProcessingAlgorithm, project: QgsProject) -> dict[str, Any]:
    """What the study and the results on the map give for an algorithm's parameters."""
    if algorithm.name() not in _OF_THE_STUDY:
        return {}
    values = {}
    with suppress(InputError, OSError):
        values = study_inputs(stored_draft(project), scratch_folder(QgsProcessingUtils.tempFolder()))
    for name in ("DEM", "TERMINALS"):
        if usable_layer(values.get(name)) is None:
            values.pop(name, None)
    for name in _THEIR_OWN if algorithm.name() != "planpipeline" else ():
        values.pop(name, None)
    groups = [each for each in project.layerTreeRoot().findGroups(True) if each.customProperty(RUN_PROPERTY)]
    for group in sorted(groups, key=lambda each: not each.isVisible()):
        values = {**_results(group), **values}  # The topmost that is switched on wins.
    inputs = {each.name() for each in algorithm.parameterDefinitions() if not each.isDestination()}
    return {name: value for name, value in values.items() if name in inputs and value not in (None, "")}


def thin_pickers(dialog: Any, project: QgsProject, filled: Container[str]) -> None:
    """A design's results stay only in the pickers that can use them.

    QGIS gives a required table the first layer that it finds. That is undone, unless it is a plain table.
    """
    results = design_results(project)
    for name, wrapper in getattr(dialog.mainWidget(), "wrappers", {}).items():
        widget = wrapper.wrappedWidget() if hasattr(wrapper, "wrappedWidget") else None
        for picker in pickers_in(widget) if widget is not None else ():
            chosen = picker.currentLayer()
            hidden = [layer for layer, output in results if output not in _TAKES.get(name, ())]
            picker.setExceptedLayerList(hidden)
            if chosen in hidden:
                picker.setCurrentIndex(0)
            chosen, parameter = picker.currentLayer(), dialog.algorithm().parameterDefinition(name)
            is_table = parameter.type() == "vector" and parameter.dataTypes() == [
                processing_source_type("table")
            ]
            if is_table and name not in filled and chosen is not None and chosen.isSpatial():
                picker.setCurrentIndex(-1)


def pickers_in(widget: QWidget) -> list[QgsMapLayerComboBox]:
    """Python sees those that QGIS made itself as plain combo boxes."""
    combos = widget.findChildren(QComboBox)
    return [sip.cast(each, QgsMapLayerComboBox) for each in combos if each.inherits("QgsMapLayerComboBox")]


def design_results(project: QgsProject) -> list[tuple[QgsMapLayer, str]]:
    """The layers that designs have added, each with its output's name, if it is that output itself."""
    found = []
    for group in project.layerTreeRoot().findGroups(True):
        nodes = [node for node in group.findLayers() if node.parent() is group and node.layer() is not None]
        is_design = any(node.customProperty(OUTPUT_PROPERTY) in ("PARETO", "QUANTITIES") for node in nodes)
        for node in nodes:
            output = node.customProperty(OUTPUT_PROPERTY) or ""
            if (is_design and output) or node.customProperty("qanat/shown_design"):
                is_axes = output == "PARETO" and not has_designs(node.layer())
                found.append((node.layer(), "" if is_axes else output))
    return found


def _results(group: QgsLayerTreeGroup) -> dict[str, str]:
    """Its cost surface, its routes and its front."""
    nodes = [node for node in group.findLayers() if usable_layer(node.layerId()) is not None]
    found = {}
    for node in nodes:
        if has_designs(node.layer()):
            found["PARETO"] = node.layerId()
        step = (
            group.customProperty(ALGORITHM_PROPERTY) or "planpipeline",
            node.customProperty(OUTPUT_PROPERTY),
        )
        if step in _FEEDS:
            found[_FEEDS[step]] = node.layerId()
    return found
