"""A table's rows, and errors that say where a cell is."""

from __future__ import annotations

import math
import unicodedata
from collections.abc import Sequence
from pathlib import Path

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from .columns import matching_columns
from .dates import is_date
from .notation import Cell, Notation, Point
from .numbers import AmbiguousNumberError

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e"))
_NO_VALUE = {"", "-", "–", "—", "na", "n/a", "null"}
_TRUTHS = {
    **dict.fromkeys(("1", "yes", "y", "true", "x", "بله", "۱"), True),
    **dict.fromkeys(("0", "no", "n", "false", "خیر", "۰"), False),
}

NumberedRow = tuple[int, Sequence[Cell]]


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        return unicodedata.normalize("NFC", cell).translate(_INVISIBLE).replace("\xa0", " ").strip()
    return f"{cell:.15g}"


class Table:
    """Named columns and the rows that are not empty. `folder` is where relative paths start.

    With `features`, the rows are numbered by feature id, and the empty ones are kept. `unreadable` holds the
    positions of the columns whose values QGIS lost.
    """

    def __init__(
        self,
        name: str,
        columns: Sequence[str],
        rows: Sequence[NumberedRow],
        folder: Path | None = None,
        point: Point = Point.USUAL,
        features: bool = False,
    ) -> None:
        self.name = name
        self.folder = folder
        self.features = features
        self.columns = tuple(map(cell_text, columns))
        padding = [""] * len(columns)
        padded = ((number, [*cells, *padding][: len(columns)]) for number, cells in rows)
        self.rows = tuple(
            Row(self, number, cells) for number, cells in padded if features or any(map(cell_text, cells))
        )
        self.notation = Notation([row.cells for row in self.rows], point)
        self.unreadable: set[int] = set()
        self._positions: dict[str, list[int]] = {}

    def has(self, column: str) -> bool:
        return self.position(column) is not None

    def require(self, *columns: str) -> None:
        missing = [column for column in columns if not self.has(column)]
        if missing:
            raise InputError(
                tr(
                    "{table} has no column {missing}. Its columns are {present}. "
                    "Add what is missing, or correct the header.",
                    table=self.name,
                    missing=listed(missing),
                    present=listed(filter(None, self.columns), most=30),
                )
            )

    def position(self, column: str) -> int | None:
        if column not in self._positions:
            self._positions[column] = matching_columns(self.columns, column)
        found = self._positions[column]
        if len(found) > 1:
            raise InputError(
                tr(
                    "{table} has more than one column '{column}'. Remove or rename all but one.",
                    table=self.name,
                    column=column,
                )
            )
        return found[0] if found else None


class Row:
    """One row. A column is given by its name, or by its position in `Table.columns`."""

    def __init__(self, table: Table, number: int, cells: Sequence[Cell]) -> None:
        self._table = table
        self._number = number
        self.cells = tuple(cells)

    @property
    def where(self) -> str:
        if self._table.features:
            return tr("{table}, feature {number}", table=self._table.name, number=self._number)
        return tr("{table}, row {number}", table=self._table.name, number=self._number)

    def text(self, column: str | int) -> str:
        """The trimmed text, which is empty too where the table has no such column."""
        position = self._position(column)
        return "" if position is None else cell_text(self.cells[position])

    def number(self, column: str | int) -> float:
        if isinstance(column, str):
            self._table.require(column)
        value = self.optional_number(column)
        if value is None:
            raise self._error(column, tr("there is no value. Enter a number."))
        return value

    def optional_number(self, column: str | int) -> float | None:
        """None for an empty cell or a missing column. Anything else must be a finite number."""
        position, text = self._position(column), self.text(column)
        if position in self._table.unreadable:
            raise self._error(
                column, tr("the field mixes numbers and text, and QGIS cannot read it. Make all numbers.")
            )
        if position is None or text.casefold() in _NO_VALUE:
            return None
        cell = self.cells[position]
        if not isinstance(cell, str) and math.isfinite(cell):
            return float(cell)
        try:
            return self._table.notation.number(text, position)
        except AmbiguousNumberError as error:
            cause = tr(
                "{doubt}, and the table's other numbers do not settle it. Write it with no thousands "
                "separator, and if it has decimals, with a point and one more zero at the end.",
                doubt=error,
            )
        except ValueError:
            cause = _why_no_number(text)
        raise self._error(column, cause)

    def flag(self, column: str, default: bool) -> bool:
        text = self.text(column).casefold()
        if text in _NO_VALUE:
            return default
        if text not in _TRUTHS:
            raise self._error(column, tr("'{text}' is neither yes nor no. Enter one of them.", text=text))
        return _TRUTHS[text]

    def _position(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self._table.position(column)

    def _error(self, column: str | int, cause: str) -> InputError:
        name = self._table.columns[column] if isinstance(column, int) else column
        return InputError(
            tr("{where}, column '{column}': {cause}", where=self.where, column=name, cause=cause)
        )


def _why_no_number(text: str) -> str:
    if is_date(text):
        return tr(
            "'{text}' is a date. A spreadsheet turns a fraction such as 1/3 into one. "
            "Format the cell as a number, and enter =1/3 or a decimal.",
            text=text,
        )
    return tr("'{text}' is not a number. Enter a number, without a unit.", text=text)
