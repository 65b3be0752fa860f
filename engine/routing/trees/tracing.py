"""A branched main from the source to every terminal, with junctions wherever they save."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

import numpy as np

from ...messages import tr
from ...progress import Progress
from ...requirements import require_compiler
from ...terminals import Terminal
from ..finishing.grid_paths import GridPath
from ..search.chains import NoWayError, chain_links, trace_chain
from ..search.snapping import points_of
from ..surface import CostSurface
from .cell_tree import branches
from .steiner_exact import exact_tree, is_affordable
from .steiner_heuristic import grown_tree, improved_tree


def trace_tree(
    surface: CostSurface,
    terminals: Sequence[Terminal],
    neighbours: int,
    progress: Progress,
    exact: bool = True,
) -> list[GridPath]:
    """The legs of the tree. With `exact` it is the least over the grid's steps, where that is affordable.

    A waypoint, which draws no water, is never left as a dead end: the next terminal is fed from it.
    """
    require_compiler()
    has_demands = any(terminal.demand for terminal in terminals[1:])
    fed_from: dict[Terminal, Terminal] = {}
    while True:
        joined = [terminal for terminal in terminals if terminal not in fed_from]
        grid_paths = _steiner(surface, joined, terminals, neighbours, exact, progress)
        starts = {grid_path.start for grid_path in grid_paths} | {
            waypoint.name for waypoint in fed_from.values()
        }
        stranded = {
            following: waypoint
            for waypoint, following in zip(terminals[1:], terminals[2:])
            if has_demands and not waypoint.demand and waypoint.name not in starts
        }
        if not stranded:
            break
        fed_from.update(stranded)
    links = [link for link, end in zip(chain_links(terminals), terminals[1:]) if end in fed_from]
    return grid_paths + trace_chain(surface, links, neighbours, progress.quiet())


def _steiner(
    surface: CostSurface,
    terminals: Sequence[Terminal],
    named: Sequence[Terminal],
    neighbours: int,
    exact: bool,
    progress: Progress,
) -> list[GridPath]:
    cells = surface.nodes_at(points_of(terminals)).tolist()
    names = {cell: terminal.name for cell, terminal in zip(cells, terminals)}
    paths, unreached = grown_tree(surface, cells, neighbours, progress.part(0, 0.1))
    if unreached:
        raise NoWayError(
            surface,
            terminals[0].name,
            names[unreached[0]],
            surface.node_points(np.array([cells[0], unreached[0]])),
        )
    if len(cells) == 2 or (exact and is_affordable(surface, len(cells))):
        progress.info(tr("The tree is the cheapest over the grid's steps."))
        paths = paths if len(cells) == 2 else exact_tree(surface, cells, neighbours, progress.part(0.1, 1))
    else:
        progress.info(
            tr(
                "With {count} terminals on this grid the tree is found by local search. It is not proven "
                "to be the cheapest.",
                count=len(cells),
            )
        )
        paths = improved_tree(surface, paths, cells, neighbours, progress.part(0.1, 1))
    taken = {terminal.name for terminal in named}
    labels = (f"Junction {number}" for number in itertools.count(1))
    grid_paths = []
    for branch in branches(paths, cells):
        if branch[-1] not in names:
            names[branch[-1]] = next(label for label in labels if label not in taken)
        grid_paths.append(GridPath(names[branch[0]], names[branch[-1]], surface.node_points(branch)))
    return grid_paths
