"""Labels: the ways to finish a main from some point downstream, as in multi-criteria label setting.

A label is a row: the HEAD that it needs, the highest SHUTOFF head that its pipes are rated for, and its COST.
One that is no worse in all three can replace another in any design, so the other may be dropped.
SLOPE is what a metre more of head would save; PARENT and CHOICE record how the label was made.
"""

from __future__ import annotations

import numpy as np

from ...compiled import inlined, kernel

HEAD, SHUTOFF, COST, SLOPE, PARENT, CHOICE = range(6)
WIDTH = 6

# The columns of a segment, the pipe from one site to the next. `Segments.table` describes them.
LENGTH, GROUND, LEVEL, MIN_LIFT, MAX_LIFT, RATIO, TOWER, VALVE_RATIO = range(8)
LIFT_PRICE, STATION_PRICE, SITE_PRICE, TANK_PRICE, TOWER_PRICE, VALVE_PRICE = range(8, 14)
TOP, FREE, CEILING = range(14, 17)

# What stands at a site. OPEN is a station or a tank at the open level, as the head downstream asks.
NO_WORKS, OPEN, RAISED, REDUCING, BOOSTING = range(5)

TOLERANCE = 1e-7  # m
VALVE_LOSS = 3.0  # m: the least across a reducing valve, for it to regulate


@inlined
def works_price(segment: np.ndarray, head: float, shutoff: float) -> float:
    """The life-cycle cost of the tank or station that serves a label; infinite if none can."""
    lift = head - segment[LEVEL]
    if lift <= TOLERANCE:
        can_stand = segment[LEVEL] <= shutoff + TOLERANCE and segment[SITE_PRICE] < np.inf
        return segment[TANK_PRICE] if can_stand else np.inf
    lift = max(lift, segment[MIN_LIFT])
    if lift > segment[MAX_LIFT] + TOLERANCE or segment[LEVEL] + segment[RATIO] * lift > shutoff + TOLERANCE:
        return np.inf
    return segment[STATION_PRICE] + segment[SITE_PRICE] + segment[LIFT_PRICE] * lift


@inlined
def put(
    labels: np.ndarray,
    row: int,
    head: float,
    shutoff: float,
    cost: float,
    slope: float,
    parent: float,
    choice: float,
) -> None:
    labels[row, HEAD] = head
    labels[row, SHUTOFF] = shutoff
    labels[row, COST] = cost
    labels[row, SLOPE] = slope
    labels[row, PARENT] = parent
    labels[row, CHOICE] = choice


@inlined
def copy_row(source: np.ndarray, row: int, target: np.ndarray, to: int) -> None:
    for field in range(WIDTH):
        target[to, field] = source[row, field]


@kernel
def undominated(labels: np.ndarray) -> np.ndarray:
    """The labels that no other can replace, cheapest first."""
    order = np.argsort(labels[:, HEAD], kind="mergesort")
    order = order[np.argsort(labels[:, COST][order], kind="mergesort")]
    kept = 0
    for index in order:
        for earlier in range(kept - 1, -1, -1):
            other = order[earlier]
            if (
                labels[other, HEAD] <= labels[index, HEAD]
                and labels[other, SHUTOFF] >= labels[index, SHUTOFF]
            ):
                break
        else:
            order[kept] = index
            kept += 1
    return labels[order[:kept]]


@kernel
def joined(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Labels that serve two branches. PARENT is the row in `first`, and CHOICE the row in `second`.

    One of a pair sets the head. Among its partners, cheapest first, only those rated for a higher
    shut-off head than all before them can be of use.
    """
    pairs = np.empty((2 * (len(first) + len(second)), WIDTH))
    count = 0
    for side in range(2):
        leading, other = (first, second) if side == 0 else (second, first)
        order = np.argsort(other[:, COST], kind="mergesort")
        heads, shutoffs = other[:, HEAD][order], other[:, SHUTOFF][order]
        for row in range(len(leading)):
            if count + len(other) > len(pairs):
                pairs = np.concatenate((pairs, np.empty_like(pairs)))
            head, own = leading[row, HEAD], leading[row, SHUTOFF]
            rated = head - 2 * TOLERANCE
            for rank in range(len(order)):
                if heads[rank] > head or shutoffs[rank] <= rated:
                    continue
                rated, partner = shutoffs[rank], order[rank]
                cost = leading[row, COST] + other[partner, COST]
                left, right = (row, partner) if side == 0 else (partner, row)
                put(pairs, count, head, min(own, rated), cost, leading[row, SLOPE], left, right)
                count += 1
                if rated >= own:
                    break
    return pairs[:count]
