"""The requirements on the platforms that QGIS is shipped for."""

import shutil
import subprocess
import sys

import pytest
from packaging.requirements import Requirement as Standard

from qanat.engine.code_signing import Signature
from qanat.engine.progress import Progress
from qanat.plugin.dependencies.failures import PipError
from qanat.plugin.dependencies.installer import resolve
from qanat.plugin.dependencies.platforms import Platform
from qanat.plugin.dependencies.requirement import REQUIREMENTS, read_requirements

# The system, its newest wheel tag, and the Python, NumPy, SciPy and matplotlib of QGIS.
BUILDS = {
    "windows-3.34-early": "win32 win_amd64 3.9 1.20.2 1.6.2 3.5.1",
    "windows-3.34-to-3.44": "win32 win_amd64 3.12 1.26.4 1.13.0 3.8.4",
    "windows-4": "win32 win_amd64 3.12 2.4.2 1.17.0 3.10.8",
    "macos-10.15-3.34-and-3.40": "darwin macosx_10_15_x86_64 3.9 1.20.1 1.5.4 3.3.3",
    "macos-12-intel-3.44-and-4": "darwin macosx_12_0_x86_64 3.12 2.3.2 1.15.3 3.10.5",
    "macos-12-silicon-3.44-and-4": "darwin macosx_12_0_arm64 3.12 2.3.2 1.15.3 3.10.5",
    "macos-15-silicon-4": "darwin macosx_15_0_arm64 3.12 2.4.2 1.17.0 3.10.8",
    "ubuntu-24.04": "linux manylinux_2_39_x86_64 3.12 1.26.4 1.11.4 3.7.3",  # its own 3.6.3 has no wheel
    "debian-13": "linux manylinux_2_41_x86_64 3.13 2.2.4 1.15.3 3.10.1",
    "ubuntu-26.04": "linux manylinux_2_43_x86_64 3.14 2.3.5 1.16.3 3.10.7",
}


def markers_of(build):
    system, tag, python, *_ = BUILDS[build].split()
    machine = "AMD64" if system == "win32" else "arm64" if "arm64" in tag else "x86_64"
    return {"sys_platform": system, "python_version": python, "platform_machine": machine}


def tags_up_to(tag):
    """pip finds the older tags by itself for macOS, but not for Linux."""
    if not tag.startswith("manylinux"):
        return [tag]
    minors = range(int(tag.split("_")[2]), 16, -1)
    return [*(f"manylinux_2_{minor}_x86_64" for minor in minors), "manylinux2014_x86_64"]


@pytest.mark.parametrize("build", BUILDS)
def test_markers_and_bounds_are_read_as_the_standard_says(build):
    lines = [line.partition("#")[0].strip() for line in REQUIREMENTS.read_text().splitlines()]
    standard = [Standard(line) for line in lines if line]
    standard = [each for each in standard if not each.marker or each.marker.evaluate(markers_of(build))]
    ours = read_requirements(markers=markers_of(build))
    assert [each.name for each in ours] == [each.name for each in standard]
    for version in ("0.6.1.5", "0.6.2", "0.6.3", "0.56.4", "0.59.0", "0.69.0", "1.5", "1.5.1"):
        assert [each.accepts(version) for each in ours] == [version in each.specifier for each in standard]


@pytest.mark.parametrize(
    ("platform", "words"),
    [
        (Platform("darwin", "x86_64", "3.8", "1.20.1"), "needs Python 3.9"),
        (Platform("win32", "win32", "3.9", "1.20.2"), "64-bit"),
        (Platform("darwin", "x86_64", "3.12", "2.4.0"), "Intel Macs"),
        (Platform("darwin", "arm64", "3.12", "2.3.2", Signature(0x10000)), "other makers"),
    ],
)
def test_a_platform_that_cannot_work_is_told_why(platform, words):
    assert words in platform.obstacle(["numba"])
    assert not platform.obstacle([])


def test_linux_on_arm_installs_with_a_warning():
    platform = Platform("linux", "aarch64", "3.12", "1.26.4")
    assert not platform.obstacle(["numba"]) and "no EPANET" in platform.limits()[0]


@pytest.mark.release
@pytest.mark.parametrize("build", BUILDS)
def test_the_requirements_resolve_to_wheels(build, tmp_path):
    system, tag, python, *shipped = BUILDS[build].split()
    markers, held, wheels = markers_of(build), tmp_path / "held.txt", tmp_path / "wheels"
    held.write_text("numpy=={}\nscipy=={}\nmatplotlib=={}\n".format(*shipped))
    native = [f"--python-version={python}", *(f"--platform={each}" for each in tags_up_to(tag))]

    def missing(requirements, options, progress):
        # An older `pip install --dry-run` holds the wheels to the Python that runs it.
        command = [sys.executable, "-m", "pip", "download", "--only-binary=:all:", f"--dest={wheels}"]
        first = [] if "--no-deps" in requirements else held.read_text().split()[:2]
        command += [f"--constraint={held}", *(options or native), *first, *requirements]
        done = subprocess.run(command, capture_output=True, text=True)
        if done.returncode:
            raise PipError(done.stdout + done.stderr)
        found = ["==".join(file.name.lower().split("-")[:2]).replace("_", "-") for file in wheels.iterdir()]
        shutil.rmtree(wheels)
        return found

    wanted = read_requirements(markers=markers)
    batches = resolve(wanted, missing, Progress(on_warning=print))
    print(build, batches)
    versions = dict(package.split("==") for packages in batches.values() for package in packages)
    assert all(each.optional or each.accepts(versions[each.name]) for each in wanted)
    assert not Platform(system, markers["platform_machine"].lower(), python, shipped[0]).obstacle(versions)
