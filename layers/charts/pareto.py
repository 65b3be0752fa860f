"""Designs as a chart that stands on the map, to the east of the study area."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...engine.messages import tr
from ...engine.palette import route_colour
from ..vectors.records import Records
from .axis import Scale, scale_for
from .framing import end_label, framed_rows, within
from .style import Mark, style_axes, style_points

# The layout is in heights of the plot, from the corner where its axes meet.
_PLOT_WIDTH = 1.25
_TEXT = 0.04
_LETTER = 0.62 * _TEXT
_INSET = 0.025
_BOTTOM, _TOP = -0.2, 1.15
_GREY, GOLD, BLUE = "#777777", "#ffd21f", "#0072b2"
_END_SHAPES = {"lifecycle_cost": "diamond", "land_cost": "triangle"}
_AXES_FIELDS = {"part": str, "label": str, "align": str, "rotation": int, "bold": int}

_Part = tuple[Sequence[tuple[float, float]], tuple[Any, ...]]


@dataclass(frozen=True)
class Axis:
    """The field that an axis shows, and its title, with the unit."""

    field: str
    title: str


@dataclass(frozen=True)
class ParetoChart:
    """Both carry their style: `outputs.vector("PARETO", chart.points, axes=chart.axes)`."""

    points: Records
    axes: Records
    x: Axis
    y: Axis
    ends: Mapping[str, int] = field(default_factory=dict)


def pareto_chart(
    fields: Mapping[str, type],
    rows: Sequence[Sequence[Any]],
    x: Axis,
    y: Axis,
    bounds: Sequence[float] | None,
    crs: QgsCoordinateReferenceSystem | None,
    series: str | None = None,
    place: int = 0,
    *,
    ends: Mapping[str, int] | None = None,
    is_framed: bool = False,
) -> ParetoChart:
    """A point for each row of values. `fields` includes `on_front`, `recommended` and those of the axes.

    `series` is the field of route numbers, if there is one. `bounds` is (west, south, east, north), and
    None for a network with no coordinates. A row that lacks a value on an axis gets no geometry. Each
    further `place` is one chart lower on the map.

    `ends` gives the numbers of designs to mark, by the field that each is least in. A chart that `is_framed`
    spans only the designs worth considering, and a row beyond its axes gets no geometry either.
    """
    columns = {name: [row[index] for row in rows] for index, name in enumerate(fields)}
    xs, ys = (np.array(columns[axis.field], dtype=float) for axis in (x, y))
    ends = ends or {}
    spanned = framed_rows(columns, "on_front", ends) if is_framed else np.ones(len(rows), bool)
    across, up = scale_for(xs[spanned]), scale_for(ys[spanned])
    is_known = np.isfinite(xs + ys)
    is_placed = is_known & (spanned | within(across, xs) & within(up, ys))
    marks, legend = _marks(columns, series)
    few = [
        Mark(end_label(name), f'"design" = {number}', "#ffffff", 2, _END_SHAPES[name], 3.4)
        for name, number in ends.items()
    ]
    marks, legend = ([*each[:1], *few, *each[1:]] for each in (marks, legend))

    left = -(max(map(len, up.labels)) * _LETTER + 0.14)
    right = _PLOT_WIDTH + 0.14 + max((len(mark.label) for mark in legend), default=0) * _LETTER
    bottom = min(_BOTTOM, _key_height(len(legend)))
    panel = [(left, bottom), (right, bottom), (right, _TOP), (left, _TOP), (left, bottom)]
    parts = [
        _line("panel", *panel),
        *_axes(across, up),
        _text(tr("Pareto front"), (0, 1.075), "Left", bold=True),
        _text(axis_title(x, across), (_PLOT_WIDTH / 2, -0.13), "Center"),
        _text(axis_title(y, up), (left + 0.055, 0.5), "Center", rotation=270),
        *_legend(legend),
    ]
    if beyond := int((is_known & ~is_placed).sum()):
        parts.append(_text(tr("{count:,} more in the table", count=beyond), (_PLOT_WIDTH / 2, 1.075), "Left"))
    origin, unit = _placement(bounds, crs, (left, bottom, right, _TOP))
    origin[1] -= place * 1.06 * unit * (_TOP - bottom)
    points = [
        origin + unit * np.array([_x(across, a), _y(up, b)]) if placed else None
        for a, b, placed in zip(xs, ys, is_placed)
    ]
    lines = [(origin + unit * np.array(shape), values) for shape, values in parts]
    axes_style = partial(style_axes, legend=legend, text_height=_TEXT * unit)
    return ParetoChart(
        Records(
            tr("Pareto front"),
            "point",
            crs,
            fields,
            list(zip(points, rows)),
            partial(style_points, marks=marks),
        ),
        Records(tr("Pareto axes"), "line", crs, _AXES_FIELDS, lines, axes_style),
        x,
        y,
        ends,
    )


def _marks(columns: Mapping[str, list[Any]], series: str | None) -> tuple[list[Mark], list[Mark]]:
    """The marks that draw the points, and the fewer that explain them in the chart's legend."""
    on, off = '"on_front" = 1', 'coalesce("on_front", 0) = 0'
    off_label = tr("Off the overall front") if series else tr("Off the front")
    beaten = [] if all(columns["on_front"]) else [Mark(off_label, off, _GREY, 0, size=1.2, faded=True)]
    star = Mark(tr("Recommended"), '"recommended" = 1', GOLD, 3, "star", 5.0)
    chosen = [star] if any(columns["recommended"]) else []
    if series is None:
        marks = [*chosen, Mark(tr("On the front"), on, BLUE, 1), *beaten]
        return marks, marks
    if chosen:
        # The star hides the colour of its route.
        route = next(number for number, best in zip(columns[series], columns["recommended"]) if best)
        chosen = [replace(star, label=tr("Recommended: route {number}", number=route))]
    bright, faded = [], []
    for number in sorted(set(columns[series])):
        colour, mine = route_colour(int(number)), f'"{series}" = {int(number)}'
        bright.append(Mark(tr("Route {number}", number=number), f"{mine} AND {on}", colour, 1))
        if beaten:
            label = tr("Route {number}, off the overall front", number=number)
            faded.append(Mark(label, f"{mine} AND {off}", colour, 0, size=1.2, faded=True))
    return [*chosen, *bright, *faded], [*chosen, *bright, *beaten]


def _placement(
    bounds: Sequence[float] | None, crs: QgsCoordinateReferenceSystem | None, panel: tuple[float, ...]
) -> tuple[np.ndarray, float]:
    """Where the plot's corner is on the map, and how many map units it is high."""
    west, south, east, north = bounds if bounds is not None and np.isfinite(bounds).all() else (0, 0, 0, 0)
    in_degrees = crs is not None and crs.isGeographic()
    height = 0.8 * max(north - south, 0.6 * (east - west)) or (0.01 if in_degrees else 1000.0)
    left, bottom, right, top = panel
    unit, gap = height / (top - bottom), 0.12 * height
    x = east + gap - left * unit
    if in_degrees and x + right * unit > 180:
        x = west - gap - right * unit
    return np.array([x, (south + north - height) / 2 - bottom * unit]), unit


def _x(scale: Scale, value: float) -> float:
    return _INSET + (_PLOT_WIDTH - 2 * _INSET) * scale.fraction(value)


def _y(scale: Scale, value: float) -> float:
    return _INSET + (1 - 2 * _INSET) * scale.fraction(value)


def _axes(across: Scale, up: Scale) -> list[_Part]:
    parts = [_line("axis", (0, 1), (0, 0), (_PLOT_WIDTH, 0))]
    spacing = min(np.diff([_x(across, tick) for tick in across.ticks]))
    stride = math.ceil((max(map(len, across.labels)) + 0.5) * _LETTER / spacing)
    for index, (tick, label) in enumerate(zip(across.ticks, across.labels)):
        x = _x(across, tick)
        parts.append(_line("axis", (x, 0), (x, -0.015)))
        if index:
            parts.append(_line("grid", (x, 0), (x, 1)))
        if index % stride == 0:
            parts.append(_text(label, (x, -0.05), "Center"))
    for tick, label in zip(up.ticks, up.labels):
        y = _y(up, tick)
        parts += [_line("axis", (0, y), (-0.015, y)), _text(label, (-0.03, y), "Right")]
        if tick != up.ticks[0]:
            parts.append(_line("grid", (0, y), (_PLOT_WIDTH, y)))
    return parts


def _legend(marks: Sequence[Mark]) -> list[_Part]:
    parts = []
    for index, mark in enumerate(marks):
        x, y = _PLOT_WIDTH + 0.06, _key_height(index)
        parts += [_line(f"key {index}", (x, y), (x + 0.01, y)), _text(mark.label, (x + 0.045, y), "Left")]
    return parts


def _key_height(index: int) -> float:
    return 1 - _INSET - 0.07 * index


def axis_title(axis: Axis, scale: Scale) -> str:
    return tr("{title}, log scale", title=axis.title) if scale.logarithmic else axis.title


def _line(part: str, *points: tuple[float, float]) -> _Part:
    return points, (part, None, None, None, None)


def _text(label: str, at: tuple[float, float], align: str, rotation: int = 0, bold: bool = False) -> _Part:
    """Text is anchored at the start of a short line that is not drawn."""
    return [at, (at[0] + 0.01, at[1])], ("text", label, align, rotation, bold)
