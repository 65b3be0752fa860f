"""What a network must do, and which of its pipes may change."""

from __future__ import annotations

import enum
import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import TypeVar

from ..hydraulics.basis import DesignBasis
from ..hydraulics.catalogue import PipeType
from ..messages import tr

_Rule = TypeVar("_Rule")


class Objective(enum.Enum):
    """What cost is traded against. The values are the positions in the OBJECTIVE parameter."""

    RESILIENCE = 0
    TODINI = 1
    HEAD_LOSS = 2

    @property
    def label(self) -> str:
        return (tr("Network resilience"), tr("Todini's index"), tr("Head loss (m)"))[self.value]


class WholeRun(enum.Enum):
    """When the limits hold through the file's duration. The values are the positions in WHOLE_RUN."""

    WITH_TANKS = 0
    ALWAYS = 1
    NEVER = 2


@dataclass(frozen=True)
class Loading:
    """A case of demand in which the limits must also hold.

    Attributes:
        name: for messages.
        multiplier: of the file's demands.
        hour: how far into their patterns (h).
        extra: further demand (m³/s), by node.
        min_pressure: replaces every node's own in this case (m).
        max_velocity: replaces the usual one (m/s).
        is_run: whether it lasts for the file's duration.
        hydrant: the node at which it is a fire. The brief's `fire_pressure` then sets the limits.
    """

    name: str
    multiplier: float = 1.0
    hour: float = 0.0
    extra: Mapping[str, float] = field(default_factory=dict)
    min_pressure: float | None = None
    max_velocity: float | None = None
    is_run: bool = False
    hydrant: str | None = None


@dataclass(frozen=True)
class FixedPipe:
    """A pipe that is not sized. It has `diameter` (m) or else the file's, and costs nothing if `existing`."""

    diameter: float | None = None
    existing: bool = True
    may_duplicate: bool = False


@dataclass(frozen=True)
class Brief:
    """The file's first time step is always a loading, and the one in which the objective is measured.

    Attributes:
        catalogue: the pipes that can be bought, with roughness for the file's law.
        objective: what cost is traded against.
        min_pressure, max_pressure: at junctions (m).
        max_velocity: in m/s.
        demand_nodes_only: whether the least pressure holds only where water is drawn.
        node_limits: a least and a greatest pressure (m), by node. None keeps the overall one.
        fixed_pipes: those that are not sized, by id.
        duplicate_all: whether every pipe stays, and may get another beside it.
        loadings: further cases of demand.
        whole_run: when the limits hold through the file's duration.
        pipe_groups: the group of a pipe, by id. A duplicate that has none takes that of the pipe beside it.
        group_catalogues: what the pipes of each group can be. The others are bought from `catalogue`.
        energy_price: of a kWh. 0 leaves the pumps' energy out of the cost.
        discount_rate: a fraction a year.
        years: for which energy is paid.
        hydrants: the fire flow (m³/s) that each of these junctions must give in turn, by id.
        fire_pressure: the least (m) during a fire: at its hydrant, and wherever more is usually asked.
        fire_loading: the name of the loading during which fires break out. Empty is the first time step.
    """

    catalogue: tuple[PipeType, ...]
    objective: Objective = Objective.RESILIENCE
    min_pressure: float = 20.0
    max_pressure: float = math.inf
    max_velocity: float = math.inf
    demand_nodes_only: bool = False
    node_limits: Mapping[str, tuple[float | None, float | None]] = field(default_factory=dict)
    fixed_pipes: Mapping[str, FixedPipe] = field(default_factory=dict)
    duplicate_all: bool = False
    loadings: tuple[Loading, ...] = ()
    whole_run: WholeRun = WholeRun.WITH_TANKS
    pipe_groups: Mapping[str, str] = field(default_factory=dict)
    group_catalogues: Mapping[str, tuple[PipeType, ...]] = field(default_factory=dict)
    energy_price: float = DesignBasis.energy_price
    discount_rate: float = DesignBasis.discount_rate
    years: int = DesignBasis.years
    hydrants: Mapping[str, float] = field(default_factory=dict)
    fire_pressure: float = 14.0
    fire_loading: str = ""

    def renamed(self, nodes: Mapping[str, str], pipes: Mapping[str, Sequence[str]]) -> Brief:
        """With ids for drawn names.

        A rule for a pipe holds for each of its pieces that has none of its own.
        """

        def by_piece(rules: Mapping[str, _Rule]) -> dict[str, _Rule]:
            pieces = {piece: rule for name, rule in rules.items() for piece in pipes.get(name, ())}
            return pieces | {name: rule for name, rule in rules.items() if name not in pipes}

        return replace(
            self,
            node_limits={nodes.get(name, name): limits for name, limits in self.node_limits.items()},
            fixed_pipes=by_piece(self.fixed_pipes),
            pipe_groups=by_piece(self.pipe_groups),
            hydrants={nodes.get(name, name): flow for name, flow in self.hydrants.items()},
            loadings=tuple(
                replace(each, extra={nodes.get(name, name): flow for name, flow in each.extra.items()})
                for each in self.loadings
            ),
        )
