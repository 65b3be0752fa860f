import csv
import zipfile

import pytest
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsRasterLayer, QgsVectorLayer

from qanat.layers.qgis_compat import attribute_value
from qanat.layers.vectors.records import Records


def layer_names(path):
    package = ogr.Open(str(path))
    return [layer.GetName() for layer in package if layer.GetName() != "layer_styles"]


def is_green(layer):
    return layer.renderer().symbol().color().name() == "#00aa00"


@pytest.mark.parametrize(
    "destination",
    [
        "p.gpkg",
        "p.shp",
        "p.geojson",
        "p.fgb",
        "p.gml",
        "p.sqlite",
        "p.csv",
        "p.json",
        "P.GPKG",
        "p",
        "memory:",
        "TEMPORARY_OUTPUT",
    ],
)
def test_a_layer_keeps_its_values_crs_and_style(sample, run_algorithm, tmp_path, destination):
    in_memory = destination in ("memory:", "TEMPORARY_OUTPUT")
    results = run_algorithm(
        sample(), PIPES=destination if in_memory else tmp_path / "new" / "sub" / destination
    )
    layer = results.layer("PIPES") if in_memory else QgsVectorLayer(results["PIPES"])
    first, second = layer.getFeatures()
    assert (first["diameter_mm"], first["open"], second["name"]) == (-2.5, 1, "قنات")
    assert attribute_value(second["diameter_mm"]) is None
    assert first.geometry().length() == pytest.approx(50000**0.5)
    assert layer.crs().authid() == "EPSG:32640"
    assert is_green(layer)


@pytest.mark.parametrize("suffix", ["kml", "gpx", "dxf", "tab", "xlsx", "ods", "tsv"])
def test_other_formats_hold_every_row(sample, run_algorithm, tmp_path, suffix):
    results = run_algorithm(sample(), PIPES=tmp_path / f"pipes.{suffix}")
    assert sum(layer.GetFeatureCount() for layer in ogr.Open(results["PIPES"])) >= 2


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson", "csv", "xlsx", "ods"])
def test_a_table_opens_from_its_result(sample, run_algorithm, tmp_path, suffix):
    assert run_algorithm(sample(), LIST=tmp_path / f"list.{suffix}").layer("LIST").featureCount() == 2


def test_only_what_is_asked_for_is_made(sample, run_algorithm, tmp_path, monkeypatch, files_in):
    monkeypatch.chdir(tmp_path)
    results = run_algorithm(sample(), REPORT="r.html", SCORES="scores", PIPES="")
    assert results == {"REPORT": str(tmp_path / "r.html"), "SCORES": str(tmp_path / "scores"), "TOTAL": 2.5}
    assert set(files_in(tmp_path)) == {"r.html", "scores", "scores/a_b.tif"}
    assert (tmp_path / "r.html").read_text(encoding="utf-8") == "<p>قنات</p>"


def test_outputs_share_a_geopackage_and_other_layers_survive_reruns(sample, run_algorithm, tmp_path):
    path = tmp_path / "study.gpkg"
    named = run_algorithm(sample(), PIPES=f"ogr:dbname='{path}' table=\"my pipes\" (geom)")
    still_open = QgsVectorLayer(named["PIPES"])
    for _ in range(2):
        results = run_algorithm(sample(), PIPES=path, CHART=path, LIST=path, COST=path)
    assert sorted(layer_names(path)) == ["chart", "chart_axes", "list", "my pipes", "pipes"]
    assert results["PIPES"] == f"{path}|layername=pipes"
    assert is_green(QgsVectorLayer(results["PIPES"]))
    assert len(list(still_open.getFeatures())) == 2
    assert gdal.Open(results["COST"]).ReadAsArray()[1, 2] == 5.5
    package = ogr.Open(str(path))
    assert package.GetLayerByName("layer_styles").GetFeatureCount() == 3


def test_a_companion_follows_the_main_layer_or_stands_beside_it(sample, run_algorithm, tmp_path):
    for _ in range(2):
        assert run_algorithm(sample(), CHART=tmp_path / "front.gpkg")["CHART"] == str(tmp_path / "front.gpkg")
        assert layer_names(tmp_path / "front.gpkg") == ["front", "front_axes"]
    run_algorithm(sample(), CHART=tmp_path / "front.geojson")
    assert is_green(QgsVectorLayer(str(tmp_path / "front_axes.geojson")))


def test_names_are_no_formulas_and_numbers_stay_numbers(sample, run_algorithm, tmp_path):
    run_algorithm(sample(), LIST=tmp_path / "list.csv", PIPES=tmp_path / "pipes.xlsx")
    lines = (tmp_path / "list.csv").read_text(encoding="utf-8").splitlines()
    assert list(csv.reader(lines))[2] == ["قنات", "", "", "0"]
    assert lines[1] == "'=1+1,-2.5,3,1"
    with zipfile.ZipFile(tmp_path / "pipes.xlsx") as book:
        sheet = book.read("xl/worksheets/sheet1.xml").decode()
        assert "<f>" not in sheet and "<v>-2.5</v>" in sheet
        assert ">=1+1<" in book.read("xl/sharedStrings.xml").decode()


def test_shortened_shapefile_names_are_distinct_and_reported(sample, run_algorithm, tmp_path):
    (tmp_path / "pipes.qix").write_text("the index of an earlier file")
    results = run_algorithm(sample(), PIPES=tmp_path / "pipes.shp")
    assert results.layer("PIPES").fields().names() == ["name", "diameter_m", "diameter_1", "open"]
    assert "diameter_mm → diameter_m" in results.warnings[0]
    assert not (tmp_path / "pipes.qix").exists()


@pytest.mark.parametrize("name", ["cost.tif", "cost.asc", "cost.img", "cost.gpkg", None])
def test_a_raster_is_translated_and_styled(sample, run_algorithm, tmp_path, name):
    source = run_algorithm(sample(), COST=tmp_path / name if name else "TEMPORARY_OUTPUT")["COST"]
    assert gdal.Open(source).ReadAsArray().tolist() == [[0.5, 1.5, 2.5], [3.5, 4.5, 5.5]]
    layer = QgsRasterLayer(source)
    assert layer.crs().authid() == "EPSG:32640"
    assert layer.renderer().opacity() == 0.25


@pytest.mark.parametrize("name", ["t.gpkg", "t.csv", "t.geojson", "t.xlsx", "t.ods", None])
def test_long_texts_and_small_numbers_are_kept_whole(sample, run_algorithm, tmp_path, name):
    values = ("node " * 99 + "end", 1.23456789012e-7)
    records = Records("List", "none", None, {"nodes": str, "value": float}, [(None, values)])
    algorithm = sample(after=lambda inputs, outputs, progress: outputs.vector("LIST", records), writes=False)
    results = run_algorithm(algorithm, LIST=tmp_path / name if name else "memory:")
    (feature,) = results.layer("LIST").getFeatures()
    assert feature["nodes"] == values[0]
    assert float(feature["value"]) == pytest.approx(values[1], rel=1e-10, abs=0)


@pytest.mark.parametrize("name", ["t.gpkg", "t.shp", "t.geojson"])
def test_a_crs_without_a_code_keeps_its_place_on_earth(sample, run_algorithm, tmp_path, name):
    crs = QgsCoordinateReferenceSystem("PROJ:+proj=tmerc +lat_0=33 +lon_0=59.5 +datum=WGS84")
    records = Records("Chart", "point", crs, {"design": int}, [((0, 0), (1,))])
    algorithm = sample(after=lambda inputs, outputs, progress: outputs.vector("CHART", records), writes=False)
    results = run_algorithm(algorithm, CHART=tmp_path / name)
    layer = results.layer("CHART")
    to_degrees = QgsCoordinateTransform(
        layer.crs(), QgsCoordinateReferenceSystem("EPSG:4326"), layer.transformContext()
    )
    assert tuple(to_degrees.transform(next(layer.getFeatures()).geometry().asPoint())) == pytest.approx(
        (59.5, 33)
    )


def test_a_second_raster_in_a_geopackage_opens_from_its_result(sample, run_algorithm, tmp_path):
    run_algorithm(sample(), COST=f"{tmp_path}/c.gpkg|layername=earlier")
    results = run_algorithm(sample(), COST=tmp_path / "c.gpkg")
    assert results.layer("COST").source().endswith("c.gpkg:c")
    assert gdal.Open(f"GPKG:{tmp_path}/c.gpkg:earlier").ReadAsArray().max() == 5.5
