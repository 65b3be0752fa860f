"""The routes on the relief, or on the cost of the land."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ...engine.epanet.network import NodeKind
from ...engine.grid import Grid
from ...engine.hydraulics.profile import Alignment
from ...engine.messages import tr
from ...engine.palette import route_colour
from ...engine.routing.route import Route, RouteKind
from ...engine.terminals import Terminal
from ..drawing import Chart, Frame, Marker, Pen, drawn, svg
from ..drawing.chart import Range, ticks
from ..drawing.sheet import map_width
from ..figures import INK, SOFT
from ..frame import Section
from .results import Land, MainResults, Relief, route_name
from .symbols import mark

_PIXELS_ACROSS = 1000
_TALLEST, _FLATTEST = 0.8, 0.42  # the map's height over its width
_HEIGHT_TINTS = ("#d5e5cd", "#eef0d5", "#ead9b8", "#cdb39a", "#f5f0ec")
_COST_TINTS = ("#fdfcf2", "#f3e7bd", "#dfc08e", "#cfae8a")
_FORBIDDEN = "#8d929b"
_KEY_ROOM, _KEY_SHARE, _KEY_WIDTH = 62.0, 0.55, 9.0  # points beside the map, share of its height, points
_SHADES = 256


class GroundMap(NamedTuple):
    chart: Chart
    grid: Grid
    has_key: bool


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
    ground = ground_map(grid, results.relief, results.land, results.terminals)
    _draw_routes(ground.chart, results)
    for node in results.check.network.nodes:
        if node.works is not None:
            mark(ground.chart, node.kind, node.x, node.y)
            ground.chart.name(node.name, node.x, node.y)
    caption = tr(
        "The routes, with the stations and tanks of design {design}. Grid north is up.",
        design=results.option.number,
    )
    return finished_map(ground, caption, results.crs_name)


def ground_map(
    grid: Grid, relief: Relief | None, land: Land | None, terminals: Sequence[Terminal]
) -> GroundMap:
    """The ground and the terminals, to draw routes on."""
    left, bottom, right, top = grid.bounds
    chart = Chart(x_range=(left, right), y_range=(bottom, top), is_map=True)
    has_key = _draw_ground(chart, grid, relief, land)
    for terminal in terminals:
        mark(
            chart, NodeKind.SOURCE if terminal is terminals[0] else NodeKind.DELIVERY, terminal.x, terminal.y
        )
        chart.name(terminal.name, terminal.x, terminal.y, bold=True)
    return GroundMap(chart, grid, has_key)


def finished_map(ground: GroundMap, caption: str, crs_name: str) -> Section:
    chart, grid, has_key = ground
    _draw_scale(chart, grid)
    chart.add(_north_arrow, 5)
    if crs_name:
        caption += " " + tr("Coordinate system: {crs}.", crs=crs_name)
    margin = _KEY_ROOM * has_key
    height = map_width(margin) * grid.rows / grid.columns
    return Section(tr("Map"), [drawn([[chart]], [height], caption, 6, margin)])


def _draw_ground(chart: Chart, grid: Grid, relief: Relief | None, land: Land | None) -> bool:
    """Whether there is any to draw."""
    tints: tuple[str, ...]
    if land is not None:
        (values, forbidden), tints, label = _costs_on(grid, land), _COST_TINTS, tr("Land cost per metre")
    elif relief is not None:
        values, forbidden = relief.heights, np.zeros(grid.shape, bool)
        tints, label = _HEIGHT_TINTS, tr("Ground level (m)")
    else:
        return False
    known = np.isfinite(values)
    if not known.any():
        return False
    low, high = map(float, np.percentile(values[known], [0.5, 97]))
    high = max(high, low + 1e-3 * max(abs(low), 1))
    stops, shares = np.linspace(0, 1, len(tints)), np.linspace(0, 1, _SHADES)
    ramp = np.column_stack([np.interp(shares, stops, each) for each in np.transpose([*map(_rgb, tints)])])
    shades = np.clip((np.where(known, values, low) - low) / (high - low) * _SHADES, 0, _SHADES - 1).astype(
        int
    )
    shades[~known], shades[forbidden] = _SHADES, _SHADES + 1
    image = np.vstack([ramp, _rgb("#ffffff"), _rgb(_FORBIDDEN)]).astype(np.float32).take(shades, axis=0)
    if forbidden.any():
        chart.marks([], [], Marker("square", 9, _FORBIDDEN), tr("No passage"))
    if relief is not None:
        image *= _hillshade(relief)[..., None]
    colours = np.minimum(image + 0.5, 255).astype(np.uint8)
    chart.add(lambda frame: svg.picture(colours, frame.left, frame.top, frame.width, frame.height), 0)
    chart.add(partial(_colour_key, ramp, (low, high), label), 6)
    return True


def _rgb(colour: str) -> list[int]:
    return list(bytes.fromhex(colour[1:]))


def _colour_key(ramp: np.ndarray, span: Range, label: str, frame: Frame) -> str:
    """Its point stands for all that is above the span."""
    left, height = frame.left + frame.width + 8, _KEY_SHARE * frame.height
    key = Frame(left, frame.top + (frame.height - height) / 2, _KEY_WIDTH, height, (0, 1), span)
    colours, right = np.rint(ramp[::-1, None]).astype(np.uint8), left + _KEY_WIDTH
    point = key.x(np.array([0, 0.5, 1])), key.top + np.array([0.3, -_KEY_WIDTH, 0.3])
    parts = [
        svg.picture(colours, left, key.top, _KEY_WIDTH, height),
        svg.area(*point, f"#{colours[0].tobytes().hex()}"),
    ]
    marks = ticks(span, height / 25)
    for value, text in marks:
        parts.append(svg.line(right + np.array([0, 2]), np.full(2, key.y(value)), Pen(SOFT, 0.6)))
        parts.append(svg.text(text, right + 4, key.y(value), "start", SOFT))
    widest = max((svg.text_width(text) for _, text in marks), default=0)
    x = min(right + widest + 13, frame.left + frame.width + _KEY_ROOM)
    return "".join([*parts, svg.text(label, x, key.top + height / 2, colour=SOFT, upwards=True)])


def _costs_on(grid: Grid, land: Land) -> tuple[np.ndarray, np.ndarray]:
    """The cost at each of the map's pixels, and whether passage is forbidden there."""
    diagonal = land.grid.cells(grid.points(np.arange(max(grid.shape))[:, None] * [1, 1]))
    rows, columns = diagonal[: grid.rows, :1], diagonal[: grid.columns, 1]
    own_rows, own_columns = np.clip(rows, 0, land.grid.rows - 1), np.clip(columns, 0, land.grid.columns - 1)
    inside = (rows == own_rows) & (columns == own_columns)
    costs = np.where(inside, land.costs[own_rows, own_columns], np.nan)
    return costs, inside & ~np.isfinite(costs)


def _hillshade(relief: Relief) -> np.ndarray:
    """Brightness under a light from the north-west; 1 on level ground."""
    southward, eastward = np.gradient(1.5 * relief.heights.astype(np.float32), relief.grid.cell_size)
    light = (1 + (southward + eastward) / math.sqrt(2)) / np.sqrt(1 + southward**2 + eastward**2)
    return np.nan_to_num(np.clip(0.62 + 0.38 * light, 0.55, 1.08), nan=1.0)


def _draw_routes(chart: Chart, results: MainResults) -> None:
    own = {route.number for route in results.routes if route.kind is RouteKind.OWN}
    for alignment in results.study.alignments:
        route = alignment.route
        is_chosen = route == results.design.alignment.route
        label = tr("Route {number} (own)", number=route) if route in own else route_name(route)
        if route == results.study.recommended.route:
            label = tr("Route {number} (recommended)", number=route)
        is_dashed = route in own or route in results.study.infeasible
        draw_route(chart, route, [leg.points for leg in alignment.legs], label, is_chosen, is_dashed)


def draw_route(
    chart: Chart, route: int, lines: Sequence[np.ndarray], label: str, is_chosen: bool, is_dashed: bool
) -> None:
    width, layer = (2.6, 4) if is_chosen else (1.3, 3)
    pen = Pen(route_colour(route), width, svg.DASHED if is_dashed else ())
    x, y = np.vstack([part for line in lines for part in (line, [np.nan, np.nan])]).T
    chart.line(x, y, Pen("white", width + 1.3, opacity=0.85), layer=layer - 0.5)
    chart.line(x, y, pen, label, layer)


def _draw_scale(chart: Chart, grid: Grid) -> None:
    left, bottom, right, _ = grid.bounds
    width = right - left
    decade = 10 ** math.floor(math.log10(width / 5))
    length = max(step * decade for step in (1, 2, 5) if step * decade <= width / 5)
    x, y = left + 0.025 * width, bottom + 0.022 * width
    for end, colour, thickness in ((length, INK, 5), (length / 2, "white", 3)):
        chart.line([x + width / 1000, x + end], y, Pen(colour, thickness))
    text = f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"
    for at, label in ((x, "0"), (x + length, text)):
        chart.text(label, at, y + 0.013 * width)


def _north_arrow(frame: Frame) -> str:
    x, tip = frame.left + frame.width - 20, frame.top + 12
    head = svg.area(x + np.array([-2.5, 0, 2.5]), tip + np.array([6, 0, 6]), INK)
    shaft = svg.line(np.full(2, x), tip + np.array([5, 22]), Pen(INK, 1))
    return head + shaft + svg.text(tr("N"), x, tip + 30, size=10)
