"""The report on a sized network."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.drawing import Drawing
from ...engine.epanet.model import PLACEHOLDER, Model
from ...engine.epanet.simulation import State
from ...engine.hydraulics.catalogue import PipeType
from ...engine.messages import tr
from ...engine.sizing.limit_margins import Margin, margins_of
from ...engine.sizing.study import Method, NetworkStudy
from ...engine.sizing.tables import GREATEST_VELOCITY, HEAD_LOSS, LEAST_PRESSURE, RESILIENCE, TODINI
from ..figures import ACCENT, INK, embedded, legend_below, new_figure, spread_axis, style_chart
from ..frame import Section, page
from ..markup import NOTHING, Column, amount, bullets, key_figures, note, number, paragraph, table
from ..network_map import draw_nodes, draw_sizes, plan_axes
from .fires import fire_section

if TYPE_CHECKING:
    from ...engine.sizing.hydrants import HydrantFlow

_LISTED = 9


def sizing_report(
    study: NetworkStudy,
    chosen: int,
    sized: Model,
    drawing: Drawing,
    state: State,
    seed: int,
    warnings: Sequence[str],
    flows: Mapping[str, HydrantFlow] | None = None,
) -> str:
    """`sized` is the network of the design with the number `chosen`, and `state` is EPANET's for it."""
    sections = [
        _summary(study, chosen),
        _map(study, sized, drawing, state),
        _front(study, chosen),
        _limits(study, chosen),
        *([fire_section(study.problem.brief, flows, sized, drawing)] if flows else []),
        _quantities(study, chosen),
        _method(study, seed),
    ]
    return page(
        tr("Pipe sizes for {name}", name=sized.document.name), tr("Network design"), sections, warnings
    )


def _summary(study: NetworkStudy, chosen: int) -> Section:
    cost, found = study.costs[chosen - 1], study.found[chosen - 1]
    if len(study.costs) == 1:
        why = tr("One design was found that no other beats.")
    elif chosen == study.recommended:
        why = tr(
            "Design {design} is recommended. It is the knee of the front: beyond it, more money buys little.",
            design=chosen,
        )
    else:
        why = tr(
            "Design {design} was chosen by its number. The knee of the front is design {knee}.",
            design=chosen,
            knee=study.recommended,
        )
    cheapest = tr(
        "The cheapest design found that keeps every limit, design 1, costs {cost}. Whether the margin above "
        "it is worth its price is the utility's choice.",
        cost=amount(study.costs[0]),
    )
    running = []
    if study.energy_costs.any():
        cheapest = tr(
            "Design 1 has the least life-cycle cost found within every limit: {cost}, of which {pipes} is "
            "for pipes. Whether the margin above it is worth its price is the utility's choice.",
            cost=amount(study.lifecycle_costs[0]),
            pipes=amount(study.costs[0]),
        )
        running = [
            (tr("Energy (MWh a year)"), number(study.energies[chosen - 1] / 1000)),
            (tr("Life-cycle cost"), amount(study.lifecycle_costs[chosen - 1])),
        ]
    tiles = [
        (tr("Capital cost"), amount(cost)),
        *running,
        (tr("Network resilience"), number(found[RESILIENCE], 3)),
        (tr("Least pressure"), f"{number(found[LEAST_PRESSURE], 1)} m"),
        (tr("Greatest velocity"), f"{number(found[GREATEST_VELOCITY], 2)} m/s"),
    ]
    money = tr("Costs are in the currency of the pipe catalogue. M is a million.")
    return Section(
        tr("Recommendation"),
        [paragraph(why, cheapest if chosen > 1 else ""), key_figures(tiles), note(money)],
    )


def _map(study: NetworkStudy, sized: Model, drawing: Drawing, state: State) -> Section:
    axes, roles = plan_axes(drawing.points), study.problem.roles
    kept = {roles.model.link_ids[link] for link, rule in roles.fixed.items() if rule.existing}
    is_old = np.array([name in kept for name in sized.link_ids]) | ~sized.is_pipe
    is_new = ~is_old & sized.is_open & (sized.diameters >= PLACEHOLDER)
    draw_sizes(axes, drawing.lines, sized.diameters, is_old, is_new)
    draw_nodes(axes, sized, drawing, state.pressures, tr("Pressure (m)"), "viridis_r")
    legend_below(axes, 8)
    return Section(
        tr("Map"),
        [embedded(axes.figure, tr("Pipes by diameter, and pressures at the file's first time step."))],
    )


def _front(study: NetworkStudy, chosen: int) -> Section:
    objective = study.problem.brief.objective
    unit, is_pumped = 1e6 if study.lifecycle_costs[-1] >= 2e6 else 1e3, bool(study.energy_costs.any())
    titles = tr("Capital cost (millions)"), tr("Capital cost (thousands)")
    if is_pumped:
        titles = tr("Life-cycle cost (millions)"), tr("Life-cycle cost (thousands)")
    costs, values = study.lifecycle_costs / unit, study.found[:, objective.value]
    axes = new_figure(4).subplots()
    axes.plot(costs, values, "o", color=ACCENT, ms=2.6, mew=0, label=tr("On the front"))
    axes.plot(
        costs[chosen - 1],
        values[chosen - 1],
        "*",
        mfc="#ffd23f",
        mec=INK,
        mew=0.8,
        ms=14,
        label=tr("Design {design}", design=chosen),
    )
    style_chart(axes, titles[unit < 1e6], objective.label)
    spread_axis(axes, "x", costs.tolist())
    legend_below(axes, 2)
    targets = np.searchsorted(
        np.abs(values - values[0]), np.linspace(0, abs(values[-1] - values[0]), _LISTED)
    )
    listed = sorted({chosen - 1, study.recommended - 1, *np.minimum(targets, len(costs) - 1).tolist()})
    money = {tr("Capital cost"): study.costs}
    if is_pumped:
        money[tr("Life-cycle cost")] = study.lifecycle_costs
    columns = [
        *map(Column, (tr("Design"), *money, tr("Network resilience"), tr("Todini's index"))),
        *(
            Column(tr("Head loss"), "m"),
            Column(tr("Least pressure"), "m"),
            Column(tr("Greatest velocity"), "m/s"),
        ),
    ]
    shown = (RESILIENCE, 3), (TODINI, 3), (HEAD_LOSS, 1), (LEAST_PRESSURE, 2), (GREATEST_VELOCITY, 2)
    rows = [
        [
            str(at + 1),
            *(number(each[at]) for each in money.values()),
            *(number(study.found[at, which], digits) for which, digits in shown),
        ]
        for at in listed
    ]
    meaning = tr(
        "Todini's index is the power left over at the junctions, as a share of the most that could be. "
        "Network resilience counts that power less where the pipes at a junction are unlike. Head loss is "
        "summed over all pipes."
    )
    caption = tr("The {count:,} designs of the front. The table lists some of them.", count=len(costs))
    return Section(
        tr("Front"),
        [embedded(axes.figure, caption), table(columns, rows, [listed.index(chosen - 1)]), note(meaning)],
    )


def _limits(study: NetworkStudy, chosen: int) -> Section:
    def cells(margin: Margin) -> list[str]:
        return [margin.name, number(margin.value, 2), number(margin.limit, 2)]

    columns = [Column(tr("Loading"), is_text=True)]
    for place, heading, unit in (
        (tr("Node"), tr("Low pressure"), "m"),
        (tr("Node"), tr("High pressure"), "m"),
        (tr("Pipe"), tr("Velocity"), "m/s"),
    ):
        columns += [Column(place), Column(heading, unit), Column(tr("Limit"), unit)]
    rows = [
        [each.loading, *cells(each.low), *cells(each.high), *cells(each.fast)]
        for each in margins_of(study.problem, study.design(chosen))
    ]
    return Section(
        tr("Nearest the limits"), [table(columns, rows), note(tr("From EPANET. A dash is no limit."))]
    )


def _quantities(study: NetworkStudy, chosen: int) -> Section:
    problem = study.problem
    lengths: dict[tuple[str, float, float], list[float]] = defaultdict(list)
    for link, pipe in enumerate(problem.pipes(study.design(chosen))):
        if isinstance(pipe, PipeType) and problem.roles.role(link, True) != "existing":
            lengths[pipe.name, pipe.diameter, pipe.price].append(problem.model.lengths[link])
    columns = [
        Column(tr("Pipe"), is_text=True),
        Column(tr("Diameter"), "mm"),
        Column(tr("Pipes")),
        Column(tr("Length"), "m"),
    ]
    rows = [
        [
            name,
            f"{1000 * diameter:.6g}",
            str(len(own)),
            number(sum(own)),
            number(price, 2),
            number(price * sum(own)),
        ]
        for (name, diameter, price), own in sorted(lengths.items(), key=lambda item: item[0][1:])
    ]
    total = [
        tr("Total"),
        "",
        "",
        number(sum(map(sum, lengths.values()))),
        NOTHING,
        number(study.costs[chosen - 1]),
    ]
    return Section(
        tr("Bill of quantities"),
        [table([*columns, Column(tr("Rate")), Column(tr("Amount"))], [*rows, total], [len(rows)])],
    )


def _method(study: NetworkStudy, seed: int) -> Section:
    names = {Method.ANNEALING: tr("annealing and breeding"), Method.MOPSO: "MOPSO", Method.NSGA2: "NSGA-II"}
    search = tr(
        "{pipes:,} pipes were sized by {method}, in {count:,} evaluations with seed {seed}. The front is the "
        "best found, and is not proven optimal.",
        pipes=len(study.problem.tables.free),
        method=names[study.method],
        count=study.evaluations,
        seed=seed,
    )
    proof = ""
    if study.gap is not None:
        proof = (
            tr(
                "The network is a tree, and an integer program proves that design 1 is within {gap:.2g}% of "
                "the least cost.",
                gap=100 * study.gap,
            )
            if study.gap
            else tr("The network is a tree, and an integer program proves that design 1 has the least cost.")
        )
    check = tr("EPANET ran every design shown, in every loading, and found it within the limits.")
    dropped = (
        tr("Designs that it found just beyond them were dropped: {count}.", count=study.rejected)
        if study.rejected
        else ""
    )
    limits = [
        tr(
            "The limits hold in every period of the file's run, and tanks end it as full as they began, or "
            "as the file's own or the widest pipes leave them. Other loadings are steady states."
        )
        if study.problem.tables.duration
        else tr("Each loading is one steady state, with tanks at their initial levels."),
        tr("Pumps, valves and tanks are not sized."),
    ]
    brief, pumping = study.problem.brief, study.problem.tables.pumping
    if pumping.worth:
        limits.append(
            tr(
                "The life-cycle cost is the pipes and the pumps' energy, at {price:g} a kWh for {years} "
                "years, discounted at {rate:g}%. Efficiencies are the file's. Water that tanks lose is "
                "charged as if it were pumped back, and what they gain is credited.",
                price=brief.energy_price,
                years=brief.years,
                rate=100 * brief.discount_rate,
            )
        )
    elif len(pumping.links):
        limits.append(tr("The pumps' energy is not priced."))
    return Section(tr("Method and limits"), [paragraph(search, proof, check, dropped), bullets(limits)])
