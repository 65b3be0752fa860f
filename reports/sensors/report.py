"""The report on the placing of sensors."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.epanet.drawing import Drawing
from ...engine.messages import tr
from ...engine.palette import route_colour
from ...engine.sensors.exposure import Exposure
from ...engine.sensors.objectives import OBJECTIVES, WEIGHTED, described, shown
from ...engine.sensors.study import SensorStudy
from ..figures import INK, SOFT, TEXT_SIZE, embedded, legend_below, new_figure, style_chart
from ..frame import Section, page
from ..labels import Labels
from ..markup import (
    NOTHING,
    Column,
    Html,
    bullets,
    facts,
    key_figures,
    note,
    number,
    paragraph,
    subheading,
    table,
)
from ..network_map import draw_lines, draw_nodes, plan_axes

_MOST_NAMED = 8


def sensors_report(study: SensorStudy, exposure: Exposure, drawing: Drawing, warnings: Sequence[str]) -> str:
    if len(study.chosen):
        sections = [
            _summary(study, exposure),
            _map(study, exposure, drawing),
            _curves(study),
            _layouts(study),
        ]
    else:
        sections = [_score(study, exposure), _map(study, exposure, drawing)]
    return page(
        tr("Sensors for {name}", name=study.model.document.name),
        tr("Water-quality monitoring"),
        [*sections, _basis(study)],
        warnings,
    )


def _entries(count: int) -> str:
    return tr("One entry") if count == 1 else tr("{count} entries", count=count)


def _tiles(exposure: Exposure) -> Html:
    return key_figures(
        [(described(name), number(exposure.values[name, 1], 1)) for name in ("DS", "AT", "AN", "AV")]
    )


def _score(study: SensorStudy, exposure: Exposure) -> Section:
    names = ", ".join(study.model.node_names[node] for node in study.installed)
    scored = (
        tr("These are the figures of the sensors at {nodes}, with none added.", nodes=names)
        if names
        else tr("These are the figures without any sensor.")
    )
    columns = [Column(tr("Objective"), is_text=True), *(Column(_entries(count)) for count in study.events)]
    rows = [
        [f"{name}: {described(name)}", *(number(exposure.values[name, count], 1) for count in study.events)]
        for name in OBJECTIVES
    ]
    return Section(tr("Installed sensors"), [paragraph(scored), _tiles(exposure), table(columns, rows)])


def _summary(study: SensorStudy, exposure: Exposure) -> Section:
    objective, nodes, placement = study.decisive[0], study.chosen, study.placements[study.decisive]
    choice = tr("Place sensors at {nodes}.", nodes=", ".join(study.model.node_names[node] for node in nodes))
    proof = (
        tr(
            "By '{objective}', no layout of as many sensors is better on these scenarios.",
            objective=described(objective),
        )
        if not placement.gap
        else tr(
            "By '{objective}', it is the best found. The proven bound leaves room for one up to {gap:.1%} "
            "better.",
            objective=described(objective),
            gap=placement.gap,
        )
    )
    columns = [Column(tr("Objective"), is_text=True)]
    for count in study.events:
        columns += [Column(_entries(count), tr("this layout")), Column(_entries(count), tr("best found"))]
    rows = []
    for name in OBJECTIVES:
        row = [f"{name}: {described(name)}"]
        for count in study.events:
            best = study.placements.get((name, count, len(nodes)))
            row += [
                number(exposure.values[name, count], 1),
                number(shown(name, best.value), 1) if best else NOTHING,
            ]
        rows.append(row)
    apart = tr(
        "The figures above are for one entry. Each 'best found' is that of its own layout, for that "
        "objective alone."
    )
    return Section(
        tr("Recommendation"),
        [paragraph(choice, proof), _tiles(exposure), table(columns, rows), note(apart)],
    )


def _map(study: SensorStudy, exposure: Exposure, drawing: Drawing) -> Section:
    axes = plan_axes(drawing.points)
    draw_lines(axes, drawing.lines, color=SOFT, linewidth=0.5)
    volumes = np.full(len(drawing.points), np.nan)
    volumes[: len(exposure.volumes)] = exposure.volumes
    draw_nodes(axes, study.model, drawing, volumes, tr("Volume consumed before detection (m³)"), "YlOrRd")
    labels = Labels(axes)
    for node in exposure.sensors:
        colour, label = (
            ("white", tr("Installed sensor")) if node in study.installed else ("#00b4d8", tr("New sensor"))
        )
        axes.plot(*drawing.points[node], "*", mfc=colour, mec=INK, mew=0.7, ms=15, label=label, zorder=6)
        labels.add(study.model.node_names[node], *drawing.points[node], bold=True)
    legend_below(axes, 4)
    axes.apply_aspect()
    labels.place()
    return Section(
        tr("Map"),
        [
            embedded(
                axes.figure,
                tr("The sensors, and the worst that an entry at each junction does before they detect it."),
            )
        ],
    )


def _curves(study: SensorStudy) -> Section:
    names = [name for name in (*OBJECTIVES, WEIGHTED) if any(key[0] == name for key in study.placements)]
    across = min(len(names), 4)
    down = -(-len(names) // across)
    figure = new_figure(2.3 * down + 0.4)
    for position, name in enumerate(names, start=1):
        axes = figure.add_subplot(down, across, position)
        for count in study.events:
            points = [
                (size, shown(name, each.value))
                for (*key, size), each in study.placements.items()
                if key == [name, count]
            ]
            if name != WEIGHTED:
                points.insert(0, (0, shown(name, study.unaided[name, count])))
                axes.plot(
                    *zip(*points),
                    "o-",
                    color=route_colour(count + 6),
                    ms=3,
                    linewidth=1.1,
                    label=_entries(count),
                )
            elif points:
                axes.plot(*zip(*points), "o-", color=INK, ms=3, linewidth=1.1)
        style_chart(axes, tr("New sensors"), "")
        axes.set_title(described(name), fontsize=TEXT_SIZE, color=INK)
        axes.set_ylim(bottom=0)
        axes.xaxis.get_major_locator().set_params(integer=True)
    legend_below(figure.axes[0], 4)
    return Section(
        tr("Impact against the number of sensors"),
        [embedded(figure, tr("Each point is the best layout found for that objective and budget."))],
    )


def _layouts(study: SensorStudy) -> Section:
    methods = {
        "enumeration": tr("enumeration"),
        "integer program": tr("integer program"),
        "greedy with swaps": tr("greedy with swaps"),
    }
    columns = [
        *(
            Column(tr("Objective"), is_text=True),
            Column(tr("Entries")),
            Column(tr("Value")),
            Column(tr("Ties")),
        ),
        *(
            Column(tr("First layout"), is_text=True),
            Column(tr("Method"), is_text=True),
            Column(tr("Gap"), "%"),
        ),
    ]
    parts, names = [], np.array(study.model.node_names, dtype=object)[study.sites]
    sizes = sorted({size for _, _, size in study.placements})
    for size in sizes if len(sizes) <= _MOST_NAMED else sizes[-1:]:
        rows = [
            [
                *(
                    name,
                    str(entries),
                    number(shown(name, each.value), 2),
                    f"{len(each.layouts):,}" + "+" * (not each.has_all_ties),
                ),
                *(", ".join(names[each.layouts[0]]), methods[each.method.value], number(100 * each.gap, 1)),
            ]
            for (name, entries, sensors), each in study.placements.items()
            if sensors == size
        ]
        parts += [subheading(tr("New sensors: {count}", count=size)), table(columns, rows)]
    meaning = tr(
        "A gap of 0 is a proven optimum; otherwise no layout is better by more than the gap. A plus means "
        "that the list of ties was capped, or that the method does not list them. LAYOUTS holds every budget "
        "and tie."
    )
    return Section(tr("Best layouts"), [note(meaning), *parts])


def _basis(study: SensorStudy) -> Section:
    threat, request = study.threat, study.request
    given = [
        (tr("Mass added at the entry"), f"{60_000 * threat.mass_rate:,.7g} mg/min")
        if threat.mass_rate
        else (tr("Concentration at the entry"), f"{threat.concentration:g} mg/L"),
        (tr("First-order decay (1/day)"), f"{86_400 * threat.decay:g}"),
        (tr("Threshold"), f"{threat.threshold:g} mg/L"),
        (tr("Injection"), tr("throughout") if threat.injection is None else f"{threat.injection / 3600:g} h"),
        (tr("Starts"), ", ".join(f"{start / 3600:g} h" for start in threat.starts)),
        (tr("Watched for"), f"{threat.duration / 3600:g} h"),
        (tr("Step"), f"{threat.step / 60:g} min"),
        (tr("Response delay"), f"{threat.delay / 60:g} min"),
        (tr("Use per person (L/day)"), f"{request.per_capita:g}"),
        (tr("People served"), number(study.people.sum())),
        (tr("Free sites"), number(len(study.sites))),
        (tr("Weights in FO"), ", ".join(f"{name} {weight:g}" for name, weight in request.weights.items())),
        (tr("CVaR is the mean of the worst"), f"{100 * request.tail:g}%"),
        *(
            (
                _entries(count),
                tr("{used:,} of {total:,} scenarios", used=len(each.scenarios), total=each.total),
            )
            for count, each in study.events.items()
        ),
    ]
    limits = [
        tr(
            "The contaminant mixes completely at junctions, and in tanks as the file says. It does not "
            "disperse, or react with the walls."
        ),
        tr("People are counted from the mean demand of the junctions reached, whatever its use or the dose."),
        tr("Sensors never fail, all scenarios are equally likely, and demands are those of the file."),
    ]
    return Section(tr("Scenarios and limits"), [facts(given), bullets(limits)])
