"""The files that a run reads, and must therefore not write."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from qgis.core import QgsMapLayer, QgsProviderRegistry

from ...layers.qgis_compat import attribute_value
from .destinations import same_file

_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg")


class ProtectedFiles:
    def __init__(self) -> None:
        self._sources: list[tuple[Path, str]] = []

    def add(self, sources: Iterable[Any]) -> None:
        """Each of `sources` is a layer, a path, or a path with `|layername=`."""
        for source in sources:
            file, table = file_and_table(source)
            if file and os.path.exists(file):
                path = Path(file).absolute()
                parts = _SHAPEFILE if path.suffix.lower() in (".shp", ".dbf") else ()
                files = [path, *(path.with_suffix(suffix) for suffix in parts)]
                self._sources += [(item, table.lower()) for item in files if item.exists()]

    def holds(self, path: Path, table: str = "") -> bool:
        """Whether writing `path`, or only `table` in it, would change an input."""
        return any(
            same_file(path, source) and not (table and read and table.lower() != read)
            for source, read in self._sources
        )

    def owns_sidecar(self, path: Path) -> bool:
        """Whether QGIS would take `path` as the style of an input."""
        return any(same_file(path, source.with_suffix(path.suffix)) for source, _ in self._sources)


def file_and_table(source: Any) -> tuple[str, str]:
    if isinstance(source, QgsMapLayer):
        parts = QgsProviderRegistry.instance().decodeUri(source.providerType(), source.source())
        return attribute_value(parts.get("path")) or "", attribute_value(parts.get("layerName")) or ""
    text = str(source or "")
    raster = re.fullmatch(r"GPKG:(.+):([^:]+)", text)
    if raster:
        return raster[1], raster[2]
    table = re.search(r"\|layername=([^|]+)", text)
    return text if os.path.exists(text) else text.partition("|")[0], table[1] if table else ""
