"""Deleting what a run wrote, and nothing else."""

from __future__ import annotations

import time
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsMapLayer, QgsProject

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.files.connections import close_idle_connections
from ...processing_algorithms.framework.destinations import same_file
from ...processing_algorithms.framework.protection import file_and_table
from .record import RECORD, KeptRun, group_of

_LEFT_BY_READERS = "-wal", "-shm", ".aux.xml", ".ovr"
_PATIENCE, _POLL = 3.0, 0.1  # s, for the map or a virus scanner to finish reading


def own_files(run: KeptRun) -> list[Path]:
    """The record is last, so that a run that is only partly deleted stays in the list."""
    names = [Path(name).name + ending for name in run.files for ending in ("", *_LEFT_BY_READERS)]
    return [path for name in dict.fromkeys([*names, RECORD]) if (path := run.folder / name).is_file()]


def readers(run: KeptRun, project: QgsProject) -> list[QgsMapLayer]:
    files = {file.name for file in own_files(run)}
    paths = ((layer, Path(file_and_table(layer)[0])) for layer in project.mapLayers().values())
    return [layer for layer, path in paths if path.name in files and same_file(path.parent, run.folder)]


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
        _wait_for(run)
        for file in own_files(run):
            file.unlink(missing_ok=True)
    except OSError as error:
        raise InputError(
            tr(
                "{path} cannot be deleted ({cause}). Close it in other programs, and try again.",
                path=error.filename,
                cause=error.strerror,
            )
        ) from error
    with suppress(OSError):  # It stays if it holds other files.
        run.folder.rmdir()


def _wait_for(run: KeptRun) -> None:
    deadline = time.monotonic() + _PATIENCE
    while True:
        close_idle_connections()
        try:
            for file in own_files(run):
                file.rename(file)  # This changes nothing, and Windows refuses it for an open file.
            return
        except (PermissionError, FileNotFoundError):
            if time.monotonic() > deadline:
                raise
        time.sleep(_POLL)
