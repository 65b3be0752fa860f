"""The default search for the front: good starts, annealing at its cheap end and along it, and breeding.

The work is cut into tasks with their own seeds and budgets, so the result does not depend on the threads.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass
from functools import partial
from typing import Callable

import numpy as np

from .. import pareto
from ..progress import Progress
from ..threads import THREADS
from .archive_kernel import Archive
from .evaluation_kernel import evaluate
from .problem import Problem
from .search_kernel import anneal, breed
from .tables import COST, HEAD_LOSS, PER_AREA, VIOLATION, Work

_KEPT = 6000
_VELOCITIES = np.geomspace(4, 0.05, 24)  # m/s
_RESIZINGS = 6
# Each stage's kind, its share of the evaluations, and for annealing the first and last temperature, in
# mean prices of one step in size.
_STAGES = (
    ("cheapest", 0.32, 1.0, 0.02),
    ("along", 0.2, 0.5, 0.01),
    ("breed", 0.08, 0, 0),
    ("cheapest", 0.08, 0.15, 0.01),
    ("along", 0.12, 0.15, 0.005),
    ("breed", 0.1, 0, 0),
    ("breed", 0.1, 0, 0),
)
_RUN = {"cheapest": 800, "along": 250}  # the evaluations for each pipe that make a good run

Task = Callable[[Work, Archive, int, np.ndarray, np.ndarray], None]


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
    problem: Problem, evaluations: int, seconds: float, seed: int, progress: Progress
) -> Searched:
    """At most `evaluations`. If they would take more than `seconds`, every stage shrinks alike."""
    search = _Search(problem, seed)
    problem.evaluate(problem.largest[None], progress.quiet())  # Compiling takes none of the time allowed.
    search.run([search.annealing(problem.largest, 0, 1, 1), search.breeding], 0, np.inf, progress.quiet())
    began, done, is_cut_short, search.spent = time.monotonic(), 0.0, False, 0
    search.start(evaluations, progress.quiet())
    pace = (time.monotonic() - began) / search.spent / THREADS
    for kind, share, hot, cold in _STAGES if len(problem.tables.free) else ():
        now, before = time.monotonic(), search.spent
        left = min(evaluations - search.spent, (began + seconds - now) / max(pace, 1e-9))
        budget, part = int(left * min(share / (1 - done), 1)), progress.part(done, done + share)
        done, is_cut_short = done + share, is_cut_short or left < evaluations - search.spent
        if budget > 1:
            tasks = search.tasks(kind, budget, hot, cold)
            search.run(tasks, budget // len(tasks), began + seconds, part)
            pace = (time.monotonic() - now) / max(search.spent - before, 1)
    return Searched(search.designs, search.points, search.nearest, search.spent, is_cut_short)


class _Search:
    def __init__(self, problem: Problem, seed: int) -> None:
        self.problem, self.spent = problem, 0
        self.random = np.random.default_rng(seed)
        self.objective = problem.brief.objective.value
        self.designs, self.points = np.empty((0, len(problem.largest)), np.int16), np.empty((0, 2))
        self.nearest, self.violation = problem.largest, np.inf

    def start(self, most: int, progress: Progress) -> None:
        """The widest design, the file's own, and designs sized again and again to one velocity."""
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
            self.merge(design[None], np.array([[self.problem.costs(design), scores_of(self.problem, found)]]))

    def merge(self, designs: np.ndarray, points: np.ndarray) -> None:
        designs, points = np.concatenate([self.designs, designs]), np.concatenate([self.points, points])
        kept = pareto.thinned(points, _KEPT)
        self.designs, self.points = designs[kept], points[kept]

    def tasks(self, kind: str, budget: int, hot: float, cold: float) -> list[Task]:
        runs = budget // (_RUN.get(kind, budget) * len(self.problem.tables.free))
        if kind == "cheapest" or len(self.points) < 2:
            start = self.designs[0] if len(self.designs) else self.nearest
            return [self.annealing(start, 0, hot or 1, cold or 0.01)] * min(max(runs // 2 * 2, 2), 64)
        if kind == "breed":
            return [self.breeding] * 2
        scaled = (self.points - self.points.min(axis=0)) / np.ptp(self.points, axis=0)
        along, count = (1 + scaled[:, 0] - scaled[:, 1]) / 2, min(max(runs // 2 * 2, 12), 48)
        tasks = []
        for place in (np.arange(count) + self.random.random(count)) / count:
            low, middle, high = np.searchsorted(along, np.clip(place + np.array([-0.05, 0, 0.05]), 0, 1))
            cost, score = self.points[max(high, 1)] - self.points[max(min(low, high - 1), 0)]
            tasks.append(self.annealing(self.designs[middle], -cost / score, hot, cold))
        # The last step of the front shows nothing of what lies beyond its dear end.
        cost, score = self.points[-1] - self.points[0]
        return [
            *tasks,
            *(self.annealing(self.designs[-1], -reach * cost / score, hot, cold) for reach in (20, 1000)),
        ]

    def annealing(self, start: np.ndarray, worth: float, hot: float, cold: float) -> Task:
        tables = self.problem.tables
        above = np.maximum(start[tables.free], 1)
        steps = np.abs(
            tables.options[tables.free, above, COST] - tables.options[tables.free, above - 1, COST]
        )
        step = float(steps.mean()) if steps.any() else 1.0
        return partial(self._anneal, start, float(worth), hot * step, cold * step)

    def _anneal(
        self,
        start: np.ndarray,
        worth: float,
        hot: float,
        cold: float,
        work: Work,
        archive: Archive,
        budget: int,
        state: np.ndarray,
        meter: np.ndarray,
    ) -> None:
        problem, design = self.problem, start.copy()
        # A run too short to cool again must not melt its start.
        hot *= min(max(budget, 1) / (_RUN["along"] * max(len(problem.tables.free), 1)), 1)
        cold = min(cold, hot / 5)
        scratch = design.copy(), np.zeros(work.circulation.size)
        anneal(
            problem.tables,
            problem.loops,
            work,
            archive,
            design,
            *scratch,
            self.objective,
            worth,
            hot,
            cold,
            max(budget, 1),
            state,
            meter,
        )
        if not archive.size[0]:
            archive.designs[0] = design

    def breeding(
        self, work: Work, archive: Archive, budget: int, state: np.ndarray, meter: np.ndarray
    ) -> None:
        size = archive.size[0] = len(self.points)
        archive.designs[:size], (archive.costs[:size], archive.scores[:size]) = self.designs, self.points.T
        breed(
            self.problem.tables,
            self.problem.loops,
            work,
            archive,
            self.nearest.copy(),
            self.objective,
            budget,
            state,
            meter,
        )

    def run(self, tasks: Sequence[Task], budget: int, deadline: float, progress: Progress) -> None:
        # Each task's meter has a line of the processor's cache to itself.
        meters, seeds = np.zeros((len(tasks), 16), np.int64), self.random.integers(1 << 62, size=len(tasks))

        def perform(index: int) -> tuple[np.ndarray, np.ndarray]:
            room = _KEPT + _KEPT // 4
            designs = np.zeros((room, self.designs.shape[1]), np.int16)
            archive = Archive(np.empty(room), np.empty(room), np.arange(room), designs, np.zeros(1, np.int64))
            with self.problem.work() as work:
                tasks[index](work, archive, budget, np.full(16, seeds[index], np.uint64), meters[index])
            size = archive.size[0]
            return designs[archive.slots[: max(size, 1)]], np.column_stack([archive.costs, archive.scores])[
                :size
            ]

        with ThreadPoolExecutor(THREADS) as pool:
            running = [pool.submit(perform, index) for index in range(len(tasks))]
            try:
                while wait(running, 0.1).not_done and time.monotonic() < deadline:
                    progress.update(meters[:, 0].sum() / max(budget * len(tasks), 1))
            finally:
                meters[:, 1] = 1
        self.spent += int(meters[:, 0].sum())
        for designs, points in (each.result() for each in running):
            if len(points):
                self.merge(designs, points)
            elif not len(self.points):
                self.note(designs[0], self.problem.evaluate(designs, progress.quiet())[0])
