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
from qanat.engine.errors import InputError
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.progress import Progress
from qanat.engine.sizing.brief import Brief, FixedPipe, WholeRun
from qanat.engine.sizing.loops import Loops
from qanat.engine.sizing.problem import Problem, prepare
from qanat.engine.sizing.solver.run_kernel import advance, resize, rewind, solve_moment
from qanat.engine.sizing.tables import FILE_DIAMETER, Work
from qanat.engine.sizing.toolkit_kernel import next_period, solve_in_epanet, solve_period

NEAR, DESIGNS, MOST_PERIODS = 0.01, 3, 3000
CUT_OFF = -1000.0  # m of pressure: EPANET's heads behind a closed link are only its leak's
TRIALS, ACCURACY = 0, 1


@lean_kernel
def own_period(loops: Loops, work: Work, design: np.ndarray, case: int, is_first: bool) -> int:
    """The period's time, -1 after the last, or -2 if it does not settle."""
    heads, flows = work.heads[case], work.flows[case]
    if is_first:
        resize(loops, work.state, design)
        rewind(loops, work.state, case)
    elif advance(loops, work.state, case, heads, flows) == 0:
        return -1
    is_solved = solve_moment(loops, work.state, work.circulation, case, heads, flows, work.demands[case])
    return work.state.clock[0].time if is_solved else -2


def own_heads(problem: Problem, work: Work, design: np.ndarray) -> dict[int, np.ndarray] | None:
    case, heads = len(problem.loadings) - 1, dict[int, np.ndarray]()
    while (time := own_period(problem.loops, work, design, case, not heads)) >= 0:
        heads[time] = work.heads[case].copy()
        if len(heads) > MOST_PERIODS:
            break
    return None if time == -2 else heads


def epanet_heads(problem: Problem, work: Work, design: np.ndarray) -> dict[int, np.ndarray] | None:
    case, heads = len(problem.loadings) - 1, {}
    is_solved = solve_in_epanet(problem.tables, work, design, case, True)
    while is_solved:
        heads[int(work.clock[0])] = work.heads[case].copy()
        if not problem.tables.duration or len(heads) > MOST_PERIODS or not next_period(work, case):
            return heads
        is_solved = solve_period(problem.tables, work, case)
    return None


def problem_of(model: Model, is_random: bool, whole_run: WholeRun) -> tuple[Problem, np.ndarray]:
    """A random design has each pipe at one of the three sizes about its own, in steps of 26%."""
    roughness = float(np.median(model.roughness[model.is_pipe]))
    sizes = 0.025 * 2 ** (np.arange(25) / 3)
    catalogue = tuple(PipeType(f"{size:.3f}", size, size, roughness) for size in sizes)
    names = [] if is_random else np.array(model.link_names)[model.is_pipe & (model.diameters >= 0.001)]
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
    """EPANET is held to a tight accuracy: with the usual one, its own heads stray by more than 0.01 m."""
    if problem.beyond:
        return [("left to EPANET", 0.0)] * len(designs)
    found, toolkit = [], problem.model.document.toolkit()
    with problem.work() as own, problem.work(in_epanet=True) as peer:
        for design in designs:
            for accuracy in 1e-7, 1e-5, 1e-3:
                for option, value in (TRIALS, 100), (ACCURACY, accuracy):
                    toolkit.EN_setoption(
                        ctypes.c_void_p(int(peer.projects[-1])), option, ctypes.c_double(value)
                    )
                if theirs := epanet_heads(problem, peer, design):
                    break
            ours = own_heads(problem, own, design)
            if ours is None or theirs is None:
                found.append(("handed to EPANET" if theirs else "EPANET finds no balance", 0.0))
                continue
            gap = max(
                np.abs(ours[time] - heads)[heads - problem.model.elevations > CUT_OFF].max(initial=0)
                for time, heads in theirs.items()
                if time in ours
            )
            found.append(("within 0.01 m" if gap <= NEAR else "further", float(gap)))
    return found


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
                if others := [f"{each} {gap:.3g}" for each, gap in found if each != "within 0.01 m"]:
                    print(f"{span}, {kind}: {name}: {others} {problem.beyond}", file=sys.stderr, flush=True)
            card.note(f"{span}, {kind} diameters: {dict(counts.most_common())}")
            card.at_most("designs further than 0.01 m", counts["further"], 0)
    card.finish()
