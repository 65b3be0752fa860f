"""What more money for pipes buys, on each route."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...engine.hydraulics.option import Option
from ...engine.messages import tr
from ...engine.palette import route_colour
from ..figures import INK, SOFT, embedded, legend_below, new_figure, spread_axis, style_chart
from ..frame import Section
from ..markup import paragraph
from .results import MainResults, route_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_LEAST_SHOWN_APART = 10.0  # m of loss


def fronts_section(results: MainResults) -> Section:
    study = results.study
    in_millions = study.recommended.figures.pipe_cost >= 1e6
    unit = 1e6 if in_millions else 1e3
    figure = new_figure(4.3)
    losses, lives = figure.subplots(1, 2)

    def plot(options: list[Option], marker: str, **style: object) -> None:
        pipes, life, loss = np.transpose(
            [(o.figures.pipe_cost, o.figures.lifecycle_cost, o.figures.headloss) for o in options]
        )
        losses.plot(pipes / unit, loss, marker, **style)
        lives.plot(pipes / unit, life / unit, marker, **style)

    for route, options in results.options_by_route.items():
        plot(options, "o", color=route_colour(route), ms=2.8, mew=0, label=route_name(route), zorder=3)
    for route, option in results.best_by_route.items():
        plot([option], "D", mfc=route_colour(route), mec="white", mew=0.6, ms=6, zorder=4)
    losses.plot([], [], "D", color=SOFT, ms=5, label=tr("A route's least life-cycle cost"))
    front = [option for option in study.options if option.on_front]
    _draw_front(losses, front, unit)
    plot([study.recommended], "*", mfc="#ffd23f", mec=INK, mew=0.8, ms=14, label=tr("Recommended"), zorder=5)
    pipe_cost = tr("Pipe cost (millions)") if in_millions else tr("Pipe cost (thousands)")
    style_chart(losses, pipe_cost, tr("Friction loss (m)"))
    style_chart(
        lives,
        pipe_cost,
        tr("Life-cycle cost (millions)") if in_millions else tr("Life-cycle cost (thousands)"),
    )
    figures = [option.figures for option in study.options]
    spread_axis(losses, "y", [each.headloss for each in figures], _LEAST_SHOWN_APART)
    spread_axis(lives, "y", [each.lifecycle_cost / unit for each in figures])
    for axes in (losses, lives):
        spread_axis(axes, "x", [each.pipe_cost / unit for each in figures])
    legend_below(losses, 5)
    text = tr(
        "Wider pipes cost more and lose less head. Each dot is a feasible design. Of the {count:,} shown, "
        "{front:,} are on the overall front: no other design, on any route, has both cheaper pipes "
        "and less loss.",
        count=len(study.options),
        front=len(front),
    )
    best = tr(
        "Designs along a route's front keep one pipe type through each leg. The design of least life-cycle "
        "cost may change pipe within a leg, and pays for stronger pipe where that saves a station or a tank, "
        "so it need not lie on the front."
    )
    caption = tr("Pipe cost against friction loss, and against life-cycle cost, for the same designs.")
    return Section(
        tr("Cost against head loss"), [paragraph(text), paragraph(best), embedded(figure, caption)]
    )


def _draw_front(axes: Axes, front: list[Option], unit: float) -> None:
    costs, losses = zip(
        *sorted((option.figures.pipe_cost / unit, option.figures.headloss) for option in front)
    )
    axes.step(costs, losses, where="post", color=INK, linewidth=0.7, label=tr("Overall front"), zorder=2)
