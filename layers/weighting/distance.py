"""The distance from each cell to the nearest feature, on the grid or off it."""

from __future__ import annotations

import itertools
import math
from contextlib import ExitStack, suppress

import numpy as np
from osgeo import gdal

from ...engine.errors import CancelledError
from ...engine.progress import Progress
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import Breakpoints
from ..files.gdal_calls import gdal_errors
from ..rasters import MapGrid
from ..rasters.files import created
from ..rasters.lattice import Lattice
from ..rasters.map_grid import Window, blocks, shape_of
from .scorer import Measure, Site

# Features farther off than this are measured from a lattice, so that a long reach costs no larger a raster.
_WIDEST_MARGIN = 256  # cells


def reach_of(criterion: Criterion) -> float:
    """The metres beyond which a feature makes no difference."""
    if criterion.rule is Rule.DISTANCE and isinstance(criterion.scores, Breakpoints):
        return criterion.buffer + max(criterion.scores.keys[-1], 0)
    return criterion.buffer


def near_grid(map_grid: MapGrid, reach: float) -> MapGrid:
    """The grid, with the margin in which features must be given as cells."""
    return map_grid.padded(min(math.ceil(reach / map_grid.grid.cell_size) + 1, _WIDEST_MARGIN))


def reaches_beyond(map_grid: MapGrid, reach: float) -> bool:
    return reach > _WIDEST_MARGIN * map_grid.grid.cell_size


def distances(
    near: Measure, far: np.ndarray, reach: float, site: Site, files: ExitStack, progress: Progress
) -> Measure:
    """Metres to the cells that `near` marks on `near_grid`, or to the `far` points, until `files` closes.

    A distance of more than `reach` is only known to be so.
    """
    grid, padded = site.map_grid.grid, near_grid(site.map_grid, reach)
    margin = (padded.grid.rows - grid.rows) // 2
    paths = site.scratch / "features.tif", site.scratch / "distances.tif"
    for path in paths:
        files.callback(path.unlink, missing_ok=True)
    result = files.enter_context(created(paths[1], padded, compressed=False))
    beyond = reach / grid.cell_size + 2
    with created(paths[0], padded, np.uint8, compressed=False) as marks:
        for window in blocks(padded.grid.shape, progress.part(0, 0.2)):
            marks.write(window, near(window) > 0)
        _spread(marks.dataset, result.dataset, beyond, progress.part(0.2, 1))
    tree = None
    if len(far):
        from scipy.spatial import cKDTree

        tree = cKDTree(far)

    def measure(window: Window) -> np.ndarray:
        rows, columns = (slice(span.start + margin, span.stop + margin) for span in window)
        metres = result.read((rows, columns)) * np.float32(grid.cell_size)
        if tree is not None:
            lattice = Lattice(grid.window(*window), shape_of(window))
            limit = float(metres.max()) + 32 * grid.cell_size
            to_far = np.minimum(tree.query(lattice.points, distance_upper_bound=limit)[0], limit)
            if to_far.min() < limit:
                np.minimum(metres, lattice.spread(to_far), out=metres, casting="same_kind")
        return metres

    return measure


def off_grid(points: np.ndarray, map_grid: MapGrid) -> np.ndarray:
    cells = map_grid.grid.cells(points)
    return points[((cells < 0) | (cells >= map_grid.grid.shape)).any(axis=1)]


def _spread(marks: gdal.Dataset, result: gdal.Dataset, beyond: float, progress: Progress) -> None:
    calls = itertools.count()

    def report(fraction: float, *_: object) -> bool:
        if next(calls) % 16 == 15:
            # GDAL would otherwise hold both rasters in its cache, up to 5% of memory.
            marks.FlushCache()
            result.FlushCache()
            with suppress(CancelledError):
                progress.update(fraction)
        return not progress.is_cancelled()

    options = [f"MAXDIST={math.ceil(beyond)}", f"NODATA={math.ceil(beyond)}", "DISTUNITS=PIXEL"]
    with gdal_errors(result.GetDescription(), progress):
        gdal.ComputeProximity(marks.GetRasterBand(1), result.GetRasterBand(1), options, callback=report)
