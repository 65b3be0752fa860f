"""Routes as a line layer, and back from any line layer."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureRequest,
    QgsFeatureSource,
    QgsGeometry,
    QgsProcessingFeatureSource,
)

from ...engine.errors import InputError
from ...engine.grid import Grid
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.finishing.line_joining import Piece, join_pieces
from ...engine.routing.lines import plan_length
from ...engine.routing.route import Route, RouteKind
from ...engine.terminals import Terminal
from ..qgis_compat import geometry_kind
from ..rasters import Dem, MapGrid
from ..rasters.projections import (
    Reprojection,
    bounding_box,
    crs_on_grid,
    crs_or_fallback,
    points_over,
    true_metre_crs,
)
from ..tables import Row, feature_table
from ..vectors.records import Records

_FIELDS = {
    "route": int,
    "leg": int,
    "from_name": str,
    "to_name": str,
    "length_m": float,
    "land_cost": float,
    "crest_m": float,
    "kind": str,
    "saving_pct": float,
    "breach": str,
}
_REACH_CELLS = 2
_LEAST_REACH = 25.0  # m; on a fine DEM, a hand is less exact than two cells
_CELL_WITHOUT_DEM, _MARGIN = 10.0, 500.0  # m


def route_records(
    routes: Sequence[Route], crs: QgsCoordinateReferenceSystem, savings: Mapping[int, float] | None = None
) -> Records:
    """A line for each leg, drawn downstream. `savings` are percentages, by route number."""
    rows = [
        (
            leg.points,
            (
                route.number,
                number,
                leg.start,
                leg.end,
                leg.length,
                leg.land_cost,
                leg.crest,
                route.kind.value,
                (savings or {}).get(route.number),
                route.breach or None,
            ),
        )
        for route in routes
        for number, leg in enumerate(route.legs, start=1)
    ]
    return Records(tr("Routes"), "line", crs, _FIELDS, rows)


def grid_under(source: QgsFeatureSource, dem: Dem, progress: Progress) -> MapGrid:
    """Cells like the DEM's around the lines, in a CRS that has true metres there."""
    area, extent = dem.source.extent, source.sourceExtent()
    if source.sourceCrs().isValid() and extent.isFinite() and max(extent.width(), extent.height()) > 0:
        around = bounding_box(Reprojection(source.sourceCrs(), dem.source.crs)(points_over(extent, 5)))
        if around is None or not around.intersects(area):
            raise InputError(
                tr(
                    "The lines of '{name}' lie outside the DEM '{dem}'. Check the CRS of both, or use a DEM "
                    "that covers the routes.",
                    name=source.sourceName(),
                    dem=dem.source.name,
                )
            )
        area = around.buffered(0.1 * max(around.width(), around.height())).intersect(area)
    crs = true_metre_crs(dem.source.crs, area, dem.source.name, progress)
    corners = Reprojection(dem.source.crs, crs)(points_over(area, 5))
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    size = dem.cell_size((left + right) / 2, (bottom + top) / 2, crs)
    return MapGrid(
        Grid(left, top, size, math.ceil((top - bottom) / size), math.ceil((right - left) / size)), crs
    )


def grid_around(
    source: QgsFeatureSource, fallback: QgsCoordinateReferenceSystem, progress: Progress
) -> MapGrid:
    """The same for lines that come with no DEM. `fallback` serves if they have no CRS."""
    drawn_features(source, progress.quiet())
    name, extent = source.sourceName(), source.sourceExtent()
    own = crs_or_fallback(name, source.sourceCrs(), extent, fallback, progress.quiet())
    crs = true_metre_crs(own, extent, name, progress)
    corners = Reprojection(own, crs)(points_over(extent, 5))
    (left, bottom), (right, top) = corners.min(axis=0) - _MARGIN, corners.max(axis=0) + _MARGIN
    size = _CELL_WITHOUT_DEM
    return MapGrid(
        Grid(left, top, size, math.ceil((top - bottom) / size), math.ceil((right - left) / size)), crs
    )


def placed_parts(
    source: QgsFeatureSource, features: Sequence[QgsFeature], map_grid: MapGrid, progress: Progress
) -> Iterator[list[np.ndarray]]:
    """Each feature's parts, as rows of (x, y, z) in the grid's CRS. A Z that is absent is NaN."""
    name = source.sourceName()
    crs = crs_on_grid(name, source.sourceCrs(), source.sourceExtent(), map_grid, progress)
    to_grid = Reprojection(crs, map_grid.crs)
    for feature in features:
        progress.check()
        geometry = QgsGeometry(feature.geometry())
        geometry.convertToStraightSegment()
        parts = [np.array([(v.x(), v.y(), v.z()) for v in part.vertices()]) for part in geometry.constParts()]
        placed = [np.column_stack([to_grid(part[:, :2]), part[:, 2]]) for part in parts if len(part)]
        if not all(np.isfinite(part[:, :2]).all() for part in placed):
            where = tr("{table}, feature {number}", table=name, number=feature.id())
            raise InputError(tr("{where} cannot be reprojected. Check the layer's CRS.", where=where))
        yield placed


def read_routes(
    source: QgsFeatureSource, terminals: Sequence[Terminal], map_grid: MapGrid, progress: Progress
) -> list[Route]:
    """The routes in the grid's CRS. The field `route` tells them apart; without it there is one."""
    name = source.sourceName()
    features = drawn_features(source, progress)
    crs = crs_on_grid(name, source.sourceCrs(), source.sourceExtent(), map_grid, progress)
    to_grid = Reprojection(crs, map_grid.crs)
    rows = feature_table(source, features).rows
    pieces: dict[int, list[Piece]] = {}
    kinds: dict[int, RouteKind] = {}
    breaches: dict[int, str] = {}
    for feature, row, number in zip(features, rows, _route_numbers(rows, progress)):
        progress.check()
        pieces.setdefault(number, []).extend(_pieces(feature, row, to_grid))
        kinds[number] = next((k for k in RouteKind if k.value == row.text("kind")), RouteKind.ALTERNATIVE)
        breaches[number] = row.text("breach") if kinds[number] is RouteKind.OWN else ""
    reach = max(_REACH_CELLS * map_grid.grid.cell_size, _LEAST_REACH)
    routes = []
    for number in sorted(pieces):
        where = tr("Route {number} of '{layer}'", number=number, layer=name)
        routes.append(
            Route(
                number,
                join_pieces(pieces[number], terminals, reach, where, progress),
                kinds[number],
                breaches[number],
            )
        )
    return routes


def drawn_features(source: QgsFeatureSource, progress: Progress) -> list[QgsFeature]:
    name = source.sourceName()
    if isinstance(source, QgsProcessingFeatureSource):
        # Processing would stop at a line of no length, which is harmless here.
        lenient = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
        features = list(source.getFeatures(QgsFeatureRequest(), lenient))
    else:
        features = list(source.getFeatures())
    drawn = [feature for feature in features if not feature.geometry().isEmpty()]
    if not drawn:
        raise InputError(
            tr("The layer '{name}' has no features with a geometry. Draw them first.", name=name)
        )
    if len(drawn) < len(features):
        count = len(features) - len(drawn)
        progress.warn(
            tr("Features of '{name}' with no geometry are skipped: {count}.", name=name, count=count)
        )
    return drawn


def _route_numbers(rows: Sequence[Row], progress: Progress) -> list[int]:
    labels = [row.text("route") for row in rows]
    if not any(labels):
        return [1] * len(rows)
    if not all(labels):
        where = rows[labels.index("")].where
        raise InputError(tr("{where} has no 'route', though other lines do. Fill it in.", where=where))
    if all(label.isdecimal() and len(label) < 10 for label in labels):
        return [int(label) for label in labels]
    numbers = {label: number for number, label in enumerate(dict.fromkeys(labels), start=1)}
    named = ", ".join(f"{number}: {label}" for label, number in numbers.items())
    progress.warn(tr("The routes have names, and are numbered so in the results: {names}.", names=named))
    return [numbers[label] for label in labels]


def _pieces(feature: QgsFeature, row: Row, to_grid: Reprojection) -> list[Piece]:
    geometry = QgsGeometry(feature.geometry())
    if geometry_kind(geometry.wkbType()) != "line":
        raise InputError(tr("{where} is not a line. Give the routes as a line layer.", where=row.where))
    geometry.convertToStraightSegment()
    lines = [to_grid(np.array([(v.x(), v.y()) for v in part.vertices()])) for part in geometry.constParts()]
    lines = [line for line in lines if len(line) > 1]
    if not all(np.isfinite(line).all() for line in lines):
        raise InputError(tr("{where} cannot be reprojected. Check the layer's CRS.", where=row.where))
    cost_per_metre = (row.optional_number("land_cost") or 0.0) / (sum(map(plan_length, lines)) or 1.0)
    pieces = [Piece(line, cost_per_metre * plan_length(line)) for line in lines]
    if len(pieces) == 1:
        return [replace(pieces[0], start=row.text("from_name"), end=row.text("to_name"))]
    return pieces
