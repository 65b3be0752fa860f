"""Putting the terminals on ground that a route can reach."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..messages import tr
from ..progress import Progress
from ..terminals import Terminal
from .surface import CostSurface

_SNAP_CELLS = 3


def points_of(terminals: Sequence[Terminal]) -> np.ndarray:
    return np.array([(terminal.x, terminal.y) for terminal in terminals], dtype=float)


def placed(
    surface: CostSurface, terminals: Sequence[Terminal], snap_distance: float | None, progress: Progress
) -> list[Terminal]:
    """The terminals, each in an open cell of its own. One that has to move for that gets a warning."""
    if len({terminal.name for terminal in terminals}) < max(len(terminals), 2):
        raise InputError(tr("A route needs at least two terminals, each with a name of its own."))
    reach = _SNAP_CELLS * surface.grid.cell_size if snap_distance is None else snap_distance
    result = [_snapped(surface, terminal, reach, progress) for terminal in terminals]
    holders: dict[tuple[int, ...], Terminal] = {}
    for terminal, cell in zip(result, surface.grid.cells(points_of(result))):
        holder = holders.setdefault(tuple(cell), terminal)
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


def _snapped(surface: CostSurface, terminal: Terminal, reach: float, progress: Progress) -> Terminal:
    grid, point = surface.grid, points_of([terminal])
    cell = grid.cells(point)
    on_grid = bool(((cell >= 0) & (cell < grid.shape)).all())
    if on_grid and surface.open_cells(*grid.around(cell, 0)).all():
        return terminal
    rows, columns = grid.around(cell, math.ceil(reach / grid.cell_size) + 1)
    centres = grid.points(
        np.argwhere(surface.open_cells(rows, columns)) + np.array([rows.start, columns.start])
    )
    gaps = np.hypot(*(centres - point).T)
    where = tr("on forbidden ground") if on_grid else tr("outside the cost raster")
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
