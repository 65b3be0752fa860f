import shutil

import numpy as np
import pytest

OF_THE_FIRST_RELEASE = "results.gpkg", "cost.tif", "cost.qml", "main.inp", "report.html", "criteria.csv"


@pytest.mark.parametrize("language", ["en_US", pytest.param("fa", marks=pytest.mark.release)])
def test_runs_are_kept_through_a_restart_and_a_move(in_qgis, files, language):
    home, moved = files.folder / "study", files.folder / "moved"
    home.mkdir()
    files.raster("study/dem.tif", 100 + np.add.outer(np.arange(30.0), 3 * np.arange(40.0)))
    faults = in_qgis("kept_runs.py", files.folder, language)
    assert not faults, faults

    runs = home.rename(moved) / "qanat"
    (runs / "run-7").mkdir()
    for name in OF_THE_FIRST_RELEASE:
        shutil.copy(runs / "run-1" / name, runs / "run-7")
    (files.folder / "outcome.txt").unlink()
    faults = in_qgis("reopened_runs.py", files.folder, language)
    assert not faults, faults
