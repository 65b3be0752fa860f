"""Designs a second in the sizing solver, beside a compiled loop over EPANET's open toolkit.

The peer changes only the pipes that differ and starts from its last flows. Both judge the limits alike.
"""

from __future__ import annotations

import time

import numpy as np
from epanet_files import folders
from measuring import Scorecard
from sizing_cases import case

from qanat.engine.compiled import lean_kernel
from qanat.engine.epanet.model import read_inp
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief
from qanat.engine.sizing.evaluation_kernel import evaluate
from qanat.engine.sizing.loops import Loops
from qanat.engine.sizing.moves_kernel import MOST_TOUCHED, move
from qanat.engine.sizing.problem import Problem, prepare
from qanat.engine.sizing.search import search_front
from qanat.engine.sizing.tables import FILE_DIAMETER, VIOLATION, Tables, Work

DESIGNS, REPEATS = 200, 5


@lean_kernel
def try_all(tables: Tables, loops: Loops, work: Work, designs: np.ndarray, parent: np.ndarray) -> float:
    """Each starts from the flows of the `parent`, if there is one, as in annealing."""
    memory, violation = work.circulation.reshape(-1), 0.0
    for row in range(len(designs)):
        for at in range(len(parent)):
            memory[at] = parent[at]
        evaluate(tables, loops, work, designs[row], False)
        violation += work.found[VIOLATION]
    return violation


def neighbours(problem: Problem, parent: np.ndarray) -> np.ndarray:
    """By the search's own moves."""
    designs, state, random = list[np.ndarray](), np.ones(16, np.uint64), np.random.default_rng(0)
    while len(designs) < DESIGNS:
        trial, at = parent.copy(), int(random.integers(len(problem.tables.free)))
        move(problem.tables, trial, np.zeros(MOST_TOUCHED + 1, np.int64), at, state)
        designs += [trial] if (trial != parent).any() else []
    return np.array(designs)


def rates(problem: Problem, designs: np.ndarray, parent: np.ndarray | None) -> tuple[float, float, int]:
    """Ours and the toolkit's in one core's time, the best of several turns, and the designs handed over."""
    seconds, none = np.full(2, np.inf), np.zeros(0)
    with problem.work() as own, problem.work(in_epanet=True) as peer:
        try_all(problem.tables, problem.loops, own, designs[:1] if parent is None else parent[None], none)
        start = none if parent is None else own.circulation.reshape(-1).copy()
        for _ in range(REPEATS):
            for at, (work, flows) in enumerate(((own, start), (peer, none))):
                began = time.process_time()
                try_all(problem.tables, problem.loops, work, designs, flows)
                seconds[at] = min(seconds[at], time.process_time() - began)
        handed = int(own.state.clock["handed"][0]) // REPEATS
        return len(designs) / seconds[0], len(designs) / seconds[1], handed


def net3() -> tuple[Problem, np.ndarray, np.ndarray]:
    """Its week, with its own sizes and random ones within two steps. No limit ends a run early."""
    model = read_inp(next(folders()["wntr"].rglob("library/networks/Net3.inp")))
    catalogue = tuple(
        PipeType(f"{size}", size, size, 130.0) for size in np.unique(model.diameters[model.is_pipe])
    )
    problem = prepare(model, Brief(catalogue, min_pressure=-1e4), Progress())
    widths = problem.tables.options[..., FILE_DIAMETER] * model.units.diameter
    own = np.abs(widths - model.diameters[:, None]).argmin(axis=1).astype(np.int16)
    steps = np.random.default_rng(0).integers(-2, 3, (DESIGNS, len(own)))
    return problem, own, np.clip(own + steps, 0, problem.largest).astype(np.int16)


def exeter() -> tuple[Problem, np.ndarray, np.ndarray]:
    """With the cheapest design of a short search."""
    problem = prepare(case("exeter")[0], case("exeter")[1], Progress())
    searched = search_front(problem, 5000, np.inf, 0, Progress())
    unrelated = np.random.default_rng(0).integers(problem.tables.counts, size=(DESIGNS, len(problem.largest)))
    return (
        problem,
        searched.designs[0] if len(searched.designs) else searched.nearest,
        unrelated.astype(np.int16),
    )


if __name__ == "__main__":
    card = Scorecard("The sizing solver's speed")
    for name, made, target in ("Exeter", exeter, 15), ("Net3's run", net3, 8):
        problem, parent, unrelated = made()
        for kind, designs, start in (
            ("neighbours", neighbours(problem, parent), parent),
            ("random", unrelated, None),
        ):
            ours, theirs, handed = rates(problem, designs, start)
            card.note(
                f"{name}, {kind}: {ours:,.0f} designs a second against {theirs:,.0f}, "
                f"{ours / theirs:.1f} times; {handed} of {DESIGNS} handed to EPANET"
            )
            if start is not None:
                card.at_least(f"{name}, times the toolkit's speed", ours / theirs, target)
    card.finish()
