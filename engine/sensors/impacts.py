"""The harm that a scenario does before each possible sensor would detect it."""

from __future__ import annotations

import enum
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..deferred import sparse
from .plumes import Plumes
from .threat import Threat

MEAN, WORST, TAIL = range(3)


class Measure(enum.Enum):
    JUNCTIONS = enum.auto()
    VOLUME = enum.auto()  # m³
    DEMAND = enum.auto()  # % of the base demand
    TIME = enum.auto()  # minutes
    MISSED = enum.auto()  # %
    PEOPLE = enum.auto()


@dataclass(frozen=True, eq=False)
class Harm:
    """For each scenario, from its `bounds`: the `sites` that would lessen it, and the rising harm with each.

    `otherwise` is the harm with no sensor but those installed.
    """

    bounds: np.ndarray
    sites: np.ndarray
    values: np.ndarray
    otherwise: np.ndarray


class Goal(NamedTuple):
    """A weighted sum of terms, each the mean, the worst or the mean of the worst `tail` of its columns.

    A column is a scenario under one measure, laid out as in `Harm`, and again by site. `terms` has rows of
    first column, end and kind.
    """

    bounds: np.ndarray
    sites: np.ndarray
    values: np.ndarray
    otherwise: np.ndarray
    site_bounds: np.ndarray
    site_columns: np.ndarray
    site_values: np.ndarray
    terms: np.ndarray
    weights: np.ndarray
    tail: float

    def is_only(self, kind: int) -> bool:
        return self.terms[:, 2].tolist() == [kind]


def harm_of(
    plumes: Plumes,
    measure: Measure,
    threat: Threat,
    shares: np.ndarray,
    sites: np.ndarray,
    installed: np.ndarray,
) -> Harm:
    """`shares` is what each junction counts for in DEMAND or PEOPLE. `sites` and `installed` are nodes."""
    count, steps = len(plumes.consumed), threat.steps
    reached = plumes.arrivals <= steps
    scenarios = np.repeat(np.arange(count, dtype=np.int32), np.diff(plumes.bounds))[reached]
    nodes, arrivals = plumes.nodes[reached], plumes.arrivals[reached].astype(np.int32)
    values: np.ndarray
    if measure is Measure.MISSED:
        values, otherwise = np.zeros(len(nodes)), np.full(count, 100.0)
    elif measure is Measure.TIME:
        values, otherwise = arrivals * (threat.step / 60), np.full(count, threat.duration / 60)
    else:
        curves = plumes.consumed
        if measure is not Measure.VOLUME:
            weights = shares[nodes] if measure is not Measure.JUNCTIONS else None
            cells = scenarios.astype(np.int64) * (steps + 1) + arrivals
            curves = (
                np.bincount(cells, weights, curves.size).reshape(curves.shape).cumsum(axis=1, dtype=float)
            )
        values, otherwise = (
            curves[scenarios, np.minimum(arrivals + threat.delay // threat.step, steps)],
            curves[:, -1].copy(),
        )
    watched = np.isin(nodes, installed)
    np.minimum.at(otherwise, scenarios[watched], values[watched])
    positions = np.full(len(shares), -1, np.int32)
    positions[sites] = np.arange(len(sites))
    useful = (positions[nodes] >= 0) & (values < otherwise[scenarios])
    return Harm(
        np.searchsorted(scenarios[useful], np.arange(count + 1)),
        positions[nodes[useful]],
        values[useful],
        otherwise,
    )


def goal_of(terms: Sequence[tuple[Harm, int, float]], sites: int, tail: float) -> Goal:
    """`terms` are a harm, a kind and a weight. Terms that have the same harm share its columns."""
    harms = list({id(harm): harm for harm, _, _ in terms}.values())
    firsts = np.cumsum([0, *(len(harm.otherwise) for harm in harms)])
    sizes = np.concatenate([np.diff(harm.bounds) for harm in harms])
    all_sites, values, otherwise = (
        np.concatenate([getattr(harm, name) for harm in harms]) for name in ("sites", "values", "otherwise")
    )
    bounds = np.cumsum([0, *sizes])
    by_site = sparse.csr_matrix((values, all_sites, bounds), (len(sizes), sites)).tocsc()
    rows = [(*firsts[harms.index(harm) :][:2], kind) for harm, kind, _ in terms]
    return Goal(
        *(
            bounds,
            all_sites,
            values,
            otherwise,
            by_site.indptr.astype(np.int64),
            by_site.indices.astype(np.int32),
            by_site.data,
        ),
        np.array(rows, np.int64),
        np.array([weight for _, _, weight in terms], dtype=float),
        float(tail),
    )
