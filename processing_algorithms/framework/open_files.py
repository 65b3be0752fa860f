"""Replacing files that the project has loaded. Windows lets nobody rename a file that GDAL has open."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection
from functools import partial
from pathlib import Path

from qgis.core import QgsDataProvider, QgsMapLayer, QgsMapLayerStyle, QgsProject
from qgis.PyQt import sip

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.files.connections import close_idle_connections
from .destinations import same_file
from .main_thread import in_main_thread, leave_to_main_thread
from .protection import file_and_table

_PATIENCE = 3.0  # s, for the map to finish drawing from a file, or a virus scanner to finish reading it
_POLL = 0.1  # s


class OpenFiles:
    """Layers that let go of their files inside the `with` block have them again after it."""

    def __init__(self, project: QgsProject | None, progress: Progress) -> None:
        self._project, self._progress = project, progress
        self._released: list[tuple[QgsMapLayer, str, QgsMapLayerStyle]] = []

    def __enter__(self) -> OpenFiles:
        return self

    def __exit__(self, *_: object) -> None:
        if self._released:
            leave_to_main_thread(self._restore)

    def move(self, rename: Callable[[], object], files: Collection[Path]) -> None:
        """Call `rename`. Only if the system refuses do the layers that read any of `files` let go."""
        try:
            rename()
            return
        except PermissionError:
            in_main_thread(partial(self._release, files), self._progress.is_cancelled)
        deadline = time.monotonic() + _PATIENCE
        while True:
            try:
                rename()
                return
            except PermissionError:
                if time.monotonic() > deadline:
                    raise
            self._progress.check()
            time.sleep(_POLL)

    def _release(self, files: Collection[Path]) -> None:
        for layer in (self._project or QgsProject.instance()).mapLayers().values():
            path = file_and_table(layer)[0] if layer.isValid() else ""
            if not path or not any(same_file(Path(path), file) for file in files):
                continue
            if layer.isEditable():
                raise InputError(
                    tr(
                        "{path} cannot be replaced while its layer '{layer}' is being edited. Stop editing, "
                        "or choose another name.",
                        path=path,
                        layer=layer.name(),
                    )
                )
            style = QgsMapLayerStyle()
            style.readFromLayer(layer)
            self._released.append((layer, layer.source(), style))
            _point_at(layer, "")
        close_idle_connections()

    def _restore(self) -> None:
        while self._released:
            layer, source, style = self._released.pop()
            if not sip.isdeleted(layer):
                _point_at(layer, source)
                style.writeToLayer(layer)
                layer.triggerRepaint()


def _point_at(layer: QgsMapLayer, source: str) -> None:
    options = QgsDataProvider.ProviderOptions()
    options.transformContext = layer.transformContext()
    layer.setDataSource(source, layer.name(), layer.providerType(), options)
