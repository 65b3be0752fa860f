"""Devices of a size that suits their place, and their prices."""

from __future__ import annotations

import math
from dataclasses import replace

from ..errors import present
from ..hydraulics.basis import DesignBasis
from ..hydraulics.economics import nominal_diameter
from ..hydraulics.headloss import GRAVITY
from .grid import Grid, Place
from .joints_kernel import AIR_SPEED, CHOKED_SPEED
from .records import Device, DeviceKind
from .transient import DISCHARGE, OVERPRESSURE
from .zones import Run

_CONNECTION_LOSS = 1.0  # m, at the duty flow out of a vessel or a feed tank
_SUCTION_LOSS = 0.3  # m across an air valve that admits twice the duty flow
_SLAM = 2.0  # m: the most that the water's arrival at an air valve may raise the head
_FEED_HEIGHT, _RELIEF_MARGIN = 4.0, 3.0  # m over the crown; m over the shut-off head
_RESERVE = 1.25  # a vessel's or tank's volume over the most that it has to give
_USUAL_PRESSURE, _LEAST_FLYWHEEL = 160.0, 5.0  # m; kg m²
_SIZES = (0.015, 0.025, 0.04, 0.05, 0.08, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5)  # m


def _at(grid: Grid, place: Place) -> tuple[Run, int]:
    run = grid.zone[present(grid.run_at(place))]
    return run, place.sample - run.first


def _orifice(flow: float, speed: float) -> float:
    return math.sqrt(flow / (DISCHARGE * speed * math.pi / 4))


def _next_size(diameter: float) -> float:
    return next((size for size in _SIZES if size >= diameter), diameter)


def vessel(run: Run, air: float, throttle: float) -> Device:
    """At a station. At the duty flow, its inflow would lose `throttle` times the pressure there."""
    inflow = throttle * (run.head[0] - run.crown[0]) / run.flow**2
    return Device(
        DeviceKind.AIR_VESSEL,
        run.leg,
        run.first,
        air=air,
        outflow_k=_CONNECTION_LOSS / run.flow**2,
        inflow_k=float(inflow),
    )


def flywheel(run: Run, inertia: float) -> Device:
    return Device(DeviceKind.FLYWHEEL, run.leg, run.first, inertia=inertia)


def air_valve(grid: Grid, place: Place) -> Device:
    """It admits air freely, and releases it so slowly that the water does not slam."""
    run, at = _at(grid, place)
    inlet = _next_size(_orifice(2 * run.flow, AIR_SPEED * math.sqrt(_SUCTION_LOSS)))
    outlet = _orifice(2 * _SLAM / run.impedance[min(at, len(run.impedance) - 1)], CHOKED_SPEED)
    return Device(
        DeviceKind.AIR_VALVE, *place, inlet=inlet, outlet=round(outlet, 4), level=float(run.crown[at])
    )


def feed_tank(grid: Grid, place: Place) -> Device:
    run, at = _at(grid, place)
    level = float(min(run.crown[at] + _FEED_HEIGHT, run.head[at]))
    return Device(DeviceKind.FEED_TANK, *place, outflow_k=_CONNECTION_LOSS / run.flow**2, level=level)


def relief_valve(grid: Grid, place: Place) -> Device:
    """It stays shut at shut-off, and passes the duty flow when it is wide open."""
    run, at = _at(grid, place)
    level = run.shutoff + _RELIEF_MARGIN
    jet = math.sqrt(2 * GRAVITY * (level + OVERPRESSURE - run.crown[at]))
    return Device(DeviceKind.RELIEF_VALVE, *place, outlet=_next_size(_orifice(run.flow, jet)), level=level)


def priced(grid: Grid, device: Device, volume: float, basis: DesignBasis) -> Device:
    """`volume` is the most air that it holds, or water that it gives, in any event (m³)."""
    run, at = _at(grid, Place(device.leg, device.sample))
    bore = nominal_diameter(run.flow)
    if device.kind is DeviceKind.AIR_VESSEL:
        volume = _rounded_up(_RESERVE * max(volume, device.air))
        strength = max((run.shutoff - run.crown[at]) / _USUAL_PRESSURE, 1.0)
        cost = basis.rate("vessel fittings", bore) + basis.rate("air vessel") * volume * strength
        return replace(device, volume=volume, cost=float(cost))
    if device.kind is DeviceKind.FEED_TANK:
        volume = _rounded_up(max(_RESERVE * volume, 0.5))
        return replace(
            device, volume=volume, cost=basis.rate("feed tank", bore) + 2 * basis.rate("storage") * volume
        )
    if device.kind is DeviceKind.FLYWHEEL:
        pumps = present(run.pumps)
        each = max(device.inertia / pumps.duty, _LEAST_FLYWHEEL)
        return replace(device, cost=pumps.installed * each * basis.rate("flywheel"))
    item = "surge air valve" if device.kind is DeviceKind.AIR_VALVE else "relief valve"
    return replace(device, cost=basis.rate(item, bore))


def _rounded_up(value: float) -> float:
    """To two figures."""
    unit = 10.0 ** (math.floor(math.log10(value)) - 1)
    return round(math.ceil(value / unit) * unit, 9)
