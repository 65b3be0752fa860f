"""The report on how a route answers to other weights."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.messages import tr
from ...engine.palette import SHARE_RAMP, part_colour
from ...engine.terminals import Terminal
from ..drawing import Pen
from ..figures import embedded, legend_below, literal, new_figure, style_chart
from ..frame import Section, page
from ..hydraulics.results import Land, Relief
from ..hydraulics.route_map import draw_route, finished_map, ground_map, map_grid
from ..markup import Column, key_figures, note, number, paragraph, table

if TYPE_CHECKING:
    from ...engine.routing.analysis.sensitivity import Sensitivity
    from ...engine.routing.surface import CostSurface

_MOST_DRAWN = 200


def influence_verdict(study: Sensitivity) -> str:
    first = study.influences[0]
    if first.shift < 0.5:
        return tr("No single weight moves the route within this spread.")
    return tr(
        "The weight of '{name}' moves the route most: by {shift} m on average.",
        name=first.criterion,
        shift=number(first.shift),
    )


def sensitivity_report(
    study: Sensitivity,
    surface: CostSurface,
    terminals: Sequence[Terminal],
    relief: Relief | None,
    spread: float,
    of_judgements: bool,
    seed: int,
    crs_name: str,
    warnings: Sequence[str],
) -> str:
    facts = {"runs": len(study.trials), "factor": 1 + spread, "seed": seed}
    method = (
        tr(
            "In {runs} runs each judgement was multiplied or divided by up to {factor:g} (seed {seed}).",
            **facts,
        )
        if of_judgements
        else tr(
            "In {runs} runs each weight was multiplied or divided by up to {factor:g} (seed {seed}).", **facts
        )
    )
    sections = [
        _summary(study, method),
        _map(study, Land(surface.cost, surface.grid), terminals, relief, crs_name),
        _influences(study, spread),
    ]
    title = tr("Routes from {source}", source=terminals[0].name)
    return page(title, tr("Sensitivity to the weights"), sections, warnings)


def _summary(study: Sensitivity, method: str) -> Section:
    shifts, moved, regrets = np.array([(each.shift, each.moved, each.regret) for each in study.trials]).T
    figures = [
        (tr("Median shift"), tr("{value} m", value=number(float(np.median(shifts))))),
        (tr("Largest shift"), tr("{value} m", value=number(shifts.max()))),
        (tr("Length that stays, on average"), f"{number(100 - 100 * moved.mean())}%"),
        (tr("Largest regret"), f"{number(100 * regrets.max(), 2)}%"),
    ]
    meaning = tr(
        "Shift is the mean distance between a run's route and that of the given weights. Length stays where "
        "the two are within {separation} m. Regret is how much dearer the given route is than a run's own, "
        "under that run's weights: a small regret means that the given route is a safe choice, even where "
        "the line moves.",
        separation=number(study.separation),
    )
    return Section(
        tr("Findings"), [paragraph(method, influence_verdict(study)), key_figures(figures), note(meaning)]
    )


def _map(
    study: Sensitivity, land: Land, terminals: Sequence[Terminal], relief: Relief | None, crs_name: str
) -> Section:
    grid = map_grid([study.given, *(trial.route for trial in study.trials)])
    ground = ground_map(grid, relief, land, terminals)
    drawn = study.trials[:_MOST_DRAWN]
    faint = Pen(SHARE_RAMP[-1], 4, opacity=max(0.12, 1 / max(len(drawn), 1)))
    for leg in (leg for trial in drawn for leg in trial.route.legs):
        ground.chart.line(leg.points[:, 0], leg.points[:, 1], faint)
    ground.chart.line([], [], Pen(SHARE_RAMP[-1], 4, opacity=0.5), tr("Routes of the runs"))
    draw_route(ground.chart, 1, [leg.points for leg in study.given.legs], tr("Given weights"), False, False)
    caption = tr(
        "The routes of {count} runs, darker where more of them pass. Grid north is up.", count=len(drawn)
    )
    return finished_map(ground, caption, crs_name)


def _influences(study: Sensitivity, spread: float) -> Section:
    influences = study.influences
    figure = new_figure(1.1 + 0.34 * len(influences))
    axes, places = figure.subplots(), np.arange(len(influences))
    lowered, raised = (
        [trial.shift for trial in way] for way in zip(*((i.lowered, i.raised) for i in influences))
    )
    axes.barh(places - 0.2, lowered, 0.38, color=part_colour(0), label=tr("Weight lowered"))
    axes.barh(places + 0.2, raised, 0.38, color=part_colour(1), label=tr("Weight raised"))
    axes.set_yticks(places, [literal(each.criterion) for each in influences])
    axes.invert_yaxis()
    style_chart(axes, tr("Shift (m)"), "")
    axes.set_xlim(left=0)
    legend_below(axes, 2)
    columns = [
        *(Column(tr("Criterion"), is_text=True), Column(tr("Weight"))),
        *(Column(tr("Shift if lowered"), "m"), Column(tr("Shift if raised"), "m"), Column(tr("Regret"), "%")),
    ]
    rows = [
        (each.criterion, number(each.weight, 3), number(low), number(high), number(100 * each.regret, 2))
        for each, low, high in zip(influences, lowered, raised)
    ]
    caption = tr("Each weight alone, divided and multiplied by {factor:g}.", factor=1 + spread)
    return Section(tr("Influence of each criterion"), [embedded(figure, caption), table(columns, rows)])
