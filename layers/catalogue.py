"""The pipe catalogue from a table."""

from __future__ import annotations

import math
import re
from dataclasses import replace
from pathlib import Path

from ..engine.errors import InputError
from ..engine.hydraulics.catalogue import PipeType
from ..engine.hydraulics.headloss import HeadLossLaw
from ..engine.messages import listed, tr
from ..engine.progress import Progress
from .tables import Row, Table, read_table, unique_names

CATALOGUE_COLUMNS = ("name", "diameter_mm", "cost_per_m", "roughness", "roughness_mm", "max_pressure_m")
BUILT_IN_CATALOGUE = Path(__file__).resolve().parent.parent / "resources" / "catalogues" / "illustrative.csv"

_DIAMETERS_MM = (10, 20_000)
# No pipe has a C below this, and none but a rock tunnel a roughness of as many millimetres.
_ROUGHNESS_DIVIDE = 20
_HIGHEST_C = 200
# Ratings in bar end here, and ratings in metres have hardly begun.
_HIGHEST_BAR = 40
_LIKE_A_RATING = re.compile(r"press|rating|^pn(?![a-z])", re.IGNORECASE)


def read_catalogue(
    table: Table | None, law: HeadLossLaw, progress: Progress, skip_no_pipe: bool = False
) -> tuple[PipeType, ...]:
    """The pipes in the table's order, with the roughness that `law` takes. None gives the built-in ones.

    `skip_no_pipe` allows the row of diameter 0 that stands for leaving a duplicate out.
    """
    if table is None:
        progress.info(tr("Using the built-in pipe catalogue. Its prices are illustrative."))
        table = read_table(BUILT_IN_CATALOGUE, progress, CATALOGUE_COLUMNS)
    table.require("diameter_mm", "cost_per_m")
    if law is HeadLossLaw.HAZEN_WILLIAMS or not table.has("roughness_mm"):
        table.require("roughness")
    rows = [row for row in table.rows if not skip_no_pipe or row.number("diameter_mm")]
    if not rows:
        raise InputError(tr("{table} lists no pipes. Add a row for each size.", table=table.name))
    listed_pipes = [_pipe(table, row, law) for row in rows]
    pipes = list(dict.fromkeys(listed_pipes))
    alike = [column for column in table.columns if _LIKE_A_RATING.search(column)]
    if alike and not table.has("max_pressure_m"):
        progress.warn(
            tr(
                "{table} has no 'max_pressure_m', so its pipes bear any pressure. To use {others}, rename "
                "it, and give it in metres of water.",
                table=table.name,
                others=listed(alike),
            )
        )
    if max(pipe.rating for pipe in pipes) <= _HIGHEST_BAR:
        progress.warn(
            tr(
                "{table}: no 'max_pressure_m' is above {limit}. "
                "It is read as metres of water; if it is in bar, multiply it by 10.2.",
                table=table.name,
                limit=_HIGHEST_BAR,
            )
        )
    names = unique_names([pipe.name for pipe in pipes], table.name, progress)
    return tuple(replace(pipe, name=name) for pipe, name in zip(pipes, names))


def _pipe(table: Table, row: Row, law: HeadLossLaw) -> PipeType:
    diameter, price = row.number("diameter_mm"), row.number("cost_per_m")
    rating = row.optional_number("max_pressure_m")
    if diameter <= 0 or diameter > _DIAMETERS_MM[1]:
        raise _error(
            row, tr("no pipe has a diameter of {value:g} mm. Correct 'diameter_mm'.", value=diameter)
        )
    if diameter < _DIAMETERS_MM[0]:
        raise _error(
            row,
            tr(
                "a diameter of {value:g} looks like metres or inches. Give it in millimetres.", value=diameter
            ),
        )
    if price < 0:
        raise _error(row, tr("the price {value:g} is negative. Correct 'cost_per_m'.", value=price))
    if rating is not None and rating <= 0:
        raise _error(
            row,
            tr("'max_pressure_m' is {value:g}. Enter a rating above 0, or none for no limit.", value=rating),
        )
    name = f"{diameter:g} mm" if rating is None else f"{diameter:g} mm, {rating:g} m"
    roughness = _hazen_williams(row) if law is HeadLossLaw.HAZEN_WILLIAMS else _darcy_weisbach(table, row)
    return PipeType(row.text("name") or name, diameter / 1000, price, roughness, rating or math.inf)


def _hazen_williams(row: Row) -> float:
    value = row.number("roughness")
    if 0 < value < _ROUGHNESS_DIVIDE:
        raise _error(
            row,
            tr(
                "a roughness of {value:g} looks like millimetres. "
                "Choose Darcy-Weisbach, or give the Hazen-Williams C, usually 80 to 150.",
                value=value,
            ),
        )
    if not 0 < value <= _HIGHEST_C:
        raise _error(
            row, tr("no pipe has a Hazen-Williams C of {value:g}. It is usually 80 to 150.", value=value)
        )
    return value


def _darcy_weisbach(table: Table, row: Row) -> float:
    in_mm = row.optional_number("roughness_mm") is not None or not table.has("roughness")
    value = row.number("roughness_mm" if in_mm else "roughness")
    if value >= _ROUGHNESS_DIVIDE:
        raise _error(
            row,
            tr(
                "a roughness of {value:g} looks like a Hazen-Williams C, but the law in use is "
                "Darcy-Weisbach. Give millimetres, usually 0.001 to 3, in a 'roughness_mm' column.",
                value=value,
            ),
        )
    if value <= 0:
        raise _error(
            row, tr("a roughness of {value:g} mm is not above 0. The smoothest pipe has 0.0015.", value=value)
        )
    return value


def _error(row: Row, cause: str) -> InputError:
    return InputError(f"{row.where}: {cause}")
