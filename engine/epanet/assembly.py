"""Lines and points drawn on a map, joined into the text of an EPANET file."""

from __future__ import annotations

import itertools
import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Callable

import numpy as np

from ..deferred import csgraph, sparse, spatial
from ..errors import InputError
from ..messages import listed, tr
from ..progress import Progress
from ..routing.lines import between, plan_length, project
from .ids import Ids
from .inp import section

_UNSIZED = 0.0001  # mm
_VALVE_BORE = 0.1  # m


@dataclass(frozen=True)
class DrawnNode:
    """A source has a `head` (m). `demand` is in m³/s.

    `supply` is `transit` where nobody is served, and `too high` where nobody can be. Consumers stand up to
    `rise` metres above the node.
    """

    name: str
    x: float
    y: float
    demand: float = 0.0
    elevation: float = math.nan
    head: float | None = None
    supply: str = ""
    rise: float = 0.0


@dataclass(frozen=True, eq=False)
class DrawnPipe:
    """`diameter` is in metres, and None if yet to be sized. `length` replaces that of the line.

    `ends` may name its two nodes. With a `setting` (m), it is a valve that holds its end to that pressure.
    """

    name: str
    points: np.ndarray
    diameter: float | None = None
    roughness: float | None = None
    length: float | None = None
    ends: tuple[str, str] = ("", "")
    setting: float | None = None
    is_closed: bool = False
    is_existing: bool = False


@dataclass(frozen=True)
class DrawnIds:
    """The id that each name became. A pipe has one for each of its pieces.

    `drawn_nodes` and `drawn_pipes` hold what was drawn, by id.
    """

    nodes: dict[str, str]
    pipes: dict[str, list[str]]
    drawn_nodes: dict[str, DrawnNode] = field(default_factory=dict)
    drawn_pipes: dict[str, DrawnPipe] = field(default_factory=dict)


def assemble(
    nodes: Sequence[DrawnNode],
    pipes: Sequence[DrawnPipe],
    tolerance: float,
    heights: Callable[[np.ndarray], np.ndarray] | None,
    law: str,
    progress: Progress,
) -> tuple[bytes, DrawnIds]:
    """An end within `tolerance` metres of a node, another end or the side of a pipe joins it there.

    Pipes that only cross are not joined. `heights` gives the elevations that nodes lack.
    """
    if all(node.head is None for node in nodes):
        raise InputError(tr("No node is a source. Give one a 'head_m': its water level above the datum."))
    given = len(nodes)
    nodes, pieces = joined(nodes, pipes, tolerance, progress)
    places = np.array([(node.x, node.y) for node in nodes])
    _check_joined(nodes, [(start, end) for _, start, end in pieces])
    levels = _elevations(nodes, places, heights)
    _warn_of_doubts(nodes, given, [node for _, *ends in pieces for node in ends], progress)
    node_ids, link_ids = Ids(), Ids()
    ids = [node_ids.take(node.name) for node in nodes]
    # Every name is handed out before a second piece asks for one like it.
    drawn = DrawnIds(dict(zip([node.name for node in nodes[::-1]], ids[::-1])), {}, dict(zip(ids, nodes)))
    firsts, names = {name: link_ids.take(name) for name in dict.fromkeys(pipe.name for pipe in pipes)}, []
    for pipe, _, _ in pieces:
        names.append(firsts.pop(pipe.name, "") or link_ids.take(pipe.name))
        drawn.pipes.setdefault(pipe.name, []).append(names[-1])
        drawn.drawn_pipes[names[-1]] = pipe
    usual = 130 if law == "H-W" else 0.1
    rows = [
        (
            name,
            ids[start],
            ids[end],
            pipe.length,
            1000 * pipe.diameter if pipe.diameter else _UNSIZED,
            pipe.roughness or usual,
            0,
            "Closed" if pipe.is_closed else "Open",
        )
        for name, (pipe, start, end) in zip(names, pieces)
        if pipe.setting is None
    ]
    valves = [
        (name, ids[start], ids[end], 1000 * (pipe.diameter or _VALVE_BORE), "PRV", pipe.setting, 0)
        for name, (pipe, start, end) in zip(names, pieces)
        if pipe.setting is not None
    ]
    bends = [(name, x, y) for name, (pipe, _, _) in zip(names, pieces) for x, y in pipe.points[1:-1].tolist()]
    junctions = [
        (name, level, 1000 * node.demand)
        for name, node, level in zip(ids, nodes, levels.tolist())
        if node.head is None
    ]
    sections = [
        section("JUNCTIONS", "ID Elevation Demand", junctions),
        section(
            "RESERVOIRS",
            "ID Head",
            [(name, node.head) for name, node in zip(ids, nodes) if node.head is not None],
        ),
        section("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status", rows),
        *([section("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss", valves)] if valves else []),
        section("OPTIONS", "", [("Units", "LPS"), ("Headloss", law)]),
        section("COORDINATES", "Node X Y", [(name, node.x, node.y) for name, node in zip(ids, nodes)]),
        section("VERTICES", "Link X Y", bends),
    ]
    return "\n".join([*sections, "[END]\n"]).encode(), drawn


def _warn_of_doubts(nodes: Sequence[DrawnNode], given: int, ends: Sequence[int], progress: Progress) -> None:
    """The nodes after the `given` ones were made for ends of lines."""
    if loose := [node for node, count in zip(nodes[given:], np.bincount(ends)[given:]) if count == 1]:
        progress.warn(
            tr(
                "Ends of pipes that meet no node or other pipe: {count}. The first is at x = {x:.0f}, "
                "y = {y:.0f}. If that is a gap, close it or raise SNAP_DISTANCE.",
                count=len(loose),
                x=loose[0].x,
                y=loose[0].y,
            )
        )
    if repeated := [name for name, count in Counter(node.name for node in nodes).items() if count > 1]:
        progress.warn(
            tr(
                "Several nodes are called {names}. The first keeps the name, and the others get a number.",
                names=listed(repeated),
            )
        )


def joined(
    nodes: Sequence[DrawnNode], pipes: Sequence[DrawnPipe], tolerance: float, progress: Progress
) -> tuple[list[DrawnNode], list[tuple[DrawnPipe, int, int]]]:
    """The nodes with the junctions that the lines need, and the pipes between them with their two nodes."""
    grown, ends = _with_junctions(list(nodes), pipes, tolerance)
    places = np.array([(node.x, node.y) for node in grown])
    tree, pieces = spatial.cKDTree(places), []
    is_named = [pipe.ends == (grown[start].name, grown[end].name) for pipe, (start, end) in zip(pipes, ends)]
    # Among pipes that name their nodes, one that passes a node closely does not join it.
    named = {node for pair, own in zip(ends, is_named) if own for node in pair}
    for (pipe, _), (start, end), own in zip(progress.each(pipes), ends, is_named):
        pieces += _pieces(pipe, start, end, places, tree, tolerance, named if own else set())
    return grown, pieces


def _with_junctions(
    nodes: list[DrawnNode], pipes: Sequence[DrawnPipe], tolerance: float
) -> tuple[list[DrawnNode], list[list[int]]]:
    """The nodes, with one more for each cluster of ends that has none, and the two nodes of each pipe."""
    tips = np.vstack([pipe.points[[0, -1]] for pipe in pipes])
    gaps, owners = spatial.cKDTree([(node.x, node.y) for node in nodes]).query(tips)
    owners[gaps > tolerance], near, taken = -1, spatial.cKDTree(tips), {node.name.upper() for node in nodes}
    names = (name for count in itertools.count(1) if (name := f"J{count}") not in taken)
    by_name = {node.name: at for at, node in enumerate(nodes)}
    for tip, name in enumerate(name for pipe in pipes for name in pipe.ends):
        if (at := by_name.get(name)) is not None and math.dist(
            tips[tip], (nodes[at].x, nodes[at].y)
        ) <= tolerance:
            owners[tip] = at
    for tip in range(len(tips)):
        if owners[tip] < 0:
            cluster = np.array(near.query_ball_point(tips[tip], tolerance))
            owners[cluster[owners[cluster] < 0]] = len(nodes)
            nodes.append(DrawnNode(next(names), *tips[tip].tolist()))
    return nodes, owners.reshape(-1, 2).tolist()


def _pieces(
    pipe: DrawnPipe,
    start: int,
    end: int,
    places: np.ndarray,
    tree: spatial.cKDTree,
    tolerance: float,
    passed: set[int],
) -> list[tuple[DrawnPipe, int, int]]:
    """The pipe, cut at the nodes that lie on it and are not `passed`. A valve stays whole."""
    line = np.vstack([places[start], pipe.points[1:-1], places[end]])
    whole, middle = plan_length(line), (line.min(axis=0) + line.max(axis=0)) / 2
    cuts = []
    near = tree.query_ball_point(middle, np.hypot(*np.ptp(line, axis=0)) / 2 + tolerance)
    for node in set(near) - {start, end} - passed if pipe.setting is None else ():
        along, gap = project(line, places[node])
        if gap <= tolerance and 0 < along < whole:
            cuts.append((along, node))
    stops = [(0.0, start), *sorted(cuts), (whole, end)]
    if start == end and not cuts:
        raise InputError(
            tr(
                "Both ends of pipe '{name}' join one node. Remove the pipe, split it, or lower "
                "SNAP_DISTANCE.",
                name=pipe.name,
            )
        )
    pieces = []
    for (first, a), (last, b) in zip(stops, stops[1:]):
        points = np.vstack([places[a], between(line, first, last)[1:-1], places[b]])
        length = pipe.length * (last - first) / whole if pipe.length else plan_length(points)
        pieces.append((replace(pipe, points=points, length=max(length, 0.01)), a, b))
    return pieces


def _check_joined(nodes: Sequence[DrawnNode], links: Sequence[tuple[int, int]]) -> None:
    graph = sparse.coo_matrix((np.ones(len(links)), tuple(np.transpose(links))), (len(nodes), len(nodes)))
    _, parts = csgraph.connected_components(graph, directed=False)
    fed = {part for part, node in zip(parts, nodes) if node.head is not None and (parts == part).sum() > 1}
    if apart := [node for part, node in zip(parts, nodes) if part not in fed]:
        raise InputError(
            tr(
                "No pipe joins {names} to the network; the first is at x = {x:.0f}, y = {y:.0f}. Close the "
                "gap, or raise SNAP_DISTANCE.",
                names=listed(node.name for node in apart),
                x=apart[0].x,
                y=apart[0].y,
            )
        )


def _elevations(
    nodes: Sequence[DrawnNode], places: np.ndarray, heights: Callable[[np.ndarray], np.ndarray] | None
) -> np.ndarray:
    levels = np.array([node.elevation if node.head is None else node.head for node in nodes])
    if heights is not None:
        levels[np.isnan(levels)] = heights(places[np.isnan(levels)])
    if unknown := [node for node, level in zip(nodes, levels) if math.isnan(level)]:
        raise InputError(
            tr(
                "There is no elevation for {names}; the first is at x = {x:.0f}, y = {y:.0f}. Give each a "
                "node with 'elevation_m', or give a DEM that covers them.",
                names=listed(node.name for node in unknown),
                x=unknown[0].x,
                y=unknown[0].y,
            )
        )
    return levels
