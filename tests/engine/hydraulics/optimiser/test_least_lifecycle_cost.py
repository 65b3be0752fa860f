import math
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, reject
from hypothesis import strategies as st

from qanat.engine.errors import CancelledError, InputError
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.headloss import HeadLossLaw, friction_slope
from qanat.engine.hydraulics.optimiser.label_search import cheapest_plan
from qanat.engine.hydraulics.optimiser.leg_search import DeadEnd
from qanat.engine.hydraulics.optimiser.plan import figures_of
from qanat.engine.hydraulics.optimiser.segments import cut
from qanat.engine.hydraulics.study import design_main, least_lifecycle_cost
from qanat.engine.progress import Progress

SIZES = (100, 150, 200, 250, 300, 400)


@pytest.mark.parametrize("seed", range(40))
def test_equals_brute_force(mains, seed):
    rng = np.random.default_rng(seed)
    alignment = mains.random(rng, [[4], [2, 2], [1, 2, 1], [1, 1, 1, 1]][seed % 4], relief=30, step=1500)
    basis = DesignBasis(
        mains.catalogue([150, 250], (70, 130)),
        max_pump_head=float(rng.choice([50, 250])),
        source_pressure=[None, 0, 45][seed % 3],
        station_price=float(rng.choice([6e4, 4e5])),
        tank_price=float(rng.choice([5e3, 6e4])),
    )
    costs = [design[2] for design in mains.enumerate(alignment, basis)]
    segments = cut(alignment, basis)
    plan = cheapest_plan(segments, 0, Progress())
    if not costs:
        assert isinstance(plan, DeadEnd)
        with pytest.raises(InputError, match="no feasible design"):
            least_lifecycle_cost(alignment, basis, Progress())
        return
    assert figures_of(segments, plan.plan).lifecycle_cost == pytest.approx(min(costs))
    design = least_lifecycle_cost(alignment, basis, Progress())
    assert design.figures.lifecycle_cost == pytest.approx(min(costs), rel=1e-3)
    mains.check(design, basis)


@pytest.mark.parametrize("seed", range(8))
def test_thinning_costs_little_against_the_unthinned_search(mains, seed):
    alignment = mains.random(np.random.default_rng(seed), [6, 5, 5], relief=15, step=400)
    basis = DesignBasis(mains.catalogue([150, 200, 250], (80, 160)))
    segments = cut(alignment, basis)
    exact = figures_of(segments, cheapest_plan(segments, 0, Progress()).plan).lifecycle_cost
    found = least_lifecycle_cost(alignment, basis, Progress()).figures.lifecycle_cost
    assert exact * (1 - 1e-9) <= found <= exact * 1.005


@given(
    seed=st.integers(0, 2**16),
    intervals=st.lists(st.integers(1, 80), min_size=1, max_size=5),
    relief=st.sampled_from([0.1, 3, 12]),
    sizes=st.sampled_from([(300,), (150, 300), SIZES]),
    ratings=st.sampled_from([(math.inf,), (120,), (60, 160, 250), (90, math.inf)]),
    law=st.sampled_from(HeadLossLaw),
    limits=st.fixed_dictionaries(
        {},
        optional={
            "min_velocity": st.just(0.05),
            "source_pressure": st.sampled_from([0, 40]),
            "max_pump_head": st.sampled_from([0, 60]),
            "shutoff_ratio": st.just(1),
            "energy_price": st.sampled_from([0, 1]),
            "discount_rate": st.just(0),
            "tank_price": st.just(0),
            "head_step": st.just(7),
        },
    ),
)
def test_every_design_is_feasible_and_truly_priced(
    mains, seed, intervals, relief, sizes, ratings, law, limits
):
    rng = np.random.default_rng(seed)
    alignment = mains.random(rng, intervals, relief, step=60)
    roughness = 130 if law is HeadLossLaw.HAZEN_WILLIAMS else 0.1
    basis = DesignBasis(mains.catalogue(sizes, ratings, roughness), law, **limits)
    try:
        study = design_main([alignment], basis, progress=Progress())
    except InputError as error:
        assert "no feasible design" in str(error)
        reject()
    for option in {study.recommended, *rng.choice(study.options, 4)}:
        design = study.design(option.number)
        assert design.figures == option.figures
        mains.check(design, basis)
    alone = least_lifecycle_cost(alignment, basis, Progress())
    mains.check(alone, basis)
    # Thinning can miss a design that spares a station by less than the head step.
    best = study.recommended.figures.lifecycle_cost
    assert best <= alone.figures.lifecycle_cost * (1 + 1e-12) <= 1.02 * best + basis.station_price


def test_a_flat_gravity_main_mixes_two_sizes_as_the_closed_form_does(mains):
    length, fall, flow = 50_000, 20, 0.08
    alignment = mains.alignment([np.linspace(500, 500 - fall, 201)], length / 200, flow)
    catalogue = mains.catalogue(range(200, 701, 50))
    design = least_lifecycle_cost(alignment, DesignBasis(catalogue, station_price=1e8), Progress())

    slopes = [float(friction_slope(flow, pipe.diameter, pipe.roughness)) for pipe in catalogue]
    price = np.interp(fall / length, slopes[::-1], [pipe.price for pipe in catalogue[::-1]])
    assert design.figures.lifecycle_cost == pytest.approx(price * length, rel=1e-3)
    assert [stretch.pipe.diameter for stretch in design.stretches] == [0.5, 0.45]


def test_a_crest_between_sites_sets_the_pump_head(mains):
    ground = np.full(101, 100.0)
    ground[53] = 108
    basis = DesignBasis(mains.catalogue([400]), site_spacing=5000)
    design = least_lifecycle_cost(mains.alignment([ground], 10), basis, Progress())
    (station,) = design.works
    assert station.pump_head == pytest.approx(8 + 530 * friction_slope(0.02, 0.4, 130))


def test_a_long_descent_gets_the_fewest_tanks(mains):
    alignment = mains.alignment([np.linspace(900, 500, 81)], 100)
    design = least_lifecycle_cost(alignment, DesignBasis(mains.catalogue([200], (130,))), Progress())
    assert (design.figures.stations, design.figures.tanks) == (0, math.ceil(400 / 120) - 1)


def test_a_class_that_fails_by_a_hair_does_not_hide_the_next(mains):
    basis = DesignBasis(mains.catalogue([150, 300], (40, 90, 400)), source_pressure=40, max_pump_head=0)
    design = least_lifecycle_cost(mains.alignment([[502, 501.9]], 500, 0.008), basis, Progress())
    assert [(each.pipe.diameter, each.pipe.rating) for each in design.stretches] == [(0.15, 90)]


@pytest.mark.parametrize("flow", [0.003, 0.006, 0.009])
def test_a_small_flow_keeps_the_smallest_pipe_all_the_way(mains, flow):
    alignment = mains.alignment([np.full(61, 500)], 250, flow)
    basis = DesignBasis(mains.catalogue([150, 250]), source_pressure=80)
    design = least_lifecycle_cost(alignment, basis, Progress())
    assert design.figures.lifecycle_cost == pytest.approx(15_000 * basis.catalogue[0].price)


def test_dearer_energy_buys_larger_pipes(mains):
    alignment = mains.alignment([np.linspace(0, 100, 81)], 250, 0.05)
    basis = DesignBasis(mains.catalogue(SIZES))
    cheap, dear = (
        least_lifecycle_cost(alignment, replace(basis, energy_price=price), Progress()).figures
        for price in (0.02, 1.0)
    )
    assert cheap.pipe_cost < dear.pipe_cost
    assert cheap.energy_kwh_yr > dear.energy_kwh_yr


def test_cancelling_stops_the_search(mains):
    reported = []
    progress = Progress(on_progress=reported.append, is_cancelled=lambda: any(reported))
    with pytest.raises(CancelledError):
        least_lifecycle_cost(mains.alignment([np.zeros(400)]), DesignBasis(mains.catalogue(SIZES)), progress)
    assert max(reported) < 0.1
