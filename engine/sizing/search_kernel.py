"""Simulated annealing towards one point of the front, and differential evolution along all of it.

Both add every feasible design that they meet to an archive, count their evaluations in `meter[0]`, and stop
when `meter[1]` is set. `trial` is scratch.
"""

from __future__ import annotations

import math

import numpy as np

from ..compiled import inlined, lean_kernel
from .archive_kernel import Archive, offer, rank_of
from .evaluation_kernel import evaluate
from .loops import Loops
from .tables import COST, HEAD_LOSS, VIOLATION, Tables, Work

_FREE_TRIES = 30  # moves that are refused on their cost alone, for each evaluation
_FEASIBLE_SHARE = 0.3
_LONGEST_MOVE = 8

# The chances below are rules of thumb: small moves are common, and every design can be reached. No search
# for their best values is on record. One set serves all networks, and benchmarks/sizing.py judges it.
# A move's kind is one draw, and each of these is where its share ends.
_REMOVE, _JUMP, _HAND_OVER, _STEP, _FAR_TRADE, _NEAR_TRADE = 0.015, 0.05, 0.1, 0.45, 0.55, 0.8
_JOINS_TRADE = 0.35  # that a pipe on the way takes part
_OPPOSES = 0.85  # that it moves against the first
_TRADE_ENDS, _RUN_ENDS = 0.7, 0.35  # after each pipe
_CHEAP_PARENT, _PARENT_BY_RANK = 0.2, 0.7  # where their shares end; other parents are drawn evenly by cost
_BY_DIFFERENCE = 0.5  # and otherwise by a move
_TOWARDS_NEIGHBOUR = 0.7  # of a share between 0 and 2: below it, the difference is from the parent itself


@inlined
def _random(state: np.ndarray) -> float:
    """SplitMix64, in (0, 1)."""
    state[0] += np.uint64(0x9E3779B97F4A7C15)
    bits = (state[0] ^ (state[0] >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return ((bits >> np.uint64(11)) + 0.5) / 2.0**53


@inlined
def _beside(tables: Tables, at: int, avoided: int, state: np.ndarray) -> int:
    first, count = tables.near_bounds[at], tables.near_bounds[at + 1] - tables.near_bounds[at]
    if count == 0:
        return int(_random(state) * len(tables.free))
    pick = int(_random(state) * count)
    return tables.near[first + (pick + (tables.near[first + pick] == avoided)) % count]


@inlined
def _shift(tables: Tables, trial: np.ndarray, at: int, steps: int) -> None:
    link = tables.free[at]
    trial[link] = min(max(trial[link] + steps, 0), tables.counts[link] - 1)


@lean_kernel
def _move(tables: Tables, trial: np.ndarray, state: np.ndarray) -> None:
    """Resize one pipe, or trade between two, or resize a run of them alike."""
    count, kind = len(tables.free), _random(state)
    at, way = int(_random(state) * count), 1 if _random(state) < 0.5 else -1
    link = tables.free[at]
    if kind < _HAND_OVER:
        # A jump, or for an optional pipe a handover to its neighbour.
        other = tables.free[_beside(tables, at, -1, state)]
        if kind < _JUMP or tables.counts[other] != tables.counts[link]:
            trial[link] = 0 if kind < _REMOVE else int(_random(state) * tables.counts[link])
        else:
            trial[link], trial[other] = trial[other], trial[link]
        return
    _shift(tables, trial, at, way)
    before = -1
    if kind < _STEP:
        return
    if kind < _NEAR_TRADE:
        while True:
            at, before = (
                int(_random(state) * count) if kind < _FAR_TRADE else _beside(tables, at, before, state),
                at,
            )
            if _random(state) < _JOINS_TRADE:
                _shift(tables, trial, at, -way if _random(state) < _OPPOSES else way)
                if _random(state) < _TRADE_ENDS:
                    return
    for _ in range(_LONGEST_MOVE):
        at, before = _beside(tables, at, before, state), at
        _shift(tables, trial, at, way)
        if _random(state) < _RUN_ENDS:
            return


@inlined
def _cost(tables: Tables, design: np.ndarray) -> float:
    total = 0.0
    for link in range(len(design)):
        total += tables.options[link, design[link], COST]
    return total


@inlined
def _change(tables: Tables, design: np.ndarray, trial: np.ndarray) -> tuple[float, bool]:
    total, differs = 0.0, False
    for link in range(len(design)):
        if trial[link] != design[link]:
            total += tables.options[link, trial[link], COST] - tables.options[link, design[link], COST]
            differs = True
    return total, differs


@inlined
def _copy(target: np.ndarray, source: np.ndarray) -> None:
    for at in range(len(source)):
        target[at] = source[at]


@inlined
def _tried(
    tables: Tables, loops: Loops, work: Work, archive: Archive, design: np.ndarray, objective: int
) -> float:
    """Evaluate and offer a design, and return its score, of which less is better."""
    evaluate(tables, loops, work, design, False)
    score = work.found[objective] if objective == HEAD_LOSS else -work.found[objective]
    if work.found[VIOLATION] == 0:
        offer(archive, design, _cost(tables, design), score)
    return score


@lean_kernel
def anneal(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    design: np.ndarray,
    trial: np.ndarray,
    settled: np.ndarray,
    objective: int,
    worth: float,
    hot: float,
    cold: float,
    budget: int,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """Minimise cost + `worth` × score + a penalty on the violation.

    The penalty rises while the design is infeasible and falls while it is not, which holds the search at the
    limits, where the good designs are. `settled` keeps the current design's loop flows.
    """
    circulation = work.circulation.reshape(-1)
    score, violation = _tried(tables, loops, work, archive, design, objective), work.found[VIOLATION]
    _copy(settled, circulation)
    meter[0] += 1
    penalty, tries, pace = hot, 0, min(100 / budget, 0.05)
    temperature, cooling = hot, (cold / hot) ** (1 / budget)
    while meter[0] < budget and not meter[1] and tries < _FREE_TRIES * budget:
        tries += 1
        _copy(trial, design)
        _move(tables, trial, state)
        dearer, differs = _change(tables, design, trial)
        allowance = penalty * violation - temperature * math.log(_random(state)) - dearer
        if not differs or (worth == 0 and allowance < 0):
            continue
        new_score = _tried(tables, loops, work, archive, trial, objective)
        meter[0] += 1
        if penalty * work.found[VIOLATION] + worth * (new_score - score) <= allowance:
            score, violation = new_score, work.found[VIOLATION]
            _copy(design, trial)
            _copy(settled, circulation)
        else:
            _copy(circulation, settled)
        temperature *= cooling
        penalty *= 1 + pace * _FEASIBLE_SHARE if violation > 0 else 1 - pace * (1 - _FEASIBLE_SHARE)
        penalty = min(max(penalty, 0.01 * temperature), 1e6 * hot)


@lean_kernel
def breed(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    trial: np.ndarray,
    objective: int,
    budget: int,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """Vary designs of the archive: by a move, or by the difference between two of their neighbours."""
    costs, designs, slots = archive.costs, archive.designs, archive.slots
    for _ in range(_FREE_TRIES * budget):
        if meter[0] >= budget or meter[1]:
            return
        size, draw = archive.size[0], _random(state)
        at = int(size * _random(state) ** (3 if draw < _CHEAP_PARENT else 1))
        if draw > _PARENT_BY_RANK:
            at = max(rank_of(archive, costs[0] + _random(state) * (costs[size - 1] - costs[0])) - 1, 0)
        _copy(trial, designs[slots[at]])
        if _random(state) < _BY_DIFFERENCE:
            reach, share = size ** _random(state) / 4 + 1, _random(state) * 2
            first = min(max(at + int(reach * (2 * _random(state) - 1)), 0), size - 1)
            second = (
                at
                if share < _TOWARDS_NEIGHBOUR
                else min(max(first + int(8 * _random(state)) - 4, 0), size - 1)
            )
            for link in tables.free:
                step = designs[slots[first], link] - designs[slots[second], link]
                if step != 0 and _random(state) < share:
                    trial[link] = min(max(trial[link] + step, 0), tables.counts[link] - 1)
        else:
            _move(tables, trial, state)
        cost = _cost(tables, trial)
        known = rank_of(archive, cost * (1 + 1e-12)) - 1
        if known < 0 or _change(tables, designs[slots[known]], trial)[1]:
            _tried(tables, loops, work, archive, trial, objective)
            meter[0] += 1
