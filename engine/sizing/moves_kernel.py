"""Random changes to a design. Pipes are named by their positions in `tables.free`.

A move lists those that it touched in `touched`, after their count.
"""

from __future__ import annotations

import numpy as np

from .solver.inner import inner, inner_inlined
from .tables import Tables

MOST_TOUCHED = 24
_LONGEST_RUN = 8

# The chances below are rules of thumb: small moves are common, and every design can be reached. One set
# serves all networks, and benchmarks/sizing.py judges it.
# A move's kind is one draw, and each of these is where its share ends.
_REMOVE, _JUMP, _HAND_OVER, _STEP = 0.015, 0.05, 0.1, 0.38
_FAR_TRADE, _NEAR_TRADE, _RUN, _LEVEL = 0.48, 0.73, 0.88, 0.96
_JOINS_TRADE = 0.35  # that a pipe on the way takes part
_OPPOSES = 0.85  # that it moves against the first
_TRADE_ENDS, _RUN_ENDS = 0.7, 0.35  # after each pipe


@inner_inlined
def random(state: np.ndarray) -> float:
    """SplitMix64, in (0, 1)."""
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = (state[0] ^ (state[0] >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return ((bits >> np.uint64(11)) + 0.5) / 2.0**53


@inner_inlined
def _beside(tables: Tables, at: int, avoided: int, state: np.ndarray) -> int:
    first, count = tables.near_bounds[at], tables.near_bounds[at + 1] - tables.near_bounds[at]
    if count == 0:
        return int(random(state) * len(tables.free))
    pick = int(random(state) * count)
    return tables.near[first + (pick + (tables.near[first + pick] == avoided)) % count]


@inner_inlined
def _put(tables: Tables, trial: np.ndarray, touched: np.ndarray, at: int, option: int) -> None:
    link, is_new = tables.free[at], True
    for place in range(1, touched[0] + 1):
        is_new &= touched[place] != at
    if touched[0] < MOST_TOUCHED:
        trial[link] = min(max(option, 0), tables.counts[link] - 1)
        if is_new:
            touched[0] += 1
            touched[touched[0]] = at


@inner_inlined
def _shift_alike(tables: Tables, trial: np.ndarray, touched: np.ndarray, way: int, state: np.ndarray) -> None:
    """Spread the step of the one pipe touched to those joined to it that had its size."""
    size, chance, place = trial[tables.free[touched[1]]] - way, 0.5 + random(state), 1
    while place <= touched[0]:
        for near in range(tables.near_bounds[touched[place]], tables.near_bounds[touched[place] + 1]):
            if trial[tables.free[tables.near[near]]] == size and random(state) < chance:
                _put(tables, trial, touched, tables.near[near], size + way)
        place += 1


@inner
def move(tables: Tables, trial: np.ndarray, touched: np.ndarray, at: int, state: np.ndarray) -> None:
    """Resize the pipe `at`, or trade between it and others, or resize a run or a patch of them alike."""
    kind, way, link, before = random(state), 1 if random(state) < 0.5 else -1, tables.free[at], np.int64(-1)
    touched[0], size = 0, np.int64(trial[link])
    if kind < _HAND_OVER:
        # A jump, or for an optional pipe a handover to its neighbour.
        other = _beside(tables, at, before, state)  # type: ignore[arg-type]
        if kind < _JUMP or tables.counts[tables.free[other]] != tables.counts[link]:
            _put(
                tables, trial, touched, at, 0 if kind < _REMOVE else int(random(state) * tables.counts[link])
            )
        else:
            _put(tables, trial, touched, at, np.int64(trial[tables.free[other]]))  # type: ignore[arg-type]
            _put(tables, trial, touched, other, size)  # type: ignore[arg-type]
        return
    is_level = _RUN <= kind < _LEVEL
    if not is_level:
        _put(tables, trial, touched, at, size + way)  # type: ignore[arg-type]
    elif random(state) < _RUN_ENDS:
        size = int(random(state) * tables.counts[link]) * (way > 0)  # type: ignore[assignment]
        _put(tables, trial, touched, at, size)  # type: ignore[arg-type]
    if kind < _STEP:
        return
    if kind >= _LEVEL:
        _shift_alike(tables, trial, touched, way, state)
        return
    while kind < _NEAR_TRADE:
        is_far = kind < _FAR_TRADE
        at, before = (
            int(random(state) * len(tables.free)) if is_far else _beside(tables, at, before, state),  # type: ignore[arg-type]
            at,  # type: ignore[assignment]
        )
        if is_far or random(state) < _JOINS_TRADE:
            step = -way if random(state) < _OPPOSES else way
            _put(tables, trial, touched, at, trial[tables.free[at]] + step)
            if random(state) < _TRADE_ENDS:
                return
    for _ in range(_LONGEST_RUN):
        at, before = _beside(tables, at, before, state), at  # type: ignore[arg-type, assignment]
        _put(tables, trial, touched, at, size if is_level else trial[tables.free[at]] + way)  # type: ignore[arg-type]
        if random(state) < _RUN_ENDS:
            return
