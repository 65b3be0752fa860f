"""A designed main as the text of an EPANET input file, in L/s and metres."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator, Sequence

from ..hydraulics.basis import DesignBasis
from ..hydraulics.headloss import EPANET_GRAVITY, FOOT, friction_slope, velocity
from ..hydraulics.optimiser.leg_tables import loss_factor
from ..hydraulics.storage import day_of
from ..routing.lines import corners
from .day import DeliveryTank, delivery_tanks, starting_hour
from .ids import comment
from .network import Device, Network, Pipe

Row = tuple[object, ...]

# EPANET needs a curve that falls, and a duty flow for a pump that has nothing to deliver.
_LEAST_SHUTOFF_RATIO = 1.01
_LEAST_PUMP_HEAD = 0.001  # m
_IDLE_DUTY = 1.0  # L/s
_IDLE_FLOW = 0.01  # L/s
_SHUT = 0.001  # of the mean demand passes a shut inlet, so that the pumps and valves upstream keep a status
_LEAK = FOOT**2 / 1e8  # m³/s that EPANET adds to a flow-control valve's setting, for each metre across it
_TANK_LOSS = 1.0  # velocity heads, into a tank and out of it
_PATTERN = "day"
# Pumps and valves in series shut one another if their status is judged before the flows have settled.
_SOLVER = (
    ("Trials", 500),
    ("Accuracy", 0.001),
    ("CheckFreq", 500),
    ("DampLimit", 0.001),
    ("HeadError", 0.001),
)


def inp_text(network: Network, basis: DesignBasis, title: str = "") -> str:
    """A run that starts at the design flows. It is steady, or with storage at the deliveries lasts a day.

    A break-pressure tank or a sump is a pressure-reducing valve set to its open level.
    """
    source, tanks = network.nodes[0], delivery_tanks(network, basis)
    sections = [
        f"[TITLE]\nQanat: route {network.design.alignment.route}\n;{comment(title)}\n",
        section("JUNCTIONS", "ID Elevation Demand", _junctions(network, tanks)),
        section("RESERVOIRS", "ID Head", [(source.id, source.head, f";{comment(source.name)}")]),
        *(
            [section("TANKS", "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVol", _tanks(tanks))]
            if tanks
            else []
        ),
        section("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status", _pipes(network, basis)),
        section(
            "PUMPS",
            "ID Node1 Node2 Parameters",
            ((pump.id, pump.start.id, pump.end.id, "HEAD", pump.id) for pump in network.pumps),
        ),
        section("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss", _valves(network, tanks)),
        section(
            "CURVES",
            "ID Flow Head",
            ((pump.id, *point) for pump in network.pumps for point in _curve(pump, basis.shutoff_ratio)),
        ),
        section(
            "ENERGY",
            "",
            [("Global Efficiency", basis.pump_efficiency * 100), ("Global Price", basis.energy_price)],
        ),
        *(_day(tanks, basis) if tanks else [section("TIMES", "", [("Duration", 0)])]),
        section("OPTIONS", "", [("Units", "LPS"), ("Headloss", basis.law.value), *_SOLVER]),
        section("COORDINATES", "Node X Y", _coordinates(network, tanks)),
        section(
            "VERTICES",
            "Link X Y",
            ((pipe.id, x, y) for pipe in network.pipes for x, y in corners(pipe.points)[1:-1].tolist()),
        ),
        "[END]\n",
    ]
    return "\n".join(sections)


def _junctions(network: Network, tanks: Sequence[DeliveryTank]) -> Iterator[Row]:
    """A valve or pump with no flow has no defined status, so a trickle enters before it and leaves after."""
    demands = {node.id: node.demand * 1000 for node in network.nodes}
    demands.update({tank.terminal.id: 0.0 for tank in tanks})
    for device in (*network.valves, *network.pumps):
        if device.flow == 0:
            demands[device.start.id] -= _IDLE_FLOW
            demands[device.end.id] += _IDLE_FLOW
    for node in network.nodes[1:]:
        yield node.id, node.elevation, demands[node.id], f";{comment(node.name)} ({node.kind.value})"
    for tank in tanks:
        name = comment(tank.terminal.name)
        yield tank.inlet, tank.town_level, 0, f";{name} (inlet of its tank)"
        yield tank.town, tank.town_level, tank.mean_demand * 1000, _PATTERN, f";{name} (consumers)"


def _tanks(tanks: Sequence[DeliveryTank]) -> Iterator[Row]:
    for tank in tanks:
        name = comment(tank.terminal.name)
        yield tank.id, tank.floor, tank.start, 0, tank.depth, tank.diameter, 0, f";{name} (storage)"


def _pipes(network: Network, basis: DesignBasis) -> Iterator[Row]:
    for pipe in network.pipes:
        kind = pipe.stretch.pipe
        size = pipe.length, kind.diameter * 1000, kind.roughness, _minor_loss(pipe, basis)
        name = comment(kind.name) + (" (existing)" if pipe.stretch.is_existing else "")
        yield pipe.id, pipe.start.id, pipe.end.id, *size, "Open", f";{name}"


def _minor_loss(pipe: Pipe, basis: DesignBasis) -> float:
    """In velocity heads: the design's share of friction, at its flow or, in an idle pipe, at 1 m/s."""
    kind = pipe.stretch.pipe
    flow = pipe.stretch.flow or math.pi / 4 * kind.diameter**2
    friction = pipe.length * friction_slope(flow, kind.diameter, kind.roughness, basis.law)
    return float(
        (loss_factor(basis) - 1) * friction * 2 * EPANET_GRAVITY / velocity(flow, kind.diameter) ** 2
    )


def _valves(network: Network, tanks: Sequence[DeliveryTank]) -> Iterator[Row]:
    for valve in network.valves:
        yield valve.id, valve.start.id, valve.end.id, valve.diameter * 1000, "PRV", valve.end.pressure, 0
    for tank in tanks:
        bore = tank.bore * 1000
        yield tank.valve, tank.terminal.id, tank.inlet, bore, "FCV", _setting(tank, tank.terminal.demand), 0
        # EPANET lets no flow-control valve touch a tank, and a pipe here would be taken for one of the main.
        yield tank.fill, tank.inlet, tank.id, bore, "TCV", _TANK_LOSS, 0
        yield tank.draw, tank.id, tank.town, bore, "TCV", _TANK_LOSS, 0


def _setting(tank: DeliveryTank, flow: float) -> float:
    """What passes `flow`, in L/s. At a hamlet the leak is enough to move a pump off its duty."""
    return 1000 * max(flow - _LEAK * (tank.terminal.head - tank.floor - tank.start), 0.0)


def _coordinates(network: Network, tanks: Sequence[DeliveryTank]) -> Iterator[Row]:
    yield from ((node.id, node.x, node.y) for node in network.nodes)
    for tank in tanks:
        yield from ((each, tank.terminal.x, tank.terminal.y) for each in (tank.inlet, tank.id, tank.town))


def _day(tanks: Sequence[DeliveryTank], basis: DesignBasis) -> list[str]:
    """Outside the pumping hours the inlets are shut, and the main stands at its shut-off heads.

    Were the pumps closed too, EPANET would have no heads for the pipe between them and the inlets.
    """
    start, demand = starting_hour(basis), day_of(basis).demand.tolist()
    stop = start + basis.pumping_hours
    controls = [
        ("LINK", tank.valve, _setting(tank, flow), "AT CLOCKTIME", _clock(hour))
        for tank in (tanks if _clock(start) != _clock(stop) else ())
        for hour, flow in ((start, tank.terminal.demand), (stop, _SHUT * tank.mean_demand))
    ]
    times = [
        ("Duration", "24:00"),
        *((f"{step} Timestep", "1:00") for step in ("Hydraulic", "Pattern", "Report")),
        ("Pattern Start", f"{start}:00"),
        ("Start ClockTime", _clock(start)),
    ]
    return [
        section("PATTERNS", "ID Multipliers", ((_PATTERN, *demand[at : at + 6]) for at in range(0, 24, 6))),
        section("CONTROLS", "", controls),
        section("TIMES", "", times),
    ]


def _clock(hours: float) -> str:
    hour, seconds = divmod(round(3600 * hours) % 86_400, 3600)
    return f"{hour % 12 or 12}:{seconds // 60:02}:{seconds % 60:02} {'AM' if hour < 12 else 'PM'}"


def _curve(pump: Device, shutoff_ratio: float) -> list[tuple[float, float]]:
    """Shut-off, duty and half the duty head, on a parabola. An idle pump stands at shut-off."""
    ratio = max(shutoff_ratio, _LEAST_SHUTOFF_RATIO)
    flow, head = pump.flow * 1000, max(pump.end.head - pump.start.head, _LEAST_PUMP_HEAD)
    if flow == 0:
        flow, head = _IDLE_DUTY, head / ratio
    return [(0.0, ratio * head), (flow, head), (flow * math.sqrt((ratio - 0.5) / (ratio - 1)), head / 2)]


def section(name: str, heading: str, rows: Iterable[Row]) -> str:
    lines = [f"[{name}]"]
    if heading:
        lines.append(_line(tuple(f";{heading}".split())))
    lines.extend(_line(row) for row in rows)
    return "\n".join(lines) + "\n"


def _line(row: Row) -> str:
    cells = (f"{cell:.10g}" if isinstance(cell, float) else str(cell) for cell in row)
    return " ".join(cell.ljust(15) for cell in cells).rstrip()
