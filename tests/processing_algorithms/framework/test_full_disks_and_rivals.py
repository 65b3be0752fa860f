import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest
from osgeo import ogr
from qgis.core import QgsProcessingException, QgsVectorLayer

from qanat.layers.vectors.records import Records
from qanat.processing_algorithms.framework import algorithm

SIZE = 1500 * 1024


@pytest.fixture
def small_disk(tmp_path):
    disk, root = tmp_path / "disk", [] if os.geteuid() == 0 else ["sudo", "-n"]
    disk.mkdir()
    options = f"size={SIZE},uid={os.geteuid()}"
    if subprocess.run(["env", *root, "mount", "-t", "tmpfs", "-o", options, "tmpfs", disk]).returncode:
        pytest.skip("this user may not mount a file system")
    yield disk
    subprocess.run([*root, "umount", "-l", disk], check=True)


def leave_free(disk, size):
    (disk / "filler").unlink(missing_ok=True)
    state = os.statvfs(disk)
    (disk / "filler").write_bytes(bytes(max(state.f_bavail * state.f_frsize - size, 0)))


def long_list(inputs, outputs, progress):
    rows = [(None, (f"{number * 7919**3:x}" * 3,)) for number in range(1500)]
    outputs.vector("LIST", Records("List", "none", None, {"name": str}, rows))


def others(inputs, outputs, progress):
    outputs.vector("PIPES", Records("Pipes", "none", None, {"name": str}, [(None, ("new",))]))
    outputs.text("REPORT", "<p>new</p>")


def test_a_rerun_onto_a_filling_disk_lands_whole_or_changes_nothing(
    sample, run_algorithm, small_disk, files_in
):
    folder = small_disk / "out"
    package = folder / "study.gpkg"
    outputs = {"PIPES": package, "COST": package, "CHART": folder / "c.shp", "REPORT": folder / "r.html"}
    run_algorithm(sample(), **outputs, LIST=package)
    before, failures = files_in(folder), 0
    for free in range(0, SIZE, 20 * 1024):
        leave_free(small_disk, free)
        try:
            run_algorithm(sample(before=long_list, writes=False, after=others), **outputs, LIST=package)
            break
        except QgsProcessingException as error:
            failures += 1
            assert str(folder) in str(error) and "Traceback" not in str(error)
            assert files_in(folder) == before, free
    assert failures > 5
    assert QgsVectorLayer(f"{package}|layername=list").featureCount() == 1500
    assert QgsVectorLayer(f"{package}|layername=pipes").featureCount() == 1


@pytest.mark.parametrize("suffix", ["geojson", "xlsx", "dbf", "gpkg", "csv"])
def test_a_filling_temporary_folder_never_truncates_a_result(
    sample, run_algorithm, small_disk, tmp_path, files_in, monkeypatch, suffix
):
    folder = tmp_path / "out"
    outputs = {"LIST": folder / f"list.{suffix}", "REPORT": folder / "r.html"}
    run_algorithm(sample(), **outputs)
    before, failures = files_in(folder), 0
    # QGIS's own setting would move the folder for every other test too.
    scratch_in = algorithm._scratch_in
    monkeypatch.setattr(algorithm, "_scratch_in", lambda _: scratch_in(str(small_disk)))

    def write(inputs, outputs, progress):
        long_list(inputs, outputs, progress)
        outputs.text("REPORT", "<p>long</p>" * 2000)

    for free in range(0, SIZE, 24 * 1024):
        leave_free(small_disk, free)
        try:
            run_algorithm(sample(writes=False, after=write), **outputs)
            break
        except QgsProcessingException as error:
            failures += 1
            assert "Traceback" not in str(error)
            assert files_in(folder) == before, free
    assert failures > 1
    assert QgsVectorLayer(str(outputs["LIST"])).featureCount() == 1500 + (suffix == "xlsx")  # its header
    assert (folder / "r.html").read_text() == "<p>long</p>" * 2000


def test_runs_that_finish_together_in_a_new_geopackage_all_land(sample, run_algorithm, tmp_path):
    for attempt in range(6):
        path, together = tmp_path / f"{attempt}.gpkg", threading.Barrier(3)
        rivals = [sample(after=lambda *_, gate=together: gate.wait(60)) for _ in range(3)]
        with ThreadPoolExecutor(3) as pool:
            runs = [
                pool.submit(run_algorithm, rival, PIPES=f"{path}|layername={name}")
                for rival, name in zip(rivals, "abc")
            ]
        assert [run.exception() for run in runs] == [None] * 3
        package = ogr.Open(str(path))
        assert [package.GetLayerByName(name).GetFeatureCount() for name in "abc"] == [2, 2, 2]


@pytest.mark.parametrize(("steps", "kept"), [("pass", b"old"), ("transit.place()", b"new")])
def test_the_next_run_clears_up_after_a_killed_one(sample, run_algorithm, tmp_path, files_in, steps, kept):
    folder = tmp_path / "out"
    folder.mkdir()
    (folder / "a.txt").write_text("old")
    (tmp_path / "a.txt").write_text("new")
    script = (
        "import os, pathlib; from qanat.processing_algorithms.framework.transit import Transit\n"
        "transit = Transit(pathlib.Path('out')); transit.receive(pathlib.Path('a.txt'), 'a.txt')\n"
        f"transit.displace('a.txt'); {steps}; os.kill(os.getpid(), 9)"
    )
    assert subprocess.run([sys.executable, "-c", script], cwd=tmp_path).returncode == -signal.SIGKILL
    run_algorithm(sample(), REPORT=folder / "r.html")
    assert files_in(folder) == {"a.txt": kept, "r.html": "<p>قنات</p>".encode()}


def test_a_csv_file_spares_the_side_files_of_a_shapefile(sample, run_algorithm, tmp_path, files_in):
    run_algorithm(sample(), PIPES=tmp_path / "pipes.shp")
    (tmp_path / "pipes.prj").write_text("another")
    before = files_in(tmp_path)
    done = run_algorithm(sample(), PIPES=tmp_path / "pipes.csv")
    assert before.items() <= files_in(tmp_path).items()
    assert any("pipes.shp" in warning for warning in done.warnings)


def test_a_dbf_file_has_the_name_that_was_given(sample, run_algorithm, tmp_path):
    run_algorithm(sample(), LIST=tmp_path / "q.dbf")
    assert [file.name for file in tmp_path.glob("*.dbf")] == ["q.dbf"]
