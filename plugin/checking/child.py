"""What the child process runs. It loads no QGIS, and tells its progress on lines of its own."""

from __future__ import annotations

import faulthandler
import os
import sys
from contextlib import nullcontext

from ...engine.checking.kernel_cache import is_compiled, mark_compiled, sole_compiler
from ...engine.checking.parts import parts, run_cases
from ...engine.progress import Progress
from ..dependencies.folder import activate, package_folder, version_of

STARTED, DONE = "qanat started", "qanat done "


def compiler_version() -> str:
    """Empty without numba."""
    return version_of("numba", [str(package_folder()), *sys.path])


def main(packages: str, name: str, mode: str) -> None:
    """With the mode `check`, the cases run even if the part is compiled."""
    faulthandler.enable()
    os.environ["QANAT_PACKAGES"] = packages
    activate()
    part, compiler = next(each for each in parts() if each.name == name), compiler_version()
    with sole_compiler(part) if part.subject else nullcontext():
        if mode != "check" and is_compiled(part, compiler):
            return
        print(STARTED)
        outcomes = run_cases(part, Progress(on_progress=lambda fraction: print(f"{DONE}{fraction:.3f}")))
        if part.subject and not any(each.fault for each in outcomes):
            mark_compiled(part, compiler)
