"""The analyst's own lines, priced by the rule that prices the candidates."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...errors import present
from ...messages import tr
from ...progress import Progress
from ..finishing.grid_paths import measured
from ..following.overlay import Overlay
from ..lines import densified, plan_length
from ..route import Leg, Route, RouteKind
from ..surface import CostSurface
from .cell_pieces import cell_pieces, values_under


def priced_own(surface: CostSurface, drawn: Route, number: int, progress: Progress) -> Route:
    """A line that breaks a rule gets a `breach`, a warning and the nearest thing to a price."""
    legs = [measured(surface, leg.start, leg.end, leg.points) for leg in drawn.legs]
    if surface.links is not None:
        return _on_true_shapes(present(surface.overlay), legs, drawn.number, number, progress)
    broken = [leg for leg in legs if not math.isfinite(leg.land_cost)]
    if not broken:
        return Route(number, tuple(legs), RouteKind.OWN)
    lenient = surface.without_limits()
    breach = " ".join(dict.fromkeys(_violation(surface, lenient, leg) for leg in broken))
    priced = [replace(leg, land_cost=_estimate(lenient, leg)) if leg in broken else leg for leg in legs]
    return _barred(priced, breach, drawn.number, number, progress)


def _on_true_shapes(
    overlay: Overlay, legs: Sequence[Leg], own: int, number: int, progress: Progress
) -> Route:
    ground = overlay.ground
    found = [overlay.violation(leg.points) for leg in legs]
    found += [
        _violation(ground, ground.without_limits(), leg)
        for leg in legs
        if ground.price(leg.points) == math.inf
    ]
    if breach := " ".join(dict.fromkeys(filter(None, found))):
        return _barred(legs, breach, own, number, progress)
    return Route(number, tuple(legs), RouteKind.OWN)


def _barred(legs: Sequence[Leg], breach: str, own: int, number: int, progress: Progress) -> Route:
    progress.warn(
        tr(
            "Route {number}, your own line {own}, is never recommended. {breach}",
            number=number,
            own=own,
            breach=breach,
        )
    )
    return Route(number, tuple(legs), RouteKind.OWN, breach)


def _prices(surface: CostSurface, points: np.ndarray) -> np.ndarray:
    positions = surface.grid.positions(points)
    return surface.segment_prices(positions[:-1], positions[1:])


def _violation(surface: CostSurface, lenient: CostSurface, leg: Leg) -> str:
    is_steep = math.isfinite(lenient.price(leg.points))
    judge = surface if is_steep else lenient
    segment = int(np.argmax(~np.isfinite(_prices(judge, leg.points))))
    steps = densified(leg.points[segment : segment + 2], surface.grid.cell_size / 4)
    step = int(np.argmax(~np.isfinite(_prices(judge, steps))))
    x, y = steps[step : step + 2].mean(axis=0)
    if is_steep:
        return tr("It breaks a slope limit at x = {x:.0f}, y = {y:.0f}.", x=x, y=y)
    return tr(
        "It enters forbidden ground, or leaves the cost surface, at x = {x:.0f}, y = {y:.0f}.", x=x, y=y
    )


def _estimate(lenient: CostSurface, leg: Leg) -> float:
    """Forbidden metres cost the mean of the leg's other metres; NaN if it has no others."""
    price = lenient.price(leg.points)
    if math.isfinite(price):
        return price
    middles, lengths = cell_pieces(lenient.grid, leg.points)
    costs = values_under(lenient.grid, lenient.cost, middles)
    is_open = np.isfinite(costs)
    if not is_open.any():
        return math.nan
    in_plan = float(np.average(costs[is_open], weights=lengths[is_open])) * plan_length(leg.points)
    steps = densified(leg.points, lenient.grid.cell_size)
    over_ground, flat = _prices(lenient, steps), _prices(replace(lenient, elevation=None), steps)
    known = np.isfinite(over_ground)
    return in_plan + float((over_ground[known] - flat[known]).sum())
