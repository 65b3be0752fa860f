"""A cost that no plan for a well field can beat.

Three relaxations make the wells independent but for the flows in the pipes, and each can only lower the cost:

- Neighbours do not draw each other down.
- A well may take any head, and is refunded a `lift_price` for each m³/s and metre above the reservoir's. The
  pipes pay that price for their losses, which comes to the same sum.
- Flows are rounded down to whole units, so their sum may be a unit short for each well. A `water_price`,
  refunded to each well and charged on the demand, takes away the gain of that.

Any two prices give a valid bound (Lagrangian relaxation), by dynamic programming over the collector.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ..deferred import optimize
from ..hydraulics.headloss import HAZEN_WILLIAMS_EXPONENT
from ..progress import Progress
from .model import Field, State
from .sharing import merged

_UNITS_A_WELL, _LEAST_UNITS, _STEPS, _SPLITS = 40, 400, 1000, 28


class _Boxes(NamedTuple):
    """By range of drawdown, step of flow and well: the least cost of the hole, and the least duty."""

    holes: np.ndarray
    duties: np.ndarray


def lower_bound(field: Field, flow: float, known: State, progress: Progress) -> float:
    """For `flow` (m³/s) in the pumping hours. `known` is any plan that gives it, and guides the prices."""
    terms, cost = field.terms, float(known.total)
    if cost <= 0:
        return 0.0
    units = max(_UNITS_A_WELL * len(field.wells), _LEAST_UNITS)
    unit = flow / units
    most = min(np.minimum(field.safe_yield(field.deepest - field.static), field.max_flow).max(), flow)
    count = int(most / unit) + 1
    parts = math.ceil(_STEPS / count)
    edges = np.arange(count * parts + 1)[:, None] * unit / parts
    energy = terms.energy_worth * (1 + terms.pump_upkeep)
    # A plan with a greater duty than this costs more than the known one in energy alone.
    top = cost / energy if energy else math.inf
    boxes = _boxes(field, edges, top, progress)
    # Below the ground, more head costs a well nothing.
    free = np.maximum(field.elevation - terms.reservoir_level - terms.delivery_head, 0)
    free += np.maximum(-field.static, 0)
    slopes = np.polyval(np.polyder(terms.pump_price), (known.flows * known.pump_heads)[known.is_on])
    lift_prices = {0.0, energy, *(energy + np.maximum([slopes.min(), slopes.mean()], 0) * (energy > 0))}
    tables = {
        price: (boxes.holes + _pumping(field, boxes.duties, price, top)).min(axis=0)
        - price * free * edges[1:]
        for price, _ in progress.quiet().each(sorted(lift_prices))
    }

    def bound(lift_price: float, water_price: float) -> float:
        progress.check()
        costs = (tables[lift_price] - water_price * edges[1:]).reshape(count, parts, -1).min(axis=1)
        costs[0] = np.minimum(costs[0], np.where([well.may_shut for well in field.wells], 0, np.inf))
        return _cheapest(field, costs, unit, units, lift_price) + water_price * flow

    first, lift_price = max((bound(price, cost / flow), price) for price in tables)
    tuned = optimize.minimize_scalar(
        lambda power: -bound(lift_price, cost / flow * math.exp(power)),
        bounds=(-3, 3),
        method="bounded",
        options={"xatol": 0.03},
    )
    return max(first, -float(tuned.fun), 0.0)


def _boxes(field: Field, edges: np.ndarray, top: float, progress: Progress) -> _Boxes:
    """Branch and bound on the drawdown, for every step of flow between `edges` and every well at once.

    The ranges always cover every drawdown, and the cheapest is the one that is split.
    """
    low, high = edges[:-1], edges[1:]
    screen, head = low / field.safe_yield(np.ones(1)), field.terms.reservoir_level + field.terms.delivery_head
    shape = (_SPLITS + 1, len(low), len(field.wells))
    starts, ends, holes, duties = np.zeros((4, *shape))
    costs, (steps, wells) = np.full(shape, np.inf), np.indices(shape[1:])

    def fill(box: np.ndarray | int, start: np.ndarray, end: np.ndarray) -> None:
        # The column less half the drawdown, and so the wetted screen, shrinks as the drawdown grows.
        column = np.maximum(field.column(end, low) - (end - start) / 2, start + screen)
        spare = np.maximum(*(field.safe_yield(field.column(start, q) - start) - q for q in (low, high)))
        fits = (field.static + column <= field.deepest) & (spare >= 0) & (low <= field.max_flow)
        depth, none = np.maximum(field.static + column, field.depth), np.zeros(1)
        duty = low * field.pump_head(field.static + start, depth, low, np.array(head))
        hole = np.where(fits, field.well_costs(depth, none, none)[..., 3:].sum(axis=-1), np.inf)
        at = box, steps, wells
        starts[at], ends[at], holes[at], duties[at] = start, end, hole, duty
        costs[at] = hole + _pumping(field, duty, 0.0, top)

    fill(0, field.least_drawdown, np.maximum(field.deepest - field.static, field.least_drawdown))
    for new, _ in progress.each(range(1, _SPLITS + 1)):
        box = costs[:new].argmin(axis=0)
        start, end = starts[box, steps, wells], ends[box, steps, wells]
        fill(box, start, (start + end) / 2)
        fill(new, (start + end) / 2, end)
    return _Boxes(holes, duties)


def _pumping(field: Field, duties: np.ndarray, lift_price: float, top: float) -> np.ndarray:
    """The least cost of pump and energy at any duty from `duties` to `top`, less the refund for the excess.

    It never falls as the duty rises, whatever the pump's polynomial.
    """
    terms = field.terms
    net = terms.energy_worth * (1 + terms.pump_upkeep) - lift_price

    def cost(duty: np.ndarray) -> np.ndarray:
        return np.maximum(np.polyval(terms.pump_price, duty), 0) + net * duty

    turns = np.roots(np.polyadd(np.polyder(terms.pump_price), [net])), np.roots(terms.pump_price)
    points = np.concatenate([*turns, [top] * math.isfinite(top)]).real
    points = np.sort(points[points <= top])
    onwards = np.minimum.accumulate(np.append(cost(points), np.inf)[::-1])[::-1]
    return np.minimum(cost(duties), onwards[np.searchsorted(points, duties)]) + lift_price * duties


def _cheapest(field: Field, costs: np.ndarray, unit: float, units: int, lift_price: float) -> float:
    """Of wells and pipes together. `costs` are by whole units of flow and well."""
    tree, terms = field.tree, field.terms
    friction = lift_price * (np.arange(units + 1) * unit) ** (HAZEN_WILLIAMS_EXPONENT + 1)
    sums = [np.zeros(1) for _ in tree.places]
    for well, own in zip(field.wells, costs.T):
        sums[tree.places.index(well.name)] = own[: np.flatnonzero(np.isfinite(own)).max(initial=0) + 1]
    for pipe, outlet in reversed(list(enumerate(tree.outlets))):
        passing, prices = sums[pipe + 1], tree.prices[pipe] * (1 + terms.pipe_upkeep * terms.annuity)
        options = prices[:, None] + tree.resistances[pipe, :, None] * friction[: len(passing)]
        sums[outlet], _ = merged(sums[outlet], passing + options.min(axis=0), units)
    return float(sums[0][units - len(field.wells) :].min())
