"""Work that Qt allows only in the main thread, asked for from a run in the background."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from typing import TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QEvent, QObject, QThread

from ...engine.errors import CancelledError

T = TypeVar("T")
_POLL = 0.05  # s


class _Errand(QObject):
    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__()
        self._work = work
        self.outcome: Future = Future()

    def customEvent(self, event: QEvent) -> None:
        if self.outcome.set_running_or_notify_cancel():
            try:
                self.outcome.set_result(self._work())
            except BaseException as error:
                self.outcome.set_exception(error)
        _posted.discard(self)


# An errand that is given up must outlive its event.
_posted: set[_Errand] = set()


def in_main_thread(work: Callable[[], T], is_cancelled: Callable[[], bool]) -> T:
    """A cancelled run stops waiting for its turn, since the main thread may be waiting for it to end."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        return work()
    errand = _post(work, main)
    while not wait([errand.outcome], _POLL).done:
        if is_cancelled() and errand.outcome.cancel():
            raise CancelledError
    return errand.outcome.result()


def leave_to_main_thread(work: Callable[[], object]) -> None:
    """For work that even a cancelled run needs done. It comes before whatever the run asks for later."""
    main = QCoreApplication.instance().thread()
    if QThread.currentThread() == main:
        work()
    else:
        _post(work, main)


def _post(work: Callable[[], object], thread: QThread) -> _Errand:
    errand = _Errand(work)
    errand.moveToThread(thread)
    _posted.add(errand)
    QCoreApplication.postEvent(errand, QEvent(QEvent.Type.User))
    return errand
