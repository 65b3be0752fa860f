"""The designs as points, of which a click chooses one."""

from __future__ import annotations

import numpy as np
from qgis.PyQt.QtCore import QPoint, QPointF, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent, QMouseEvent, QPainter, QPen

from ...engine.messages import tr
from ...engine.palette import route_colour
from ...layers.charts.axis import scale_for
from ...layers.charts.framing import end_label, framed_rows, within
from ...layers.charts.pareto import BLUE, GOLD, Axis, axis_title
from ...layers.charts.stored_front import StoredFront
from .plot import INK, Plot, fractions, polygon, zoom_hint
from .views import View

_REACH = 12  # px
_ANGLES = np.arange(10) * np.pi / 5
_STAR = np.column_stack([np.sin(_ANGLES), -np.cos(_ANGLES)]) * np.tile([9, 3.8], 5)[:, None]
_END_SHAPES = {
    "lifecycle_cost": np.array([(0, -7), (7, 0), (0, 7), (-7, 0)]),
    "land_cost": np.array([(0, -7), (7, 5), (-7, 5)]),
}


class FrontPlot(Plot):
    chosen = pyqtSignal(int)

    def __init__(self) -> None:
        super().__init__()
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self._titles: tuple[Axis, Axis] | None = None
        self._values = self._places = np.empty((0, 2))
        self._is_worth = self._is_shown = np.empty(0, bool)
        self._ends: dict[str, int] = {}
        self._routes = self._is_best = np.empty(0, int)
        self._recommended = self._number = 0
        self._pressed = QPoint()

    def show_front(self, front: StoredFront | None, view: View | None) -> None:
        self.axes = self._titles = None
        self._number = 0
        self.show_whole()
        if front is not None and view is not None:
            self._titles, self._recommended, self._ends = view.axes, front.recommended, front.ends
            self._values = np.array([front.columns[axis.field] for axis in view.axes], dtype=float).T
            self._routes = np.array(front.columns.get("route", [0] * front.count))
            self._is_best = np.array(view.is_best, dtype=bool)
            self._is_worth = np.ones(front.count, bool)
            if "route" in front.columns:
                self._is_worth = framed_rows(
                    {**front.columns, "is_best": view.is_best}, "is_best", front.ends
                )
        self._set_axes()

    def mark(self, number: int) -> None:
        self._number = number
        self._set_axes()
        if self.axes is not None and 1 <= number <= len(self._places):
            self.bring_into_view(self._places[number - 1])

    def _set_axes(self) -> None:
        """They span the designs worth considering, and stretch to a chosen one that lies beyond."""
        if self._titles is not None:
            spanned = self._is_worth | (np.arange(len(self._values)) == self._number - 1)
            xs, ys = self._values.T
            across, up = scale_for(xs[self._is_worth]), scale_for(ys[self._is_worth])
            if (spanned & ~self._is_worth & ~(within(across, xs) & within(up, ys))).any():
                across, up = scale_for(xs[spanned]), scale_for(ys[spanned])
            self.axes = (axis_title(self._titles[0], across), across), (axis_title(self._titles[1], up), up)
            self._is_shown = within(across, xs) & within(up, ys)
            self._places = np.full(self._values.shape, np.nan)
            if self._is_shown.any():
                self._places[self._is_shown] = fractions((across, up), *self._values[self._is_shown].T)
        self.update()

    def place_of(self, number: int) -> QPointF:
        return QPointF(*self.pixels(self._places[number - 1]).tolist())

    def draw(self, painter: QPainter) -> None:
        pixels = self.pixels(self._places)
        for is_best in (False, True):
            for route in np.unique(self._routes).tolist():
                colour = QColor(route_colour(route) if route else BLUE)
                colour.setAlpha(255 if is_best else 90)
                painter.setPen(
                    QPen(colour, 6 if is_best else 3.5, Qt.PenStyle.SolidLine, Qt.PenCapStyle.RoundCap)
                )
                painter.drawPoints(
                    polygon(pixels[(self._routes == route) & (self._is_best == is_best) & self._is_shown])
                )
        painter.setPen(QPen(INK, 1))
        painter.setBrush(QColor("white"))
        for name, number in self._ends.items():
            painter.drawPolygon(polygon(pixels[number - 1] + _END_SHAPES[name]))
        painter.setBrush(QColor(GOLD))
        painter.drawPolygon(polygon(pixels[self._recommended - 1] + _STAR))
        if 1 <= self._number <= len(pixels):
            painter.setPen(QPen(INK, 2))
            painter.setBrush(Qt.BrushStyle.NoBrush)
            painter.drawEllipse(self.place_of(self._number), 10, 10)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._pressed = event.pos()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        super().mouseReleaseEvent(event)
        if (event.pos() - self._pressed).manhattanLength() < _REACH / 2 and (number := self._near(event)):
            self.chosen.emit(number)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        super().mouseMoveEvent(event)
        number = self._near(event)
        self.setCursor(Qt.CursorShape.PointingHandCursor if number else Qt.CursorShape.ArrowCursor)
        names = [tr("Design {number}", number=number)]
        names += [end_label(name) for name, end in self._ends.items() if end == number]
        self.setToolTip(
            "\n".join(names if number else [tr("The arrow keys step along the front."), zoom_hint()])
        )

    def keyPressEvent(self, event: QKeyEvent) -> None:
        step = {Qt.Key.Key_Left: -1, Qt.Key.Key_Right: 1}.get(event.key())
        if step is None or self.axes is None:
            super().keyPressEvent(event)
            return
        ahead = step * (self._values[:, 0] - self._values[self._number - 1, 0])
        ahead = np.where(self._is_best & (ahead > 0), ahead, np.inf)
        if np.isfinite(ahead).any():
            self.chosen.emit(int(ahead.argmin()) + 1)

    def _near(self, event: QMouseEvent) -> int:
        """The design under the mouse, or 0. The marked ones, and then the front, lie on top."""
        if self.axes is None:
            return 0
        gaps = np.hypot(*(self.pixels(self._places) - (event.pos().x(), event.pos().y())).T)
        gaps = np.nan_to_num(gaps, nan=np.inf) - 2 * self._is_best
        gaps[[number - 1 for number in (self._recommended, *self._ends.values())]] -= 3
        return int(gaps.argmin()) + 1 if gaps.min() <= _REACH else 0
