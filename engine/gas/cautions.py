"""Warnings of what a design leaves out: the fuel's own flow, and the ground between nodes."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..messages import listed, tr
from ..progress import Progress
from .design import Design

_NOTABLE = 0.5  # bar
_LIFE, _NOTABLE_FUEL = 30, 0.25  # years, and a share of the build cost


def warn_of_fuel(design: Design, progress: Progress) -> None:
    case = design.case
    fuel = np.array([case.fuel(design.power(period)) for period in range(len(case.demands))])
    lacking = np.minimum(case.demands.sum(axis=1) + fuel - case.capacities.sum(), fuel)
    if lacking.max() > 1e-6:
        progress.warn(
            tr(
                "In period {period} the sources lack {flow:.3g} million m³ a day for the stations' fuel. It "
                "is priced as if it could be bought. Add capacity.",
                period=lacking.argmax() + 1,
                flow=lacking.max(),
            )
        )
    if fuel.any() and case.prices.power:
        progress.warn(
            tr("Both fuel and power are paid for. If the stations are electric, turn FUEL_GAS off.")
        )
    years = len(fuel) * case.period_days / 365
    lifelong = fuel.mean() * 365 * _LIFE * case.fuel_price
    if years < _LIFE / 2 and lifelong > _NOTABLE_FUEL * design.build_cost > 0:
        progress.warn(
            tr(
                "Only {days:,.0f} days of fuel are weighed against the pipes. In {life} years it would cost "
                "{share:.0%} of the build cost, so wider pipes and fewer stations may be cheaper. Give "
                "PERIODS and PERIOD_DAYS the network's whole life.",
                days=365 * years,
                life=_LIFE,
                share=lifelong / design.build_cost,
            )
        )


def warn_of_ground(design: Design, grounds: Sequence[np.ndarray], progress: Progress) -> None:
    """`grounds` has each pipe's heights (m, or NaN) at even steps from its start to its end."""
    case, excesses = design.case, dict[str, float]()
    for pipe, ground in zip(design.pipes, grounds):
        above = ground - np.linspace(*pipe.heights, len(ground))
        squares = np.linspace(pipe.pressures[:, 0] ** 2, pipe.pressures[:, 1] ** 2, len(ground)).T
        bars = np.sqrt(squares * np.exp(-case.gas.thinning * above))
        excess = np.nan_to_num(np.maximum(case.min_pressure - bars, bars - case.max_pressure)).max()
        if excess > _NOTABLE:
            corridor = case.corridors[pipe.corridor]
            name = f"{case.names[corridor.start]}–{case.names[corridor.end]}"
            excesses[name] = max(excesses.get(name, 0), excess)
    if worst := sorted(excesses, key=lambda name: -excesses[name]):
        progress.warn(
            tr(
                "Pipes are taken to slope evenly between nodes. On the real ground, the pressure leaves its "
                "range by up to about {excess:.1f} bar in {names}. Add transit nodes on their passes and "
                "valleys.",
                excess=max(excesses.values()),
                names=listed(worst),
            )
        )
