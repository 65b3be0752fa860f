"""No Debian has QGIS 4, so the calls that we make to Qt are checked against PyQt6's own declarations."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
# QGIS 4 puts these back where Qt 5 had them.
MOVED = {"QtWidgets": "from PyQt6.QtGui import QAction as QAction, QShortcut as QShortcut\n"}
FAULTS = "attr-defined|call-overload|call-arg"


def faults(folder, *targets):
    settings = folder / "mypy.ini"
    settings.write_text(
        "[mypy]\nignore_missing_imports = True\nstrict_optional = False\ncheck_untyped_defs = True\n"
    )
    command = [
        sys.executable,
        "-m",
        "mypy",
        "--config-file",
        settings,
        "--cache-dir",
        folder / "cache",
        *targets,
    ]
    done = subprocess.run(
        command,
        cwd=folder,
        env={**os.environ, "MYPYPATH": str(folder / "stubs")},
        capture_output=True,
        text=True,
    )
    assert done.returncode < 2, done.stdout + done.stderr
    return [
        line
        for line in done.stdout.splitlines()
        if re.search(rf"^(?!stubs).*(Q[A-Zt]\w*|PyQt).*\[({FAULTS})\]", line)
    ]


@pytest.mark.release
def test_every_call_to_qt_exists_in_pyqt6(tmp_path):
    stubs = tmp_path / "stubs"
    pip = [
        sys.executable,
        "-m",
        "pip",
        "install",
        "-q",
        "--no-deps",
        "--only-binary=:all:",
        "--target",
        stubs,
    ]
    subprocess.run([*pip, "PyQt6"], check=True)
    shim = stubs / "qgis" / "PyQt"
    shim.mkdir(parents=True)
    for package in (shim, shim.parent):
        (package / "__init__.pyi").write_text(
            "from typing import Any\ndef __getattr__(name: str) -> Any: ...\n"
        )
    for module in (stubs / "PyQt6").glob("Qt*.pyi"):
        (shim / module.name).write_text(f"from PyQt6.{module.stem} import *\n{MOVED.get(module.stem, '')}")
    (tmp_path / "qanat").symlink_to(ROOT)
    (tmp_path / "old.py").write_text(
        "from qgis.PyQt.QtCore import Qt\nfrom qgis.PyQt.QtWidgets import "
        "QDialog\nQDialog().exec_()\nQt.AlignLeft\n"
    )
    assert len(faults(tmp_path, "old.py")) == 2
    floors = [
        word for name in ("plugin", "layers", "processing_algorithms") for word in ("-p", f"qanat.{name}")
    ]
    # That file chooses by the version of QGIS.
    found = [
        line for line in faults(tmp_path, *floors) if not re.match(r".*qgis_compat.*type\[QVariant\]", line)
    ]
    assert not found, "\n".join(found)
