"""The lines of two runs, drawn over the map."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsGeometry
from qgis.gui import QgsMapCanvas, QgsRubberBand
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QColor

from .outcome import Outcome
from .side_by_side import COLOURS


class ComparedLines:
    """They are no layers, so they change nothing in the project."""

    def __init__(self, canvas: QgsMapCanvas) -> None:
        self._canvas = canvas
        self.bands: list[QgsRubberBand] = []

    def draw(self, outcomes: Sequence[Outcome]) -> None:
        """The first is dashed and lies on top, so that both show where they share a way."""
        while self.bands:
            self._canvas.scene().removeItem(self.bands.pop())
        styles = (Qt.PenStyle.DotLine, 4), (Qt.PenStyle.SolidLine, 7)
        for outcome, colour, (style, width) in reversed(list(zip(outcomes, COLOURS, styles))):
            band = QgsRubberBand(self._canvas)
            band.setToGeometry(outcome.line, outcome.crs)
            band.setStrokeColor(QColor(colour))
            if style == Qt.PenStyle.SolidLine:  # The other's casing would hide it.
                band.setSecondaryStrokeColor(QColor("white"))
            band.setLineStyle(style)
            band.setWidth(width)
            self.bands.append(band)

    def bring_into_view(self) -> None:
        box = QgsGeometry.collectGeometry([band.asGeometry() for band in self.bands]).boundingBox()
        if self.bands and not box.isEmpty() and not self._canvas.extent().contains(box):
            self._canvas.setExtent(box.scaled(1.2))
            self._canvas.refresh()
