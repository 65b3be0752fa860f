"""A line cut at the borders of cells, as its price is."""

from __future__ import annotations

import numpy as np

from ...grid import Grid
from ..lines import chainage, points_at


def cell_pieces(grid: Grid, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The middle and the plan length of each piece of the line that lies in one cell."""
    along, positions = chainage(points), grid.positions(points) + 0.5
    cuts = [along]
    for step in range(len(points) - 1):
        for start, end in zip(positions[step], positions[step + 1]):
            borders = np.arange(np.floor(min(start, end)) + 1, max(start, end))
            cuts.append(along[step] + (borders - start) / (end - start) * (along[step + 1] - along[step]))
    ordered = np.unique(np.concatenate(cuts))
    lengths = np.diff(ordered)
    # A line through a corner leaves a sliver in a cell that it does not pay for.
    kept = lengths > 1e-6 * grid.cell_size
    return points_at(points, (ordered[:-1] + lengths / 2)[kept]), lengths[kept]


def values_under(grid: Grid, values: np.ndarray, points: np.ndarray) -> np.ndarray:
    """The value of the cell under each point; NaN off the grid."""
    rows, columns = np.moveaxis(grid.cells(points), -1, 0)
    inside = (rows >= 0) & (rows < grid.rows) & (columns >= 0) & (columns < grid.columns)
    found = np.full(inside.shape, np.nan)
    found[inside] = values[rows[inside], columns[inside]]
    return found
