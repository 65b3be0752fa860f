"""The EPANET libraries that WNTR (2.2) and EPyT (2.3) ship, loaded without importing either."""

from __future__ import annotations

import ctypes
import importlib.util
import platform
import sys
from functools import cache
from pathlib import Path

from ..errors import MissingDependencyError
from ..messages import tr
from ..requirements import missing

_BUILDS_OF_2_3 = {
    ("Windows", "AMD64"): "win/epanet2.dll",
    ("Windows", "ARM64"): "win/epanet2.dll",  # QGIS is emulated there
    ("Darwin", "arm64"): "mac/libepanet2.dylib",
    ("Linux", "x86_64"): "glnx/libepanet2.so",
}


@cache
def library() -> ctypes.CDLL:
    """EPANET 2.2's toolkit. Only its `EN_` functions, which take a project handle, are safe in threads."""
    return _load("wntr", "epanet", "libepanet", _file_name())


@cache
def library_2_3() -> ctypes.CDLL:
    """EPANET 2.3's toolkit, which has every function of 2.2's."""
    system, machine = platform.system(), platform.machine()
    if (system, machine) not in _BUILDS_OF_2_3:
        raise MissingDependencyError(
            tr(
                "The package epyt has no EPANET 2.3 for {system} on {machine}. Use Windows, Linux on x86-64, "
                "or a QGIS built for Apple silicon, or save the network without the features of 2.3.",
                system=system,
                machine=machine,
            )
        )
    toolkit, version = _load("epyt", "libraries", _BUILDS_OF_2_3[system, machine]), ctypes.c_int()
    toolkit.EN_getversion(ctypes.byref(version))
    if version.value < 20300:
        raise missing("epyt", tr("the one that is installed has an EPANET older than 2.3"))
    return toolkit


def _load(package: str, *parts: str) -> ctypes.CDLL:
    spec = importlib.util.find_spec(package)
    if spec is None or not spec.submodule_search_locations:
        raise missing(package, f"No module named '{package}'")
    path = str(Path(next(iter(spec.submodule_search_locations)), *parts))
    try:
        if sys.platform == "win32":
            return ctypes.WinDLL(path)
        return ctypes.CDLL(path)
    except OSError as error:
        raise missing(package, error) from error


def _file_name() -> str:
    system = platform.system()
    if system == "Windows":
        return "windows-x64/epanet22.dll"
    if system == "Darwin":
        is_arm = platform.machine() == "arm64"
        return "darwin-arm/libepanet2.dylib" if is_arm else "darwin-x64/libepanet22.dylib"
    return "linux-x64/libepanet22.so"
