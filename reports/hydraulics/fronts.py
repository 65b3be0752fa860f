"""What more money for pipes buys, on each route."""

from __future__ import annotations

from ...engine.hydraulics.option import Option
from ...engine.messages import tr
from ..drawing import Chart, drawn
from ..frame import Section
from ..markup import paragraph
from .front_marks import draw_designs, draw_front, frame_note
from .results import MainResults


def fronts_section(results: MainResults) -> Section:
    study = results.study
    in_millions = study.recommended.figures.pipe_cost >= 1e6
    unit = 1e6 if in_millions else 1e3
    pipe_cost = tr("Pipe cost (millions)") if in_millions else tr("Pipe cost (thousands)")
    life_cost = tr("Life-cycle cost (millions)") if in_millions else tr("Life-cycle cost (thousands)")
    losses, lives = Chart(pipe_cost, tr("Friction loss (m)")), Chart(pipe_cost, life_cost)

    def by_loss(option: Option) -> tuple[float, float]:
        return option.figures.pipe_cost / unit, option.figures.headloss

    def by_life(option: Option) -> tuple[float, float]:
        return option.figures.pipe_cost / unit, option.figures.lifecycle_cost / unit

    front = [option for option in study.options if option.on_front]
    draw_designs(losses, results, by_loss, front)
    draw_designs(lives, results, by_life, front)
    draw_front(losses, front, by_loss)
    text = tr(
        "Wider pipes cost more and lose less head. Each dot is a feasible design. Of the {count:,} found, "
        "{front:,} are on the overall front: no other design, on any route, has both cheaper pipes "
        "and less loss.",
        count=len(study.options),
        front=len(front),
    )
    best = tr(
        "Designs along a route's front keep one pipe type through each leg. The design of least life-cycle "
        "cost may change pipe within a leg, and pays for stronger pipe where that saves a station or a tank, "
        "so it need not lie on the front."
    )
    caption = tr("Pipe cost against friction loss, and against life-cycle cost, for the same designs.")
    return Section(
        tr("Cost against head loss"),
        [paragraph(text), paragraph(best), drawn([[losses, lives]], [235], f"{caption} {frame_note()}", 5)],
    )
