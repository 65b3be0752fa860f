"""Capital against energy, and how firm the recommendation is when their balance changes."""

from __future__ import annotations

from ...engine.hydraulics.details.break_even import BreakEven, Switch, design_break_even, route_break_even
from ...engine.hydraulics.option import Option
from ...engine.messages import tr
from ..drawing import Chart, drawn
from ..frame import Section
from ..markup import NOTHING, Column, Html, note, number, paragraph, subheading, table
from .front_marks import draw_designs, draw_front, frame_note
from .results import MainResults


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
    unit = 1e6 if best.figures.capital_cost >= 1e6 else 1e3

    def place(option: Option) -> tuple[float, float]:
        return option.figures.capital_cost / unit, option.figures.energy_kwh_yr / 1000

    front = [option for option in results.study.options if option.on_energy_front]
    capital = tr("Capital cost (millions)") if unit == 1e6 else tr("Capital cost (thousands)")
    chart = Chart(capital, tr("Energy (MWh a year)"))
    draw_designs(chart, results, place, front)
    draw_front(chart, front, place)
    return drawn([[chart]], [210], tr("What more capital saves in energy.") + " " + frame_note(), 5)


def _changes(results: MainResults) -> list[Html]:
    basis, best = results.study.basis, results.study.recommended
    options = [option for option in results.study.options if not option.is_barred]
    same_route = results.options_by_route[best.route]
    cases = [(tr("Another design on its route is 1% cheaper"), design_break_even(same_route, best, basis))]
    if len({option.route for option in options}) > 1:
        cases.insert(0, (tr("Another route is recommended"), route_break_even(options, best, basis)))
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
    firm = tr("Route {route} stays recommended at any price and rate.", route=best.route) if holds else ""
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
