"""How much dearer than the best route the cheapest one through each cell is."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...progress import Progress
from ...requirements import require_compiler
from ...terminals import Terminal
from ..options import Layout, RouteOptions
from ..search.bidirectional import TwoEndedSearch
from ..search.chains import NoWayError, chain_links
from ..search.snapping import placed
from ..surface import CostSurface
from ..trees.tracing import trace_tree

_BLOCK = 1 << 20  # cells


def excess_costs(
    surface: CostSurface, terminals: Sequence[Terminal], options: RouteOptions, progress: Progress
) -> tuple[np.ndarray, float]:
    """Each cell's excess, infinite where no route can go, and the best route's cost.

    One leg is led through the cell and the others stay. The junctions of a tree stay too.
    """
    require_compiler()
    terminals = placed(surface, terminals, options.snap_distance, progress)
    if options.layout is Layout.TREE:
        links = trace_tree(surface, terminals, options.neighbours, progress.part(0, 0.3))
        progress = progress.part(0.3, 1)
    else:
        links = chain_links(terminals)
    excess, best = np.full(surface.cost.size, np.inf, np.float32), 0.0
    for link, step in progress.each(links):
        search = TwoEndedSearch(
            surface, link.points[0], link.points[-1], options.neighbours, step.part(0, 0.3)
        )
        if search.path is None:
            raise NoWayError(surface, link.start, link.end, link.points)
        search.widen(np.inf, step.part(0.3, 1))
        best += search.path.cost
        forward, backward = search.forward.labels, search.backward.labels
        least = forward[search.meeting_cell] + backward[search.meeting_cell]
        for start in range(0, len(excess), _BLOCK):
            step.check()
            cells = slice(start, start + _BLOCK)
            beyond = forward[cells] + backward[cells] - least
            beyond[beyond < 1e-9 * least] = 0
            np.minimum(excess[cells], beyond, out=excess[cells], where=forward[cells] > 0)
    return excess.reshape(surface.grid.shape), best
