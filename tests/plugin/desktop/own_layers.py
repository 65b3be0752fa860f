"""A study from an analyst's own layers, with second thoughts on the way."""

import qgis.utils
from driving import (
    FOLDER,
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
from hands import click_map, type_in
from qgis.core import QgsVectorLayer
from two_runs import run_twice


def draw_points(editor):
    editor.draft.settings["FOLDER"] = str(FOLDER / "results")
    click(editor.area_page.draw)
    panel = editor.steering.panel
    assert not editor.isVisible()
    for place, keys in (((500200, 3649800), "Well\n"), ((503800, 3647200), "Farm\t25\n")):
        settle()
        click_map(*place)
        type_in(panel.points.table, keys)
    shoot(window, "drawing")
    click(panel.editing)
    assert editor.isVisible() and "25.0 L/s" in editor.area_page.summary.text()
    saved = QgsVectorLayer(panel.points.layer.currentLayer().source())
    assert [(each["name"], each["order"]) for each in saved.getFeatures()] == [("Well", 1), ("Farm", 2)]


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
