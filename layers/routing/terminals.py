"""The source and the delivery points from a point layer."""

from __future__ import annotations

import math
from collections.abc import Sequence

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsFeatureSource,
    QgsPointXY,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.terminals import Terminal
from ..qgis_compat import geometry_kind
from ..tables import Meanings, Quantity, Row, Table, feature_table, find_column, unique_names
from ..tables.units import FLOW_A_HEAD
from ..tables.vocabulary import DEMAND

Bounds = tuple[float, float, float, float]

POPULATION = Quantity("population", "pop, inhabitants, people, persons, جمعیت")
TERMINAL_COLUMNS = (
    Quantity("name", "نام, nom, nombre, town, village, place, settlement, label"),
    Quantity("order", "sequence, seq, ترتیب"),
    DEMAND,
    POPULATION,
    Quantity(
        "demand_lpcd",
        "demand per head, demand per capita, demand per person, per capita demand, per capita, per head, "
        "lpcd, gpcd, demand lpcd, سرانه, مصرف سرانه",
        FLOW_A_HEAD,
        "L/day",
    ),
)
SECONDS_A_DAY = 86_400


def read_terminals(
    source: QgsFeatureSource,
    crs: QgsCoordinateReferenceSystem,
    bounds: Bounds | None,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
    *,
    name_field: str = "",
    order_field: str = "",
    demand_field: str = "",
    demand_per_head: float | None = None,
    meanings: Meanings | None = None,
) -> list[Terminal]:
    """The terminals in `crs`, source first. `bounds` is the study area's left, bottom, right and top.

    `demand_per_head`, in litres a day, serves the points that have a population and no figure of their own.
    """
    features, table, by_people = terminal_table(
        source, progress, name_field, order_field, demand_field, demand_per_head is not None, meanings
    )
    if len(features) < 2:
        raise InputError(
            tr(
                "{layer} needs at least two points, a source and a destination, and has {count}.",
                layer=table.name,
                count=len(features),
            )
        )
    places = [_where(row) for row in table.rows]
    points = [_point(feature, place) for feature, place in zip(features, places)]
    if source.sourceCrs().isValid() and crs.isValid():
        transform = QgsCoordinateTransform(source.sourceCrs(), crs, transform_context)
        points = [_transformed(point, transform, place) for point, place in zip(points, places)]
    elif crs.isValid():
        _assume_crs(table.name, points, bounds, progress)
    order = _order(table, progress)
    names = [
        table.rows[index].text("name") or f"Terminal {number}" for number, index in enumerate(order, start=1)
    ]
    demands = _demands(table, demand_per_head, by_people, progress)
    return [
        Terminal(name, points[index].x(), points[index].y(), demands[index])
        for name, index in zip(unique_names(names, table.name, progress), order)
    ]


def terminal_table(
    source: QgsFeatureSource,
    progress: Progress,
    name_field: str = "",
    order_field: str = "",
    demand_field: str = "",
    has_per_head: bool = False,
    meanings: Meanings | None = None,
) -> tuple[list[QgsFeature], Table, bool]:
    """The points, their rows with the columns matched, and whether their populations count."""
    features = _without_works(list(source.getFeatures()), source.fields().names())
    is_people = (
        bool(demand_field) and POPULATION.resembles(demand_field) and not DEMAND.unit_within(demand_field)
    )
    chosen = {
        "name": name_field,
        "order": order_field,
        "population" if is_people else "demand_ls": demand_field,
    }
    table = feature_table(source, features)
    # Where the demand is stated, other fields of the layer are no concern of ours.
    has_flow = not is_people and (demand_field or find_column(table.columns, "demand_ls"))
    by_people = has_per_head or not has_flow
    table.expect(TERMINAL_COLUMNS if by_people else TERMINAL_COLUMNS[:3], progress, meanings, chosen)
    return features, table, by_people


def _without_works(features: list[QgsFeature], fields: Sequence[str]) -> list[QgsFeature]:
    """Of the nodes of a designed main, only the source and the delivery points."""
    if not {"node", "kind", "detail"} <= set(fields):
        return features
    return [feature for feature in features if feature["kind"] in ("source", "terminal")]


def _where(row: Row) -> str:
    name = row.text("name")
    return f"{row.where} ('{name}')" if name else row.where


def _point(feature: QgsFeature, where: str) -> QgsPointXY:
    geometry = feature.geometry()
    vertices = [] if geometry.isEmpty() else list(geometry.vertices())
    if not vertices or not math.isfinite(vertices[0].x() + vertices[0].y()):
        raise InputError(tr("{where} has no geometry. Give it a point, or remove it.", where=where))
    if geometry_kind(geometry.wkbType()) != "point":
        raise InputError(tr("{where} is not a point. Use a point layer, such as its centroids.", where=where))
    if len(vertices) > 1:
        raise InputError(
            tr(
                "{where} is a MultiPoint of {count} points. Keep one, or make each a feature of its own.",
                where=where,
                count=len(vertices),
            )
        )
    return QgsPointXY(vertices[0].x(), vertices[0].y())


def _transformed(point: QgsPointXY, transform: QgsCoordinateTransform, where: str) -> QgsPointXY:
    try:
        moved = transform.transform(point)
    except QgsCsException:
        moved = None
    if moved is None or not math.isfinite(moved.x() + moved.y()):
        raise InputError(
            tr(
                "{where} at {x:.10g}, {y:.10g} cannot be reprojected from {crs}. Check the layer's CRS.",
                where=where,
                x=point.x(),
                y=point.y(),
                crs=transform.sourceCrs().authid() or transform.sourceCrs().description(),
            )
        )
    return moved


def _assume_crs(layer: str, points: Sequence[QgsPointXY], bounds: Bounds | None, progress: Progress) -> None:
    if bounds is None:
        raise InputError(tr("{layer} has no CRS. Assign the one that its coordinates are in.", layer=layer))
    left, bottom, right, top = bounds
    if not all(left <= point.x() <= right and bottom <= point.y() <= top for point in points):
        raise InputError(
            tr(
                "{layer} has no CRS, and its coordinates do not all fall inside the study area. "
                "Assign the CRS that they are in.",
                layer=layer,
            )
        )
    progress.warn(
        tr("{layer} has no CRS. It falls inside the study area, so that CRS is assumed.", layer=layer)
    )


def _order(table: Table, progress: Progress) -> list[int]:
    """The rows' indices, source first."""
    field = table.header("order") or "order"
    ranks: dict[float, int] = {}
    if all(row.optional_number("order") is None for row in table.rows):
        if len(table.rows) > 2:
            progress.warn(
                tr(
                    "{layer} gives no '{field}', so the points are joined in the order of its features. "
                    "The source is {first}.",
                    layer=table.name,
                    field=field,
                    first=_where(table.rows[0]),
                )
            )
        return list(range(len(table.rows)))
    for index, row in enumerate(table.rows):
        rank = row.optional_number("order")
        if rank is None:
            raise InputError(
                tr(
                    "{where} has no '{field}', though others do. Number every point, starting at the source.",
                    where=_where(row),
                    field=field,
                )
            )
        if ranks.setdefault(rank, index) != index:
            raise InputError(
                tr(
                    "{first} and {second} both have the '{field}' {rank:g}. Give each point its own number.",
                    first=_where(table.rows[ranks[rank]]),
                    second=_where(row),
                    field=field,
                    rank=rank,
                )
            )
    return [ranks[rank] for rank in sorted(ranks)]


def _demands(table: Table, per_head: float | None, by_people: bool, progress: Progress) -> list[float]:
    """Flows in m³/s. A point with no demand of its own draws what its population does."""
    demands = []
    for row in table.rows:
        demand = row.optional_number("demand_ls")
        if demand is None and by_people and row.value("population"):
            own = row.optional_number("demand_lpcd")
            if own is None and per_head is None:
                progress.warn(
                    tr(
                        "{layer} has '{field}', which makes no demand without DEMAND_PER_HEAD.",
                        layer=table.name,
                        field=table.header("population"),
                    )
                )
            else:
                demand = row.number("population") * ((per_head or 0) if own is None else own) / SECONDS_A_DAY
        if demand is not None and demand < 0:
            raise InputError(
                tr(
                    "{where} has a negative demand, {demand:g} L/s. Enter the flow drawn there, or 0.",
                    where=_where(row),
                    demand=demand,
                )
            )
        demands.append((demand or 0.0) / 1000)
    return demands
