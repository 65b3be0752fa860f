"""A criterion's scores and prices as pairs of texts, and as the lines of one table."""

from __future__ import annotations

import re
from collections.abc import Sequence
from contextlib import suppress

from ...engine.weighting.ahp_judgements import name_key
from ...engine.weighting.criteria import Rule
from ...engine.weighting.scoring import ANY_OTHER
from ...layers.tables import Table
from ...layers.weighting.score_pairs import split_pairs

_PLAIN_NUMBER = re.compile(r"-?[0-9]+")


def read_pairs(text: str, table: Table) -> list[list[str]]:
    return [[_with_point(part, table) for part in pair] for pair in split_pairs(text)]


def price_pairs(text: str, rule: Rule, table: Table) -> list[list[str]]:
    """A price alone is that of every class."""
    pairs = read_pairs(text, table)
    if len(pairs) == 1 and not pairs[0][0] and rule in (Rule.CLASSES, Rule.CROSSING, Rule.FOLLOW):
        pairs[0][0] = ANY_OTHER
    return pairs


def pairs_text(pairs: Sequence[Sequence[str]]) -> str:
    return "; ".join(":".join(pair) for pair in pairs if any(pair))


def side_by_side(scores: Sequence[Sequence[str]], prices: Sequence[Sequence[str]]) -> list[list[str]]:
    """Lines of key, score and price. A key may have either alone."""
    lines = [[key, score, ""] for key, score in scores]
    for key, price in prices:
        line = next((each for each in lines if name_key(each[0]) == name_key(key) and not each[2]), None)
        if line is None:
            lines.append([key, "", price])
        else:
            line[2] = price
    if len(lines) > len(scores):
        with suppress(ValueError):  # Only numbers have an order.
            return sorted(lines, key=lambda line: float(line[0]))
    return lines


def apart(lines: Sequence[Sequence[str]]) -> tuple[list[list[str]], list[list[str]]]:
    """The scores and the prices. A key with neither counts as a score that is still to be typed."""
    scores = [[key, score] for key, score, price in lines if score or (key and not price)]
    return scores, [[key, price] for key, _, price in lines if price]


def _with_point(text: str, table: Table) -> str:
    """A number in the table's own notation, as the written table will read it."""
    if text.endswith(("%", "٪")):  # For a slope that is another unit, and no fraction.
        return _with_point(text[:-1].strip(), table) + "%"
    if not (_PLAIN_NUMBER.fullmatch(text) or re.fullmatch(r"-?[0-9]+\.([0-9]{1,2}|[0-9]{4,})", text)):
        with suppress(ValueError):
            return f"{table.notation.number(text, table.position('scores') or 0):.12g}"
    return text
