"""The tables of criteria, comparisons and prices, read into a draft and written from one."""

from __future__ import annotations

import csv
import io
import os
import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path

from qgis.core import QgsProject

from ...engine.errors import InputError
from ...engine.hydraulics.prices import item_key, items
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.ahp import Judgement
from ...layers.hydraulics.prices import PRICE_COLUMNS
from ...layers.tables import column_keys, read_table
from ...layers.weighting import CRITERIA_COLUMNS
from ...layers.weighting.comparisons import COMPARISON_COLUMNS, read_judgements
from ...layers.weighting.criteria_table import bare_criterion
from ...processing_algorithms.framework.destinations import unwritable
from .draft import DraftRow
from .layer_names import layer_id, layer_text
from .pairs import pairs_text, price_pairs, read_pairs

RATE_COLUMNS = ("item", "diameter_mm", "rate")

_FORMULA = re.compile(r"[=+\-@]")


def read_rows(path: Path, project: QgsProject | None, progress: Progress) -> list[DraftRow]:
    """Scores and layers that need mending are kept as they are. Without a project, no layer is looked up."""
    table = read_table(path, progress, CRITERIA_COLUMNS)
    table.require("name", "rule")
    known = {table.position(column) for column in column_keys(CRITERIA_COLUMNS)}
    criteria = [bare_criterion(row, progress) for row in table.rows]
    return [
        DraftRow(
            criterion.name,
            criterion.rule,
            row.text("layer") if project is None else layer_id(row.text("layer"), table.folder, project),
            criterion.group,
            criterion.field,
            read_pairs(row.text("scores"), table),
            criterion.buffer,
            criterion.weight,
            {name: row.text(at) for at, name in enumerate(table.columns) if name and at not in known},
            price_pairs(row.value("prices"), criterion.rule, table),
            criterion.min_angle,
        )
        for row, criterion in zip(table.rows, criteria)
    ]


def write_rows(path: Path, rows: Sequence[DraftRow], project: QgsProject) -> None:
    extra = list(dict.fromkeys(name for row in rows for name in row.extra))
    lines = [
        (
            row.name,
            row.group,
            layer_text(row.layer, path.absolute().parent, project),
            row.rule.value,
            row.attribute,
            pairs_text(row.scores),
            row.buffer or None,
            row.weight if row.is_weighted else None,
            pairs_text(row.prices),
            row.min_angle or None,
            *(row.extra.get(name) for name in extra),
        )
        for row in rows
    ]
    _write(path, [(*column_keys(CRITERIA_COLUMNS), *extra), *lines])


def read_comparisons(path: Path, progress: Progress) -> list[Judgement]:
    return read_judgements(read_table(path, progress, COMPARISON_COLUMNS), progress)


def write_comparisons(path: Path, judgements: Iterable[Judgement]) -> None:
    """The more important name goes first: a spreadsheet would take 1/3 for a date."""
    lines = [
        (
            *((one.a, one.b, one.value) if one.value >= 1 else (one.b, one.a, 1 / one.value)),
            one.expert,
            one.group,
        )
        for one in judgements
    ]
    _write(path, [COMPARISON_COLUMNS, *lines])


def read_rates(path: Path, progress: Progress) -> list[list[str]]:
    """Items that this study does not know are kept: they may be the criteria of another."""
    table = read_table(path, progress, PRICE_COLUMNS)
    table.require("item", "rate")
    return [
        [row.text("item"), _cell(row.optional_number("diameter_mm")), _cell(rate)]
        for row in table.rows
        if (rate := row.optional_number("rate")) is not None
    ]


def write_rates(path: Path, rates: Iterable[Sequence[str]]) -> None:
    meanings = {item_key(name): item.meaning for name, item in items().items()}
    _write(path, [(*RATE_COLUMNS, "meaning"), *((*line, meanings.get(item_key(line[0]))) for line in rates)])


def _cell(value: object) -> str:
    if isinstance(value, (int, float)):
        return f"{value:.12g}"
    text = str(value or "")
    # The mark makes a spreadsheet show text instead of computing it, and Qanat's reader drops it.
    return "\u200e" + text if _FORMULA.match(text) else text


def _write(path: Path, lines: Iterable[Sequence[object]]) -> None:
    if path.suffix.lower() != ".csv":
        raise InputError(tr("Tables are saved as CSV. Give {path} the extension .csv.", path=path.name))
    text, partial = io.StringIO(), path.with_name(f".{path.name}.partial")
    csv.writer(text).writerows([_cell(value) for value in line] for line in lines)
    try:
        partial.write_bytes(text.getvalue().encode("utf-8-sig"))
        os.replace(partial, path)
    except OSError as error:
        with suppress(OSError):
            partial.unlink()
        raise InputError(unwritable(path, error)) from error
