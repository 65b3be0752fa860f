"""The study of `kept_runs.py`, moved to another folder, in a QGIS that has been started again."""

import qgis.utils
from driving import choose, click, drive, iface, menu, project, settle, shoot, until, window
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from run_steps import MOVED, answering, canvas_is_largest, lines_of, pick

from qanat.engine.messages import tr

RUNS = MOVED / "qanat"
FIRST, THIRD, OLD = (tr("Run {number}", number=number) for number in (1, 3, 7))


class Browser(QObject):
    opened = ""

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def restore(desktop, dock):
    """The scratch layers came back empty."""
    pick(dock, THIRD)
    answering(True)
    click(dock.buttons["restore"])
    draft = desktop.editor.draft
    points, marsh = project.mapLayer(draft.settings["TERMINALS"]), project.mapLayer(draft.rows[1].layer)
    assert [each["demand_ls"] for each in points.getFeatures()] == [0, 40] and marsh.featureCount() == 1
    assert draft.settings["PUMP_EFFICIENCY"] == 0.6
    menu("editor")
    desktop.editor.tabs.setCurrentIndex(3)
    shoot(desktop.editor, "runs-restored")
    assert desktop.editor.run_page.report.isEnabled() and desktop.editor.run_page.reset.isVisible()
    desktop.editor.close()

    pick(dock, FIRST)
    answering(True)
    click(dock.buttons["restore"])
    page = desktop.editor.run_page
    page.start.click()
    until(page.start.isEnabled, 400)
    assert not page.run.error and dock.chosen.folder == RUNS / "run-8"
    choose(dock.other, FIRST)
    assert tr("Nothing.") in lines_of(dock) and "%" not in dock.table.toPlainText()


def delete(dock):
    (RUNS / "run-1" / "notes.txt").write_text("mine")
    pick(dock, FIRST)
    answering(False)
    click(dock.buttons["delete"])
    assert (RUNS / "run-1" / "results.gpkg").exists()
    for name in (FIRST, tr("Run {number}", number=8)):
        pick(dock, name)
        answering(True)
        click(dock.buttons["delete"])
        settle()
        assert project.layerTreeRoot().findGroup(name) is None
    assert [file.name for file in (RUNS / "run-1").iterdir()] == ["notes.txt"]
    assert not (RUNS / "run-8").exists() and len(dock.runs) == 3


def open_one_without_a_record(desktop, dock):
    pick(dock, OLD)
    click(dock.buttons["show"])
    assert desktop.dock.fronts.currentText() == OLD and desktop.dock.front is not None
    choose(dock.other, THIRD)
    shoot(window, "runs-reopened")
    canvas_is_largest()


def steps():
    window.setGeometry(0, 0, 1366, 768)
    desktop, browser = qgis.utils.plugins["qanat"].desktop, Browser()
    assert iface.addProject(str(MOVED / "study.qgz"))
    settle()
    menu("runs")
    dock = desktop.runs.dock
    assert [run.name for run in dock.runs] == [THIRD, "Round the marsh", FIRST, OLD]
    QDesktopServices.setUrlHandler("file", browser, "open")
    click(dock.buttons["report"])
    assert browser.opened == str(RUNS / "run-3" / "report.html")
    restore(desktop, dock)
    delete(dock)
    open_one_without_a_record(desktop, dock)
    assert project.mapLayer(desktop.editor.draft.settings["TERMINALS"]).featureCount() == 2


drive(steps)
