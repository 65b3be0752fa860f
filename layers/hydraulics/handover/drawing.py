"""Lines, symbols and text on named layers, as both the sheets and the CAD drawing take them."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ....engine.hydraulics.design import FittingKind, WorksKind
from ....engine.hydraulics.details.fittings import fitting_label
from ....engine.messages import tr
from ....engine.surge.records import DeviceKind
from ....engine.surge.schedule import device_label
from .main_lines import CROSSING, PLACE, PROTECTED, device_feature

INK = "#000000"
TEXT = 2.3  # mm
_LETTER = 0.62  # of the text's size, in a wide typeface


class Pen(NamedTuple):
    """`width` is in mm."""

    layer: str
    colour: str
    width: float
    is_dashed: bool = False


FRAME = Pen("FRAME", INK, 0.25)
GRID = Pen("GRID", "#d0d0d0", 0.1)
LEADER = Pen("LEADERS", "#808080", 0.1)
GROUND = Pen("GROUND", "#8c6d31", 0.25)
INVERT = Pen("INVERT", "#c1121f", 0.35)
GRADE_LINE = Pen("GRADE_LINE", "#0072b2", 0.3, True)
TUNNEL = Pen("TUNNEL", "#b9a0d6", 1.8)
MATCH_LINE = Pen("MATCH_LINE", INK, 0.5, True)
OTHER_PIPE = Pen("OTHER_PIPES", "#808080", 0.3)


class Sign(NamedTuple):
    """`shape` is the name of a QGIS marker, which is turned by `angle` (°). `size` is in mm."""

    title: str
    shape: str
    colour: str
    size: float
    angle: float = 0.0


def signs() -> dict[str, Sign]:
    """By the kind of feature, the most important first."""

    def fitting(kind: FittingKind, shape: str, colour: str, size: float, angle: float = 0) -> dict[str, Sign]:
        return {kind.value: Sign(fitting_label(kind), shape, colour, size, angle)}

    def device(kind: DeviceKind, shape: str, size: float) -> dict[str, Sign]:
        return {device_feature(kind): Sign(device_label(kind), shape, PROTECTED, size)}

    return {
        WorksKind.STATION.value: Sign(tr("Pump station"), "square", "#e69f00", 3),
        WorksKind.BOOSTER.value: Sign(tr("In-line booster station"), "pentagon", "#e69f00", 3.4),
        WorksKind.TANK.value: Sign(tr("Break-pressure tank"), "square", "#56b4e9", 3),
        WorksKind.REDUCING_VALVE.value: Sign(tr("Pressure-reducing valve"), "diamond", "#56b4e9", 3.4),
        PLACE: Sign(tr("Source, delivery or junction"), "circle", "#ffffff", 2.2),
        **device(DeviceKind.AIR_VESSEL, "circle", 2.2),
        **device(DeviceKind.FLYWHEEL, "cross2", 2.6),
        **device(DeviceKind.FEED_TANK, "square", 2.4),
        **device(DeviceKind.RELIEF_VALVE, "diamond", 2.6),
        **device(DeviceKind.AIR_VALVE, "pentagon", 2.6),
        CROSSING: Sign(tr("Crossing"), "cross2", INK, 2),
        **fitting(FittingKind.AIR_VALVE, "triangle", "#009e73", 1.8),
        **fitting(FittingKind.WASHOUT, "triangle", "#0072b2", 1.8, 180),
        **fitting(FittingKind.LINE_VALVE, "diamond", INK, 1.8),
        **fitting(FittingKind.PIPE_CHANGE, "circle", "#cc79a7", 1.5),
        **fitting(FittingKind.THRUST_BLOCK, "square", "#999999", 1),
    }


class Text(NamedTuple):
    """It is centred across its direction. Along it, the point is at its start (-1), middle (0) or end (1)."""

    x: float
    y: float
    text: str
    anchor: int = -1
    is_upright: bool = False
    size: float = TEXT
    layer: str = "LABELS"


@dataclass
class Drawing:
    """In millimetres of paper, with y upward. A symbol is a kind of feature and its place."""

    strokes: list[tuple[Pen, np.ndarray]] = field(default_factory=list)
    symbols: list[tuple[str, float, float]] = field(default_factory=list)
    texts: list[Text] = field(default_factory=list)

    def stroke(self, pen: Pen, points: Any) -> None:
        self.strokes.append((pen, np.asarray(points, dtype=float)))


def text_width(text: str, size: float = TEXT) -> float:
    return _LETTER * size * len(text)


def shortened(text: str, room: float, size: float = TEXT) -> str:
    letters = int(room / (_LETTER * size))
    return text if len(text) <= letters else text[: max(letters - 1, 0)] + "…"


def round_up(value: float) -> float:
    """The next of 1, 2, 2.5, 5, 10, and so on."""
    decade = 10.0 ** np.floor(np.log10(value))
    return float(next(step * decade for step in (1, 2, 2.5, 5, 10) if step * decade >= value * (1 - 1e-9)))
