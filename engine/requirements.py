"""Loading the packages that QGIS does not ship."""

from __future__ import annotations

import importlib
from types import ModuleType

from .errors import MissingDependencyError
from .messages import tr


def require(module: str, package: str | None = None) -> ModuleType:
    """Import `module`, or say which package is missing and how to install it."""
    try:
        return importlib.import_module(module)
    except (ImportError, OSError) as error:
        raise missing(package or module.partition(".")[0], error) from error


def require_compiler() -> None:
    """For work that would take hours as plain Python."""
    from . import compiled

    if isinstance(compiled.FAILURE, MissingDependencyError):
        raise MissingDependencyError(str(compiled.FAILURE))
    if not compiled.AVAILABLE:
        raise missing("numba", compiled.FAILURE)


def missing(package: str, cause: object) -> MissingDependencyError:
    return MissingDependencyError(
        tr(
            "Qanat needs the Python package {package}, which cannot be loaded ({cause}). Choose Install "
            "dependencies in the Qanat menu, or run qanat:installdependencies, and restart QGIS.",
            package=package,
            cause=cause,
        )
    )
