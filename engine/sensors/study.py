"""From a network and a threat to the best layouts for every budget."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..epanet.model import PLACEHOLDER, Model, positions
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..requirements import require_compiler
from .ensemble import Ensemble
from .impacts import Goal, Harm, Measure, goal_of, harm_of
from .objectives import OBJECTIVES, WEIGHTED, WEIGHTED_AMONG_TIES, shown
from .plumes import Plumes
from .population import demands_of
from .request import Request
from .threat import Threat, scenarios_of

if TYPE_CHECKING:
    from .placement import Placement

_DECIDING, _OVERBOOKED = 4, 3


@dataclass(frozen=True, eq=False)
class Events:
    """The `scenarios` with one number of entries, out of a `total` that are possible."""

    scenarios: np.ndarray
    total: int
    plumes: Plumes


@dataclass(frozen=True, eq=False)
class SensorStudy:
    """The `best` layouts for every budget. FO has them only for the greatest number of entries."""

    model: Model
    threat: Threat
    request: Request
    sites: np.ndarray  # nodes; a layout holds positions among them
    installed: np.ndarray
    shares: np.ndarray
    events: dict[int, Events]
    traced: int  # scenarios simulated anew
    placements: dict[tuple[str, int, int], Placement]  # by objective, entries and sensors
    people: np.ndarray  # by junction

    def harm(self, entries: int, measure: Measure, sensors: Sequence[int] = ()) -> Harm:
        """With further `sensors` at these nodes."""
        installed = np.array([*self.installed, *sensors], dtype=int)
        shares = self.people if measure is Measure.PEOPLE else self.shares
        return harm_of(self.events[entries].plumes, measure, self.threat, shares, self.sites, installed)

    def goal(self, objective: str, entries: int, sensors: Sequence[int] = ()) -> Goal:
        measure, kind = OBJECTIVES[objective]
        return goal_of(
            [(self.harm(entries, measure, sensors), kind, 1.0)], len(self.sites), self.request.tail
        )

    @property
    def decisive(self) -> tuple[str, int, int]:
        """The key of the placement that is recommended: FO, or else the first objective for one entry."""
        size = max(size for _, _, size in self.placements)
        is_weighted = WEIGHTED in self.request.objectives
        return (WEIGHTED, max(self.events), size) if is_weighted else (self.request.objectives[0], 1, size)

    @property
    def chosen(self) -> np.ndarray:
        """The nodes of the recommended new sensors."""
        return self.sites[self.placements[self.decisive].layouts[0]]

    @property
    def recommended(self) -> list[str]:
        """The ids of the nodes that get the new sensors."""
        return self.best(*self.decisive)[0]

    def best(self, objective: str, entries: int, sensors: int) -> tuple[list[str], float]:
        """The nodes' ids and the value of the best layout for so many entries at once and new sensors."""
        placement, names = self.placements[objective, entries, sensors], self.model.node_names
        nodes = self.sites[placement.layouts[0]]
        return [names[node] for node in nodes], float(shown(objective, placement.value))

    @property
    def enough(self) -> int:
        """The fewest new sensors that do as well as the recommended ones."""
        name, entries, most = self.decisive
        value = self.placements[self.decisive].value
        terms = self.request.weights if name == WEIGHTED else [name]
        if not most or not any(
            len(self.harm(count, OBJECTIVES[term][0]).values) for term in terms for count in self.events
        ):
            return 0
        return next(
            size
            for size in range(1, most + 1)
            if self.placements[name, entries, size].value <= value * (1 + 1e-9)
        )


def place_sensors(
    model: Model,
    threat: Threat | None = None,
    request: Request | None = None,
    *,
    store: Path | None = None,
    scheduler: str = "",
    progress: Progress | None = None,
) -> SensorStudy:
    """The best layouts for each objective, number of entries and number of sensors.

    Args:
        model: the network, from `read_inp` or `read_model`.
        threat: the contamination. None is `Threat()`.
        request: the sites, budget and objectives. None is `SensorRequest()`.
        store: a folder that keeps the scenarios for later runs.
        scheduler: the address of a Dask cluster. If empty, this computer does the work.
        progress: gets progress and warnings, and may cancel.
    """
    threat, request, progress = threat or Threat(), request or Request(), progress or Progress()
    require_compiler()
    known = [*OBJECTIVES, WEIGHTED]
    if unknown := [name for name in request.objectives or [""] if name not in known]:
        raise InputError(
            tr(
                "There is no objective {names}. Choose among {known}.",
                names=listed(unknown),
                known=listed(known),
            )
        )
    if request.max_sensors < 0 or not request.per_capita > 0:
        raise InputError(tr("The number of sensors cannot be negative, and the use per person must be above 0."))
    _check_sized(model)
    entries, candidates, installed = (
        _nodes(model, names, progress)
        for names in (request.entry_nodes, request.candidates, request.installed)
    )
    sites = np.setdiff1d(candidates, installed)
    if not len(entries) or (request.max_sensors and not len(sites)):
        raise InputError(
            tr("There is no entry node, or no free site for a sensor. Give at least one of each.")
        )
    if not request.max_sensors and not len(installed):
        progress.warn(tr("No sensor is installed and none is added, so the figures are those without any."))
    if request.max_sensors > len(sites):
        progress.warn(
            tr("There are only {count} free sites, so no more sensors are placed.", count=len(sites))
        )
    ensemble, events = Ensemble(model, threat, store, scheduler, progress.part(0, 0.1)), {}
    consumed, (demands, means) = ensemble.total_consumed(), demands_of(model)
    if not consumed > 0:
        raise InputError(
            tr(
                "No junction draws water during the run, so nothing is carried or consumed. Check the "
                "demands."
            )
        )
    for count, step in progress.part(0.1, 0.5).each(range(1, min(request.max_entries, len(entries)) + 1)):
        scenarios, total = scenarios_of(
            entries.tolist(), count, len(threat.starts), request.max_scenarios, request.seed
        )
        if len(scenarios) < total:
            progress.warn(
                tr(
                    "Of the {total:,} scenarios with {count} entries, a random {sample:,} were used. Means "
                    "are estimates, and the true worst case may be worse.",
                    total=total,
                    count=count,
                    sample=len(scenarios),
                )
            )
        events[count] = Events(scenarios, total, ensemble.plumes(scenarios, step))
    progress.info(
        tr(
            "Scenarios simulated in this run: {count:,}. The others were kept or combined.",
            count=ensemble.traced,
        )
    )
    study = SensorStudy(
        model,
        threat,
        request,
        sites,
        installed,
        100 * demands / (demands.sum() or 1),
        events,
        ensemble.traced,
        {},
        means * 86_400_000 / request.per_capita,
    )
    _solve(study, consumed, progress.part(0.5, 1))
    if (enough := study.enough) < len(study.chosen):
        progress.warn(
            tr("More sensors than {count} bring no gain here, so the others can be left out.", count=enough)
            if enough
            else tr("No new sensor brings any gain here.")
        )
    return study


def _check_sized(model: Model) -> None:
    """A placeholder beside a real pipe is a duplicate that was not built, and does no harm."""
    is_blank = model.is_pipe & model.is_open & (model.diameters < PLACEHOLDER)
    real = {frozenset(ends) for ends in model.ends[~is_blank].tolist()}
    if unsized := [
        link for link in np.flatnonzero(is_blank) if frozenset(model.ends[link].tolist()) not in real
    ]:
        raise InputError(
            tr(
                "These pipes are under 1 mm wide, so travel times would mean nothing: {names}. Size the "
                "network first.",
                names=listed(np.array(model.link_names)[unsized], 6),
            )
        )


def _nodes(model: Model, names: Sequence[str] | None, progress: Progress) -> np.ndarray:
    """Reservoirs and tanks in a list, as in a whole layer of nodes, are passed over."""
    stray = tr("{names} are not nodes of the network. Check the ids.")
    nodes = np.unique(
        range(len(model.node_ids)) if names is None else positions(names, model.node_names, stray)
    ).astype(int)
    if names is not None and len(others := nodes[~model.is_junction[nodes]]):
        progress.warn(
            tr(
                "Only junctions can be entries or sites, so these are left out: {names}.",
                names=listed(np.array(model.node_names)[others]),
            )
        )
    return nodes[model.is_junction[nodes]]


def _solve(study: SensorStudy, consumed: float, progress: Progress) -> None:
    from .placement import Method, Placement, place, value_of

    request, found = study.request, study.placements
    is_weighted, sizes = (
        WEIGHTED in request.objectives,
        range(1, min(request.max_sensors, len(study.sites)) + 1) or range(1),
    )
    names = dict.fromkeys(
        [
            *(name for name in request.objectives if name != WEIGHTED),
            *(request.weights if is_weighted else ()),
        ]
    )
    jobs = [
        *((name, entries) for entries in study.events for name in names),
        *([(WEIGHTED, max(study.events))] * is_weighted),
    ]
    wholes = {Measure.JUNCTIONS: len(study.shares), Measure.VOLUME: consumed, Measure.DEMAND: 100, Measure.PEOPLE: study.people.sum() or 1}
    factors = {
        (name, entries): 100
        * weight
        * request.entry_weights[min(entries, len(request.entry_weights)) - 1]
        / wholes[OBJECTIVES[name][0]]
        for name, weight in request.weights.items()
        for entries in study.events
    }
    # The whole budget of sensors, and the objective that decides the layout, get most of the time.
    deciding = jobs[-1] if is_weighted else jobs[0]
    claims = {
        (*job, size): (_DECIDING if job == deciding else 1) * (size if size == sizes[-1] else 1)
        for job in jobs
        for size in sizes
    }
    seconds = request.seconds
    for (name, entries), step in progress.each(jobs):
        goal, layout = (
            _weighted_goal(study, factors) if name == WEIGHTED else study.goal(name, entries),
            np.empty(0, np.int64),
        )
        if not request.max_sensors:
            value = value_of(goal, layout)
            found[name, entries, 0] = Placement(layout[None], value, value, Method.ENUMERATION, True)
            continue
        for size, part in step.each(sizes):
            parts = [found[(*key, size)] for key in factors] if name == WEIGHTED else []
            if parts:
                found[WEIGHTED_AMONG_TIES, entries, size] = tied = _among_ties(goal, parts, part)
            # Many need none of their share, so each may take more.
            claim = _OVERBOOKED * claims.pop((name, entries, size))
            allowed = seconds * claim / (claim + sum(claims.values()))
            placement = place(goal, size, layout, request.max_ties, allowed, part, parts)
            if name == WEIGHTED and tied.value < placement.value * (1 - 1e-9):
                placement = replace(placement, layouts=tied.layouts, value=tied.value, has_all_ties=False)
            found[name, entries, size], layout = placement, placement.layouts[0]
            seconds -= placement.seconds


def _weighted_goal(study: SensorStudy, factors: Mapping[tuple[str, int], float]) -> Goal:
    harms = {
        (measure, entries): study.harm(entries, measure)
        for measure, entries in {(OBJECTIVES[name][0], entries) for name, entries in factors}
    }
    terms = [
        (harms[OBJECTIVES[name][0], entries], OBJECTIVES[name][1], factor)
        for (name, entries), factor in factors.items()
    ]
    return goal_of(terms, len(study.sites), study.request.tail)


def _among_ties(goal: Goal, optima: Sequence[Placement], progress: Progress) -> Placement:
    """The published choice: the least FO of the layouts that are best in some one objective."""
    from .placement import Method, Placement, value_of

    layouts = np.unique(np.vstack([each.layouts for each in optima]), axis=0)
    values = np.array([value_of(goal, layout) for layout, _ in progress.quiet().each(list(layouts))])
    is_whole = all(each.has_all_ties for each in optima)
    method = max((each.method for each in optima), key=list(Method).index)
    return Placement(
        layouts[values <= values.min() * (1 + 1e-9)],
        values.min(),
        values.min() if is_whole else np.nan,
        method,
        is_whole,
    )
