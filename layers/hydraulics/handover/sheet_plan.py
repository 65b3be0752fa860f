"""Which part of which line goes on which A3 sheet, and at what scale. Lengths on paper are in mm."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ....engine.errors import present
from .drawing import round_up
from .long_section import STATION_STEP, TITLES_WIDTH, fitting_scale, level_range
from .main_lines import MainLine

PAGE_WIDTH, PAGE_HEIGHT, BORDER = 420.0, 297.0, 10.0
PLAN_HEIGHT, GRAPH_HEIGHT = 68.0, 90.0
_LEFT, _ROOM = BORDER + TITLES_WIDTH, 360.0
_GAP, _NARROWEST, _PLAN_MARGIN = 16.0, 70.0, 5.0
_USUAL_SHEETS, _LARGEST_SCALE, _DETAIL_SCALE = 24, 500, 100


@dataclass(frozen=True)
class Panel:
    """A part of a line at 1:`scale`. Its plan is centred on a map point, and turned clockwise (°)."""

    line: MainLine
    start: float
    end: float
    centre: tuple[float, float]
    rotation: float
    width: float
    scale: float
    left: float = _LEFT

    @property
    def name(self) -> str:
        return f"line {self.line.number} from {self.start:.0f}"


@dataclass(frozen=True)
class Sheet:
    """The key is sheet 1."""

    number: int
    panels: list[Panel]
    vertical: float


def horizontal_scale(lines: Sequence[MainLine]) -> float:
    """The largest round scale at which the lines, end to end, fill no more than two dozen sheets."""
    return round_up(max(1000 * sum(line.length for line in lines) / (_USUAL_SHEETS * _ROOM), _LARGEST_SCALE))


def plan_sheets(lines: Sequence[MainLine]) -> list[Sheet]:
    """Long lines run on from sheet to sheet. One that fits on a sheet goes in the first gap that holds it."""
    scale = horizontal_scale(lines)
    rows: list[list[Panel]] = []
    for line in lines:
        panels = list(_panels(line, _own_scale(line, scale)))
        for panel in panels:
            for row in rows if len(panels) == 1 else rows[-1:]:
                left = row[-1].left + row[-1].width + _GAP
                if left + panel.width <= _LEFT + _ROOM:
                    row.append(replace(panel, left=left))
                    break
            else:
                rows.append([panel])
    reliefs = [max(np.ptp(level_range(each.line, each.start, each.end)) for each in row) for row in rows]
    return [
        Sheet(number, row, fitting_scale(relief, GRAPH_HEIGHT, scale))
        for number, (row, relief) in enumerate(zip(rows, reliefs), start=2)
    ]


def _own_scale(line: MainLine, scale: float) -> float:
    """A short branch is enlarged to fill the narrowest panel."""
    own = round_up(max(1000 * line.length / _NARROWEST, _DETAIL_SCALE))
    # The bands' columns stand at whole metres, which they would not at 1:250.
    return min(scale, 2 * own if own % _DETAIL_SCALE else own)


def _panels(line: MainLine, scale: float) -> Iterator[Panel]:
    """Each is as long as the sheet allows, or shorter where the line would wind out of the plan's strip."""
    step, start = STATION_STEP * scale / 1000, 0.0
    while start < line.length:
        for steps in range(int(_ROOM / STATION_STEP) - 1, 0, -1):
            end = start + steps * step
            end = line.length if end > line.length - step else end
            if panel := _fitted(line, start, end, scale):
                break
        yield present(panel)  # Two steps of chainage are shorter than the strip is high.
        start = end


def _fitted(line: MainLine, start: float, end: float, scale: float) -> Panel | None:
    points = line.path(start, end)[:, :2] @ [1, 1j]
    width = max(1000 * (end - start) / scale, _NARROWEST)
    for turn in sorted(range(-40, 41, 4), key=abs):
        angle = np.angle(points[-1] - points[0]) + np.radians(turn)
        turned = (points - points[0]) * np.exp(-1j * angle)
        if 1000 * np.ptp(turned.imag) / scale <= PLAN_HEIGHT - 2 * _PLAN_MARGIN:
            middle = complex(*((each.min() + each.max()) / 2 for each in (turned.real, turned.imag)))
            centre = points[0] + middle * np.exp(1j * angle)
            return Panel(line, start, end, (centre.real, centre.imag), float(np.degrees(angle)), width, scale)
    return None


def sheet_at(sheets: Sequence[Sheet], line: int, chainage: float) -> int:
    """The number of the first sheet that shows this place."""
    return next(
        sheet.number
        for sheet in sheets
        for panel in sheet.panels
        if panel.line.number == line and panel.start <= chainage <= panel.end + 1e-6
    )
