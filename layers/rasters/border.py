"""The border of zeros that reprojecting or clipping leaves around a DEM with no declared NoData."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...engine.progress import Progress
from .map_grid import Window, blocks, grown
from .resampling import Reader


@dataclass(frozen=True)
class Border:
    """The first and last cell that holds a height other than 0, in each row and in each column."""

    first_column: np.ndarray
    last_column: np.ndarray
    first_row: np.ndarray
    last_row: np.ndarray
    share: float  # of the raster's cells

    def covers(self, window: Window, values: np.ndarray) -> np.ndarray:
        """The zeros among `values` that lie beyond the data, and those joined to them."""
        row = np.clip(np.arange(window[0].start, window[0].stop), 0, len(self.first_column) - 1)[:, None]
        column = np.clip(np.arange(window[1].start, window[1].stop), 0, len(self.first_row) - 1)
        beyond = (column < self.first_column[row]) | (column > self.last_column[row])
        beyond |= (row < self.first_row[column]) | (row > self.last_row[column])
        zero = values == 0
        if not (zero & ~beyond).any():
            return zero
        from scipy import ndimage

        return ndimage.binary_propagation(zero & beyond, mask=zero)


def find_border(read: Reader, shape: tuple[int, int], progress: Progress) -> Border | None:
    """The border, if the ground mostly ends in a cliff down to 0 and not in a shore."""
    across, down = _Ends(shape[0], shape[1]), _Ends(shape[1], shape[0])
    zeros = 0
    for window in blocks(shape, progress):
        values = read(grown(window, 1))
        zeros += int(np.count_nonzero(values[1:-1, 1:-1] == 0))
        across.extend(values[1:-1], *window)
        down.extend(values.T[1:-1], *window[::-1])
    verdicts = np.concatenate([across.verdicts.ravel(), down.verdicts.ravel()])
    if verdicts.sum() <= 0:
        return None
    return Border(across.first, across.last, down.first, down.last, zeros / (shape[0] * shape[1]))


class _Ends:
    """Where the data starts and ends on parallel lines. A verdict is 1 for a cliff to 0, -1 for a shore."""

    def __init__(self, lines: int, length: int) -> None:
        self.first, self.last = np.full(lines, length), np.full(lines, -1)
        self.verdicts = np.zeros((2, lines), int)

    def extend(self, values: np.ndarray, lines: slice, span: slice) -> None:
        """Take in the next `span` of these `lines`; `values` has one more cell at each end."""
        data = np.abs(values[:, 1:-1]) > 0
        found = np.flatnonzero(data.any(axis=1))
        last = data.shape[1] - 1 - data[:, ::-1].argmax(axis=1)[found]
        self.last[lines.start + found] = span.start + last
        self.verdicts[1, lines.start + found] = _verdict(*(values[found, last + k] for k in (2, 1, 0)))
        new = found[self.first[lines.start + found] > span.start]
        first = data.argmax(axis=1)[new]
        self.first[lines.start + new] = span.start + first
        self.verdicts[0, lines.start + new] = _verdict(*(values[new, first + k] for k in (0, 1, 2)))


def _verdict(outer: np.ndarray, edge: np.ndarray, inner: np.ndarray) -> np.ndarray:
    # Heights in whole metres rise from a gentle shore in steps of one or two.
    least_cliff = np.where(edge == np.round(edge), 2.0, 0.25)
    cliff = np.abs(edge) > least_cliff + 3 * np.abs(inner - edge)
    return np.where(outer == 0, np.where(cliff, 1, -1), 0)
