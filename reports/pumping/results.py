"""What the report on a pump station is made from."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from ...engine.pumping.logged import LoggedUse
from ...engine.pumping.pump import CurvePoints
from ...engine.pumping.scenario_grid import Cell
from ...engine.pumping.schedule import Schedule
from ...engine.pumping.station import Station
from ...engine.pumping.training import Training
from ...engine.pumping.variation import Fit


@dataclass(frozen=True, eq=False)
class PumpResults:
    """`level_step` is None for the grey wolf. `used` is the one of `fits` that made the minutes, if any.

    `curves` are by set of pumps. Without them `points` serves.
    """

    station: Station
    points: CurvePoints
    schedule: Schedule
    fixed: Schedule
    level_step: float | None
    fits: Sequence[Fit]
    used: Fit | None
    grid: Sequence[Cell]
    training: Training | None
    drive_price: float
    is_price_assumed: bool
    logged: LoggedUse | None = None
    curves: Sequence[CurvePoints] = ()
