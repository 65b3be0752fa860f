"""A spatial hash: small upright boxes, filed under the squares of a grid that they cover."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

_ROW = 1 << 32  # squares


class _Filed(NamedTuple):
    """An entry for each square that a `box` covers.

    `is_first` has 1 added in the box's first column, and 2 in its first row.
    """

    square: np.ndarray
    box: np.ndarray
    is_first: np.ndarray


class Boxes:
    """Those around the segments from `starts` to `ends`, complex numbers, on squares of `side` metres."""

    def __init__(self, starts: np.ndarray, ends: np.ndarray, side: float) -> None:
        self._side = side
        filed = self._filed(starts, ends, 0.0)
        order = np.argsort(filed.square, kind="stable")
        self._box, self._is_first = filed.box[order], filed.is_first[order]
        self._squares, self._firsts, self._counts = np.unique(
            filed.square[order], return_index=True, return_counts=True
        )

    def pairs(self, starts: np.ndarray, ends: np.ndarray, margin: float) -> tuple[np.ndarray, np.ndarray]:
        """Each of these segments whose box, with the `margin`, shares a square with one of ours; and ours.

        A pair comes once, from the first of the squares that its boxes share.
        """
        if not len(self._squares):
            return np.empty(0, np.int64), np.empty(0, np.int64)
        theirs = self._filed(starts, ends, margin)
        at = np.minimum(np.searchsorted(self._squares, theirs.square), len(self._squares) - 1)
        met = np.flatnonzero(self._squares[at] == theirs.square)
        entry, rank = ranks(self._counts[at[met]])
        entry = met[entry]
        ours = self._firsts[at[entry]] + rank
        once = (theirs.is_first[entry] | self._is_first[ours]) == 3
        return theirs.box[entry[once]], self._box[ours[once]]

    def _filed(self, starts: np.ndarray, ends: np.ndarray, margin: float) -> _Filed:
        def span(one: np.ndarray, other: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
            first = np.floor((np.minimum(one, other) - margin) / self._side).astype(np.int64)
            return first, np.floor((np.maximum(one, other) + margin) / self._side).astype(
                np.int64
            ) - first + 1

        (left, width), (bottom, height) = span(starts.real, ends.real), span(starts.imag, ends.imag)
        box, rank = ranks(width * height)
        row, column = np.divmod(rank, width[box])
        is_first = (column == 0) + np.uint8(2) * (row == 0)
        return _Filed((bottom[box] + row) * _ROW + left[box] + column, box, is_first)


def ranks(counts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For groups of these sizes laid end to end, each member's group and its place in it."""
    group = np.repeat(np.arange(len(counts)), counts)
    return group, np.arange(len(group)) - (np.cumsum(counts) - counts)[group]
