import os
import shutil
import subprocess
from pathlib import Path

import pytest

SCRIPTS = Path(__file__).with_name("desktop")
SETTINGS = """
[PythonPlugins]
processing=true
MetaSearch=false
[qgis]
checkVersion=false
[app]
news-feed\\items\\httpsfeedqgisorg\\disabled=true
plugin_installer\\checkOnStart=false
[plugin-manager]
automatically-check-for-updates=false
[core]
NewsFeed\\httpsfeedqgisorg\\disabled=true
"""


def _in_qgis(script, folder, language="en_US", environment=os.environ):
    """Runs a script in the real window, in a new profile, and returns its faults."""
    settings = folder / "profiles" / "default" / "QGIS" / "QGIS3.ini"
    settings.parent.mkdir(parents=True, exist_ok=True)
    settings.write_text(f"{SETTINGS}[locale]\noverrideFlag=true\nuserLocale={language}\n")
    command = [
        "xvfb-run",
        "-a",
        "-s",
        "-screen 0 1600x1100x24",
        "timeout",
        "900",
        shutil.which("qgis.bin") or "qgis",
    ]
    command += [
        "--nologo",
        "--noversioncheck",
        "--profiles-path",
        folder,
        "--code",
        SCRIPTS / script,
    ]
    environment = {**environment, "QT_QPA_PLATFORM": "xcb", "QANAT_WALK_FOLDER": str(folder)}
    environment.pop("QANAT_LANGUAGE", None)
    environment["PYTHONPATH"] = str(SCRIPTS)
    (folder / "outcome.txt").unlink(missing_ok=True)
    done = subprocess.run(command, env=environment, capture_output=True, text=True)
    assert (folder / "outcome.txt").exists(), done.stdout + done.stderr
    return (folder / "outcome.txt").read_text(encoding="utf-8")


@pytest.fixture
def in_qgis():
    return _in_qgis
