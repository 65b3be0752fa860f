"""One event on one grid."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..errors import present
from ..hydraulics.headloss import GRAVITY
from . import joints_kernel as joint
from .grid import Grid, Place
from .moc_kernel import Boundaries, Clock, run
from .records import Device, DeviceKind, Envelope
from .zones import Outlet

DISCHARGE = 0.6  # of an orifice
OVERPRESSURE = 5.0  # m over its setting, at which a relief valve is wide open
_LONGEST, _ROUND_TRIPS = 600.0, (25, 150)  # a power cut is followed for at most so many s, within these
_KINDS = {
    DeviceKind.AIR_VESSEL: joint.VESSEL,
    DeviceKind.AIR_VALVE: joint.AIR_VALVE,
    DeviceKind.RELIEF_VALVE: joint.RELIEF,
    DeviceKind.FEED_TANK: joint.FEED,
}


class Event(NamedTuple):
    """The pumps of the runs `tripped` lose their power. Or an `outlet`, or a line valve at a `node`, brings
    its flow evenly to rest in `seconds`; the pipe beyond a line valve is left as it was.
    """

    tripped: tuple[int, ...] = ()
    outlet: Outlet | None = None
    node: int | None = None
    seconds: float = 0.0


class Transient(NamedTuple):
    """By device: the most air that it held or water that it gave (m³), and its last flow (m³/s) if it has
    never given more. `heads` has a row for each step, and a column for each node that was watched.
    """

    envelope: Envelope
    volumes: list[float]
    flows: list[float]
    heads: np.ndarray
    steps: int


def simulate(
    grid: Grid,
    devices: Sequence[Device],
    event: Event,
    *,
    cavitates: bool = True,
    watched: Sequence[int] = (),
    duration: float | None = None,
) -> Transient:
    """Until the envelope has settled, or for `duration` seconds. Water that never `cavitates` shows how
    far it would.
    """
    runs = [present(grid.run_at(Place(each.leg, each.sample))) for each in devices]
    nodes = [grid.node_at(index, each.sample) for index, each in zip(runs, devices)]
    ends, joint_at = _boundaries(grid, [*nodes, *watched], event)
    for device, node in zip(devices, nodes):
        if device.kind in _KINDS and ends.joints[joint_at[node]]["device"] == joint.PLAIN:
            _fit(ends.joints[joint_at[node]], device)
    slowest = event.seconds
    for index in event.tripped:
        added = sum(each.inertia for at, each in zip(runs, devices) if at == index)
        rundown = ends.links[grid.pumps[index]]["seconds"] = present(grid.zone[index].pumps).rundown(added)
        slowest = max(slowest, min(rundown, 60.0))
    pipes = grid.pipes
    if not cavitates:
        pipes, ends.joints["vapour"] = pipes._replace(vapour=pipes.vapour - 1e6), -1e6
    least = math.ceil(slowest / grid.step) + 2 * grid.round_trip
    trips = int(np.clip(_LONGEST / grid.step / grid.round_trip, *_ROUND_TRIPS))
    most = least + (
        trips * grid.round_trip + round(10 * slowest / grid.step) if event.tripped else 6 * grid.round_trip
    )
    least, most = (least, most) if duration is None else (round(duration / grid.step),) * 2
    columns = np.array([joint_at[node] for node in watched], np.int64)
    heads = np.empty((most + 1, len(watched)))
    heads[0] = ends.joints["head"][columns]
    high, low, steps = run(pipes, ends, Clock(grid.step, grid.round_trip, least, most), columns, heads)
    own = ends.joints[[joint_at[node] for node in nodes]]
    flows = np.where(own["void"] < own["most_void"], 0.0, own["flow"])
    return Transient(
        Envelope(high, low), own["most_void"].tolist(), flows.tolist(), heads[: steps + 1], steps
    )


def _boundaries(grid: Grid, nodes: Sequence[int], event: Event) -> tuple[Boundaries, dict[int, int]]:
    """Those of the grid, with a joint at each of `nodes`, and the event's valve. Returns each node's
    joint too.
    """
    links, joint_at = grid.links.copy(), dict(grid.joint_at)
    further = [node for node in dict.fromkeys(nodes) if node not in joint_at and node != event.node]
    sides = [[(node, node - 1), (node, node)] for node in further]
    joint_at.update({node: len(grid.joints) + index for index, node in enumerate(further)})
    if event.outlet is not None:
        link = links[grid.outlets[event.outlet]]
        link["kind"], link["seconds"] = joint.CLOSING, event.seconds
    if event.node is not None:
        beyond, flow = len(grid.joints) + len(sides), grid.flow[event.node]
        sides += [[(event.node, event.node)], [(event.node, event.node - 1)]]
        joint_at[event.node] = beyond + 1
        valve = [
            (joint.CLOSING, beyond + 1, -1, 0, 0, flow, 0, 0, event.seconds),
            (joint.CLOSING, -1, beyond, 0, 0, flow, 0, 0, np.inf),
        ]
        links = np.concatenate([links, np.array(valve, joint.LINK)])
    if not sides:
        return Boundaries(grid.joints.copy(), grid.ports, links), joint_at
    joints, ports = grid.joints_of(sides, len(grid.ports))
    return Boundaries(
        np.concatenate([grid.joints, joints]), np.concatenate([grid.ports, ports]), links
    ), joint_at


def _fit(at: np.void, device: Device) -> None:
    at["device"], at["level"] = _KINDS[device.kind], min(device.level, at["head"])
    at["outflow"], at["inflow"] = device.outflow_k, device.inflow_k
    opening = DISCHARGE * math.pi / 4
    if device.kind is DeviceKind.AIR_VESSEL:
        at["void"], at["gas"] = (
            device.air,
            (at["head"] - at["crown"] + joint.ATMOSPHERE) * device.air**joint.POLYTROPIC,
        )
    elif device.kind is DeviceKind.AIR_VALVE:
        at["inflow"], at["outflow"] = opening * device.inlet**2, opening * device.outlet**2
    elif device.kind is DeviceKind.RELIEF_VALVE:
        passed = (
            opening * device.outlet**2 * math.sqrt(2 * GRAVITY * (device.level + OVERPRESSURE - at["crown"]))
        )
        at["level"], at["outflow"] = device.level, OVERPRESSURE / passed
