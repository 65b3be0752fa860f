"""Why a route won: the sections that the reports on routes and on a pipeline share."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ...engine.messages import tr
from ...engine.palette import part_colour, route_colour
from ...engine.routing.analysis.comparison import Comparison, land_costs, savings
from ...engine.routing.route import RouteKind
from ..drawing import Chart, Pen, drawn
from ..figures import shortened
from ..frame import Section
from ..markup import NOTHING, Column, Html, amount, note, number, paragraph, subheading, swatch, table

_SHALLOW = 45  # degrees
_MOST_LISTED = 40

ByRoute = Mapping[int, Mapping[str, float]]


def comparison_sections(
    comparison: Comparison, lifecycle: Mapping[int, float] | None = None, recommended: int | None = None
) -> list[Section | None]:
    """`lifecycle` holds each designed route's least life-cycle cost.

    With none `recommended`, land decides.
    """
    return [
        _own_section(comparison, lifecycle),
        _cost_section(comparison, recommended),
        _class_section(comparison),
        _crossing_section(comparison),
    ]


def _name(route: int) -> str:
    return tr("Route {number}", number=route)


def _own_section(comparison: Comparison, lifecycle: Mapping[int, float] | None) -> Section | None:
    own = [route for route in comparison.routes if route.kind is RouteKind.OWN]
    if not own:
        return None
    measures = {tr("Land cost"): land_costs(comparison.routes)}
    if lifecycle is not None:
        measures[tr("Life-cycle cost")] = dict(lifecycle)
    columns = [Column(tr("Route"), is_text=True)]
    rows: list[list[str]] = [[swatch(route_colour(route.number), _name(route.number))] for route in own]
    for heading, costs in measures.items():
        columns += [Column(heading), Column(tr("Saving"), "%")]
        saved = savings(comparison.routes, costs)
        for route, row in zip(own, rows):
            row.append(amount(costs[route.number]) if route.number in costs else NOTHING)
            row.append(number(saved[route.number], 1) if route.number in saved else NOTHING)
    columns.append(Column(tr("Why it cannot be recommended"), is_text=True))
    meaning = tr(
        "The saving is what the best traced route saves, as a share of your route's cost. "
        "It is negative where yours is cheaper."
    )
    listing = table(columns, [[*row, route.breach or NOTHING] for route, row in zip(own, rows)])
    return Section(tr("Your own routes"), [listing, note(meaning)])


def _cost_section(comparison: Comparison, recommended: int | None) -> Section | None:
    if not comparison.splits:
        return None
    costs = {route: split.costs for route, split in comparison.splits.items()}
    parts = [
        paragraph(*_verdict(comparison, recommended)),
        _bars(costs, tr("Land cost"), tr("Each route's land cost, by criterion.")),
        _matrix(costs, tr("Criterion"), "", 0),
    ]
    return Section(tr("Land cost by criterion"), parts)


def _verdict(comparison: Comparison, recommended: int | None) -> list[str]:
    land = land_costs([route for route in comparison.routes if not route.breach])
    ranked = sorted(land, key=lambda route: (route != recommended, land[route]))
    if len(ranked) < 2:
        return []
    winner, second = ranked[:2]
    ours, theirs = comparison.splits[winner].costs, comparison.splits[second].costs
    gains = {label: theirs.get(label, 0) - ours.get(label, 0) for label in {**ours, **theirs}}
    gap = land[second] - land[winner]
    facts = {"winner": winner, "second": second, "gap": number(abs(gap))}
    sentences = [
        tr("Route {winner} has {gap} less land cost than the runner-up, route {second}.", **facts)
        if gap >= 0
        else tr("Route {winner} is recommended, with {gap} more land cost than route {second}.", **facts)
    ]
    best, worst = max(gains, key=gains.__getitem__, default=""), min(gains, key=gains.__getitem__, default="")
    if gains.get(best, 0) >= 0.5:
        sentences.append(tr("It gains most on '{name}' ({cost}).", name=best, cost=number(gains[best])))
    if gains.get(worst, 0) <= -0.5:
        sentences.append(tr("It loses most on '{name}' ({cost}).", name=worst, cost=number(-gains[worst])))
    return sentences


def _class_section(comparison: Comparison) -> Section | None:
    parts = []
    for criterion in dict.fromkeys(name for split in comparison.splits.values() for name in split.lengths):
        metres = {route: split.lengths[criterion] for route, split in comparison.splits.items()}
        used = [label for label in _labels(metres) if any(each.get(label) for each in metres.values())]
        km = {route: {label: each.get(label, 0) / 1000 for label in used} for route, each in metres.items()}
        parts += [subheading(criterion), _matrix(km, tr("Class"), "km", 2)]
    return Section(tr("Length by class"), parts) if parts else None


def _crossing_section(comparison: Comparison) -> Section | None:
    if comparison.crossings is None:
        return None
    if not comparison.crossings:
        return Section(tr("Crossings"), [paragraph(tr("No route crosses a feature of the given layers."))])
    counts: dict[int, Counter[str]] = {route.number: Counter() for route in comparison.routes}
    for each in comparison.crossings:
        counts[each.route][": ".join(filter(None, (each.criterion, each.feature_class)))] += 1
    kinds = sorted(_labels(counts))
    ordered = {route: {kind: found[kind] for kind in kinds} for route, found in counts.items()}
    shallow = [each for each in comparison.crossings if round(each.passage.angle, 1) < _SHALLOW]
    shallow.sort(key=lambda each: each.passage.angle)
    parts = [
        _matrix(ordered, tr("Kind"), "", 0),
        paragraph(tr("Crossings at less than {angle}°: {count}.", angle=_SHALLOW, count=len(shallow))),
    ]
    columns = [
        Column(heading, is_text=True) for heading in (tr("Route"), tr("Kind"), tr("Class"), tr("Name"))
    ]
    columns += [Column(tr("Leg")), Column(tr("Chainage"), "km"), Column(tr("Angle"), "°")]
    rows = [
        (
            *(_name(each.route), each.criterion, each.feature_class or NOTHING, each.name or NOTHING),
            *(str(each.passage.leg), number(each.passage.chainage / 1000, 2), number(each.passage.angle, 1)),
        )
        for each in sorted(shallow[:_MOST_LISTED], key=lambda each: (each.route, each.passage.chainage))
    ]
    if rows:
        parts.append(table(columns, rows))
    if len(shallow) > len(rows):
        parts.append(note(tr("These are the {count} shallowest. CROSSINGS holds all.", count=len(rows))))
    return Section(tr("Crossings"), parts)


def _labels(values: ByRoute) -> list[str]:
    return list(dict.fromkeys(label for each in values.values() for label in each))


def _matrix(values: ByRoute, heading: str, unit: str, decimals: int) -> Html:
    columns = [Column(heading, is_text=True), *(Column(_name(route), unit) for route in values)]
    rows = [
        [label, *(number(each.get(label, 0), decimals) for each in values.values())]
        for label in _labels(values)
    ]
    rows.append([tr("Total"), *(number(sum(each.values()), decimals) for each in values.values())])
    return table(columns, rows, [len(rows) - 1])


def _bars(values: ByRoute, unit: str, caption: str) -> Html:
    names = [(float(row), _name(route)) for row, route in enumerate(values)]
    chart = Chart(unit, y_range=(len(values) - 0.5, -0.5), y_ticks=names, has_grid=False)
    ends = {(route, is_positive): 0.0 for route in values for is_positive in (True, False)}
    for index, label in enumerate(_labels(values)):
        for row, (route, parts) in enumerate(values.items()):
            width = parts.get(label, 0)
            left = ends[route, width >= 0]
            ends[route, width >= 0] = right = left + width
            chart.band([left, right], row - 0.35, row + 0.35, part_colour(index), label=shortened(label, 36))
            chart.line(right, [row - 0.35, row + 0.35], Pen("white", 0.5))
    low, high = min(ends.values()), max(ends.values())
    chart.x_range = (1.05 * low, 1.05 * high) if high > low else None
    return drawn([[chart]], [6 + 20 * len(values)], caption, 4)
