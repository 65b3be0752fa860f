"""A design's envelopes, devices and closing times, as layers, reports and drawings list them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..epanet.network import works_names
from ..errors import present
from ..hydraulics.design import Design, FittingKind, Stretch, grade_line
from ..messages import tr
from .records import Device, DeviceKind, Surge, ValveKind
from .wording import device_names


class Sizes(NamedTuple):
    """Those of a `Device`, with diameters in mm, and None where one does not apply."""

    volume_m3: float | None
    air_m3: float | None
    outflow_k: float | None
    inflow_k: float | None
    inlet_mm: float | None
    outlet_mm: float | None
    level_m: float | None
    inertia_kgm2: float | None


def sizes_of(device: Device) -> Sizes:
    is_vessel = device.kind is DeviceKind.AIR_VESSEL
    opens = not is_vessel and device.kind is not DeviceKind.FLYWHEEL
    return Sizes(
        device.volume or None,
        device.air or None,
        device.outflow_k or None,
        device.inflow_k if is_vessel else None,
        round(1000 * device.inlet, 6) or None,
        round(1000 * device.outlet, 6) or None,
        device.level if opens else None,
        device.inertia or None,
    )


def named_devices(design: Design) -> list[tuple[str, Device]]:
    devices = design.surge.devices if design.surge else ()
    return list(zip(device_names(devices), devices))


def device_label(kind: DeviceKind) -> str:
    return {
        DeviceKind.AIR_VESSEL: tr("Air vessel"),
        DeviceKind.AIR_VALVE: tr("Non-slam air valve"),
        DeviceKind.RELIEF_VALVE: tr("Relief valve"),
        DeviceKind.FEED_TANK: tr("One-way feed tank"),
        DeviceKind.FLYWHEEL: tr("Set of flywheels"),
    }[kind]


def size_text(device: Device) -> str:
    """An air valve's size is its inlet over its outlet."""
    if device.kind is DeviceKind.AIR_VALVE:
        return f"{1000 * device.inlet:.0f}/{1000 * device.outlet:.1f} mm"
    if device.kind is DeviceKind.RELIEF_VALVE:
        return f"{1000 * device.outlet:.0f} mm"
    return f"{device.inertia:,.2f} kg m²" if device.kind is DeviceKind.FLYWHEEL else f"{device.volume:g} m³"


def estimate_text(design: Design, charted: float) -> str:
    """Empty unless the design's capital cost differs from that `charted` on its front."""
    if design.surge is None or abs(design.figures.capital_cost - charted) < 0.5:
        return ""
    return tr(
        "The charts only estimate this design's protection from surge. Now that it is simulated, the capital "
        "cost is {cost:,.0f} instead of {charted:,.0f}, and the life-cycle cost is {lifecycle:,.0f}.",
        cost=design.figures.capital_cost,
        charted=charted,
        lifecycle=design.figures.lifecycle_cost,
    )


def leg_envelopes(surge: Surge, leg: int) -> np.ndarray:
    """Rows of the highest and the lowest head with protection, and then without."""
    return np.array([*surge.protected[leg], *surge.bare[leg]])


def stretch_envelopes(design: Design, stretch: Stretch) -> np.ndarray:
    """As `leg_envelopes`, at the stretch's samples."""
    samples = grade_line(stretch, design.alignment.legs[stretch.leg])[0]
    if any(works.leg == stretch.leg and works.chainage == stretch.end for works in design.works):
        samples[-1] = samples[-2]  # The sample at works holds the heads that leave them.
    return leg_envelopes(present(design.surge), stretch.leg)[:, samples]


class Valve(NamedTuple):
    """A `Closing`, with the `name` of its delivery, works or line valve."""

    name: str
    kind: ValveKind
    leg: int
    sample: int
    seconds: float | None


def works_names_by_place(design: Design) -> dict[tuple[int, float], str]:
    """By the leg's index and the chainage."""
    return {(works.leg, works.chainage): name for works, name in works_names(design).items()}


def named_valves(design: Design) -> Iterator[Valve]:
    inlets = works_names_by_place(design)
    line = {
        (each.leg, each.sample): each.name for each in design.fittings if each.kind is FittingKind.LINE_VALVE
    }
    for closing in design.surge.closings if design.surge else ():
        leg = design.alignment.legs[closing.leg]
        if closing.kind is ValveKind.TANK_INLET:
            yield Valve(inlets[closing.leg, leg.chainage[closing.sample]], *closing)
        else:
            yield Valve(
                leg.end if closing.kind is ValveKind.DELIVERY else line[closing.leg, closing.sample], *closing
            )


def closing_times(design: Design, kind: ValveKind) -> dict[str, float | None]:
    """In seconds, by name."""
    return {valve.name: valve.seconds for valve in named_valves(design) if valve.kind is kind}


def valve_label(kind: ValveKind) -> str:
    return {
        ValveKind.DELIVERY: tr("Delivery point"),
        ValveKind.TANK_INLET: tr("Inlet of a tank or a station"),
        ValveKind.LINE_VALVE: tr("Line valve"),
    }[kind]
