"""A main as its zones: the parts between open levels, which no wave leaves."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

import numpy as np

from ..hydraulics.basis import DesignBasis
from ..hydraulics.design import Design, FittingKind, Stretch, Works, WorksKind
from ..hydraulics.details.pressures import inverts_of
from ..hydraulics.headloss import GRAVITY
from .records import ValveKind
from .wave_speed import wave_speed

_MOTOR_EFFICIENCY = 0.94


class Pumps(NamedTuple):
    """The running sets of a station: their `lift` (m), shut-off `ratio`, `inertia` (kg m²), shaft `power` (W)
    and `speed` (rad/s). The station has `installed` sets, of which `duty` run.
    """

    lift: float
    ratio: float
    inertia: float
    power: float
    speed: float
    duty: int = 1
    installed: int = 1

    def rundown(self, added: float = 0.0) -> float:
        """The time (s) in which the duty torque would stop them."""
        return (self.inertia + added) * self.speed**2 / self.power


class Outlet(NamedTuple):
    """Water leaves for a tank that stands at `level`, through a valve that takes what head is left."""

    kind: ValveKind
    leg: int
    sample: int
    flow: float
    level: float


@dataclass(frozen=True, eq=False)
class Run:
    """Pipe with one `flow`, from the sample `first` of a leg to its end or its next works.

    By sample: `chainage`, the pipe's `crown`, the steady `head`, and the `ceiling` that surge may reach. By
    step
    between samples: the `impedance` a/(g·A) and the wave's `speed`. It leaves the run with index `parent`, or
    with -1 an open level, through `pumps`, a valve that `reduces`, or neither. `line_valves` are indices of
    its samples.
    """

    leg: int
    first: int
    parent: int
    flow: float
    chainage: np.ndarray
    crown: np.ndarray
    head: np.ndarray
    ceiling: np.ndarray
    impedance: np.ndarray
    speed: np.ndarray
    pumps: Pumps | None = None
    reduces: bool = False
    outlets: list[Outlet] = field(default_factory=list)
    line_valves: tuple[int, ...] = ()
    ends_at_works: bool = False
    shutoff: float = math.inf

    @cached_property
    def times(self) -> np.ndarray:
        """When a wave from its start reaches each sample (s)."""
        return np.append(0.0, np.cumsum(np.diff(self.chainage) / self.speed))


Zone = list[Run]
"""Each run comes after its parent."""


def zones_of(design: Design, basis: DesignBasis) -> list[Zone]:
    works_at = {(works.leg, works.chainage): works for works in design.works}
    parts: list[list[Stretch]] = []
    for stretch in design.stretches:
        if stretch.start == 0 or (stretch.leg, stretch.start) in works_at:
            parts.append([])
        parts[-1].append(stretch)
    zones: list[Zone] = []
    reached: dict[int, tuple[Zone, int]] = {}
    parents = design.alignment.parents
    for part in parts:
        index, leg = part[0].leg, design.alignment.legs[part[0].leg]
        works, before = works_at.get((index, part[0].start)), reached.get(index, reached.get(parents[index]))
        is_open = works is not None and works.kind in (WorksKind.STATION, WorksKind.TANK)
        zone, parent = ([], -1) if before is None or is_open else before
        run = _run(design, basis, part, parent, works)
        if before is not None and works is not None and is_open:
            before[0][before[1]].outlets.append(
                Outlet(ValveKind.TANK_INLET, index, run.first, run.flow, works.level)
            )
        if part[-1].end == leg.length and leg.demand:
            level = leg.ground[-1] + max(basis.min_pressure, basis.delivery_pressure)
            flow = leg.demand * design.flow_factor
            run.outlets.append(Outlet(ValveKind.DELIVERY, index, len(leg.ground) - 1, flow, level))
        zones += [] if zone else [zone]
        zone.append(run)
        reached[index] = zone, len(zone) - 1
    return zones


def _run(design: Design, basis: DesignBasis, part: list[Stretch], parent: int, works: Works | None) -> Run:
    index, leg = part[0].leg, design.alignment.legs[part[0].leg]
    levels = [inverts_of(design, stretch) for stretch in part]
    first, count = int(levels[0][0][0]), int(levels[-1][0][-1] - levels[0][0][0]) + 1
    crown, head, ceiling = np.empty(count), np.empty(count), np.full(count, np.inf)
    impedance, speed = np.empty(count - 1), np.empty(count - 1)
    for stretch, (samples, heads, inverts) in zip(part, levels):
        at, pipes = samples - first, [each for each in (stretch.pipe, stretch.beside) if each is not None]
        crown[at], head[at] = inverts + stretch.pipe.outside, heads
        ceiling[at] = np.minimum(ceiling[at], inverts + min(pipe.surge_limit for pipe in pipes))
        # Two pipes side by side act as one that has both their areas and admittances.
        areas = [math.pi / 4 * pipe.diameter**2 for pipe in pipes]
        admittance = sum(area / wave_speed(pipe, basis.wave_speed) for area, pipe in zip(areas, pipes))
        impedance[at[:-1]], speed[at[:-1]] = 1 / (GRAVITY * admittance), sum(areas) / admittance
    is_last = part[-1].end == leg.length
    valves = [
        each.sample - first
        for each in design.fittings
        if each.leg == index and each.kind is FittingKind.LINE_VALVE
    ]
    return Run(
        index, first, parent, part[0].flow + part[0].beside_flow, leg.chainage[first : first + count],
        crown, head, ceiling, impedance, speed,
        _pumps(works, basis) if works is not None and works.is_station else None,
        works is not None and works.kind is WorksKind.REDUCING_VALVE,
        line_valves=tuple(at for at in valves if 0 <= at < count - (not is_last)),
        ends_at_works=not is_last, shutoff=part[0].shutoff_head,
    )  # fmt: skip


def _pumps(works: Works, basis: DesignBasis) -> Pumps:
    """Without a given inertia, that of Thorley's regressions for pumps and for motors."""
    thousands = max(basis.rate("pump speed"), 100.0) / 1000
    shaft = _MOTOR_EFFICIENCY * works.power_kw
    each = shaft / works.duty
    usual = works.duty * (0.03768 * (each / thousands**3) ** 0.9556 + 0.0043 * (each / thousands) ** 1.48)
    inertia = usual if basis.pump_inertia is None else basis.pump_inertia
    speed = thousands * 1000 * math.pi / 30
    return Pumps(
        works.pump_head,
        basis.shutoff_ratio,
        inertia,
        1000 * shaft,
        speed,
        works.duty,
        works.duty + works.standby,
    )
