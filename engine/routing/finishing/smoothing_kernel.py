"""The cheapest line over a set of chords, when bends have a price: a shortest path in a DAG."""

from __future__ import annotations

import math

import numpy as np

from ...compiled import kernel


@kernel
def cheapest_line(
    points: np.ndarray,
    starts: np.ndarray,
    ends: np.ndarray,
    prices: np.ndarray,
    max_bend: float,
    fault_price: float,
) -> np.ndarray:
    """The chords from the first point to the last; none if they are not joined.

    Chords are sorted by start and end at a later point, so each is final before any that follows it is
    priced. A bend of more than `max_bend` radians is a fault, dearer the sharper: that spreads a turn out.
    """
    moves = points[ends] - points[starts]
    bearings = np.arctan2(moves[:, 0], moves[:, 1])
    totals, before = np.full(len(starts), math.inf), np.full(len(starts), -1)
    arriving, next_arriving = np.full(len(points), -1), np.full(len(starts), -1)
    for chord in range(len(starts)):
        least = 0.0 if starts[chord] == 0 else math.inf
        other = arriving[starts[chord]]
        while other >= 0:
            total = totals[other]
            if total < least:
                bend = abs(bearings[chord] - bearings[other])
                beyond = min(bend, 2 * math.pi - bend) - max_bend
                total += fault_price * (0.3 + beyond / max_bend) ** 2 if beyond > 0 else 0.0
                if total < least:
                    least, before[chord] = total, other
            other = next_arriving[other]
        totals[chord] = least + prices[chord]
        if totals[chord] < math.inf:
            next_arriving[chord], arriving[ends[chord]] = arriving[ends[chord]], chord
    last = other = arriving[len(points) - 1]
    while other >= 0:
        if totals[other] < totals[last]:
            last = other
        other = next_arriving[other]
    line = []
    while last >= 0:
        line.append(last)
        last = before[last]
    return np.array(line[::-1], np.int64)
