"""Which decimal sign a table uses, judged from its own cells."""

from __future__ import annotations

import re
from collections.abc import Sequence
from typing import Union

from .numbers import AmbiguousNumberError, parse_number, readings, slash_decimal

Cell = Union[str, float]
_TRAILING_UNIT = re.compile(r"(?<=\d) ?[^\W\d][\w/³]{0,6}$")


class Notation:
    """Reads a table's numbers. A column's own evidence outranks that of the other columns.

    With `is_doubtful`, the kind of file is one that decimal-comma locales save, so 1.234 needs evidence.
    """

    def __init__(self, rows: Sequence[Sequence[Cell]], is_doubtful: bool) -> None:
        self._rows = rows
        self._is_doubtful = is_doubtful
        self._evidence: dict[int, set[str]] = {}

    def number(self, text: str, column: int, fractions: bool = False) -> float:
        """Raises `ValueError`, or `AmbiguousNumberError` where the table does not settle the meaning.

        With `fractions`, 1/3 is usual in the column, whatever else it holds.
        """
        slashed = slash_decimal(text)
        if slashed is not None and "/" in self._marks(column):
            if fractions and 1.2 <= slashed <= 1.9 and len(text) == len("1/3"):
                raise AmbiguousNumberError(text, {"/": slashed, ".": parse_number(text)})
            return slashed
        found = readings(text)
        if len(set(found.values())) < 2:
            return parse_number(text)
        marks = self._marks(column) or self._table_marks(text)
        if "/" in found and "/" in marks:
            return found["/"]
        if "/" not in found and len(marks) == 1 and marks <= found.keys():
            return found[next(iter(marks))]
        if marks or self._is_doubtful:
            raise AmbiguousNumberError(text, found)
        return parse_number(text)

    def _table_marks(self, text: str) -> set[str]:
        """A sheet's stored fractions speak for a decimal point, as they would in its CSV file."""
        marks: set[str] = set().union(*map(self._marks, range(len(self._rows[0]))))
        cells = (cell for row in self._rows for cell in row)
        if "." in text and any(isinstance(cell, float) and cell % 1 for cell in cells):
            marks.add(".")
        return marks

    def _marks(self, column: int) -> set[str]:
        """The decimal signs of the column's cells that can be read in only one way."""
        if column not in self._evidence:
            texts = {row[column] for row in self._rows}
            marks: set[str] = set()
            for text in texts:
                if isinstance(text, str):
                    found = readings(text) or readings(_TRAILING_UNIT.sub("", text))
                    if len(found) == 1:
                        marks.update(found)
            self._evidence[column] = marks
        return self._evidence[column]
