"""A design as nodes and links: what the EPANET file and the map layers both show."""

from __future__ import annotations

import enum
from collections import Counter
from dataclasses import dataclass, replace

import numpy as np

from ..hydraulics.design import SAME_PLACE, Design, Stretch, Works, WorksKind, grade_line
from ..hydraulics.profile import LegProfile
from .ids import Ids


class NodeKind(enum.Enum):
    """The values are stored in layers."""

    SOURCE = "source"
    DELIVERY = "terminal"
    JUNCTION = "junction"
    CREST = "crest"
    LOW_POINT = "low point"
    INLET = "inlet"
    SUMP = "sump"
    STATION = "station"
    TANK = "tank"
    BOOSTER = "booster"
    VALVE = "valve"


OUTLETS = {
    WorksKind.STATION: NodeKind.STATION,
    WorksKind.BOOSTER: NodeKind.BOOSTER,
    WorksKind.TANK: NodeKind.TANK,
    WorksKind.REDUCING_VALVE: NodeKind.VALVE,
}


@dataclass(frozen=True)
class Node:
    """A place with the head (m) that the design expects. Works are the node at their outlet.

    Its `elevation` is the `ground`, less any depth to which the pipe is sunk. `storage` is in m³.
    """

    id: str
    name: str
    kind: NodeKind
    x: float
    y: float
    elevation: float
    ground: float
    head: float
    demand: float = 0.0
    works: Works | None = None
    storage: float = 0.0

    @property
    def pressure(self) -> float:
        return self.head - self.elevation


@dataclass(frozen=True, eq=False)
class Pipe:
    """The part of `stretch` between two nodes, along map `points` that include both.

    An existing pipe with a new one beside it is a second `Pipe`, with a stretch of its own.
    """

    id: str
    start: Node
    end: Node
    stretch: Stretch
    length: float
    points: np.ndarray


@dataclass(frozen=True)
class Device:
    """A pump, or a valve that lets the water down to the head of its `end`."""

    id: str
    start: Node
    end: Node
    flow: float
    diameter: float


@dataclass(frozen=True, eq=False)
class Network:
    """Nodes are in order downstream, the source first."""

    design: Design
    nodes: tuple[Node, ...]
    pipes: tuple[Pipe, ...]
    valves: tuple[Device, ...]
    pumps: tuple[Device, ...]


def design_network(design: Design) -> Network:
    """Nodes stand at terminals, works and the ends of stretches, and where pressure is least and most."""
    return _Builder(design).network()


def works_names(design: Design) -> dict[Works, str]:
    """What each station, tank and reducing valve is called in layers, files and reports."""
    prefixes = {WorksKind.TANK: "BPT", WorksKind.REDUCING_VALVE: "PRV"}
    counts: Counter[str] = Counter()
    names = {}
    for works in sorted(design.works, key=lambda works: not works.is_station):
        prefix = prefixes.get(works.kind, "PS")
        counts[prefix] += 1
        names[works] = f"{prefix}{counts[prefix]}"
    return names


def side_by_side(stretch: Stretch) -> list[Stretch]:
    """The stretch, and then any existing pipe beside it as a stretch of its own."""
    if stretch.beside is None:
        return [stretch]
    old = replace(stretch, pipe=stretch.beside, flow=stretch.beside_flow, cost=0.0, is_existing=True)
    return [stretch, replace(old, beside=None, beside_flow=0.0)]


class _Builder:
    def __init__(self, design: Design) -> None:
        self.design = design
        self.nodes: list[Node] = []
        self.pipes: list[Pipe] = []
        self.valves: list[Device] = []
        self.pumps: list[Device] = []
        self.node_ids, self.link_ids = Ids(), Ids()
        self.works_names = works_names(design)
        legs = design.alignment.legs
        # Terminals choose first, so that they keep their own names as ids.
        self.terminal_ids = {
            name: self.node_ids.take(name) for name in [legs[0].start, *(leg.end for leg in legs)]
        }

    def network(self) -> Network:
        design, legs = self.design, self.design.alignment.legs
        source = legs[0].start
        place = self._place(0, 0)
        self.nodes.append(
            Node(self.terminal_ids[source], source, NodeKind.SOURCE, *place, design.source_head)
        )
        reached = {source: self.nodes[0]}
        for index, leg in enumerate(legs):
            node = reached[leg.start]
            for stretch in (stretch for stretch in design.stretches if stretch.leg == index):
                works = self._works_at(index, stretch.start)
                if works is not None:
                    node = self._add_works(node, works, stretch)
                node = self._add_stretch(node, stretch, leg)
            reached[leg.end] = node
        return Network(design, tuple(self.nodes), tuple(self.pipes), tuple(self.valves), tuple(self.pumps))

    def _works_at(self, leg: int, chainage: float) -> Works | None:
        here = (w for w in self.design.works if w.leg == leg and abs(w.chainage - chainage) < SAME_PLACE)
        return next(here, None)

    def _add_works(self, node: Node, works: Works, stretch: Stretch) -> Node:
        name = self.works_names[works]

        def link(devices: list[Device], role: str, start: Node, end: Node) -> Node:
            device_id = self.link_ids.take(f"{name}-{role}")
            devices.append(Device(device_id, start, end, works.flow, stretch.pipe.diameter))
            self.nodes.append(end)
            return end

        def beside(name: str, kind: NodeKind, head: float, works: Works | None = None) -> Node:
            return replace(
                node,
                id=self.node_ids.take(name),
                name=name,
                kind=kind,
                head=head,
                demand=0.0,
                works=works,
                storage=0.0,
            )

        if not works.is_station:
            return link(self.valves, "valve", node, beside(name, OUTLETS[works.kind], works.level, works))
        if works.kind is WorksKind.STATION and node.kind is not NodeKind.SOURCE:
            sump = beside(f"{name} sump", NodeKind.SUMP, works.level)
            node = link(self.valves, "valve", node, sump)
        outlet = beside(name, OUTLETS[works.kind], works.level + works.pump_head, works)
        return link(self.pumps, "pump", node, outlet)

    def _add_stretch(self, node: Node, stretch: Stretch, leg: LegProfile) -> Node:
        samples, heads = grade_line(stretch, leg)
        grades = self._grades(stretch.leg)[samples]
        pressures = heads - grades
        kinds = {int(at): NodeKind.LOW_POINT for at in (grades.argmin(), pressures.argmax())}
        kinds.update({int(at): NodeKind.CREST for at in (grades.argmax(), pressures.argmin())})
        last, previous = len(samples) - 1, samples[0]
        kinds[last] = NodeKind.JUNCTION
        for at in sorted(set(kinds) - {0}):
            sample = samples[at]
            end = self._node(stretch.leg, sample, kinds[at], float(heads[at]))
            length = float(leg.chainage[sample] - leg.chainage[previous])
            for own in side_by_side(stretch):
                pipe_id = self.link_ids.take(f"P{len(self.pipes) + 1}")
                self.pipes.append(Pipe(pipe_id, node, end, own, length, leg.points[previous : sample + 1]))
            self.nodes.append(end)
            node, previous = end, sample
        return node

    def _node(self, index: int, sample: int, kind: NodeKind, head: float) -> Node:
        leg = self.design.alignment.legs[index]
        place = self._place(index, sample)
        if sample == len(leg.chainage) - 1:
            is_end = all(other.start != leg.end for other in self.design.alignment.legs)
            kind = NodeKind.DELIVERY if leg.demand > 0 or is_end else NodeKind.JUNCTION
            demand = leg.demand * self.design.flow_factor
            storage = sum(each.volume for each in self.design.storages if each.leg == index)
            return Node(self.terminal_ids[leg.end], leg.end, kind, *place, head, demand, storage=storage)
        name = f"L{index + 1}-{leg.chainage[sample]:.0f}"
        works = self._works_at(index, float(leg.chainage[sample]))
        if works is not None:
            name, kind = f"{self.works_names[works]} inlet", NodeKind.INLET
        return Node(self.node_ids.take(name), name, kind, *place, head)

    def _grades(self, index: int) -> np.ndarray:
        design = self.design
        return design.alignment.legs[index].ground - (design.lays[index].sunk if design.is_full else 0.0)

    def _place(self, index: int, sample: int) -> tuple[float, float, float, float]:
        leg = self.design.alignment.legs[index]
        x, y = leg.points[sample]
        return float(x), float(y), float(self._grades(index)[sample]), float(leg.ground[sample])
