"""Deleting what a run wrote, and nothing else."""

from __future__ import annotations

import time
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.files.connections import close_idle_connections
from ...processing_algorithms.framework.destinations import same_file
from ...processing_algorithms.framework.protection import file_and_table
from .belongings import own_files, remove_files, shared_files
from .record import KeptRun, group_of

_PATIENCE, _POLL = 3.0, 0.1  # s, for the map or a virus scanner to finish reading


def readers(run: KeptRun, project: QgsProject) -> list[QgsMapLayer]:
    """The layers that show the run's files, or its tables in a file that it shares."""
    shared = shared_files(run)
    own, spared = {file.name for file in own_files(run, shared)}, {file.name for file in shared}
    found = []
    for layer in project.mapLayers().values():
        file, table = file_and_table(layer)
        path = Path(file)
        is_own = path.name in own or (path.name in spared and table in run.tables)
        if is_own and same_file(path.parent, run.folder):
            found.append(layer)
    return found


def delete_run(run: KeptRun, project: QgsProject) -> None:
    """If another program holds one of its files, none is deleted, though its layers have left the project."""
    layers, group = readers(run, project), group_of(run, project)
    for name in (layer.name() for layer in layers if layer.isEditable()):
        raise InputError(tr("The layer '{name}' is being edited. Stop editing first.", name=name))
    project.removeMapLayers([layer.id() for layer in layers])
    if group is not None:  # Whatever the user has put in it takes its place.
        parent = group.parent()
        for node in group.children():
            parent.insertChildNode(parent.children().index(group), node.clone())
        parent.removeChildNode(group)
    try:
        shared = shared_files(run)
        _wait_for(run, shared)
        remove_files(run, shared)
    except OSError as error:
        raise InputError(
            tr(
                "{path} cannot be deleted ({cause}). Close it in other programs, and try again.",
                path=error.filename,
                cause=error.strerror,
            )
        ) from error


def _wait_for(run: KeptRun, shared: list[Path]) -> None:
    deadline = time.monotonic() + _PATIENCE
    while True:
        close_idle_connections()
        try:
            for file in own_files(run, shared):
                file.rename(file)  # This changes nothing, and Windows refuses it for an open file.
            return
        except (PermissionError, FileNotFoundError):
            if time.monotonic() > deadline:
                raise
        time.sleep(_POLL)
