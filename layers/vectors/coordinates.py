"""Points from a table of coordinates."""

from __future__ import annotations

import os
import re
from pathlib import Path

from qgis.core import QgsCoordinateReferenceSystem, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.archives import side_file
from ..tables import Meanings, Quantity, Row, Table
from ..tables.reading import TableLayer, unmatched_table
from .records import Records, memory_layer

_DEGREES = (
    Quantity("longitude", "lon, long, lng, longitude deg, lon deg, lon dd, long dd, طول جغرافیایی"),
    Quantity("latitude", "lat, latitude deg, lat deg, lat dd, عرض جغرافیایی"),
)
PROJECTED = (
    Quantity("x", "easting, east, x m, x coord, x coordinate, coord x, point x, utm x, x utm, utm e"),
    Quantity("y", "northing, north, y m, y coord, y coordinate, coord y, point y, utm y, y utm, utm n"),
)
_SEXAGESIMAL = re.compile(
    r"""(?P<lead>[-NSEW]?) ?(?P<degrees>\d+(?:[.,]\d+)?) ?[°º: ]? ?"""
    r"""(?:(?P<minutes>\d+(?:[.,]\d+)?) ?['′’: ]? ?)?"""
    r"""(?:(?P<seconds>\d+(?:[.,]\d+)?) ?(?:["″”]|'')? ?)?(?P<side>[NSEW]?)"""
)


def point_table(
    source: str | QgsVectorLayer, meanings: Meanings, progress: Progress, degrees_only: bool = False
) -> TableLayer | None:
    """A point for each row, if the table has a longitude and a latitude, or else an x and a y.

    With `degrees_only`, it must have the first pair in every row, and not the second.
    """
    columns = (*_DEGREES, *PROJECTED)
    table = unmatched_table(source, progress, columns).expect(columns, progress.quiet(), meanings)
    has_degrees, has_projected = (all(table.has(each.key) for each in pair) for pair in (_DEGREES, PROJECTED))
    if degrees_only and (has_projected or not all(row.value("longitude") for row in table.rows)):
        return None
    if not table.rows or not (has_degrees or has_projected):
        return None
    if has_degrees:
        points = [(_angle(row, "longitude", 360), _angle(row, "latitude", 90)) for row in table.rows]
        crs = QgsCoordinateReferenceSystem("EPSG:4326")
    else:
        points = [(row.number("x"), row.number("y")) for row in table.rows]
        crs = _crs_of(table, source if isinstance(source, str) else "", points, progress)
    names = [
        f"{name} {at}" if name in table.columns[:at] or not name else name
        for at, name in enumerate(table.columns)
    ]
    rows = [(point, [row.text(at) for at in range(len(names))]) for point, row in zip(points, table.rows)]
    layer = memory_layer(
        Records(table.name, "point", crs, dict.fromkeys(names, str), rows), layer_type=TableLayer
    )
    layer.table = table
    return layer


def _angle(row: Row, column: str, most: float) -> float:
    text = row.text(column).upper()
    # No thousands separator occurs in an angle.
    if re.fullmatch(r"-?\d+[.,]\d+", text):
        angle = float(text.replace(",", "."))
    elif not text.isdecimal() and (match := _SEXAGESIMAL.fullmatch(text)):
        parts = (
            float((part or "0").replace(",", ".")) for part in match.group("degrees", "minutes", "seconds")
        )
        angle = sum(part / 60**place for place, part in enumerate(parts))
        angle *= -1 if set(match["lead"] + match["side"]) & set("-SW") else 1
    else:
        angle = row.number(column)
    if abs(angle) > most:
        raise InputError(
            tr(
                "{where}: {value:g} is no {column} in degrees. Call projected coordinates 'x' and 'y'.",
                where=row.where,
                value=angle,
                column=column,
            )
        )
    return angle


def _crs_of(
    table: Table, source: str, points: list[tuple[float, float]], progress: Progress
) -> QgsCoordinateReferenceSystem | None:
    if (side := side_file(source, ".prj")) is not None and os.path.isfile(side):
        return QgsCoordinateReferenceSystem.fromWkt(Path(side).read_text(encoding="utf-8", errors="replace"))
    if any(abs(x) > 180 or abs(y) > 90 for x, y in points):
        return None
    progress.warn(
        tr("The layer '{name}' has no CRS. It is taken to be in {crs}.", name=table.name, crs="EPSG:4326")
    )
    return QgsCoordinateReferenceSystem("EPSG:4326")
