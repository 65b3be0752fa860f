"""Small parts that the editor and the explorer share."""

from __future__ import annotations

import html
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Callable

from qgis.core import Qgis, QgsApplication, QgsMapLayer, QgsProject, QgsRectangle
from qgis.gui import QgsDockWidget, QgsMapCanvas, QgsMessageBar, QgsMessageBarItem
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import (
    QFileDialog,
    QHBoxLayout,
    QLabel,
    QMessageBox,
    QProgressBar,
    QPushButton,
    QWidget,
)

from ...engine.messages import is_right_to_left, tr
from ...processing_algorithms.framework import ICONS

ALERT = "#c0392b"


def icon(name: str) -> QIcon:
    """One of Qanat's own, or else one of QGIS's theme."""
    own = ICONS / f"{name}.svg"
    return QIcon(str(own)) if own.exists() else QgsApplication.getThemeIcon(f"/{name}.svg")


def directed(text: str) -> str:
    """Qt orders a label's punctuation by the direction of QGIS, which stays left to right in Persian."""
    return f"\u202b{text}\u202c" if text and is_right_to_left() else text


def progress_bar() -> QProgressBar:
    """Left to right, since a mirrored one hides its own text."""
    bar = QProgressBar()
    bar.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    return bar


def button(text: str, action: Callable[[], object], picture: str = "") -> QPushButton:
    made = QPushButton(icon(picture) if picture else QIcon(), directed(text))
    made.setAutoDefault(False)
    made.clicked.connect(lambda: action())
    return made


def row(*parts: QWidget | None) -> QHBoxLayout:
    """None is the space that stretches."""
    layout = QHBoxLayout()
    for part in parts:
        if part is None:
            layout.addStretch()
        else:
            layout.addWidget(part)
    return layout


class Note(QLabel):
    """Wrapped text, which stays text whatever names it holds."""

    def __init__(self, text: str = "") -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.PlainText)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.setWordWrap(True)
        self.say(text)

    def say(self, text: str, alert: bool = False) -> None:
        # Qt takes a paragraph's direction from its first letter, which may be that of a name.
        self.setText("\u200f" + text if text and is_right_to_left() else text)
        self.setStyleSheet(f"color: {ALERT}" if alert else "")


class Notice:
    """One message at a time in a message bar, where it stays until it is closed or replaced."""

    def __init__(self, bar: QgsMessageBar) -> None:
        self._bar = bar
        self._item: QgsMessageBarItem | None = None

    def show(self, text: str, level: Qgis.MessageLevel, *parts: QWidget) -> None:
        self.remove()
        self._item = self._bar.createMessage(tr("Qanat"), html.escape(text))
        for part in parts:
            self._item.layout().addWidget(part)
        self._bar.pushWidget(self._item, level, 0)

    def remove(self) -> None:
        if self._item is not None and not sip.isdeleted(self._item):
            self._bar.popWidget(self._item)
        self._item = None


def follow_language(window: QWidget) -> None:
    directions = Qt.LayoutDirection
    window.setLayoutDirection(directions.RightToLeft if is_right_to_left() else directions.LeftToRight)


def zoom_to(canvas: QgsMapCanvas, layers: Sequence[QgsMapLayer], room: float = 1.12) -> None:
    boxes = [
        canvas.mapSettings().layerExtentToOutputExtent(layer, layer.extent())
        for layer in layers
        if layer.isSpatial() and not layer.extent().isNull()
    ]
    if boxes:
        extent = QgsRectangle(boxes[0])
        for box in boxes:
            extent.combineExtentWith(box)
        extent.scale(room)
        canvas.setExtent(extent)
        canvas.refresh()


def file_to_save(parent: QWidget, title: str, name: str, kinds: str) -> Path | None:
    """It gets the extension of `name` if it has none. The user confirms any overwriting."""
    dialog = QFileDialog(
        parent, title, str(Path(QgsProject.instance().homePath() or Path.home(), name)), kinds
    )
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setDefaultSuffix(Path(name).suffix[1:])
    chosen = Path(dialog.selectedFiles()[0]) if dialog.exec() else None
    dialog.deleteLater()
    return chosen


def confirmed(parent: QWidget, question: str) -> bool:
    return QMessageBox.question(parent, "Qanat", question) == QMessageBox.StandardButton.Yes


def stand_right(iface: Any, dock: QgsDockWidget) -> None:
    """As a tab among the docks on the right, so that the canvas keeps its size."""
    # QGIS stacks the docks for a moment, and their contents would push a small window off its screen.
    dock.widget().hide()
    iface.addTabifiedDockWidget(Qt.DockWidgetArea.RightDockWidgetArea, dock, [], True)
    dock.widget().show()
