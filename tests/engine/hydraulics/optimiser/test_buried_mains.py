"""Random mains in full detail, walked sample by sample against each rule."""

import json
import math
from dataclasses import astuple, replace

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from qanat.engine.errors import CancelledError
from qanat.engine.hydraulics.basis import DesignBasis, Detail
from qanat.engine.hydraulics.design import FittingKind, WorksKind
from qanat.engine.hydraulics.details.quantities import bill_of
from qanat.engine.hydraulics.headloss import friction_slope
from qanat.engine.hydraulics.optimiser.bound import lower_bound
from qanat.engine.hydraulics.prices import Rate
from qanat.engine.hydraulics.profile import ExistingPipe
from qanat.engine.hydraulics.stored import StoredMain, stored_main
from qanat.engine.hydraulics.study import NoDesignError, design_main
from qanat.engine.progress import Progress

SLACK = 1e-4
SIZES = (100, 150, 200, 250, 300, 400)


def random_main(mains, seed, intervals, relief, ratings, features):
    rng = np.random.default_rng(seed)
    alignment, legs = mains.random(rng, intervals, relief, step=60), []
    for leg in alignment.legs:
        count = len(leg.chainage)
        if "sites" in features:
            leg = replace(leg, site_prices=rng.choice([0, 5e4, math.inf], count))
        if "existing" in features and rng.random() < 0.6:
            first, last = np.sort(rng.choice(count, 2, replace=False)).tolist()
            leg = replace(leg, existing=(ExistingPipe(first, last, mains.catalogue([150], (250,))[0]),))
        legs.append(replace(leg, demand=leg.demand or 0.004))
    basis = DesignBasis(mains.catalogue(SIZES, ratings), detail=Detail.FULL)
    limits = {
        "gradient": {"max_gradient": 0.004},
        "gravity": {"max_pump_head": 0.0, "source_pressure": 45.0},
        "tunnels": {"prices": (Rate("tunnel", 120.0),)},
        "cheap works": {"station_price": 1e4, "tank_price": 3e3},
    }
    for feature in features & limits.keys():
        basis = replace(basis, **limits[feature])
    return replace(alignment, legs=tuple(legs)), basis


def after_works(works, head, rest, leg, sample, basis):
    """The head and the shut-off head that leave them."""
    ground, is_source = leg.ground[sample], leg.start == "T0" and sample == 0
    assert is_source or leg.site_prices is None or math.isfinite(leg.site_prices[sample]), "forbidden site"
    assert works.inlet_head == pytest.approx(head)
    assert works.level <= head + SLACK
    if works.is_station:
        assert 10 - SLACK <= works.pump_head <= basis.max_pump_head + SLACK
    if works.kind is WorksKind.BOOSTER:
        return head + works.pump_head, rest + 1.25 * works.pump_head
    if works.kind is WorksKind.REDUCING_VALVE:
        assert head - works.level >= 3 - SLACK
        assert rest - ground <= 3 * (works.level - ground) + SLACK
    elif not is_source:
        assert works.level == pytest.approx(ground + 10 + works.raised)
        assert -SLACK <= works.raised <= 30 + SLACK
    return works.level + works.pump_head, works.level + 1.25 * works.pump_head


def check_heads(design, basis):
    states = {"T0": (design.source_head, design.source_head)}
    for index, (leg, lay) in enumerate(zip(design.alignment.legs, design.lays)):
        head, rest = states[leg.start]
        works = {each.chainage: each for each in design.works if each.leg == index}
        for stretch in (each for each in design.stretches if each.leg == index):
            at, pipe = (
                np.flatnonzero((leg.chainage >= stretch.start) & (leg.chainage <= stretch.end)),
                stretch.pipe,
            )
            if stretch.start in works:
                assert lay.laying[at[0]] != "tunnel"
                head, rest = after_works(works.pop(stretch.start), head, rest, leg, at[0], basis)
            assert stretch.flow + stretch.beside_flow == pytest.approx(design.alignment.mean_flows[index])
            slope = friction_slope(stretch.flow, pipe.diameter, pipe.roughness)
            assert stretch.is_existing or slope <= basis.max_gradient * (1 + 1e-6)
            heads = head - 1.1 * slope * (leg.chainage[at] - stretch.start)
            invert = leg.ground[at] - lay.sunk[at] - 1 - pipe.diameter
            assert lay.invert[at[:-1]] == pytest.approx(invert[:-1])
            assert lay.head[at[:-1]] == pytest.approx(heads[:-1])
            assert lay.sunk[at].min() >= -1e-9, "cover"
            assert (heads - invert).min() >= 10 + 1 + pipe.diameter - SLACK, "least pressure"
            assert rest - invert.min() <= pipe.rating + SLACK, "rating"
            head = heads[-1]
        assert not works
        states[leg.end] = head, rest


def steps_into_cuts(design, cuts, index):
    """Where the grade comes out of a dip to meet a cut, it runs as the two happen to lie."""
    leg = design.alignment.legs[index]
    grade, steps = leg.ground - design.lays[index].sunk, set()
    for cut in (each for each in cuts if each.leg == index):
        is_on = np.abs(cut.level - 0.00334 * (leg.chainage - leg.chainage[cut.first]) - grade) < 1e-9
        steps |= {at for at in range(cut.first, cut.last) if is_on[at + 1] and not is_on[at]}
    return steps


def check_air(design, cuts):
    for index, (leg, lay) in enumerate(zip(design.alignment.legs, design.lays)):
        slopes = np.diff(leg.ground - lay.sunk) / np.diff(leg.chainage)
        vents = {
            each.sample
            for each in design.fittings
            if each.leg == index and each.kind is FittingKind.AIR_VALVE
        }
        is_old, rises = lay.laying == "existing", slopes > 0
        turns = 1 + np.flatnonzero(rises[:-1] != rises[1:])
        assert all(at in vents or is_old[at] for at in turns[rises[turns - 1]]), "high point"
        excused = {0, len(slopes), *turns.tolist(), *vents, *np.flatnonzero(is_old).tolist()}
        for at in np.flatnonzero((slopes > -0.00334 + 1e-9) & (slopes < 0.002 - 1e-9)):
            assert at in excused or at + 1 in excused or at in steps_into_cuts(design, cuts, index), (
                "least gradient"
            )
        stops = sorted({0, len(slopes), *vents})
        for first, last in zip(stops, stops[1:]):
            if not {"tunnel", "existing"} & set(lay.laying[first : last + 1]):
                assert leg.chainage[last] - leg.chainage[first] <= 1000 + SLACK, "spacing"


def check_runs(design):
    changes = {
        (each.leg, design.alignment.legs[each.leg].chainage[each.sample])
        for each in design.fittings
        if each.kind is FittingKind.PIPE_CHANGE
    }
    for stretch in design.stretches:
        if {(stretch.leg, stretch.start), (stretch.leg, stretch.end)} & changes:
            assert stretch.length >= 500 - SLACK, "least run"


def check_study(alignment, basis):
    study = design_main([alignment], basis)
    stored = StoredMain.from_json(
        json.loads(json.dumps(stored_main(study, Progress()).as_json(), allow_nan=False))
    )
    count, least = len(study.options), study.recommended.figures.lifecycle_cost
    for number in {study.recommended.number, 1, (count + 1) // 2, count}:
        design = study.design(number)
        check_heads(design, basis)
        check_air(design, stored.cuts[1])
        check_runs(design)
        assert sum(item.amount for item in bill_of(design, basis)) == pytest.approx(
            design.figures.capital_cost
        )
        assert astuple(stored.design(number).figures) == pytest.approx(astuple(design.figures))
    # A higher `upper` leaves the bound free to be wrong.
    bound = lower_bound(alignment, basis, 1.2 * least, Progress())
    assert bound <= least
    return 1 - bound / least


@settings(max_examples=15)
@given(
    seed=st.integers(0, 2**16),
    intervals=st.lists(st.integers(2, 70), min_size=1, max_size=4),
    relief=st.sampled_from([0.1, 1.5, 5]),
    ratings=st.sampled_from([(math.inf,), (60, 160, 250), (90, math.inf)]),
    features=st.sets(st.sampled_from(["sites", "existing", "gradient", "gravity", "tunnels", "cheap works"])),
)
def test_every_design_keeps_the_rules(mains, seed, intervals, relief, ratings, features):
    try:
        check_study(*random_main(mains, seed, intervals, relief, ratings, features))
    except NoDesignError:
        reject()


@pytest.mark.parametrize("detail", Detail)
def test_a_study_bounds_each_route_closely(mains, detail):
    alignment, basis = random_main(mains, 1, [60, 50, 40], 3, (60, 160, 250), set())
    cliff = mains.alignment([[0, 900]], route=2)
    study = design_main([alignment, cliff], replace(basis, detail=detail, land_price=2.0))
    least = study.recommended.figures.lifecycle_cost
    with pytest.raises(CancelledError):
        study.lower_bound(1, Progress(is_cancelled=lambda: True))
    assert study.lower_bound(1) < least
    assert 0 < study.gap(study.recommended) < 0.02
    assert study.lower_bound(2) is None
