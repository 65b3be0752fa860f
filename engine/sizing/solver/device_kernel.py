"""The laws of pumps, valves and emitters, and when they open and close (EPANET 2.2's manual, chapter 12)."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from .inner import inner, inner_inlined
from .records import (
    ACTIVE,
    BLOCKED,
    CHECK_VALVE,
    CLOSED,
    CONSTANT_POWER,
    EMITTER,
    FCV,
    FLOW,
    FLOW_MARGIN,
    GPV,
    GRADIENT,
    HEAD_MARGIN,
    HELPLESS,
    LEAST_GRADIENT,
    LOSS,
    NO_SETTING,
    OPEN,
    PBV,
    PIPE,
    POINTS,
    PRV,
    PSV,
    PUMP,
    SHUT,
    TCV,
)

_TRICKLE = 1e-9  # m³/s
_HIGHEST_LIFT = 1e4  # m
_STEEPEST_FALL = 0.25  # of a flow in one step, where the lift has no bound


@inner
def on_curve(points: np.ndarray, first: int, last: int, axis: int, place: float) -> tuple[float, float]:
    """The other coordinate and its slope, where coordinate `axis` is `place`. The end segments run on."""
    at = np.int64(first)
    while at + 1 < last and points[at + 1, axis] < place:
        at += 1
    slope = (points[at + 1, 1 - axis] - points[at, 1 - axis]) / (points[at + 1, axis] - points[at, axis])
    return points[at, 1 - axis] + slope * (place - points[at, axis]), slope


@inner_inlined
def _pump(pump: Any, points: np.ndarray, flow: float) -> tuple[float, float]:
    speed = pump.setting
    if pump.shape == CONSTANT_POWER:
        lift = pump.factor * speed**3 / flow
        return -lift, lift / flow
    if pump.shape == POINTS:
        lift, slope = on_curve(points, pump.first, pump.last, 0, flow / speed)
        return -lift * speed**2, -slope * speed
    ratio = pump.factor * speed * (max(abs(flow), _TRICKLE) / speed) ** (pump.exponent - 1)
    return ratio * flow - pump.shutoff * speed**2, pump.exponent * ratio


@inner_inlined
def _valve(valve: Any, points: np.ndarray, flow: float) -> tuple[float, float]:
    minor, size = valve.minor, abs(flow)
    if valve.kind == GPV:
        loss, slope = on_curve(points, valve.first, valve.last, 0, size)
        return loss if flow >= 0 else -loss, slope
    if valve.setting != NO_SETTING:
        if valve.kind == FCV and valve.status == ACTIVE:
            return SHUT * (flow - valve.setting), SHUT
        if valve.kind == PBV and valve.setting > 0 and minor * size**2 <= valve.setting:
            return valve.setting, 0.0
        if valve.kind == TCV:
            minor = valve.factor * valve.setting
    return minor * size * flow, 2 * minor * size


@inner
def apply_laws(devices: np.ndarray, points: np.ndarray, links: np.ndarray, throttled: np.ndarray) -> bool:
    """Fill the devices' losses and gradients. False if one was taken from a tangent at another flow."""
    is_exact = True
    for at in range(len(devices)):
        device = devices[at]
        flow = taken = links[FLOW, device.slot]
        if device.status <= CLOSED:
            loss, gradient = SHUT * flow, SHUT
        elif device.kind <= PIPE:
            continue
        elif device.status == ACTIVE and at < len(throttled):
            loss, gradient = throttled[at], 0.0
        elif device.kind == PUMP or device.kind == EMITTER:
            if device.anchor > 0:
                taken = device.anchor
            elif device.shape == CONSTANT_POWER and flow <= _STEEPEST_FALL * device.before:
                taken = _STEEPEST_FALL * device.before if device.before > 0 else device.rated
            device.anchor, device.before, is_exact = 0.0, taken, is_exact and taken == flow
            loss, gradient = _pump(device, points, taken)
        else:
            loss, gradient = _valve(device, points, flow)
        links[LOSS, device.slot] = loss + gradient * (flow - taken)
        links[GRADIENT, device.slot] = max(gradient, LEAST_GRADIENT)
    return is_exact


@inner_inlined
def runs_away(devices: np.ndarray, losses: np.ndarray) -> bool:
    """Constant power into a dead end has no solution but by the leak of a closed link."""
    for at in range(len(devices)):
        pump = devices[at]
        if pump.shape == CONSTANT_POWER and pump.status > CLOSED and -losses[pump.slot] > _HIGHEST_LIFT:
            return True
    return False


@inner_inlined
def set_status(device: Any, status: int) -> None:
    """A pump that starts is first taken at its rated flow, since its curve is flat at none."""
    if device.kind == PUMP and device.status <= CLOSED < status:
        device.anchor = device.rated * device.setting
    device.status = status


@inner_inlined
def _holding(valve: Any, flow: float, upstream: float, downstream: float) -> int:
    """The status of a PRV or PSV. `excess` is how far the head that it holds lies on the side it guards."""
    target, fall = valve.datum + valve.setting, upstream - downstream
    excess = downstream - target if valve.kind == PRV else target - upstream
    if valve.status == CLOSED:
        if excess < -HEAD_MARGIN and fall > HEAD_MARGIN:
            return ACTIVE if excess + fall > 0 else OPEN
        return CLOSED
    if flow < -FLOW_MARGIN:
        return CLOSED
    if valve.status == ACTIVE and excess + fall - valve.minor * flow**2 < -HEAD_MARGIN:
        return OPEN
    return ACTIVE if valve.status == OPEN and excess >= HEAD_MARGIN else valve.status


@inner_inlined
def _is_blocked(device: Any, tank: Any, head: float, flow: float, fall: float) -> bool:
    """Whether the link would fill a full tank, or draw from an empty one."""
    outward = 1 if device.start == tank.node else -1
    if device.kind == PUMP:
        fills, draws = outward < 0, outward > 0
    else:
        fills = outward * fall < -HEAD_MARGIN or outward * flow < -FLOW_MARGIN
        draws = outward * fall > HEAD_MARGIN and not fills
    is_full = head >= tank.highest - HEAD_MARGIN and not tank.overflows
    return (fills and is_full) or (draws and head <= tank.lowest + HEAD_MARGIN)


@inner
def review(devices: np.ndarray, tanks: np.ndarray, flows: np.ndarray, heads: np.ndarray, most: int) -> bool:
    """Give at `most` so many devices the status that the heads and flows call for. True if any changed."""
    changes = 0
    for at in range(len(devices)):
        device = devices[at]
        flow, fall = flows[device.slot], heads[device.start] - heads[device.end]
        status = OPEN if device.status == BLOCKED else device.status
        is_reversed = fall < -HEAD_MARGIN or flow < -FLOW_MARGIN
        if device.kind == CHECK_VALVE:
            status = CLOSED if is_reversed else OPEN if fall > HEAD_MARGIN else status
        elif device.kind == PUMP:
            shutoff = math.inf if device.shape == CONSTANT_POWER else device.shutoff * device.setting**2
            status = BLOCKED if status == OPEN and -fall > shutoff + HEAD_MARGIN else status
        elif device.setting != NO_SETTING and (device.kind == PRV or device.kind == PSV):
            status = _holding(device, flow, heads[device.start], heads[device.end])
        elif device.setting != NO_SETTING and device.kind == FCV:
            is_reached = status == HELPLESS and flow >= device.setting
            status = HELPLESS if is_reversed else ACTIVE if is_reached else status
        if device.guard >= 0 and status > CLOSED:
            tank = tanks[device.guard]
            status = BLOCKED if _is_blocked(device, tank, heads[tank.node], flow, fall) else status
        if status != device.status and changes < most:
            set_status(device, status)
            changes += 1
    return changes > 0
