"""The sizing solver's heads beside EPANET's, in every period of every network that epyt and WNTR ship."""

from __future__ import annotations

import ctypes
import sys
from collections import Counter
from pathlib import Path

import numpy as np
from epanet_files import folders
from measuring import Scorecard

from qanat.engine.compiled import lean_kernel
from qanat.engine.epanet.model import Model, read_inp
from qanat.engine.epanet.project import LinkValue, NodeValue
from qanat.engine.errors import InputError
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe, WholeRun
from qanat.engine.sizing.loops import Loops
from qanat.engine.sizing.problem import Problem, prepare
from qanat.engine.sizing.solver.entry_kernel import advance, solve_moment
from qanat.engine.sizing.solver.run_kernel import resize, rewind
from qanat.engine.sizing.solver.topology import spanning_tree
from qanat.engine.sizing.tables import FILE_DIAMETER, Work

NEAR, DESIGNS, MOST_PERIODS = 0.01, 2, 3000
STARVED = -1e4  # m of pressure, where water is drawn through a closed link
WITHIN, BOTH_STARVE, FURTHER = "within 0.01 m", "both find a demand cut off", "further"
TRIALS, ACCURACY, UNBALANCED = 0, 1, 1


@lean_kernel
def own_period(loops: Loops, work: Work, design: np.ndarray, case: int, is_first: bool) -> int:
    """The period's time, -1 after the last, or -2 if it does not settle."""
    heads, flows = work.heads[case], work.flows[case]
    if is_first:
        resize(loops, work.state, design)
        rewind(loops, work.state, case)
    elif advance(loops, work.state, case, heads, flows) == 0:
        return -1
    is_solved = solve_moment(loops, work.state, case, work.circulation, heads, flows, work.demands[case])
    return work.state.clock[0].time if is_solved else -2


def own_heads(problem: Problem, work: Work, design: np.ndarray) -> dict[int, np.ndarray] | None:
    case, heads = len(problem.loadings) - 1, dict[int, np.ndarray]()
    while (time := own_period(problem.loops, work, design, case, not heads)) >= 0:
        heads[time] = work.heads[case].copy()
        if len(heads) > MOST_PERIODS:
            break
    return None if time == -2 else heads


def epanet_gap(problem: Problem, design: np.ndarray, ours: dict[int, np.ndarray]) -> tuple[str, float]:
    """The greatest difference at the times that both solve, among the nodes that open links join to a source.

    EPANET is held to a tight accuracy where it reaches one: with the usual, its heads stray by over 0.01 m.
    """
    model, clock, step = problem.model, ctypes.c_long(), ctypes.c_long()
    with problem.project(problem.loadings[-1], design) as project:
        for accuracy in 1e-7, 1e-5, 1e-3:
            project.put("EN_setoption", TRIALS, value=100)
            project.put("EN_setoption", ACCURACY, value=accuracy)
            project.start()
            gap, periods = 0.0, 0
            while project.call("EN_runH", ctypes.byref(clock)) != UNBALANCED:
                heads = project.node_values(NodeValue.HEAD) * model.units.length
                if (heads - model.elevations).min() < STARVED:
                    agrees = (ours.get(clock.value, heads) - model.elevations).min() < STARVED
                    return BOTH_STARVE if agrees and gap <= NEAR else FURTHER, gap
                gaps = np.abs(ours.get(clock.value, heads) - heads)
                if gaps.max() > max(gap, NEAR):
                    gaps = gaps[is_supplied(model, project.link_values(LinkValue.STATUS) > 0)]
                gap, periods = max(gap, gaps.max()), periods + 1
                project.call("EN_nextH", ctypes.byref(step))
                if not (problem.tables.duration and step.value) or periods > MOST_PERIODS:
                    return WITHIN if gap <= NEAR else FURTHER, gap
    return "EPANET finds no balance", 0.0


def is_supplied(model: Model, is_open: np.ndarray) -> np.ndarray:
    """EPANET's heads at other nodes are those of a slight leak, and mostly rounding."""
    return np.isfinite(spanning_tree(model.ends, ~model.is_junction, is_open, ~is_open)[1])


def problem_of(model: Model, is_random: bool, whole_run: WholeRun) -> tuple[Problem, np.ndarray]:
    """A random design has each pipe at one of the three sizes about its own, in steps of 26%."""
    roughness = float(np.median(model.roughness[model.is_pipe]))
    sizes = 0.025 * 2 ** (np.arange(25) / 3)
    catalogue = tuple(PipeType(f"{size:.3f}", size, size, roughness) for size in sizes)
    names = np.array(model.link_names)[model.is_pipe & (model.diameters >= 0.001) & (not is_random)]
    fixed = dict.fromkeys(names, FixedPipe())
    problem = prepare(
        model, Brief(catalogue, min_pressure=0, fixed_pipes=fixed, whole_run=whole_run), Progress()
    )
    widths = problem.tables.options[..., FILE_DIAMETER] * model.units.diameter
    own = np.where((model.diameters < 0.001) & ~problem.roles.optional, 0.4, model.diameters)
    nearest = np.abs(widths - own[:, None]).argmin(axis=1)
    steps = np.random.default_rng(0).integers(-1, 2, (DESIGNS if is_random else 1, len(own))) * is_random
    return problem, np.clip(nearest + steps, 0, problem.largest).astype(np.int16)


def outcomes(problem: Problem, designs: np.ndarray) -> list[tuple[str, float]]:
    if problem.beyond:
        return [("left to EPANET", 0.0)] * len(designs)
    with problem.work() as work:
        solved = [own_heads(problem, work, design) for design in designs]
    return [
        ("handed to EPANET", 0.0) if ours is None else epanet_gap(problem, design, ours)
        for design, ours in zip(designs, solved)
    ]


def networks(wanted: list[str]) -> dict[str, Model]:
    """One of each content. Those that cannot be opened are `epanet_files`' concern."""
    paths: dict[bytes, Path] = {}
    for source in "epyt", "wntr":
        paths.update({path.read_bytes(): path for path in sorted(folders()[source].rglob("*.inp"))})
    models = {}
    for path in paths.values():
        if not wanted or path.stem in wanted:
            try:
                models[f"{path.parent.name}/{path.stem}"] = read_inp(path)
            except InputError:
                print(f"not opened: {path.name}", file=sys.stderr)
    return models


if __name__ == "__main__":
    card, models = Scorecard("The sizing solver's heads"), networks(sys.argv[1:])
    for span, whole_run in ("first period", WholeRun.NEVER), ("whole run", WholeRun.ALWAYS):
        for kind, is_random in ("own", False), ("random", True):
            counts: Counter[str] = Counter()
            for name, model in models.items():
                try:
                    problem, designs = problem_of(model, is_random, whole_run)
                except InputError as error:
                    print(f"cannot be sized: {name}: {str(error)[:60]}", file=sys.stderr)
                    continue
                if whole_run is WholeRun.ALWAYS and not problem.tables.duration:
                    continue
                found = outcomes(problem, designs)
                counts.update(outcome for outcome, _ in found)
                if others := [f"{each} {gap:.3g}" for each, gap in found if each != WITHIN]:
                    print(f"{span}, {kind}: {name}: {others} {problem.beyond}", file=sys.stderr, flush=True)
            card.note(f"{span}, {kind} diameters: {dict(counts.most_common())}")
            card.at_most("designs further than 0.01 m", counts[FURTHER], 0)
    card.finish()
