"""A vector layer's features as clean geometries on the working grid."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import (
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ..qgis_compat import attribute_value, geometry_kind
from ..rasters import MapGrid
from ..rasters.projections import crs_on_grid
from ..tables import find_column

# A spatial filter hides the features that have no geometry, so it is kept for layers that need it.
_MOST_READ_UNFILTERED = 50_000
_CAD_FILE = re.compile(r"\.(dxf|dwg|dgn)($|\|)", re.IGNORECASE)


@dataclass(frozen=True)
class Shape:
    """A valid 2D geometry of straight segments in the grid's CRS, and the attribute that was asked for."""

    geometry: QgsGeometry
    value: Any
    feature_id: int


def read_shapes(
    layer: QgsFeatureSource,
    map_grid: MapGrid,
    transform_context: QgsCoordinateTransformContext,
    progress: Progress,
    *,
    field: str = "",
    margin: float = 0,
) -> list[Shape]:
    """The features whose boxes come within `margin` metres of the grid; all of them if it is infinite."""
    name, count = layer.sourceName(), layer.featureCount()
    column = field_index(layer, field) if field else None
    if count == 0:
        progress.warn(tr("The layer '{name}' has no features.", name=name))
        return []
    crs = crs_on_grid(name, layer.sourceCrs(), layer.sourceExtent(), map_grid, progress)
    transform = QgsCoordinateTransform(crs, map_grid.crs, transform_context)
    area = map_grid.extent.buffered(margin) if math.isfinite(margin) else None
    window = _in_layer_crs(area, QgsCoordinateTransform(map_grid.crs, crs, transform_context))
    request = QgsFeatureRequest().setSubsetOfAttributes([] if column is None else [column])
    if window is not None and not 0 < count <= _MOST_READ_UNFILTERED:
        request.setFilterRect(window)

    shapes: list[Shape] = []
    faults: Counter[str] = Counter()
    for index, feature in enumerate(_features(layer, request)):
        if index % 64 == 0:
            progress.update(index / max(count, index + 1))
        geometry = feature.geometry()
        if geometry.isNull() or geometry.isEmpty():
            faults[tr("with no geometry, or a damaged one (skipped)")] += 1
        elif window is None or window.intersects(geometry.boundingBox()):
            geometry = _placed(_repaired(geometry, faults), transform, window)
            if geometry is None:
                faults[tr("that cannot be repaired or reprojected (skipped)")] += 1
            elif not geometry.isEmpty() and (area is None or area.intersects(geometry.boundingBox())):
                value = None if column is None else attribute_value(feature[column])
                shapes.append(Shape(geometry, value, feature.id()))
    if faults:
        counts = ", ".join(f"{number:,} {fault}" for fault, number in faults.items())
        progress.warn(tr("Features of the layer '{name}': {counts}.", name=name, counts=counts))
    if not shapes:
        progress.warn(tr("The layer '{name}' has no features in or near the study area.", name=name))
    return shapes


def with_closed_lines_filled(shapes: list[Shape], layer: QgsVectorLayer, progress: Progress) -> list[Shape]:
    """CAD has no areas but closed lines. In other formats a closed line is a line, which gets a warning."""
    rings = [_as_area(shape.geometry) for shape in shapes]
    count = sum(ring is not None for ring in rings)
    if count and not _CAD_FILE.search(layer.source()):
        if count == len(shapes):
            progress.warn(
                tr(
                    "All lines of '{name}' are closed, and count as lines. If they are areas, run Lines to "
                    "polygons on them.",
                    name=layer.name(),
                )
            )
        return shapes
    if count:
        progress.info(
            tr("Closed lines of '{name}' that count as areas: {count}.", name=layer.name(), count=count)
        )
    return [shape if ring is None else replace(shape, geometry=ring) for shape, ring in zip(shapes, rings)]


def _as_area(geometry: QgsGeometry) -> QgsGeometry | None:
    if geometry.constGet().dimension() != 1 or geometry_kind(geometry.wkbType()) != "line":
        return None
    if not all(part.isClosed() and part.numPoints() > 3 for part in geometry.constParts()):
        return None
    rings = geometry.asMultiPolyline() if geometry.isMultipart() else [geometry.asPolyline()]
    return QgsGeometry.unaryUnion([QgsGeometry.fromPolygonXY([ring]).makeValid() for ring in rings])


def field_index(layer: QgsFeatureSource, field: str) -> int:
    """The index of a field that is named in any letter case."""
    names = layer.fields().names()
    found = field if field in names else find_column(names, field)
    if found is None:
        raise InputError(
            tr(
                "The layer '{name}' has no field '{field}'. Choose one of its fields: {fields}.",
                name=layer.sourceName(),
                field=field,
                fields=listed(names, 30),
            )
        )
    return names.index(found)


def _features(layer: QgsFeatureSource, request: QgsFeatureRequest) -> Iterator[QgsFeature]:
    if isinstance(layer, QgsProcessingFeatureSource):
        # Processing would stop at the invalid geometries that are repaired here.
        return layer.getFeatures(request, QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks)
    return layer.getFeatures(request)


def _in_layer_crs(area: QgsRectangle | None, to_layer: QgsCoordinateTransform) -> QgsRectangle | None:
    if area is not None:
        with suppress(QgsCsException):
            window = to_layer.transformBoundingBox(area)
            return window.buffered(0.05 * max(window.width(), window.height()))
    return None


def _repaired(geometry: QgsGeometry, faults: Counter[str]) -> QgsGeometry:
    kind = geometry.wkbType()
    if QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind):
        faults[tr("with Z or M values (flattened)")] += 1
        geometry.get().dropZValue()
        geometry.get().dropMValue()
    if geometry.constGet().hasCurvedSegments():
        faults[tr("with curves (made straight segments)")] += 1
    if geometry.requiresConversionToStraightSegments():
        geometry.convertToStraightSegment()
    if not geometry.isGeosValid():
        geometry = geometry.makeValid()
        if not geometry.isNull():
            faults[tr("with invalid geometry (repaired)")] += 1
    return geometry


def _placed(
    geometry: QgsGeometry, transform: QgsCoordinateTransform, window: QgsRectangle | None
) -> QgsGeometry | None:
    if geometry.isNull():
        return None
    if transform.isShortCircuited():
        return geometry
    box = geometry.boundingBox()
    continental = 10 if transform.sourceCrs().isGeographic() else 1e6
    if window is not None and max(box.width(), box.height()) > continental:
        # Its far vertices have no sound place in a local projection, and its long edges bend there.
        geometry = geometry.intersection(QgsGeometry.fromRect(window)).densifyByDistance(window.width() / 200)
        if geometry.isEmpty():
            return geometry
    try:
        geometry.transform(transform)
    except QgsCsException:
        return None
    if not geometry.boundingBox().isFinite():
        return None
    return geometry if geometry.isGeosValid() else geometry.makeValid()
