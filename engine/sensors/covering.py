"""The least worst cases of a large ensemble, from covers of a few of its scenarios.

A layout keeps every harm below a level only if it has, for each scenario, a site that does so. If no layout
does that even for some of the scenarios, the level is a bound. A layout that does it for those but not for
all shows which to add.

With several worst cases there is a level for each. Every layout's worst harms are at or above one of the
`corners`. Levels that no layout stays below split each corner under them into one for each worst case.
"""

from __future__ import annotations

import time

import numpy as np

from ..highs import Program
from ..progress import Progress
from .impacts import WORST, Goal
from .layout_kernel import TIE, harms_with

_ADDED = 30  # scenarios in a round
_NEAR = 0.02  # the gap, for each worst case, within which only the best value so far is challenged


def least_worst(
    goal: Goal, layout: np.ndarray, floors: np.ndarray, seconds: float, progress: Progress
) -> tuple[list[np.ndarray], float]:
    """Ever better layouts for the goal's worst cases alone, from `layout` on, and a bound on the goal.

    `floors` is a bound on each term, without its weight.
    """
    end, is_worst = time.monotonic() + seconds, (goal.terms[:, 2] == WORST) & (goal.weights > 0)
    spans, weights = [slice(first, last) for first, last, _ in goal.terms[is_worst]], goal.weights[is_worst]

    def summed(sites: np.ndarray) -> float:
        harms = harms_with(goal, sites)
        return float(weights @ [harms[span].max() for span in spans])

    layouts, trial, best, corners = [layout], layout, summed(layout), floors[None, is_worst]
    hard: list[int] = []
    while True:
        corners = corners[corners @ weights < best * (1 - TIE)]
        bound = float((corners @ weights).min(initial=best))
        if not len(corners) or (left := end - time.monotonic()) <= 0:
            return layouts, bound + float(goal.weights[~is_worst] @ floors[~is_worst])
        room = (best - bound) * (1 - TIE if bound > best * (1 - _NEAR * len(spans)) else 0.5)
        levels = corners[(corners @ weights).argmin()] + room / len(spans) / weights
        limits = np.full(len(goal.otherwise), np.inf)
        for span, level in zip(spans, levels):
            limits[span] = level
        hard += _hardest(goal, np.flatnonzero(harms_with(goal, trial) >= limits), limits)
        binding = [column for column in dict.fromkeys(hard) if goal.otherwise[column] >= limits[column]]
        cover, is_proven = _cover(
            [_helpers(goal, column, limits) for column in binding], len(layout), left, progress
        )
        if cover is not None:
            trial = np.append(cover, np.setdiff1d(layouts[-1], cover))[: len(layout)]
            if (found := summed(trial)) < best:
                layouts, best = [*layouts, trial], found
        elif is_proven:
            corners = _split(corners, levels, _next_levels(goal, spans, levels))
        else:
            end = 0.0


def _next_levels(goal: Goal, spans: list[slice], levels: np.ndarray) -> np.ndarray:
    """For each worst case, the least harm that occurs at or above its level."""
    found = []
    for span, level in zip(spans, levels):
        harms = goal.values[goal.bounds[span.start] : goal.bounds[span.stop]], goal.otherwise[span]
        found.append(min(each[each >= level].min(initial=np.inf) for each in harms))
    return np.array(found)


def _split(corners: np.ndarray, levels: np.ndarray, raised: np.ndarray) -> np.ndarray:
    is_under = (corners < levels).all(axis=1)
    parts = [np.where(row, raised, corners[is_under]) for row in np.eye(len(levels), dtype=bool)]
    split = np.unique(np.vstack([corners[~is_under], *parts]), axis=0)
    return split[[(split <= corner).all(axis=1).sum() == 1 for corner in split]]


def _helpers(goal: Goal, column: int, limits: np.ndarray) -> np.ndarray:
    """The sites that keep a scenario's harm below its limit."""
    own = slice(goal.bounds[column], goal.bounds[column + 1])
    return goal.sites[own][: np.searchsorted(goal.values[own], limits[column])]


def _hardest(goal: Goal, columns: np.ndarray, limits: np.ndarray) -> list[int]:
    """Those with the fewest helpers, of which no two share one."""
    helpers = {column: _helpers(goal, column, limits) for column in columns.tolist()}
    is_taken, picked = np.zeros(len(goal.site_bounds) - 1, bool), []
    for column in sorted(helpers, key=lambda column: len(helpers[column])):
        if not is_taken[helpers[column]].any():
            is_taken[helpers[column]] = True
            picked.append(column)
            if len(picked) == _ADDED:
                break
    return picked


def _cover(
    needs: list[np.ndarray], size: int, seconds: float, progress: Progress
) -> tuple[np.ndarray | None, bool]:
    """At most `size` sites with one in each of `needs`, or None; and whether None is proven."""
    if not all(map(len, needs)):
        return None, True
    served: dict[int, list[int]] = {}
    for need, sites in enumerate(needs):
        for site in sites.tolist():
            served.setdefault(site, []).append(need)
    # Of sites that serve the same scenarios, one stands for all.
    kinds = {tuple(own): site for site, own in reversed(served.items())}
    program = Program()
    rows: list[list[tuple[int, float]]] = [[] for _ in needs]
    for own in kinds:
        variable = program.variable(1, high=1, whole=True)
        for need in own:
            rows[need].append((variable, 1))
    for row in rows:
        program.row(row, low=1)
    solution = program.solve(seconds, progress, size + 0.5)
    if solution.values is None or (solution.values > 0.5).sum() > size:
        return None, solution.is_proven
    return np.array(list(kinds.values()), np.int64)[solution.values > 0.5], True
