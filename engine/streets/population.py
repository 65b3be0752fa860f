"""The people in the cells of a raster, as consumers."""

from __future__ import annotations

import numpy as np

from ..deferred import spatial


def housed(
    homes: np.ndarray, cell_of: np.ndarray, sizes: np.ndarray, centres: np.ndarray, people: np.ndarray
) -> np.ndarray:
    """The people in each of `homes`, who share those of their cell by their `sizes`.

    `cell_of` is a home's index among the cells, or -1. A cell with no home gives its people to the nearest.
    """
    inside = np.flatnonzero(cell_of >= 0)
    room = np.bincount(cell_of[inside], sizes[inside], len(people))
    result = np.zeros(len(homes))
    result[inside] = people[cell_of[inside]] * sizes[inside] / np.maximum(room[cell_of[inside]], 1e-300)
    if (is_empty := room == 0).any():
        result += np.bincount(
            spatial.cKDTree(homes).query(centres[is_empty])[1], people[is_empty], len(homes)
        )
    return result
