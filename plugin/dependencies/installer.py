"""Installing with pip, held to the NumPy, SciPy and matplotlib that QGIS ships."""

from __future__ import annotations

import json
import shutil
import sys
import uuid
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path
from typing import Callable

from ...engine.errors import MissingDependencyError
from ...engine.messages import tr
from ...engine.progress import Progress
from .failures import Cause, PipError
from .folder import is_met, package_folder, version_of
from .interpreter import find_python
from .platforms import this_platform
from .requirement import REQUIREMENTS, Requirement, numbers, read_requirements

_SHIPPED_BY_QGIS = ("numpy", "scipy", "matplotlib")
_LEAST_PIP = "22.2"  # the first that reports what it would install
_USUAL_COUNT = 25  # packages, for the progress bar
_SHARED_FOLDERS = ("bin", "share", "__pycache__")
_FOR_WINDOWS = ("--platform=win_amd64", "--python-version=3.12", "--ignore-requires-python")

# pip's options, and the names and versions that it is to install with them.
Batches = dict[tuple[str, ...], list[str]]


def install(
    progress: Progress, requirements: Path = REQUIREMENTS, extra: Sequence[Requirement] = ()
) -> list[str]:
    """Install what is listed and missing, and return its names and versions. A failure changes nothing.

    `pip install --target` would bring a second NumPy, so pip first resolves against what is already
    there, and then installs only the missing packages.
    """
    folder, wanted, here = package_folder(), [*read_requirements(requirements), *extra], this_platform()
    if obstacle := here.obstacle([each.name for each in wanted if not (each.optional or is_met(each))]):
        raise MissingDependencyError(obstacle)
    for limit in here.limits():
        progress.warn(limit)
    try:
        folder.mkdir(parents=True, exist_ok=True)
        with _scratch_in(folder.parent) as scratch:
            pip = _Pip(folder, scratch, progress)
            batches = resolve(
                [each for each in wanted if not (each.bare and is_met(each))],
                pip.missing,
                progress.part(0.05, 0.6),
            )
            # --upgrade replaces the whole of a shared folder such as bin/, so each run goes to a stage.
            stages = [scratch / f"stage{number}" for number in range(len(batches))]
            for number, (options, packages) in enumerate(batches.items()):
                progress.info(tr("Installing {packages}", packages=", ".join(packages)))
                part = progress.part(0.6, 0.95).part(number / len(batches), (number + 1) / len(batches))
                pip.install(["--no-deps", *options, "--target", str(stages[number]), *packages], part)
            if sys.platform == "win32":
                stages = [with_inherited_rights(stage) for stage in stages]
            (scratch / "replaced").mkdir()
            for stage in stages:
                _move_in(stage, folder, scratch / "replaced")
    except OSError as error:
        raise MissingDependencyError(
            tr("{path} cannot be written: {cause}", path=folder, cause=error.strerror or error)
        ) from error
    return [package for packages in batches.values() for package in packages]


def resolve(
    wanted: Sequence[Requirement],
    missing: Callable[[Sequence[str], Sequence[str], Progress], list[str]],
    progress: Progress,
) -> Batches:
    """What to install. `missing` asks pip, given requirements and the options for another platform."""
    together = [each.text for each in wanted if not (each.bare or each.optional)]
    batches: Batches = {(): missing(together, (), progress.part(0, 0.9)) if together else []}
    for each in (each for each in wanted if each.bare or each.optional):
        arguments = ["--no-deps", each.text] if each.bare else [*together, each.text]
        choices: list[tuple[str, ...]] = [(), _FOR_WINDOWS] if each.any_platform else [()]
        for options in choices:
            try:
                found = missing(arguments, options, progress.part(0.9, 1))
            except PipError as error:
                if error.cause not in (Cause.NO_WHEEL, Cause.CONFLICT) or (
                    options == choices[-1] and not each.optional
                ):
                    raise
            else:
                batches[options] = list(dict.fromkeys([*batches.get(options, []), *found]))
                break
        else:
            progress.warn(
                tr(
                    "The optional package {package} has no wheel for this QGIS, and is left out.",
                    package=each.name,
                )
            )
    return {options: packages for options, packages in batches.items() if packages}


@contextmanager
def _scratch_in(parent: Path) -> Iterator[Path]:
    """On Windows, `tempfile` tries 2³¹ names in a folder that may not be written, and shuts others out."""
    scratch = parent / f"tmp{uuid.uuid4().hex[:8]}"
    scratch.mkdir()
    try:
        yield scratch
    finally:
        # Windows cannot delete a replaced library that is still loaded.
        shutil.rmtree(scratch, ignore_errors=True)


def with_inherited_rights(stage: Path) -> Path:
    """A copy. pip unpacks under `mkdtemp`, whose owner-only ACL follows a file that Windows only moves."""
    copy = stage.with_name(f"{stage.name}c")
    copy.mkdir()
    for item in sorted(stage.rglob("*")):
        if item.is_dir():
            (copy / item.relative_to(stage)).mkdir()
        else:
            shutil.copyfile(item, copy / item.relative_to(stage))
    return copy


class _Pip:
    def __init__(self, folder: Path, scratch: Path, progress: Progress) -> None:
        self._python, self._scratch = find_python(progress), scratch
        self._path = [str(folder), *filter(None, sys.path)]
        version = version_of("pip", self._path)
        if not version:
            self._path.insert(0, _bundled_pip())
        if numbers(version) < numbers(_LEAST_PIP):
            newer = str(scratch / "pip")
            self.install(["--target", newer, f"pip>={_LEAST_PIP}"], progress.part(0, 0.05))
            self._path.insert(0, newer)

    def missing(self, requirements: Sequence[str], options: Sequence[str], progress: Progress) -> list[str]:
        held, report = self._scratch / "constraints.txt", self._scratch / "report.json"
        versions = {name: version_of(name, sys.path) for name in _SHIPPED_BY_QGIS}
        held.write_text("".join(f"{name}=={version}\n" for name, version in versions.items() if version))
        # Unless these are settled first, pip meets a conflict late and downloads every release of the rest.
        first = [f"{name}=={versions[name]}" for name in ("numpy", "scipy") if versions[name]]
        if "--no-deps" not in requirements:
            requirements = [*first, *requirements]
        # pip takes options for another platform only with a target.
        elsewhere = [*options, "--target", str(self._scratch / "unused")] if options else []
        self.install(
            ["--dry-run", "--report", str(report), "--constraint", str(held), *elsewhere, *requirements],
            progress,
        )
        found = json.loads(report.read_text(encoding="utf-8"))["install"]
        return [f"{item['metadata']['name']}=={item['metadata']['version']}" for item in found]

    def install(self, arguments: Sequence[str], progress: Progress) -> None:
        collected = []

        def follow(line: str) -> None:
            if line.startswith("Collecting"):
                collected.append(line)
                progress.update(len(collected) / _USUAL_COUNT)

        command = ["-m", "pip", "install", "--only-binary=:all:", "--no-input", *arguments]
        ran, printed = self._python.run(command, self._path, progress, follow)
        if not ran:
            raise PipError(printed)


def _bundled_pip() -> str:
    """The wheel that comes with Python's `ensurepip`, which runs as it is."""
    spec = find_spec("ensurepip")
    wheels = sorted(Path(spec.origin).parent.glob("_bundled/pip-*.whl")) if spec and spec.origin else []
    if not wheels:
        raise MissingDependencyError(
            tr(
                "The Python of this QGIS has no pip. On Linux or OSGeo4W, install the package python3-pip. "
                "With Flatpak, start QGIS once as: flatpak run --devel org.qgis.qgis"
            )
        )
    return str(wheels[-1])


def _move_in(source: Path, folder: Path, trash: Path) -> None:
    """The records of the packages go last, so that an interrupted move still counts as missing."""
    folder.mkdir(exist_ok=True)
    for item in sorted(source.iterdir(), key=lambda item: item.suffix == ".dist-info"):
        target = folder / item.name
        if item.name in _SHARED_FOLDERS:
            _move_in(item, target, trash)
            continue
        replaced = [target] if target.is_dir() else []
        if item.suffix == ".dist-info":
            replaced = list(folder.glob(f"{item.name.split('-')[0]}-*.dist-info"))
        for old in replaced:
            old.rename(trash / old.name)
        item.replace(target)
