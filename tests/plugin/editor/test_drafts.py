import csv

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsProject, QgsRasterLayer, QgsVectorLayer

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.weighting.criteria import Rule
from qanat.plugin.editor.draft import UNCHOSEN, Draft, DraftRow, stored_draft
from qanat.plugin.editor.layer_names import layer_text
from qanat.plugin.editor.suggestions import suggested_scores, template_rows
from qanat.plugin.editor.table_files import read_comparisons, read_rows, write_comparisons, write_rows

STORED_V1 = """{"version": 1, "is_judged": true, "settings": {"COUNT": 3.0, "FOLDER": "out"},
"rows": [{"name": "a", "rule": "slope", "layer": "", "group": "", "attribute": "", "scores": [["0", "1"]],
"buffer": 0.0, "weight": null, "extra": {"note": "mine"}}, {"name": "b", "rule": "elevation", "layer": "",
"group": "", "attribute": "", "scores": [], "buffer": 0.0, "weight": 1.0, "extra": {}}],
"judgements": [{"a": "a", "b": "b", "value": 3, "expert": "", "group": "", "where": ""}]}"""


@pytest.fixture
def project(qgis):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def roads(files):
    kinds = ["main", "Main ", "track", None, "a;b"]
    lines = [
        ([(0, 100 + 300 * row), (2000, 100 + 300 * row)], {"kind": kind}) for row, kind in enumerate(kinds)
    ]
    return files.vector("roads.geojson", "LineString", lines)


def test_a_table_saved_elsewhere_gives_the_same_costs_and_keeps_my_columns(
    files, run_algorithm, project, roads
):
    text = (
        "My study\nName;Layer;Rule;Field;Scores;Buffer_m;Weight;Source\n"
        '=road;roads.geojson;distance;;"0:1,5; 250,5:9";10,5;0,7;survey\n'
        'height;;elevation;;"-5:1; 1.200,5:8,25";;0,3;\n'
        'crossings;roads.geojson;crossing;kind;"main:900; *:50";;;\n'
    )
    (files.folder / "mine.csv").write_bytes(text.encode("utf-16"))
    rows, copy = read_rows(files.folder / "mine.csv", project, Progress()), files.folder / "new" / "copy.csv"
    assert len(project.mapLayers()) == 1
    copy.parent.mkdir()
    write_rows(copy, rows, project)
    project.clear()
    dem, costs = files.raster("dem.tif", np.arange(400.0).reshape(20, 20) + 1), []
    for table in (files.folder / "mine.csv", copy):
        done = run_algorithm("costsurface", CRITERIA=table, DEM=dem, OUTPUT=table.with_suffix(".tif"))
        costs.append(gdal.Open(done["OUTPUT"]).ReadAsArray())
    assert np.ptp(costs[0]) > 5 and np.array_equal(*costs)
    saved = list(csv.DictReader(copy.read_text(encoding="utf-8-sig").splitlines()))
    assert (saved[0]["Source"], saved[0]["layer"]) == ("survey", "../roads.geojson")
    assert not saved[0]["name"].startswith("=") and read_rows(copy, None, Progress())[0].name == "=road"


def test_a_layer_that_is_more_than_its_file_goes_by_name(files, project, roads):
    layer = project.addMapLayer(QgsVectorLayer(str(roads), "Roads"))
    assert layer_text(layer.id(), files.folder, project) == "roads.geojson"
    layer.setSubsetString("kind = 'main'")
    assert layer_text(layer.id(), files.folder, project) == "Roads"
    other = project.addMapLayer(QgsVectorLayer(str(roads), "Roads"))
    other.setCrs(QgsCoordinateReferenceSystem("EPSG:32639"))
    assert layer_text(other.id(), files.folder, project) == other.id()


def test_scores_come_from_the_values_and_keep_those_given(files, roads):
    row = DraftRow("r", Rule.CLASSES, attribute="kind", scores=[["TRACK", "8"], ["gone", "2"]])
    expected = [["main", "5"], ["track", "8"], ["*", "5"], ["outside", "1"]]
    assert suggested_scores(row, QgsVectorLayer(str(roads))) == expected
    row.scores = [["track", "8"], ["*", "2"], ["outside", "3"]]
    assert suggested_scores(row, QgsVectorLayer(str(roads))) == [["main", "2"], *row.scores]
    raster = QgsRasterLayer(str(files.raster("r.tif", np.array([[7, 2.0], [np.nan, 40]]))))
    assert suggested_scores(DraftRow("r", Rule.CLASSES), raster) == [["2", "5"], ["7", "5"], ["40", "5"]]
    assert suggested_scores(DraftRow("r", Rule.VALUE), raster) == [["2", "1"], ["40", "9"]]
    smooth = QgsRasterLayer(str(files.raster("s.tif", np.arange(900.0).reshape(30, 30))))
    with pytest.raises(InputError, match="900 different"):
        suggested_scores(DraftRow("r", Rule.CLASSES), smooth)


def test_the_template_has_the_published_weights_and_finds_layers_by_name(project, roads):
    layer = project.addMapLayer(QgsVectorLayer(str(roads), "Roads"))
    draft = Draft(template_rows(project))
    assert len(draft.weights()) == 11 and draft.weights()["city"] == pytest.approx(0.166 / 0.996)
    layers = {row.name: row.layer for row in draft.rows}
    assert (layers["road"], layers["road crossings"]) == (layer.id(), layer.id())
    assert (layers["slope"], layers["fault"]) == ("", UNCHOSEN)


@given(st.lists(st.sampled_from([1 / 9, 1 / 7, 1 / 3, 1, 2, 2.5, 9]), min_size=6, max_size=6))
def test_the_live_weights_are_those_of_ahpweights_on_the_saved_tables(
    tmp_path_factory, run_algorithm, values
):
    folder = tmp_path_factory.mktemp("tables")
    groups = {"a": "x", "b": "x", "c": "x", "d": "y", "e": ""}
    draft = Draft([DraftRow(name, Rule.SLOPE, "", group) for name, group in groups.items()], is_judged=True)
    for (a, b, expert), value in zip(["ab1", "ab2", "bc1", "ca1", "xy1", "ey1"], values):
        draft.judge(a, b, value, expert)
    draft.judge("a", "d", 5)
    draft.rename(draft.rows[0], "ارتفاع")
    write_rows(folder / "c.csv", draft.rows, QgsProject.instance())
    write_comparisons(folder / "j.csv", draft.in_force())
    done = run_algorithm(
        "ahpweights", COMPARISONS=folder / "j.csv", CRITERIA=folder / "c.csv", OUTPUT="memory:"
    )
    assert {row["name"]: row["weight"] for row in done.layer("OUTPUT").getFeatures()} == pytest.approx(
        draft.weights()
    )
    assert len(read_comparisons(folder / "j.csv", Progress())) == 6


def test_groups_within_groups_survive(files):
    pairs = "a,b,value,group\na,b,3,x\nx,y,1,top\ntop,d,4,\n"
    rows = [DraftRow(name, Rule.SLOPE, "", group) for name, group in zip("abcd", ("x", "x", "y", ""))]
    draft = Draft(rows, read_comparisons(files.text("j.csv", pairs), Progress()), is_judged=True)
    assert draft.weights() == pytest.approx({"a": 0.3, "b": 0.1, "c": 0.4, "d": 0.2})


def test_a_study_of_format_1_opens_whole_and_a_later_one_is_refused(project):
    project.writeEntry("qanat", "study", STORED_V1)
    draft = stored_draft(project)
    assert draft.weights() == pytest.approx({"a": 0.75, "b": 0.25}) and draft.rows[0].extra == {
        "note": "mine"
    }
    draft.store(project)
    assert stored_draft(project) == draft
    project.writeEntry("qanat", "study", '{"version": 3}')
    with pytest.raises(InputError, match="later Qanat"):
        stored_draft(project)


def test_a_failed_save_names_the_cause_and_leaves_a_workbook_alone(files, project):
    with pytest.raises(InputError, match="cannot be written"):
        write_rows(files.folder / "absent" / "c.csv", [], project)
    book = files.text("mine.xlsx", "mine")
    with pytest.raises(InputError, match="saved as CSV"):
        write_rows(book, [], project)
    assert book.read_text() == "mine"


def test_renaming_a_criterion_or_a_group_keeps_the_weights():
    rows = [DraftRow(name, Rule.SLOPE, "", group) for name, group in zip("abc", "xxy")]
    draft = Draft(rows, is_judged=True)
    draft.judge("a", "b", 3, group="x")
    draft.judge("x", "y", 4)
    draft.rename(rows[2], draft.free_name("x", rows[2]))
    for row in rows[:2]:
        draft.regroup(row, "z")
    assert draft.weights() == pytest.approx({"a": 0.6, "b": 0.2, "x 2": 0.2})


def test_a_catalogue_moves_with_its_project(files, project):
    Draft(settings={"CATALOGUE": "C:\\old\\study\\pipes.csv"}).store(project)
    project.setFileName(str(files.folder / "moved.qgz"))
    catalogue = files.text("pipes.csv", "")
    assert stored_draft(project).settings == {"CATALOGUE": str(catalogue)}
