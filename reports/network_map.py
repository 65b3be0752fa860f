"""A network drawn in a report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np

from ..engine.epanet.drawing import Drawing
from ..engine.epanet.model import RESERVOIR, TANK, Model
from ..engine.messages import tr
from ..engine.requirements import require
from .figures import ACCENT, INK, SOFT, TEXT_SIZE, WIDTH, new_figure

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_AS_VECTORS = 1500
_MOST_CLASSES = 6


def plan_axes(points: np.ndarray) -> Axes:
    """Axes with no frame, shaped to hold `points` at one scale."""
    width, height = np.ptp(points, axis=0)
    axes = new_figure(float(np.clip(0.85 * WIDTH * height / (width or 1), 2.5, 7)) + 0.7).subplots()
    axes.update_datalim(points)
    axes.set_aspect("equal", adjustable="datalim")
    axes.margins(0.05)
    axes.set_axis_off()
    return axes


def draw_lines(axes: Axes, lines: Sequence[np.ndarray], **style: Any) -> None:
    if len(lines):
        collection = require("matplotlib.collections").LineCollection(lines, capstyle="round", **style)
        collection.set_rasterized(len(lines) > _MOST_AS_VECTORS)
        axes.add_collection(collection)
        axes.autoscale_view()


def draw_sizes(
    axes: Axes, paths: Sequence[np.ndarray], diameters: np.ndarray, is_old: np.ndarray, is_new: np.ndarray
) -> None:
    """New pipes wider and darker with their diameter (m), and old ones grey."""
    widths = (1000 * diameters).round(1)
    draw_lines(
        axes,
        [line for line, old in zip(paths, is_old) if old],
        color=SOFT,
        linewidth=0.7,
        label=tr("Existing"),
    )
    sizes = np.unique(widths[is_new])
    classes = np.array_split(sizes, min(len(sizes), _MOST_CLASSES)) if len(sizes) else []
    for rank, members in enumerate(classes):
        share, size = (rank + 1) / len(classes), f"{members[0]:g}" + f"–{members[-1]:g}" * (len(members) > 1)
        lines = [paths[link] for link in np.flatnonzero(is_new & np.isin(widths, members))]
        colour = (0.45 * (1 - share), 0.8 - 0.62 * share, 0.95 - 0.5 * share)
        draw_lines(
            axes, lines, color=colour, linewidth=0.5 + 3.5 * share**1.5, label=tr("{size} mm", size=size)
        )


def draw_nodes(
    axes: Axes, model: Model, drawing: Drawing, values: np.ndarray, title: str, colours: str
) -> None:
    """Junctions coloured by `values`, which are by node, with reservoirs and tanks."""
    points, shown = drawing.points[model.is_junction], values[model.is_junction]
    size = float(np.clip(5000 / len(points), 2, 42))
    look = {"cmap": colours, "edgecolors": INK, "linewidths": 0.3 * (size > 8), "zorder": 3}
    dots = axes.scatter(*points.T, size, shown, rasterized=len(points) > _MOST_AS_VECTORS, **look)
    bar = axes.figure.colorbar(dots, ax=axes, shrink=0.55, aspect=28, pad=0.01)
    bar.set_label(title, color=SOFT, fontsize=TEXT_SIZE)
    bar.ax.tick_params(colors=SOFT, labelsize=TEXT_SIZE, length=2)
    bar.outline.set_visible(False)
    for kind, marker, label in ((RESERVOIR, "s", tr("Reservoir")), (TANK, "D", tr("Tank"))):
        if (model.node_kinds == kind).any():
            places = drawing.points[model.node_kinds == kind]
            axes.plot(*places.T, marker, mfc=ACCENT, mec="white", ms=8, label=label, zorder=4)
