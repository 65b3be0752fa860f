"""What the recommended design gains and gives up against the ends of the trade-off."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from ...engine.hydraulics.option import Option
from ...engine.messages import tr
from ...engine.routing.analysis.comparison import Comparison
from ...engine.weighting.criteria import Criterion, Rule
from ...engine.weighting.scoring import Breakpoints
from ..markup import bullets, joined, number
from .results import Land, MainResults
from .rules import UNITS

_LEAST_LENGTH = 50.0  # m; less is lost in the rounding
_MOST_LENGTHS, _MOST_CROSSINGS = 2, 2


class _Difference(NamedTuple):
    rank: tuple[float, float]
    is_gain: bool
    text: str


def trade_off_lines(results: MainResults) -> Iterator[str]:
    choice = results.choice
    if not choice.has_land_costs or len(results.best_by_route) < 2:
        return
    best, cheapest, least_land = choice.recommended, choice.cheapest, choice.least_land
    if cheapest is best and least_land is best:
        yield tr("It has both the least life-cycle cost and the least land cost, so nothing is given up.")
    elif cheapest is best:
        yield tr("It is also the cheapest design over its life.")
    else:
        against = tr(
            "Against the cheapest design ({design}, on route {route}) it costs {money} ({money_share:.1%}) "
            "more over its life, for {land_share:.1%} less land cost.",
            **_margins(results, best, cheapest),
        )
        yield joined([against, _on_the_ground(results, best.route, cheapest.route)])
    if least_land is not best:
        against = tr(
            "Against the design of least land cost ({design}, on route {route}) it saves {money} "
            "({money_share:.1%}) over its life, for {land_share:.1%} more land cost.",
            **_margins(results, best, least_land),
        )
        yield joined([against, _on_the_ground(results, best.route, least_land.route)])
    elif cheapest is not best:
        yield tr("Route {route} also has the least land cost.", route=best.route)
    if results.study.basis.land_price:
        yield tr("Land has a price, so it counts in the life-cycle cost and the land weight is not used.")
    else:
        yield tr(
            "It stays the recommendation for any land weight from {low:.0%} to {high:.0%}. This run used "
            "{weight:.0%}.",
            low=choice.holds[0],
            high=choice.holds[1],
            weight=choice.weight,
        )


def _margins(results: MainResults, own: Option, rival: Option) -> dict[str, object]:
    gap = abs(own.figures.lifecycle_cost - rival.figures.lifecycle_cost)
    return {
        "design": rival.number,
        "route": rival.route,
        "money": results.money(gap),
        "money_share": gap / rival.figures.lifecycle_cost,
        "land_share": abs(own.land_cost / rival.land_cost - 1),
    }


def _on_the_ground(results: MainResults, own: int, rival: int) -> str:
    if results.comparison is None or results.land is None:
        return ""
    lengths, crossings = (
        sorted(find(results.comparison, results.land, own, rival), reverse=True)
        for find in (_lengths, _crossings)
    )

    def chief(is_gain: bool) -> str:
        kinds = (lengths, _MOST_LENGTHS), (crossings, _MOST_CROSSINGS)
        texts = ([each.text for each in found if each.is_gain == is_gain][:most] for found, most in kinds)
        return "; ".join(text for kind in texts for text in kind)

    gains, losses = chief(True), chief(False)
    lines = [tr("Gains: {items}.", items=gains)] if gains else []
    lines += [tr("Gives up: {items}.", items=losses)] if losses else []
    return bullets(lines) if lines else ""


def _lengths(comparison: Comparison, land: Land, own: int, rival: int) -> Iterator[_Difference]:
    """Named classes come before bands of a measure, and then what moves the land cost most."""
    if own not in comparison.splits or rival not in comparison.splits:
        return
    splits = comparison.splits[own], comparison.splits[rival]
    found = [(tr("across country"), True, 1.0, [split.across_country for split in splits])]
    for criterion in land.criteria:
        if weight := land.weights.get(criterion.name):
            unit = f", {UNITS[criterion.rule]}" if criterion.rule in UNITS else ""
            for label, excess in _dear_classes(criterion).items():
                metres = [split.lengths.get(criterion.name, {}).get(label, 0.0) for split in splits]
                is_named = criterion.rule is Rule.CLASSES
                found.append((f"{label} ({criterion.name}{unit})", is_named, weight * excess, metres))
    for what, precedence, rate, (ours, theirs) in found:
        if abs(ours - theirs) >= _LEAST_LENGTH:
            decimals = 1 if abs(ours - theirs) >= 500 else 2
            text = tr(
                "{what} {own} km against {other} km",
                what=what,
                own=number(ours / 1000, decimals),
                other=number(theirs / 1000, decimals),
            )
            yield _Difference((precedence, rate * abs(ours - theirs)), ours < theirs, text)


def _dear_classes(criterion: Criterion) -> dict[str, float]:
    """The classes or bands in the upper half of the criterion's scores, with their excess over its least."""
    scale = criterion.scores
    if scale is None:
        return {}
    scores = list(scale.scores)
    if isinstance(scale, Breakpoints):
        scores = [(low + high) / 2 for low, high in zip([scores[0], *scores], [*scores, scores[-1]])]
    known = scores if criterion.outside is None else [*scores, criterion.outside]
    least, middle = min(known), (min(known) + max(known)) / 2
    return {label: score - least for label, score in zip(scale.labels, scores) if score > middle}


def _crossings(comparison: Comparison, land: Land, own: int, rival: int) -> Iterator[_Difference]:
    ruled = {criterion.name for criterion in land.criteria if criterion.rule is Rule.CROSSING}
    counts: Counter[tuple[str, int]] = Counter()
    charges: dict[str, float] = {}
    for each in comparison.crossings or ():
        if each.criterion in ruled:
            kind = f"{each.feature_class} ({each.criterion})" if each.feature_class else each.criterion
            counts[kind, each.route] += 1
            charges[kind] = max(charges.get(kind, 0.0), each.charge)
    for kind, charge in charges.items():
        ours, theirs = counts[kind, own], counts[kind, rival]
        if ours != theirs:
            text = tr("{what} crossed {own}× against {other}×", what=kind, own=ours, other=theirs)
            yield _Difference((charge * abs(ours - theirs), abs(ours - theirs)), ours < theirs, text)
