"""Capital against energy, and how firm the recommendation is when their balance changes."""

from __future__ import annotations

from ...engine.hydraulics.details.break_even import BreakEven, Switch, design_break_even, route_break_even
from ...engine.hydraulics.option import Option
from ...engine.messages import tr
from ...engine.palette import route_colour
from ..figures import INK, embedded, legend_below, new_figure, style_chart
from ..frame import Section
from ..markup import NOTHING, Column, Html, note, number, paragraph, subheading, table
from .results import MainResults, route_name

_WIDEST = 2.5  # times the recommended design's capital


def energy_section(results: MainResults) -> Section:
    if not any(option.figures.energy_kwh_yr for option in results.study.options):
        text = tr("No design needs pumping, so neither the energy price nor the discount rate matters.")
        return Section(tr("Capital against energy"), [paragraph(text)])
    meaning = tr(
        "Each row changes one input alone, among the designs found. A dash means that no energy price, or no "
        "discount rate from 0 to 100%, brings that change."
    )
    parts = [
        _chart(results),
        subheading(tr("When the recommendation changes")),
        *_changes(results),
        note(meaning),
    ]
    return Section(tr("Capital against energy"), parts)


def _chart(results: MainResults) -> Html:
    best = results.study.recommended
    figure = new_figure(3.9)
    axes = figure.subplots()
    unit = 1e6 if best.figures.capital_cost >= 1e6 else 1e3

    def points(options: list[Option]) -> tuple[list[float], list[float]]:
        shown = [
            each.figures
            for each in options
            if each.figures.capital_cost <= _WIDEST * best.figures.capital_cost
        ]
        shown.sort(key=lambda each: each.capital_cost)
        return [each.capital_cost / unit for each in shown], [each.energy_kwh_yr / 1000 for each in shown]

    for route, options in results.options_by_route.items():
        axes.plot(*points(options), "o", color=route_colour(route), ms=3.2, mew=0, label=route_name(route))
    front = points([option for option in results.study.options if option.on_energy_front])
    axes.step(*front, where="post", color=INK, linewidth=0.7, label=tr("Overall front"), zorder=1)
    axes.plot(*points([best]), "*", mfc="#ffd23f", mec=INK, mew=0.8, ms=14, label=tr("Recommended"))
    capital = tr("Capital cost (millions)") if unit == 1e6 else tr("Capital cost (thousands)")
    style_chart(axes, capital, tr("Energy (MWh a year)"))
    top = max(
        [
            *front[1],
            best.figures.energy_kwh_yr / 1000,
            *(o.figures.energy_kwh_yr / 1000 for o in results.best_by_route.values()),
        ]
    )
    if top and axes.get_ylim()[1] > 1.3 * top:
        axes.set_ylim(min(front[1], default=0) - 0.05 * top, 1.3 * top)
    legend_below(axes, 7)
    return embedded(
        figure, tr("What more capital saves in energy. Designs far from the front are not shown.")
    )


def _changes(results: MainResults) -> list[Html]:
    basis, best = results.study.basis, results.study.recommended
    barred = {route.number for route in results.routes if route.breach}
    options = [option for option in results.study.options if option.route not in barred]
    cases: list[tuple[str, BreakEven]] = [
        (tr("Another design is 1% cheaper"), design_break_even(options, best, basis))
    ]
    if len({option.route for option in options}) > 1:
        cases.insert(0, (tr("Another route is cheapest"), route_break_even(options, best, basis)))
    columns = [
        *(Column(tr("Change"), is_text=True), Column(tr("If energy counts for"), is_text=True)),
        *(Column(tr("Energy price"), tr("a kWh")), Column(tr("Or discount rate"), "%")),
        Column(tr("In favour of"), is_text=True),
    ]
    rows = [
        [title if switch_way == tr("less") else "", switch_way, *_cells(switch, basis.energy_price)]
        for title, case in cases
        for switch_way, switch in ((tr("less"), case.cheaper_energy), (tr("more"), case.dearer_energy))
    ]
    given = tr(
        "The energy price is {price:,.10g} a kWh, and the discount rate {rate:g}%.",
        price=basis.energy_price,
        rate=100 * basis.discount_rate,
    )
    holds = len(cases) > 1 and cases[0][1] == BreakEven(None, None)
    firm = tr("Route {route} stays the cheapest at any price and rate.", route=best.route) if holds else ""
    return [paragraph(given, firm), table(columns, rows)]


def _cells(switch: Switch | None, given: float) -> list[str]:
    if switch is None:
        return [NOTHING] * 3
    price = NOTHING
    if switch.energy_price is not None:
        price = f"{float(f'{switch.energy_price:.3g}'):,.10g}"
        price += f" ({switch.energy_price / given - 1:+,.0%})" if given else ""
    rate = NOTHING if switch.discount_rate is None else number(100 * switch.discount_rate, 1)
    return [
        price,
        rate,
        tr("Design {design} on route {route}", design=switch.rival.number, route=switch.rival.route),
    ]
