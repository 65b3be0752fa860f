import json
from functools import partial

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

# JalTantra's sample (IIT Bombay): each node's feeder, the link's length and bearing, its height and demand.
SCHEME = {
    9: (8, 2686, 0, 517, 0),
    3: (9, 1943, 0, 496, 3.4),
    7: (3, 7345, 70, 493, 2.6),
    10: (3, 924, 0, 509, 0),
    2: (10, 4808, 0, 477, 0.8),
    6: (2, 3491, 70, 390, 1.8),
    4: (2, 2442, 0, 464, 1.75),
    11: (4, 485, 0, 472, 0),
    1: (11, 4266, 0, 442, 2.1),
}
SIZES = (63, 75, 90, 110, 125, 140, 160, 180, 200, 225, 250, 280, 315)
RUPEES = (116, 172, 231, 340, 461, 576, 750, 945, 1113, 1430, 1762, 2210, 2794)
LINE = [(500, 1000), (2500, 1000), (4500, 1000)]


def raised(files, name, kind, features):
    """As `files.vector`, with a height after each pair of offsets."""
    path = files.vector(name, kind, [(np.array(at)[..., :2], fields) for at, fields in features])
    content = json.loads(path.read_text())
    for shape, (at, _) in zip(content["features"], features):
        flat = shape["geometry"]["coordinates"]
        shape["geometry"]["coordinates"] = np.append(flat, np.array(at)[..., 2:], axis=-1).tolist()
    return files.text(name, json.dumps(content))


def line_at(files, *heights):
    return raised(files, "z.geojson", "LineString", [([(*at, z) for at, z in zip(LINE, heights)], {})])


@pytest.fixture
def design(run_algorithm, files):
    """Designs a main over a plain at 100 m."""

    def design(**changes):
        parameters = {
            "ROUTES": files.vector("line.geojson", "LineString", [(LINE, {})]),
            "DEM": files.raster("dem.tif", np.full((20, 50), 100.0)),
            "TERMINALS": files.terminals(LINE[0], LINE[-1]),
            "CATALOGUE": files.text("pipes.csv", "diameter_mm,cost_per_m,roughness\n200,100,130\n"),
            **dict.fromkeys(("PIPES", "NODES"), "TEMPORARY_OUTPUT"),
        }
        results = run_algorithm("designmain", **{**parameters, **changes})
        results.nodes = files.rows(results.layer("NODES"))
        results.crest = max(node["elevation_m"] for node in results.nodes)
        return results

    return design


@pytest.mark.parametrize(
    ("exists", "gradient", "least"),
    [(True, 10, 13_048_237), (False, 10, 15_094_186), (False, None, 14_646_373)],
)
def test_a_branched_gravity_scheme_nears_its_least_cost(run_algorithm, files, exists, gradient, least):
    nodes = {8: (0, 0, 505)}
    for node, (feeder, length, bearing, height, _) in SCHEME.items():
        step = length * np.exp(1j * np.radians(bearing))
        nodes[node] = (nodes[feeder][0] + step.real, nodes[feeder][1] + step.imag, height)
    links = [([nodes[link[0]], nodes[node]], {}) for node, link in SCHEME.items()]
    old = [([nodes[7][:2], nodes[3][:2]], {"diameter_mm": 110, "roughness": 140})]
    rows = "".join(f"{size},{price},140\n" for size, price in zip(SIZES, RUPEES))
    results = run_algorithm(
        "designmain",
        ROUTES=raised(files, "links.geojson", "LineString", links),
        TERMINALS=files.terminals(
            *(at[:2] for at in nodes.values()), demands=[0, *(each[4] for each in SCHEME.values())]
        ),
        CATALOGUE=files.text("pipes.csv", "diameter_mm,cost_per_m,roughness\n" + rows),
        EXISTING=files.vector("old.geojson", "LineString", old) if exists else None,
        MAX_GRADIENT=gradient,
        DETAIL=1,
        MAX_PUMP_HEAD=0,
        MIN_PRESSURE=7,
        SOURCE_PRESSURE=25,
        PUMP_HOURS=12,
    )
    assert least <= results["LIFECYCLE_COST"] <= 1.002 * least


def test_the_heights_of_lines_overrule_the_dem_only_in_full_detail(design, files):
    line = line_at(files, 100, 120, 100)
    assert design(ROUTES=line).crest == pytest.approx(120, abs=1.5)
    assert design(ROUTES=line, DETAIL=1).crest == 100
    assert design(ROUTES=line_at(files, 0, 0, 0)).crest == pytest.approx(100, abs=1.5)


def test_lines_in_degrees_need_no_dem(design, files):
    degrees = files.folder / "degrees.gpkg"
    gdal.VectorTranslate(str(degrees), str(line_at(files, 100, 120, 100)), dstSRS="EPSG:4326")
    results = design(ROUTES=degrees, DEM=None, DETAIL=1, REPORT=files.folder / "report.html")
    assert results.crest == pytest.approx(120)
    assert sum(pipe["length_m"] for pipe in files.rows(results.layer("PIPES"))) == pytest.approx(4000, abs=1)


@pytest.mark.parametrize(
    ("heights", "crest", "word"), [((328, 361, 328), 110, "feet"), ((100, 160, 100), 160, "60 m")]
)
def test_heights_far_from_the_dem_get_a_warning(design, files, heights, crest, word):
    results = design(ROUTES=line_at(files, *heights), PRICES=files.text("p.csv", "item,rate\ntrench,1000\n"))
    assert results.crest == pytest.approx(crest, abs=1.5)
    assert any(word in warning for warning in results.warnings)


def test_missing_heights_are_named(design, files):
    with pytest.raises(QgsProcessingException, match="routes have no heights"):
        design(DEM=None)
    halves = [([(*LINE[0], 90), (*LINE[1], 80)], {}), ([(*LINE[1], 0), (*LINE[2], 0)], {})]
    with pytest.raises(QgsProcessingException, match=r"no surveyed height.*2\.02 km"):
        design(DEM=None, ROUTES=raised(files, "z.geojson", "LineString", halves))
    with pytest.raises(QgsProcessingException, match="elevation_m"):
        design(SURVEY=files.vector("survey.geojson", "Point", [(LINE[1], {"name": "peg"})]))


def test_surveyed_points_count_by_a_field_or_by_their_z(design, files):
    by_field = files.vector("field.geojson", "Point", [((2033, 1010), {"Height (ft)": 400})])
    assert design(SURVEY=by_field, DETAIL=1).crest == pytest.approx(121.92)
    by_z = raised(files, "survey.geojson", "Point", [((2033, 1010, 115), {}), ((3000, 1200, 125), {})])
    assert design(SURVEY=by_z, DETAIL=1).crest == pytest.approx(115)


@pytest.mark.parametrize("detail", [0, 1])
def test_an_existing_pipe_is_not_bought_again(design, files, detail):
    fields = {"Diameter (in)": 8, "C": 120}
    lines = [
        ([(3507, 1004), (1507, 1004)], fields),
        ([(4000, 0), (4000, 2000)], {**fields, "name": "across"}),
    ]
    old = files.folder / "old.gpkg"
    gdal.VectorTranslate(str(old), str(files.vector("old.geojson", "LineString", lines)), dstSRS="EPSG:4326")
    results = design(EXISTING=old, DETAIL=detail, PARETO="TEMPORARY_OUTPUT")
    chosen = next(row for row in files.rows(results.layer("PARETO")) if row["recommended"])
    assert chosen["pipe_cost"] == pytest.approx(2000 * 100, rel=1e-3)
    assert sum("1 ('across')" in warning for warning in results.warnings) == 1


def test_a_station_pays_for_its_distance_and_keeps_off_forbidden_ground(design, files):
    def stations(results):
        return [node["points"][0, 0] - 500_000 for node in results.nodes if node["kind"] == "station"]

    hill = {"ROUTES": line_at(files, 100, 100, 160), "DEM": None, "SOURCE_PRESSURE": 20, "MAX_PUMP_HEAD": 100}
    road = files.vector("road.geojson", "LineString", [([(2000, 0), (2000, 900)], {})])
    near = design(**hill, ACCESS_ROADS=road, POWER_LINES=road)
    assert stations(near) == [pytest.approx(2000, abs=130)]
    ring = [(1600, 0), (2900, 0), (2900, 2000), (1600, 2000), (1600, 0)]
    barred = design(**hill, ACCESS_ROADS=road, NO_WORKS=files.vector("no.geojson", "Polygon", [([ring], {})]))
    assert stations(barred) == [pytest.approx(1500, abs=100)]


def test_a_planned_main_has_no_station_in_a_barrier_that_an_own_route_passes(run_algorithm, files):
    ring = [(900, 200), (3100, 200), (3100, 1800), (900, 1800), (900, 200)]
    files.vector("reserve.geojson", "Polygon", [([ring], {})])
    criteria = "name,layer,rule,scores\nreserve,reserve.geojson,barrier,\n"
    plan = partial(
        run_algorithm,
        "planpipeline",
        OWN_ROUTES=line_at(files, 100, 100, 104),
        DEM=files.raster("dem.tif", np.full((20, 50), 100.0)),
        TERMINALS=files.terminals(LINE[0], LINE[-1]),
        CRITERIA=files.text("criteria.csv", criteria),
        CATALOGUE=files.text("pipes.csv", "diameter_mm,cost_per_m,roughness\n150,100,130\n"),
        POWER_LINES=files.vector("power.geojson", "LineString", [([(1500, 0), (1500, 2000)], {})]),
        SOURCE_PRESSURE=25,
        COUNT=1,
    )
    own = [row for row in files.rows(plan(PARETO="TEMPORARY_OUTPUT").layer("PARETO")) if row["route"] == 2]
    best = min(own, key=lambda row: row["lifecycle_cost"])
    nodes = files.rows(plan(DESIGN=best["design"], NODES="TEMPORARY_OUTPUT").layer("NODES"))
    assert max(node["elevation_m"] for node in nodes) == pytest.approx(104, abs=1.5)
    (station,) = (node for node in nodes if node["kind"] == "station")
    assert 600 < station["points"][0, 0] - 500_000 <= 900
