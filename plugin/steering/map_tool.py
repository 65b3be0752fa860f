"""The hand on the map: it drags and adds points, and outlines areas."""

from __future__ import annotations

import enum
from collections.abc import Callable

from qgis.core import QgsGeometry, QgsPointXY
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapTool, QgsMapToolPan, QgsRubberBand, QgsVertexMarker
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor, QKeyEvent

from ...engine.messages import tr
from .areas import RED

_REACH, _TREMOR = 12, 4  # px


class Mode(enum.Enum):
    MOVE = "move"
    TOWN = "town"
    WAYPOINT = "waypoint"
    AVOID = "avoid"

    @property
    def texts(self) -> tuple[str, str]:
        """Its name, and how it is used."""
        return {
            Mode.MOVE: (tr("Move"), tr("Drag a point, or pull a waypoint out of the route.")),
            Mode.TOWN: (tr("Town"), tr("Click the source on the map, and then each delivery point.")),
            Mode.WAYPOINT: (tr("Waypoint"), tr("Click where the route must pass.")),
            Mode.AVOID: (tr("Avoid"), tr("Click the corners of an area, and right-click to end.")),
        }[self]


class SteeringTool(QgsMapToolPan):
    """`thing_at` gives what lies within a distance of a place, or None. Dragging elsewhere pans.

    Places are in the canvas's CRS. A thing is `dropped` at None if its drag is given up.
    """

    dragged = pyqtSignal(object, object)
    dropped = pyqtSignal(object, object)
    clicked = pyqtSignal(object)
    outlined = pyqtSignal(object)

    def __init__(self, canvas: QgsMapCanvas, thing_at: Callable[[QgsPointXY, float], object]) -> None:
        super().__init__(canvas)
        self.mode, self._thing_at = Mode.MOVE, thing_at
        self._held: object = None
        self._pressed, self._has_moved = QPoint(), False
        self._corners: list[QgsPointXY] = []
        self._outline, self._ring = QgsRubberBand(canvas), QgsVertexMarker(canvas)
        self._outline.setStrokeColor(QColor(RED))
        self._outline.setWidth(2)
        self._ring.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self._ring.setIconSize(16)
        self._ring.setPenWidth(3)
        self._ring.hide()

    def flags(self) -> QgsMapTool.Flags:
        """A right click ends an area, so it opens no menu."""
        return QgsMapTool.Flags() if self.mode is Mode.AVOID else super().flags()

    def give_up(self) -> None:
        held, self._held, self._corners = self._held, None, []
        self._outline.reset()
        self._ring.hide()
        if held is not None:
            self.dropped.emit(held, None)

    def remove(self) -> None:
        self.canvas().unsetMapTool(self)
        for item in (self._outline, self._ring):
            self.canvas().scene().removeItem(item)
        self.deleteLater()

    def deactivate(self) -> None:
        self.give_up()
        super().deactivate()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Escape:
            self.give_up()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed, self._has_moved = event.pos(), False
        if event.button() == Qt.MouseButton.LeftButton:
            self._held = self._under(event)
        if self._held is None:
            super().canvasPressEvent(event)

    def canvasMoveEvent(self, event: QgsMapMouseEvent) -> None:
        self._has_moved |= (event.pos() - self._pressed).manhattanLength() > _TREMOR
        if self._held is not None:
            if self._has_moved:
                self._ring.setCenter(event.mapPoint())
                self._ring.show()
                self.dragged.emit(self._held, event.mapPoint())
        elif event.buttons() & Qt.MouseButton.LeftButton:
            if self._has_moved:
                super().canvasMoveEvent(event)
        else:
            self._draw([*self._corners, event.mapPoint()])
            self._show_cursor(self._under(event) is not None)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        if event.button() == Qt.MouseButton.RightButton:
            self._close()
        elif self._held is not None:
            held, self._held = self._held, None
            self._ring.hide()
            self.dropped.emit(held, event.mapPoint() if self._has_moved else None)
        elif self.isDragging():
            super().canvasReleaseEvent(event)
        elif event.button() == Qt.MouseButton.LeftButton and not self._has_moved:
            if self.mode is Mode.AVOID:
                self._corners.append(event.mapPoint())
                self._draw(self._corners)
            elif self.mode is not Mode.MOVE:
                self.clicked.emit(event.mapPoint())

    def canvasDoubleClickEvent(self, event: QgsMapMouseEvent) -> None:
        self._has_moved = True  # The release that follows is no new click.
        self._close()

    def _under(self, event: QgsMapMouseEvent) -> object:
        reach = _REACH * self.canvas().mapUnitsPerPixel()
        return None if self.mode is Mode.AVOID else self._thing_at(event.mapPoint(), reach)

    def _show_cursor(self, can_hold: bool) -> None:
        shapes = Qt.CursorShape
        usual = shapes.OpenHandCursor if self.mode is Mode.MOVE else shapes.CrossCursor
        self.canvas().setCursor(shapes.SizeAllCursor if can_hold else usual)

    def _draw(self, corners: list[QgsPointXY]) -> None:
        if len(corners) > 1:
            self._outline.setToGeometry(QgsGeometry.fromPolylineXY([*corners, corners[0]]), None)

    def _close(self) -> None:
        corners = self._corners
        self.give_up()
        if len(corners) > 2:
            self.outlined.emit(QgsGeometry.fromPolygonXY([[*corners, corners[0]]]))
