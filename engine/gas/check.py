"""A separate solution of a design's exact equations, pipe by pipe, and a test of every limit on it."""

from __future__ import annotations

import numpy as np

from ..deferred import csgraph, linalg, sparse
from .case import area
from .design import Design
from .tables import mean_weights

_TOLERANCE = 1e-3  # bar, mcmd or m/s
_LEAST_FLOW, _LEAST_RESISTANCE = 1e-5, 1e-9


def largest_misfit(design: Design) -> float:
    """The most (bar) by which a pressure differs from the design's in any period; infinite if a limit is
    broken.

    It is given only what an operator sets: the supplies, and what each station adds or regulator takes.
    """
    periods = np.unique(
        np.hstack([design.case.demands, np.transpose([pipe.flows for pipe in design.pipes])]),
        axis=0,
        return_index=True,
    )[1]
    return max(_misfit(design, int(period)) for period in periods)


def _misfit(design: Design, period: int) -> float:
    case, pipes = design.case, [pipe for pipe in design.pipes if pipe.flows[period]]
    supplies, stations = design.supplies[period], design.stations
    if not pipes:
        return 0.0 if np.allclose(supplies, case.demands[period]) else np.inf
    places = {
        name: index for index, name in enumerate([*case.names, *(station.name for station in stations)])
    }
    stated = np.concatenate([design.pressures[period], [station.inlets[period] for station in stations]]) ** 2
    ends = np.array([(places[pipe.start], places[pipe.end]) for pipe in pipes])
    steps = np.array([pipe.pressures[period] for pipe in pipes]) ** 2 - stated[ends]
    resistances = np.array(
        [max(pipe.length / case.gas.conductance(pipe.diameter) ** 2, _LEAST_RESISTANCE) for pipe in pipes]
    )
    taken = np.concatenate([case.demands[period] - supplies, np.zeros(len(stations))])
    # A squared pressure times its weight is the same at every height in still gas.
    levels, weights = case.gas.thinning * np.array([pipe.heights for pipe in pipes]), np.ones(len(taken))
    weights[ends] = np.exp(levels)
    boosts = (steps * weights[ends]) @ [1, -1]
    flows, squares = _solved(
        ends, resistances * mean_weights(levels), boosts, taken, np.nan_to_num(stated) * weights
    )
    squares /= weights
    nodes = np.unique(ends[ends < len(case.names)])
    bars, (least, most) = np.sqrt(squares[nodes].clip(0)), case.limits
    found = np.sqrt(np.maximum(squares[ends] + steps, 0))
    speeds = (
        np.abs(flows)
        * case.gas.actual_flow_factor
        / found.min(axis=1).clip(1e-9)
        / [area(pipe.diameter) for pipe in pipes]
    )
    balance = np.bincount(ends[:, 1], flows, len(taken)) - np.bincount(ends[:, 0], flows, len(taken)) - taken
    # Through a regulator, a pipe's end may be above its node where gas arrives, and below where it leaves.
    is_leaving = (flows > 0)[:, None] == [True, False]
    gains = np.where(ends >= len(case.names), -steps, np.where(is_leaving, steps, -steps))
    excesses = [
        *(case.min_pressure - found.min(), found.max() - case.max_pressure, speeds.max() - case.max_velocity),
        *(np.abs(balance).max(), (supplies - case.capacities).max(), gains.max()),
        *((least[nodes] - bars).max(), (bars - most[nodes]).max()),
        np.abs(flows - [pipe.flows[period] for pipe in pipes]).max() / 10,
    ]
    for station in stations:
        ratio, is_active = station.outlets[period] / station.inlets[period], station.is_active[period]
        if station.flows[period]:
            excesses += [
                ratio - (case.max_ratio if is_active else 1),
                is_active * (station.flows[period] - station.units[period] * case.unit_capacity),
            ]
    if not np.max(excesses) <= _TOLERANCE:
        return np.inf
    return float(np.abs(found - [pipe.pressures[period] for pipe in pipes]).max())


def _solved(
    ends: np.ndarray, resistances: np.ndarray, boosts: np.ndarray, taken: np.ndarray, stated: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Flows and squared pressures by Newton's method. One place of each connected part keeps its pressure."""
    count, size = len(ends), len(taken)
    falls = sparse.csr_matrix(
        (np.tile([1.0, -1.0], count), ends.ravel(), np.arange(0, 2 * count + 1, 2)), (count, size)
    )
    _, parts = csgraph.connected_components(falls.T @ falls, directed=False)
    free = np.setdiff1d(np.arange(size), np.unique(parts, return_index=True)[1])
    flows, squares, part = np.ones(count), stated.copy(), falls[:, free]
    squares[free] = 0
    for _ in range(100):
        slopes = sparse.diags(2 * resistances * np.maximum(np.abs(flows), _LEAST_FLOW))
        errors = np.concatenate(
            [falls @ squares + boosts - resistances * flows * np.abs(flows), part.T @ flows + taken[free]]
        )
        step = linalg.spsolve(sparse.bmat([[slopes, -part], [-part.T, None]], "csc"), errors)
        flows, squares[free] = flows + step[:count], squares[free] + step[count:]
        if np.abs(step).max() < 1e-7:
            break
    return flows, squares
