"""Label setting over some segments in a row, with the record of how each label was made."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import kernel
from .labels_kernel import CHOICE, HEAD, PARENT
from .lifecycle_kernel import extended, extended_exactly
from .works_kernel import with_works


class Steps(NamedTuple):
    """The labels at the site of segment i are the rows of `links` from `starts[i, 0]`: their PARENT at the
    next site, and their CHOICE of pipe. The first `starts[i, 2]` of them have works, which are the rows of
    `works` from `starts[i, 1]`: their kind, and the head that they ask.
    """

    starts: np.ndarray
    links: np.ndarray
    works: np.ndarray


@kernel
def crossed(
    labels: np.ndarray, table: np.ndarray, pipes: np.ndarray, step: float, at_source: bool
) -> tuple[np.ndarray, Steps, int]:
    """The labels upstream of the first segment, and their steps. If none is left, the last number is the
    segment at which they ended.

    `pipes` has a row of CANDIDATE records for each segment. With a `step` of 0 no label is thinned.
    """
    starts, links, works = (
        np.zeros((len(table), 3), np.int64),
        np.empty((4096, 2), np.int32),
        np.empty((256, 2)),
    )
    linked = built = 0
    for index in range(len(table) - 1, -1, -1):
        if step > 0:
            labels = extended(labels, table[index], pipes[index], step)
        else:
            labels = extended_exactly(labels, table[index], pipes[index])
        labels, kinds = with_works(labels, table[index], at_source and index == 0, step > 0)
        if len(labels) == 0:
            return labels, Steps(starts, links, works), index
        links, works = _with_room(links, linked + len(labels)), _with_room(works, built + len(kinds))
        starts[index, 0], starts[index, 1], starts[index, 2] = linked, built, len(kinds)
        for row in range(len(labels)):
            links[linked + row, 0], links[linked + row, 1] = labels[row, PARENT], labels[row, CHOICE]
        for row in range(len(kinds)):
            works[built + row, 0], works[built + row, 1] = kinds[row], labels[row, HEAD]
        linked, built = linked + len(labels), built + len(kinds)
    return labels, Steps(starts, links[:linked].copy(), works[:built].copy()), -1


@kernel
def _with_room(pairs: np.ndarray, rows: int) -> np.ndarray:
    if rows <= len(pairs):
        return pairs
    larger = np.empty((2 * rows, 2), pairs.dtype)
    for row in range(len(pairs)):
        larger[row, 0], larger[row, 1] = pairs[row, 0], pairs[row, 1]
    return larger
