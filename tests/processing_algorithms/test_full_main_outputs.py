import numpy as np
import pytest


@pytest.fixture
def main(files, run_algorithm):
    ground = np.interp(np.arange(60), [0, 24, 28, 32, 59], [100, 100, 260, 100, 130])
    outputs = {
        name: files.folder / f"{name}.gpkg"
        for name in ("PIPES", "NODES", "FITTINGS", "PROFILE", "QUANTITIES")
    }
    run_algorithm(
        "designmain",
        ROUTES=files.vector("route.geojson", "LineString", [([(150, 150), (5850, 150)], {})]),
        DEM=files.raster("dem.tif", np.tile(ground, (4, 1))),
        TERMINALS=files.terminals((150, 150), (5850, 150), demands=[0, 100]),
        CATALOGUE=files.text("c.csv", "diameter_mm,cost_per_m,roughness,max_pressure_m\n300,200,130,250\n"),
        PRICES=files.text("p.csv", "item,rate\ntunnel,300\ncover,1.2\n"),
        PUMP_HOURS=18,
        INP=files.folder / "main.inp",
        REPORT=files.folder / "main.html",
        **outputs,
    )
    return {name: files.rows(path) for name, path in outputs.items()}


def test_layers_and_report_show_the_buried_main(main, files):
    profile, bill = main["PROFILE"], main["QUANTITIES"]
    assert {"trench", "tunnel"} <= {row["laying"] for row in profile}
    assert min(row["ground_m"] - row["invert_m"] for row in profile) == pytest.approx(1.2 + 0.3)
    assert [row["surge_limit_m"] - row["invert_m"] for row in profile] == pytest.approx([300] * len(profile))
    for node in main["NODES"]:
        assert node["pressure_m"] == pytest.approx(node["head_m"] - node["elevation_m"], abs=1e-5)
    nodes = {row["name"]: row for row in main["NODES"]}
    assert nodes["T1"]["demand_ls"] == pytest.approx(100 * 24 / 18)
    assert nodes["T1"]["storage_m3"] == pytest.approx(0.33 * 0.1 * 86_400)
    assert (nodes["PS1"]["duty"], nodes["PS1"]["standby"]) == (3, 1)
    assert {row["status"] for row in main["PIPES"]} == {"new"}
    assert max(row["test_pressure_m"] for row in main["PIPES"]) > nodes["PS1"]["pressure_m"] + 10
    kinds = {row["kind"] for row in main["FITTINGS"]}
    billed = sum(row["amount"] for row in bill if row["item"] in kinds)
    assert sum(row["cost"] for row in main["FITTINGS"]) == pytest.approx(billed)

    report = (files.folder / "main.html").read_text()
    tunnel = sum(row["quantity"] for row in bill if row["item"] == "tunnel")
    assert f"{tunnel:,.0f} m are in tunnel" in report
    assert "energy, upkeep and renewals" in report
    assert "US dollars of 2025" in report
    assert report.count(">given<") == 2
    assert "is not designed" not in report


def test_the_main_can_be_sized_again_as_a_network(main, files, run_algorithm):
    prices = "diameter_mm,cost_per_m,roughness\n200,100,130\n300,200,130\n400,300,130\n"
    sized = run_algorithm(
        "sizenetwork",
        NETWORK=files.folder / "main.inp",
        CATALOGUE=files.text("sizes.csv", prices),
        MIN_PRESSURE=10,
        EVALUATIONS=200,
    )
    assert sized["LEAST_COST"] == pytest.approx(sum(row["cost"] for row in main["PIPES"]), rel=0.1)
