import math
from collections import Counter
from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from qanat.benchmarks.gas_cases import SIZES, enumerated, plane_case, small_case
from qanat.engine.errors import InputError
from qanat.engine.gas.case import Gas, Prices, Size
from qanat.engine.gas.check import largest_misfit
from qanat.engine.gas.study import design_gas
from qanat.engine.gas.tables import FUEL, REGULATORS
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


def test_fuel_is_bought_at_the_price_of_spare_gas_and_buys_a_wider_pipe():
    case = replace(plane_case([(0, 0), (300, 0)], [[0, 60]] * 360), costs=np.array([0.81, 0]))
    case = replace(case, prices=Prices(unit=20, unit_running=0))
    free, burning = (designed(replace(case, fuel_rate=rate)).design for rate in (0, 300))
    assert burning.pipes[0].diameter > free.pipes[0].diameter and free.costs[FUEL] == 0
    assert burning.build_cost > free.build_cost
    ratios = np.array([each.outlets[0] / each.inlets[0] for each in burning.stations])
    watts = 60e6 / 86400 * 1e5 / 288 * 283 * 0.805 * 1.3 / 0.3 * (ratios ** (0.3 / 1.3) - 1).sum() / 0.8
    assert 0 < burning.costs[FUEL] == pytest.approx(watts / 1e6 * 24 * 365 * 30 * 300 / 1e6 * 0.81)
    two = replace(case, costs=np.array([0.1, 5]))
    assert [replace(two, capacities=np.array([own, 9])).fuel_price for own in (61, 60, 51)] == [0.1, 5, 5]


def test_a_station_that_burns_gas_gives_no_more_than_is_needed():
    case = plane_case([(0, 0), (200, 0)], [[0, 100], [0, 80]], SIZES[2:], fuel_rate=300)
    design = designed(replace(case, costs=np.array([0.81, 0]))).design
    assert design.pressures[:, 1] == pytest.approx(75) and design.stations[0].outlets[1] < 89


def test_sources_that_just_meet_the_demand_are_only_warned_of_the_fuel():
    case, progress = plane_case([(0, 0), (200, 0)], [0, 100], SIZES[2:], fuel_rate=300), Progress()
    design_gas(replace(case, capacities=np.array([100, 0])), seconds=1, progress=progress)
    assert "for the stations' fuel" in progress.warnings[0]


@pytest.mark.parametrize(("days", "is_warned"), [(30, True), (30 * 365, False)])
def test_a_study_too_short_to_weigh_its_fuel_says_so(days, is_warned):
    case, progress = plane_case([(0, 0), (200, 0)], [0, 100], SIZES[2:], fuel_rate=300), Progress()
    design_gas(replace(case, costs=np.array([5.0, 0]), period_days=days), seconds=1, progress=progress)
    assert any("days of fuel" in warning for warning in progress.warnings) == is_warned


def test_a_site_is_paid_for_once_and_a_dear_one_is_avoided():
    case = plane_case([(0, 0), (300, 0)], [[0, 60], [0, 61]])
    plain, cheap, dear = (designed(replace(case, prices=Prices(site=site))).design for site in (0, 1, 5000))
    assert cheap.build_cost - plain.build_cost == pytest.approx(len(plain.stations))
    assert plain.stations and not dear.stations


def test_nodes_keep_their_own_limits_by_stations_and_priced_regulators():
    limits = np.array([[np.nan, 78], [85, np.nan], [np.nan, 76]])
    case = plane_case([(0, 0), (50, 0), (60, 0)], [0, 10, 10], SIZES[2:], node_limits=limits)
    free, priced = (designed(replace(case, prices=Prices(regulator=price))).design for price in (0, 3))
    assert priced.pressures[0, [0, 2]] == pytest.approx([78, 76]) and priced.pressures[0, 1] >= 85
    assert (len(priced.stations), priced.regulators) == (1, ["N2"])
    assert priced.build_cost == pytest.approx(free.build_cost + 3)
    with pytest.raises(InputError, match="No pressure suits 'N0', 'N2'"):
        designed(replace(case, min_pressure=80))


@settings(max_examples=10)
@given(st.integers(0, 999))
def test_pressures_on_slopes_are_those_of_the_integrated_momentum_balance(seed):
    random = np.random.default_rng(seed)
    case = plane_case(
        random.uniform(0, 400, (4, 2)),
        random.uniform(1, 50, (2, 4)) * [0, 1, 1, 1],
        elevations=random.uniform(0, 1700, 4),
        prices=Prices(regulator=2),
        fuel_rate=300,
    )
    study = designed(replace(case, costs=np.array([0.81, 0, 0, 0])), 0.3)
    design = study.design
    assert design.costs[REGULATORS] == 2 * len(design.regulators)
    assert study.bound <= design.build_cost
    for pipe in design.pipes:
        for flow, (bar, end) in zip(pipe.flows, pipe.pressures):
            friction = 0.0023566 * (1422.4 / pipe.diameter) ** 5 * flow * abs(flow) * pipe.length
            weight = 9.80665 * np.diff(pipe.heights)[0] * 0.66 * 0.028965 / (0.805 * 8.3145 * 283)
            for _ in range(1000 if flow else 0):
                bar -= (friction / 2 / bar + weight * bar) / 1000
                assert 74.98 < bar < 90.02
            assert not flow or bar == pytest.approx(end, abs=0.02)


def test_a_descent_spares_a_station_and_the_bound_allows_for_it():
    case = plane_case([(0, 0), (150, 0)], [0, 100], SIZES[2:])
    level, down = designed(case), designed(replace(case, elevations=np.array([1000, 0])))
    assert level.design.stations and not down.design.stations
    assert down.bound <= down.design.build_cost < level.bound


def test_the_bound_holds_with_hundreds_of_sizes():
    sizes = [Size(str(bore), bore, bore / 100) for bore in np.linspace(300, 1500, 200)]
    study = designed(plane_case([(0, 0), (90, 0), (90, 70)], [0, 30, 20], sizes), 1, analyses=True)
    assert 0.7 * study.design.build_cost < study.bound <= study.design.build_cost
    assert sum(each.factor is None for each in study.variants) == 12
