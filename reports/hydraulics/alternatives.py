"""The routes to choose between: life-cycle cost against land cost."""

from __future__ import annotations

from ...engine.hydraulics.option import Option
from ...engine.hydraulics.shortlist import land_front
from ...engine.messages import tr
from ...engine.palette import route_colour
from ..drawing import Chart, Marker, drawn
from ..frame import Section
from ..markup import NOTHING, Column, Html, amount, note, number, table
from .front_marks import draw_front, mark_the_few
from .results import MainResults, route_key, route_name

_MOST_ROUTES = 7  # that share a page with the profile


def alternatives_section(results: MainResults) -> Section:
    choice, front = results.choice, land_front(results.study.options)
    few = choice.recommended, choice.cheapest, choice.least_land
    ranked = sorted(
        results.best_by_route.values(),
        key=lambda each: (each not in few, each not in front, each.figures.lifecycle_cost),
    )
    shown = sorted(ranked[:_MOST_ROUTES], key=lambda each: each.route)
    text = tr("Each route is shown with its own design of least life-cycle cost.")
    if len(shown) < len(results.study.alignments):
        text += " " + tr("The other routes are under 'Routes compared'.")
    parts = [_table(results, shown), note(text)]
    if choice.has_land_costs and len(shown) > 1:
        parts.append(_chart(results, shown, front))
    return Section(tr("Alternatives"), parts)


def _table(results: MainResults, shown: list[Option]) -> Html:
    choice = results.choice
    splits = results.comparison.splits if results.comparison else {}
    follows = any(split.along_lines for split in splits.values())
    lengths = {each.route: each.length for each in results.study.alignments}
    columns = [
        *(Column(tr("Route"), is_text=True), Column(tr("Design")), Column(tr("Length"), "km")),
        *([Column(tr("Along lines"), "km"), Column(tr("Across country"), "km")] if follows else []),
        *(Column(tr("Stations")), Column(tr("Capital cost")), Column(tr("Life-cycle cost"))),
        *(Column(tr("Land cost")), Column("", is_text=True)),
    ]
    rows = []
    for option in shown:
        split, figures = splits.get(option.route), option.figures
        parts = (
            [number(each / 1000, 1) for each in (split.along_lines, split.across_country)] if split else []
        )
        standing = (
            (option is choice.recommended, tr("recommended")),
            (option is choice.cheapest, tr("cheapest")),
            (option is choice.least_land and choice.has_land_costs, tr("least land cost")),
            (option.is_barred, tr("breaks a rule")),
        )
        rows.append(
            [
                *(route_key(option.route), str(option.number), number(lengths[option.route] / 1000, 1)),
                *((parts or [NOTHING] * 2) if follows else []),
                *(str(figures.stations), amount(figures.capital_cost), amount(figures.lifecycle_cost)),
                number(option.land_cost) if option.land_cost else NOTHING,
                ", ".join(label for holds, label in standing if holds),
            ]
        )
    return table(columns, rows, [index for index, each in enumerate(shown) if each.recommended])


def _chart(results: MainResults, shown: list[Option], front: list[Option]) -> Html:
    in_millions = results.choice.recommended.figures.lifecycle_cost >= 1e6

    def place(option: Option) -> tuple[float, float]:
        return option.figures.lifecycle_cost / (1e6 if in_millions else 1e3), option.land_cost

    title = tr("Life-cycle cost (millions)") if in_millions else tr("Life-cycle cost (thousands)")
    chart = Chart(title, tr("Land cost"), margins=(0.09, 0.25))
    for option in shown:
        chart.marks(*place(option), Marker("circle", 7, route_colour(option.route)))
        chart.name(route_name(option.route), *place(option), bold=True)
    draw_front(chart, front, place)
    mark_the_few(chart, results, place)
    return drawn(
        [[chart]], [150], tr("Life-cycle cost against land cost. Lower and further left is better."), 4
    )
