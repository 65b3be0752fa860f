"""Compiling in a child process, which can be killed where numba itself cannot be interrupted."""

from __future__ import annotations

import os
import sys
from collections.abc import Collection, Sequence
from contextlib import suppress
from pathlib import Path

from ...engine.checking.kernel_cache import is_compiled
from ...engine.checking.parts import Part, parts
from ...engine.errors import MissingDependencyError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...processing_algorithms.framework import Inputs
from ..dependencies import missing_packages, package_folder
from ..dependencies.interpreter import find_python
from . import child

# The plugin's folder may have any name, and the compiled code refers to its modules by that name.
_START = "import importlib, sys; importlib.import_module(sys.argv[1]).main(*sys.argv[2:])"
_NEEDS = {
    "routes": ("routing",),
    "corridor": ("routing",),
    "routesensitivity": ("routing",),
    "sizenetwork": ("sizing",),
    "layoutnetwork": ("streets", "sizing"),
    "placesensors": ("sensors",),
    "schedulepump": ("pumping",),
    "designgas": ("gas",),
}
_given_up: set[str] = set()


def uses_children() -> bool:
    return os.environ.get("QANAT_COMPILE_AHEAD") != "0"


def uncompiled(names: Collection[str] | None = None) -> list[Part]:
    """Of those named, or of all. None while a package is missing, or if compiling ahead is switched off."""
    if not uses_children():
        return []
    compiler = child.compiler_version()
    wanted = [part for part in parts() if part.subject and (names is None or part.name in names)]
    left = [part for part in wanted if part.name not in _given_up and not is_compiled(part, compiler)]
    return [] if left and missing_packages() else left


def compile_parts(wanted: Sequence[Part], progress: Progress) -> None:
    """A part that no child can compile is left to the run that needs it, and is not tried again."""
    total, done = sum(part.effort for part in wanted), 0
    for part in wanted:
        progress.info(tr("Compiling: {part}", part=part.title))
        run_in_child(part, "compile", progress.part(done / total, (done + part.effort) / total))
        done += part.effort
        if not is_compiled(part, child.compiler_version()):
            _given_up.add(part.name)
            progress.info(
                tr(
                    "This part could not be compiled ahead, so its first run compiles it, and cannot be "
                    "cancelled meanwhile. Check the installation shows any fault."
                )
            )
    progress.update(1)


def run_in_child(part: Part, mode: str, progress: Progress) -> str | None:
    """The child's last words if the part's cases brought it down, and otherwise None."""
    done = 0.0

    def follow(line: str) -> None:
        nonlocal done
        if line.startswith(child.DONE):
            with suppress(ValueError):
                progress.update(done := max(done, float(line[len(child.DONE) :])))

    arguments = ["-c", _START, child.__name__, str(package_folder().parent), part.name, mode]
    path = [str(Path(__file__).parents[3]), *filter(None, map(str, sys.path))]
    try:
        ended_well, printed = find_python(progress).run(arguments, path, progress, follow)
    except (MissingDependencyError, OSError):
        return None
    if ended_well or child.STARTED not in printed:
        return None
    return "\n".join(
        line for line in printed.splitlines() if not line.startswith((child.DONE, child.STARTED))
    )


def wait_for_kernels(algorithm: str, inputs: Inputs, progress: Progress) -> bool:
    """Whether there was anything to wait for. The run's child waits for any other that has the same part."""
    names: tuple[str, ...] = _NEEDS.get(algorithm, ())
    if algorithm in ("planpipeline", "designmain"):
        names = "routing", ("full", "simple")[inputs.choice("DETAIL")]
    wanted = uncompiled(names) if names else []
    if wanted:
        progress.info(
            tr(
                "Waiting for Qanat's numerical code to be compiled for this computer. That happens once "
                "after an installation or upgrade, may take a minute or two, and can be cancelled."
            )
        )
        compile_parts(wanted, progress)
    return bool(wanted)
