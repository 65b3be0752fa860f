"""The `key:score` pairs of the criteria table."""

from __future__ import annotations

import math
import re
from dataclasses import replace

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import ANY_OTHER, CHEAPEST, DEAREST, Breakpoints, Classes
from ..tables import Quantity, Table
from ..tables.numbers import AmbiguousNumberError
from ..tables.units import LENGTH

_OUTSIDE = "outside"
_PERCENT = ("%", "٪")
_DEGREES = re.compile(r" ?([°º]|deg(rees?)?|درجه)$", re.IGNORECASE)
_METRES = Quantity("key", "", LENGTH, "m")


def with_scores_and_prices(
    criterion: Criterion, scores: str, prices: str, table: Table, progress: Progress
) -> Criterion:
    """What `prices` leaves out is free. A row that has prices or a least angle needs no scores."""
    if prices and criterion.rule is Rule.BARRIER:
        raise criterion.error(
            tr("a barrier cannot be passed at any price. Clear 'prices', or use 'classes'.")
        )
    priced = _with_prices(criterion, prices, table, progress) if prices else None
    if not scores and criterion.rule is Rule.FOLLOW:
        scores = f"{ANY_OTHER}:1"
    elif not scores and criterion.rule is Rule.CROSSING and (priced or criterion.min_angle):
        scores = f"{ANY_OTHER}:0"
    elif not scores and priced and not (criterion.rule is Rule.VALUE and criterion.weight):
        return replace(criterion, priced=priced, is_only_priced=True)
    return replace(with_scores(criterion, scores, table, progress), priced=priced)


def _with_prices(criterion: Criterion, text: str, table: Table, progress: Progress) -> Criterion:
    is_flat = ":" not in text.replace("：", ":") and criterion.rule in (
        Rule.CLASSES,
        Rule.CROSSING,
        Rule.FOLLOW,
    )
    try:
        priced = with_scores(criterion, f"{ANY_OTHER}:{text}" if is_flat else text, table, progress.quiet())
    except InputError as error:
        raise InputError(str(error).replace("'scores'", "'prices'")) from error
    prices = priced.scores
    if prices is None:
        prices = Breakpoints((0,), (0,))
    elif isinstance(prices, Classes) and prices.other is None:
        prices = Classes((*prices.keys, ANY_OTHER), (*prices.scores, 0.0), (*prices.numbers, None))
    return replace(priced, scores=prices, outside=priced.outside or 0.0)


def with_scores(criterion: Criterion, text: str, table: Table, progress: Progress) -> Criterion:
    """`criterion` with the scores in `text`, whose numbers are read as the rest of `table` is."""
    rule = criterion.rule
    if rule is Rule.BARRIER:
        if text:
            progress.warn(criterion.about(tr("all of a barrier is forbidden, so 'scores' is ignored.")))
        return criterion
    pairs = _pairs(criterion, text, table)
    if rule.is_weighted and any(not CHEAPEST <= score <= DEAREST for score in pairs.values()):
        progress.warn(criterion.about(tr("some scores lie outside 1 to 9. They are used as they are.")))
    outside = pairs.pop(_OUTSIDE, None)
    if outside and rule is Rule.CROSSING:
        raise criterion.error(tr("only features are crossed, so 'outside' has no charge. Remove it."))
    if outside and rule is Rule.FOLLOW:
        raise criterion.error(
            tr("off its lines the other criteria apply, so 'outside' has no use. Remove it.")
        )
    criterion = replace(criterion, outside=outside)
    if not pairs:
        if rule is Rule.VALUE:
            return criterion
        example = {Rule.CLASSES: "forest:7; *:3; outside:1", Rule.CROSSING: "*:500"}.get(rule, "0:1; 30:9")
        raise criterion.error(tr("it has no scores. Enter pairs such as '{example}'.", example=example))

    if rule is Rule.VALUE and any(key.endswith(_PERCENT) for key in pairs):
        progress.warn(
            criterion.about(tr("a key such as 18% is read as 0.18. If the layer holds 18, write that."))
        )
    numbers = [_key_number(key, table) for key in pairs]
    graded_charge = rule is Rule.CROSSING and len(pairs) > 1 and None not in numbers
    if rule in (Rule.CLASSES, Rule.CROSSING, Rule.FOLLOW) and not graded_charge:
        return replace(criterion, scores=Classes(tuple(pairs), tuple(pairs.values()), tuple(numbers)))
    if ANY_OTHER in pairs:
        raise criterion.error(tr("'*' is for classes. Scores stay flat beyond the last number: remove it."))
    points = {_breakpoint(criterion, key, table): score for key, score in pairs.items()}
    if len(points) < len(pairs):
        raise criterion.error(tr("two keys in 'scores' are the same number. Keep one."))
    keys = tuple(sorted(points))
    return replace(criterion, scores=Breakpoints(keys, tuple(points[key] for key in keys)))


def split_pairs(text: str) -> list[tuple[str, str]]:
    """Each key and score as it is written. The key is empty where the colon is missing."""
    pairs = (pair.rpartition(":") for pair in re.split("[;؛；\n]", text.replace("：", ":")) if pair.strip())
    return [(key.strip(), score.strip()) for key, _, score in pairs]


def _pairs(criterion: Criterion, text: str, table: Table) -> dict[str, float]:
    pairs: dict[str, float] = {}
    for key, score in split_pairs(text):
        pair = f"{key}:{score}" if key else score
        if not key or re.search(r":\s*[\d.]+[,\s]", key):
            raise criterion.error(
                tr(
                    "'{pair}' in 'scores' is not one pair. Write key:score, with ';' between pairs.",
                    pair=pair,
                )
            )
        key = _OUTSIDE if key.casefold() == _OUTSIDE else key
        if key in pairs:
            raise criterion.error(tr("'scores' gives '{key}' twice. Keep one.", key=key))
        pairs[key] = _number(criterion, score, table)
        if pairs[key] < 0:
            raise criterion.error(tr("the score in '{pair}' is negative. Enter 0 or more.", pair=pair))
    return pairs


def _breakpoint(criterion: Criterion, key: str, table: Table) -> float:
    """In degrees for a slope, and in metres for a distance or a height, whatever unit the key states."""
    if criterion.rule is Rule.SLOPE:
        value = _number(criterion, _DEGREES.sub("", key), table)
        return math.degrees(math.atan(value)) if key.endswith(_PERCENT) else value
    if criterion.rule is Rule.VALUE or criterion.rule is Rule.CROSSING:
        return _number(criterion, key, table)
    if key.endswith(_PERCENT):
        raise criterion.error(tr("'{text}' in 'scores' is no length. Enter metres.", text=key))
    number, factor = _METRES.split(key)
    return _number(criterion, number, table) * (factor or 1)


def _number(criterion: Criterion, text: str, table: Table) -> float:
    try:
        return table.notation.number(text, table.position("scores") or 0)
    except AmbiguousNumberError as error:
        cause = tr(
            "in 'scores', {doubt}. Write it with no thousands separator, and if it has decimals, "
            "with a point and one more zero at the end.",
            doubt=error,
        )
    except ValueError:
        cause = tr("'{text}' in 'scores' is not a number. Enter a number, without a unit.", text=text)
    raise criterion.error(cause)


def _key_number(key: str, table: Table) -> float | None:
    try:
        return table.notation.number(key, table.position("scores") or 0)
    except ValueError:
        return None
