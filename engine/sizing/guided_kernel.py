"""Annealing and breeding on forecasts: moves are judged on the linear network, and few designs are solved.

Forecasts count in `meter[0]` as the evaluations that would take as long.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..compiled import inlined, lean_kernel
from .archive_kernel import Archive, rank_of
from .forecast import Forecast, Grid
from .linear_kernel import find_push, limit_flow, linearise, observe, uniformity
from .loops import Loops
from .moves_kernel import move, random
from .search_kernel import Aim, Scratch, copy, parent_in, tried
from .tables import COST, VIOLATION, Tables, Work

_LEAST_STRAIN = 0.01  # of a move, so that short walks are short where no flow moves, too
_MOST_EMPHASIS = 1000.0
_GRAINS = 1e5  # to a metre of violation: whole numbers are summed in parallel, and alike on every processor


class Guide(NamedTuple):
    """What a linearisation and a forecast cost in evaluations, and the `moves` tried on one linearisation."""

    grid: Grid
    forecast: Forecast
    linear_charge: float
    move_charge: float
    moves: int
    knobs: np.ndarray


@lean_kernel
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


@inlined
def _push(tables: Tables, forecast: Forecast, link: int, option: int, case: int) -> float:
    slot = forecast.slots[link]
    if math.isnan(forecast.pushes[slot, option, case]):
        forecast.pushes[slot, option, case] = find_push(tables, forecast, link, option, case)
    return forecast.pushes[slot, option, case]


@inlined
def _violation(forecast: Forecast, values: np.ndarray) -> float:
    lows, highs, weights, total = forecast.lows, forecast.highs, forecast.weights, 0
    for row in range(len(values)):
        beyond = max(max(lows[row] - values[row], values[row] - highs[row]), np.float32(0)) * weights[row]
        total += np.int32(min(beyond, np.float32(1e4)) * np.float32(_GRAINS))
    return total / _GRAINS


@lean_kernel
def _propose(
    tables: Tables, guide: Guide, scratch: Scratch, is_scored: bool, state: np.ndarray
) -> tuple[float, float]:
    """Make a move in `scratch.trial`, and foretell its change in cost and score. The cost of no move is inf."""
    forecast, design, trial, touched = guide.forecast, scratch.walker, scratch.trial, scratch.touched
    move(tables, trial, touched, forecast.window[int(random(state) * len(forecast.window))], state)
    dearer, worse, count = 0.0, 0.0, 0
    for place in range(1, touched[0] + 1):
        link = tables.free[touched[place]]
        if forecast.slots[link] < 0:
            trial[link] = design[link]
        if trial[link] != design[link]:
            count += 1
            touched[count] = link
            dearer += tables.options[link, trial[link], COST] - tables.options[link, design[link], COST]
    touched[0] = count
    for place in range(1, count + 1 if is_scored else 0):
        link = touched[place]
        push = _push(tables, forecast, link, trial[link], 0) - _push(tables, forecast, link, design[link], 0)
        worse += forecast.gains[forecast.slots[link]] * push
        for side in range(2):
            node = tables.ends[link, side]
            is_new = forecast.spare[node] != 0
            for earlier in range(1, place):
                is_new &= (
                    tables.ends[touched[earlier], 0] != node and tables.ends[touched[earlier], 1] != node
                )
            if is_new:
                worse += forecast.spare[node] * (
                    uniformity(tables, guide.grid, trial, node) - uniformity(tables, guide.grid, design, node)
                )
    return dearer if count else np.inf, worse


@lean_kernel
def _foretell(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """The violation after the move proposed."""
    design, trial, cases = scratch.walker, scratch.trial, len(tables.speeds)
    rows = len(forecast.values) // cases
    copy(forecast.foretold, forecast.values)
    for place in range(1, scratch.touched[0] + 1):
        link = scratch.touched[place]
        limit_flow(tables, forecast, link, trial[link])
        for case in range(cases):
            push = np.float32(
                _push(tables, forecast, link, trial[link], case)
                - _push(tables, forecast, link, design[link], case)
            )
            values = forecast.foretold[case * rows : (case + 1) * rows]
            effects = forecast.effects[forecast.slots[link], case * rows : (case + 1) * rows]
            for row in range(rows):
                values[row] += push * effects[row]
    violation = _violation(forecast, forecast.foretold)
    for place in range(1, scratch.touched[0] + 1):
        limit_flow(tables, forecast, scratch.touched[place], design[scratch.touched[place]])
    return violation


@inlined
def _strain(tables: Tables, forecast: Forecast, link: int, option: int) -> float:
    """How far an option moves the pipe's own flow, from 0 to 1. Where no flow moves, forecasts are exact."""
    passed = 1 - forecast.conductances[0, link] * forecast.yields[forecast.slots[link], 0]
    change, flow = passed * _push(tables, forecast, link, option, 0), forecast.flows[0, link]
    return abs(change) / (abs(flow) + abs(flow + change) + 1e-9)


@inlined
def _take(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """Make the move foretold. The result is the strain that it adds."""
    strain = _LEAST_STRAIN
    copy(forecast.values, forecast.foretold)
    for place in range(1, scratch.touched[0] + 1):
        link = scratch.touched[place]
        strain += _strain(tables, forecast, link, scratch.trial[link])
        strain -= _strain(tables, forecast, link, scratch.walker[link])
        scratch.walker[link] = scratch.trial[link]
        limit_flow(tables, forecast, link, scratch.trial[link])
    return strain


@inlined
def _undo(scratch: Scratch) -> None:
    for place in range(1, scratch.touched[0] + 1):
        scratch.trial[scratch.touched[place]] = scratch.walker[scratch.touched[place]]


@inlined
def _is_new(archive: Archive, cost: float, score: float) -> bool:
    rank = rank_of(archive, cost * (1 + 1e-12))
    return rank == 0 or score < archive.scores[rank - 1] - 1e-7


@lean_kernel
def _restart(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """Go back to the design that was linearised. The result is its violation, as far as forecasts see it."""
    copy(forecast.values, scratch.values)
    for at in forecast.window:
        link = tables.free[at]
        if scratch.walker[link] != forecast.base[link]:
            limit_flow(tables, forecast, link, forecast.base[link])
    copy(scratch.walker, forecast.base)
    copy(scratch.trial, forecast.base)
    return _violation(forecast, forecast.values)


@lean_kernel
def _settle(
    tables: Tables, work: Work, guide: Guide, scratch: Scratch, objective: int, state: np.ndarray
) -> float:
    """Linearise about the walker, which was just evaluated."""
    _choose_window(tables, guide.forecast, state)
    linearise(tables, guide.grid, work, guide.forecast, scratch.walker, objective)
    copy(scratch.values, guide.forecast.values)
    return _restart(tables, guide.forecast, scratch)


@lean_kernel
def _unseen(tables: Tables, work: Work, guide: Guide) -> float:
    """Put the last evaluation's values in `foretold`. The result is the violation that they do not explain."""
    forecast, unseen = guide.forecast, work.found[VIOLATION]
    observe(tables, guide.grid, work, forecast.foretold)
    for row, value in enumerate(forecast.foretold):
        beyond = max(forecast.lows[row] - value, value - forecast.highs[row], 0.0)
        unseen -= beyond * forecast.weights[row] / forecast.emphasis[row]
    return unseen if unseen > 1e-4 * (1 + work.found[VIOLATION]) else 0.0


@lean_kernel
def _emphasise(forecast: Forecast, rise: float, fall: float) -> None:
    """A metre may cost a thousand times more at one node than at another, so each has its own penalty."""
    for row, value in enumerate(forecast.foretold):
        factor = fall if forecast.lows[row] <= value <= forecast.highs[row] else rise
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
    forecast, design, knobs = guide.forecast, scratch.walker, guide.knobs
    copy(design, scratch.design)
    cost, score = tried(tables, loops, work, archive, design, aim.objective)
    seen = _settle(tables, work, guide, scratch, aim.objective, state)
    unseen = _unseen(tables, work, guide)
    spent, reach, penalty, unseen_penalty = 1 + guide.linear_charge, 1.0, aim.hot, aim.hot
    pace = min(knobs[0] / aim.budget, 0.2 / (1 + guide.linear_charge))
    while spent + 2 + guide.linear_charge < aim.budget and not meter[1]:
        temperature = aim.hot * (aim.cold / aim.hot) ** (spent / aim.budget)
        share = knobs[1] * (knobs[7] / knobs[1]) ** (spent / aim.budget)
        new_cost, new_score, new_seen, strain, has_hope = cost, score, seen, 0.0, False
        for _ in range(min(guide.moves, int((aim.budget - spent - 2) / guide.move_charge))):
            spent += guide.move_charge
            penalty *= 1 + pace * guide.move_charge * (share - (new_seen == 0))
            dearer, worse = _propose(tables, guide, scratch, aim.worth > 0, state)
            allowance = (
                penalty * new_seen - temperature * math.log(random(state)) - dearer - aim.worth * worse
            )
            if allowance >= 0:
                foretold = _foretell(tables, forecast, scratch)
                if penalty * foretold <= allowance:
                    strain += _take(tables, forecast, scratch)
                    new_cost, new_score, new_seen = new_cost + dearer, new_score + worse, foretold
                    meter[4] += 1
                    if foretold == 0 and _is_new(archive, new_cost, new_score if aim.worth else np.inf):
                        copy(scratch.hope, design)
                        has_hope = True
                    if strain > reach:
                        break
            _undo(scratch)
        if has_hope:
            tried(tables, loops, work, archive, scratch.hope, aim.objective)
        true_cost, true_score = tried(tables, loops, work, archive, design, aim.objective)
        true_unseen, spent = _unseen(tables, work, guide), spent + 1 + has_hope
        true_seen = _violation(forecast, forecast.foretold)
        hoped = new_cost - cost + aim.worth * (new_score - score) + penalty * (new_seen - seen)
        rise = true_cost - cost + aim.worth * (true_score - score) + penalty * (true_seen - seen)
        rise += unseen_penalty * (true_unseen - unseen)
        if rise - max(hoped, 0.0) <= -knobs[2] * temperature * math.log(random(state)):
            cost, score, unseen = true_cost, true_score, true_unseen
            reach = min(reach * 1.1, 100.0) if strain > reach / 2 else reach
            _emphasise(forecast, knobs[5], knobs[6])
            seen = _settle(tables, work, guide, scratch, aim.objective, state)
            spent += guide.linear_charge
            meter[2] += 1
        else:
            reach = max(reach * knobs[3], _LEAST_STRAIN)
            _restart(tables, forecast, scratch)
            meter[3] += 1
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
            dearer, worse = _propose(tables, guide, scratch, True, state)
            if (
                dearer < np.inf
                and _is_new(archive, cost + dearer, score + worse)
                and _foretell(tables, guide.forecast, scratch) == 0
            ):
                tried(tables, loops, work, archive, scratch.trial, aim.objective)
                spent += 1
            _undo(scratch)
        meter[0] = int(spent)
