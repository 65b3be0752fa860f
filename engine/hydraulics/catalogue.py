"""The pipes that can be bought."""

from __future__ import annotations

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class PipeType:
    """A row of a catalogue.

    Attributes:
        name: as schedules show it.
        diameter: internal (m).
        price: of a metre.
        roughness: Hazen-Williams C, or for Darcy-Weisbach the absolute roughness in mm, as in EPANET.
        rating: the greatest pressure (m of water).
    """

    name: str
    diameter: float
    price: float
    roughness: float
    rating: float = math.inf
