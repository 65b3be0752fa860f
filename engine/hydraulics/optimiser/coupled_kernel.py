"""Labels for mains whose legs share their head, as in multi-criteria label setting.

A label is a choice of one pipe for each leg below some point: the HEAD that it needs there, the highest
SHUTOFF head that it is rated for, its pipe COST and its head LOSS. One that is no worse in all four can
replace another in any design.
"""

from __future__ import annotations

import numpy as np

from ...compiled import kernel
from .labels_kernel import CEILING, COST, HEAD, LEVEL, SHUTOFF, TOLERANCE, TOP, works_price
from .plan_kernel import Main

LOSS = 3
_LEAST_LOSS = 0.01  # m: keeps the logarithm finite where no water flows


@kernel
def carried(labels: np.ndarray, main: Main, leg: int, pipe: int) -> tuple[np.ndarray, np.ndarray]:
    """The labels that a pipe can serve, with their heads at its leg's start, and their rows in `labels`.

    Works ask less of the pipe upstream than anything else does, so they are put wherever they can stand.
    """
    found, origins, count = np.empty_like(labels), np.empty(len(labels), dtype=np.int64), 0
    for row in range(len(labels)):
        head, shutoff, is_open = labels[row, HEAD], labels[row, SHUTOFF], False
        for index in range(main.bounds[leg + 1] - 1, main.bounds[leg] - 1, -1):
            segment = main.table[index]
            head = max(head + main.losses[index, pipe], main.needs[index, pipe])
            shutoff = min(shutoff, main.rated[index, pipe], segment[CEILING])
            if head > min(shutoff, segment[TOP]) + 2 * TOLERANCE:
                break
            is_open = works_price(segment, head, shutoff) < np.inf
            if is_open:
                head, shutoff = segment[LEVEL], np.inf
        else:
            if is_open or main.parents[leg] >= 0:
                found[count, HEAD], found[count, SHUTOFF] = head, shutoff
                found[count, COST], found[count, LOSS] = labels[row, COST], labels[row, LOSS]
                origins[count] = row
                count += 1
    return found[:count], origins[:count]


@kernel
def paired(first: np.ndarray, second: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The labels that serve two branches, each with its origin: row in `first` × len(second) + row."""
    room, count = len(first) * len(second), 0
    found, origins = np.empty((room, LOSS + 1)), np.empty(room, dtype=np.int64)
    for one in range(len(first)):
        for other in range(len(second)):
            head = max(first[one, HEAD], second[other, HEAD])
            shutoff = min(first[one, SHUTOFF], second[other, SHUTOFF])
            if head <= shutoff + 2 * TOLERANCE:
                found[count, HEAD], found[count, SHUTOFF] = head, shutoff
                found[count, COST] = first[one, COST] + second[other, COST]
                found[count, LOSS] = first[one, LOSS] + second[other, LOSS]
                origins[count] = one * len(second) + other
                count += 1
    return found[:count], origins[:count]


@kernel
def undominated_rows(labels: np.ndarray, order: np.ndarray, most: int) -> np.ndarray:
    """Those of the rows in `order`, by rising cost, that no earlier one can replace. Stops at `most` + 1."""
    rows, kept, count = np.empty(most + 1, dtype=np.int64), np.empty((most + 1, LOSS + 1)), 0
    for row in order:
        head, shutoff, loss = labels[row, HEAD], labels[row, SHUTOFF], labels[row, LOSS]
        for other in range(count - 1, -1, -1):
            if kept[other, LOSS] <= loss and kept[other, HEAD] <= head and kept[other, SHUTOFF] >= shutoff:
                break
        else:
            rows[count] = row
            kept[count, HEAD], kept[count, SHUTOFF], kept[count, LOSS] = head, shutoff, loss
            count += 1
            if count > most:
                break
    return rows[:count]


@kernel
def easiest_rows(labels: np.ndarray) -> np.ndarray:
    """The rows undominated in HEAD and SHUTOFF alone. If any label can be served, one of these can."""
    rows, count = np.empty(len(labels), dtype=np.int64), 0
    for row in range(len(labels)):
        head, shutoff = labels[row, HEAD], labels[row, SHUTOFF]
        for other in range(count):
            if labels[rows[other], HEAD] <= head and labels[rows[other], SHUTOFF] >= shutoff:
                break
        else:
            left = 0
            for other in range(count):
                if labels[rows[other], HEAD] < head or labels[rows[other], SHUTOFF] > shutoff:
                    rows[left] = rows[other]
                    left += 1
            rows[left], count = row, left + 1
    return rows[:count]


@kernel
def gridded_rows(labels: np.ndarray, heads: int, shutoffs: int, losses: int) -> np.ndarray:
    """The cheapest row in each cell of a grid, less those dominated from another cell (ε-dominance).

    The arguments are the numbers of cells. Those of loss are even in its logarithm.
    """
    head_cells = _cells(labels[:, HEAD], heads)
    shutoff_cells = _cells(-labels[:, SHUTOFF], shutoffs)
    loss_cells = _cells(np.log(labels[:, LOSS] + _LEAST_LOSS), losses)
    cheapest = np.full(heads * shutoffs * losses, -1, dtype=np.int32)
    for row in range(len(labels)):
        cell = (head_cells[row] * shutoffs + shutoff_cells[row]) * losses + loss_cells[row]
        if cheapest[cell] < 0 or labels[row, COST] < labels[cheapest[cell], COST]:
            cheapest[cell] = row
    rows = cheapest[cheapest >= 0].astype(np.int64)
    rows = rows[np.argsort(labels[:, COST][rows], kind="mergesort")]
    least, count = np.full((heads, shutoffs), losses), 0
    for row in rows:
        if loss_cells[row] < least[head_cells[row], shutoff_cells[row]]:
            for head in range(head_cells[row], heads):
                for shutoff in range(shutoff_cells[row], shutoffs):
                    least[head, shutoff] = min(least[head, shutoff], loss_cells[row])
            rows[count] = row
            count += 1
    return rows[:count]


@kernel
def _cells(values: np.ndarray, count: int) -> np.ndarray:
    """Even cells over the finite values, with the first cell left for minus infinity."""
    low, high = np.inf, -np.inf
    for value in values:
        if value > -np.inf:
            low, high = min(low, value), max(high, value)
    cells, scale = np.zeros(len(values), dtype=np.int32), (count - 1) / max(high - low, TOLERANCE)
    for row in range(len(values)):
        if values[row] > -np.inf:
            cells[row] = min(1 + int((values[row] - low) * scale), count - 1)
    return cells
