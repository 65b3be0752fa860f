"""The rules of the criteria table, on a vector layer."""

from __future__ import annotations

import math
from collections.abc import Sequence
from contextlib import ExitStack

import numpy as np
from qgis.core import QgsGeometry, QgsVectorLayer

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import ANY_OTHER, Breakpoints, Classes
from ...engine.weighting.tracing import crossing_costs, highest_by_cell
from ..rasters.map_grid import Window, shape_of
from ..tables import parse_number
from ..vectors.features import Shape, read_shapes, with_closed_lines_filled
from .burning import Footprint, cells_in
from .distance import distances, near_grid, off_grid, reach_of, reaches_beyond
from .outlines import paths_of, trace_outlines
from .scorer import Scorer, Site, barring, grade, graded, labels_of, negative_error, uncovered_error

_SEGMENTS_IN_A_QUARTER = 12


def shapes_for(criterion: Criterion, layer: QgsVectorLayer, site: Site, progress: Progress) -> list[Shape]:
    """The features that bear on the criterion's scores."""
    margin = reach_of(criterion) + site.map_grid.grid.cell_size * (criterion.rule is Rule.DISTANCE)
    shapes = read_shapes(
        layer, site.map_grid, site.transform_context, progress, field=criterion.field, margin=margin
    )
    if criterion.rule in (Rule.CROSSING, Rule.FOLLOW):
        return shapes
    return with_closed_lines_filled(shapes, layer, progress)


def vector_scorer(
    criterion: Criterion,
    shapes: Sequence[Shape],
    layer: str,
    site: Site,
    files: ExitStack,
    progress: Progress,
) -> Scorer:
    if criterion.rule is Rule.DISTANCE:
        return _distance(criterion, [shape.geometry for shape in shapes], site, files, progress)
    if criterion.rule is Rule.BARRIER:
        geometries = widened([shape.geometry for shape in shapes], criterion.buffer, progress)
        footprint = Footprint(geometries, site.map_grid, progress, touched=True)
        return barring(lambda window: footprint(window) > 0)

    scores, codes = shape_scores(criterion, shapes, layer, progress)
    if criterion.rule is Rule.FOLLOW:
        order = list(np.argsort(-scores, kind="stable"))
        lines = [as_lines(shapes[index].geometry) for index in order]
        return _cover(criterion, lines, scores[order], codes[order], site, progress)
    # The dearest comes last and so wins an overlap, whatever the order of the features.
    order = [index for index in np.lexsort((codes, scores)) if not np.isnan(scores[index])]
    geometries = widened([shapes[index].geometry for index in order], criterion.buffer, progress)
    scorer = _crossing if criterion.rule is Rule.CROSSING else _cover
    return scorer(criterion, geometries, scores[order], codes[order], site, progress)


def as_lines(geometry: QgsGeometry) -> QgsGeometry:
    """An area is followed along its border."""
    return QgsGeometry(geometry.constGet().boundary()) if geometry.constGet().dimension() == 2 else geometry


def shape_scores(
    criterion: Criterion, shapes: Sequence[Shape], layer: str, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """Each shape's score, NaN if it has none, and the number of its class."""
    if isinstance(criterion.scores, Classes):
        codes = _class_codes(criterion, criterion.scores, shapes, layer, progress)
        return np.array(criterion.scores.scores, np.float32)[codes], codes
    return grade(criterion, _numbers(criterion, shapes, layer, progress))


def _cover(
    criterion: Criterion,
    geometries: Sequence[QgsGeometry],
    scores: np.ndarray,
    codes: np.ndarray,
    site: Site,
    progress: Progress,
) -> Scorer:
    footprint = Footprint(geometries, site.map_grid, progress, touched=False)
    scores, codes = np.insert(scores, 0, np.nan), np.insert(codes, 0, 0)

    def block(window: Window) -> tuple[np.ndarray, np.ndarray]:
        numbers = footprint(window)
        return scores[numbers], codes[numbers]

    return Scorer(labels_of(criterion), block)


def _crossing(
    criterion: Criterion,
    geometries: Sequence[QgsGeometry],
    charges: np.ndarray,
    codes: np.ndarray,
    site: Site,
    progress: Progress,
) -> Scorer:
    if criterion.buffer and geometries:
        # The round ends of widened features would be charged wherever two of one road meet.
        _, starts = np.unique(charges, return_index=True)
        ends = [*starts[1:], len(charges)]
        geometries = [QgsGeometry.unaryUnion(geometries[start:end]) for start, end in zip(starts, ends)]
        charges, codes = charges[starts], codes[starts]
    outlines = trace_outlines(geometries, site.map_grid, progress)
    cell_size = site.map_grid.grid.cell_size
    cells, costs = crossing_costs(outlines.visits, charges[outlines.owner], outlines.is_ring, cell_size)
    _, dearest = highest_by_cell(outlines.visits, outlines.owner)

    def block(window: Window) -> tuple[np.ndarray, np.ndarray]:
        added, classes = np.full(shape_of(window), np.nan, np.float32), np.zeros(shape_of(window), np.uint16)
        chosen, places = cells_in(window, cells, site.map_grid)
        added[places], classes[places] = costs[chosen], codes[dearest[chosen]]
        return added, classes

    return Scorer(labels_of(criterion), block)


def _distance(
    criterion: Criterion, geometries: Sequence[QgsGeometry], site: Site, files: ExitStack, progress: Progress
) -> Scorer:
    reach, map_grid = reach_of(criterion), site.map_grid
    near = near_grid(map_grid, reach)
    footprint = Footprint(geometries, near, progress.part(0, 0.1), touched=True)
    far = [np.empty((0, 2))]
    for geometry in geometries if reaches_beyond(map_grid, reach) else ():
        progress.check()
        if not near.extent.contains(geometry.boundingBox()):
            within_reach = geometry.clipped(map_grid.extent.buffered(1.1 * reach))
            dotted = within_reach.densifyByDistance(max(16 * map_grid.grid.cell_size, reach / 2000))
            far += [off_grid(path, near) for path, _ in paths_of(dotted)]
    metres = distances(footprint, np.concatenate(far), reach, site, files, progress.part(0.1, 1))
    return graded(criterion, lambda window: np.maximum(metres(window) - criterion.buffer, 0))


def widened(geometries: Sequence[QgsGeometry], buffer: float, progress: Progress) -> list[QgsGeometry]:
    found = []
    for geometry in geometries:
        progress.check()
        found.append(geometry.buffer(buffer, _SEGMENTS_IN_A_QUARTER) if buffer else geometry)
    return found


def _class_codes(
    criterion: Criterion, classes: Classes, shapes: Sequence[Shape], layer: str, progress: Progress
) -> np.ndarray:
    values = [shape.value if isinstance(shape.value, (int, float)) else _text(shape) for shape in shapes]
    codes = {value: classes.index(value) for value in set(values)}
    if uncovered := [value for value, code in codes.items() if code is None]:
        raise uncovered_error(layer, sorted(map(str, uncovered)))
    unused = [key for code, key in enumerate(classes.keys) if code not in codes.values() and key != ANY_OTHER]
    others = sorted(str(value) for value, code in codes.items() if code == classes.other)
    if unused and others:
        message = tr(
            "no feature in the study area is {unused}, while '*' covers {others}. Check the spelling.",
            unused=listed(unused),
            others=listed(others),
        )
        progress.warn(criterion.about(message))
    return np.array([codes[value] for value in values], np.uint16)


def _text(shape: Shape) -> str:
    return ("" if shape.value is None else str(shape.value).strip()) or "NULL"


def _numbers(criterion: Criterion, shapes: Sequence[Shape], layer: str, progress: Progress) -> np.ndarray:
    values = np.array([_number(shape, criterion.field, layer) for shape in shapes], float)
    if not isinstance(criterion.scores, Breakpoints) and (values < 0).any():
        index = int(np.argmax(values < 0))
        raise negative_error(layer, values[index], tr("feature {id}", id=shapes[index].feature_id))
    if empty := np.count_nonzero(np.isnan(values)):
        message = tr(
            "features with no '{field}' are skipped ({count:,}).", field=criterion.field, count=empty
        )
        progress.warn(criterion.about(message))
    return values


def _number(shape: Shape, field: str, layer: str) -> float:
    if isinstance(shape.value, (int, float)):
        return shape.value if math.isfinite(shape.value) else math.nan
    try:
        return math.nan if _text(shape) == "NULL" else parse_number(_text(shape))
    except ValueError as error:
        raise InputError(
            tr(
                "In the field '{field}' of '{layer}', feature {id}, {cause}. Correct it, or use 'classes'.",
                field=field,
                layer=layer,
                id=shape.feature_id,
                cause=error,
            )
        ) from error
