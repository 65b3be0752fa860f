"""A design in its shortest form, from which its heads, figures and records follow."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .. import economics
from ..design import Design, Figures, Stretch, Works, WorksKind
from .labels_kernel import LENGTH, LEVEL
from .plan_kernel import grade_line, pump_heads, totals
from .segments import Segments


@dataclass(frozen=True, eq=False)
class Plan:
    """Each segment's catalogue row, and whether the water is at an open level at its site.

    The source counts as such a level. Pumps add just the head that is needed, and without one it is a tank.
    """

    pipes: np.ndarray
    works: np.ndarray


@dataclass(frozen=True, eq=False)
class Heads:
    """By segment: the pump head, the friction, the heads before and after its site, and the shut-off head."""

    lifts: np.ndarray
    losses: np.ndarray
    reaching: np.ndarray
    leaving: np.ndarray
    shutoff: np.ndarray


def heads_of(segments: Segments, plan: Plan) -> Heads:
    table, parents, bounds = segments.table, segments.parents, segments.bounds
    lifts = pump_heads(plan.pipes, plan.works, table, segments.needs, segments.slopes, parents, bounds)
    losses = segments.slopes[segments.leg, plan.pipes] * table[:, LENGTH]
    return Heads(lifts, losses, *grade_line(losses, plan.works, lifts, table, parents, bounds))


def figures_of(segments: Segments, plan: Plan) -> Figures:
    basis = segments.basis
    pipe_cost, headloss, power, stations, tanks = totals(
        plan.pipes, plan.works, segments.table, segments.needs, segments.slopes, segments.parents,
        segments.bounds, segments.pipe_costs, economics.power_per_metre(segments.flows, basis),
    )  # fmt: skip
    works_cost = (
        stations * basis.station_price + power * basis.power_price + tanks * economics.tank_price(basis)
    )
    hours, worth = economics.kilowatt_use(basis)
    land = basis.land_price * segments.alignment.land_cost if segments.alignment.land_cost > 0 else 0.0
    charges = float(segments.charges[np.arange(len(plan.pipes)), plan.pipes].sum())
    lifecycle_cost = pipe_cost + charges + works_cost + land + power * worth
    return Figures(
        pipe_cost,
        works_cost,
        headloss,
        power * hours,
        power * worth,
        lifecycle_cost,
        stations,
        tanks,
        power,
        land,
        charges,
    )


def design_of(segments: Segments, plan: Plan) -> Design:
    heads = heads_of(segments, plan)
    breaks = plan.works | (np.diff(plan.pipes, prepend=-1) != 0) | (np.diff(segments.leg, prepend=-1) != 0)
    firsts = np.flatnonzero(breaks)
    stretches = tuple(
        Stretch(
            leg=int(segments.leg[first]),
            start=float(segments.starts[first]),
            end=float(segments.ends[last]),
            pipe=segments.basis.catalogue[plan.pipes[first]],
            flow=float(segments.flows[segments.leg[first]]),
            inlet_head=float(heads.leaving[first]),
            outlet_head=float(heads.leaving[last] - heads.losses[last]),
            shutoff_head=float(heads.shutoff[first]),
            cost=float(segments.pipe_costs[first : last + 1, plan.pipes[first]].sum()),
        )
        for first, last in zip(firsts, np.append(firsts[1:], len(breaks)) - 1)
    )
    built = plan.works.copy()
    built[segments.bounds[:-1][segments.parents < 0]] = False
    works = tuple(_works(segments, heads, index) for index in np.flatnonzero(built | (heads.lifts > 0)))
    return Design(
        segments.alignment,
        segments.source_head,
        stretches,
        works,
        figures_of(segments, plan),
        economics.flow_factor(segments.basis),
    )


def _works(segments: Segments, heads: Heads, index: int) -> Works:
    basis, leg, lift = segments.basis, int(segments.leg[index]), float(heads.lifts[index])
    power = lift * float(economics.power_per_metre(segments.flows, basis)[leg])
    return Works(
        leg=leg,
        chainage=float(segments.starts[index]),
        flow=float(segments.flows[leg]),
        inlet_head=float(heads.reaching[index]),
        level=float(segments.table[index, LEVEL]),
        pump_head=lift,
        power_kw=power,
        price=basis.station_price + basis.power_price * power if lift else economics.tank_price(basis),
        kind=WorksKind.STATION if lift else WorksKind.TANK,
    )
