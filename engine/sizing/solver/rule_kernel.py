"""Rule-based controls, as EPANET 2.2 weighs them."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ...hydraulics.headloss import FOOT
from ..loops import Loops, State
from . import records as r
from .control_kernel import adjust
from .device_kernel import set_status
from .inner import inner, inner_inlined

_MARGIN = 1e-3  # in the file's units
_STILL = 1e-6 * FOOT**3


@inner_inlined
def _is_time(premise: Any, first: int, last: int) -> bool:
    """Equality holds if the time fell anywhere in the last step of the rules."""
    time, relation = int(premise.value), premise.relation
    if relation <= r.UNEQUAL:
        is_within = (time >= first or time <= last) if last < first else first <= time <= last
        return is_within == (relation == r.EQUAL)
    if last == time:
        return relation == r.AT_MOST or relation == r.AT_LEAST
    return (last < time) == (relation == r.AT_MOST or relation == r.UNDER)


@inner_inlined
def _quantity(premise: Any, loops: Loops, state: State, heads: np.ndarray, flows: np.ndarray) -> float:
    """NaN, which meets no condition, if there is none."""
    quantity, subject = premise.quantity, premise.subject
    if quantity == r.OF_DEMAND:
        return loops.demands[state.clock[0].moment, subject]
    if quantity <= r.OF_PRESSURE:
        return heads[subject]
    if quantity == r.OF_FLOW:
        return abs(flows[subject])
    if quantity == r.OF_SETTING:
        setting = state.devices[subject].setting
        return math.nan if setting == r.NO_SETTING else setting
    tank = state.tanks[subject]
    if quantity == r.OF_TANK:
        return tank.head
    if quantity == r.OF_INFLOW:
        return tank.inflow
    if quantity == r.OF_FILLING:
        return (tank.most - tank.volume) / tank.inflow if tank.inflow > _STILL else math.nan
    return (tank.least - tank.volume) / tank.inflow if tank.inflow < -_STILL else math.nan


@inner_inlined
def _compares(relation: int, excess: float) -> bool:
    """EPANET's margin makes "under" hold a little above the value, and "at most" only a little below it."""
    if relation <= r.UNEQUAL:
        return abs(excess) <= _MARGIN if relation == r.EQUAL else abs(excess) >= _MARGIN
    if relation == r.UNDER or relation == r.OVER:
        return (excess if relation == r.UNDER else -excess) <= _MARGIN
    return (excess if relation == r.AT_MOST else -excess) <= -_MARGIN


@inner_inlined
def _act(action: Any, device: Any) -> bool:
    is_closed = device.status <= r.CLOSED
    if action.status == (r.OPEN if is_closed else r.CLOSED):
        device.setting = (1.0 if is_closed else 0.0) if device.kind == r.PUMP else r.NO_SETTING
        set_status(device, action.status)
        return True
    if action.value != r.NO_SETTING and abs(action.value - device.setting) * action.scale > _MARGIN:
        adjust(device, action.value)
        return True
    return False


@inner
def obey_rules(
    loops: Loops, state: State, heads: np.ndarray, flows: np.ndarray, time: int, step: int
) -> bool:
    """At `time`, which ends a `step` of the rules. True if they changed anything."""
    clauses, devices, holds, is_lost = loops.clauses, state.devices, True, False
    for at in range(len(clauses)):
        clause = clauses[at]
        if clause.role >= r.THEN:
            device = devices[clause.subject]
            is_first = device.order < 0 or clause.priority > clauses[device.order].priority
            if holds == (clause.role == r.THEN) and is_first:
                device.order = at
            continue
        is_lost = clause.role != r.IF and (is_lost or (clause.role == r.AND and not holds))
        if is_lost or (clause.role == r.OR and holds):
            continue
        if clause.quantity == r.OF_TIME or clause.quantity == r.OF_CLOCK:
            first, last = time - step + 1, time
            if clause.quantity == r.OF_CLOCK:
                start = loops.facts[0].start_clock
                first, last = (first + start) % r.DAY, (last + start) % r.DAY
            holds = _is_time(clause, first, last)
        elif clause.quantity == r.OF_STATUS:
            status = devices[clause.subject].status
            status = r.OPEN if status == r.HELPLESS else max(status, r.CLOSED)
            holds = (status == clause.status) == (clause.relation == r.EQUAL)
        else:
            value = (_quantity(clause, loops, state, heads, flows) - clause.datum) * clause.scale
            holds = _compares(clause.relation, value - clause.value)
    has_changed = False
    for at in range(len(devices)):
        if devices[at].order >= 0:
            has_changed |= _act(clauses[devices[at].order], devices[at])
            devices[at].order = -1
    return has_changed
