"""How a study's time is shared among its searches, and how long it will take."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import NamedTuple

from ..messages import tr
from ..progress import Progress
from .objectives import WEIGHTED
from .request import Request

WORK = 6e8  # steps of a search in about a second
PATIENCE = 40  # seconds of work, at most, in which a sum of terms is enumerated; a single term gets one
ASCENTS = 300  # of a Lagrangian bound
OVERBOOKED = 3  # many searches need none of their share, so each may take more
_DECIDING = 4
_LEAST = 10  # s of work, whatever the time limit
_LONG = 60  # s
_PER_PAIR = 1.5e-7  # s to prepare an objective, for each scenario and junction reached


class Job(NamedTuple):
    objective: str
    entries: int
    size: int


class Load(NamedTuple):
    """Of one number of entries: the `seconds` to simulate all, and the junctions that they have `reached`."""

    scenarios: int
    seconds: float
    reached: float


def claims_of(request: Request, most_entries: int, sites: int) -> dict[Job, int]:
    """Every search in order, with its claim on time. The whole budget of sensors gets most."""
    is_weighted, most = WEIGHTED in request.objectives, min(request.max_sensors, sites)
    names = dict.fromkeys([*request.objectives, *(request.weights if is_weighted else ())])
    goals = [(name, entries) for entries in range(1, most_entries + 1) for name in names if name != WEIGHTED]
    goals += [(WEIGHTED, most_entries)] * is_weighted
    deciding = goals[-1] if is_weighted else goals[0]
    return {
        Job(*goal, size): (_DECIDING if goal == deciding else 1) * (max(size, 1) if size == most else 1)
        for goal in goals
        for size in range(min(most, 1), most + 1)
    }


def efforts_of(claims: Mapping[Job, int], seconds: float) -> dict[Job, float]:
    """The seconds of work that each search may do before its integer program. FO has the limit to itself.

    Work is counted and not timed, so the result does not depend on the computer.
    """
    totals = [0, 0]
    for job, claim in claims.items():
        totals[job.objective == WEIGHTED] += claim
    allowed = OVERBOOKED * max(seconds, _LEAST)
    return {job: allowed * claim / totals[job.objective == WEIGHTED] for job, claim in claims.items()}


def expected_seconds(loads: Mapping[int, Load], request: Request, sites: int) -> tuple[float, float]:
    """A low and a high estimate. How soon a search ends is not known beforehand."""
    efforts = efforts_of(claims_of(request, max(loads), sites), request.seconds)
    certain, searching, programs = sum(load.seconds for load in loads.values()), 0.0, 0.0
    for job, effort in efforts.items():
        is_sum = job.objective == WEIGHTED
        own = [*loads.values()] * 2 if is_sum else [loads[job.entries]]
        columns, pairs = sum(load.scenarios for load in own), sum(load.reached for load in own)
        certain += _PER_PAIR * pairs * (job.size <= 1)
        if job.size:
            most = WORK * min(effort, PATIENCE if is_sum and is_in_reach(sites, job.size, pairs) else 1)
            whole = min(math.comb(sites, job.size - 1), WORK) * (pairs + columns * sites / job.size)
            searching += min(whole, most) / WORK
            if whole > most:
                searching, programs = searching + ascents_in(effort) * pairs / WORK, request.seconds
    return certain + searching / 4, certain + searching + programs


def is_in_reach(sites: int, size: int, pairs: float) -> bool:
    """Whether patience may finish an enumeration."""
    return math.comb(sites, size - 1) < 2e11 / max(pairs, 1)


def ascents_in(effort: float) -> int:
    return round(ASCENTS * min(max(effort, 0.1), 1))


def announce(low: float, high: float, progress: Progress) -> None:
    if high > _LONG:
        least = max(round(low / 60), 1)
        progress.info(
            tr(
                "This study may take about {low:,} to {high:,} min on this computer. Fewer entries at once, "
                "scenarios, sensors or objectives, or a lower time limit, shorten it.",
                low=least,
                high=max(math.ceil(high / 60), least + 1),
            )
        )
