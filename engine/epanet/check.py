"""EPANET's second opinion on a design."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..hydraulics.basis import DesignBasis
from ..messages import tr
from ..progress import Progress
from .day import DeliveryTank, delivery_tanks
from .inp import inp_text
from .network import Network, Node
from .project import NodeValue, Project

HEAD_TOLERANCE = 0.1  # m
_REFILL_TOLERANCE = 0.02  # of a tank's volume
_BRIM = 0.001  # of a tank's volume: as near as this to its top or floor, it is full or dry


@dataclass(frozen=True)
class TankDay:
    """How full (0 to 1) EPANET finds a tank: at the `start` and `end` of the day, at `least` and `most`."""

    tank: DeliveryTank
    start: float
    least: float
    most: float
    end: float

    @property
    def refills(self) -> bool:
        """Whether it ends the day as it began, and neither runs dry nor fills to the brim."""
        is_between = self.least > _BRIM and self.most < 1 - _BRIM
        return is_between and abs(self.end - self.start) < _REFILL_TOLERANCE


@dataclass(frozen=True, eq=False)
class EpanetCheck:
    """The `inp` text that EPANET ran, its `heads` (m) at the network's nodes at the start, its warnings,
    and the day of each of its `tanks`.
    """

    network: Network
    inp: str
    heads: np.ndarray
    warnings: tuple[str, ...]
    tanks: tuple[TankDay, ...] = ()

    @property
    def differences(self) -> np.ndarray:
        """EPANET's head less the design's, at each node."""
        return self.heads - [node.head for node in self.network.nodes]

    @property
    def largest_difference(self) -> float:
        return float(np.abs(self.differences).max())

    @property
    def worst_node(self) -> Node:
        return self.network.nodes[int(np.abs(self.differences).argmax())]

    @property
    def agrees(self) -> bool:
        return self.largest_difference < HEAD_TOLERANCE


def check_network(network: Network, basis: DesignBasis, progress: Progress, title: str = "") -> EpanetCheck:
    """Run the network's own `.inp` text, and warn if EPANET objects, finds other heads or fails to refill
    a tank.
    """
    inp = inp_text(network, basis, title)
    warnings: list[str] = []
    with Project(inp.encode()) as project:
        periods = [project.node_values(NodeValue.HEAD) for _ in project.periods(warnings)]
        heads = dict(zip(project.node_ids(), np.transpose(periods)))
    found = np.array([heads[node.id][0] for node in network.nodes])
    days = tuple(_tank_day(tank, heads[tank.id]) for tank in delivery_tanks(network, basis))
    if np.all(found > [node.elevation - HEAD_TOLERANCE for node in network.nodes]):
        # With a least pressure of 0, rounding alone is enough for this complaint.
        warnings = [warning for warning in warnings if "negative pressures" not in warning.lower()]
    check = EpanetCheck(network, inp, found, tuple(warnings), days)
    for warning in warnings:
        progress.warn(tr("EPANET reports: {warning}", warning=warning))
    if check.agrees:
        progress.info(
            tr(
                "EPANET confirms the design: heads at {count} nodes differ by at most {difference:.3f} m.",
                count=len(network.nodes),
                difference=check.largest_difference,
            )
        )
    else:
        progress.warn(
            tr(
                "EPANET's head at '{node}' differs from the design's by {difference:.2f} m; {limit:g} m is "
                "allowed. Examine the EPANET file before you rely on this design.",
                node=check.worst_node.name,
                difference=check.largest_difference,
                limit=HEAD_TOLERANCE,
            )
        )
    _tell_of_tanks(days, progress)
    return check


def _tank_day(tank: DeliveryTank, heads: np.ndarray) -> TankDay:
    shares = ((heads - tank.floor) / tank.depth).tolist()
    return TankDay(tank, shares[0], min(shares), max(shares), shares[-1])


def _tell_of_tanks(days: tuple[TankDay, ...], progress: Progress) -> None:
    if days and all(day.refills for day in days):
        progress.info(tr("Through a peak day in EPANET, every tank at a delivery refills."))
    for day in (day for day in days if not day.refills):
        progress.warn(
            tr(
                "In EPANET the tank at '{name}' does not keep its daily round: it starts {start:.0%} full, "
                "ranges from {least:.0%} to {most:.0%}, and ends at {end:.0%}.",
                name=day.tank.terminal.name,
                start=day.start,
                least=day.least,
                most=day.most,
                end=day.end,
            )
        )
