"""Protection and what it leaves, in words."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence

from ..hydraulics.profile import Alignment
from ..messages import tr
from .records import Device, DeviceKind, Shortfall

_PREFIXES = dict(zip(DeviceKind, ("SV", "SAV", "RV", "FT", "FW")))


def device_names(devices: Sequence[Device]) -> list[str]:
    counts: Counter[DeviceKind] = Counter()
    names = []
    for device in devices:
        counts[device.kind] += 1
        names.append(f"{_PREFIXES[device.kind]}{counts[device.kind]}")
    return names


def described(device: Device) -> str:
    if device.kind is DeviceKind.AIR_VESSEL:
        return tr("Air vessel of {volume:g} m³", volume=device.volume)
    if device.kind is DeviceKind.AIR_VALVE:
        return tr(
            "Non-slam air valve, {inlet:.0f} mm in and {outlet:.1f} mm out",
            inlet=1000 * device.inlet,
            outlet=1000 * device.outlet,
        )
    if device.kind is DeviceKind.RELIEF_VALVE:
        return tr("Relief valve of {size:.0f} mm", size=1000 * device.outlet)
    if device.kind is DeviceKind.FEED_TANK:
        return tr("One-way feed tank of {volume:g} m³", volume=device.volume)
    return tr("Flywheels, of {inertia:.3g} kg m² on the running pumps", inertia=device.inertia)


def shortfall_text(shortfall: Shortfall, alignment: Alignment) -> str:
    leg = alignment.legs[shortfall.leg]
    facts = {
        "excess": shortfall.excess,
        "length": shortfall.length,
        "km": leg.chainage[shortfall.sample] / 1000,
        "start": leg.start,
        "end": leg.end,
    }
    if shortfall.is_high:
        return tr(
            "No protection was found that keeps surge within the pipe's rating. It passes it over "
            "{length:,.0f} m, by up to {excess:.1f} m at km {km:.2f} from '{start}' to '{end}'.",
            **facts,
        )
    return tr(
        "No protection was found that keeps surge above the least pressure. It falls below it over "
        "{length:,.0f} m, by up to {excess:.1f} m at km {km:.2f} from '{start}' to '{end}'.",
        **facts,
    )
