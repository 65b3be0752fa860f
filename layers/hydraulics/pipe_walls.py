"""What a table says of a pipe's material, wall and strength in surge. A fault in these never stops a run."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import replace

from ...engine.errors import InputError
from ...engine.hydraulics.catalogue import Material, PipeType
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from ..tables import Meanings, Quantity, Row, Table
from ..tables.units import PRESSURE, SPEED, Dimension, words

_COLUMNS = (
    Quantity("material", "pipe material, mat, materiau, werkstoff, جنس, جنس لوله"),
    Quantity(
        "surge_pressure_m",
        "",
        Dimension({**PRESSURE.sizes, "pma": PRESSURE.sizes["bar"]}),
        "m",
        "surge pressure, surge rating, max surge pressure, pma, فشار ضربه",
    ),
    Quantity("wave_speed_ms", "wave speed, celerity, سرعت موج", SPEED, "m/s"),
)
# The first that matches counts: a lining or a reinforcement may name another material.
_MATERIALS = {
    Material.FIBRE_CEMENT: r"ac|fc|asbestos\w*|fib(re|er|ro) ?cement\w*|آزبست\w*|ازبست\w*",
    Material.GRP: r"grp|frp|gre|gfk|prv|fib(re|er) ?glass|glass|فایبرگلاس",
    Material.CONCRETE: r"(?<!lined )concrete(?! lined)|rcc|rcp|pccp|psc|beton|بتن\w*",
    Material.DUCTILE_IRON: r"di|dip|dicl|dci|ductile\w*|ggg|fonte|داکتیل|چدن\w*",
    Material.STEEL: r"steel|ms|mscl|cs|gi|gs|galvani[sz]ed|acier|acero|stahl|فولاد\w*|گالوانیزه",
    Material.PVC: r"[ucom]?pvc ?[ucom]?|polyvinyl\w*|پی ?وی ?سی",
    Material.PE: r"(hd|md|ld)?pe(hd|ad)? ?\d*(rc)?|poly ?(ethylene?|thene)|پلی ?اتیلن",
    Material.COPPER: r"cu|copper|cuivre|مس|مسی",
}
_WAVE_SPEEDS = (50, 1500)  # m/s; none is faster than sound in open water
_MOST_SURGE_OVER_RATING = 3


def material_of(text: str) -> Material | None:
    plain = " ".join(words(text))
    return next((kind for kind, names in _MATERIALS.items() if re.search(rf"\b({names})\b", plain)), None)


def dimension_ratio(row: Row) -> float | None:
    """From its own column, or from any cell that says `SDR 11`."""
    named = re.search(r"\bSDR ?(\d+(?:\.\d+)?)", " ".join(map(row.text, range(len(row.cells)))))
    return row.optional_number("sdr") or (float(named[1]) if named else None)


def with_walls(
    pipes: Mapping[Row, PipeType], table: Table, meanings: Meanings | None, progress: Progress
) -> list[PipeType]:
    """The pipes of some of the table's rows, in the table's order."""
    further = table.part([index for index, row in enumerate(table.rows) if row in pipes])
    try:
        # Matched apart, so that they take no column from the sizes, prices and ratings.
        further.expect(_COLUMNS, progress, meanings)
        materials = [row.value("material") for row in further.rows]
    except InputError as error:
        progress.warn(str(error))
        return list(pipes.values())
    if unknown := dict.fromkeys(text for text in materials if text and material_of(text) is None):
        progress.warn(
            tr(
                "{table}: the material {names} is not known, and is left out. The known ones are {known}.",
                table=table.name,
                names=listed(unknown),
                known=listed([each.value for each in Material], len(Material)),
            )
        )
    found, faults = [], []
    for (row, pipe), more, text in zip(pipes.items(), further.rows, materials):
        known = replace(pipe, material=material_of(text))
        for read, cells in ((_with_wall, row), (_with_surge_rating, more), (_with_wave_speed, more)):
            try:
                known = read(known, cells)
            except InputError as error:
                faults.append(str(error))
        found.append(known)
    if faults:
        progress.warn(tr("{fault} Such values are left out: {count}.", fault=faults[0], count=len(faults)))
    return found


def _with_wall(pipe: PipeType, row: Row) -> PipeType:
    bore, outer, wall = 1000 * pipe.diameter, row.optional_number("outer_mm"), row.optional_number("wall_mm")
    if not wall and (ratio := dimension_ratio(row)) and ratio > 2:
        wall = outer / ratio if outer else bore / (ratio - 2)
    if not wall and outer:
        wall = (outer - bore) / 2
    if not wall:
        return pipe
    outer = outer or bore + 2 * wall
    if not 0 < wall < outer / 2 or outer <= bore:
        raise InputError(tr("{where}: the wall, the bore and the outer diameter disagree.", where=row.where))
    return replace(pipe, wall=round(wall / 1000, 9), outer_diameter=round(outer / 1000, 9))


def _with_surge_rating(pipe: PipeType, row: Row) -> PipeType:
    rating = row.optional_number("surge_pressure_m")
    if rating is not None and not pipe.rating <= rating <= _MOST_SURGE_OVER_RATING * pipe.rating:
        raise InputError(
            tr(
                "{where}: a rating with surge of {value:g} m is not 1 to {most} times 'max_pressure_m'.",
                where=row.where,
                value=rating,
                most=_MOST_SURGE_OVER_RATING,
            )
        )
    return replace(pipe, surge_rating=rating)


def _with_wave_speed(pipe: PipeType, row: Row) -> PipeType:
    speed = row.optional_number("wave_speed_ms")
    if speed is not None and not _WAVE_SPEEDS[0] <= speed <= _WAVE_SPEEDS[1]:
        raise InputError(
            tr("{where}: no pipe has a wave speed of {value:g} m/s.", where=row.where, value=speed)
        )
    return replace(pipe, wave_speed=speed)
