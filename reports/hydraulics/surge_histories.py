"""Pressure over time after a loss of power."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.hydraulics.design import Design
from ...engine.messages import tr
from ...engine.surge.records import History
from ...engine.surge.schedule import works_names_by_place
from ..figures import TEXT_SIZE, embedded, legend_below, literal, new_figure, style_chart
from ..markup import Html
from .symbols import BARE, PROTECTED

_MOST_PANELS, _MOST_STATIONS = 6, 4
_SPANS = 400  # of time in a panel, each drawn by its least and greatest pressure


def histories_figure(design: Design, histories: Sequence[History]) -> Html:
    """Where there are too many, the stations and the other points that would swing most."""
    ranked = sorted(histories, key=lambda each: -np.ptp(each.bare))
    stations, others = ([each for each in ranked if each.is_station == wanted] for wanted in (True, False))
    stations = stations[: max(_MOST_STATIONS, _MOST_PANELS - len(others))]
    shown = sorted([*stations, *others][:_MOST_PANELS], key=lambda each: (each.leg, each.sample))
    columns = min(len(shown), 2)
    rows = -(-len(shown) // columns)
    figure = new_figure(0.5 + 1.8 * rows)
    for index, history in enumerate(shown):
        axes = figure.add_subplot(rows, columns, index + 1)
        for pressures, colour, width, label in (
            (history.bare, BARE, 0.7, tr("Without protection")),
            (history.protected, PROTECTED, 1.2, tr("With protection")),
        ):
            at = _extremes(pressures)
            axes.plot(at * history.step, pressures[at], color=colour, linewidth=width, label=label)
        axes.set_title(literal(_place(design, history), 50), fontsize=TEXT_SIZE)
        axes.margins(x=0)
        style_chart(axes, tr("Time (s)"), tr("Pressure (m)"))
    legend_below(axes, 2)
    caption = tr(
        "Pressure at the pipe's crown after a loss of power, at stations and where the protected main is "
        "nearest to a limit. Of {count} such places, {shown} are shown.",
        count=len(histories),
        shown=len(shown),
    )
    return embedded(figure, caption)


def _extremes(pressures: np.ndarray) -> np.ndarray:
    spans = np.array_split(np.arange(len(pressures)), min(_SPANS, len(pressures)))
    return np.unique([0, *(span[pick(pressures[span])] for span in spans for pick in (np.argmin, np.argmax))])


def _place(design: Design, history: History) -> str:
    leg = design.alignment.legs[history.leg]
    chainage = leg.chainage[history.sample]
    names = works_names_by_place(design)
    if history.is_station and (history.leg, chainage) in names:
        return names[history.leg, chainage]
    return tr("Worst point: km {km:.2f} of the leg to {end}", km=chainage / 1000, end=leg.end)
