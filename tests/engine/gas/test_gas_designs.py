import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.benchmarks.gas_cases import SIZES, enumerated, plane_case, small_case
from qanat.engine.errors import InputError
from qanat.engine.gas.case import Gas, Prices
from qanat.engine.gas.check import largest_misfit
from qanat.engine.gas.study import design_gas
from qanat.engine.progress import Progress


def designed(case, seconds=2, **more):
    return design_gas(case, seconds=seconds, progress=Progress(), **more)


def assert_sound(study):
    """The published equation in every pipe, the balance at every place, and the bill."""
    design, case = study.design, study.design.case
    for period, demands in enumerate(case.demands):
        net = Counter(dict(zip(case.names, design.supplies[period] - demands)))
        for pipe in (pipe for pipe in design.pipes if pipe.flows[period]):
            flow, (start, end) = pipe.flows[period], pipe.pressures[period]
            fall = 0.0023566 * (1422.4 / pipe.diameter) ** 5 * pipe.length * flow * abs(flow)
            assert start**2 - end**2 == pytest.approx(fall, rel=1e-4, abs=1e-6)
            assert min(start, end) > 74.999 and max(start, end) < 90.001 and pipe.built <= period + 1
            net[pipe.start] -= flow
            net[pipe.end] += flow
        assert (
            max(map(abs, net.values())) < 1e-5 and (design.supplies[period] <= case.capacities + 1e-6).all()
        )
    worth, prices = case.discounts, {size.diameter: size.price for size in case.sizes}
    bill = sum(
        pipe.length
        * (
            0.002 * worth[max(pipe.built - 1, 0) :].sum()
            + (pipe.built and prices[pipe.diameter] * worth[pipe.built - 1])
        )
        for pipe in design.pipes
    )
    for each in design.stations:
        bill += worth @ (
            112 * np.diff(each.units, prepend=each.existing)
            + 0.9 * each.is_active * np.ceil(each.flows / case.unit_capacity)
        )
    assert design.build_cost == pytest.approx(bill) and study.bound <= bill * (1 + 1e-7)


def test_one_line_has_the_stations_of_the_closed_form_and_the_bound_proves_it():
    study = designed(plane_case([(0, 0), (300, 0)], [[0, 150]] * 12, SIZES[2:]))
    stations = math.ceil(0.0023566 * 150**2 * 300 / (90**2 - 75**2)) - 1
    assert [each.units[0] for each in study.design.stations] == [2] * stations
    assert study.design.build_cost == pytest.approx(300 * 14.824 + 2 * stations * 122.8) and study.gap < 1e-6
    assert Gas().power(100, 1.2) == pytest.approx(
        100e6 / 86400 * 1e5 / 288 * 283 * 0.805 * 1.3 / 0.3 * (1.2 ** (0.3 / 1.3) - 1) / 0.8e6
    )


@pytest.mark.parametrize(("seed", "periods"), [(0, 2), (2, 2), (1, 3)])
def test_enumeration_finds_nothing_cheaper(seed, periods):
    study = designed(case := small_case(seed, periods))
    assert_sound(study)
    assert 0.9 * (best := enumerated(case, 2)) < study.design.build_cost <= best * (1 + 1e-9)


def test_a_pipe_that_is_needed_later_is_built_later():
    assert max(pipe.built for pipe in designed(small_case(0, 2)).design.pipes) == 2


@settings(max_examples=8)
@given(st.integers(0, 999))
def test_networks_with_loops_parallels_and_two_sources_are_sound(seed):
    random = np.random.default_rng(seed)
    case = plane_case(
        random.uniform(0, 400, (6, 2)),
        random.uniform(0, 45, (3, 6)) * [0, 0, 1, 1, 1, 0],
        prices=Prices(discount_rate=0.1, power=1e-4),
    )
    corridors = [
        replace(
            each,
            existing=((762.0, each.length), (1066.8, 1.1 * each.length))[: 1 + index % 2],
            stations=((each.length / 2, 1),)[: index % 3 == 0],
        )
        if random.random() < 0.45
        else each
        for index, each in enumerate(case.corridors)
    ]
    assert_sound(
        designed(
            replace(
                case,
                corridors=corridors,
                capacities=np.array([50, 90, 0, 0, 0, 0]),
                costs=np.array([0.5, 0.8, 0, 0, 0, 0]),
            ),
            0.5,
        )
    )


def test_a_station_is_built_late_and_bypassed_again_and_cheap_gas_goes_first():
    design = designed(plane_case([(0, 0), (200, 0)], [[0, 20], [0, 100], [0, 20], [0, 0]], SIZES[2:])).design
    assert [design.stations[0].status(period) for period in range(4)] == [
        "not built",
        "active",
        "bypassed",
        "closed",
    ]
    case = plane_case([(0, 0), (200, 0), (100, 0)], [[0, 0, 20], [0, 0, 50]])
    supplies = designed(
        replace(case, capacities=np.array([30, 99, 0]), costs=np.array([0.1, 5, 0]))
    ).design.supplies
    assert supplies[:, :2] == pytest.approx(np.array([[20, 0], [30, 20]]))


def test_no_station_is_bought_for_a_period_in_which_its_pipe_carries_less():
    case = plane_case([(0, 0), (300, 0), (0, 1)], [[0, 150, 0], [0, 125, 99]], SIZES[2:])
    busy = designed(replace(case, demands=case.demands[:1])).design
    assert designed(case).design.new_units == busy.new_units


def test_the_bound_knows_existing_stations_and_the_limit_on_velocity():
    case = plane_case([(0, 0), (300, 0)], [[0, 100]], SIZES[2:])
    laid = replace(case.corridors[0], existing=((1422.4, 300.0),), stations=((100.0, 1),))
    for study in (designed(replace(case, corridors=[laid])), designed(replace(case, max_velocity=4))):
        assert_sound(study)
        assert study.gap < 0.01


def test_the_separate_solution_catches_a_wrong_design():
    design = designed(plane_case([(0, 0), (200, 0)], [0, 100], SIZES[2:])).design
    assert largest_misfit(design) < 1e-6
    assert (
        largest_misfit(
            replace(design, pipes=[replace(pipe, length=0.9 * pipe.length) for pipe in design.pipes])
        )
        > 0.1
    )
    assert largest_misfit(replace(design, case=replace(design.case, max_velocity=5))) == math.inf


def test_limits_that_cannot_be_met_are_named():
    case = plane_case([(0, 0), (200, 0)], [[0, 10], [0, 100]])
    with pytest.raises(InputError, match="period 2 the demand is 100"):
        designed(replace(case, capacities=np.array([50, 0])))
    with pytest.raises(InputError, match="MAX_VELOCITY"):
        designed(replace(case, max_velocity=0.5))
    assert len(designed(replace(case, max_velocity=4)).design.pipes) > 1
