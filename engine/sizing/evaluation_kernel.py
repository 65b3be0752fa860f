"""A design's resilience (Todini; Prasad and Park) and head loss, and its violation of the limits."""

from __future__ import annotations

import numpy as np

from ..compiled import lean_kernel
from .loops import Loops
from .pumping_kernel import energy_cost, tally_period
from .solver.algebra_kernel import clear
from .solver.entry_kernel import advance, solve_moment
from .solver.inner import inner_inlined
from .solver.run_kernel import resize, rewind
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

_OPTION, _DIAMETER, _PER_AREA, _RATING = range(4)  # the columns of `Work.sizes`
_METRES_A_VELOCITY = 10.0  # an excess of 1 m/s counts as this much pressure
_HOPELESS = 300.0  # m; a run that has broken the limits by this much is not finished
_SHORTEST_MEAN_PERIOD = 10  # s; below it a tank or a control chatters


@inner_inlined
def _note_sizes(tables: Tables, work: Work, design: np.ndarray) -> None:
    """A large network's options do not fit the processor's cache, and these few do."""
    sizes = work.sizes
    for link in range(len(design)):
        if sizes[link, _OPTION] != design[link]:
            option = tables.options[link, design[link]]
            sizes[link, _OPTION], sizes[link, _DIAMETER] = design[link], option[DIAMETER]
            sizes[link, _PER_AREA], sizes[link, _RATING] = option[PER_AREA], option[RATING]


@inner_inlined
def _judge(tables: Tables, work: Work, design: np.ndarray, case: int) -> None:
    heads, found, sizes, violation = work.heads[case], work.found, work.sizes, 0.0
    least, fastest = found[LEAST_PRESSURE], found[GREATEST_VELOCITY]
    for node in range(tables.junctions):
        violation += max(tables.lows[case, node] - heads[node], heads[node] - tables.highs[case, node], 0.0)
        if tables.lows[case, node] > -np.inf:
            least = min(least, heads[node] - tables.elevations[node])
    for link in range(len(design)):
        speed = abs(work.flows[case, link]) * sizes[link, _PER_AREA]
        violation += _METRES_A_VELOCITY * max(speed - tables.speeds[case], 0.0)
        fastest = max(fastest, speed)
        if tables.is_rated:
            for node in tables.ends[link]:
                violation += max(heads[node] - tables.elevations[node] - sizes[link, _RATING], 0.0)
    found[VIOLATION] += violation
    found[LEAST_PRESSURE], found[GREATEST_VELOCITY] = least, fastest


@inner_inlined
def _measure(tables: Tables, work: Work, design: np.ndarray) -> None:
    """Resilience is the power left over at the junctions, as a share of the most that could be."""
    heads, flows, widths, ends = work.heads[0], work.flows[0], work.widths, tables.ends
    for node in range(len(heads)):
        widths[node, 0] = widths[node, 1] = widths[node, 2] = 0.0
    supplied, lost, surplus, weighted = 0.0, 0.0, 0.0, 0.0
    for link in range(len(design)):
        start, end, width = np.uint32(ends[link, 0]), np.uint32(ends[link, 1]), work.sizes[link, _DIAMETER]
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


@inner_inlined
def _judge_loading(
    tables: Tables, loops: Loops, work: Work, design: np.ndarray, case: int, in_epanet: bool, afresh: bool
) -> bool:
    """Each of its periods, and after a run the tanks. False if the solver does not get there."""
    found, clock, periods = work.found, 0, 0
    heads, flows, state = work.heads[case], work.flows[case], work.state
    is_run = tables.duration > 0 and case == len(tables.speeds) - 1
    if not in_epanet:
        rewind(loops, state, case)
    while True:
        if not in_epanet:
            is_solved = solve_moment(loops, state, case, work.circulation, heads, flows, work.demands[case])
        elif periods == 0:
            is_solved = solve_in_epanet(tables, work, design, case, afresh)
        else:
            is_solved = solve_period(tables, work, case)
        if not is_solved:
            return False
        _judge(tables, work, design, case)
        if not is_run:
            return True
        if found[VIOLATION] >= _HOPELESS:
            # The sooner it failed, the worse.
            found[VIOLATION] = _HOPELESS * (1 + 10 * (1 - clock / tables.duration)) + np.log1p(
                found[VIOLATION]
            )
            return True
        step = next_period(work, case) if in_epanet else advance(loops, state, case, heads, flows)
        if step == 0:
            for node in range(tables.junctions, len(tables.refills)):
                found[VIOLATION] += max(tables.refills[node] - heads[node], 0.0)
            return clock >= tables.duration
        if tables.pumping.worth != 0:
            tally_period(tables, work, case, float(step))
        clock, periods = clock + step, periods + 1
        if periods > 1000 + clock // _SHORTEST_MEAN_PERIOD:
            return False


@lean_kernel
def evaluate(tables: Tables, loops: Loops, work: Work, design: np.ndarray, afresh: bool) -> None:
    """Fill `work.found`. A loading on which our own solver does not settle goes to EPANET."""
    found, is_solved, case, in_epanet = work.found, True, np.int64(0), work.in_epanet
    found[VIOLATION], found[LEAST_PRESSURE], found[GREATEST_VELOCITY] = 0.0, np.inf, 0.0
    _note_sizes(tables, work, design)
    if not in_epanet:
        resize(loops, work.state, design)
    while is_solved and case < len(tables.speeds):
        before = found[VIOLATION], found[LEAST_PRESSURE], found[GREATEST_VELOCITY]
        is_handed = in_epanet and not work.in_epanet
        is_solved = _judge_loading(tables, loops, work, design, case, in_epanet, afresh or is_handed)
        if is_solved or in_epanet or not len(work.projects):
            case, in_epanet = case + 1, work.in_epanet
        else:
            found[VIOLATION], found[LEAST_PRESSURE], found[GREATEST_VELOCITY] = before
            clear(work.tally)
            is_solved = in_epanet = True
            work.state.clock[0].handed += 1
    _measure(tables, work, design)
    found[ENERGY_COST] = energy_cost(tables, work) if tables.pumping.worth != 0 else 0.0
    if not (is_solved and found[VIOLATION] < UNSOLVED):
        found[VIOLATION], found[RESILIENCE], found[TODINI], found[HEAD_LOSS] = UNSOLVED, 0.0, 0.0, UNSOLVED
        found[ENERGY_COST] = 0.0


@lean_kernel
def evaluate_all(tables: Tables, loops: Loops, work: Work, designs: np.ndarray, found: np.ndarray) -> None:
    for row in range(len(designs)):
        evaluate(tables, loops, work, designs[row], work.in_epanet)
        for column in range(len(work.found)):
            found[row, column] = work.found[column]
