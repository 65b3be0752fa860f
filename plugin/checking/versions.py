"""The versions and paths that a report of a bug needs."""

from __future__ import annotations

import os
import platform
import re
import sys
import traceback
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

from osgeo import gdal
from qgis.core import Qgis, QgsApplication
from qgis.PyQt.QtCore import PYQT_VERSION_STR, qVersion

from ...engine.checking.kernel_cache import cache_folder, is_compiled
from ...engine.checking.parts import parts
from ...engine.errors import MissingDependencyError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.threads import THREADS
from ...reports.checking.report import Package
from ..dependencies.folder import package_folder, read_requirements, version_of
from ..dependencies.interpreter import find_python
from .child import compiler_version

_ROOT = Path(__file__).parents[2]
_MODULES = {"scikit-image": "skimage", "scikit-learn": "sklearn", "owa-epanet": "epanet"}
_ONLY_FILES = {"wntr", "epyt", "owa-epanet"}  # Qanat loads their libraries, and never imports them.


def system_facts(progress: Progress) -> list[tuple[str, str]]:
    version = re.search(r"^version=(.*)", (_ROOT / "metadata.txt").read_text(encoding="utf-8"), re.MULTILINE)
    try:
        program = str(find_python(progress).program)
    except (MissingDependencyError, OSError) as error:
        program = str(error)
    compiled = [part.title for part in parts() if part.subject and is_compiled(part, compiler_version())]
    cache = str(cache_folder()) if os.environ.get("NUMBA_CACHE_DIR") else str(_ROOT / "**" / "__pycache__")
    return [
        ("Qanat", version[1] if version else ""),
        ("QGIS", Qgis.version()),
        ("Qt", f"{qVersion()} (PyQt {PYQT_VERSION_STR})"),
        ("GDAL", gdal.VersionInfo("RELEASE_NAME")),
        ("Python", sys.version),
        (tr("Operating system"), f"{platform.platform()} ({platform.machine()})"),
        (tr("Threads"), str(THREADS)),
        (tr("Folder of Qanat"), str(_ROOT)),
        (tr("Profile of QGIS"), QgsApplication.qgisSettingsDirPath()),
        (tr("Python for child processes"), program),
        (tr("Folder of the packages"), str(package_folder())),
        (tr("Kernel cache"), cache),
        (tr("Compiled ahead"), ", ".join(compiled) or "–"),
    ]


def packages(progress: Progress) -> list[Package]:
    names = dict.fromkeys(["numpy", *(each.name for each in read_requirements()), "llvmlite"])
    return [_package(name) for name, _ in progress.each(list(names))]


def _package(name: str) -> Package:
    """The version is that of the copy which loads, where there are several."""
    module, place, fault = _MODULES.get(name, name.replace("-", "_")), "", ""
    try:
        spec = find_spec(module)
        if spec is not None and spec.origin:
            place = str(Path(spec.origin).parent)
        if not place or name not in _ONLY_FILES:
            import_module(module)
    except Exception:
        fault = traceback.format_exc()
    return Package(
        name, version_of(name, [str(Path(place).parent), *sys.path]) if place else "", place, fault
    )
