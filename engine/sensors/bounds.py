"""Values that no layout can be below."""

from __future__ import annotations

import heapq
import time

import numpy as np

from ..progress import Progress
from .impacts import MEAN, WORST, Goal
from .layout_kernel import TIE, gains_of, harms_with, packing_bound, tangent

_STALL, _MIX = 10, 0.05
_MOST_EDGES, _EDGE_ASCENTS = 60, 80


def lower_bound(
    goal: Goal, layout: np.ndarray, value: float, ascents: int, progress: Progress
) -> tuple[float, np.ndarray]:
    """The bound, and the layout that it points to. `layout` is a good one, and has this `value`."""
    if goal.is_only(WORST):
        return goal.weights[0] * packing_bound(goal, 0, len(layout), value / goal.weights[0]), layout
    return _lagrangian(goal, layout, harms_with(goal, layout), ascents, progress)[:2]


def tail_bound(
    goal: Goal, layout: np.ndarray, value: float, seconds: float, progress: Progress
) -> tuple[float, list[np.ndarray]]:
    """CVaR is the least, over all edges, of the edge plus the mean harm above it over the tail's share.

    That mean falls as the edge rises, so its bound at the top of a range of edges holds for the whole range.
    Returns the bound, and the layouts that it points to.
    """
    end, weight, terms = time.monotonic() + seconds, goal.weights[0], goal.terms.copy()
    terms[0, 2] = MEAN
    ranges = [(0.0, 0.0, value / weight, 0.0)]  # the bound, the lowest and highest edge, and the mean's part
    hints: list[np.ndarray] = []
    solved = {0.0: harms_with(goal, layout)}
    while len(hints) < _MOST_EDGES and time.monotonic() < end:
        bound, low, high, above_high = heapq.heappop(ranges)
        # A range is halved while its width explains the gap. After that its ascent goes on.
        edge = (low + high) / 2 if high - low > (value / weight - bound) / 2 else high
        excess = {
            name: np.maximum(getattr(goal, name) - edge, 0) for name in ("values", "site_values", "otherwise")
        }
        mean = goal._replace(terms=terms, weights=np.array([1 / goal.tail]), **excess)
        nearest = solved[min(solved, key=lambda other: abs(other - edge))]
        above, hint, harms = _lagrangian(mean, layout, np.maximum(nearest - edge, 0), _EDGE_ASCENTS, progress)
        solved[edge], above = (
            np.where(harms > 0, harms + edge, np.minimum(nearest, edge)),
            max(above, above_high),
        )
        hints.append(hint)
        heapq.heappush(ranges, (low + above, low, edge, above))
        if edge < high:
            heapq.heappush(ranges, (edge + above_high, edge, high, above_high))
    return weight * ranges[0][0], hints


def _lagrangian(
    goal: Goal, layout: np.ndarray, harms: np.ndarray, ascents: int, progress: Progress
) -> tuple[float, np.ndarray, np.ndarray]:
    """Any `harms`, less the greatest gains on them, are a bound. The volume algorithm raises it.

    Returns the bound, the sites that gained most often, and the harms that gave it.
    """
    sites = len(goal.site_bounds) - 1
    slopes, gains = np.empty(len(harms)), np.empty(sites)
    value = tangent(goal, harms_with(goal, layout), slopes)
    centre, direction, uses = harms, np.zeros(len(harms)), np.zeros(sites)
    best, pace, stalled = -np.inf, 0.1, 0
    for ascent in range(ascents):
        progress.check()
        gains_of(goal, harms, slopes, gains)
        chosen = np.argpartition(-gains, len(layout) - 1)[: len(layout)]
        bound, rise = float((slopes * harms).sum() - gains[chosen].sum()), np.ones(len(harms))
        for site in chosen:
            own = slice(goal.site_bounds[site], goal.site_bounds[site + 1])
            rise[goal.site_columns[own]] -= goal.site_values[own] < harms[goal.site_columns[own]]
        direction += (rise - direction) * (_MIX if ascent else 1)
        uses *= 1 - _MIX
        uses[chosen] += 1
        if bound > best:
            best, centre, pace, stalled = bound, harms, min(1.1 * pace, 2), 0
        elif (stalled := stalled + 1) == _STALL:
            pace, stalled = pace * 2 / 3, 0
        rise = np.where((direction > 0) & (centre >= goal.otherwise), 0, direction)
        # Harms span orders of magnitude, so each moves in proportion to its size.
        step = rise * (centre + 0.01 * value)
        if best >= value * (1 - TIE) or not (norm := (slopes * rise * step).sum()) > 0:
            break
        harms = np.clip(centre + pace * (value - best) / norm * step, 0, goal.otherwise)
    return max(best, 0.0), np.argsort(-uses, kind="stable")[: len(layout)], centre
