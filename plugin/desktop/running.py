"""Running one of Qanat's algorithms in the background."""

from __future__ import annotations

from pathlib import Path
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsMapLayer,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
)
from qgis.PyQt.QtCore import QEventLoop, QObject, QTimer, pyqtSignal

from ...engine.messages import tr


class _Feedback(QgsProcessingFeedback):
    told = pyqtSignal(str, bool)

    def __init__(self) -> None:
        super().__init__(False)
        self.errors: list[str] = []
        self.warnings: list[str] = []

    def pushInfo(self, info: str) -> None:
        self.told.emit(info, False)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)
        self.told.emit(warning, True)

    def reportError(self, error: str, fatalError: bool = False) -> None:
        self.errors.append(error.strip())


class Run(QObject):
    """Once it has `ended`, it has an `error`, or else its `results` and the `layers` that it loaded.

    `feedback` signals `progressChanged`, and `told` with a message and whether it is a warning.
    """

    ended = pyqtSignal()
    progressed = pyqtSignal(int)

    def __init__(self, algorithm: str, parameters: dict[str, Any]) -> None:
        super().__init__()
        self.feedback = _Feedback()
        self.results: dict[str, Any] = {}
        self.layers: list[QgsMapLayer] = []
        self.error = ""
        self._context = QgsProcessingContext()
        self._context.setProject(QgsProject.instance())
        made = QgsApplication.processingRegistry().algorithmById(f"qanat:{algorithm}")
        self._task = QgsProcessingAlgRunnerTask(made, parameters, self._context, self.feedback)
        self.title = self._task.description()
        self._task.executed.connect(self._finish)
        self.feedback.progressChanged.connect(lambda done: self.progressed.emit(int(done)))

    @property
    def is_running(self) -> bool:
        return self in _running

    def start(self) -> None:
        _running.add(self)
        QgsApplication.taskManager().addTask(self._task)

    def cancel(self) -> None:
        self.feedback.cancel()

    def _finish(self, succeeded: bool, results: dict[str, Any]) -> None:
        if succeeded and not self.feedback.isCanceled():
            self.results = results
            self.layers = load_results(self._context, self.feedback)
        # QGIS announces the task's end next, and its message would cover ours.
        QTimer.singleShot(0, self._end)

    def _end(self) -> None:
        if self.feedback.isCanceled() or not self.results:
            self.results, self.layers = {}, []
            self.error = next(iter(self.feedback.errors), tr("Cancelled."))
        _running.discard(self)
        self.ended.emit()


def load_results(context: QgsProcessingContext, feedback: QgsProcessingFeedback) -> list[QgsMapLayer]:
    layers = []
    for source, details in context.layersToLoadOnCompletion().items():
        layer = QgsProcessingUtils.mapLayerFromString(source, context, True, details.layerTypeHint)
        if layer is not None:
            layer.setName(details.name)
            # Left to QGIS it would become the active layer, and the user's next one would join its group.
            if details.project.addMapLayer(context.temporaryLayerStore().takeMapLayer(layer), False):
                details.project.layerTreeRoot().addLayer(layer)
            details.postProcessor().postProcessLayer(layer, context, feedback)
            layers.append(layer)
    return layers


# A task must not outlive its context and feedback.
_running: set[Run] = set()


def loaded(path: Path | str) -> QgsProcessingOutputLayerDefinition:
    """A destination whose layer joins the project."""
    return QgsProcessingOutputLayerDefinition(str(path), QgsProject.instance())


def cancel_all() -> None:
    """Returns when every run has stopped."""
    while _running:
        run, loop = next(iter(_running)), QEventLoop()
        run.ended.connect(loop.quit)
        run.cancel()
        loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
