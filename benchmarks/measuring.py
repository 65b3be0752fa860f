"""Timing, and the table of figures against targets that every benchmark prints."""

from __future__ import annotations

import json
import os
import platform
import subprocess
import sys
import time
from pathlib import Path
from typing import Any, Callable, NoReturn, TypeVar

T = TypeVar("T")
ROOT = Path(__file__).resolve().parents[1]
os.environ.setdefault("QANAT_REUSE", "0")  # Every timed run does all of its work.
os.environ.pop("PYTHONDONTWRITEBYTECODE", None)  # A user's QGIS keeps the bytecode of its plugins.


def fastest(work: Callable[[], T], repeats: int = 3) -> tuple[float, T]:
    """The least of several wall times in seconds, and the result."""
    times = []
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        times.append(time.perf_counter() - start)
    return min(times), result


def data_folder() -> Path:
    folder = Path(os.environ.get("QANAT_DATA", Path(__file__).resolve().parents[2] / "shared" / "data"))
    if not folder.is_dir():
        print("Skipped: the study data is absent. Set QANAT_DATA to its folder.")
        sys.exit(0)
    return folder


def run_algorithm(
    algorithm: str, folder: Path, checkout: Path = ROOT, **parameters: object
) -> tuple[float, float]:
    """Seconds and peak bytes of the whole program."""
    program = checkout / "scripts" / "qgis_process"
    arguments = [f"{name}={value}" for name, value in parameters.items()]
    start = time.perf_counter()
    command = [str(program), "--json", "run", f"qanat:{algorithm}", "--", *arguments]
    with open(folder / "results.json", "w") as log:
        process = subprocess.Popen(command, cwd=folder, stdout=log)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        sys.exit(f"{algorithm} failed")
    return time.perf_counter() - start, 1024.0 * usage.ru_maxrss


def results_in(folder: Path) -> dict[str, Any]:
    """Those of the last algorithm that was run there."""
    return json.loads((folder / "results.json").read_text())["results"]


def own_environment(name: str, *requirements: str) -> tuple[Path, dict[str, str]]:
    """The Python of a virtual environment for a peer, and the variables to run it with."""
    environment = {key: value for key, value in os.environ.items() if key != "PYTHONPATH"}
    python = Path(os.environ["QANAT_PACKAGES"]).parent / name / "bin" / "python"
    if not python.with_name("installed").exists():
        subprocess.run([sys.executable, "-m", "venv", python.parents[1]], env=environment, check=True)
        subprocess.run([python, "-m", "pip", "install", "-q", *requirements], env=environment, check=True)
        python.with_name("installed").touch()
    return python, environment


class Scorecard:
    """Prints each figure beside its target, and exits with 1 if any target was missed."""

    def __init__(self, title: str) -> None:
        self._missed = 0
        print(f"{title} ({os.cpu_count()} cores, {platform.machine()}, Python {platform.python_version()})")

    def note(self, text: str) -> None:
        print(f"  {text}", flush=True)

    def at_least(self, what: str, value: float, target: float) -> None:
        self.require(f"{what}: {value:.6g}, target at least {target:g}", value >= target)

    def at_most(self, what: str, value: float, target: float) -> None:
        self.require(f"{what}: {value:.6g}, target at most {target:g}", value <= target)

    def require(self, what: str, holds: bool) -> None:
        self._missed += not holds
        print(f"{'met   ' if holds else 'MISSED'} {what}", flush=True)

    def finish(self) -> NoReturn:
        sys.exit(1 if self._missed else 0)
