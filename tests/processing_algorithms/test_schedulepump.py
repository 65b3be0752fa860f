import numpy as np
import pytest
from qgis.core import QgsProcessingException

POINTS = [(flow, 64 - flow**2 / 3800, 70 + 0.3 * flow) for flow in range(0, 351, 50)]


@pytest.fixture
def station(files):
    day = "".join(f"{hour:02}:00,{100 + 40 * np.sin(hour / 3.8) + hour % 3:.1f}\n" for hour in range(24))
    return {
        "CURVE": files.text(
            "curve.csv", "flow_ls,head_m,power_kw\n" + "".join(f"{q},{h},{p}\n" for q, h, p in POINTS)
        ),
        "INFLOW": files.text("inflow.csv", "time,flow_ls\n" + day),
    }


def test_qgis_process_schedules_a_day_and_its_controller_is_applied(
    files, qgis_process, run_algorithm, station
):
    outputs = {
        "SCHEDULE": "schedule.csv",
        "GRID": "grid.gpkg",
        "CONTROLLER": "controller.json",
        "REPORT": "report.html",
    }
    done = qgis_process(
        "schedulepump",
        cwd=files.folder,
        **station,
        **outputs,
        STATIC_HEAD=25,
        LOSS_COEFFICIENT=500,
        MAX_STARTS=6,
    )
    assert done.returncode == 0, done.stderr
    rows = files.rows(files.folder / "schedule.csv")
    inflow, outflow, level, power = (
        np.array([float(row[name]) for row in rows])
        for name in ("inflow_ls", "outflow_ls", "level_m", "power_kw")
    )
    assert np.diff(level) == pytest.approx((inflow - outflow)[:-1] * 0.06 / 12, abs=1e-6) and inflow[
        :60
    ].mean() == pytest.approx(100)
    assert (
        done.results["ENERGY_KWH"] == pytest.approx(power.sum() / 60)
        and power.sum() / 60 < done.results["FIXED_SPEED_KWH"]
    )
    assert all(cell["epsilon"] > 1 for cell in files.rows(files.folder / "grid.gpkg") if cell["alpha"] >= 1)
    readings = files.text("readings.csv", "time;level_m;inflow_ls\n10:00;1,1;80\n11:00;8,99;120\n12:00;;90\n")
    done = run_algorithm(
        "predictpumpspeed",
        CONTROLLER=files.folder / "controller.json",
        READINGS=readings,
        OUTPUT="TEMPORARY_OUTPUT",
    )
    low, full, _ = files.rows(done.layer("OUTPUT"))
    assert low["speed_rpm"] == 0 and full["outflow_ls"] > 120 and "no speed: 1" in done.warnings[0]
    assert "60 minutes apart" in done.warnings[1] and (rows[61]["day"], rows[61]["time"]) == ("1", "01:01")


def test_efficiency_serves_for_power_and_a_tariff_moves_the_pumping(files, run_algorithm, station):
    options = {"STATIC_HEAD": 25, "LOSS_COEFFICIENT": 100, "AREA": 400, "SCHEDULE": "TEMPORARY_OUTPUT"}
    flat = run_algorithm("schedulepump", **station, **options)
    station["CURVE"] = files.text(
        "e.csv",
        "flow_ls,head_m,efficiency\n" + "".join(f"{q},{h},{0.980665 * q * h / p}\n" for q, h, p in POINTS),
    )
    assert run_algorithm("schedulepump", **station, **options)["ENERGY_KWH"] == pytest.approx(
        flat["ENERGY_KWH"], rel=1e-4
    )
    timed = run_algorithm(
        "schedulepump", **station, **options, TARIFF=files.text("t.csv", "time,price\n17:00,1\n20:00,0.1\n")
    )
    assert timed["ENERGY_KWH"] > flat["ENERGY_KWH"] and not any(
        row["pumps"] for row in files.rows(timed.layer("SCHEDULE"))[1020:1200]
    )


def test_the_system_comes_from_a_designed_main(files, run_algorithm, station):
    run_algorithm(
        "designmain",
        ROUTES=files.vector("route.geojson", "LineString", [([(50, 150), (2950, 150)], {})]),
        DEM=files.raster("dem.tif", np.tile(np.linspace(100, 129, 30), (4, 1))),
        TERMINALS=files.terminals((50, 150), (2950, 150), demands=[0, 150]),
        CATALOGUE=files.text("c.csv", "diameter_mm,cost_per_m,roughness\n400,200,130\n"),
        INP=files.folder / "main.inp",
    )
    with_minor_losses = 1.1
    loss = with_minor_losses * 10.667 * 2900.1 * (0.15 / 130) ** 1.852 / 0.4**4.871 / 0.15**2
    given = run_algorithm("schedulepump", **station, STATIC_HEAD=30, LOSS_COEFFICIENT=loss)
    assert run_algorithm("schedulepump", **station, MAIN=files.folder / "main.inp")[
        "ENERGY_KWH"
    ] == pytest.approx(given["ENERGY_KWH"], rel=1e-3)


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"STATIC_HEAD": 80}, "lifts 64.0 m"),
        ({"STATIC_HEAD": 5}, "drain itself"),
        ({"MIN_VELOCITY": 1}, "MAIN_DIAMETER"),
        ({"MIN_LEVEL": 10}, "top level"),
    ],
)
def test_a_station_that_cannot_work_is_refused(run_algorithm, station, options, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm("schedulepump", **station, **{"STATIC_HEAD": 25, "LOSS_COEFFICIENT": 500, **options})


def test_unlike_pumps_spot_prices_and_logged_power_keep_the_loggers_dates(files, run_algorithm):
    curves = [f"Big,{q},{h},{p}\nsmall,{q / 2},{h},{p / 2}\n" for q, h, p in POINTS]
    log = "28.02.2024 23:00;100;90\n29.02.2024 00:00;300;200\n29.02.2024 01:00;100;70\n"
    prices = "time,price\n2024-02-27 00:00,9\n2024-02-28 00:00,0.2\n2024-02-29 00:00,-0.1\n"
    options = {
        "CURVE": files.text("c.csv", "pump,flow_ls,head_m,power_kw\n" + "".join(curves)),
        "PUMP_TABLE": files.text("p.csv", "Name,Qty,VFD\nbig,1,yes\nsmall,2,no\n"),
        "INFLOW": files.text("i.csv", "time;flow_ls;Power (kW)\n" + log),
        "TARIFF": files.text("t.csv", prices),
        "STATIC_HEAD": 40,
        "LOSS_COEFFICIENT": 50,
        "LEVEL_STEP": 0.08,
    }
    done = run_algorithm("schedulepump", **options, SCHEDULE="TEMPORARY_OUTPUT")
    rows = files.rows(done.layer("SCHEDULE"))
    assert [(row["datetime"], row["price"], row["logged_kw"]) for row in rows[59:61]] == [
        ("2024-02-28 23:59", 0.2, pytest.approx(90)),
        ("2024-02-29 00:00", -0.1, pytest.approx(200)),
    ]
    assert done["SAVING_KWH"] == pytest.approx(360 - done["ENERGY_KWH"])
    assert done["SAVING_COST"] == pytest.approx(18 - 27 - done["ENERGY_COST"])
    assert any("small (3000 rpm)" in row["running"] for row in rows)
    for name, text, cause in (
        ("TARIFF", prices.replace("02-2", "01-2"), "do not cover"),
        ("PUMP_TABLE", "pump,drive\nhuge,no\n", "no curve of the pump 'huge'"),
        ("PUMP_TABLE", "pump,count,drive\nbig,1.5,no\n", "whole number"),
    ):
        with pytest.raises(QgsProcessingException, match=cause):
            run_algorithm("schedulepump", **{**options, name: files.text("bad.csv", text)})


@pytest.mark.parametrize("times", [("1709251200", "1709254800"), ("45352", "45352.041667")])
def test_unix_and_spreadsheet_times_give_their_date(files, run_algorithm, station, times):
    station["INFLOW"] = files.text("i.csv", "time,flow_ls\n" + "".join(f"{each},90\n" for each in times))
    done = run_algorithm(
        "schedulepump", **station, STATIC_HEAD=25, LOSS_COEFFICIENT=500, SCHEDULE="TEMPORARY_OUTPUT"
    )
    assert files.rows(done.layer("SCHEDULE"))[61]["datetime"] == "2024-03-01 01:01"
