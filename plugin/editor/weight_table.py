"""The weights as bars, with the column in which they can be typed."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import cast

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtWidgets import QHeaderView, QProgressBar, QTableWidget, QTableWidgetItem

from ...engine.messages import tr
from ...layers.tables import parse_number
from ..desktop.widgets import progress_bar
from .draft import DraftRow

_NAME, _TYPED, _SHARE = range(3)


class WeightTable(QTableWidget):
    edited = pyqtSignal()

    def __init__(self) -> None:
        super().__init__(0, 3)
        self._rows: Sequence[DraftRow] = []
        self.setHorizontalHeaderLabels([tr("Criterion"), tr("Weight"), tr("Share")])
        self.horizontalHeader().setSectionResizeMode(_NAME, QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setStretchLastSection(True)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 10)
        self.itemChanged.connect(self._type)

    def fill(self, rows: Sequence[DraftRow], is_typed: bool) -> None:
        self._rows = rows
        self.blockSignals(True)
        self.setRowCount(len(rows))
        self.setColumnHidden(_TYPED, not is_typed)
        for index, row in enumerate(rows):
            name, bar = QTableWidgetItem(row.name), progress_bar()
            name.setFlags(Qt.ItemFlag.ItemIsEnabled)
            bar.setRange(0, 1000)
            self.setItem(index, _NAME, name)
            self.setItem(index, _TYPED, QTableWidgetItem(_text(row)))
            self.setCellWidget(index, _SHARE, bar)
        self.blockSignals(False)

    def show_shares(self, weights: Mapping[str, float]) -> None:
        most = max(weights.values(), default=1.0)
        for index, row in enumerate(self._rows):
            bar, share = cast(QProgressBar, self.cellWidget(index, _SHARE)), weights.get(row.name)
            bar.setValue(round(1000 * (share or 0) / most))
            bar.setFormat("–" if share is None else f"{share:.1%}")

    def _type(self, item: QTableWidgetItem) -> None:
        row = self._rows[item.row()]
        with suppress(ValueError):  # The cell then goes back to the weight that it had.
            row.weight = max(parse_number(item.text()), 0.0) if item.text().strip() else None
        self.blockSignals(True)
        item.setText(_text(row))
        self.blockSignals(False)
        self.edited.emit()


def _text(row: DraftRow) -> str:
    return "" if row.weight is None else f"{row.weight:g}"
