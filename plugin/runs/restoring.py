"""Making the study what it was at a run. No layer of the user's is changed: where one differs, a copy
of what the run kept joins the project.
"""

from __future__ import annotations

import os
import shutil
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsMapLayerStyle, QgsProject, QgsRasterLayer, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.framework.destinations import unwritable
from ..editor.draft import UNCHOSEN, Draft, usable_layer
from ..editor.layer_names import layer_id
from ..editor.places import moved_with, new_folder, results_folder
from .record import KeptRun
from .snapshot import KeptInput, file_digest, layer_digest, layer_stamp, resolver

_RESTORED = "qanat/restored"  # a layer's custom property
_DRAWN = "qanat/own_"  # starts that of drawn points or areas, whose copies can be steered in their turn


def restored_study(run: KeptRun, present: Draft, progress: Progress) -> Draft:
    """The folder for results stays that of the `present` study."""
    project, draft = QgsProject.instance(), run.draft()
    if not run.study:
        progress.warn(
            tr("This run kept only its criteria and weights. The points and settings are as they were.")
        )
        rows = [replace(row, layer=layer_id(row.layer, run.folder, project)) for row in draft.rows]
        return replace(present, rows=rows, judgements=draft.judgements, is_judged=draft.is_judged)
    finder = _Finder(run, results_folder(present.settings.get("FOLDER")), progress)
    found = {key: finder.find(key, kept) for key, kept in run.inputs.items()}

    def now(value: Any) -> Any:
        if isinstance(value, list):
            return list(map(now, value))
        return found.get(value, value) if isinstance(value, str) else value

    for row in draft.rows:
        row.layer = (found[row.layer] or UNCHOSEN) if row.layer in found else row.layer
    draft.settings = {name: now(value) for name, value in run.study["settings"].items()}
    draft.settings["FOLDER"] = present.settings.get("FOLDER")
    copies = [id for id, layer in project.mapLayers().items() if layer.customProperty(_RESTORED)]
    points, used = draft.settings.get("TERMINALS"), set(found.values())
    for id in {*run.inputs, *copies, present.settings.get("TERMINALS"), points}:
        node = project.layerTreeRoot().findLayer(id or "")
        if node is not None and (id == points or id in copies or id not in used):
            node.setItemVisibilityChecked(id in used)  # Or the map would show two sets of points.
    return draft


class _Finder:
    def __init__(self, run: KeptRun, home: Path, progress: Progress) -> None:
        self._run, self._home, self._progress = run, home, progress
        self._folder: Path | None = None

    def find(self, key: str, kept: KeptInput) -> str | None:
        """The id of a layer or the path of a file that holds what the run read, or else the nearest to it."""
        source = resolver(self._run.folder).readPath(kept.source)
        found, is_same = self._layer(key, kept, source) if kept.provider else self._file(key, kept, source)
        if found is None:
            self._progress.warn(tr("'{name}' is gone, and the run has no copy of it.", name=kept.name))
        elif not is_same:
            self._progress.warn(
                tr("'{name}' has changed since the run, which has no copy of it.", name=kept.name)
            )
        return found

    def _file(self, key: str, kept: KeptInput, source: str) -> tuple[str | None, bool]:
        path = next(filter(os.path.isfile, (source, moved_with(QgsProject.instance(), key))), None)
        if path is not None and file_digest(Path(path)) == kept.digest:
            return path, True
        copy = self._copy(kept)
        return copy or path, bool(copy)

    def _layer(self, key: str, kept: KeptInput, source: str) -> tuple[str | None, bool]:
        own, project = usable_layer(key), QgsProject.instance()
        earlier = [each for each in project.mapLayers().values() if each.customProperty(_RESTORED) == key]
        for layer in (own, *earlier):
            if layer is not None and layer.isValid() and layer_digest(layer) == kept.digest:
                if layer_stamp(layer) == kept.stamp or layer is not own:
                    return layer.id(), True
                if not kept.copy:
                    self._progress.warn(
                        tr("The file of '{name}' has been saved since the run.", name=kept.name)
                    )
                    return layer.id(), True
        if copy := self._copy(kept):
            provider = "gdal" if kept.features is None else "ogr"
            layer = _opened(kept, copy, f"{kept.name} ({self._run.name})", provider)
            QgsMapLayerStyle(kept.style).writeToLayer(layer)
            for name in layer.customPropertyKeys():
                if name.startswith(_DRAWN) and layer.customProperty(name) == key:
                    layer.setCustomProperty(name, layer.id())
        elif own is not None:
            return own.id(), False
        elif kept.provider == "memory":
            return None, False
        else:
            layer = _opened(kept, source, kept.name, kept.provider)
        if not layer.isValid():
            return None, False
        layer.setCustomProperty(_RESTORED, key)
        root = project.layerTreeRoot()
        beside = root.findLayer(key)
        project.addMapLayer(layer, False)
        if beside is None or not beside.parent().isVisible():
            root.insertLayer(0 if kept.features is not None else -1, layer)
        else:
            beside.parent().insertLayer(beside.parent().children().index(beside), layer)
        return layer.id(), bool(copy) or layer_digest(layer) == kept.digest

    def _copy(self, kept: KeptInput) -> str:
        """A copy of the copy, since the study will edit it, and the run may be deleted."""
        name, bar, table = kept.copy.partition("|")
        if not os.path.isfile(original := self._run.folder / Path(name).name):
            return ""
        self._folder = self._folder or new_folder(self._home, "restored")
        path = self._folder / original.name
        try:
            if not path.exists():
                shutil.copyfile(original, path)
        except OSError as error:
            raise InputError(unwritable(path, error)) from error
        return f"{path}{bar}{table}"


def _opened(kept: KeptInput, source: str, name: str, provider: str) -> QgsMapLayer:
    return (QgsRasterLayer if kept.features is None else QgsVectorLayer)(source, name, provider)
