"""CSV and its relatives."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Sequence
from itertools import islice
from pathlib import Path

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from .decoding import decode
from .header import ROWS_SEARCHED, TextRow, extent, filled_rows, find_header, table_under_header
from .quantities import Column
from .table import Table

_DELIMITERS = ",;\t|،؛"
_EXCEL_HINT = re.compile(r'"?sep=(.)"?[^\w\r\n]*(?=[\r\n])', re.IGNORECASE)


def read_delimited(path: Path, expected: Sequence[Column], progress: Progress) -> Table:
    try:
        data = path.read_bytes()
    except OSError as error:
        raise InputError(
            tr(
                "{path} cannot be read ({cause}). Check its permissions, and close it in other programs.",
                path=path,
                cause=error.strerror,
            )
        ) from error
    return delimited_table(data, path.name, path.parent, expected, progress)


def delimited_table(
    data: bytes, name: str, folder: Path | None, expected: Sequence[Column], progress: Progress
) -> Table:
    text = decode(data, name, progress)
    hint = _EXCEL_HINT.match(text)
    if hint:
        text = text[hint.end() :]
    try:
        delimiter = hint[1] if hint else max(_DELIMITERS, key=lambda sign: _fit(text, sign, expected))
        rows = _split(text, delimiter)
    except csv.Error as error:
        raise InputError(
            tr("{table} is not a table ({cause}). Check its quotation marks.", table=name, cause=error)
        ) from error
    _refuse_open_quote(name, text, delimiter)
    _refuse_overflow(name, rows, expected, delimiter)
    return table_under_header(name, folder, rows, expected, is_doubtful=delimiter in ";\t")


def _records(text: str, delimiter: str, most: int | None = None) -> list[TextRow]:
    csv.field_size_limit(max(csv.field_size_limit(), len(text)))  # A line in WKT is one long cell.
    reader = csv.reader(io.StringIO(text, newline=None), delimiter=delimiter, skipinitialspace=True)
    return list(enumerate(islice(reader, most), start=1))


def _split(text: str, delimiter: str, most: int | None = None) -> list[TextRow]:
    return filled_rows(_records(text, delimiter, most))


def _fit(text: str, delimiter: str, expected: Sequence[Column]) -> tuple[int, int]:
    """Expected names found, then cells cleanly cut. A comma inside a cell may be a decimal sign."""
    rows = _split(text[:100_000], delimiter, 4 * ROWS_SEARCHED)
    if not rows:
        return 0, 0
    start, found = find_header(rows, expected)
    width = len(rows[start][1])
    fitting = [cells for _, cells in rows[start:] if width > 1 and extent(cells) <= width]
    return found, sum(";" not in cell and "\t" not in cell for cells in fitting for cell in cells)


def _refuse_open_quote(name: str, text: str, delimiter: str) -> None:
    """An unclosed quotation would silently swallow the rows after it, and so any line that we add."""
    if '"' not in text:
        return
    number, cells = _records(text + "\nend", delimiter)[-1]
    if cells != ["end"]:
        raise InputError(
            tr(
                "{table}, row {number}: a quotation mark is never closed. Close or remove it.",
                table=name,
                number=number,
            )
        )


def _refuse_overflow(name: str, rows: Sequence[TextRow], expected: Sequence[Column], delimiter: str) -> None:
    """A row longer than the header has slid sideways, usually at an unquoted decimal comma."""
    if not rows:
        return
    start, _ = find_header(rows, expected)
    width = len(rows[start][1])
    for number, cells in rows[start:]:
        if extent(cells) > width:
            raise InputError(
                tr(
                    "{table}, row {number} has {count} cells, but the header has {width}. "
                    "Name every column, and put quotation marks round a value that contains {sign!r}.",
                    table=name,
                    number=number,
                    count=extent(cells),
                    width=width,
                    sign=delimiter,
                )
            )
