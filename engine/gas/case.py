"""A gas network to be designed. Units are the trade's: km, mm, bar, and million standard m³ a day (mcmd)."""

from __future__ import annotations

import math
from dataclasses import dataclass, field

import numpy as np

_FLOW_CONSTANT = 1.1494e-3
_G, _AIR = 9.80665, 287.05  # m/s², and the gas constant of air in J/(kg K)


@dataclass(frozen=True)
class Gas:
    """Temperatures are in kelvin, and `gravity` is relative to air."""

    friction: float = 0.01
    gravity: float = 0.66
    temperature: float = 283.0
    compressibility: float = 0.805
    base_pressure: float = 1.0
    base_temperature: float = 288.0
    heat_ratio: float = 1.3
    efficiency: float = 0.8

    def conductance(self, diameter: float) -> float:
        """The flow (mcmd) that a fall of 1 bar² a km drives through `diameter` mm."""
        drag = self.gravity * self.temperature * self.compressibility * self.friction
        return (
            _FLOW_CONSTANT
            * self.base_temperature
            / self.base_pressure
            * diameter**2.5
            / math.sqrt(drag)
            / 1e6
        )

    @property
    def actual_flow_factor(self) -> float:
        """The m³/s that 1 mcmd fills at 1 bar in the pipe."""
        return (
            1e6
            / 86_400
            * self.base_pressure
            * self.temperature
            / self.base_temperature
            * self.compressibility
        )

    @property
    def thinning(self) -> float:
        """By how much the logarithm of the squared pressure of still gas falls with each metre of height."""
        return 2 * _G * self.gravity / (_AIR * self.compressibility * self.temperature)

    def power(self, flow: float, ratio: float) -> float:
        """The MW that compress `flow` adiabatically by `ratio`."""
        exponent = 1 - 1 / self.heat_ratio
        return 0.1 * self.actual_flow_factor * flow * (ratio**exponent - 1) / exponent / self.efficiency


@dataclass(frozen=True)
class Prices:
    """The defaults are the published ones, in billions of tomans. Running prices are for a period."""

    unit: float = 112.0
    unit_running: float = 0.9
    km_running: float = 0.002
    transport: float = 0.0  # a million m³ carried a km
    power: float = 0.0  # a MWh
    discount_rate: float = 0.0  # a year
    site: float = 0.0  # of a new station, besides its units
    regulator: float = 0.0


@dataclass(frozen=True)
class Size:
    """A pipe with its internal `diameter` (mm) and its `price` a km."""

    name: str
    diameter: float
    price: float


@dataclass(frozen=True)
class Corridor:
    """Where pipes may run between two nodes.

    Attributes:
        start, end: positions among the case's names.
        length: in km.
        land: a price that is paid once, for the first new line.
        existing: the diameter (mm) and length (km) of each line that is there.
        stations: the distance from the start (km) and the units of each station that is there.
    """

    start: int
    end: int
    length: float
    land: float = 0.0
    existing: tuple[tuple[float, float], ...] = ()
    stations: tuple[tuple[float, int], ...] = ()


@dataclass(frozen=True, eq=False)
class Case:
    """Flows are in million standard m³ a day (mcmd).

    Attributes:
        names: of the nodes.
        demands: by period and node (mcmd).
        capacities: by node (mcmd), and 0 where there is no source.
        costs: of a million m³ of gas, by node.
        corridors: where pipes may run.
        sizes: the pipes that can be bought.
        min_pressure, max_pressure: in bar.
        max_ratio: of a station's outlet pressure to its inlet's.
        max_velocity: in m/s.
        unit_capacity: of a compressor unit (mcmd).
        period_days: the length of a period (days).
        gas: its properties.
        prices: of all but pipes and gas.
        fuel_rate: the standard m³ of gas that a station burns for a MWh of compression. The fuel is bought at
            `fuel_price`, and is not added to the flows.
        node_limits: by node, its own least and greatest pressure (bar), or NaN. They only narrow the range.
        elevations: by node (m). A pipe slopes evenly between its nodes. None is level ground.
    """

    names: list[str]
    demands: np.ndarray
    capacities: np.ndarray
    costs: np.ndarray
    corridors: list[Corridor]
    sizes: tuple[Size, ...]
    min_pressure: float = 75.0
    max_pressure: float = 90.0
    max_ratio: float = 1.6
    max_velocity: float = 20.0
    unit_capacity: float = 110.0
    period_days: float = 365 / 12
    gas: Gas = field(default_factory=Gas)
    prices: Prices = field(default_factory=Prices)
    fuel_rate: float = 0.0
    node_limits: np.ndarray | None = None
    elevations: np.ndarray | None = None

    @property
    def limits(self) -> tuple[np.ndarray, np.ndarray]:
        """The least and the greatest pressure (bar) of each node."""
        own = np.full((len(self.names), 2), np.nan) if self.node_limits is None else self.node_limits
        return np.fmax(own[:, 0], self.min_pressure), np.fmin(own[:, 1], self.max_pressure)

    @property
    def heights(self) -> np.ndarray:
        return np.zeros(len(self.names)) if self.elevations is None else np.asarray(self.elevations, float)

    @property
    def fuel_price(self) -> float:
        """Of a million m³: that of the cheapest source with gas to spare at the peak, or else the dearest."""
        sources = np.flatnonzero(self.capacities > 0)
        sources = sources[np.argsort(self.costs[sources], kind="stable")]
        has_spare = np.cumsum(self.capacities[sources]) > self.demands[self.peak].sum() * (1 + 1e-9)
        return float(self.costs[sources[has_spare.argmax() if has_spare.any() else -1]])

    def fuel(self, power: float) -> float:
        """The mcmd that are burnt for `power` MW."""
        return power * 24 * self.fuel_rate / 1e6

    @property
    def discounts(self) -> np.ndarray:
        """What a payment at the start of each period is worth now."""
        return (1 + self.prices.discount_rate) ** -(np.arange(len(self.demands)) * self.period_days / 365)

    @property
    def peak(self) -> int:
        return int(self.demands.sum(axis=1).argmax())


def area(diameter: float) -> float:
    """In m²."""
    return math.pi / 4 * (diameter / 1000) ** 2
