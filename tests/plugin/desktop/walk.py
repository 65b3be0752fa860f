"""The tutorial, clicked through."""

import re
import sys

import qgis.utils
from driving import (
    FOLDER,
    LEFT,
    PLAIN,
    button,
    canvas,
    choose,
    click,
    drive,
    iface,
    menu,
    project,
    saving_as,
    settle,
    shoot,
    until,
    window,
)
from exploring import explore, make_maps, pipe_cost, print_map
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QEvent
from qgis.PyQt.QtTest import QTest
from qgis.PyQt.QtWidgets import (
    QAction,
    QApplication,
    QDialog,
    QWidget,
)

from qanat.engine.messages import tr
from qanat.plugin.desktop.running import Run, loaded


def edit_criteria(editor):
    click(editor.next)
    page, form = editor.criteria_page, editor.criteria_page.form
    assert page.list.topLevelItemCount() == 15
    click(page.add)
    choose(form.layer, tr("Geology"))
    choose(form.attribute, "rock")
    keys = [form.scores.item(row, 0).text() for row in range(form.scores.rowCount())]
    assert keys == ["alluvium", "granite", "limestone", "marl", "*", "outside", ""]
    form.scores.item(1, 1).setText("nine")
    until(lambda: not form.preview.is_busy)
    assert form.preview.scores is None and "nine" in form.preview.note.text()
    form.scores.item(1, 1).setText("9")
    until(lambda: not form.preview.is_busy)
    assert {5, 9} <= set(form.preview.scores.ravel().tolist())
    click(page.remove)
    page.list.setCurrentItem(page.list.topLevelItem(2))
    until(lambda: not form.preview.is_busy)
    shoot(editor, "2-criteria")
    saving_as(FOLDER / "mine")
    click(button(page, tr("Save table…")))
    assert len((FOLDER / "mine.csv").read_text(encoding="utf-8").splitlines()) == 16
    editor.messages.clearWidgets()


def judge(editor):
    click(editor.next)
    page = editor.weights_page
    click(page.judged)
    assert len(page.pairs) == 17 and editor.draft.weighting().consistency_ratio < 0.1
    pair = next(each for each in page.pairs if (each.a, each.b) == (tr("settlement"), tr("hazard")))
    before = editor.draft.weights()[tr("river")]
    pair.slider.setValue(4)
    assert editor.draft.weights()[tr("river")] > 2 * before
    assert [each for each in page.pairs if each.is_marked] == [pair]
    shoot(editor, "3-weights")
    click(page.accept)
    assert editor.draft.weighting().consistency_ratio < 0.1 and not any(each.is_marked for each in page.pairs)


def set_a_price(page):
    click(page.edit_prices)
    page.prices.page.table.item(0, 2).setText("1.1")
    shoot(page.prices, "4-prices")
    page.prices.close()


def run(editor):
    click(editor.next)
    page = editor.run_page
    page.folder.setFilePath(str(FOLDER / "results"))
    set_a_price(page)
    ask_for_all_options(editor)
    click(page.start)
    until(lambda: page.bar.value() > 2)
    click(page.cancel)
    until(page.start.isEnabled)
    assert not list((FOLDER / "results").iterdir())
    click(page.start)
    until(lambda: page.bar.value() > 50 or page.start.isEnabled(), 400)
    page.folder.blockSignals(True)
    page.folder.lineEdit().setText("results")  # The manual shows this picture.
    shoot(editor, "4-run")
    page.folder.setFilePath(str(FOLDER / "results"))
    page.folder.blockSignals(False)
    until(page.start.isEnabled, 400)
    assert not page.run.error, page.run.error
    assert ",1.1," in (FOLDER / "results" / "run-1" / "prices.csv").read_text(encoding="utf-8")
    assert not editor.isVisible() and button(iface.messageBar(), tr("Open the report"))
    iface.messageBar().clearWidgets()
    group = project.layerTreeRoot().findGroup(tr("Run {number}", number=1))
    names = [node.name() for node in group.children()]
    assert (
        names.index(tr("Nodes"))
        < names.index(tr("Pareto front"))
        < names.index(tr("Pipes"))
        < names.index(tr("Routes"))
    )
    assert names[-1] == tr("Cost surface")


def reopen(desktop, number, cost):
    weights = desktop.editor.draft.weights()
    make_maps(desktop.dock, "8-map")
    assert project.write(str(FOLDER / "study.qgz"))
    iface.newProject(False)
    settle()
    assert desktop.dock.front is None and not desktop.editor.draft.rows
    assert iface.addProject(str(FOLDER / "study.qgz"))
    until(lambda: desktop.dock.front is not None)
    assert desktop.dock.number.value() == number and pipe_cost(number) == cost
    assert desktop.editor.draft.weights() == weights


def size_a_network(desktop):
    iface.newProject(False)
    nodes = [(f"J{x}{y}", x, y) for x in range(4) for y in range(3)]
    links = [(a, b) for a, x, y in nodes for b, u, v in nodes if (u - x, v - y) in ((1, 0), (0, 1))]
    lines = ["[JUNCTIONS]", *(f"{name} 0 12" for name, *_ in nodes), "[RESERVOIRS]", "R 60", "[PIPES]"]
    lines += [f"{a}-{b} {a} {b} 500 300 130" for a, b in [("R", "J00"), *links]]
    lines += ["[OPTIONS]", "Units LPS", "[COORDINATES]", "R 499500 3600000"]
    lines += [f"{name} {500000 + 500 * x} {3600000 + 500 * y}" for name, x, y in nodes]
    (FOLDER / "town.inp").write_text("\n".join(lines))
    sizes = "".join(f"{size},{size**1.5 / 30:.0f},130\n" for size in (100, 150, 200, 300, 400))
    (FOLDER / "pipes.csv").write_text("diameter_mm,cost_per_m,roughness\n" + sizes)
    inputs = {
        "NETWORK": str(FOLDER / "town.inp"),
        "CATALOGUE": str(FOLDER / "pipes.csv"),
        "CRS": "EPSG:32640",
    }
    outputs = dict.fromkeys(("PARETO", "PIPES", "NODES"), loaded("TEMPORARY_OUTPUT"))
    sizing = Run("sizenetwork", {**inputs, **outputs, "EVALUATIONS": 20000})
    sizing.start()
    until(lambda: not sizing.is_running, 500)
    menu("explorer")
    settle()
    click(desktop.dock.zoom)
    QTest.mouseClick(desktop.dock.plot, LEFT, PLAIN, desktop.dock.plot.place_of(1).toPoint())
    number = desktop.dock.number.value()
    cost = desktop.dock.front.figures(number)["capital_cost"]
    assert abs(pipe_cost(number) - cost) < 0.01 and cost < 1.02 * sizing.results["LEAST_COST"]
    shoot(window, "6-network")
    # Temporary layers lose their features with the project, and the designs must outlive that.
    for layer in sizing.layers:
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
    assert project.write(str(FOLDER / "network.qgz")) and iface.addProject(str(FOLDER / "network.qgz"))
    until(lambda: desktop.dock.front is not None)
    assert abs(pipe_cost(number) - cost) < 0.01
    print_map(desktop.dock, "9-network-map")


def shown_dialog(title):
    return next(
        each
        for each in window.findChildren(QDialog)
        if title.lower() in each.windowTitle().lower() and each.isVisible()
    )


def ask_for_all_options(editor):
    click(editor.run_page.more)
    dialog = shown_dialog(tr("Plan a pipeline"))
    dialog.resize(980, 760)
    shoot(dialog, "7-dialog")
    given = dialog.createProcessingParameters()
    assert given["DEM"] and given["CRITERIA"].endswith("criteria.csv") and given["COMPARISONS"]
    dialog.close()


def use_the_menu():
    menu("deepenwells")
    assert shown_dialog(tr("Deepen wells"))
    menu("processingModel")
    assert len(QgsApplication.processingRegistry().providerById("model").algorithms()) == 3


def unload(marks):
    assert qgis.utils.unloadPlugin("qanat")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    settle()
    left = [each.objectName() for each in window.findChildren((QWidget, QAction))]
    assert not [name for name in left if name.startswith("qanat")]
    assert len(canvas.scene().items()) == marks and "Pick" not in type(canvas.mapTool()).__name__
    assert QgsApplication.processingRegistry().providerById("qanat") is None
    run, printed = project.layerTreeRoot().children()
    assert run.name() == tr("Size a network") and all(node.isVisible() for node in run.findLayers())
    assert project.layoutManager().layoutByName(printed.name()) and not printed.isVisible()
    assert not [path for path in sys.path if re.search(r"python\d.\d+-numpy", path)]
    iface.newProject(False)
    assert qgis.utils.loadPlugin("qanat") and qgis.utils.startPlugin("qanat")
    assert window.findChild(QAction, "qanat_editor") is not None


def walk():
    desktop, marks = qgis.utils.plugins["qanat"].desktop, len(canvas.scene().items())
    shoot(desktop.menu, "0-menu")
    menu("sample")
    assert "Cold Spring" in desktop.editor.area_page.summary.text()
    shoot(desktop.editor, "1-area")
    edit_criteria(desktop.editor)
    judge(desktop.editor)
    run(desktop.editor)
    reopen(desktop, *explore(desktop.dock))
    size_a_network(desktop)
    use_the_menu()
    unload(marks)


drive(walk)
