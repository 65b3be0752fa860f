import json
from pathlib import Path

import pytest
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsPrintLayout, QgsProject, QgsVectorLayer

from qanat.engine.progress import Progress
from qanat.layers.charts.design_layers import design_layers
from qanat.layers.charts.stored_front import PROPERTY, read_front
from qanat.plugin.explorer.front_plot import FrontPlot
from qanat.plugin.explorer.printing import make_map
from qanat.plugin.explorer.profile_plot import profile_of
from qanat.plugin.explorer.shortlist import Shortlist, shortlist
from qanat.plugin.explorer.shown import remembered, remove_design, show_design, shown_layers
from qanat.plugin.explorer.views import views_of

RELEASED = json.loads((Path(__file__).parents[1] / "processing_algorithms" / "fronts_v1.json").read_text())
pytestmark = pytest.mark.usefixtures("qgis")


def released(kind):
    project, layer = QgsProject(), QgsVectorLayer("Point", "front", "memory")
    layer.setCustomProperty(PROPERTY, RELEASED[kind])
    project.addMapLayer(layer)
    return project, layer, read_front(layer)


def reopened(project, path):
    assert project.write(str(path))
    project.clear()
    assert project.read(str(path))
    return project


def cost_of(layer):
    return sum(each["cost"] for each in layer.getFeatures())


@pytest.mark.parametrize("kind", ["main", "network"])
def test_a_released_front_has_a_shortlist_and_a_map(kind, tmp_path):
    project, _, front = released(kind)
    listed, costs = shortlist(front), front.columns["capital_cost"]
    assert next(iter(listed)) == front.recommended
    assert "Least capital cost" in listed[costs.index(min(costs)) + 1]
    widget = Shortlist()
    widget.show_front(front)
    assert widget.topLevelItemCount() == len(listed)
    plot = FrontPlot()
    for view in views_of(front):
        plot.show_front(front, view)
        assert plot.frame.adjusted(-1, -1, 1, 1).contains(plot.place_of(front.recommended))

    layers = design_layers(front, 1, Progress())
    profile = profile_of(layers.network.design, [0]) if layers.network else None
    names = [
        make_map(project, front, 1, layers, profile, folder).name() for folder in (tmp_path / "design", None)
    ]
    assert names == ["Map of design 1", "Map of design 1 (2)"]
    layouts = reopened(project, tmp_path / "study.qgz").layoutManager()
    wanted = front.figures(1)["pipe_cost" if kind == "main" else "capital_cost"]
    for layout, is_in_folder in zip(map(layouts.layoutByName, names), (True, False)):
        pipes = layout.itemById("map").layers()[1]
        assert cost_of(pipes) == pytest.approx(wanted)
        assert (Path(pipes.source()).parent == tmp_path / "design") == is_in_folder
    assert "Capital cost" in [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    assert (layout.itemById("profile") is not None) == (kind == "main")


@pytest.mark.parametrize("file", ["study.qgz", "study.qgs"])
def test_only_a_design_that_a_layout_has_locked_stays_in_the_project(tmp_path, file):
    project, layer, front = released("main")
    show_design(project, layer, 1, design_layers(front, 1, Progress()))
    layout = QgsPrintLayout(project)
    view = QgsLayoutItemMap(layout)
    view.setId("map")
    layout.addLayoutItem(view)
    view.setLayers(shown_layers(project))
    view.setKeepLayerSet(True)
    project.layoutManager().addLayout(layout)
    for number in (2, 3):
        show_design(project, layer, number, design_layers(front, number, Progress()))
    remove_design(project)
    reopened(project, tmp_path / file)
    assert [(each.name(), each.isVisible()) for each in project.layerTreeRoot().findGroups()] == [
        ("Design 1", False)
    ]
    assert sum(each.endswith(".fgb") for each in project.attachedFiles()) == 2
    _, pipes = project.layoutManager().printLayouts()[0].itemById("map").layers()
    assert cost_of(pipes) == pytest.approx(front.figures(1)["pipe_cost"])


def test_the_scratch_layers_that_0_1_0_saved_get_their_design_back(tmp_path):
    project, layer, front = released("main")
    group = project.layerTreeRoot().insertGroup(0, "Design 2")
    group.setCustomProperty("qanat/shown_front", layer.id())
    group.setCustomProperty("qanat/shown_design", 2)
    emptied = [QgsVectorLayer(kind, kind, "memory") for kind in ("Point", "LineString")]
    for each in emptied:
        project.addMapLayer(each, False)
        group.addLayer(each).setCustomProperty("qanat/shown_design", 2)
    ids = [each.id() for each in emptied]
    layer, number = remembered(reopened(project, tmp_path / "study.qgz"))
    show_design(project, layer, number, design_layers(front, number, Progress()))
    assert [each.id() for each in shown_layers(project)] == ids
    assert cost_of(project.mapLayer(ids[1])) == pytest.approx(front.figures(2)["pipe_cost"])
