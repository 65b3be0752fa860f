"""The table PRICES."""

from __future__ import annotations

from collections.abc import Collection
from difflib import get_close_matches

from ...engine.errors import InputError
from ...engine.hydraulics.prices import Rate, item_key, items
from ...engine.messages import tr
from ...engine.progress import Progress
from ..tables import Quantity, Table
from ..tables.units import MONEY
from ..tables.vocabulary import DIAMETER, PRICE_NAMES

PRICE_COLUMNS = (
    Quantity("item", "name, description, شرح, مورد"),
    Quantity("rate", f"{PRICE_NAMES}, value, نرخ", MONEY),
    DIAMETER,
)


def read_prices(table: Table | None, criteria: Collection[str], progress: Progress) -> tuple[Rate, ...]:
    """`criteria` are the names of those that have prices. A row with no rate keeps the usual one."""
    if table is None:
        return ()
    table.require("item", "rate")
    known = {item_key(name): name for name in (*criteria, *items())}
    rates: dict[tuple[str, float | None], Rate] = {}
    for row in table.rows:
        key, rate, size = (
            item_key(row.text("item")),
            row.optional_number("rate"),
            row.optional_number("diameter_mm"),
        )
        if key not in known:
            nearest = known[get_close_matches(key, list(known), 1, 0)[0]]
            progress.warn(
                tr(
                    "{where}: '{item}' is no item and no priced criterion, and is not used. The nearest is "
                    "'{nearest}'.",
                    where=row.where,
                    item=row.text("item"),
                    nearest=nearest,
                )
            )
        elif rate is not None:
            if rate < 0 or (size or 0) < 0:
                raise InputError(tr("{where}: a rate or a diameter cannot be negative.", where=row.where))
            found = Rate(known[key], rate, size / 1000 if size else None)
            is_mixed = any(
                item == key and (other is None) != (found.diameter is None) for item, other in rates
            )
            if is_mixed or rates.setdefault((key, found.diameter), found) != found:
                raise InputError(
                    tr(
                        "{where}: '{item}' already has a rate for this pipe. Give it one row, or one for "
                        "each diameter.",
                        where=row.where,
                        item=found.item,
                    )
                )
    return tuple(rates.values())
