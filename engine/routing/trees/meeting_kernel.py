"""Where three cost distances meet most cheaply."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import kernel


@kernel
def meetings(first: np.ndarray, second: np.ndarray, third: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The least sums of labels, and their cells: without the first, the second, the third, and of all three.

    A label of 0 is a cell not reached.
    """
    least, cells = np.full(4, math.inf), np.zeros(4, np.int64)
    for cell in range(len(first)):
        a, b, c = first[cell], second[cell], third[cell]
        if (a > 0) + (b > 0) + (c > 0) < 2:
            continue
        a, b, c = a if a > 0 else math.inf, b if b > 0 else math.inf, c if c > 0 else math.inf
        for index, total in enumerate((b + c, a + c, a + b, a + b + c)):
            if total < least[index]:
                least[index], cells[index] = total, cell
    return least, cells
