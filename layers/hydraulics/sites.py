"""Power lines, roads and forbidden ground, as they bear on the sites of works."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeatureSource,
    QgsGeometry,
    QgsMapLayer,
    QgsVectorLayer,
)

from ...engine.errors import InputError
from ...engine.hydraulics.alongside.sites import Areas, Service
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.criteria import Rule
from ..rasters import MapGrid
from ..vectors.features import read_shapes, with_closed_lines_filled
from ..weighting import CostPart, CostRaster, LayerCriterion
from ..weighting.outlines import paths_of
from ..weighting.vector_rules import widened

Covers = Callable[[np.ndarray], np.ndarray]

_FARTHEST_SERVICE = 100_000.0  # m
_CLEARANCE = 25.0  # m around a point or a line of forbidden ground
_INSET = 0.01  # m; a line along an area's own edge is outside it


def read_service(
    source: QgsFeatureSource,
    rate: float,
    area: MapGrid,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> Service | None:
    """None, with a warning, if the layer has nothing near the area."""
    shapes = read_shapes(source, area, context, progress, margin=_FARTHEST_SERVICE)
    lines = [path for shape in shapes for path, _ in paths_of(shape.geometry)]
    return Service(lines, rate) if lines else None


def read_no_works(
    layer: QgsMapLayer, area: MapGrid, context: QgsCoordinateTransformContext, progress: Progress
) -> Covers:
    if not isinstance(layer, QgsVectorLayer):
        raise InputError(tr("NO_WORKS: '{name}' is not a vector layer. Give polygons.", name=layer.name()))
    shapes = with_closed_lines_filled(
        read_shapes(layer, area, context, progress, margin=_CLEARANCE), layer, progress
    )
    parts = [part for shape in shapes for part in shape.geometry.asGeometryCollection()]
    areas = [part for part in parts if part.constGet().dimension() == 2]
    others = [part for part in parts if part.constGet().dimension() < 2]
    return _covers(areas + widened(others, _CLEARANCE, progress), area)


def barriers_of(criteria: Sequence[LayerCriterion], raster: CostRaster, progress: Progress) -> list[Covers]:
    """Features keep their outlines, and rasters count by the cell. The cost surface has told of their
    faults.
    """
    area, context, quiet = raster.site.map_grid, raster.site.transform_context, progress.quiet()
    layers, found = {each.criterion.name: each.layer for each in criteria}, []
    for part in raster.parts:
        criterion, layer = part.criterion, layers.get(part.criterion.name)
        if criterion.rule is Rule.BARRIER and isinstance(layer, QgsVectorLayer):
            shapes = read_shapes(layer, area, context, quiet, margin=criterion.buffer)
            geometries = [shape.geometry for shape in with_closed_lines_filled(shapes, layer, quiet)]
            found.append(_covers(widened(geometries, criterion.buffer, quiet), area))
        elif criterion.rule is Rule.BARRIER:
            found.append(_cells(part))
    return found


def _covers(geometries: Sequence[QgsGeometry], area: MapGrid) -> Covers:
    around = QgsGeometry.fromRect(area.padded(2).extent)
    union = QgsGeometry.unaryUnion([each for each in geometries if each.constGet().dimension() == 2])
    inner = union.intersection(around).buffer(-_INSET, 1)
    return Areas([path for path, is_ring in paths_of(inner) if is_ring])


def _cells(part: CostPart) -> Covers:
    grid, covered = part.map_grid.grid, part.covers()
    return lambda points: covered[tuple(np.clip(grid.cells(points), 0, np.subtract(grid.shape, 1)).T)]
