"""A town's consumers from buildings, meters or parcels."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateTransformContext, QgsFeatureSource, QgsGeometry

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.streets.segments import Segments, as_complex
from ...engine.streets.ways import nearest
from ..qgis_compat import geometry_kind
from ..rasters import MapGrid
from ..routing.route_lines import drawn_features
from ..routing.terminals import POPULATION
from ..tables import Meanings, Row, Table, feature_table
from ..tables.vocabulary import DEMAND, NAME
from ..vectors.features import read_shapes

_OUTLINE_STEP = 10.0  # m


@dataclass(frozen=True, eq=False)
class Premises:
    """A row for each: its `areas` are 0 for points, and its `flows` (m³/s) and `people` NaN if not given."""

    points: np.ndarray
    names: list[str]
    areas: np.ndarray
    flows: np.ndarray
    people: np.ndarray


def read_premises(
    source: QgsFeatureSource,
    area: MapGrid,
    context: QgsCoordinateTransformContext,
    streets: Segments,
    reach: float,
    field: str,
    is_people: bool,
    meanings: Meanings,
    progress: Progress,
) -> Premises:
    """`field` holds flows, unless it is named as people are, or it `is_people` and states no unit of flow.

    A polygon stands at its middle, or if that is beyond `reach` of the `streets`, at its edge nearest to one.
    """
    features = drawn_features(source, progress.quiet())
    table = feature_table(source, features)
    keys = _matched(table, field, is_people, meanings, progress)
    row_of = dict(zip((feature.id() for feature in features), table.rows))
    shapes, rows, shares = [], [], []
    for shape in read_shapes(source, area, context, progress, margin=math.inf):
        if (row := row_of.get(shape.feature_id)) is not None:
            parts = _parts(shape.geometry, row)
            shapes += parts
            rows += [row] * len(parts)
            shares += [1 / len(parts)] * len(parts)
    if not shapes:
        raise InputError(tr("'{name}' has no consumer that can be placed. Check its CRS.", name=table.name))
    points, areas = np.array([_middle(shape) for shape in shapes]), np.array([s.area() for s in shapes])
    is_far = areas > 0
    is_far[nearest(streets, as_complex(points), reach).query] = False
    for index in np.flatnonzero(is_far):
        progress.check()
        dense = shapes[index].densifyByDistance(_OUTLINE_STEP)
        outline = np.array([(vertex.x(), vertex.y()) for vertex in dense.vertices()])
        # Only a parcel is large enough for its edge to be much nearer than its middle.
        if np.ptp(outline, axis=0).max() > reach / 2:
            near = nearest(streets, as_complex(outline), reach)
            points[index] = outline[near.query[np.argmin(near.gap)]] if len(near.gap) else points[index]
    flows, people = (
        np.array([_amount(row, each.key) if each.key in keys else math.nan for row in rows]) * shares
        for each in (DEMAND, POPULATION)
    )
    names = [row.text("name") or str(row.place) for row in rows]
    return Premises(points, names, np.maximum(areas, 0), flows / 1000, people)


def _matched(table: Table, field: str, is_people: bool, meanings: Meanings, progress: Progress) -> set[str]:
    """The keys of the columns that give the demand."""
    if not field:
        table.expect([NAME, DEMAND, POPULATION], progress, meanings)
        return {each.key for each in (DEMAND, POPULATION) if table.has(each.key)}
    is_flow = DEMAND.unit_within(field) or DEMAND.headings([field]) or meanings.of_column(field)
    quantity = POPULATION if POPULATION.headings([field]) or (is_people and not is_flow) else DEMAND
    if quantity is DEMAND and not is_flow:
        progress.warn(
            tr(
                "'{field}' states no unit, and is read in L/s. If it counts people, give DEMAND_PER_HEAD, "
                "and if it is only a weight, TOTAL_DEMAND.",
                field=field,
            )
        )
    table.expect([NAME, quantity], progress, meanings, {quantity.key: field})
    return {quantity.key}


def _parts(geometry: QgsGeometry, row: Row) -> list[QgsGeometry]:
    """Each point of a MultiPoint is a consumer. A closed line, as CAD draws a house, is its area."""
    kind = geometry_kind(geometry.wkbType())
    if kind == "point" and geometry.isMultipart():
        return geometry.asGeometryCollection()
    if kind == "line":
        if not all(part.isClosed() for part in geometry.constParts()):
            raise InputError(
                tr("{where} is a line. Give the consumers as points or polygons.", where=row.where)
            )
        return [QgsGeometry.polygonize([geometry])]
    return [geometry]


def _middle(shape: QgsGeometry) -> tuple[float, float]:
    middle = shape.centroid()
    point = (middle if shape.intersects(middle) else shape.pointOnSurface()).asPoint()
    return point.x(), point.y()


def _amount(row: Row, key: str) -> float:
    value = row.optional_number(key)
    if value is not None and value < 0:
        raise InputError(
            tr(
                "{where} has a negative demand or population, {value:g}. Enter 0 or more.",
                where=row.where,
                value=value,
            )
        )
    return math.nan if value is None else value
