"""Moves on a forecast. `scratch.walker` is the design reached, and `scratch.trial` the one proposed."""

from __future__ import annotations

import math

import numpy as np

from .forecast import Forecast, Grid
from .linear_kernel import find_push, limit_flow, uniformity
from .moves_kernel import move, random
from .search_kernel import Scratch, copy
from .solver.inner import inner, inner_inlined
from .tables import COST, Tables

LEAST_STRAIN = 0.01  # of a move, so that short walks are short where no flow moves, too
_GRAINS = 1e5  # to a metre of violation: whole numbers are summed in parallel, and alike on every processor


@inner_inlined
def _push(tables: Tables, forecast: Forecast, link: int, option: int, case: int) -> float:
    slot = forecast.slots[link]
    if math.isnan(forecast.pushes[slot, option, case]):
        forecast.pushes[slot, option, case] = find_push(tables, forecast, link, option, case)
    return forecast.pushes[slot, option, case]


@inner_inlined
def _more_push(tables: Tables, forecast: Forecast, scratch: Scratch, link: int, case: int) -> float:
    before = _push(tables, forecast, link, scratch.walker[link], case)
    return _push(tables, forecast, link, scratch.trial[link], case) - before


@inner_inlined
def violation_of(forecast: Forecast, values: np.ndarray) -> float:
    lows, highs, weights, total = forecast.lows, forecast.highs, forecast.weights, 0
    for row in range(len(values)):
        beyond = max(max(lows[row] - values[row], values[row] - highs[row]), np.float32(0)) * weights[row]
        total += np.int32(min(beyond, np.float32(1e4)) * np.float32(_GRAINS))  # type: ignore[assignment]
    return total / _GRAINS


@inner
def propose(
    tables: Tables, grid: Grid, forecast: Forecast, scratch: Scratch, is_scored: bool, state: np.ndarray
) -> tuple[float, float]:
    """Make a move in `scratch.trial`, and foretell its change in cost (inf for no move) and in score."""
    design, trial, touched = scratch.walker, scratch.trial, scratch.touched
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
        push = _more_push(tables, forecast, scratch, link, np.int64(0))  # type: ignore[arg-type]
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
                    uniformity(tables, grid, trial, node) - uniformity(tables, grid, design, node)
                )
    return dearer if count else np.inf, worse


@inner
def foretell(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """The violation after the move proposed."""
    design, trial, cases = scratch.walker, scratch.trial, len(tables.speeds)
    rows = len(forecast.values) // cases
    copy(forecast.foretold, forecast.values)
    for place in range(1, scratch.touched[0] + 1):
        link = scratch.touched[place]
        limit_flow(tables, forecast, link, trial[link])
        for case in range(cases):
            push = np.float32(_more_push(tables, forecast, scratch, link, case))
            values = forecast.foretold[case * rows : (case + 1) * rows]
            effects = forecast.effects[forecast.slots[link], case * rows : (case + 1) * rows]
            for row in range(rows):
                values[row] += push * effects[row]
    violation = violation_of(forecast, forecast.foretold)
    for place in range(1, scratch.touched[0] + 1):
        limit_flow(tables, forecast, scratch.touched[place], design[scratch.touched[place]])
    return violation


@inner_inlined
def _strain(tables: Tables, forecast: Forecast, link: int, option: int) -> float:
    """How far an option moves the pipe's own flow, from 0 to 1. Where no flow moves, forecasts are exact."""
    passed = 1 - forecast.conductances[0, link] * forecast.yields[forecast.slots[link], 0]
    change, flow = passed * _push(tables, forecast, link, option, np.int64(0)), forecast.flows[0, link]  # type: ignore[arg-type]
    return abs(change) / (abs(flow) + abs(flow + change) + 1e-9)


@inner_inlined
def take(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """Make the move foretold. The result is the strain that it adds."""
    strain = LEAST_STRAIN
    copy(forecast.values, forecast.foretold)
    for place in range(1, scratch.touched[0] + 1):
        link = scratch.touched[place]
        strain += _strain(tables, forecast, link, scratch.trial[link])
        strain -= _strain(tables, forecast, link, scratch.walker[link])
        scratch.walker[link] = scratch.trial[link]
        limit_flow(tables, forecast, link, scratch.trial[link])
    return strain


@inner_inlined
def undo(scratch: Scratch) -> None:
    for place in range(1, scratch.touched[0] + 1):
        scratch.trial[scratch.touched[place]] = scratch.walker[scratch.touched[place]]


@inner
def restart(tables: Tables, forecast: Forecast, scratch: Scratch) -> float:
    """Go back to the design that was linearised. The result is its violation, as far as forecasts see it."""
    copy(forecast.values, scratch.values)
    for at in forecast.window:
        link = tables.free[at]
        if scratch.walker[link] != forecast.base[link]:
            limit_flow(tables, forecast, link, forecast.base[link])
    copy(scratch.walker, forecast.base)
    copy(scratch.trial, forecast.base)
    return violation_of(forecast, forecast.values)
