"""The plan at the invert in map coordinates, with the long profiles to its east, for CAD."""

from __future__ import annotations

import re
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import ogr

from ....engine.hydraulics.design import WorksKind
from ....engine.messages import tr
from ....engine.progress import Progress
from ...files.gdal_calls import gdal_errors
from . import drawing as pens
from .drawing import Drawing, Text, signs
from .long_section import (
    BANDS_HEIGHT,
    LABEL_HEIGHT,
    STATION_STEP,
    TITLES_WIDTH,
    LongSection,
    draw_band_titles,
    height_needed,
    level_range,
)
from .main_lines import Handover, MainLine, chainage_text
from .ogr_shapes import add_feature
from .sheet_layers import across
from .sheet_plan import horizontal_scale

_EXAGGERATION = 10
_CAPITALS = 0.7  # CAD gives text the height of its capitals
_CORNERS = {"triangle": 3, "square": 4, "diamond": 4, "pentagon": 5, "cross2": 4, "circle": 16}
_IN_METRES = rb"(\$INSUNITS\s+70\r?\n)[ \d]+"


def dxf_of(handover: Handover, scratch: Path, progress: Progress) -> bytes:
    path, scale = scratch / "main.dxf", horizontal_scale(handover.lines)
    points = np.vstack([line.points for line in handover.lines])
    with gdal_errors(path.name):
        source = ogr.GetDriverByName("DXF").CreateDataSource(str(path))
        cad = _Cad(source.CreateLayer("entities"), scale / 1000)
        corner = points.max(axis=0) + np.array([60 * cad.mm, 0])
        for line, _ in progress.each(handover.lines):
            cad.plan(line)
            drawing, height = _profile(line, scale)
            corner = corner - [0, height * cad.mm]
            cad.profile(drawing, corner)
        del cad, source
    # GDAL's own header says inches.
    return re.sub(_IN_METRES, rb"\g<1>     6", path.read_bytes(), count=1)


def _profile(line: MainLine, scale: float) -> tuple[Drawing, float]:
    drawing, vertical = Drawing(), scale / _EXAGGERATION
    height = height_needed(float(np.ptp(level_range(line, 0, line.length))), vertical)
    width = max(1000 * line.length / scale, 70)
    section = LongSection(line, 0, line.length, scale, vertical, TITLES_WIDTH, 0, width, height)
    section.draw(drawing, lambda number: tr("Line {number}", number=number))
    draw_band_titles(drawing, 0, 0)
    top = BANDS_HEIGHT + height + LABEL_HEIGHT + 4
    title = tr("{line}; heights × {factor}", line=line.title, factor=_EXAGGERATION)
    drawing.texts.append(Text(TITLES_WIDTH, top, title, size=4))
    return drawing, top + 20


def _layer_name(name: str) -> str:
    """CAD forbids some marks, and the file's code page lacks most letters, which are given by number."""
    plain = re.sub(r"[^\w.-]+", "_", name.upper()).strip("_")
    return "".join(each if each.isascii() else f"U{ord(each):04X}" for each in plain)[:255]


def _feature_layer(kind: str) -> str:
    return f"WORKS_{kind}" if kind in {each.value for each in WorksKind} else kind


class _Cad:
    """`mm` is the metres that a millimetre of the sheets stands for."""

    def __init__(self, entities: Any, mm: float) -> None:
        self._entities, self.mm, self._signs = entities, mm, signs()

    def plan(self, line: MainLine) -> None:
        for span in line.pipes:
            path = line.path(span.start, span.end)
            self._add(f"PIPE_{span.text}", path, pens.INVERT.colour)
            self._text(
                "LABELS", line.point((span.start + span.end) / 2) - [0, 3 * self.mm], span.text, pens.TEXT
            )
        for name, pen, levels in (
            ("GROUND", pens.GROUND, line.ground),
            ("GRADE_LINE", pens.GRADE_LINE, line.head),
        ):
            self._add(name, np.column_stack([line.points, levels]), pen.colour)
        for span in line.tunnels:
            self._add("TUNNEL", line.path(span.start, span.end), pens.TUNNEL.colour)
        for at in np.arange(0, line.length, 5 * STATION_STEP * self.mm).tolist():
            tick = across(line, at, 1.5 * self.mm)
            self._add("CHAINAGE", tick, pens.INK)
            self._text("CHAINAGE", tick[0] - [0, self.mm], chainage_text(at), pens.TEXT, anchor=1)
        for each in line.features[line.number > 1 :]:
            place, layer = line.point(each.chainage), _feature_layer(each.kind)
            self._add(
                layer, np.append(place, line.at(line.invert, each.chainage)), self._signs[each.kind].colour
            )
            self._symbol(layer, each.kind, place)
            self._text("LABELS", place + 2 * self.mm, each.name, pens.TEXT)

    def profile(self, drawing: Drawing, corner: np.ndarray) -> None:
        for pen, points in drawing.strokes:
            self._add(f"PROFILE_{pen.layer}", corner + self.mm * points, pen.colour)
        for kind, x, y in drawing.symbols:
            self._symbol(f"PROFILE_{_feature_layer(kind)}", kind, corner + self.mm * np.array([x, y]))
        for each in drawing.texts:
            place = corner + self.mm * np.array(each[:2])
            self._text(
                f"PROFILE_{each.layer}", place, each.text, each.size, each.anchor, 90 * each.is_upright
            )

    def _symbol(self, layer: str, kind: str, place: np.ndarray) -> None:
        sign = self._signs[kind]
        first = np.radians(sign.angle + 45 * (sign.shape in ("square", "cross2")))
        angles = first + np.linspace(0, 2 * np.pi, _CORNERS[sign.shape] + 1)
        ring = place + self.mm * sign.size / 2 * np.column_stack([np.sin(angles), np.cos(angles)])
        for part in (ring[[0, 2]], ring[[1, 3]]) if sign.shape == "cross2" else (ring,):
            self._add(layer, part, sign.colour)

    def _add(self, layer: str, shape: np.ndarray, colour: str) -> None:
        # Without a colour it takes the layer's, which shows on both black and white.
        style = "" if colour in (pens.INK, "#ffffff") else f"PEN(c:{colour})"
        if len(shape):
            add_feature(self._entities, shape, [_layer_name(layer)], style)

    def _text(
        self, layer: str, place: np.ndarray, text: str, size: float, anchor: int = -1, angle: int = 0
    ) -> None:
        quoted = " ".join(text.replace("\\", "/").replace('"', "'").split())
        style = f'LABEL(f:"Arial",t:"{quoted}",s:{_CAPITALS * size * self.mm:.4f}g,a:{angle},p:{5 + anchor})'
        add_feature(self._entities, place, [_layer_name(layer)], style)
