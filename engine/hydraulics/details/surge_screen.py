"""A screen for water hammer: Joukowsky's head for a sudden stop, against each stretch's limits."""

from __future__ import annotations

from dataclasses import dataclass

from ..design import Design, Stretch, grade_line
from ..headloss import GRAVITY, velocity

VAPOUR_PRESSURE = -10.0  # m, at sea level


@dataclass(frozen=True)
class Surge:
    """The `head` (m) of the wave, and the `highest` and `lowest` pressure (m) that it would bring."""

    head: float
    highest: float
    lowest: float
    rating: float

    @property
    def bursts(self) -> bool:
        return self.highest > self.rating

    @property
    def cavitates(self) -> bool:
        return self.lowest < VAPOUR_PRESSURE

    @property
    def flag(self) -> str:
        """`high`, `low`, `both` or empty. The values are stored in layers."""
        return ("", "high", "low", "both")[self.bursts + 2 * self.cavitates]


def surge_of(design: Design, stretch: Stretch, wave_speed: float) -> Surge:
    """With no protection, friction or reflection. It tells where to study transients, and sizes nothing."""
    leg = design.alignment.legs[stretch.leg]
    samples, heads = grade_line(stretch, leg)
    pressures = heads - leg.ground[samples]
    head = wave_speed * float(velocity(stretch.flow, stretch.pipe.diameter)) / GRAVITY
    return Surge(head, float(pressures.max()) + head, float(pressures.min()) - head, stretch.pipe.rating)
