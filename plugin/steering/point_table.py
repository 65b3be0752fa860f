"""The points as a table: which count, which is the source, and what each draws."""

from __future__ import annotations

import math
from collections.abc import Callable

from qgis.PyQt.QtCore import Qt, pyqtSignal
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem

from ...engine.errors import InputError
from ...engine.messages import tr
from ...layers.tables import parse_number
from .points import Point, Points

SOURCE, NAME, DEMAND, PEOPLE = range(4)
_ON, _OFF = Qt.CheckState.Checked, Qt.CheckState.Unchecked


class PointTable(QTableWidget):
    """`edited` gives the change as a function, for the owner of the points to call.

    No row moves while the user works in the table: the numbers at the side give the order.
    """

    edited = pyqtSignal(object)

    def __init__(self) -> None:
        super().__init__(0, 4)
        self.rows: list[Point] = []
        self._points = Points()
        self.setHorizontalHeaderLabels([tr("Source"), tr("Name"), "L/s", tr("People")])
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)
        self.horizontalHeader().setSectionResizeMode(NAME, QHeaderView.ResizeMode.Stretch)
        self.horizontalHeader().setMinimumSectionSize(4 * self.fontMetrics().averageCharWidth() + 16)
        self.verticalHeader().setDefaultSectionSize(self.fontMetrics().height() + 6)
        self.setWordWrap(False)
        self.itemChanged.connect(self._edit)

    @property
    def chosen(self) -> list[Point]:
        return [self.rows[at] for at in sorted({each.row() for each in self.selectedIndexes()})]

    def fill(self, points: Points, in_order: bool = True) -> None:
        if in_order:
            self.rows, self._points = [], points  # What an open cell holds is for a row that may move.
            self.reset()
            self.rows = [*points.counted, *sorted(points.left_out, key=lambda each: each.name.casefold())]
        numbers = {point: number for number, point in enumerate(points.counted, start=1)}
        self.blockSignals(True)
        self.setRowCount(len(self.rows))
        self.setVerticalHeaderLabels([str(numbers.get(point, "")) for point in self.rows])
        for at, point in enumerate(self.rows):
            self._show(at, point, numbers.get(point, 0))
        self.blockSignals(False)

    def go_to(self, point: Point, to_rename: bool = False) -> None:
        self.setCurrentCell(self.rows.index(point), NAME)
        if to_rename:
            self.setFocus()
            self.editItem(self.currentItem())

    def _show(self, at: int, point: Point, number: int) -> None:
        ink = self.palette().color(QPalette.ColorGroup.Active, QPalette.ColorRole.Text)
        ink.setAlpha(255 if number else 150)
        for column, text in enumerate(("", point.name, _text(point.demand), _text(point.population))):
            if self.item(at, column) is None:
                self.setItem(at, column, QTableWidgetItem())
            self.item(at, column).setText(text)
            self.item(at, column).setForeground(ink)
        self.item(at, SOURCE).setFlags(Qt.ItemFlag.ItemIsEnabled | Qt.ItemFlag.ItemIsUserCheckable)
        self.item(at, SOURCE).setCheckState(_ON if number == 1 else _OFF)
        self.item(at, NAME).setCheckState(_ON if number else _OFF)
        self.item(at, NAME).setToolTip(point.name)

    def _edit(self, item: QTableWidgetItem) -> None:
        if self.rows:
            self.edited.emit(self._change(item, self.rows[item.row()]))

    def _change(self, item: QTableWidgetItem, point: Point) -> Callable[[], None]:
        points, column, text = self._points, item.column(), item.text().strip()
        is_ticked, together = item.checkState() == _ON, self.chosen if point in self.chosen else [point]

        def change() -> None:
            if column == SOURCE:
                points.make_source(point)
            elif column != NAME:
                points.supply(point, _figure(text), column == PEOPLE)
            elif is_ticked == (point in points.counted):
                point.name = text or point.name
            else:
                for each in together:
                    points.tick(each, is_ticked)

        return change


def _text(figure: float | None) -> str:
    return "" if figure is None else f"{round(figure, 3):.12g}"


def _figure(text: str) -> float | None:
    try:
        figure = parse_number(text) if text else None
    except ValueError:
        figure = math.nan
    if figure is not None and not 0 <= figure < math.inf:
        raise InputError(tr("'{text}' is not a number of 0 or more.", text=text))
    return figure
