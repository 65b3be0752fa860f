"""Digests of content, under which results are stored."""

from __future__ import annotations

import enum
import hashlib
import platform
from collections.abc import Collection, Iterator
from dataclasses import fields, is_dataclass
from functools import cache
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal, osr
from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsGeometry

from ...engine.messages import tr
from ..qgis_compat import crs_wkt

_ROOT = Path(__file__).parents[2]
_SOURCES = "engine/**/*.py", "layers/**/*.py", "processing_algorithms/steps/*.py", "i18n/*.ts"


def key_of(*content: object, ignoring: Collection[str] = ()) -> str:
    """The digest of `content`, of the code that works on it, and of the language of its messages."""
    return digest_of(_software(), tr("en"), content, ignoring=ignoring)


def digest_of(*content: object, ignoring: Collection[str] = ()) -> str:
    """Of plain values, arrays, geometries, and records of them without the fields `ignoring`."""
    digest = hashlib.sha256()
    for piece in _pieces(content, ignoring):
        digest.update(piece)
    return digest.hexdigest()


def _pieces(value: Any, ignoring: Collection[str]) -> Iterator[Any]:
    """Each value is led by its kind and size, so no two contents give the same bytes."""
    if value is None or isinstance(value, (str, int, float, enum.Enum, np.generic, slice)):
        yield ascii(value).encode() + b"\n"
    elif isinstance(value, bytes):
        yield from (b"bytes %d\n" % len(value), value)
    elif isinstance(value, np.ndarray) and not value.dtype.hasobject:
        yield from (f"array {value.dtype} {value.shape}\n".encode(), value.ravel().view(np.uint8))
    elif isinstance(value, (list, tuple)):
        yield b"list %d\n" % len(value)
        for item in value:
            yield from _pieces(item, ignoring)
    elif isinstance(value, QgsGeometry):
        yield from _pieces(bytes(value.asWkb()), ignoring)
    elif isinstance(value, QgsCoordinateReferenceSystem):
        yield from _pieces(crs_wkt(value), ignoring)
    elif type(value).__module__.startswith(f"{__name__.rsplit('.', 3)[0]}."):
        # What is private is derived from the rest.
        names = [field.name for field in fields(value)] if is_dataclass(value) else sorted(vars(value))
        kept = [getattr(value, name) for name in names if name not in ignoring and name[0] != "_"]
        yield from _pieces((type(value).__name__, kept), ignoring)
    else:
        raise TypeError(f"no digest for {type(value).__name__}")


@cache
def _software() -> str:
    sources = [file.read_bytes() for pattern in _SOURCES for file in sorted(_ROOT.glob(pattern))]
    projections = osr.GetPROJVersionMajor(), osr.GetPROJVersionMinor()
    libraries = Qgis.version(), Qgis.geosVersion(), gdal.VersionInfo(), projections, np.__version__
    return digest_of(sources, libraries, platform.python_version(), platform.machine())
