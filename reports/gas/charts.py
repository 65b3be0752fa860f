"""The map of a gas network, and the pressure along its trunk."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...engine.gas.design import Design, Pipe
from ...engine.messages import tr
from ..figures import ACCENT, INK, embedded, legend_below, new_figure, style_chart
from ..frame import Section
from ..labels import Labels
from ..network_map import draw_lines, plan_axes

_STATION, _LIMIT, _MOST_NAMED = "#e69f00", "#cc3311", 60


@dataclass(frozen=True, eq=False)
class GasMap:
    """Points and lines in a plane that keeps shapes: by node, by pipe and by station of the design."""

    nodes: np.ndarray
    pipes: Sequence[np.ndarray]
    stations: np.ndarray


def map_section(design: Design, drawn: GasMap) -> Section:
    axes, case = plan_axes(drawn.nodes), design.case
    draw_lines(
        axes,
        [line for line, pipe in zip(drawn.pipes, design.pipes) if not pipe.built],
        color="#c9ccd1",
        linewidth=6,
        label=tr("Existing"),
        zorder=1,
    )
    sizes = sorted({pipe.diameter for pipe in design.pipes if pipe.built})
    for rank, size in reversed(list(enumerate(sizes, start=1))):
        share, lines = (
            rank / len(sizes),
            [line for line, pipe in zip(drawn.pipes, design.pipes) if pipe.built and pipe.diameter == size],
        )
        draw_lines(
            axes,
            lines,
            color=(0.45 * (1 - share), 0.8 - 0.55 * share, 0.95 - 0.45 * share),
            linewidth=0.6 + 2.4 * share,
            label=tr("{size} mm", size=f"{size:g}"),
        )
    for points, marker, colour, size, label in (
        (drawn.stations, "^", _STATION, 5.5, tr("Compressor station")),
        (drawn.nodes[case.demands.any(axis=0)], "o", "white", 5.5, tr("Demand")),
        (drawn.nodes[case.capacities > 0], "s", ACCENT, 9, tr("Source")),
    ):
        if len(points):
            axes.plot(*points.T, marker, mfc=colour, mec=INK, mew=0.6, ms=size, label=label, zorder=4)
    labels = Labels(axes)
    for node in np.argsort(-case.demands.max(axis=0) - 1e6 * (case.capacities > 0), kind="stable")[
        :_MOST_NAMED
    ]:
        labels.add(case.names[node], *drawn.nodes[node])
    legend_below(axes, 7)
    axes.apply_aspect()
    labels.place()
    return Section(tr("Map"), [embedded(axes.figure, tr("The network when all is built."))])


def profile_section(design: Design) -> Section | None:
    case, peak = design.case, design.case.peak

    def inlet(pipe: Pipe) -> str:
        return pipe.start if pipe.flows[peak] > 0 else pipe.end

    place, along, points = (
        case.names[int(design.supplies[peak].argmax())],
        0.0,
        list[tuple[float, float, float]](),
    )
    towns = [(place, 0.0, float(design.pressures[peak, case.names.index(place)]))]
    while leaving := [pipe for pipe in design.pipes if pipe.flows[peak] and inlet(pipe) == place]:
        pipe = max(
            leaving,
            key=lambda one: sum(
                abs(other.flows[peak]) for other in leaving if other.corridor == one.corridor
            ),
        )
        flow = sum(abs(other.flows[peak]) for other in leaving if other.corridor == pipe.corridor)
        squares = pipe.pressures[peak, :: 1 if pipe.flows[peak] > 0 else -1] ** 2
        points += [
            (along + share * pipe.length, float(np.interp(share, (0, 1), squares)) ** 0.5, flow)
            for share in np.linspace(0, 1, 6)
        ]
        place, along = pipe.end if place == pipe.start else pipe.start, along + pipe.length
        towns += [(place, along, points[-1][1])] * (place in case.names)
    if not points:
        return None
    pressures, flows = new_figure(4.6).subplots(2, 1, sharex=True, gridspec_kw={"height_ratios": (3, 1)})
    distance, bars, carried = np.transpose(points)
    pressures.plot(distance, bars, color=ACCENT, linewidth=1.1)
    flows.fill_between(distance, carried, color=ACCENT, alpha=0.3, linewidth=0)
    margin, labels = 0.15 * (case.max_pressure - case.min_pressure), Labels(pressures)
    for limit in (case.min_pressure, case.max_pressure):
        pressures.axhline(limit, color=_LIMIT, linestyle=":", linewidth=0.9)
    for name, x, y in towns:
        pressures.plot(x, y, "o", mfc="white", mec=INK, mew=0.8, ms=5, clip_on=False, zorder=4)
        labels.add(name, x, y)
    pressures.set(xlim=(0, along), ylim=(case.min_pressure - margin, case.max_pressure + margin))
    flows.set_ylim(bottom=0)
    style_chart(pressures, "", tr("Pressure (bar)"))
    style_chart(flows, tr("Distance along the pipe (km)"), tr("Mm³ a day"))
    labels.place()
    caption = tr(
        "Period {period}, the peak, along the greatest flow from the largest source. Each jump is a station.",
        period=peak + 1,
    )
    return Section(tr("Pressure along the trunk"), [embedded(pressures.figure, caption)])
