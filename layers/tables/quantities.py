"""What a column means: the quantity that its header names, and the unit that it is in."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from functools import cached_property
from typing import Union

from .columns import matching_columns
from .units import Dimension, squashed, words

_REMARK = re.compile(r"[(\[].*[)\]]")
_NUMBER_AND_UNIT = re.compile(
    r"""(?P<before>(?:[^\W\d_]|⌀)*)[ .]*(?P<number>[-+−]?[\d.,٫¼-¾⅐-⅞][\d\s.,/٫٬¼-¾⅐-⅞]*(?:[eE][-+]?\d+)?)"""
    r"""(?P<after>\D.*)?"""
)


@dataclass(frozen=True)
class Quantity:
    """A column that a table may have. `key` is our own name for it, and `unit` the one that we read it in.

    `names` are its other names, between commas, the surest first. Alone they are taken to be in `unit`, with
    a warning. `symbols` count only where a unit is stated. A name that is a unit too, such as `rpm`, states
    its own.
    """

    key: str
    names: str = ""
    dimension: Dimension | None = None
    unit: str = ""
    symbols: str = ""

    def factor(self, unit: str) -> float | None:
        """What turns a number in `unit` into one in ours. None if that is no unit of this quantity."""
        if self.dimension is None or (size := self.dimension.size(squashed(unit))) is None:
            return None
        return size / (self.dimension.size(squashed(self.unit)) or 1)

    def split(self, cell: str) -> tuple[str, float | None]:
        """The number in a cell such as `12 in` or `PN16`, and the factor of the unit that it states."""
        match = _NUMBER_AND_UNIT.fullmatch(cell.strip("=$€£ ")) if self.dimension else None
        if match is None or self.dimension is None:
            return cell, None
        before, after = squashed(match["before"]).removeprefix("dia"), squashed(match["after"] or "")
        if after == "pct":  # A percentage is a number.
            return cell, None
        if self.dimension.is_unstated(before + after):
            return match["number"].strip(), None
        factor = self.factor(before + after)
        return (cell, None) if factor is None else (match["number"].strip(), factor)

    def headings(self, columns: Sequence[str]) -> list[Heading]:
        """The columns that name this quantity, the surest first."""
        own = matching_columns(columns, self.key)
        if own:
            return [Heading(position, 1.0) for position in own]
        found = (self._heading(position, column) for position, column in enumerate(columns))
        return sorted(filter(None, found), key=lambda heading: (heading.rank, heading.factor is None))

    def unit_within(self, column: str) -> float | None:
        """The factor of a unit that stands anywhere in the name of a column, as in `q_m3d_2030`."""
        parts, whole = words(column), squashed(column)
        runs = ["".join(parts[start:end]) for end in range(len(parts) + 1) for start in range(end)]
        ends = [whole[start:] for start in range(len(whole) - 2) if "3" in whole[start:] or start < 2]
        factors = map(self.factor, [*sorted(runs, key=len, reverse=True), *ends])
        return next(filter(None, factors), None)

    def resembles(self, column: str) -> bool:
        """Whether a column that does not name this quantity may yet be meant for it."""
        whole, parts = squashed(column), words(column)
        return any(
            name in parts
            or (len(name) > 4 and name in whole)
            or (len(name) > 4 and SequenceMatcher(None, name, whole).ratio() > 0.85)
            for name in (squashed(self.key), *(name for name, _ in self._spellings))
            if len(name) > 2
        )

    def _heading(self, position: int, column: str) -> Heading | None:
        whole = squashed(column)
        for rank, (name, needs_unit) in enumerate(self._spellings, start=1):
            if not whole.startswith(name):
                continue
            rest = whole[len(name) :]
            if self.dimension is None:
                if squashed(_REMARK.sub("", column)) == name:
                    return Heading(position, 1.0, rank)
            elif (factor := self.factor(rest or name)) is not None:
                return Heading(position, factor, rank)
            elif self.dimension.is_unstated(rest):
                return Heading(position, None if self.unit else 1.0, rank, needs_unit)
        return None

    @cached_property
    def _spellings(self) -> list[tuple[str, bool]]:
        own = [] if self.dimension and self.unit else [self.key]
        names, symbols = [*own, *self.names.split(",")], self.symbols.split(",")
        both = [*((name, False) for name in names), *((symbol, True) for symbol in symbols)]
        return [(squashed(name), needs_unit) for name, needs_unit in both if name]


@dataclass(frozen=True)
class Heading:
    """A column that names a quantity. `factor` is None where it states no unit."""

    position: int
    factor: float | None
    rank: int = 0
    needs_unit: bool = False


Column = Union[Quantity, str]
"""A name alone is a quantity with no unit and no other names."""


def quantities(columns: Iterable[Column]) -> Iterator[Quantity]:
    return (Quantity(column) if isinstance(column, str) else column for column in columns)


def column_keys(columns: Iterable[Column]) -> list[str]:
    return [quantity.key for quantity in quantities(columns)]


def count_found(cells: Sequence[str], expected: Sequence[Column]) -> int:
    """How many of `expected` a row names, if it is a header."""
    # The rows under a header are mostly figures, which name nothing.
    cells = [cell for cell in cells if cell.strip("0123456789.,;-")]
    return sum(bool(quantity.headings(cells)) for quantity in quantities(expected))
