"""A network from an EPANET file, or from layers of pipes and nodes."""

from __future__ import annotations

import codecs
import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeatureSource, QgsGeometry

from ...engine.epanet.assembly import DrawnIds, DrawnNode, DrawnPipe, assemble
from ...engine.epanet.document import Document, read_document
from ...engine.epanet.model import Model, read_model
from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.code_pages import guessed_code_page, is_utf_8
from ..rasters import Dem
from ..rasters.projections import Reprojection, true_metre_crs
from ..routing.route_lines import drawn_features
from ..tables import Column, Meanings, Quantity, Row, feature_table
from ..tables.units import LENGTH, PRESSURE
from ..tables.vocabulary import DEMAND, DIAMETER, ELEVATION, NAME, PIPE_LENGTH, ROUGHNESS, ROUGHNESS_MM

_SOURCES = ("source", "reservoir", "tank")
_YES = ("1", "1.0", "true", "yes")
_NODE_COLUMNS = (
    NAME,
    DEMAND,
    ELEVATION,
    Quantity("head_m", "", LENGTH, "m", "head, total head, water level, تراز آب"),
)
# A line has a length of its own, so only one that states its unit replaces it.
_PIPE_COLUMNS = (
    NAME,
    DIAMETER,
    ROUGHNESS,
    ROUGHNESS_MM,
    replace(PIPE_LENGTH, names="", symbols=PIPE_LENGTH.names),
    Quantity("setting_m", "", PRESSURE, "m", "setting"),
)


def read_network(path: Path, progress: Progress) -> Model:
    try:
        content = path.read_bytes()
    except OSError as error:
        raise InputError(tr("{path} cannot be read: {cause}.", path=path, cause=error.strerror)) from error
    page = "cp1252"
    if not is_utf_8(content) and not content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        # Only ids are shown, so a guess about titles and comments needs no warning.
        rows = Document(path.name, tuple(content.splitlines())).rows(
            "JUNC", "RESE", "TANK", "PIPE", "PUMP", "VALV"
        )
        is_shown = not all(words[0].isascii() for _, words in rows)
        page = guessed_code_page(content, path.name, progress if is_shown else progress.quiet())
    return read_model(read_document(content, path.name, progress, page))


def read_drawn_network(
    lines: QgsFeatureSource,
    points: QgsFeatureSource,
    dem: Dem | None,
    tolerance: float,
    law: str,
    meanings: Meanings,
    progress: Progress,
) -> tuple[Model, QgsCoordinateReferenceSystem, DrawnIds]:
    """The network, the CRS of its coordinates, which has true metres, and the ids that its names got."""
    crs = lines.sourceCrs() if lines.sourceCrs().isValid() else points.sourceCrs()
    if not crs.isValid() and dem is not None:
        crs = dem.source.crs
    if not (lines.sourceCrs().isValid() and points.sourceCrs().isValid()):
        progress.warn(
            tr(
                "A layer of the network has no CRS. It is taken to share that of the others, or to be in "
                "metres."
            )
        )
    metric = true_metre_crs(crs, lines.sourceExtent(), lines.sourceName(), progress) if crs.isValid() else crs
    nodes = [
        _node(row, part[0], count)
        for count, (row, part) in enumerate(
            shapes_of(points, _NODE_COLUMNS, meanings.of_table("NODE_LAYER"), crs, metric, progress), 1
        )
    ]
    pipes = [
        _pipe(row, part, count, law)
        for count, (row, part) in enumerate(
            shapes_of(lines, _PIPE_COLUMNS, meanings.of_table("PIPE_LAYER"), crs, metric, progress), 1
        )
    ]
    heights = None if dem is None else lambda places: dem.heights(places, metric)
    content, ids = assemble(nodes, pipes, tolerance, heights, law, progress)
    return read_model(read_document(content, lines.sourceName(), progress)), metric, ids


def shapes_of(
    source: QgsFeatureSource,
    columns: Sequence[Column],
    meanings: Meanings,
    fallback: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    progress: Progress,
) -> Iterator[tuple[Row, np.ndarray]]:
    """The vertices of each part of each feature, with the feature's attributes."""
    features = drawn_features(source, progress)
    crs = source.sourceCrs() if source.sourceCrs().isValid() else fallback
    moved = Reprojection(crs, target) if target.isValid() else np.asarray
    for feature, row in zip(
        features, feature_table(source, features).expect(columns, progress, meanings).rows
    ):
        geometry = QgsGeometry(feature.geometry())
        geometry.convertToStraightSegment()
        for part in geometry.constParts():
            points = moved(np.array([(vertex.x(), vertex.y()) for vertex in part.vertices()]))
            if not np.isfinite(points).all():
                raise InputError(tr("{where} cannot be reprojected. Check the layer's CRS.", where=row.where))
            yield row, points


def _node(row: Row, place: np.ndarray, count: int) -> DrawnNode:
    kind, elevation = row.text("kind").lower(), row.optional_number("elevation_m")
    # Many formats store an empty number as 0.
    head = (
        row.number("head_m") if kind in _SOURCES else None if kind else row.optional_number("head_m") or None
    )
    demand = (row.optional_number("demand_ls") or 0.0) / 1000 * (row.optional_number("peak_factor") or 1)
    name = row.text("name") or f"N{count}"
    level, rise = math.nan if elevation is None else elevation, row.optional_number("rise_m") or 0.0
    return DrawnNode(
        name, float(place[0]), float(place[1]), demand, level, head, row.text("supply").lower(), rise
    )


def _pipe(row: Row, points: np.ndarray, count: int, law: str) -> DrawnPipe:
    kind = row.text("kind").lower()
    if len(points) < 2 or kind not in ("", "pipe", "prv"):
        raise InputError(
            tr(
                "{where} is no pipe and no PRV. For pumps and other valves, give the network as an EPANET "
                "file.",
                where=row.where,
            )
        )
    in_mm = law == "D-W" and row.value("roughness_mm")
    columns = "diameter_mm", "roughness_mm" if in_mm else "roughness", "length_m"
    diameter, roughness, length = map(row.optional_number, columns)
    if min(diameter or 0, roughness or 0, length or 0) < 0:
        raise InputError(
            tr("{where} has a negative diameter, roughness or length. Correct it.", where=row.where)
        )
    return DrawnPipe(
        row.text("name") or f"P{count}",
        points,
        diameter and diameter / 1000,
        roughness,
        length,
        ends=(row.text("from_node"), row.text("to_node")),
        setting=row.number("setting_m") if kind == "prv" else None,
        is_closed=row.text("closed").lower() in _YES,
        is_existing=bool(diameter) and row.text("existing").lower() in _YES,
    )
