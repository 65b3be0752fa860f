"""The heads along a main whose pipes and works are chosen: a pass up the tree, and a pass down."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel
from .labels_kernel import (
    BOOSTING,
    GROUND,
    LEVEL,
    LIFT_PRICE,
    MAX_LIFT,
    MIN_LIFT,
    NO_WORKS,
    OPEN,
    RAISED,
    RATIO,
    REDUCING,
    SITE_PRICE,
    STATION_PRICE,
    TANK_PRICE,
    TOLERANCE,
    TOWER,
    TOWER_PRICE,
    VALVE_LOSS,
    VALVE_PRICE,
    VALVE_RATIO,
)

SLACK = 100 * TOLERANCE


class Main(NamedTuple):
    """As in `Segments`."""

    table: np.ndarray
    losses: np.ndarray
    needs: np.ndarray
    rated: np.ndarray
    costs: np.ndarray
    parents: np.ndarray
    bounds: np.ndarray


class Prices(NamedTuple):
    """What things cost to build. The first three are by segment and pipe, `changes` is by pipe, and the rest
    by segment. `power` (kW) and `pumps` are for a metre of lift, and `tower` for raising any tank by a metre.
    """

    pipes: np.ndarray
    charges: np.ndarray
    laying: np.ndarray
    changes: np.ndarray
    is_existing: np.ndarray
    power: np.ndarray
    pumps: np.ndarray
    stations: np.ndarray
    tanks: np.ndarray
    valves: np.ndarray
    tower: float


class Plan(NamedTuple):
    """By segment: the column of its pipe, the kind of works at its site, and the head that a reducing valve
    or a booster `asks` of the main upstream.

    The source counts as open works. Pumps add just the head that is needed, and a tank is raised just as far.
    """

    pipes: np.ndarray
    works: np.ndarray
    asks: np.ndarray


class Heads(NamedTuple):
    """By segment: the least head that is `required` after its site and `at_end`, the pump head, the heads
    `reaching` and `leaving` the site, the shut-off head, and the `worth` of a metre more: infinite if no pump
    or tower supplies it.
    """

    required: np.ndarray
    at_end: np.ndarray
    lifts: np.ndarray
    reaching: np.ndarray
    leaving: np.ndarray
    shutoff: np.ndarray
    worth: np.ndarray


class Totals(NamedTuple):
    pipe_cost: float
    charges: float
    laying: float
    works_cost: float
    pump_cost: float
    headloss: float
    power: float
    stations: int
    tanks: int


@kernel
def new_heads(count: int) -> Heads:
    rows = np.empty((7, count))
    return Heads(rows[0], rows[1], rows[2], rows[3], rows[4], rows[5], rows[6])


@kernel
def graded_cost(main: Main, plan: Plan, heads: Heads) -> float:
    """Fill `heads`. Returns the life-cycle cost of the pipes and works, or infinity if a limit is broken."""
    _require(main, plan, heads)
    cost = 0.0
    for leg in range(len(main.parents)):
        before = main.bounds[main.parents[leg] + 1] - 1
        for index in range(main.bounds[leg], main.bounds[leg + 1]):
            if before < 0:
                heads.reaching[index] = main.table[index, LEVEL]
            else:
                heads.reaching[index] = heads.leaving[before] - main.losses[before, plan.pipes[before]]
            heads.lifts[index] = 0.0
            if plan.works[index] == NO_WORKS:
                heads.leaving[index], heads.shutoff[index] = heads.reaching[index], heads.shutoff[before]
                heads.worth[index] = heads.worth[before]
            else:
                cost += _pass_works(main.table[index], plan, heads, index, heads.shutoff[before])
            pipe = plan.pipes[index]
            cost += (
                main.costs[index, pipe] if heads.shutoff[index] <= main.rated[index, pipe] + SLACK else np.inf
            )
            before = index
    return cost


@inlined
def _require(main: Main, plan: Plan, heads: Heads) -> None:
    for leg in range(len(main.parents)):
        heads.at_end[main.bounds[leg + 1] - 1] = -np.inf
    for leg in range(len(main.parents) - 1, -1, -1):
        head = heads.at_end[main.bounds[leg + 1] - 1]
        for index in range(main.bounds[leg + 1] - 1, main.bounds[leg] - 1, -1):
            pipe, kind, heads.at_end[index] = plan.pipes[index], plan.works[index], head
            head = heads.required[index] = max(head + main.losses[index, pipe], main.needs[index, pipe])
            if kind == OPEN or (kind == RAISED and head < main.table[index, LEVEL]):
                head = main.table[index, LEVEL]
            elif kind in (REDUCING, BOOSTING):
                head = plan.asks[index]
        if main.parents[leg] >= 0:
            last = main.bounds[main.parents[leg] + 1] - 1
            heads.at_end[last] = max(heads.at_end[last], head)


@inlined
def _pass_works(site: np.ndarray, plan: Plan, heads: Heads, index: int, upstream: float) -> float:
    """Set the heads after works, whose shut-off head `upstream` is given. Returns their cost."""
    kind, required = plan.works[index], heads.required[index]
    level = rest = site[LEVEL]
    lift, cost, worth, holds = 0.0, site[TANK_PRICE], np.inf, site[SITE_PRICE] < np.inf
    if kind == RAISED:
        level = rest = max(required, level)
        cost += site[TOWER_PRICE] * (level - site[LEVEL])
        worth, holds = site[TOWER_PRICE], holds and level <= site[LEVEL] + site[TOWER] + SLACK
    elif kind == REDUCING:
        level = rest = plan.asks[index] - VALVE_LOSS
        bearable = site[GROUND] + site[VALVE_RATIO] * (level - site[GROUND])
        cost, holds = site[VALVE_PRICE], holds and required <= level + SLACK and upstream <= bearable + SLACK
    elif kind == BOOSTING or required > level + TOLERANCE:
        if kind == BOOSTING:
            level, rest = heads.reaching[index], upstream
        lift, worth = max(required - level, site[MIN_LIFT], TOLERANCE), site[LIFT_PRICE]
        cost, holds = site[STATION_PRICE] + site[SITE_PRICE] + worth * lift, lift <= site[MAX_LIFT] + SLACK
    heads.lifts[index], heads.worth[index] = lift, worth
    heads.leaving[index], heads.shutoff[index] = level + lift, rest + site[RATIO] * lift
    return cost if holds else np.inf


@inlined
def is_change(plan: Plan, prices: Prices, index: int) -> bool:
    """Whether the pipe changes at a site within a leg, where nothing else joins the two."""
    is_joined = plan.works[index] != NO_WORKS or prices.is_existing[index] or prices.is_existing[index - 1]
    return plan.pipes[index] != plan.pipes[index - 1] and not is_joined


@inlined
def works_capital(main: Main, plan: Plan, prices: Prices, heads: Heads, index: int) -> float:
    if heads.lifts[index] > 0:
        return prices.stations[index] + prices.pumps[index] * heads.lifts[index]
    if plan.works[index] == REDUCING:
        return prices.valves[index]
    return prices.tanks[index] + prices.tower * (heads.leaving[index] - main.table[index, LEVEL])


@kernel
def totals(main: Main, plan: Plan, prices: Prices) -> Totals:
    heads = new_heads(len(plan.pipes))
    graded_cost(main, plan, heads)
    pipes = charges = laying = works = pumps = loss = power = 0.0
    stations = tanks = 0
    for leg in range(len(main.parents)):
        for index in range(main.bounds[leg], main.bounds[leg + 1]):
            pipe, lift, is_first = plan.pipes[index], heads.lifts[index], index == main.bounds[leg]
            pipes, charges = pipes + prices.pipes[index, pipe], charges + prices.charges[index, pipe]
            laying, loss = laying + prices.laying[index, pipe], loss + main.losses[index, pipe]
            if not is_first and is_change(plan, prices, index):
                laying += max(prices.changes[pipe], prices.changes[plan.pipes[index - 1]])
            if plan.works[index] != NO_WORKS:
                works += works_capital(main, plan, prices, heads, index)
                pumps, power = pumps + prices.pumps[index] * lift, power + prices.power[index] * lift
                stations += lift > 0
                tanks += (
                    lift == 0 and plan.works[index] != REDUCING and not (is_first and main.parents[leg] < 0)
                )
    return Totals(pipes, charges, laying, works, pumps, loss, power, stations, tanks)
