"""What each source gives, and how the gas divides among the pipes: Newton's method on loop flows."""

from __future__ import annotations

import numpy as np

from ..compiled import kernel
from .tables import CORRIDOR, LINES, SINCE, SIZE, Tables, Work

STILL = 1e-7  # mcmd


@kernel
def fill_conductances(tables: Tables, rows: np.ndarray, work: Work, stage: int) -> None:
    """Lines side by side add their conductances. `floors` gets the greatest speed, for the flows to scale."""
    for row in range(len(rows)):
        total, speed = tables.conductances[rows[row, CORRIDOR]], tables.speeds[rows[row, CORRIDOR]]
        for line in range(LINES):
            size = rows[row, SIZE + line]
            if size >= 0 and rows[row, SINCE + line] <= stage:
                total, speed = total + tables.sizes[size, 0], max(speed, tables.sizes[size, 1])
        work.conductances[stage, row], work.floors[stage, row] = total, speed


@kernel
def adjacency(tables: Tables, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each node's first row end, as 2 × row + side, and the next after each; -1 ends the list."""
    first, after = np.full(len(tables.capacities), -1), np.empty(2 * len(rows), np.int64)
    for end in range(2 * len(rows)):
        node = tables.ends[rows[end // 2, CORRIDOR], end % 2]
        after[end], first[node] = first[node], end
    return first, after


@kernel
def fill_flows(
    tables: Tables,
    rows: np.ndarray,
    shares: np.ndarray,
    work: Work,
    stage: int,
    first: np.ndarray,
    after: np.ndarray,
) -> tuple[float, int]:
    """Returns the demand that is not met, and the number of loops.

    In each connected part the sources serve by rising cost: first up to their `shares` of its demand, and
    then up to their capacities. Around loops the gas divides as it would with no compressors.
    """
    nodes, flows, parents = len(first), work.flows[stage], work.parents
    order, parts, depths = np.empty(nodes, np.int64), np.full(nodes, -1), np.zeros(nodes, np.int64)
    wanted, carried, is_chord = (
        np.zeros(len(tables.sources)),
        tables.demands[stage].copy(),
        np.zeros(len(rows), np.bool_),
    )
    count, position, loops = 0, 0, 0
    parents[:], flows[:], work.supplies[stage] = -1, 0.0, 0.0
    for part, source in enumerate(tables.sources):
        if parts[source] < 0:
            parts[source], order[count] = part, source
            count += 1
        while position < count:
            node, end = order[position], first[order[position]]
            wanted[part] += carried[node]
            position += 1
            while end >= 0:
                row, other = end // 2, tables.ends[rows[end // 2, CORRIDOR], 1 - end % 2]
                if work.conductances[stage, row] > 0 and row != parents[node]:
                    if parts[other] < 0:
                        parts[other], parents[other], depths[other], order[count] = (
                            part,
                            row,
                            depths[node] + 1,
                            other,
                        )
                        count += 1
                    elif not is_chord[row]:
                        is_chord[row] = True
                        loops += 1
                end = after[end]
    left = wanted.copy()
    for is_last in (False, True):
        for at, source in enumerate(tables.sources):
            most = (
                tables.capacities[source]
                if is_last
                else min(tables.capacities[source], shares[at] * wanted[parts[source]])
            )
            given = min(most - work.supplies[stage, source], left[parts[source]])
            work.supplies[stage, source] += given
            left[parts[source]] -= given
            carried[source] -= given
    unmet = left.sum()
    for node in range(nodes):
        unmet += carried[node] if parts[node] < 0 else 0.0
    for node in order[:count][::-1]:
        if parents[node] >= 0:
            ends = tables.ends[rows[parents[node], CORRIDOR]]
            flows[parents[node]] = carried[node] if ends[1] == node else -carried[node]
            carried[ends[0] + ends[1] - node] += carried[node]
    if loops and not _balance(tables, rows, work, stage, np.flatnonzero(is_chord), depths):
        unmet += 1.0
    return unmet if unmet > STILL else 0.0, loops


@kernel
def _balance(
    tables: Tables, rows: np.ndarray, work: Work, stage: int, chords: np.ndarray, depths: np.ndarray
) -> bool:
    """Newton's method on the flow around each chord's loop."""
    flows, size = work.flows[stage], len(chords)
    counts, loops, signs = (
        np.zeros(len(rows), np.int64),
        np.empty((len(rows), size), np.int64),
        np.empty((len(rows), size)),
    )
    for loop, chord in enumerate(chords):
        start, end = tables.ends[rows[chord, CORRIDOR]]
        row, sign = chord, 1.0
        while True:
            loops[row, counts[row]], signs[row, counts[row]] = loop, sign
            counts[row] += 1
            if start == end:
                break
            node = start if depths[start] > depths[end] else end
            row = work.parents[node]
            ends = tables.ends[rows[row, CORRIDOR]]
            if node == end:
                sign, end = 1.0 if ends[0] == node else -1.0, ends[0] + ends[1] - node
            else:
                sign, start = 1.0 if ends[1] == node else -1.0, ends[0] + ends[1] - node
    for _ in range(60):
        matrix, steps = np.zeros((size, size)), np.zeros(size)
        for row in range(len(rows)):
            if counts[row]:
                resistance = tables.drags[rows[row, CORRIDOR]] / work.conductances[stage, row] ** 2
                for a in range(counts[row]):
                    steps[loops[row, a]] -= signs[row, a] * resistance * flows[row] * abs(flows[row])
                    for b in range(a + 1):
                        matrix[loops[row, b], loops[row, a]] += (
                            signs[row, a] * signs[row, b] * 2 * resistance * (abs(flows[row]) + 1e-6)
                        )
        if np.abs(steps).max() < 1e-6:
            return True
        for a in range(size):
            for b in range(a + 1, size):
                if matrix[a, b] != 0:
                    factor = matrix[a, b] / matrix[a, a]
                    steps[b] -= factor * steps[a]
                    for c in range(b, size):
                        matrix[b, c] -= factor * matrix[a, c]
        for a in range(size - 1, -1, -1):
            for b in range(a + 1, size):
                steps[a] -= matrix[a, b] * steps[b]
            steps[a] /= matrix[a, a]
        for row in range(len(rows)):
            for a in range(counts[row]):
                flows[row] += signs[row, a] * steps[loops[row, a]]
    return False


@kernel
def downstream_rows(
    tables: Tables, rows: np.ndarray, flows: np.ndarray, first: np.ndarray, after: np.ndarray
) -> np.ndarray:
    """The rows that carry gas, each after all that feed its inlet."""
    waiting, ready, order = (
        np.zeros(len(first), np.int64),
        np.empty(len(first), np.int64),
        np.empty(len(rows), np.int64),
    )
    for row in range(len(rows)):
        if abs(flows[row]) > STILL:
            waiting[tables.ends[rows[row, CORRIDOR], 1 if flows[row] > 0 else 0]] += 1
    size, count = 0, 0
    for node in range(len(first)):
        if waiting[node] == 0:
            ready[size] = node
            size += 1
    while size:
        size -= 1
        end = first[ready[size]]
        while end >= 0:
            if flows[end // 2] * (1 - 2 * (end % 2)) > STILL:
                other, order[count] = tables.ends[rows[end // 2, CORRIDOR], 1 - end % 2], end // 2
                count += 1
                waiting[other] -= 1
                if waiting[other] == 0:
                    ready[size] = other
                    size += 1
            end = after[end]
    return order[:count]
