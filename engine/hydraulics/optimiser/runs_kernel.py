"""Making runs of one pipe long enough, and sparing changes that do not pay: a local search.

A reach is the pipe between two works, junctions or existing pipes. A move lays one pipe along a part of a
reach. Its gain is estimated within the reach, and the best estimates are then tried on the whole main, so the
plan is feasible after every move.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import kernel
from .labels_kernel import LENGTH, NO_WORKS
from .plan_kernel import SLACK, Heads, Main, Plan, graded_cost, new_heads

_SHIFTS = (1, 2, 3, 4, 6, 9, 14)  # segments by which a change is moved
_TRIES = 12


class Runs(NamedTuple):
    """`reaches` are rows of first and end segment. A run that is short of `least` (m) pays `penalty` for each
    metre that it lacks, and for a fifth of `least` more.
    """

    reaches: np.ndarray
    fits: np.ndarray
    changes: np.ndarray
    least: float
    penalty: float


@kernel
def improve_runs(main: Main, plan: Plan, runs: Runs) -> None:
    """Changes the plan's pipes until no move gains."""
    heads, spare = new_heads(len(plan.pipes)), new_heads(len(plan.pipes))
    cost, has_gained = graded_cost(main, plan, heads), True
    while has_gained:
        has_gained = False
        for first, end in runs.reaches:
            start = first
            while start < end:
                moves = _moves(plan.pipes, start, first, end, main.costs.shape[1])
                _add_ends(moves, main, start, _run_end(plan.pipes, start, end), runs.least)
                found = _try_best(main, plan, runs, moves, first, end, cost, heads, spare)
                if found < np.inf:
                    cost, has_gained = graded_cost(main, plan, heads), True
                start = _run_end(plan.pipes, start, end)


@kernel
def _run_end(pipes: np.ndarray, start: int, end: int) -> int:
    stop = start + 1
    while stop < end and pipes[stop] == pipes[start]:
        stop += 1
    return stop


@kernel
def _moves(pipes: np.ndarray, start: int, first: int, end: int, columns: int) -> list[tuple[int, int, int]]:
    """Any pipe for the run from `start`, alone or with the next one or two; or either of its ends moved."""
    stop = _run_end(pipes, start, end)
    moves = [(start, stop, pipe) for pipe in range(columns)]
    further = stop
    for _ in range(2):
        if further < end:
            further = _run_end(pipes, further, end)
            moves.extend([(start, further, pipe) for pipe in range(columns)])
    for shift in _SHIFTS:
        if stop < end:
            moves.append((stop, min(stop + shift, end), pipes[start]))
            moves.append((max(stop - shift, first), stop, pipes[stop]))
        if start > first:
            moves.append((max(start - shift, first), start, pipes[start]))
    return moves


@kernel
def _add_ends(moves: list[tuple[int, int, int]], main: Main, start: int, stop: int, least: float) -> None:
    """Any pipe for the least length at either end of a run."""
    lengths = np.cumsum(main.table[start:stop, LENGTH])
    head = start + 1 + int(np.searchsorted(lengths, least))
    tail = start + min(int(np.searchsorted(lengths, lengths[-1] - least)), stop - start - 1)
    for pipe in range(main.costs.shape[1] if lengths[-1] > 2 * least else 0):
        moves.append((start, head, pipe))
        moves.append((tail, stop, pipe))


@kernel
def _try_best(
    main: Main,
    plan: Plan,
    runs: Runs,
    moves: list[tuple[int, int, int]],
    first: int,
    end: int,
    cost: float,
    heads: Heads,
    spare: Heads,
) -> float:
    """Make the first move that truly gains, by rising estimate. Returns the new cost, or infinity."""
    pipes, kept = plan.pipes, plan.pipes[first:end].copy()
    before = _untidiness(main, runs, pipes, first, end)
    estimates, tidied = np.full(len(moves), np.inf), np.zeros(len(moves))
    for rank, (start, stop, pipe) in enumerate(moves):
        dearer = _estimate(main, runs, pipes, heads, start, stop, pipe)
        if dearer < before:
            pipes[start:stop] = pipe
            tidied[rank] = _untidiness(main, runs, pipes, first, end) - before
            estimates[rank], pipes[start:stop] = dearer + tidied[rank], kept[start - first : stop - first]
    gain = 1e-9 * cost
    for _ in range(_TRIES):
        rank = int(np.argmin(estimates))
        if not estimates[rank] < -gain:
            break
        start, stop, pipe = moves[rank]
        pipes[start:stop], estimates[rank] = pipe, np.inf
        found = graded_cost(main, plan, spare)
        if found + tidied[rank] < cost - gain:
            return found
        pipes[first:end] = kept
    return np.inf


@kernel
def _estimate(
    main: Main, runs: Runs, pipes: np.ndarray, heads: Heads, start: int, stop: int, pipe: int
) -> float:
    """What a move adds in pipe, and in head at the price of its supply."""
    head, dearer = heads.at_end[stop - 1], 0.0
    for index in range(stop - 1, start - 1, -1):
        if not runs.fits[index, pipe] or main.rated[index, pipe] < heads.shutoff[index] - SLACK:
            return np.inf
        head = max(head + main.losses[index, pipe], main.needs[index, pipe])
        dearer += main.costs[index, pipe] - main.costs[index, pipes[index]]
    lacking, worth = head - heads.leaving[start], heads.worth[start]
    is_tight = heads.required[start] > heads.leaving[start] - SLACK
    return dearer + (worth * lacking if lacking > SLACK or (is_tight and worth < np.inf) else 0.0)


@kernel
def _untidiness(main: Main, runs: Runs, pipes: np.ndarray, first: int, end: int) -> float:
    """The price of a reach's changes, and the penalty of its short runs."""
    total = length = whole = lacking = 0.0
    for index in range(first, end):
        length += main.table[index, LENGTH]
        whole += main.table[index, LENGTH]
        is_last = index == end - 1
        if is_last or pipes[index + 1] != pipes[index]:
            total += 0.0 if is_last else max(runs.changes[pipes[index]], runs.changes[pipes[index + 1]])
            if length < runs.least and not (is_last and length == whole):
                lacking += runs.least - length + 0.2 * runs.least
            length = 0.0
    return total + runs.penalty * lacking


@kernel
def reaches_of(main: Main, plan: Plan, is_existing: np.ndarray) -> np.ndarray:
    found, count = np.empty((len(plan.pipes), 2), np.int64), 0
    for leg in range(len(main.parents)):
        for index in range(main.bounds[leg], main.bounds[leg + 1]):
            if is_existing[index]:
                continue
            if index == main.bounds[leg] or plan.works[index] != NO_WORKS or is_existing[index - 1]:
                found[count, 0] = index
                count += 1
            found[count - 1, 1] = index + 1
    return found[:count]
