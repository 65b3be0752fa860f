"""Land cost in the choice, money on the map, least angles, and pipes along roads."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeatureRequest,
    QgsGeometry,
    QgsPointXY,
    QgsProcessingException,
    QgsVectorLayer,
)
from scipy.sparse import coo_matrix, csgraph

HEADER = "name,layer,rule,field,scores,prices,min_angle,buffer_m,weight\n"
LAYERS = dict.fromkeys(("ROUTES", "PIPES", "PARETO", "QUANTITIES", "CROSSINGS"), "TEMPORARY_OUTPUT")


def box(west, north, east, south):
    return [[(west, north), (east, north), (east, south), (west, south), (west, north)]]


def line_of(points):
    return QgsGeometry.fromPolylineXY([QgsPointXY(*point) for point in points])


@pytest.fixture
def plan(files, run_algorithm):
    """On a plain of 6 by 4 km that falls gently to the east."""
    dem = files.raster("dem.tif", 500 - 0.5 * np.mgrid[:80, :120][1], cell=50)

    def plan(criteria, ends=((520, 2010), (5520, 2010)), **settings):
        study = {
            "CRITERIA": files.text("criteria.csv", HEADER + criteria),
            "TERMINALS": files.terminals(*ends),
        }
        done = run_algorithm("planpipeline", DEM=dem, **{**study, **LAYERS, **settings})
        done.rows = {name: files.rows(done.layer(name)) for name in LAYERS}
        done.line = QgsGeometry.collectGeometry([line_of(row["points"]) for row in done.rows["PIPES"]])
        done.bill = {row["description"]: row for row in done.rows["QUANTITIES"]}
        return done

    return plan


def test_a_wetland_is_avoided_unless_land_has_no_weight(files, plan):
    wetland = box(2900, 1400, 3100, 2600)
    files.vector("wet.geojson", "Polygon", [(wetland, {})])
    shape = QgsGeometry.fromPolygonXY([[QgsPointXY(*at) for at in files.on_map(wetland[0])]])
    criteria = "wetland,wet.geojson,classes,,*:9; outside:1,,,,1\n"
    balanced, cheapest = plan(criteria), plan(criteria, LAND_WEIGHT=1)
    assert balanced.line.intersection(shape).length() < 1 < 150 < cheapest.line.intersection(shape).length()
    money, land, chosen = np.array(
        [(row["lifecycle_cost"], row["land_cost"], row["recommended"]) for row in balanced.rows["PARETO"]]
    ).T
    assert chosen.argmax() == (money / money.min() + land / land.min()).argmin()
    assert money.min() <= cheapest["LIFECYCLE_COST"] * 1.001 < balanced["LIFECYCLE_COST"]


def test_prices_stand_in_the_bill_and_grow_with_the_diameter(files, plan):
    files.vector("rock.geojson", "Polygon", [(box(2013, -100, 2787, 4100), {"kind": "granite"})])
    files.vector("river.geojson", "LineString", [([(4000, -100), (4000, 4100)], {})])
    criteria = "rock,rock.geojson,classes,kind,,granite:100,,,\nriver,river.geojson,crossing,,,20000,,,\n"
    done = plan(criteria)
    assert done.bill["rock: granite"]["amount"] == pytest.approx(77_400, rel=0.005)
    assert [row["amount"] for row in done.rows["QUANTITIES"] if row["item"] == "crossing"] == [20_000]
    chosen = next(row for row in done.rows["PARETO"] if row["recommended"])
    assert sum(row["amount"] or 0 for row in done.rows["QUANTITIES"]) == pytest.approx(chosen["capital_cost"])
    prices = files.text(
        "prices.csv", "item,rate,diameter_mm\nrock,0,0.001\nrock,10,1000\ncrossing factor,2,\n"
    )
    sizes = files.text("pipes.csv", "diameter_mm,cost_per_m,roughness\n200,100,130\n")
    grown = plan(criteria, PRICES=prices, CATALOGUE=sizes)
    assert grown.bill["rock: granite"]["amount"] == pytest.approx(2 * 77_400, rel=0.005)
    assert [row["amount"] for row in grown.rows["QUANTITIES"] if row["item"] == "crossing"] == [40_000]


@pytest.mark.parametrize("count", [1, 5])
def test_prices_steer_the_route(files, plan, count):
    files.vector("rock.geojson", "Polygon", [(box(2000, 1000, 4000, 3000), {})])
    done = plan("rock,rock.geojson,classes,,,900,,,\n", LAND_WEIGHT=0, COUNT=count)
    assert sum(row["amount"] for row in done.rows["QUANTITIES"] if row["item"] == "ground") < 900 * 20


@pytest.mark.parametrize(("least", "smooth"), [(45, True), (80, True), (90, False)])
def test_every_route_keeps_the_least_angle(files, plan, least, smooth):
    files.vector("road.geojson", "LineString", [([(-100, 1300), (6100, 2750)], {})])
    done = plan(f"road,road.geojson,crossing,,*:100,,{least},,\n", SMOOTH=smooth)
    assert len(done.rows["CROSSINGS"]) == len(done.rows["ROUTES"])
    assert min(row["angle_deg"] for row in done.rows["CROSSINGS"]) >= least - 0.01
    assert done.line.length() < 5400


@settings(max_examples=4)
@given(seed=st.integers(0, 99), cell=st.sampled_from([40, 130]))
def test_between_closed_blocks_the_route_is_the_shortest_path(run_algorithm, files, plan, seed, cell):
    rng = np.random.default_rng(seed)
    corners = 500 + 600 * np.argwhere(np.ones((8, 5))) + rng.uniform(-150, 150, (40, 2))
    pairs = [(a, b) for a in range(40) for b in (a + 1, a + 5) if b < 40 and (b % 5 or b == a + 5)]
    files.vector("streets.geojson", "LineString", [(corners[[a, b]], {}) for a, b in pairs])
    streets = QgsGeometry.unaryUnion([line_of(files.on_map(corners[[a, b]])) for a, b in pairs])
    everything = line_of(files.on_map([(-100, -100), (6100, 4100)])).boundingBox()
    blocks = QgsGeometry.fromRect(everything).difference(streets.buffer(0.2, 2))
    crs = '"crs":{"type":"name","properties":{"name":"EPSG:32640"}}'
    files.text("blocks.geojson", f'{{"type":"Feature",{crs},"properties":{{}},"geometry":{blocks.asJson()}}}')
    criteria = "streets,streets.geojson,follow,,*:1,,,,\nblocks,blocks.geojson,barrier,,,,,,\n"
    done = plan(criteria, corners[[1, 38]], CELL_SIZE=cell, COUNT=2)
    first, second = np.array(pairs).T
    graph = coo_matrix((np.hypot(*(corners[first] - corners[second]).T), (first, second)), (40, 40))
    expected = csgraph.dijkstra(graph, directed=False, indices=1)[38]
    assert line_of(done.rows["ROUTES"][0]["points"]).length() == pytest.approx(expected, rel=1e-3)
    assert not done.line.intersects(blocks)


@pytest.mark.parametrize(("shared", "length"), [([], 5500), ([(3000, 2000)], 3500)])
def test_a_bridge_is_no_junction(files, plan, shared, length):
    lines = [
        [(500, 2000), *shared, (4000, 2000)],
        [(3000, 3000), *shared, (3000, 500)],
        [(4000, 2000), (4000, 3000), (3000, 3000)],
    ]
    files.vector("roads.geojson", "LineString", [(line, {}) for line in lines])
    criteria = "roads,roads.geojson,follow,,*:1,,,,\nground,,elevation,,0:90,,,,1\n"
    done = plan(criteria, [(500, 2000), (3000, 3000)], COUNT=1, LAND_WEIGHT=100)
    assert done.line.length() == pytest.approx(length, abs=15)


def test_an_offset_keeps_the_pipe_beside_the_road(files, plan):
    road = [(500, 2000), (2000, 1500), (3500, 2200), (5500, 2000)]
    files.vector(
        "roads.geojson", "LineString", [(road[:3], {}), (road[2:], {}), ([(2000, 1500), (2000, 0)], {})]
    )
    done = plan("roads,roads.geojson,follow,,*:1,12,,6,\nground,,elevation,,0:9,,,,1\n", COUNT=1)
    centre = line_of(files.on_map(road))
    verge = centre.buffer(6.3, 8).difference(centre.buffer(5.7, 8))
    assert done.line.intersection(verge).length() > 0.985 * done.line.length()
    assert done.bill["roads: inside"]["amount"] == pytest.approx(12 * centre.length(), rel=0.01)


def test_routes_follow_too_when_they_are_given_the_criteria(files, run_algorithm, plan):
    road = [(520, 2010), (3000, 1234), (5520, 2010)]
    files.vector("roads.geojson", "LineString", [(road, {})])
    done = plan(
        "roads,roads.geojson,follow,,*:1,,,,\nground,,elevation,,0:9,,,,1\n", COST=files.folder / "c.tif"
    )
    study = {
        "COST": done["COST"],
        "TERMINALS": files.folder / "terminals.geojson",
        "DEM": files.folder / "dem.tif",
    }
    for more, gap in (({}, 50), ({"CRITERIA": files.folder / "criteria.csv"}, 0.01)):
        traced = run_algorithm(
            "routes", **study, **more, COUNT=1, OUTPUT="memory:", REPORT=files.folder / "r.html"
        )
        found = line_of(files.rows(traced.layer("OUTPUT"))[0]["points"])
        assert found.hausdorffDistance(line_of(files.on_map(road))) < gap


@pytest.mark.parametrize(
    ("row", "message"),
    [
        ("a,,slope,,0:1,0:1; 9:dear,,,", "'dear' in 'prices'"),
        ("a,,slope,,0:1,,45,,", "for the rule 'crossing'"),
        ("a,dem.tif,follow,,*:1,,,,", "vector layer"),
        ("a,dem.tif,barrier,,,5,,,", "at any price"),
    ],
)
def test_a_wrong_row_is_named(plan, row, message):
    with pytest.raises(QgsProcessingException, match=f"row 2.*{message}"):
        plan(row + "\n")


def test_bayreuth_keeps_to_its_roads_and_its_bill_is_an_overlay(shared_data, files, run_algorithm):
    folder = shared_data / "bayreuth"
    study = {"CRITERIA": "criteria-priced.csv", "DEM": "dem.tif", "TERMINALS": "villages.geojson"}
    paths = {name: folder / file for name, file in study.items()}
    done = run_algorithm("planpipeline", **paths, **LAYERS, LAYOUT=1, CELL_SIZE=25, COUNT=2)
    pipes = files.rows(done.layer("PIPES"))
    lines = [line_of(row["points"]) for row in pipes]
    main = QgsGeometry.collectGeometry(lines)

    def near(name):
        layer = QgsVectorLayer(f"{folder / 'osm.gpkg'}|layername={name}")
        request = QgsFeatureRequest().setDestinationCrs(
            QgsCoordinateReferenceSystem("EPSG:32632"), QgsCoordinateTransformContext()
        )
        return [each for each in layer.getFeatures(request) if each.geometry().distance(main) < 2]

    def length_in(shapes):
        area = QgsGeometry.unaryUnion(shapes)
        return sum(line.intersection(area).length() for line in lines)

    assert length_in([each.geometry() for each in near("buildings")]) < 0.1
    roads = [each for each in near("roads") if not each["highway"].startswith("motorway")]
    assert length_in([each.geometry().buffer(2, 4) for each in roads]) > 0.8 * main.length()
    crossings = [row for row in files.rows(done.layer("CROSSINGS")) if row["route"] == pipes[0]["route"]]
    for name, least in (("motorway", 75), ("streams", 45)):
        assert min(row["angle_deg"] for row in crossings if row["criterion"] == name) >= least - 0.01
    bill = {row["description"]: row["amount"] for row in files.rows(done.layer("QUANTITIES"))}
    tracks = length_in([each.geometry().buffer(0.05, 2) for each in roads if each["highway"] == "track"])
    assert bill["roads: track"] == pytest.approx(8 * tracks, rel=0.01)
    rivers = sum(row["class"] == "river" for row in crossings if row["criterion"] == "streams")
    assert bill.get("streams: river", 0) == 25_000 * rivers
