from dataclasses import replace

import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsProject, QgsRasterLayer, QgsRectangle, QgsVectorLayer

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.weighting.criteria import Rule
from qanat.layers.routing.terminals import read_terminals
from qanat.plugin.editor.draft import Draft, DraftRow, usable_layer
from qanat.plugin.steering.areas import add_area
from qanat.plugin.steering.live_study import LiveStudy
from qanat.plugin.steering.point_layer import points_crs, read_points, write_points
from qanat.plugin.steering.points import Point, Points
from qanat.plugin.steering.question import Asker


@pytest.fixture
def draft(qgis, files):
    project = QgsProject.instance()
    heights = 100 + np.add.outer(np.arange(30.0) ** 1.5, 3 * np.arange(40.0))
    dem = project.addMapLayer(QgsRasterLayer(str(files.raster("dem.tif", heights)), "dem"))
    path = files.vector("roads.geojson", "LineString", [([(0, 620), (2000, 640), (2100, 3000)], {})])
    roads = project.addMapLayer(QgsVectorLayer(str(path), "roads"))
    points = project.addMapLayer(QgsVectorLayer(str(files.terminals((250, 250), (3750, 2550))), "points"))
    rows = [
        DraftRow("height", Rule.ELEVATION, "", scores=[["100", "1"], ["400", "9"]]),
        DraftRow("near", Rule.DISTANCE, roads.id(), scores=[["0", "9"], ["1000", "2"]]),
        DraftRow("along", Rule.FOLLOW, roads.id(), scores=[["*", "1"]]),
    ]
    yield Draft(rows, settings={"DEM": dem.id(), "TERMINALS": points.id(), "FOLDER": str(files.folder)})
    project.clear()


def asked(draft, folder):
    return Asker(folder).question(draft, read_points(draft).counted, points_crs(draft))


def answered(study, question):
    study.weigh(question.weights, Progress())
    return study.answer(question, question.layout, Progress())


@pytest.mark.parametrize("rows", [2, 3], ids=["cells", "links"])
def test_a_moved_weight_gives_what_a_new_study_would(draft, files, rows):
    draft.rows = draft.rows[:rows]
    first = asked(draft, files.folder)
    study, moved = (
        LiveStudy(first, files.folder, Progress()),
        replace(first, weights={"height": 0.9, "near": 0.1}),
    )
    before, after = answered(study, first), answered(study, moved)
    fresh = answered(LiveStudy(moved, files.folder, Progress()), moved)
    assert after.route.legs[0].points == pytest.approx(fresh.route.legs[0].points)
    assert after.route.land_cost == pytest.approx(fresh.route.land_cost)
    assert after.design.figures.lifecycle_cost == pytest.approx(fresh.design.figures.lifecycle_cost)
    assert after.route.land_cost != pytest.approx(before.route.land_cost)


def test_a_town_in_an_area_to_avoid_is_named(draft, files):
    x, y = files.on_map((3750, 2550))
    add_area(draft, QgsGeometry.fromRect(QgsRectangle(x - 200, y - 200, x + 200, y + 200)), points_crs(draft))
    question = asked(draft, files.folder)
    with pytest.raises(InputError, match="'T1' lies in an area to avoid"):
        answered(LiveStudy(question, files.folder, Progress()), question)


def test_a_run_reads_the_points_that_the_table_shows(draft, files):
    points = read_points(draft)
    points.supply(Point("Farm", *files.on_map((2000, 1500))), 5760, is_population=True)
    points.left_out.append(Point("Mill", 0.0, 0.0, 3))
    write_points(draft, points)
    layer, context = usable_layer(draft.settings["TERMINALS"]), QgsProject.instance().transformContext()
    per_head = draft.settings["DEMAND_PER_HEAD"]
    read = read_terminals(layer, layer.crs(), None, context, Progress(), demand_per_head=per_head)
    assert {each.name: each.demand for each in read} == pytest.approx({"T0": 0, "Farm": 0.01, "T1": 0.02})
    assert [each.name for each in read] == ["T0", "Farm", "T1"]
    assert [each.name for each in read_points(draft).left_out] == ["Mill"]


def test_a_waypoint_finds_its_place_and_never_ends_the_chain():
    waypoint, points = (
        Point("w", 0, 0),
        Points([Point("s", 0, 0), Point("a", 10, 0, 1), Point("b", 10, 10, 1)]),
    )
    for place, order in (((5, -1), "swab"), ((11, 5), "sawb"), ((10, 20), "sawb")):
        points.move(waypoint, *place)
        assert "".join(each.name for each in points.counted) == order
