"""The published grid: the same pump under other inflows and other shares of static head."""

from __future__ import annotations

import itertools
from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..progress import Progress
from .baseline import fixed_speed
from .pump import hydraulic_power
from .schedule import Duty
from .station import MINUTES_A_DAY, Station

ALPHAS, BETAS = (0.5, 1.0, 1.5), (0.25, 0.5, 0.75)
_MOST_DAYS, _MOST_LEVELS, _MOST_COARSER = 7, 2000, 4
_COARSER = 1.5  # times the usual step, for several pumps


@dataclass(frozen=True)
class Cell:
    """Energies in kWh a day. Those of a cell that overflows, by `overflow` m³ a day, do not compare."""

    alpha: float
    beta: float
    reference: float
    fixed: float
    optimal: float
    overflow: float

    @property
    def is_feasible(self) -> bool:
        return self.overflow == 0

    @property
    def ratios(self) -> tuple[float, float, float]:
        """η at fixed speed, η of the optimum, and ε; NaN if the cell is not feasible."""
        if not self.is_feasible:
            return np.nan, np.nan, np.nan
        return self.reference / self.fixed, self.reference / self.optimal, self.fixed / self.optimal


def scenario(station: Station, duty: Duty, alpha: float, beta: float) -> tuple[Station, Duty]:
    """The peak inflow is the best flow over `alpha`, and `beta` of the head at that flow is static."""
    pump, inflows = station.pump, duty.inflows[: _MOST_DAYS * MINUTES_A_DAY]
    flow, head = (
        sum(each.count * each.pump.best_flow for each in station.sets),
        float(pump.head_at(pump.best_flow, pump.rated_speed)),
    )
    system = replace(station, static_head=beta * head, loss=(1 - beta) * head / flow**2)
    return system, Duty(inflows * flow / alpha / (inflows.max() or 1), np.ones(len(inflows)), duty.clock)


def scenario_grid(
    station: Station, duty: Duty, start: float, level_step: float, speed: float | None, progress: Progress
) -> list[Cell]:
    """The reference is the hydraulic energy of passing the inflow on from the top level as it comes."""
    from .moves import usual_level_step
    from .programme import best_schedule

    cells, depth = [], station.max_level - station.min_level
    level_step *= float(np.clip(depth / level_step / _MOST_LEVELS, 1, _MOST_COARSER))
    if station.pumps > 1:
        level_step = max(level_step, _COARSER * usual_level_step(station))
    for (alpha, beta), step in progress.each(list(itertools.product(ALPHAS, BETAS))):
        system, load = scenario(station, duty, alpha, beta)
        needed = hydraulic_power(load.inflows, system.head(load.inflows, system.max_level)).sum() / 60
        try:
            system.check()
            fixed, best = (
                fixed_speed(system, load, start, speed),
                best_schedule(system, load, start, level_step, step),
            )
            figures = np.array([needed, fixed.energy, best.energy, max(fixed.overflow, best.overflow)])
        except InputError:
            figures = np.full(4, np.nan)
        cells.append(Cell(alpha, beta, *(figures * MINUTES_A_DAY / len(load.inflows)).tolist()))
    return cells
