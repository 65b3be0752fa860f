"""The simulated surge: what it would do, what prevents that, and what is left to a specialist."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...engine.epanet.network import side_by_side
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.details.surge_screen import VAPOUR_PRESSURE
from ...engine.messages import tr
from ...engine.surge.records import Device, DeviceKind, Envelope, Surge
from ...engine.surge.schedule import (
    device_label,
    named_devices,
    named_valves,
    size_text,
    valve_label,
    works_names_by_place,
)
from ...engine.surge.wave_speed import wave_speed
from ...engine.surge.wording import shortfall_text
from ...engine.surge.zones import Run, Zone, zones_of
from ..frame import Section
from ..markup import (
    NOTHING,
    Column,
    Html,
    bullets,
    callout,
    facts,
    note,
    number,
    paragraph,
    subheading,
    table,
)
from .quantities import screen_section
from .results import MainResults
from .schedule import leg_name
from .surge_histories import histories_figure

_ROUNDING = 0.01  # m


def protection_sentence(results: MainResults) -> str:
    surge = results.design.surge
    if surge is None:
        return ""
    if surge.shortfalls:
        return tr(
            "No protection was found that holds surge within its limits: it passes them by up to {excess} m.",
            excess=number(max(each.excess for each in surge.shortfalls), 1),
        )
    if stuck := sum(each.seconds is None for each in surge.closings):
        return tr(
            "Some valves have no closing time that holds surge within its limits: {count}.", count=stuck
        )
    if not surge.devices:
        return tr("Surge needs no devices, if the valves close as slowly as stated.")
    counts = Counter(each.kind for each in surge.devices)
    return tr(
        "Protection from surge costs {cost}: {devices}.",
        cost=results.money(results.design.figures.protection_cost),
        devices=", ".join(f"{count} × {device_label(kind).lower()}" for kind, count in counts.items()),
    )


def surge_section(results: MainResults) -> Section:
    design, basis, surge = results.design, results.study.basis, results.design.surge
    if surge is None:
        return screen_section(results)
    zones = zones_of(design, basis)
    events = tr(
        "These events were simulated from the design flow, by the method of characteristics: the loss of "
        "power at each station, and at once at all that share a pressurised pipe; and the closing of each "
        "delivery, tank inlet and line valve alone. The pressure may not pass a pipe's rating with surge, "
        "nor fall more than {suction:g} m below atmospheric at its crown.",
        suction=basis.rate("surge suction"),
    )
    parts = [paragraph(events, protection_sentence(results))]
    if surge.shortfalls:
        texts = [shortfall_text(each, design.alignment) for each in surge.shortfalls]
        parts.append(callout(tr("Where the protection falls short"), texts))
    if surge.devices:
        parts += [subheading(tr("Surge protection")), *_devices(results)]
    parts += [subheading(tr("With and without protection")), _exposure(surge, zones)]
    if surge.histories:
        parts.append(histories_figure(design, surge.histories))
    parts += [subheading(tr("Closing times")), *_closings(design)]
    parts += [subheading(tr("Wave speeds and inertias")), *_assumed(results, zones)]
    parts += [subheading(tr("What a specialist must still confirm")), *_to_confirm(results)]
    return Section(tr("Surge"), parts)


def _devices(results: MainResults) -> Iterator[Html]:
    design = results.design
    columns = [
        *(Column(title, is_text=True) for title in (tr("Name"), tr("Kind"), tr("Leg"))),
        *(Column(tr("At"), "km"), Column(tr("Size")), Column(tr("Setting"), is_text=True)),
        Column(tr("Cost"), results.study.basis.currency),
    ]
    rows = [
        [
            *(name, device_label(each.kind), leg_name(design, each.leg)),
            number(design.alignment.legs[each.leg].chainage[each.sample] / 1000, 2),
            *(size_text(each), _setting(each), number(each.cost)),
        ]
        for name, each in named_devices(design)
    ]
    total = [tr("Total"), *[""] * 5, number(design.figures.protection_cost)]
    yield table(columns, [*rows, total], [len(rows)])
    yield note(
        tr(
            "A vessel's connection loses k·Q², in m and m³/s. An air valve's size is that of its inlet and "
            "its outlet. Heads and levels are above the datum."
        )
    )


def _setting(device: Device) -> str:
    if device.kind is DeviceKind.AIR_VESSEL:
        return tr(
            "{air:.3g} m³ of air; k {outflow} out, {inflow} in",
            air=device.air,
            outflow=number(device.outflow_k, int(device.outflow_k < 10)),
            inflow=number(device.inflow_k, int(device.inflow_k < 10)),
        )
    if device.kind is DeviceKind.FLYWHEEL:
        return tr("Shared by the running pumps")
    if device.kind is DeviceKind.FEED_TANK:
        return tr("Level {level:.1f} m", level=device.level)
    if device.kind is DeviceKind.AIR_VALVE:
        return tr("Opens at atmospheric pressure")
    return tr("Opens at a head of {level:.1f} m", level=device.level)


def _exposure(surge: Surge, zones: Sequence[Zone]) -> Html:
    columns = [
        *(
            Column(tr("Event"), is_text=True),
            Column(tr("Length"), "km"),
            Column(tr("At vapour pressure"), "km"),
        ),
        *(Column(tr("Least pressure"), "m"), Column(tr("Over the rating with surge"), "km")),
        Column(tr("By up to"), "m"),
    ]
    pumped = [run for zone in zones if any(each.pumps for each in zone) for run in zone]
    others = [run for zone in zones if not any(each.pumps for each in zone) for run in zone]
    cases = (
        (tr("Pumped pipe: power is lost, with no protection"), pumped, surge.bare),
        (tr("Pumped pipe: power is lost, as designed"), pumped, surge.protected),
        (tr("Gravity pipe: a valve closes at once"), others, surge.bare),
        (tr("Gravity pipe: a valve closes in its stated time"), others, surge.protected),
    )
    rows = [[title, *_suffered(runs, envelopes)] for title, runs, envelopes in cases if runs]
    return table(columns, rows, range(1, len(rows), 2))


def _suffered(runs: Sequence[Run], envelopes: Sequence[Envelope]) -> list[str]:
    parts = []
    for run in runs:
        # The sample at works holds the heads that leave them.
        own = np.minimum(np.arange(len(run.head)), len(run.head) - 1 - run.ends_at_works)
        high, low = (each[run.first + own] for each in envelopes[run.leg])
        halves = np.diff(run.chainage) / 2000
        parts.append(
            (np.append(halves, 0) + np.append(0, halves), low - run.crown[own], high - run.ceiling[own])
        )
    km, least, excess = np.concatenate(parts, axis=1)
    return [
        *(number(km.sum(), 1), number(km[least <= VAPOUR_PRESSURE].sum(), 1), number(least.min(), 1)),
        number(km[excess > _ROUNDING].sum(), 1),
        number(excess.max(), 1) if excess.max() > _ROUNDING else NOTHING,
    ]


def _closings(design: Design) -> Iterator[Html]:
    groups: dict[str, dict[str, list[str]]] = {}
    for valve in sorted(named_valves(design), key=lambda each: (each.kind.value, each.seconds or np.inf)):
        time = (
            tr("none is safe")
            if valve.seconds is None
            else tr("at least {seconds:g} s", seconds=valve.seconds)
        )
        groups.setdefault(valve_label(valve.kind), {}).setdefault(time, []).append(valve.name)
    yield table(
        [Column(tr("Kind"), is_text=True), Column(tr("Valves"), is_text=True)],
        [
            [kind, "; ".join(f"{', '.join(names)}: {time}" for time, names in times.items())]
            for kind, times in groups.items()
        ],
    )
    yield note(
        tr(
            "The time is that in which the flow is brought evenly to rest, and 5 s is the least that is "
            "tried. A gate valve does that in roughly the last fifth of its stroke, so its whole stroke "
            "takes about five times as long."
        )
    )


def _assumed(results: MainResults, zones: Sequence[Zone]) -> Iterator[Html]:
    design, basis = results.design, results.study.basis
    pipes = {own.pipe for stretch in design.stretches for own in side_by_side(stretch)}
    yield facts(
        (pipe.name, f"{number(wave_speed(pipe, basis.wave_speed))} m/s")
        for pipe in sorted(pipes, key=lambda each: (each.diameter, each.rating, each.name))
    )
    names = works_names_by_place(design)
    inertias = [
        f"{names[run.leg, run.chainage[0]]} {run.pumps.inertia:.3g} kg m²"
        for zone in zones
        for run in zone
        if run.pumps
    ]
    if inertias:
        yield paragraph(
            tr("The inertia of each station's running sets: {inertias}.", inertias="; ".join(inertias)),
            tr("It is estimated from their power, at {speed:,.0f} rpm.", speed=basis.rate("pump speed"))
            if basis.pump_inertia is None
            else "",
        )


def _to_confirm(results: MainResults) -> Iterator[Html]:
    yield paragraph(tr("This study serves to choose and price a design. Repeat it with the makers' data."))
    of_pumps = [
        tr("The pumps' inertia and four-quadrant curves. Here they run down along an assumed curve."),
        tr("The slam of check valves. Here they shut as the flow stops, with no reverse flow."),
    ]
    yield bullets(
        [
            *(of_pumps if results.design.figures.stations else ()),
            tr(
                "The capacities of air valves. The ordinary air valves at high points are not simulated, "
                "and may slam as they shut."
            ),
            tr("The response of reducing valves, which are taken to act at once."),
            tr("Start-up, and refilling the main after air has entered. Neither is simulated."),
            tr("Events with some deliveries shut, since each starts here from the full design flow."),
            tr("The resistance of the pipe and its joints to suction."),
        ]
    )
