import runpy
from pathlib import Path

import numpy as np
import pytest
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QEventLoop

from qanat.processing_algorithms.framework import open_files

refused = runpy.run_path(str(Path(__file__).parents[2] / "windows" / "open_file_rules.py"))["refused"]


@pytest.fixture
def project(qgis, monkeypatch):
    monkeypatch.setattr(open_files, "_PATIENCE", 0.2)
    yield QgsProject.instance()
    QgsProject.instance().clear()


def in_the_background(algorithm, **parameters):
    context, feedback, loop, ends = QgsProcessingContext(), QgsProcessingFeedback(), QEventLoop(), []
    context.setProject(QgsProject.instance())
    parameters = {name: str(path) for name, path in parameters.items()}
    task = QgsProcessingAlgRunnerTask(algorithm, parameters, context, feedback)
    task.executed.connect(lambda succeeded, _: (ends.append(succeeded), loop.quit()))
    QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert ends == [True], feedback.textLog()


@pytest.mark.parametrize("is_background", [False, True])
def test_a_loaded_raster_shows_the_new_values_in_its_own_style(
    sample, run_algorithm, files, project, refused, is_background
):
    path = files.raster("cost.tif", np.full((5, 5), 9.0))
    layer = project.addMapLayer(QgsRasterLayer(str(path), "Mine"))
    layer.renderer().setOpacity(0.6)

    (in_the_background if is_background else run_algorithm)(sample(), COST=path)

    assert (layer.isValid(), layer.name(), layer.source(), layer.width()) == (True, "Mine", str(path), 3)
    assert layer.dataProvider().block(1, layer.extent(), 3, 2).value(1, 2) == 5.5
    assert layer.renderer().opacity() == 0.6
    assert set(refused) == {str(path)}
    refused.clear()


@pytest.mark.parametrize("suffix", ["shp", "gpkg", "fgb", "geojson", "csv", "sqlite"])
def test_a_loaded_vector_keeps_its_filter(sample, run_algorithm, tmp_path, project, refused, suffix):
    path = tmp_path / f"pipes.{suffix}"
    run_algorithm(sample(), PIPES=path)
    assert not refused
    layer = project.addMapLayer(QgsVectorLayer(str(path), "Mine"))
    assert layer.setSubsetString("name = 'قنات'")
    assert len(list(layer.getFeatures())) == 1
    layer.setOpacity(0.6)

    run_algorithm(sample(), PIPES=path)

    assert [feature["name"] for feature in layer.getFeatures()] == ["قنات"]
    assert layer.opacity() == 0.6
    assert not list(tmp_path.glob(".qanat*"))
    refused.clear()


def test_a_file_held_elsewhere_is_refused_before_the_work(sample, run_algorithm, files, project, refused):
    path, started = files.raster("cost.tif", np.ones((5, 5))), []
    layer = project.addMapLayer(QgsRasterLayer(str(path)))

    with path.open("rb"), pytest.raises(QgsProcessingException, match="used by another process"):
        run_algorithm(sample(before=lambda *_: started.append(True)), COST=path)

    assert not started
    assert (layer.isValid(), layer.width()) == (True, 5)
    refused.clear()


def test_unsaved_edits_are_kept_and_the_run_refused(sample, run_algorithm, tmp_path, project, refused):
    path, started = tmp_path / "pipes.shp", []
    run_algorithm(sample(), PIPES=path)
    layer = project.addMapLayer(QgsVectorLayer(str(path), "Mine"))
    assert layer.startEditing()
    assert layer.deleteFeature(0)

    with pytest.raises(QgsProcessingException, match="'Mine' is being edited"):
        run_algorithm(sample(before=lambda *_: started.append(True)), PIPES=path)

    assert not started
    assert layer.isModified()
    refused.clear()
