"""How fast a pressure wave runs along a pipe."""

from __future__ import annotations

import math
from typing import NamedTuple

from ..hydraulics.catalogue import Material, PipeType

_BULK_MODULUS, _DENSITY = 2.19e9, 1000.0  # Pa; kg/m³


class _Wall(NamedTuple):
    """Young's `modulus` (Pa) under a short load, Poisson's ratio, and a `usual` bore over the wall."""

    modulus: float
    poisson: float
    usual: float


_WALLS = {
    Material.DUCTILE_IRON: _Wall(170e9, 0.28, 45),
    Material.STEEL: _Wall(207e9, 0.30, 80),
    Material.PE: _Wall(1.1e9, 0.45, 9),
    Material.PVC: _Wall(3.2e9, 0.40, 17),
    Material.GRP: _Wall(15e9, 0.30, 55),
    Material.CONCRETE: _Wall(35e9, 0.15, 12),
    Material.FIBRE_CEMENT: _Wall(24e9, 0.20, 10),
    Material.COPPER: _Wall(120e9, 0.34, 15),
}


def wave_speed(pipe: PipeType, otherwise: float) -> float:
    """In m/s: the catalogue's, or Korteweg's for a pipe that the ground holds fast, or with no material
    `otherwise`.
    """
    if pipe.wave_speed or pipe.material is None:
        return pipe.wave_speed or otherwise
    wall, thickness = _WALLS[pipe.material], pipe.wall or (pipe.outside - pipe.diameter) / 2
    ratio = pipe.diameter / thickness if thickness > 0 else wall.usual
    give = _BULK_MODULUS / wall.modulus * ratio * (1 - wall.poisson**2)
    return math.sqrt(_BULK_MODULUS / _DENSITY / (1 + give))
