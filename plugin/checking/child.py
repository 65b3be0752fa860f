"""What the child process runs. It loads no QGIS, and tells its progress on lines of its own."""

from __future__ import annotations

import faulthandler
import math
import os
import sys
import threading
import time
from contextlib import nullcontext

from ...engine.checking.kernel_cache import is_compiled, mark_compiled, sole_compiler
from ...engine.checking.parts import parts, run_cases
from ...engine.progress import Progress
from ..dependencies.folder import activate, package_folder, version_of

STARTED, DONE = "qanat started", "qanat done "
_SECONDS_PER_EFFORT = 5


def compiler_version() -> str:
    """Empty without numba."""
    return version_of("numba", [str(package_folder()), *sys.path])


def _tell(fraction: float) -> None:
    os.write(1, f"{DONE}{fraction:.3f}\n".encode())


def _tell_by_the_clock(effort: float) -> None:
    """numba reports nothing while it compiles, so this guesses, and slows as it nears the end."""
    began = time.monotonic()
    while True:
        time.sleep(0.5)
        _tell(1 - math.exp((began - time.monotonic()) / (effort * _SECONDS_PER_EFFORT)))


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
        threading.Thread(target=_tell_by_the_clock, args=(part.effort,), daemon=True).start()
        outcomes = run_cases(part, Progress(on_progress=_tell))
        if part.subject and not any(each.fault for each in outcomes):
            mark_compiled(part, compiler)
