"""A network and its brief, made ready for many evaluations."""

from __future__ import annotations

import ctypes
import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ..epanet.controls import switched_links
from ..epanet.model import CHECK_VALVE, PIPE, PUMP, TANK, Model
from ..epanet.project import LinkValue, NodeValue, Option, Project
from ..epanet.simulation import State, state_of
from ..errors import InputError
from ..hydraulics.catalogue import PipeType
from ..hydraulics.headloss import VISCOSITY
from ..messages import listed, tr
from ..progress import Progress
from ..threads import THREADS
from .brief import Brief, Loading
from .choices import Choices, option_table, pipe_choices
from .evaluation_kernel import evaluate_all
from .loadings import head_limits, loaded_project, loadings_of, required_pressure
from .loops import Loops, Path, find_loops
from .pipe_roles import PipeRoles, assign_roles
from .pumping import pumping_of
from .pumping_kernel import TALLIES
from .tables import COST, DIAMETER, FINDINGS, RATING, Tables, Work
from .toolkit_kernel import FUNCTIONS
from .whole_run import duration_of, peak_state, refill_heads

_BATCH_LINKS = 200_000  # links solved between two looks at the cancel button
_USUAL_PERIOD = 900  # s


@dataclass(frozen=True, eq=False)
class Problem:
    """`beyond` names what only EPANET models; if it is empty, Qanat's own solver does the search."""

    roles: PipeRoles
    brief: Brief
    loadings: tuple[Loading, ...]
    choices: Choices
    tables: Tables
    loops: Loops
    beyond: tuple[str, ...]

    @property
    def model(self) -> Model:
        return self.roles.model

    @property
    def largest(self) -> np.ndarray:
        return (self.tables.counts - 1).astype(np.int16)

    def pipes(self, design: np.ndarray) -> list[PipeType | None]:
        """By link. None is a pipe that is not built, or a pump or valve."""
        return [choices[option] for choices, option in zip(self.choices, design)]

    def costs(self, designs: np.ndarray) -> np.ndarray:
        """Of the pipes alone."""
        return self.tables.options[np.arange(designs.shape[-1]), designs, COST].sum(axis=-1)

    @contextmanager
    def work(self, in_epanet: bool = False) -> Iterator[Work]:
        """The scratch for one thread."""
        tables, size = self.tables, len(self.loops.below_bounds) - 1
        toolkit = self.model.document.toolkit()
        with ExitStack() as stack:
            loadings = self.loadings if in_epanet or self.beyond else ()
            projects = [stack.enter_context(self.project(each, self.largest)) for each in loadings]
            yield Work(
                *(
                    tables.heads.copy(),
                    tables.demands.copy(),
                    tables.flows.copy(),
                    np.zeros_like(tables.flows),
                ),
                np.full(tables.flows.shape, -1, np.int16),
                *(np.zeros_like(tables.drives), np.zeros(size + len(self.loops.below)), np.zeros(size)),
                *(np.zeros((len(tables.elevations), 3)), np.zeros(FINDINGS)),
                np.array([project.address for project in projects], np.intp),
                np.array(
                    [ctypes.cast(getattr(toolkit, name), ctypes.c_void_p).value for name in FUNCTIONS],
                    np.intp,
                ),
                np.zeros(1),
                np.zeros(1, ctypes.c_long),
                np.zeros(TALLIES),
            )

    def project(self, loading: Loading, design: np.ndarray) -> Project:
        return _sized_project(self.roles, loading, self.pipes(design))

    def evaluate(self, designs: np.ndarray, progress: Progress, in_epanet: bool = False) -> np.ndarray:
        """A row of findings, whose columns `tables` names, for each row of options. It uses every core."""
        designs = np.ascontiguousarray(designs, np.int16)
        found, periods = (
            np.empty((len(designs), FINDINGS)),
            1 + self.tables.duration // _USUAL_PERIOD,
        )
        step = 1 + _BATCH_LINKS // (designs.shape[1] * periods)

        def share(rows: np.ndarray, progress: Progress) -> None:
            with self.work(in_epanet) as work:
                for first in range(0, len(rows), step):
                    progress.update(first / len(rows))
                    batch = slice(rows[first], rows[min(first + step, len(rows)) - 1] + 1)
                    evaluate_all(self.tables, self.loops, work, designs[batch], found[batch])

        own, *others = np.array_split(np.arange(len(designs)), THREADS if len(designs) > 16 else 1)
        with ThreadPoolExecutor(THREADS) as pool:
            helpers = [pool.submit(share, rows, progress.quiet()) for rows in others]
            share(own, progress)
            for helper in helpers:
                helper.result()
        return found


def prepare(model: Model, brief: Brief, progress: Progress) -> Problem:
    roles = assign_roles(model, brief, progress)
    model, loadings = roles.model, loadings_of(roles.model, brief, progress)
    widest = pipe_choices(roles, brief, np.zeros(len(model.ends)), progress.quiet())
    if (required := required_pressure(model)) is not None:
        progress.warn(
            tr(
                "The file's demands are met in full only from {pressure:.1f} m on, so no less is allowed "
                "where water is drawn.",
                pressure=required,
            )
        )
    states: list[State] = []
    refills = np.full(len(model.elevations), -np.inf)
    for loading in loadings:
        with _sized_project(roles, loading, [each[-1] for each in widest]) as project:
            project.solve()
            states.append(state_of(project, model))
            if loading.is_run:
                states[-1], ends = peak_state(project, model, progress)
                refills = refill_heads(model, ends, progress)
            beyond, viscosity = (
                _beyond(project, model, loading),
                VISCOSITY * project.number("EN_getoption", Option.VISCOSITY),
            )
    heads = np.array([state.heads for state in states])
    demands = np.array([state.demands for state in states]) * model.is_junction * model.units.bias
    if not (demands[0] > 0).any():
        raise InputError(
            tr(
                "No junction of {name} has a demand at the first time step, so there is nothing to size for.",
                name=model.document.name,
            )
        )
    # Without pumps or valves, the pressure rises to that of the highest source when the demand stops.
    still = heads if (model.link_kinds > PIPE).any() else np.full_like(heads, heads.max())
    choices = pipe_choices(
        roles, brief, (still - model.elevations).max(axis=0)[model.ends].max(axis=1), progress
    )
    options, counts = option_table(roles, choices, viscosity), np.array(list(map(len, choices)), np.int32)
    usable = (options[np.arange(len(counts)), counts - 1, DIAMETER] > 0) | ~model.is_pipe
    loops, paths = find_loops(model.ends, ~model.is_junction, usable & (not beyond), roles.optional)
    if not beyond and len(cut_off := np.setdiff1d(np.flatnonzero(model.is_junction), loops.tree[:, 0])):
        names = listed(model.node_names[node] for node in cut_off)
        raise InputError(tr("No open pipe joins {names} to a source. Open one, or remove them.", names=names))
    free = np.flatnonzero(counts > 1).astype(np.int32)
    (near_bounds, near), (lows, highs) = (
        _neighbours(model.ends[free]),
        head_limits(model, brief, loadings, demands),
    )
    tables = Tables(
        ends=model.ends.astype(np.int32),
        options=options,
        counts=counts,
        is_pipe=model.is_pipe,
        pumps=np.flatnonzero(model.link_kinds == PUMP).astype(np.int32),
        free=free,
        near_bounds=near_bounds,
        near=near,
        junctions=int(model.is_junction.sum()),
        elevations=model.elevations,
        demands=demands,
        heads=heads,
        lows=lows,
        highs=highs,
        speeds=np.array([float(loading.max_velocity or brief.max_velocity) for loading in loadings]),
        flows=_tree_flows(loops, demands, len(counts)),
        drives=_drives(paths, model, heads),
        is_darcy=model.law == "D-W",
        leaks=model.document.leaks,
        is_rated=bool(np.isfinite(options[..., RATING]).any()),
        scales=np.array([model.units.length, model.units.flow * model.units.bias]),
        duration=duration_of(model) * loadings[-1].is_run,
        refills=refills,
        pumping=pumping_of(model, brief, states[0]),
    )
    return Problem(roles, brief, loadings, choices, tables, loops, beyond)


def _sized_project(roles: PipeRoles, loading: Loading, pipes: Sequence[PipeType | None]) -> Project:
    model, project = roles.model, loaded_project(roles.model, loading)
    for link, pipe in enumerate(pipes):
        if roles.optional[link]:
            project.put("EN_setlinkvalue", link + 1, LinkValue.INITIAL_STATUS, value=pipe is not None)
        if pipe is not None:
            project.put(
                "EN_setlinkvalue", link + 1, LinkValue.DIAMETER, value=pipe.diameter / model.units.diameter
            )
            project.put(
                "EN_setlinkvalue", link + 1, LinkValue.ROUGHNESS, value=pipe.roughness / model.roughness_unit
            )
    project.start()
    return project


def _beyond(project: Project, model: Model, last: Loading) -> tuple[str, ...]:
    levels = [
        project.node_values(each)[model.node_kinds == TANK]
        for each in (NodeValue.MIN_LEVEL, NodeValue.TANK_LEVEL, NodeValue.MAX_LEVEL)
    ]
    features = {
        tr("pumps"): (model.link_kinds == PUMP).any(),
        tr("valves"): ((model.link_kinds > PUMP) | (model.link_kinds == CHECK_VALVE)).any(),
        tr("controls"): bool(switched_links(model.document)),
        tr("emitters"): (project.node_values(NodeValue.EMITTER) > 0).any(),
        tr("leakage"): model.document.leaks,
        tr("a run through time"): last.is_run,
        tr("full or empty tanks"): (np.diff(levels, axis=0) < 0.01).any(),
        tr("Chezy-Manning friction"): model.law == "C-M",
    }
    return tuple(feature for feature, is_present in features.items() if is_present)


def _neighbours(ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    at_node = defaultdict(set)
    for position, pair in enumerate(ends.tolist()):
        for node in pair:
            at_node[node].add(position)
    near = [
        sorted((at_node[start] | at_node[end]) - {position})
        for position, (start, end) in enumerate(ends.tolist())
    ]
    return np.cumsum([0, *map(len, near)]).astype(np.int32), np.array(
        [each for row in near for each in row], np.int32
    )


def _tree_flows(loops: Loops, demands: np.ndarray, links: int) -> np.ndarray:
    carried, flows = demands.copy(), np.zeros((len(demands), links))
    for node, parent, link, sign in loops.tree[::-1]:
        flows[:, link] = sign * carried[:, node]
        carried[:, parent] += carried[:, node]
    return flows


def _drives(paths: Sequence[Path], model: Model, heads: np.ndarray) -> np.ndarray:
    """Junctions' heads cancel around a loop, which leaves those of the sources that it joins."""
    falls = -np.diff((heads * ~model.is_junction)[:, model.ends], axis=2)[..., 0]
    return np.array(
        [[math.fsum(sign * fall[link] for link, sign in path) for path in paths] for fall in falls]
    )
