"""A run's progress, fault or success, above the map. The editor may be closed all the while."""

from __future__ import annotations

from pathlib import Path

from qgis.core import Qgis
from qgis.PyQt.QtCore import QUrl
from qgis.PyQt.QtGui import QDesktopServices

from ...engine.messages import tr
from ..desktop.running import Run
from ..desktop.widgets import Notice, button, progress_bar


def open_file(path: Path | str) -> None:
    QDesktopServices.openUrl(QUrl.fromLocalFile(str(path)))


class RunBanner(Notice):
    def follow(self, run: Run) -> None:
        bar = progress_bar()
        bar.setValue(0)
        bar.setMaximumWidth(200)
        run.progressed.connect(bar.setValue)
        run.ended.connect(lambda: self._end(run))
        self.show(tr("Planning…"), Qgis.MessageLevel.Info, bar, button(tr("Cancel"), run.cancel))

    def _end(self, run: Run) -> None:
        for item in self._bar.items():  # QGIS's word of a long task would wait under ours, and outlive it.
            if item.text() == run.title:
                self._bar.popWidget(item)
        count, levels = len(run.feedback.warnings), Qgis.MessageLevel
        report = run.results.get("REPORT")
        parts = [button(tr("Open the report"), lambda: open_file(str(report)))] if report else []
        if run.feedback.isCanceled():
            self.remove()
        elif run.error:
            self.show(run.error, levels.Critical)
        elif count:
            text = tr("The plan is ready. Warnings, which the report lists: {count}.", count=count)
            self.show(text, levels.Warning, *parts)
        else:
            self.show(tr("The plan is ready."), levels.Success, *parts)
