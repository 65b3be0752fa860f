"""Where a front's files are, and where those of its designs go."""

from __future__ import annotations

import os
import zlib
from pathlib import Path

from qgis.core import QgsMapLayer

from ...layers.charts.stored_front import PROPERTY, has_designs


def front_file(front: QgsMapLayer) -> Path | None:
    path = Path(front.source().partition("|")[0])
    return path if front.providerType() == "ogr" and path.is_file() else None


def folder_name(front: QgsMapLayer, number: int) -> str:
    """It has a checksum, since another front may be or have been in the same place."""
    return f"design-{number}-{zlib.crc32(front.customProperty(PROPERTY).encode()):08x}"


def design_folder(front: QgsMapLayer | None, number: int) -> Path | None:
    """Beside the front, if that is a file in a folder that can be written. It may not exist yet."""
    if front is None or not has_designs(front) or (file := front_file(front)) is None:
        return None
    return file.parent / folder_name(front, number) if os.access(file.parent, os.W_OK) else None
