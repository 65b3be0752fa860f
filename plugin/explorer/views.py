"""The pairs of axes on which a front can be charted."""

from __future__ import annotations

from typing import NamedTuple

from ...engine.messages import tr
from ...layers.charts.pareto import Axis
from ...layers.charts.stored_front import StoredFront
from .figures import figure_titles
from .shortlist import best_of_routes


class View(NamedTuple):
    """`is_best` tells of each design whether it is drawn bold."""

    title: str
    axes: tuple[Axis, Axis]
    is_best: list[bool]


def views_of(front: StoredFront) -> list[View]:
    columns, titles = front.columns, figure_titles(front)

    def axes(x: str, y: str) -> tuple[Axis, Axis]:
        return Axis(x, titles[x][0]), Axis(y, titles[y][0])

    title = tr("Pipe cost against head loss") if "route" in columns else ""
    views = [View(title, (front.x, front.y), columns["on_front"])]
    if "on_energy" in columns:
        views.append(
            View(tr("Capital against energy"), axes("capital_cost", "energy_kwh_yr"), columns["on_energy"])
        )
    if all(columns.get("land_cost", [None])):
        best = best_of_routes(front).values()
        is_best = [number in best for number in range(1, front.count + 1)]
        views.append(
            View(tr("Life-cycle cost against land cost"), axes("lifecycle_cost", "land_cost"), is_best)
        )
    return views
