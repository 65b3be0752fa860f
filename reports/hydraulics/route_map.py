"""The routes on the relief, or on the cost of the land."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.epanet.network import NodeKind
from ...engine.grid import Grid
from ...engine.hydraulics.profile import Alignment
from ...engine.messages import tr
from ...engine.palette import route_colour
from ...engine.requirements import require
from ...engine.routing.route import Route, RouteKind
from ...engine.terminals import Terminal
from ..figures import INK, SOFT, TEXT_SIZE, WIDTH, embedded, legend_below, new_figure
from ..frame import Section
from .results import Land, MainResults, Relief, route_name
from .symbols import Labels, mark

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PIXELS_ACROSS = 1000
_TALLEST, _FLATTEST = 0.8, 0.42  # the map's height over its width
_HEIGHT_TINTS = ("#d5e5cd", "#eef0d5", "#ead9b8", "#cdb39a", "#f5f0ec")
_COST_TINTS = ("#fdfcf2", "#f3e7bd", "#dfc08e", "#cfae8a")
_FORBIDDEN = "#8d929b"


def map_grid(alignments: Sequence[Alignment] | Sequence[Route]) -> Grid:
    """The area that the map shows, at the fineness that it needs."""
    points = np.vstack([leg.points for alignment in alignments for leg in alignment.legs])
    low, high = points.min(axis=0), points.max(axis=0)
    width, height = high - low + 0.18 * (high - low).max()
    width, height = max(width, height / _TALLEST), max(height, width * _FLATTEST)
    (x, y), cell_size = (low + high) / 2, width / _PIXELS_ACROSS
    return Grid(x - width / 2, y + height / 2, cell_size, math.ceil(height / cell_size), _PIXELS_ACROSS)


def map_section(results: MainResults) -> Section:
    grid = results.relief.grid if results.relief else map_grid(results.study.alignments)
    axes, labels = ground_map(grid, results.relief, results.land, results.terminals)
    _draw_routes(axes, results)
    for node in results.check.network.nodes:
        if node.works is not None:
            mark(axes, node.kind, node.x, node.y)
            labels.add(node.name, node.x, node.y)
    caption = tr(
        "The routes, with the stations and tanks of design {design}. Grid north is up.",
        design=results.option.number,
    )
    return finished_map(axes, labels, grid, caption, results.crs_name)


def ground_map(
    grid: Grid, relief: Relief | None, land: Land | None, terminals: Sequence[Terminal]
) -> tuple[Axes, Labels]:
    """The ground and the terminals, to draw routes on."""
    left, bottom, right, top = grid.bounds
    axes = new_figure(0.92 * WIDTH * grid.rows / grid.columns + 0.6).subplots()
    _draw_ground(axes, grid, relief, land)
    axes.set(xlim=(left, right), ylim=(bottom, top), xticks=[], yticks=[], aspect="equal")
    for spine in axes.spines.values():
        spine.set(color=SOFT, linewidth=0.6)
    labels = Labels(axes)
    for terminal in terminals:
        mark(axes, NodeKind.SOURCE if terminal is terminals[0] else NodeKind.DELIVERY, terminal.x, terminal.y)
        labels.add(terminal.name, terminal.x, terminal.y, bold=True)
    return axes, labels


def finished_map(axes: Axes, labels: Labels, grid: Grid, caption: str, crs_name: str) -> Section:
    _draw_scale(axes, grid)
    legend_below(axes, 6)
    labels.place()
    if crs_name:
        caption += " " + tr("Coordinate system: {crs}.", crs=crs_name)
    return Section(tr("Map"), [embedded(axes.figure, caption)])


def _draw_ground(axes: Axes, grid: Grid, relief: Relief | None, land: Land | None) -> None:
    colors, cm = require("matplotlib.colors"), require("matplotlib.cm")
    tints: tuple[str, ...]
    if land is not None:
        (values, forbidden), tints, label = _costs_on(grid, land), _COST_TINTS, tr("Land cost per metre")
    elif relief is not None:
        values, forbidden = relief.heights, np.zeros(grid.shape, bool)
        tints, label = _HEIGHT_TINTS, tr("Ground level (m)")
    else:
        return
    known = np.isfinite(values)
    if not known.any():
        return
    low, high = np.percentile(values[known], [0.5, 97])
    ramp = colors.LinearSegmentedColormap.from_list("", tints)
    scale = cm.ScalarMappable(colors.Normalize(low, max(high, low + 1e-3 * max(abs(low), 1))), ramp)
    image = np.where(known[..., None], scale.to_rgba(np.where(known, values, low))[..., :3], 1.0)
    if forbidden.any():
        image[forbidden] = colors.to_rgb(_FORBIDDEN)
        axes.plot([], [], "s", color=_FORBIDDEN, markersize=9, label=tr("No passage"))
    if relief is not None:
        image *= _hillshade(relief)[..., None]
    left, bottom, right, top = grid.bounds
    axes.imshow(np.clip(image, 0, 1), extent=(left, right, bottom, top), interpolation="none")
    key = axes.figure.colorbar(scale, ax=axes, shrink=0.55, aspect=25, pad=0.012, extend="max")
    key.set_label(label, color=SOFT, fontsize=TEXT_SIZE)
    key.ax.tick_params(colors=SOFT, labelsize=TEXT_SIZE, length=2)
    key.outline.set_visible(False)


def _costs_on(grid: Grid, land: Land) -> tuple[np.ndarray, np.ndarray]:
    """The cost at each of the map's pixels, and whether passage is forbidden there."""
    cells = land.grid.cells(grid.points(np.moveaxis(np.indices(grid.shape), 0, -1)))
    inside = ((cells >= 0) & (cells < land.grid.shape)).all(axis=-1)
    costs = np.full(grid.shape, np.nan)
    costs[inside] = land.costs[tuple(cells[inside].T)]
    return costs, inside & ~np.isfinite(costs)


def _hillshade(relief: Relief) -> np.ndarray:
    """Brightness under a light from the north-west; 1 on level ground."""
    southward, eastward = np.gradient(1.5 * relief.heights.astype(float), relief.grid.cell_size)
    light = (1 + (southward + eastward) / math.sqrt(2)) / np.sqrt(1 + southward**2 + eastward**2)
    return np.nan_to_num(np.clip(0.62 + 0.38 * light, 0.55, 1.08), nan=1.0)


def _draw_routes(axes: Axes, results: MainResults) -> None:
    own = {route.number for route in results.routes if route.kind is RouteKind.OWN}
    for alignment in results.study.alignments:
        route = alignment.route
        is_chosen = route == results.design.alignment.route
        label = tr("Route {number} (own)", number=route) if route in own else route_name(route)
        if route == results.study.recommended.route:
            label = tr("Route {number} (recommended)", number=route)
        is_dashed = route in own or route in results.study.infeasible
        draw_route(axes, route, [leg.points for leg in alignment.legs], label, is_chosen, is_dashed)


def draw_route(
    axes: Axes, route: int, lines: Sequence[np.ndarray], label: str, is_chosen: bool, is_dashed: bool
) -> None:
    width, layer = (2.6, 4) if is_chosen else (1.3, 3)
    dashes = "--" if is_dashed else "-"
    for x, y in map(np.transpose, lines):
        axes.plot(x, y, color="white", linewidth=width + 1.3, alpha=0.85, zorder=layer - 0.5)
        axes.plot(x, y, dashes, color=route_colour(route), linewidth=width, zorder=layer, label=label)


def _draw_scale(axes: Axes, grid: Grid) -> None:
    left, bottom, right, _ = grid.bounds
    width = right - left
    decade = 10 ** math.floor(math.log10(width / 5))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= width / 5)
    x, y = left + 0.025 * width, bottom + 0.022 * width
    for end, colour, thickness in ((length, INK, 5), (length / 2, "white", 3)):
        axes.plot(
            [x + width / 1000, x + end], [y, y], color=colour, linewidth=thickness, solid_capstyle="butt"
        )
    text = f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"
    for at, label in ((x, "0"), (x + length, text)):
        axes.text(at, y + 0.008 * width, label, ha="center", color=INK, fontsize=TEXT_SIZE)
    axes.annotate(
        tr("N"),
        (0.97, 0.97),
        (0, -34),
        xycoords="axes fraction",
        textcoords="offset points",
        ha="center",
        color=INK,
        arrowprops={"arrowstyle": "-|>", "color": INK},
    )
