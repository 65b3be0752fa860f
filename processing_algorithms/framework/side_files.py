"""Whose side files are whose: `pipes.prj` may belong to `pipes.shp` as well as to `pipes.csv`."""

from __future__ import annotations

import os
from collections.abc import Collection
from pathlib import Path

_SHAPEFILE, _TEXT = {".shp"}, {".csv", ".tsv", ".txt"}
_RAW_GRIDS = {".bil", ".bip", ".bsq", ".flt", ".sdat", ".bt"}
_SELF_CONTAINED = {
    *(".gpkg", ".geojson", ".json", ".fgb", ".gml", ".kml", ".kmz", ".gpx", ".sqlite", ".tab", ".mif"),
    *(".xlsx", ".ods", ".tif", ".tiff", ".img", ".nc", ".vrt", ".jp2", ".hgt"),
}
_WITH_PRJ = {*_SHAPEFILE, *_TEXT, *_RAW_GRIDS, ".asc", ".xyz", ".dxf", ".dwg", ".png", ".jpg"}
# For each kind of side file, the kinds of data set that read it.
_READERS = {
    ".prj": _WITH_PRJ,
    ".qml": {*_WITH_PRJ, *_SELF_CONTAINED, ".dbf"} - {".txt", ".png", ".jpg"},
    ".cpg": {*_SHAPEFILE, ".dbf"},
    ".csvt": _TEXT - {".txt"},
    ".hdr": _RAW_GRIDS,
    **dict.fromkeys((".dbf", ".shx", ".qix", ".sbn", ".sbx", ".qpj"), _SHAPEFILE),
    **dict.fromkeys((".xsd", ".gfs"), frozenset({".gml", ".xml"})),
    **dict.fromkeys((".dat", ".map", ".id"), frozenset({".tab"})),
}
_MARK = "<!-- The style of: {name} -->\n"


def other_owner(side: Path, written: Collection[Path]) -> Path | None:
    """A data set on disk that reads `side`, and is not among the files being `written`."""
    readers = _READERS.get(side.suffix.lower(), ())
    if not readers or not side.parent.is_dir():
        return None
    namesakes = [side.with_name(name) for name in os.listdir(side.parent) if Path(name).stem == side.stem]
    if side.suffix.lower() == ".qml" and (named := styled_file(side)) in (*namesakes, *written):
        return None if named in written else named
    return next((file for file in namesakes if file.suffix.lower() in readers and file not in written), None)


def marked_style(qml: str, file: Path) -> str:
    """`qml` with a comment that says which of the files of that name it was made for."""
    return qml + _MARK.format(name=file.suffix.replace("-", ""))


def styled_file(style: Path) -> Path | None:
    """The file for which Qanat wrote this `.qml`, if it did."""
    start, _, end = (part.encode() for part in _MARK.partition("{name}"))
    _, found, rest = (style.read_bytes() if style.is_file() else b"").rpartition(start)
    return style.with_name(style.stem + rest.partition(end.strip())[0].strip().decode()) if found else None
