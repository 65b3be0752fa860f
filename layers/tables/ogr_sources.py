"""Spreadsheets and other sources that GDAL opens."""

from __future__ import annotations

import re
import zipfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from osgeo import gdal

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from .columns import find_column
from .header import TextRow, filled_rows, find_header, table_under_header
from .notation import Cell
from .quantities import Column, count_found
from .table import Table

_STORED_NUMBER = re.compile(r"-?\d+\.\d+([eE][-+]?\d+)?")
_TEXT_CELL = re.compile(rb'(?:<(?:\w+:)?t(?: [^>]*)?>|value-type="string"[^>]*>\s*<text:p>)\s*(-?[\d.]+)\s*<')
_SPREADSHEET_DRIVERS = ("XLSX", "ODS", "XLS")
# Left to itself GDAL takes a title for the header, and casts a column to the type of its first cells.
_RAW_CELLS = {
    f"OGR_{driver}_{option}": value
    for driver in _SPREADSHEET_DRIVERS
    for option, value in (("HEADERS", "DISABLE"), ("FIELD_TYPES", "STRING"))
}


def read_ogr(
    path: Path, sheet: str | int | None, expected: Sequence[Column], progress: Progress
) -> Table | None:
    """The given sheet or layer, or the one that best fits `expected`. None if GDAL cannot open the file."""
    with _raw_cells():
        try:
            dataset = gdal.OpenEx(str(path), gdal.OF_VECTOR | gdal.OF_READONLY)
        except RuntimeError:
            return None
        if dataset is None or not dataset.GetLayerCount():
            return None
        spreadsheet = dataset.GetDriver().ShortName in _SPREADSHEET_DRIVERS
        layers = [dataset.GetLayer(index) for index in range(dataset.GetLayerCount())]
        if sheet is None:
            layer = _best_layer(path.name, layers, spreadsheet, expected, progress)
        else:
            layer = _given_layer(path.name, layers, sheet)
        name = path.name if len(layers) == 1 else f"{path.name} ({layer.GetName()})"
        if spreadsheet:
            typed = partial(_sheet_cell, texts=_numbers_kept_as_text(path))
            return table_under_header(name, path.parent, _sheet_rows(layer), expected, typed=typed)
        columns = _field_names(layer)
        rows = [[as_cell(feature.GetField(index)) for index in range(len(columns))] for feature in layer]
        return Table(name, columns, list(enumerate(rows, start=1)), path.parent)


def as_cell(value: Any) -> Cell:
    if value is None:
        return ""
    if isinstance(value, str):
        # GDAL hands over the bytes of an undeclared code page as lone surrogates, which cannot be written.
        return value.encode("utf-8", "replace").decode("utf-8")
    return value if isinstance(value, (int, float)) else str(value)


def _sheet_cell(text: str, texts: set[str]) -> Cell:
    """GDAL writes a stored number with a decimal point, whatever its author saw. Text has to be judged."""
    return float(text) if text not in texts and _STORED_NUMBER.fullmatch(text) else text


def _numbers_kept_as_text(path: Path) -> set[str]:
    """GDAL does not tell which cells of an XLSX or ODS file are text."""
    if not zipfile.is_zipfile(path):
        return set()
    with zipfile.ZipFile(path) as book:
        parts = (book.read(name) for name in book.namelist() if name.endswith(".xml"))
        return {text.decode() for part in parts for text in _TEXT_CELL.findall(part)}


@contextmanager
def _raw_cells() -> Iterator[None]:
    before = {option: gdal.GetThreadLocalConfigOption(option, None) for option in _RAW_CELLS}
    for option, value in _RAW_CELLS.items():
        gdal.SetThreadLocalConfigOption(option, value)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()
        for option, value in before.items():
            gdal.SetThreadLocalConfigOption(option, value)


def _field_names(layer: Any) -> list[str]:
    return [field.GetName() for field in layer.schema]


def _sheet_rows(layer: Any) -> list[TextRow]:
    layer.ResetReading()
    return filled_rows(
        [
            (feature.GetFID(), [feature.GetFieldAsString(index) for index in range(feature.GetFieldCount())])
            for feature in layer
        ]
    )


def _given_layer(file: str, layers: Sequence[Any], sheet: str | int) -> Any:
    names = [layer.GetName() for layer in layers]
    if isinstance(sheet, int) and sheet < len(layers):
        return layers[sheet]
    found = find_column(names, str(sheet))
    if found is None:
        raise InputError(
            tr(
                "{table} has no sheet or layer '{sheet}'. Choose one of {names}.",
                table=file,
                sheet=sheet,
                names=listed(names),
            )
        )
    return layers[names.index(found)]


def _best_layer(
    file: str, layers: Sequence[Any], spreadsheet: bool, expected: Sequence[Column], progress: Progress
) -> Any:
    def fit(layer: Any) -> int:
        if not spreadsheet:
            return count_found(_field_names(layer), expected)
        rows = _sheet_rows(layer)
        return find_header(rows, expected)[1] if rows else -1

    if len(layers) == 1:
        return layers[0]
    fits = [fit(layer) for layer in layers]
    best, *rivals = [layer for layer, value in zip(layers, fits) if value == max(fits)]
    if rivals:
        progress.warn(
            tr(
                "{table}: '{sheet}' was read, and not {others}. "
                "To choose another, add |layername= and its name to the path.",
                table=file,
                sheet=best.GetName(),
                others=listed(layer.GetName() for layer in rivals),
            )
        )
    return best
