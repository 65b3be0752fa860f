import numpy as np
import pytest

CATALOGUE = "diameter_mm,cost_per_m,roughness\n80,40,130\n100,50,130\n150,80,130\n"


def test_a_steep_towns_layers_are_sized_again_as_they_are(files, run_algorithm):
    """A street falls 110 m from an existing pipe, and another climbs above the source."""
    houses = [((x, 510), {}) for x in range(70, 1150, 40)]
    laid = {name: files.folder / f"{name}.gpkg" for name in ("PIPES", "NODES", "CONNECTIONS")}
    catalogue = files.text("c.csv", CATALOGUE)
    run_algorithm(
        "layoutnetwork",
        DEM=files.raster("dem.tif", np.tile(np.linspace(300, 135, 12), (10, 1))),
        STREETS=files.vector("streets.geojson", "LineString", [([(60, 500), (1140, 500)], {})]),
        EXISTING=files.vector(
            "old.geojson", "LineString", [([(350, 500), (500, 500)], {"diameter_mm": 125, "roughness": 100})]
        ),
        SOURCES=files.vector("tank.geojson", "Point", [((350, 500), {"name": "Tank", "head_m": 285})]),
        CONSUMERS=files.vector("houses.geojson", "Point", houses),
        CATALOGUE=catalogue,
        TOTAL_DEMAND=6,
        EVALUATIONS=200,
        REPORT=files.folder / "town.html",
        **laid,
    )
    again = {name: files.folder / f"again_{name}.gpkg" for name in ("PIPES", "NODES")}
    layers = {"PIPE_LAYER": laid["PIPES"], "NODE_LAYER": laid["NODES"]}
    run_algorithm("sizenetwork", **layers, CATALOGUE=catalogue, EVALUATIONS=200, DESIGN=1, **again)
    before, after = ({row["name"]: row for row in files.rows(each["PIPES"])} for each in (laid, again))
    assert {row["status"] for row in files.rows(laid["CONNECTIONS"])} == {"served", "too high"}
    assert before.keys() == after.keys() and "PRV1" in after
    assert any(row["existing"] for row in before.values())
    for name, row in before.items():
        assert after[name]["flow_ls"] == pytest.approx(row["flow_ls"], abs=0.01)
        assert not row["existing"] or (after[name]["diameter_mm"], after[name]["cost"]) == (125, 0)
    pressures = {row["name"]: row["pressure_m"] for row in files.rows(again["NODES"])}
    assert pressures["PRV1"] == pytest.approx(before["PRV1"]["setting_m"], abs=0.01)
    for row in files.rows(laid["NODES"]):
        assert row["supply"] != "served" or pressures[row["name"]] >= 19.999 + row["rise_m"]
    assert "PRV1" in (files.folder / "town.html").read_text(encoding="utf-8")
