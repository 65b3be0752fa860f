import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qanat.engine.checking.answer import Answer
from qanat.engine.checking.kernel_cache import is_compiled, mark_compiled, sole_compiler
from qanat.engine.checking.parts import Outcome, Part, parts, run_cases
from qanat.engine.errors import CancelledError
from qanat.engine.progress import Progress
from qanat.plugin.checking.child import compiler_version
from qanat.plugin.checking.compiling import compile_parts, run_in_child, uncompiled
from qanat.plugin.desktop.compile_task import BackgroundCompiler
from qanat.reports.checking.report import installation_report, without_home

PARTS = {part.name: part for part in parts()}
HOLD = """
import sys
from qanat.engine.checking.kernel_cache import sole_compiler
from qanat.engine.checking.parts import parts
with sole_compiler(parts()[0]):
    print(flush=True)
    sys.stdin.read()
"""


@pytest.fixture
def empty_cache(monkeypatch, tmp_path):
    import numba  # noqa: F401 (it must read the usual folder first)

    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "kernels"))
    monkeypatch.setenv("QANAT_COMPILE_AHEAD", "1")
    return tmp_path / "kernels"


@pytest.mark.parametrize("name", ["epanet", "highs"])
def test_the_libraries_give_their_known_answers(name):
    assert all(each.has_passed for each in run_cases(PARTS[name], Progress()))


def test_a_fault_is_a_row_and_the_next_case_still_runs():
    part = Part("x", "Solver", "", 0, "network_cases", {"absent": "First", "knapsack": "Second"})
    failed, passed = run_cases(part, Progress())
    assert "Traceback" in failed.fault and passed.answer.found == 21
    report = installation_report([], [], [failed, passed, Outcome("Gas", "Tree", Answer(2, 1))], "/home/a")
    assert all(text in report for text in ("AttributeError", ">failed<", ">passed<", ">wrong answer<"))


@pytest.mark.parametrize(
    ("home", "text", "shown"),
    [
        ("/home/ali", 'File "/home/ali/x.py", /home/alice', 'File "~/x.py", /home/alice'),
        (r"C:\Users\Ali R", r"c:/users/ali r/a and 'C:\\Users\\Ali R\\b'", r"~/a and '~\\b'"),
        ("/", "/usr/lib", "/usr/lib"),
    ],
)
def test_the_home_folder_is_abbreviated_however_it_is_spelt(home, text, shown):
    assert without_home(text, home) == shown


def test_scripts_and_tests_compile_nothing_ahead():
    assert not uncompiled()


def test_a_part_stays_compiled_until_the_compiler_changes(empty_cache):
    assert [part.name for part in uncompiled()][:2] == ["routing", "full"]
    empty_cache.mkdir()
    mark_compiled(PARTS["routing"], compiler_version())
    assert uncompiled()[0].name == "full" and not is_compiled(PARTS["routing"], "0.1")


def test_the_lock_keeps_a_rival_out_until_its_holder_is_killed(empty_cache):
    def take():
        with sole_compiler(PARTS["routing"]):
            return True

    holder = subprocess.Popen([sys.executable, "-c", HOLD], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
    with holder, ThreadPoolExecutor() as pool:
        holder.stdout.readline()
        taken = pool.submit(take)
        time.sleep(0.3)
        was_kept_out = not taken.done()
        holder.kill()
        assert was_kept_out and taken.result(10)


def test_waiting_for_another_compiler_can_be_cancelled_at_once(empty_cache):
    said, end = [], time.monotonic() + 1
    with sole_compiler(PARTS["gas"]), pytest.raises(CancelledError):
        compile_parts(
            [PARTS["gas"]], Progress(on_info=said.append, is_cancelled=lambda: time.monotonic() > end)
        )
    assert time.monotonic() < end + 2 and said == ["Compiling: Gas"] and not list(empty_cache.rglob("*.nbc"))


def test_the_background_task_starts_once_and_stops_with_the_plugin(qgis, empty_cache):
    compiler = BackgroundCompiler()
    with sole_compiler(PARTS["routing"]):
        compiler.start_if_needed()
        task, end = compiler.task, time.monotonic() + 10
        compiler.start_if_needed()
        while not task.working.locked() and time.monotonic() < end:
            qgis.processEvents()
        assert compiler.task is task and task.working.locked()
        compiler.stop()
        assert not task.working.locked()
    while qgis.taskManager().countActiveTasks() and time.monotonic() < end:
        qgis.processEvents()
    assert not qgis.taskManager().countActiveTasks()


def test_a_child_finds_the_packages_and_reports_progress():
    told = []
    assert run_in_child(PARTS["highs"], "check", Progress(on_progress=told.append)) is None and told


@pytest.mark.release
def test_a_run_waits_for_its_own_part_alone_and_can_be_cancelled(empty_cache, run_algorithm, files):
    inputs = {
        "COST": files.raster("cost.tif", np.ones((30, 40))),
        "TERMINALS": files.terminals((200, 200), (3800, 2800)),
    }
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_algorithm("routes", cancel_at=1, **inputs)
    assert uncompiled(["routing"])
    assert "Compiling: Routing" in run_algorithm("routes", **inputs).log
    assert uncompiled()[0].name == "full"
    assert "Compiling: Routing" not in run_algorithm("routes", **inputs).log


@pytest.mark.release
def test_every_known_case_passes_in_qgis_process(qgis_process, tmp_path):
    done = qgis_process("checkinstallation", REPORT=tmp_path / "check.html")
    report = (tmp_path / "check.html").read_text(encoding="utf-8")
    assert not done.warnings and report.count(">passed<") == sum(len(part.cases) for part in parts())
