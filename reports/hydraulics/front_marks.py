"""What the charts of designs share: their frame, and the marks of the few to look at."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.hydraulics.option import Option
from ...engine.hydraulics.shortlist import MARGIN, worth_considering
from ...engine.messages import tr
from ...engine.palette import route_colour
from ..figures import INK
from .results import MainResults, route_name

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Place = Callable[[Option], tuple[float, float]]

_BORDER = 0.06  # of an axis


def draw_designs(axes: Axes, results: MainResults, place: Place, front: Sequence[Option]) -> None:
    """Every design that falls within the frame of those worth considering."""
    options, choice = results.study.options, results.choice
    marked = [each.number - 1 for each in (choice.recommended, choice.cheapest, choice.least_land)]
    on_front = np.zeros(len(options), bool)
    on_front[[each.number - 1 for each in front]] = True
    points = np.array([place(each) for each in options])
    worth = points[worth_considering([each.figures.lifecycle_cost for each in options], on_front, marked)]
    low, high = worth.min(axis=0), worth.max(axis=0)
    border = _BORDER * np.where(high > low, high - low, np.maximum(np.abs(high), 1))
    low, high = low - border, high + border
    is_inside, routes = ((points >= low) & (points <= high)).all(axis=1), [each.route for each in options]
    for route in results.options_by_route:
        own = points[is_inside & np.equal(routes, route)]
        axes.plot(*own.T, "o", color=route_colour(route), ms=2.8, mew=0, label=route_name(route), zorder=3)
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    mark_the_few(axes, results, place)


def draw_front(axes: Axes, front: Sequence[Option], place: Place) -> None:
    xs, ys = zip(*sorted(map(place, front)))
    axes.step(xs, ys, where="post", color=INK, linewidth=0.7, label=tr("Overall front"), zorder=2)


def mark_the_few(axes: Axes, results: MainResults, place: Place) -> None:
    choice = results.choice
    for option, marker, label in (
        (choice.cheapest, "D", tr("Least life-cycle cost")),
        (choice.least_land, "^", tr("Least land cost")),
    ):
        if option is not choice.recommended:
            axes.plot(*place(option), marker, mfc="white", mec=INK, mew=1.1, ms=8, label=label, zorder=4)
    star = place(choice.recommended)
    axes.plot(*star, "*", mfc="#ffd23f", mec=INK, mew=0.8, ms=15, label=tr("Recommended"), zorder=5)


def frame_note() -> str:
    return tr(
        "The axes span the designs within {margin:.0%} of the recommended life-cycle cost, and the best of "
        "the front. The layer PARETO holds all.",
        margin=MARGIN,
    )
