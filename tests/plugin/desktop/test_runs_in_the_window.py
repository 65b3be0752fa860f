import shutil
import tarfile
from pathlib import Path

import numpy as np
import pytest


def walk_three_runs(in_qgis, files, language):
    (files.folder / "study").mkdir()
    files.raster("study/dem.tif", 100 + np.add.outer(np.arange(30.0), 3 * np.arange(40.0)))
    return in_qgis("kept_runs.py", files.folder, language)


def test_three_runs_are_kept_and_compared(in_qgis, files):
    faults = walk_three_runs(in_qgis, files, "en_US")
    assert not faults, faults


@pytest.mark.release
@pytest.mark.parametrize("language", ["en_US", "fa"])
def test_runs_are_kept_through_a_restart_and_a_move(in_qgis, files, language):
    """The archive holds a project with two runs, as the editor of 0.1.0 wrote it."""
    home, moved, old = (files.folder / name for name in ("study", "moved", "old"))
    faults = walk_three_runs(in_qgis, files, language)
    assert not faults, faults

    with tarfile.open(Path(__file__).with_name("runs_of_0.1.0.tar.xz")) as archive:
        archive.extractall(old)
    shutil.copytree(old / "qanat" / "run-1", home.rename(moved) / "qanat" / "run-7")
    (files.folder / "outcome.txt").unlink()
    faults = in_qgis("reopened_runs.py", files.folder, language)
    assert not faults, faults
