"""Where names stand beside their points."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

GAP = 7  # points from a symbol to its label
_SYMBOL = 4.0  # points from a symbol's centre to its edge
_SIDES = np.array([(0, 1), (0, -1), (1, 1), (-1, 1), (1, 0), (-1, 0), (1, -1), (-1, -1)])


def free_sides(
    spots: np.ndarray, halves: np.ndarray, bold: Sequence[bool], size: np.ndarray
) -> Iterator[tuple[int, np.ndarray]]:
    """The index and the side, as steps right and up, of each label that has room. Bold ones choose first.

    `spots` are from the lower left of a frame of that `size`, and `halves` are half of each label's size.
    """
    centres, rooms = spots, np.full(spots.shape, _SYMBOL)
    for index in sorted(range(len(spots)), key=lambda each: not bold[each]):
        half = halves[index]
        tried = spots[index] + _SIDES * (half + GAP)
        is_inside = ((tried >= half) & (tried + half <= size)).all(axis=1)
        is_free = is_inside & (np.abs(tried[:, None] - centres) >= half + rooms).any(axis=2).all(axis=1)
        if is_free.any():
            centres, rooms = np.vstack([centres, tried[is_free.argmax()]]), np.vstack([rooms, half])
            yield index, _SIDES[is_free.argmax()]
