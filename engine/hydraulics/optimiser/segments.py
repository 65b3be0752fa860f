"""An alignment cut at its sites, as the tables from which it is designed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from .. import economics
from ..basis import DesignBasis
from ..design import Storage
from ..profile import Alignment, LegProfile
from ..storage import storages_of
from ..trench.formation import Cut
from . import labels_kernel as column
from .leg_tables import Pipes, Sites
from .legs import Legs
from .plan_kernel import Main, Prices


@dataclass(frozen=True, eq=False)
class Segments:
    """A segment runs from a site to the next site or to its leg's end.

    By leg: `parents`, `flows`, and `bounds` (a leg's segments run from its bound to the next). By segment:
    its `leg`, its `sites`, its `pipes`, what each of those `costs` over its life with all that goes with it,
    and a row of `table`, whose prices are for the whole life too:

    LENGTH, GROUND              its length, and the ground at its site
    LEVEL                       the open level of a station or tank there
    MIN_LIFT, MAX_LIFT, RATIO   the limits of a pump's head, and the shut-off ratio
    LIFT_PRICE                  of a metre of pump head
    STATION_PRICE, TANK_PRICE   the source is a tank that costs nothing
    SITE_PRICE                  what a station costs more here; infinite where no works may stand
    TOWER, TOWER_PRICE          how far a tank may be raised, and the price of a metre of that
    VALVE_PRICE, VALVE_RATIO    of a reducing valve, and the most pressure before it over that after it
    TOP, CEILING                no design has a higher head or shut-off head here
    FREE                        a higher head here is pumped, and for no crest upstream nor other branch

    Where `legs` has several lines for one leg, each counts as a leg here. `parents` are then those of the
    alignment's own legs, and only `cheapest_lines` may be asked.
    """

    alignment: Alignment
    basis: DesignBasis
    legs: Legs
    cuts: tuple[Cut, ...]
    source_head: float
    parents: np.ndarray
    flows: np.ndarray
    bounds: np.ndarray
    leg: np.ndarray
    sites: Sites
    pipes: Pipes
    costs: np.ndarray
    table: np.ndarray
    prices: Prices

    def of(self, leg: int) -> range:
        return range(self.bounds[leg], self.bounds[leg + 1])

    def by_column(self, name: str) -> np.ndarray:
        """An attribute of the catalogue's pipes, for each column."""
        values = np.array([getattr(pipe, name) for pipe in self.basis.catalogue], dtype=float)
        return np.resize(values, self.costs.shape[1])

    @cached_property
    def length(self) -> float:
        return self.alignment.length

    @cached_property
    def main(self) -> Main:
        pipes = self.pipes
        return Main(self.table, pipes.losses, pipes.needs, pipes.rated, self.costs, self.parents, self.bounds)

    @cached_property
    def storages(self) -> tuple[Storage, ...]:
        return storages_of(self.alignment, self.basis)

    @cached_property
    def upkeep(self) -> economics.Upkeep:
        return economics.upkeep(self.basis)


def lifelong_costs(pipes: Pipes, basis: DesignBasis) -> np.ndarray:
    return pipes.pipe_costs * (1 + economics.upkeep(basis).pipes) + pipes.charges + pipes.laying


def cut(
    alignment: Alignment,
    basis: DesignBasis,
    cuts: Sequence[Cut] = (),
    others: Sequence[Sequence[LegProfile]] = (),
) -> Segments:
    if not isinstance(basis.catalogue, tuple) or not isinstance(basis.prices, tuple):
        basis = replace(basis, catalogue=tuple(basis.catalogue), prices=tuple(basis.prices))
    legs = Legs(alignment, basis, others)
    parents = np.array(alignment.parents, dtype=np.int64)[legs.stands_for]
    each_sites, each_pipes = zip(*(legs.tables(index, cuts)[:2] for index in range(len(parents))))
    sites, pipes = (
        Sites(*map(np.concatenate, zip(*each_sites))),
        Pipes(*map(np.concatenate, zip(*each_pipes))),
    )
    bounds = np.cumsum([0] + [len(each.starts) for each in each_sites], dtype=np.int64)
    leg, at_source = np.repeat(np.arange(len(parents)), np.diff(bounds)), bounds[:-1][parents < 0]
    source_pressure = basis.min_pressure if basis.source_pressure is None else basis.source_pressure
    source_head = float(sites.ground[0] + source_pressure)
    # The source stands where it does, whatever its ground.
    sites.prices[at_source] = np.where(np.isfinite(sites.prices[at_source]), sites.prices[at_source], 0.0)
    prices = _prices(sites, pipes, legs.flows, leg, basis)
    prices.tanks[at_source] = 0.0
    table = _table(sites, prices, alignment, basis)
    table[at_source, column.LEVEL], table[at_source, column.TANK_PRICE] = source_head, 0.0
    _bound_heads(table, sites, pipes, alignment.parents, bounds, legs)
    return Segments(
        alignment, basis, legs, tuple(cuts), source_head, parents, legs.flows, bounds, leg, sites, pipes,
        lifelong_costs(pipes, basis), table, prices,
    )  # fmt: skip


def _prices(sites: Sites, pipes: Pipes, flows: np.ndarray, leg: np.ndarray, basis: DesignBasis) -> Prices:
    sets = np.array([economics.pump_sets(flow, basis) for flow in flows.tolist()])
    power, tank = economics.power_per_metre(flows, basis), economics.tank_price(basis)
    valves = [basis.rate("reducing valve", economics.nominal_diameter(flow)) for flow in flows.tolist()]
    changes = [basis.rate("pipe change", pipe.diameter) * basis.is_full for pipe in basis.catalogue]
    return Prices(
        pipes=pipes.pipe_costs,
        charges=pipes.charges,
        laying=pipes.laying,
        changes=np.resize(np.array(changes, dtype=float), pipes.losses.shape[1]),
        is_existing=sites.is_existing,
        power=power[leg],
        pumps=(basis.power_price * power * sets.sum(axis=1) / sets[:, 0])[leg],
        stations=basis.station_price + sites.prices,
        tanks=np.full(len(leg), float(tank)),
        valves=np.array(valves)[leg],
        tower=tank * basis.rate("tower") / 100,
    )


def _table(sites: Sites, prices: Prices, alignment: Alignment, basis: DesignBasis) -> np.ndarray:
    table, upkeep = np.zeros((len(sites.starts), column.CEILING + 1)), economics.upkeep(basis)
    table[:, column.LENGTH], table[:, column.GROUND] = sites.ends - sites.starts, sites.ground
    table[:, column.LEVEL] = sites.ground + basis.min_pressure
    table[:, column.MAX_LIFT], table[:, column.RATIO] = basis.max_pump_head, basis.shutoff_ratio
    kept = 1 + upkeep.works
    energy = economics.kilowatt_use(basis)[1] * prices.power
    table[:, column.LIFT_PRICE] = prices.pumps * (kept + upkeep.renewal) + energy
    # Works that cost nothing must still not be built for nothing.
    token = 1e-11 * max(*(pipe.price for pipe in basis.catalogue), 1.0) * alignment.length
    table[:, column.STATION_PRICE] = max(kept * basis.station_price, token)
    table[:, column.TANK_PRICE] = np.maximum(kept * prices.tanks, token)
    table[:, column.SITE_PRICE] = kept * sites.prices
    table[:, column.VALVE_PRICE] = np.maximum(kept * prices.valves, token) if basis.is_full else np.inf
    if basis.is_full:
        table[:, column.MIN_LIFT] = min(basis.rate("least pump head"), basis.max_pump_head)
        table[:, column.TOWER], table[:, column.TOWER_PRICE] = basis.rate("tower height"), kept * prices.tower
        table[:, column.VALVE_RATIO] = basis.rate("reducing ratio")
    return table


def _bound_heads(
    table: np.ndarray, sites: Sites, pipes: Pipes, parents: list[int], bounds: np.ndarray, legs: Legs
) -> None:
    """Fill TOP, FREE and CEILING, from each segment's highest rating and least loss."""
    highest = np.where(pipes.fits, pipes.rated, -np.inf).max(axis=1)
    own = table[:, [column.LEVEL, column.MAX_LIFT, column.RATIO]]
    facts = np.column_stack([highest, pipes.losses.min(axis=1), sites.crests, own]).tolist()
    arriving: dict[int, tuple[float, float, float]] = {-1: (-np.inf, -np.inf, -np.inf)}
    found, branches, has_boosters = [], Counter(parents), legs.basis.is_full
    for line, leg in enumerate(legs.stands_for.tolist()):
        top, free, ceiling = arriving[parents[leg]]
        if branches[parents[leg]] > 1:
            free = max(free, top)
        for rated, loss, crest, level, max_lift, ratio in facts[bounds[line] : bounds[line + 1]]:
            for suction in (level, min(free, top)) if has_boosters and min(free, top) > level else (level,):
                lift = max(min(max_lift, (rated - suction) / ratio), 0.0)
                top, ceiling = (
                    min(max(top, suction + lift), rated),
                    min(max(ceiling, suction + ratio * lift), rated),
                )
            free = min(max(free, level), rated)
            found.append((top, free, ceiling))
            top, free = top - loss, max(free, crest)
        other = arriving.get(leg, arriving[-1])
        arriving[leg] = max(top, other[0]), max(free, other[1]), max(ceiling, other[2])
    table[:, column.TOP :] = found
