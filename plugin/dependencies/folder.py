"""Where the packages are, what is missing, and how they become importable."""

from __future__ import annotations

import importlib
import os
import sys
from collections.abc import Sequence
from importlib import metadata
from importlib.machinery import ModuleSpec, PathFinder
from importlib.util import find_spec, module_from_spec
from pathlib import Path
from types import ModuleType

from .requirement import Requirement, read_requirements

_PREFERRED = frozenset(
    {"numba", "llvmlite", "skimage", "sklearn", "pymoo", "wntr", "epyt", "highspy", "dask", "distributed"}
)


def is_met(requirement: Requirement) -> bool:
    return requirement.accepts(version_of(requirement.name, [str(package_folder()), *sys.path]))


def missing_packages() -> list[str]:
    """Those that are needed, and absent or out of bounds. Nothing is imported to find out."""
    return [each.name for each in read_requirements() if not (each.optional or is_met(each))]


def version_of(package: str, path: Sequence[str]) -> str:
    """Empty if there is no such package."""
    return next((found.version for found in metadata.distributions(name=package, path=list(path))), "")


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
