"""Reading no more of a raster than the routes can reach."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ... import compiled
from ...errors import InputError
from ...grid import Grid
from ...progress import Progress
from ...terminals import Terminal
from ..alternatives.via import leg_excess
from ..options import Layout, RouteOptions
from ..surface import CostSurface
from .chains import chain_links, trace_chain
from .cost_distance import CostDistance
from .snapping import placed, points_of

_LEAST_MARGIN = 256  # cells
_LONGEST_STEP = 3
_WORTHWHILE = 0.25  # of the raster's cells


def surface_around(
    grid: Grid,
    read: Callable[[slice, slice], CostSurface],
    terminals: Sequence[Terminal],
    options: RouteOptions,
    progress: Progress,
    include: Sequence[np.ndarray] = (),
) -> CostSurface:
    """A window of `grid`, from `read`, that holds the lines `include` and every route within the excess."""
    points = points_of(terminals)
    cells = np.clip(grid.cells(np.vstack([points, *include])), 0, np.subtract(grid.shape, 1))
    margin = _LEAST_MARGIN + int(
        (np.ptp(points, axis=0).max() + (options.snap_distance or 0)) / grid.cell_size
    )
    while compiled.AVAILABLE:
        rows, columns = grid.around(cells, margin)
        if math.prod(grid.window(rows, columns).shape) > _WORTHWHILE * grid.rows * grid.columns:
            break
        surface = read(rows, columns)
        is_cut = rows.start > 0, rows.stop < grid.rows, columns.start > 0, columns.stop < grid.columns
        if _holds_routes(surface, is_cut, terminals, options, progress.quiet()):
            return surface
        margin *= 2
    return read(slice(0, grid.rows), slice(0, grid.columns))


def _holds_routes(
    surface: CostSurface,
    is_cut: Sequence[bool],
    terminals: Sequence[Terminal],
    options: RouteOptions,
    progress: Progress,
) -> bool:
    """Whatever leaves the window must also come back, so it costs twice the way to a cut edge."""
    try:
        terminals = placed(surface, terminals, options.snap_distance, progress)
    except InputError:
        return True  # No more ground would help, and the search will name the cause.
    try:
        grid_paths = trace_chain(surface, chain_links(terminals), options.neighbours, progress)
    except InputError:
        return False
    costs = [surface.price(grid_path.points) for grid_path in grid_paths]
    excess = leg_excess(options, len(costs)) if options.count > 1 else 0
    limit = (1 + excess) * (max(costs) if options.layout is Layout.CHAIN else sum(costs)) / 2 + 1e-6
    cost_distance = CostDistance(surface, options.neighbours).seed(surface.nodes_at(points_of(terminals)))
    labels, step = cost_distance.complete(progress, limit).labels.reshape(surface.grid.shape), _LONGEST_STEP
    edges = labels[:step], labels[-step:], labels[:, :step], labels[:, -step:]
    return not any(cut and ((edge > 0) & (edge <= limit)).any() for cut, edge in zip(is_cut, edges))
