from dataclasses import replace

import numpy as np
import pytest

from qanat.engine.epanet.check import check_network
from qanat.engine.epanet.network import design_network
from qanat.engine.hydraulics.basis import DesignBasis
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.details.break_even import route_break_even
from qanat.engine.hydraulics.details.fittings import FittingKind, fittings_of
from qanat.engine.hydraulics.details.quantities import bill_of
from qanat.engine.hydraulics.details.surge_screen import surge_of
from qanat.engine.hydraulics.study import design_main, least_lifecycle_cost
from qanat.engine.progress import Progress

ONE_PIPE = (PipeType("DN300", 0.3, 100, 130, 160),)


def test_peaks_hours_and_growth_size_the_main_and_each_years_water_is_paid_for(mains):
    basis = DesignBasis(
        ONE_PIPE,
        peak_factor=1.5,
        pumping_hours=20,
        demand_growth=0.02,
        years=10,
        demand_charge=50,
        price_growth=0.01,
    )
    design = least_lifecycle_cost(mains.alignment([[0, 20, 50]], demands=0.03), basis, Progress())
    flow, (pump,) = 0.03 * 1.5 * 1.2 * 1.02**10, design.works
    assert design.stretches[0].flow == pytest.approx(flow)
    assert pump.pump_head == pytest.approx(50 + 10.667 * 2000 * (flow / 130) ** 1.852 / 0.3**4.871, rel=1e-4)
    energies = [0.03 * 1.02**year * 8760 * 9.80665 * pump.pump_head / 0.75 for year in range(1, 11)]
    bills = [
        (0.12 * kwh + 50 * pump.power_kw) * (1.01 / 1.06) ** year for year, kwh in enumerate(energies, 1)
    ]
    assert (design.figures.energy_kwh_yr, design.figures.energy_cost) == pytest.approx(
        (np.mean(energies), sum(bills))
    )
    assert check_network(design_network(design), basis, Progress()).largest_difference < 0.01


def test_the_price_of_land_can_change_the_route_and_the_bill_adds_up(mains):
    basis = DesignBasis(mains.catalogue([150, 250], (100, 250)))
    short = replace(mains.alignment([[0, 90, 20, 60]], route=1), land_cost=27_000)
    long = replace(mains.alignment([[0, 90, 20, 60]], 1100, route=2), land_cost=4000)
    assert design_main([short, long], basis, progress=Progress()).recommended.route == 1
    study = design_main([short, long], replace(basis, land_price=10), progress=Progress())
    assert study.recommended.route == 2
    bill = {item.description: item for item in bill_of(study.design(study.recommended.number), study.basis)}
    assert bill["Land"].amount == 40_000 and bill["Washout"].quantity == 1
    assert sum(item.amount or 0 for item in bill.values()) == pytest.approx(
        study.recommended.figures.capital_cost
    )


def test_fittings_stand_at_real_turns_and_follow_branches(mains):
    trunk, up, down = [200, 150, 151, 149, 170, 160, 180], [180, 190, 185], [180, 100]
    design = least_lifecycle_cost(
        mains.alignment([trunk, up, down], 100, 0.001, [-1, 0, 0]), DesignBasis(ONE_PIPE), Progress()
    )
    found = {
        kind: [(f.leg, f.sample) for f in fittings_of(design, 3) if f.kind is kind]
        for kind in (FittingKind.AIR_VALVE, FittingKind.WASHOUT)
    }
    assert found == {FittingKind.AIR_VALVE: [(0, 4), (0, 6), (1, 1)], FittingKind.WASHOUT: [(0, 3), (0, 5)]}


@pytest.mark.parametrize(("speed", "flag"), [(0.1, ""), (0.3, "low"), (1.0, "both")])
def test_the_surge_screen_is_joukowskys(mains, speed, flag):
    alignment = mains.alignment([[100, 0]], 200, speed * np.pi * 0.15**2)
    design = least_lifecycle_cost(alignment, DesignBasis(ONE_PIPE), Progress())
    surge = surge_of(design, design.stretches[0], 1000)
    assert (surge.head, surge.flag) == (pytest.approx(101.97 * speed, rel=1e-4), flag)


def test_the_route_changes_where_the_break_even_says(mains):
    basis = DesignBasis(mains.catalogue([150, 200, 250, 300]))
    routes = [
        mains.alignment([[0, 100, 200, 50]], 1000, route=1),
        mains.alignment([[0, 20, 40, 50]], 3500, route=2),
    ]
    study = design_main(routes, basis, progress=Progress())
    found = route_break_even(study.options, study.recommended, basis)
    assert study.recommended.route == 1 and found.cheaper_energy is None

    def winner(**changes):
        return design_main(routes, replace(basis, **changes), progress=Progress()).recommended.route

    switch = found.dearer_energy
    assert [winner(energy_price=switch.energy_price * factor) for factor in (0.98, 1.02)] == [1, 2]
    assert [winner(discount_rate=switch.discount_rate + shift) for shift in (0.002, -0.002)] == [1, 2]


@pytest.mark.parametrize("land_costs", [(100, 110), (103, 100)])
def test_the_break_even_counts_the_land_weight(mains, land_costs):
    basis = DesignBasis(mains.catalogue([150, 200, 250, 300]))
    routes = [
        replace(mains.alignment([[0, 100, 200, 50]], 1000, route=1), land_cost=land_costs[0]),
        replace(mains.alignment([[0, 20, 40, 50]], 3500, route=2), land_cost=land_costs[1]),
    ]
    study = design_main(routes, basis, progress=Progress())
    found = route_break_even(study.options, study.recommended, basis)
    price = (found.dearer_energy or found.cheaper_energy).energy_price
    studies = (design_main(routes, replace(basis, energy_price=price * factor)) for factor in (0.98, 1.02))
    assert [each.recommended.route for each in studies] == [1, 2]


def test_the_energy_front_holds_the_best_design_of_other_prices(mains):
    basis = DesignBasis(mains.catalogue([125, 150, 200, 250, 300], (160, 400)))
    alignment = mains.alignment([[0, 40, 90, 60], [60, 150, 120]], 1500)
    front = [
        o.figures for o in design_main([alignment], basis, progress=Progress()).options if o.on_energy_front
    ]
    for multiple in (0, 0.4, 3, 20):
        best = least_lifecycle_cost(
            alignment, replace(basis, energy_price=0.12 * multiple), Progress()
        ).figures
        assert min(f.capital_cost + multiple * f.energy_cost for f in front) == pytest.approx(
            best.lifecycle_cost, rel=0.01
        )
