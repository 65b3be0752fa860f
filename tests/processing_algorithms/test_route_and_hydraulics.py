import numpy as np
import pytest
from qgis.core import QgsProcessingException


def test_the_ridge_study_goes_round_the_mountain(files, qgis_process, shared_data):
    folder = shared_data / "swellendam"
    dem = files.folder / "dem.tif"
    dem.write_bytes((folder / "srtm_41_19.tif").read_bytes())
    done = qgis_process(
        "planpipeline",
        cwd=files.folder,
        CRITERIA=folder / "criteria-slope.csv",
        DEM=dem,
        TERMINALS=folder / "terminals-ridge.geojson",
        CATALOGUE=folder / "catalogue.csv",
        ROUTES="routes.gpkg",
        NODES="nodes.gpkg",
        REPORT="report.html",
    )
    assert done.returncode == 0, done.stderr
    assert files.rows(files.folder / "routes.gpkg")[0]["crest_m"] > 1100
    assert max(node["elevation_m"] for node in files.rows(files.folder / "nodes.gpkg")) < 600
    assert "on route 1) it saves" in (files.folder / "report.html").read_text()


@pytest.fixture
def bend(files):
    """Flat ground, with slightly cheaper land along a detour."""
    score = np.full((40, 80), 1.5)
    score[5:8], score[5:22, 4:7], score[5:22, 73:76] = 1, 1, 1
    files.raster("score.tif", score)
    return {
        "CRITERIA": files.text("c.csv", "name,layer,rule,scores,weight\nland,score.tif,value,1:1;9:9,1\n"),
        "DEM": files.raster("dem.tif", np.full(score.shape, 100)),
        "TERMINALS": files.terminals((550, 2050), (7450, 2050)),
        "COUNT": 2,
        "MAX_SHARED": 0,
        "DETAIL": 1,
        "PIPES": "TEMPORARY_OUTPUT",
        "ROUTES": "TEMPORARY_OUTPUT",
    }


def test_the_price_of_pipe_straightens_a_route_unless_land_is_dearer(files, run_algorithm, bend):
    def length(**options):
        return sum(
            pipe["length_m"]
            for pipe in files.rows(run_algorithm("planpipeline", **bend, **options).layer("PIPES"))
        )

    assert length() == pytest.approx(6900, rel=0.01)
    assert length(LAND_PRICE=5000) > 8000
    assert length(MAX_EXCESS=1, LAND_WEIGHT=0) > 8000


def test_any_design_is_written_by_its_number(files, run_algorithm, bend):
    outputs = dict.fromkeys(
        ("PARETO", "QUANTITIES", "ENERGY_FRONT", "LAND_FRONT", "FITTINGS"), "TEMPORARY_OUTPUT"
    )
    designs = files.rows(run_algorithm("planpipeline", **bend, **outputs).layer("PARETO"))
    wanted = next(design for design in designs[3:] if not design["recommended"])
    report = files.folder / "report.html"
    done = run_algorithm(
        "planpipeline", **bend, **outputs, DESIGN=wanted["design"], CURRENCY="<R>", REPORT=report
    )
    assert sum(pipe["cost"] for pipe in files.rows(done.layer("PIPES"))) == pytest.approx(wanted["pipe_cost"])
    assert sum(row["amount"] for row in files.rows(done.layer("QUANTITIES"))) == pytest.approx(
        wanted["capital_cost"]
    )
    assert done["HEAD_DIFFERENCE"] < 0.1 and done["LIFECYCLE_COST"] == pytest.approx(wanted["lifecycle_cost"])
    assert "was chosen by its number" in report.read_text() and "<R>" not in report.read_text()
    assert not done.layer("ENERGY_FRONT").extent().intersects(done.layer("PARETO").extent())
    assert not done.layer("LAND_FRONT").extent().intersects(done.layer("ENERGY_FRONT").extent())
    least = {}
    for design in designs:
        least[design["route"]] = min(least.get(design["route"], np.inf), design["lifecycle_cost"])
    assert {row["route"]: row["lifecycle_cost"] for row in files.rows(done.layer("LAND_FRONT"))} == least
    with pytest.raises(QgsProcessingException, match=f"Choose one from 1 to {len(designs)}"):
        run_algorithm("planpipeline", **bend, DESIGN=99_999)


@pytest.fixture
def plain(files):
    files.raster("score.tif", np.ones((40, 80)))
    return {
        "CRITERIA": files.text("c.csv", "name,layer,rule,scores,weight\nland,score.tif,value,1:1;9:9,1\n"),
        "DEM": files.raster("dem.tif", np.full((40, 80), 100)),
        "COUNT": 2,
        "NODES": "TEMPORARY_OUTPUT",
        "PIPES": "TEMPORARY_OUTPUT",
    }


def test_a_trunk_is_not_bent_towards_a_farm(files, run_algorithm, plain):
    terminals = files.terminals((550, 550), (7450, 550), (4050, 3550), demands=[0, 400, 1])
    done = run_algorithm("planpipeline", **plain, TERMINALS=terminals, LAYOUT=1, LAND_WEIGHT=0)
    trunk = sum(pipe["length_m"] for pipe in files.rows(done.layer("PIPES")) if pipe["flow_ls"] > 300)
    assert 6900 <= trunk < 7000  # The shortest tree's is 7,967 m.


def test_towns_get_their_own_pressure_and_the_source_does_not_rise(files, run_algorithm, plain):
    terminals = files.terminals((550, 550), (4050, 550), (7450, 550), demands=[0, 30, 20])
    done = run_algorithm("planpipeline", **plain, TERMINALS=terminals, MIN_PRESSURE=3, DELIVERY_PRESSURE=35)
    nodes = files.rows(done.layer("NODES"))
    assert min(node["pressure_m"] for node in nodes if node["demand_ls"] > 0) == pytest.approx(35, abs=0.01)
    assert nodes[0]["head_m"] == pytest.approx(103) and done["HEAD_DIFFERENCE"] < 0.1


def test_what_coarse_cells_and_a_loose_catalogue_hide_is_told(files, run_algorithm, plain):
    ground = np.full((200, 400), 100.0)
    ground[:, 202:208] = 260
    done = run_algorithm(
        "planpipeline",
        **{**plain, "DEM": files.raster("fine.tif", ground, cell=20), "COUNT": 1},
        TERMINALS=files.terminals((550, 2050), (6050, 2050), (7450, 2050), demands=[0, 30, 0]),
        CATALOGUE=files.text("p.csv", "diameter_mm,cost_per_m,roughness,pressure_rating\n200,50,130,100\n"),
        CELL_SIZE=400,
        DETAIL=1,
        MAX_SLOPE=30,
        ROUTES="TEMPORARY_OUTPUT",
    )
    told = " ".join(done.warnings)
    assert files.rows(done.layer("ROUTES"))[0]["crest_m"] == pytest.approx(260)
    for words in (
        "steeper than MAX_SLOPE",
        "'pressure_rating' is not read",
        "no limit was applied",
        "no water is drawn",
    ):
        assert words in told
