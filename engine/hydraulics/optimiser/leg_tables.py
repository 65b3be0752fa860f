"""What each pipe would lose, need and cost on each segment of one leg."""

from __future__ import annotations

from collections.abc import Hashable
from typing import Any, Callable, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from .. import laying
from ..basis import DesignBasis
from ..catalogue import PipeType
from ..headloss import friction_slope, parallel_share, velocity
from ..profile import LegProfile
from ..trench.earthworks import earthworks, earthworks_cost, is_tunnelled
from ..trench.fitting_places import Place, fitting_costs

T = TypeVar("T")
_SITE_RELIEF = 20.0  # m of rise and fall between sites on steep ground
_KNOWN: WeakKeyDictionary[LegProfile, dict[Hashable, Any]] = WeakKeyDictionary()


class Sites(NamedTuple):
    """By segment. `crests` is the highest head that it needs at rest, and `prices` that of its site."""

    starts: np.ndarray
    ends: np.ndarray
    ground: np.ndarray
    crests: np.ndarray
    prices: np.ndarray
    is_existing: np.ndarray


class Pipes(NamedTuple):
    """By segment and pipe: the head that it `losses`, the head that it `needs` at the inlet to keep the least
    pressure at every sample, the highest head that it is `rated` for, and whether its velocity and gradient
    `fits`. Then the prices of the pipe, of the map, and of the trench and fittings.

    The columns are the rows of the catalogue. Where a main has existing pipes, they come a second time: in
    the first set a pipe is laid beside an existing one, and in the second that stays alone.
    """

    losses: np.ndarray
    needs: np.ndarray
    rated: np.ndarray
    fits: np.ndarray
    pipe_costs: np.ndarray
    charges: np.ndarray
    laying: np.ndarray


class LegTables(NamedTuple):
    """`edges` are the samples between which the segments lie. By segment and pipe: the `slopes` of its head,
    and the `allowances` of rated head over the grade.
    """

    sites: Sites
    pipes: Pipes
    edges: np.ndarray
    slopes: np.ndarray
    allowances: np.ndarray


def remembered(leg: LegProfile, key: Hashable, make: Callable[[], T]) -> T:
    """Routes share most of their legs while they are refined."""
    known = _KNOWN.setdefault(leg, {})
    if key not in known:
        known[key] = make()
    found: T = known[key]
    return found


def site_samples(leg: LegProfile, spacing: float) -> np.ndarray:
    """The indices of the samples at which works may stand and the pipe may change."""
    steps = np.maximum(np.diff(leg.chainage) / spacing, np.abs(np.diff(leg.ground)) / _SITE_RELIEF)
    passed = np.floor(np.concatenate([[0.0], np.cumsum(steps[:-1])]) + 1e-6)
    # A single long or steep step must not be burdened with the ground before it.
    is_site = (np.diff(passed, prepend=-1) > 0) | (steps >= 1)
    is_site[list(leg.further_sites)] = True
    for existing in leg.existing:
        is_site[existing.first : existing.last] = False
        is_site[[at for at in (existing.first, existing.last) if at < len(is_site)]] = True
    return np.flatnonzero(is_site)


def loss_factor(basis: DesignBasis) -> float:
    """All head loss over friction."""
    return 1 + basis.rate("minor losses") / 100 if basis.is_full else 1.0


def depth_of(pipe: PipeType, basis: DesignBasis) -> float:
    """Of the invert under the grade (m)."""
    return basis.rate("cover") + pipe.outside if basis.is_full else 0.0


def new_flows(flow: float, existing: PipeType, basis: DesignBasis) -> np.ndarray:
    """What each pipe of the catalogue would carry beside an existing one."""
    diameters, roughness = np.array([(pipe.diameter, pipe.roughness) for pipe in basis.catalogue]).T
    return parallel_share(flow, diameters, roughness, (existing.diameter, existing.roughness), basis.law)


def leg_tables(
    leg: LegProfile, flow: float, grade: np.ndarray, places: list[Place], basis: DesignBasis, is_twice: bool
) -> LegTables:
    """With the pipe under `grade`, and its fittings at `places`. `is_twice` gives both sets of columns."""
    chainage, ground = np.asarray(leg.chainage, dtype=float), np.asarray(leg.ground, dtype=float)
    edges = np.append(site_samples(leg, basis.site_spacing), len(chainage) - 1)
    first, lengths = edges[:-1], np.diff(chainage[edges])
    is_existing = np.isin(first, [each.first for each in leg.existing])
    slopes, fits, allowances = _flowing(leg, flow, first, basis, is_twice)
    diameters = np.array([pipe.diameter for pipe in basis.catalogue])
    shares = laying.charge_shares(leg.charges, chainage[first])
    prices = laying.pipe_costs(lengths, basis), shares @ laying.charge_amounts(leg.charges, diameters, basis)
    pipe_costs, charges = (_by_column(each, is_existing, is_twice) for each in prices)
    unlaid = np.empty((len(first), 0))
    tables = LegTables(
        Sites(chainage[first], chainage[edges[1:]], ground[first], unlaid, unlaid, is_existing),
        Pipes(lengths[:, None] * slopes, unlaid, unlaid, fits, pipe_costs, charges, unlaid),
        edges,
        slopes,
        allowances,
    )
    return regraded(leg, tables, slice(0, len(first)), grade, places, basis)


def regraded(
    leg: LegProfile, tables: LegTables, own: slice, grade: np.ndarray, places: list[Place], basis: DesignBasis
) -> LegTables:
    """The tables of some segments in a row, under another `grade` and with other `places`."""
    sites, pipes = Sites(*(each[own] for each in tables.sites)), Pipes(*(each[own] for each in tables.pipes))
    edges, slopes, allowances = (
        tables.edges[own.start : own.stop + 1],
        tables.slopes[own],
        tables.allowances[own],
    )
    samples, first, counts = slice(edges[0], edges[-1] + 1), edges[:-1] - edges[0], np.diff(edges)
    chainage, ground, grade = (np.asarray(each[samples], float) for each in (leg.chainage, leg.ground, grade))

    from_site = chainage[1:] - np.repeat(chainage[first], counts)
    lost = from_site[:, None] * np.repeat(slopes, counts, axis=0)
    needs = np.maximum(np.maximum.reduceat(grade[1:, None] + lost, first), grade[first, None])
    needs += basis.min_pressure
    low = np.minimum(np.minimum.reduceat(grade[1:], first), grade[first])
    crests = np.maximum.reduceat(grade[1:], first) + basis.min_pressure
    is_last = edges[-1] == len(leg.chainage) - 1
    if is_last and leg.demand and basis.delivery_pressure > basis.min_pressure:
        delivered = ground[-1] + basis.delivery_pressure
        needs[-1], crests[-1] = np.maximum(needs[-1], delivered + lost[-1]), max(crests[-1], delivered)

    buried, site_prices = np.zeros((len(first), len(basis.catalogue))), np.zeros(len(first))
    if basis.is_full:
        dug = earthworks(chainage, ground - grade, basis.catalogue, basis)
        buried = np.add.reduceat(earthworks_cost(dug, basis.catalogue, basis), first)
        places = [place for place in places if edges[0] <= place.sample < edges[-1] + is_last]
        within = np.searchsorted(edges[:-1], [place.sample for place in places], "right") - 1
        for at, costs in zip(within.tolist(), fitting_costs(places, basis.catalogue, basis)):
            buried[at] += costs
        site_prices = site_prices if leg.site_prices is None else leg.site_prices[edges[:-1]]
        site_prices = np.where(is_tunnelled((ground - grade)[first], basis), np.inf, site_prices)
    buried = _by_column(buried, sites.is_existing, needs.shape != buried.shape)
    return LegTables(
        sites._replace(crests=crests, prices=site_prices),
        pipes._replace(needs=needs, rated=low[:, None] + allowances, laying=buried),
        edges,
        slopes,
        allowances,
    )


def _by_column(prices: np.ndarray, is_existing: np.ndarray, is_twice: bool) -> np.ndarray:
    return np.hstack([prices, prices * ~is_existing[:, None]]) if is_twice else prices


def _flowing(
    leg: LegProfile, flow: float, first: np.ndarray, basis: DesignBasis, is_twice: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """By segment and pipe: the slope of its head, whether it fits, and its rated head over the grade."""
    diameters, roughness, allowed = np.array(
        [(pipe.diameter, pipe.roughness, pipe.rating - depth_of(pipe, basis)) for pipe in basis.catalogue],
        float,
    ).T
    slope, speed = friction_slope(flow, diameters, roughness, basis.law), velocity(flow, diameters)
    # No pipe can keep still water moving, so the least velocity binds only where there is flow.
    fit = (speed <= basis.max_velocity) & ((speed >= basis.min_velocity) | (flow == 0))
    slopes, fits, allowances = (
        np.tile(each, (len(first), 1 + is_twice))
        for each in (slope, fit & (slope <= basis.max_gradient), allowed)
    )
    for existing in leg.existing:
        index, old, count = np.searchsorted(first, existing.first), existing.pipe, len(diameters)
        taken = new_flows(flow, old, basis)
        left = np.append(flow - taken, np.full(count, flow))
        slopes[index] = friction_slope(left, old.diameter, old.roughness, basis.law)
        fits[index] = velocity(left, old.diameter) <= basis.max_velocity
        fits[index, :count] &= velocity(taken, diameters) <= basis.max_velocity
        fits[index, :count] &= slopes[index, :count] <= basis.max_gradient
        allowances[index] = old.rating - depth_of(old, basis)
        allowances[index, :count] = np.minimum(allowances[index, :count], allowed)
    return slopes * loss_factor(basis), fits, allowances
