"""A chart with two axes, drawn by Qt so that it follows the mouse at once."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QMouseEvent, QPainter, QPaintEvent, QPen, QPolygonF, QWheelEvent
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...engine.messages import tr
from ...layers.charts.axis import Scale, scale_for

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

INK, _GRID = QColor("#1d2733"), QColor("#e3e7eb")
_GAP = 6  # px
_NOTCH, _MOST_ZOOM = 1.4, 500


class Plot(QWidget):
    """A subclass sets `axes`, each a title and a scale, and draws its content in `draw`.

    The wheel zooms, dragging pans, and a double click shows the whole again.
    """

    def __init__(self) -> None:
        super().__init__()
        self.axes: tuple[tuple[str, Scale], tuple[str, Scale]] | None = None
        self.zoom, self._corner = 1.0, np.zeros(2)  # the lower left of the view, in shares of the axes
        self._grip: np.ndarray | None = None
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setMinimumSize(240, 130)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMouseTracking(True)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    @property
    def frame(self) -> QRectF:
        metrics = self.fontMetrics()
        widest = max((self._width(label) for _, label in self._ticks(1)), default=0)
        line = metrics.height()
        return QRectF(self.rect()).adjusted(
            line + widest + 2 * _GAP, line + _GAP, -1.5 * line, -2 * line - _GAP
        )

    def pixels(self, fractions: ArrayLike) -> np.ndarray:
        """From shares of the two axes to places in the widget."""
        frame = self.frame
        shares = (np.asarray(fractions) - self._corner) * self.zoom
        return shares * (frame.width(), -frame.height()) + (frame.left(), frame.bottom())

    def show_whole(self) -> None:
        self.zoom, self._corner = 1.0, np.zeros(2)
        self.update()

    def bring_into_view(self, fractions: np.ndarray) -> None:
        shares = (fractions - self._corner) * self.zoom
        if ((shares < 0) | (shares > 1)).any():
            self._pin(fractions, np.full(2, 0.5))

    def paint(self, painter: QPainter) -> None:
        painter.fillRect(self.rect(), QColor("white"))
        if self.axes is not None:
            self._draw_axes(painter, *self.axes)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if self.zoom > 1:
                painter.setClipRect(self.frame)
            self.draw(painter)

    def paintEvent(self, event: QPaintEvent) -> None:
        self.paint(QPainter(self))

    def wheelEvent(self, event: QWheelEvent) -> None:
        shares = self._shares(event.position())
        held = self._corner + shares / self.zoom
        self.zoom = min(max(self.zoom * _NOTCH ** (event.angleDelta().y() / 120), 1), _MOST_ZOOM)
        self._pin(held, shares)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        self._grip = self._corner + self._shares(QPointF(event.pos())) / self.zoom

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._grip is not None:
            self._pin(self._grip, self._shares(QPointF(event.pos())))

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._grip = None

    def mouseDoubleClickEvent(self, event: QMouseEvent) -> None:
        self.show_whole()

    def _shares(self, place: QPointF) -> np.ndarray:
        frame = self.frame
        return np.array([place.x() - frame.left(), frame.bottom() - place.y()]) / (
            frame.width(),
            frame.height(),
        )

    def _pin(self, fractions: np.ndarray, shares: np.ndarray) -> None:
        """Put this place of the axes at these shares of the frame, as far as the axes reach."""
        self._corner = np.clip(fractions - shares / self.zoom, 0, 1 - 1 / self.zoom)
        self.update()

    def _ticks(self, axis: int) -> list[tuple[float, str]]:
        """Those in view, each at its share of the frame."""
        if self.axes is None:
            return []
        whole, start = self.axes[axis][1], float(self._corner[axis])
        ends = np.array([whole.value(start), whole.value(start + 1 / self.zoom)])
        scale = scale_for(ends, linear=not whole.logarithmic) if self.zoom > 1 else whole
        marks = [
            ((whole.fraction(tick) - start) * self.zoom, label)
            for tick, label in zip(scale.ticks, scale.labels)
            if tick > 0 or not whole.logarithmic
        ]
        return [(share, label) for share, label in marks if -1e-9 <= share <= 1 + 1e-9]

    def _draw_axes(self, painter: QPainter, across: tuple[str, Scale], up: tuple[str, Scale]) -> None:
        frame, line, flags = self.frame, self.fontMetrics().height(), Qt.AlignmentFlag
        free = -np.inf
        for share, label in self._ticks(0):
            x, half = frame.left() + frame.width() * share, self._width(label) / 2 + 2
            _rule(painter, QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            if x - half > free:
                painter.drawText(
                    QRectF(x - half, frame.bottom() + 2, 2 * half, line), flags.AlignCenter, label
                )
                free = x + half + _GAP
        free = np.inf
        for share, label in self._ticks(1):
            y = frame.bottom() - frame.height() * share
            _rule(painter, QPointF(frame.left(), y), QPointF(frame.right(), y))
            if y < free:
                left = frame.left() - _GAP - self._width(label)
                painter.drawText(
                    QRectF(left, y - line / 2, self._width(label) + 2, line), flags.AlignCenter, label
                )
                free = y - line
        painter.drawPolyline(QPolygonF([frame.topLeft(), frame.bottomLeft(), frame.bottomRight()]))
        painter.drawText(
            QRectF(frame.left(), self.height() - line - 2, frame.width(), line), flags.AlignCenter, across[0]
        )
        painter.save()
        painter.rotate(-90)
        painter.drawText(QRectF(-self.height(), 2, self.height(), line), flags.AlignCenter, up[0])
        painter.restore()

    def _width(self, text: str) -> int:
        return self.fontMetrics().horizontalAdvance(text)


def zoom_hint() -> str:
    return tr("The wheel zooms, dragging pans, and a double click shows the whole.")


def polygon(pixels: np.ndarray) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in pixels.tolist()])


def fractions(scales: tuple[Scale, Scale], xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
    return np.array([(scales[0].fraction(x), scales[1].fraction(y)) for x, y in zip(xs, ys)])


def _rule(painter: QPainter, start: QPointF, end: QPointF) -> None:
    painter.setPen(QPen(_GRID))
    painter.drawLine(start, end)
    painter.setPen(QPen(INK))
