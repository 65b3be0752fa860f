"""Simulated annealing towards one point of the front, and differential evolution along all of it.

Both add every feasible design that they meet to an archive, count their evaluations in `meter[0]`, and stop
when `meter[1]` is set. The cost is that of the pipes and of the pumps' energy.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .archive_kernel import Archive, offer, rank_of
from .evaluation_kernel import evaluate
from .loops import Loops
from .moves_kernel import move, random
from .solver.inner import inner, inner_inlined
from .tables import COST, ENERGY_COST, HEAD_LOSS, VIOLATION, Tables, Work

_FREE_TRIES = 30  # moves that are refused on their cost alone, for each evaluation
_FEASIBLE_SHARE = 0.3
_CHEAP_PARENT, _PARENT_BY_RANK = 0.2, 0.7  # where their shares end; other parents are drawn evenly by cost
_BY_DIFFERENCE = 0.5  # and otherwise by a move
_TOWARDS_NEIGHBOUR = 0.7  # of a share between 0 and 2: below it, the difference is from the parent itself


class Aim(NamedTuple):
    """Annealing lowers cost + `worth` × score as it cools from `hot` to `cold`, in `budget` evaluations."""

    objective: int
    worth: float
    hot: float
    cold: float
    budget: int


class Scratch(NamedTuple):
    """Annealing starts from `design` and leaves its last there. `settled` keeps the start of its solution."""

    design: np.ndarray
    trial: np.ndarray
    walker: np.ndarray
    hope: np.ndarray
    touched: np.ndarray
    settled: np.ndarray
    values: np.ndarray


@inner_inlined
def _cost(tables: Tables, design: np.ndarray) -> float:
    total = 0.0
    for link in range(len(design)):
        total += tables.options[link, design[link], COST]
    return total


@inner_inlined
def _change(tables: Tables, design: np.ndarray, trial: np.ndarray) -> tuple[float, bool]:
    total, differs = 0.0, False
    for link in tables.free:
        if trial[link] != design[link]:
            total += tables.options[link, trial[link], COST] - tables.options[link, design[link], COST]
            differs = True
    return total, differs


@inner_inlined
def copy(target: np.ndarray, source: np.ndarray) -> None:
    for at in range(len(source)):
        target[at] = source[at]


@inner
def tried(
    tables: Tables, loops: Loops, work: Work, archive: Archive, design: np.ndarray, objective: int
) -> tuple[float, float]:
    """Evaluate and offer a design, and return its cost and its score, of which less is better."""
    evaluate(tables, loops, work, design, False)
    cost = _cost(tables, design) + work.found[ENERGY_COST]
    score = work.found[objective] if objective == HEAD_LOSS else -work.found[objective]
    if work.found[VIOLATION] == 0:
        offer(archive, design, cost, score)
    return cost, score


@inner_inlined
def parent_in(archive: Archive, state: np.ndarray) -> int:
    costs, size, draw = archive.costs, archive.size[0], random(state)
    if draw > _PARENT_BY_RANK:
        return max(rank_of(archive, costs[0] + random(state) * (costs[size - 1] - costs[0])) - 1, 0)
    return int(size * random(state) ** (3 if draw < _CHEAP_PARENT else 1))


@lean_kernel
def anneal(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    scratch: Scratch,
    aim: Aim,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """Violation has a penalty, which rises while the design is infeasible and falls while it is not.

    That holds the search at the limits, where the good designs are.
    """
    circulation, design, trial, budget = (
        work.circulation.reshape(-1),
        scratch.design,
        scratch.trial,
        aim.budget,
    )
    cost, score = tried(tables, loops, work, archive, design, aim.objective)
    violation, energy = work.found[VIOLATION], work.found[ENERGY_COST]
    copy(scratch.settled, circulation)
    meter[0] += 1
    penalty, tries, pace = aim.hot, 0, min(100 / budget, 0.05)
    temperature, cooling = aim.hot, (aim.cold / aim.hot) ** (1 / budget)
    while meter[0] < budget and not meter[1] and tries < _FREE_TRIES * budget:
        tries += 1
        copy(trial, design)
        move(tables, trial, scratch.touched, int(random(state) * len(tables.free)), state)
        dearer, differs = _change(tables, design, trial)
        allowance = penalty * violation - temperature * math.log(random(state))
        if not differs or (aim.worth == 0 and allowance < dearer - energy):
            continue
        new_cost, new_score = tried(tables, loops, work, archive, trial, aim.objective)
        meter[0] += 1
        if new_cost - cost + penalty * work.found[VIOLATION] + aim.worth * (new_score - score) <= allowance:
            cost, score, violation, energy = (
                new_cost,
                new_score,
                work.found[VIOLATION],
                work.found[ENERGY_COST],
            )
            copy(design, trial)
            copy(scratch.settled, circulation)
        else:
            copy(circulation, scratch.settled)
        temperature *= cooling
        penalty *= 1 + pace * _FEASIBLE_SHARE if violation > 0 else 1 - pace * (1 - _FEASIBLE_SHARE)
        penalty = min(max(penalty, 0.01 * temperature), 1e6 * aim.hot)


@lean_kernel
def breed(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    scratch: Scratch,
    aim: Aim,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """Vary designs of the archive: by a move, or by the difference between two of their neighbours."""
    designs, slots, trial = archive.designs, archive.slots, scratch.trial
    for _ in range(_FREE_TRIES * aim.budget):
        if meter[0] >= aim.budget or meter[1]:
            return
        size, at = archive.size[0], parent_in(archive, state)
        copy(trial, designs[slots[at]])
        if random(state) < _BY_DIFFERENCE:
            reach, share = size ** random(state) / 4 + 1, random(state) * 2
            first = min(max(at + int(reach * (2 * random(state) - 1)), 0), size - 1)
            second = (
                at
                if share < _TOWARDS_NEIGHBOUR
                else min(max(first + int(8 * random(state)) - 4, 0), size - 1)
            )
            for link in tables.free:
                step = designs[slots[first], link] - designs[slots[second], link]
                if step != 0 and random(state) < share:
                    trial[link] = min(max(trial[link] + step, 0), tables.counts[link] - 1)
        else:
            move(tables, trial, scratch.touched, int(random(state) * len(tables.free)), state)
        known = rank_of(archive, _cost(tables, trial) * (1 + 1e-12)) - 1
        if _change(tables, designs[slots[at]], trial)[1] and (
            known < 0 or _change(tables, designs[slots[known]], trial)[1]
        ):
            tried(tables, loops, work, archive, trial, aim.objective)
            meter[0] += 1
