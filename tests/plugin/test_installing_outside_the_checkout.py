"""Installs as users make them. Those marked `release` download packages and compile afresh."""

import configparser
import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import numpy as np
import pytest

ROOT = Path(__file__).resolve().parents[2]
OURS = ("PYTHONPATH", "QGIS_PLUGINPATH", "QGIS_CUSTOM_CONFIG_PATH", "QANAT_PACKAGES", "NUMBA_CACHE_DIR")
OURS += ("QANAT_COMPILE_AHEAD",)
BARE = {name: value for name, value in os.environ.items() if name not in OURS}
PLUGINS = Path("profiles", "default", "python", "plugins")


@pytest.fixture(scope="module")
def package(tmp_path_factory):
    folder = tmp_path_factory.mktemp("dist")
    return Path(subprocess.check_output([ROOT / "scripts" / "package", "out"], cwd=folder, text=True).strip())


@pytest.fixture
def study(files):
    return [
        f"CRITERIA={files.text('c.csv', 'name,rule,scores' + chr(10) + 'slope,slope,0:1; 30:9')}",
        f"DEM={files.raster('dem.tif', 100 + np.add.outer(np.arange(30.0), np.arange(40.0)))}",
        f"TERMINALS={files.terminals((200, 200), (3800, 2800))}",
        f"REPORT={files.folder / 'report.html'}",
    ]


def in_profile(folder, *arguments):
    program = shutil.which("qgis_process.bin") or "qgis_process"
    environment = {**BARE, "QGIS_CUSTOM_CONFIG_PATH": str(folder)}
    return subprocess.run([program, *arguments], env=environment, cwd=folder, capture_output=True, text=True)


def test_the_zip_meets_the_rules_of_the_plugin_repository(package, tmp_path):
    with zipfile.ZipFile(package) as archive:
        pictures = [name for name in archive.namelist() if archive.read(name).startswith(b"\x89PNG")]
        texts = {Path(name): archive.read(name).decode() for name in set(archive.namelist()) - set(pictures)}
        assert not any(entry.external_attr >> 16 & 0o111 for entry in archive.infolist())
        archive.extractall(tmp_path)
    assert package.stat().st_size < 25e6 and {path.parts[0] for path in texts} == {"qanat"}
    assert {Path("qanat", name) for name in ("LICENSE", "__init__.py", "i18n/qanat_fa.ts")} <= set(texts)
    assert Path("qanat/docs/tutorial.md") in texts and "qanat/docs/images/5-explorer.png" in pictures
    parts = {part for path in texts for part in path.parts}
    assert not [part for part in parts if part.startswith(".") or part in ("tests", "scripts", "__pycache__")]
    assert not [path for path, text in texts.items() if text.startswith("#!") or "\0" in text]
    metadata = configparser.ConfigParser()
    metadata.read_string(texts[Path("qanat/metadata.txt")])
    general = metadata["general"]
    needed = "name qgisMinimumVersion description about version author email homepage repository tracker"
    assert all(general[name] for name in needed.split()) and general["qgisMaximumVersion"] == "4.99"
    assert Path("qanat", general["icon"]) in texts
    assert f'version = "{general["version"]}"' in (ROOT / "pyproject.toml").read_text()
    scan = subprocess.run(
        [sys.executable, "-m", "bandit", "-q", "-r", tmp_path], capture_output=True, text=True
    )
    assert scan.returncode == 0, scan.stdout


def test_in_a_new_profile_it_loads_and_says_how_to_get_what_is_missing(provider, package, study, tmp_path):
    shutil.unpack_archive(package, tmp_path / PLUGINS)
    in_profile(tmp_path, "plugins", "enable", "qanat")
    listed = json.loads(in_profile(tmp_path, "--json", "list").stdout)["providers"]["qanat"]["algorithms"]
    assert set(listed) == {each.id() for each in provider.algorithms()}
    done = in_profile(tmp_path, "run", "qanat:planpipeline", "--", *study)
    assert (
        done.returncode == 1 and "qanat:installdependencies" in done.stderr and "Traceback" not in done.stderr
    )
    done = in_profile(tmp_path, "run", "qanat:checkinstallation", "--", f"REPORT={tmp_path / 'check.html'}")
    report = (tmp_path / "check.html").read_text(encoding="utf-8")
    assert done.returncode == 0 and "No module named &#x27;numba" in report and ">passed<" not in report


@pytest.mark.release
def test_the_zip_installs_its_packages_from_the_window_and_plans_a_main(in_qgis, package, tmp_path):
    shutil.unpack_archive(package, tmp_path / PLUGINS)
    faults = in_qgis("first_use.py", tmp_path, environment=BARE)
    assert not faults, faults
    assert list(tmp_path.glob("profiles/default/qanat/packages/*/numba"))
    assert not list(tmp_path.glob("profiles/default/qanat/packages/*/numpy"))


@pytest.mark.release
def test_a_clone_of_any_name_installs_its_packages_headless_and_plans_a_main(study, tmp_path):
    subprocess.run(["git", "clone", "-q", ROOT, tmp_path / PLUGINS / "qanat_main"], check=True)
    in_profile(tmp_path, "plugins", "enable", "qanat_main")
    kernels = []
    for arguments in (["qanat:installdependencies"], ["qanat:planpipeline", "--", *study]):
        done = in_profile(tmp_path, "run", *arguments)
        assert done.returncode == 0, done.stderr
        kernels.append(set(tmp_path.rglob("*.nbc")))
    assert kernels[0] and kernels[1] == kernels[0], "the installation compiles all that the plan needs"
    assert "EPANET confirms" in done.stdout and (tmp_path / "report.html").exists()


@pytest.mark.release
def test_pip_gives_the_engine_from_a_git_url_or_a_wheel(tmp_path):
    def run(*command):
        return subprocess.check_output(command, env=BARE, cwd=tmp_path, text=True)

    python, url = tmp_path / "venv" / "bin" / "python", f"git+{ROOT.as_uri()}"
    run(sys.executable, "-m", "venv", "venv")
    run(python, "-m", "pip", "install", "-q", url)
    page = (ROOT / "docs" / "engine.md").read_text(encoding="utf-8")
    code = "\n".join(re.findall(r"```python\n(.*?)```", page, re.DOTALL))
    assert run(python, "-c", code).splitlines() == re.findall(r"^# (.*)", code, re.MULTILINE)
    from_git = sorted(tmp_path.glob("venv/lib/*/site-packages/qanat/**/*.py"))
    run(python, "-m", "pip", "wheel", "-q", "--no-deps", url)
    run(python, "-m", "pip", "install", "-q", "--force-reinstall", "--no-deps", *tmp_path.glob("qanat-*.whl"))
    assert sorted(tmp_path.glob("venv/lib/*/site-packages/qanat/**/*.py")) == from_git
