"""A small case as one integer program over its stages, with whole lines, whole stations and pressures.

Every design is a solution of it at no greater cost. It is looser than a design in that gas divides freely
around loops, the fall of pressure lies above tangents to its parabola, every station gives the greatest rise
that any can, and a corridor's units serve wherever along it they are needed. Pressures are squared.
"""

from __future__ import annotations

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..highs import Program
from .stages import Stage
from .tables import LINES, MOST_STATIONS, Tables

_TANGENTS, _MOST_UNITS, _MOST_CHOICES = 7, 4, 1200

Terms = list[tuple[int, float]]


class _Link(NamedTuple):
    """A corridor's variables in a stage. `ways` and `flows` are forwards and backwards."""

    sets: list[int]
    ways: list[int]
    flows: list[int]
    units: int
    sites: int


def is_small(tables: Tables, stages: Sequence[Stage]) -> bool:
    return len(tables.ends) * len(stages) * math.comb(len(tables.sizes) + LINES, LINES) <= _MOST_CHOICES


def joint_program(tables: Tables, stages: Sequence[Stage], with_gas: bool) -> Program:
    """Its cost is of all that is built and run in `stages`, and `with_gas` of their gas too."""
    program, sizes = Program(), range(len(tables.sizes))
    counts = np.array(
        [
            np.bincount(np.array(own, int), minlength=len(sizes))
            for count in range(LINES + 1)
            for own in itertools.combinations_with_replacement(sizes, count)
        ]
    )
    earlier: list[_Link] = []
    for stage in stages:
        pressures = [program.variable(0, *limits) for limits in zip(tables.bottoms, tables.tops)]
        links = [_link(program, tables, stage, each, counts, pressures) for each in range(len(tables.ends))]
        _balance(program, tables, stage.number, links, with_gas)
        for before, now in zip(earlier, links):
            program.row([(now.units, 1), (before.units, -1)], low=0)
            program.row([(now.sites, 1), (before.sites, -1)], low=0)
            for size, least in itertools.product(sizes, range(1, LINES + 1)):
                having = np.flatnonzero(counts[:, size] >= least)
                program.row(
                    [*((now.sets[at], 1) for at in having), *((before.sets[at], -1) for at in having)], 0
                )
        earlier = links
    return program


def _link(
    program: Program, tables: Tables, stage: Stage, corridor: int, counts: np.ndarray, pressures: list[int]
) -> _Link:
    """`counts` are the new lines of each size in each set that may be laid. The first set is empty."""
    length, total = tables.lengths[corridor], float(tables.demands[stage.number].sum())
    lines, conductances = counts.sum(axis=1), tables.conductances[corridor] + counts @ tables.sizes[:, 0]
    prices = stage.capital * (length * counts @ tables.sizes[:, 2] + tables.lands[corridor] * (lines > 0))
    prices += stage.upkeep * tables.km_running * length * lines
    speeds = np.maximum(((counts > 0) * tables.sizes[:, 1]).max(axis=1), tables.speeds[corridor])
    most = np.minimum(conductances * tables.high**0.5 * tables.max_velocity / np.maximum(speeds, 1e-9), total)
    sets = [program.variable(price, high=1, whole=True) for price in prices]
    ways, flows = [program.variable(high=1, whole=True) for _ in "fb"], [program.variable() for _ in "fb"]
    program.row([(each, 1) for each in sets], 1, 1)
    program.row([*((way, 1) for way in ways), *([] if conductances[0] else [(sets[0], 1)])], high=1)
    for way, flow in zip(ways, flows):
        program.row([(flow, 1), (way, -total)], high=0)
    span = tables.high - tables.low
    rise = min(span, tables.high * (1 - 1 / tables.ratio))
    # Falls are counted in rises of a station.
    parts: Terms = [(flow, -1) for flow in flows]
    falls: Terms = []
    for chosen, conductance, limit in zip(sets, conductances, most):
        if limit > 0:
            flow, fall, drag = program.variable(), program.variable(), length / conductance**2 / rise
            parts.append((flow, 1))
            falls.append((fall, 1))
            program.row([(flow, 1), (chosen, -limit)], high=0)
            for at in np.linspace(0, limit, _TANGENTS + 1)[1:]:
                program.row([(fall, 1), (flow, -2 * drag * at), (chosen, drag * at**2)], low=0)
    program.row(parts, 0, 0)
    stations, units, sites = _stations(program, tables, stage, corridor, ways, flows)
    ends, rest = tables.ends[corridor], [*falls, *((each, -1) for each in stations)]
    for way, (inlet, outlet), climb in zip(
        ways, (ends, ends[::-1]), tables.climbs[corridor] * np.array([1, -1])
    ):
        least = climb * (tables.low if climb > 0 else tables.high)
        # Without flow that way, the row must allow any pressures, and the fall of the other way.
        slack = (2 * span + 2 * abs(climb) * tables.high) / rise
        steps = [(pressures[outlet], 1 / rise), (pressures[inlet], -1 / rise)]
        program.row([*steps, *rest, (way, slack)], high=slack - least / rise)
    gain = (span + abs(tables.climbs[corridor]) * tables.high) / rise
    program.row([*rest, *((way, -gain) for way in ways)], high=0)
    return _Link(sets, ways, flows, units, sites)


def _stations(
    program: Program, tables: Tables, stage: Stage, corridor: int, ways: list[int], flows: list[int]
) -> tuple[list[int], int, int]:
    """The stations that run, by the units that each needs, and the new units and new sites that stand."""
    total, existing = float(tables.demands[stage.number].sum()), np.maximum(tables.units[corridor], 0)
    needs = range(1, min(max(math.ceil(total / tables.unit_capacity - 1e-9), 1), _MOST_UNITS) + 1)
    limits = [*(need * tables.unit_capacity * (1 + 1e-8) for need in needs[:-1]), total]
    bands = [program.variable(high=1, whole=True) for _ in needs]
    running = tables.unit_running * tables.worths[stage.number]
    stations = [program.variable(need * running, whole=True) for need in needs]
    program.row([*((band, 1) for band in bands), *((way, -1) for way in ways)], 0, 0)
    program.row([*zip(bands, limits), *((flow, -1) for flow in flows)], low=0)
    for band, count in zip(bands, stations):
        program.row([(count, 1), (band, -MOST_STATIONS)], high=0)
    units, sites = (
        program.variable(stage.capital * price) for price in (tables.unit_price, tables.site_price)
    )
    program.row([*zip(stations, needs), (units, -1)], high=existing.sum())
    program.row([*((count, 1) for count in stations), (sites, -1)], high=int((existing > 0).sum()))
    return stations, units, sites


def _balance(program: Program, tables: Tables, stage: int, links: list[_Link], with_gas: bool) -> None:
    """Of all the gas, and of each town's own share, which may only use corridors that flow its way."""
    demands, nodes = tables.demands[stage], range(len(tables.capacities))
    tails, heads = tables.ends.ravel(), tables.ends[:, ::-1].ravel()
    ways, flows = (
        [way for link in links for way in link.ways],
        [flow for link in links for flow in link.flows],
    )

    def net(carried: list[int], node: int) -> Terms:
        signs = (heads == node).astype(int) - (tails == node)
        return [(carried[arc], signs[arc]) for arc in np.flatnonzero(signs)]

    for node in nodes:
        supply = program.variable(
            with_gas * tables.worths[stage] * tables.costs[node], 0, tables.capacities[node]
        )
        program.row([*net(flows, node), (supply, 1)], demands[node], demands[node])
    parts: list[Terms] = [[(flow, 1)] for flow in flows]
    for town in np.flatnonzero(demands):
        shares = [program.variable() for _ in ways]
        for node in nodes:
            need = float(node == town)
            program.row(net(shares, node), need - min(tables.capacities[node] / demands[town], 1), need)
        for share, way, own in zip(shares, ways, parts):
            program.row([(share, 1), (way, -1)], high=0)
            own.append((share, -demands[town]))
    for own in parts:
        program.row(own, 0, 0)
