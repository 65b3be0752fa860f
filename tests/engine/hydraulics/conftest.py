"""Small mains, and a model of them that shares nothing with the engine but the friction law."""

import itertools
import math
from types import SimpleNamespace

import numpy as np
import pytest

from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.headloss import friction_slope
from qanat.engine.hydraulics.profile import Alignment, LegProfile

SLACK = 1e-5


def make_alignment(grounds, steps=1000.0, demands=0.02, parents=None, route=1):
    """A leg for each list of ground levels. `steps` and `demands` are one value or one for each leg."""
    parents = range(-1, len(grounds) - 1) if parents is None else parents
    steps, demands = np.broadcast_to(steps, len(grounds)), np.broadcast_to(demands, len(grounds))
    legs = []
    for index, (ground, parent) in enumerate(zip(grounds, parents)):
        chainage = np.arange(len(ground)) * steps[index]
        points = np.column_stack([chainage, np.full(len(ground), index)])
        ground = np.array(ground, dtype=float)
        legs.append(LegProfile(f"T{parent + 1}", f"T{index + 1}", points, chainage, ground, demands[index]))
    return Alignment(route, tuple(legs))


def random_alignment(rng, intervals, relief, step, chain=False):
    parents = [index - 1 if chain else int(rng.integers(-1, index)) for index in range(len(intervals))]
    grounds = []
    for count, parent in zip(intervals, parents):
        start = grounds[parent][-1] if parent >= 0 else 500.0
        rises = rng.normal(rng.normal(0, relief / 2), relief, count)
        grounds.append(start + np.append(0, np.cumsum(rises)))
    demands = rng.uniform(0.005, 0.03, len(parents)) * (rng.random(len(parents)) > 0.15)
    return make_alignment(grounds, step * rng.uniform(1, 2, len(parents)), demands, parents)


def make_catalogue(millimetres, ratings=(math.inf,), roughness=130):
    return tuple(
        PipeType(
            f"DN{size} {rating}", size / 1000, (15 + size**1.3 / 10) * (1 + 0.2 * rank), roughness, rating
        )
        for size in millimetres
        for rank, rating in enumerate(ratings)
    )


def flows_of(alignment):
    def flow(leg):
        return leg.demand + sum(flow(other) for other in alignment.legs if other.start == leg.end)

    return [flow(leg) for leg in alignment.legs]


def source_head_of(alignment, basis):
    pressure = basis.min_pressure if basis.source_pressure is None else basis.source_pressure
    return alignment.legs[0].ground[0] + pressure


def within_velocity(flow, pipe, basis):
    return flow == 0 or basis.min_velocity <= flow / (math.pi * pipe.diameter**2 / 4) <= basis.max_velocity


def kilowatts(flow, lift, basis):
    return 9.80665 * flow * lift / basis.pump_efficiency


def kilowatt_worth(basis):
    years = sum((1 + basis.discount_rate) ** -year for year in range(1, basis.years + 1))
    return 8760 * basis.energy_price * years


def check_design(design, basis):
    """Walk downstream through every sample, and add up the figures on the way."""
    alignment = design.alignment
    source = alignment.legs[0].start
    assert design.source_head == pytest.approx(source_head_of(alignment, basis))
    states = {source: (design.source_head, design.source_head)}
    pipe_cost = loss = power = stations = tanks = 0
    for index, (leg, flow) in enumerate(zip(alignment.legs, flows_of(alignment))):
        head, shutoff = states[leg.start]
        works = {each.chainage: each for each in design.works if each.leg == index}
        reached = 0.0
        for stretch in (each for each in design.stretches if each.leg == index):
            assert stretch.start == reached < stretch.end
            inside = (leg.chainage >= stretch.start) & (leg.chainage <= stretch.end)
            ground, along = leg.ground[inside], leg.chainage[inside] - stretch.start
            if stretch.start in works:
                built = works.pop(stretch.start)
                at_source = leg.start == source and stretch.start == 0
                level = design.source_head if at_source else ground[0] + basis.min_pressure
                assert head >= level - SLACK
                assert 0 <= built.pump_head <= basis.max_pump_head + SLACK
                drawn = kilowatts(flow, built.pump_head, basis)
                assert (built.inlet_head, built.level, built.power_kw) == pytest.approx((head, level, drawn))
                head, shutoff = level + built.pump_head, level + basis.shutoff_ratio * built.pump_head
                power, stations, tanks = (
                    power + drawn,
                    stations + built.is_station,
                    tanks + (not built.is_station),
                )
            heads = head - along * friction_slope(
                flow, stretch.pipe.diameter, stretch.pipe.roughness, basis.law
            )
            assert (heads - ground).min() >= basis.min_pressure - SLACK
            assert max(head, shutoff) - ground.min() <= stretch.pipe.rating + SLACK
            assert within_velocity(flow, stretch.pipe, basis)
            stated = stretch.inlet_head, stretch.outlet_head, stretch.shutoff_head, stretch.flow
            assert stated == pytest.approx((head, heads[-1], shutoff, flow))
            pipe_cost, loss = pipe_cost + stretch.pipe.price * along[-1], loss + head - heads[-1]
            head, reached = heads[-1], stretch.end
        assert reached == leg.length
        assert not works
        states[leg.end] = head, shutoff
    figures = design.figures
    works_cost = stations * basis.station_price + power * basis.power_price + tanks * basis.tank_price
    assert (figures.stations, figures.tanks) == (stations, tanks)
    assert (figures.pipe_cost, figures.works_cost) == pytest.approx((pipe_cost, works_cost))
    assert sum(each.price for each in design.works) == pytest.approx(works_cost)
    assert (figures.headloss, figures.energy_kwh_yr) == pytest.approx((loss, power * 8760), abs=1e-6)
    assert figures.lifecycle_cost == pytest.approx(pipe_cost + works_cost + power * kilowatt_worth(basis))


def enumerate_designs(alignment, basis, one_pipe_a_leg=False, shared_head=False):
    """Pipe cost, loss and least life-cycle cost of every feasible choice of pipes. Each sample is a site."""
    spans, last = [], {}
    for index, (leg, flow) in enumerate(zip(alignment.legs, flows_of(alignment))):
        before = last.get(leg.start)
        for length, high, low in zip(np.diff(leg.chainage), leg.ground, leg.ground[1:]):
            spans.append(
                SimpleNamespace(leg=index, before=before, flow=flow, length=length, ends=(high, low))
            )
            before = last[leg.end] = len(spans) - 1
    slopes = {
        (span.leg, pipe): float(friction_slope(span.flow, pipe.diameter, pipe.roughness, basis.law))
        for span in spans
        for pipe in basis.catalogue
    }
    masks = [
        mask
        for mask in itertools.product((False, True), repeat=len(spans))
        if all(built or span.before is not None for built, span in zip(mask, spans))
    ]
    # Unless the legs share their head, each leg must be able to work from an open level at its start.
    firsts = (
        np.unique([span.leg for span in spans], return_index=True)[1]
        if one_pipe_a_leg and not shared_head
        else []
    )
    qualifying = [all(mask[first] for first in firsts) for mask in masks]
    found = []
    for choice in itertools.product(basis.catalogue, repeat=len(alignment.legs if one_pipe_a_leg else spans)):
        pipes = [choice[span.leg] for span in spans] if one_pipe_a_leg else choice
        if all(within_velocity(span.flow, pipe, basis) for span, pipe in zip(spans, pipes)):
            losses = [slopes[span.leg, pipe] * span.length for span, pipe in zip(spans, pipes)]
            costs = [_works_cost(alignment, basis, spans, pipes, losses, mask) for mask in masks]
            cost = sum(pipe.price * span.length for span, pipe in zip(spans, pipes))
            if min(itertools.compress(costs, qualifying)) < math.inf:
                found.append((cost, sum(losses), cost + min(costs)))
    return found


def _works_cost(alignment, basis, spans, pipes, losses, mask):
    zones, lost = [], []
    for index, span in enumerate(spans):
        zones.append(index if mask[index] else zones[span.before])
        lost.append(0 if mask[index] else lost[span.before] + losses[span.before])
    total = 0
    for zone in set(zones):
        first, members = spans[zone], [index for index, each in enumerate(zones) if each == zone]
        level = (
            source_head_of(alignment, basis) if first.before is None else first.ends[0] + basis.min_pressure
        )
        needed = max(lost[i] + max(spans[i].ends[0], spans[i].ends[1] + losses[i]) for i in members)
        lift = max(needed + basis.min_pressure - level, 0)
        shutoff = level + basis.shutoff_ratio * lift
        if lift > basis.max_pump_head + 1e-9 or any(
            shutoff > min(spans[i].ends) + pipes[i].rating for i in members
        ):
            return math.inf
        if lift > 1e-9:
            power = kilowatts(first.flow, lift, basis)
            total += basis.station_price + power * (basis.power_price + kilowatt_worth(basis))
        elif first.before is not None:
            total += basis.tank_price
    return total


@pytest.fixture(scope="session")
def mains():
    return SimpleNamespace(
        alignment=make_alignment,
        random=random_alignment,
        catalogue=make_catalogue,
        check=check_design,
        enumerate=enumerate_designs,
    )
