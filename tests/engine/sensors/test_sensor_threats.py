import importlib.util
from pathlib import Path

import numpy as np
import pytest

from qanat.benchmarks.plain_epanet import contaminated, with_mixing
from qanat.engine import InputError, Progress, SensorRequest, Threat, place_sensors, read_document, read_model
from qanat.engine.sensors.population import demands_of

SHIPPED = Path(importlib.util.find_spec("wntr").submodule_search_locations[0], "library", "networks")
MIXINGS = ["MIXED", "2COMP 0.2", "FIFO", "LIFO"]
# All water from A to B passes a tank, which fills for three hours and then drains for three.
THROUGH = (
    "[JUNCTIONS]\nA 0 -12 P\nB 0 12\n[TANKS]\nT 20 5 0 10 10 0\n[PIPES]\n1 A T 50 200 120\n2 T B 50 200 120\n"
    "[PATTERNS]\nP 1.5 1.5 1.5 0.5 0.5 0.5\n[OPTIONS]\nUnits LPS\n"
)


def model_of(text):
    return read_model(read_document(text.encode(), "n.inp"))


@pytest.fixture(scope="module")
def net1():
    return model_of((SHIPPED / "Net1.inp").read_text())


def assert_as_epanet(model, threat, entries, **options):
    study = place_sensors(model, threat, SensorRequest(1, 2, entries, objectives=["AN"]), **options)
    for events in study.events.values():
        for index, (start, *nodes) in enumerate(events.scenarios.tolist()):
            expected, volumes = contaminated(model, threat, nodes, threat.starts[start])
            touched, arrivals, consumed = events.plumes.of(index)
            found = np.full(len(model.node_ids), threat.steps + 1)
            found[touched] = np.minimum(arrivals, threat.steps + 1)
            assert found[: len(expected)].tolist() == expected.tolist()
            assert consumed == pytest.approx(volumes, abs=0.01 * volumes[-1])


@pytest.mark.parametrize("mixing", MIXINGS)
@pytest.mark.parametrize(
    "source", [{}, {"mass_rate": 2.0}, {"decay": 2 / 86_400}], ids=["setpoint", "mass", "decay"]
)
def test_tanks_sources_and_decay_are_epanets(net1, mixing, source):
    threat = Threat(172_800, injection=7200, **source)
    assert_as_epanet(with_mixing(net1, mixing), threat, ["10", "12"])
    assert_as_epanet(with_mixing(model_of(THROUGH), mixing), threat, ["A"])


def test_a_plug_flow_tank_holds_the_contaminant_until_its_water_is_replaced():
    request = SensorRequest(0, 1, ["A"], installed=["B"], objectives=["AT"])
    _, minutes = place_sensors(with_mixing(model_of(THROUGH), "FIFO"), Threat(), request).best("AT", 1, 0)
    held = np.pi / 4 * (10**2 * 5 + 0.2**2 * 100)
    assert minutes == pytest.approx(held / 0.012 / 60, abs=5)


def test_a_store_tells_one_threat_from_another(net1, tmp_path):
    for source in ({}, {"mass_rate": 0.1}, {"mass_rate": 2.0}, {"decay": 2 / 86_400}):
        assert_as_epanet(net1, Threat(injection=7200, **source), ["10"], store=tmp_path)


def test_people_exposed_are_those_at_the_junctions_that_epanet_contaminates(net1):
    gallons = np.array([0, 150, 150, 100, 150, 200, 150, 100, 100])  # a minute; the pattern's mean is 1
    people, threat = gallons * 3.785411784 * 1440 / 250, Threat(injection=7200, mass_rate=2.0)
    study = place_sensors(net1, threat, SensorRequest(1, 1, objectives=["AP", "MP"], per_capita=250))
    runs = [contaminated(net1, threat, [entry])[0] for entry in range(9)]
    exposed = np.array(
        [[people[run <= min(run[site], threat.steps)].sum() for run in runs] for site in range(9)]
    )
    assert study.best("AP", 1, 1)[1] == pytest.approx(exposed.mean(axis=1).min(), rel=1e-4)
    assert study.best("MP", 1, 1)[1] == pytest.approx(exposed.max(axis=1).min(), rel=1e-4)


@pytest.mark.parametrize("newer", ["", "[LEAKAGE]\n1 1 0\n"])
def test_mean_demands_follow_patterns_and_the_multiplier(newer):
    model = model_of(
        "[JUNCTIONS]\nA 0 2\nB 0 3 Q\nC 0 -1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 9 200 120\n2 A B 9 200 120\n"
        "3 B C 9 200 120\n[PATTERNS]\nP 1 3\nQ 0 1\n[OPTIONS]\nUnits LPS\nPattern P\nDemand Multiplier 1.5\n"
        + newer
    )
    assert 1000 * demands_of(model)[1] == pytest.approx([2 * 2 * 1.5, 3 * 0.5 * 1.5, 0], rel=1e-4)


def test_installed_sensors_score_what_they_scored_when_they_were_placed(net1):
    placed = place_sensors(net1, Threat(), SensorRequest(2))
    request = SensorRequest(0, installed=placed.recommended, candidates=placed.recommended)
    scored = place_sensors(net1, Threat(), request, progress=(progress := Progress()))
    assert scored.best("FO", 2, 0) == ([], pytest.approx(placed.best("FO", 2, 2)[1]))
    assert not progress.warnings


@pytest.mark.parametrize("source", [{"mass_rate": 0}, {"mass_rate": np.nan}, {"decay": -1}])
def test_a_source_that_means_nothing_is_refused(source):
    with pytest.raises(InputError, match="rate"):
        Threat(**source)
