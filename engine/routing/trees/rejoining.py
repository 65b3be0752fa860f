"""The cheapest way to join the three parts that a cut leaves of a tree."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...progress import Progress
from ..search.cost_distance import CostDistance
from .cell_tree import CellTree, Cut
from .meeting_kernel import meetings

_LEAST_GAIN = 1e-6
_ROUNDING = 1 + 1e-6


class Exchange(NamedTuple):
    """The `paths` that save `gain` in place of a cut's branches. Each ends on the rest of the tree."""

    cut: Cut
    paths: list[np.ndarray]
    gain: float


def rejoined(tree: CellTree, neighbours: int, cut: Cut, progress: Progress) -> Exchange | None:
    """The least-cost paths in a window around the cut that join its parts, if they gain anything.

    Each part's cost distance first goes as far as its own branch. Any two then meet, which gives the cost
    between their parts. A junction that gains is no farther from a part than what the other two leave of the
    old cost, nor than the nearest other part, so little more has to be searched.
    """
    progress = progress.quiet()
    surface, box = tree.surface, tree.box(cut)
    rows, columns = surface.grid.around(box, 4 + int(np.ptp(box, axis=0).max()) // 3)
    window = surface.window(rows, columns)
    costs = [surface.path_price(path) for path in tree.paths(cut)]
    searches = [
        CostDistance(window, neighbours).seed(surface.nodes_in(window, part))
        for part in tree.parts(cut, rows, columns)
    ]
    for search, cost in zip(searches, [*costs, 0.0]):
        search.complete(progress, cost * _ROUNDING)
    between = meetings(*(search.labels for search in searches))[0][:3]
    for part, search in enumerate(searches):
        reach = min(sum(costs) - between[part], between[part - 1], between[part - 2])
        search.complete(progress, reach * _ROUNDING)
    least, cells = meetings(*(search.labels for search in searches))
    pairs = np.argsort(least[:3], kind="stable")[:2].tolist()
    cost, plan = min(
        (least[3], [(part, cells[3]) for part in range(3)]),
        (least[pairs].sum(), [(part, cells[pair]) for pair in pairs for part in range(3) if part != pair]),
    )
    if cost >= sum(costs) * (1 - _LEAST_GAIN):
        return None
    paths = [window.nodes_in(surface, searches[part].path_from(cell)) for part, cell in plan]
    return Exchange(cut, paths, sum(costs) - cost)
