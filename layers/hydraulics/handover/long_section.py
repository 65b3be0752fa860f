"""The profile of a part of a line, over its data bands."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass

import numpy as np

from ....engine.hydraulics.design import SAME_PLACE, FittingKind
from ....engine.messages import tr
from . import drawing as pens
from .drawing import Drawing, Pen, Text, round_up, shortened, signs, text_width
from .main_lines import Feature, MainLine, Span, Trace, chainage_text

STATION_STEP = 10.0  # mm between the columns of the bands
LABEL_HEIGHT = 34.0
TITLES_WIDTH = 36.0
_BANDS = (11.0, 11.0, 11.0, 8.0, 5.0, 5.0, 4.0)
BANDS_HEIGHT = sum(_BANDS)
_PITCH = 2.6  # mm between two upright texts
_MARGIN = 3.0  # mm above and below the lines
_DATUM_STEP = 10.0  # mm


def level_range(line: MainLine, start: float, end: float) -> tuple[float, float]:
    drawn = line.ground, line.invert, line.head, *(levels for _, levels in line.traces)
    levels = np.concatenate([line.between(each, start, end)[:, 1] for each in drawn])
    return float(levels[np.isfinite(levels)].min()), float(levels[np.isfinite(levels)].max())


def height_needed(relief: float, vertical: float) -> float:
    """The millimetres that so many metres take at 1:`vertical`, above a round datum."""
    return 1000 * relief / vertical + 2 * _MARGIN + _DATUM_STEP


def trace_pen(trace: Trace) -> Pen:
    return Pen(trace.layer, trace.colour, 0.2, True)


def draw_band_titles(drawing: Drawing, left: float, bottom: float) -> None:
    titles = (
        *(tr("Chainage (km+m)"), tr("Ground (m)"), tr("Invert (m)"), tr("Depth to invert (m)")),
        *(tr("Pipe"), tr("Test pressure (m)"), tr("Leg")),
    )
    for title, (low, high) in zip(titles, _band_limits(bottom)):
        drawing.texts.append(Text(left + 1.5, (low + high) / 2, title, layer="BANDS"))


def _band_limits(bottom: float) -> list[tuple[float, float]]:
    edges = (bottom + BANDS_HEIGHT - np.cumsum([0, *_BANDS])).tolist()
    return list(zip(edges[1:], edges))


@dataclass(frozen=True)
class LongSection:
    """From the chainage `start` to `end`, at 1:`horizontal` and 1:`vertical`.

    The bands' corner is at `left`, `bottom`, and the graph above them is `height` high. The labels above
    that may spread over `width`. All four are in mm.
    """

    line: MainLine
    start: float
    end: float
    horizontal: float
    vertical: float
    left: float
    bottom: float
    width: float
    height: float

    def draw(self, drawing: Drawing, branch_name: Callable[[int], str]) -> None:
        line, floor, right = self.line, self.bottom + BANDS_HEIGHT, self._x(self.end)
        step = _DATUM_STEP * self.vertical / 1000
        datum = np.floor(level_range(line, self.start, self.end)[0] / step - _MARGIN / _DATUM_STEP) * step

        def placed(levels: np.ndarray, start: float = self.start, end: float = self.end) -> np.ndarray:
            chainage, level = line.between(levels, start, end).T
            points = np.column_stack([self._x(chainage), floor + 1000 * (level - datum) / self.vertical])
            return points[np.isfinite(level)]

        for row in range(int(self.height / _DATUM_STEP) + 1):
            y = floor + row * _DATUM_STEP
            drawing.stroke(pens.GRID, [(self.left, y), (right, y)])
            drawing.texts.append(Text(self.left - 2, y, f"{datum + row * step:g}", 1, layer="BANDS"))
        self._bands(drawing)
        for span in self._clipped(line.tunnels):
            points = placed(line.invert, span.start, span.end)
            drawing.stroke(pens.TUNNEL, points)
            drawing.texts.append(Text(points[:, 0].mean(), points[:, 1].min() - 2.5, span.text, 0))
        drawn = [(trace_pen(trace), levels) for trace, levels in line.traces]
        for pen, levels in (
            *drawn,
            (pens.GROUND, line.ground),
            (pens.GRADE_LINE, line.head),
            (pens.INVERT, line.invert),
        ):
            drawing.stroke(pen, placed(levels))
        for x, is_cut in ((self.left, self.start > 0), (right, self.end < line.length)):
            drawing.stroke(pens.MATCH_LINE if is_cut else pens.FRAME, [(x, floor), (x, floor + self.height)])
        own = [each for each in line.features if self.start <= each.chainage <= self.end]
        feet = [floor + 1000 * (line.at(line.invert, each.chainage) - datum) / self.vertical for each in own]
        drawing.symbols += [(each.kind, self._x(each.chainage), y) for each, y in zip(own, feet)]
        self._labels(drawing, own, feet, branch_name)

    def _x(self, chainage: float) -> float:
        return self.left + 1000 * (chainage - self.start) / self.horizontal

    def _clipped(self, spans: Sequence[Span]) -> list[Span]:
        inside = (each for each in spans if each.end > self.start and each.start < self.end)
        return [Span(max(each.start, self.start), min(each.end, self.end), each.text) for each in inside]

    def _bands(self, drawing: Drawing) -> None:
        line, limits, floor = self.line, _band_limits(self.bottom), self.bottom + BANDS_HEIGHT
        step = STATION_STEP * self.horizontal / 1000
        right = self._x(self.end)
        # A line of a few metres still needs room for its figures.
        edge = max(right, self.left + self.width) if self.end == line.length else right
        for y in (self.bottom, *(high for _, high in limits)):
            drawing.stroke(pens.FRAME, [(self.left, y), (edge, y)])
        for x in (self.left, edge):
            drawing.stroke(pens.FRAME, [(x, self.bottom), (x, floor)])
        inner = np.arange(self.start + step, self.end - step / 2, step).tolist()
        columns = [(self.start, self.left + 1.5), *((each, self._x(each)) for each in inner)]
        columns.append((self.end, max(min(right, edge - 1.5), self.left + 1.5 + _PITCH)))
        for each in inner:
            drawing.stroke(pens.GRID, [(self._x(each), floor), (self._x(each), floor + self.height)])
        for chainage, x in columns:
            ground, invert = (round(line.at(each, chainage), 2) for each in (line.ground, line.invert))
            texts = chainage_text(chainage), f"{ground:.2f}", f"{invert:.2f}", f"{ground - invert:.2f}"
            for text, (low, high) in zip(texts, limits):
                drawing.texts.append(Text(x, (low + high) / 2, text, 0, True, layer="BANDS"))
        for spans, (low, high) in zip((line.pipes, line.tests, line.legs), limits[4:]):
            for span in self._clipped(spans):
                first, last = self._x(span.start), edge if span.end >= self.end - 1e-6 else self._x(span.end)
                drawing.stroke(pens.FRAME, [(first, low), (first, high)])
                size = min(pens.TEXT, pens.TEXT * (last - first) / text_width(span.text + " "))
                if size >= 1.2:
                    drawing.texts.append(
                        Text((first + last) / 2, (low + high) / 2, span.text, 0, False, size, "BANDS")
                    )

    def _labels(
        self, drawing: Drawing, features: list[Feature], feet: list[float], branch_name: Callable[[int], str]
    ) -> None:
        """Where there is no room for all, the least important go without."""
        rows = [self._label(each, branch_name) for each in features]
        ranks = list(signs())
        order = sorted(range(len(rows)), key=lambda index: ranks.index(features[index].kind))
        fitting = np.cumsum([len(rows[index]) for index in order]) * _PITCH <= self.width
        kept = sorted(index for index, fits in zip(order, fitting) if fits)
        texts = [(index, row, text) for index in kept for row, text in enumerate(rows[index])]
        wanted = [self._x(features[index].chainage) for index, _, _ in texts]
        top = self.bottom + BANDS_HEIGHT + self.height
        for (index, row, text), own, x in zip(
            texts, wanted, spread(wanted, self.left, self.left + self.width)
        ):
            if not row:
                drawing.stroke(pens.LEADER, [(own, feet[index]), (own, top), (x, top + 3)])
            drawing.texts.append(Text(x, top + 3.5, shortened(text, LABEL_HEIGHT, 2.1), -1, True, 2.1))

    def _label(self, feature: Feature, branch_name: Callable[[int], str]) -> list[str]:
        rows = [f"{chainage_text(feature.chainage)} {feature.name}", feature.detail]
        rows += map(branch_name, feature.branches)
        if feature.kind == FittingKind.PIPE_CHANGE.value:
            # A short length of pipe has no room for its name in the band.
            rows += [each.text for each in self.line.pipes if abs(each.start - feature.chainage) < SAME_PLACE]
        return list(filter(None, rows))


def spread(wanted: Sequence[float], low: float, high: float) -> list[float]:
    """The nearest places, in order and a pitch apart, from `low` to `high` (by pooling adjacent
    violators).
    """
    pools: list[tuple[float, int]] = []
    for index, place in enumerate(wanted):
        total, count = place - index * _PITCH, 1
        while pools and pools[-1][0] / pools[-1][1] > total / count:
            before = pools.pop()
            total, count = total + before[0], count + before[1]
        pools.append((total, count))
    starts = [total / count for total, count in pools for _ in range(count)]
    last = high - _PITCH * (len(wanted) - 1)
    return [max(low, min(start, last)) + index * _PITCH for index, start in enumerate(starts)]


def fitting_scale(relief: float, height: float, horizontal: float) -> float:
    """The round vertical scale that fits so many metres in `height` mm, exaggerated at most 20 times."""
    return round_up(max(1000 * relief / (height - height_needed(0, 1)), horizontal / 20))
