"""The routes side by side, and the notable designs of each."""

from __future__ import annotations

from ...engine.hydraulics.option import Role
from ...engine.messages import tr
from ..frame import Section
from ..markup import NOTHING, Column, Html, amount, callout, note, number, paragraph, subheading, table
from .results import MainResults, route_key, route_name


def routes_section(results: MainResults) -> Section:
    parts = [
        paragraph(tr("Each route is shown with its own design of least life-cycle cost.")),
        _routes(results),
    ]
    if results.study.basis.land_price:
        priced = tr(
            "Land cost is the land's score summed along the route. At its price it is part of the capital "
            "cost."
        )
        parts.append(note(priced))
    elif any(alignment.land_cost for alignment in results.study.alignments):
        parts.append(
            note(
                tr(
                    "Land cost is the land's score summed along the route. It is not money, and is no part "
                    "of the life-cycle cost. The land weight balances the two."
                )
            )
        )
    if results.study.infeasible:
        reasons = (f"{route_name(route)}: {reason}" for route, reason in results.study.infeasible.items())
        parts.append(callout(tr("Routes with no feasible design"), reasons))
    parts += [
        subheading(tr("Cheapest, balanced and least-loss designs")),
        _designs(results),
        note(
            tr(
                "The cheapest design has the least pipe cost, and the balanced one lies at the knee of its "
                "route's front. The recommended design is shaded."
            )
        ),
    ]
    return Section(tr("Routes compared"), parts)


def _routes(results: MainResults) -> Html:
    columns = [
        Column(tr("Route"), is_text=True),
        Column(tr("Kind"), is_text=True),
        Column(tr("Length"), "km"),
        Column(tr("Highest ground"), "m"),
        Column(tr("Land cost")),
        Column(tr("Stations")),
        Column(tr("Tanks")),
        Column(tr("Capital cost")),
        Column(tr("Energy"), tr("MWh a year")),
        Column(tr("Life-cycle cost")),
        Column(tr("Above the cheapest"), "%"),
    ]
    best, chosen, rows = results.best_by_route, results.study.recommended, []
    kinds = {route.number: route.kind.label for route in results.routes}
    least = results.choice.cheapest.figures.lifecycle_cost
    for alignment in results.study.alignments:
        row = [
            route_key(alignment.route),
            kinds.get(alignment.route, NOTHING),
            number(alignment.length / 1000, 1),
            number(alignment.crest),
            number(alignment.land_cost) if alignment.land_cost else NOTHING,
        ]
        if alignment.route in best:
            figures = best[alignment.route].figures
            row += [
                str(figures.stations),
                str(figures.tanks),
                amount(figures.capital_cost),
                number(figures.energy_kwh_yr / 1000),
                amount(figures.lifecycle_cost),
                number(100 * (figures.lifecycle_cost / least - 1), 1) if least else NOTHING,
            ]
        rows.append(row + [NOTHING] * (len(columns) - len(row)))
    routes = [alignment.route for alignment in results.study.alignments]
    return table(columns, rows, [routes.index(chosen.route)])


def _designs(results: MainResults) -> Html:
    columns = [
        Column(tr("Route"), is_text=True),
        Column(tr("Design")),
        Column(tr("Role"), is_text=True),
        Column(tr("Pipe cost")),
        Column(tr("Friction loss"), "m"),
        Column(tr("Stations")),
        Column(tr("Tanks")),
        Column(tr("Energy"), tr("MWh a year")),
        Column(tr("Life-cycle cost")),
    ]
    notable = [
        option for own in results.options_by_route.values() for option in own if option.role is not Role.NONE
    ]
    rows = [
        (
            "" if index and notable[index - 1].route == option.route else route_key(option.route),
            str(option.number),
            option.role.label,
            amount(option.figures.pipe_cost),
            number(option.figures.headloss, 1),
            str(option.figures.stations),
            str(option.figures.tanks),
            number(option.figures.energy_kwh_yr / 1000),
            amount(option.figures.lifecycle_cost),
        )
        for index, option in enumerate(notable)
    ]
    return table(columns, rows, [index for index, option in enumerate(notable) if option.recommended])
