"""A town's plan with its valves in place, as nodes and links, and as an EPANET file."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..epanet.document import read_document
from ..epanet.ids import Ids
from ..epanet.inp import section
from ..epanet.model import Model, read_model
from ..hydraulics.storage import demand_pattern
from ..routing.lines import between, plan_length
from .feeding import Feeding
from .plan import TownPlan
from .zones import Zones

_VALVE_LENGTH = 1.0  # m on the map
_OUTLET_PRESSURE = 15.0  # m
_PATTERN = "day"


@dataclass(frozen=True, eq=False)
class Pipework:
    """The plan's nodes and pipes keep their positions, and a valve adds two nodes and two links.

    By node: `levels`, the head of a source and else NaN, and `zone`. By link: the plan's `pipe` that it is
    part of, and `settings`, the head (m) to which a valve reduces and NaN for a pipe. The pipes of the tree
    point downstream.
    """

    node_names: list[str]
    points: np.ndarray
    elevations: np.ndarray
    demands: np.ndarray
    levels: np.ndarray
    zone: np.ndarray
    link_names: list[str]
    ends: np.ndarray
    paths: list[np.ndarray]
    lengths: np.ndarray
    pipe: np.ndarray
    settings: np.ndarray
    is_closed: np.ndarray

    @property
    def is_valve(self) -> np.ndarray:
        return np.isfinite(self.settings)

    @property
    def is_source(self) -> np.ndarray:
        return np.isfinite(self.levels)

    def positions(self, model: Model) -> tuple[np.ndarray, np.ndarray]:
        """Where the nodes, and the links, are in EPANET's order."""
        nodes, links = (
            {name: at for at, name in enumerate(names)} for names in (model.node_names, model.link_names)
        )
        return np.array([nodes[n] for n in self.node_names]), np.array([links[n] for n in self.link_names])

    def model(self, diameters: np.ndarray, roughness: np.ndarray, peak_factor: float) -> Model:
        """A day that starts in its busiest hour. A source is a reservoir."""
        nodes, links = np.array(self.node_names), np.array(self.link_names)
        starts, ends = nodes[self.ends.T]
        pattern, bores = demand_pattern(peak_factor), 1000 * diameters
        hour = int(pattern.argmax())

        def rows(chosen: np.ndarray, *columns: ArrayLike) -> list[tuple[object, ...]]:
            return list(zip(*(np.broadcast_to(each, chosen.shape)[chosen].tolist() for each in columns)))

        status = np.where(self.is_closed, "Closed", "Open")
        pressures = self.settings - self.elevations[self.ends[:, 1]]
        times = [
            ("Duration", "24:00"),
            *((f"{step} Timestep", "1:00") for step in ("Hydraulic", "Pattern", "Report")),
            ("Pattern Start", f"{hour}:00"),
            ("Start ClockTime", f"{hour}:00"),
        ]
        bends = [(name, x, y) for name, path in zip(links, self.paths) for x, y in path[1:-1].tolist()]
        sections = [
            "[TITLE]\nQanat: a town's network\n",
            section(
                "JUNCTIONS",
                "ID Elevation Demand Pattern",
                rows(~self.is_source, nodes, self.elevations, 1000 * self.demands, _PATTERN),
            ),
            section("RESERVOIRS", "ID Head", rows(self.is_source, nodes, self.levels)),
            section(
                "PIPES",
                "ID Node1 Node2 Length Diameter Roughness MinorLoss Status",
                rows(~self.is_valve, links, starts, ends, self.lengths, bores, roughness, 0, status),
            ),
            section(
                "VALVES",
                "ID Node1 Node2 Diameter Type Setting MinorLoss",
                rows(self.is_valve, links, starts, ends, bores, "PRV", pressures, 0),
            ),
            section(
                "PATTERNS", "ID Multipliers", [(_PATTERN, *six) for six in pattern.reshape(4, 6).tolist()]
            ),
            section("TIMES", "", times),
            section("OPTIONS", "", [("Units", "LPS"), ("Headloss", "H-W"), ("Trials", 200)]),
            section("COORDINATES", "Node X Y", zip(nodes, *self.points.T.tolist())),
            section("VERTICES", "Link X Y", bends),
            "[END]\n",
        ]
        return read_model(read_document("\n".join(sections).encode(), "town.inp"))


def pipework_of(plan: TownPlan, feeding: Feeding, zones: Zones) -> Pipework:
    """A valve stands halfway along its pipe, or lower down if the ground there is too high."""
    count, ids = len(plan.points), Ids()
    named = {source.node: ids.take(source.name) for source in plan.sources}
    node_names = [named.get(node) or ids.take(f"J{node + 1}") for node in range(count)]
    link_names = [f"P{pipe + 1}" for pipe in range(len(plan.ends))]
    ends, paths, lengths = plan.ends.tolist(), list(plan.paths), plan.lengths.tolist()
    towards = [(feeding.pipe[node], node) for node in feeding.order]
    for pipe, node in [*towards, *((valve.pipe, valve.node) for valve in zones.valves)]:
        if ends[pipe][1] != node:
            ends[pipe], paths[pipe] = ends[pipe][::-1], paths[pipe][::-1]
    points, elevations, zone = list(plan.points), plan.elevations.tolist(), zones.zone.tolist()
    pipes, settings = list(range(len(ends))), [np.nan] * len(ends)
    for number, valve in enumerate(zones.valves, 1):
        (start, end), path, length = ends[valve.pipe], paths[valve.pipe], lengths[valve.pipe]
        high, low, whole = elevations[start], elevations[end], plan_length(path)
        share = float(np.clip((high - valve.head + _OUTLET_PRESSURE) / max(high - low, 1e-9), 0.5, 0.9))
        cuts = [0, share * whole, share * whole + min(_VALVE_LENGTH, 0.05 * whole), whole]
        before, across, after = (between(path, first, last) for first, last in zip(cuts, cuts[1:]))
        inlet, outlet = len(points), len(points) + 1
        node_names += [ids.take(f"PRV{number}_in"), ids.take(f"PRV{number}")]
        points += [across[0], across[-1]]
        elevations += [high + share * (low - high)] * 2
        zone += [zone[start], zone[end]]
        ends[valve.pipe], paths[valve.pipe], lengths[valve.pipe] = [start, inlet], before, share * length
        link_names += [f"PRV{number}", f"{link_names[valve.pipe]}_2"]
        ends += [[inlet, outlet], [outlet, end]]
        paths += [across, after]
        lengths += [0.0, (1 - share) * length]
        pipes += [valve.pipe] * 2
        settings += [valve.head, np.nan]
    levels = np.full(len(points), np.nan)
    levels[[source.node for source in plan.sources]] = zones.heads[: len(plan.sources)]
    return Pipework(
        node_names,
        np.array(points),
        np.array(elevations),
        np.pad(plan.demands, (0, len(points) - count)),
        levels,
        np.array(zone),
        link_names,
        np.array(ends),
        paths,
        np.where(np.isnan(settings), np.maximum(lengths, 0.01), 0.0),
        np.array(pipes),
        np.array(settings),
        zones.is_closed[pipes],
    )
