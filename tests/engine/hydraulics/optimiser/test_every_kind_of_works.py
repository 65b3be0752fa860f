"""Small mains in full detail, against enumeration. Each sample is a site.

The model here takes from the engine only the friction law, the grade, the fittings' places and the cuts to
try.
"""

import itertools
import math
from types import SimpleNamespace

import numpy as np
import pytest

from qanat.engine.hydraulics.basis import DesignBasis, Detail
from qanat.engine.hydraulics.headloss import friction_slope
from qanat.engine.hydraulics.optimiser.bound import lower_bound
from qanat.engine.hydraulics.optimiser.cuttings import crests_of, ways_of
from qanat.engine.hydraulics.optimiser.label_search import cheapest_plan
from qanat.engine.hydraulics.optimiser.plan import design_of
from qanat.engine.hydraulics.optimiser.route_study import least_lifecycle_candidate
from qanat.engine.hydraulics.optimiser.segments import cut
from qanat.engine.hydraulics.optimiser.works_kernel import SETTINGS
from qanat.engine.hydraulics.prices import Rate
from qanat.engine.hydraulics.trench.fitting_places import ends_of, places_of
from qanat.engine.hydraulics.trench.formation import cut_through, formation_of
from qanat.engine.progress import Progress

NOTHING, OPEN, TOWER, VALVE, BOOSTER = range(5)
# Each with its height over the open level: a valve's setting, or the least suction of a booster.
WORKS = np.array(
    [(NOTHING, 0), (OPEN, 0), (TOWER, 0), *((VALVE, each) for each in SETTINGS)]
    + [(BOOSTER, each) for each in (-math.inf, 15, 40)]
)
FITTINGS = {"air valve": 900, "washout": 700, "line valve": 1100}
ANNUITY = sum(1.06**-year for year in range(1, 31))
KEPT = 1 + 0.02 * ANNUITY
SHAPES = ([3], [4], [3, 1], [2, 1, 1], [1, 2, 1], [1, 1, 1])


def small_main(mains, seed):
    rng = np.random.default_rng(seed)
    alignment = mains.random(rng, SHAPES[seed % len(SHAPES)], relief=35, step=700)
    rates = {
        **FITTINGS,
        "least run": 0,
        "pipe change": 0,
        "tunnel": rng.choice([20, 150]),
        "reducing valve": rng.choice([4e3, 3e4]),
        "tower": rng.choice([1, 6]),
    }
    return alignment, DesignBasis(
        mains.catalogue([150, 250], (70, 150)),
        detail=Detail.FULL,
        prices=tuple(Rate(item, float(rate)) for item, rate in rates.items()),
        max_pump_head=float(rng.choice([60, 250])),
        source_pressure=[None, 45][rng.integers(2)],
        station_price=float(rng.choice([3e4, 2e5])),
        tank_price=float(rng.choice([5e3, 3e4])),
    )


def spans_of(alignment, basis, cuts):
    flows = alignment.mean_flows
    plain = [
        formation_of(leg, math.sqrt(flow / (0.3 * math.pi)), basis)
        for leg, flow in zip(alignment.legs, flows)
    ]
    spans, last = [], {}
    for index, (leg, ends) in enumerate(zip(alignment.legs, ends_of(alignment.legs, plain, basis))):
        formation = cut_through(leg, plain[index], [each for each in cuts if each.leg == index], basis)
        places, before = places_of(leg, formation, ends, basis), last.get(leg.start)
        for at, length in enumerate(np.diff(leg.chainage)):
            own = [each for each in places if min(each.sample, len(leg.chainage) - 2) == at]
            spans.append(
                SimpleNamespace(
                    before=before,
                    flow=flows[index],
                    length=length,
                    ground=leg.ground[at],
                    grade=formation.grade[at : at + 2],
                    sunk=(leg.ground - formation.grade)[at : at + 2],
                    fittings=sum(FITTINGS[each.kind.value] for each in own),
                )
            )
            before = last[leg.end] = len(spans) - 1
    return spans


def laid_cost(span, pipe, basis):
    depth = span.sunk + 1.1 + pipe.diameter
    trench = 12 * (depth * (pipe.diameter + 0.5) + 0.75 * np.maximum(depth - 1.5, 0) ** 2)
    digging = np.where(span.sunk > 5.000001, basis.rate("tunnel"), trench).mean()
    return (pipe.price * (1 + 0.005 * ANNUITY) + digging) * span.length + span.fittings


def through_works(span, kind, height, required, head, rest, basis):
    """The head and the shut-off head after a site, and the cost of its works."""
    level = span.ground + (10 if span.before is not None else basis.source_pressure or 10)
    is_pumped = (kind == BOOSTER) | ((kind == OPEN) & (required > level + 1e-7))
    start = np.select(
        [kind == OPEN, kind == TOWER, kind == VALVE],
        [level, np.maximum(required, level), level + height],
        head,
    )
    lift = is_pumped * np.maximum(required - start, 10)
    duty = math.ceil(span.flow / 0.06)
    kilowatt = 1200 * (1 + 1 / duty) * (KEPT + 1.06**-15) + 8760 * 0.12 * ANNUITY
    station = KEPT * basis.station_price + 9.80665 * span.flow * lift / 0.75 * kilowatt
    tank = (
        KEPT
        * basis.tank_price
        * (1 + basis.rate("tower") / 100 * (start - level))
        * (span.before is not None)
    )
    cost = np.select(
        [is_pumped, kind == VALVE, kind != NOTHING], [station, KEPT * basis.rate("reducing valve"), tank]
    )
    fails = (lift > basis.max_pump_head + 1e-6) | ((kind == TOWER) & (start > level + 30))
    fails |= (kind == VALVE) & ((required > start + 1e-6) | (rest - span.ground > 3 * (start - span.ground)))
    rest = np.where((kind == NOTHING) | (kind == BOOSTER), rest, start) + 1.25 * lift
    return start + lift, rest, np.where(fails, np.inf, cost)


def enumerated(spans, basis, works):
    """The least cost. Each span's bore and works are an axis, and it takes the cheapest class that holds."""
    bores, count = np.array([0.15, 0.25]), len(spans)
    axes = np.ix_(*[range(2)] * count, *([1] if span.before is None else range(len(works)) for span in spans))
    kinds, heights = zip(*(np.moveaxis(works[axis], -1, 0) for axis in axes[count:]))
    losses = [
        1.1 * span.length * friction_slope(span.flow, bores[axis], 130) for span, axis in zip(spans, axes)
    ]
    at_end, required = [span.grade[1] + 10 for span in spans], {}
    for at, span in reversed(list(enumerate(spans))):
        required[at], level = np.maximum(at_end[at] + losses[at], span.grade[0] + 10), span.ground + 10
        if span.before is not None:
            asked = [required[at], level, np.maximum(required[at], level), level + heights[at] + 3]
            asked = np.select([kinds[at] == each for each in range(BOOSTER)], asked, level + heights[at])
            at_end[span.before] = np.maximum(at_end[span.before], asked)
    total, arriving = 0.0, {None: (0.0, 0.0)}
    for at, span in enumerate(spans):
        head, rest, cost = through_works(
            span, kinds[at], heights[at], required[at], *arriving[span.before], basis
        )
        laid = np.inf
        for pipe in basis.catalogue:
            holds = rest - (span.grade.min() - 1 - pipe.diameter) <= pipe.rating + 1e-6
            holds = (
                holds
                & (bores[axes[at]] == pipe.diameter)
                & (span.flow <= 2.5 * math.pi / 4 * pipe.diameter**2)
            )
            laid = np.minimum(laid, np.where(holds, laid_cost(span, pipe, basis), np.inf))
        total, arriving[at] = total + cost + laid, (head - losses[at], rest)
    return float(total.min())


def brute_force(alignment, basis, crests, works):
    choices = [[None, *(hill.cut(leg, depth) for depth in depths)] for leg, hill, depths in crests]
    storage = KEPT * 220 * 0.33 * 86400 * sum(leg.demand for leg in alignment.legs)
    return storage + min(
        enumerated(spans_of(alignment, basis, [each for each in cuts if each]), basis, works)
        for cuts in itertools.product(*choices)
    )


def compared(mains, seed):
    alignment, basis = small_main(mains, seed)
    segments = cut(alignment, basis)
    crests = crests_of(segments, 5)
    found = cheapest_plan(segments, 0, Progress(), ways_of(segments, crests))
    exact = design_of(cut(alignment, basis, found.cuts), found.plan)
    usual = least_lifecycle_candidate(cut(alignment, basis), Progress()).figures.lifecycle_cost
    return SimpleNamespace(
        design=exact,
        exact=exact.figures.lifecycle_cost,
        usual=usual,
        brute=brute_force(alignment, basis, crests, WORKS),
        plain=brute_force(alignment, basis, crests, WORKS[np.isin(WORKS[:, 0], (NOTHING, OPEN, VALVE))]),
        bound=lower_bound(alignment, basis, 2 * usual, Progress()),
        is_tunnelled=any("tunnel" in lay.laying for lay in exact.lays),
    )


# Feasible mains with water in every leg. In a few the search misses a tower or a booster.
SEEDS = (1, 3, 6, 8, 10, 14, 15, 16, 24, 27, 32, 35, 39, 45, 49, 50, 62, 71, 72, 76, 180, 196, 232)


@pytest.fixture(scope="module")
def cases(mains):
    return {seed: compared(mains, seed) for seed in SEEDS}


def test_the_unthinned_search_equals_brute_force(cases):
    """It tries few suctions, and no tower that water must be pumped into, so it may miss those."""
    for seed, case in cases.items():
        assert case.brute * (1 - 1e-9) <= case.exact <= min(case.plain * (1 + 1e-9), case.brute * 1.04), seed


def test_it_matches_with_every_kind_of_works_and_a_tunnel(cases):
    equal = [case for case in cases.values() if case.exact == pytest.approx(case.brute, rel=1e-9)]
    chosen = {
        "tower" if works.raised > 0 else works.kind.value for case in equal for works in case.design.works
    }
    assert chosen == {"station", "tank", "tower", "reducing valve", "booster"}
    assert any(case.is_tunnelled for case in equal)


def test_brute_force_lies_between_the_bound_and_the_usual_search(cases):
    for seed, case in cases.items():
        assert case.bound <= case.brute, seed
        assert case.brute * (1 - 1e-9) <= case.usual <= case.exact * 1.001, seed
    assert np.median([case.bound / case.brute for case in cases.values()]) > 0.998


def test_no_depth_of_cut_undercuts_the_bound(mains, cases):
    for seed, case in cases.items():
        alignment, basis = small_main(mains, seed)
        crests = [
            (leg, hill, np.linspace(0, hill.top - hill.floor, 24))
            for leg, hill, _ in crests_of(cut(alignment, basis), 1)
        ]
        assert case.bound <= brute_force(alignment, basis, crests, WORKS), seed
