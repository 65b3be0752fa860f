"""Finding the header among titles and empty rows."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from statistics import median_low
from typing import Callable

from ...engine.errors import InputError
from ...engine.messages import tr
from .notation import Cell
from .numbers import readings
from .quantities import Column, count_found
from .table import Table, cell_text
from .units import is_unit

TextRow = tuple[int, list[str]]
ROWS_SEARCHED = 50


def filled_rows(rows: Sequence[TextRow]) -> list[TextRow]:
    """The rows, trimmed, less the empty ones and `# comments`."""
    trimmed = [(number, [cell_text(cell) for cell in cells]) for number, cells in rows]
    return [
        (number, cells)
        for number, cells in trimmed
        if any(cells) and not (cells[0].startswith(("# ", "```")) and not any(cells[1:]))
    ]


def extent(cells: Sequence[str]) -> int:
    """The number of cells up to the last that is filled."""
    return max((index + 1 for index, cell in enumerate(cells) if cell), default=0)


def find_header(rows: Sequence[TextRow], expected: Sequence[Column]) -> tuple[int, int]:
    """The header's index, and how many of `expected` it names.

    It is the first row to name the most. A row that names fewer than two must also be shaped like a
    header: as wide as the table, and mostly filled.
    """
    top = [cells for _, cells in rows[:ROWS_SEARCHED]]
    counts = [sum(map(bool, cells)) for cells in top]
    width = median_low([extent(cells) for cells, count in zip(top, counts) if count > 1] or [1])
    usual = median_low([count for count in counts if count > 1] or [1])
    best = (0, -1)
    for index, (cells, count) in enumerate(zip(top, counts)):
        found = count_found(cells, expected)
        # A matrix's corner is often empty, at whichever end its names stand.
        wide = extent(cells) >= width or (len(cells) >= width and count == width - 1 > 2)
        shaped = wide and count >= max(usual - 1, min(usual, 2))
        if (shaped or found > 1) and found > best[1]:
            best = (index, found)
    return best[0], max(best[1], 0)


def table_under_header(
    name: str,
    folder: Path | None,
    rows: Sequence[TextRow],
    expected: Sequence[Column],
    is_doubtful: bool = False,
    typed: Callable[[str], Cell] = str,
) -> Table:
    """The table in `rows`, which are filled ones, without its margins and repeated headers.

    `typed` makes a number of a cell that was stored as one.
    """
    if not rows:
        raise InputError(tr("{table} is empty. It needs a header and a row for each item.", table=name))
    start, _ = find_header(rows, expected)
    width = max(len(cells) for _, cells in rows[start:])
    padded = [(number, cells + [""] * (width - len(cells))) for number, cells in rows[start:]]
    used = [column for column in range(width) if any(cells[column] for _, cells in padded)]
    (_, header), *body = [(number, [cells[column] for column in used]) for number, cells in padded]
    body = [row for row in body if row[1] != header]
    units = body[0][1] if _starts_with_units([cells for _, cells in body[:ROWS_SEARCHED]]) else []
    values = [(number, list(map(typed, cells))) for number, cells in body if cells != units]
    return Table(name, header, values, folder, is_doubtful=is_doubtful, units=units)


def _starts_with_units(body: Sequence[Sequence[str]]) -> bool:
    """Whether the first row has no number, and mostly units above the numbers of the others."""
    if len(body) < 2 or any(map(readings, body[0])):
        return False
    above = [first for first, *rest in zip(*body) if first.strip("-–[]() ") and any(map(readings, rest))]
    is_blank = not any(cell.strip("-–[]() ") for cell in body[0])
    return is_blank or 2 * sum(map(is_unit, above)) >= max(len(above), 1)
