"""Calling GDAL whether or not another plugin has turned on its exceptions, which are global."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager

from osgeo import gdal

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress


@contextmanager
def gdal_errors(subject: str, progress: Progress | None = None) -> Iterator[None]:
    """Keep GDAL quiet on this thread, and turn a failure into a cancellation or an error about `subject`."""
    failures: list[str] = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    finally:
        gdal.PopErrorHandler()
    if progress is not None:
        progress.check()
    if failures:
        raise InputError(
            tr(
                "'{name}' cannot be read or written: {cause}. Check that the file is whole, that its "
                "folder exists and that the disk has room.",
                name=subject,
                cause=failures[0].strip().rstrip("."),
            )
        )


@contextmanager
def no_new_sidecar(source: object) -> Iterator[None]:
    """For opening a raster as a layer: QGIS works out statistics, which GDAL would save beside the file."""
    path = source.partition("|")[0] if isinstance(source, str) else ""
    # A sidecar that is there already may hold the CRS or NoData, and so must be read.
    sidecars = f"{path}.aux.xml", f"{path}.aux", f"{os.path.splitext(path)[0]}.aux"
    before = gdal.GetThreadLocalConfigOption("GDAL_PAM_ENABLED", None)
    if os.path.isfile(path) and not any(map(os.path.exists, sidecars)):
        gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", "NO")
    try:
        yield
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", before)


@contextmanager
def gdal_silenced() -> Iterator[None]:
    """For calls whose failure shows in their result."""
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


def read_bytes(path: str, most: int | None = None) -> bytes:
    """The content of any file that GDAL can reach: in memory, in an archive or on disk."""
    with gdal_errors(path):
        file = gdal.VSIFOpenL(path, "rb")
        if file is None:
            raise RuntimeError(gdal.VSIGetLastErrorMsg() or tr("there is no such file"))
        try:
            size = min(gdal.VSIStatL(path).size, most or 2**62)
            return bytes(gdal.VSIFReadL(1, size, file) or b"")
        finally:
            gdal.VSIFCloseL(file)
