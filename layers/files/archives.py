"""The data sets in a download or a folder, and the side files that they need."""

from __future__ import annotations

import os
import posixpath
import re

from osgeo import gdal

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from .gdal_calls import gdal_silenced

_ARCHIVES = {".zip": "/vsizip/", ".tar": "/vsitar/", ".tgz": "/vsitar/", ".tar.gz": "/vsitar/"}
# Side files, notes and previews, which GDAL would take for data sets of their own.
_NO_DATA_SET = re.compile(
    r"(^|/)(\.|__macosx/)|\.(shx|dbf|prj|cpg|ovr|aux|xml|xsd|hdr|mid|dat|txt|pdf|html?|qml|jpe?g|png|num)$"
)
_NEEDED = {".shp": (".shx",), ".tab": (".dat",), ".mif": (".mid",), ".bil": (".hdr",), ".flt": (".hdr",)}


def is_reachable(file: str) -> bool:
    """Whether it is on disk or in an archive there."""
    if not file.startswith(("/vsizip/", "/vsitar/", "/vsigzip/")):
        return os.path.exists(file)
    with gdal_silenced():
        return gdal.VSIStatL(file) is not None


def members(file: str) -> list[str]:
    """What may be data sets in an archive, at any depth, as paths for GDAL. Any other file is its own."""
    prefix = next((prefix for suffix, prefix in _ARCHIVES.items() if file.lower().endswith(suffix)), "")
    if not prefix and file.lower().endswith(".gz") and not file.startswith("/vsi"):
        return [f"/vsigzip/{file}"]
    is_virtual_folder = file.startswith("/vsi") and not posixpath.splitext(file)[1]
    if not prefix and not is_virtual_folder:
        return [file]
    root = file.rstrip("/") if file.startswith("/vsi") else prefix + os.path.abspath(file)
    with gdal_silenced():
        names = sorted(gdal.ReadDirRecursive(root) or ())
    if not names:
        raise InputError(tr("The archive {path} is empty or damaged. Download it again.", path=file))
    files = (name.rstrip("/") for name in names if name.endswith(".gdb/") or ".gdb/" not in name)
    return [f"{root}/{name}" for name in files if "." in name and not _NO_DATA_SET.search(name.lower())]


def side_file(file: str, suffix: str) -> str | None:
    stem = os.path.splitext(file)[0]
    return next(filter(is_reachable, (stem + suffix, stem + suffix.upper())), None)


def check_side_files(file: str, progress: Progress) -> None:
    """A file that was copied alone cannot be read, or has lost its attributes or its CRS."""
    stem, suffix = os.path.splitext(os.path.basename(file))
    usual = (".dbf", ".prj") if suffix.lower() == ".shp" else ()
    needed = _NEEDED.get(suffix.lower(), ())
    if missing := [side for side in (*needed, *usual) if side_file(file, side) is None]:
        message = tr(
            "{file} lacks its side files {names}. Copy them to the same folder.",
            file=stem + suffix,
            names=listed(stem + side for side in missing),
        )
        if missing[0] in needed:
            raise InputError(message)
        progress.warn(message)
