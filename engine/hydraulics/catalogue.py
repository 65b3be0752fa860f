"""The pipes that can be bought."""

from __future__ import annotations

import enum
import math
from dataclasses import dataclass

_SURGE_ALLOWANCE = 1.2


class Material(enum.Enum):
    """The values are stored with designs."""

    DUCTILE_IRON = "ductile iron"
    STEEL = "steel"
    PE = "PE"
    PVC = "PVC"
    GRP = "GRP"
    CONCRETE = "concrete"
    FIBRE_CEMENT = "fibre cement"
    COPPER = "copper"


@dataclass(frozen=True)
class PipeType:
    """A row of a catalogue.

    Attributes:
        name: as schedules show it.
        diameter: internal (m).
        price: of a metre.
        roughness: Hazen-Williams C, or for Darcy-Weisbach the absolute roughness in mm, as in EPANET.
        rating: the greatest pressure (m of water).
        surge_rating: the same with surge. None is 1.2 times the rating.
        material: None if it is not known.
        wall, outer_diameter: in metres; None if they are not known.
        wave_speed: of a surge (m/s). None leaves it to the material and the wall.
    """

    name: str
    diameter: float
    price: float
    roughness: float
    rating: float = math.inf
    surge_rating: float | None = None
    material: Material | None = None
    wall: float | None = None
    outer_diameter: float | None = None
    wave_speed: float | None = None

    @property
    def surge_limit(self) -> float:
        return _SURGE_ALLOWANCE * self.rating if self.surge_rating is None else self.surge_rating

    @property
    def outside(self) -> float:
        """The outer diameter (m), as far as it is known."""
        return self.outer_diameter or self.diameter + 2 * (self.wall or 0.0)

    @property
    def is_welded(self) -> bool:
        """Welded joints carry the thrust of a bend themselves."""
        return self.material in (Material.STEEL, Material.PE)
