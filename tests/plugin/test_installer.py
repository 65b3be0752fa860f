"""The real pip, with wheels that the test makes and no index."""

import socket
import sys
import time
import zipfile
from pathlib import Path

import numpy as np
import pytest

from qanat.engine.errors import CancelledError, MissingDependencyError
from qanat.engine.progress import Progress
from qanat.plugin.dependencies.failures import Cause, PipError, cause_of
from qanat.plugin.dependencies.folder import is_met, package_folder
from qanat.plugin.dependencies.installer import install, with_inherited_rights
from qanat.plugin.dependencies.interpreter import Python, candidates, find_python
from qanat.plugin.dependencies.requirement import Requirement


@pytest.fixture
def wheel(tmp_path, monkeypatch):
    monkeypatch.setenv("QANAT_PACKAGES", str(tmp_path / "packages"))
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))

    def make(name, version, *needs, tag="py3-none-any"):
        record = f"{name}-{version}.dist-info"
        facts = ["Metadata-Version: 2.1", f"Name: {name}", f"Version: {version}"]
        with zipfile.ZipFile(tmp_path / f"{name}-{version}-{tag}.whl", "w") as archive:
            archive.writestr(f"{name}/__init__.py", f"version = '{version}'")
            archive.writestr(
                f"{record}/METADATA", "\n".join(facts + [f"Requires-Dist: {each}" for each in needs])
            )
            archive.writestr(
                f"{record}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any"
            )
            archive.writestr(f"{record}/RECORD", "")

    return make


def installing(folder, text):
    (folder / "requirements.txt").write_text(text)
    return install(Progress(), folder / "requirements.txt")


def test_it_takes_the_release_that_fits_the_numpy_of_qgis_and_upgrades_in_place(wheel, tmp_path, monkeypatch):
    wheel("numpy", "99.0")
    wheel("trial", "1.0", f"numpy=={np.__version__}")
    wheel("trial", "3.0", "numpy>=99")
    wheel("lone", "1.0", "absent")
    monkeypatch.setattr(sys, "executable", str(tmp_path / "qgis"))
    assert not is_met(Requirement("trial>=1"))
    assert installing(tmp_path, "trial\nlone==1.0  # no-deps\n") == ["trial==1.0", "lone==1.0"]
    assert is_met(Requirement("trial>=1")) and not is_met(Requirement("trial>=2"))
    wheel("trial", "2.0", "numpy")
    assert installing(tmp_path, "trial>=2") == ["trial==2.0"]
    held = sorted(path.name for path in package_folder().iterdir())
    assert held == ["lone", "lone-1.0.dist-info", "trial", "trial-2.0.dist-info"]


def test_a_failure_quotes_pip_and_installs_nothing(wheel, tmp_path):
    wheel("trial", "1.0")
    with pytest.raises(
        MissingDependencyError, match=r"(?s)has no wheel.*No matching distribution found for absent"
    ):
        installing(tmp_path, "trial\nabsent")
    assert [path.name for path in (tmp_path / "packages").rglob("*")] == [package_folder().name]


def test_another_platforms_wheel_stands_in_and_an_optional_package_is_left_out(wheel, tmp_path):
    wheel("carrier", "1.0", tag="cp312-cp312-win_amd64")
    wheel("spare", "1.0", tag="cp312-cp312-win_amd64")
    text = "carrier==1.0  # no-deps any-platform\nspare  # no-deps optional\nabsent; python_version < '3'"
    assert installing(tmp_path, text) == ["carrier==1.0"]
    assert (package_folder() / "carrier" / "__init__.py").is_file()


def test_a_conflict_with_the_numpy_of_qgis_is_not_blamed_on_the_connection(wheel, tmp_path):
    wheel("numpy", "99.0")
    wheel("trial", "3.0", "numpy>=99")
    with pytest.raises(PipError, match=f"No releases.*NumPy {np.__version__}"):
        installing(tmp_path, "trial")


def test_an_index_that_does_not_answer_is_not_taken_for_a_missing_wheel(wheel, tmp_path, monkeypatch):
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        monkeypatch.delenv("PIP_NO_INDEX")
        for name in ("PIP_INDEX_URL", "PIP_EXTRA_INDEX_URL"):
            monkeypatch.setenv(name, f"http://127.0.0.1:{deaf.getsockname()[1]}")
        monkeypatch.setenv("no_proxy", "127.0.0.1")
        monkeypatch.setenv("PIP_RETRIES", "1")
        with pytest.raises(PipError, match="cannot be reached"):
            installing(tmp_path, "trial  # no-deps optional")


@pytest.mark.parametrize(
    ("printed", "cause"),
    [
        ("due to an OSError: [Errno 28] No space left on device", Cause.DISK),
        ("due to an OSError: [WinError 5] Access is denied", Cause.PERMISSION),
        ("Retry(total=0) [SSL: CERTIFICATE_VERIFY_FAILED]\nNo matching distribution", Cause.CERTIFICATE),
        ("Retrying (Retry(total=4, connect=None))\nNo matching distribution", Cause.NO_WHEEL),
        ("Segmentation fault", Cause.UNKNOWN),
    ],
)
def test_the_cause_is_read_from_what_pip_prints(printed, cause):
    assert cause_of(printed) is cause


def test_a_folder_that_cannot_be_made_is_named(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    monkeypatch.setenv("QANAT_PACKAGES", str(tmp_path / "file"))
    with pytest.raises(MissingDependencyError, match="cannot be written"):
        installing(tmp_path, "trial")


def test_staged_files_lose_their_owner_only_rights(tmp_path):
    (tmp_path / "stage" / "trial").mkdir(mode=0o700, parents=True)
    (tmp_path / "stage" / "trial" / "module.py").write_text("kept")
    (tmp_path / "usual").mkdir()
    copy = with_inherited_rights(tmp_path / "stage") / "trial"
    assert copy.stat().st_mode == (tmp_path / "usual").stat().st_mode
    assert (copy / "module.py").read_text() == "kept"


def test_cancelling_ends_the_process():
    heard, start = [], time.monotonic()
    with pytest.raises(CancelledError):
        find_python(Progress()).run(
            ["-c", "import time; print('started'); time.sleep(600)"],
            [],
            Progress(is_cancelled=lambda: bool(heard)),
            heard.append,
        )
    assert heard == ["started"] and time.monotonic() - start < 300


def test_another_python_is_not_taken_for_that_of_qgis(tmp_path, monkeypatch):
    (tmp_path / "python").write_text("#!/bin/sh\necho 2 7 x86_64\n")
    (tmp_path / "python").chmod(0o755)
    assert Python(tmp_path / "python").run([], [], Progress()) == (True, "2 7 x86_64\n")
    monkeypatch.setattr(sys, "executable", str(tmp_path / "QGIS"))
    monkeypatch.setattr(sys, "prefix", str(tmp_path))
    with pytest.raises(MissingDependencyError, match="was not found"):
        find_python(Progress())


@pytest.mark.parametrize(
    ("executable", "prefix", "python"),
    [
        ("OSGeo4W/bin/qgis-bin.exe", "OSGeo4W/apps/Python312", "OSGeo4W/apps/Python312/python.exe"),
        ("Contents/MacOS/QGIS", "Contents/MacOS", "Contents/MacOS/bin/python3"),
        ("Contents/MacOS/QGIS", "Contents/Frameworks", "Contents/MacOS/python"),
        (
            "Contents/MacOS/qgis_process.app/Contents/MacOS/qgis_process",
            "Contents/Frameworks",
            "Contents/MacOS/python",
        ),
        ("app/bin/qgis", "usr", "usr/bin/python3.12"),
    ],
)
def test_the_python_is_found_in_each_layout_and_qgis_is_never_started(tmp_path, executable, prefix, python):
    for file in map(tmp_path.joinpath, (executable, python)):
        file.parent.mkdir(parents=True, exist_ok=True)
        file.touch()
    assert candidates(tmp_path / executable, tmp_path / prefix, "3.12") == [Path(tmp_path, python)]
