"""Seams and voids inside a DEM: finding them, and bridging the narrow ones."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

REACH = 32
"""The cells around a window that decide what happens in it."""

_WIDEST_SEAM = 3  # cells
_WIDEST_VOID = 12
_LEAST_CLIFF = 10.0  # m; lower ground may truly fall to 0
_AXES = ((0, 1), (1, 0))


@dataclass(frozen=True, eq=False)
class Voids:
    """`heights` has the `bridged` cells filled, and NaN in the `sunken` ones: wide patches of false zeros."""

    heights: np.ndarray
    bridged: np.ndarray
    sunken: np.ndarray


def mended(heights: np.ndarray) -> Voids:
    """Gaps are cells with no height, and zeros that the ground around drops to in a cliff.

    A seam of up to 3 cells, or a void of up to 12 by 12, gets straight lines from side to side.
    """
    from scipy import ndimage

    false_zeros = _false_zeros(heights)
    gaps = np.isnan(heights) | false_zeros
    ground = np.where(gaps, np.nan, heights)
    wide = ndimage.binary_opening(gaps, np.ones((_WIDEST_SEAM + 1,) * 2))
    # The ragged edge of a wide gap is no seam.
    narrow = gaps & ~ndimage.binary_dilation(wide, np.ones((3, 3)), _WIDEST_SEAM)
    labels, _ = ndimage.label(gaps)
    for label, box in enumerate(ndimage.find_objects(labels), start=1):
        if max(labels[box].shape) <= _WIDEST_VOID:
            narrow[box] |= labels[box] == label
    narrow |= gaps & ~wide & ndimage.binary_dilation(narrow, np.ones((3, 3)), _WIDEST_SEAM, gaps & ~wide)
    filled = np.where(narrow, _between_sides(ground), ground)
    bridged = narrow & ~np.isnan(filled)
    return Voids(filled.astype(heights.dtype), bridged, false_zeros & ~bridged)


def _false_zeros(heights: np.ndarray) -> np.ndarray:
    """The patches of 0 whose rim is mostly a cliff, far steeper than the ground behind it."""
    from scipy import ndimage

    labels, count = ndimage.label(heights == 0, np.ones((3, 3)))
    votes = np.zeros(count + 1)
    for turn in range(4 if count else 0):
        own, values = np.rot90(labels, turn)[:, :-2], np.rot90(heights, turn)
        rim, behind = values[:, 1:-1], values[:, 2:]
        is_rim = (own > 0) & (np.abs(rim) > 0) & (np.abs(behind) > 0)
        is_cliff = np.abs(rim[is_rim]) > _LEAST_CLIFF + 3 * np.abs(behind - rim)[is_rim]
        votes += np.bincount(own[is_rim], np.where(is_cliff, 1, -2), count + 1)
    return (votes > 0)[labels]


def _between_sides(ground: np.ndarray) -> np.ndarray:
    """Linear along the row and along the column, the shorter span weighing more."""
    total, weights = np.zeros(ground.shape), np.zeros(ground.shape)
    for axes in _AXES:
        values = ground.transpose(axes)
        place = np.arange(values.shape[1])
        before = np.maximum.accumulate(np.where(np.isnan(values), 0, place), axis=1)
        after = np.minimum.accumulate(np.where(np.isnan(values), place[-1], place)[:, ::-1], axis=1)[:, ::-1]
        first, last = (np.take_along_axis(values, side, axis=1) for side in (before, after))
        span = np.maximum(after - before, 1)
        line = first + (last - first) * (place - before) / span
        weight = np.where(np.isnan(line) | (span > _WIDEST_VOID + 1), 0, 1 / span**2)
        total += (weight * np.nan_to_num(line)).transpose(axes)
        weights += weight.transpose(axes)
    return np.divide(total, weights, out=np.full(ground.shape, np.nan), where=weights > 0)
