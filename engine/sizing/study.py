"""Sizing a network: the front of cost against resilience or head loss, confirmed by EPANET."""

from __future__ import annotations

import enum
import math
import time
from dataclasses import dataclass
from typing import TYPE_CHECKING

import numpy as np

from .. import evolution, pareto
from ..epanet.model import Model
from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.economics import HOURS_A_YEAR
from ..messages import tr
from ..progress import Progress
from ..requirements import require_compiler
from .brief import Brief
from .export import sized_document
from .pumping import kilowatt_worth
from .tables import ENERGY_COST, VIOLATION

if TYPE_CHECKING:
    from .hydrants import HydrantFlow
    from .problem import Problem
    from .search import Searched

_POPULATION = 100
_CHEAP_END = 50
_PROOF_SECONDS = 60
_FEWEST = 10  # evaluations in a round
_EVALUATIONS, _RUNS = 1_000_000, 50_000
_FIRES_IN_FULL = 8  # with more fires than this, the usual evaluations shrink in proportion


class Method(enum.Enum):
    """The values are the positions in the METHOD parameter, as for a main."""

    ANNEALING = 0
    MOPSO = 1
    NSGA2 = 2


@dataclass(frozen=True, eq=False)
class NetworkStudy:
    """Designs are numbered from 1 in the order of their rising `lifecycle_costs`.

    `costs` are those of the pipes, and without pumps the same. `recommended` is the number of the knee.
    `rejected` counts the designs that EPANET did not confirm. In a tree, no design within the limits has
    pipes for less than `bound`.
    """

    problem: Problem
    method: Method
    designs: np.ndarray
    costs: np.ndarray
    found: np.ndarray  # EPANET's, in the columns that tables.py names
    recommended: int
    evaluations: int
    rejected: int
    bound: float | None = None

    @property
    def gap(self) -> float | None:
        """The share of design 1's cost that another design might save. 0 is proof. None without a `bound`."""
        if self.bound is None:
            return None
        excess = self.costs[0] - self.bound
        return float(excess / self.costs[0]) if excess > 1e-8 * self.costs[0] else 0.0

    def design(self, number: int) -> np.ndarray:
        pareto.check_number(number, len(self.designs))
        return self.designs[number - 1]

    @property
    def scores(self) -> np.ndarray:
        """Each design's value of the brief's objective: an index, or the head loss (m)."""
        return self.found[:, self.problem.brief.objective.value]

    @property
    def energy_costs(self) -> np.ndarray:
        """The present value of the pumps' energy in each design."""
        return self.found[:, ENERGY_COST]

    @property
    def lifecycle_costs(self) -> np.ndarray:
        return self.costs + self.energy_costs

    @property
    def energies(self) -> np.ndarray:
        """In kWh a year. NaN if there are pumps, and their energy has no price."""
        if not (worth := kilowatt_worth(self.problem.brief)):
            return np.full(len(self.costs), np.nan if len(self.problem.tables.pumping.links) else 0.0)
        return self.energy_costs / worth * HOURS_A_YEAR

    def hydrant_flows(self, number: int, progress: Progress | None = None) -> dict[str, HydrantFlow]:
        """What each hydrant of the brief gives in a design, by EPANET."""
        from .hydrants import Hydrants

        if not self.problem.brief.hydrants:
            return {}
        return Hydrants(self.problem).tested(self.design(number), progress or Progress())

    def pipes(self, number: int) -> dict[str, PipeType]:
        """The pipes of a design by their ids, without the duplicates that it does not build."""
        chosen = self.problem.pipes(self.design(number))
        return {name: pipe for name, pipe in zip(self.problem.model.link_names, chosen) if pipe}

    def diameters(self, number: int) -> dict[str, float]:
        """The internal diameter (m) of each of its `pipes`."""
        return {name: float(pipe.diameter) for name, pipe in self.pipes(number).items()}

    def inp(self, number: int) -> bytes:
        """The network's own EPANET file, with the pipes of a design."""
        return sized_document(self.problem.roles, self.problem.pipes(self.design(number))).content


def size_network(
    model: Model,
    brief: Brief,
    *,
    method: Method = Method.ANNEALING,
    evaluations: int | None = None,
    seconds: float = math.inf,
    seed: int = 0,
    progress: Progress | None = None,
) -> NetworkStudy:
    """The best front found. The same seed gives the same one, unless `seconds` cuts the search short.

    Args:
        model: the network, from `read_inp` or `read_model`.
        brief: the catalogue, the limits, and which pipes may change.
        method: of the search.
        evaluations: how many designs to try. None is a million, or 50,000 where each is a run through time.
            It is fewer where many hydrants are critical.
        seconds: the time limit of the search (s).
        seed: of the random numbers.
        progress: gets progress and warnings, and may cancel.
    """
    progress = progress or Progress()
    require_compiler()
    from .limit_margins import shortfall, tell_of_energy
    from .problem import prepare
    from .search import search_front
    from .tree_program import least_cost_with_fires

    problem = prepare(model, brief, progress.part(0, 0.02))
    tell_of_energy(problem, progress)
    if problem.beyond:
        progress.info(
            tr(
                "EPANET solves every design, since the network has {features}.",
                features=", ".join(problem.beyond),
            )
        )

    def search(
        problem: Problem, share: float, seconds: float, starts: np.ndarray, part: Progress
    ) -> Searched:
        count = int(share * (evaluations or _usual_evaluations(problem)))
        count = count if share == 1 else max(count, _FEWEST)
        if method is Method.ANNEALING or not len(problem.tables.free):
            return search_front(problem, count, seconds, seed, part, starts)
        return _evolved(problem, method, count, seconds, seed, part)

    began, least, proven = time.monotonic(), None, problem.largest[None][:0]
    if method is Method.ANNEALING:
        allowed = min(seconds / 2, _PROOF_SECONDS)
        least = least_cost_with_fires(model, problem, allowed, progress.part(0.02, 0.02))
    if least:
        proven, seconds = least.designs, max(seconds - (time.monotonic() - began), seconds / 2)
        if least.is_cut_short:
            progress.warn(tr("Time ran out for the proof of the least cost, so another run may differ."))
    if brief.hydrants:
        from .fire_search import search_with_fires

        searched = search_with_fires(model, problem, search, seconds, progress.part(0.02, 0.95))
        designs = searched.designs
    else:
        searched = search(problem, 1, seconds, proven, progress.part(0.02, 0.95))
        designs = searched.designs[pareto.thinned(searched.points, keep=range(_CHEAP_END))]
    if searched.is_cut_short:
        progress.warn(
            tr(
                "The time limit ended the search after {count:,} evaluations, so another run may differ.",
                count=searched.evaluations,
            )
        )
    designs = np.concatenate([proven, designs])
    found = problem.evaluate(designs, progress.part(0.95, 1), in_epanet=True)
    holds = found[:, VIOLATION] == 0
    if not holds.any():
        raise InputError(shortfall(problem, searched.nearest, searched.evaluations))
    designs, found = designs[holds], found[holds]
    points = _points(problem, designs, found)
    kept = pareto.front(points)
    knee = pareto.knee(points[kept]) + 1
    return NetworkStudy(
        problem,
        method,
        designs[kept],
        problem.costs(designs[kept]),
        found[kept],
        knee,
        searched.evaluations,
        int((~holds).sum()),
        least.bound if least else None,
    )


def _usual_evaluations(problem: Problem) -> int:
    fires = sum(each.hydrant is not None for each in problem.loadings)
    return _RUNS if problem.tables.duration else int(_EVALUATIONS / max(fires / _FIRES_IN_FULL, 1))


def _points(problem: Problem, designs: np.ndarray, found: np.ndarray) -> np.ndarray:
    from .search import scores_of

    return np.column_stack([problem.costs(designs) + found[:, ENERGY_COST], scores_of(problem, found)])


def _evolved(
    problem: Problem, method: Method, evaluations: int, seconds: float, seed: int, progress: Progress
) -> Searched:
    from .search import Searched

    free, largest = problem.tables.free, problem.largest
    nearest = [(float(problem.evaluate(largest[None], progress.quiet())[0, VIOLATION]), largest)]

    def whole(choices: np.ndarray) -> np.ndarray:
        designs = np.zeros((len(choices), len(largest)), np.int16)
        designs[:, free] = choices
        return designs

    def evaluate(choices: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        found = problem.evaluate(designs := whole(choices), progress.quiet())
        best = int(found[:, VIOLATION].argmin())
        nearest[0] = min(nearest[0], (found[best, VIOLATION], designs[best]), key=lambda each: each[0])
        return _points(problem, designs, found), found[:, VIOLATION]

    deadline, population = time.monotonic() + seconds, max(min(_POPULATION, evaluations // 2), 4)
    evolve = evolution.mopso if method is Method.MOPSO else evolution.nsga2
    found = evolve(
        evolution.ChoiceProblem(problem.tables.counts[free], evaluate),
        seed=seed,
        population=population,
        generations=max(evaluations // population - (method is Method.MOPSO), 1),
        stop=lambda: time.monotonic() > deadline,
        progress=progress,
    )
    return Searched(
        whole(found.choices), found.objectives, nearest[0][1], found.evaluations, time.monotonic() > deadline
    )
