"""A lower bound on the cost of building any network for a case, from a relaxation that HiGHS solves.

It keeps only the peak period, and lets every corridor start at the top pressure and end at the least. A
corridor's cost is then a function of its own flow, which is replaced by its convex hull from below.
"""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Iterator

import numpy as np

from ..highs import Program
from ..progress import Progress
from .tables import LINES, Tables

_FLOWS, _FACETS = 240, 5
_MOST_ROUTED = 40_000  # variables, beyond which demands are not routed one by one


def lower_bound(tables: Tables, seconds: float, progress: Progress) -> float:
    """Of pipes, land, stations and their operation. It is the best that was proven in the time."""
    deadline, stage = time.monotonic() + seconds, int(tables.order[0])
    demands, constant = tables.demands[stage], tables.km_running * tables.existing_km * tables.onwards[0]
    corridors = progress.quiet().each(range(len(tables.ends)))
    hulls = [_hull(tables, corridor, stage, float(demands.sum())) for corridor, _ in corridors]
    best = 0.0
    for is_routed in (False, True) if 2 * len(hulls) * (demands > 0).sum() <= _MOST_ROUTED else (False,):
        program = _program(tables, hulls, demands, is_routed, progress)
        for relaxed in (True, False):
            left = deadline - time.monotonic()
            if left > 0 or not best:
                solution = program.solve(
                    max(left if relaxed or is_routed or len(hulls) > 800 else left / 3, 2),
                    progress,
                    relaxed=relaxed,
                )
                best = max(best, solution.bound if solution.bound < math.inf else 0.0)
        if solution.is_proven and left > 0:
            break
    return best + constant


def _hull(tables: Tables, corridor: int, stage: int, total: float) -> list[tuple[float, float]]:
    """Lines, as a cost at no flow and a cost for each mcmd, that the corridor's cost never falls below."""
    length, there = tables.lengths[corridor], tables.conductances[corridor]
    edges = np.linspace(0, total, _FLOWS + 1)
    flows, costs = edges[:-1], np.full(_FLOWS, np.inf)
    standing, units = (
        np.maximum(tables.units[corridor], 0).sum(),
        np.maximum(np.ceil(flows / tables.unit_capacity - 1e-9), 1),
    )
    for count in range(not there, LINES + 1):
        for sizes in map(list, itertools.combinations_with_replacement(range(len(tables.sizes)), count)):
            pipes = tables.firsts[stage] * (
                length * tables.sizes[sizes, 2].sum() + tables.lands[corridor] * (count > 0)
            )
            pipes += count * length * tables.km_running * tables.onwards[stage]
            drives = flows / (there + tables.sizes[sizes, 0].sum())
            speed = tables.sizes[sizes, 1].max(initial=tables.speeds[corridor])
            room = tables.high - np.maximum(tables.low, (drives * speed / tables.max_velocity) ** 2)
            running = units * np.maximum(np.ceil(length * drives**2 / np.maximum(room, 1e-9) - 1e-6) - 1, 0)
            stations = running * tables.unit_running * tables.worths[stage]
            stations += np.maximum(running - standing, 0) * tables.unit_price * tables.firsts[stage]
            costs = np.minimum(costs, np.where(room > 0, pipes + stations, np.inf))
    costs = np.minimum(costs, costs[np.isfinite(costs)].max())
    # The cost only rises, so that at the start of a step holds to its end.
    points, lines = np.array([edges, [costs[0], *costs]]), []
    while points.shape[1] > 1:
        slopes = (points[1, 1:] - points[1, 0]) / (points[0, 1:] - points[0, 0])
        last = len(slopes) - int(np.argmin(slopes[::-1].round(12)))
        lines.append((float(points[1, 0] - slopes.min() * points[0, 0]), float(slopes.min())))
        points = points[:, last:]
    return [lines[index] for index in np.unique(np.linspace(0, len(lines) - 1, _FACETS).round().astype(int))]


def _program(
    tables: Tables,
    hulls: list[list[tuple[float, float]]],
    demands: np.ndarray,
    is_routed: bool,
    progress: Progress,
) -> Program:
    program, total, nodes = Program(), float(demands.sum()), range(len(demands))
    tails, heads = np.concatenate([tables.ends, tables.ends[:, ::-1]]).T
    used = [program.variable(high=1, whole=True) for _ in tails]
    flows = [program.variable() for _ in tails]
    into, out_of = ([np.flatnonzero(ends == node).tolist() for node in nodes] for ends in (heads, tails))
    for arc, lines in enumerate(hulls * 2):
        cost = program.variable(1)
        program.row([(flows[arc], 1), (used[arc], -total)], high=0)
        for fixed, slope in lines:
            program.row([(cost, 1), (used[arc], -fixed), (flows[arc], -slope)], low=0)
    for corridor in range(len(hulls)):
        program.row([(used[corridor], 1), (used[corridor + len(hulls)], 1)], high=1)

    def balance(carried: list[int], needs: np.ndarray, capacities: np.ndarray) -> None:
        for node in nodes:
            terms = [
                *((carried[arc], 1) for arc in into[node]),
                *((carried[arc], -1) for arc in out_of[node]),
            ]
            program.row(terms, needs[node] - capacities[node], needs[node])

    balance(flows, demands, tables.capacities)
    for cluster in _clusters(tables):
        if demands[cluster].sum() > tables.capacities[cluster].sum():
            program.row(
                [(used[arc], 1) for arc in np.flatnonzero(cluster[heads] & ~cluster[tails]).tolist()], low=1
            )
    if is_routed:
        parts: list[list[tuple[int, float]]] = [[(flow, 1)] for flow in flows]
        for town, _ in progress.quiet().each(np.flatnonzero(demands).tolist()):
            shares = [program.variable() for _ in tails]
            balance(shares, np.eye(len(demands))[town], np.minimum(tables.capacities / demands[town], 1))
            for arc, share in enumerate(shares):
                program.row([(share, 1), (used[arc], -1)], high=0)
                parts[arc].append((share, -demands[town]))
        for terms in parts:
            program.row(terms, 0, 0)
    return program


def _clusters(tables: Tables) -> Iterator[np.ndarray]:
    """Each node alone, and each group that forms as the shortest corridors are joined."""
    groups = np.arange(len(tables.capacities))
    yield from np.eye(len(groups), dtype=bool)
    for start, end in tables.ends[
        np.argsort(np.where(tables.conductances > 0, 0, tables.lengths), kind="stable")
    ]:
        if groups[start] != groups[end]:
            groups[groups == groups[end]] = groups[start]
            yield groups == groups[start]
