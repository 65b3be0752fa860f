"""A designed main: its pipes, works and fittings, and what they cost."""

from __future__ import annotations

import enum
from dataclasses import dataclass

import numpy as np

from ..surge.records import Surge
from .catalogue import PipeType
from .profile import Alignment, LegProfile

SAME_PLACE = 1e-6  # m of chainage


@dataclass(frozen=True)
class Stretch:
    """Unbroken pipe of one type in the leg with index `leg`, between two chainages of that leg's samples.

    The grade line is straight from `inlet_head` to `outlet_head` at the design `flow` (m³/s), and level at
    `shutoff_head` when the flow stops. Heads are metres above the DEM's datum. `cost` is that of the pipe,
    laid.

    A pipe that `is_existing` costs nothing. A new one may have an existing one `beside` it, which carries
    `beside_flow` as well.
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
    is_existing: bool = False
    beside: PipeType | None = None
    beside_flow: float = 0.0

    @property
    def length(self) -> float:
        return self.end - self.start


class WorksKind(enum.Enum):
    """The values are stored in layers."""

    STATION = "station"
    TANK = "tank"
    BOOSTER = "booster"
    REDUCING_VALVE = "reducing valve"


@dataclass(frozen=True)
class Works:
    """Pumps, a break-pressure tank or a reducing valve, at the start of a stretch, for that leg alone.

    Water arrives at `inlet_head` and is let down to the open `level`, the least pressure above the ground
    (at the source, the source's own level). Pumps add `pump_head` to that; a tank has none, and may be
    `raised` by so many metres. A booster's level is the head that arrives, and a valve's is its setting.
    `power_kw` is drawn by the `duty` pumps. `price` includes the `standby` ones and the `site_price`.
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
    raised: float = 0.0
    duty: int = 0
    standby: int = 0
    site_price: float = 0.0

    @property
    def is_station(self) -> bool:
        """Whether it has pumps."""
        return self.kind in (WorksKind.STATION, WorksKind.BOOSTER)


class FittingKind(enum.Enum):
    """The values are stored in layers, and are items of the table of prices."""

    AIR_VALVE = "air valve"
    WASHOUT = "washout"
    LINE_VALVE = "line valve"
    THRUST_BLOCK = "thrust block"
    PIPE_CHANGE = "pipe change"


@dataclass(frozen=True)
class Fitting:
    """At a `sample` of the leg with index `leg`.

    `size` is in mm. A thrust block has a `volume` (m³) for its `angle` (°). The simple model prices none.
    """

    name: str
    kind: FittingKind
    leg: int
    sample: int
    size: float | None = None
    cost: float | None = None
    angle: float | None = None
    volume: float | None = None


@dataclass(frozen=True)
class Storage:
    """A tank of `volume` (m³) at the end of the leg with index `leg`."""

    leg: int
    volume: float
    cost: float


@dataclass(frozen=True, eq=False)
class Lay:
    """At each sample of a leg: the level of the pipe's `invert` and how deep it is `sunk` below its least
    cover (m), the flowing `head` that leaves the sample, and the index of its `stretch` in the design.

    `laying` is `surface` (in the simple model), `trench`, `cut`, `tunnel` or `existing`.
    """

    invert: np.ndarray
    sunk: np.ndarray
    head: np.ndarray
    stretch: np.ndarray
    laying: np.ndarray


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
    laying_cost: float = 0.0  # trench, tunnel and fittings
    storage_cost: float = 0.0
    protection_cost: float = 0.0  # from surge
    upkeep_cost: float = 0.0  # the present worth of all upkeep and renewal

    @property
    def capital_cost(self) -> float:
        further = self.laying_cost + self.storage_cost + self.protection_cost
        return self.pipe_cost + self.map_cost + self.works_cost + self.land_outlay + further


@dataclass(frozen=True, eq=False)
class Design:
    """Stretches and works are in the order of legs, and downstream within each.

    Flows and heads are those at `flow_factor` times the mean demands. There is a `Lay` for each leg.
    Only a design that `is_full` in its detail has `fittings`, `storages` and a study of `surge`.
    """

    alignment: Alignment
    source_head: float
    stretches: tuple[Stretch, ...]
    works: tuple[Works, ...]
    figures: Figures
    flow_factor: float
    is_full: bool = False
    lays: tuple[Lay, ...] = ()
    fittings: tuple[Fitting, ...] = ()
    storages: tuple[Storage, ...] = ()
    surge: Surge | None = None


def grade_line(stretch: Stretch, leg: LegProfile) -> tuple[np.ndarray, np.ndarray]:
    """The indices of the leg's samples from one end of the stretch to the other, and the head at each."""
    first, last = np.searchsorted(leg.chainage, [stretch.start - SAME_PLACE, stretch.end - SAME_PLACE])
    samples = np.arange(first, last + 1)
    ends, heads = [stretch.start, stretch.end], [stretch.inlet_head, stretch.outlet_head]
    return samples, np.interp(leg.chainage[samples], ends, heads)
