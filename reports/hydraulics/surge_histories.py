"""Pressure over time after a loss of power."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.hydraulics.design import Design
from ...engine.messages import tr
from ...engine.surge.records import History
from ...engine.surge.schedule import works_names_by_place
from ..drawing import Chart, Pen, drawn
from ..figures import shortened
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
    charts = []
    for history in shown:
        title = shortened(_place(design, history), 50)
        charts.append(Chart(tr("Time (s)"), tr("Pressure (m)"), title, margins=(0, 0.05)))
        for pressures, pen, label in (
            (history.bare, Pen(BARE, 0.7), tr("Without protection")),
            (history.protected, Pen(PROTECTED, 1.2), tr("With protection")),
        ):
            at = _extremes(pressures)
            charts[-1].line(at * history.step, pressures[at], pen, label)
    rows = [charts[first : first + 2] for first in range(0, len(charts), 2)]
    caption = tr(
        "Pressure at the pipe's crown after a loss of power, at stations and where the protected main is "
        "nearest to a limit. Of {count} such places, {shown} are shown.",
        count=len(histories),
        shown=len(shown),
    )
    return drawn(rows, [88] * len(rows), caption, 2)


def _extremes(pressures: np.ndarray) -> np.ndarray:
    length = -(-len(pressures) // _SPANS)
    spans = np.pad(pressures, (0, -len(pressures) % length), "edge").reshape(-1, length)
    firsts = length * np.arange(len(spans))
    return np.unique(np.concatenate([[0], firsts + spans.argmin(axis=1), firsts + spans.argmax(axis=1)]))


def _place(design: Design, history: History) -> str:
    leg = design.alignment.legs[history.leg]
    chainage = leg.chainage[history.sample]
    names = works_names_by_place(design)
    if history.is_station and (history.leg, chainage) in names:
        return names[history.leg, chainage]
    return tr("Worst point: km {km:.2f} of the leg to {end}", km=chainage / 1000, end=leg.end)
