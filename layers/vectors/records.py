"""A result layer as plain values."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsLineString,
    QgsPoint,
    QgsPolygon,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.progress import Progress
from ..qgis_compat import make_field, provider_of

Columns = Mapping[str, tuple[type, Any]]
"""Each field's type and values."""

Style = Callable[[Any], None]
"""Styles the layer that it is given."""


@dataclass(frozen=True)
class Records:
    """`kind` is `point`, `line`, `polygon` or `none`, and a field holds `int`, `float`, `str` or `bool`.

    A row is a geometry (coordinates, a `QgsGeometry` or None) and a value for each field. None, NaN and
    infinity become NULL. `bool` is stored as 0 or 1, which every format has. `style` serves where an
    output names no other, as for a companion layer.
    """

    name: str
    kind: str
    crs: QgsCoordinateReferenceSystem | None
    fields: Mapping[str, type]
    rows: Sequence[tuple[Any, Sequence[Any]]]
    style: Style | None = None


def memory_layer(records: Records, progress: Progress | None = None, layer_type: Any = QgsVectorLayer) -> Any:
    progress = progress or Progress()
    kinds = [int if kind is bool else kind for kind in records.fields.values()]
    fields = QgsFields()
    for name, kind in zip(records.fields, kinds):
        fields.append(make_field(name, kind))
    features = []
    for shape, values in records.rows:
        progress.check()
        if len(values) != len(kinds):
            raise ValueError(f"{records.name}: {len(values)} values for {len(kinds)} fields")
        feature = QgsFeature(fields)
        feature.setAttributes([_attribute(value, kind) for value, kind in zip(values, kinds)])
        if shape is not None and records.kind != "none":
            feature.setGeometry(_geometry(shape, records.kind))
        features.append(feature)
    types = QgsWkbTypes.Type
    wkb_type = {
        "point": types.Point,
        "line": types.LineString,
        "polygon": types.Polygon,
        "none": types.NoGeometry,
    }[records.kind]
    if any(feature.geometry().isMultipart() for feature in features):
        wkb_type = QgsWkbTypes.multiType(wkb_type)
        for feature in features:
            geometry = feature.geometry()
            geometry.convertToMultiType()
            feature.setGeometry(geometry)
    crs = records.crs or QgsCoordinateReferenceSystem()
    # Not made by QGIS's factory, for the reason that `provider_of` gives.
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = layer_type(QgsWkbTypes.displayString(wkb_type), records.name, "memory", options)
    provider = provider_of(layer)
    layer.setCrs(crs)
    # Fields given to the constructor would be limited to 255 characters and a few decimals.
    provider.addAttributes(fields.toList())
    layer.updateFields()
    if not provider.addFeatures(features)[0]:
        raise ValueError(f"{records.name}: {provider.lastError()}")
    layer.updateExtents()
    return layer


def _attribute(value: Any, kind: type) -> Any:
    if value is None or (isinstance(value, (float, np.floating)) and not math.isfinite(value)):
        return None
    return kind(value)


def _geometry(shape: Any, kind: str) -> QgsGeometry:
    if isinstance(shape, QgsGeometry):
        return shape
    points = np.atleast_2d(np.asarray(shape, dtype=float))[:, :2]
    if points.size == 0 or not np.isfinite(points).all():
        return QgsGeometry()
    if kind == "point":
        return QgsGeometry(QgsPoint(*points[0].tolist()))
    line = QgsLineString(*points.T.tolist())
    if kind == "line":
        return QgsGeometry(line)
    line.close()
    polygon = QgsPolygon()
    polygon.setExteriorRing(line)
    return QgsGeometry(polygon)


def column_records(
    name: str, kind: str, crs: QgsCoordinateReferenceSystem | None, shapes: Any, columns: Columns
) -> Records:
    fields = {field: type_ for field, (type_, _) in columns.items()}
    return Records(
        name, kind, crs, fields, list(zip(shapes, zip(*(values for _, values in columns.values()))))
    )
