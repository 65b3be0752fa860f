"""The search's tasks: each is a run of annealing or breeding, with its own seed, scratch and archive."""

from __future__ import annotations

import time
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from dataclasses import dataclass

import numpy as np

from ..progress import Progress
from ..threads import THREADS
from .archive_kernel import Archive
from .forecast import forecast_shape, grid_of, new_forecast
from .guided_kernel import Guide, Temper, guided_anneal, guided_breed
from .moves_kernel import MOST_TOUCHED
from .problem import Problem
from .search_kernel import Aim, Scratch, anneal, breed

KEPT = 6000
LOOSE, TIGHT = Temper(0.03, 0.5, 1.1, 0.96), Temper(0.3, 0.3, 1.03, 0.99)
_MOVES = 5  # for each pipe, on one linearisation
# What work takes, in the time that solving spends on one link in one loading.
_A_MOVE, _A_VALUE_OF_A_MOVE, _AN_EFFECT, _A_LINK_LINEARISED = 3.0, 0.004, 0.04, 2.0
_TOOLKIT = 10  # times as slow as our own solver
_PERIODS = 24  # of a usual run through time


@dataclass(frozen=True, eq=False)
class Task:
    """Annealing from `start`, or without one the breeding of the front."""

    aim: Aim
    is_guided: bool
    start: np.ndarray | None = None
    temper: Temper = TIGHT


@dataclass(frozen=True, eq=False)
class Outcome:
    """The front that a task found, and the design at which annealing ended."""

    designs: np.ndarray
    points: np.ndarray
    last: np.ndarray
    evaluations: int


class Runner:
    def __init__(self, problem: Problem, random: np.random.Generator) -> None:
        self.problem, self.random, tables = problem, random, problem.tables
        self.grid = grid_of(problem.model, tables)
        (width, cases, rows), links = forecast_shape(tables), len(tables.ends)
        solving = links * (cases + _PERIODS * bool(tables.duration)) * (_TOOLKIT if problem.beyond else 1)
        self.linear_charge = cases * (_A_LINK_LINEARISED * links + _AN_EFFECT * width * rows) / solving
        self.move_charge = (_A_MOVE + _A_VALUE_OF_A_MOVE * cases * rows) / solving
        self.moves = _MOVES * width

    def run(
        self,
        tasks: Sequence[Task],
        front: tuple[np.ndarray, np.ndarray],
        deadline: float,
        progress: Progress,
    ) -> list[Outcome]:
        """`front` has the designs and points to breed from."""
        # Each task's meter has a line of the processor's cache to itself.
        meters, seeds = np.zeros((len(tasks), 16), np.int64), self.random.integers(1 << 62, size=len(tasks))
        budget = max(sum(task.aim.budget for task in tasks), 1)
        with ThreadPoolExecutor(THREADS) as pool:
            running = [
                pool.submit(self._perform, task, front, np.full(16, seed, np.uint64), meter)
                for task, seed, meter in zip(tasks, seeds, meters)
            ]
            try:
                while wait(running, 0.1).not_done and time.monotonic() < deadline:
                    progress.update(meters[:, 0].sum() / budget)
            finally:
                meters[:, 1] = 1
        return [each.result() for each in running]

    def _perform(
        self, task: Task, front: tuple[np.ndarray, np.ndarray], state: np.ndarray, meter: np.ndarray
    ) -> Outcome:
        problem, tables, room = self.problem, self.problem.tables, KEPT + KEPT // 4
        design = problem.largest if task.start is None else task.start.copy()
        if meter[1]:
            return Outcome(front[0][:0], front[1][:0], design, 0)
        designs = np.zeros((room, len(design)), np.int16)
        archive = Archive(np.empty(room), np.empty(room), np.arange(room), designs, np.zeros(1, np.int64))
        if task.start is None:
            size = archive.size[0] = len(front[0])
            designs[:size], (archive.costs[:size], archive.scores[:size]) = front[0], front[1].T
        forecast = new_forecast(tables, self.grid)
        with problem.work() as work:
            scratch = Scratch(
                design,
                design.copy(),
                design.copy(),
                design.copy(),
                np.zeros(MOST_TOUCHED + 1, np.int64),
                np.zeros(work.circulation.size),
                forecast.values.copy(),
            )
            shared, own = (tables, problem.loops, work, archive), (scratch, task.aim, state, meter)
            if task.is_guided:
                guide = Guide(
                    self.grid, forecast, self.linear_charge, self.move_charge, self.moves, task.temper
                )
                (guided_breed if task.start is None else guided_anneal)(*shared, guide, *own)
            else:
                (breed if task.start is None else anneal)(*shared, *own)
        size = archive.size[0]
        points = np.column_stack([archive.costs[:size], archive.scores[:size]])
        return Outcome(designs[archive.slots[:size]], points, design, int(meter[0]))
