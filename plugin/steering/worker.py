"""The thread that answers the latest question, and drops the rest."""

from __future__ import annotations

import threading
import traceback
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import Qgis, QgsMessageLog
from qgis.PyQt.QtCore import QThread, pyqtSignal

from ...engine.errors import CancelledError, InputError, MissingDependencyError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.steps.routing import load_search
from .question import LAYOUTS, Question

if TYPE_CHECKING:
    from .live_study import LiveStudy


class Worker(QThread):
    """Each signal leads with its question.

    `traced` gives the route, `answered` adds its cost, and `compared` gives the other layout or None.
    """

    traced = pyqtSignal(object, object)
    answered = pyqtSignal(object, object)
    compared = pyqtSignal(object, object)
    failed = pyqtSignal(object, str)
    told = pyqtSignal(object, str)

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self.latest: Question | None = None
        self._folder, self._is_ending = folder, False
        self._asked, self._reading = threading.Event(), threading.Lock()
        self._study: LiveStudy | None = None

    def ask(self, question: Question | None) -> None:
        self.latest = question
        if question is not None:
            self._asked.set()
            self.start()

    def leave_layers(self) -> None:
        """Returns when no layer is being read, so that one may be deleted."""
        self.latest = None
        with self._reading:
            pass

    def end(self) -> None:
        """Returns when the thread has ended, and has freed its rasters. A new question starts it again."""
        self.latest, self._is_ending = None, True
        self._asked.set()
        self.wait()
        self._is_ending = False

    def run(self) -> None:
        while not self._is_ending:
            self._asked.wait()
            self._asked.clear()
            if (question := self.latest) is not None:
                self._try(question)
        self._drop_study()

    def _try(self, question: Question) -> None:
        try:
            self._answer(question)
        except CancelledError:
            pass
        except (InputError, MissingDependencyError, ImportError, OSError) as error:
            self.failed.emit(question, str(error))
        except Exception as error:  # PyQt would end QGIS for one that left the thread.
            QgsMessageLog.logMessage(traceback.format_exc(), "Qanat", Qgis.MessageLevel.Critical)
            self.failed.emit(question, repr(error))

    def _answer(self, question: Question) -> None:
        def is_stale() -> bool:
            return self.latest is not question

        study = self._weighed(question)
        traced = partial(self.traced.emit, question)
        self.answered.emit(
            question, study.answer(question, question.layout, Progress(is_cancelled=is_stale), traced)
        )
        other, answer = next(each for each in LAYOUTS if each is not question.layout), None
        if len(question.terminals) > 2:
            try:
                answer = study.answer(question, other, Progress(is_cancelled=is_stale))
            except InputError:
                answer = None
        self.compared.emit(question, answer)

    def _weighed(self, question: Question) -> LiveStudy:
        """A newer question cancels only the work that it cannot use."""

        def has_other_land() -> bool:
            return (latest := self.latest) is None or latest.land != question.land

        def has_other_weights() -> bool:
            return has_other_land() or (self.latest or question).weights != question.weights

        load_search()
        from .live_study import LiveStudy  # It needs packages that the menu must do without.

        with self._reading:
            progress = Progress(
                on_info=lambda text: self.told.emit(question, text), is_cancelled=has_other_land
            )
            progress.check()
            if self._study is None or self._study.land != question.land:
                self._drop_study()
                progress.info(tr("Scoring the land…"))
                self._study = LiveStudy(question, self._folder, progress)
            self._study.weigh(question.weights, Progress(is_cancelled=has_other_weights))
            return self._study

    def _drop_study(self) -> None:
        if self._study is not None:
            self._study.close()
        self._study = None
