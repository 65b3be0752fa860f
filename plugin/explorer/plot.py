"""A chart with two axes, drawn by Qt so that it follows the mouse at once."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np
from qgis.PyQt.QtCore import QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QColor, QPainter, QPaintEvent, QPen, QPolygonF
from qgis.PyQt.QtWidgets import QSizePolicy, QWidget

from ...layers.charts.axis import Scale

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

INK, _GRID = QColor("#1d2733"), QColor("#e3e7eb")
_GAP = 6  # px


class Plot(QWidget):
    """A subclass sets `axes`, each a title and a scale, and draws its content in `draw`."""

    def __init__(self) -> None:
        super().__init__()
        self.axes: tuple[tuple[str, Scale], tuple[str, Scale]] | None = None
        self.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.setMinimumSize(240, 130)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self.setMouseTracking(True)

    def draw(self, painter: QPainter) -> None:
        raise NotImplementedError

    @property
    def frame(self) -> QRectF:
        metrics = self.fontMetrics()
        widest = max(map(metrics.horizontalAdvance, self.axes[1][1].labels)) if self.axes else 0
        line = metrics.height()
        return QRectF(self.rect()).adjusted(
            line + widest + 2 * _GAP, line + _GAP, -1.5 * line, -2 * line - _GAP
        )

    def pixels(self, fractions: ArrayLike) -> np.ndarray:
        """From shares of the two axes to places in the widget."""
        frame = self.frame
        return np.asarray(fractions) * (frame.width(), -frame.height()) + (frame.left(), frame.bottom())

    def paintEvent(self, event: QPaintEvent) -> None:
        painter = QPainter(self)
        painter.fillRect(self.rect(), QColor("white"))
        if self.axes is not None:
            self._draw_axes(painter, *self.axes)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            self.draw(painter)

    def _draw_axes(self, painter: QPainter, across: tuple[str, Scale], up: tuple[str, Scale]) -> None:
        frame, line, flags = self.frame, self.fontMetrics().height(), Qt.AlignmentFlag
        free = -np.inf
        for tick, label in zip(across[1].ticks, across[1].labels):
            x, half = frame.left() + frame.width() * across[1].fraction(tick), self._width(label) / 2 + 2
            _rule(painter, QPointF(x, frame.top()), QPointF(x, frame.bottom()))
            if x - half > free:
                painter.drawText(
                    QRectF(x - half, frame.bottom() + 2, 2 * half, line), flags.AlignCenter, label
                )
                free = x + half + _GAP
        free = np.inf
        for tick, label in zip(up[1].ticks, up[1].labels):
            y = frame.bottom() - frame.height() * up[1].fraction(tick)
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


def polygon(pixels: np.ndarray) -> QPolygonF:
    return QPolygonF([QPointF(x, y) for x, y in pixels.tolist()])


def fractions(scales: tuple[Scale, Scale], xs: np.ndarray, ys: np.ndarray) -> np.ndarray:
    return np.array([(scales[0].fraction(x), scales[1].fraction(y)) for x, y in zip(xs, ys)])


def _rule(painter: QPainter, start: QPointF, end: QPointF) -> None:
    painter.setPen(QPen(_GRID))
    painter.drawLine(start, end)
    painter.setPen(QPen(INK))
