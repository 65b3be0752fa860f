"""A network and its brief, made ready for many evaluations."""

from __future__ import annotations

import ctypes
from collections import defaultdict
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

import numpy as np

from ..epanet.model import PIPE, PUMP, Model
from ..epanet.project import LinkValue, Option, Project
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
from .loops import Loops
from .pipe_roles import PipeRoles, assign_roles
from .pumping import pumping_of
from .pumping_kernel import TALLIES
from .solver.layout import lay_out, new_state, no_layout
from .solver.reading import BeyondError, Setup, read_setup
from .solver.topology import spanning_tree
from .tables import COST, DIAMETER, FINDINGS, RATING, Tables, Work
from .toolkit_kernel import FUNCTIONS
from .whole_run import duration_of, peak_state, refill_heads

_BATCH_LINKS = 200_000  # links solved between two looks at the cancel button
_BATCHES = 8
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
        tables, toolkit = self.tables, self.model.document.toolkit()
        in_epanet, (state, memory) = in_epanet or bool(self.beyond), new_state(self.loops)
        by_link = len(self.loadings), len(tables.counts)
        with ExitStack() as stack:
            # Where nothing switches, there is one solution and no cycle of statuses to be caught in.
            loadings = self.loadings if in_epanet or len(state.devices) else ()
            projects = [stack.enter_context(self.project(each, self.largest)) for each in loadings]
            yield Work(
                *(
                    tables.heads.copy(),
                    tables.demands.copy(),
                    np.zeros(by_link),
                    np.full(by_link, -1, np.int16),
                ),
                *(memory, state, in_epanet, np.full((len(tables.counts), 4), -1.0)),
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
        step = min(1 + _BATCH_LINKS // (designs.shape[1] * periods), max(-(-len(designs) // _BATCHES), 16))

        def share(firsts: range, progress: Progress) -> None:
            with self.work(in_epanet) as work:
                for first in firsts:
                    progress.update(first / len(designs))
                    # Each batch starts cold, so that its findings do not depend on its thread.
                    work.circulation[:], work.state.sized[:] = 0, -1
                    batch = slice(first, first + step)
                    evaluate_all(self.tables, self.loops, work, designs[batch], found[batch])

        firsts = range(0, len(designs), step)
        own, *others = (firsts[thread::THREADS] for thread in range(min(THREADS, max(len(firsts), 1))))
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
    setups: list[Setup] = []
    beyond = _beyond(model, loadings[-1])
    refills = np.full(len(model.elevations), -np.inf)
    for loading in loadings:
        with _sized_project(roles, loading, [each[-1] for each in widest]) as project:
            project.solve()
            states.append(state_of(project, model))
            try:
                setups += [] if beyond else [read_setup(project, model, loading.is_run)]
            except BeyondError as error:
                beyond = error.args
            if loading.is_run:
                states[-1], ends = peak_state(project, model, progress)
                refills = refill_heads(model, ends, progress)
            viscosity = VISCOSITY * project.number("EN_getoption", Option.VISCOSITY)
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
    try:
        loops = no_layout() if beyond else lay_out(model, setups, options, roles.optional)
    except BeyondError as error:
        loops, beyond = no_layout(), error.args
    if not (beyond or loops.devices.size or loadings[-1].is_run or model.law == "C-M"):
        _refuse_cut_off(roles, options[..., DIAMETER].any(axis=1))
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


def _beyond(model: Model, last: Loading) -> tuple[str, ...]:
    """The solver switches devices as EPANET 2.2 does, so in a file for 2.3 it takes only plain pipes."""
    document = model.document
    if document.leaks:
        return (tr("leakage"),)
    is_plain = (model.link_kinds == PIPE).all() and not (last.is_run or any(document.rows("CONT", "EMIT")))
    return (tr("features of EPANET 2.3"),) if document.is_for_2_3 and not is_plain else ()


def _refuse_cut_off(roles: PipeRoles, usable: np.ndarray) -> None:
    model = roles.model
    depths = spanning_tree(model.ends, ~model.is_junction, usable, roles.optional)[1]
    if len(cut_off := np.flatnonzero(np.isinf(depths))):
        names = listed(model.node_names[node] for node in cut_off)
        raise InputError(tr("No open pipe joins {names} to a source. Open one, or remove them.", names=names))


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
