"""From a network and a threat to the best layouts for every budget."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import TYPE_CHECKING

import numpy as np

from ..epanet.model import PLACEHOLDER, Model, positions
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..requirements import require_compiler
from .effort import announce, expected_seconds
from .ensemble import Ensemble
from .impacts import Harm, Measure, harm_of
from .objectives import OBJECTIVES, WEIGHTED, shown
from .plumes import Plumes
from .population import demands_of
from .request import Request
from .threat import Threat, scenarios_of

if TYPE_CHECKING:
    from .placement import Placement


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
    unaided: dict[tuple[str, int], float]  # with no new sensor, by objective and entries

    def harm(self, entries: int, measure: Measure, sensors: Sequence[int] = ()) -> Harm:
        """With further `sensors` at these nodes."""
        installed = np.array([*self.installed, *sensors], dtype=int)
        shares = self.people if measure is Measure.PEOPLE else self.shares
        return harm_of(self.events[entries].plumes, measure, self.threat, shares, self.sites, installed)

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
    from .solving import solve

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
        raise InputError(
            tr("The number of sensors cannot be negative, and the use per person must be above 0.")
        )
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
    samples, loads = {}, {}
    for count in range(1, min(request.max_entries, len(entries)) + 1):
        samples[count] = scenarios_of(
            entries.tolist(), count, len(threat.starts), request.max_scenarios, request.seed
        )
        loads[count] = ensemble.load(samples[count][0], progress.quiet())
    announce(*expected_seconds(loads, request, len(sites)), progress)
    for (count, (scenarios, total)), step in progress.part(0.1, 0.5).each(list(samples.items())):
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
        {},
    )
    solve(study, consumed, progress.part(0.5, 1))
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
