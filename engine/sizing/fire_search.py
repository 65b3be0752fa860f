"""The search under a fire at each of many hydrants.

Only the critical hydrants are loadings of the search. After each round EPANET tries some designs of the front
at all of them, and those that fail join the loadings. At last each design is tried, and widened if it fails.
"""

from __future__ import annotations

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from itertools import chain, zip_longest
from typing import Callable

import numpy as np

from .. import pareto
from ..epanet.model import Model
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..threads import THREADS
from .fire_repair import repaired
from .hydrants import Hydrants
from .limit_margins import shortfall
from .problem import Problem, prepare
from .search import Searched
from .tables import VIOLATION

Search = Callable[[Problem, float, float, np.ndarray, Progress], Searched]
"""Of a problem, with a share of the evaluations, within some seconds, from some designs."""

_SCOUTING, _ROUNDS = (0.03, 0.03, 0.04, 0.05), (0.55, 0.15, 0.15)  # shares of the search
_SAMPLE, _CARRIED = 4, 200  # designs that are tried after a round, and that start the next
_FIRST_CRITICAL = 6  # the most that the first round adds; a later one may double their number
# A solution takes time in proportion to the links, so these bound the time of a large network.
_CRITICAL_LINKS, _CRITICAL = 50_000, (8, 64)
_CONFIRMED_LINKS, _CONFIRMED = 30_000_000, (12, 300)


def search_with_fires(
    model: Model, problem: Problem, search: Search, seconds: float, progress: Progress
) -> Searched:
    """Designs of `problem` that EPANET passes at every hydrant. They have no order, and no `points`."""
    hydrants, links = Hydrants(problem), len(problem.largest)
    critical = _beyond_the_widest(hydrants, progress)
    most = int(np.clip(_CRITICAL_LINKS // links, *_CRITICAL))
    passed = starts = np.empty((0, links), np.int16)
    shares, deadline, done, spent, is_cut_short = (
        [*_SCOUTING, *_ROUNDS],
        time.monotonic() + seconds,
        0.0,
        0,
        False,
    )
    loaded = with_fires(model, hydrants, critical, progress)
    while shares:
        share = shares.pop(0)
        left = max(deadline - time.monotonic(), 0) * share / (1 - done)
        part, done = progress.part(0.85 * done, 0.85 * (done + share)), done + share
        due = time.monotonic() + left
        searched = search(loaded, share, left, np.minimum(starts, loaded.largest), part)
        if not spent:  # The first round may have had to compile, which takes none of the time allowed.
            deadline += max(time.monotonic() - due, 0)
        spent, is_cut_short = spent + searched.evaluations, is_cut_short or searched.is_cut_short
        front = np.minimum(searched.designs, problem.largest)
        if not shares or time.monotonic() > deadline:
            is_cut_short |= bool(shares)
            break
        if not len(front):  # More fires would only make the first feasible design harder to find.
            starts = np.concatenate([passed, np.minimum(searched.nearest, problem.largest)[None]])
            continue
        sample = front[pareto.thinned(searched.points, _SAMPLE)]
        mended, failed = _all_repaired(hydrants, np.minimum(sample, problem.largest), progress.quiet())
        passed, room = np.concatenate([passed, mended]), max(len(critical), _FIRST_CRITICAL)
        starts = np.concatenate([passed, front[pareto.thinned(searched.points, _CARRIED)]])
        if more := [each for each in failed if each not in critical][: min(room, most - len(critical))]:
            critical += more
            loaded = with_fires(model, hydrants, critical, progress)
        elif len(shares) > len(_ROUNDS):
            shares = [sum(shares) - sum(_ROUNDS[1:]), *_ROUNDS[1:]]
        elif len(shares) < len(_ROUNDS):
            shares = [sum(shares)]
    count = int(np.clip(_CONFIRMED_LINKS // (links * len(hydrants.names)), *_CONFIRMED))
    if len(front):
        front = front[pareto.thinned(searched.points, count, keep=range(count // 6))]
    nearest = np.minimum(searched.nearest, problem.largest)
    mended, _ = _all_repaired(hydrants, np.concatenate([front, nearest[None]]), progress.part(0.85, 1))
    passed = np.unique(np.concatenate([passed, mended]), axis=0)
    if not (len(passed) and (problem.evaluate(passed, progress.quiet(), True)[:, VIOLATION] == 0).any()):
        failing = hydrants.failing(nearest, progress.quiet())
        loaded = with_fires(model, hydrants, failing[:_SAMPLE], progress)
        lines = [shortfall(loaded, np.minimum(nearest, loaded.largest), spent)]
        if failing:
            names = listed(hydrants.names[each] for each in failing)
            lines.append(tr("The nearest design fails at the hydrants {names}.", names=names))
        raise InputError("\n".join(lines))
    progress.info(
        tr(
            "Hydrants that steered the search: {critical:,} of {count:,}. EPANET tried all of them.",
            critical=len(critical),
            count=len(hydrants.names),
        )
    )
    return Searched(passed, np.empty((0, 2)), nearest, spent, is_cut_short)


def _beyond_the_widest(hydrants: Hydrants, progress: Progress) -> list[int]:
    """The worst hydrant at which the widest pipes fail. Narrower ones may do better, so it is no error."""
    if failing := hydrants.failing(hydrants.problem.largest, progress.quiet()):
        progress.info(
            tr(
                "With the widest pipes, a fire at {names} leaves too little pressure. The search may fail.",
                names=listed(hydrants.names[each] for each in failing),
            )
        )
    return failing[:1]


def with_fires(model: Model, hydrants: Hydrants, critical: list[int], progress: Progress) -> Problem:
    if not critical:
        return hydrants.problem
    brief = hydrants.problem.brief
    loadings = (*brief.loadings, *map(hydrants.loading, critical))
    return prepare(model, replace(brief, loadings=loadings), progress.quiet())


def _all_repaired(
    hydrants: Hydrants, designs: np.ndarray, progress: Progress
) -> tuple[np.ndarray, list[int]]:
    """The designs that pass, as they are or widened, and the hydrants that needed pipes, the worst first."""
    results = []
    with ThreadPoolExecutor(THREADS) as pool:
        for result in pool.map(lambda design: repaired(hydrants, design, progress.quiet()), designs):
            results.append(result)
            progress.update(len(results) / len(designs))
    passed = np.array([design for design, _ in results if design is not None], np.int16)
    failed = chain.from_iterable(zip_longest(*(served for _, served in results)))
    return passed.reshape(-1, designs.shape[1]), [each for each in dict.fromkeys(failed) if each is not None]
