"""A solved network made linear: how every head, flow and the score answer to a push along each pipe.

It reads only heads and flows, so it does not matter which solver found them. Pumps and valves count as
resistances, or hold a head or a flow, which is rough: a forecast proposes, and the solver decides.
"""

from __future__ import annotations

import numpy as np

from ..compiled import lean_kernel
from .forecast import BLOCK, NOTHING_HELD, Forecast, Grid
from .solver.inner import inner, inner_inlined
from .solver_kernel import _loss as pipe_loss
from .tables import DIAMETER, HEAD_LOSS, PER_AREA, RESILIENCE, TODINI, Tables, Work

METRES_A_VELOCITY = 10.0
_SHUT, _OPEN = 1e-9, 1e3  # conductances, in m³/s for each m
_CREEP = 0.05  # m/s; a still pipe's own gradient is 0, which no change of flow would bear out
_THROTTLING = 0.01  # m


@inner_inlined
def limit_flow(tables: Tables, forecast: Forecast, link: int, option: int) -> None:
    """Set the bounds on a link's flow for one of its sizes."""
    cases = len(tables.speeds)
    rows, per_area = len(forecast.values) // cases, tables.options[link, option, PER_AREA]
    if rows > tables.junctions:
        for case in range(cases):
            row, most = case * rows + tables.junctions + link, min(tables.speeds[case] / per_area, 1e9)
            forecast.lows[row], forecast.highs[row] = -most, most
            forecast.weights[row] = METRES_A_VELOCITY * per_area * forecast.emphasis[row]


@inner_inlined
def _conductance(tables: Tables, link: int, option: int, flow: float, drop: float) -> float:
    if flow == 0 and abs(drop) > _THROTTLING:
        return _SHUT
    if not tables.is_pipe[link]:
        return min(max(abs(flow) / (2 * abs(drop) + 1e-9), _SHUT), _OPEN)
    if tables.options[link, option, DIAMETER] == 0:
        return _SHUT
    size = max(abs(flow), _CREEP / tables.options[link, option, PER_AREA])
    return min(1 / pipe_loss(tables.options, link, option, size, tables.is_darcy)[1], _OPEN)


@inner
def _factorise(tables: Tables, grid: Grid, work: Work, forecast: Forecast, case: int) -> None:
    """LDLᵀ of the nodal matrix, which ends with the inverses of D and with L."""
    matrix, size, heads = forecast.matrix, tables.junctions, work.heads[case]
    for at in range(len(matrix)):
        matrix[at] = _SHUT if at < size else 0.0
    for link in range(len(forecast.base)):
        start, end = tables.ends[link, 0], tables.ends[link, 1]
        flow, drop = work.flows[case, link], heads[start] - heads[end]
        conductance = _conductance(tables, link, forecast.base[link], flow, drop)
        if grid.held[link] != NOTHING_HELD and flow > 0 and drop > _THROTTLING:
            conductance = _SHUT
            if grid.held[link] >= 0:
                matrix[grid.ranks[grid.held[link]]] += _OPEN
        forecast.flows[case, link], forecast.drops[case, link] = flow, drop
        forecast.conductances[case, link] = conductance
        matrix[grid.ranks[start]] += conductance
        matrix[grid.ranks[end]] += conductance
        matrix[grid.places[link]] -= conductance
    target = 0
    for column in range(size):
        matrix[column], last = 1 / max(matrix[column], _SHUT), grid.below_bounds[column + 1]
        for first in range(grid.below_bounds[column], last):
            factor = matrix[size + 1 + first] * matrix[column]
            for second in range(first, last):
                matrix[grid.targets[target]] -= factor * matrix[size + 1 + second]
                target += 1
            matrix[size + 1 + first] = factor


@inner
def _price(tables: Tables, grid: Grid, work: Work, forecast: Forecast, objective: int) -> None:
    """The derivatives of the score by each head and by each push, in the first loading."""
    heads, by_head, by_flow, size = work.heads[0], forecast.head_worth, forecast.flow_worth, tables.junctions
    surplus = 0.0
    for node in range(size):
        if work.demands[0, node] > 0:
            surplus += work.demands[0, node] * (heads[node] - tables.lows[0, node])
    share = work.found[TODINI] / surplus if surplus != 0 and objective != HEAD_LOSS else 0.0
    by_power = work.found[objective] * share
    for node in range(size):
        demand, rank = work.demands[0, node], grid.ranks[node]
        by_head[rank], forecast.spare[node] = -demand * by_power, 0.0
        if demand > 0:
            by_head[rank] = -demand * share
            if objective == RESILIENCE:
                forecast.spare[node] = by_head[rank] * (heads[node] - tables.lows[0, node])
                by_head[rank] *= uniformity(tables, grid, forecast.base, node)
    for link in range(len(by_flow)):
        start, end = tables.ends[link, 0], tables.ends[link, 1]
        by_flow[link] = by_power * (heads[start] * (start >= size) - heads[end] * (end >= size))
        by_drop = by_flow[link] * forecast.conductances[0, link]
        if objective == HEAD_LOSS and tables.is_pipe[link]:
            by_drop = np.sign(forecast.flows[0, link])
        by_head[grid.ranks[start]] += by_drop
        by_head[grid.ranks[end]] -= by_drop


@inner_inlined
def uniformity(tables: Tables, grid: Grid, design: np.ndarray, node: int) -> float:
    total, count, widest = 0.0, 0, 0.0
    for at in range(grid.meeting_bounds[node], grid.meeting_bounds[node + 1]):
        width = tables.options[grid.meeting[at], design[grid.meeting[at]], DIAMETER]
        total, count, widest = total + width, count + (width > 0), max(widest, width)
    return total / (count * widest) if count else 1.0


@inner_inlined
def _add(target: np.ndarray, factor: float, source: np.ndarray) -> None:
    for at in range(len(target)):
        target[at] += factor * source[at]


@inner
def _respond(tables: Tables, grid: Grid, forecast: Forecast, case: int, first: int) -> None:
    """The effects of a block of the window's pipes, from slot `first` on."""
    block, matrix, size, ranks = forecast.block, forecast.matrix, tables.junctions, grid.ranks
    count, rows = min(BLOCK, len(forecast.window) - first), len(forecast.values) // len(tables.speeds)
    cells = block.reshape(-1)
    for at in range(len(cells)):
        cells[at] = 0.0
    for at in range(count):
        link = tables.free[forecast.window[first + at]]
        block[ranks[tables.ends[link, 0]], at] -= 1.0
        block[ranks[tables.ends[link, 1]], at] += 1.0
    for column in range(size):
        own = block[column]
        for at in range(grid.below_bounds[column], grid.below_bounds[column + 1]):
            _add(block[grid.below[at]], -matrix[size + 1 + at], own)
        inverse = matrix[column]
        for at in range(len(own)):
            own[at] *= inverse
    for at in range(BLOCK):
        block[size, at] = 0.0
    for column in range(size - 1, -1, -1):
        for at in range(grid.below_bounds[column], grid.below_bounds[column + 1]):
            _add(block[column], -matrix[size + 1 + at], block[grid.below[at]])
        _add(block[size + 1], forecast.head_worth[column], block[column])
    for at in range(count):
        slot, link = first + at, tables.free[forecast.window[first + at]]
        effects = forecast.effects[slot, case * rows : (case + 1) * rows]
        for row in range(size):
            effects[row] = block[row, at]
        if rows > size:
            for other in range(rows - size):
                drop = block[ranks[tables.ends[other, 0]], at] - block[ranks[tables.ends[other, 1]], at]
                effects[size + other] = forecast.conductances[case, other] * drop + (other == link)
        forecast.yields[slot, case] = (
            block[ranks[tables.ends[link, 1]], at] - block[ranks[tables.ends[link, 0]], at]
        )
        if case == 0:
            forecast.gains[slot] = block[size + 1, at] + forecast.flow_worth[link]


@inner
def observe(tables: Tables, grid: Grid, work: Work, values: np.ndarray) -> None:
    """The values that the last evaluation found."""
    size, rows = tables.junctions, len(values) // len(tables.speeds)
    for case in range(len(tables.speeds)):
        for node in range(size):
            values[case * rows + grid.ranks[node]] = work.heads[case, node]
        for link in range(rows - size):
            values[case * rows + size + link] = work.flows[case, link]


@lean_kernel
def linearise(
    tables: Tables, grid: Grid, work: Work, forecast: Forecast, design: np.ndarray, objective: int
) -> None:
    """About `design`, which must be the last that `work` evaluated."""
    for link in range(len(design)):
        forecast.base[link] = design[link]
    pushes = forecast.pushes.reshape(-1)
    for at in range(len(pushes)):
        pushes[at] = np.nan
    size, rows = tables.junctions, len(forecast.values) // len(tables.speeds)
    for case in range(len(tables.speeds)):
        _factorise(tables, grid, work, forecast, case)
        if case == 0:
            _price(tables, grid, work, forecast, objective)
        for first in range(0, len(forecast.window), BLOCK):
            _respond(tables, grid, forecast, case, first)
        for node in range(size):
            row = case * rows + grid.ranks[node]
            forecast.weights[row] = forecast.emphasis[row]
            forecast.lows[row], forecast.highs[row] = tables.lows[case, node], tables.highs[case, node]
    observe(tables, grid, work, forecast.values)
    for link in range(rows - size):
        limit_flow(tables, forecast, link, design[link])


@lean_kernel
def find_push(tables: Tables, forecast: Forecast, link: int, option: int, case: int) -> float:
    """The push that stands for an option. The pipe follows its own law, and all else is linear."""
    base, flow, drop = forecast.base[link], forecast.flows[case, link], forecast.drops[case, link]
    fall = forecast.yields[forecast.slots[link], case]
    passed = max(1 - forecast.conductances[case, link] * fall, 1e-9)
    if option == base:
        return 0.0
    if tables.options[link, option, DIAMETER] == 0:
        return -flow / passed
    if tables.options[link, base, DIAMETER] > 0:
        drop = pipe_loss(tables.options, link, base, flow, tables.is_darcy)[0]
    push = 0.0
    for _ in range(30):
        loss, gradient = pipe_loss(tables.options, link, option, flow + passed * push, tables.is_darcy)
        excess = loss - drop + fall * push
        push -= excess / (gradient * passed + fall)
        if abs(excess) < 1e-3 or passed < 1e-6:
            break
    return push
