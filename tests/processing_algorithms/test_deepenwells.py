from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

EXAMPLE = Path(__file__).resolve().parents[2] / "resources" / "examples" / "fariman"
CASE = {
    "WELLS": EXAMPLE / "wells.csv",
    "PIPES": EXAMPLE / "pipes.csv",
    "DEMAND": 102,
    "RESERVOIR_LEVEL": 1440,
}


def test_the_shipped_example_beats_the_published_design(files, qgis_process):
    done = qgis_process(
        "deepenwells", cwd=files.folder, **CASE, OUTPUT="wells.gpkg", COSTS="costs.gpkg", REPORT="report.html"
    )
    assert done.returncode == 0, done.stderr
    assert (done.results["TOTAL_COST"], done.results["PLAN_COST"]) == pytest.approx(
        (813.76e6, 835.64e6), rel=0.003
    )
    assert 0 < done.results["GAP"] < 1
    assert done.results["LOWER_BOUND"] == pytest.approx(
        done.results["TOTAL_COST"] * (1 - done.results["GAP"] / 100)
    )
    assert "directions are not known" in (files.folder / "report.html").read_text()
    assert sum(row["flow_ls"] for row in files.rows(files.folder / "wells.gpkg")) == pytest.approx(122.4)
    assert sum(row["cost"] for row in files.rows(files.folder / "costs.gpkg")) == pytest.approx(
        done.results["TOTAL_COST"]
    )


def test_layers_and_rasters_give_what_the_same_tables_give(files, run_algorithm):
    known = {"depth_m": 250, "conductivity_ms": 3e-5, "radius_m": 0.35}
    lines = [
        ([(200, 200), (1500, 200)], {"diameter_mm": 300}),
        ([(700, 900), (700, 202)], {"diameter_mm": 200}),
    ]
    drawn = run_algorithm(
        "deepenwells",
        WELLS=files.vector(
            "wells.geojson",
            "Point",
            [((200, 200), {"name": "A", **known}), ((700, 900), {"name": "B", **known})],
        ),
        PIPES=files.vector("pipes.geojson", "LineString", lines),
        **{
            name: files.raster(f"{name}.tif", np.full((12, 18), level))
            for name, level in {"DEM": 1430, "BEDROCK": 1100, "WATER_TABLE": 1215}.items()
        },
        DEMAND=60,
        RESERVOIR_LEVEL=1440,
        DECLINE=1.5,
        DECLINE_YEARS=10,
        OUTPUT="TEMPORARY_OUTPUT",
        COLLECTOR="TEMPORARY_OUTPUT",
        REPORT=files.folder / "r.html",
    )
    report = (files.folder / "r.html").read_text()
    assert "Plan of the field" in report and "directions are not known" not in report
    header = "name,elevation_m,depth_m,bedrock_m,static_level_m,conductivity_ms,radius_m\n"
    listed = run_algorithm(
        "deepenwells",
        WELLS=files.text("w.csv", header + "".join(f"{name},1430,250,330,230,3e-5,0.35\n" for name in "AB")),
        PIPES=files.text(
            "p.csv", "from_name,to_name,length_m,diameter_mm\nA,j,500,300\nj,end,800,300\nB,j,698,200\n"
        ),
        DEMAND=60,
        RESERVOIR_LEVEL=1440,
    )
    assert drawn["TOTAL_COST"] == pytest.approx(listed["TOTAL_COST"], rel=1e-5)
    assert [row["action"] for row in files.rows(drawn.layer("OUTPUT"))] == ["deepen"] * 2
    assert sorted(round(row["length_m"]) for row in files.rows(drawn.layer("COLLECTOR"))) == [500, 698, 800]


def test_a_conductivity_in_metres_a_day_is_refused_by_its_row(files, run_algorithm):
    wells = files.text("w.csv", (EXAMPLE / "wells.csv").read_text().replace("3.65e-5", "3.15"))
    with pytest.raises(QgsProcessingException, match=r"row 3: 'conductivity_ms' is 3\.15"):
        run_algorithm("deepenwells", **{**CASE, "WELLS": wells})


def test_suction_in_the_collector_and_a_cut_plan_are_told(files, run_algorithm):
    run_algorithm(
        "deepenwells",
        **{**CASE, "RESERVOIR_LEVEL": 1400},
        DECLINE=4,
        STARTS=1,
        REPORT=files.folder / "r.html",
    )
    report = (files.folder / "r.html").read_text()
    assert (
        "head lies below the ground" in report and "plan asks for 124.0 L/s" in report and ">60 m<" in report
    )


def test_positions_in_degrees_are_refused(files, run_algorithm):
    header, *rows = (EXAMPLE / "wells.csv").read_text().splitlines()
    text = "\n".join([f"{header},x,y", *(f"{row},59.8{n},35.7" for n, row in enumerate(rows))])
    with pytest.raises(QgsProcessingException, match="in metres, not degrees"):
        run_algorithm("deepenwells", **{**CASE, "WELLS": files.text("w.csv", text)}, INTERFERENCE=True)
