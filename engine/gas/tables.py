"""A case and its designs as the arrays that the kernels use.

A stage is a run of periods with equal demands.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from .case import Case, area

LINES, MOST_STATIONS = 3, 96
# A design has a row for each corridor in use: whether a station stands at its head, whether its first size is
# held, and for each new line its size (-1 for none) and the first stage in which it may be used.
CORRIDOR, BOOSTED, PINNED, SIZE, SINCE = 0, 1, 2, 3, 3 + LINES
WIDTH = SINCE + LINES
ITEMS = (
    *("pipes", "land", "stations", "station operation", "pipe operation", "regulators"),
    *("transport", "power", "gas", "fuel"),
)
PIPES, LAND, STATIONS, STATION_RUNNING, PIPE_RUNNING, REGULATORS = range(BUILT := 6)
TRANSPORT, POWER, GAS, FUEL, FAULT = range(BUILT, BUILT + 5)
THROTTLED = 0.01  # bar; a greater step down needs a regulator


class Tables(NamedTuple):
    """By corridor: `ends`, `lengths`, `lands`, and of what exists the `conductances`, `speeds`, `sites` and
    `units`.

    A speed is the velocity at 1 bar for each unit of √(bar²/km). `sizes` has rows of conductance, speed and
    price. By stage: `demands`, and the present worth of 1 paid at its start (`firsts`), in each of its
    periods (`worths`), and in all periods from it on (`onwards`). `order` has the stages by falling demand,
    and `sources` the nodes by rising cost. Pressures are squared.

    `bottoms` and `tops` are each node's limits, within `low` and `high`. By corridor, `climbs` is what its
    rise takes from the logarithm of the squared pressure, and `drags` its length as a loop weighs it.
    `power` and `fuel` are each paid in a period for flow × ((outlet / inlet) ** `exponent` - 1).
    """

    ends: np.ndarray
    lengths: np.ndarray
    lands: np.ndarray
    conductances: np.ndarray
    speeds: np.ndarray
    sites: np.ndarray
    units: np.ndarray
    sizes: np.ndarray
    demands: np.ndarray
    firsts: np.ndarray
    worths: np.ndarray
    onwards: np.ndarray
    order: np.ndarray
    sources: np.ndarray
    capacities: np.ndarray
    costs: np.ndarray
    near: np.ndarray
    low: float
    high: float
    ratio: float
    max_velocity: float
    unit_capacity: float
    unit_price: float
    unit_running: float
    km_running: float
    transport: float
    power: float
    exponent: float
    existing_km: float
    fuel: float
    site_price: float
    regulator_price: float
    bottoms: np.ndarray
    tops: np.ndarray
    climbs: np.ndarray
    drags: np.ndarray


class Work(NamedTuple):
    """What an evaluation leaves, by stage where the first axis is one.

    By row: `flows` from start to end, `conductances`, the least pressure that its velocity allows (`floors`),
    and the `counts`, `sites` and `units` of its stations. `outlets` is a running station's pressure, and else
    0. `parents` is the row by which each node was reached in the last stage. `tips` are the pressures in a
    row's pipes at its start and end.
    """

    flows: np.ndarray
    conductances: np.ndarray
    floors: np.ndarray
    supplies: np.ndarray
    pressures: np.ndarray
    counts: np.ndarray
    sites: np.ndarray
    units: np.ndarray
    outlets: np.ndarray
    needs: np.ndarray
    parents: np.ndarray
    tips: np.ndarray
    costs: np.ndarray


def stages_of(case: Case) -> np.ndarray:
    """The stage of each period."""
    return np.cumsum(np.append(0, np.diff(case.demands, axis=0).any(axis=1)))


def tables_of(case: Case) -> Tables:
    gas, prices, corridors, stages = case.gas, case.prices, case.corridors, stages_of(case)
    starts, worths = np.unique(stages, return_index=True)[1], np.bincount(stages, case.discounts)
    sites, units = np.full((2, len(corridors), max(len(each.stations) for each in corridors) + 1), -1.0)
    conductances, speeds = np.zeros((2, len(corridors)))
    for index, each in enumerate(corridors):
        for diameter, length in each.existing:
            own = gas.conductance(diameter) * (each.length / length) ** 0.5
            conductances[index], speeds[index] = (
                conductances[index] + own,
                max(speeds[index], own * gas.actual_flow_factor / area(diameter)),
            )
        for at, (site, count) in enumerate(sorted(each.stations)):
            sites[index, at], units[index, at] = site, count
    sizes = [
        (
            own := gas.conductance(size.diameter),
            own * gas.actual_flow_factor / area(size.diameter),
            size.price,
        )
        for size in case.sizes
    ]
    ends, lengths = (
        np.array([(each.start, each.end) for each in corridors]),
        np.array([each.length for each in corridors], dtype=float),
    )
    by_length = np.argsort(lengths, kind="stable")
    around = [by_length[(ends[by_length] == node).any(axis=1)] for node in range(len(case.names))]
    sources, exponent = np.flatnonzero(case.capacities > 0), 1 - 1 / gas.heat_ratio
    levels, unit_power = gas.thinning * case.heights[ends], gas.power(1, 2 ** (1 / exponent))
    return Tables(
        ends=ends,
        lengths=lengths,
        lands=np.array([each.land for each in corridors], dtype=float),
        conductances=conductances,
        speeds=speeds,
        sites=sites,
        units=units,
        sizes=np.array(sizes, dtype=float),
        demands=case.demands[starts].astype(float),
        firsts=case.discounts[starts],
        worths=worths,
        onwards=np.cumsum(worths[::-1])[::-1].copy(),
        order=np.argsort(-case.demands[starts].sum(axis=1), kind="stable"),
        sources=sources[np.argsort(case.costs[sources], kind="stable")],
        capacities=case.capacities.astype(float),
        costs=case.costs * float(case.period_days),
        near=np.array([np.resize(own if len(own) else by_length, max(map(len, around))) for own in around]),
        low=float(case.min_pressure) ** 2,
        high=float(case.max_pressure) ** 2,
        ratio=float(case.max_ratio) ** 2,
        max_velocity=float(case.max_velocity),
        unit_capacity=float(case.unit_capacity),
        unit_price=float(prices.unit),
        unit_running=float(prices.unit_running),
        km_running=float(prices.km_running),
        transport=float(prices.transport * case.period_days),
        power=prices.power * 24 * case.period_days * unit_power,
        exponent=exponent / 2,
        existing_km=float(sum(length for each in corridors for _, length in each.existing)),
        fuel=case.fuel_price * case.period_days * case.fuel(unit_power),
        site_price=float(prices.site),
        regulator_price=float(prices.regulator),
        bottoms=case.limits[0] ** 2,
        tops=case.limits[1] ** 2,
        climbs=levels[:, 1] - levels[:, 0],
        drags=lengths * mean_weights(levels),
    )


def mean_weights(levels: np.ndarray) -> np.ndarray:
    """The mean of exp(level) along each even slope, from the levels of its two ends."""
    climbs = levels[:, 1] - levels[:, 0]
    return np.exp(levels[:, 0]) * np.divide(np.expm1(climbs), climbs, np.ones(len(climbs)), where=climbs != 0)


def work_for(tables: Tables, rows: int) -> Work:
    stages, nodes = tables.demands.shape
    return Work(
        np.zeros((stages, rows)),
        np.zeros((stages, rows)),
        np.zeros((stages, rows)),
        np.zeros((stages, nodes)),
        np.zeros((stages, nodes)),
        np.zeros(rows, np.int64),
        np.zeros((rows, MOST_STATIONS)),
        np.zeros((stages, rows, MOST_STATIONS)),
        np.zeros((stages, rows, MOST_STATIONS)),
        np.zeros((rows, MOST_STATIONS)),
        np.zeros(nodes, np.int64),
        np.zeros((stages, rows, 2)),
        np.zeros(FAULT + 1),
    )
