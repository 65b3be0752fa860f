"""Compiling the kernels in the background, with progress in the status bar."""

from __future__ import annotations

import threading

from qgis.core import Qgis, QgsApplication, QgsMessageLog, QgsTask
from qgis.PyQt import sip

from ...engine.errors import CancelledError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..checking.compiling import compile_parts, uncompiled

_PATIENCE = 5  # s


class _Task(QgsTask):
    def __init__(self) -> None:
        flags = QgsTask.Flag.CanCancel | QgsTask.Flag.CancelWithoutPrompt
        # QGIS 3.22 cannot keep quiet about a task's end.
        super().__init__(
            tr("Preparing Qanat for its first run"), flags | getattr(QgsTask.Flag, "Silent", flags)
        )
        self.working = threading.Lock()

    def run(self) -> bool:
        progress = Progress(
            on_progress=lambda fraction: self.setProgress(100 * fraction),
            on_info=lambda text: QgsMessageLog.logMessage(text, "Qanat", Qgis.MessageLevel.Info),
            is_cancelled=self.isCanceled,
        )
        with self.working:
            try:
                compile_parts(uncompiled(), progress)
            except CancelledError:
                return False
        return True


class BackgroundCompiler:
    def __init__(self) -> None:
        self.task: _Task | None = None

    def start_if_needed(self) -> None:
        if self._live() is None and uncompiled():
            self.task = _Task()
            QgsApplication.taskManager().addTask(self.task)

    def stop(self) -> None:
        """Returns when the child process has ended."""
        if (task := self._live()) is not None:
            task.cancel()
            if task.working.acquire(timeout=_PATIENCE):
                task.working.release()

    def _live(self) -> _Task | None:
        ended = QgsTask.TaskStatus.Complete, QgsTask.TaskStatus.Terminated
        return (
            None
            if self.task is None or sip.isdeleted(self.task) or self.task.status() in ended
            else self.task
        )
