"""What is drawn on the paper of the sheets: the profiles, and the key's index and legend."""

from __future__ import annotations

from collections.abc import Sequence

from ....engine.messages import tr
from . import drawing as pens
from .drawing import Drawing, Text, shortened, signs
from .long_section import BANDS_HEIGHT, LABEL_HEIGHT, LongSection, draw_band_titles, trace_pen
from .main_lines import Handover, chainage_text
from .sheet_plan import BORDER, GRAPH_HEIGHT, PLAN_HEIGHT, Panel, Sheet, sheet_at

TITLE_HEIGHT = 16.0
KEY_WIDTH = 260.0
_BOTTOM = BORDER + TITLE_HEIGHT + 2
PLAN_BOTTOM = _BOTTOM + BANDS_HEIGHT + GRAPH_HEIGHT + LABEL_HEIGHT + 1
_KEY_LEFT, _KEY_TOP, _INDEX_BOTTOM = BORDER + KEY_WIDTH + 5, 281.0, 102.0


def sheet_drawing(sheet: Sheet, sheets: Sequence[Sheet]) -> Drawing:
    def branch_name(line: int) -> str:
        return tr("Line {line}, sheet {sheet}", line=line, sheet=sheet_at(sheets, line, 0))

    drawing = Drawing()
    draw_band_titles(drawing, BORDER, _BOTTOM)
    drawing.texts.append(
        Text(BORDER + 15, _BOTTOM + BANDS_HEIGHT + GRAPH_HEIGHT / 2, tr("Level (m)"), 0, True)
    )
    for panel in sheet.panels:
        scales, box = (panel.scale, sheet.vertical), (panel.left, _BOTTOM, panel.width, GRAPH_HEIGHT)
        LongSection(panel.line, panel.start, panel.end, *scales, *box).draw(drawing, branch_name)
        top = PLAN_BOTTOM + PLAN_HEIGHT
        drawing.texts.append(
            Text(panel.left, top + 7, shortened(panel.line.title, panel.width + 8, 3), size=3)
        )
        drawing.texts.append(
            Text(panel.left, top + 3, f"1:{panel.scale:,.0f}; {_reach(panel, sheets)}", size=2.1)
        )
        for chainage, side, shift in ((panel.start, -1, -12), (panel.end, 1, 2)):
            if 0 < chainage < panel.line.length:
                x = panel.left + 1000 * (chainage - panel.start) / panel.scale + shift
                text = tr(
                    "Match line, sheet {sheet}",
                    sheet=sheet_at(sheets, panel.line.number, chainage + side * 0.01),
                )
                drawing.texts.append(Text(x, _BOTTOM + BANDS_HEIGHT + GRAPH_HEIGHT / 2, text, 0, True))
    return drawing


def _reach(panel: Panel, sheets: Sequence[Sheet]) -> str:
    reach = tr("{start} to {end}", start=chainage_text(panel.start), end=chainage_text(panel.end))
    feeders = [
        (other.line.number, feature.chainage)
        for sheet in sheets
        for other in sheet.panels
        for feature in other.line.features
        if panel.line.number in feature.branches
    ]
    if panel.start or not feeders:
        return reach
    line, chainage = feeders[0]
    return tr(
        "{reach}; from line {line} at {chainage}, sheet {sheet}",
        reach=reach,
        line=line,
        chainage=chainage_text(chainage),
        sheet=sheet_at(sheets, line, chainage),
    )


def key_drawing(handover: Handover, sheets: Sequence[Sheet]) -> Drawing:
    drawing = Drawing()
    drawing.texts.append(Text(_KEY_LEFT, _KEY_TOP, tr("Index of sheets"), size=3.5))
    pitch = min(4.5, (_KEY_TOP - 6 - _INDEX_BOTTOM) / (len(handover.lines) + 1))
    size = min(2.4, 0.8 * pitch)
    rows = [(tr("Line"), tr("Length (m)"), tr("Sheets"))]
    for line in handover.lines:
        first, last = (sheet_at(sheets, line.number, at) for at in (0, line.length))
        rows.append((line.title, f"{line.length:,.0f}", str(first) if first == last else f"{first}–{last}"))
    for row, (title, length, numbers) in enumerate(rows):
        y = _KEY_TOP - 7 - row * pitch
        drawing.texts += [
            Text(_KEY_LEFT, y, shortened(title, 95, size), size=size),
            Text(_KEY_LEFT + 112, y, length, 1, size=size),
            Text(_KEY_LEFT + 130, y, numbers, 1, size=size),
        ]
        drawing.stroke(pens.GRID if row else pens.FRAME, [(_KEY_LEFT + x, y - pitch / 2) for x in (0, 130)])
    _legend(drawing, handover)
    return drawing


def _legend(drawing: Drawing, handover: Handover) -> None:
    top = _INDEX_BOTTOM - 4
    drawing.texts.append(Text(_KEY_LEFT, top, tr("Legend"), size=3.5))
    lines = [
        (pens.INVERT, tr("Pipe, at its invert")),
        (pens.OTHER_PIPE, tr("Pipe on another sheet")),
        (pens.GROUND, tr("Ground")),
        (pens.GRADE_LINE, tr("Grade line")),
        (pens.TUNNEL, tr("Tunnel")),
        (pens.MATCH_LINE, tr("Match line")),
        *((trace_pen(trace), trace.title) for trace in handover.traces),
    ]
    for row, (pen, title) in enumerate(lines):
        y = top - 6 - 4 * row
        drawing.stroke(pen, [(_KEY_LEFT, y), (_KEY_LEFT + 10, y)])
        drawing.texts.append(Text(_KEY_LEFT + 13, y, title, size=2.4))
    used = {feature.kind for line in handover.lines for feature in line.features}
    pitch = min(4, 46 / len(used))
    for row, (kind, sign) in enumerate(each for each in signs().items() if each[0] in used):
        drawing.symbols.append((kind, _KEY_LEFT + 70, top - 6 - pitch * row))
        drawing.texts.append(Text(_KEY_LEFT + 75, top - 6 - pitch * row, sign.title, size=2.4))
    notes = [
        tr("Chainage is measured along the ground, from the start of each line."),
        tr("Levels are in metres, on the datum of the ground's heights. Survey the line before building."),
        tr("A test pressure is in metres of water, at the lowest point of its length."),
        tr("The scales hold on A3 paper."),
    ]
    if not handover.design.is_full:
        notes.append(tr("This design lays the pipe on the ground: it has no trench."))
    drawing.texts += [Text(_KEY_LEFT, 44 - 3.5 * row, note) for row, note in enumerate(notes)]
