"""Three runs of a tiny study, a comparison and a new name. `reopened_runs.py` goes on after a restart."""

import qgis.utils
from driving import button, choose, click, drive, iface, menu, project, settle, shoot, until, window
from qgis.core import QgsApplication, QgsFeature, QgsGeometry, QgsVectorLayer
from qgis.PyQt.QtWidgets import QLineEdit, QProgressBar
from run_steps import HOME, canvas_is_largest, dialog_of, lines_of, pick

from qanat.engine.messages import tr
from qanat.engine.weighting.criteria import Rule
from qanat.plugin.editor.draft import Draft, DraftRow
from qanat.plugin.runs.filling import pickers_in


def scratch(name, definition, rows):
    layer = QgsVectorLayer(definition, name, "memory")
    layer.setCustomProperty("skipMemoryLayersCheck", 1)
    for shape, *values in rows:
        feature = QgsFeature(layer.fields())
        feature.setGeometry(QgsGeometry.fromWkt(shape))
        feature.setAttributes(values)
        layer.dataProvider().addFeatures([feature])
    return project.addMapLayer(layer)


def run(page, start):
    """The editor is closed, so the message bar has the progress."""
    start()
    assert iface.messageBar().currentItem().findChild(QProgressBar) is not None
    until(page.start.isEnabled, 400)
    assert not page.run.error, page.run.error
    assert page.run.title not in [item.text() for item in iface.messageBar().items()]


def first_two(desktop):
    dem = iface.addRasterLayer(str(HOME / "dem.tif"), "dem")
    crs = dem.crs().authid()
    places = ("POINT(500200 3649800)", "Spring", 1, 0), ("POINT(503800 3647200)", "Town", 2, 25)
    points = scratch(
        "points", f"Point?crs={crs}&field=name:string&field=order:int&field=demand_ls:double", places
    )
    assert project.write(str(HOME / "study.qgz"))
    editor = desktop.study_editor()
    page = editor.run_page
    page.start.click()
    assert iface.messageBar().currentItem().text() and page.run is None
    slope = DraftRow("Slope", Rule.SLOPE, "", scores=[["0", "1"], ["25", "9"]], weight=1)
    editor.edit(Draft([slope], settings={"DEM": dem.id(), "TERMINALS": points.id(), "COUNT": 1}))
    page.start.click()
    click(button(iface.messageBar().currentItem(), tr("Cancel")))
    until(page.start.isEnabled)
    assert not list((HOME / "qanat").iterdir())
    run(page, page.start.click)
    assert desktop.runs.dock is None

    points.dataProvider().changeGeometryValues({2: QgsGeometry.fromWkt("POINT(503800 3647600)")})
    points.dataProvider().changeAttributeValues({2: {2: 40}})
    marsh = "POLYGON((501400 3648000, 502800 3648000, 502800 3649400, 501400 3649400, 501400 3648000))"
    editor.draft.rows.append(
        DraftRow("Marsh", Rule.BARRIER, scratch("marsh", f"Polygon?crs={crs}", [(marsh,)]).id())
    )
    editor.edit(editor.draft)
    run(page, page.start.click)


def third_with_all_options(desktop):
    page = desktop.editor.run_page
    page.more.click()
    dialog = dialog_of("planpipeline")
    dialog.setParameters({"PUMP_EFFICIENCY": 0.6})
    shoot(dialog, "runs-options")
    own = [each for each in dialog.buttonBox().buttons() if each.isVisible() and each.isDefault()]
    run(page, own[0].click)
    assert "PUMP_EFFICIENCY" not in desktop.editor.draft.settings
    assert desktop.dock.fronts.currentText() == tr("Run {number}", number=3)
    assert (HOME / "qanat" / "run-3" / "report.html").is_file()


def compare(dock):
    names = [tr("Run {number}", number=number) for number in (3, 2, 1)]
    assert dock.isVisible() and [each.name for each in dock.runs] == names
    choose(dock.other, names[1])
    label = (
        QgsApplication.processingRegistry()
        .algorithmById("qanat:planpipeline")
        .parameterDefinition("PUMP_EFFICIENCY")
    )
    text = lines_of(dock)
    assert text[text.index(tr("What changed")) + 4] == tr("Figures") and label.description() in text, text
    pick(dock, names[1])
    click(dock.buttons["show"])
    menu("runs")  # The explorer's tab has come forward.
    click(dock.buttons["rename"])
    field = dock.list.findChild(QLineEdit)
    field.setText("Round the marsh")
    dock.list.commitData(field)
    until(lambda: project.layerTreeRoot().findGroup("Round the marsh"))
    settle()
    assert qgis.utils.plugins["qanat"].desktop.dock.fronts.currentText() == "Round the marsh"
    choose(dock.other, names[2])
    assert {"25 L/s", "40 L/s", tr("Moved {distance:,.0f} m", distance=400), "Marsh"} <= set(lines_of(dock))
    assert len(dock.lines.bands) == 2 and all(band.numberOfVertices() > 1 for band in dock.lines.bands)
    shoot(window, "runs")
    canvas_is_largest()
    dock.close()
    assert not dock.lines.bands


def from_the_toolbox(desktop):
    """The toolbox asks the algorithm for its dialog."""
    made = QgsApplication.processingRegistry().createAlgorithmById("qanat:routesensitivity")
    dialog = made.createCustomParametersWidget(window)
    dialog.show()
    given = dialog.createProcessingParameters()
    assert given["CRITERIA"].endswith("criteria.csv") and given["DEM"] == desktop.editor.draft.settings["DEM"]
    pickers = pickers_in(dialog)
    offered = {each.layer(at).name() for each in pickers for at in range(each.count()) if each.layer(at)}
    assert offered == {"dem", "points", "marsh"}, offered
    shoot(dialog, "runs-sensitivity")
    dialog.close()

    menu("ahpweights")
    dialog = dialog_of("ahpweights")
    assert not any(each.currentLayer() for each in pickers_in(dialog))
    dialog.close()

    menu("designmain")
    dialog = dialog_of("designmain")
    routes = dialog.createProcessingParameters()["ROUTES"]
    assert project.layerTreeRoot().findLayer(routes).parent().name() == "Round the marsh"
    dialog.setParameters({"DETAIL": 1})
    dialog.runButton().click()
    until(lambda: desktop.dock.fronts.currentText() == tr("Design a main"), 200)
    dialog.close()
    for layer in project.mapLayers().values():
        layer.setCustomProperty("skipMemoryLayersCheck", 1)
    project.layerTreeRoot().removeChildNode(project.layerTreeRoot().findGroup(tr("Design a main")))
    settle()


def steps():
    window.setGeometry(0, 0, 1366, 768)
    desktop = qgis.utils.plugins["qanat"].desktop
    first_two(desktop)
    third_with_all_options(desktop)
    compare(desktop.runs.dock)
    from_the_toolbox(desktop)
    assert project.write() and button(iface.messageBar(), tr("Open the report"))
    assert tr("Qanat") in [item.title() for item in iface.messageBar().items()]
    iface.newProject(False)
    # QGIS 3.40 leaves a message of its own there when it cannot download a font.
    left = [item.title() for item in iface.messageBar().items()]
    assert tr("Qanat") not in left, left


drive(steps)
