"""A design as one option among many, and how the options are searched for."""

from __future__ import annotations

import enum
from dataclasses import dataclass

from ..messages import tr
from .design import Figures


class Method(enum.Enum):
    """How the front is found. The values are the positions in the METHOD parameter."""

    EXACT = 0
    MOPSO = 1
    NSGA2 = 2


@dataclass(frozen=True)
class Search:
    """A method with its settings. None means the method's own population or number of generations."""

    method: Method
    seed: int
    population: int | None
    generations: int | None


class Role(enum.Flag):
    """What a design is best at on its own route. It may have several roles, and most have none."""

    NONE = 0
    CHEAPEST = 1
    BALANCED = 2
    LEAST_LOSS = 4
    LEAST_LIFECYCLE_COST = 8
    LEAST_CAPITAL = 16

    @property
    def stored(self) -> str:
        """As layers hold them, in every language."""
        names = "cheapest", "balanced", "least loss", "least life-cycle cost", "least capital"
        return ", ".join(name for bit, name in enumerate(names) if self.value >> bit & 1)

    @property
    def label(self) -> str:
        """The roles in words, split by commas."""
        names = {
            Role.CHEAPEST: tr("cheapest"),
            Role.BALANCED: tr("balanced"),
            Role.LEAST_LOSS: tr("least loss"),
            Role.LEAST_LIFECYCLE_COST: tr("least life-cycle cost"),
            Role.LEAST_CAPITAL: tr("least capital"),
        }
        return ", ".join(name for role, name in names.items() if role in self)


@dataclass(frozen=True)
class Option:
    """A feasible design. It is `on_front` if no option of any route beats it on pipe cost and head loss.

    `on_energy_front` says the same of capital cost and yearly energy, and a `swept` design was sought for
    that front. `land_cost` is that of its route, and one that `is_barred` breaks a rule of routing.
    The cost of protection from surge `is_estimated` for all but a route's best few. No protection was found
    for one that `is_unsafe`.
    """

    number: int
    route: int
    figures: Figures
    on_front: bool
    recommended: bool
    role: Role
    on_energy_front: bool
    swept: bool
    land_cost: float = 0.0
    is_barred: bool = False
    is_estimated: bool = False
    is_unsafe: bool = False
