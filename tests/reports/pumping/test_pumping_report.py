from dataclasses import replace

import numpy as np
import pytest

from qanat.engine import CurvePoints, Progress, PumpStation, Schedule, fit_pump, schedule_pump
from qanat.engine.pumping.scenario_grid import scenario_grid
from qanat.engine.pumping.schedule import Duty
from qanat.reports.pumping import PumpResults, pumping_report

FLOWS = np.linspace(0, 0.35, 8)
POINTS = CurvePoints(FLOWS, 64 - 250 * FLOWS**2, 3000, 70 + 300 * FLOWS)
STATION = PumpStation(fit_pump(POINTS), static_head=25, loss=500)
MINUTES = np.arange(720)
# From 06:00 to 18:00. A kWh costs 0.1 until noon, and then 0.3.
DUTY = Duty(np.full(720, 0.1), np.where(MINUTES < 360, 0.1, 0.3), clock=360)


def run(is_on, rpm, flow, kw):
    return Schedule(
        DUTY, 1 * is_on, rpm * is_on, flow * is_on, np.zeros(720), kw * is_on, np.full(721, 5.0), 0
    )


STEADY, SWITCHED = run(MINUTES >= 0, 2000.0, 0.1, 45.0), run(MINUTES % 20 < 10, 3000.0, 0.2, 120.0)
RESULTS = PumpResults(STATION, POINTS, STEADY, SWITCHED, 0.02, [], None, [], None, 52_560, True)


@pytest.fixture(scope="module")
def page(read_page):
    return read_page(pumping_report(RESULTS, []))


def test_half_a_days_saving_is_scaled_to_a_year(page):
    # 45 kW against a mean of 60, at a mean price of 0.2.
    assert page.sections["Saving"].facts == {
        "Energy saved": "25.0%",
        "Energy saved a year": f"{15 * 8760 / 1000:.1f} MWh",
        "Money saved a year": f"{15 * 8760 * 0.2:,.0f}",
        "Simple payback": "2.0 years",
    }
    assert page.sections["Saving"].rows == [
        ["Fixed speed", "720.0", "144.00", "36", "3", "5.00", "0.0"],
        ["Variable speed", "540.0", "108.00", "1", "1", "5.00", "0.0"],
    ]


def test_assumptions_are_stated_and_what_was_not_run_is_left_out(page):
    for words in ("scaled from 12 hours", "price is illustrative", "lose nothing", "level step of 0.02 m"):
        assert words in page.text
    assert list(page.sections) == ["Saving", "Schedule", "Pump curves", "Basis and limits"]


def test_the_basis_gives_the_tariff_by_the_clock_and_the_best_point_of_the_curve(page):
    flows = np.linspace(0, 0.35, 3501)
    efficiencies = 9.80665 * flows * (64 - 250 * flows**2) / (70 + 300 * flows)
    expected = {
        "Price of a kWh from 06:00": "0.1",
        "Price of a kWh from 12:00": "0.3",
        "Well": "12 m², 1–9 m",
        "Pumps": "1 × 1500–3000 rpm",
        "Speed without a drive (rpm)": "3,000",
    }
    assert expected.items() <= page.facts.items()
    efficiency, flow, _ = page.facts["Best efficiency"].split()
    assert efficiency == f"{efficiencies.max():.1%},"
    assert float(flow) == pytest.approx(1000 * flows[efficiencies.argmax()], abs=1)


def test_a_drive_that_loses_money_never_pays_back(read_page):
    worse = replace(RESULTS, schedule=SWITCHED, fixed=STEADY, level_step=None, is_price_assumed=False)
    page = read_page(pumping_report(worse, []))
    assert (page.facts["Energy saved"], page.facts["Simple payback"]) == ("-33.3%", "never")
    assert "may be far from the best" in page.text and "illustrative" not in page.text


def test_a_storm_spills_what_the_pump_cannot_lift_from_a_full_well(read_page):
    progress = Progress()
    study = schedule_pump(STATION, np.full(30, 0.4), clock=23 * 60, start_level=9, progress=progress)
    results = replace(RESULTS, schedule=study.schedule, fixed=study.fixed)
    page = read_page(pumping_report(results, progress.warnings))
    capacity = np.sqrt((64 - (25 - 9)) / (250 + 500))
    ((day, clock, minutes, volume),) = page.sections["Overflow"].rows
    assert (day, clock, minutes) == ("1", "23:00", "30")
    assert float(volume) == pytest.approx((0.4 - capacity) * 1800, rel=0.01)
    assert "The pumps cannot keep up" in page.text


def test_the_grids_efficiencies_are_the_ratios_of_its_energies(read_page):
    grid = scenario_grid(STATION, DUTY.part(0, 60), 5, 0.05, None, Progress())
    rows = read_page(pumping_report(replace(RESULTS, grid=grid), [])).sections["Scenario grid"].rows
    assert len(rows) == len(grid) > 0
    for row in (row for row in rows if "–" not in row):
        reference, fixed, optimal, *ratios = (float(cell.replace(",", "")) for cell in row[2:8])
        assert ratios == pytest.approx([reference / fixed, reference / optimal, fixed / optimal], rel=0.01)
