"""Putting the terminals on ground that a route can reach."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...deferred import csgraph, ndimage, sparse
from ...errors import InputError, present
from ...messages import tr
from ...progress import Progress
from ...terminals import Terminal
from ..surface import CostSurface

_SNAP_CELLS = 3
_YARD_REACH = 100.0  # m
_YARD_CELLS = 64  # Open ground that ends within this many cells on every side may be a closed yard.


def points_of(terminals: Sequence[Terminal]) -> np.ndarray:
    return np.array([(terminal.x, terminal.y) for terminal in terminals], dtype=float)


def placed(
    surface: CostSurface, terminals: Sequence[Terminal], snap_distance: float | None, progress: Progress
) -> list[Terminal]:
    """The terminals, each in an open cell of its own. One that has to move for that gets a warning."""
    if len({terminal.name for terminal in terminals}) < max(len(terminals), 2):
        raise InputError(tr("A route needs at least two terminals, each with a name of its own."))
    reach = _SNAP_CELLS * surface.grid.cell_size if snap_distance is None else snap_distance
    yard_reach = max(reach, _YARD_REACH) if snap_distance is None else reach
    others = points_of(terminals)
    if surface.links is None:
        result = [
            _snapped(surface, terminal, others, (reach, yard_reach), progress) for terminal in terminals
        ]
    else:
        result = _on_links(surface, terminals, yard_reach, progress)
    holders: dict[int, Terminal] = {}
    for terminal, node in zip(result, surface.nodes_at(points_of(result))):
        holder = holders.setdefault(node, terminal)
        if holder is not terminal:
            raise InputError(
                tr(
                    "The terminals '{first}' and '{second}' fall in the same cell of {size:.4g} m. Merge "
                    "them into one, or use smaller cells.",
                    first=holder.name,
                    second=terminal.name,
                    size=surface.grid.cell_size,
                )
            )
    return result


def is_walled_in(surface: CostSurface, point: np.ndarray, other: np.ndarray) -> bool:
    """Whether barriers part two points, and leave the first with the lesser ground."""
    regions, _ = ndimage.label(surface.open_cells(slice(None), slice(None)))
    first, second = regions[tuple(surface.grid.cells(np.array([point, other])).T)]
    return bool(first != second and np.count_nonzero(regions == first) < np.count_nonzero(regions == second))


def _outside_yards(is_open: np.ndarray, is_cut: Sequence[bool], terminals: np.ndarray) -> np.ndarray:
    """The open cells of a window that are in no closed yard. `is_cut` tells where the raster goes on."""
    if is_open.all() or not is_open.any():
        return is_open
    # No step passes between two forbidden cells that touch at a corner.
    regions, _ = ndimage.label(is_open)
    edges = regions[0], regions[-1], regions[:, 0], regions[:, -1]
    leading_on = [edge for edge, cut in zip(edges, is_cut) if cut]
    sizes = np.bincount(regions[is_open])
    if ((terminals >= 0) & (terminals < is_open.shape)).all():
        held = np.unique(regions[tuple(terminals.T)])
        leading_on += [held] if np.count_nonzero(held) == 1 else []
    return is_open & np.isin(regions, np.concatenate([*leading_on, np.flatnonzero(sizes > sizes.max() / 10)]))


def _snapped(
    surface: CostSurface,
    terminal: Terminal,
    others: np.ndarray,
    reaches: tuple[float, float],
    progress: Progress,
) -> Terminal:
    """`reaches` are how far it may move off forbidden ground, and out of a yard."""
    grid, point = surface.grid, points_of([terminal])
    cell = grid.cells(point)
    on_grid = bool(((cell >= 0) & (cell < grid.shape)).all())
    rows, columns = grid.around(cell, math.ceil(max(reaches) / grid.cell_size) + _YARD_CELLS)
    corner, is_open = np.array([rows.start, columns.start]), surface.open_cells(rows, columns)
    is_cut = rows.start > 0, rows.stop < grid.rows, columns.start > 0, columns.stop < grid.columns
    is_joined = _outside_yards(is_open, is_cut, grid.cells(others) - corner)
    if on_grid and is_joined[tuple(cell[0] - corner)]:
        return terminal
    centres = grid.points(np.argwhere(is_joined) + corner)
    is_near = np.hypot(*(grid.points(np.argwhere(is_open & ~is_joined) + corner) - point).T) <= reaches[0]
    reach = reaches[bool(is_near.any())]
    where = tr("on forbidden ground") if on_grid else tr("outside the cost raster")
    if on_grid and is_open[tuple(cell[0] - corner)]:
        where, reach = tr("on ground that is walled in"), reaches[1]
    return _moved(terminal, centres, where, reach, progress)


def _on_links(
    surface: CostSurface, terminals: Sequence[Terminal], reach: float, progress: Progress
) -> list[Terminal]:
    """Each terminal has a vertex. One that is not joined to most of the others moves to a node that is."""
    regions, count = ndimage.label(surface.open_cells(slice(None), slice(None)))
    parts = np.append(regions.reshape(-1), count + 1 + np.arange(surface.node_count - regions.size))
    ends = parts[present(surface.links).on(surface.grid).nodes].T
    graph = sparse.coo_matrix((np.ones(ends.shape[1]), tuple(ends)), shape=(parts.max() + 1,) * 2)
    parts = np.where(parts > 0, csgraph.connected_components(graph, directed=False)[1][parts] + 1, 0)
    own = parts[regions.size + present(surface.links).vertex_at(points_of(terminals))]
    sizes = np.bincount(parts[parts > 0])
    votes = np.bincount(own, minlength=len(sizes)) * (sizes > 1)
    main = np.lexsort((sizes, votes))[-1]
    if (own == main).all():
        return list(terminals)
    nodes = surface.node_points(np.flatnonzero(parts == main))
    where = tr("on ground that is walled in")
    return [
        each if part == main else _moved(each, nodes, where, reach, progress)
        for each, part in zip(terminals, own)
    ]


def _moved(terminal: Terminal, centres: np.ndarray, where: str, reach: float, progress: Progress) -> Terminal:
    gaps = np.hypot(*(centres - (terminal.x, terminal.y)).T)
    if not (gaps <= reach).any():
        raise InputError(
            tr(
                "The terminal '{name}' at x = {x:.0f}, y = {y:.0f} lies {where}, with no open ground within "
                "{reach:,.0f} m. Move it, check its CRS, or raise SNAP_DISTANCE if the algorithm has one.",
                name=terminal.name,
                x=terminal.x,
                y=terminal.y,
                where=where,
                reach=reach,
            )
        )
    progress.warn(
        tr(
            "The terminal '{name}' lies {where}. Routes meet it at the nearest open cell, {gap:,.0f} m away.",
            name=terminal.name,
            where=where,
            gap=gaps.min(),
        )
    )
    x, y = centres[np.argmin(gaps)]
    return replace(terminal, x=float(x), y=float(y))
