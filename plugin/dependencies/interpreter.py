"""Finding and running the Python that QGIS embeds. `sys.executable` may be QGIS itself, or another Python."""

from __future__ import annotations

import os
import platform
import subprocess  # nosec B404
import sys
import tempfile
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from ...engine.errors import MissingDependencyError
from ...engine.messages import listed, tr
from ...engine.progress import Progress

_WHO = "import sys, platform; print(*sys.version_info[:2], platform.machine())"
_POLL = 0.2  # s


@dataclass(frozen=True)
class Python:
    """`home` is PYTHONHOME, for a program that cannot find its standard library alone."""

    program: Path
    home: str = ""

    def run(
        self,
        arguments: Sequence[str],
        path: Sequence[str],
        progress: Progress,
        on_line: Callable[[str], None] = lambda line: None,
    ) -> tuple[bool, str]:
        """Whether it succeeded, and what it printed. Cancelling ends the process."""
        environment = {**os.environ, "PYTHONPATH": os.pathsep.join(path), "PYTHONIOENCODING": "utf-8"}
        environment.update({"PYTHONHOME": self.home} if self.home else {})
        with tempfile.TemporaryDirectory() as scratch:
            log, lines = Path(scratch, "log"), list[str]()
            with log.open("wb") as output:
                # Only pip and Qanat's own code are run, with Qanat's own arguments and no shell.
                process = subprocess.Popen(  # nosec B603
                    [str(self.program), "-u", *arguments],
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=subprocess.STDOUT,
                    env=environment,
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
            try:
                while process.returncode is None:
                    progress.check()
                    with suppress(subprocess.TimeoutExpired):
                        process.wait(_POLL)
                    printed = log.read_text(encoding="utf-8", errors="replace")
                    for line in printed.split("\n")[len(lines) : -1]:
                        lines.append(line)
                        on_line(line)
            finally:
                process.kill()
                process.wait()
        return process.returncode == 0, printed


def candidates(executable: Path, prefix: Path, version: str) -> list[Path]:
    """Where the program may be, given `sys.executable` and `sys.prefix`. None of them starts QGIS."""
    beside = executable.parent
    found = [
        prefix / "bin" / f"python{version}",  # Linux, Flatpak, conda
        prefix / "python.exe",  # OSGeo4W and conda on Windows
        beside / "bin" / "python3",  # the older bundles for macOS
        beside / "python",  # the newer ones, in which this script sets PYTHONHOME
        beside / f"python{version}",
        beside / "python3.exe",
        beside / "python.exe",
    ]
    # On macOS, qgis_process is an application inside that of QGIS.
    for outer in [folder for folder in beside.parents if folder.name == "MacOS"]:
        found += [outer / "bin" / "python3", outer / "python"]
    return [program for program in dict.fromkeys(found) if program.is_file()]


def find_python(progress: Progress) -> Python:
    """The first candidate that proves to be of this version and processor."""
    major, minor = sys.version_info[:2]
    programs = candidates(Path(sys.executable), Path(sys.prefix), f"{major}.{minor}")
    for python in (Python(program, home) for program in programs for home in ("", sys.prefix)):
        with suppress(OSError):
            ran, printed = python.run(["-c", _WHO], [], progress)
            if ran and f"{major} {minor} {platform.machine()}" in printed:
                return python
    raise MissingDependencyError(
        tr(
            "The Python of this QGIS was not found near {places}. Install the packages by hand, as the "
            "manual's page on installing describes.",
            places=listed([sys.prefix, sys.executable]),
        )
    )
