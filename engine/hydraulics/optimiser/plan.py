"""The heads, figures and records that follow from a plan."""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from .. import economics
from ..design import Design, Figures, Lay, Stretch, Works, WorksKind, grade_line
from ..details.fittings import buried_fittings
from ..trench.earthworks import is_tunnelled
from .labels_kernel import BOOSTING, LEVEL, NO_WORKS, REDUCING
from .leg_tables import depth_of, new_flows, site_samples
from .plan_kernel import Heads, Plan, graded_cost, new_heads, totals, works_capital
from .segments import Segments

_CUT = 1.0  # m deeper than the least cover, from which a trench is called a cut


def heads_of(segments: Segments, plan: Plan) -> Heads:
    heads = new_heads(len(plan.pipes))
    graded_cost(segments.main, plan, heads)
    return heads


def cost_of(segments: Segments, plan: Plan) -> float:
    """The life-cycle cost of the pipes and works, without changes of pipe; infinite if a limit is broken."""
    return graded_cost(segments.main, plan, new_heads(len(plan.pipes)))


def figures_of(segments: Segments, plan: Plan) -> Figures:
    basis, upkeep = segments.basis, segments.upkeep
    summed, (hours, worth) = totals(segments.main, plan, segments.prices), economics.kilowatt_use(basis)
    land = basis.land_price * segments.alignment.land_cost if segments.alignment.land_cost > 0 else 0.0
    storage = sum(each.cost for each in segments.storages)
    capital = summed.pipe_cost + summed.charges + summed.works_cost + land + summed.laying + storage
    kept_up = upkeep.pipes * summed.pipe_cost + upkeep.works * (summed.works_cost + storage)
    kept_up += upkeep.renewal * summed.pump_cost
    return Figures(
        pipe_cost=summed.pipe_cost,
        works_cost=summed.works_cost,
        headloss=summed.headloss,
        energy_kwh_yr=summed.power * hours,
        energy_cost=summed.power * worth,
        lifecycle_cost=capital + kept_up + summed.power * worth,
        stations=summed.stations,
        tanks=summed.tanks,
        power_kw=summed.power,
        land_outlay=land,
        map_cost=summed.charges,
        laying_cost=summed.laying,
        storage_cost=storage,
        upkeep_cost=kept_up,
    )


def outline_of(segments: Segments, plan: Plan) -> Design:
    """The design without its lays and fittings."""
    heads, is_existing = heads_of(segments, plan), segments.sites.is_existing
    built = plan.works != NO_WORKS
    breaks = built | (np.diff(plan.pipes, prepend=-1) != 0) | (np.diff(segments.leg, prepend=-1) != 0)
    firsts = np.flatnonzero(breaks | is_existing | np.roll(is_existing, 1))
    lasts = np.append(firsts[1:], len(breaks)) - 1
    built[segments.bounds[:-1][segments.parents < 0]] = False
    return Design(
        segments.alignment,
        segments.source_head,
        tuple(_stretch(segments, plan, heads, first, last) for first, last in zip(firsts, lasts)),
        tuple(_works(segments, plan, heads, index) for index in np.flatnonzero(built | (heads.lifts > 0))),
        figures_of(segments, plan),
        economics.flow_factor(segments.basis),
        segments.basis.is_full,
        storages=segments.storages,
    )


def laid_design(segments: Segments, plan: Plan) -> Design:
    """The design without its fittings."""
    design, legs = outline_of(segments, plan), segments.legs
    grades = [legs.formation(index, segments.cuts).grade for index in range(len(segments.flows))]
    return replace(
        design, lays=tuple(_lay(design, index, grade, segments) for index, grade in enumerate(grades))
    )


def design_of(segments: Segments, plan: Plan) -> Design:
    """The design without its protection from surge."""
    design, legs = laid_design(segments, plan), segments.legs
    if not design.is_full:
        return design
    places = [legs.places(index, segments.cuts) for index in range(len(segments.flows))]
    return replace(design, fittings=buried_fittings(design, places, segments.basis))


def _stretch(segments: Segments, plan: Plan, heads: Heads, first: int, last: int) -> Stretch:
    basis, leg, column = segments.basis, int(segments.leg[first]), plan.pipes[first]
    stays, row = divmod(column, len(basis.catalogue))
    stretch = Stretch(
        leg=leg,
        start=float(segments.sites.starts[first]),
        end=float(segments.sites.ends[last]),
        pipe=basis.catalogue[row],
        flow=float(segments.flows[leg]),
        inlet_head=float(heads.leaving[first]),
        outlet_head=float(heads.leaving[last] - segments.pipes.losses[last, column]),
        shutoff_head=float(heads.shutoff[first]),
        cost=float(segments.pipes.pipe_costs[first : last + 1, column].sum()),
    )
    if not segments.sites.is_existing[first]:
        return stretch
    profile = segments.alignment.legs[leg]
    sample = site_samples(profile, basis.site_spacing)[first - segments.bounds[leg]]
    old = next(each.pipe for each in profile.existing if each.first == sample)
    if stays:
        return replace(stretch, pipe=old, is_existing=True)
    taken = float(new_flows(stretch.flow, old, basis)[row])
    return replace(stretch, flow=taken, beside=old, beside_flow=stretch.flow - taken)


def _works(segments: Segments, plan: Plan, heads: Heads, index: int) -> Works:
    leg, lift = int(segments.leg[index]), float(heads.lifts[index])
    kinds = {BOOSTING: WorksKind.BOOSTER, REDUCING: WorksKind.REDUCING_VALVE}
    kind = kinds.get(plan.works[index], WorksKind.STATION if lift else WorksKind.TANK)
    level = float(segments.table[index, LEVEL] if kind is WorksKind.STATION else heads.leaving[index] - lift)
    duty, standby = economics.pump_sets(segments.flows[leg], segments.basis) if lift else (0, 0)
    return Works(
        leg=leg,
        chainage=float(segments.sites.starts[index]),
        flow=float(segments.flows[leg]),
        inlet_head=float(heads.reaching[index]),
        level=level,
        pump_head=lift,
        power_kw=lift * float(segments.prices.power[index]),
        price=works_capital(segments.main, plan, segments.prices, heads, index),
        kind=kind,
        raised=level - float(segments.table[index, LEVEL]) if kind is WorksKind.TANK else 0.0,
        duty=duty,
        standby=standby,
        site_price=float(segments.sites.prices[index]) if lift else 0.0,
    )


def _lay(design: Design, index: int, grade: np.ndarray, segments: Segments) -> Lay:
    leg, basis, count = design.alignment.legs[index], segments.basis, len(grade)
    sunk = leg.ground - grade
    laying = np.where(is_tunnelled(sunk, basis), "tunnel", np.where(sunk > _CUT, "cut", "trench"))
    laying = laying.astype(object) if basis.is_full else np.full(count, "surface", object)
    lay = Lay(np.empty(count), sunk, np.empty(count), np.empty(count, np.int64), laying)
    is_existing = np.zeros(count, bool)
    for number, stretch in enumerate(design.stretches):
        if stretch.leg == index:
            samples, heads = grade_line(stretch, leg)
            lay.head[samples], lay.stretch[samples], is_existing[samples] = heads, number, stretch.is_existing
            lay.invert[samples] = grade[samples] - depth_of(stretch.pipe, basis)
    laying[is_existing] = "existing"
    return lay
