"""Loading a run's layers into a group of their own, styled and stacked so that none hides another."""

from __future__ import annotations

import itertools
import json
import os
import uuid
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Callable

from qgis.core import (
    QgsLayerTreeGroup,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingUtils,
    QgsProject,
)

from ...layers.writing.qml import apply_qml

OUTPUT_PROPERTY = "qanat/output"
"""The custom property of a layer's node in the tree that names the output which it came from."""

RUN_PROPERTY = "qanat/run"
ALGORITHM_PROPERTY = "qanat/algorithm"
FILES_PROPERTY = "qanat/files"
"""Of a run's group: JSON, with the path of each output that is a file. `run_files` reads it."""

watchers: list[Callable[[QgsLayerTreeGroup], None]] = []
"""Each is given a run's group when its last layer has arrived."""

_BOTTOM_TO_TOP = ("raster", "none", "polygon", "line", "point")
_OPEN_LEGENDS = ("PIPES", "OUTPUT", "ROUTES", "SENSORS")


def run_files(group: QgsLayerTreeGroup, project: QgsProject) -> dict[str, Path]:
    """The files of a run that still exist, by the output's name, wherever the project has moved since."""
    layers = [node.layer() for node in group.findLayers() if node.customProperty(OUTPUT_PROPERTY)]
    folders = {_file(layer.source()).parent for layer in layers if layer is not None}
    # Groups of 0.1.0 have no list, and its editor gave every run these names.
    usual = {"REPORT": "report.html", "INP": "main.inp", "PARETO": "results.gpkg"}
    unlisted = {name: str(each / file) for each in folders if _is_run(each) for name, file in usual.items()}
    found = {}
    for name, text in (json.loads(group.customProperty(FILES_PROPERTY) or "{}") or unlisted).items():
        path = Path(project.homePath(), text)
        # QGIS keeps the layers' paths right through every Save As, so their folder is the surer guide.
        beside = [each / path.name for each in folders if each.name == path.parent.name]
        if (file := next(filter(os.path.isfile, [*beside, path]), None)) is not None:
            found[name] = file
    return found


def _is_run(folder: Path) -> bool:
    return folder.name.startswith("run-") and os.path.isfile(folder / "results.gpkg")


def _file(source: str) -> Path:
    return Path(source.partition("|")[0])


def _listed_files(results: list[Mapping[str, Any]], project: QgsProject) -> str:
    files = {name: _file(text) for each in results for name, text in each.items() if isinstance(text, str)}
    home = project.homePath()
    return json.dumps(
        {
            name: (path.relative_to(home) if home and path.is_relative_to(home) else path).as_posix()
            for name, path in files.items()
            if os.path.isfile(path)
        }
    )


class _Group:
    """The group of one run. It is made when the first layer arrives."""

    def __init__(self, title: str, algorithm: str) -> None:
        self._algorithm = algorithm
        self.order = itertools.count()
        self.results: list[Mapping[str, Any]] = []
        self._title, self._mark = title, uuid.uuid4().hex
        self._levels: dict[str, int] = {}

    def take(self, layer: QgsMapLayer, project: QgsProject, level: int, output: str, visible: bool) -> None:
        node = project.layerTreeRoot().findLayer(layer.id())
        if node is None:
            return
        moved = node.clone()
        moved.setCustomProperty(OUTPUT_PROPERTY, output)
        moved.setItemVisibilityChecked(visible)
        moved.setExpanded(visible and output in _OPEN_LEGENDS)
        group = self._node(project)
        ids = [child.layerId() if hasattr(child, "layerId") else "" for child in group.children()]
        above = [row for row, id in enumerate(ids) if self._levels.get(id, -1) > level]
        group.insertChildNode(max(above, default=-1) + 1, moved)
        earlier = node.parent()
        if node.customProperty(OUTPUT_PROPERTY):
            layer.reload()  # It was loaded by an earlier run, whose file this one has replaced.
        earlier.removeChildNode(node)
        if earlier.customProperty(RUN_PROPERTY) and not earlier.children():
            earlier.parent().removeChildNode(earlier)
        self._levels[layer.id()] = level
        group.setCustomProperty(FILES_PROPERTY, _listed_files(self.results, project))
        if not any(each.group is self for each in _waiting):
            for watcher in watchers:
                watcher(group)

    def _node(self, project: QgsProject) -> QgsLayerTreeGroup:
        root = project.layerTreeRoot()
        for group in root.findGroups():
            if group.customProperty(RUN_PROPERTY) == self._mark:
                return group
        names = itertools.chain([self._title], (f"{self._title} ({count})" for count in itertools.count(2)))
        group = root.insertGroup(0, next(name for name in names if root.findGroup(name) is None))
        group.setCustomProperty(RUN_PROPERTY, self._mark)
        group.setCustomProperty(ALGORITHM_PROPERTY, self._algorithm)
        return group


class _Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, group: _Group, project: QgsProject, qml: str, place: tuple[int, str, bool]) -> None:
        super().__init__()
        self.group, self._project, self._qml, self._place = group, project, qml, place

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if self._qml:
            apply_qml(layer, self._qml)
        _waiting.discard(self)
        self.group.take(layer, self._project, *self._place)


# QGIS skips a post-processor whose Python half has been collected.
_waiting: set[_Finisher] = set()


class Loader:
    """The steps of a model share one group, which bears the model's name."""

    def __init__(
        self, context: QgsProcessingContext, algorithm: QgsProcessingAlgorithm, results: Mapping[str, Any]
    ) -> None:
        self._context = context
        earlier = (details.postProcessor() for details in context.layersToLoadOnCompletion().values())
        shared = next((each.group for each in earlier if each in _waiting), None)
        model = context.expressionContext().variable("model_name")
        self._group = shared or _Group(model or algorithm.displayName(), algorithm.name())
        self._group.results.append(results)

    def load(
        self, source: str, project: QgsProject, title: str, output: str, kind: str, qml: str, visible: bool
    ) -> None:
        hints = QgsProcessingUtils.LayerHint
        hint = hints.Raster if kind == "raster" else hints.Vector
        details = QgsProcessingContext.LayerDetails(title, project, output, hint)
        details.forceName = True
        # Among layers of one kind, the later lies on top: pipes over their routes.
        level = 1000 * _BOTTOM_TO_TOP.index(kind) + next(self._group.order)
        self._context.addLayerToLoadOnCompletion(source, details)
        finisher = _Finisher(self._group, project, qml, (level, output, visible))
        _waiting.add(finisher)
        self._context.layerToLoadOnCompletionDetails(source).setPostProcessor(finisher)
