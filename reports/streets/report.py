"""The report on a town's network."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.messages import tr
from ...engine.palette import CONSUMER_COLOURS
from ...engine.streets.supply import TownSupply, tank_sentence
from ..figures import ACCENT, INK, TEXT_SIZE, embedded, legend_below, literal
from ..frame import Section, page
from ..hydraulics.quantities import bill_table
from ..markup import NOTHING, Column, Html, amount, bullets, key_figures, note, number, paragraph, table
from ..network_map import draw_lines, draw_sizes, plan_axes

_ZONE_COLOURS = ("#0072b2", "#009e73", "#aa3377", "#56b4e9", "#7a5c00", "#332288", "#999933", "#44aa99")
_MOST_LABELS = 12


def town_report(supply: TownSupply, warnings: Sequence[str]) -> str:
    left_out = tr(
        "Existing pipe is not billed. Nor are hydrants, air valves, washouts, and the valves that shut off "
        "a burst."
    )
    bill = bill_table(supply.bill, supply.cost, supply.service.basis.currency)
    currency = tr("Built-in prices stand for US dollars of 2025. Naming a currency converts nothing.")
    sections = [
        _summary(supply),
        Section(tr("Map"), [_pipe_map(supply)]),
        Section(tr("Pressure zones"), [_zone_map(supply)]),
        Section(tr("Zones and valves"), _zone_tables(supply), len(supply.zones.valves) > _MOST_LABELS),
        Section(tr("Bill of quantities"), [bill, note(f"{left_out} {currency}")]),
        _method(supply),
    ]
    return page(tr("A town's network"), tr("Network design"), sections, warnings)


def _summary(supply: TownSupply) -> Section:
    plan, served = supply.plan, supply.is_served
    total = plan.demands.sum()
    tiles = [
        (tr("Capital cost"), f"{amount(supply.cost)} {supply.service.basis.currency}".strip()),
        (tr("New pipe"), f"{number(plan.lengths[~plan.is_existing].sum() / 1000, 1)} km"),
        (tr("Consumers served"), f"{number(served.sum())} / {number(len(served))}"),
        (tr("Mean demand"), f"{number(1000 * total, 1)} L/s"),
        (tr("Least pressure"), f"{number(supply.pressures[served].min(initial=np.inf), 1)} m"),
        (tr("Reducing valves"), number(len(supply.zones.valves))),
    ]
    bursts = tr("One burst leaves {share:.1%} of the demand dry, on average.", share=supply.dry / total)
    if plan.is_loop.any():
        bursts = tr(
            "With {length:.1f} km of loops, one burst leaves {after:.1%} of the demand dry, on average, "
            "against {before:.1%} without them. A reducing valve passes water only downwards.",
            length=plan.lengths[plan.is_loop].sum() / 1000,
            after=supply.dry / total,
            before=plan.dry_before / total,
        )
    tanks = [paragraph(tank_sentence(supply, tank)) for tank in supply.tanks]
    return Section(tr("Recommendation"), [key_figures(tiles), *tanks, paragraph(bursts)])


def _pipe_map(supply: TownSupply) -> Html:
    work = supply.pipework
    axes = plan_axes(work.points)
    is_old = supply.plan.is_existing[work.pipe]
    diameters = np.array([pipe.diameter for pipe in supply.pipes])
    loops = [work.paths[link] for link in np.flatnonzero(supply.plan.is_loop[work.pipe])]
    draw_lines(axes, loops, color="#ffe28a", linewidth=4.5, label=tr("Loop"))
    draw_sizes(axes, work.paths, diameters, is_old, ~is_old & ~work.is_valve)
    axes.plot(*work.points[work.is_source].T, "s", mfc=ACCENT, mec="white", ms=8, label=tr("Source"))
    legend_below(axes, 8)
    return embedded(axes.figure, tr("Pipes by their bore."))


def _zone_map(supply: TownSupply) -> Html:
    work, consumers = supply.pipework, supply.plan.connections.points
    axes = plan_axes(work.points)
    colours = [_ZONE_COLOURS[zone % len(_ZONE_COLOURS)] for zone in work.zone[work.ends[:, 1]]]
    draw_lines(axes, work.paths, color=colours, linewidth=1.1)
    closed = [work.paths[link] for link in np.flatnonzero(work.is_closed)]
    draw_lines(axes, closed, color=INK, linewidth=1.6, linestyle=":", label=tr("Closed between zones"))
    # One stray point must not shrink the town to a speck.
    margin = max(0.15 * np.ptp(work.points, axis=0).max(), 200)
    is_near = (np.abs(consumers - consumers.clip(work.points.min(0), work.points.max(0))) <= margin).all(
        axis=1
    )
    for status, label in (
        ("over pressure", tr("Above the greatest pressure")),
        ("too high", tr("Too high")),
        ("not connected", tr("Not connected")),
    ):
        if len(points := consumers[(supply.statuses == status) & is_near]):
            look = {"color": CONSUMER_COLOURS[status], "rasterized": len(points) > 500}
            axes.plot(*points.T, "o", ms=2.6, mew=0, label=label, **look)
    sources, valves = np.flatnonzero(work.is_source), work.ends[work.is_valve, 1]
    axes.plot(*work.points[sources].T, "s", mfc=ACCENT, mec="white", ms=8, label=tr("Source"))
    if len(valves):
        axes.plot(
            *work.points[valves].T, "v", mfc="white", mec=INK, ms=6, label=tr("Pressure-reducing valve")
        )
    for node in [*sources, *(valves if len(valves) <= _MOST_LABELS else ())]:
        name = literal(work.node_names[node])
        axes.annotate(name, work.points[node], (5, 4), textcoords="offset points", fontsize=TEXT_SIZE - 1)
    legend_below(axes, 6)
    return embedded(axes.figure, tr("Pipes by their zone, and the consumers who need attention."))


def _zone_tables(supply: TownSupply) -> list[Html]:
    work, zones, nodes = supply.pipework, supply.zones, supply.plan.connections.nodes
    valves = np.flatnonzero(work.is_valve)
    feeds = [*(source.name for source in supply.plan.sources), *(work.link_names[link] for link in valves)]
    pressures, statics, rows = supply.pressures, supply.static_pressures, []
    for zone, (feed, head) in enumerate(zip(feeds, zones.heads)):
        own = supply.is_served & (zones.zone[nodes] == zone)
        least, most = pressures[own].min(initial=np.inf), statics[own].max(initial=-np.inf)
        demand = 1000 * work.demands[work.zone == zone].sum()
        figures = number(head, 1), number(own.sum()), number(demand, 2), number(least, 1), number(most, 1)
        rows.append([str(zone + 1), feed, *figures])
    columns = [
        *(Column(tr("Zone")), Column(tr("Fed by"), is_text=True), Column(tr("Head"), "m")),
        *(Column(tr("Consumers served")), Column(tr("Mean demand"), "L/s")),
        *(Column(tr("Least pressure"), "m"), Column(tr("Greatest pressure"), "m")),
    ]
    return [table(columns, rows), *([_valve_table(supply)] if len(valves) else [])]


def _valve_table(supply: TownSupply) -> Html:
    work, rows = supply.pipework, []
    for link, valve, size in zip(np.flatnonzero(work.is_valve), supply.zones.valves, supply.valve_sizes):
        inlet, outlet = work.ends[link]
        rows.append(
            [
                *(work.link_names[link], tr("second feed") if valve.is_standby else NOTHING),
                *(str(work.zone[inlet] + 1), str(work.zone[outlet] + 1), number(1000 * size)),
                number(supply.zones.heads[work.zone[inlet]] - work.elevations[inlet], 1),
                number(valve.head - work.elevations[outlet], 1),
                number(1000 * supply.state.flows[link], 2),
            ]
        )
    columns = [
        *(Column(tr("Valve"), is_text=True), Column("", is_text=True)),
        *(Column(tr("From zone")), Column(tr("To zone")), Column("DN")),
        *(
            Column(tr("Static inlet pressure"), "m"),
            Column(tr("Setting"), "m"),
            Column(tr("Peak flow"), "L/s"),
        ),
    ]
    return table(columns, rows)


def _method(supply: TownSupply) -> Section:
    plan, service = supply.plan, supply.service
    sizes = tr("The sizes are ample ones, by a friction of about 1 m/km. No cheaper ones were sought.")
    if service.evaluations != 0:
        sizes = tr(
            "The sizes are the cheapest found in which no pipe is wider than the new one that feeds it. They "
            "are not proven best."
        )
    gap = max(1 - plan.tree_bound / plan.tree_cost, 0) if plan.tree_cost else 0
    points = [
        tr("No branched layout is more than {gap:.1%} cheaper than this one's, before sizing.", gap=gap),
        tr(
            "EPANET solved the busiest hour, at {factor:g} times the mean demand. Consumers are to have "
            "{least:g} m at their own ground, and a new pipe at most {speed:g} m/s.",
            factor=service.peak_factor,
            least=service.min_pressure,
            speed=service.max_velocity,
        ),
        sizes,
        tr(
            "A source keeps one level all day. No fire is tried: for that, give the pipes and nodes to "
            "'Size a network' with hydrants."
        ),
    ]
    return Section(tr("Method"), [bullets(points)])
