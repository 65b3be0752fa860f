"""A criterion's scores and prices as one table, which always ends in an empty row."""

from __future__ import annotations

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QKeyEvent
from qgis.PyQt.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ...engine.messages import tr
from ...engine.weighting.criteria import Rule
from .pairs import apart, side_by_side


class ScoreTable(QTableWidget):
    """`edited` gives the scores and the prices."""

    edited = pyqtSignal(list, list)

    def __init__(self) -> None:
        super().__init__(0, 3)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.verticalHeader().hide()
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.setMinimumWidth(330)
        self.setToolTip(tr("Type in the last row to add a score. The Delete key removes one."))
        self.itemChanged.connect(self._edit)

    def fill(self, rule: Rule, scores: list[list[str]], prices: list[list[str]]) -> None:
        keys = {
            Rule.DISTANCE: tr("Distance (m)"),
            Rule.VALUE: tr("Value"),
            Rule.SLOPE: tr("Slope (°)"),
            Rule.ELEVATION: tr("Elevation (m)"),
            Rule.RUGGEDNESS: tr("Ruggedness (m)"),
        }
        heading = tr("Charge (m)") if rule is Rule.CROSSING else tr("Score (1 to 9)")
        price = tr("Price each") if rule is Rule.CROSSING else tr("Price per m")
        self.setHorizontalHeaderLabels([keys.get(rule, tr("Class")), heading, price])
        self.horizontalHeaderItem(2).setToolTip(
            tr("Money added to a metre of pipe, or paid once a crossing. It may be left empty.")
        )
        self.setEnabled(rule is not Rule.BARRIER or bool(prices))
        self.blockSignals(True)
        self.setRowCount(0)
        for line in [*side_by_side(scores, prices), ["", "", ""]]:
            self._append(line)
        self.blockSignals(False)

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() != Qt.Key.Key_Delete:
            super().keyPressEvent(event)
            return
        for row in sorted(
            {index.row() for index in self.selectedIndexes()} - {self.rowCount() - 1}, reverse=True
        ):
            self.removeRow(row)
        self._edit()

    def _append(self, line: list[str]) -> None:
        self.insertRow(self.rowCount())
        for column, text in enumerate(line):
            self.setItem(self.rowCount() - 1, column, QTableWidgetItem(text))

    def _edit(self) -> None:
        lines = [
            [self.item(row, column).text().strip() for column in range(3)] for row in range(self.rowCount())
        ]
        if any(lines[-1]):
            self.blockSignals(True)
            self._append(["", "", ""])
            self.blockSignals(False)
        self.edited.emit(*apart(lines))
