"""Simple controls, and the times at which they and the tanks end a period."""

from __future__ import annotations

from typing import Any

import numpy as np

from .device_kernel import on_curve, set_status
from .inner import inner, inner_inlined
from .records import (
    ABOVE,
    ACTIVE,
    BELOW,
    CLOSED,
    DAY,
    FCV,
    HEAD_MARGIN,
    NO_SETTING,
    OPEN,
    PIPE,
    PUMP,
    TIME_OF_DAY,
    TIMER,
)

_STILL = 2.8e-8  # m³/s


@inner_inlined
def adjust(device: Any, setting: float) -> None:
    """Give a pump a speed, or a valve a setting."""
    was_fixed, device.setting = device.setting == NO_SETTING, setting
    if device.kind == PUMP:
        set_status(device, OPEN if setting > 0 else CLOSED)
    elif device.kind == FCV:
        device.status = ACTIVE
    elif was_fixed and device.status <= CLOSED:
        device.status = OPEN


@inner_inlined
def _obey(control: Any, device: Any) -> None:
    device.setting = control.setting
    set_status(device, control.status)


@inner
def obey_levels_and_times(
    controls: np.ndarray, devices: np.ndarray, tanks: np.ndarray, time: int, start_clock: int
) -> None:
    """A level counts as reached one second early."""
    of_day = (time + start_clock) % DAY
    for at in range(len(controls)):
        control = controls[at]
        if control.kind >= TIMER:
            is_due = control.level == (time if control.kind == TIMER else of_day)
        elif control.tank >= 0:
            tank = tanks[control.tank]
            above = tank.volume - control.volume
            is_due = (above if control.kind == BELOW else -above) <= abs(tank.inflow)
        else:
            continue
        if is_due:
            _obey(control, devices[control.device])


@inner
def obey_pressures(controls: np.ndarray, devices: np.ndarray, heads: np.ndarray) -> bool:
    """True if a junction's pressure switched anything."""
    has_changed = False
    for at in range(len(controls)):
        control = controls[at]
        if control.kind < TIMER and control.tank < 0:
            device, above = devices[control.device], heads[control.node] - control.level
            differs = device.setting != control.setting or (
                device.kind != PUMP and control.setting == NO_SETTING and device.status != control.status
            )
            if differs and (above if control.kind == BELOW else -above) <= HEAD_MARGIN:
                _obey(control, device)
                has_changed = True
    return has_changed


@inner_inlined
def _sooner(step: int, seconds: float) -> int:
    return int(seconds + 0.5) if 0.5 <= seconds < step else step


@inner
def until_event(
    controls: np.ndarray, devices: np.ndarray, tanks: np.ndarray, time: int, start_clock: int, step: int
) -> int:
    """The `step`, or less if a tank fills or empties sooner, or a control would change something."""
    for at in range(len(tanks)):
        tank = tanks[at]
        if abs(tank.inflow) > _STILL:
            step = _sooner(step, ((tank.most if tank.inflow > 0 else tank.least) - tank.volume) / tank.inflow)
    for at in range(len(controls)):
        control, seconds = controls[at], 0.0
        if control.kind == TIMER:
            seconds = control.level - time
        elif control.kind == TIME_OF_DAY:
            seconds = (int(control.level) - time - start_clock) % DAY
        elif control.tank >= 0:
            tank = tanks[control.tank]
            if (tank.inflow if control.kind == ABOVE else -tank.inflow) > _STILL:
                seconds = (control.volume - tank.volume) / tank.inflow
        if 0 < seconds < step:
            device = devices[control.device]
            if device.status != control.status or (device.kind > PIPE and device.setting != control.setting):
                step = _sooner(step, seconds)
    return step


@inner
def fill(tanks: np.ndarray, points: np.ndarray, seconds: int) -> None:
    for at in range(len(tanks)):
        tank = tanks[at]
        tank.volume += tank.inflow * seconds
        if tank.volume + tank.inflow >= tank.most:
            tank.volume = tank.most
        elif tank.volume - tank.inflow <= tank.least:
            tank.volume = tank.least
        tank.head = on_curve(points, tank.first, tank.last, 1, tank.volume)[0]
