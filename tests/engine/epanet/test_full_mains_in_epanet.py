from dataclasses import replace

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from qanat.engine.epanet.check import check_network
from qanat.engine.epanet.network import design_network, works_names
from qanat.engine.epanet.project import LinkValue, NodeValue, Project
from qanat.engine.errors import InputError
from qanat.engine.hydraulics.basis import DesignBasis, Detail
from qanat.engine.hydraulics.catalogue import PipeType
from qanat.engine.hydraulics.design import WorksKind
from qanat.engine.hydraulics.headloss import HeadLossLaw
from qanat.engine.hydraulics.prices import Rate
from qanat.engine.hydraulics.profile import Alignment, ExistingPipe, LegProfile
from qanat.engine.hydraulics.study import design_main
from qanat.engine.progress import Progress


def pipe(size, rating, law=HeadLossLaw.HAZEN_WILLIAMS):
    roughness = 130 if law is HeadLossLaw.HAZEN_WILLIAMS else 0.1
    return PipeType(f"DN{size} {rating} m", size / 1000, (20 + 0.5 * size) * rating / 160, roughness, rating)


def basis_for(law=HeadLossLaw.HAZEN_WILLIAMS, **limits):
    pipes = tuple(pipe(size, rating, law) for size in (80, 150, 300) for rating in (160, 250))
    return DesignBasis(pipes, law, detail=Detail.FULL, head_step=4, **limits)


def leg(start, end, ground, demand, step=500.0, existing=()):
    chainage = step * np.arange(len(ground))
    points = np.column_stack([chainage, np.zeros(len(ground))])
    return LegProfile(start, end, points, chainage, np.array(ground, float), demand, existing=existing)


def recommended(basis, *legs):
    study = design_main([Alignment(1, legs)], basis, progress=Progress())
    return study.design(study.recommended.number)


@st.composite
def mains(draw):
    law, levels, legs = draw(st.sampled_from(HeadLossLaw)), [draw(st.integers(-50, 2000))], []
    for index in range(draw(st.integers(1, 4))):
        parent = draw(st.integers(0, index))
        rises = draw(st.lists(st.integers(-90, 90), min_size=1, max_size=8))
        ground = levels[parent] + np.cumsum([0, *rises])
        demand = draw(st.sampled_from([0, 0.00003, 0.0002, 0.004, 0.02]))
        size = draw(st.sampled_from([0, 0, 60, 200]))
        old = (ExistingPipe(0, min(2, len(rises)), pipe(size, 400, law)),) if size else ()
        legs.append(
            leg(f"T{parent}", f"T{index + 1}", ground, demand, draw(st.sampled_from([100.0, 900.0])), old)
        )
        levels.append(ground[-1])
    assume(any(each.demand for each in legs))
    rates = {
        "reducing valve": [500, 1e6],
        "tower": [0.01, 6],
        "least storage": [0, 33],
        "hourly peak": [1, 1.8, 3],
    }
    basis = basis_for(
        law,
        min_pressure=draw(st.sampled_from([0, 10])),
        source_pressure=draw(st.sampled_from([None, 0, 80])),
        pumping_hours=draw(st.sampled_from([24, 23.5, 16, 10.25, 2])),
        max_pump_head=draw(st.sampled_from([100, 250])),
        prices=tuple(Rate(item, draw(st.sampled_from(values))) for item, values in rates.items()),
    )
    return Alignment(1, tuple(legs)), basis


def features_of(design):
    return {
        *(works.kind for works in design.works),
        *("raised" for works in design.works if works.raised > 0.1),
        *("existing" for stretch in design.stretches if stretch.is_existing),
        *("doubled" for stretch in design.stretches if stretch.beside),
    }


def test_epanet_confirms_random_mains_through_a_day():
    met = set()

    @settings(max_examples=60)
    @given(mains())
    def confirm(main):
        alignment, basis = main
        try:
            study = design_main([alignment], basis, progress=Progress())
        except InputError:
            assume(False)
        for option in (option for option in study.options if option.role):
            design, progress = study.design(option.number), Progress()
            check = check_network(design_network(design), basis, progress)
            assert progress.warnings == []
            assert check.largest_difference < 0.05
            with Project(check.inp.encode()) as project:
                project.solve()
                flows = dict(zip(project.link_ids(), project.link_values(LinkValue.FLOW)))
            # EPANET does not resolve how a trickle divides between two wide pipes.
            for each in (each for each in check.network.pipes if each.stretch.flow > 0.001):
                assert flows[each.id] == pytest.approx(1000 * each.stretch.flow, rel=0.01)
            met.update(features_of(design))

    confirm()
    assert met == {*WorksKind, "raised", "existing", "doubled"}


@pytest.fixture(scope="module")
def pumped():
    basis = basis_for(pumping_hours=10.5, min_pressure=0, peak_factor=1.2)
    ridge = np.interp(np.arange(21), [0, 8, 20], [100, 480, 0])
    return recommended(
        basis, leg("S", "B-tank", ridge, 0.01), leg("B-tank", "B", [0, 100, 220], 0.002)
    ), basis


def test_wntr_finds_a_days_water_pumped_in_the_pumping_hours(pumped, tmp_path):
    wntr = pytest.importorskip("wntr")
    design, basis = pumped
    (tmp_path / "main.inp").write_text(check_network(design_network(design), basis, Progress()).inp)
    model = wntr.network.WaterNetworkModel(str(tmp_path / "main.inp"))
    model.options.time.report_timestep = 1800
    results = wntr.sim.EpanetSimulator(model).run_sim(str(tmp_path / "run"))
    flows = results.link["flowrate"]["PS1-pump"].to_numpy()
    assert flows[:21] == pytest.approx(0.012 * 1.2 * 24 / 10.5, rel=1e-3)
    assert flows[21:48].max() < 1e-4
    assert results.node["pressure"].to_numpy().min() > -1e-3
    for (name, tank), storage in zip(model.tanks(), design.storages, strict=True):
        levels = results.node["pressure"][name].to_numpy()
        assert np.pi / 4 * tank.diameter**2 * tank.max_level == pytest.approx(storage.volume)
        assert 0 < levels.min() < levels.max() < tank.max_level
        assert levels[-1] == pytest.approx(levels[0], abs=0.02)


def test_the_main_rests_at_its_shutoff_heads(pumped):
    design, basis = pumped
    network = design_network(design)
    with Project(check_network(network, basis, Progress()).inp.encode()) as project:
        next(clock for clock in project.periods([]) if clock > 11 * 3600)
        heads = dict(zip(project.node_ids(), project.node_values(NodeValue.HEAD)))
    for each in network.pipes:
        assert heads[each.end.id] == pytest.approx(each.stretch.shutoff_head, abs=0.05)


def test_a_tank_that_is_too_small_is_caught(pumped):
    design, basis = pumped
    first, second = design.storages
    small, progress = replace(design, storages=(first, replace(second, volume=second.volume / 2))), Progress()
    check = check_network(design_network(small), basis, progress)
    assert [day.refills for day in check.tanks] == [True, False]
    assert any("tank at 'B'" in warning for warning in progress.warnings)


def test_nodes_keep_the_least_pressure_and_works_are_named_by_kind(pumped):
    design, basis = pumped
    network = design_network(design)
    assert all(
        node.ground > node.elevation - 1e-6 and node.pressure > basis.min_pressure - 1e-4
        for node in network.nodes
    )
    prefixes = {"station": "PS", "booster": "PS", "tank": "BPT", "reducing valve": "PRV"}
    for works, name in works_names(design).items():
        assert name.rstrip("0123456789") == prefixes[works.kind.value]
    assert len(network.valves) == sum(
        works.kind is not WorksKind.BOOSTER and (works.leg, works.chainage) != (0, 0)
        for works in design.works
    )
