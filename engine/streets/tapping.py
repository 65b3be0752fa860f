"""Where the sources and the consumers join the streets."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ..deferred import csgraph, sparse
from ..errors import InputError
from ..messages import tr
from ..routing.lines import between, plan_length
from .graph import Streets
from .segments import Near, Segments, as_complex
from .stations import Stations
from .ways import BESIDE, Way, nearest

_AT_JUNCTION = 2.0  # m; a shorter pipe is not worth laying
_SAME_TAP = 0.01  # m


def components(ends: np.ndarray, count: int) -> np.ndarray:
    """The number of the connected part that each of `count` nodes is in."""
    links = sparse.coo_matrix((np.ones(len(ends)), tuple(ends.T)), shape=(count, count))
    return csgraph.connected_components(links, directed=False)[1]


def consumers_reached(graph: Streets, ways: Sequence[Way], consumers: np.ndarray, reach: float) -> np.ndarray:
    """For each street, the consumers on all that it is joined to; 0 where no source can join it."""
    streets = _level(ways)
    segments = Segments([graph.paths[street] for street in streets])
    part = components(graph.ends, len(graph.junctions))[graph.ends[:, 0]]
    homes = part[streets[segments.line[nearest(segments, as_complex(consumers), reach).segment]]]
    if not len(homes):
        raise InputError(
            tr(
                "No consumer is within {reach:g} m of a street that may have a pipe. Check that the layers "
                "are of one town, or raise MAX_CONNECTION.",
                reach=reach,
            )
        )
    counts = np.zeros(len(ways), int)
    counts[streets] = np.bincount(homes, minlength=part.max() + 1)[part[streets]]
    return counts


def with_sources(
    graph: Streets, ways: list[Way], sources: np.ndarray, counts: np.ndarray, reach: float
) -> tuple[Streets, list[Way], np.ndarray]:
    """The graph with a junction at each source, and those junctions. A source off the streets gets a lead.

    That goes to the nearest street with `counts` of consumers, unless one with more is at most `reach`
    further: the nearest may be a scrap that joins nothing.
    """
    stations, streets = Stations(graph), np.flatnonzero(counts)
    segments = stations.segments(streets)
    feet = []
    for place, gap in zip(as_complex(sources), nearest(segments, as_complex(sources), math.inf).gap):
        near = segments.near(np.array([place]), gap + (reach if gap > _AT_JUNCTION else _SAME_TAP))
        best = np.argmax(counts[streets[segments.line[near.segment]]])
        feet.append(stations.of(Near(*(column[[best]] for column in near)), segments, streets)[0])
    found = _on_pipes(stations, ways, streets, np.array(feet), as_complex(sources), math.inf)
    pieces, nodes = stations.cut(stations.snapped(_shared(found), _AT_JUNCTION))
    points, ends, parts = list(pieces.points), pieces.ends.tolist(), []
    for street, (start, end) in zip(pieces.street, pieces.spans - stations.starts[pieces.street, None]):
        way, is_whole = ways[street], end - start == stations.ends[street] - stations.starts[street]
        parts.append(way if is_whole else replace(way, points=between(way.points, start, end)))
    for index, (source, foot) in enumerate(zip(sources, nodes.tolist())):
        lead = np.array([source, points[foot]])
        if plan_length(lead) > _AT_JUNCTION:
            nodes[index] = len(points)
            ends.append([len(points), foot])
            points.append(source)
            parts.append(Way(lead, is_lead=True))
    paths = [way.points for way in parts]
    return Streets(np.array(points), paths, np.array(ends), np.arange(len(parts))), parts, nodes


def taps(
    stations: Stations, ways: Sequence[Way], sources: np.ndarray, consumers: np.ndarray, reach: float
) -> np.ndarray:
    """The station at which each consumer joins a street that a source reaches; NaN beyond `reach` of any.

    Where that street has an existing pipe, the consumer joins the pipe.
    """
    graph, places = stations.graph, as_complex(consumers)
    part = components(graph.ends, len(graph.junctions))
    streets = _level(ways)
    streets = streets[np.isin(part[graph.ends[streets, 0]], part[sources])]
    segments = stations.segments(streets)
    near = nearest(segments, places, reach)
    found = _on_pipes(
        stations, ways, streets, stations.of(near, segments, streets), places[near.query], reach
    )
    result = np.full(len(consumers), np.nan)
    result[near.query] = _clear_of(sources, stations, _shared(stations.snapped(found, _AT_JUNCTION)))
    return result


def _on_pipes(
    stations: Stations,
    ways: Sequence[Way],
    streets: np.ndarray,
    found: np.ndarray,
    places: np.ndarray,
    reach: float,
) -> np.ndarray:
    """The stations `found` for `places`, moved to the existing pipe where their street has one in `reach`."""
    pipes = streets[[ways[street].is_existing for street in streets]]
    segments, found = stations.segments(pipes), found.copy()
    beside = nearest(segments, as_complex(stations.points(found)), BESIDE).query
    own = nearest(segments, places[beside], reach)
    found[beside[own.query]] = stations.of(own, segments, pipes)
    return found


def _level(ways: Sequence[Way]) -> np.ndarray:
    """The streets that can be joined at any point."""
    return np.flatnonzero([not (way.is_overpass or way.is_lead) for way in ways])


def _shared(stations: np.ndarray) -> np.ndarray:
    """Those that are all but the same become the same."""
    _, first, group = np.unique(np.round(stations / _SAME_TAP), return_index=True, return_inverse=True)
    return stations[first][group]


def _clear_of(sources: np.ndarray, stations: Stations, found: np.ndarray) -> np.ndarray:
    """A source can have no demand of its own, so a tap on one is moved a little along its street."""
    street = stations.street(found)
    start, end, is_source = (
        stations.starts[street],
        stations.ends[street],
        np.isin(stations.graph.ends, sources),
    )
    step = np.minimum(_AT_JUNCTION, (end - start) / 2)
    at_start, at_end = (found == start) & is_source[street, 0], (found == end) & is_source[street, 1]
    return found + step * at_start - step * at_end
