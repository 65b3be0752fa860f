import base64
import json
import re

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException, QgsVectorLayer

from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.routing.route import Leg, Route, RouteKind
from qanat.layers.routing.route_lines import route_records
from qanat.layers.vectors.records import memory_layer

WEST, NORTH, UTM = 500_000, 3_650_000, 32640
HOSTILE = '<script>$x^$ "Dam"; 1'
PLACES = {HOSTILE: (1000, 5000), "درمیان": (15_000, 5000), "Farm": (19_000, 3000)}
OVER_THE_HILL = [(1000, 5000), (15_000, 5000), (19_000, 3000)]
AROUND_IT = [(1000, 5000), (8000, 9000), (15_000, 5000), (19_000, 3000)]


def ground(east, south):
    return 200 + 0.002 * east + 400 * np.exp(-((east - 8000) ** 2 + (south - 5000) ** 2) / 1500**2)


def on_map(points):
    return [(WEST + east, NORTH - south) for east, south in points]


def geojson(path, kind, features, epsg=UTM):
    shapes = [
        {"type": "Feature", "properties": properties, "geometry": {"type": kind, "coordinates": coordinates}}
        for coordinates, properties in features
    ]
    crs = {"type": "name", "properties": {"name": f"EPSG:{epsg}"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": shapes}))
    return path


def terminals(path, demands=(0, 40, 5)):
    rows = zip(PLACES, on_map(PLACES.values()), demands)
    features = [(at, {"name": name, "order": n, "demand_ls": q}) for n, (name, at, q) in enumerate(rows)]
    return geojson(path, "Point", features)


def reference(epsg):
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(epsg)
    crs.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return crs


def rows_of(path):
    layer = QgsVectorLayer(str(path))
    return [dict(zip(layer.fields().names(), feature.attributes())) for feature in layer.getFeatures()]


@pytest.fixture(scope="module")
def study(qgis, tmp_path_factory):
    folder = tmp_path_factory.mktemp("study")
    dem = gdal.GetDriverByName("GTiff").Create(str(folder / "dem.tif"), 100, 50, 1, gdal.GDT_Float32)
    dem.SetGeoTransform((WEST, 200, 0, NORTH, 0, -200))
    dem.SetProjection(reference(UTM).ExportToWkt())
    dem.GetRasterBand(1).WriteArray(
        ground(*np.meshgrid(np.arange(100, 20_000, 200), np.arange(100, 10_000, 200)))
    )
    dem = None
    lines = [(on_map(OVER_THE_HILL), {"route": 1}), (on_map(AROUND_IT), {"route": 2})]
    return {
        "ROUTES": geojson(folder / "routes.geojson", "LineString", lines),
        "DEM": folder / "dem.tif",
        "TERMINALS": terminals(folder / "towns.geojson"),
    }


@pytest.fixture(scope="module")
def results(study, qgis_process, tmp_path_factory):
    folder = tmp_path_factory.mktemp("results")
    names = {"PARETO": "p.gpkg", "PIPES": "pipes.gpkg", "NODES": "n.gpkg", "INP": "m.inp", "REPORT": "r.html"}
    done = qgis_process("designmain", cwd=folder, **study, **names)
    assert done.returncode == 0, done.stderr
    assert done.warnings == []
    return done.results | {output: folder / name for output, name in names.items()}


def test_the_longer_route_that_avoids_the_hill_is_recommended(results):
    designs = rows_of(results["PARETO"])
    (chosen,) = (design for design in designs if design["recommended"])
    assert {design["route"] for design in designs} == {1, 2}
    assert chosen["route"] == 2
    assert chosen["lifecycle_cost"] == min(design["lifecycle_cost"] for design in designs)
    assert chosen["lifecycle_cost"] == pytest.approx(results["LIFECYCLE_COST"])


def test_pipes_and_pumps_add_up_to_the_recommended_design(results):
    (chosen,) = (design for design in rows_of(results["PARETO"]) if design["recommended"])
    pipes, nodes = rows_of(results["PIPES"]), rows_of(results["NODES"])
    assert sum(pipe["cost"] for pipe in pipes) == pytest.approx(chosen["pipe_cost"])
    assert sum(pipe["headloss_m"] for pipe in pipes) == pytest.approx(chosen["headloss_m"])
    assert sum(pipe["length_m"] for pipe in pipes) == pytest.approx(
        2 * 65**0.5 * 1000 + 20**0.5 * 1000, rel=1e-3
    )
    assert {(pipe["to_name"], pipe["flow_ls"]) for pipe in pipes} == {("درمیان", 45), ("Farm", 5)}
    power = sum(node["power_kw"] for node in nodes if node["kind"] == "station")
    assert 8760 * power == pytest.approx(chosen["energy_kwh_yr"])


def test_the_epanet_file_gives_the_pressures_of_the_node_layer(results):
    with Project(results["INP"].read_bytes()) as project:
        assert project.solve() == []
        pressures = dict(zip(project.node_ids(), project.node_values(NodeValue.PRESSURE)))
    nodes = [node for node in rows_of(results["NODES"]) if node["kind"] != "source"]
    assert [pressures[node["node"]] for node in nodes] == pytest.approx(
        [n["pressure_m"] for n in nodes], abs=0.01
    )
    assert min(node["pressure_m"] for node in nodes) >= 10
    assert results["HEAD_DIFFERENCE"] < 0.01


def test_the_report_stands_alone_and_keeps_names_as_text(results):
    report = results["REPORT"].read_text()
    assert "Water main from &lt;script&gt;$x^$ &quot;Dam&quot;; 1" in report
    assert "<script" not in report
    assert "illustrative" in report
    assert "EPANET agrees" in report
    assert all(link.startswith(("#", "data:")) for link in re.findall(r'(?:src|href)="([^"]*)', report))
    the_map, *others = (base64.b64decode(data).decode() for data in re.findall(r'base64,([^"]*)', report))
    profile = next(figure for figure in others if "Grade line" in figure)
    for figure in (the_map, profile):
        assert "درمیان</text>" in figure
        assert "&lt;script&gt;$x^$" in figure


def test_traced_routes_keep_their_land_cost(study, results, run_algorithm):
    points = np.array(on_map(AROUND_IT), float)
    legs = Leg(HOSTILE, "درمیان", points[:3], 1, 700), Leg("درمیان", "Farm", points[2:], 1, 50)
    crs = QgsVectorLayer(str(study["ROUTES"])).crs()
    layer = memory_layer(route_records([Route(7, legs, RouteKind.LEAST_COST)], crs))
    found = run_algorithm("designmain", **study | {"ROUTES": layer}, PARETO="memory:")
    assert {(f["route"], round(f["land_cost"], 6)) for f in found.layer("PARETO").getFeatures()} == {(7, 750)}
    assert found["LIFECYCLE_COST"] == pytest.approx(results["LIFECYCLE_COST"])


def test_a_plain_line_in_degrees_drawn_backwards_gives_the_same_design(
    study, results, run_algorithm, tmp_path
):
    to_degrees = osr.CoordinateTransformation(reference(UTM), reference(4326))
    line = to_degrees.TransformPoints(on_map(AROUND_IT[::-1]))
    routes = geojson(tmp_path / "drawn.geojson", "MultiLineString", [([line[:2], line[1:]], {})], 4326)
    found = run_algorithm("designmain", **study | {"ROUTES": routes})
    assert found["LIFECYCLE_COST"] == pytest.approx(results["LIFECYCLE_COST"], rel=1e-4)


def test_a_dem_in_degrees_gives_nearly_the_same_design(study, results, run_algorithm, tmp_path):
    gdal.Warp(str(tmp_path / "dem.tif"), str(study["DEM"]), dstSRS="EPSG:4326", resampleAlg="bilinear")
    found = run_algorithm("designmain", **study | {"DEM": tmp_path / "dem.tif"})
    assert found["LIFECYCLE_COST"] == pytest.approx(results["LIFECYCLE_COST"], rel=0.01)


@pytest.mark.parametrize(
    "options", [{"HEADLOSS_LAW": 1}, {"METHOD": 1, "GENERATIONS": 5}, {"METHOD": 2, "GENERATIONS": 5}]
)
def test_a_drawn_tree_is_sized_and_confirmed(study, run_algorithm, tmp_path, options):
    lines = [(on_map(OVER_THE_HILL[:2]), {}), (on_map([(19_000, 3000), (12_000, 4950)]), {})]
    routes = geojson(tmp_path / "tree.geojson", "LineString", lines)
    outputs = {"PIPES": "memory:", "REPORT": tmp_path / "report.html"}
    found = run_algorithm("designmain", **study | {"ROUTES": routes}, **outputs, **options)
    flows = {(pipe["to_name"], pipe["flow_ls"]) for pipe in found.layer("PIPES").getFeatures()}
    assert flows == {("Junction 1", 45), ("درمیان", 40), ("Farm", 5)}
    assert found["HEAD_DIFFERENCE"] < 0.01
    assert "From Junction 1 to درمیان." in outputs["REPORT"].read_text()


def test_the_prices_given_are_the_prices_used(study, run_algorithm, tmp_path):
    (tmp_path / "one.csv").write_text("diameter_mm,cost_per_m,roughness\n300,100,120\n")
    prices = {"ENERGY_PRICE": 0.2, "DISCOUNT_RATE": 12, "YEARS": 15, "STATION_PRICE": 1000, "POWER_PRICE": 0}
    outputs = {"NODES": "memory:", "PIPES": "memory:", "DETAIL": 1}
    found = run_algorithm(
        "designmain", **study, **prices, **outputs, CATALOGUE=tmp_path / "one.csv", PUMP_EFFICIENCY=0.5
    )
    stations = [node for node in found.layer("NODES").getFeatures() if node["kind"] == "station"]
    pipes = list(found.layer("PIPES").getFeatures())
    flows = {pipe["from_node"]: pipe["flow_ls"] / 1000 for pipe in pipes}
    power = sum(9.80665 * flows[node["node"]] * node["pump_head_m"] / 0.5 for node in stations)
    capital = 100 * sum(pipe["length_m"] for pipe in pipes) + 1000 * len(stations)
    assert found["LIFECYCLE_COST"] == pytest.approx(capital + 6.810864 * 0.2 * 8760 * power)


def test_bad_input_is_named_and_writes_nothing(study, run_algorithm, tmp_path):
    def lines(name, points):
        return {"ROUTES": geojson(tmp_path / f"{name}.geojson", "LineString", [(on_map(points), {})])}

    for change, message in [
        (lines("short", OVER_THE_HILL[:2]), "4,472 m from the terminal 'Farm'"),
        (lines("far", [(90_000, 0), (95_000, 0)]), "outside the DEM"),
        (lines("out", [(1000, 5000), (8000, 12_000), *OVER_THE_HILL[1:]]), "DEM has no height"),
        ({"ROUTES": geojson(tmp_path / "none.geojson", "LineString", [])}, "has no features with a geometry"),
        ({"ROUTES": study["TERMINALS"]}, "is not a line"),
        ({"TERMINALS": terminals(tmp_path / "dry.geojson", (0, 0, 0))}, "No delivery point has a demand"),
        ({"MIN_VELOCITY": 3}, "is not below MAX_VELOCITY"),
        ({"PUMP_EFFICIENCY": 75}, "PUMP_EFFICIENCY"),
    ]:
        with pytest.raises(QgsProcessingException, match=message):
            run_algorithm("designmain", **study | change, INP=tmp_path / "main.inp")
        assert not (tmp_path / "main.inp").exists()
