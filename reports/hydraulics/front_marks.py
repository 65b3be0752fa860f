"""What the charts of designs share: their frame, and the marks of the few to look at."""

from __future__ import annotations

from collections.abc import Callable, Sequence

import numpy as np

from ...engine.hydraulics.option import Option
from ...engine.hydraulics.shortlist import MARGIN, worth_considering
from ...engine.messages import tr
from ...engine.palette import route_colour
from ..drawing import Chart, Marker, Pen
from ..figures import INK
from .results import MainResults, route_name

Place = Callable[[Option], tuple[float, float]]

_BORDER = 0.06  # of an axis


def draw_designs(chart: Chart, results: MainResults, place: Place, front: Sequence[Option]) -> None:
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
        chart.marks(own[:, 0], own[:, 1], Marker("circle", 2.8, route_colour(route)), route_name(route))
    chart.x_range, chart.y_range = (low[0], high[0]), (low[1], high[1])
    mark_the_few(chart, results, place)


def draw_front(chart: Chart, front: Sequence[Option], place: Place) -> None:
    xs, ys = zip(*sorted(map(place, front)))
    chart.line(np.repeat(xs, 2)[1:], np.repeat(ys, 2)[:-1], Pen(INK, 0.7), tr("Overall front"))


def mark_the_few(chart: Chart, results: MainResults, place: Place) -> None:
    choice = results.choice
    for option, shape, label in (
        (choice.cheapest, "diamond", tr("Least life-cycle cost")),
        (choice.least_land, "up", tr("Least land cost")),
    ):
        if option is not choice.recommended:
            chart.marks(*place(option), Marker(shape, 8, "white", 1.1), label, layer=4)
    star = place(choice.recommended)
    chart.marks(*star, Marker("star", 15, "#ffd23f", 0.8), tr("Recommended"), layer=5)


def frame_note() -> str:
    return tr(
        "The axes span the designs within {margin:.0%} of the recommended life-cycle cost, and the best of "
        "the front. The layer PARETO holds all.",
        margin=MARGIN,
    )
