"""Whole designs, with their protection."""

import json
from dataclasses import replace
from functools import reduce

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from qanat.engine.hydraulics.basis import DesignBasis, Detail
from qanat.engine.hydraulics.catalogue import Material, PipeType
from qanat.engine.hydraulics.design import WorksKind
from qanat.engine.hydraulics.details.quantities import bill_of
from qanat.engine.hydraulics.prices import Rate
from qanat.engine.hydraulics.profile import Alignment, ExistingPipe, LegProfile
from qanat.engine.hydraulics.stored import StoredMain, stored_main
from qanat.engine.hydraulics.study import design_main
from qanat.engine.progress import Progress
from qanat.engine.surge import devices as make
from qanat.engine.surge.grid import Grid, Place
from qanat.engine.surge.records import Envelope
from qanat.engine.surge.resolution import envelope_of, pinned_grid, power_cuts, settled_grid, swings_of
from qanat.engine.surge.transient import Event, simulate
from qanat.engine.surge.zones import zones_of

DEAR = tuple(
    Rate(item, 1e8)
    for item in ("vessel fittings", "surge air valve", "relief valve", "feed tank", "flywheel")
)
CHEAP = (*(replace(each, rate=1) for each in DEAR), Rate("air vessel", 1))


def pipe(size, rating, material=None):
    price = (20 + size**1.3 / 10) * (1 + rating / 800)
    return PipeType(f"DN{size} {rating} m", size / 1000, price, 130, rating, material=material)


def basis_of(pipes, **limits):
    return DesignBasis(tuple(pipes), detail=Detail.FULL, head_step=4, **limits)


def leg(parent, index, ground, demand, step=100.0, existing=()):
    chainage = step * np.arange(len(ground))
    points = np.column_stack([chainage, np.full(len(ground), index)])
    ground = np.array(ground, float)
    return LegProfile(f"T{parent}", f"T{index}", points, chainage, ground, demand, existing=existing)


def recommended(basis, *legs):
    study = design_main([Alignment(1, legs)], basis)
    assert not study.recommended.is_estimated
    return study.design(study.recommended.number)


def random_main(seed):
    """A chain or a tree of up to three legs, over hills that mostly rise."""
    random, levels, legs = np.random.default_rng(seed), [500.0], []
    for index in range(random.integers(1, 4)):
        parent, count = random.integers(0, index + 1), random.integers(3, 9)
        bends = levels[parent] + np.cumsum([0, *random.normal(10, 18, count)])
        ground = np.interp(np.arange(5 * count + 1) / 5, np.arange(count + 1), bends)
        legs.append(leg(parent, index + 1, ground, random.uniform(0.005, 0.06), random.uniform(40, 160)))
        levels.append(ground[-1])
    material = (None, Material.DUCTILE_IRON, Material.STEEL, Material.PE, Material.PVC)[random.integers(5)]
    basis = basis_of(
        [pipe(size, rating, material) for size in (100, 150, 250, 400) for rating in (100, 160, 250)],
        pump_inertia=(None, None, 0.0, 5.0)[random.integers(4)],
        prices=(Rate("surge suction", (0.0, 3.0)[random.integers(2)]),),
    )
    return basis, legs


def on_a_finer_grid(design, basis):
    """With half the step, for twice as long: the excess over a limit (m), and the move over the bare
    surge.
    """
    excess = move = 0.0
    for zone in (each for each in zones_of(design, basis) if any(run.pumps for run in each)):
        coarse = Grid(zone, 0.0)
        own = [
            each for each in design.surge.devices if coarse.run_at(Place(each.leg, each.sample)) is not None
        ]
        grid = settled_grid(zone, own, basis, Progress())
        finer = pinned_grid(zone, own, basis, 2 * coarse.step / grid.step)
        assert finer.step == pytest.approx(grid.step / 2, rel=0.05)
        (before, steps), (bare, _) = (
            envelope_of(grid, each, power_cuts(grid), Progress()) for each in (own, ())
        )
        seconds = max(2 * steps * grid.step, 300)
        later = [simulate(finer, own, event, duration=seconds).envelope for event in power_cuts(finer)]
        before, bare = swings_of(grid, before), swings_of(grid, bare)
        after = swings_of(finer, reduce(Envelope.widened, later))
        head, crown, ceiling = np.hstack([(run.head, run.crown, run.ceiling) for run in zone])
        floor = np.minimum(crown - basis.rate("surge suction"), head)
        excess = max(excess, (head + after[0] - ceiling).max(), (floor - head - after[1]).max())
        move = max(move, np.abs(after - before).max() / np.abs(bare).max())
    return excess, move


@settings(max_examples=6)
@example(25)  # a flywheel could put the lowest head off
@example(33)  # a vessel could feed a draining main
@given(st.integers(0, 10_000))
def test_a_protected_main_keeps_its_limits_on_a_finer_grid(seed):
    basis, legs = random_main(seed)
    design = recommended(basis, *legs)
    assert sum(item.amount or 0 for item in bill_of(design, basis)) == pytest.approx(
        design.figures.capital_cost
    )
    if not design.surge.shortfalls:
        excess, move = on_a_finer_grid(design, basis)
        assert excess <= 0.01
        assert move <= 0.03


def test_nothing_drifts_in_a_tree_with_every_work_and_device():
    old = (ExistingPipe(0, 10, pipe(100, 400)),)
    only_at_start = np.append(0, np.full(20, np.inf))
    legs = (
        leg(0, 1, np.linspace(200, 140, 21), 0.01, existing=old),
        replace(leg(1, 2, np.linspace(140, 240, 21), 0.02), site_prices=only_at_start),
        leg(1, 3, np.linspace(140, -60, 21), 0.01),
    )
    prices = Rate("reducing valve", 500), Rate("reducing ratio", 10)
    basis = basis_of([pipe(150, 160), pipe(200, 160)], prices=prices, tank_price=1e6)
    design = recommended(basis, *legs)
    assert {WorksKind.BOOSTER, WorksKind.REDUCING_VALVE} <= {each.kind for each in design.works}
    assert any(each.beside for each in design.stretches)
    for zone in zones_of(design, basis):
        grid = Grid(zone, 3.0, 2)
        fitted = [make.vessel(run, 0.5, 3.0) for run in zone if run.pumps]
        fitted += [make.flywheel(run, 2.0) for run in zone if run.pumps]
        for run in zone:
            for at, device in enumerate((make.air_valve, make.feed_tank, make.relief_valve), start=1):
                fitted.append(device(grid, Place(run.leg, run.first + at * (len(run.head) - 1) // 4)))
        for devices in ((), fitted):
            assert (
                np.abs(swings_of(grid, simulate(grid, devices, Event(), duration=600).envelope)).max() < 1e-6
            )


@pytest.fixture(scope="module")
def study():
    ground = np.interp(np.arange(41), [0, 15, 25, 40], [100, 170, 150, 200])
    basis = basis_of(pipe(size, rating) for size in (150, 200, 250, 300, 400) for rating in (160, 250))
    return design_main([Alignment(1, (leg(0, 1, ground, 0.05),))], basis)


def test_protection_is_in_the_bill(study):
    design = study.design(study.recommended.number)
    bill = bill_of(design, study.basis)
    assert design.figures.protection_cost > 0
    assert sum(item.amount for item in bill if item.kind == "protection") == pytest.approx(
        design.figures.protection_cost
    )
    assert sum(item.amount for item in bill) == pytest.approx(study.recommended.figures.capital_cost)


def test_no_estimate_is_recommended_or_ranked_first(study):
    estimates = [each.figures.lifecycle_cost for each in study.options if each.is_estimated]
    assert not study.recommended.is_estimated
    assert min(estimates) > study.recommended.figures.lifecycle_cost


def test_a_stored_front_gives_the_same_protection(study):
    stored = StoredMain.from_json(json.loads(json.dumps(stored_main(study, Progress()).as_json())))
    for option in (study.recommended, next(each for each in study.options if each.is_estimated)):
        design, again = study.design(option.number), stored.design(option.number)
        assert again.surge.devices == design.surge.devices
        assert vars(again.figures) == pytest.approx(vars(design.figures))
        assert np.array(again.surge.protected) == pytest.approx(np.array(design.surge.protected))


def on_a_plain(pipes, prices, pressure):
    """35 L/s for 2 km, from pumps that stop at once. Joukowsky's head is 114 m in DN200, and 50 m in
    DN300.
    """
    basis = basis_of(pipes, prices=prices, pump_inertia=0.0, delivery_pressure=pressure)
    design = recommended(basis, leg(0, 1, np.full(21, 100), 0.035))
    assert not design.surge.shortfalls
    return {each.pipe for each in design.stretches}, bool(design.surge.devices)


def test_a_stronger_class_wins_where_devices_are_dear():
    weak, strong = pipes = replace(pipe(300, 160), surge_rating=140), pipe(300, 250)
    assert on_a_plain(pipes, CHEAP, 100) == ({weak}, True)
    assert on_a_plain(pipes, DEAR, 100) == ({strong}, False)


def test_a_wider_pipe_wins_where_devices_are_dear():
    narrow, wide = pipes = pipe(200, 250), pipe(300, 250)
    assert on_a_plain(pipes, CHEAP, 70) == ({narrow}, True)
    assert on_a_plain(pipes, DEAR, 70) == ({wide}, False)


def test_where_nothing_serves_the_design_says_where_and_by_how_much():
    """The main drains from a crest 10 m above its end, where no suction is allowed."""
    basis = basis_of([pipe(200, 250)], prices=(Rate("surge suction", 0),), min_pressure=0, pump_inertia=0.0)
    design = recommended(basis, leg(0, 1, np.interp(np.arange(41), [0, 10, 40], [100, 160, 150]), 0.035))
    (shortfall,) = design.surge.shortfalls
    pressure = design.surge.protected[0].low - design.lays[0].invert - 0.2
    assert not shortfall.is_high
    assert shortfall.excess == pytest.approx(-pressure.min()) == pytest.approx(-pressure[shortfall.sample])
    assert shortfall.length == pytest.approx(100 * (pressure < -0.01).sum())
