"""The plan of a well field, with its collector and drawdown."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ...engine.deferred import optimize
from ...engine.messages import tr
from ...engine.wells.collector import Tree, Work
from ...engine.wells.field import Collector
from ...engine.wells.study import WellPlan
from ..figures import ACCENT, INK, SOFT, TEXT_SIZE, embedded, legend_below
from ..frame import Section
from ..labels import Labels
from ..network_map import draw_lines, plan_axes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NEW, _CELLS, _MOST_NAMED, _MOST_DETAILED = "#e69f00", 360, 60, 15
_ROUND = np.outer(10.0 ** np.arange(-2, 6), (1, 2, 5)).ravel()
_BLUES = ("#e3f0f9", "#c4dff1", "#9ac8e6", "#68a9d6", "#3886c0", "#125a9c")


def plan_section(plan: WellPlan, drawn: Mapping[Collector, np.ndarray]) -> Section:
    """`drawn` has the lines (m) of the pipes that have any."""
    field, tree = plan.field, plan.field.tree
    at = [tree.places.index(well.name) for well in field.wells]
    wells = np.array([(well.x, well.y) for well in field.wells])
    lines = [drawn.get(pipe, np.zeros((0, 2))) for pipe in tree.pipes]
    if not np.isfinite(wells).all():
        places = _fanned(tree)
        wells, caption = places[at], tr("A diagram: lengths are to scale, but directions are not known.")
    elif min(map(len, lines)) < 2:
        places = _fitted(tree, at, wells)
        caption = tr("The wells are in their places. The collector is sketched from its lengths.")
    else:
        places, caption = None, ""
    if places is None:
        reservoir = _outfall(tree, lines, dict(zip(at, wells)))
    else:
        reservoir, lines = places[0], [places[[pipe + 1, end]] for pipe, end in enumerate(tree.outlets)]
    reach = (field.reach * plan.state.drawdowns * plan.state.is_on)[:, None]
    extent = np.vstack([*lines, wells - reach, wells + reach])
    axes = plan_axes(extent)
    _draw_cones(axes, plan, wells, extent)
    labels = Labels(axes)
    _draw_wells(axes, plan, wells, labels)
    axes.plot(*reservoir, "s", mfc=ACCENT, mec="white", ms=9, label=tr("Reservoir"), zorder=4)
    _draw_collector(axes, plan, lines, labels)
    _draw_scale(axes, extent)
    legend_below(axes, 4)
    axes.apply_aspect()
    labels.place()
    cones = (
        tr("Where cones of depression overlap, they add up.")
        if field.terms.interference
        else tr("Each cone of depression is drawn as if its well pumped alone.")
    )
    return Section(tr("Plan of the field"), [embedded(axes.figure, f"{caption} {cones}".strip())])


def drawdown_at(plan: WellPlan, wells: np.ndarray, x: np.ndarray, y: np.ndarray) -> np.ndarray:
    """In m, with the wells at `wells`: the sum of their cones if they interfere, else the deepest."""
    field, state, fall = plan.field, plan.state, np.zeros(np.shape(x))
    for well in np.flatnonzero(state.is_on):
        away = np.maximum(np.hypot(x - wells[well, 0], y - wells[well, 1]), field.radius[well])
        within = np.maximum(np.log(field.reach[well] * state.drawdowns[well] / away), 0)
        squares = state.columns[well] ** 2 - within * state.flows[well] / (np.pi * field.conductivity[well])
        own = state.columns[well] - np.sqrt(np.maximum(squares, 0))
        fall = fall + own if field.terms.interference else np.maximum(fall, own)
    return fall


def _fanned(tree: Tree) -> np.ndarray:
    """Each branch gets a sector as wide as its share of the tips, and each pipe its true length."""
    tips = np.array([float(place not in tree.outlets) for place in range(len(tree.places))])
    for pipe, outlet in reversed(list(enumerate(tree.outlets))):
        tips[outlet] += tips[pipe + 1]
    width = min(0.9, 5 / tips[0])
    taken, places = np.full(len(tips), np.pi - width * tips[0] / 2), np.zeros((len(tips), 2))
    for place, outlet in enumerate(tree.outlets, start=1):
        taken[place], angle = taken[outlet], taken[outlet] + width * tips[place] / 2
        taken[outlet] += width * tips[place]
        places[place] = places[outlet] + tree.pipes[place - 1].length * np.array(
            [np.cos(angle), np.sin(angle)]
        )
    return places


def _fitted(tree: Tree, at: list[int], wells: np.ndarray) -> np.ndarray:
    """The wells where they are, and the other places where the pipes' lengths fit best."""
    places, lengths = _fanned(tree), np.array([pipe.length for pipe in tree.pipes])
    places += wells.mean(axis=0) - places[at].mean(axis=0)
    places[at] = wells
    free = np.setdiff1d(np.arange(len(places)), at)

    def moved(shifts: np.ndarray) -> np.ndarray:
        found = places.copy()
        found[free] += shifts.reshape(-1, 2)
        return found

    def misfit(shifts: np.ndarray) -> float:
        found = moved(shifts)
        return float(((np.hypot(*(found[1:] - found[tree.outlets]).T) - lengths) ** 2).sum())

    return (
        moved(optimize.minimize(misfit, np.zeros(2 * len(free)), method="L-BFGS-B").x)
        if len(free)
        else places
    )


def _outfall(tree: Tree, lines: list[np.ndarray], wells: Mapping[int, np.ndarray]) -> np.ndarray:
    """The end of the last pipe that is farther from what feeds it."""
    ends, feeds = lines[0][[0, -1]], [line[[0, -1]] for line, end in zip(lines, tree.outlets) if end == 1]
    if others := [line[[0, -1]] for line, end in zip(lines[1:], tree.outlets[1:]) if end == 0]:
        return ends[np.linalg.norm(ends[:, None] - others[0], axis=-1).min(axis=1).argmin()]
    upstream = wells[1][None] if 1 in wells else np.vstack(feeds)
    return ends[np.linalg.norm(ends[:, None] - upstream, axis=-1).min(axis=1).argmax()]


def _draw_cones(axes: Axes, plan: WellPlan, wells: np.ndarray, extent: np.ndarray) -> None:
    x, y = np.meshgrid(*np.linspace(extent.min(axis=0), extent.max(axis=0), _CELLS).T)
    deepest = float((plan.state.drawdowns + plan.state.lowered)[plan.state.is_on].max())
    levels = [*_ROUND[0.8 * deepest > _ROUND][-len(_BLUES) :], deepest]
    if len(levels) < 2:
        return
    fall = np.minimum(drawdown_at(plan, wells, x, y), deepest)
    bands = axes.contourf(x, y, fall, levels, colors=_BLUES[: len(levels) - 1], zorder=0)
    axes.use_sticky_edges = False
    bar = axes.figure.colorbar(bands, ax=axes, shrink=0.6, aspect=24, pad=0.01, format="%.3g")
    bar.set_label(tr("Drawdown (m)"), color=SOFT, fontsize=TEXT_SIZE)
    bar.ax.tick_params(colors=SOFT, labelsize=TEXT_SIZE, length=2)
    bar.outline.set_visible(False)


def _draw_wells(axes: Axes, plan: WellPlan, wells: np.ndarray, labels: Labels) -> None:
    for actions, marker, colour, label in (
        (["keep"], "o", INK, tr("Well to keep")),
        (["deepen"], "o", _NEW, tr("Well to deepen")),
        (["new"], "D", _NEW, tr("New well")),
        (["shut", "not drilled"], "o", "white", tr("Shut or not drilled")),
    ):
        if (shown := np.isin(plan.actions, actions)).any():
            axes.plot(*wells[shown].T, marker, mfc=colour, mec=INK, mew=0.7, ms=5.5, label=label, zorder=4)
    for well in np.argsort(-plan.flows, kind="stable")[:_MOST_NAMED]:
        name, flow = plan.field.wells[well].name, 1000 * plan.flows[well]
        labels.add(f"{name}: {flow:.1f} L/s" if flow and len(wells) <= _MOST_DETAILED else name, *wells[well])


def _draw_collector(axes: Axes, plan: WellPlan, lines: list[np.ndarray], labels: Labels) -> None:
    tree = plan.field.tree
    chosen = [own[choice] for own, choice in zip(tree.options, plan.state.choices)]
    for works, label, style in (
        ([Work.KEEP], tr("Pipe to keep"), {"color": SOFT, "linewidth": 1.2}),
        ([Work.DOUBLE], tr("Pipe to double"), {"color": "#009e73", "linewidth": 2.4}),
        ([Work.REPLACE, Work.LAY], tr("New pipe"), {"color": _NEW, "linewidth": 2.4}),
        ([Work.NONE], tr("Pipe not laid"), {"color": SOFT, "linewidth": 0.8, "linestyle": ":"}),
    ):
        draw_lines(
            axes, [line for line, (work, _) in zip(lines, chosen) if work in works], label=label, **style
        )
    for line, pipe, (work, new) in zip(lines, tree.pipes, chosen) if len(lines) <= _MOST_DETAILED else ():
        if bore := (new or pipe).diameter:
            size = tr("{size} mm", size="+" * (work is Work.DOUBLE) + f"{1000 * bore:.4g}")
            labels.add(size, *line[len(line) // 2 - 1 : len(line) // 2 + 1].mean(axis=0))


def _draw_scale(axes: Axes, extent: np.ndarray) -> None:
    (left, bottom), span = extent.min(axis=0), np.ptp(extent, axis=0).max()
    length, y = _ROUND[span / 4 >= _ROUND].max(initial=_ROUND[0]), bottom - 0.04 * span
    axes.plot([left, left + length], [y, y], "|-", color=INK, linewidth=1, ms=5)
    axes.annotate(
        f"{length:,g} m",
        (left + length, y),
        (5, 0),
        textcoords="offset points",
        va="center",
        fontsize=TEXT_SIZE,
        color=SOFT,
    )
