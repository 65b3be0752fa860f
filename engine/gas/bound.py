"""Lower bounds on the cost of any network for a case, from relaxations that HiGHS solves.

The first takes a few stages one by one, and lets every corridor start at the top pressure and end at the
least. A corridor's cost is then a function of its own flow, which is replaced by its convex hull from below.
A small case also gets the tighter `joint_program`.
"""

from __future__ import annotations

import itertools
import math
import time
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..highs import Program
from ..progress import Progress
from .joint_program import is_small, joint_program
from .relaxation import relaxed
from .stages import Stage, least_gas_bill, telling_stages
from .tables import LINES, Tables

_FLOWS, _FACETS = 240, 5
_MOST_ROUTED = 40_000  # variables, beyond which demands are not routed one by one
_GRACE = 3.0  # s
_MOST_BRANCHES = 1000  # of the joint program


class Bounds(NamedTuple):
    """No network costs less to `build`, or less than `with_gas` to build and to buy its gas for."""

    build: float
    with_gas: float

    def at(self, gas_bill: float) -> float:
        """The least build cost of any network whose gas costs no more than this."""
        return max(self.build, self.with_gas - gas_bill)


def lower_bounds(tables: Tables, seconds: float, progress: Progress) -> Bounds:
    """Building is pipes, land, stations and their operation. They are the best proven in the time."""
    deadline, has_choice = time.monotonic() + seconds, np.ptp(tables.costs[tables.sources]) > 0
    stages, bills = telling_stages(tables), [least_gas_bill(tables, at) for at in range(len(tables.demands))]
    constant = tables.km_running * tables.existing_km * tables.onwards[0]
    build = constant + _bound(tables, stages, False, seconds * (0.3 if has_choice else 1), progress)
    with_gas = build + sum(bills)
    if has_choice:
        others = sum(bills) - sum(bills[stage.number] for stage in stages)
        found = _bound(tables, stages, True, deadline - time.monotonic(), progress)
        with_gas = max(with_gas, constant + others + found)
    return Bounds(float(build), float(with_gas))


def _bound(tables: Tables, stages: list[Stage], with_gas: bool, seconds: float, progress: Progress) -> float:
    deadline, is_joint = time.monotonic() + seconds, is_small(tables, stages)
    level, best = relaxed(tables, seconds / len(stages)), 0.0
    ordered = sorted(stages, key=lambda stage: stage.capital)
    for at, stage in enumerate(ordered):
        share = (stage.capital + 0.01) / sum(each.capital + 0.01 for each in ordered[at:])
        allowed = (deadline - time.monotonic()) * share * (0.4 if is_joint else 1)
        found = _stage_bound(level, stage, with_gas, allowed, _GRACE * (stage is ordered[-1]), progress)
        best += max(found, least_gas_bill(tables, stage.number) * with_gas)
    if is_joint and (left := deadline - time.monotonic()) > 0:
        joint = joint_program(tables, stages, with_gas).solve(left, progress, nodes=_MOST_BRANCHES).bound
        best = max(best, joint if joint < math.inf else 0.0)
    return best


def _stage_bound(
    tables: Tables, stage: Stage, with_gas: bool, seconds: float, grace: float, progress: Progress
) -> float:
    """The first program may overrun the time by `grace` seconds, so that there is some bound."""
    deadline, demands, hulls = time.monotonic() + seconds, tables.demands[stage.number], []
    for corridor, _ in progress.quiet().each(range(len(tables.ends))):
        if not grace and time.monotonic() > deadline:
            return 0.0
        hulls.append(_hull(tables, corridor, stage, float(demands.sum())))
    prices, best = with_gas * tables.worths[stage.number] * tables.costs, 0.0
    for is_routed in (False, True) if 2 * len(hulls) * (demands > 0).sum() <= _MOST_ROUTED else (False,):
        program = _program(tables, hulls, demands, prices, is_routed, progress)
        for is_relaxed in (True, False):
            left = max(deadline - time.monotonic(), grace)
            if left <= 0:
                return best
            allowed = left if is_relaxed or is_routed or len(hulls) > 800 else left / 3
            solution, grace = program.solve(allowed, progress, relaxed=is_relaxed), 0.0
            best = max(best, solution.bound if solution.bound < math.inf else 0.0)
        if solution.is_proven or time.monotonic() > deadline:
            break
    return best


def _hull(tables: Tables, corridor: int, stage: Stage, total: float) -> list[tuple[float, float]]:
    """Lines, as a cost at no flow and a cost for each mcmd, that the corridor's cost never falls below."""
    length, there = tables.lengths[corridor], tables.conductances[corridor]
    edges = np.linspace(0, total, _FLOWS + 1)
    flows, costs = edges[:-1], np.full(_FLOWS, np.inf)
    sites = (tables.units[corridor] > 0).sum()
    standing, units = (
        np.maximum(tables.units[corridor], 0).sum(),
        np.maximum(np.ceil(flows / tables.unit_capacity - 1e-9), 1),
    )
    for count in range(not there, LINES + 1):
        for sizes in map(list, itertools.combinations_with_replacement(range(len(tables.sizes)), count)):
            pipes = stage.capital * (
                length * tables.sizes[sizes, 2].sum() + tables.lands[corridor] * (count > 0)
            )
            pipes += count * length * tables.km_running * stage.upkeep
            drives = flows / (there + tables.sizes[sizes, 0].sum())
            speed = tables.sizes[sizes, 1].max(initial=tables.speeds[corridor])
            room = tables.high - np.maximum(tables.low, (drives * speed / tables.max_velocity) ** 2)
            running = np.maximum(np.ceil(length * drives**2 / np.maximum(room, 1e-9) - 1e-6) - 1, 0)
            stations = units * running * tables.unit_running * tables.worths[stage.number]
            stations += np.maximum(units * running - standing, 0) * tables.unit_price * stage.capital
            stations += np.maximum(running - sites, 0) * tables.site_price * stage.capital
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
    prices: np.ndarray,
    is_routed: bool,
    progress: Progress,
) -> Program:
    program, total, nodes = Program(), float(demands.sum()), range(len(demands))
    tails, heads = np.concatenate([tables.ends, tables.ends[:, ::-1]]).T
    used = [program.variable(high=1, whole=True) for _ in tails]
    # A node supplies its demand and what leaves it, less what enters.
    flows = [program.variable(cost) for cost in prices[tails] - prices[heads]]
    program.offset = float(prices @ demands)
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
