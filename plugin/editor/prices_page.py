"""The table PRICES: the study's own rates among the illustrative ones."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QDialog, QHeaderView, QTableWidget, QTableWidgetItem, QVBoxLayout, QWidget

from ...engine.hydraulics.prices import item_key, items, usual_rates
from ...engine.messages import tr
from ...layers.hydraulics.prices import PRICE_COLUMNS, read_prices
from ...layers.tables import Table
from ..desktop.widgets import Note, button, confirmed, file_to_save, follow_language, row
from .draft import Draft
from .page import Page
from .table_files import RATE_COLUMNS, read_rates, write_rates

_ITEM, _DIAMETER, _RATE, _MEANING = range(4)


def rates_in_force(own: Sequence[list[str]]) -> list[list[str]]:
    """An item has its own rows, or else all its usual ones, since a run never mixes the two."""
    usual, given = _by_item(_usual_lines()), _by_item(own)
    return [line for lines in {**usual, **given}.values() for line in lines]


class PricesPage(Page):
    def __init__(self) -> None:
        super().__init__()
        self.table, self.note = QTableWidget(0, 4), Note()
        self.table.setHorizontalHeaderLabels([tr("Item"), tr("Diameter (mm)"), tr("Rate"), tr("Meaning")])
        self.table.horizontalHeader().setSectionResizeMode(_ITEM, QHeaderView.ResizeMode.ResizeToContents)
        self.table.horizontalHeader().setStretchLastSection(True)
        self.table.setColumnWidth(_DIAMETER, 130)
        self.table.setWordWrap(False)
        self.table.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 8)
        self.table.itemChanged.connect(self._edit)
        self.told.connect(self.note.say)
        self.restore = button(tr("Restore the selected items"), self._restore)
        opening = button(tr("Open table…"), self._open, "mActionFileOpen")
        saving = button(tr("Save table…"), self._save, "mActionFileSave")
        hint = tr(
            "Rates in bold are your own, and the others are illustrative. In the last row, add a diameter "
            "of an item, or a criterion's name with a factor on its prices."
        )
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.addWidget(Note(hint))
        layout.addLayout(row(self.restore, None, opening, saving))
        layout.addWidget(self.table, 1)
        layout.addWidget(self.note)

    def refresh(self) -> None:
        self.table.blockSignals(True)
        self.table.setRowCount(0)
        for line in rates_in_force(self.draft.rates):
            self._append(line)
        self.table.blockSignals(False)
        self._annotate()

    def open_table(self, path: Path) -> None:
        with self.telling() as progress:
            self._replace(read_rates(path, progress))

    def save_table(self, path: Path) -> None:
        """Every rate is written, so that the file shows a firm what it may set."""
        with self.telling():
            write_rates(path, rates_in_force(self.draft.rates))
            self.told.emit(tr("Saved {path}.", path=path), False)

    def _append(self, line: Sequence[str]) -> None:
        index = self.table.rowCount()
        self.table.insertRow(index)
        for column, text in enumerate([*line, ""]):
            cell = QTableWidgetItem(text)
            if column == _MEANING or (column == _ITEM and text in items()):
                cell.setFlags(cell.flags() & ~Qt.ItemFlag.ItemIsEditable)
            self.table.setItem(index, column, cell)

    def _lines(self) -> list[list[str]]:
        return [
            [self.table.item(index, column).text().strip() for column in (_ITEM, _DIAMETER, _RATE)]
            for index in range(self.table.rowCount())
        ]

    def _edit(self) -> None:
        usual, own = _by_item(_usual_lines()), _by_item(self.draft.rates)
        typed = _by_item([line for line in self._lines() if line[_ITEM] and line[_RATE]])
        self.draft.rates = [
            line
            for key, lines in typed.items()
            if lines != usual.get(key) or lines == own.get(key)
            for line in lines
        ]
        self._annotate()
        self.changed.emit()

    def _annotate(self) -> None:
        """Keep an empty last row, mark the study's own rates, and show what a run would say of them."""
        meanings = {item_key(name): item.meaning for name, item in items().items()}
        priced = [each.name for each in self.draft.rows if each.prices]
        meanings.update({item_key(name): tr("Multiplies this criterion's prices") for name in priced})
        own, lines = _by_item(self.draft.rates), self._lines()
        self.table.blockSignals(True)
        if not lines or any(lines[-1]):
            self._append(["", "", ""])
        for index, (item, _, _) in enumerate(lines):
            rate, meaning = self.table.item(index, _RATE), self.table.item(index, _MEANING)
            font = rate.font()
            font.setBold(item_key(item) in own)
            rate.setFont(font)
            meaning.setText(meanings.get(item_key(item), ""))
            meaning.setToolTip(meaning.text())
        self.table.blockSignals(False)
        self.note.say("")
        with self.telling() as progress:
            table = Table(
                tr("Prices"), RATE_COLUMNS, [each for each in enumerate(lines, 1) if each[1][_ITEM]]
            )
            read_prices(table.expect(PRICE_COLUMNS, progress), priced, progress)

    def _restore(self) -> None:
        lines = self._lines()
        gone = {item_key(lines[index.row()][_ITEM]) for index in self.table.selectedIndexes()}
        self._replace([line for line in self.draft.rates if item_key(line[_ITEM]) not in gone])

    def _open(self) -> None:
        may_replace = not self.draft.rates or confirmed(self, tr("Replace the rates that you have set?"))
        if may_replace and (path := self.file_to_open(tr("Prices"))):
            self.open_table(path)

    def _save(self) -> None:
        if path := file_to_save(self, tr("Prices"), "prices.csv", "CSV (*.csv)"):
            self.save_table(path)

    def _replace(self, rates: list[list[str]]) -> None:
        self.draft.rates = rates
        self.refresh()
        self.changed.emit()


class PricesWindow(QDialog):
    def __init__(self, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Other prices and rules of thumb"))
        self.resize(900, 560)
        follow_language(self)
        self.page = PricesPage()
        layout = QVBoxLayout(self)
        layout.addWidget(self.page)
        layout.addLayout(row(None, button(tr("Close"), self.close)))

    def edit(self, draft: Draft) -> None:
        self.page.draft = draft
        self.page.refresh()
        self.open()


def _usual_lines() -> list[list[str]]:
    return [
        [rate.item, f"{1000 * rate.diameter:g}" if rate.diameter else "", f"{rate.rate:.12g}"]
        for rate in usual_rates()
    ]


def _by_item(lines: Sequence[list[str]]) -> dict[str, list[list[str]]]:
    found: dict[str, list[list[str]]] = {}
    for line in lines:
        found.setdefault(item_key(line[_ITEM]), []).append(line)
    return found
