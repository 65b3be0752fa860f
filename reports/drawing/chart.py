"""One pair of linear axes, and what is drawn between them."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any, Callable

import numpy as np

from ..figures import TEXT_SIZE, shortened
from . import svg
from .placing import GAP, free_sides
from .svg import Marker, Pen

Range = tuple[float, float]
Ticks = list[tuple[float, str]]
Key = Callable[[float, float], str]
"""Draws a legend's sample about a point."""

KEY_WIDTH = 17.0
_ABOVE_THE_FRAME = 6  # Layers from here on are not cut off at its edge.


@dataclass(frozen=True)
class Frame:
    """Where a chart's ranges lie on the sheet."""

    left: float
    top: float
    width: float
    height: float
    x_range: Range
    y_range: Range

    def x(self, values: Any) -> Any:
        low, high = self.x_range
        return self.left + (values - low) / (high - low) * self.width

    def y(self, values: Any) -> Any:
        low, high = self.y_range
        return self.top + (high - values) / (high - low) * self.height


@dataclass
class Chart:
    """A range that is not given spans what is drawn, and `margins` of that more on each side.

    Higher layers cover lower ones. What has a `label` is in the legend. A map has no ticks, and a full frame.
    """

    x_title: str = ""
    y_title: str = ""
    title: str = ""
    x_range: Range | None = None
    y_range: Range | None = None
    margins: tuple[float, float] = (0.05, 0.05)
    y_ticks: Ticks | None = None
    has_grid: bool = True
    is_map: bool = False
    keys: dict[str, Key] = field(default_factory=dict)
    _drawings: list[tuple[float, Callable[[Frame], str]]] = field(default_factory=list)
    _values: tuple[list[np.ndarray], list[np.ndarray]] = field(default_factory=lambda: ([], []))
    _names: list[tuple[str, float, float, bool]] = field(default_factory=list)

    def add(self, draw: Callable[[Frame], str], layer: float) -> None:
        self._drawings.append((layer, draw))

    def line(self, x: Any, y: Any, pen: Pen, label: str = "", layer: float = 2) -> None:
        x, y = self._spanned(x, y)
        self.add(lambda frame: svg.line(frame.x(x), frame.y(y), pen), layer)
        self._key(label, lambda a, b: svg.line(a + np.array([-0.5, 0.5]) * KEY_WIDTH, np.full(2, b), pen))

    def level(self, y: float, pen: Pen, label: str = "") -> None:
        """A line across the whole chart."""
        self.line(np.nan, y, pen, label)
        self.add(lambda frame: svg.line(frame.x(np.array(frame.x_range)), np.full(2, frame.y(y)), pen), 2)

    def band(
        self, x: Any, low: Any, high: Any, colour: str, opacity: float = 1, label: str = "", layer: float = 1
    ) -> None:
        x, low, high = np.broadcast_arrays(x, low, high)
        x, y = self._spanned(np.append(x, x[::-1]), np.append(low, high[::-1]))
        self.add(lambda frame: svg.area(frame.x(x), frame.y(y), colour, opacity), layer)
        look = f'fill="{colour}" fill-opacity="{opacity:.3g}"'
        self._key(label, lambda a, b: svg.box(a - KEY_WIDTH / 2, b - 3, KEY_WIDTH, 6, look))

    def marks(self, x: Any, y: Any, marker: Marker, label: str = "", layer: float = 3) -> None:
        x, y = self._spanned(x, y)
        self.add(lambda frame: svg.symbols(frame.x(x), frame.y(y), marker), layer)
        self._key(label, lambda a, b: svg.symbols(np.array([a]), np.array([b]), marker))

    def text(self, words: str, x: float, y: float, size: float = TEXT_SIZE) -> None:
        self.add(lambda frame: svg.text(words, frame.x(x), frame.y(y), size=size), 3)

    def name(self, words: str, x: float, y: float, *, bold: bool = False) -> None:
        """Beside the point, on the first free side. A name that has none is left out."""
        self._names.append((shortened(words), x, y, bold))

    def ranges(self) -> tuple[Range, Range]:
        return (
            self.x_range or _range(self._values[0], self.margins[0]),
            self.y_range or _range(self._values[1], self.margins[1]),
        )

    def content(self, frame: Frame, clip: str) -> str:
        """All but the axes. `clip` is the id of the frame's outline."""
        layers = [(layer, draw(frame)) for layer, draw in sorted(self._drawings, key=lambda each: each[0])]
        inside = "".join(drawing for layer, drawing in layers if layer < _ABOVE_THE_FRAME)
        above = "".join(drawing for layer, drawing in layers if layer >= _ABOVE_THE_FRAME)
        return f'<g clip-path="url(#{clip})">{inside}</g>{above}{self._placed_names(frame)}'

    def _spanned(self, x: Any, y: Any) -> tuple[np.ndarray, np.ndarray]:
        x, y = np.broadcast_arrays(np.array(x, float, ndmin=1), np.array(y, float, ndmin=1))
        self._values[0].append(x)
        self._values[1].append(y)
        return x, y

    def _key(self, label: str, key: Key) -> None:
        if label:
            self.keys[label] = key

    def _placed_names(self, frame: Frame) -> str:
        if not self._names:
            return ""
        words, x, y, bold = zip(*self._names)
        sizes = [TEXT_SIZE if each else TEXT_SIZE - 1.5 for each in bold]
        halves = np.array([(svg.text_width(*each) / 2, 0.6 * each[1]) for each in zip(words, sizes, bold)])
        halves[:, 0] += 1
        bottom, placed = frame.top + frame.height, []
        spots = np.column_stack([frame.x(np.array(x)) - frame.left, bottom - frame.y(np.array(y))])
        for index, side in free_sides(spots, halves, bold, np.array([frame.width, frame.height])):
            across, up = spots[index] + side * (halves[index] + GAP)
            (width, height), a, b = 2 * halves[index], frame.left + across, bottom - up
            backing = 'rx="1.5" fill="white" fill-opacity="0.75"'
            placed.append(svg.box(a - width / 2, b - height / 2, width, height, backing))
            placed.append(svg.text(words[index], a, b, size=sizes[index], bold=bold[index]))
        return "".join(placed)


def _range(values: list[np.ndarray], margin: float) -> Range:
    known = np.concatenate([np.empty(0), *values])
    known = known[np.isfinite(known)]
    low, high = (float(known.min()), float(known.max())) if len(known) else (0.0, 0.0)
    size = max(abs(low), abs(high))
    room = margin * (high - low) if high - low > 1e-9 * size else 0.05 * size or 0.05
    return low - room, high + room


def ticks(span: Range, room: float) -> Ticks:
    """Round values within `span`, with their labels. There is `room` for so many steps."""
    low, high = sorted(span)
    least = (high - low) / min(max(int(room), 2), 9)
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(each * decade for each in (1, 2, 2.5, 5, 10) if each * decade >= least * (1 - 1e-9))
    decimals = next((count for count in range(15) if math.isclose(round(step, count), step)), 15)
    steps = range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)
    return [(count * step, f"{count * step:,.{decimals}f}".replace("-", "−")) for count in steps]
