import json
import os

import numpy as np
import pytest
from qgis.core import QgsFeature, QgsGeometry, QgsProject, QgsRasterLayer, QgsRectangle, QgsVectorLayer

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.weighting.criteria import Rule
from qanat.plugin.editor.draft import Draft, DraftRow
from qanat.plugin.editor.places import new_folder
from qanat.plugin.runs import snapshot
from qanat.plugin.runs.changes import changes, score_alike
from qanat.plugin.runs.deleting import delete_run
from qanat.plugin.runs.keeping import keep_inputs
from qanat.plugin.runs.parameters import usual_outputs
from qanat.plugin.runs.record import kept_runs, read_run
from qanat.plugin.runs.restoring import restored_study
from qanat.plugin.steering.areas import add_area, area_row, drawn_areas, remove_last_area


@pytest.fixture
def project(provider):
    yield QgsProject.instance()
    QgsProject.instance().clear()


@pytest.fixture
def draft(files, project):
    dem = project.addMapLayer(QgsRasterLayer(str(files.raster("dem.tif", np.ones((9, 9)))), "dem"))
    points = project.addMapLayer(QgsVectorLayer(str(files.terminals((50, 50), (750, 750))), "points"))
    lines = [([(0, south), (900, south)], {"kind": "track"}) for south in (100, 300, 500)]
    roads = project.addMapLayer(QgsVectorLayer(str(files.vector("r.geojson", "LineString", lines)), "roads"))
    row = DraftRow("Roads", Rule.DISTANCE, roads.id(), scores=[["0", "1"], ["500", "9"]], weight=1)
    return Draft([row], settings={"DEM": dem.id(), "TERMINALS": points.id(), "FOLDER": str(files.folder)})


def kept(draft, files):
    folder = new_folder(files.folder, "run")
    keep_inputs(draft, folder, usual_outputs(folder), Progress()).save()
    return read_run(folder)


def test_what_arrives_in_the_folder_during_a_run_is_not_the_runs(draft, files, project):
    run = kept(draft, files)
    (run.folder / "inputs.gpkg").unlink()
    for name in ("report.html", "cost.tif", "cost.tif.aux.xml", "report.docx", "cost.xlsx"):
        (run.folder / name).write_text("")
    delete_run(run, project)
    assert sorted(os.listdir(run.folder)) == ["cost.xlsx", "report.docx"]


def test_a_record_cannot_have_files_outside_its_folder_deleted(draft, files, project):
    run = kept(draft, files)
    run.files += ["../dem.tif", str(files.folder / "r.geojson"), ".."]
    delete_run(run, project)
    assert (files.folder / "dem.tif").exists() and (files.folder / "r.geojson").exists()


def test_nothing_is_deleted_while_one_of_its_layers_is_edited(draft, files, project):
    run = kept(draft, files)
    run.tables = ["input_2", "input_3"]
    layer = project.addMapLayer(QgsVectorLayer(f"{run.folder / 'inputs.gpkg'}|layername=input_2", "copy"))
    assert layer.startEditing()
    with pytest.raises(InputError, match="being edited"):
        delete_run(run, project)
    assert read_run(run.folder) is not None and (run.folder / "inputs.gpkg").exists()


@pytest.mark.parametrize("text", ["", "[]", "{}", json.dumps({"version": 99})])
def test_a_record_that_cannot_be_read_hides_only_its_own_run(draft, files, project, text):
    first, second = kept(draft, files), kept(draft, files)
    (first.folder / "run.json").write_text(text)
    assert [run.folder for run in kept_runs(project, files.folder)] == [second.folder]


def test_unsaved_edits_are_kept_and_restored_beside_my_layer(draft, files, project):
    roads = project.mapLayer(draft.rows[0].layer)
    roads.startEditing()
    feature = QgsFeature(roads.fields())
    feature.setGeometry(QgsGeometry.fromWkt("LINESTRING(0 0, 5 5)"))
    roads.addFeature(feature)
    first = kept(draft, files)
    roads.rollBack()
    second = kept(draft, files)
    assert changes(first, second) == [("Roads: Layer", "roads [4]", "roads [3]")]
    assert not score_alike(first, second)
    restored = restored_study(first, draft, Progress())
    assert (project.mapLayer(restored.rows[0].layer).featureCount(), roads.featureCount()) == (4, 3)
    assert changes(first, kept(restored, files)) == []


def test_a_changed_dem_is_owned_up_to(draft, files):
    first, progress = kept(draft, files), Progress()
    files.raster("dem.tif", np.ones((9, 9)) + np.eye(9))
    assert [each.second for each in changes(first, kept(draft, files))] == ["Edited"]
    restored_study(first, draft, progress)
    assert progress.warnings == ["'dem' has changed since the run, which has no copy of it."]


def test_a_layer_that_is_too_large_to_read_goes_by_its_date(draft, files, monkeypatch):
    monkeypatch.setattr(snapshot, "_SMALL", 2)
    first = kept(draft, files)
    assert changes(first, kept(draft, files)) == []
    os.utime(files.folder / "r.geojson", (1e9, 1e9))
    assert [each.second for each in changes(first, kept(draft, files))] == ["Perhaps edited"]


def test_drawn_areas_can_still_be_taken_back_after_restoring(draft, files, project):
    crs = project.mapLayer(draft.settings["DEM"]).crs()
    for west in (0, 200):
        add_area(draft, QgsGeometry.fromRect(QgsRectangle(west, 0, west + 100, 100)), crs)
    first = kept(draft, files)
    remove_last_area(draft)
    restored = restored_study(first, draft, Progress())
    assert len(drawn_areas(area_row(restored))[0]) == 2
    remove_last_area(restored)
    assert drawn_areas(area_row(restored))[0] == drawn_areas(area_row(draft))[0]
    assert len(drawn_areas(area_row(restored_study(first, restored, Progress())))[0]) == 2
