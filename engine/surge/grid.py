"""A zone cut into reaches that a wave crosses in one step.

A run's travel time is rounded to whole steps, and its impedance is kept, so Joukowsky's head stays true.
Nodes move by up to half a reach to stand on crests and devices.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from ..hydraulics.optimiser.labels_kernel import VALVE_LOSS
from .joints_kernel import ATMOSPHERE, JOINT, LINK, ORIFICE, PORT, PUMP, REDUCER, VAPOUR
from .moc_kernel import Pipes
from .records import Envelope
from .zones import Outlet, Run, Zone

_REACH, _REACHES = 40.0, (10, 60)  # m; the least and most along the longest path, at a fineness of 1
_MOST_FRICTION = 0.2  # of Joukowsky's head, in one reach


class Place(NamedTuple):
    """A sample of a leg."""

    leg: int
    sample: int


class Grid:
    """By node: `crown`, and the `floor` and `ceiling` between which heads keep every sample within its
    limits.

    `pumps` gives the link of each run that has any, and `outlets` that of each outlet.
    """

    def __init__(self, zone: Zone, suction: float, fineness: float = 1.0, pins: Sequence[Place] = ()) -> None:
        self.zone, self.suction = zone, suction
        travel, self.length = _longest(zone)
        steepest = max(
            float((-np.diff(run.head) / np.diff(run.times) / run.impedance).max()) / run.flow for run in zone
        )
        reaches = max(np.clip(self.length / _REACH, *_REACHES), min(steepest * travel / _MOST_FRICTION, 400))
        self.step = travel / round(reaches * fineness)
        self.round_trip = round(2 * travel / self.step)
        self.starts: list[int] = []
        self.chainages: list[np.ndarray] = []
        self.pumps: dict[int, int] = {}
        self.outlets: dict[Outlet, int] = {}
        self._nodes: list[np.ndarray] = []
        self._groups: list[list[int]] = []
        self._links: list[tuple[Any, ...]] = []
        self._lay_out(pins)

    def _lay_out(self, pins: Sequence[Place]) -> None:
        ends: list[int] = []
        for index, run in enumerate(self.zone):
            own = [pin.sample - run.first for pin in pins if pin.leg == run.leg]
            chainage = _node_chainages(run, self.step, [at for at in own if 0 <= at < len(run.head)])
            first = self._add(_node_table(run, chainage, self.suction))
            self.starts.append(first)
            self.chainages.append(chainage)
            if run.parent >= 0 and run.pumps is None and not run.reduces:
                self._groups[ends[run.parent]].append(first)
            else:
                before = (
                    -1 if run.parent < 0 else self._free(ends[run.parent], self.zone[run.parent], run.flow)
                )
                if run.pumps is not None:
                    self.pumps[index] = len(self._links)
                self._links.append(_inlet(run, before, self._joint(first)))
            ends.append(self._joint(first + len(chainage) - 1))
            for outlet in run.outlets:
                level, before = min(outlet.level, run.head[-1]), self._free(ends[-1], run, outlet.flow)
                self.outlets[outlet] = len(self._links)
                self._links.append(
                    (
                        ORIFICE,
                        before,
                        -1,
                        level,
                        (run.head[-1] - level) / outlet.flow**2,
                        outlet.flow,
                        0,
                        0,
                        np.inf,
                    )
                )
        steady, self.crown, self.floor, self.ceiling, impedance, friction, self.flow = np.hstack(self._nodes)
        self.admittance = 1 / impedance
        share = impedance / (impedance + np.roll(impedance, 1))
        wave = (impedance * self.flow)[:-1]
        self.pipes = Pipes(share, self.crown + VAPOUR - ATMOSPHERE, steady, friction[:-1], wave)
        self.is_last = np.zeros(len(steady), bool)
        self.is_last[np.cumsum([each.shape[1] for each in self._nodes]) - 1] = True
        self.joint_at = {node: index for index, group in enumerate(self._groups) for node in group}
        sides = [[(node, node - int(self.is_last[node])) for node in group] for group in self._groups]
        self.joints, self.ports = self.joints_of(sides, 0)
        self.links = np.array(self._links, LINK)
        for side, sign in (("before", 1), ("after", -1)):
            linked = self.links[self.links[side] >= 0]
            self.joints["drawn"][linked[side]] = sign * linked["duty"]

    def _add(self, table: np.ndarray) -> int:
        self._nodes.append(table)
        return sum(each.shape[1] for each in self._nodes[:-1])

    def _joint(self, node: int) -> int:
        self._groups.append([node])
        return len(self._groups) - 1

    def _free(self, joint: int, run: Run, flow: float) -> int:
        """The joint at a run's end if it has no link yet, or else one at the end of a further, smooth
        reach.
        """
        if all(link[1] != joint for link in self._links):
            return joint
        node = [run.head[-1], run.crown[-1], -np.inf, np.inf, run.impedance[-1], 0.0, flow]
        first = self._add(np.array([node, node]).T)
        self._groups[joint].append(first)
        return self._joint(first + 1)

    def joints_of(
        self, sides: Sequence[Sequence[tuple[int, int]]], first: int
    ) -> tuple[np.ndarray, np.ndarray]:
        """Joints at rest, from the node and reach of each port. Their ports are numbered from `first`."""
        ports = np.array([(*side, self.admittance[side[1]], 0.0) for each in sides for side in each], PORT)
        joints, bounds = np.zeros(len(sides), JOINT), np.cumsum([0, *map(len, sides)])
        nodes = ports["node"][bounds[:-1]]
        joints["first"], joints["end"] = first + bounds[:-1], first + bounds[1:]
        joints["resistance"] = 1 / np.add.reduceat(ports["admittance"], bounds[:-1])
        joints["crown"], joints["vapour"] = self.crown[nodes], self.pipes.vapour[nodes]
        joints["head"] = self.pipes.steady[nodes]
        return joints, ports

    def nodes_of(self, run: int) -> slice:
        return slice(self.starts[run], self.starts[run] + len(self.chainages[run]))

    def run_at(self, place: Place) -> int | None:
        """Of two runs that meet at works, the one downstream. None if the place is in another zone."""
        for index, run in reversed(list(enumerate(self.zone))):
            if run.leg == place.leg and 0 <= place.sample - run.first < len(run.head) - run.ends_at_works:
                return index
        return None

    def node_at(self, run: int, sample: int) -> int:
        chainage = self.zone[run].chainage[sample - self.zone[run].first]
        return self.starts[run] + int(np.abs(self.chainages[run] - chainage).argmin())

    def place_of(self, node: int) -> Place:
        index = int(np.searchsorted(self.starts, node, "right")) - 1
        run, chainages = self.zone[index], self.chainages[index]
        at = int(
            np.abs(run.chainage - chainages[min(node - self.starts[index], len(chainages) - 1)]).argmin()
        )
        return Place(run.leg, run.first + min(at, len(run.head) - 1 - run.ends_at_works))

    def at_samples(self, index: int, envelope: Envelope) -> Envelope:
        run, nodes = self.zone[index], self.nodes_of(index)
        high, low = (
            run.head + np.interp(run.chainage, self.chainages[index], (each - self.pipes.steady)[nodes])
            for each in envelope
        )
        return Envelope(high, np.maximum(low, run.crown + VAPOUR - ATMOSPHERE))


def _longest(zone: Zone) -> tuple[float, float]:
    """The time (s) and length (m) of the slowest path."""
    paths = [(0.0, 0.0)] * (len(zone) + 1)
    for index, run in enumerate(zone):
        time, length = paths[run.parent]
        paths[index] = time + run.times[-1], length + run.chainage[-1] - run.chainage[0]
    return max(paths)


def _node_chainages(run: Run, step: float, pins: Sequence[int]) -> np.ndarray:
    times, crown = run.times, run.crown
    count = max(round(times[-1] / step), 2)
    chainage = np.interp(np.linspace(0, times[-1], count + 1), times, run.chainage)
    crests = 1 + np.flatnonzero((crown[1:-1] > crown[:-2]) & (crown[1:-1] >= crown[2:]))
    for sample in [*crests[np.argsort(crown[crests])], *pins]:
        if 0 < (node := round(times[sample] / times[-1] * count)) < count:
            chainage[node] = run.chainage[sample]
    return chainage


def _node_table(run: Run, chainage: np.ndarray, suction: float) -> np.ndarray:
    """Rows of steady head, crown, floor and ceiling, and for the reach after each node impedance,
    friction and flow.
    """
    head, crown, times = (
        np.interp(chainage, run.chainage, each) for each in (run.head, run.crown, run.times)
    )
    inertance = np.interp(chainage, run.chainage, np.append(0, np.cumsum(run.impedance * np.diff(run.times))))
    impedance = np.diff(inertance) / np.diff(times)
    friction = -np.diff(head) / (impedance * run.flow) ** 2
    floor = head + _hull(run.chainage, run.crown - suction - run.head, chainage)
    ceiling = head - _hull(run.chainage, np.maximum(run.head - run.ceiling, -1e6), chainage)
    reaches = np.append(impedance, impedance[-1]), np.append(friction, 0), np.full(len(head), run.flow)
    return np.array([head, crown, np.minimum(floor, head), np.maximum(ceiling, head), *reaches])


def _hull(chainage: np.ndarray, values: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """Low values at the nodes, whose straight lines pass under no sample's value.

    A reach's chord is raised whole or at its lower end, whichever adds less, and never beyond its highest
    sample.
    """
    own = np.interp(nodes, chainage, values)
    reach = np.minimum(np.searchsorted(nodes, chainage, "right") - 1, len(nodes) - 2)
    along, left, right = (chainage - nodes[reach]) / np.diff(nodes)[reach], own[:-1], own[1:]
    over, is_left = values - np.interp(chainage, nodes, own), left < right
    whole, tilted, highest = np.zeros(len(left)), np.zeros(len(left)), np.maximum(left, right)
    np.maximum.at(whole, reach, over)
    np.maximum.at(tilted, reach, over / np.maximum(np.where(is_left[reach], 1 - along, along), 1e-9))
    np.maximum.at(highest, reach, values)
    ways = np.array(
        [
            [left + whole, right + whole],
            [left + tilted * is_left, right + tilted * ~is_left],
            [highest, highest],
        ]
    )
    sums = np.where(ways.max(axis=1) > highest + 1e-9, np.inf, ways.sum(axis=1))
    left, right = ways[sums.argmin(axis=0), :, np.arange(len(left))].T
    return np.maximum(np.append(left, -math.inf), np.append(-math.inf, right))


def _inlet(run: Run, before: int, after: int) -> tuple[Any, ...]:
    """The link through which water enters a run."""
    if run.pumps is not None:
        lift, ratio = run.pumps.lift, run.pumps.ratio
        return (
            PUMP,
            before,
            after,
            run.head[0] - lift,
            (ratio - 1) * lift / run.flow**2,
            run.flow,
            ratio * lift,
            1,
            np.inf,
        )
    loss = run.reduces * VALVE_LOSS / 2 / run.flow**2
    return REDUCER if run.reduces else ORIFICE, before, after, run.head[0], loss, run.flow, 0, 0, np.inf
