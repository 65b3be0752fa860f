"""The pipe catalogue from a table."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path

from ...engine.errors import InputError
from ...engine.hydraulics.catalogue import PipeType
from ...engine.hydraulics.headloss import HeadLossLaw
from ...engine.messages import tr
from ...engine.progress import Progress
from ..tables import Meanings, Quantity, Row, Table, read_table, unique_names
from ..tables.units import BORE, LENGTH, Dimension
from ..tables.vocabulary import DIAMETER, MAX_PRESSURE, PRICE_A_METRE, ROUGHNESS, ROUGHNESS_MM
from .pipe_walls import dimension_ratio, with_walls

_RATINGS = (
    "pn, pressure rating, rating, pressure class, class, pipe class, working pressure, nominal pressure, "
    "max working pressure, allowable pressure, pfa, pressure, فشار کار, فشار اسمی, فشار, کلاس, رده فشار"
)
CATALOGUE_COLUMNS = (
    Quantity("name", "description, product, designation, نام, شرح"),
    Quantity(
        "inner_mm",
        "internal diameter, inner diameter, inside diameter, internal dia, inner dia, bore, قطر داخلی",
        BORE,
        "mm",
        "id, di, inner, internal",
    ),
    Quantity(
        "outer_mm",
        "outer diameter, outside diameter, external diameter, outer dia, outside dia, od, قطر خارجی",
        BORE,
        "mm",
        "de, outer, external",
    ),
    DIAMETER,
    Quantity("wall_mm", "wall thickness, wall, thickness, ضخامت, ضخامت جداره", LENGTH, "mm", "e, t, s"),
    Quantity("sdr", "dr, dimension ratio", Dimension({"sdr": 1, "dr": 1})),
    PRICE_A_METRE,
    ROUGHNESS,
    ROUGHNESS_MM,
    replace(MAX_PRESSURE, symbols=f"{MAX_PRESSURE.symbols}, {_RATINGS}"),
)
BUILT_IN_CATALOGUE = Path(__file__).resolve().parents[2] / "resources" / "catalogues" / "illustrative.csv"

_DIAMETERS_MM = (10, 20_000)
_INCH_SIZES = {10, 12, 14, 15, 16, 18, 20, 21, 24, 27, 28, 30, 32, 36, 40, 42, 48, 54, 56, 60, 64, 72, 84, 96}
_SMALL_METRIC_SIZES = {10, 15, 16, 20, 32, 40}
# No pipe has a C below this, and none but a rock tunnel a roughness of as many millimetres.
_ROUGHNESS_DIVIDE = 20
_HIGHEST_C = 200
# Ratings in bar end here, and ratings in metres have hardly begun.
_HIGHEST_BAR = 40
# Every pipe slows the search, so the usual catalogue has PE only below the iron, and from PN16.
_WIDEST_PE, _LEAST_PE_RATING = 0.09, 160.0  # m


def read_catalogue(
    table: Table | None,
    law: HeadLossLaw,
    progress: Progress,
    skip_no_pipe: bool = False,
    meanings: Meanings | None = None,
) -> tuple[PipeType, ...]:
    """The pipes in the table's order, with the roughness that `law` takes. None gives the built-in ones.

    `skip_no_pipe` allows the row of diameter 0 that stands for leaving a duplicate out.
    """
    if table is None:
        progress.info(tr("Using the built-in pipe catalogue. Its prices are illustrative."))
        table = read_table(BUILT_IN_CATALOGUE, progress, CATALOGUE_COLUMNS)
    if not (table.has("inner_mm") or table.has("outer_mm")):
        table.require("diameter_mm")
    table.require("cost_per_m")
    if law is HeadLossLaw.HAZEN_WILLIAMS or not table.has("roughness_mm"):
        table.require("roughness")
    bores = [(row, _bore(table, row, progress)) for row in table.rows]
    listed = {
        row: _pipe(table, row, bore, law, row.number("cost_per_m"))
        for row, bore in bores
        if bore or not skip_no_pipe
    }
    distinct: dict[PipeType, PipeType] = {}
    for plain, pipe in zip(listed.values(), with_walls(listed, table, meanings, progress)):
        distinct.setdefault(plain, pipe)
    pipes = list(distinct.values())
    if not pipes:
        raise InputError(tr("{table} lists no pipes. Add a row for each size.", table=table.name))
    _warn_of_other_units(table, pipes, progress)
    names = unique_names([pipe.name for pipe in pipes], table.name, progress)
    return tuple(replace(pipe, name=name) for pipe, name in zip(pipes, names))


def usual_catalogue(law: HeadLossLaw, progress: Progress) -> tuple[PipeType, ...]:
    """The built-in pipes for a main in full detail: small PE100, and ductile iron."""
    progress.info(
        tr("Using the built-in PE100 and ductile iron pipes, priced in illustrative US dollars of 2025.")
    )
    return _usual_pipes(law)


@cache
def _usual_pipes(law: HeadLossLaw) -> tuple[PipeType, ...]:
    progress = Progress()
    plastic, iron = (
        read_catalogue(
            read_table(BUILT_IN_CATALOGUE.with_name(name), progress, CATALOGUE_COLUMNS), law, progress
        )
        for name in ("pe100.csv", "ductile-iron.csv")
    )
    return (
        *(pipe for pipe in plastic if pipe.outside <= _WIDEST_PE and pipe.rating >= _LEAST_PE_RATING),
        *iron,
    )


def existing_pipe(table: Table, row: Row, law: HeadLossLaw, progress: Progress) -> PipeType:
    """A pipe that is laid already, and so has no price."""
    return _pipe(table, row, _bore(table, row, progress), law, 0.0)


def _bore(table: Table, row: Row, progress: Progress) -> float:
    """In mm. `diameter_mm` is the bore; a supplier's plain diameter beside a wall or an SDR is not."""
    inner, outer, plain, wall = map(row.optional_number, ("inner_mm", "outer_mm", "diameter_mm", "wall_mm"))
    if inner is not None:
        return inner
    ratio = dimension_ratio(row)
    header = table.header("diameter_mm")
    is_own = header.lower() in ("diameter_mm", "diameter_m")
    if plain is not None and outer is None and (wall or ratio):
        # Iron and steel are sold by a DN that is near their bore, and plastic by its outer diameter.
        is_outer = not is_own and (bool(ratio) or not re.match("dn|nominal|nps", header.lower()))
        is_outer |= bool(re.search(rf"\b(OD|DE) ?{plain:g}\b", row.text("name")))
        progress.warn(
            tr(
                "{table}: '{column}' is taken for the outer diameter, less the wall. If it is the bore, call "
                "it 'inner_mm'.",
                table=table.name,
                column=header,
            )
            if is_outer
            else tr(
                "{table}: '{column}' is taken for the bore. If it includes the wall, call it 'outer_mm'.",
                table=table.name,
                column=header,
            )
        )
        outer, plain = (plain, None) if is_outer else (None, plain)
    if outer is None or (plain is not None and plain < outer and (is_own or not (wall or ratio))):
        return row.number("inner_mm" if plain is None and table.has("inner_mm") else "diameter_mm")
    if outer and not (wall or ratio):
        raise _error(row, tr("an outer diameter needs the wall's thickness, the SDR or the bore. Add one."))
    return round(outer - 2 * (wall or outer / (ratio or 1)), 6)


def _warn_of_other_units(table: Table, pipes: Sequence[PipeType], progress: Progress) -> None:
    sizes = {round(1000 * pipe.diameter, 6) for pipe in pipes}
    if sizes <= _INCH_SIZES and not sizes <= _SMALL_METRIC_SIZES:
        progress.warn(
            tr(
                "{table}: no pipe is wider than {size:g} mm. If the diameters are in inches, say so in their "
                "header.",
                table=table.name,
                size=max(sizes),
            )
        )
    if max(pipe.rating for pipe in pipes) <= _HIGHEST_BAR:
        progress.warn(
            tr(
                "{table}: no rating is above {limit} m of water. If they are in bar, say so in their header.",
                table=table.name,
                limit=_HIGHEST_BAR,
            )
        )
    if not table.has("max_pressure_m") and any(re.search(r"\bPN ?\d", pipe.name) for pipe in pipes):
        progress.warn(
            tr(
                "{table} names pressure classes but has no column for them, so no pipe has a rating. Add a "
                "column 'PN'.",
                table=table.name,
            )
        )


def _pipe(table: Table, row: Row, diameter: float, law: HeadLossLaw, price: float) -> PipeType:
    rating = row.optional_number("max_pressure_m")
    if diameter <= 0 or diameter > _DIAMETERS_MM[1]:
        raise _error(
            row, tr("no pipe has a diameter of {value:g} mm. Correct 'diameter_mm'.", value=diameter)
        )
    if diameter < _DIAMETERS_MM[0]:
        raise _error(
            row, tr("a diameter of {value:g} looks like metres or inches. Give its unit.", value=diameter)
        )
    if re.search(rf"""(?<![\d./]){diameter:g}[ -]?(in\b|inch|["″”]|اینچ)""", row.text("name"), re.IGNORECASE):
        raise _error(
            row,
            tr(
                "by its name the pipe is {value:g} inches wide, but its column is in millimetres. Call that "
                "'diameter_in'.",
                value=diameter,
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
