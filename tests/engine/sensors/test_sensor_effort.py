import importlib.util
from pathlib import Path

import pytest

from qanat.engine import Progress, SensorRequest, Threat, place_sensors, read_document, read_model
from qanat.engine.errors import CancelledError
from qanat.engine.sensors import solving
from qanat.engine.sensors.effort import claims_of, efforts_of

SHIPPED = Path(importlib.util.find_spec("wntr").submodule_search_locations[0], "library", "networks")


def shipped(name):
    return read_model(read_document((SHIPPED / f"{name}.inp").read_bytes(), name))


def test_a_long_study_says_so_before_it_simulates_and_a_short_one_does_not(tmp_path):
    said = []
    progress = Progress(on_info=said.append, is_cancelled=lambda: bool(said))
    with pytest.raises(CancelledError):
        request = SensorRequest(8, 10, max_scenarios=2000)
        place_sensors(shipped("Net3"), Threat(), request, store=tmp_path, progress=progress)
    assert "may take about" in said[0] and len(list(tmp_path.iterdir())) == 1
    said.clear()
    place_sensors(shipped("Net1"), progress=Progress(on_info=said.append))
    assert not any("may take" in text for text in said)


@pytest.mark.parametrize(("entries", "sensors"), [(1, 1), (10, 4), (10, 200)])
def test_more_searches_share_the_same_work(entries, sensors):
    efforts = efforts_of(claims_of(SensorRequest(sensors, entries), entries, 500), 20)
    assert len(efforts) == (7 * entries + 1) * sensors and sum(efforts.values()) == pytest.approx(2 * 3 * 20)


def test_searches_that_are_cut_short_still_bracket_the_optimum(monkeypatch):
    model, request = shipped("Net2"), SensorRequest(3, 3, max_scenarios=100, seconds=0)
    whole = place_sensors(model, Threat(), request).placements
    monkeypatch.setattr(solving, "efforts_of", lambda claims, _: dict.fromkeys(claims, 1e-7))
    monkeypatch.setattr(solving, "_FOR_TIES", 1e-7)
    cut = place_sensors(model, Threat(), request).placements
    assert not any(each.gap for key, each in whole.items() if key[0] != "FO_TIED")
    assert any(each.gap > 0 for each in cut.values()) and not cut["FO_TIED", 3, 3].has_all_ties
    for key, each in cut.items():
        assert key[0] == "FO_TIED" or each.bound - 1e-6 <= whole[key].value <= each.value + 1e-6
