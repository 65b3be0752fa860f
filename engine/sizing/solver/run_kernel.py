"""A design under a loading, and through the periods of a run.

`memory` has a row for each loading and two for each time step of the run: the unknowns, the devices'
statuses, and a signature of those, which is 0 until the row is filled. Each solution starts from its row.
"""

from __future__ import annotations

import math

import numpy as np

from ..loops import Loops, State
from .control_kernel import adjust, fill, obey_levels_and_times, until_event
from .inner import inner, inner_inlined
from .newton_kernel import AFTER_SWITCH, balance
from .records import CLOSED, EMITTER, FLOW, HELPLESS, RESISTANCE, USUAL
from .rule_kernel import obey_rules


@inner
def resize(loops: Loops, state: State, design: np.ndarray) -> None:
    """Set the laws of the pipes that changed. A pair first shares its flow as by a square law."""
    links, sized, twins = state.links, state.sized, loops.twins
    for at in range(len(twins)):
        slot, main = twins[at].slot, twins[at].main
        own, other = design[loops.slots[slot].link], design[loops.slots[main].link]
        if sized[slot] != own or sized[main] != other:
            ratio = loops.laws[slot, own, RESISTANCE] / loops.laws[main, other, RESISTANCE]
            state.shares[at] = 1 / (1 + math.sqrt(ratio)) if ratio > 0 else 0.0
    for at in range(len(sized)):
        option = design[loops.slots[at].link]
        if sized[at] != option:
            sized[at] = option
            for row in range(USUAL + 1):
                links[row, at] = loops.laws[at, option, row]


@inner_inlined
def _signature(devices: np.ndarray) -> float:
    mark = 0
    for at in range(len(devices)):
        mark = (mark * 5 + max(devices[at].status, CLOSED)) & 0xFFFFFFFFFFFF
    return mark + 1.0


@inner_inlined
def _set_scene(loops: Loops, state: State, case: int, heads: np.ndarray) -> None:
    """What the patterns and controls call for at the clock's time."""
    clock, facts = state.clock[0], loops.facts[0]
    for at in range(loops.sources.shape[1]):
        heads[facts.junctions + at] = loops.sources[clock.moment, at]
    for at in range(len(state.tanks)):
        heads[state.tanks[at].node] = state.tanks[at].head
    for at in range(loops.speeds.shape[1]):
        if not math.isnan(loops.speeds[clock.moment, at]):
            adjust(state.devices[at], loops.speeds[clock.moment, at])
    controls = loops.controls[loops.control_bounds[case] : loops.control_bounds[case + 1]]
    if len(controls):
        obey_levels_and_times(controls, state.devices, state.tanks, clock.time, facts.start_clock)


@inner_inlined
def _recall_start(state: State, kept: np.ndarray) -> float:
    """Returns the caution that `balance` needs. What a pressure switches starts as the file has it."""
    size, is_cold = len(state.unknowns), kept[-1] == 0
    for at in range(size):
        state.unknowns[at], state.drift[at] = 0.0 if is_cold else kept[at], 0.0
    for at in range(len(state.devices)):
        device = state.devices[at]
        device.anchor = device.rated * device.setting if is_cold else 0.0
        if not (is_cold or device.is_switched or (kept[size + at] == HELPLESS and at < len(state.corner))):
            device.status = int(kept[size + at])
    return 1.0 if is_cold else 0.0


@inner_inlined
def _recall_period(state: State, kept: np.ndarray) -> float:
    """The last design's flows at this time, if the same links were open, or else the last period's."""
    signature = _signature(state.devices)
    is_alike = signature == state.clock[0].signature
    if signature != kept[-1]:
        return 0.0 if is_alike else AFTER_SWITCH
    for at in range(len(state.unknowns)):
        state.unknowns[at] = kept[at] + (state.drift[at] if is_alike else 0.0)
    for at in range(len(state.devices)):
        state.devices[at].anchor = state.devices[at].before = 0.0
    return 0.0


@inner_inlined
def _remember(state: State, kept: np.ndarray) -> None:
    size, signature = len(state.unknowns), _signature(state.devices)
    for at in range(size):
        state.drift[at] = state.unknowns[at] - kept[at] if signature == kept[-1] else 0.0
        kept[at] = state.unknowns[at]
    for at in range(len(state.devices)):
        kept[size + at] = state.devices[at].status
    kept[-1] = state.clock[0].signature = signature


@inner_inlined
def _publish(loops: Loops, state: State, flows: np.ndarray, demands: np.ndarray) -> None:
    slots, own, tanks = loops.slots, state.links[FLOW], state.tanks
    for at in range(len(slots)):
        if slots[at].way != 0:
            flows[slots[at].link] = slots[at].way * own[at]
    drawn = loops.demands[state.clock[0].moment]
    for at in range(len(demands)):
        demands[at] = drawn[at]
    for at in range(len(tanks)):
        tanks[at].inflow = 0.0
    for at in range(len(state.devices)):
        device = state.devices[at]
        if device.kind == EMITTER:
            demands[device.start] += own[device.slot]
        elif device.status <= CLOSED:
            flows[device.link] = 0.0
        else:
            if device.start_tank >= 0:
                tanks[device.start_tank].inflow -= own[device.slot]
            if device.end_tank >= 0:
                tanks[device.end_tank].inflow += own[device.slot]


@inner_inlined
def rewind(loops: Loops, state: State, case: int) -> None:
    """Set the clock, the devices and the tanks to the start of a loading."""
    clock = state.clock[0]
    clock.moment, clock.time, clock.report = case, 0, loops.facts[0].report_step
    for at in range(len(state.devices)):
        state.devices[at] = loops.devices[case, at]
    for at in range(len(state.tanks)):
        state.tanks[at] = loops.tanks[at]


@inner
def solve_moment(
    loops: Loops,
    state: State,
    case: int,
    memory: np.ndarray,
    heads: np.ndarray,
    flows: np.ndarray,
    demands: np.ndarray,
) -> int:
    """Fill the heads, flows and demands at the clock's time. Returns 1, or 0 if they do not settle."""
    time, facts = state.clock[0].time, loops.facts[0]
    _set_scene(loops, state, case, heads)
    if time == 0:
        kept = memory[case]
        caution = _recall_start(state, kept)
    else:
        row = facts.loadings + 2 * (time // facts.step) + (time % facts.step > 0)
        kept = memory[min(row, len(memory) - 1)]
        caution = _recall_period(state, kept)
    if not balance(loops, state, case, heads, caution):
        kept[-1] = 0.0
        for at in range(len(state.shares)):
            state.shares[at] = 0.5 if state.shares[at] != 0 else 0.0
        return 0
    _remember(state, kept)
    _publish(loops, state, flows, demands)
    return 1


@inner
def advance(loops: Loops, state: State, case: int, heads: np.ndarray, flows: np.ndarray) -> int:
    """Move the clock and the tanks to the next period. Returns its distance in seconds, or 0 at the end."""
    clock, facts = state.clock[0], loops.facts[0]
    time = np.int64(clock.time)
    if time >= facts.duration:
        return 0
    period = (clock.time + facts.pattern_start) // facts.pattern_step
    step = min(np.int64(facts.step), (period + 1) * facts.pattern_step - time)
    step = min(step, clock.report - time) if clock.report > time else step
    controls = loops.controls[loops.control_bounds[case] : loops.control_bounds[case + 1]]
    end = time + until_event(controls, state.devices, state.tanks, clock.time, facts.start_clock, step)
    while time < end:
        step = min(end - time, facts.rule_step - time % facts.rule_step) if len(loops.clauses) else end - time
        time += step
        fill(state.tanks, loops.points, step)
        if len(loops.clauses) and obey_rules(loops, state, heads, flows, time, step):
            break
    step, clock.time = time - clock.time, time
    clock.report += facts.report_step if time >= clock.report else 0
    periods = (time + facts.pattern_start) // facts.pattern_step - facts.pattern_start // facts.pattern_step
    clock.moment = facts.loadings + periods % facts.cycle
    return step
