"""Driving the real QGIS window, from a script that QGIS runs with --code.

Screenshots, and `outcome.txt` with any failure, go to the folder QANAT_WALK_FOLDER.
"""

import faulthandler
import os
import sys
import time
import traceback
import warnings
from pathlib import Path

import qgis.utils
from qgis.core import QgsProject
from qgis.PyQt.QtCore import QEvent, QPoint, QPointF, Qt, QTimer
from qgis.PyQt.QtGui import QMouseEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAbstractButton,
    QAction,
    QApplication,
    QFileDialog,
    QLineEdit,
    QWidget,
)

FOLDER = Path(os.environ["QANAT_WALK_FOLDER"])
LEFT, PLAIN = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
iface, project, faults = qgis.utils.iface, QgsProject.instance(), []
window, canvas = iface.mainWindow(), iface.mapCanvas()

warnings.filterwarnings("error", category=DeprecationWarning, module="qanat")


def until(condition, seconds=60):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline and not faults, "waited in vain"
        QApplication.processEvents()
        time.sleep(0.01)


def settle(seconds=0.3):
    end = time.monotonic() + seconds
    until(lambda: time.monotonic() > end and not canvas.isDrawing())


def shoot(widget, name):
    settle()
    widget.grab().save(str(FOLDER / f"{name}.png"))


def click(widget):
    assert widget.isVisible() and widget.isEnabled()
    QTest.mouseClick(widget, LEFT, PLAIN, QPoint(10, widget.height() // 2))
    if widget.layoutDirection() == Qt.LayoutDirection.RightToLeft and widget.isCheckable():
        QTest.mouseClick(widget, LEFT, PLAIN, QPoint(widget.width() - 10, widget.height() // 2))


def choose(combo, text):
    assert combo.isEnabled() and combo.findText(text) >= 0, text
    combo.setCurrentIndex(combo.findText(text))
    combo.activated.emit(combo.currentIndex())


def hover(widget, place):
    none = Qt.MouseButton.NoButton
    QApplication.sendEvent(widget, QMouseEvent(QEvent.Type.MouseMove, QPointF(place), none, none, PLAIN))


def menu(name):
    window.findChild(QAction, f"qanat_{name}").trigger()


def saving_as(path, overwriting=False):
    """Answers the file dialog that the next click opens."""

    def answer():
        dialog = QApplication.activeModalWidget()
        dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
        dialog.setOption(QFileDialog.Option.DontConfirmOverwrite, overwriting)
        QFileDialog.accept(dialog)

    QTimer.singleShot(500, answer)


def button(parent, text):
    return next(
        each for each in parent.findChildren(QAbstractButton) if each.text().strip("\u202b\u202c") == text
    )


def drive(steps):
    """Enables the plugin as the plugin manager does, takes the steps, and ends QGIS."""

    def record(*fault, **_):
        faults.append("".join(traceback.format_exception(*fault[:3])))

    def main():
        faulthandler.enable(sys.__stderr__)
        sys.excepthook = qgis.utils.showException = record
        try:
            window.showNormal()
            window.setGeometry(0, 0, 1366, 768)
            window.findChild(QWidget, "Browser").hide()
            assert qgis.utils.loadPlugin("qanat") and qgis.utils.startPlugin("qanat")
            steps()
        except BaseException:
            faults.extend([traceback.format_exc(), *(item.text() for item in iface.messageBar().items())])
            QApplication.primaryScreen().grabWindow(0).save(str(FOLDER / "failure.png"))
        (FOLDER / "outcome.txt").write_text("\n".join(faults), encoding="utf-8")
        os._exit(0)

    QTimer.singleShot(0, main)
