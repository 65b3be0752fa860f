"""Which wells run, with about what flow, and which pipes grow: dynamic programming over the collector."""

from __future__ import annotations

import numpy as np

from ..hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT
from ..progress import Progress
from .model import Field, State

_UNITS_A_WELL, _LEAST_UNITS, _DRAWDOWNS = 24, 300, 24


def shared_out(field: Field, flow: float, like: State, noise: np.ndarray, progress: Progress) -> State | None:
    """The cheapest shares of `flow` in whole units, with the heads and the neighbours' drawdown of `like`.

    Each well's cost is multiplied by its `noise`. None if the units do not fit.
    """
    tree, terms = field.tree, field.terms
    units = max(_UNITS_A_WELL * len(field.wells), _LEAST_UNITS)
    costs, depths = _well_tables(field, flow / units, units, like, progress)
    duties = (like.flows * like.pump_heads)[like.is_on]
    slope = (
        float(np.mean(np.polyval(np.polyder(terms.pump_price), duties)))
        if len(duties) and len(terms.pump_price) > 1
        else 0.0
    )
    friction = (terms.energy_worth * (1 + terms.pump_upkeep) + max(slope, 0)) * (
        np.arange(units + 1) * flow / units
    ) ** (HAZEN_WILLIAMS_EXPONENT + 1)
    sums = [np.zeros(1) for _ in tree.places]
    for index, well in enumerate(field.wells):
        own = costs[:, index] * noise[index]
        sums[tree.places.index(well.name)] = own[: np.flatnonzero(np.isfinite(own)).max(initial=0) + 1]
    picks, splits = {}, {}
    for pipe in reversed(range(len(tree.pipes))):
        progress.check()
        # The wells' tables hold the heads of `like`, so only a change in them is the pipe's to pay for.
        passing, prices = sums[pipe + 1], tree.prices[pipe] * (1 + terms.pipe_upkeep * terms.annuity)
        held = (
            friction[1]
            / (flow / units) ** HAZEN_WILLIAMS_EXPONENT
            * min(like.losses[pipe], 1e4)
            * np.arange(len(passing))
        )
        options = prices[:, None] + tree.resistances[pipe, :, None] * friction[: len(passing)] - held
        picks[pipe] = options.argmin(axis=0)
        sums[tree.outlets[pipe]], splits[pipe] = merged(
            sums[tree.outlets[pipe]], passing + options.min(axis=0), units
        )
    if len(sums[0]) <= units or not np.isfinite(sums[0][units]):
        return None
    shares, choices = np.zeros(len(tree.places), int), np.zeros(len(tree.pipes), int)
    shares[0] = units
    for pipe, outlet in enumerate(tree.outlets):
        shares[pipe + 1] = splits[pipe][shares[outlet]]
        shares[outlet] -= shares[pipe + 1]
        choices[pipe] = picks[pipe][shares[pipe + 1]]
    drawn = shares[[tree.places.index(well.name) for well in field.wells]]
    return field.state_of(depths[drawn, np.arange(len(drawn))], drawn * flow / units, choices)


def _well_tables(
    field: Field, unit: float, units: int, like: State, progress: Progress
) -> tuple[np.ndarray, np.ndarray]:
    """The least cost, and the depth that has it, by units of flow and well."""
    level = field.static + like.lowered
    most = np.maximum(field.deepest - level, 2 * field.least_drawdown)
    shallowest = np.clip(field.depth - level, 2 * field.least_drawdown, most)
    greatest = np.minimum(field.safe_yield(most), field.max_flow).max()
    flows = unit * np.arange(1, min(int(greatest / unit) + 1, units) + 1)[:, None]
    # From the drawdown of the deepest well to that of the shallowest which keeps the safe yield.
    least = field.drawdown(flows, most)
    safe, beyond = least, field.drawdown(flows, shallowest)
    for _ in range(40):
        middle = (safe + beyond) / 2
        fits = flows <= field.safe_yield(field.column(middle, flows) - middle)
        safe, beyond = np.where(fits, middle, safe), np.where(fits, beyond, middle)
    progress.check()
    drawdowns = np.linspace(least, safe, _DRAWDOWNS)
    columns = np.clip(field.column(drawdowns, flows), shallowest, most)
    fits = (flows <= np.minimum(field.safe_yield(columns - drawdowns), field.max_flow)) & (
        level + columns <= field.deepest + 1e-9
    )
    heads = np.minimum(like.heads, field.terms.reservoir_level + 1e4)
    pump_heads = field.pump_head(level + drawdowns, level + columns, flows, heads)
    totals = np.where(fits, field.well_costs(level + columns, flows, pump_heads).sum(axis=-1), np.inf)
    column, drawdown = (
        np.take_along_axis(each, totals.argmin(axis=0)[None], axis=0)[0] for each in (columns, drawdowns)
    )
    costs = totals.min(axis=0) + _harm(field, like, drawdown, column, flows)
    shut = np.where([well.may_shut for well in field.wells], 0.0, np.inf)
    return np.vstack([shut, costs]), np.vstack([field.depth, level + column])


def _harm(
    field: Field, like: State, drawdowns: np.ndarray, columns: np.ndarray, flows: np.ndarray
) -> np.ndarray:
    """What each well's cone costs the others, if they pump as in `like` and follow the water down."""
    if not field.terms.interference:
        return np.zeros_like(columns)
    now, lower = (
        field.well_costs(like.depths + metres, like.flows, like.pump_heads + metres).sum(axis=-1)
        for metres in (0, 1)
    )
    return ((lower - now) * like.is_on) @ field.cones(drawdowns, columns, flows)


def merged(first: np.ndarray, second: np.ndarray, most: int) -> tuple[np.ndarray, np.ndarray]:
    """The least sum for each number of units, and how many of them `second` gives."""
    size = min(len(first) + len(second) - 1, most + 1)
    least, shares = np.full(size, np.inf), np.zeros(size, int)
    is_swapped = len(first) < len(second)
    short, long = (first, second) if is_swapped else (second, first)
    for count, cost in enumerate(short[:size]):
        sums = long[: size - count] + cost
        better = count + np.flatnonzero(sums < least[count : count + len(sums)])
        least[better], shares[better] = sums[better - count], better - count if is_swapped else count
    return least, shares
