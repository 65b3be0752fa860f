"""A route's land cost by criterion, and its length by class."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.routing.analysis.cell_pieces import cell_pieces, values_under
from ...engine.routing.analysis.comparison import Split
from ...engine.routing.route import Leg, Route
from ...engine.weighting.criteria import Rule
from ..weighting import CostRaster

if TYPE_CHECKING:
    from ...engine.routing.surface import CostSurface

_ROUNDING = 1e-4  # of a route's cost; the rasters are float32


def split_routes(
    routes: Sequence[Route], surface: CostSurface, raster: CostRaster, progress: Progress
) -> dict[int, Split]:
    """By route number. The costs of a split add up to its route's land cost."""
    splits, worst = {}, 0.0
    for route, _ in progress.each([route for route in routes if np.isfinite(route.land_cost)]):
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
        if part.criterion.rule is not Rule.BARRIER:
            added = np.nan_to_num(part.costs_at(middles))
            costs[part.criterion.name] = float(added @ paid)
            rebuilt += added
        if part.criterion.rule.is_weighted:
            metres: Counter[str] = Counter()
            for label, length in zip(part.classes_at(middles), lengths):
                metres[label or tr("off the grid")] += length
            order = dict.fromkeys([*part.labels, *metres])
            classes[part.criterion.name] = {label: float(metres[label]) for label in order}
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


def _pieces(leg: Leg, surface: CostSurface) -> tuple[np.ndarray, ...]:
    """For each piece in a cell: its middle, its length, its cost a metre, and the leg's mean cost a metre."""
    middles, lengths = cell_pieces(surface.grid, leg.points)
    given = values_under(surface.grid, surface.cost, middles)
    is_open = np.isfinite(given)
    mean = np.average(given[is_open], weights=lengths[is_open]) if is_open.any() else 0.0
    return middles, lengths, given, np.full(len(lengths), mean)
