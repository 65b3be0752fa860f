"""What a town's network must give its consumers, and at what prices."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

from ..errors import InputError
from ..hydraulics.basis import DesignBasis
from ..hydraulics.catalogue import PipeType
from ..messages import tr

AMPLE_SLOPE = 0.001
"""The most friction (m/m) in a pipe of ample size."""
TRANSIT_PRESSURE = 2.0
"""The least (m) in a pipe where nobody draws water."""


@dataclass(frozen=True)
class Service:
    """Limits in metres and m/s.

    Attributes:
        basis: the catalogue, with Hazen-Williams roughness, and the prices.
        min_pressure: at each consumer's ground, in the busiest hour.
        max_pressure: there, when no water is drawn.
        peak_factor: the busiest hour's demand over the mean.
        min_diameter: the least bore of a new pipe.
        max_velocity: in the busiest hour.
        evaluations: of the search for the cheapest sizes. 0 keeps ample ones, and None suits the network.
        seed: of that search.
    """

    basis: DesignBasis
    min_pressure: float = 20.0
    max_pressure: float = 70.0
    peak_factor: float = 2.5
    min_diameter: float = 0.07
    max_velocity: float = 1.5
    evaluations: int | None = None
    seed: int = 0

    @cached_property
    def pipes(self) -> list[PipeType]:
        """Those of the catalogue that are wide enough, the narrowest first."""
        wide = [pipe for pipe in self.basis.catalogue if pipe.diameter >= self.min_diameter - 1e-9]
        if not wide:
            raise InputError(
                tr(
                    "No pipe of the catalogue is {size:g} mm wide. Lower MIN_DIAMETER, or add wider pipes.",
                    size=1000 * self.min_diameter,
                )
            )
        return sorted(wide, key=lambda pipe: (pipe.diameter, pipe.price))
