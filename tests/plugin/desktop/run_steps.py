"""Steps in the dock of runs."""

from driving import FOLDER, canvas, window
from qgis.gui import QgsProcessingAlgorithmDialogBase
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMessageBox

HOME, MOVED = FOLDER / "study", FOLDER / "moved"


def pick(dock, name):
    dock.refresh()
    dock.list.setCurrentItem(dock.list.topLevelItem([run.name for run in dock.runs].index(name)))


def lines_of(dock):
    return [line.strip("\u200e ") for line in dock.table.toPlainText().splitlines() if line.strip()]


def answering(is_yes):
    """Answers the question that the next click asks."""
    answer = QMessageBox.StandardButton.Yes if is_yes else QMessageBox.StandardButton.No
    QTimer.singleShot(200, lambda: QApplication.activeModalWidget().button(answer).click())


def dialog_of(algorithm):
    dialogs = window.findChildren(QgsProcessingAlgorithmDialogBase)
    return next(each for each in dialogs if each.isVisible() and each.algorithm().name() == algorithm)


def canvas_is_largest():
    assert (window.width(), window.height()) == (1366, 768)
    docks = [each for each in window.findChildren(QDockWidget) if each.objectName() == "qanatRuns"]
    assert canvas.width() > 2 * docks[0].width(), (canvas.size(), docks[0].size())
