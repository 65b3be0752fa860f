"""The prices and rules of thumb that a firm keeps from study to study: the table PRICES."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from numpy.typing import ArrayLike

from ..messages import tr

GROUND_FACTOR, CROSSING_FACTOR = "ground factor", "crossing factor"
TOWN_ITEMS = frozenset({"connection", "service pipe", "house reducer", "house booster"})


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
        "cover": Item(tr("The least ground over the pipe (m)"), 1),
        "rising gradient": Item(tr("The least rise towards an air valve (m/km)"), 2),
        "falling gradient": Item(tr("The least fall from an air valve (m/km)"), 3.34),
        "trench": Item(tr("Price of digging, bedding and refilling a m³"), 12),
        "deepest trench": Item(tr("A pipe with more cover than this is in a tunnel (m)"), 6),
        "tunnel": Item(tr("Price of a metre of tunnel"), {300: 2000, 1200: 4000}),
        "air valve": Item(
            tr("Price of an air valve in its chamber"), {25: 250, 100: 1200, 450: 4500, 1200: 14000}
        ),
        "air valve spacing": Item(tr("The most pipe between air valves (m)"), 1000),
        "washout": Item(tr("Price of a washout in its chamber"), {25: 200, 100: 1400, 450: 4000, 1200: 9000}),
        "line valve": Item(
            tr("Price of a line valve in its chamber"), {25: 150, 100: 1300, 450: 9000, 1200: 50000}
        ),
        "line valve spacing": Item(tr("The most pipe between line valves (m)"), 3000),
        "thrust block": Item(tr("Price of a m³ of thrust block"), 250),
        "least bend": Item(tr("A smaller bend is taken up in the joints (°)"), 11),
        "soil strength": Item(tr("What the soil bears behind a thrust block (kPa)"), 150),
        "pipe change": Item(
            tr("Price of a change of size or class"), {25: 60, 100: 600, 450: 4000, 1200: 16000}
        ),
        "least run": Item(tr("The least length of one pipe beside a change (m)"), 500),
        "minor losses": Item(tr("Losses in bends and valves (% of friction)"), 10),
        "least pump head": Item(tr("The least head of a station (m)"), 10),
        "largest pump": Item(tr("The most flow of one pump, for up to four on duty (L/s)"), 60),
        "standby pumps": Item(tr("Pumps at a station beside those on duty"), 1),
        "power line": Item(tr("Price of a metre from a station to the nearest power line"), 40),
        "access road": Item(tr("Price of a metre from a station to the nearest road"), 60),
        "reducing valve": Item(
            tr("Price of a pressure-reducing valve with its standby and relief"),
            {25: 2500, 100: 20000, 300: 70000, 1200: 400000},
        ),
        "reducing ratio": Item(tr("The most pressure before a reducing valve, over that after it"), 3),
        "tower height": Item(tr("The most that a break-pressure tank is raised (m)"), 30),
        "tower": Item(tr("Price of raising a tank by a metre (% of its price)"), 6),
        "storage": Item(tr("Price of a m³ of storage at a delivery"), 220),
        "least storage": Item(tr("The least storage at a delivery (% of a peak day's water)"), 33),
        "hourly peak": Item(tr("The busiest hour's demand over the day's mean"), 1.8),
        "pipe upkeep": Item(tr("Upkeep of pipes (% of their price a year)"), 0.5),
        "works upkeep": Item(tr("Upkeep of stations, tanks and valves (% of their price a year)"), 2),
        "pump life": Item(tr("Years until pumps are renewed"), 15),
        "surge suction": Item(
            tr("How far surge may draw the pipe's crown below atmospheric pressure (m)"), 3
        ),
        "pump speed": Item(tr("Speed of the pumps, for their rundown (rpm)"), 1480),
        "air vessel": Item(tr("Price of a m³ of air vessel, for up to 160 m of pressure"), 3000),
        "vessel fittings": Item(
            tr("Price of a vessel's base, throttle and compressor"),
            {25: 2000, 100: 9000, 450: 35000, 1200: 100000},
        ),
        "surge air valve": Item(
            tr("Price of a pair of non-slam air valves in their chamber"),
            {25: 700, 100: 3500, 450: 13000, 1200: 40000},
        ),
        "relief valve": Item(
            tr("Price of a pair of relief valves with their drain"),
            {25: 1000, 100: 6000, 450: 25000, 1200: 90000},
        ),
        "feed tank": Item(
            tr("Price of a feed tank, beside twice that of its storage"),
            {25: 3000, 100: 12000, 450: 40000, 1200: 110000},
        ),
        "flywheel": Item(tr("Price of a kg m² of flywheel, for at least 5 on each pump"), 300),
        "connection": Item(tr("In a town, the price of a consumer's tapping, stop valve and meter"), 400),
        "service pipe": Item(tr("In a town, the price of a metre from the street to a consumer"), 25),
        "house reducer": Item(tr("In a town, the price of one consumer's own reducing valve"), 200),
        "house booster": Item(tr("In a town, the price of boosting one consumer who is too high"), 4000),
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
    return np.interp(np.asarray(diameters, float), *_rows(tuple(rates), item, otherwise))


@lru_cache(maxsize=1024)
def _rows(rates: tuple[Rate, ...], item: str, otherwise: str) -> np.ndarray:
    for table, name in ((rates, item), (rates, otherwise), (usual_rates(), otherwise or item)):
        if rows := sorted(
            (row.diameter or 0.0, row.rate) for row in table if item_key(row.item) == item_key(name)
        ):
            return np.array(rows).T.copy()
    raise KeyError(item)


def with_usual(rates: Sequence[Rate]) -> tuple[Rate, ...]:
    """A rate for every item, so that a stored design does not move with a later release's usual ones."""
    given = {item_key(row.item) for row in rates}
    return (*rates, *(row for row in usual_rates() if row.item not in given))


def rate_of(rates: Sequence[Rate], item: str, diameter: float = 0.0) -> float:
    return float(rates_at(rates, item, diameter))
