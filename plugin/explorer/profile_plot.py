"""A main's long profile, with a cursor that is also a place on the map."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.PyQt.QtCore import QEvent, QPointF, QRectF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPen

from ...engine.epanet.network import works_names
from ...engine.hydraulics.design import Design
from ...engine.hydraulics.details.pressures import inverts_of
from ...engine.messages import tr
from ...engine.surge.schedule import stretch_envelopes
from ...layers.charts.axis import Scale, round_step, scale_for
from ...layers.charts.pareto import BLUE
from ...reports.hydraulics.symbols import BARE, PROTECTED
from ..desktop.widgets import directed
from .plot import INK, Plot, fractions, polygon, zoom_hint

_EARTH, _TUNNEL = "#8a6d3b", "#5b2a86"


@dataclass(frozen=True, eq=False)
class Profile:
    """By sample: the distance (km), map point, ground, head, diameter and invert, and whether it is in a
    tunnel.

    A label is a text, its distance, and the level of works or None for a terminal. `envelopes` has no rows,
    or the highest and lowest head of surge with protection, and then without.
    """

    distances: np.ndarray
    points: np.ndarray
    ground: np.ndarray
    heads: np.ndarray
    diameters: np.ndarray
    labels: list[tuple[str, float, float | None]]
    inverts: np.ndarray
    in_tunnel: np.ndarray
    envelopes: np.ndarray


def profile_of(design: Design, run: list[int]) -> Profile:
    """Along the legs with these indices, which follow one another."""
    parts, offset = [], 0.0
    labels: list[tuple[str, float, float | None]] = []
    for index in run:
        leg = design.alignment.legs[index]
        for stretch in (each for each in design.stretches if each.leg == index):
            at, heads, inverts = inverts_of(design, stretch)
            size = np.full(len(at), 1000 * stretch.pipe.diameter)
            along, in_tunnel = (offset + leg.chainage[at]) / 1000, design.lays[index].laying[at] == "tunnel"
            surge = stretch_envelopes(design, stretch).T if design.surge else np.empty((len(at), 0))
            parts.append((along, leg.points[at], leg.ground[at], heads, size, inverts, in_tunnel, surge))
        labels += [
            (name, (offset + works.chainage) / 1000, max(works.level + works.pump_head, works.inlet_head))
            for works, name in works_names(design).items()
            if works.leg == index
        ]
        offset += leg.length
        labels.append((leg.end, offset / 1000, None))
    distances, points, ground, heads, sizes, inverts, in_tunnel, surge = (
        np.concatenate(column) for column in zip(*parts)
    )
    return Profile(distances, points, ground, heads, sizes, labels, inverts, in_tunnel, surge.T)


class ProfilePlot(Plot):
    """`pointed` gives the sample under the mouse, or -1."""

    pointed = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.profile: Profile | None = None
        self.sample = -1
        self._ground = self._heads = self._inverts = np.empty((0, 2))
        self._envelopes: list[np.ndarray] = []
        self._busy = ""
        self.setToolTip(
            tr("Ground and grade line. Point at a place to see it on the map.") + "\n" + zoom_hint()
        )

    def say_busy(self, text: str) -> None:
        """It is painted at once, since the work that follows holds up all events."""
        self._busy = text
        if text:
            self.repaint()
        else:
            self.update()

    def show_profile(self, profile: Profile | None) -> None:
        if profile is None or self.profile is None or profile.distances[-1] != self.profile.distances[-1]:
            self.show_whole()
        self.profile, self.sample, self.axes = profile, -1, None
        if profile is not None:
            scales = (
                _along(float(profile.distances[-1]), self.width()),
                scale_for(_with_room(profile), linear=True),
            )
            self.axes = (tr("Distance along the pipe (km)"), scales[0]), (tr("Level (m)"), scales[1])
            self._ground, self._heads, self._inverts = (
                fractions(scales, profile.distances, levels)
                for levels in (profile.ground, profile.heads, profile.inverts)
            )
            self._envelopes = [fractions(scales, profile.distances, each) for each in profile.envelopes]
        self.update()

    def point_at(self, sample: int) -> None:
        if sample != self.sample:
            self.sample = sample
            self.pointed.emit(sample)
            self.update()

    def draw(self, painter: QPainter) -> None:
        if self._busy:
            painter.setPen(QPen(INK, 1))
            painter.drawText(self.frame, Qt.AlignmentFlag.AlignCenter, directed(self._busy))
        if self._busy or self.profile is None or self.axes is None:
            return
        ground, heads = self.pixels(self._ground), self.pixels(self._heads)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(QColor("#e8dcc5"))
        painter.drawPolygon(polygon(np.vstack([ground, self.pixels([(self._ground[-1, 0], 0), (0, 0)])])))
        self._draw_pipe(painter, self.profile)
        self._draw_envelopes(painter)
        for line, pen in ((ground, QPen(QColor(_EARTH), 1)), (heads, QPen(QColor(BLUE), 2))):
            painter.setPen(pen)
            painter.drawPolyline(polygon(line))
        painter.setPen(QPen(INK, 1))
        taken: list[QRectF] = []
        for text, distance, level in self.profile.labels:
            height = 0 if level is None else self.axes[1][1].fraction(level)
            x, y = self.pixels([self.axes[0][1].fraction(distance), height]).tolist()
            if not self.frame.left() - 1 <= x <= self.frame.right() + 1:
                continue
            y = min(y, self.frame.bottom()) if level is None else y
            box = QRectF(self.fontMetrics().boundingRect(text)).adjusted(-3, 0, 3, 0)
            left = min(max(x - box.width() / 2, self.frame.left() + 1), self.width() - box.width())
            box.moveBottomLeft(QPointF(left, y - 2))
            for _ in range(2):
                if any(box.intersects(other) for other in taken):
                    box.translate(
                        0, -box.height() if box.top() > self.frame.top() + box.height() else box.height()
                    )
            painter.drawEllipse(QPointF(x, np.interp(x, *ground.T) if level is None else y), 2.5, 2.5)
            if not any(box.intersects(other) for other in taken):
                painter.drawText(box, Qt.AlignmentFlag.AlignCenter, text)
                taken.append(box)
        painter.setClipping(False)
        if self.sample < 0:
            self._draw_key(painter)
        else:
            self._draw_cursor(painter, self.profile, float(ground[self.sample, 0]))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        if self.profile is not None:
            self.point_at(int(np.abs(self.pixels(self._ground)[:, 0] - event.pos().x()).argmin()))

    def leaveEvent(self, event: QEvent) -> None:
        self.point_at(-1)

    def _draw_pipe(self, painter: QPainter, profile: Profile) -> None:
        if np.array_equal(profile.inverts, profile.ground):
            return
        inverts = self.pixels(self._inverts)
        painter.setPen(QPen(INK, 1))
        painter.drawPolyline(polygon(inverts))
        painter.setPen(QPen(QColor(_TUNNEL), 4))
        for step in np.flatnonzero(profile.in_tunnel[1:] | profile.in_tunnel[:-1]):
            painter.drawPolyline(polygon(inverts[step : step + 2]))

    def _draw_envelopes(self, painter: QPainter) -> None:
        for lines, colour in ((self._envelopes[2:], BARE), (self._envelopes[:2], PROTECTED)):
            painter.setPen(QPen(QColor(colour), 1))
            for line in lines:
                painter.drawPolyline(polygon(self.pixels(line)))

    def _draw_key(self, painter: QPainter) -> None:
        """Above the frame, from the right. What has no room there goes on a second line."""
        keys = [
            (tr("Surge, unprotected"), BARE, len(self._envelopes) > 2),
            (tr("Surge, protected"), PROTECTED, bool(self._envelopes)),
            (tr("Tunnel"), _TUNNEL, self.profile is not None and self.profile.in_tunnel.any()),
            (tr("Grade line"), BLUE, True),
            (tr("Ground"), _EARTH, True),
        ]
        metrics = self.fontMetrics()
        right, base = self.frame.right(), metrics.ascent() + 1.0
        for title, colour in ((title, colour) for title, colour, is_drawn in keys if is_drawn):
            width = metrics.horizontalAdvance(title)
            if right - width < 16:
                right, base = self.frame.right(), base + metrics.height()
            middle = base - metrics.xHeight() / 2
            painter.setPen(QPen(QColor(colour), 2))
            painter.drawLine(QPointF(right - width - 15, middle), QPointF(right - width - 5, middle))
            painter.setPen(QPen(INK, 1))
            painter.drawText(QPointF(right - width, base), title)
            right -= width + 26

    def _draw_cursor(self, painter: QPainter, profile: Profile, x: float) -> None:
        at = self.sample
        if self.frame.left() <= x <= self.frame.right():
            painter.drawLine(QPointF(x, self.frame.top()), QPointF(x, self.frame.bottom()))
        text = tr(
            "At {distance:.2f} km: ground {ground:,.0f} m, pressure {pressure:,.1f} m, diameter "
            "{size:.0f} mm",
            distance=profile.distances[at],
            ground=profile.ground[at],
            pressure=profile.heads[at] - profile.inverts[at],
            size=profile.diameters[at],
        )
        flags = Qt.AlignmentFlag.AlignHCenter | Qt.TextFlag.TextWordWrap
        box = painter.boundingRect(QRectF(self.rect()), flags, directed(text))
        painter.fillRect(box, QColor("white"))
        painter.drawText(QRectF(self.rect()), flags, directed(text))


def _along(length: float, width: int) -> Scale:
    """It ends where the pipe does."""
    step = round_step(length / max(width // 90, 8))
    ticks = np.arange(0, length * (1 - 1e-9), step).tolist()
    return Scale((*ticks, length), (*(f"{tick:g}" for tick in ticks), ""))


def _with_room(profile: Profile) -> np.ndarray:
    """The range of levels, with room for the labels above and below."""
    low, high = profile.inverts.min(), max(profile.heads.max(), profile.ground.max())
    high = profile.envelopes.max(initial=high)
    return np.array([low - 0.15 * (high - low), high + 0.08 * (high - low)])
