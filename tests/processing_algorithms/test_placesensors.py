import numpy as np
import pytest
from qgis.core import QgsProcessingException


def test_a_designed_main_gets_its_sensor_at_the_town(files, run_algorithm, qgis_process):
    run_algorithm(
        "designmain",
        ROUTES=files.vector("route.geojson", "LineString", [([(150, 150), (2850, 150)], {})]),
        DEM=files.raster("dem.tif", np.tile(np.linspace(100, 130, 30), (4, 1))),
        TERMINALS=files.terminals((150, 150), (2850, 150)),
        INP=files.folder / "main.inp",
        DETAIL=1,
    )
    outputs = {name: f"{name}.gpkg" for name in ("LAYOUTS", "SENSORS", "IMPACTS")}
    done = qgis_process(
        "placesensors",
        cwd=files.folder,
        NETWORK="main.inp",
        MAX_SENSORS=1,
        OBJECTIVES="ds;av",
        STORE="kept",
        REPORT="r.html",
        **outputs,
    )
    assert done.returncode == 0, done.stderr
    assert [(row["name"], row["first_pct"]) for row in files.rows(files.folder / "SENSORS.gpkg")] == [
        ("T1", 100)
    ]
    layouts = {
        (row["objective"], row["entries"], row["nodes"]): row["value"]
        for row in files.rows(files.folder / "LAYOUTS.gpkg")
    }
    assert layouts["DS", 1, "T1"] == 100
    assert max(row["volume_m3"] for row in files.rows(files.folder / "IMPACTS.gpkg")) == pytest.approx(
        0.02 * 300
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"THRESHOLD": 60}, "threshold"),
        ({"DELAY": 7}, "delay is not a whole"),
        ({"OBJECTIVES": "AN;XY"}, "'XY'"),
        ({"START_TIMES": "noon"}, "START_TIMES"),
    ],
)
def test_options_that_mean_nothing_are_refused(files, run_algorithm, options, cause):
    network = files.text("n.inp", "[JUNCTIONS]\nA 0 1\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 800 200 120\n")
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm("placesensors", NETWORK=network, **options)


@pytest.mark.parametrize(("threshold", "detected"), [(1.5, 100), (1.7, 0)])
def test_installed_sensors_are_scored_against_a_mass_that_decays(files, run_algorithm, threshold, detected):
    # 6,000 mg/min in 10 L/s are 10 mg/L. The pipe takes 4.36 h, which at 10 a day leaves 1.62 mg/L.
    network = files.text(
        "n.inp",
        "[JUNCTIONS]\nA 0 0\nB 0 10\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R A 10 200 120\n2 A B 5000 200 120\n"
        "[OPTIONS]\nUnits LPS\n",
    )
    run_algorithm(
        "placesensors",
        NETWORK=network,
        MAX_SENSORS=0,
        INSTALLED=files.text("installed.csv", "node\nB\n"),
        ENTRY_NODES=files.text("entries.csv", "node\nA\n"),
        MASS_RATE=6000,
        DECAY=10,
        THRESHOLD=threshold,
        PER_CAPITA=200,
        OBJECTIVES="DS;AP",
        STORE=str(files.folder / "kept"),
        LAYOUTS=files.folder / "layouts.gpkg",
    )
    rows = files.rows(files.folder / "layouts.gpkg")
    assert {(row["objective"], row["sensors"]): row["value"] for row in rows} == pytest.approx(
        {("DS", 0): detected, ("AP", 0): 10 * 86_400 / 200 * detected / 100}, rel=1e-4
    )
