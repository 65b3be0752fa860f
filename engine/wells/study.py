"""The least-cost plan for a well field."""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from .bound import lower_bound
from .collector import tree_of
from .field import Collector, Terms, Well
from .model import ITEMS, Field, State
from .polishing import is_feasible, polished
from .sharing import shared_out

_BINDING = 0.005  # m
_ROUNDS, _NOISE, _MOST_FLIPPED = 2, 0.04, 12
_LITRE = 0.001


@dataclass(frozen=True, eq=False)
class WellPlan:
    """`supplied` is the daily mean (m³/s), and `shortfall` says why that is under the demand, if it is.

    `marginal_cost` is for 1 L/s more of it, and NaN if there is none to be had. `totals` is each start's
    cost. No plan that supplies as much costs less than `bound`.
    """

    field: Field
    state: State
    supplied: float
    shortfall: str
    marginal_cost: float
    totals: tuple[float, ...]
    bound: float = 0.0

    @property
    def gap(self) -> float:
        """The fraction of the cost that lies above the bound."""
        return max(1 - self.bound / self.cost, 0.0) if self.cost else 0.0

    @property
    def cost(self) -> float:
        """Over the life cycle, at its present worth."""
        return float(self.state.total)

    @property
    def costs(self) -> dict[str, float]:
        """By item."""
        return dict(zip(ITEMS, self.state.costs.tolist()))

    @property
    def depths(self) -> np.ndarray:
        """By well (m)."""
        return self.state.depths

    @property
    def flows(self) -> np.ndarray:
        """By well, in the pumping hours (m³/s)."""
        return self.state.flows

    @property
    def pump_heads(self) -> np.ndarray:
        """By well (m)."""
        return self.state.pump_heads

    @property
    def actions(self) -> list[str]:
        """By well. The values are stored in layers."""
        return [
            ("shut" if well.depth else "not drilled")
            if not is_on
            else "new"
            if not well.depth
            else "deepen"
            if depth > well.depth + _BINDING
            else "keep"
            for well, is_on, depth in zip(self.field.wells, self.state.is_on, self.state.depths)
        ]

    @property
    def limits(self) -> list[list[str]]:
        """By well, those that bind. The values are stored in layers."""
        slack = np.full((4, len(self.field.wells)), np.inf)
        slack[:, self.state.is_on] = self.field.slack(self.state)
        slack[1, self.field.deepest <= self.field.depth] = np.inf
        return [
            [
                name
                for name, spare in zip(("present depth", "bedrock", "safe yield", "max flow"), own)
                if spare < _BINDING
            ]
            for own in slack.T
        ]


def deepen_wells(
    wells: Sequence[Well],
    pipes: Sequence[Collector],
    terms: Terms,
    *,
    reservoir: str = "",
    starts: int = 3,
    seed: int = 0,
    progress: Progress | None = None,
) -> WellPlan:
    """Which wells to deepen, keep, shut or drill, and what to pump from each, at the least life-cycle cost.

    A demand that cannot be met is cut to the largest that can, with a warning.

    Args:
        wells: those that exist, and candidates.
        pipes: the collector, a tree that joins them to the reservoir.
        terms: the demand (m³/s), the reservoir's level (m) and the prices.
        reservoir: the name of the collector's end. If empty, the end that is no well.
        starts: of the search, of which the best is kept.
        seed: of the random numbers.
        progress: gets progress and warnings, and may cancel.
    """
    if terms.interference and (unplaced := [well.name for well in wells if math.isnan(well.x + well.y)]):
        raise InputError(
            tr(
                "INTERFERENCE needs the positions of {names}. Give a point layer, or columns x and y in "
                "metres.",
                names=listed(unplaced),
            )
        )
    field = field_of(wells, pipes, terms, reservoir)
    return plan_wells(field, starts=starts, seed=seed, progress=progress or Progress())


def field_of(wells: Sequence[Well], pipes: Sequence[Collector], terms: Terms, reservoir: str = "") -> Field:
    """`reservoir` names the collector's end, if that is not plain."""
    if not wells or not pipes:
        raise InputError(tr("A well field needs at least one well and one pipe."))
    for first, second in itertools.combinations(wells, 2) if terms.interference else ():
        if math.dist((first.x, first.y), (second.x, second.y)) < first.radius + second.radius:
            raise InputError(
                tr(
                    "The wells '{first}' and '{second}' are so close that they touch. Give their x and y in "
                    "metres, not degrees.",
                    first=first.name,
                    second=second.name,
                )
            )
    return Field(wells, tree_of(wells, pipes, terms, reservoir), terms)


def plan_wells(field: Field, *, starts: int = 3, seed: int = 0, progress: Progress) -> WellPlan:
    """The best of several starts.

    A demand that cannot be met is cut to the largest that can, with a warning.
    """
    terms, daily = field.terms, field.terms.pump_hours / 24
    fullest = _fullest(field, progress)
    capacity = float(fullest.flows.sum()) * (1 - 1e-7)
    flow, shortfall = min(terms.demand / daily, terms.aquifer_capacity / daily, capacity), ""
    if flow < terms.demand / daily * (1 - 1e-6):
        cause = (
            tr("the aquifer's capacity allows no more")
            if flow < capacity
            else tr(
                "the wells give no more in {hours:g} hours a day, at their greatest depth and their safe "
                "yield or own limit",
                hours=terms.pump_hours,
            )
        )
        shortfall = tr(
            "The demand of {demand:.6g} L/s cannot be met: {cause}. The plan is for {supplied:.2f} L/s.",
            demand=1000 * terms.demand,
            cause=cause,
            supplied=1000 * flow * daily,
        )
        progress.warn(shortfall)
    rng, found = np.random.default_rng(seed), []
    flipped: dict[bytes, State] = {}
    for start, step in progress.part(0.05, 0.8).each(range(starts)):
        noise = np.exp(rng.normal(0, _NOISE, len(field.wells)) * (start > 0))
        if (state := _searched(field, flow, fullest, noise, flipped, step)) is not None:
            found.append(state)
    if not found:
        raise InputError(
            tr("No plan was found that gives so little with every well that must run. Let some be shut.")
        )
    best = min(found, key=lambda state: float(state.total))
    more, marginal = flow + _LITRE / daily, math.nan
    if more <= min(capacity, terms.aquifer_capacity / daily):
        further = polished(field, best, more, progress) or _searched(
            field, more, fullest, np.ones(len(field.wells)), {}, progress.quiet()
        )
        marginal = math.nan if further is None else float(further.total - best.total)
    if (np.polyval(terms.pump_price, (best.flows * best.pump_heads)[best.is_on]) < 0).any():
        progress.warn(
            tr("The pump price is below 0 at the duty of a well, and was taken as 0. Check PUMP_COST.")
        )
    if (suctions := (field.elevation - best.heads) * best.is_on).max() > 0:
        progress.warn(
            tr(
                "The collector's head lies below the ground at {names}, by up to {depth:.0f} m. It would run "
                "part full there, and needs a break tank or a sustaining valve. Check RESERVOIR_LEVEL.",
                names=listed(well.name for well, suction in zip(field.wells, suctions) if suction > 0),
                depth=suctions.max(),
            )
        )
    totals = tuple(float(state.total) for state in found)
    bound = lower_bound(field, flow, best, progress.part(0.8, 1))
    return WellPlan(field, best, flow * daily, shortfall, marginal, totals, bound)


def _fullest(field: Field, progress: Progress) -> State:
    """Every well that has water, at its greatest depth and yield."""
    columns = field.deepest - field.static
    is_wet = columns > np.maximum(4 * field.least_drawdown, 0.1)
    if stuck := [
        well.name
        for well, wet in zip(field.wells, is_wet)
        if not wet and (not well.may_shut or not is_wet.any())
    ]:
        raise InputError(
            tr(
                "{names} are dry even at their greatest depth. Check the water level, its decline and the "
                "bedrock.",
                names=listed(stuck),
            )
        )
    if not is_wet.all():
        progress.warn(
            tr(
                "{names} are dry even at their greatest depth, and stay shut.",
                names=listed(well.name for well, wet in zip(field.wells, is_wet) if not wet),
            )
        )
    columns = np.where(is_wet, columns, 4 * field.least_drawdown)
    low, high = field.least_drawdown, columns
    for _ in range(60):
        middle = (low + high) / 2
        fits = field.flow(middle, columns) <= np.minimum(field.safe_yield(columns - middle), field.max_flow)
        low, high = np.where(fits, middle, low), np.where(fits, high, middle)
    choices = np.where(field.tree.resistances[:, 0] > 1e11, field.tree.resistances.argmin(axis=1), 0)
    state = field.state(is_wet, choices, low, columns)
    if not field.terms.interference:
        return state
    for share in (0.7, 0.4, 0.1):
        if found := polished(
            field, field.state_of(field.deepest, share * state.flows, choices), None, progress
        ):
            return found
    raise InputError(tr("The wells draw each other dry. Check their positions, or turn INTERFERENCE off."))


def _searched(
    field: Field,
    flow: float,
    fullest: State,
    noise: np.ndarray,
    flipped: dict[bytes, State],
    progress: Progress,
) -> State | None:
    """`flipped` keeps, for later starts, where trying each well the other way has led."""
    even = field.state_of(field.deepest, fullest.flows * flow / fullest.flows.sum(), fullest.choices)
    like, found, seen = even, [], set()
    for _, step in progress.each(range(_ROUNDS)):
        like = shared_out(field, flow, like, noise, step) or even
        if (key := like.is_on.tobytes() + like.choices.tobytes()) not in seen and (
            state := polished(field, like, flow, step)
        ):
            seen.add(key)
            found.append(like := _repiped(field, state, flow, step))
    if not found:
        return (state := polished(field, even, flow, progress)) and _repiped(field, state, flow, progress)
    best = min(found, key=lambda state: float(state.total))
    if (key := best.is_on.tobytes() + best.choices.tobytes()) not in flipped:
        flipped[key] = _flipped(field, flow, fullest, best, progress)
    return min(best, flipped[key], key=lambda state: float(state.total))


def _flipped(field: Field, flow: float, fullest: State, best: State, progress: Progress) -> State:
    """Each well in turn is opened if it is shut, and shut if it is open."""
    for well in np.flatnonzero(fullest.is_on) if len(field.wells) <= _MOST_FLIPPED else ():
        if field.wells[well].may_shut:
            shares = fullest.flows * (best.is_on ^ (np.arange(len(field.wells)) == well))
            if shares.any() and (shares.sum() >= flow or field.terms.interference):
                choices = np.where(best.pipe_flows > 0, best.choices, fullest.choices)
                trial = polished(
                    field,
                    field.state_of(field.deepest, shares * flow / shares.sum(), choices),
                    flow,
                    progress,
                )
                best = min(
                    best,
                    _repiped(field, trial, flow, progress) if trial else best,
                    key=lambda state: float(state.total),
                )
    return best


def _repiped(field: Field, state: State, flow: float, progress: Progress) -> State:
    """Each pipe in turn takes its cheapest option, and the wells then settle to them."""
    best = state
    for pipe, options in enumerate(field.tree.options):
        progress.check()
        for option in range(len(options)) if len(options) > 1 else ():
            choices = best.choices.copy()
            choices[pipe] = option
            best = min(
                best,
                field.state(best.is_on, choices, best.drawdowns, best.columns),
                key=lambda each: float(each.total),
            )
    return (
        state
        if best is state or not is_feasible(field, best, flow)
        else polished(field, best, flow, progress) or best
    )
