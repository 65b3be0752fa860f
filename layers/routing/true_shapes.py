"""The criteria's features and prices, as the engine's overlay and links."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.progress import Progress
from ...engine.requirements import require_compiler
from ...engine.routing.following.features import AreaPrices, CellPrices, Line, Lines
from ...engine.routing.following.linking import linked, relinked
from ...engine.routing.following.overlay import Overlay
from ...engine.routing.following.sides import followed_lines
from ...engine.routing.surface import CostSurface
from ...engine.streets.segments import Segments
from ...engine.weighting.criteria import Criterion, Rule
from ..vectors.features import Shape, read_shapes, with_closed_lines_filled
from ..weighting import CostPart, CostRaster, LayerCriterion
from ..weighting.build import price_parts
from ..weighting.outlines import paths_of
from ..weighting.scorer import Site, labels_of
from ..weighting.vector_rules import shape_scores, widened

_INSET = 0.01  # m; a line along a barrier's own edge does not enter it


def with_true_shapes(
    surface: CostSurface,
    criteria: Sequence[LayerCriterion],
    raster: CostRaster,
    terminals: np.ndarray | None,
    progress: Progress,
) -> CostSurface:
    """`surface`, which is on the raster's whole grid, with the criteria's money.

    If lines are followed or crossed at a least angle, it also gets links, and a vertex at each of
    `terminals`.
    """
    has_links = terminals is not None and any(each.criterion.needs_links for each in criteria)
    if not has_links and not any(each.criterion.priced for each in criteria):
        return surface
    require_compiler()
    vectors = [each for each in criteria if isinstance(each.layer, QgsVectorLayer)]
    exact = _exact(criteria)
    prices = price_parts(criteria, raster.site, progress.part(0, 0.3))
    reader = _Reader(raster.site, progress.quiet())
    followed, overpasses = followed_lines(
        [line for each in vectors if each.criterion.rule is Rule.FOLLOW for line in reader.lines(each)]
    )
    crossed = [
        line for each in vectors if each.criterion.rule is Rule.CROSSING for line in reader.lines(each)
    ]
    barriers = [
        path
        for each in vectors
        if each.criterion.rule is Rule.BARRIER and has_links
        for path in reader.outlines(each)
    ]
    ground_prices = [part for part in prices if part.criterion.name not in exact]
    layers = {each.criterion.name: each.layer for each in vectors}
    overlay = Overlay(
        replace(
            surface,
            cost=_ground(surface, raster, exact) if has_links else surface.cost,
            money=_summed(ground_prices),
        ),
        Lines(followed),
        Lines(crossed),
        Segments(barriers),
        [reader.prices(part, layers.get(part.criterion.name)) for part in ground_prices],
    )
    surface = replace(surface, money=_summed(prices), overlay=overlay)
    return (
        linked(surface, overlay, overpasses, terminals, progress.part(0.5, 1))
        if has_links and terminals is not None
        else surface
    )


def reweighed(
    surface: CostSurface, cost: np.ndarray, criteria: Sequence[LayerCriterion], raster: CostRaster
) -> CostSurface:
    """What `with_true_shapes` gave, at the `cost` of a raster that differs only in its weights.

    No weight moves a link or changes a price, so they are kept.
    """
    surface = replace(surface, cost=np.where(np.isfinite(surface.cost), cost, np.inf))
    if surface.links is not None:
        return relinked(surface, _ground(surface, raster, _exact(criteria)))
    if (overlay := surface.overlay) is not None:
        return replace(surface, overlay=replace(overlay, ground=replace(overlay.ground, cost=surface.cost)))
    return surface


def without_followed_lines(surface: CostSurface, raster: CostRaster) -> CostSurface:
    """A cost raster has the lines' scores in the cells that they touch. This puts the ground's own back."""
    touched = [part.covers() for part in raster.parts if part.criterion.rule is Rule.FOLLOW]
    is_lowered = np.any(touched, axis=0) & np.isfinite(surface.cost)
    return replace(surface, cost=np.where(is_lowered, _ground(surface, raster, set()), surface.cost))


def _exact(criteria: Sequence[LayerCriterion]) -> set[str]:
    vectors = (each.criterion for each in criteria if isinstance(each.layer, QgsVectorLayer))
    return {each.name for each in vectors if each.rule in (Rule.BARRIER, Rule.CROSSING)}


def _summed(parts: Sequence[CostPart]) -> np.ndarray | None:
    return sum((part.scores() for part in parts[1:]), parts[0].scores()) if parts else None


def _ground(surface: CostSurface, raster: CostRaster, exact: set[str]) -> np.ndarray:
    """The cost of each cell but for the criteria that are `exact`."""
    cost = np.full(surface.grid.shape, raster.base, np.float32)
    for part in raster.parts:
        if part.criterion.name not in exact:
            cost += (
                np.where(part.covers(), np.inf, 0)
                if part.criterion.rule is Rule.BARRIER
                else part.weight * part.scores()
            )
    return cost if surface.elevation is None else np.where(np.isnan(surface.elevation), np.inf, cost)


class _Reader:
    def __init__(self, site: Site, progress: Progress) -> None:
        self._site, self._progress = site, progress
        self._area = site.map_grid.padded(2).extent

    def lines(self, entry: LayerCriterion) -> Iterator[Line]:
        criterion, layer = entry.criterion, entry.layer
        shapes = self._shapes(criterion, layer)
        scores, codes = self._figures(criterion, shapes, layer)
        prices, price_codes = (
            self._figures(criterion.priced, shapes, layer) if criterion.priced else (0 * scores, codes)
        )
        labels, price_labels = labels_of(criterion), labels_of(criterion.priced or criterion)
        is_followed = criterion.rule is Rule.FOLLOW
        for index, shape in enumerate(shapes):
            for path, is_ring in self._paths(shape.geometry):
                yield Line(
                    path,
                    criterion.name,
                    labels[codes[index]],
                    float(scores[index]),
                    float(prices[index]),
                    offset=criterion.buffer * is_followed,
                    min_angle=criterion.min_angle,
                    share=0.5 if is_ring and not is_followed else 1.0,
                    price_label=price_labels[price_codes[index]],
                )

    def outlines(self, entry: LayerCriterion) -> Iterator[np.ndarray]:
        for geometry in self._areas(entry.criterion, entry.layer)[1]:
            inner = geometry.buffer(-_INSET, 1) if geometry.constGet().dimension() == 2 else geometry
            yield from (path for path, _ in self._paths(geometry if inner.isEmpty() else inner))

    def prices(self, part: CostPart, layer: QgsVectorLayer | None) -> AreaPrices | CellPrices:
        """Polygons keep their outlines. All else is priced by the cell."""
        criterion = part.criterion
        if layer is not None and criterion.rule in (Rule.CLASSES, Rule.VALUE):
            shapes, areas = self._areas(criterion, layer)
            if all(area.constGet().dimension() == 2 for area in areas):
                prices, codes = shape_scores(criterion, shapes, layer.name(), self._progress)
                order = [index for index in np.lexsort((codes, prices)) if not np.isnan(prices[index])]
                rings = [
                    (number, path)
                    for number, index in enumerate(order, 1)
                    for path, _ in self._paths(areas[index])
                ]
                return AreaPrices(
                    criterion.name,
                    part.labels,
                    [path for _, path in rings],
                    np.array([number for number, _ in rings], np.int64),
                    np.append(criterion.outside or 0.0, prices[order]),
                    np.append(len(part.labels) - 1, codes[order]).astype(np.int64),
                )
        return CellPrices(criterion.name, part.labels, part.map_grid.grid, part.scores(), part.codes())

    def _figures(
        self, criterion: Criterion, shapes: Sequence[Shape], layer: QgsVectorLayer
    ) -> tuple[np.ndarray, np.ndarray]:
        try:
            figures, codes = shape_scores(criterion, shapes, layer.name(), self._progress)
        except InputError as error:
            raise criterion.error(str(error)) from error
        return np.nan_to_num(figures), codes

    def _shapes(self, criterion: Criterion, layer: QgsVectorLayer) -> list[Shape]:
        site = self._site
        return read_shapes(
            layer,
            site.map_grid,
            site.transform_context,
            self._progress,
            field=criterion.field,
            margin=criterion.buffer,
        )

    def _areas(self, criterion: Criterion, layer: QgsVectorLayer) -> tuple[list[Shape], list[QgsGeometry]]:
        shapes = with_closed_lines_filled(self._shapes(criterion, layer), layer, self._progress)
        return shapes, widened([shape.geometry for shape in shapes], criterion.buffer, self._progress)

    def _paths(self, geometry: QgsGeometry) -> Iterator[tuple[np.ndarray, bool]]:
        near = (
            geometry
            if self._area.contains(geometry.boundingBox())
            else geometry.intersection(QgsGeometry.fromRect(self._area))
        )
        return ((path, is_ring) for path, is_ring in paths_of(near) if len(path) > 1)
