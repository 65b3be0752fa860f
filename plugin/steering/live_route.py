"""The route that follows the study: its line on the canvas, and its figures."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import QgsGeometry, QgsLineString, QgsMultiLineString, QgsPointXY, QgsProcessingUtils
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtGui import QColor
from qgis.PyQt.QtWidgets import QVBoxLayout, QWidget

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.scratch import scratch_folder
from ...processing_algorithms.framework.labels import with_labels
from ..desktop.widgets import Note
from ..editor.draft import Draft
from ..runs.parameters import planner
from .figures import figures_text, saving_text
from .point_layer import points_crs
from .points import Point
from .question import Answer, Asker, Question
from .worker import Worker

_COLOUR = "#d81b8c"  # which no result has


class LiveRoute(QWidget):
    """While it `is_busy`, its `answer` is to an earlier question, or still lacks its cost."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        super().__init__()
        folder = Path(scratch_folder(QgsProcessingUtils.tempFolder()))
        self.answer: Answer | None = None
        self.is_busy = False
        self.figures, self.saving, self.remark = Note(), Note(), Note()
        self.asker, self.worker = Asker(folder), Worker(folder)
        self._canvas, self._band = canvas, QgsRubberBand(canvas)
        self._next: Question | None = None
        self._band.setStrokeColor(QColor(_COLOUR))
        self._band.setSecondaryStrokeColor(QColor("white"))
        self._band.setWidth(3)
        self._band.setOpacity(0.8)  # It lies over the points and their labels.
        font = self.figures.font()
        font.setBold(True)
        self.figures.setFont(font)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        for note in (self.figures, self.saving, self.remark):
            layout.addWidget(note)
        self.worker.traced.connect(self._trace)
        self.worker.answered.connect(self._show)
        self.worker.compared.connect(self._compare)
        self.worker.failed.connect(self._fail)
        self.worker.told.connect(self._tell)
        canvas.destinationCrsChanged.connect(self._draw)

    def follow(self, draft: Draft, points: Sequence[Point], is_passing: bool = False) -> None:
        """A passing state waits its turn. Were it to cancel the last, a moving hand would get no answer."""
        try:
            question = self.asker.question(draft, points, points_crs(draft))
        except InputError as error:
            self.stop()
            self.remark.say(str(error))
            return
        if is_passing and self.is_busy:
            self._next = question
        else:
            self._ask(question)

    def stop(self) -> None:
        self.worker.ask(None)
        self.answer, self._next, self.is_busy = None, None, False
        for note in (self.figures, self.saving, self.remark):
            note.say("")
        self._draw()

    def remove(self) -> None:
        self.worker.end()
        self._canvas.destinationCrsChanged.disconnect(self._draw)
        self._canvas.scene().removeItem(self._band)

    def is_near(self, place: QgsPointXY, reach: float) -> bool:
        """In the canvas's CRS."""
        return (
            self.answer is not None
            and 0 <= self._band.asGeometry().distance(QgsGeometry.fromPointXY(place)) < reach
        )

    def _ask(self, question: Question) -> None:
        self._next, self.is_busy = None, True
        self.figures.setEnabled(False)
        self.saving.setEnabled(False)
        if self.answer is None:
            self.remark.say(tr("Tracing the route…"))
        self.worker.ask(question)

    def _trace(self, question: Question, answer: Answer) -> None:
        if question is self.worker.latest:
            self.answer = answer
            self._draw()

    def _show(self, question: Question, answer: Answer) -> None:
        if question is self.worker.latest:
            self.answer = answer
            self.figures.say(figures_text(answer, question.parameters.get("CURRENCY") or ""))
            self.figures.setEnabled(True)
            self.remark.say(answer.remark, alert=True)
            self._go_on()

    def _fail(self, question: Question, text: str) -> None:
        if question is self.worker.latest:
            self.answer = None
            self.figures.say("")
            self.saving.say("")
            self.remark.say(with_labels(planner(), text), alert=True)
            self._go_on()

    def _go_on(self) -> None:
        self.is_busy = False
        self._draw()
        if self._next is not None:
            self._ask(self._next)

    def _compare(self, question: Question, other: Answer | None) -> None:
        if question is self.worker.latest and self.answer is not None:
            self.saving.say("" if other is None else saving_text(self.answer, other))
            self.saving.setEnabled(True)

    def _tell(self, question: Question, text: str) -> None:
        if question is self.worker.latest:
            self.remark.say(text)

    def _draw(self) -> None:
        self._band.reset()
        if self.answer is not None:
            lines = QgsMultiLineString()
            for leg in self.answer.route.legs:
                lines.addGeometry(QgsLineString(*leg.points.T.tolist()))
            self._band.setToGeometry(QgsGeometry(lines), self.answer.crs)
