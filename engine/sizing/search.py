"""The default search for the front: good starts, annealing at its cheap end and along it, and breeding.

Most stages are guided by forecasts. The work is cut into tasks with their own seeds and budgets, so the
result does not depend on the threads.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from .. import pareto
from ..progress import Progress
from ..threads import THREADS
from .evaluation_kernel import evaluate
from .grafting import cheaper_grafts, supply_order
from .guided_kernel import Temper
from .problem import Problem
from .search_kernel import Aim
from .search_tasks import KEPT, LOOSE, TIGHT, Runner, Task
from .tables import COST, ENERGY_COST, HEAD_LOSS, PER_AREA, VIOLATION

_VELOCITIES = np.geomspace(4, 0.05, 24)  # m/s
_RESIZINGS = 6


class _Stage(NamedTuple):
    """A `share` of the evaluations. `hot` and `cold` are in mean prices of a step in size."""

    kind: str
    is_guided: bool
    share: float
    hot: float = 0.0
    cold: float = 0.0
    temper: Temper = TIGHT
    length: float = 1.0  # of its runs, against a good one


_REHEAT = _Stage("cheapest", True, 0.06, 0.2, 0.03, length=0.45)
_STAGES = (
    _Stage("cheapest", True, 0.16, 2.0, 0.01, LOOSE),
    _Stage("breed", True, 0.02),
    _Stage("along", True, 0.14, 0.5, 0.01),
    _Stage("breed", False, 0.04),
    _REHEAT._replace(hot=0.7),
    _REHEAT._replace(hot=0.4),
    _REHEAT,
    _Stage("along", True, 0.1, 0.2, 0.005),
    _Stage("cheapest", False, 0.04, 0.15, 0.01),
    *[_REHEAT] * 3,
    _Stage("breed", True, 0.04),
    _Stage("breed", False, 0.04),
    _Stage("breed", True, 0.03),
    _Stage("breed", False, 0.03),
)
_GRAFTING, _MOST_GRAFTS = 0.06, 400  # the share of a stage, and the designs tried at once
_RUN = {"cheapest": 800, "along": 250}  # the evaluations for each pipe that make a good run
_MOVES = {"cheapest": 4000, "along": 3000}  # or the moves on forecasts
_WALKS = {"cheapest": 4, "along": 1}  # and the linearisations for each loop
_WIDENED = 0.03  # the share of the pipes


@dataclass(frozen=True, eq=False)
class Searched:
    """The front by rising cost. If it is empty, `nearest` is the design that came closest to the limits."""

    designs: np.ndarray
    points: np.ndarray
    nearest: np.ndarray
    evaluations: int
    is_cut_short: bool


def scores_of(problem: Problem, found: np.ndarray) -> np.ndarray:
    """The second objective, of which less is better."""
    objective = problem.brief.objective.value
    return found[..., objective] * (1 if objective == HEAD_LOSS else -1)


def search_front(
    problem: Problem,
    evaluations: int,
    seconds: float,
    seed: int,
    progress: Progress,
    starts: Sequence[np.ndarray] | np.ndarray = (),
) -> Searched:
    """At most `evaluations`. If they would take more than `seconds`, every stage shrinks alike.

    `starts` are designs to begin from, which need not be feasible. Each is evaluated, whatever the limits.
    """
    search = _Search(problem, seed)
    search.compile(progress.quiet())  # It takes none of the time allowed.
    began, done, is_cut_short = time.monotonic(), 0.0, False
    search.start(list(starts), evaluations, progress.quiet())
    paces = dict.fromkeys((False, True), (time.monotonic() - began) / search.spent / THREADS)
    for stage in _STAGES if len(problem.tables.free) else ():
        now, before = time.monotonic(), search.spent
        left = min(evaluations - search.spent, (began + seconds - now) / max(paces[stage.is_guided], 1e-9))
        budget, part = (
            int(left * min(stage.share / (1 - done), 1)),
            progress.part(done, min(done + stage.share, 1)),
        )
        done, is_cut_short = done + stage.share, is_cut_short or left < evaluations - search.spent
        if budget > 1:
            search.perform(stage, budget, began + seconds, part)
            paces[stage.is_guided] = (time.monotonic() - now) / max(search.spent - before, 1)
            is_cut_short |= time.monotonic() > began + seconds
    return Searched(search.designs, search.points, search.nearest, search.spent, is_cut_short)


class _Search:
    def __init__(self, problem: Problem, seed: int) -> None:
        self.problem, self.spent = problem, 0
        self.random = np.random.default_rng(seed)
        self.runner = Runner(problem, self.random)
        self.objective = problem.brief.objective.value
        self.designs, self.points = np.empty((0, len(problem.largest)), np.int16), np.empty((0, 2))
        self.nearest, self.violation = problem.largest, np.inf

    def compile(self, progress: Progress) -> None:
        aim, widest = Aim(self.objective, 0.0, 1.0, 1.0, 1), self.problem.largest
        self.problem.evaluate(widest[None], progress)
        tasks = [Task(aim, is_guided, start) for is_guided in (False, True) for start in (widest, None)]
        if len(self.problem.tables.free):
            self.runner.run(tasks, (widest[None], np.zeros((1, 2))), np.inf, progress)

    def start(self, given: Sequence[np.ndarray], most: int, progress: Progress) -> None:
        """The widest design, the file's own, those given, and some sized again and again to one velocity."""
        problem, tables = self.problem, self.problem.tables
        speeds = np.where(
            np.arange(tables.options.shape[1]) < tables.counts[:, None], tables.options[..., PER_AREA], np.nan
        )
        with np.errstate(divide="ignore"):
            own = np.nanargmin(
                np.abs(np.sqrt(4 / np.pi / speeds).clip(max=1e3) - problem.model.diameters[:, None]), axis=1
            )
        with problem.work() as work:

            def tried(design: np.ndarray) -> np.ndarray:
                progress.check()
                evaluate(tables, problem.loops, work, design, False)
                self.spent += 1
                self.note(design, work.found)
                return np.abs(work.flows).max(axis=0)

            widest = tried(problem.largest)
            tried(np.where(problem.roles.optional, 0, own).astype(np.int16))
            for design in given:
                tried(np.array(design, np.int16))
            for velocity in (
                _VELOCITIES[:: 1 + 10 * len(_VELOCITIES) * _RESIZINGS // most] if most > 20 else ()
            ):
                flows = widest
                for _ in range(_RESIZINGS):
                    fits = (flows[:, None] * speeds <= velocity) & (speeds > 0)
                    flows = tried(
                        np.where(fits.any(axis=1), fits.argmax(axis=1), problem.largest).astype(np.int16)
                    )

    def note(self, design: np.ndarray, found: np.ndarray) -> None:
        if found[VIOLATION] < self.violation:
            self.nearest, self.violation = design.copy(), float(found[VIOLATION])
        if found[VIOLATION] == 0:
            self.merge(design[None], self.points_of(design, found))

    def merge(self, designs: np.ndarray, points: np.ndarray) -> None:
        points = np.concatenate([self.points, points])
        kept = pareto.thinned(points, KEPT)
        self.designs, self.points = np.concatenate([self.designs, designs])[kept], points[kept]

    def tasks(self, stage: _Stage, budget: int) -> list[Task]:
        if stage.kind == "breed" and len(self.points) > 1:
            return [Task(Aim(self.objective, 0.0, 0.0, 0.0, budget // 2), stage.is_guided)] * 2
        kind = stage.kind if len(self.points) > 1 else "cheapest"
        runs = int(budget / stage.length / self.good_run(kind, stage.is_guided)) // 2 * 2
        if kind == "cheapest":
            aims = [(self.cheapest(stage.is_guided), 0.0) for _ in range(min(max(runs, 2), 64))]
        else:
            aims = self.along(min(max(runs, 12), 48))[:budget]
        return [self.annealing(stage, start, worth, budget // len(aims)) for start, worth in aims]

    def cheapest(self, is_widened: bool) -> np.ndarray:
        """A run that starts a little too dear has a best design of its own, and so something to graft."""
        if not len(self.designs):
            return self.nearest
        steps = is_widened & (self.random.random(self.designs.shape[1]) < _WIDENED)
        return np.minimum(self.designs[0] + steps, self.problem.largest).astype(np.int16)

    def good_run(self, kind: str, is_guided: bool) -> float:
        """In evaluations."""
        tables, runner = self.problem.tables, self.runner
        if not is_guided:
            return _RUN[kind] * len(tables.free)
        loops = min(len(tables.ends) - tables.junctions, len(tables.free))
        walking = _WALKS[kind] * max(loops, 0) * (1 + runner.linear_charge)
        return walking + _MOVES[kind] * len(tables.free) * runner.move_charge

    def along(self, count: int) -> list[tuple[np.ndarray, float]]:
        """Designs spread over the front, each with what the score is worth there."""
        scaled = (self.points - self.points.min(axis=0)) / np.ptp(self.points, axis=0)
        along, aims = (1 + scaled[:, 0] - scaled[:, 1]) / 2, []
        for place in (np.arange(count) + self.random.random(count)) / count:
            low, middle, high = np.searchsorted(along, np.clip(place + np.array([-0.05, 0, 0.05]), 0, 1))
            cost, score = self.points[max(high, 1)] - self.points[max(min(low, high - 1), 0)]
            aims.append((self.designs[middle], -cost / score))
        # The last step of the front shows nothing of what lies beyond its dear end.
        cost, score = self.points[-1] - self.points[0]
        return [*aims, *((self.designs[-1], -reach * cost / score) for reach in (20, 1000))]

    def annealing(self, stage: _Stage, start: np.ndarray, worth: float, budget: int) -> Task:
        tables = self.problem.tables
        above = np.maximum(start[tables.free], 1)
        steps = np.abs(
            tables.options[tables.free, above, COST] - tables.options[tables.free, above - 1, COST]
        )
        step = float(steps.mean()) if steps.any() else 1.0
        # A run too short to cool again must not melt its start.
        hot = (stage.hot or 1) * step * min(budget / self.good_run("along", stage.is_guided), 1)
        cold = min((stage.cold or 0.01) * step, hot / 5)
        return Task(
            Aim(self.objective, float(worth), hot, cold, budget), stage.is_guided, start, stage.temper
        )

    def perform(self, stage: _Stage, budget: int, deadline: float, progress: Progress) -> None:
        grafts, donors = int(_GRAFTING * budget) * (stage.kind == "cheapest"), list(self.designs[:1])
        tasks = self.tasks(stage, budget - grafts)
        for outcome in self.runner.run(tasks, (self.designs, self.points), deadline, progress):
            self.spent += outcome.evaluations
            if len(outcome.points):
                self.merge(outcome.designs, outcome.points)
                donors.append(outcome.designs[0])
            elif not len(self.points):
                self.note(outcome.last, self.problem.evaluate(outcome.last[None], progress.quiet())[0])
        if grafts > 1 and donors:
            self.graft(donors, self.spent + grafts, deadline, progress.quiet())

    def graft(self, donors: list[np.ndarray], until: int, deadline: float, progress: Progress) -> None:
        """Lower the cheapest design's cost with districts of other cheap ones, while any fits."""
        problem, queue = self.problem, sorted(donors, key=self.problem.costs)
        with problem.work() as work:
            evaluate(problem.tables, problem.loops, work, self.designs[0], False)
            order, self.spent = supply_order(problem.tables, work.flows[0]), self.spent + 1
        while queue and self.spent < until and time.monotonic() < deadline:
            least, most = self.points[0, 0], min(until - self.spent, _MOST_GRAFTS)
            grafts = cheaper_grafts(problem.tables, order, self.designs[0], queue[0], most, self.random)
            found, self.spent = problem.evaluate(grafts, progress), self.spent + len(grafts)
            holds = found[:, VIOLATION] == 0
            self.merge(grafts[holds], self.points_of(grafts[holds], found[holds]))
            if self.points[0, 0] >= least:
                queue.pop(0)

    def points_of(self, designs: np.ndarray, found: np.ndarray) -> np.ndarray:
        costs = self.problem.costs(designs) + found[..., ENERGY_COST]
        return np.column_stack([costs, scores_of(self.problem, found)])
