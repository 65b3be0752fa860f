from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

EXAMPLE = Path(__file__).resolve().parents[2] / "resources" / "examples" / "iran-gas"


def test_the_national_case_runs_and_its_layers_add_up(files, qgis_process):
    outputs = {
        name: f"{name}.gpkg" for name in ("PIPES", "STATIONS", "PRESSURES", "FLOWS", "OPERATION", "ANALYSES")
    }
    done = qgis_process(
        "designgas",
        cwd=files.folder,
        NODES=EXAMPLE / "nodes.geojson",
        CATALOGUE=EXAMPLE / "catalogue-56.csv",
        TIME_LIMIT=3,
        REPORT="r.html",
        **outputs,
    )
    assert done.returncode == 0, done.stderr
    pipes, stations = (files.rows(files.folder / f"{name}.gpkg") for name in ("PIPES", "STATIONS"))
    cost = 14.824 * sum(pipe["length_km"] for pipe in pipes) + 122.8 * sum(
        station["units"] for station in stations
    )
    assert (
        done.results["BUILD_COST"] == pytest.approx(cost)
        and 5590 * 14.8 < done.results["LOWER_BOUND"] < cost < 100_000
    )
    for pipe in pipes:
        assert pipe["inlet_bar"] ** 2 - pipe["outlet_bar"] ** 2 == pytest.approx(
            0.0023566 * pipe["length_km"] * pipe["flow_mcmd"] ** 2, rel=1e-4
        )
    assert (
        len(files.rows(files.folder / "PRESSURES.gpkg")) == 12 * 32
        and len(files.rows(files.folder / "ANALYSES.gpkg")) == 10
    )


@pytest.fixture
def three(files):
    roles = [
        ("S", "supply", None, (1500, 1500)),
        ("A", "demand", 5, (41_500, 1500)),
        ("B", "demand", 5, (41_500, 31_500)),
    ]
    nodes = [(at, {"name": name, "role": role, "demand_mcmd": demand}) for name, role, demand, at in roles]
    return {
        "NODES": files.vector("nodes.geojson", "Point", nodes),
        "CATALOGUE": EXAMPLE / "catalogue.csv",
        "PIPES": "TEMPORARY_OUTPUT",
        "TIME_LIMIT": 2,
    }


def test_an_existing_pipe_is_extended_when_the_demand_comes(files, run_algorithm, three):
    done = run_algorithm(
        "designgas",
        **three,
        EXISTING=files.vector(
            "old.geojson", "LineString", [([(41_500, 1500), (1500, 1600)], {"diameter_mm": 600})]
        ),
        DEMANDS=files.text("d.csv", "name,period,demand_mcmd\nB,1,0\nB,3,8\n"),
        COMPARE=files.text("c.csv", "from_name,to_name,diameter_mm,length_km,stations\nS,B,762,100,2\n"),
        DEMAND_MARGIN=10,
        REPORT=files.folder / "r.html",
    )
    pipes = {
        pipe["to_name"]: (pipe["built"], pipe["flow_mcmd"], pipe["length_km"])
        for pipe in files.rows(done.layer("PIPES"))
    }
    assert pipes == {"A": pytest.approx((0, 14.3, 40), rel=1e-3), "B": pytest.approx((3, 8.8, 30), rel=1e-3)}
    assert f"{100 * 7.406 + 2 * 114.7:.0f}" in (files.folder / "r.html").read_text()


def test_pipes_go_round_forbidden_ground(files, run_algorithm, three):
    cost = np.ones((35, 45))
    cost[:25, 20] = np.nan
    done = run_algorithm("designgas", **three, COST=files.raster("cost.tif", cost, cell=1000))
    pipes = {pipe["to_name"]: pipe for pipe in files.rows(done.layer("PIPES"))}
    assert (pipes["B"]["from_name"], pipes["A"]["from_name"]) == ("S", "B")
    assert pipes["B"]["length_km"] == pytest.approx(np.hypot(19, 24) + np.hypot(21, 6), rel=0.03)
    with pytest.raises(QgsProcessingException, match="row 2: there is no node 'C'"):
        run_algorithm("designgas", **three, DEMANDS=files.text("d.csv", "name,period,demand_mcmd\nC,1,2\n"))


def test_a_trunk_serves_the_towns_that_it_passes(files, run_algorithm, three):
    trunk = [([(1500, 1500), (41_500, 1550), (41_500, 31_500)], {"diameter_mm": 900, "stations": 1})]
    done = run_algorithm("designgas", **three, EXISTING=files.vector("old.geojson", "LineString", trunk))
    pipes = [
        (pipe["to_name"], pipe["built"], round(pipe["length_km"])) for pipe in files.rows(done.layer("PIPES"))
    ]
    assert pipes == [("CS1", 0, 35), ("A", 0, 5), ("B", 0, 30)]


def test_a_table_of_prices_keeps_the_capacities_and_a_source_may_draw_gas(files, run_algorithm):
    nodes = [
        ((1500, 1500), {"name": "near", "role": "supply", "demand_mcmd": 2, "capacity_mcmd": 5}),
        ((11_500, 1500), {"name": "town", "role": "demand", "demand_mcmd": 10}),
        ((41_500, 1500), {"name": "far", "role": "supply"}),
    ]
    done = run_algorithm(
        "designgas",
        NODES=files.vector("nodes.geojson", "Point", nodes),
        CATALOGUE=EXAMPLE / "catalogue.csv",
        SOURCES=files.text("s.csv", "name,price\nnear,0.1\n"),
        DEMANDS=files.text("d.csv", "name,period,demand_mcmd\ntown,2,99\n"),
        PERIODS=1,
        PERIOD_DAYS=365,
        PRESSURES="TEMPORARY_OUTPUT",
        TIME_LIMIT=2,
    )
    assert [row["supply_mcmd"] for row in files.rows(done.layer("PRESSURES"))] == pytest.approx([5, 0, 7])


def test_fuel_is_counted_unless_it_is_turned_off(files, run_algorithm, three):
    busy = {**three, "DEMAND_MARGIN": 600, "COSTS": "TEMPORARY_OUTPUT", "STATIONS": "TEMPORARY_OUTPUT"}
    busy["CATALOGUE"] = files.text("c.csv", "diameter_mm,cost_per_km\n900,50\n")
    for more, price in (({}, 0.81), ({"FUEL_GAS": False}, 0), ({"GAS_PRICE": 0}, 0)):
        done = run_algorithm("designgas", **busy, **more)
        power = sum(row["power_mw"] for row in files.rows(done.layer("STATIONS")))
        costs = {row["item"]: row["cost"] for row in files.rows(done.layer("COSTS"))}
        assert power > 0 and costs["fuel"] == pytest.approx(power * 8760 * 300e-6 * price)


def test_heights_come_from_the_dem_and_a_ridge_between_nodes_is_named(files, run_algorithm):
    nodes = [
        ((1500, 1500), {"name": "S", "role": "supply", "max_bar": 85}),
        ((41_500, 1500), {"name": "A", "role": "demand", "demand_mcmd": 0.01}),
    ]
    given = {"NODES": files.vector("n.geojson", "Point", nodes), "CATALOGUE": EXAMPLE / "catalogue.csv"}
    ground = np.tile(np.repeat([100.0, 2500, 600], 15), (35, 1))
    done = run_algorithm(
        "designgas",
        **given,
        DEM=files.raster("dem.tif", ground, cell=1000),
        PERIODS=1,
        PRESSURES="TEMPORARY_OUTPUT",
        REPORT=files.folder / "r.html",
    )
    barometric = 85 * np.exp(-9.80665 * 500 * 0.66 * 0.028965 / (0.805 * 8.3145 * 283))
    found = [row["pressure_bar"] for row in files.rows(done.layer("PRESSURES"))]
    assert found == pytest.approx([85, barometric], abs=0.01)
    assert "S–A" in (files.folder / "r.html").read_text(encoding="utf-8")
    with pytest.raises(QgsProcessingException, match="no height at 'A'"):
        run_algorithm("designgas", **given, DEM=files.raster("part.tif", ground[:, :20], cell=1000))
