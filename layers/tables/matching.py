"""Which column of a table holds each quantity that we look for, and what turns its numbers into ours."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from ...engine.errors import InputError
from ...engine.messages import listed, tr
from ...engine.progress import Progress
from .columns import matching_columns
from .meanings import Meanings
from .numbers import readings
from .quantities import Heading, Quantity
from .units import is_unit, squashed, words

if TYPE_CHECKING:
    from .table import Table

_NARROWEST_MM = 10
# A chosen field that names one of these and no time is in some unit, and not in ours.
_VOLUMES = {"m3", "cum", "gal", "gallons", "mcm", "litres", "liters", "day", "daily", "year", "annual"}


@dataclass(frozen=True)
class Match:
    """`positions` has several where the header repeats itself."""

    quantity: Quantity
    positions: tuple[int, ...]
    factor: float = 1.0


class Matcher:
    """Matches the columns of one table, and warns of what it assumes and of what it passes over."""

    def __init__(self, table: Table, meanings: Meanings, progress: Progress) -> None:
        self._table, self._progress = table, progress
        self._headers, self._units = list(table.columns), list(table.units)
        self._renamed: set[int] = set()
        for position, column in enumerate(table.columns):
            if meaning := meanings.of_column(column):
                (self._units if is_unit(meaning) else self._headers)[position] = meaning
                self._renamed.add(position)
        self.doubts: dict[str, str] = {}

    def matches(self, expected: Sequence[Quantity], chosen: Mapping[str, str]) -> dict[str, Match]:
        """By key. `chosen` gives the column that the user has picked for a key."""
        found = {each.key: self._chosen(each, chosen[each.key]) for each in expected if chosen.get(each.key)}
        # Our own names go first, so that no other name takes a column from one of them.
        for quantity in sorted(expected, key=lambda each: not matching_columns(self._headers, each.key)):
            taken = {position for match in found.values() for position in match.positions}
            if quantity.key not in found and (match := self._named(quantity, taken)):
                found[quantity.key] = match
        taken = {position for match in found.values() for position in match.positions}
        for quantity in expected:
            if quantity.key not in found:
                self._warn_of_lookalikes(quantity, taken)
        return found

    def _chosen(self, quantity: Quantity, column: str) -> Match:
        self._table.require(column)
        position = self._table.position(column) or 0
        header = self._headers[position]
        factor = quantity.factor(self._units[position]) or quantity.unit_within(header)
        if (
            factor is None
            and quantity.unit
            and (self._units[position] or _VOLUMES.intersection(words(header)))
        ):
            raise InputError(self._unit_needed(quantity, position))
        return Match(quantity, (position,), factor or 1.0)

    def _named(self, quantity: Quantity, taken: set[int]) -> Match | None:
        free = ["" if position in taken else header for position, header in enumerate(self._headers)]
        renamed = [header if position in self._renamed else "" for position, header in enumerate(free)]
        headings = quantity.headings(renamed) or quantity.headings(free)
        usable = [each for each in (self._with_unit(quantity, each) for each in headings) if each is not None]
        if not usable:
            return None
        best = next((each for each in usable if each.factor is not None), usable[0])
        column = self._table.columns[best.position]
        twins = [each.position for each in usable if squashed(free[each.position]) == squashed(column)]
        if best.factor is None:
            self._progress.warn(
                tr(
                    "{table}: '{column}' states no unit, and is read in {unit}. If that is wrong, give the "
                    "unit in its header or in COLUMNS.",
                    table=self._table.name,
                    column=column,
                    unit=quantity.unit,
                )
            )
        if rivals := [
            free[each.position] for each in usable if each is not best and each.position not in twins
        ]:
            self._progress.warn(
                tr(
                    "{table}: '{column}' is read, and not {others}.",
                    table=self._table.name,
                    column=column,
                    others=listed(rivals),
                )
            )
        return Match(quantity, tuple(twins or [best.position]), best.factor or 1.0)

    def _with_unit(self, quantity: Quantity, heading: Heading) -> Heading | None:
        """With the unit of the row below or of the cells. None if it is unknown, or needed and absent."""
        position = heading.position
        if quantity.dimension is None:
            return heading
        unit, header = self._units[position], self._headers[position]
        if not quantity.dimension.is_unstated(squashed(unit)):
            factor, is_stated = (
                quantity.factor(unit),
                heading.factor is not None and squashed(header) != "price",
            )
            if not quantity.unit and factor is None:
                return heading
            if is_stated and position not in self._renamed and factor != heading.factor:
                raise InputError(
                    tr(
                        "{table}: the column '{column}' has '{unit}' under its header. Give it one unit.",
                        table=self._table.name,
                        column=header,
                        unit=unit,
                    )
                )
            return None if factor is None else replace(heading, factor=factor)
        if heading.factor is not None and squashed(header) != "diameterm":
            return heading
        cells = [quantity.split(text) for row in self._table.rows if (text := row.value(position))]
        if heading.factor is not None:
            # A Shapefile cuts `diameter_mm` to this. No pipe is 10 m wide, and none is under 10 mm.
            widest = max((min(readings(number).values(), default=0) for number, _ in cells), default=0)
            return replace(heading, factor=1000.0 if widest < _NARROWEST_MM else 1.0)
        if all(factor is not None for _, factor in cells):
            return replace(heading, factor=1.0) if cells or not heading.needs_unit else None
        return None if heading.needs_unit else heading

    def _warn_of_lookalikes(self, quantity: Quantity, taken: set[int]) -> None:
        for position, header in enumerate(self._headers):
            if position in taken or not quantity.resembles(header):
                continue
            if quantity.unit and quantity.headings([header]):
                doubt = self._unit_needed(quantity, position)
            else:
                doubt = tr(
                    "{table}: the column '{given}' is not read. If it means '{wanted}', rename it, or enter "
                    "{given}={wanted} in COLUMNS.",
                    table=self._table.name,
                    given=header,
                    wanted=quantity.key,
                )
            self.doubts.setdefault(quantity.key, doubt)
            if any(row.value(position) for row in self._table.rows):
                self._progress.warn(doubt)

    def _unit_needed(self, quantity: Quantity, position: int) -> str:
        return tr(
            "{table}: the column '{column}' is not read, since its unit is not known. Give one in its "
            "header, or in COLUMNS, as in {column}={unit}.",
            table=self._table.name,
            column=self._table.columns[position],
            unit=quantity.unit,
        )
