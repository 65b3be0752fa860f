"""What a station really drew, beside the schedule."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..messages import tr
from ..progress import Progress
from .pump import hydraulic_power
from .schedule import Schedule
from .station import Station

_MOST_RATIO = 3  # times the energy at fixed speed


@dataclass(frozen=True, eq=False)
class LoggedUse:
    """Each minute's mean `powers` (kW), their `energy` (kWh), and its `cost` at the schedule's prices."""

    powers: np.ndarray
    energy: float
    cost: float


def logged_use(station: Station, powers: np.ndarray, fixed: Schedule, progress: Progress) -> LoggedUse:
    """Warns of a log that cannot be that of this station, whose run at fixed speed is `fixed`."""
    duty = fixed.duty
    powers = np.pad(powers, (0, max(len(duty.inflows) - len(powers), 0)), "edge")[: len(duty.inflows)]
    use = LoggedUse(powers, float(powers.sum()) / 60, float(powers @ duty.prices) / 60)
    mean = fixed.outflows.mean()
    least = float(hydraulic_power(mean, station.head(mean, station.max_level))) * len(powers) / 60
    if not least <= use.energy <= _MOST_RATIO * fixed.energy:
        progress.warn(
            tr(
                "The logged power comes to {logged:,.0f} kWh, where the water alone needs {least:,.0f} and "
                "fixed speed {fixed:,.0f}. Check its unit and the heads before you trust the saving.",
                logged=use.energy,
                least=least,
                fixed=fixed.energy,
            )
        )
    return use
