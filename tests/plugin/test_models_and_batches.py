from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import numpy as np
import pytest
from qgis.analysis import QgsNativeAlgorithms
from qgis.core import QgsApplication, QgsProcessingException, QgsProcessingModelAlgorithm

MODELS = Path(__file__).parents[2] / "resources" / "models"
CRITERIA = (
    "name,layer,rule,scores\nslope,,slope,0:1; 30:9\nheight,,elevation,0:4; 1000:4\nsetback,#1,barrier,\n"
)


@pytest.fixture
def study(files):
    """Flat ground between a source and a town."""
    return {
        "DEM": files.raster("dem.tif", np.full((40, 60), 100.0)),
        "TERMINALS": files.terminals((250, 2050), (5750, 2050)),
    }


@pytest.mark.parametrize("file", sorted(MODELS.glob("*.model3")), ids=lambda file: file.stem)
def test_the_model_designer_finds_nothing_missing(provider, file):
    if QgsApplication.processingRegistry().providerById("native") is None:
        QgsApplication.processingRegistry().addProvider(QgsNativeAlgorithms())
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(file)) and model.validate() == (True, [])


def test_weights_and_a_buffer_lead_to_a_design(files, qgis_process, study):
    done = qgis_process(
        MODELS / "layers_to_design.model3",
        **study,
        COMPARISONS=files.text("pairs.csv", "a,b,value\nslope,height,3\n"),
        CRITERIA=files.text("criteria.csv", CRITERIA),
        FEATURES=files.vector("spring.geojson", "Point", [((3000, 2050), {})]),
        DISTANCE=800,
        **{
            "cost:Cost": "TEMPORARY_OUTPUT",
            "routes:Routes": files.folder / "routes.gpkg",
            "design:Pipes": files.folder / "pipes.gpkg",
        },
    )
    assert done.returncode == 0, done.stderr
    best = files.rows(files.folder / "routes.gpkg")[0]
    assert best["land_cost"] / best["length_m"] == pytest.approx(0.75 * 1 + 0.25 * 4)
    round_the_circle = 2 * np.sqrt(2750**2 - 800**2) + 2 * 800 * np.arcsin(800 / 2750)
    laid = sum(row["length_m"] for row in files.rows(files.folder / "pipes.gpkg"))
    assert round_the_circle <= laid < 1.03 * round_the_circle


def test_a_design_gets_its_sensors_on_the_map(files, qgis_process, study):
    done = qgis_process(
        MODELS / "design_to_sensors.model3",
        **study,
        ROUTES=files.vector("route.geojson", "LineString", [([(250, 2050), (5750, 2050)], {})]),
        MAX_SENSORS=2,
        **{"design:Pipes": "TEMPORARY_OUTPUT", "sensors:Sensors": files.folder / "sensors.geojson"},
    )
    assert done.returncode == 0, done.stderr
    assert "32640" in (files.folder / "sensors.geojson").read_text()
    places = {row["name"]: row["points"][0] for row in files.rows(files.folder / "sensors.geojson")}
    assert places["T1-town"] == pytest.approx(files.on_map((5750, 2050)))


def test_a_main_feeds_a_town_that_gets_its_sensors(files, qgis_process, study):
    houses = [((5770, south), {}) for south in (1700, 1900, 2400)]
    done = qgis_process(
        MODELS / "main_to_town.model3",
        **study,
        ROUTES=files.vector("route.geojson", "LineString", [([(250, 2050), (5750, 2050)], {})]),
        STREETS=files.vector("street.geojson", "LineString", [([(5750, 1500), (5750, 2600)], {})]),
        CONSUMERS=files.vector("houses.geojson", "Point", houses),
        TOTAL_DEMAND=6,
        MAX_SENSORS=2,
        **{
            "design:Nodes": files.folder / "main.gpkg",
            "town:Pipes": "TEMPORARY_OUTPUT",
            "town:Nodes": files.folder / "town.gpkg",
            "sensors:Sensors": files.folder / "sensors.gpkg",
        },
    )
    assert done.returncode == 0, done.stderr
    (delivery,) = (row for row in files.rows(files.folder / "main.gpkg") if row["kind"] == "terminal")
    heads = [row["head_m"] for row in files.rows(files.folder / "town.gpkg")]
    assert max(heads) == pytest.approx(delivery["head_m"], abs=0.01) and delivery["head_m"] > 139.9
    assert [row["points"][0, 0] for row in files.rows(files.folder / "sensors.gpkg")] == pytest.approx(
        [files.on_map((5750, 0))[0]] * 2
    )


def test_a_batch_runs_side_by_side_and_a_bad_study_spoils_no_other(files, qgis_process, study):
    criteria = files.text("criteria.csv", "name,rule,scores\nslope,slope,0:1; 30:9\n")

    def plan(price):
        output = files.folder / f"at {price}" / "pipes.gpkg"
        return qgis_process(
            "planpipeline", **study, CRITERIA=criteria, COUNT=1, ENERGY_PRICE=price, PIPES=output
        )

    with ThreadPoolExecutor(2) as pool:
        cheap, bad, dear = pool.map(plan, (0.02, "much", 2))
    assert (cheap.returncode, bad.returncode, dear.returncode) == (0, 1, 0)
    assert not (files.folder / "at much").exists()
    narrow, wide = (
        max(row["diameter_mm"] for row in files.rows(done.results["PIPES"])) for done in (cheap, dear)
    )
    assert narrow < wide


@pytest.mark.parametrize(
    ("rows", "cause"),
    [
        ("slope,1\nhight,1", "'hight' does not fit"),
        ("slope,1\nslope,2", "row 3"),
        ("slope,1", "has no weight"),
    ],
)
def test_a_table_of_weights_must_match_the_criteria(files, run_algorithm, study, rows, cause):
    criteria = files.text("criteria.csv", CRITERIA.rpartition("setback")[0])
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm(
            "costsurface",
            CRITERIA=criteria,
            DEM=study["DEM"],
            WEIGHTS=files.text("w.csv", "name,weight\n" + rows),
        )
