"""A designed main: its pipes, stations and tanks, and what they cost."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np

from .catalogue import PipeType
from .profile import Alignment, LegProfile

SAME_PLACE = 1e-6  # m of chainage


@dataclass(frozen=True)
class Stretch:
    """Unbroken pipe of one type in the leg with index `leg`, between two chainages of that leg's samples.

    The grade line is straight from `inlet_head` to `outlet_head` at the design `flow` (m³/s), and level at
    `shutoff_head` when the flow stops. Heads are metres above the DEM's datum. `cost` is that of the pipe,
    laid.
    """

    leg: int
    start: float
    end: float
    pipe: PipeType
    flow: float
    inlet_head: float
    outlet_head: float
    shutoff_head: float
    cost: float = 0.0

    @property
    def length(self) -> float:
        return self.end - self.start


class WorksKind(enum.Enum):
    """The values are stored in layers."""

    STATION = "station"
    TANK = "tank"


@dataclass(frozen=True)
class Works:
    """A pump station or a break-pressure tank, at the start of a stretch. It serves only its own leg.

    Water arrives at `inlet_head` and is let down to the open `level`, the least pressure above the ground
    (at the source, the source's own level). Pumps add `pump_head` to that; a tank has none.
    """

    leg: int
    chainage: float
    flow: float
    inlet_head: float
    level: float
    pump_head: float
    power_kw: float
    price: float
    kind: WorksKind = WorksKind.STATION

    @property
    def is_station(self) -> bool:
        return self.kind is WorksKind.STATION


@dataclass(frozen=True)
class Figures:
    """What designs are compared by. `headloss` is the friction of all pipes, summed."""

    pipe_cost: float
    works_cost: float
    headloss: float
    energy_kwh_yr: float  # in a mean year
    energy_cost: float  # the present worth of all years
    lifecycle_cost: float
    stations: int
    tanks: int
    power_kw: float
    land_outlay: float  # the land cost at its price
    map_cost: float = 0.0  # the criteria's prices, for the ground and its crossings

    @property
    def capital_cost(self) -> float:
        return self.pipe_cost + self.map_cost + self.works_cost + self.land_outlay


@dataclass(frozen=True, eq=False)
class Design:
    """Stretches and works are in the order of legs, and downstream within each.

    Flows and heads are those at `flow_factor` times the mean demands.
    """

    alignment: Alignment
    source_head: float
    stretches: tuple[Stretch, ...]
    works: tuple[Works, ...]
    figures: Figures
    flow_factor: float


def grade_line(stretch: Stretch, leg: LegProfile) -> tuple[np.ndarray, np.ndarray]:
    """The indices of the leg's samples from one end of the stretch to the other, and the head at each."""
    first, last = np.searchsorted(leg.chainage, [stretch.start - SAME_PLACE, stretch.end - SAME_PLACE])
    samples = np.arange(first, last + 1)
    ends, heads = [stretch.start, stretch.end], [stretch.inlet_head, stretch.outlet_head]
    return samples, np.interp(leg.chainage[samples], ends, heads)
