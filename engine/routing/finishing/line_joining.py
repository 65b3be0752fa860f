"""Lines as people draw them, joined into the legs of a route."""

from __future__ import annotations

import heapq
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...errors import InputError
from ...messages import tr
from ...progress import Progress
from ...terminals import Terminal
from ..lines import between, plan_length, project
from ..route import Leg

_SAME_PLACE = 0.01  # m
# A traced route may end some cells from its terminal, which was moved off a barrier.
_NAMED_REACH = 10
_STUB = 1.0  # m of pipe between two terminals at one place, so that each keeps its name and demand


@dataclass(frozen=True, eq=False)
class Piece:
    """A line in either direction, with what its attributes say about it, if anything."""

    points: np.ndarray
    land_cost: float = 0.0
    start: str = ""
    end: str = ""

    def reversed(self) -> Piece:
        return replace(self, points=self.points[::-1], start=self.end, end=self.start)

    def part(self, start: float, end: float) -> Piece:
        cost = self.land_cost * (end - start) / max(plan_length(self.points), _SAME_PLACE)
        return Piece(between(self.points, start, end), cost)


def join_pieces(
    pieces: Sequence[Piece], terminals: Sequence[Terminal], reach: float, where: str, progress: Progress
) -> tuple[Leg, ...]:
    """The chain or tree from the first terminal to the others. Gaps of up to `reach` metres are closed."""
    drawing = _Drawing(pieces, terminals, reach, where)
    if not drawing.edges:
        raise InputError(tr("{where} has no length. Draw it from the source to the terminals.", where=where))
    # What the lines share decides first. The tolerance then closes only what is still open.
    for tolerance in (_SAME_PLACE, reach):
        drawing.join_ends(tolerance, progress)
        drawing.join_sides(tolerance, progress)
    drawing.require_terminals()
    legs, unused = drawing.legs(progress)
    if unused > reach:
        progress.warn(
            tr(
                "{where}: {length:,.0f} m of line leads to no terminal, and is left out.",
                where=where,
                length=unused,
            )
        )
    if drawing.widest_gap > reach:
        progress.warn(
            tr(
                "{where}: a gap of {gap:,.0f} m to a terminal is closed with straight pipe.",
                where=where,
                gap=drawing.widest_gap,
            )
        )
    return legs


class _Sets:
    """Disjoint sets of integers, each known by its least member."""

    def __init__(self) -> None:
        self._parents: dict[int, int] = {}

    def __getitem__(self, member: int) -> int:
        while (parent := self._parents.get(member, member)) != member:
            self._parents[member] = self._parents.get(parent, parent)
            member = parent
        return member

    def join(self, first: int, second: int) -> None:
        low, high = sorted((self[first], self[second]))
        self._parents[high] = low


class _Drawing:
    """Spots are the terminals and then the pieces' ends. Joined spots are a node, and connected nodes a part.

    Only spots of different parts are ever joined, so each part is a tree.
    """

    def __init__(
        self, pieces: Sequence[Piece], terminals: Sequence[Terminal], reach: float, where: str
    ) -> None:
        self.terminals, self.reach, self.where = terminals, reach, where
        self.spots = [np.array([terminal.x, terminal.y]) for terminal in terminals]
        self.nodes, self.parts = _Sets(), _Sets()
        self.edges: list[tuple[int, int, Piece]] = []
        self.widest_gap = 0.0
        for piece in pieces:
            if plan_length(piece.points) > _SAME_PLACE:
                first = len(self.spots)
                self.spots += [piece.points[0], piece.points[-1]]
                self.edges.append((first, first + 1, piece))
                self.parts.join(first, first + 1)

    def join_ends(self, tolerance: float, progress: Progress) -> None:
        spots, pairs = np.array(self.spots), []
        parts = [self.parts[spot] for spot in range(len(spots))]
        for spot in range(len(spots)):
            progress.check()
            if spot < len(self.terminals) and self._is_passed(spot):
                continue
            gaps = np.hypot(*(spots - spots[spot]).T)
            pairs += [
                (gaps[other], spot, int(other))
                for other in np.flatnonzero(gaps <= tolerance)
                if other > spot and (parts[other] != parts[spot] or tolerance == _SAME_PLACE)
            ]
        for spot, terminal in enumerate(self.terminals):
            for *ends, piece in self.edges:
                if terminal.name in (piece.start, piece.end):
                    gap, end = min((math.dist(spots[spot], spots[end]), end) for end in ends)
                    if (
                        self.reach <= tolerance < gap <= _NAMED_REACH * tolerance
                        and parts[end] != parts[spot]
                    ):
                        pairs.append((gap, spot, end))
        met: set[tuple[int, int]] = set()
        for gap, first, second in sorted(pairs):
            progress.check()
            # A terminal between two branches of one tree joins the nearer, and closes no loop.
            if gap > _SAME_PLACE and parts.count(parts[first]) == 1 and (first, parts[second]) in met:
                continue
            met.add((first, parts[second]))
            nodes = self.nodes[first], self.nodes[second]
            if nodes[0] == nodes[1] or max(nodes) < len(self.terminals):
                continue
            if self.parts[first] != self.parts[second]:
                self._join(first, second)
                self.widest_gap = max(self.widest_gap, gap)
            elif gap <= _SAME_PLACE or 1 in (self._degree(node) for node in nodes):
                self._refuse_loop(*nodes)

    def join_sides(self, tolerance: float, progress: Progress) -> None:
        """Cut a piece where a terminal, or the end of another part, lies beside it."""
        for spot in range(len(self.spots)):
            progress.check()
            if self.nodes[spot] != spot:
                continue
            while True:
                near = [
                    (*project(piece.points, self.spots[spot])[::-1], index)
                    for index, (first, _, piece) in enumerate(self.edges)
                    if self.parts[first] != self.parts[spot]
                ]
                gap, along, index = min(near, default=(math.inf, 0.0, 0))
                if gap > tolerance:
                    break
                first, second, piece = self.edges[index]
                halves = piece.part(0, along), piece.part(along, plan_length(piece.points))
                cut = len(self.spots)
                self.spots.append(halves[0].points[-1])
                self.edges[index : index + 1] = [(first, cut, halves[0]), (cut, second, halves[1])]
                if spot >= len(self.terminals):
                    self.spots[spot] = self.spots[cut]
                self.parts.join(first, cut)
                self._join(spot, cut)

    def require_terminals(self) -> None:
        """A line may miss a waypoint."""
        has_demands = any(terminal.demand for terminal in self.terminals[1:])
        needed = [
            (spot, each)
            for spot, each in enumerate(self.terminals)
            if each.demand or not spot or not has_demands
        ]
        for spot, terminal in needed:
            if self._degree(spot) == 0:
                gap = min((project(p.points, self.spots[spot])[1] for *_, p in self.edges))
                raise InputError(
                    tr(
                        "{where} passes {gap:,.0f} m from the terminal '{name}', and only gaps of up to "
                        "{reach:,.0f} m are closed. Extend the line to it, or remove that terminal.",
                        where=self.where,
                        gap=gap,
                        name=terminal.name,
                        reach=self.reach,
                    )
                )
        for spot, terminal in needed:
            if self.parts[spot] != 0:
                raise InputError(
                    tr(
                        "{where} does not lead from '{source}' to '{name}': its lines have a gap of over "
                        "{reach:,.0f} m. Snap their ends together, and split them where they cross.",
                        where=self.where,
                        source=self.terminals[0].name,
                        name=terminal.name,
                        reach=self.reach,
                    )
                )

    def legs(self, progress: Progress) -> tuple[tuple[Leg, ...], float]:
        """The legs, each after the one that feeds it, and the length of line that serves no terminal."""
        arrivals = self._walk(0)
        onward: dict[int, list[int]] = {node: [] for node in [0, *arrivals]}
        for node, (parent, _) in reversed(arrivals.items()):
            if node < len(self.terminals) or onward[node]:
                onward[parent].append(node)
        names = {spot: terminal.name for spot, terminal in enumerate(self.terminals)}
        legs, used = [], 0.0
        for node in arrivals:
            if node in names or len(onward[node]) > 1:
                run, start = [arrivals[node][1]], arrivals[node][0]
                while start not in names:
                    start, piece = arrivals[start]
                    run.append(piece)
                if node not in names:
                    names[node] = _junction_name(run[0].end, set(names.values()))
                points = _without_repeats(
                    [self.spots[start], *(p.points for p in run[::-1]), self.spots[node]]
                )
                if len(points) < 2:
                    points = np.array([points[0], points[0] + (_STUB, 0)])
                    progress.warn(
                        tr(
                            "{where}: '{first}' and '{second}' are at one place, and are joined by "
                            "{length:g} m of pipe.",
                            where=self.where,
                            first=names[start],
                            second=names[node],
                            length=_STUB,
                        )
                    )
                legs.append(
                    Leg(names[start], names[node], points, plan_length(points), sum(p.land_cost for p in run))
                )
                used += sum(plan_length(piece.points) for piece in run)
        return tuple(legs), sum(plan_length(piece.points) for *_, piece in self.edges) - used

    def _is_passed(self, terminal: int) -> bool:
        """Whether a line passes the terminal more closely than any ends, and none is named for it."""
        pieces, place = [piece for *_, piece in self.edges], self.spots[terminal]
        if any(self.terminals[terminal].name in (piece.start, piece.end) for piece in pieces):
            return False
        to_end = min(math.dist(place, end) for end in self.spots[len(self.terminals) :])
        return min(project(piece.points, place)[1] for piece in pieces) < to_end - _SAME_PLACE

    def _join(self, first: int, second: int) -> None:
        self.nodes.join(first, second)
        self.parts.join(first, second)

    def _degree(self, node: int) -> int:
        return sum(self.nodes[end] == node for edge in self.edges for end in edge[:2])

    def _walk(self, root: int) -> dict[int, tuple[int, Piece]]:
        """For each node beyond `root`, the node before it and the piece from there, in the order drawn."""
        leaving: dict[int, list[tuple[int, int, int, Piece]]] = {}
        for index, (first, second, piece) in enumerate(self.edges):
            start, end = self.nodes[first], self.nodes[second]
            leaving.setdefault(start, []).append((index, start, end, piece))
            leaving.setdefault(end, []).append((index, end, start, piece.reversed()))
        arrivals: dict[int, tuple[int, Piece]] = {}
        queue = list(leaving.get(root, []))
        while queue:
            _, start, end, piece = heapq.heappop(queue)
            if end != root and end not in arrivals:
                arrivals[end] = start, piece
                for edge in leaving[end]:
                    heapq.heappush(queue, edge)
        return arrivals

    def _refuse_loop(self, first: int, second: int) -> None:
        """Nodes that are close along the line too are only the ends of short pieces."""
        arrivals, node, length = self._walk(first), second, 0.0
        while node != first:
            node, piece = arrivals[node]
            length += plan_length(piece.points)
        if length > 4 * self.reach:
            x, y = self.spots[second]
            raise InputError(
                tr(
                    "{where} closes a loop at {x:.0f}, {y:.0f}, and a main is a chain or a tree. Remove a "
                    "line, or, if these are alternatives, number them in a field named 'route'.",
                    where=self.where,
                    x=x,
                    y=y,
                )
            )


def _junction_name(given: str, taken: set[str]) -> str:
    numbered = (f"Junction {number}" for number in range(1, len(taken) + 2))
    return next(name for name in (given, *numbered) if name and name not in taken)


def _without_repeats(lines: list[np.ndarray]) -> np.ndarray:
    points = np.vstack(lines)
    return points[np.concatenate([[True], np.hypot(*np.diff(points, axis=0).T) > _SAME_PLACE])]
