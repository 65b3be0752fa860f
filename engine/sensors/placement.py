"""The best layouts for one goal: by enumeration, by an integer program, or by search with a bound."""

from __future__ import annotations

import enum
import math
import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from ..highs import Program
from ..progress import Progress
from .bounds import lower_bound, tail_bound
from .covering import least_worst
from .effort import PATIENCE, WORK, ascents_in, is_in_reach
from .impacts import MEAN, TAIL, WORST, Goal
from .layout_kernel import TIE, best_addition, enumerate_ties, harms_with, tangent

_MOST_ENTRIES = 120_000
_TRIED = 40
_RESTARTS = 3
_MOST_PARTS = 8


class Method(enum.Enum):
    """The values are stored in tables."""

    ENUMERATION = "enumeration"
    PROGRAM = "integer program"
    SEARCH = "greedy with swaps"


@dataclass(frozen=True, eq=False)
class Placement:
    """Rows of sites that tie at `value`. No layout has less than `bound`.

    `seconds` is what was used of the time limit.
    """

    layouts: np.ndarray
    value: float
    bound: float
    method: Method
    has_all_ties: bool
    seconds: float = 0.0

    @property
    def gap(self) -> float:
        return max(1 - self.bound / self.value, 0.0) if self.value else 0.0


def value_of(goal: Goal, layout: np.ndarray) -> float:
    return tangent(goal, harms_with(goal, layout), np.empty(len(goal.otherwise)))


def place(
    goal: Goal,
    size: int,
    start: np.ndarray,
    most_ties: int,
    seconds: float,
    progress: Progress,
    parts: Sequence[Placement] = (),
    method: Method = Method.ENUMERATION,
    effort: float = math.inf,
) -> Placement:
    """`start` is a layout to grow, and `parts` are the placements for each of several terms alone.

    The methods before `method` are skipped. `seconds` limit the integer programs, and `effort` the work
    before them.
    """
    starts = list({part.layouts[0].tobytes(): part.layouts[0] for part in parts}.values())
    if len(starts) > _MOST_PARTS:
        starts = sorted(starts, key=lambda each: value_of(goal, each))[:_MOST_PARTS]
    layout, value = _best_of(goal, [_grown(goal, size, start, progress), *starts], progress)
    floors = np.array([part.bound for part in parts]) if parts else np.zeros(len(goal.weights))
    bound = float(goal.weights @ floors)
    if method is Method.ENUMERATION:
        ties, least, is_done = _enumerated(goal, size, value, bound, most_ties, effort, progress)
        if len(ties):
            layout, value = ties[0], least
        if is_done and len(ties):
            return Placement(_sorted(ties[:most_ties]), value, value, method, len(ties) <= most_ties)
    if not parts:
        bound, hint = lower_bound(goal, layout, value, ascents_in(effort), progress)
        layout, value = _best_of(goal, [layout, hint], progress)
    began, used = time.monotonic(), Method.SEARCH
    if bound < value * (1 - TIE) and method is not Method.SEARCH and seconds > 0.2:
        floors = floors if len(floors) > 1 else bound / goal.weights
        layout, proven = _programmed(goal, layout, floors, seconds, progress)
        value, bound = value_of(goal, layout), max(bound, proven)
        used = Method.PROGRAM if bound >= value * (1 - TIE) else used
    bound = value if bound >= value * (1 - TIE) else bound
    return Placement(_sorted(layout[None]), value, bound, used, False, time.monotonic() - began)


def _enumerated(
    goal: Goal, size: int, value: float, floor: float, most_ties: int, effort: float, progress: Progress
) -> tuple[np.ndarray, float, bool]:
    """The best layouts met, up to one more than `most_ties`, their value, and whether the search ended."""
    # A sum of terms prunes less, and it decides the layout, so it gets longer where that can finish it.
    is_patient = len(goal.weights) > 1 and is_in_reach(len(goal.site_bounds) - 1, size, len(goal.values))
    effort = min(effort, PATIENCE if is_patient else 1)
    ties, allowed = np.empty((most_ties + 1, size), np.int64), np.array([WORK * effort])
    with ThreadPoolExecutor(1) as helper:
        running = helper.submit(enumerate_ties, goal, value, floor * (1 - TIE), ties, allowed)
        try:
            while wait([running], 0.1).not_done:
                progress.check()
        finally:
            allowed[0] = 0
    least, count, is_done = running.result()
    return ties[:count], least, is_done


def _programmed(
    goal: Goal, layout: np.ndarray, floors: np.ndarray, seconds: float, progress: Progress
) -> tuple[np.ndarray, float]:
    """A layout that is no worse, and a bound, from the integer programs that suit the goal and its size."""
    end, size, value, bound = time.monotonic() + seconds, len(layout), value_of(goal, layout), 0.0
    is_small = len(goal.values) <= _MOST_ENTRIES and not goal.is_only(WORST)
    first = seconds / 3 if is_small else seconds
    if goal.weights[goal.terms[:, 2] == WORST].any():
        covers, bound = least_worst(goal, layout, floors, first, progress)
        layout, value = _best_of(goal, [layout, *covers[1:][-_RESTARTS:]], progress)
    elif goal.is_only(TAIL):
        bound, hints = tail_bound(goal, layout, value, first, progress)
        hints.sort(key=lambda hint: value_of(goal, hint))
        layout, value = _best_of(goal, [layout, *hints[:_RESTARTS]], progress)
    if is_small and bound < value * (1 - TIE):
        solution = _program(goal, size).solve(end - time.monotonic(), progress, value * (1 + 1e-7))
        if solution.values is not None:
            found = np.argsort(-solution.values[: len(goal.site_bounds) - 1], kind="stable")[:size]
            layout = found if value_of(goal, found) < value * (1 - TIE) else layout
        bound = value_of(goal, layout) if solution.is_proven else max(bound, solution.bound)
    return layout, bound


def _grown(goal: Goal, size: int, start: np.ndarray, progress: Progress) -> np.ndarray:
    layout = start[: size - 1].astype(np.int64)
    while len(layout) < size:
        progress.check()
        layout = np.append(layout, best_addition(goal, layout, _TRIED)[0])
    return layout


def _best_of(goal: Goal, starts: Sequence[np.ndarray], progress: Progress) -> tuple[np.ndarray, float]:
    return min((_swapped(goal, start, progress) for start in starts), key=lambda found: found[1])


def _swapped(goal: Goal, layout: np.ndarray, progress: Progress) -> tuple[np.ndarray, float]:
    """Each sensor in turn gives way to the best other, until none does."""
    best, unchanged = (value_of(goal, layout), float(np.square(harms_with(goal, layout)).sum())), 0
    while unchanged < len(layout):
        progress.check()
        site, value, squares = best_addition(goal, layout[1:], _TRIED)
        if value < best[0] * (1 - TIE) or (value <= best[0] and squares < best[1] * (1 - TIE)):
            layout, best, unchanged = np.append(layout[1:], site), (value, squares), 1
        else:
            layout, unchanged = np.roll(layout, -1), unchanged + 1
    return layout, best[0]


def _program(goal: Goal, size: int) -> Program:
    """A column's harm rises from level to level for as long as no chosen site is at or below the level."""
    program = Program()
    program.row(
        [(program.variable(high=1, whole=True), 1) for _ in range(len(goal.site_bounds) - 1)], size, size
    )
    harms = []
    for column, otherwise in enumerate(goal.otherwise.tolist()):
        own = slice(goal.bounds[column], goal.bounds[column + 1])
        levels, firsts = np.unique(goal.values[own], return_index=True)
        rises: list[tuple[int, float]] = []
        for sites, rise in zip(
            np.split(goal.sites[own], firsts[1:]), np.diff(levels, append=otherwise).tolist()
        ):
            missed, before = program.variable(high=1), [(rises[-1][0], -1.0)] if rises else []
            program.row(
                [(missed, 1), *((site, 1) for site in sites.tolist()), *before], low=0 if rises else 1
            )
            rises.append((missed, rise))
        harms.append((levels[0] if len(levels) else otherwise, rises))
    for (first, end, kind), weight in zip(goal.terms.tolist(), goal.weights.tolist()):
        level = program.variable(weight * (kind != MEAN))
        for least, rises in harms[first:end]:
            if kind == MEAN:
                program.offset += weight * least / (end - first)
                for missed, rise in rises:
                    program.costs[missed] += weight * rise / (end - first)
            else:
                excess = (
                    [] if kind == WORST else [(program.variable(weight / (goal.tail * (end - first))), 1.0)]
                )
                program.row([(level, 1), *excess, *((missed, -rise) for missed, rise in rises)], low=least)
    return program


def _sorted(layouts: np.ndarray) -> np.ndarray:
    return np.unique(np.sort(layouts, axis=1), axis=0)
