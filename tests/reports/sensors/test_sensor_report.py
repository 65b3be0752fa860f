import math

import pytest

from qanat.engine import Progress, SensorRequest, Threat, place_sensors, read_document, read_model
from qanat.engine.epanet.drawing import drawing_of
from qanat.engine.sensors.exposure import exposure_of
from qanat.reports.sensors.report import sensors_report

# R feeds A, B and C in a line. Only C draws, 10 L/s, and the water takes 27 minutes through each pipe.
LENGTH = 0.01 * 27 * 60 / (math.pi / 4 * 0.2**2)
INP = (
    "[JUNCTIONS]\nA 0 0\nB 0 0\nC<i> 0 10\n[RESERVOIRS]\nR 50\n[OPTIONS]\nUnits LPS\n[PIPES]\n"
    f"1 R A {LENGTH} 200 120\n2 A B {LENGTH} 200 120\n3 B C<i> {LENGTH} 200 120\n"
)


@pytest.fixture(scope="module")
def report(read_page):
    def report(**request):
        model, progress = read_model(read_document(INP.encode(), "line.inp")), Progress()
        request = SensorRequest(**{"max_sensors": 1, "max_entries": 1, "objectives": ["DS"], **request})
        study = place_sensors(model, Threat(duration=7200), request, progress=progress)
        exposure, drawing = exposure_of(study, study.chosen), drawing_of(model, Progress())
        return read_page(sensors_report(study, exposure, drawing, progress.warnings))

    return report


@pytest.fixture(scope="module")
def page(report):
    return report(max_entries=2, objectives=["DS", "AN"])


def test_the_end_of_a_line_is_recommended_and_its_name_is_no_markup(page):
    assert "Sensors for line.inp" in page.text
    assert "Place sensors at C<i>. By 'Scenarios detected (%)', no layout" in page.text
    assert "<i>" not in page.markup and "Warnings" not in page.text


def test_the_key_figures_follow_from_the_travel_times(page):
    figures = page.sections["Recommendation"].facts
    assert figures["Scenarios detected (%)"] == "100.0"
    assert figures["Junctions reached, mean"] == f"{(3 + 2 + 1) / 3:.1f}"
    # 54, 27 and 0 minutes, each seen at the end of its step of 5.
    assert figures["Time to detection, mean (min)"] == f"{(55 + 30 + 5) / 3:.1f}"


def test_this_layout_stands_beside_the_best_for_each_objective(page):
    rows = {row[0][:2]: row[1:] for row in page.sections["Recommendation"].rows}
    assert rows["DS"] == ["100.0"] * 4
    # With one entry, a sensor at B sees A's after 2 junctions, and B's and C's reach 1 each.
    assert rows["AN"][:2] == ["2.0", f"{(2 + 1 + 1) / 3:.1f}"]
    assert (rows["MN"][0], rows["MN"][1]) == ("3.0", "–")


def test_layouts_come_with_their_ties_and_proof(page):
    rows = page.sections["Best layouts"].rows
    assert ["DS", "1", "100.00", "1", "C<i>", "enumeration", "0.0"] in rows
    # Any two entries include A or B, so B detects them as C does.
    assert ["DS", "2", "100.00", "2", "B", "enumeration", "0.0"] in rows


def test_the_basis_is_in_the_readers_units(page):
    expected = {
        "Concentration at the entry": "50 mg/L",
        "Injection": "throughout",
        "Watched for": "2 h",
        "Step": "5 min",
        "Free sites": "3",
        "One entry": "3 of 3 scenarios",
        "2 entries": f"{math.comb(3, 2)} of 3 scenarios",
    }
    assert expected.items() <= page.sections["Scenarios and limits"].facts.items()


def test_a_sample_and_a_needless_sensor_are_owned_up_to(report):
    page = report(max_scenarios=2, installed=["C<i>"])
    assert (page.facts["One entry"], page.facts["Free sites"]) == ("2 of 3 scenarios", "2")
    assert "a random 2 were used" in page.text and "No new sensor brings any gain" in page.text


def test_installed_sensors_are_scored_and_nothing_is_recommended(report):
    page = report(max_sensors=0, installed=["B"])
    assert "the sensors at B, with none added" in page.text and "Recommendation" not in page.sections
    assert page.sections["Installed sensors"].facts["Scenarios detected (%)"] == f"{200 / 3:.1f}"
    assert "those without any" in report(max_sensors=0).text
