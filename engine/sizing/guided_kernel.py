"""Annealing and breeding on forecasts: moves are judged on the linear network, and few designs are solved.

Forecasts count in `meter[0]` as the evaluations that would take as long.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import lean_kernel
from .archive_kernel import Archive, rank_of
from .forecast import Forecast, Grid
from .linear_kernel import linearise, observe
from .loops import Loops
from .moves_kernel import random
from .search_kernel import Aim, Scratch, copy, parent_in, tried
from .solver.inner import inner, inner_inlined
from .tables import VIOLATION, Tables, Work
from .walk_kernel import LEAST_STRAIN, foretell, propose, restart, take, undo, violation_of

_MOST_STRAIN, _LONGER, _SHORTER = 100.0, 1.1, 0.75  # of a walk
_TOLERANCE = 3.0  # temperatures by which a walk may turn out worse than foretold
_PACE = 100.0  # by which the logarithm of the penalty can change in a run
_MOST_EMPHASIS = 1000.0


class Temper(NamedTuple):
    """The share of the time that annealing keeps the limits, at `first` and at `last`.

    After each walk, the emphasis on a limit changes by the factor `broken` or `kept`.
    """

    first: float
    last: float
    broken: float
    kept: float


class Guide(NamedTuple):
    """What a linearisation and a forecast cost in evaluations, and the `moves` tried on one linearisation."""

    grid: Grid
    forecast: Forecast
    linear_charge: float
    move_charge: float
    moves: int
    temper: Temper


@inner
def _choose_window(tables: Tables, forecast: Forecast, state: np.ndarray) -> None:
    """Patches of neighbouring pipes, until the window is full."""
    slots, window, count, done = forecast.slots, forecast.window, 0, 0
    for link in range(len(slots)):
        slots[link] = -1
    while count < len(window):
        if done == count:
            at = int(random(state) * len(tables.free))
            while slots[tables.free[at]] >= 0:
                at = (at + 1) % len(tables.free)
            window[count], slots[tables.free[at]], count = at, count, count + 1
        for near in range(tables.near_bounds[window[done]], tables.near_bounds[window[done] + 1]):
            at = tables.near[near]
            if slots[tables.free[at]] < 0 and count < len(window):
                window[count], slots[tables.free[at]], count = at, count, count + 1
        done += 1


@inner_inlined
def _is_new(archive: Archive, cost: float, score: float) -> bool:
    rank = rank_of(archive, cost * (1 + 1e-12))
    return rank == 0 or score < archive.scores[rank - 1] - 1e-7


@inner
def _settle(
    tables: Tables, work: Work, guide: Guide, scratch: Scratch, objective: int, state: np.ndarray
) -> float:
    """Linearise about the walker, which was just evaluated."""
    _choose_window(tables, guide.forecast, state)
    linearise(tables, guide.grid, work, guide.forecast, scratch.walker, objective)
    copy(scratch.values, guide.forecast.values)
    return restart(tables, guide.forecast, scratch)


@inner
def _unseen(tables: Tables, work: Work, guide: Guide) -> float:
    """Put the last evaluation's values in `foretold`. The result is the violation beyond theirs."""
    forecast, unseen = guide.forecast, work.found[VIOLATION]
    observe(tables, guide.grid, work, forecast.foretold)
    for row, value in enumerate(forecast.foretold):
        beyond = max(forecast.lows[row] - value, value - forecast.highs[row], 0.0)
        unseen -= beyond * forecast.weights[row] / forecast.emphasis[row]
    return unseen if unseen > 1e-4 * (1 + work.found[VIOLATION]) else 0.0


@inner
def _emphasise(forecast: Forecast, temper: Temper) -> None:
    """A metre may cost a thousand times more at one node than at another, so each has its own penalty."""
    for row, value in enumerate(forecast.foretold):
        factor = temper.kept if forecast.lows[row] <= value <= forecast.highs[row] else temper.broken
        forecast.emphasis[row] = min(max(forecast.emphasis[row] * factor, 1.0), _MOST_EMPHASIS)


@lean_kernel
def guided_anneal(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    guide: Guide,
    scratch: Scratch,
    aim: Aim,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """As `anneal`, in walks on the forecast. Each ends when it has moved the flows by `reach`, and is solved.

    A walk that turns out much worse than foretold is undone, and the next is shorter. What forecasts do not
    see, such as a tank that ends too low, has a penalty of its own.
    """
    forecast, design, temper = guide.forecast, scratch.walker, guide.temper
    copy(design, scratch.design)
    cost, score = tried(tables, loops, work, archive, design, aim.objective)
    seen = _settle(tables, work, guide, scratch, aim.objective, state)
    unseen = _unseen(tables, work, guide)
    spent, reach, penalty, unseen_penalty = 1 + guide.linear_charge, 1.0, aim.hot, aim.hot
    pace = min(_PACE / aim.budget, 0.2 / (1 + guide.linear_charge))
    while spent + 2 + guide.linear_charge < aim.budget and not meter[1]:
        temperature = aim.hot * (aim.cold / aim.hot) ** (spent / aim.budget)
        share = temper.first * (temper.last / temper.first) ** (spent / aim.budget)
        new_cost, new_score, new_seen, strain, hope = cost, score, seen, 0.0, np.inf
        for _ in range(min(guide.moves, int((aim.budget - spent - 2) / guide.move_charge))):
            spent += guide.move_charge
            penalty *= 1 + pace * guide.move_charge * (share - (new_seen == 0))
            dearer, worse = propose(tables, guide.grid, guide.forecast, scratch, aim.worth > 0, state)
            allowance = (
                penalty * new_seen - temperature * math.log(random(state)) - dearer - aim.worth * worse
            )
            if allowance >= 0:
                foretold = foretell(tables, forecast, scratch)
                if penalty * foretold <= allowance:
                    strain += take(tables, forecast, scratch)
                    new_cost, new_score, new_seen = new_cost + dearer, new_score + worse, foretold
                    if foretold == 0 and new_cost + aim.worth * new_score < hope:
                        copy(scratch.hope, design)
                        hope = new_cost + aim.worth * new_score
                    if strain > reach:
                        break
            undo(scratch)
        to_beat = archive.costs[0] if aim.worth == 0 and archive.size[0] > 0 else math.inf
        has_hope = hope < to_beat
        if has_hope:
            tried(tables, loops, work, archive, scratch.hope, aim.objective)
        true_cost, true_score = tried(tables, loops, work, archive, design, aim.objective)
        true_unseen, spent = _unseen(tables, work, guide), spent + 1 + has_hope
        true_seen = violation_of(forecast, forecast.foretold)
        hoped = new_cost - cost + aim.worth * (new_score - score) + penalty * (new_seen - seen)
        rise = true_cost - cost + aim.worth * (true_score - score) + penalty * (true_seen - seen)
        rise += unseen_penalty * (true_unseen - unseen)
        if rise - max(hoped, 0.0) <= -_TOLERANCE * temperature * math.log(random(state)):
            cost, score, unseen = true_cost, true_score, true_unseen
            reach = min(reach * _LONGER, _MOST_STRAIN) if strain > reach / 2 else reach
            _emphasise(forecast, temper)
            seen = _settle(tables, work, guide, scratch, aim.objective, state)
            spent += guide.linear_charge
        else:
            reach = max(reach * _SHORTER, LEAST_STRAIN)
            restart(tables, forecast, scratch)
        penalty *= 1 + pace * (1 + guide.linear_charge) * (share - (seen == 0))
        penalty = min(max(penalty, 0.01 * temperature), 1e6 * aim.hot)
        unseen_penalty = min(max(unseen_penalty * (1.1 if unseen else 0.95), 0.1 * aim.hot), 1e6 * aim.hot)
        meter[0] = min(int(spent), aim.budget)
    copy(scratch.design, forecast.base)


@lean_kernel
def guided_breed(
    tables: Tables,
    loops: Loops,
    work: Work,
    archive: Archive,
    guide: Guide,
    scratch: Scratch,
    aim: Aim,
    state: np.ndarray,
    meter: np.ndarray,
) -> None:
    """Pareto local search: of the moves from a design of the archive, solve those foretold to join it."""
    spent = 0.0
    while spent + 2 + guide.linear_charge < aim.budget and not meter[1]:
        copy(scratch.walker, archive.designs[archive.slots[parent_in(archive, state)]])
        cost, score = tried(tables, loops, work, archive, scratch.walker, aim.objective)
        _settle(tables, work, guide, scratch, aim.objective, state)
        spent += 1 + guide.linear_charge
        for _ in range(guide.moves):
            if spent + 2 > aim.budget or meter[1]:
                break
            spent += guide.move_charge
            dearer, worse = propose(tables, guide.grid, guide.forecast, scratch, np.bool_(True), state)  # type: ignore[arg-type]
            if (
                dearer < np.inf
                and _is_new(archive, cost + dearer, score + worse)
                and foretell(tables, guide.forecast, scratch) == 0
            ):
                tried(tables, loops, work, archive, scratch.trial, aim.objective)
                spent += 1
            undo(scratch)
        meter[0] = int(spent)
