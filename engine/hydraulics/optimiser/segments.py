"""An alignment cut at its sites, as the tables from which it is designed."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import economics, laying
from ..basis import DesignBasis
from ..headloss import friction_slope, velocity
from ..profile import Alignment, LegProfile
from . import labels_kernel as column

_SITE_RELIEF = 20.0  # m of rise and fall between sites on steep ground


@dataclass(frozen=True, eq=False)
class Segments:
    """A segment runs from a site to the next site or to its leg's end. Pipes are rows of the catalogue.

    By leg: `parents`, `flows`, `bounds` (a leg's segments run from its bound to the next), and for each
    pipe the friction `slopes` and whether its velocity is `allowed`.

    By segment: its `leg`, the chainages of its `starts` and `ends`, the head that each pipe `needs` at the
    inlet to keep the least pressure at every sample, what it `costs` with all that goes with
    it, of which `pipe_costs` is for the pipe and `charges` for the map's prices, and a row of `table`:

    LENGTH, LOW                 its length and its lowest ground
    LEVEL                       the open level of a station or tank at its site
    MAX_LIFT, RATIO             the largest pump head there, and the shut-off ratio
    LIFT_PRICE                  the life-cycle cost of a metre of pump head
    STATION_PRICE, TANK_PRICE   the source is a tank that costs nothing
    TOP, CEILING                no design has a higher head or shut-off head here
    FREE                        a higher head here is pumped, and for no crest upstream nor other branch
    """

    alignment: Alignment
    basis: DesignBasis
    source_head: float
    prices: np.ndarray
    ratings: np.ndarray
    parents: np.ndarray
    flows: np.ndarray
    bounds: np.ndarray
    slopes: np.ndarray
    allowed: np.ndarray
    leg: np.ndarray
    starts: np.ndarray
    ends: np.ndarray
    needs: np.ndarray
    costs: np.ndarray
    pipe_costs: np.ndarray
    charges: np.ndarray
    table: np.ndarray

    def of(self, leg: int) -> range:
        return range(self.bounds[leg], self.bounds[leg + 1])


def site_samples(leg: LegProfile, spacing: float) -> np.ndarray:
    """The indices of the samples at which works may stand and the pipe may change."""
    steps = np.maximum(np.diff(leg.chainage) / spacing, np.abs(np.diff(leg.ground)) / _SITE_RELIEF)
    passed = np.floor(np.concatenate([[0.0], np.cumsum(steps[:-1])]) + 1e-6)
    is_site = np.diff(passed, prepend=-1) > 0
    # A single long or steep step must not be burdened with the ground before it.
    return np.flatnonzero(is_site | (steps >= 1))


def cut(alignment: Alignment, basis: DesignBasis) -> Segments:
    diameters, prices, roughness, ratings = np.array(
        [(pipe.diameter, pipe.price, pipe.roughness, pipe.rating) for pipe in basis.catalogue], dtype=float
    ).T.copy()
    flows, parents = economics.design_flows(alignment, basis), np.array(alignment.parents, dtype=np.int64)
    slopes = friction_slope(flows[:, None], diameters, roughness, basis.law)
    speeds = velocity(flows[:, None], diameters)
    # No pipe can keep still water moving, so the least velocity binds only where there is flow.
    allowed = (speeds <= basis.max_velocity) & ((speeds >= basis.min_velocity) | (flows[:, None] == 0))

    pieces = [_cut_leg(leg, slope, basis) for leg, slope in zip(alignment.legs, slopes)]
    starts, ends, ground, low, crests, needs = (np.concatenate(part) for part in zip(*pieces))
    bounds = np.cumsum([0] + [len(piece[0]) for piece in pieces], dtype=np.int64)
    leg = np.repeat(np.arange(len(pieces)), np.diff(bounds))
    pipe_costs = laying.pipe_costs(ends - starts, basis)
    charges = np.vstack(
        [
            laying.charge_shares(each.charges, piece[0])
            @ laying.charge_amounts(each.charges, diameters, basis)
            for each, piece in zip(alignment.legs, pieces)
        ]
    )
    at_source = bounds[:-1][parents < 0]
    source_pressure = basis.min_pressure if basis.source_pressure is None else basis.source_pressure
    source_head = float(ground[0] + source_pressure)

    table = np.empty((len(leg), column.CEILING + 1))
    table[:, column.LENGTH], table[:, column.LOW] = ends - starts, low
    table[:, column.LEVEL] = ground + basis.min_pressure
    table[at_source, column.LEVEL] = source_head
    table[:, column.MAX_LIFT], table[:, column.RATIO] = basis.max_pump_head, basis.shutoff_ratio
    kilowatt = basis.power_price + economics.kilowatt_use(basis)[1]
    table[:, column.LIFT_PRICE] = kilowatt * economics.power_per_metre(flows, basis)[leg]
    # Works that cost nothing must still not be built for nothing.
    token = 1e-11 * max(prices.max(), 1.0) * alignment.length
    table[:, column.STATION_PRICE] = max(basis.station_price, token)
    table[:, column.TANK_PRICE] = max(economics.tank_price(basis), token)
    table[at_source, column.TANK_PRICE] = 0.0
    _bound_heads(
        table, crests, parents, bounds, np.where(allowed, ratings, 0).max(axis=1), slopes.min(axis=1)
    )
    return Segments(
        alignment, basis, source_head, prices, ratings, parents, flows, bounds, slopes, allowed,
        leg, starts, ends, needs, pipe_costs + charges, pipe_costs, charges, table,
    )  # fmt: skip


def _cut_leg(leg: LegProfile, slopes: np.ndarray, basis: DesignBasis) -> tuple[np.ndarray, ...]:
    chainage, ground = np.asarray(leg.chainage, dtype=float), np.asarray(leg.ground, dtype=float)
    first = site_samples(leg, basis.site_spacing)
    last = np.append(first[1:], len(chainage) - 1)
    from_site = chainage[1:] - np.repeat(chainage[first], last - first)
    beyond = np.maximum.reduceat(ground[1:, None] + from_site[:, None] * slopes, first)
    needs = np.maximum(beyond, ground[first, None]) + basis.min_pressure
    low = np.minimum(np.minimum.reduceat(ground[1:], first), ground[first])
    high = np.maximum.reduceat(ground[1:], first)
    crests = high + basis.min_pressure
    if leg.demand and basis.delivery_pressure > basis.min_pressure:
        delivered = ground[-1] + basis.delivery_pressure
        needs[-1], crests[-1] = (
            np.maximum(needs[-1], delivered + from_site[-1] * slopes),
            max(crests[-1], delivered),
        )
    return chainage[first], chainage[last], ground[first], low, crests, needs


def _bound_heads(
    table: np.ndarray,
    crests: np.ndarray,
    parents: np.ndarray,
    bounds: np.ndarray,
    ratings: np.ndarray,
    slopes: np.ndarray,
) -> None:
    """Fill TOP, FREE and CEILING, from each leg's highest rating and least friction slope."""
    arriving: dict[int, tuple[float, float, float]] = {-1: (-np.inf, -np.inf, -np.inf)}
    for leg, parent in enumerate(parents):
        top, free, ceiling = arriving[parent]
        rating, slope = float(ratings[leg]), float(slopes[leg])
        rows = table[bounds[leg] : bounds[leg + 1]]
        if np.count_nonzero(parents == parent) > 1:
            free = max(free, top)
        facts = np.column_stack([rows[:, : column.RATIO + 1], crests[bounds[leg] : bounds[leg + 1]]])
        found = []
        for length, low, level, max_lift, ratio, crest in facts.tolist():
            rated = low + rating
            lift = max(min(max_lift, (rated - level) / ratio), 0.0)
            top = min(max(top, level + lift), rated)
            free = min(max(free, level), rated)
            ceiling = min(max(ceiling, level + ratio * lift), rated)
            found.append((top, free, ceiling))
            top, free = top - slope * length, max(free, crest)
        rows[:, column.TOP :] = found
        arriving[leg] = top, free, ceiling
