"""The roads, rivers and faults that routes cross, from their vector geometries."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsMapLayer, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.analysis.crossings import Crossing, passages
from ...engine.routing.route import Route
from ...engine.weighting.criteria import Criterion, Rule
from ..qgis_compat import attribute_value, geometry_kind
from ..rasters import MapGrid
from ..tables import find_column
from ..vectors.features import read_shapes
from ..vectors.records import Records
from ..weighting import LayerCriterion
from ..weighting.outlines import paths_of
from ..weighting.vector_rules import shape_scores

_FIELDS = {
    "route": int,
    "leg": int,
    "criterion": str,
    "class": str,
    "name": str,
    "chainage_m": float,
    "angle_deg": float,
    "charge": float,
}
_CLASS_FIELDS = ("class", "fclass", "highway", "waterway", "railway", "type", "kind")

Crossed = tuple[QgsVectorLayer, list[Criterion]]


def crossed_layers(criteria: Sequence[LayerCriterion], plain: Sequence[QgsMapLayer]) -> list[Crossed]:
    """Each layer once, with the rows that use it, those that charge first."""
    found: dict[tuple[str, str], Crossed] = {}
    for entry in sorted(criteria, key=lambda entry: entry.criterion.rule is not Rule.CROSSING):
        layer = entry.layer
        if isinstance(layer, QgsVectorLayer) and (entry.criterion.rule is Rule.CROSSING or _is_lines(layer)):
            found.setdefault(_identity(layer), (layer, []))[1].append(entry.criterion)
    for layer in plain:
        if not _is_lines(layer):
            raise InputError(
                tr("'{name}' is not a line layer. Remove it from CROSSING_LAYERS.", name=layer.name())
            )
        found.setdefault(_identity(layer), (layer, []))
    return list(found.values())


def find_crossings(
    routes: Sequence[Route],
    layers: Sequence[Crossed],
    map_grid: MapGrid,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
) -> list[Crossing]:
    """By route, leg and chainage."""
    found: list[Crossing] = []
    for (layer, rows), step in progress.each(layers):
        # The faults of a criterion's layer were told when it was scored.
        found += _on_layer(routes, layer, rows, map_grid, transform_context, step.quiet() if rows else step)
    return sorted(found, key=lambda each: (each.route, each.passage.leg, each.passage.chainage))


def crossing_records(crossings: Sequence[Crossing], crs: QgsCoordinateReferenceSystem) -> Records:
    rows = []
    for each in crossings:
        at = each.passage
        names = each.criterion, each.feature_class or None, each.name or None
        rows.append((at.point, (each.route, at.leg, *names, at.chainage, at.angle, each.charge)))
    return Records(tr("Crossings"), "point", crs, _FIELDS, rows)


def _is_lines(layer: QgsMapLayer) -> bool:
    return isinstance(layer, QgsVectorLayer) and geometry_kind(layer.wkbType()) == "line"


def _identity(layer: QgsVectorLayer) -> tuple[str, str]:
    return layer.source(), layer.subsetString()


def _on_layer(
    routes: Sequence[Route],
    layer: QgsVectorLayer,
    rows: Sequence[Criterion],
    map_grid: MapGrid,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
) -> Iterator[Crossing]:
    charging = [row for row in rows if row.rule is Rule.CROSSING]
    by_field = {
        field: read_shapes(layer, map_grid, transform_context, progress, field=field)
        for field in {row.field for row in charging} or {""}
    }
    shapes = next(iter(by_field.values()))
    charges = np.zeros(len(shapes))
    for row in charging:
        charges += np.nan_to_num(shape_scores(row, by_field[row.field], layer.name(), progress)[0])
    paths = [(index, *path) for index, shape in enumerate(shapes) for path in paths_of(shape.geometry)]
    if not paths:
        return
    segments = np.concatenate([np.stack([path[:-1], path[1:]], axis=1) for _, path, _ in paths])
    counts = [len(path) - 1 for _, path, _ in paths]
    owners = np.repeat([index for index, _, _ in paths], counts)
    # A route goes into a polygon and comes out, so each bank charges half.
    due = charges[owners] * np.repeat([0.5 if is_ring else 1 for *_, is_ring in paths], counts)
    class_fields = [*(row.field for row in rows if row.field), *_CLASS_FIELDS]
    for route in routes:
        for passage in passages(route, segments, progress):
            if not passage.angle and any(row.rule is Rule.FOLLOW for row in rows):
                continue  # The pipe lies in this line.
            dearest = max(passage.segments, key=lambda segment: due[segment])
            feature = layer.getFeature(shapes[owners[dearest]].feature_id)
            values = dict(zip(layer.fields().names(), map(attribute_value, feature.attributes())))
            yield Crossing(
                route.number,
                passage,
                rows[0].name if rows else layer.name(),
                _first_text(values, class_fields),
                _first_text(values, ["name"]),
                float(due[dearest]),
            )


def _first_text(values: dict[str, object], fields: Sequence[str]) -> str:
    found = (values.get(find_column(list(values), field) or "") for field in fields)
    return next((str(value).strip() for value in found if value not in (None, "")), "")
