"""What one layout of sensors leaves undetected."""

from __future__ import annotations

from dataclasses import dataclass
from itertools import product

import numpy as np

from ..progress import Progress
from .impacts import Measure, goal_of
from .objectives import OBJECTIVES, shown
from .study import SensorStudy


@dataclass(frozen=True, eq=False)
class Exposure:
    """By junction, for an entry there alone: the worst over its starts, and the percentage of them `missed`.

    `sensors` are nodes, and `firsts` the percentage of those scenarios that each is first to detect. `values`
    holds every objective, by name and number of entries.
    """

    sensors: np.ndarray
    firsts: np.ndarray
    junctions: np.ndarray
    volumes: np.ndarray
    minutes: np.ndarray
    missed: np.ndarray
    values: dict[tuple[str, int], float]
    people: np.ndarray


def exposure_of(study: SensorStudy, new: np.ndarray, progress: Progress | None = None) -> Exposure:
    from .placement import value_of

    events, sensors = study.events[1], np.concatenate([new, study.installed]).astype(int)
    entries, size = events.scenarios[:, 1], len(study.shares)

    def worst(measure: Measure) -> np.ndarray:
        values = np.full(size, np.nan)
        np.fmax.at(values, entries, study.harm(1, measure, new.tolist()).otherwise)
        return values

    plumes, tried = events.plumes, np.bincount(entries, minlength=size)
    seen = np.flatnonzero(np.isin(plumes.nodes, sensors) & (plumes.arrivals <= study.threat.steps))
    _, first = np.unique(np.searchsorted(plumes.bounds, seen, side="right"), return_index=True)
    firsts = 100 * np.bincount(plumes.nodes[seen[first]], minlength=size)[sensors] / len(entries)
    missed = np.bincount(entries, study.harm(1, Measure.MISSED, new.tolist()).otherwise, size) / np.where(
        tried, tried, np.nan
    )
    values = {}
    for (count, measure), _ in (progress or Progress()).each(list(product(study.events, Measure))):
        harm = study.harm(count, measure, new.tolist())
        for name, (measured, kind) in OBJECTIVES.items():
            if measured is measure:
                goal = goal_of([(harm, kind, 1.0)], len(study.sites), study.request.tail)
                values[name, count] = shown(name, value_of(goal, np.empty(0, np.int64)))
    return Exposure(
        sensors,
        firsts,
        worst(Measure.JUNCTIONS),
        worst(Measure.VOLUME),
        worst(Measure.TIME),
        missed,
        values,
        worst(Measure.PEOPLE),
    )
