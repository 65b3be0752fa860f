import itertools
import time
from dataclasses import replace

import numpy as np
import pytest

from qanat.benchmarks.gas_cases import SIZES, enumerated, plane_case, priced_case, small_case
from qanat.engine.errors import CancelledError
from qanat.engine.gas.bound import lower_bounds
from qanat.engine.gas.case import Prices, Size
from qanat.engine.gas.study import design_gas
from qanat.engine.gas.tables import tables_of
from qanat.engine.progress import Progress

TERMS = {"period_days": 1825, "unit_capacity": 60, "prices": Prices(discount_rate=0.06)}


def bounds_of(case):
    return lower_bounds(tables_of(case), 30, Progress())


@pytest.mark.parametrize(("seed", "periods"), [(0, 2), (2, 2), (3, 3), (4, 3)])
def test_the_bound_over_periods_is_close_under_the_enumerated_optimum(seed, periods):
    case = small_case(seed, periods)
    best = enumerated(case, 2)
    assert 0.9 * best < bounds_of(case).build <= best * (1 + 1e-7)


@pytest.mark.parametrize("shape", [(1, 0.3, 0.6), (0, 1, 0.2), (0.2, 0.3, 0.4, 0.6, 0.8, 1)])
def test_demands_that_fall_start_late_or_change_often(shape):
    case = plane_case([(0, 0), (150, 0)], np.outer(shape, [0, 95]), SIZES[1:], **TERMS)
    best = enumerated(case, 3)
    assert 0.8 * best < bounds_of(case).build <= best * (1 + 1e-7)


@pytest.mark.parametrize("cheap", [0.79, 0.76, 0.6])
def test_no_division_between_two_sources_beats_the_bound_with_gas(cheap):
    needs, costs = np.array([30.0, 50]), np.array([0.8, cheap, 0])
    case = plane_case([(0, 0), (300, 0), (80, 0)], np.outer(needs, [0, 0, 1]), SIZES[1:], **TERMS)
    case = replace(case, capacities=np.array([99.0, 40, 0]), costs=costs)

    def cost(flows, length, price):
        line = plane_case([(0, 0), (length, 0)], np.outer(flows, [0, 1]), SIZES[1:], **TERMS)
        return (enumerated(line, 2) if flows.any() else 0) + price * 1825 * flows @ case.discounts

    best = min(
        cost(needs - far, 80, 0.8) + cost(far, 220, cheap)
        for far in map(np.array, itertools.product((0, 15, 30), (0, 20, 40)))
    )
    assert best - 150 < bounds_of(case).with_gas <= best * (1 + 1e-9)


def test_a_pipe_to_cheaper_gas_does_not_widen_the_gap():
    study = design_gas(case := priced_case(1, 1), seconds=5)
    assert bounds_of(case).build < 0.6 * study.design.build_cost
    assert 0.9 * study.design.build_cost < study.bound <= study.design.build_cost


@pytest.mark.parametrize("seed", range(4))
def test_the_bound_holds_with_hills_node_limits_sites_regulators_fuel_and_old_pipes(seed):
    random, case = np.random.default_rng(seed), priced_case(seed, 2)
    old = case.corridors[seed]
    old = replace(old, existing=((762.0, old.length),), stations=((old.length / 2, 1),))
    case = replace(
        case,
        corridors=[old if at == seed else each for at, each in enumerate(case.corridors)],
        elevations=random.uniform(0, 1200, 4),
        node_limits=np.column_stack([random.uniform(75, 80, 4), random.uniform(84, 90, 4)]),
        prices=replace(case.prices, site=60, regulator=5),
        fuel_rate=300 * (seed % 2),
    )
    study = design_gas(case, seconds=1.5)
    assert 0 < study.bound <= study.design.build_cost


def test_hundreds_of_sizes_keep_the_time_limit_and_can_be_cancelled():
    sizes = tuple(Size(str(bore), bore, bore / 100) for bore in np.linspace(500, 1500, 400))
    tables, began = tables_of(replace(priced_case(0, 3), sizes=sizes)), time.process_time()
    assert lower_bounds(tables, 1, Progress()).build > 0
    assert time.process_time() - began < 20
    with pytest.raises(CancelledError):
        lower_bounds(tables, 60, Progress(is_cancelled=lambda: True))
