"""What a study of surge finds."""

from __future__ import annotations

import enum
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np


class DeviceKind(enum.Enum):
    """The values are stored in layers."""

    AIR_VESSEL = "air vessel"
    AIR_VALVE = "air valve"
    RELIEF_VALVE = "relief valve"
    FEED_TANK = "feed tank"
    FLYWHEEL = "flywheel"


@dataclass(frozen=True)
class Device:
    """Protection at a `sample` of the leg with index `leg`. What does not apply to its kind is 0.

    Attributes:
        volume: of a vessel or a feed tank (m³).
        air: in a vessel while the pumps run (m³).
        outflow_k, inflow_k: its connection loses k·Q², in m and m³/s.
        inlet, outlet: the diameters (m) through which an air valve admits and releases air. A relief valve
            has an outlet.
        level: the head (m) at which an air valve, a relief valve or a feed tank opens.
        inertia: what flywheels add to the running pumps of a station (kg m²).
    """

    kind: DeviceKind
    leg: int
    sample: int
    cost: float = 0.0
    volume: float = 0.0
    air: float = 0.0
    outflow_k: float = 0.0
    inflow_k: float = 0.0
    inlet: float = 0.0
    outlet: float = 0.0
    level: float = 0.0
    inertia: float = 0.0


class Envelope(NamedTuple):
    """The highest and the lowest head (m) at each sample of a leg, or at each node of a grid."""

    high: np.ndarray
    low: np.ndarray

    def widened(self, other: Envelope) -> Envelope:
        return Envelope(np.maximum(self.high, other.high), np.minimum(self.low, other.low))


class ValveKind(enum.Enum):
    DELIVERY = "delivery"
    TANK_INLET = "tank inlet"
    LINE_VALVE = "line valve"


class Closing(NamedTuple):
    """The shortest time (s) in which a valve may bring its flow evenly to rest. None if no time is safe."""

    kind: ValveKind
    leg: int
    sample: int
    seconds: float | None


class Shortfall(NamedTuple):
    """The worst place of some `length` (m) of pipe where the envelope is `excess` metres past its limit."""

    leg: int
    sample: int
    is_high: bool
    excess: float
    length: float


class History(NamedTuple):
    """The pressure (m) at a sample after a loss of power, every `step` seconds, with and without
    protection.
    """

    leg: int
    sample: int
    is_station: bool
    step: float
    protected: np.ndarray
    bare: np.ndarray


@dataclass(frozen=True, eq=False)
class Surge:
    """The envelopes are by leg, and cover each loss of power. Where a tank or a reducing valve feeds the
    pipe, they also cover the closing of each valve: in its safe time, and for `bare` at once. `peaks` has the
    highest head of all events.
    """

    devices: tuple[Device, ...]
    protected: tuple[Envelope, ...]
    bare: tuple[Envelope, ...]
    peaks: tuple[np.ndarray, ...]
    closings: tuple[Closing, ...]
    shortfalls: tuple[Shortfall, ...]
    histories: tuple[History, ...]
