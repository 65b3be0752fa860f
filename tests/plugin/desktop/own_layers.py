"""A study from an analyst's own layers, with second thoughts on the way."""

import qgis.utils
from driving import (
    FOLDER,
    button,
    choose,
    click,
    drive,
    iface,
    menu,
    project,
    settle,
    shoot,
    window,
)
from qgis.core import QgsGeometry, QgsVectorLayer, QgsVectorLayerUtils
from two_runs import run_twice


def draw_points(editor):
    editor.draft.settings["FOLDER"] = str(FOLDER / "results")
    click(editor.area_page.draw)
    layer = iface.activeLayer()
    assert not editor.isVisible() and layer.isEditable()
    shoot(window, "drawing")
    for place, demand in (("500200 3649800", 0), ("503800 3647200", 25)):
        shape, values = (
            QgsGeometry.fromWkt(f"POINT({place})"),
            {layer.fields().lookupField("demand_ls"): demand},
        )
        layer.addFeature(
            QgsVectorLayerUtils.createFeature(layer, shape, values, layer.createExpressionContext())
        )
    click(button(iface.messageBar(), "Done"))
    assert editor.isVisible() and "25.0 L/s" in editor.area_page.summary.text()
    assert [each["order"] for each in QgsVectorLayer(layer.source()).getFeatures()] == [1, 2]


def try_rules(editor):
    click(editor.next)
    page, form = editor.criteria_page, editor.criteria_page.form
    click(page.add)
    choose(form.layer, "roads")
    choose(form.rule, "Classes")
    choose(form.attribute, "kind")
    form.scores.item(0, 1).setText("2")
    for rule in ("Slope", "Distance", "Classes"):
        choose(form.rule, rule)
        assert bool(editor.draft.rows[0].layer) == (rule != "Slope")
    choose(form.layer, "roads")
    assert editor.draft.rows[0].scores == [["main", "2"], ["track", "5"], ["*", "5"], ["outside", "1"]]
    click(page.add)
    choose(form.rule, "Slope")
    assert [row.name for row in editor.draft.rows] == ["roads", "Slope"]
    click(editor.next)
    click(editor.weights_page.judged)
    editor.weights_page.add_expert("second")
    editor.weights_page.pairs[0].slider.setValue(-8)
    assert abs(editor.draft.weights()["roads"] - 0.75) < 1e-9


def lose_layers(editor):
    menu("editor")
    editor.tabs.setCurrentIndex(1)
    editor.criteria_page.list.setCurrentItem(editor.criteria_page.list.topLevelItem(0))
    project.removeMapLayers([project.mapLayersByName(name)[0].id() for name in ("dem", "roads")])
    settle()
    assert editor.criteria_page.form.layer.currentLayer() is None
    assert editor.criteria_page.form.preview.note.text() == "Choose a layer for this criterion."
    editor.tabs.setCurrentIndex(0)
    assert editor.area_page.layers["DEM"].currentLayer() is None


def study():
    window.setGeometry(0, 0, 1366, 768)
    iface.addRasterLayer(str(FOLDER / "dem.tif"), "dem")
    project.addMapLayer(QgsVectorLayer(str(FOLDER / "roads.geojson"), "roads"))
    settle()
    menu("editor")
    desktop = qgis.utils.plugins["qanat"].desktop
    draw_points(desktop.editor)
    try_rules(desktop.editor)
    run_twice(desktop)
    lose_layers(desktop.editor)


drive(study)
