"""The designs that a main was chosen from, as charts on the map."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine import pareto
from ...engine.hydraulics.choice import trade_off
from ...engine.hydraulics.option import Option
from ...engine.hydraulics.shortlist import best_by_route, ends_of, land_front
from ...engine.hydraulics.study import MainStudy
from ...engine.messages import tr
from ..charts.pareto import Axis, ParetoChart, pareto_chart

_PARETO_FIELDS = {
    "design": int,
    "route": int,
    "pipe_cost": float,
    "capital_cost": float,
    "headloss_m": float,
    "energy_kwh_yr": float,
    "lifecycle_cost": float,
    "land_cost": float,
    "stations": int,
    "tanks": int,
    "on_front": bool,
    "recommended": bool,
    "role": str,
    "on_energy": bool,
    "laying_cost": float,
    "storage_cost": float,
    "upkeep_cost": float,
    "lower_bound": float,
    "protection_cost": float,
    "protection": str,
}


def study_chart(
    study: MainStudy, crs: QgsCoordinateReferenceSystem, bounds: Sequence[float] | None = None
) -> ParetoChart:
    """A point for each design, beside `bounds` (left, bottom, right, top) or else beside the routes."""
    axes = Axis("pipe_cost", _priced(tr("Pipe cost"), study)), Axis("headloss_m", tr("Head loss (m)"))
    return _chart(study, study.options, axes, crs, bounds, 0)


def energy_chart(
    study: MainStudy, crs: QgsCoordinateReferenceSystem, bounds: Sequence[float] | None = None
) -> ParetoChart:
    """Each route's own front of capital against energy, under the first chart."""
    options, ends = [], _ends(study).values()
    for alignment in study.alignments:
        own = [option for option in study.options if option.route == alignment.route]
        kept = set(
            pareto.front([(each.figures.capital_cost, each.figures.energy_kwh_yr) for each in own]).tolist()
        )
        options += [
            replace(each, on_front=each.on_energy_front)
            for index, each in enumerate(own)
            if index in kept or each.recommended or each.number in ends
        ]
    axes = (
        Axis("capital_cost", _priced(tr("Capital cost"), study)),
        Axis("energy_kwh_yr", tr("Energy (kWh a year)")),
    )
    chart = _chart(study, options, axes, crs, bounds, 1)
    return replace(chart, axes=replace(chart.axes, name=tr("Energy axes")))


def land_chart(
    study: MainStudy, crs: QgsCoordinateReferenceSystem, bounds: Sequence[float] | None = None
) -> ParetoChart:
    """Each route's design of least life-cycle cost, which beats its others here, under the second chart."""
    front = land_front(study.options)
    options = [replace(each, on_front=each in front) for each in best_by_route(study.options).values()]
    axes = Axis("lifecycle_cost", _priced(tr("Life-cycle cost"), study)), Axis("land_cost", tr("Land cost"))
    chart = _chart(study, options, axes, crs, bounds, 2, is_framed=False)
    return replace(chart, axes=replace(chart.axes, name=tr("Land axes")))


def _chart(
    study: MainStudy,
    options: Sequence[Option],
    axes: tuple[Axis, Axis],
    crs: QgsCoordinateReferenceSystem,
    bounds: Sequence[float] | None,
    place: int,
    is_framed: bool = True,
) -> ParetoChart:
    rows, beside = _rows(study, options), bounds or _extent(study)
    return pareto_chart(
        _PARETO_FIELDS, rows, *axes, beside, crs, "route", place, ends=_ends(study), is_framed=is_framed
    )


def _ends(study: MainStudy) -> dict[str, int]:
    return ends_of(trade_off(study.options, study.basis))


def _priced(title: str, study: MainStudy) -> str:
    return f"{title} ({study.basis.currency})" if study.basis.currency else title


def _extent(study: MainStudy) -> Sequence[float]:
    points = np.vstack([leg.points for alignment in study.alignments for leg in alignment.legs])
    return *points.min(axis=0), *points.max(axis=0)


def _rows(study: MainStudy, options: Sequence[Option]) -> list[tuple[object, ...]]:
    land_costs = {alignment.route: alignment.land_cost or None for alignment in study.alignments}
    return [
        (
            *_option_values(option, land_costs[option.route]),
            study.lower_bound(option.route),
            option.figures.protection_cost,
            _protection(option) if study.basis.is_full else None,
        )
        for option in options
    ]


def _protection(option: Option) -> str:
    return "unsafe" if option.is_unsafe else "estimated" if option.is_estimated else "simulated"


def _option_values(option: Option, land_cost: float | None) -> tuple[object, ...]:
    figures = option.figures
    return (
        option.number,
        option.route,
        figures.pipe_cost,
        figures.capital_cost,
        figures.headloss,
        figures.energy_kwh_yr,
        figures.lifecycle_cost,
        land_cost,
        figures.stations,
        figures.tanks,
        option.on_front,
        option.recommended,
        option.role.stored or None,
        option.on_energy_front,
        figures.laying_cost,
        figures.storage_cost,
        figures.upkeep_cost,
    )
