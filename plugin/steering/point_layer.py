"""The study's points, read from any layer and written to a layer of Qanat's own."""

from __future__ import annotations

import json
from dataclasses import astuple
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDefaultValue,
    QgsEditorWidgetSetup,
    QgsGeometry,
    QgsMapLayer,
    QgsPointXY,
    QgsProject,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...layers.routing.terminals import terminal_table
from ...layers.tables import Row
from ...layers.vectors.records import Records
from ...layers.vectors.symbols import label_with, marker, rule_renderer
from ..editor.draft import Draft, usable_layer
from .own_layers import is_own, new_layer, rewrite, switch
from .points import Point, Points

FIELD_SETTINGS = "NAME_FIELD", "ORDER_FIELD", "DEMAND_FIELD"
USUAL_PER_HEAD = 150.0  # L a day
_FIELDS = {"name": str, "order": int, "demand_ls": float, "population": float}
_LEFT_OUT = "qanat/left_out"  # They are no features, since every feature of TERMINALS counts.
_MOST = 2000


def read_points(draft: Draft) -> Points:
    """As a run would take them. Of a bare list of places, with no order or demand, none counts yet."""
    layer = usable_layer(draft.settings.get("TERMINALS"))
    if layer is None:
        return Points()
    if layer.featureCount() > _MOST:
        raise InputError(
            tr("'{layer}' has more than {count:,} points. Filter it first.", layer=layer.name(), count=_MOST)
        )
    name, order, demand = (draft.settings.get(each) or "" for each in FIELD_SETTINGS)
    has_per_head = draft.settings.get("DEMAND_PER_HEAD") is not None or is_own(layer, "points")
    features, table, by_people = terminal_table(layer, Progress(), name, order, demand, has_per_head)
    ranked = [
        (row.optional_number("order"), _point(row, feature.geometry().centroid().asPoint(), by_people))
        for feature, row in zip(features, table.rows)
        if not feature.geometry().isEmpty()
    ]
    points = [point for _, point in sorted(ranked, key=lambda each: (each[0] is None, each[0] or 0))]
    in_degrees = layer.crs().isGeographic()
    if is_own(layer, "points"):
        return Points(
            points, [Point(*each) for each in json.loads(layer.customProperty(_LEFT_OUT, "[]"))], in_degrees
        )
    is_bare = len(points) > 2 and all(rank is None and not point.draws_water for rank, point in ranked)
    return Points([], points, in_degrees) if is_bare else Points(points, [], in_degrees)


def points_crs(draft: Draft) -> QgsCoordinateReferenceSystem:
    """That of their layer, or else of the project or the DEM."""
    layer, dem = (usable_layer(draft.settings.get(name)) for name in ("TERMINALS", "DEM"))
    found = [each.crs() for each in (layer, QgsProject.instance(), dem) if each is not None]
    return next((crs for crs in found if crs.isValid()), QgsCoordinateReferenceSystem())


def write_points(draft: Draft, points: Points) -> None:
    """The first change to the points of another layer makes a copy, which becomes the study's."""
    layer = usable_layer(draft.settings.get("TERMINALS"))
    if layer is None or not is_own(layer, "points"):
        other, layer = layer, new_point_layer(draft, points_crs(draft))
        is_criterion = other is not None and any(row.layer == other.id() for row in draft.rows)
        if other is not None and not is_criterion and not points.left_out:
            switch(other, False)  # It would go on showing a point where it was.
    rows = [
        (
            QgsGeometry.fromPointXY(QgsPointXY(each.x, each.y)),
            {
                **_own_values(layer, each),
                **dict(zip(_FIELDS, (each.name, order, each.demand, each.population))),
            },
        )
        for order, each in enumerate(points.counted, start=1)
    ]
    rewrite(layer, layer.allFeatureIds(), rows)
    QgsProject.instance().setDirty()
    layer.setCustomProperty(_LEFT_OUT, json.dumps([astuple(each) for each in points.left_out]))
    if any(each.demand is None and each.population for each in points.counted):
        draft.settings["DEMAND_PER_HEAD"] = draft.settings.get("DEMAND_PER_HEAD") or USUAL_PER_HEAD


def new_point_layer(draft: Draft, crs: QgsCoordinateReferenceSystem) -> QgsVectorLayer:
    """An empty one, which becomes the study's."""
    layer = new_layer(draft, Records(tr("Source and delivery points"), "point", crs, _FIELDS, []), "points")
    index = layer.fields().lookupField
    layer.setDefaultValueDefinition(index("order"), QgsDefaultValue('coalesce(maximum("order"), 0) + 1'))
    layer.setEditorWidgetSetup(index("fid"), QgsEditorWidgetSetup("Hidden", {}))
    for field, alias in zip(_FIELDS, (tr("Name"), tr("Order"), tr("Demand (L/s)"), tr("Population"))):
        layer.setFieldAlias(index(field), alias)
    is_dry = 'coalesce("demand_ls", "population", 0) = 0'
    rules = [
        (tr("Source"), '"order" = minimum("order")', marker("triangle", 5.5, "#1f6fb2", "#ffffff")),
        (
            tr("Delivery point"),
            f'"order" > minimum("order") AND NOT {is_dry}',
            marker("circle", 4, "#ffffff"),
        ),
        (tr("Waypoint"), "ELSE", marker("diamond", 4.6, "#f2b134")),
    ]
    layer.setRenderer(rule_renderer(rules))
    label_with(layer, '"name"')
    choose_points(draft, layer)
    return layer


def choose_points(draft: Draft, layer: QgsMapLayer | None) -> None:
    """Points of Qanat's own that are no longer the study's leave the map."""
    old = usable_layer(draft.settings.get("TERMINALS"))
    if old is not layer:
        for name in FIELD_SETTINGS:
            draft.settings.pop(name, None)
        if old is not None and is_own(old, "points"):
            switch(old, False)
        if layer is not None:
            switch(layer, True)
    draft.settings["TERMINALS"] = None if layer is None else layer.id()


def _own_values(layer: QgsVectorLayer, point: Point) -> dict[str, Any]:
    """What the user keeps about a point in fields of their own."""
    names = [name for name in layer.dataProvider().fields().names() if name not in ("fid", *_FIELDS)]
    place = QgsPointXY(point.x, point.y)
    for feature in layer.getFeatures() if names else ():
        if feature["name"] == point.name or (feature.hasGeometry() and feature.geometry().asPoint() == place):
            return {name: feature[name] for name in names}
    return {}


def _point(row: Row, place: QgsPointXY, by_people: bool) -> Point:
    point = Point(row.text("name"), place.x(), place.y(), row.optional_number("demand_ls"))
    if by_people:
        point.population = row.optional_number("population")
        if point.demand is None and (per_head := row.optional_number("demand_lpcd")) is not None:
            point.demand = point.flow(per_head)
    return point
