"""The study of `kept_runs.py`, moved to another folder, in a QGIS that has been started again."""

import qgis.utils
from driving import FOLDER, choose, click, drive, iface, menu, project, settle, shoot, until, window
from qgis.core import QgsVectorFileWriter, QgsVectorLayer
from qgis.PyQt.QtCore import QObject, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices
from run_steps import MOVED, answering, canvas_is_largest, lines_of, pick

from qanat.engine.messages import tr

RUNS = MOVED / "qanat"


def run(number):
    return tr("Run {number}", number=number)


class Browser(QObject):
    opened = ""

    @pyqtSlot(QUrl)
    def open(self, url):
        self.opened = url.toLocalFile()


def restore(desktop, dock):
    """The scratch layers came back empty."""
    pick(dock, run(3))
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

    pick(dock, run(1))
    answering(True)
    click(dock.buttons["restore"])
    page = desktop.editor.run_page
    page.start.click()
    until(page.start.isEnabled, 400)
    assert not page.run.error and dock.chosen.folder == RUNS / "run-8"
    choose(dock.other, run(1))
    assert tr("Nothing.") in lines_of(dock) and "%" not in dock.table.toPlainText()


def delete(dock):
    (RUNS / "run-1" / "notes.txt").write_text("mine")
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.layerName = "mine"
    options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    package, marsh = str(RUNS / "run-1" / "results.gpkg"), project.mapLayersByName("marsh")[0]
    QgsVectorFileWriter.writeAsVectorFormatV3(marsh, package, project.transformContext(), options)
    mine = project.addMapLayer(QgsVectorLayer(f"{package}|layername=mine", "mine"), False)
    project.layerTreeRoot().findGroup(run(1)).addLayer(mine)
    pick(dock, run(1))
    answering(False)
    click(dock.buttons["delete"])
    assert (RUNS / "run-1" / "report.html").exists()
    for name in (run(1), run(8)):
        pick(dock, name)
        answering(True)
        click(dock.buttons["delete"])
        settle()
        assert project.layerTreeRoot().findGroup(name) is None
    left = {file.name.partition("-")[0] for file in (RUNS / "run-1").iterdir()}
    assert left == {"notes.txt", "results.gpkg"} and project.layerTreeRoot().findLayer(mine.id())
    assert not (RUNS / "run-8").exists() and len(dock.runs) == 3


def open_one_without_a_record(desktop, dock):
    pick(dock, run(7))
    click(dock.buttons["show"])
    settle()
    assert desktop.dock.fronts.currentText() == run(7) and desktop.dock.front is not None
    menu("runs")
    choose(dock.other, run(3))
    shoot(window, "runs-reopened")
    canvas_is_largest()


def open_a_project_of_the_first_release(desktop, dock):
    assert iface.addProject(str(FOLDER / "old" / "study.qgs"))
    settle()
    menu("runs")
    assert [each.name for each in dock.runs] == ["Plan a pipeline (2)", "Plan a pipeline"]
    assert desktop.dock.front is not None and desktop.editor.run_page.report.isEnabled()
    choose(dock.other, "Plan a pipeline")
    assert {"25.0%", "50.0%", "75.0%", tr("Life-cycle cost")} <= set(lines_of(dock))
    assert tr("Land costs compare only under the same criteria and weights.") in lines_of(dock)
    shoot(window, "runs-first-release")
    pick(dock, "Plan a pipeline")
    answering(True)
    click(dock.buttons["restore"])
    rows = desktop.editor.draft.rows
    assert [row.weight for row in rows] == [1, 1] and project.mapLayer(rows[1].layer).name() == "roads"
    answering(True)
    click(dock.buttons["delete"])
    assert [each.name for each in (FOLDER / "old" / "qanat").iterdir()] == ["run-2"]


def steps():
    window.setGeometry(0, 0, 1366, 768)
    desktop, browser = qgis.utils.plugins["qanat"].desktop, Browser()
    assert iface.addProject(str(MOVED / "study.qgz"))
    settle()
    menu("runs")
    dock = desktop.runs.dock
    assert [each.name for each in dock.runs] == [run(3), "Round the marsh", run(1), run(7)]
    QDesktopServices.setUrlHandler("file", browser, "open")
    click(dock.buttons["report"])
    assert browser.opened == str(RUNS / "run-3" / "report.html")
    restore(desktop, dock)
    delete(dock)
    open_one_without_a_record(desktop, dock)
    assert project.mapLayer(desktop.editor.draft.settings["TERMINALS"]).featureCount() == 2
    assert project.write()
    open_a_project_of_the_first_release(desktop, dock)


drive(steps)
