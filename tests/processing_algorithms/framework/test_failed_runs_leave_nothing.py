import os

import pytest
from qgis.core import QgsProcessingException, QgsProject, QgsVectorLayer

from qanat.engine.errors import InputError, MissingDependencyError


def never(*_):
    raise AssertionError("the work began")


def everything(folder):
    names = {"PIPES": "p.shp", "CHART": "c.gpkg", "COST": "c.tif", "REPORT": "r.html", "SCORES": "scores"}
    return {name: folder / file for name, file in names.items()}


@pytest.mark.parametrize(
    ("error", "message"),
    [
        (InputError("Row 3."), "Row 3."),
        (MissingDependencyError("Install."), "Install."),
        (MemoryError(), "memory"),
    ],
)
def test_a_late_failure_is_a_plain_message_and_writes_nothing(
    sample, run_algorithm, tmp_path, error, message
):
    scratch = []

    def fail(inputs, *_):
        scratch.append(inputs.scratch)
        raise error

    with pytest.raises(QgsProcessingException, match=message) as raised:
        run_algorithm(sample(after=fail), **everything(tmp_path / "new"))
    assert "Traceback" not in str(raised.value)
    assert not list(tmp_path.iterdir())
    assert not scratch[0].exists()


def test_cancelling_is_no_success_and_keeps_earlier_results(sample, run_algorithm, tmp_path, files_in):
    run_algorithm(sample(), CHART=tmp_path / "c.gpkg")
    (tmp_path / "r.html").write_text("earlier")
    before = files_in(tmp_path)
    unaware = sample(after=lambda inputs, outputs, progress: progress.update(0.6))
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_algorithm(unaware, cancel_at=50, **everything(tmp_path))
    assert files_in(tmp_path) == before


def test_a_failure_while_moving_files_in_puts_the_old_ones_back(sample, run_algorithm, tmp_path, files_in):
    (tmp_path / "p.shp").write_text("earlier")
    obstruct = sample(after=lambda *_: (tmp_path / "r.html").mkdir())
    with pytest.raises(QgsProcessingException, match=r"r\.html cannot be written"):
        run_algorithm(obstruct, **everything(tmp_path))
    assert files_in(tmp_path) == {"p.shp": b"earlier", "r.html": False}


def test_a_geopackage_that_refuses_one_layer_keeps_all_its_old_ones(sample, run_algorithm, tmp_path):
    path = tmp_path / "study.gpkg"
    run_algorithm(sample(), CHART=f"{path}|layername=kept")
    with pytest.raises(QgsProcessingException, match="cannot be"):
        run_algorithm(
            sample(),
            PIPES=f"{path}|layername=kept",
            LIST=f"{path}|layername=gpkg_x",
            REPORT=tmp_path / "r.html",
        )
    assert QgsVectorLayer(f"{path}|layername=kept").fields().names() == ["fid", "design"]
    assert not (tmp_path / "r.html").exists()


@pytest.mark.parametrize(
    ("outputs", "message"),
    [
        ({"REPORT": "file.txt/r.html"}, "cannot be written"),
        ({"SCORES": "file.txt"}, "cannot be written"),
        ({"REPORT": "folder"}, "is a folder"),
        ({"PIPES": "p.docx"}, "no vector format"),
        ({"COST": "c.png"}, "no raster format"),
        ({"PIPES": "text.gpkg"}, "not a GeoPackage"),
        ({"PIPES": "p.csv", "LIST": "folder/../p.csv"}, "also the destination"),
        ({"TABLE": "file.txt", "REPORT": "./file.txt"}, "is an input"),
        ({"FILE": "file.txt", "REPORT": "link.txt"}, "is an input"),
    ],
)
def test_a_bad_destination_is_refused_before_the_work(
    sample, run_algorithm, tmp_path, monkeypatch, outputs, message
):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "file.txt").write_text("a,b\n1,2\n")
    (tmp_path / "text.gpkg").write_text("notes")
    (tmp_path / "link.txt").symlink_to("file.txt")
    (tmp_path / "folder").mkdir()
    with pytest.raises(QgsProcessingException, match=message):
        run_algorithm(sample(before=never), **outputs)


@pytest.mark.skipif(os.geteuid() == 0, reason="root writes anywhere")
def test_a_read_only_folder_is_refused_before_the_work(sample, run_algorithm, tmp_path):
    (tmp_path / "locked").mkdir(0o500)
    with pytest.raises(QgsProcessingException, match="cannot be written"):
        run_algorithm(sample(before=never), REPORT=tmp_path / "locked" / "new" / "r.html")


def test_a_project_layer_is_protected_under_its_name(sample, run_algorithm, tmp_path):
    path = run_algorithm(sample(), PIPES=tmp_path / "roads.shp")["PIPES"]
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(path, "Roads"))
    try:
        with pytest.raises(QgsProcessingException, match="is an input"):
            run_algorithm(sample(before=never), LINES="Roads", LIST=tmp_path / "roads.shp")
    finally:
        QgsProject.instance().removeMapLayer(layer)


def test_layers_named_in_a_table_can_be_protected(sample, run_algorithm, tmp_path):
    path = run_algorithm(sample(), COST=tmp_path / "soil.tif")["COST"]
    protecting = sample(before=lambda inputs, outputs, progress: outputs.protect([path]), after=never)
    with pytest.raises(QgsProcessingException, match="is an input"):
        run_algorithm(protecting, COST=path)


def test_a_companion_never_overwrites_an_input(sample, run_algorithm, tmp_path):
    path = run_algorithm(sample(), PIPES=tmp_path / "c_axes.geojson")["PIPES"]
    with pytest.raises(QgsProcessingException, match="is an input"):
        run_algorithm(sample(), LINES=path, CHART=tmp_path / "c.geojson")


def test_an_output_may_join_an_input_in_its_geopackage_but_not_replace_it(sample, run_algorithm, tmp_path):
    path = tmp_path / "study.gpkg"
    roads = run_algorithm(sample(), PIPES=f"{path}|layername=roads")["PIPES"]
    assert run_algorithm(sample(), LINES=roads, PIPES=path)["PIPES"] == f"{path}|layername=study"
    for source in (roads, path):
        with pytest.raises(QgsProcessingException, match="is an input"):
            run_algorithm(sample(before=never), LINES=source, PIPES=f"{path}|layername=ROADS")
