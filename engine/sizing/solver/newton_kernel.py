"""Heads and flows at one moment, by Newton's method on the flows around the loops.

Flows meet every demand from the start, and a flow around a loop keeps that so. Only energy is left to
balance. A valve that holds a head adds its loss as an unknown and that head as an equation; these border the
loops' symmetric matrix, and are solved by its Schur complement.
"""

from __future__ import annotations

import math

import numpy as np

from ..loops import Loops, State
from .algebra_kernel import add_product, clear, factorise, solve_dense, substitute
from .control_kernel import obey_pressures
from .device_kernel import apply_laws, review, runs_away
from .friction_kernel import rub
from .inner import inner, inner_inlined
from .records import ACTIVE, AROUND, FLOW, GRADIENT, HELPLESS, LOSS, STEEPNESS, TOTAL, USUAL

_TOLERANCE = 1e-4  # m around a loop
_MOST_STEPS = 150
_PATIENCE = 8  # steps without balance, after which the statuses are reviewed anyway
_BOLD_STEPS, _DAMPING = 60, 0.6
_BOLD_REVIEWS = 6  # after these, one device switches at a time, which breaks cycles
AFTER_SWITCH = 0.1  # of the usual gradient


@inner_inlined
def _spread(loops: Loops, state: State, count: int) -> None:
    """The flows of the first `count` slots."""
    slots, around, flows = loops.slots, state.groups[AROUND], state.links[FLOW]
    supplies = loops.supplies[state.clock[0].moment]
    clear(around)
    add_product(loops.circuits, state.unknowns, around)
    for at in range(count):
        flows[at] = supplies[at] + slots[at].sign * around[slots[at].group]
    for at in range(len(loops.twins)):
        twin = loops.twins[at]
        flows[twin.slot] = state.shares[at] * flows[twin.main]
        flows[twin.main] -= flows[twin.slot]


@inner_inlined
def _merge_twins(loops: Loops, state: State) -> float:
    """Give each pipe the law of its pair, and mend their shares. Returns the most that two losses differ."""
    flows, losses, gradients, worst = state.links[FLOW], state.links[LOSS], state.links[GRADIENT], 0.0
    for at in range(len(loops.twins)):
        if state.shares[at] > 0:
            slot, main = loops.twins[at].slot, loops.twins[at].main
            gap, inverse = losses[main] - losses[slot], 1 / (gradients[main] + gradients[slot])
            losses[main] -= gap * gradients[main] * inverse
            gradients[main] *= gradients[slot] * inverse
            if gap != 0:
                share = state.shares[at]
                moved = share + gap * inverse / (flows[main] + flows[slot])
                state.shares[at], worst = min(max(moved, share / 2), (1 + share) / 2), max(worst, abs(gap))
    return worst


@inner_inlined
def _imbalance(loops: Loops, state: State, heads: np.ndarray) -> float:
    """Fill the residuals of the loops and of the held heads, and return the greatest."""
    slots, circuits, residuals, links = loops.slots, loops.circuits, state.residuals, state.links
    totals, steepness, size = state.groups[TOTAL], state.groups[STEEPNESS], len(loops.update_bounds) - 1
    clear(totals)
    clear(steepness)
    clear(residuals)
    for at in range(loops.facts[0].moving):
        totals[slots[at].group] += slots[at].sign * links[LOSS, at]
        steepness[slots[at].group] += links[GRADIENT, at]
    add_product(loops.drives, heads, residuals)
    for at in range(len(circuits)):
        residuals[circuits[at].column] -= circuits[at].weight * totals[circuits[at].row]
    misses = residuals[size:]
    add_product(loops.paths, links[LOSS], misses)
    for at in range(len(misses)):
        valve = state.devices[at]
        miss = heads[valve.root] - misses[at] - valve.datum - valve.setting
        misses[at] = miss if valve.status == ACTIVE else 0.0
    worst, total = 0.0, 0.0
    for at in range(len(residuals)):
        worst, total = max(worst, abs(residuals[at])), total + residuals[at]
    return worst if math.isfinite(total) else math.inf


@inner_inlined
def _fall(loops: Loops, state: State, change: np.ndarray, falls: np.ndarray) -> None:
    """How far each held head falls with a `change` of the flows around the loops."""
    clear(falls)
    for at in range(len(loops.paths)):
        path, around = loops.paths[at], 0.0
        slot = loops.slots[path.column]
        for term in range(loops.circuit_bounds[slot.group], loops.circuit_bounds[slot.group + 1]):
            around += loops.circuits[term].weight * change[loops.circuits[term].column]
        falls[path.row] += path.weight * state.links[GRADIENT, path.column] * slot.sign * around


@inner_inlined
def _respond(loops: Loops, state: State, valve: int) -> None:
    """Fill the valve's row of the border: how each loop's flow, then each held head, falls with its loss."""
    own, response = state.devices[valve].slot, state.border[valve]
    slot, falls = loops.slots[own], response[len(response) - len(state.corner) :]
    clear(response)
    for term in range(loops.circuit_bounds[slot.group], loops.circuit_bounds[slot.group + 1]):
        response[loops.circuits[term].column] = loops.circuits[term].weight * slot.sign
    substitute(loops.below, state.matrix, response)
    _fall(loops, state, response, falls)
    for at in range(len(falls)):
        falls[at] = -falls[at]
    for at in range(len(loops.paths)):
        if loops.paths[at].column == own:
            falls[loops.paths[at].row] += loops.paths[at].weight


@inner
def _hold_heads(loops: Loops, state: State, is_new: bool) -> bool:
    """Mend the step so that valves keep their heads. False if one has no hold on its head, and gives up."""
    corner, step, count = state.corner, state.residuals, len(state.corner)
    size, falls = len(step) - count, state.border[count][:count]
    for at in range(count):
        if is_new and state.devices[at].status == ACTIVE:
            _respond(loops, state, at)
    _fall(loops, state, step, falls)
    for row in range(count):
        is_active = state.devices[row].status == ACTIVE
        for at in range(count):
            is_tied = is_active and state.devices[at].status == ACTIVE
            corner[row, at] = state.border[at, size + row] if is_tied else 1.0 if at == row else 0.0
        corner[row, count] = step[size + row] - falls[row] if is_active else 0.0
    helpless = solve_dense(corner)
    if helpless >= 0:
        state.devices[helpless].status = HELPLESS
        return False
    for at in range(count):
        loss = step[size + at] = corner[at, count]
        if loss != 0:
            for loop in range(size):
                step[loop] -= loss * state.border[at, loop]
    return True


@inner_inlined
def _step(loops: Loops, state: State, is_new: bool, length: float) -> bool:
    """`is_new` asks for a new matrix. False if a valve gave up instead."""
    if is_new:
        clear(state.matrix)
        add_product(loops.entries, state.groups[STEEPNESS], state.matrix)
        factorise(loops.below, loops.updates, loops.update_bounds, state.matrix)
    substitute(loops.below, state.matrix, state.residuals)
    is_holding = False
    for at in range(len(state.corner)):
        is_holding |= state.devices[at].status == ACTIVE
    if is_holding and not _hold_heads(loops, state, is_new):
        return False
    for at in range(len(state.unknowns)):
        state.unknowns[at] += length * state.residuals[at]
    return True


@inner
def balance(loops: Loops, state: State, case: int, heads: np.ndarray, caution: float) -> bool:
    """Fill the junctions' heads and the slots' flows. False if they do not settle.

    In the first step no gradient is less than `caution` times the usual one: a pipe without flow has none.
    """
    facts, links, tree = loops.facts[0], state.links, loops.tree
    throttled, count = state.unknowns[len(loops.update_bounds) - 1 :], len(loops.slots)
    before, waited, reviews = 0.0, 0, 0
    for steps in range(_MOST_STEPS):
        _spread(loops, state, count)
        rub(links, count, facts.law)
        count = np.int64(facts.moving)
        if caution > 0:
            for at in range(count):
                links[GRADIENT, at] = max(links[GRADIENT, at], caution * links[USUAL, at])
        gap = _merge_twins(loops, state)
        is_exact = not len(state.devices) or apply_laws(state.devices, loops.points, links, throttled)
        worst, caution = max(_imbalance(loops, state, heads), gap), 0.0
        if worst == math.inf:
            return False
        is_balanced = is_exact and worst < _TOLERANCE
        if is_balanced or waited >= _PATIENCE * (1 + reviews // _BOLD_REVIEWS):
            for at in range(len(tree)):
                heads[tree[at].node] = heads[tree[at].parent] - tree[at].sign * links[LOSS, tree[at].slot]
            most, waited = len(state.devices) if reviews < _BOLD_REVIEWS else 1, 0
            has_changed = len(state.devices) > 0 and review(
                state.devices, state.tanks, links[FLOW], heads, most
            )
            if is_balanced and not has_changed and facts.has_switches:
                controls = loops.controls[loops.control_bounds[case] : loops.control_bounds[case + 1]]
                has_changed = obey_pressures(controls, state.devices, heads)
            if has_changed:
                before, caution, reviews = 0.0, AFTER_SWITCH, reviews + 1
                continue
            if is_balanced:
                return not runs_away(state.devices, links[LOSS])
        # The last matrix serves again where a step with it should be the last.
        is_new = not 2 * worst * worst < _TOLERANCE * before
        is_taken = _step(loops, state, is_new, 1.0 if steps < _BOLD_STEPS or steps % 2 else _DAMPING)
        before, waited = worst if is_taken and is_exact else 0.0, waited + 1
        state.clock[0].steps += 1
    return False
