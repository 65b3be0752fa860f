"""A design's resilience (Todini; Prasad and Park) and head loss, and its violation of the limits."""

from __future__ import annotations

import numpy as np

from ..compiled import inlined, lean_kernel
from .loops import Loops
from .pumping_kernel import energy_cost, tally_period
from .solver_kernel import solve
from .tables import (
    DIAMETER,
    ENERGY_COST,
    GREATEST_VELOCITY,
    HEAD_LOSS,
    LEAST_PRESSURE,
    PER_AREA,
    RATING,
    RESILIENCE,
    TODINI,
    UNSOLVED,
    VIOLATION,
    Tables,
    Work,
)
from .toolkit_kernel import next_period, solve_in_epanet, solve_period

_METRES_A_VELOCITY = 10.0  # an excess of 1 m/s counts as this much pressure
_HOPELESS = 300.0  # m; a run that has broken the limits by this much is not finished
_SHORTEST_MEAN_PERIOD = 10  # s; below it a tank or a control chatters


@inlined
def _judge(tables: Tables, work: Work, design: np.ndarray, case: int) -> None:
    heads, found, options, violation = work.heads[case], work.found, tables.options, 0.0
    least, fastest = found[LEAST_PRESSURE], found[GREATEST_VELOCITY]
    for node in range(tables.junctions):
        violation += max(tables.lows[case, node] - heads[node], heads[node] - tables.highs[case, node], 0.0)
        if tables.lows[case, node] > -np.inf:
            least = min(least, heads[node] - tables.elevations[node])
    for link in range(len(design)):
        speed = abs(work.flows[case, link]) * options[link, design[link], PER_AREA]
        violation += _METRES_A_VELOCITY * max(speed - tables.speeds[case], 0.0)
        fastest = max(fastest, speed)
        if tables.is_rated:
            for node in tables.ends[link]:
                violation += max(
                    heads[node] - tables.elevations[node] - options[link, design[link], RATING], 0.0
                )
    found[VIOLATION] += violation
    found[LEAST_PRESSURE], found[GREATEST_VELOCITY] = least, fastest


@inlined
def _measure(tables: Tables, work: Work, design: np.ndarray) -> None:
    """Resilience is the power left over at the junctions, as a share of the most that could be."""
    heads, flows, widths, ends = work.heads[0], work.flows[0], work.widths, tables.ends
    for node in range(len(heads)):
        widths[node, 0] = widths[node, 1] = widths[node, 2] = 0.0
    supplied, lost, surplus, weighted = 0.0, 0.0, 0.0, 0.0
    for link in range(len(design)):
        start, end, width = ends[link, 0], ends[link, 1], tables.options[link, design[link], DIAMETER]
        if start >= tables.junctions:
            supplied += flows[link] * heads[start]
        if end >= tables.junctions:
            supplied -= flows[link] * heads[end]
        if tables.is_pipe[link] and width > 0:
            lost += abs(heads[start] - heads[end]) if flows[link] != 0 else 0.0
            for node in (start, end):
                widths[node, 0] += width
                widths[node, 1] += 1
                widths[node, 2] = max(widths[node, 2], width)
    for link in tables.pumps:
        supplied += flows[link] * (heads[ends[link, 1]] - heads[ends[link, 0]])
    for node in range(tables.junctions):
        demand = work.demands[0, node]
        supplied -= demand * (tables.lows[0, node] if demand > 0 else heads[node]) if demand != 0 else 0.0
        if demand > 0:
            spare = demand * (heads[node] - tables.lows[0, node])
            surplus += spare
            weighted += (
                spare * widths[node, 0] / (widths[node, 1] * widths[node, 2]) if widths[node, 1] else spare
            )
    share = 1 / supplied if supplied > 0 else 0.0
    work.found[RESILIENCE], work.found[TODINI], work.found[HEAD_LOSS] = (
        weighted * share,
        surplus * share,
        lost,
    )


@lean_kernel
def _judge_run(tables: Tables, work: Work, design: np.ndarray, case: int) -> bool:
    """The periods after the first, and the tanks at the end. False if EPANET does not get there."""
    found, clock, periods = work.found, 0, 0
    while found[VIOLATION] < _HOPELESS:
        step = next_period(work, case)
        if step == 0:
            for node in range(tables.junctions, len(tables.refills)):
                found[VIOLATION] += max(tables.refills[node] - work.heads[case, node], 0.0)
            return clock >= tables.duration
        tally_period(tables, work, case, step)
        clock, periods = clock + step, periods + 1
        if periods > 1000 + clock // _SHORTEST_MEAN_PERIOD or not solve_period(tables, work, case):
            return False
        _judge(tables, work, design, case)
    # The sooner it failed, the worse.
    found[VIOLATION] = _HOPELESS * (1 + 10 * (1 - clock / tables.duration)) + np.log1p(found[VIOLATION])
    return True


@lean_kernel
def evaluate(tables: Tables, loops: Loops, work: Work, design: np.ndarray, afresh: bool) -> None:
    """Fill `work.found`."""
    found, is_solved = work.found, True
    found[VIOLATION], found[LEAST_PRESSURE], found[GREATEST_VELOCITY] = 0.0, np.inf, 0.0
    for case in range(len(tables.speeds)):
        if len(work.projects):
            is_solved &= solve_in_epanet(tables, work, design, case, afresh)
        else:
            is_solved &= solve(tables, loops, work, design, case)
        _judge(tables, work, design, case)
    if tables.duration and is_solved:
        is_solved = _judge_run(tables, work, design, len(tables.speeds) - 1)
    _measure(tables, work, design)
    found[ENERGY_COST] = energy_cost(tables, work)
    if not (is_solved and found[VIOLATION] < UNSOLVED):
        found[VIOLATION], found[RESILIENCE], found[TODINI], found[HEAD_LOSS] = UNSOLVED, 0.0, 0.0, UNSOLVED
        found[ENERGY_COST] = 0.0


@lean_kernel
def evaluate_all(tables: Tables, loops: Loops, work: Work, designs: np.ndarray, found: np.ndarray) -> None:
    for row in range(len(designs)):
        evaluate(tables, loops, work, designs[row], len(work.projects) > 0)
        for column in range(len(work.found)):
            found[row, column] = work.found[column]
