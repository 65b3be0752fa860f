"""A table's rows, and errors that say where a cell is."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Mapping, Sequence
from contextlib import suppress
from pathlib import Path

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from .columns import matching_columns
from .dates import is_date
from .matching import Match, Matcher
from .meanings import Meanings
from .notation import Cell, Notation
from .numbers import AmbiguousNumberError
from .quantities import Column, Quantity, quantities

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f\u061c\u202a\u202b\u202c\u202d\u202e"))
_NO_VALUE = {"", "-", "–", "—", "na", "n/a", "null"}
_TOTALS = {"total", "total:", "totals", "grand total", "sum", "summe", "جمع", "جمع کل", "مجموع"}
_FORMULA_GUARD = re.compile(r"^'(?=\s*[=+\-@])")  # as our own CSV files have it
_TRUTHS = {
    **dict.fromkeys(("1", "yes", "y", "true", "x", "بله", "۱"), True),
    **dict.fromkeys(("0", "no", "n", "false", "خیر", "۰"), False),
}

NumberedRow = tuple[int, Sequence[Cell]]


def cell_text(cell: Cell) -> str:
    if isinstance(cell, str):
        text = unicodedata.normalize("NFC", cell).translate(_INVISIBLE).replace("\xa0", " ").strip()
        return _FORMULA_GUARD.sub("", text)
    return f"{cell:.15g}"


class Table:
    """Named columns and the rows that are not empty. `folder` is where relative paths start.

    With `features`, the rows are numbered by feature id, and the empty ones are kept. `unreadable` holds the
    positions of the columns whose values QGIS lost, and `units` the row of units under the header, if any.
    """

    def __init__(
        self,
        name: str,
        columns: Sequence[str],
        rows: Sequence[NumberedRow],
        folder: Path | None = None,
        *,
        is_doubtful: bool = False,
        features: bool = False,
        units: Sequence[str] = (),
    ) -> None:
        self.name = name
        self.folder = folder
        self.features = features
        self.columns = tuple(map(cell_text, columns))
        self.units = tuple(units) or ("",) * len(columns)
        padding = [""] * len(columns)
        padded = ((number, [*cells, *padding][: len(columns)]) for number, cells in rows)
        self.rows = tuple(
            Row(self, number, cells) for number, cells in padded if features or any(map(cell_text, cells))
        )
        self.notation = Notation([row.cells for row in self.rows], is_doubtful)
        self.unreadable: set[int] = set()
        self._matches: dict[str, Match] = {}
        self._doubts: dict[str, str] = {}

    def expect(
        self,
        columns: Sequence[Column],
        progress: Progress,
        meanings: Meanings | None = None,
        chosen: Mapping[str, str] | None = None,
    ) -> Table:
        """From now on each of `columns` is found under any of its names, and read in our unit.

        `chosen` gives the column that the user has picked for a key.
        """
        if self._ends_in_totals():
            progress.warn(tr("{where} holds totals, and is left out.", where=self.rows[-1].where))
            self.rows = self.rows[:-1]
        expected, matcher = list(quantities(columns)), Matcher(self, meanings or Meanings(), progress)
        found = matcher.matches(expected, chosen or {})
        self._matches.update({each.key: found.get(each.key) or Match(each, ()) for each in expected})
        self._doubts.update(matcher.doubts)
        return self

    def _ends_in_totals(self) -> bool:
        if len(self.rows) < 3 or not _TOTALS.intersection(
            cell_text(cell).casefold() for cell in self.rows[-1].cells
        ):
            return False
        for position in range(len(self.columns)):
            with suppress(InputError):
                *parts, total = (row.optional_number(position) or 0 for row in self.rows)
                if total and math.isclose(sum(parts), total, rel_tol=1e-3):
                    return True
        return False

    def part(self, indices: Sequence[int]) -> Table:
        """Some of the rows, with no column matched yet."""
        rows = [(self.rows[index].place, self.rows[index].cells) for index in indices]
        part = Table(self.name, self.columns, rows, self.folder, features=self.features, units=self.units)
        part.notation = self.notation
        return part

    def header(self, column: str) -> str:
        """What the table itself calls a column, or nothing."""
        position = self.position(column)
        return "" if position is None else self.columns[position]

    def match(self, column: str) -> Match:
        if column not in self._matches:
            self._matches[column] = Match(Quantity(column), tuple(matching_columns(self.columns, column)))
        return self._matches[column]

    def has(self, column: str) -> bool:
        return self.position(column) is not None

    def require(self, *columns: str) -> None:
        missing = [column for column in columns if not self.has(column)]
        if doubts := [self._doubts[column] for column in missing if column in self._doubts]:
            raise InputError(doubts[0])
        if missing:
            raise InputError(
                tr(
                    "{table} has no column {missing}. Its columns are {present}. "
                    "Add what is missing, or say in COLUMNS which of them it is.",
                    table=self.name,
                    missing=listed(missing),
                    present=listed(filter(None, self.columns), most=30),
                )
            )

    def position(self, column: str) -> int | None:
        found = self.match(column).positions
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
        self.place = number
        self.cells = tuple(cells)

    @property
    def where(self) -> str:
        if self._table.features:
            return tr("{table}, feature {number}", table=self._table.name, number=self.place)
        return tr("{table}, row {number}", table=self._table.name, number=self.place)

    def text(self, column: str | int) -> str:
        """The trimmed text, which is empty too where the table has no such column."""
        position = self._position(column)
        return "" if position is None else cell_text(self.cells[position])

    def value(self, column: str | int) -> str:
        """The text, unless it only says that there is no value."""
        text = self.text(column)
        return "" if text.casefold() in _NO_VALUE else text

    def number(self, column: str | int) -> float:
        if isinstance(column, str):
            self._table.require(column)
        value = self.optional_number(column)
        if value is None:
            raise self._error(column, tr("there is no value. Enter a number."))
        return value

    def optional_number(self, column: str | int, fractions: bool = False) -> float | None:
        """In our unit. None for an empty cell or a missing column; anything else must be a finite number."""
        position, text = self._position(column), self.value(column)
        if position in self._table.unreadable:
            raise self._error(
                column, tr("the field mixes numbers and text, and QGIS cannot read it. Make all numbers.")
            )
        if position is None or not text:
            return None
        cell = self.cells[position]
        match = self._table.match(column) if isinstance(column, str) else Match(Quantity(""), (column,))
        if not isinstance(cell, str) and math.isfinite(cell):
            return _converted(float(cell), match.factor)
        try:
            number, factor = match.quantity.split(text)
            return _converted(
                self._table.notation.number(number, position, fractions), factor or match.factor
            )
        except AmbiguousNumberError as error:
            cause = tr(
                "{doubt}, and the table's other numbers do not settle it. Write it with no thousands "
                "separator, and if it has decimals, with a point and one more zero at the end.",
                doubt=error,
            )
        except ValueError:
            cause = _why_no_number(text, match.quantity.unit)
        raise self._error(column, cause)

    def flag(self, column: str, default: bool) -> bool:
        text = self.value(column).casefold()
        if not text:
            return default
        if text not in _TRUTHS:
            raise self._error(column, tr("'{text}' is neither yes nor no. Enter one of them.", text=text))
        return _TRUTHS[text]

    def _position(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self._table.position(column)

    def _error(self, column: str | int, cause: str) -> InputError:
        name = self._table.columns[column] if isinstance(column, int) else self._table.header(column)
        return InputError(
            tr("{where}, column '{column}': {cause}", where=self.where, column=name, cause=cause)
        )


def _converted(number: float, factor: float) -> float:
    """12 inches are 304.8 mm, and not 304.79999999999995."""
    return number if factor == 1 else float(f"{number * factor:.14g}")


def _why_no_number(text: str, unit: str) -> str:
    if is_date(text):
        return tr(
            "'{text}' is a date. A spreadsheet turns a fraction such as 1/3 into one. "
            "Format the cell as a number, and enter =1/3 or a decimal.",
            text=text,
        )
    if unit:
        return tr("'{text}' is not a number in a known unit. Enter one in {unit}.", text=text, unit=unit)
    return tr("'{text}' is not a number. Enter a number, without a unit.", text=text)
