"""Where the packages are, what is missing, and how they become importable."""

from __future__ import annotations

import importlib
import os
import re
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import ModuleType

REQUIREMENTS = Path(__file__).parents[2] / "requirements.txt"
_PREFERRED = frozenset({"numba", "llvmlite", "skimage", "sklearn", "pymoo", "wntr", "epyt", "highspy"})


@dataclass(frozen=True)
class Requirement:
    """A line of a requirements file. A `bare` one is installed without what it depends on."""

    text: str
    bare: bool

    @property
    def name(self) -> str:
        return re.split(r"[<>=]", self.text)[0]

    @property
    def is_met(self) -> bool:
        found = version_of(self.name, [str(package_folder()), *sys.path])
        least = re.search(r"[>=]=([\d.]+)", self.text)
        return bool(found) and (least is None or numbers(found) >= numbers(least[1]))


def read_requirements(path: Path = REQUIREMENTS) -> list[Requirement]:
    lines = (line.partition("#") for line in path.read_text(encoding="utf-8").splitlines())
    return [Requirement(text.strip(), note.strip() == "no-deps") for text, _, note in lines if text.strip()]


def missing_packages() -> list[str]:
    """Those that are absent or too old. Nothing is imported to find out."""
    return [requirement.name for requirement in read_requirements() if not requirement.is_met]


def version_of(package: str, path: Sequence[str]) -> str:
    """Empty if there is no such package."""
    return next((found.version for found in metadata.distributions(name=package, path=list(path))), "")


def numbers(version: str) -> list[int]:
    return [int(part) for part in re.findall(r"\d+", version)]


def package_folder() -> Path:
    """In the QGIS profile. Wheels are built for one Python and NumPy, so each pair has its own folder."""
    base = os.environ.get("QANAT_PACKAGES")
    if not base:
        from qgis.core import QgsApplication

        base = os.path.join(QgsApplication.qgisSettingsDirPath(), "qanat", "packages")
    python = f"{sys.version_info.major}.{sys.version_info.minor}"
    return Path(base) / f"python{python}-numpy{version_of('numpy', sys.path)}"


class _Preferred:
    """Finds the packages that Qanat asked for in its own folder first.

    They are there only if QGIS's are absent or too old, as is the numba of some QGIS bundles for macOS.
    """

    def __init__(self, folder: str) -> None:
        self.folder = folder

    def find_spec(
        self, name: str, path: Sequence[str] | None = None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [self.folder]) if name in _PREFERRED else None


def activate() -> None:
    """Make the folder importable, behind everything else that QGIS ships."""
    folder = str(package_folder())
    if not any(isinstance(finder, _Preferred) for finder in sys.meta_path):
        sys.meta_path.insert(0, _Preferred(folder))
    if folder not in sys.path:
        sys.path.append(folder)
    # Python remembers a folder that did not exist when it last looked.
    sys.path_importer_cache.pop(folder, None)
    importlib.invalidate_caches()
    _pair_cffi(folder)


def deactivate() -> None:
    for finder in [finder for finder in sys.meta_path if isinstance(finder, _Preferred)]:
        sys.meta_path.remove(finder)
        if finder.folder in sys.path:
            sys.path.remove(finder.folder)


def _pair_cffi(folder: str) -> None:
    """Where our cffi is the one in use, give it our backend too.

    Debian ships the backend alone, in an older version. cffi refuses that one, which stops numba and pymoo.
    Whatever was built for the older backend also runs on the newer.
    """
    name = "_cffi_backend"
    front, found, ours = find_spec("cffi"), find_spec(name), PathFinder.find_spec(name, [folder])
    if not (front and found and ours and ours.loader) or found.origin == ours.origin:
        return
    if Path(folder) in Path(front.origin or "").parents:
        sys.modules[name] = module_from_spec(ours)
        ours.loader.exec_module(sys.modules[name])
