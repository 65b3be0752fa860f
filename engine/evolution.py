"""Searching integer choices for two objectives with pymoo's NSGA-II and MOPSO."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Any, Callable

import numpy as np

from .errors import InputError, MissingDependencyError
from .messages import tr
from .pareto import front
from .progress import Progress
from .requirements import require

# The settings of the published study of the Darmian main.
_ARCHIVE, _INERTIA, _DAMPING, _OWN_PULL, _LEADER_PULL = 25, 0.5, 0.99, 1.0, 2.0
_LEAST_POPULATION = 4


@dataclass(frozen=True, eq=False)
class ChoiceProblem:
    """Variable i takes a value from 0 to `counts[i]` - 1, and neighbouring values should be alike.

    `evaluate` takes a row of values for each design. It returns the two objectives to minimise, a row
    each, and how far each design breaks its constraints: 0 if it is feasible.
    """

    counts: np.ndarray
    evaluate: Callable[[np.ndarray], tuple[np.ndarray, np.ndarray]]


@dataclass(frozen=True, eq=False)
class Found:
    """Feasible, non-dominated designs by rising first objective. There may be none."""

    choices: np.ndarray
    objectives: np.ndarray
    evaluations: int


def nsga2(
    problem: ChoiceProblem,
    *,
    seed: int,
    population: int | None = None,
    generations: int | None = None,
    starts: np.ndarray | None = None,
    stop: Callable[[], bool] = bool,
    progress: Progress,
) -> Found:
    """The front of all designs that NSGA-II (100 × 200 by default) meets before it ends or `stop` is true.

    `starts` are designs for the first generation.
    """
    population, generations = _budget(population, generations, 100, 200)
    first = np.random.default_rng(_seed(seed)).integers(
        problem.counts, size=(population, len(problem.counts))
    )
    if starts is not None:
        first[: len(starts)] = starts[:population]
    search = _Search(problem)
    if math.prod(problem.counts.tolist()) <= 2 * population:
        # Parents and their distinct offspring would be every design there is.
        search.evaluate(np.array(list(np.ndindex(*problem.counts))))
        return search.found()
    rounding = require("pymoo.operators.repair.rounding").RoundingRepair()
    algorithm = require("pymoo.algorithms.moo.nsga2").NSGA2(
        pop_size=population,
        sampling=first,
        crossover=require("pymoo.operators.crossover.sbx").SBX(prob=0.9, eta=3, vtype=float, repair=rounding),
        mutation=require("pymoo.operators.mutation.pm").PM(prob=1.0, eta=3, vtype=float, repair=rounding),
        eliminate_duplicates=True,
    )
    algorithm.setup(search.for_pymoo(constrained=True), termination=("n_gen", generations), seed=_seed(seed))
    for generation in range(generations):
        progress.update(generation / generations)
        if not algorithm.has_next() or (generation and stop()):
            break
        algorithm.next()
    return search.found()


def mopso(
    problem: ChoiceProblem,
    *,
    seed: int,
    population: int | None = None,
    generations: int | None = None,
    stop: Callable[[], bool] = bool,
    progress: Progress,
) -> Found:
    """The front of all designs that a swarm (20 × 50 by default) meets before it ends or `stop` is true."""
    population, generations = _budget(population, generations, 20, 50)
    if require("pymoo").__version__ == "0.6.1.5":
        raise MissingDependencyError(
            tr(
                "pymoo has no MOPSO for the Python and NumPy of this QGIS. Choose another method, or a newer "
                "QGIS."
            )
        )
    search = _Search(problem)
    algorithm = require("pymoo.algorithms.moo.mopso_cd").MOPSO_CD(
        pop_size=population,
        w=_INERTIA,
        c1=_OWN_PULL,
        c2=_LEADER_PULL,
        archive_size=_ARCHIVE,
        seed=_seed(seed),
    )
    algorithm.setup(search.for_pymoo(constrained=False), termination=("n_gen", generations), seed=_seed(seed))
    # After each step pymoo adds the swarm to the archive again, and cuts that with an unseeded generator.
    # The callback sees the archive before that.
    archives = []
    algorithm.callback = lambda swarm: archives.append(swarm.archive)
    for generation in range(generations):
        progress.update(generation / generations)
        if generation and stop():
            break
        algorithm.w = _INERTIA * _DAMPING ** max(generation - 1, 0)
        algorithm.next()
        algorithm.archive = archives.pop()
    return search.found()


def _seed(seed: int) -> int:
    return seed % 2**32


def _budget(population: int | None, generations: int | None, size: int, length: int) -> tuple[int, int]:
    size = size if population is None else population
    length = length if generations is None else generations
    if size < _LEAST_POPULATION or length < 1:
        raise InputError(
            tr(
                "A population of {size} for {length} generations is too small a search. "
                "Give a population of at least {least} and at least one generation.",
                size=size,
                length=length,
                least=_LEAST_POPULATION,
            )
        )
    return size, length


class _Search:
    """Evaluates designs for pymoo, and keeps the front of the feasible ones."""

    def __init__(self, problem: ChoiceProblem) -> None:
        self._problem = problem
        self._choices = np.empty((0, len(problem.counts)), dtype=np.int64)
        self._objectives = np.empty((0, 2))
        self._evaluations = 0
        self._penalty: float | None = None

    def evaluate(self, positions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        choices = np.clip(np.rint(positions.astype(float)), 0, self._problem.counts - 1).astype(np.int64)
        objectives, violation = self._problem.evaluate(choices)
        feasible = violation <= 0
        pooled = np.concatenate([self._objectives, objectives[feasible]])
        best = front(pooled)
        self._choices = np.concatenate([self._choices, choices[feasible]])[best]
        self._objectives = pooled[best]
        self._evaluations += len(choices)
        return objectives, violation

    def found(self) -> Found:
        return Found(self._choices, self._objectives, self._evaluations)

    def for_pymoo(self, *, constrained: bool) -> Any:
        """The problem as pymoo takes it. Unless `constrained`, a violation penalises both objectives."""

        def evaluate(positions: np.ndarray, out: dict[str, np.ndarray], *_: Any, **__: Any) -> None:
            objectives, violation = self.evaluate(positions)
            if constrained:
                out["F"], out["G"] = objectives, violation[:, None]
            else:
                out["F"] = self._penalised(objectives, violation)

        # The margin gives the first and last value as wide a range as the others.
        problem = require("pymoo.core.problem").Problem(
            n_var=len(self._problem.counts),
            n_obj=2,
            n_ieq_constr=int(constrained),
            xl=-0.499,
            xu=self._problem.counts - 0.501,
        )
        problem._evaluate = evaluate
        return problem

    def _penalised(self, objectives: np.ndarray, violation: np.ndarray) -> np.ndarray:
        if self._penalty is None:
            self._penalty = 1e6 * float(np.abs(objectives[np.isfinite(objectives)]).max(initial=1.0))
        return np.where(violation[:, None] > 0, self._penalty * (1 + violation[:, None]), objectives)
