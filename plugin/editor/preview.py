"""A picture of one criterion's scores, made by `costsurface` itself on coarse cells."""

from __future__ import annotations

import shutil
from collections.abc import Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import (
    QgsDistanceArea,
    QgsMapLayer,
    QgsPointXY,
    QgsProcessingUtils,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRect, Qt, QTimer
from qgis.PyQt.QtGui import QColor, QImage, QPainter, QPaintEvent
from qgis.PyQt.QtWidgets import QSizePolicy, QVBoxLayout, QWidget

from ...engine.messages import tr
from ...engine.scratch import scratch_folder
from ...engine.weighting.criteria import Criterion, Rule
from ...layers.vectors.symbols import ramp
from ...layers.weighting.style import CHEAP_TO_DEAR, FORBIDDEN
from ..desktop.running import Run
from ..desktop.widgets import Note
from .draft import UNCHOSEN, DraftRow, usable_layer
from .table_files import write_rows

_CELLS = 400  # along the longer side
_PAUSE = 400  # ms after the last edit
_SHADES = 33
_KEY_HEIGHT = 20


class Preview(QWidget):
    """`scores` is the grid that is shown, or None."""

    def __init__(self) -> None:
        super().__init__()
        self.scores: np.ndarray | None = None
        self.note = Note()
        self._picture = _Picture()
        self._wanted: tuple[DraftRow, dict[str, Any]] | None = None
        self._run: Run | None = None
        self._pause = QTimer(self)
        self._pause.setSingleShot(True)
        self._pause.timeout.connect(self._start)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(self._picture, 1)
        layout.addWidget(self.note)

    @property
    def is_busy(self) -> bool:
        return self._pause.isActive() or self._run is not None

    def request(self, row: DraftRow | None, settings: Mapping[str, Any]) -> None:
        self.stop()
        if row is None or (missing := _missing(row, settings)):
            self._show(None, "" if row is None else missing)
            return
        given = {name: settings.get(name) for name in ("DEM", "DEM_IN_FEET", "KEEP_DEM_BORDER")}
        self._wanted = replace(row, weight=None), given if usable_layer(given["DEM"]) else {}
        self.note.say(tr("Scoring…"))
        self._pause.start(_PAUSE)

    def stop(self) -> None:
        self._pause.stop()
        self._wanted = None
        if self._run is not None:
            self._run.cancel()

    def _start(self) -> None:
        if self._wanted is None or self._run is not None:
            return
        (row, given), self._wanted, project = self._wanted, None, QgsProject.instance()
        folder = scratch_folder(QgsProcessingUtils.tempFolder())
        write_rows(folder / "criteria.csv", _previewed(row), project)
        cell = _cell_size(project.mapLayer(given.get("DEM") or row.layer), project)
        parameters = {"CRITERIA": str(folder / "criteria.csv"), "CELL_SIZE": cell, **given}
        run = self._run = Run("costsurface", {**parameters, "OUTPUT": str(folder / "scores.tif")})
        run.ended.connect(lambda: self._end(run, row, folder, cell))
        run.start()

    def _end(self, run: Run, row: DraftRow, folder: Path, cell: float | None) -> None:
        # The place in the scratch table, with which a message on the criterion starts, means nothing here.
        place = Criterion(row.name, row.rule, where="*").about("").removeprefix("*")

        def own(message: str) -> str:
            rest = message.partition(place)[2]
            return rest[:1].upper() + rest[1:]

        self._run = None
        if run.error and not run.feedback.isCanceled():
            self._show(None, own(run.error) or run.error, alert=True)
        elif run.results:
            size = tr("A preview, on cells of {size:,.0f} m.", size=cell) if cell else ""
            self._show(
                _read(run.results["OUTPUT"]),
                " ".join([size, *map(own, run.feedback.warnings)]),
                rule=row.rule,
            )
        shutil.rmtree(folder, ignore_errors=True)
        if not self._pause.isActive():
            self._start()

    def _show(
        self, scores: np.ndarray | None, text: str, alert: bool = False, rule: Rule = Rule.VALUE
    ) -> None:
        self.scores = scores
        self.note.say(text, alert)
        self._picture.set_scores(scores, rule)


class _Picture(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.setMinimumSize(240, 170)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Expanding)
        self._colours = [QColor(colour) for colour in (*ramp(CHEAP_TO_DEAR, _SHADES), FORBIDDEN)]
        self._image = QImage()
        self._key: list[tuple[str, int]] = []

    def set_scores(self, scores: np.ndarray | None, rule: Rule) -> None:
        self._image, dearest = QImage(), _SHADES - 1
        if scores is not None:
            shades = np.clip((scores - 1) / 8, 0, 1) if rule is not Rule.CROSSING else scores > 1
            codes = np.where(np.isnan(scores), _SHADES, np.round(dearest * shades)).astype(int)
            pixels = np.array([colour.rgb() for colour in self._colours], np.uint32)[codes].tobytes()
            self._image = QImage(pixels, scores.shape[1], scores.shape[0], QImage.Format.Format_RGB32).copy()
        self._key = {
            Rule.BARRIER: [(tr("open"), 0), (tr("forbidden"), _SHADES)],
            Rule.CROSSING: [(tr("free"), 0), (tr("charged"), dearest)],
            Rule.FOLLOW: [(tr("followed"), 0), (tr("other ground"), dearest)],
        }.get(rule) or [(str(score), (score - 1) * dearest // 8) for score in range(1, 10)]
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        if self._image.isNull():
            return
        painter, room = QPainter(self), self.rect().adjusted(0, 0, 0, -_KEY_HEIGHT - 4)
        frame = QRect(
            room.topLeft(), self._image.size().scaled(room.size(), Qt.AspectRatioMode.KeepAspectRatio)
        )
        frame.moveCenter(room.center())
        painter.setRenderHint(QPainter.RenderHint.SmoothPixmapTransform)
        painter.drawImage(frame, self._image)
        painter.setPen(QColor("black"))
        width = frame.width() // len(self._key)
        for index, (label, shade) in enumerate(self._key):
            box = QRect(frame.left() + index * width, frame.bottom() + 4, width, _KEY_HEIGHT)
            painter.fillRect(box, self._colours[shade])
            painter.drawText(box, Qt.AlignmentFlag.AlignCenter, label)


def _missing(row: DraftRow, settings: Mapping[str, Any]) -> str:
    """What the form still needs, in the form's own words."""
    if row.lacks_layer:
        is_named = row.layer != UNCHOSEN and QgsProject.instance().mapLayer(row.layer) is None
        lost = tr("'{layer}' was not found.", layer=row.layer) + " " if is_named else ""
        return lost + tr("Choose a layer for this criterion.")
    if not row.layer and usable_layer(settings.get("DEM")) is None:
        return tr("Choose a DEM on the first page.")
    if row.rule is Rule.VALUE and not row.attribute and isinstance(usable_layer(row.layer), QgsVectorLayer):
        return tr("Choose the field that holds the values.")
    if not all(map(all, [*row.scores, *row.prices])):
        return tr("Give each row its first cell, and a score or a price.")
    if row.rule.is_weighted and not row.is_weighted:
        return tr("With prices and no scores, it costs money and has no weight.")
    return ""


def _previewed(row: DraftRow) -> list[DraftRow]:
    """Followed lines show only against dearer ground."""
    if row.rule is not Rule.FOLLOW:
        return [row]
    return [row, DraftRow(f"{row.name} 2", Rule.CLASSES, row.layer, scores=[["*", "9"], ["outside", "9"]])]


def _cell_size(layer: QgsMapLayer | None, project: QgsProject) -> float | None:
    """In metres, and no finer than a raster's own cells."""
    if layer is None or layer.extent().isEmpty():
        return None
    box, ruler = layer.extent(), QgsDistanceArea()
    ruler.setSourceCrs(layer.crs(), project.transformContext())
    ruler.setEllipsoid("EPSG:7030" if layer.crs().isValid() else "NONE")
    corners = QgsPointXY(box.xMinimum(), box.yMinimum()), QgsPointXY(box.xMaximum(), box.yMaximum())
    side = ruler.measureLine(*corners) * max(box.width(), box.height()) / np.hypot(box.width(), box.height())
    cells = min(_CELLS, max(layer.width(), layer.height())) if isinstance(layer, QgsRasterLayer) else _CELLS
    return float(f"{side / cells:.2g}") if np.isfinite(side) and side > 0 else None


def _read(path: str) -> np.ndarray:
    dataset = gdal.Open(path)
    band = dataset.GetRasterBand(1)
    return np.where(band.GetMaskBand().ReadAsArray() > 0, band.ReadAsArray(), np.nan)
