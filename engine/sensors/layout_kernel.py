"""Searching layouts of sensors: greedy addition, and branch and bound with submodular bounds.

A goal is the greatest of linear functions of the columns' harms. So the one that touches it at a layout is a
lower bound elsewhere, and under a linear function added sensors gain no more than the sum of their own gains.
"""

from __future__ import annotations

import numpy as np

from ..compiled import kernel
from .impacts import MEAN, WORST, Goal

TIE = 1e-9


@kernel
def add_sensor(goal: Goal, harms: np.ndarray, site: int) -> None:
    for at in range(goal.site_bounds[site], goal.site_bounds[site + 1]):
        harms[goal.site_columns[at]] = min(harms[goal.site_columns[at]], goal.site_values[at])


@kernel
def harms_with(goal: Goal, layout: np.ndarray) -> np.ndarray:
    harms = goal.otherwise.copy()
    for site in layout:
        add_sensor(goal, harms, site)
    return harms


@kernel
def tangent(goal: Goal, harms: np.ndarray, slopes: np.ndarray) -> float:
    """The goal's value. `slopes` gets the weight of each column in it."""
    slopes[:] = 0.0
    for term in range(len(goal.weights)):
        first, end, weight = goal.terms[term, 0], goal.terms[term, 1], goal.weights[term]
        if goal.terms[term, 2] == MEAN:
            for column in range(first, end):
                slopes[column] += weight / (end - first)
        elif goal.terms[term, 2] == WORST:
            slopes[first + np.argmax(harms[first:end])] += weight
        else:
            size = goal.tail * (end - first)
            left, edge = (
                size,
                np.partition(harms[first:end], end - first - int(np.ceil(size)))[
                    end - first - int(np.ceil(size))
                ],
            )
            for is_above in (True, False):
                for column in range(first, end):
                    if left > 0 and (harms[column] > edge if is_above else harms[column] == edge):
                        slopes[column] += weight * min(left, 1.0) / size
                        left -= 1
    total = 0.0
    for column in range(len(harms)):
        total += slopes[column] * harms[column]
    return total


@kernel
def gains_of(goal: Goal, harms: np.ndarray, slopes: np.ndarray, gains: np.ndarray) -> int:
    """What each site alone would gain under `slopes`. Returns the work done."""
    gains[:] = 0.0
    work = len(gains) + len(harms)
    for column in range(len(harms)):
        if slopes[column] > 0:
            for at in range(goal.bounds[column], goal.bounds[column + 1]):
                if goal.values[at] >= harms[column]:
                    break
                gains[goal.sites[at]] += slopes[column] * (harms[column] - goal.values[at])
                work += 1
    return work


@kernel
def best_addition(goal: Goal, kept: np.ndarray, most_tried: int) -> tuple[int, float, float]:
    """The site that helps `kept` most, the goal's value, and to part equals the summed squares of harm."""
    harms, gains = harms_with(goal, kept), np.empty(len(goal.site_bounds) - 1)
    slopes, squares = np.empty(len(harms)), np.empty(len(gains))
    value = tangent(goal, harms, slopes)
    gains_of(goal, harms, slopes, gains)
    if np.any(goal.terms[:, 2] != MEAN):
        gains_of(goal, harms, harms**2, squares)
        gains += TIE * value * squares / max(squares.max(), 1e-300)
    gains[kept] = -1.0
    best = (-1, np.inf, np.inf)
    for site in np.argsort(-gains, kind="mergesort")[: min(most_tried, len(gains) - len(kept))]:
        if value - gains[site] > best[1] * (1 + TIE):
            break
        trial = harms.copy()
        add_sensor(goal, trial, site)
        found = tangent(goal, trial, slopes), np.sum(trial**2)
        if found[0] < best[1] * (1 - TIE) or (found[0] <= best[1] * (1 + TIE) and found[1] < best[2]):
            best = (site, found[0], found[1])
    return best


@kernel
def enumerate_ties(
    goal: Goal, best: float, floor: float, ties: np.ndarray, most_work: np.ndarray
) -> tuple[float, int, bool]:
    """The least value, the number of `ties` that have it, and whether the search ended within `most_work[0]`.

    Some layout has the value `best`, and none has less than `floor`. A node tries its sites by falling gain,
    and each child leaves out those tried before it, so that no layout is met twice.
    """
    size, sites, columns = ties.shape[1], len(goal.site_bounds) - 1, len(goal.otherwise)
    harms, slopes, gains = np.empty((size + 1, columns)), np.empty(columns), np.empty(sites)
    choices, sums = np.empty((size, sites), np.int64), np.zeros((size, sites + 1))
    values, counts, next_up, chosen = (
        np.empty(size),
        np.zeros(size, np.int64),
        np.zeros(size, np.int64),
        np.empty(size, np.int64),
    )
    is_one_column = len(goal.weights) == 1 and goal.terms[0, 2] == WORST
    harms[0] = goal.otherwise
    depth, count, work, is_new = 0, 0, 0.0, True
    while depth >= 0:
        if is_new:
            values[depth] = tangent(goal, harms[depth], slopes)
            work += gains_of(goal, harms[depth], slopes, gains) + 8 * sites
            left = (
                np.arange(sites)
                if depth == 0
                else choices[depth - 1, next_up[depth - 1] : counts[depth - 1]].copy()
            )
            counts[depth], next_up[depth], is_new = len(left), 0, False
            for at, position in enumerate(np.argsort(-gains[left], kind="mergesort")):
                choices[depth, at] = left[position]
                sums[depth, at + 1] = sums[depth, at] + gains[left[position]]
        at, wanted = next_up[depth], size - depth
        limit = best * (1 - TIE) - 1e-300 if count == len(ties) else best * (1 + TIE)
        if floor > limit:
            break
        if work > most_work[0]:
            return best, count, False
        slack = 1e-13 * (values[depth] + sums[depth, counts[depth]]) * (count < len(ties))
        if (
            at + wanted > counts[depth]
            or values[depth] - (sums[depth, at + (1 if is_one_column else wanted)] - sums[depth, at])
            > limit + slack
        ):
            depth -= 1
            continue
        chosen[depth], next_up[depth] = choices[depth, at], at + 1
        harms[depth + 1] = harms[depth]
        add_sensor(goal, harms[depth + 1], chosen[depth])
        work += 3 * columns
        if wanted > 1:
            depth, is_new = depth + 1, True
        else:
            value = tangent(goal, harms[size], slopes)
            if value < best * (1 - TIE):
                best, count = value, 0
            if value <= best * (1 + TIE) and count < len(ties):
                ties[count] = chosen
                count += 1
    return best, count, True


@kernel
def packing_bound(goal: Goal, term: int, size: int, ceiling: float) -> float:
    """A bound on a worst case: there are `size` + 1 columns of which no site brings two below it."""
    first, end = goal.terms[term, 0], goal.terms[term, 1]
    low, high = 0.0, ceiling * (1 + TIE)
    for attempt in range(24):
        level = ceiling if attempt == 0 else (low + high) / 2
        lengths = np.empty(end - first, np.int64)
        for column in range(first, end):
            lengths[column - first] = np.searchsorted(
                goal.values[goal.bounds[column] : goal.bounds[column + 1]], level
            )
        is_taken, packed = np.zeros(len(goal.site_bounds) - 1, np.bool_), 0
        for position in np.argsort(lengths, kind="mergesort"):
            helpers = goal.sites[goal.bounds[first + position] :][: lengths[position]]
            if packed <= size and goal.otherwise[first + position] >= level and not is_taken[helpers].any():
                is_taken[helpers] = True
                packed += 1 if len(helpers) else size + 1
        if packed > size and attempt == 0:
            return ceiling
        low, high = (level, high) if packed > size else (low, level)
    return low
