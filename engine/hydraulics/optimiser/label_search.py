"""One pass of label setting over a main, from its ends up to its source."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Sequence

import numpy as np

from ...progress import Progress
from ...threads import side_by_side
from .cuttings import Way
from .labels_kernel import CEILING, CHOICE, COST, PARENT, RATIO, STATION_PRICE, TOP, joined, undominated
from .leg_search import DeadEnd, up_leg
from .lifecycle_kernel import CANDIDATE, extended
from .segments import Segments
from .trails import Found, Join, Labels, Trail, merged, traced

_MANY = 2000  # labels, of which the pairs would be slow to find
_NOTHING_DOWNSTREAM = Labels(np.array([[-np.inf, np.inf, 0.0, 0.0, 0.0, 0.0]]), Trail(None))


def cheapest_plan(
    segments: Segments, step: float, progress: Progress, ways: Sequence[Way] = ()
) -> Found | DeadEnd:
    """Labels are thinned on a grid of `step` metres. With 0 the result is exact, and only small mains end."""
    count = len(segments.parents)
    return cheapest_lines(segments, step, progress, ways, np.zeros(count), [(None, None)] * count)


def cheapest_lines(
    segments: Segments,
    step: float,
    progress: Progress,
    ways: Sequence[Way],
    surcharges: np.ndarray,
    places: Sequence[tuple[Hashable, Hashable]],
) -> Found | DeadEnd:
    """The same, with the best of each leg's lines too. Each line costs its surcharge more, and has `places`
    at its start and end: the lines that meet must agree on theirs.
    """
    parents, stands_for = segments.alignment.parents, segments.legs.stands_for.tolist()
    lines, branches, own_ways = defaultdict(list), defaultdict(list), defaultdict(list)
    for line, leg in enumerate(stands_for):
        lines[leg].append(line)
    for leg in reversed(range(len(parents))):
        branches[parents[leg]].append(leg)
    for way in ways:
        own_ways[way.cut.leg].append(way)
    leaving: dict[int, dict[Hashable, Labels]] = {}
    arriving: dict[int, dict[Hashable, Labels]] = {}

    def searched(line: int, part: Progress) -> Labels | DeadEnd:
        leg = stands_for[line]
        labels = arriving[leg].get(places[line][1]) if branches[leg] else _NOTHING_DOWNSTREAM
        if labels is None:
            return DeadEnd(segments.of(lines[branches[leg][-1]][0])[0])
        found = up_leg(labels, segments, line, step, own_ways[line], part)
        if isinstance(found, Labels):
            found.values[:, COST] += surcharges[line]
        return found

    done, sizes = 0.0, np.diff(segments.bounds) / len(segments.table)
    for tier in _tiers(parents):
        for leg in (leg for leg in tier if branches[leg]):
            feeding = segments.table[segments.bounds[np.array(lines[leg]) + 1] - 1].max(axis=0)
            arriving[leg] = _meeting([leaving.pop(each) for each in branches[leg]], feeding, step, progress)
        own = [line for leg in tier for line in lines[leg]]
        found = dict(
            zip(own, side_by_side(searched, own, progress.part(done, done := done + sizes[own].sum())))
        )
        for leg in tier:
            starting = defaultdict(list)
            for line in lines[leg]:
                if isinstance(labels := found[line], Labels):
                    starting[places[line][0]].append(labels)
            if not starting and isinstance(dead_end := found[lines[leg][0]], DeadEnd):
                return dead_end
            leaving[leg] = {place: merged(parts) for place, parts in starting.items()}
            arriving.pop(leg, None)
    return traced([merged([*leaving[leg].values()]) for leg in branches[-1]], len(segments.table))


def _tiers(parents: Sequence[int]) -> list[list[int]]:
    """The legs of a tier feed only those of earlier tiers, so they can be searched side by side."""
    heights = [0] * (len(parents) + 1)
    for leg in reversed(range(len(parents))):
        heights[parents[leg]] = max(heights[parents[leg]], heights[leg] + 1)
    tiers: list[list[int]] = [[] for _ in range(heights[-1])]
    for leg in reversed(range(len(parents))):
        tiers[heights[leg]].append(leg)
    return tiers


def _meeting(
    branches: Sequence[dict[Hashable, Labels]], feeding: np.ndarray, step: float, progress: Progress
) -> dict[Hashable, Labels]:
    """For each place from which all the branches can be served, the labels that do so."""
    met = branches[0]
    for branch in branches[1:]:
        progress.check()
        pairs = {place: _joined(met[place], branch[place], feeding, step) for place in met if place in branch}
        met = {place: labels for place, labels in pairs.items() if len(labels.values)}
    return met


def _joined(first: Labels, second: Labels, feeding: np.ndarray, step: float) -> Labels:
    first, second = (
        _thinned(each, feeding, step) if len(each.values) > _MANY else each for each in (first, second)
    )
    pairs = joined(first.values, second.values)
    pairs = pairs if step else undominated(pairs)
    join = Join((first.trail, second.trail), pairs[:, PARENT : CHOICE + 1].astype(np.int32))
    return _thinned(Labels(pairs, Trail(join)), feeding, step)


def _thinned(labels: Labels, feeding: np.ndarray, step: float) -> Labels:
    """On the grid of a junction at the end of the segment `feeding`."""
    if not step or not len(labels.values):
        return labels
    junction = np.zeros_like(feeding)
    junction[[STATION_PRICE, TOP, CEILING]] = feeding[[STATION_PRICE, TOP, CEILING]]
    junction[RATIO] = 1
    no_pipe = np.zeros(1, CANDIDATE)
    no_pipe["rated"], no_pipe["need"] = feeding[CEILING], -np.inf
    values = extended(labels.values, junction, no_pipe, float(step))
    return Labels(values, Trail(Join((labels.trail,), values[:, [PARENT]].astype(np.int32))))
