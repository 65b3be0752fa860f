"""Charts in rows and columns, with their axes and one legend below, as a figure of the report."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..figures import LINE, SOFT, TEXT_SIZE, WIDTH, svg_figure
from ..markup import Html
from . import svg
from .chart import KEY_WIDTH, Chart, Frame, Key, Ticks, ticks
from .svg import Pen

SHEET_WIDTH = 72 * WIDTH
_EDGE, _TICK, _TEXT_LINE, _LEGEND_LINE = 5.0, 2.0, 13.0, 14.0
_TICK_TO_TEXT = 5.5
_X_STEP, _Y_STEP = 45.0, 19.0  # the least room between ticks
_KEY_TO_TEXT, _BETWEEN_KEYS = 7.0, 17.0
_AXIS, _GRID = Pen(SOFT, 0.6), Pen(LINE, 0.5)


def drawn(
    rows: Sequence[Sequence[Chart]],
    heights: Sequence[float],
    caption: str,
    legend_columns: int,
    right_margin: float = 0.0,
) -> Html:
    """Each row's frames are so many points high. Only a chart with an `x_title` shows its x values."""
    charts = [chart for row in rows for chart in row]
    ranges = {id(chart): chart.ranges() for chart in charts}
    y_ticks = {
        id(chart): [] if chart.is_map else chart.y_ticks or ticks(ranges[id(chart)][1], height / _Y_STEP)
        for row, height in zip(rows, heights)
        for chart in row
    }
    columns = max(map(len, rows))
    values = [
        max(
            (
                svg.text_width(label)
                for row in rows
                for each in row[at : at + 1]
                for _, label in y_ticks[id(each)]
            ),
            default=0,
        )
        for at in range(columns)
    ]
    if charts[0].is_map:
        lefts, right = [_EDGE], _EDGE + right_margin
    else:
        has_title = any(chart.y_title for chart in charts)
        lefts, right = [_EDGE + _TEXT_LINE * has_title + each + _TICK_TO_TEXT for each in values], 2 * _EDGE
    width = (SHEET_WIDTH - sum(lefts)) / columns - right
    content: list[str] = []
    top = _EDGE
    for row, height in zip(rows, heights):
        top += _TEXT_LINE * any(chart.title for chart in row)
        for at, chart in enumerate(row):
            left = sum(lefts[: at + 1]) + at * (width + right)
            frame = Frame(left, top, width, height, *ranges[id(chart)])
            content.append(_chart(chart, frame, y_ticks[id(chart)], lefts[at], f"frame{len(content)}"))
        top += height + 1.6 * _EDGE + 2 * _TEXT_LINE * any(chart.x_title for chart in row)
    keys = {label: key for chart in charts for label, key in chart.keys.items()}
    legend, bottom = _legend(keys, legend_columns, top)
    return svg_figure(svg.document(SHEET_WIDTH, round(bottom + _EDGE), "".join([*content, legend])), caption)


def map_width(right_margin: float) -> float:
    """Of the frame of a map that has the sheet to itself."""
    return SHEET_WIDTH - 2 * _EDGE - right_margin


def _chart(chart: Chart, frame: Frame, y_ticks: Ticks, margin: float, clip: str) -> str:
    left, top, right, bottom = frame.left, frame.top, frame.left + frame.width, frame.top + frame.height
    outline = left, top, frame.width, frame.height
    start = f'<clipPath id="{clip}">{svg.box(*outline, "")}</clipPath>'
    if chart.is_map:
        edge = svg.box(*outline, f'fill="none" stroke="{SOFT}" stroke-width="{2 * _AXIS.width}"')
        return start + edge + chart.content(frame, clip)
    x_ticks = ticks(frame.x_range, frame.width / _X_STEP)
    widest = max((svg.text_width(label) for _, label in x_ticks), default=0) + 2 * _EDGE
    if widest > _X_STEP:
        x_ticks = ticks(frame.x_range, frame.width / widest)
    xs, ys = [frame.x(value) for value, _ in x_ticks], [frame.y(value) for value, _ in y_ticks]
    grid = [*((x, top, x, bottom) for x in xs), *((left, y, right, y) for y in ys)]
    axes = [(left, top, left, bottom), (left, bottom, right, bottom)]
    axes += [*((x, bottom, x, bottom + _TICK) for x in xs), *((left - _TICK, y, left, y) for y in ys)]
    parts = [start, _segments(grid if chart.has_grid else [], _GRID), _segments(axes, _AXIS)]
    parts += [svg.text(label, left - _TICK_TO_TEXT, y, "end", SOFT) for y, (_, label) in zip(ys, y_ticks)]
    if chart.x_title:
        for x, (_, label) in zip(xs, x_ticks):
            x = min(x, SHEET_WIDTH - svg.text_width(label) / 2)
            parts.append(svg.text(label, x, bottom + 9, colour=SOFT))
        parts.append(svg.text(chart.x_title, (left + right) / 2, bottom + 9 + _TEXT_LINE, colour=SOFT))
    if chart.y_title:
        x = left - margin + _EDGE + TEXT_SIZE / 2
        parts.append(svg.text(chart.y_title, x, (top + bottom) / 2, colour=SOFT, upwards=True))
    if chart.title:
        parts.append(svg.text(chart.title, (left + right) / 2, top - 9))
    return "".join([*parts, chart.content(frame, clip)])


def _segments(ends: Sequence[tuple[float, float, float, float]], pen: Pen) -> str:
    steps = "".join(f"M{a:.2f} {b:.2f} {c:.2f} {d:.2f}" for a, b, c, d in ends)
    return f'<path stroke="{pen.colour}" stroke-width="{pen.width}" d="{steps}"/>'


def _legend(keys: dict[str, Key], most_columns: int, top: float) -> tuple[str, float]:
    """Down each column and then across, in as many columns as fit. Also where it ends."""
    if not keys:
        return "", top
    labels = list(keys)
    for count in range(min(most_columns, len(labels)), 0, -1):
        columns = [[labels[index] for index in each] for each in np.array_split(range(len(labels)), count)]
        widths = [
            KEY_WIDTH + _KEY_TO_TEXT + max(map(svg.text_width, each)) + _BETWEEN_KEYS for each in columns
        ]
        if sum(widths) <= SHEET_WIDTH:
            break
    parts, left = [], max(SHEET_WIDTH - sum(widths), 0) / 2 + _BETWEEN_KEYS / 2
    for column, width in zip(columns, widths):
        for row, label in enumerate(column):
            y = top + (row + 0.6) * _LEGEND_LINE
            parts.append(keys[label](left + KEY_WIDTH / 2, y))
            parts.append(svg.text(label, left + KEY_WIDTH + _KEY_TO_TEXT, y, "start"))
        left += width
    return "".join(parts), top + len(columns[0]) * _LEGEND_LINE
