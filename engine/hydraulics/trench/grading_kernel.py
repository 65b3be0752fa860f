"""The levels of a pipe whose air must reach its valves: a shortest path over the places for air valves.

Between two valves the pipe falls from the first and rises to the second, at no less than the least
gradients, and as near to the ground as that allows.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ...compiled import inlined, kernel


class Grading(NamedTuple):
    """Gradients are in m/m. A metre of pipe that lies d deeper than usual costs d × (linear + square × d)."""

    rise: float
    fall: float
    spacing: float
    air_valve: float
    washout: float
    linear: float
    square: float


@inlined
def _lay(
    chainage: np.ndarray, ground: np.ndarray, first: int, last: int, rules: Grading, grade: np.ndarray
) -> float:
    """Fill `grade` between two air valves, and return the price of its extra depth."""
    grade[first] = ground[first]
    for at in range(first + 1, last + 1):
        grade[at] = min(ground[at], grade[at - 1] - rules.fall * (chainage[at] - chainage[at - 1]))
    rising = grade[last] = ground[last]
    price = 0.0
    for at in range(last - 1, first, -1):
        rising = min(ground[at], rising - rules.rise * (chainage[at + 1] - chainage[at]))
        grade[at] = max(grade[at], rising)
        depth = ground[at] - grade[at]
        price += depth * (rules.linear + rules.square * depth) * (chainage[at + 1] - chainage[at - 1]) / 2
    return price


@kernel
def graded(
    chainage: np.ndarray, ground: np.ndarray, places: np.ndarray, rules: Grading
) -> tuple[np.ndarray, np.ndarray]:
    """The cheapest levels, with the ends on the ground, and the `places` (samples) that get an air valve.

    A state is a place, and whether the pipe rises into it. A low point there needs a washout too.
    """
    grade = ground.copy()
    best, origins = np.full((len(places), 2), np.inf), np.zeros((len(places), 2), np.int64)
    best[0, 1] = 0.0
    for end in range(1, len(places)):
        for start in range(end - 1, -1, -1):
            first, last = places[start], places[end]
            if start < end - 1 and chainage[last] - chainage[first] > rules.spacing:
                break
            price = _lay(chainage, ground, first, last, rules, grade) + rules.air_valve
            leaves_rising, arrives = grade[first + 1] > grade[first], int(grade[last] > grade[last - 1])
            if arrives and not leaves_rising:
                price += rules.washout
            for arrived in range(2):
                is_low = leaves_rising and not arrived
                total = best[start, arrived] + price + is_low * (rules.washout + rules.air_valve)
                if total < best[end, arrives]:
                    best[end, arrives], origins[end, arrives] = total, 2 * start + arrived
    chosen, end, state = np.zeros(len(places), np.bool_), len(places) - 1, int(best[-1, 1] < best[-1, 0])
    while end > 0:
        start, state = divmod(origins[end, state], 2)
        _lay(chainage, ground, places[start], places[end], rules, grade)
        chosen[start], end = start > 0, start
    return grade, places[chosen]
