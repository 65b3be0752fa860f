import subprocess
from pathlib import Path

import pytest
from qgis.core import QgsProject

DEMO = Path(__file__).parents[2] / "scripts" / "demo"


@pytest.mark.release
def test_the_demo_writes_a_styled_project_a_map_and_a_report(qgis, tmp_path):
    done = subprocess.run([DEMO, "my demo"], cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    files = [Path(line.split(":", 1)[1].strip()) for line in done.stdout.splitlines()[-3:]]
    assert [file.suffix for file in files if file.is_file()] == [".qgz", ".png", ".html"]

    project = QgsProject()
    assert project.read(str((tmp_path / "my demo").rename(tmp_path / "moved") / files[0].name))
    layers = {layer.name(): layer for layer in project.mapLayers().values()}
    assert all(layer.isValid() for layer in layers.values())
    assert len(layers["Routes"].renderer().categories()) == 5
    assert layers["Pareto axes"].labelsEnabled()
    assert project.viewSettings().defaultViewExtent().contains(layers["Pareto front"].extent())
    assert "EPANET confirms" in done.stdout
    designs = list(layers["Pareto front"].getFeatures())
    (recommended,) = [each for each in designs if each["recommended"]]
    least = {name: min(each[name] for each in designs) for name in ("lifecycle_cost", "land_cost")}
    best = min(designs, key=lambda each: sum(each[name] / least[name] for name in least))
    assert recommended["design"] == best["design"]
    laid = sum(each["cost"] for each in layers["Pipe diameter"].getFeatures())
    assert laid == pytest.approx(recommended["pipe_cost"])
    for reserve in layers["Protected areas (barrier)"].getFeatures():
        assert all(leg.geometry().disjoint(reserve.geometry()) for leg in layers["Routes"].getFeatures())


def test_the_demo_leaves_a_folder_of_other_files_alone(tmp_path):
    (tmp_path / "report.html").write_text("Mine")
    done = subprocess.run([DEMO, tmp_path], capture_output=True, text=True)
    assert done.returncode == 1
    assert "empty folder" in done.stderr
    assert [file.read_text() for file in tmp_path.iterdir()] == ["Mine"]
