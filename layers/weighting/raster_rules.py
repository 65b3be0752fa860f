"""The rules of the criteria table, on a raster or the DEM."""

from __future__ import annotations

import math
from contextlib import ExitStack
from dataclasses import replace
from functools import partial
from typing import cast

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError, present
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.bands import WIDEST_BAND, sealed, widths
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import Classes
from ..rasters import Dem, MapGrid, relief
from ..rasters.map_grid import Window, blocks
from ..rasters.projections import Reprojection
from ..rasters.resampling import Reader, Resampler
from ..rasters.source import UNDECLARED_NO_DATA, RasterSource
from .distance import distances, near_grid, off_grid, reach_of, reaches_beyond
from .layer_lookup import band_number
from .scorer import Measure, Scorer, Site, barring, grade, graded, labels_of, negative_error, uncovered_error

_MOST_VALUES_LISTED = 1000


def raster_of(
    criterion: Criterion, layer: QgsRasterLayer | None, site: Site, progress: Progress
) -> Dem | RasterSource:
    """The heights or the values that the criterion reads."""
    if layer is None or criterion.rule.reads_heights:
        return _dem(criterion, layer, site, progress)
    return RasterSource.for_grid(layer, site.map_grid, progress, band_number(layer, criterion.field))


def raster_scorer(
    criterion: Criterion, values: Dem | RasterSource, site: Site, files: ExitStack, progress: Progress
) -> Scorer:
    rule, map_grid = criterion.rule, site.map_grid
    read: Reader
    if isinstance(values, Dem):
        source, read = values.source, values.read
        if rule is Rule.SLOPE:
            read = partial(relief.slope, values, Reprojection(source.crs, map_grid.crs))
        elif rule is Rule.RUGGEDNESS:
            read = partial(relief.ruggedness, values)
    else:
        source, read = values, without_fillers(values, progress)
    raster = Resampler(source, read, progress)

    if rule is Rule.CLASSES:
        return _classes(criterion, raster, map_grid)
    if rule is Rule.CROSSING:
        return _crossing(criterion, raster, map_grid)
    if rule in (Rule.DISTANCE, Rule.BARRIER):
        marks = replace(raster, read=lambda window: np.abs(read(window)) > 0)
        if rule is Rule.BARRIER and not criterion.buffer:
            return barring(lambda window: _sealed_block(marks, map_grid, window, 0) > 0)
        metres = _distances(criterion, marks, site, files, progress)
        if rule is Rule.DISTANCE:
            return graded(criterion, lambda window: np.maximum(metres(window) - criterion.buffer, 0))
        # Between centres, this takes in every cell that the widened barrier touches squarely.
        width = (math.ceil(criterion.buffer / map_grid.grid.cell_size) + 0.01) * map_grid.grid.cell_size
        return barring(lambda window: metres(window) < width)
    if criterion.scores is None:
        raster = replace(raster, read=partial(_not_negative, raster))
    return graded(criterion, lambda window: raster.smooth(map_grid.window(*window)))


def without_fillers(source: RasterSource, progress: Progress) -> Reader:
    def read(window: Window) -> np.ndarray:
        values = source.read(window)
        filler = values == UNDECLARED_NO_DATA
        if filler.any():
            progress.warn(
                tr(
                    "The raster '{name}' has cells of -9999 that are not declared as NoData. "
                    "They are treated as NoData.",
                    name=source.name,
                )
            )
            values[filler] = np.nan
        return values

    return read


def _dem(criterion: Criterion, layer: QgsRasterLayer | None, site: Site, progress: Progress) -> Dem:
    if layer is None:
        return present(site.dem)
    band = band_number(layer, criterion.field)
    if site.dem is not None and site.dem.is_in(layer, band):
        return site.dem
    crs = RasterSource.for_grid(layer, site.map_grid, progress, band).crs
    return Dem(layer, keep_border=site.keep_border, fallback_crs=crs, progress=progress, band=band)


def _not_negative(raster: Resampler, window: Window) -> np.ndarray:
    values = raster.read(window)
    if (values < 0).any():
        row, column = np.argwhere(values < 0)[0]
        x, y = raster.source.points(np.array([window[1].start + column, window[0].start + row]) + 0.5)
        raise negative_error(raster.source.name, values[row, column], f"x = {x:.9g}, y = {y:.9g}")
    return values


def _classes(criterion: Criterion, raster: Resampler, map_grid: MapGrid) -> Scorer:
    classes = cast(Classes, criterion.scores)
    scores, nothing = np.array([*classes.scores, np.nan], np.float32), len(classes.keys)

    def read_codes(window: Window) -> np.ndarray:
        values = raster.read(window)
        codes = np.where(np.isnan(values), nothing, classes.indices(values))
        if (codes < 0).any():
            raise _uncovered(classes, raster, map_grid)
        return codes.astype(np.float32)

    def block(window: Window) -> tuple[np.ndarray, np.ndarray]:
        found = replace(raster, read=read_codes).commonest(map_grid.window(*window))
        codes = np.fmin(found, nothing).astype(np.uint16)
        return scores[codes], codes

    return Scorer(classes.labels, block)


def _uncovered(classes: Classes, raster: Resampler, map_grid: MapGrid) -> InputError:
    """Looks over the whole grid, so that one message lists all that must be added."""
    found: set[float] = set()

    def note(window: Window) -> np.ndarray:
        values = raster.read(window)
        found.update(np.unique(values[(classes.indices(values) < 0) & ~np.isnan(values)]).tolist())
        return np.zeros(values.shape, bool)

    for window in blocks(map_grid.grid.shape, raster.progress.quiet()):
        if len(found) < _MOST_VALUES_LISTED:
            replace(raster, read=note).highest(map_grid.window(*window))
    return uncovered_error(raster.source.name, [f"{value:.9g}" for value in sorted(found)])


def _crossing(criterion: Criterion, raster: Resampler, map_grid: MapGrid) -> Scorer:
    classes = criterion.scores if isinstance(criterion.scores, Classes) else None
    features = replace(
        raster, read=lambda window: np.where((cells := raster.read(window)) == 0, np.nan, cells)
    )
    if classes is not None:
        by_charge = np.argsort(classes.scores, kind="stable")
        charges, ranks = np.array(classes.scores, np.float32), np.argsort(by_charge) + 1

    def read_ranks(window: Window) -> np.ndarray:
        """A number that is 0 off the features and rises with the charge."""
        values = features.read(window)
        if classes is None:
            return np.nan_to_num(grade(criterion, values)[0])
        codes, there = classes.indices(values), ~np.isnan(values)
        if (codes[there] < 0).any():
            raise _uncovered(classes, features, map_grid.padded(WIDEST_BAND + 1))
        return (ranks[codes] * there).astype(np.float32)

    def block(window: Window) -> tuple[np.ndarray, np.ndarray]:
        found = _sealed_block(replace(raster, read=read_ranks), map_grid, window, WIDEST_BAND)
        charge = inner = found[WIDEST_BAND:-WIDEST_BAND, WIDEST_BAND:-WIDEST_BAND]
        codes = np.zeros(inner.shape, np.uint16)
        if classes is not None:
            codes = by_charge[inner.astype(int) - 1].astype(np.uint16)
            charge = charges[codes]
        return np.where(inner > 0, charge, np.nan) / (widths(found > 0) * map_grid.grid.cell_size), codes

    return Scorer((tr("inside"),) if classes is None else labels_of(criterion), block)


def _sealed_block(raster: Resampler, map_grid: MapGrid, window: Window, margin: int) -> np.ndarray:
    """The highest value under each cell of `window` and `margin` more, with no leak at any corner."""
    return sealed(raster.highest(map_grid.window(*window).padded(margin + 1)))[1:-1, 1:-1]


def _distances(
    criterion: Criterion, marks: Resampler, site: Site, files: ExitStack, progress: Progress
) -> Measure:
    reach, grid = reach_of(criterion), site.map_grid.grid
    near = near_grid(site.map_grid, reach)
    far = [np.empty((0, 2))]
    if reaches_beyond(site.map_grid, reach):
        step = max(8, math.ceil(reach / grid.cell_size / 1000))
        shape = {"rows": grid.rows // step + 1, "columns": grid.columns // step + 1}
        coarse = MapGrid(replace(grid, cell_size=step * grid.cell_size, **shape), near.crs)
        coarse = coarse.padded(math.ceil(reach / coarse.grid.cell_size))
        for window in blocks(coarse.grid.shape, progress.part(0, 0.1)):
            block = coarse.window(*window)
            # A coarse cell astride the edge of the margin has its centre on either side.
            far.append(
                off_grid(block.grid.points(np.argwhere(marks.highest(block))), near.padded(-min(step, 128)))
            )

    def marked(window: Window) -> np.ndarray:
        return marks.highest(near.window(*window))

    return distances(marked, np.concatenate(far), reach, site, files, progress.part(0.1, 1))
