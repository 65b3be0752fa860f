"""Backward dynamic programming (Bellman) over the well's level, and the fixed-speed baseline.

The state is the volume removed so far, in whole steps. So a level is the grid's plus an offset that the
inflow alone decides, and no move has to be rounded. Values are by pumps running, minutes until a start, and
level.
"""

from __future__ import annotations

import numpy as np

from ..compiled import inlined, kernel

FORBIDDEN = 1e30


@inlined
def _place(offsets: np.ndarray, rises: np.ndarray, minute: int, removed: int) -> tuple[int, float]:
    """How many grid steps a minute's mean level lies above its first: whole ones, and a fraction."""
    above = (offsets[minute] + offsets[minute + 1] + rises[minute] - removed) / 2
    return int(np.floor(above)), above - np.floor(above)


@kernel
def fill_values(
    energies: np.ndarray,
    penalties: np.ndarray,
    prices: np.ndarray,
    offsets: np.ndarray,
    rises: np.ndarray,
    counts: np.ndarray,
    values: np.ndarray,
) -> None:
    """Work back from the last of `values`.

    `energies` and `penalties` are by pumps, steps removed and mean level.
    """
    gap, size = values.shape[2], values.shape[3]
    onward, costs = np.empty(values.shape[1:]), np.empty(size)
    for minute in range(len(values) - 2, -1, -1):
        onward[:], price = FORBIDDEN, prices[minute]
        for pumps in range(len(energies)):
            for removed in range(energies.shape[1] if pumps else 1):
                shift = rises[minute] - removed
                first, end = max(0, -shift), min(counts[minute], counts[minute + 1] - shift)
                if end <= first:
                    continue
                whole, share = _place(offsets, rises, minute, removed)
                energy, penalty = (
                    energies[pumps, removed, first + whole :],
                    penalties[pumps, removed, first + whole :],
                )
                for at in range(end - first):
                    costs[at] = (1 - share) * (price * energy[at] + penalty[at]) + share * (
                        price * energy[at + 1] + penalty[at + 1]
                    )
                for wait in range(gap):
                    best, later = (
                        onward[pumps, wait, first:],
                        values[minute + 1, pumps, wait, first + shift :],
                    )
                    for at in range(end - first):
                        total = costs[at] + later[at]
                        best[at] = total if total < best[at] else best[at]
        for running in range(len(energies)):
            for wait in range(gap):
                best = values[minute, running, wait]
                best[:] = FORBIDDEN
                for pumps in range(len(energies) if wait == 0 else running + 1):
                    later = onward[pumps, gap - 1 if pumps > running else max(wait - 1, 0)]
                    for at in range(size):
                        best[at] = later[at] if later[at] < best[at] else best[at]


@kernel
def follow_values(
    energies: np.ndarray,
    penalties: np.ndarray,
    prices: np.ndarray,
    offsets: np.ndarray,
    rises: np.ndarray,
    counts: np.ndarray,
    values: np.ndarray,
    state: np.ndarray,
    moves: np.ndarray,
) -> None:
    """Fill each minute's pumps and steps removed, and carry `state`: pumps running, wait and level."""
    for minute in range(len(values) - 1):
        running, wait, level = state[0], state[1], state[2]
        least = np.inf
        for pumps in range(len(energies) if wait == 0 else running + 1):
            then = values.shape[2] - 1 if pumps > running else max(wait - 1, 0)
            for removed in range(energies.shape[1] if pumps else 1):
                after = level + rises[minute] - removed
                if 0 <= after < counts[minute + 1]:
                    whole, share = _place(offsets, rises, minute, removed)
                    energy, penalty = (
                        energies[pumps, removed, level + whole :],
                        penalties[pumps, removed, level + whole :],
                    )
                    total = (1 - share) * (prices[minute] * energy[0] + penalty[0]) + share * (
                        prices[minute] * energy[1] + penalty[1]
                    )
                    total += values[minute + 1, pumps, then, after]
                    if total < least:
                        least, state[0], state[1], state[2] = total, pumps, then, after
                        moves[minute, 0], moves[minute, 1] = pumps, removed


@kernel
def float_switched(
    flows: np.ndarray,
    powers: np.ndarray,
    inflows: np.ndarray,
    bottom: float,
    top: float,
    area: float,
    level: float,
) -> np.ndarray:
    """Each minute's most pumps, mean outflow, overflow and power, and last level, worked by the second.

    `flows` and `powers` are by pumps and evenly spaced level. At the top one more pump starts, if the level
    would go on rising, and at the bottom all stop.
    """
    found, pumps = np.zeros((5, len(inflows))), 0
    for minute in range(len(inflows)):
        for _ in range(60):
            while level >= top and pumps < len(flows) - 1 and flows[pumps, -1] < inflows[minute]:
                pumps += 1
            place = min(max((level - bottom) / (top - bottom), 0.0), 1 - 1e-12) * (flows.shape[1] - 1)
            at, share = int(place), place - int(place)
            flow = (1 - share) * flows[pumps, at] + share * flows[pumps, at + 1]
            power = (1 - share) * powers[pumps, at] + share * powers[pumps, at + 1]
            found[0, minute] = max(found[0, minute], pumps)
            level += (inflows[minute] - flow) / area
            if level <= bottom and pumps:
                # They stop within this second.
                ran = 1 - (bottom - level) * area / flow
                flow, power, level, pumps = flow * ran, power * ran, bottom, 0
            found[1, minute] += flow / 60
            found[3, minute] += power / 60
            if level > top and pumps == len(flows) - 1 and flow < inflows[minute]:
                found[2, minute] += (level - top) * area / 60
                level = top
        found[4, minute] = level
    return found
