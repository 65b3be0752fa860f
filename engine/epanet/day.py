"""The tanks at a main's deliveries, and the peak day through which EPANET runs them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..hydraulics.basis import DesignBasis
from ..hydraulics.economics import nominal_diameter
from ..hydraulics.storage import day_of
from .ids import Ids
from .network import Network, Node

_DEPTH = 4.0  # m, of a tank that is wider than that
_VALVE_HEAD = 0.5  # m that the inlet valve has to throttle when the tank is full
_LONGEST_PLACE = 24  # bytes, which leave an id room for its suffix
_LEAST_STORAGE = 60  # s of the design flow; less is what rounding leaves of none


@dataclass(frozen=True)
class DeliveryTank:
    """Water passes the `terminal`, a flow-control `valve`, the node `inlet`, the link `fill`, the tank, the
    link `draw` and the node `town`.

    The `floor` is a level, and `depth` and `start` (the water at the start) are above it, in metres. The
    town stands at `town_level` and draws `mean_demand` (m³/s). `bore` (m) is that of the links.
    """

    terminal: Node
    id: str
    inlet: str
    town: str
    valve: str
    fill: str
    draw: str
    floor: float
    depth: float
    start: float
    diameter: float
    town_level: float
    mean_demand: float
    bore: float


def starting_hour(basis: DesignBasis) -> int:
    """Of the pumping hours, after midnight."""
    running = day_of(basis).running
    return int(np.argmax((running > 0) & (np.roll(running, 1) < 1)))


def delivery_tanks(network: Network, basis: DesignBasis) -> list[DeliveryTank]:
    """Each is as high as the least head that its delivery may have can fill, even if that is underground."""
    nodes, tanks = Ids(), []
    for node in network.nodes:
        nodes.take(node.id)
    stored, service = day_of(basis).stored, max(basis.min_pressure, basis.delivery_pressure)
    terminals = [node for node in network.nodes if node.storage > _LEAST_STORAGE * node.demand]
    for number, node in enumerate(terminals, start=1):
        name, mean = f"ST{number}", node.demand * basis.pumping_hours / 24
        place = node.id if len(node.id.encode()) <= _LONGEST_PLACE else name
        depth = min(_DEPTH, (4 * node.storage / math.pi) ** (1 / 3))
        floor = min(node.head, node.ground + service) - _VALVE_HEAD - depth
        # The reserve is shared between the top and the bottom.
        share = 0.5 + 3600 * mean * float(stored[starting_hour(basis)] - stored.max() / 2) / node.storage
        tanks.append(
            DeliveryTank(
                terminal=node,
                id=nodes.take(f"{place}-tank"),
                inlet=nodes.take(f"{place}-inlet"),
                town=nodes.take(f"{place}-town"),
                valve=f"{name}-valve",
                fill=f"{name}-fill",
                draw=f"{name}-draw",
                floor=floor,
                depth=depth,
                start=min(max(share, 0.0), 1.0) * depth,
                diameter=math.sqrt(4 * node.storage / depth / math.pi),
                town_level=floor - _VALVE_HEAD - node.pressure,
                mean_demand=mean,
                bore=nominal_diameter(max(node.demand, mean * float(day_of(basis).demand.max()))),
            )
        )
    return tanks
