"""The prices and rules of thumb that a firm keeps from study to study: the table PRICES."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr

GROUND_FACTOR, CROSSING_FACTOR = "ground factor", "crossing factor"


@dataclass(frozen=True)
class Rate:
    """A row of the table of prices.

    Attributes:
        item: one of those in the manual, or the name of a criterion, whose prices it then multiplies.
        rate: in the item's own unit.
        diameter: the bore (m) at which it holds; None for all. Rates are linear between diameters, and flat
            beyond them.
    """

    item: str
    rate: float
    diameter: float | None = None


@dataclass(frozen=True)
class Item:
    """What a row means. `usual` is its default: one rate, or a rate for each diameter in mm."""

    meaning: str
    usual: float | dict[int, float]


def items() -> dict[str, Item]:
    return {
        GROUND_FACTOR: Item(tr("Multiplies the criteria's prices for a metre"), 1),
        CROSSING_FACTOR: Item(tr("Multiplies the criteria's prices for a crossing"), 1),
    }


@lru_cache(maxsize=1)
def usual_rates() -> tuple[Rate, ...]:
    rates: list[Rate] = []
    for name, item in items().items():
        by_size = item.usual.items() if isinstance(item.usual, dict) else [(0, item.usual)]
        rates += [Rate(name, rate, size / 1000 or None) for size, rate in by_size]
    return tuple(rates)


def item_key(name: str) -> str:
    return " ".join(name.casefold().replace("_", " ").replace("-", " ").split())


def rates_at(rates: Sequence[Rate], item: str, diameters: ArrayLike, otherwise: str = "") -> np.ndarray:
    """The item's rate at each diameter (m).

    With no row for it, that of `otherwise`, or else the usual one.
    """
    for table, name in ((rates, item), (rates, otherwise), (usual_rates(), otherwise or item)):
        if rows := sorted(
            (row.diameter or 0.0, row.rate) for row in table if item_key(row.item) == item_key(name)
        ):
            return np.interp(np.asarray(diameters, float), *np.array(rows).T)
    raise KeyError(item)


def rate_of(rates: Sequence[Rate], item: str, diameter: float = 0.0) -> float:
    return float(rates_at(rates, item, diameter))
