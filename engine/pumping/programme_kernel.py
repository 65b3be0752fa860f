"""Backward dynamic programming (Bellman) over the well's level, and the fixed-speed baseline.

The state is the volume removed so far, in whole steps. So a level is the grid's plus an offset that the
inflow alone decides, and no move of a drive has to be rounded. Pumps without a drive end between two levels,
and take the value interpolated there. Values are by line-up, minutes until a start, and level. Where starts
are free, one line-up stands for all.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..compiled import inlined, kernel

FORBIDDEN = 1e30


class Moves(NamedTuple):
    """Each move's line-up and steps removed.

    Its kWh and penalty are by the lower or upper end of a level step, move, and the step of the mean level.
    """

    lineups: np.ndarray
    removed: np.ndarray
    energies: np.ndarray
    penalties: np.ndarray


class RigidMoves(NamedTuple):
    """The line-ups with no drive, and by mean level the steps that they remove, their kWh and penalty."""

    lineups: np.ndarray
    removed: np.ndarray
    energies: np.ndarray
    penalties: np.ndarray


class Minutes(NamedTuple):
    """The price of a kWh, the reward for a step removed, and the whole steps that flow in.

    The grid's `offsets` and `counts` of levels are at each minute's start, and at the end of the last.
    """

    prices: np.ndarray
    rewards: np.ndarray
    rises: np.ndarray
    offsets: np.ndarray
    counts: np.ndarray


@inlined
def _place(minutes: Minutes, minute: int, removed: float) -> tuple[int, float]:
    """How many grid steps a minute's mean level lies above its first: whole ones, and a fraction."""
    above = (minutes.offsets[minute] + minutes.offsets[minute + 1] + minutes.rises[minute] - removed) / 2
    return int(np.floor(above)), above - np.floor(above)


@inlined
def _rigid_move(
    rigid: RigidMoves, row: int, minutes: Minutes, minute: int, level: int
) -> tuple[float, float]:
    """The steps removed, and the cost. The mean level depends on the former, so it is found by iteration."""
    removed, at, share = rigid.removed[row, level], level, 0.0
    for _ in range(3):
        whole, share = _place(minutes, minute, removed)
        at = min(max(level + whole, 0), rigid.removed.shape[1] - 2)
        removed = (1 - share) * rigid.removed[row, at] + share * rigid.removed[row, at + 1]
    energy = (1 - share) * rigid.energies[row, at] + share * rigid.energies[row, at + 1]
    penalty = rigid.penalties[row, at] + rigid.penalties[row, at + 1]
    return removed, minutes.prices[minute] * energy + penalty - minutes.rewards[minute] * removed


@inlined
def _lower(best: np.ndarray, other: np.ndarray) -> None:
    for at in range(len(best)):
        best[at] = other[at] if other[at] < best[at] else best[at]


@inlined
def _set(target: np.ndarray, source: np.ndarray) -> None:
    for at in range(len(target)):
        target[at] = source[at]


@kernel
def fill_values(
    moves: Moves, rigid: RigidMoves, minutes: Minutes, fewer: np.ndarray, values: np.ndarray
) -> None:
    """Work back from the last of `values`. `fewer` is each line-up less one pump of each set, or itself."""
    _, states, gap, size = values.shape
    onward, costs, started = np.empty((states, gap, size)), np.empty(size), np.empty(size)
    priced, price = np.empty(moves.energies.size), np.nan
    energies, penalties, table = (
        moves.energies.ravel(),
        moves.penalties.ravel(),
        priced.reshape(moves.energies.shape),
    )
    for minute in range(len(values) - 2, -1, -1):
        onward.fill(FORBIDDEN)
        if minutes.prices[minute] != price:
            price = minutes.prices[minute]
            for at in range(len(priced)):
                priced[at] = price * energies[at] + penalties[at]
        count, later_count = minutes.counts[minute], minutes.counts[minute + 1]
        for move in range(len(moves.removed)):
            removed, state = moves.removed[move], min(moves.lineups[move], states - 1)
            shift, reward = minutes.rises[minute] - removed, minutes.rewards[minute] * removed
            first, end = max(0, -shift), min(count, later_count - shift)
            if end <= first:
                continue
            whole, share = _place(minutes, minute, removed)
            low, high = table[0, move, first + whole :], table[1, move, first + whole :]
            for at in range(end - first):
                costs[at] = (1 - share) * low[at] + share * high[at] - reward
            for wait in range(gap):
                best, later = onward[state, wait, first:], values[minute + 1, state, wait, first + shift :]
                for at in range(end - first):
                    total = costs[at] + later[at]
                    best[at] = total if total < best[at] else best[at]
        for row in range(len(rigid.lineups)):
            state = min(rigid.lineups[row], states - 1)
            for level in range(count):
                given, cost = _rigid_move(rigid, row, minutes, minute, level)
                after = level + minutes.rises[minute] - given
                if 0 <= after < later_count - 1:
                    at, share = int(after), after - int(after)
                    for wait in range(gap):
                        total = cost + (1 - share) * values[minute + 1, state, wait, at]
                        total += share * values[minute + 1, state, wait, at + 1]
                        onward[state, wait, level] = min(onward[state, wait, level], total)
        # Pumps may always stop, so a line-up is worth the best of those that it includes.
        started.fill(FORBIDDEN)
        for state in range(states):
            _lower(started, onward[state, gap - 1])
            for wait in range(max(gap - 1, 1)):
                for other in fewer[state]:
                    if other != state:
                        _lower(onward[state, wait], onward[other, wait])
        for state in range(states):
            for wait in range(gap):
                _set(values[minute, state, wait], onward[state, max(wait - 1, 0)])
            _lower(values[minute, state, 0], started)


@kernel
def follow_values(
    moves: Moves,
    rigid: RigidMoves,
    minutes: Minutes,
    is_start: np.ndarray,
    values: np.ndarray,
    state: tuple[int, int, int, float],
    lineups: np.ndarray,
    removals: np.ndarray,
) -> tuple[int, int, int, float]:
    """Fill each minute's line-up and steps removed, and carry `state` on.

    That is the line-up, the wait, the grid's level, and the drift: how far the true level is above it.
    """
    _, states, gap, _ = values.shape
    for minute in range(len(values) - 1):
        (running, wait, level, drift), least = state, np.inf
        for move in range(len(moves.removed) + len(rigid.lineups)):
            row = move - len(moves.removed)
            lineup = moves.lineups[move] if row < 0 else rigid.lineups[row]
            if wait > 0 and is_start[running, lineup]:
                continue
            if row < 0:
                removed, after = (
                    float(moves.removed[move]),
                    level + minutes.rises[minute] - moves.removed[move],
                )
                if not 0 <= after < minutes.counts[minute + 1]:
                    continue
                whole, share = _place(minutes, minute, removed)
                at, price, left = level + whole, minutes.prices[minute], drift
                total = (1 - share) * (price * moves.energies[0, move, at] + moves.penalties[0, move, at])
                total += share * (price * moves.energies[1, move, at] + moves.penalties[1, move, at])
                total -= minutes.rewards[minute] * removed
            else:
                removed, total = _rigid_move(rigid, row, minutes, minute, level)
                reached = level + drift + minutes.rises[minute] - removed
                after = int(np.floor(reached + 0.5))
                if not 0 <= after < minutes.counts[minute + 1]:
                    continue
                left = reached - after
            then = gap - 1 if is_start[running, lineup] else max(wait - 1, 0)
            later = values[minute + 1, min(lineup, states - 1), then]
            total += later[after]
            if left != 0:
                # Without this, rounding would seem to remove water for nothing.
                other = after + (1 if left > 0 else -1)
                if 0 <= other < minutes.counts[minute + 1] and later[other] < FORBIDDEN / 1e10:
                    total += abs(left) * (later[other] - later[after])
            if total < least:
                least, state = total, (lineup, then, after, left)
                lineups[minute], removals[minute] = lineup, removed
    return state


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
