"""The sizing search on the published problems. Arguments may pick `speed`, `race`, `quality` or a network."""

from __future__ import annotations

import ctypes
import sys
import time

import numpy as np
from measuring import Scorecard, fastest
from sizing_cases import LIMITS, beating, case, hypervolume_share, share_of, three_sources

from qanat.engine import evolution, pareto
from qanat.engine.epanet.library import library
from qanat.engine.epanet.project import LinkValue, NodeValue
from qanat.engine.progress import Progress
from qanat.engine.sizing.problem import Problem, prepare
from qanat.engine.sizing.study import NetworkStudy, size_network
from qanat.engine.sizing.tables import DIAMETER, FILE_DIAMETER, RESILIENCE

# The least cost known, and how many seeds of five must reach it.
LEAST_KNOWN = {
    "two-loop": (419_000, 4),
    "hanoi": (6_081_127, 4),
    "new-york-tunnels": (38_643_523, 4),
    "balerma": (1_920_500, 3),
    "exeter": (16_270_000, 5),
}
HYPERVOLUMES = {"balerma": 101.5, "exeter": 100}  # % of the reference's, where it is not 99.5
RACED = {"hanoi": 15, "balerma": 8}  # times the toolkit loop


def points_of(study: NetworkStudy) -> np.ndarray:
    return np.column_stack([study.costs, -study.found[:, RESILIENCE]])


def quality(card: Scorecard, name: str, evaluations: int | None = None) -> None:
    start, cpu = time.perf_counter(), time.process_time()
    fronts = [points_of(size_network(*case(name), evaluations=evaluations, seed=seed)) for seed in range(5)]
    seconds, cpu = (time.perf_counter() - start) / 5, (time.process_time() - cpu) / 5
    least = [round(front[0, 0]) for front in fronts]
    shares = [100 * hypervolume_share(front, name) for front in fronts]
    card.note(f"{name}: {seconds:.1f} s a run, {cpu:.1f} CPU s; least costs {least}")
    card.note(f"{name}: hypervolumes {np.round(shares, 2).tolist()}")
    card.note(
        f"{name}: designs that beat the reference front "
        f"{[f'{beating(front, name)}/{len(front)}' for front in fronts]}"
    )
    if name in LEAST_KNOWN:
        known, seeds = LEAST_KNOWN[name]
        card.at_least(f"{name}: seeds at {known:,} or less", sum(cost <= known for cost in least), seeds)
    target = HYPERVOLUMES.get(name, 99.5)
    card.at_least(f"{name}: worst hypervolume (% of the reference's)", min(shares), target)
    card.at_most(f"{name}: seconds a run", seconds, 480)


def invented(card: Scorecard) -> None:
    """No front is published, so the best known is that of all runs, one of which is five times as long."""
    fronts = [
        points_of(size_network(*three_sources(0), evaluations=budget, seed=seed, progress=Progress()))
        for seed, budget in enumerate([None] * 5 + [5_000_000])
    ]
    known = np.concatenate(fronts)
    shares = [100 * share_of(front, known[pareto.front(known)]) for front in fronts]
    card.note(f"three sources: least costs {[round(front[0, 0]) for front in fronts]}")
    card.note(f"three sources: hypervolumes {np.round(shares, 2).tolist()}")
    card.at_least("three sources: worst hypervolume (% of the best known)", min(shares), 99.5)


class ToolkitLoop:
    """The usual way: an open EPANET project, and a call from Python for each diameter and each head."""

    def __init__(self, problem: Problem) -> None:
        self.problem, self.project = problem, problem.model.open()
        self.project.call("EN_setreport", b"MESSAGES NO")
        self.project.start()

    def heads(self, design: np.ndarray) -> np.ndarray:
        """The heads, and after them the net inflows of the sources."""
        toolkit, handle, tables = library(), ctypes.c_void_p(self.project.address), self.problem.tables
        put, get, value = toolkit.EN_setlinkvalue, toolkit.EN_getnodevalue, ctypes.c_double()
        width, into, found = int(LinkValue.DIAMETER), ctypes.byref(value), []
        for link, size in enumerate(
            tables.options[np.arange(len(design)), design, FILE_DIAMETER].tolist(), 1
        ):
            put(handle, link, width, ctypes.c_double(size))
        toolkit.EN_initH(handle, 0)
        toolkit.EN_runH(handle, ctypes.byref(ctypes.c_long()))
        for code, first in ((int(NodeValue.HEAD), 0), (int(NodeValue.DEMAND), tables.junctions)):
            for node in range(first + 1, len(tables.elevations) + 1):
                get(handle, node, code, into)
                found.append(value.value)
        return np.array(found)

    def evaluate(self, designs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        tables, found = self.problem.tables, np.array([self.heads(design) for design in designs])
        count, nodes = tables.junctions, len(tables.elevations)
        demands, lows = tables.demands[0, :count], tables.lows[0, :count]
        widths = tables.options[np.arange(designs.shape[1]), designs, DIAMETER]
        meeting = [widths[:, (tables.ends == node).any(axis=1)] for node in range(count)]
        uniformity = np.transpose([own.mean(axis=1) / own.max(axis=1) for own in meeting])
        supplied = -(found[:, count:nodes] * found[:, nodes:]).sum(axis=1) * tables.scales[1]
        spare = found[:, :count] - lows
        resilience = (uniformity * spare) @ demands / (supplied - demands @ lows)
        return np.column_stack([self.problem.costs(designs), -resilience]), np.maximum(-spare, 0).sum(axis=1)


def speed(card: Scorecard, name: str) -> None:
    problem = prepare(case(name)[0], case(name)[1], Progress())
    designs, loop = (
        np.random.default_rng(0).integers(problem.tables.counts, size=(40_000, len(problem.largest))),
        ToolkitLoop(problem),
    )
    theirs = 2000 / fastest(lambda: [loop.heads(design) for design in designs[:2000]])[0]
    ours = len(designs) / fastest(lambda: problem.evaluate(designs, Progress()))[0]
    card.note(f"{name}, random designs a second: Qanat {ours:,.0f}, the toolkit loop {theirs:,.0f}")
    card.at_least(f"{name}: times the toolkit loop", ours / theirs, RACED[name])


def race(card: Scorecard, name: str) -> None:
    problem, deadline = prepare(case(name)[0], case(name)[1], Progress()), time.perf_counter() + 120
    found = evolution.nsga2(
        evolution.ChoiceProblem(problem.tables.counts, ToolkitLoop(problem).evaluate),
        seed=0,
        generations=10**6,
        stop=lambda: time.perf_counter() > deadline,
        progress=Progress(),
    )
    seconds, study = fastest(lambda: size_network(*case(name), seconds=8, progress=Progress()), 1)
    ours, theirs = (100 * hypervolume_share(points, name) for points in (points_of(study), found.objectives))
    card.note(f"{name}: NSGA-II made {found.evaluations:,} evaluations in 120 s")
    card.at_least(f"{name}: hypervolume (%) against NSGA-II's", ours, round(theirs, 2))
    card.at_most(f"{name}: seconds for it, with EPANET's check", seconds, 12)


if __name__ == "__main__":
    card = Scorecard("Sizing networks")
    size_network(*case("two-loop"), evaluations=1000, progress=Progress())
    parts = sys.argv[1:] or ["speed", "race", "quality"]
    for part in (speed, race):
        for network in RACED if part.__name__ in parts else ():
            part(card, network)
    for network in LIMITS:
        if "quality" in parts or network in parts:
            quality(card, network)
    if "quality" in parts or "balerma" in parts:
        card.note("With four million evaluations:")
        quality(card, "balerma", 4_000_000)
    if "quality" in parts or "invented" in parts:
        invented(card)
    card.finish()
