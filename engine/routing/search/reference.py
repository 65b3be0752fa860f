"""scikit-image's search, for machines on which numba cannot load: 8 neighbours and flat ground."""

from __future__ import annotations

import numpy as np

from ...messages import tr
from ...progress import Progress
from ...requirements import require
from ..surface import CostSurface


def reference_path(surface: CostSurface, start: int, end: int, progress: Progress) -> np.ndarray | None:
    """The flat cells of a cheap path that touches no barrier, or None."""
    progress.warn(
        tr(
            "numba cannot be loaded, so scikit-image searches instead: more slowly, with 8 neighbours, and "
            "as if the ground were flat."
        )
    )
    if (surface.cost < 0).any():
        raise surface.negative_cost_error()
    closed = ~np.isfinite(surface.cost)
    cost = np.where(closed, np.inf, surface.cost).astype(float)
    # That search slips between barrier cells that meet at a corner, so such gaps are plugged.
    cost[:-1, 1:][closed[:-1, :-1] & closed[1:, 1:] & ~closed[1:, :-1]] = np.inf
    cost[:-1, :-1][closed[:-1, 1:] & closed[1:, :-1] & ~closed[1:, 1:]] = np.inf
    first, last = (divmod(int(cell), cost.shape[1]) for cell in (start, end))
    search = require("skimage.graph", "scikit-image").MCP_Geometric(cost)
    if not np.isfinite(search.find_costs([first], [last])[0][last]):
        return None
    cells = [first]
    for row, column in search.traceback(last)[1:]:
        corners = [(cells[-1][0], column), (row, cells[-1][1])]
        if any(closed[corner] for corner in corners):
            cells += [corner for corner in corners if not closed[corner]]
        cells.append((row, column))
    return np.ravel_multi_index(tuple(np.transpose(cells)), cost.shape)
