"""Streets as people bring them, and the pipes that are laid already, joined into one graph."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Callable

import numpy as np

from ..messages import tr
from ..progress import Progress
from ..routing.lines import densified, plan_length, points_along
from .graph import Streets, noded
from .segments import Near, Segments, as_complex, as_points

Ground = Callable[[np.ndarray], np.ndarray]
"""The heights (m) at (n, 2) points; NaN where they are not known."""

BESIDE = 12.0  # m; a pipe this near to a street's centre line lies in that street
_TOUCHING = 0.05  # m
_PIPE_GAP = 1.0  # m
_EDGE_STEP = 10.0  # m
_FEW_BRIDGES = 3
_FRINGE = 0.01  # of the streets


@dataclass(frozen=True, eq=False)
class Way:
    """A street of some `kind`, which adds `surcharge` to the price of a metre of pipe, or forbids it if that
    is infinite. With a `diameter` (m) it is an existing pipe.

    A bridge or tunnel `is_overpass`, and None means that the data do not say. A way that `is_lead`
    is no street: it runs from a source to one, or from one to an existing pipe.
    """

    points: np.ndarray
    kind: str = ""
    surcharge: float = 0.0
    is_overpass: bool | None = None
    diameter: float = math.nan
    roughness: float = math.nan
    is_lead: bool = False

    @property
    def is_existing(self) -> bool:
        return not math.isnan(self.diameter)


def street_graph(
    ways: Sequence[Way], ground: Ground, gap: float, progress: Progress
) -> tuple[Streets, list[Way]]:
    """The graph in which a pipe may be laid, and the way that each of its paths is a part of.

    A street that stops within `gap` metres of another is led on to it.
    """
    ways = _on_known_ground([way for way in ways if math.isfinite(way.surcharge)], ground, progress)
    streets = _with_crossroads([way for way in ways if not way.is_existing], gap, progress)
    graph, parts = _noded(streets, gap)
    progress.update(0.6)
    if pipes := [way for way in ways if way.is_existing]:
        graph, parts = _noded(_tied(graph, parts, *_noded(pipes, _PIPE_GAP)), _TOUCHING)
    return _without_twins(graph, parts)


def nearest(segments: Segments, places: np.ndarray, reach: float) -> Near:
    """The nearest segment to each place that has one within `reach`, which may be infinite."""
    found = [segments.near(places[:0], 0.0)]
    left, radius = np.arange(len(places) if len(segments) else 0), 0.0
    while len(left) and radius < reach:
        radius = min(max(2 * radius, 20.0), reach)
        near = segments.near(places[left], radius)
        first = np.flatnonzero(np.diff(near.query, prepend=-1) != 0)
        found.append(Near(left[near.query[first]], near.segment[first], near.gap[first], near.place[first]))
        left = np.delete(left, near.query[first])
    columns = [np.concatenate(column) for column in zip(*found)]
    return Near(*(column[np.argsort(columns[0])] for column in columns))


def lie_beside(paths: Sequence[np.ndarray], pipes: Segments) -> np.ndarray:
    """Whether each path runs beside these pipes for most of its length."""
    samples = [points_along(path, _EDGE_STEP) for path in paths]
    owner = np.repeat(np.arange(len(paths)), [len(each) for each in samples])
    beside = owner[nearest(pipes, as_complex(np.concatenate(samples)), BESIDE).query]
    return np.bincount(beside, minlength=len(paths)) > 0.8 * np.bincount(owner)


def _noded(ways: Sequence[Way], tolerance: float) -> tuple[Streets, list[Way]]:
    graph = noded([way.points for way in ways], tolerance)
    return graph, [replace(ways[line], points=path) for line, path in zip(graph.line, graph.paths)]


def _on_known_ground(ways: Sequence[Way], ground: Ground, progress: Progress) -> list[Way]:
    if not ways:
        return []
    is_known = np.isfinite(ground(np.concatenate([way.points for way in ways])))
    starts = np.cumsum([0, *(len(way.points) for way in ways[:-1])])
    is_whole = np.logical_and.reduceat(is_known, starts)
    kept = [way for way, whole in zip(ways, is_whole) if whole]
    cut = [replace(way, points=densified(way.points, _EDGE_STEP)) for way, w in zip(ways, is_whole) if not w]
    if not cut:
        return kept
    matters = len(cut) > _FRINGE * len(ways) or any(way.is_existing for way in cut)
    tell = progress.warn if matters else progress.info
    tell(tr("Lines that are left out where the DEM has no height: {count:,}.", count=len(cut)))
    is_known = np.isfinite(ground(np.concatenate([way.points for way in cut])))
    for way, known in zip(cut, np.split(is_known, np.cumsum([len(way.points) for way in cut]))):
        runs = np.flatnonzero(np.diff(known, prepend=False, append=False)).reshape(-1, 2)
        kept += [replace(way, points=way.points[start:end]) for start, end in runs if end - start > 1]
    return kept


def _with_crossroads(ways: Sequence[Way], gap: float, progress: Progress) -> list[Way]:
    """Streets that cross with no shared vertex get one, unless either is a bridge or a tunnel.

    Where the data do not say, such crossings are bridges if they are the exception among the crossroads.
    """
    segments = Segments([way.points for way in ways])
    if not len(segments):
        return []
    one, other, places = _crossings(segments, segments)
    tips = (segments.starts, segments.ends)
    gaps = [np.min([np.abs(places - tip[each]) for tip in tips], axis=0) for each in (one, other)]
    is_level = np.array([not way.is_overpass for way in ways])[segments.line]
    is_open = (one < other) & is_level[one] & is_level[other] & (np.maximum(*gaps) > _TOUCHING)
    is_told = np.array([way.is_overpass is not None for way in ways])[segments.line]
    # Where one of the two ends, `noded` joins them anyway.
    ends = [way.points[[index, index]] + [[0, 0], [0, 1e-3]] for way in ways for index in (0, -1)]
    touches = segments.near(as_complex(np.array(ends)[:, 0]), _TOUCHING)
    joined = set(touches.query[segments.line[touches.segment] != touches.query // 2].tolist())
    loose = [end for index, end in enumerate(ends) if index not in joined]
    is_doubtful = is_open & ~(is_told[one] & is_told[other])
    is_doubtful[nearest(Segments(ends), places, _PIPE_GAP).query] = False
    is_doubtful[nearest(Segments(loose), places, gap).query] = False
    if count := int(is_doubtful.sum()):
        degrees = np.bincount(noded([way.points for way in ways], _TOUCHING).ends.ravel())
        if count > max(_FEW_BRIDGES, int((degrees > 3).sum())):
            message = tr(
                "Streets cross without a shared vertex at {count:,} places, which are taken for crossroads. "
                "To mark a bridge, give its line a field 'bridge' of 1.",
                count=count,
            )
        else:
            is_open &= ~is_doubtful
            message = tr(
                "Crossings without a shared vertex are taken for bridges: {count:,}. If they are crossroads, "
                "give the streets a field 'bridge' of 0.",
                count=count,
            )
        progress.warn(message)
    return _with_vertices(
        ways, segments, np.append(one[is_open], other[is_open]), np.tile(places[is_open], 2)
    )


def _crossings(ours: Segments, theirs: Segments) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Our segment, theirs, and the place."""
    hits = ours.hits(theirs.starts, theirs.ends)
    start, end = theirs.starts[hits.query], theirs.ends[hits.query]
    return hits.segment, hits.query, start + hits.share * (end - start)


def _with_vertices(
    ways: Sequence[Way], segments: Segments, chosen: np.ndarray, places: np.ndarray
) -> list[Way]:
    """With a vertex at each of `places`, on the `chosen` segment."""
    shares = np.abs(places - segments.starts[chosen]) / np.abs(segments.ends - segments.starts)[chosen]
    added: dict[int, list[tuple[float, complex]]] = defaultdict(list)
    for line, position, place in zip(segments.line[chosen], segments.index_in_line[chosen] + shares, places):
        added[line].append((position, place))
    result = list(ways)
    for line, vertices in added.items():
        along, every = zip(*enumerate(as_complex(ways[line].points)), *vertices)
        result[line] = replace(
            ways[line], points=as_points(np.array(every)[np.argsort(along, kind="stable")])
        )
    return result


def _tied(graph: Streets, streets: list[Way], network: Streets, pipes: list[Way]) -> list[Way]:
    """Both, joined where they cross, and by a short new pipe from each junction to the other beside it."""
    level = [way for way in streets if not way.is_overpass]
    road, pipe = (Segments([way.points for way in ways]) for ways in (level, pipes))
    if not len(road) or not len(pipe):
        return streets + pipes
    on_road, on_pipe, crossings = _crossings(road, pipe)
    corners, joints = as_complex(graph.junctions), as_complex(network.junctions)
    to_pipe, to_road = nearest(pipe, corners, BESIDE), nearest(road, joints, BESIDE)
    kerbs = np.append(corners[to_pipe.query], to_road.place)
    tees = np.append(to_pipe.place, joints[to_road.query])
    own = nearest(road, kerbs, _TOUCHING)
    ties = [
        replace(level[line], points=as_points(np.array([kerb, tee])), is_lead=True)
        for line, kerb, tee in zip(road.line[own.segment], kerbs[own.query], tees[own.query])
        if abs(tee - kerb) > 1e-3
    ]
    return [
        *_with_vertices(
            level, road, np.append(on_road, to_road.segment), np.append(crossings, to_road.place)
        ),
        *(way for way in streets if way.is_overpass),
        *_with_vertices(
            pipes, pipe, np.append(on_pipe, to_pipe.segment), np.append(crossings, to_pipe.place)
        ),
        *ties,
    ]


def _without_twins(graph: Streets, ways: list[Way]) -> tuple[Streets, list[Way]]:
    """Of a street that is drawn twice the cheaper stays, and none where an existing pipe is drawn on it."""
    between: dict[tuple[int, ...], list[int]] = defaultdict(list)
    for index in sorted(range(len(ways)), key=lambda i: (not ways[i].is_existing, ways[i].surcharge)):
        others = between[tuple(sorted(graph.ends[index].tolist()))]
        path = graph.paths[index]
        if ways[index].is_existing or not any(_are_twins(path, graph.paths[other]) for other in others):
            others.append(index)
    kept = sorted(index for indices in between.values() for index in indices)
    return (
        Streets(graph.junctions, [graph.paths[i] for i in kept], graph.ends[kept], graph.line[kept]),
        [ways[index] for index in kept],
    )


def _are_twins(one: np.ndarray, other: np.ndarray) -> bool:
    middles = [points_along(path, plan_length(path) / 7.5).mean(axis=0) for path in (one, other)]
    return math.dist(*middles) < _PIPE_GAP and abs(plan_length(one) - plan_length(other)) < _PIPE_GAP
