"""The report on a well field."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

import numpy as np

from ...engine.messages import tr
from ...engine.wells.collector import Work
from ...engine.wells.field import Collector
from ...engine.wells.model import State
from ...engine.wells.study import WellPlan
from ..figures import INK, SOFT, TEXT_SIZE, embedded, legend_below, literal, new_figure, style_chart
from ..frame import Section, page
from ..markup import (
    NOTHING,
    Column,
    Html,
    amount,
    bullets,
    facts,
    key_figures,
    note,
    number,
    paragraph,
    table,
)
from .plan import plan_section

_IN_A_ROW = 8
_WATER, _NEW = "#0072b2", "#e69f00"


def wells_report(
    plan: WellPlan,
    own: State | None,
    difference: float,
    lines: Mapping[Collector, np.ndarray],
    warnings: Sequence[str],
) -> str:
    """`own` is the user's plan, and `difference` the largest between EPANET's heads and ours.

    `lines` are the pipes as drawn.
    """
    count = len(plan.field.wells)
    drawings = [
        _sections(plan, range(first, min(first + _IN_A_ROW, count))) for first in range(0, count, _IN_A_ROW)
    ]
    sections = [
        _summary(plan, own),
        plan_section(plan, lines),
        _wells(plan),
        Section(tr("Sections"), drawings),
        _collector(plan, difference),
        _costs(plan, own),
        _basis(plan),
    ]
    return page(tr("Deepening the wells"), tr("Least-cost plan for a well field"), sections, warnings)


def _summary(plan: WellPlan, own: State | None) -> Section:
    state, actions = plan.state, plan.actions
    counts = {
        "deepen": actions.count("deepen"),
        "keep": actions.count("keep"),
        "shut": actions.count("shut"),
        "new": actions.count("new"),
    }
    text = tr(
        "Wells to deepen: {deepen}. To keep as they are: {keep}. To shut: {shut}. New wells: {new}.", **counts
    )
    pumped = tr(
        "They pump {flow} L/s for {hours:g} hours a day.",
        flow=number(1000 * state.flows.sum(), 1),
        hours=plan.field.terms.pump_hours,
    )
    tiles = [
        (tr("Life-cycle cost"), amount(float(state.total))),
        (tr("Daily mean supply"), f"{number(1000 * plan.supplied, 1)} L/s"),
        (tr("Drilling"), f"{number((state.depths - plan.field.depth).sum(), 1)} m"),
        (
            tr("Cost of 1 L/s more"),
            amount(plan.marginal_cost) if math.isfinite(plan.marginal_cost) else tr("none to be had"),
        ),
    ]
    against = ""
    if own is not None:
        against = tr(
            "Your own plan pumps {flow} L/s and costs {cost}.",
            flow=number(1000 * own.flows.sum(), 1),
            cost=amount(float(own.total)),
        )
    bound = tr(
        "No plan for this supply can cost less than {bound}, which is {gap:.2%} under this one.",
        bound=amount(plan.bound),
        gap=plan.gap,
    )
    return Section(
        tr("Recommendation"), [paragraph(plan.shortfall, text, pumped, bound, against), key_figures(tiles)]
    )


def _wells(plan: WellPlan) -> Section:
    words = {
        "deepen": tr("deepen"),
        "keep": tr("keep"),
        "shut": tr("shut"),
        "new": tr("new"),
        "not drilled": tr("not drilled"),
        "present depth": tr("present depth"),
        "bedrock": tr("bedrock"),
        "safe yield": tr("safe yield"),
        "max flow": tr("own limit"),
    }
    columns = [
        *(
            Column(tr("Well"), is_text=True),
            Column(tr("Action"), is_text=True),
            Column(tr("Depth now"), "m"),
            Column(tr("Depth"), "m"),
        ),
        *(
            Column(tr("Flow"), "L/s"),
            Column(tr("Drawdown"), "m"),
            Column(tr("Pump head"), "m"),
            Column(tr("Cost")),
            Column(tr("Limits that bind"), is_text=True),
        ),
    ]
    state = plan.state
    values = np.column_stack(
        [
            plan.field.depth,
            state.depths,
            1000 * state.flows,
            state.drawdowns * state.is_on + state.lowered,
            state.pump_heads,
        ]
    )
    rows = [
        [
            well.name,
            words[action],
            *(number(value, 1) for value in own),
            amount(cost),
            ", ".join(words[limit] for limit in limits) or NOTHING,
        ]
        for well, action, own, cost, limits in zip(
            plan.field.wells, plan.actions, values, state.well_costs, plan.limits
        )
    ]
    return Section(tr("Wells"), [table(columns, rows)])


def _sections(plan: WellPlan, shown: range) -> Html:
    field, state = plan.field, plan.state
    axes = new_figure(4.6).subplots()
    bottoms = np.array([well.elevation - max(well.bedrock, well.static_level) for well in field.wells])[shown]
    floor, across = (
        bottoms.min() - 0.06 * (field.elevation[shown].max() - bottoms.min()),
        np.linspace(-0.46, 0.46, 61),
    )
    for x, index in enumerate(shown):
        well, edges = field.wells[index], x + across[[0, -1]]
        ground, rock, rest = well.elevation, well.elevation - well.bedrock, well.elevation - well.static_level
        fall = (
            state.drawdowns[index]
            * state.is_on[index]
            * np.clip(np.log(0.46 / np.maximum(np.abs(across), 0.03)) / np.log(0.46 / 0.03), 0, 1)
        )
        water = np.maximum(rest - state.lowered[index] - fall, rock)
        axes.fill_between(edges, rock, ground, color="#efe6d2", linewidth=0)
        axes.fill_between(edges, floor, rock, color="#9aa0a8", linewidth=0, label=tr("Bedrock"))
        axes.fill_between(
            x + across, rock, water, color="#bfe0f2", linewidth=0, label=tr("Water when pumping")
        )
        axes.plot(edges, [rest, rest], "--", color=_WATER, linewidth=0.8, label=tr("Level at rest"))
        axes.plot(edges, [ground, ground], color="#8a6d3b", linewidth=1.2)
        axes.plot(
            [x, x],
            [ground, ground - well.depth],
            color=INK,
            linewidth=3,
            solid_capstyle="butt",
            label=tr("Present well"),
        )
        axes.plot(
            [x, x],
            [ground - well.depth, ground - state.depths[index]],
            color=_NEW,
            linewidth=3,
            solid_capstyle="butt",
            label=tr("To be drilled"),
        )
        text = (
            f"{1000 * state.flows[index]:.1f} L/s\n{state.depths[index]:.0f} m" if state.is_on[index] else ""
        )
        axes.annotate(
            text,
            (x, ground),
            (0, 3),
            textcoords="offset points",
            ha="center",
            va="bottom",
            fontsize=TEXT_SIZE,
            color=SOFT,
        )
    axes.set_xticks(range(len(shown)), [literal(field.wells[index].name, 16) for index in shown])
    axes.set(
        xlim=(-0.5, max(len(shown), 3) - 0.5),
        ylim=(floor, floor + 1.12 * (field.elevation[shown].max() - floor)),
    )
    style_chart(axes, "", tr("Level (m)"))
    axes.grid(False, axis="x")
    legend_below(axes, 5)
    return embedded(axes.figure, tr("A section through each well. Heights are to scale, and widths are not."))


def _collector(plan: WellPlan, difference: float) -> Section:
    tree, state = plan.field.tree, plan.state
    words = {
        Work.KEEP: tr("keep"),
        Work.DOUBLE: tr("double"),
        Work.REPLACE: tr("replace"),
        Work.LAY: tr("lay"),
        Work.NONE: tr("not laid"),
    }
    columns = [
        *(Column(heading, is_text=True) for heading in (tr("Pipe"), tr("From"), tr("To"), tr("Action"))),
        *(
            Column(tr("Length"), "m"),
            Column(tr("Diameter now"), "mm"),
            Column(tr("New pipe"), "mm"),
            Column(tr("Flow"), "L/s"),
            Column(tr("Loss"), "m"),
        ),
    ]
    rows = []
    for index, pipe in enumerate(tree.pipes):
        work, new = tree.options[index][state.choices[index]]
        names = pipe.name, tree.places[index + 1], tree.places[tree.outlets[index]], words[work]
        sizes = (f"{1000 * each.diameter:g}" if each and each.diameter else NOTHING for each in (pipe, new))
        rows.append(
            [
                *names,
                number(pipe.length),
                *sizes,
                number(1000 * state.pipe_flows[index], 1),
                number(state.losses[index], 2),
            ]
        )
    return Section(
        tr("Collector"),
        [
            table(columns, rows),
            note(
                tr("EPANET's heads differ from these by at most {difference:.3f} m.", difference=difference)
            ),
        ],
    )


def _costs(plan: WellPlan, own: State | None) -> Section:
    names = [
        tr("Pumps"),
        tr("Upkeep of pumps"),
        tr("Energy"),
        tr("Drilling"),
        tr("Casing"),
        tr("Opening wells"),
        tr("New pipes"),
        tr("Upkeep of new pipes"),
    ]
    costs = np.array([state.costs for state in (plan.state, own) if state is not None]).T
    columns = [
        Column(tr("Item"), is_text=True),
        Column(tr("This plan")),
        *([Column(tr("Your plan"))] if own else []),
    ]
    rows = [
        [name, *map(number, values)]
        for name, values in zip([*names, tr("Total")], [*costs, costs.sum(axis=0)])
        if values.any()
    ]
    return Section(
        tr("Cost by item"),
        [table(columns, rows, [len(rows) - 1]), note(tr("Energy and upkeep are at their present worth."))],
    )


def _basis(plan: WellPlan) -> Section:
    terms, falls = plan.field.terms, [well.declined for well in plan.field.wells]
    given = [
        (tr("Demand"), f"{1000 * terms.demand:g} L/s"),
        (tr("Reservoir level and delivery head"), f"{terms.reservoir_level:g} + {terms.delivery_head:g} m"),
        (tr("Energy price, a kWh"), f"{terms.energy_price:,.10g}"),
        (tr("Pump efficiency"), f"{100 * terms.efficiency:g}%"),
        (tr("Years of operation"), str(terms.years)),
        (tr("Discount rate"), f"{100 * terms.discount_rate:g}%"),
        (
            tr("Drilling, a metre"),
            "; ".join(f"{price:,.10g}" + f" (> {top:g} m)" * (top > 0) for top, price in terms.drilling),
        ),
        (tr("Casing, a metre"), f"{terms.casing_price:,.10g}"),
        (
            tr("Projected fall of the water table"),
            "–".join(dict.fromkeys(f"{fall:.4g}" for fall in (min(falls), max(falls)))) + " m",
        ),
        (
            tr("Capacity of the aquifer (L/s, daily mean)"),
            number(1000 * terms.aquifer_capacity, 1),
        ),
    ]
    limits = [
        tr(
            "The plan is the best of {count} starts, whose costs span {spread:.3%}. It is not proven "
            "optimal.",
            count=len(plan.totals),
            spread=max(plan.totals) / (min(plan.totals) or 1) - 1 if min(plan.totals) else 0,
        ),
        tr(
            "Flow is steady, in a uniform unconfined aquifer at the design year's level. Confirm each yield "
            "by a pumping test."
        ),
        tr("Wells draw each other down. The lower bound leaves that out, which widens the gap.")
        if terms.interference
        else tr("Wells are taken not to draw each other down."),
        tr("Every running well gets a new pump."),
    ]
    return Section(tr("Basis and limits"), [facts(given), bullets(limits)])
