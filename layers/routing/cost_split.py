"""A route's land cost by criterion, and its length by class."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.errors import present
from ...engine.grid import Grid
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.analysis.cell_pieces import cell_pieces, values_under
from ...engine.routing.analysis.comparison import Split
from ...engine.routing.route import Leg, Route
from ...engine.streets.segments import as_complex
from ...engine.weighting.criteria import Rule
from ..weighting import CostPart, CostRaster

if TYPE_CHECKING:
    from ...engine.routing.following.overlay import Overlay
    from ...engine.routing.surface import CostSurface

_ROUNDING = 1e-4  # of a route's cost; the rasters are float32


def split_routes(
    routes: Sequence[Route], surface: CostSurface, raster: CostRaster, progress: Progress
) -> dict[int, Split]:
    """By route number. The costs of a split add up to its route's land cost."""
    splits, worst = {}, 0.0
    for route, _ in progress.each([route for route in routes if np.isfinite(route.land_cost)]):
        if surface.links is not None:
            splits[route.number] = _split_on_true_shapes(route, present(surface.overlay), raster)
            continue
        splits[route.number], misfit = _split(route, surface, raster)
        worst = max(worst, misfit)
    if worst > _ROUNDING:
        progress.warn(
            tr(
                "The criteria do not rebuild the cost surface: along a route they miss it by up to "
                "{share:.2%}. The report shows the remainder. Give the table, comparisons and DEM that "
                "the surface was built from.",
                share=worst,
            )
        )
    return splits


def _split(route: Route, surface: CostSurface, raster: CostRaster) -> tuple[Split, float]:
    middles, lengths, given, filled = map(np.concatenate, zip(*(_pieces(leg, surface) for leg in route.legs)))
    is_open = np.isfinite(given)
    paid, given = np.where(is_open, lengths, 0), np.where(is_open, given, 0)
    rebuilt = np.full(len(lengths), raster.base)
    costs: dict[str, float] = {}
    classes: dict[str, dict[str, float]] = {}
    for part in raster.parts:
        if part.criterion.rule not in (Rule.BARRIER, Rule.FOLLOW):
            added = np.nan_to_num(part.costs_at(middles))
            costs[part.criterion.name] = float(added @ paid)
            rebuilt += added
        if part.criterion.is_weighted:
            classes[part.criterion.name] = _by_class(part, middles, lengths)
    in_plan, forbidden = float(given @ paid), float(filled @ (lengths - paid))
    misfit = float(np.abs(given - rebuilt) @ paid) / (in_plan or 1)
    others = {
        tr("Length in plan"): raster.base * float(paid.sum()),
        tr("Forbidden ground (estimated)"): forbidden,
        tr("Remainder, not in the criteria"): float((given - rebuilt) @ paid) if misfit > _ROUNDING else 0,
    }
    if surface.elevation is not None:
        others[tr("Slope and length over the ground")] = route.land_cost - in_plan - forbidden
    for label, cost in others.items():
        if abs(cost) > 1e-6 * route.land_cost:
            costs[label + " *" * (label in costs)] = cost
    return Split(costs, classes), misfit


def _by_class(part: CostPart, points: np.ndarray, lengths: np.ndarray) -> dict[str, float]:
    """The sum of the `lengths` at `points` in each of the part's classes."""
    labels = [*part.labels, tr("off the grid")]
    metres = np.bincount(part.codes_at(points), lengths)
    return _by_label(part, labels[: len(metres)], metres)


def _by_label(part: CostPart, labels: Sequence[str], lengths: np.ndarray) -> dict[str, float]:
    metres = dict.fromkeys(part.labels, 0.0)
    for label, length in zip(labels, lengths.tolist()):
        metres[label] = metres.get(label, 0.0) + length
    return metres


def _by_cell(grid: Grid, middles: np.ndarray, lengths: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Successive steps in one cell, as one."""
    firsts = np.flatnonzero(np.diff(grid.cells(middles), axis=0, prepend=np.nan).any(axis=1))
    return middles[firsts], np.add.reduceat(lengths, firsts) if len(firsts) else lengths


def _split_on_true_shapes(route: Route, overlay: Overlay, raster: CostRaster) -> Split:
    """The classes of the ground count only across country."""
    steps = [overlay.steps(leg.points) for leg in route.legs]
    middles, lengths, follows = map(
        np.concatenate, zip(*((each.middles, each.lengths, each.follows) for each in steps))
    )
    places = [as_complex(leg.points) for leg in route.legs]
    met = np.concatenate([overlay.crossings(each[:-1], each[1:]).segment for each in places])
    crossed = [overlay.crossed.lines[line] for line in overlay.crossed.line[met]]
    lines = [overlay.followed.lines[line] for line in overlay.followed.line[follows[follows >= 0]]]
    along = lengths[follows >= 0]
    middles, across = _by_cell(raster.site.map_grid.grid, middles[follows < 0], lengths[follows < 0])
    exact = {line.criterion for line in overlay.crossed.lines}
    costs: dict[str, float] = {}
    classes: dict[str, dict[str, float]] = {}
    for part in raster.parts:
        name, rule = part.criterion.name, part.criterion.rule
        if rule is Rule.FOLLOW:
            own = [index for index, line in enumerate(lines) if line.criterion == name]
            costs[name] = float(np.dot([lines[index].score for index in own], along[own]))
            classes[name] = _by_label(part, [lines[index].label for index in own], along[own])
            del classes[name][part.labels[-1]]
        elif name in exact:
            costs[name] = sum(line.share * line.score for line in crossed if line.criterion == name)
        elif rule is not Rule.BARRIER:
            costs[name] = float(np.nan_to_num(part.costs_at(middles)) @ across)
        if rule.is_weighted:
            classes[name] = _by_class(part, middles, across)
    if raster.base:
        costs[tr("Length in plan")] = raster.base * float(across.sum())
    if overlay.ground.elevation is not None:
        costs[tr("Slope and length over the ground")] = route.land_cost - sum(costs.values())
    return Split(costs, classes, float(along.sum()), float(across.sum()))


def _pieces(leg: Leg, surface: CostSurface) -> tuple[np.ndarray, ...]:
    """For each piece in a cell: its middle, its length, its cost a metre, and the leg's mean cost a metre."""
    middles, lengths = cell_pieces(surface.grid, leg.points)
    given = values_under(surface.grid, surface.cost, middles)
    is_open = np.isfinite(given)
    mean = np.average(given[is_open], weights=lengths[is_open]) if is_open.any() else 0.0
    return middles, lengths, given, np.full(len(lengths), mean)
