"""The explorer's side of the canvas: picking a design on the chart, and the two marks."""

from __future__ import annotations

from collections.abc import Iterable
from contextlib import suppress
from typing import Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsPointXY,
    QgsProject,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.gui import QgsMapCanvas, QgsMapMouseEvent, QgsMapToolPan, QgsVertexMarker
from qgis.PyQt.QtCore import QPoint, Qt, pyqtSignal
from qgis.PyQt.QtGui import QColor

from .plot import INK

_REACH = 10  # px


class PickTool(QgsMapToolPan):
    """A click on a design of one of the `charts` picks it. Dragging still pans."""

    picked = pyqtSignal(int)

    def __init__(self, canvas: QgsMapCanvas, charts: Callable[[], Iterable[QgsVectorLayer]]) -> None:
        super().__init__(canvas)
        self._charts, self._pressed = charts, QPoint()

    def canvasPressEvent(self, event: QgsMapMouseEvent) -> None:
        self._pressed = event.pos()
        super().canvasPressEvent(event)

    def canvasReleaseEvent(self, event: QgsMapMouseEvent) -> None:
        # Panning would take a click for the wish to centre the map there.
        if self.isDragging() or event.button() != Qt.MouseButton.LeftButton:
            super().canvasReleaseEvent(event)
        is_click = (event.pos() - self._pressed).manhattanLength() < _REACH / 2
        if (
            is_click
            and event.button() == Qt.MouseButton.LeftButton
            and (number := self._at(event.mapPoint()))
        ):
            self.picked.emit(number)

    def _at(self, point: QgsPointXY) -> int:
        reach, found = _REACH * self.canvas().mapUnitsPerPixel(), []
        box = QgsRectangle(point.x() - reach, point.y() - reach, point.x() + reach, point.y() + reach)
        for layer in (each for each in self._charts() if each in self.canvas().layers()):
            for feature in layer.getFeatures(QgsFeatureRequest(self.toLayerCoordinates(layer, box))):
                gap = self.toMapCoordinates(layer, feature.geometry().asPoint()).distance(point)
                found.append((gap - 0.3 * reach * bool(feature["recommended"]), int(feature["design"])))
        return min(found)[1] if found else 0


class Mark:
    """A ring on the canvas."""

    def __init__(self, canvas: QgsMapCanvas, fill: QColor) -> None:
        self._canvas, self.marker = canvas, QgsVertexMarker(canvas)
        self.marker.setIconType(QgsVertexMarker.IconType.ICON_CIRCLE)
        self.marker.setIconSize(16)
        self.marker.setPenWidth(2)
        self.marker.setColor(INK)
        self.marker.setFillColor(fill)
        self.marker.hide()

    def put(self, point: QgsPointXY | None, crs: QgsCoordinateReferenceSystem | None = None) -> None:
        self.marker.hide()
        if point is not None:
            with suppress(QgsCsException):
                self.marker.setCenter(_to_map(self._canvas, crs).transform(point))
                self.marker.show()

    def remove(self) -> None:
        self._canvas.scene().removeItem(self.marker)


def chart_point(layer: QgsVectorLayer, number: int) -> QgsPointXY | None:
    features = layer.getFeatures(QgsFeatureRequest().setFilterExpression(f'"design" = {number:d}'))
    return next((each.geometry().asPoint() for each in features if not each.geometry().isEmpty()), None)


def nearest_sample(
    canvas: QgsMapCanvas, point: QgsPointXY, samples: np.ndarray, crs: QgsCoordinateReferenceSystem | None
) -> int:
    """The index of the sample within reach of a point of the canvas, or -1."""
    transform = _to_map(canvas, crs)
    back = QgsCoordinateTransform(transform.destinationCrs(), transform.sourceCrs(), QgsProject.instance())
    with suppress(QgsCsException):
        own = back.transform(point)
        index = int(np.hypot(*(samples - (own.x(), own.y())).T).argmin())
        if (
            transform.transform(QgsPointXY(*samples[index])).distance(point)
            < 2 * _REACH * canvas.mapUnitsPerPixel()
        ):
            return index
    return -1


def _to_map(canvas: QgsMapCanvas, crs: QgsCoordinateReferenceSystem | None) -> QgsCoordinateTransform:
    shown = canvas.mapSettings().destinationCrs()
    return QgsCoordinateTransform(crs or shown, shown, QgsProject.instance())
