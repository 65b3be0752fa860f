"""The cheapest devices that are found to carry a zone through a loss of power.

The search tries nothing, flywheels, and vessels of many sizes at the stations. Each is completed with air
valves or feed tanks where the head still falls too low, and then with a stronger throttle or relief valves
where it rises too high. The best is thinned, and proved or mended on a grid that is fine enough.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import reduce
from typing import Callable, NamedTuple

import numpy as np

from ..errors import present
from ..hydraulics.basis import DesignBasis
from ..progress import Progress
from . import devices as make
from .grid import Grid, Place
from .records import Device, DeviceKind, Envelope
from .resolution import pinned_grid, power_cuts, settled_grid
from .transient import simulate
from .zones import Zone

_THROTTLES = (3.0, 0.75, 12.0, 50.0)
_FLYWHEELS = (1, 2, 4, 8)  # times the sets' own inertia
_SLOWEST = 60.0  # s: a longer rundown only puts the lowest head off until after the simulation
_LARGEST, _SMALLEST = (
    32.0,
    1 / 64,
)  # air in a vessel, over the water that the pumps give in a wave's round trip
_ROUNDS, _MOST_RELIEFS, _MOST_FEEDS, _VALVE_SPACING = 12, 3, 3, 1000.0  # m
_LEAST_SUCTION = 1.5  # m, for an air valve to be of use
_EXPLORED_FINENESS = 4
Filler = Callable[[Grid, Place], Device]


class Margins(NamedTuple):
    """What the envelope must keep clear of its limits (m), to hold on finer grids too."""

    high: float
    low: float


_COARSE, _FINAL = Margins(3.0, 1.0), Margins(1.5, 0.5)


class Outcome(NamedTuple):
    """`over` and `under` are how far the envelope passes its limits with their margins, by node."""

    devices: tuple[Device, ...]
    envelope: Envelope
    over: np.ndarray
    under: np.ndarray

    @property
    def cost(self) -> float:
        return sum(each.cost for each in self.devices)

    @property
    def excess(self) -> float:
        return max(float(self.over.max()), float(self.under.max()), 0.0)


class Guard(NamedTuple):
    """A zone's `devices`, and the `excess` (m) that they leave. If stronger pipe would need less, `spared` is
    by how much, and `heads` is what it must then bear at the samples of each run.
    """

    devices: tuple[Device, ...]
    excess: float
    spared: float = 0.0
    heads: Sequence[np.ndarray] = ()


def guard_of(zone: Zone, basis: DesignBasis, progress: Progress) -> Guard:
    if not any(run.pumps for run in zone):
        return Guard((), 0.0)
    search = _Search(Grid(zone, basis.rate("surge suction")), basis, _COARSE, progress)
    search.explore()
    found = _proved(zone, search.best.devices, basis, progress, search.best.excess == 0)
    if search.lean is None or (
        not found.excess and search.lean.cost >= sum(each.cost for each in found.devices)
    ):
        return found
    heads = [
        search.grid.at_samples(index, search.lean.envelope).high + 2 * _COARSE.high
        for index in range(len(zone))
    ]
    spared = math.inf if found.excess else sum(each.cost for each in found.devices) - search.lean.cost
    return found._replace(spared=spared, heads=heads)


def _proved(
    zone: Zone, devices: tuple[Device, ...], basis: DesignBasis, progress: Progress, can_mend: bool
) -> Guard:
    """Nodes stand on devices, so each mending needs a new grid. Vessels get more air while that helps."""
    tried, before, may_explore = [], math.inf, True
    for _ in range(8 if can_mend else 1):
        search = _Search(settled_grid(zone, devices, basis, progress), basis, _FINAL, progress)
        outcome = search.assessed(devices)
        grid, (high, low) = search.grid, outcome.envelope
        tried.append(
            Guard(
                outcome.devices, max(float((high - grid.ceiling).max()), float((grid.floor - low).max()), 0.0)
            )
        )
        if not outcome.excess:
            return tried[-1]
        larger = _scaled(outcome.devices, 1.2)
        is_helped, before = outcome.excess < 0.7 * before, outcome.excess
        if is_helped and larger != outcome.devices:
            devices = larger
        elif (mended := search.completed(devices, search.fillers[0])) is not None:
            devices = mended.devices
        elif may_explore:
            # The finest grids are too slow to explore on.
            search = _Search(pinned_grid(zone, devices, basis, _EXPLORED_FINENESS), basis, _FINAL, progress)
            search.explore()
            devices, may_explore = search.best.devices, False
            if search.best.excess:
                break
        else:
            break
    return min(tried, key=lambda each: each.excess)


def _scaled(devices: Sequence[Device], factor: float) -> tuple[Device, ...]:
    return tuple(replace(each, air=each.air * factor) for each in devices)


class _Search:
    """`best` is the cheapest outcome within the limits, or else the nearest. `lean` is the cheapest that
    only rises too high.
    """

    def __init__(self, grid: Grid, basis: DesignBasis, margins: Margins, progress: Progress) -> None:
        self.grid, self.basis, self.progress, self.events = grid, basis, progress, power_cuts(grid)
        steady = grid.pipes.steady
        self.floor = np.minimum(grid.floor + margins.low, (grid.floor + steady) / 2) - 1e-6
        self.ceiling = np.maximum(grid.ceiling - margins.high, (grid.ceiling + steady) / 2) + 1e-6
        self.fillers: list[Filler] = [make.air_valve, make.feed_tank]
        self.fillers = self.fillers[grid.suction < _LEAST_SUCTION :]
        self.stations = [grid.zone[index] for index in grid.pumps]
        length = sum(run.chainage[-1] - run.chainage[0] for run in grid.zone)
        self.most = {
            DeviceKind.AIR_VALVE: 2 + int(length / _VALVE_SPACING),
            DeviceKind.FEED_TANK: _MOST_FEEDS,
            DeviceKind.RELIEF_VALVE: _MOST_RELIEFS,
        }
        self._best: Outcome | None = None
        self.lean: Outcome | None = None

    @property
    def best(self) -> Outcome:
        return present(self._best)

    @property
    def budget(self) -> float:
        return math.inf if self._best is None or self._best.excess else self._best.cost

    def assessed(self, devices: Sequence[Device]) -> Outcome:
        self.progress.check()
        runs = [simulate(self.grid, devices, event, cavitates=False) for event in self.events]
        envelope = reduce(Envelope.widened, (each.envelope for each in runs))
        volumes, flows = (
            np.max([each.volumes for each in runs], axis=0),
            np.max([each.flows for each in runs], axis=0),
        )
        sized = tuple(
            make.priced(self.grid, each, volume, self.basis) for each, volume in zip(devices, volumes)
        )
        under = self.floor - envelope.low
        # A vessel or feed tank that is still giving water feeds a draining main, and would run dry.
        if any(
            each.outflow_k and flow > 0.02 / math.sqrt(each.outflow_k) for each, flow in zip(devices, flows)
        ):
            return Outcome(sized, envelope, envelope.high - self.ceiling, np.full(len(under), math.inf))
        outcome = Outcome(sized, envelope, envelope.high - self.ceiling, under)
        if self._best is None or (round(outcome.excess + 0.49), outcome.excess > 0, outcome.cost) < (
            round(self._best.excess + 0.49),
            self._best.excess > 0,
            self._best.cost,
        ):
            self._best = outcome
        if under.max() <= 0 < outcome.excess and (self.lean is None or outcome.cost < self.lean.cost):
            self.lean = outcome
        return outcome

    def explore(self) -> None:
        if not self.assessed(()).excess:
            return
        self._try_vessels(self.fillers[0])
        for filler in self.fillers:
            self.completed((), filler)
        spinning = [(run, run.pumps.inertia) for run in self.stations if run.pumps and run.pumps.inertia]
        for times in reversed(_FLYWHEELS if spinning else ()):
            wheels = [
                make.flywheel(run, times * inertia)
                for run, inertia in spinning
                if present(run.pumps).rundown(times * inertia) <= _SLOWEST
            ]
            if (
                wheels
                and self._cost(wheels) < self.budget
                and self.completed(wheels, self.fillers[0]) is None
            ):
                break
        if self.best.excess or any(each.kind is DeviceKind.AIR_VESSEL for each in self.best.devices):
            for filler in self.fillers[1:]:
                self._try_vessels(filler)
        self._thin()

    def _cost(self, devices: Sequence[Device]) -> float:
        return sum(make.priced(self.grid, each, 0.0, self.basis).cost for each in devices)

    def _try_vessels(self, filler: Filler) -> None:
        """Smaller and smaller while they serve, and then larger and larger while that could pay."""
        seconds = self.grid.round_trip * self.grid.step

        def vessels(size: float) -> list[Device]:
            return [make.vessel(run, size * run.flow * seconds, _THROTTLES[0]) for run in self.stations]

        size, misses = 0.5, 0
        while size >= _SMALLEST and misses < 2:
            if self._cost(vessels(size)) < self.budget:
                misses = misses + 1 if self.completed(vessels(size), filler) is None else 0
            size /= 2
        size = 1.0
        while size <= _LARGEST and self._cost(vessels(size)) < self.budget:
            self.completed(vessels(size), filler)
            size *= 2

    def completed(self, devices: Sequence[Device], filler: Filler) -> Outcome | None:
        """None if that costs more than the best, or cannot be done."""
        throttles = list(_THROTTLES[1:])
        for _ in range(_ROUNDS):
            outcome = self.assessed(devices)
            if not outcome.excess or outcome.excess == math.inf:
                return None if outcome.excess else outcome
            if outcome.under.max() > 0:
                added = list(self._at_worst(outcome.under, outcome.devices, filler))
            else:
                while throttles and outcome.cost < self.budget and any(each.air for each in devices):
                    other = self.assessed(self._throttled(devices, throttles.pop(0)))
                    if not other.excess:
                        return other
                    outcome = other if other.under.max() <= 0 and other.excess < outcome.excess else outcome
                added = list(self._at_worst(outcome.over, outcome.devices, make.relief_valve))[:1]
            devices = [*outcome.devices, *added]
            is_allowed = (
                added and sum(each.kind is added[0].kind for each in devices) <= self.most[added[0].kind]
            )
            if not is_allowed or self._cost(devices) >= self.budget:
                break
        return None

    def _throttled(self, devices: Sequence[Device], throttle: float) -> list[Device]:
        runs = {(run.leg, run.first): run for run in self.stations}
        return [
            make.vessel(runs[each.leg, each.sample], each.air, throttle) if each.air else each
            for each in devices
        ]

    def _at_worst(self, excess: np.ndarray, devices: Sequence[Device], filler: Filler) -> Iterator[Device]:
        """Devices at the worst free nodes of the lengths that fail by nearly the most. Those may cure the
        others.
        """
        grid = self.grid

        def joint_of(place: Place) -> int:
            node = grid.node_at(present(grid.run_at(place)), place.sample)
            return grid.joint_at.get(node, -node)

        taken = {joint_of(Place(each.leg, each.sample)) for each in devices if not each.inertia}
        failing = np.flatnonzero(excess > 0)
        lengths = np.split(failing, 1 + np.flatnonzero(np.diff(failing) > 1))
        for nodes in sorted(lengths, key=lambda nodes: -excess[nodes].max()):
            if excess[nodes].max() < 0.7 * excess.max():
                break
            for node in nodes[np.argsort(-excess[nodes])][:3].tolist():
                if joint_of(place := grid.place_of(node)) not in taken:
                    taken.add(joint_of(place))
                    yield filler(grid, place)
                    break

    def _thin(self) -> None:
        """Leave out each device in turn, and then let air out of each vessel."""
        if self.best.excess:
            return
        for device in sorted(self.best.devices, key=lambda each: -each.cost):
            same = device.kind, device.leg, device.sample
            self.assessed([each for each in self.best.devices if (each.kind, each.leg, each.sample) != same])
        for index in [index for index, each in enumerate(self.best.devices) if each.air]:
            for factor in (0.5, 0.7, 0.84, 0.92):
                devices = self.best.devices
                self.assessed([*devices[:index], *_scaled([devices[index]], factor), *devices[index + 1 :]])
