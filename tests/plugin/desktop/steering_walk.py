"""From an analyst's own layers to a first design, counting the actions, and then steering it."""

import qgis.utils
from driving import FOLDER, canvas, choose, click, drive, iface, menu, project, settle, shoot, until, window
from hands import click_cell, click_map, drag_on_map, pixel, type_in
from qgis.core import QgsGeometry, QgsPointXY, QgsRectangle, QgsVectorLayer
from qgis.PyQt.QtCore import QEvent, Qt
from qgis.PyQt.QtWidgets import QApplication

from qanat.engine.messages import tr
from qanat.plugin.steering.map_tool import Mode
from qanat.plugin.steering.point_table import DEMAND, NAME, PEOPLE, SOURCE

actions = []


def act(action, *arguments):
    """A click, a choice from a list, or a typed value."""
    actions.append(action)
    action(*arguments)
    QApplication.processEvents()


def row_of(panel, name):
    return [each.name for each in panel.points.table.rows].index(name)


def chain(panel):
    return [each.name for each in panel.points.points.counted]


def answer(panel):
    until(lambda: not panel.route.is_busy, 300)
    assert panel.route.answer is not None, panel.route.remark.text()
    return panel.route.answer


def line(route):
    return QgsGeometry.fromMultiPolylineXY([[QgsPointXY(*each) for each in leg.points] for leg in route.legs])


def choose_criteria(editor):
    page, form = editor.criteria_page, editor.criteria_page.form
    act(click, editor.next)
    for layer in ("dem", "roads", "reserves"):
        act(click, page.add)
        act(choose, form.layer, layer)
    act(choose, form.rule, tr("Barrier"))


def choose_points(panel, source, towns):
    table = panel.points.table
    act(choose, panel.points.layer, "places")
    assert not chain(panel)
    act(click_cell, table, row_of(panel, source), SOURCE)
    for name, column, figure in towns:
        act(click_cell, table, row_of(panel, name), column)
        act(type_in, table, f"{figure}\n")


def design(editor, panel):
    act(click, panel.design)
    assert not panel.isEnabled()
    until(editor.run_page.start.isEnabled, 400)
    assert not editor.run_page.run.error, editor.run_page.run.error
    return editor.run_page.run


def mend_slips(panel):
    table, before = panel.points.table, chain(panel)
    click_cell(table, row_of(panel, "Ash"), DEMAND)
    type_in(table, "-3\n")
    assert "-3" in panel.hint.text() and table.item(row_of(panel, "Ash"), DEMAND).text() == "12"
    click_cell(table, row_of(panel, "Ash"), NAME)
    assert "Ash" not in chain(panel)
    click(panel.points.undo)
    assert chain(panel) == before


def steer(panel):
    drag_on_map((503800, 3647400), (502000, 3648100))
    until(lambda: not panel.route.is_busy)
    assert panel.route.answer is None and "Dale" in panel.route.remark.text()
    assert "SNAP_DISTANCE" not in panel.route.remark.text()
    drag_on_map((502000, 3648100), (503700, 3647900))
    assert abs(answer(panel).route.legs[-1].points[-1] - (503700, 3647900)).max() < 80
    assert not project.layerTreeRoot().findGroup(tr("Run {number}", number=1)).isVisible()
    middle = (leg := answer(panel).route.legs[0]).points[:2].mean(axis=0)
    drag_on_map(middle, (500500, 3648900))
    assert chain(panel)[:3] == ["Spring", tr("Waypoint") + " 1", leg.end]

    x, y = (answer(panel).route.legs[-1].points[0] + answer(panel).route.legs[-1].points[-1]) / 2
    area = QgsGeometry.fromRect(QgsRectangle(x - 350, y - 150, x + 350, y + 150))
    assert line(answer(panel).route).intersects(area)
    click(panel.modes[Mode.AVOID])
    for corner in area.asPolygon()[0][:4]:
        click_map(*corner)
    click_map(x, y, Qt.MouseButton.RightButton)
    area = area.buffer(-15, 1)  # A click is as exact as a pixel.
    assert not line(answer(panel).route).intersects(area)
    until(panel.route.saving.isEnabled)
    shoot(window, "steered")
    picture, at = canvas.grab().toImage(), pixel(500500, 3648900)
    assert "#f2b134" in {picture.pixelColor(at.x() + dx, at.y()).name() for dx in range(-8, 9)}

    before = answer(panel).route.land_cost
    panel.tabs.setCurrentWidget(panel.weights)
    panel.weights.sliders["roads"].setValue(90)
    assert answer(panel).route.land_cost != before and panel.draft.weights()["roads"] == 0.9
    shoot(window, "weights")
    return area


def reopen(editor, panel):
    before, length = repr(panel.points.points), answer(panel).route.length
    assert project.write(str(FOLDER / "study.qgz"))
    iface.newProject(False)
    settle()
    assert panel.route.answer is None and not panel.points.table.rows
    assert iface.addProject(str(FOLDER / "study.qgz"))
    settle()
    menu("steering")
    assert repr(panel.points.points) == before and abs(answer(panel).route.length - length) < 0.01 * length
    click(panel.unavoid)
    assert len(editor.draft.rows) == 3 and answer(panel).route.length < length


def walk():
    window.setGeometry(0, 0, 1366, 768)
    marks, places = len(canvas.scene().items()), (FOLDER / "places.geojson").read_bytes()
    iface.addRasterLayer(str(FOLDER / "dem.tif"), "dem")
    for name in ("reserves", "roads", "places"):
        project.addMapLayer(QgsVectorLayer(str(FOLDER / f"{name}.geojson"), name))
    settle()
    project.write(str(FOLDER / "study.qgz"))
    act(menu, "editor")
    editor = qgis.utils.plugins["qanat"].desktop.editor
    choose_criteria(editor)
    act(click, editor.to_map)
    panel = editor.steering.panel
    towns = ("Dale", DEMAND, 8), ("Ash", DEMAND, 12), ("Cove", PEOPLE, 2880), ("Birch", DEMAND, 4)
    choose_points(panel, "Spring", towns)
    assert chain(panel) == ["Spring", "Ash", "Birch", "Cove", "Dale"]
    rough = answer(panel).design.figures.lifecycle_cost
    shoot(window, "points")
    assert canvas.width() > window.width() / 2
    run = design(editor, panel)
    (FOLDER / "actions.txt").write_text(str(len(actions)))
    assert len(actions) <= 25
    front = next(layer for layer in run.layers if layer.name() == tr("Pareto front"))
    best = next(each["lifecycle_cost"] for each in front.getFeatures() if each["recommended"])
    assert abs(rough / best - 1) < 0.25, (rough, best)
    shoot(window, "designed")

    menu("steering")
    settle()
    mend_slips(panel)
    area = steer(panel)
    pipes = next(layer for layer in design(editor, panel).layers if layer.name() == tr("Pipes"))
    assert not any(each.geometry().intersects(area) for each in pipes.getFeatures())
    menu("steering")
    reopen(editor, panel)
    assert (FOLDER / "places.geojson").read_bytes() == places
    assert qgis.utils.unloadPlugin("qanat")
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    assert len(canvas.scene().items()) == marks


if __name__ != "steering_walk":  # QGIS runs it under no fixed name.
    drive(walk)
