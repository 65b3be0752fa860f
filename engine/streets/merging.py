"""From the pieces of street between taps to the far fewer pipes of a model."""

from __future__ import annotations

from collections.abc import Hashable, Iterator
from typing import NamedTuple

import numpy as np

from ..deferred import spatial
from ..progress import Progress
from ..routing.lines import between, points_at
from .segments import as_complex, as_points
from .stations import Pieces, Stations
from .ways import Ground

_PROFILE_STEP = 10.0  # m
_MOST_OFF_GRADE = 2.0  # m of ground above or below the straight line between a pipe's nodes
# With consumers on it, and without: a pipe's greatest length, and the most that its ground may fall.
_MOST_LENGTH, _MOST_FALL = (200.0, 1000.0), (10.0, 20.0)  # m


class Pipes(NamedTuple):
    """Each pipe is like the piece in `like`. `node_of` is the node for each of the pieces' own."""

    points: np.ndarray
    elevations: np.ndarray
    ends: np.ndarray
    paths: list[np.ndarray]
    like: np.ndarray
    node_of: np.ndarray


class _Run(NamedTuple):
    """Pieces of one kind between two junctions: the first `piece`, and all their `nodes` with chainages."""

    piece: int
    nodes: np.ndarray
    along: np.ndarray
    path: np.ndarray


def merged(
    stations: Stations,
    pieces: Pieces,
    kinds: dict[int, Hashable],
    off_ground: np.ndarray,
    sources: np.ndarray,
    tapped: np.ndarray,
    ground: Ground,
    progress: Progress,
) -> Pipes:
    """The pieces that are keys of `kinds` are laid. A node stands wherever the kind changes, at each
    junction, source and dead end, at crests and hollows, and at intervals.

    Pieces `off_ground` have no crests.
    """
    runs = list(_runs(stations, pieces, kinds, sources))
    progress.update(0.4)
    marks = [np.linspace(0, run.along[-1], max(int(run.along[-1] / _PROFILE_STEP), 1) + 2) for run in runs]
    samples = np.concatenate([points_at(run.path, along) for run, along in zip(runs, marks)])
    profiles = np.split(filled_heights(samples, ground), np.cumsum([len(along) for along in marks]))
    is_source, is_tapped = (np.isin(np.arange(len(pieces.points)), nodes) for nodes in (sources, tapped))
    node_of = np.full(len(pieces.points), -1)
    points: list[np.ndarray] = []
    elevations: list[float] = []
    ends, paths, like = [], [], []
    for run, along, heights in zip(runs, marks, profiles):
        progress.check()
        first, last = run.nodes[[0, -1]]
        for node, height in ((first, heights[0]), (last, heights[-1])):
            if node_of[node] < 0:
                node_of[node] = len(points)
                points.append(pieces.points[node])
                elevations.append(height)
        if off_ground[run.piece]:
            heights = np.linspace(heights[0], heights[-1], len(along))
        inner = _breaks(along, heights, run.along[is_tapped[run.nodes]], 0, len(along) - 1)
        if not inner and (first == last or (is_source[first] and is_source[last])):
            inner = [len(along) // 2]
        nodes = np.array([node_of[first], *range(len(points), len(points) + len(inner)), node_of[last]])
        points += list(points_at(run.path, along[inner]))
        elevations += list(heights[inner])
        at = along[[0, *inner, -1]]
        ends += list(zip(nodes, nodes[1:]))
        paths += [between(run.path, *span) for span in zip(at, at[1:])] if inner else [run.path]
        like += [run.piece] * (len(inner) + 1)
        nearest = np.searchsorted((at[1:] + at[:-1]) / 2, run.along[1:-1])
        node_of[run.nodes[1:-1]] = nodes[nearest.clip(int(is_source[first]), len(at) - 1 - is_source[last])]
    return Pipes(np.array(points), np.array(elevations), np.array(ends), paths, np.array(like), node_of)


def filled_heights(points: np.ndarray, ground: Ground) -> np.ndarray:
    """A point in a void takes the height of the nearest that has one."""
    heights = np.array(ground(points), float)
    if (is_void := np.isnan(heights)).any() and not is_void.all():
        heights[is_void] = heights[~is_void][spatial.cKDTree(points[~is_void]).query(points[is_void])[1]]
    return heights


def _runs(
    stations: Stations, pieces: Pieces, kinds: dict[int, Hashable], sources: np.ndarray
) -> Iterator[_Run]:
    ends, spans, places = pieces.ends.tolist(), pieces.spans.tolist(), as_complex(pieces.points)
    at_node: dict[int, list[int]] = {}
    for piece in kinds:
        for node in ends[piece]:
            at_node.setdefault(node, []).append(piece)
    stops = {node for node, met in at_node.items() if len(met) != 2 or kinds[met[0]] != kinds[met[1]]}
    stops.update(sources.tolist())
    left = set(kinds)
    # Sources come first, so that their nodes have the first numbers.
    for start in dict.fromkeys([*sources.tolist(), *sorted(stops)]):
        for first in at_node.get(start, ()):
            nodes, along, piece = [start], [0.0], first
            path: list[complex] = [places[start]]
            while piece in left:
                left.remove(piece)
                step = 1 if ends[piece][0] == nodes[-1] else -1
                (_, node), (begin, end) = ends[piece][::step], spans[piece][::step]
                nodes.append(node)
                along.append(along[-1] + abs(end - begin))
                path += [*stations.vertices(begin, end), places[node]]
                if node not in stops:
                    piece = sum(at_node[node]) - piece
            if len(nodes) > 1:
                yield _Run(first, np.array(nodes), np.array(along), as_points(np.array(path)))


def _breaks(along: np.ndarray, heights: np.ndarray, taps: np.ndarray, first: int, last: int) -> list[int]:
    """The samples between two at which a node must stand: Douglas and Peucker's method, on the profile."""
    if last - first < 2:
        return []
    ground = heights[first : last + 1]
    off_grade = np.abs(ground - np.linspace(ground[0], ground[-1], len(ground)))
    is_bare = int(np.searchsorted(taps, along[first], "right") >= np.searchsorted(taps, along[last]))
    if off_grade.max() > _MOST_OFF_GRADE:
        cut = first + int(np.argmax(off_grade))
    elif along[last] - along[first] > _MOST_LENGTH[is_bare] or np.ptp(ground) > _MOST_FALL[is_bare]:
        cut = (first + last) // 2
    else:
        return []
    return [*_breaks(along, heights, taps, first, cut), cut, *_breaks(along, heights, taps, cut, last)]
