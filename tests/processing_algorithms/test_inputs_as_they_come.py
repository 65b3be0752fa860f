"""The same small study in the forms in which people have it."""

import json
import zipfile

import numpy as np
import pytest
from osgeo import gdal, ogr, osr
from qgis.core import QgsProcessingException

ROW, COLUMN = np.mgrid[:40, :60]
GROUND = 400 - 1.5 * COLUMN + 0.5 * ROW
PLACES = {"Spring": (550, 2050), "Village": (3050, 2050), "Town": (5450, 2050)}
DEMANDS = {"Spring": 0, "Village": 15, "Town": 20}


def degrees(files, name):
    utm, world = osr.SpatialReference(), osr.SpatialReference()
    utm.ImportFromEPSG(32640)
    world.ImportFromEPSG(4326)
    return osr.CoordinateTransformation(utm, world).TransformPoint(*files.on_map(PLACES[name]))[1::-1]


def towns(files, field="demand_ls", factor=1):
    rows = [(at, {"name": name, field: DEMANDS[name] * factor}) for name, at in PLACES.items()]
    return files.vector("towns.geojson", "Point", rows)


def zipped(path, members, folder=""):
    with zipfile.ZipFile(path, "w") as archive:
        for member in members:
            archive.write(member, folder + member.name)
    return path


def shapefile(files, source):
    gdal.VectorTranslate(str(files.folder / "towns.shp"), str(source))
    return [files.folder / f"towns.{suffix}" for suffix in ("shp", "shx", "dbf", "prj")]


@pytest.fixture
def design(files, run_algorithm):
    clean = {
        "DEM": files.raster("dem.tif", GROUND),
        "TERMINALS": towns(files).rename(files.folder / "clean.geojson"),
        "ROUTES": files.vector("line.geojson", "LineString", [(list(PLACES.values()), {})]),
        "NODES": "TEMPORARY_OUTPUT",
    }

    def design(**changes):
        done = run_algorithm("designmain", **{**clean, **changes})
        done.nodes = {row["name"]: row for row in files.rows(done.layer("NODES"))}
        return done

    return design


def assert_is_the_study(done):
    assert [done.nodes[name]["elevation_m"] for name in PLACES] == pytest.approx([402.5, 365, 329], abs=0.1)
    assert [done.nodes[name]["demand_ls"] or 0 for name in PLACES] == pytest.approx([0, 15, 20])


def test_the_folders_of_a_kml_file_are_one_layer(files, design, qgis_process):
    def mark(name):
        data = {"order": list(PLACES).index(name), "demand_ls": DEMANDS[name]}
        fields = "".join(f'<Data name="{key}"><value>{value}</value></Data>' for key, value in data.items())
        place = "<Point><coordinates>{},{},0</coordinates></Point>".format(*degrees(files, name))
        return f"<Placemark><name>{name}</name><ExtendedData>{fields}</ExtendedData>{place}</Placemark>"

    folders = f"<Folder><name>N</name>{mark('Spring')}{mark('Town')}</Folder>"
    folders += f"<Folder><name>S</name>{mark('Village')}</Folder>"
    text = f'<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{folders}</Document></kml>'
    assert_is_the_study(design(TERMINALS=files.text("scheme.kml", text)))
    study = {"DEM": "dem.tif", "ROUTES": "line.geojson", "TERMINALS": "scheme.kml"}
    assert qgis_process("designmain", cwd=files.folder, **study, NODES="n.gpkg").returncode == 0
    assert PLACES.keys() <= {row["name"] for row in files.rows(files.folder / "n.gpkg")}


def test_a_table_of_coordinates_gives_points(files, design):
    rows = "".join("{},{},{},{}\n".format(name, *degrees(files, name), DEMANDS[name]) for name in PLACES)
    assert_is_the_study(
        design(TERMINALS=files.text("towns.csv", "name,Longitude,Latitude,demand_ls\n" + rows))
    )


@pytest.mark.parametrize(
    ("field", "factor", "settings"),
    [
        ("demand_m3_day", 86.4, {}),
        ("demand_m3_day", 86.4, {"DEMAND_FIELD": "demand_m3_day"}),
        ("flow", 3.6, {"COLUMNS": "flow=m3/h"}),
        ("Q2040", 3.6, {"COLUMNS": "Q2040=demand (m3/h)"}),
        ("population", 864, {"DEMAND_PER_HEAD": 100}),
    ],
)
def test_demands_in_other_terms(files, design, field, factor, settings):
    assert_is_the_study(design(TERMINALS=towns(files, field, factor), **settings))


@pytest.mark.parametrize("form", ["{}", "/vsizip/{}", "/vsizip/{}/data/towns.shp"])
def test_an_archive_as_downloaded(files, design, form):
    archive = zipped(files.folder / "download.zip", shapefile(files, towns(files)), "data/")
    assert_is_the_study(design(TERMINALS=form.format(archive)))


def test_a_missing_side_file_is_named(files, design):
    parts = shapefile(files, towns(files))
    parts[1].unlink()
    with pytest.raises(QgsProcessingException, match=parts[1].name):
        design(TERMINALS=parts[0])


@pytest.mark.parametrize(("name", "page"), [("حسن آباد بالا", "cp1256"), ("Новая деревня", "cp1251")])
def test_an_undeclared_code_page(files, design, name, page):
    source = towns(files)
    source.write_text(source.read_text().replace("Village", "V" * 20))
    parts = shapefile(files, source)
    parts[2].write_bytes(parts[2].read_bytes().replace(b"V" * 20, name.encode(page).ljust(20)))
    source.write_bytes(source.read_text().replace("V" * 20, name).encode(page))
    assert name in design(TERMINALS=parts[0]).nodes
    assert name in design(TERMINALS=source).nodes


def test_a_dem_in_tiles(files, design):
    (files.folder / "tiles").mkdir()
    tiles = [files.folder / "tiles" / name for name in ("w.tif", "e.tif")]
    for tile, left in zip(tiles, (0, 30)):
        gdal.Translate(str(tile), str(files.folder / "dem.tif"), srcWin=(left, 0, 30, 40))
    assert_is_the_study(design(DEM=tiles[0], DEM_TILES=tiles[1:]))
    assert_is_the_study(design(DEM=tiles[0].parent))
    assert_is_the_study(design(DEM=zipped(files.folder / "tiles.zip", tiles)))


def test_a_dem_that_says_it_is_in_feet(files, design):
    path = files.raster("feet.tif", GROUND / 0.3048)
    dataset = gdal.Open(str(path), gdal.GA_Update)
    dataset.GetRasterBand(1).SetUnitType("ft")
    del dataset
    assert_is_the_study(design(DEM=path))
    assert_is_the_study(design(DEM=path, DEM_IN_FEET=True))


@pytest.mark.parametrize("gap", [COLUMN == 30, (abs(COLUMN - 30) < 3) & (abs(ROW - 20) < 3)])
@pytest.mark.parametrize("filler", [0, np.nan])
def test_a_seam_or_void_is_bridged_with_a_warning(files, design, gap, filler):
    done = design(DEM=files.raster("gaps.tif", np.where(gap, filler, GROUND)))
    assert_is_the_study(done)
    assert any("bridged" in warning for warning in done.warnings)


def test_a_picture_is_no_dem(files, design):
    path = files.folder / "picture.tif"
    gdal.Translate(
        str(path),
        str(files.folder / "dem.tif"),
        options="-ot Byte -b 1 -b 1 -b 1 -scale -a_nodata none -co PHOTOMETRIC=RGB",
    )
    with pytest.raises(QgsProcessingException, match="picture"):
        design(DEM=path)


def test_our_own_layers_read_back(files, design):
    first = design(PIPES=files.folder / "pipes.shp", NODES=files.folder / "nodes.gpkg")
    assert_is_the_study(design(ROUTES=first["PIPES"], TERMINALS=first["NODES"]))


def test_two_taps_at_one_place_keep_their_names_and_demands(files, design):
    rows = [(at, {"name": name, "demand_ls": DEMANDS[name]}) for name, at in PLACES.items()]
    twins = files.vector("twins.geojson", "Point", [*rows, (PLACES["Town"], {"name": "Tap", "demand_ls": 2})])
    done = design(TERMINALS=twins)
    assert_is_the_study(done)
    assert done.nodes["Tap"]["demand_ls"] == pytest.approx(2)


def test_lines_side_by_side_are_no_loop(files, design):
    fork, west = (1000, 2050), PLACES["Spring"]
    lines = [[west, fork], [fork, PLACES["Village"]], [fork, (1010, 2053), (3050, 2053), PLACES["Town"]]]
    done = design(
        ROUTES=files.vector("built.geojson", "LineString", [(line, {}) for line in lines]), PIPES="memory:"
    )
    assert sum(row["length_m"] for row in files.rows(done.layer("PIPES"))) == pytest.approx(6950, abs=5)


def test_a_closed_cad_line_is_an_area(files, run_algorithm):
    ring = files.on_map([(1000, 1000), (3000, 1000), (3000, 3000), (1000, 3000), (1000, 1000)])
    drawing = ogr.GetDriverByName("DXF").CreateDataSource(str(files.folder / "forest.dxf"))
    layer = drawing.CreateLayer("entities")
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(
        ogr.CreateGeometryFromJson(json.dumps({"type": "LineString", "coordinates": ring.tolist()}))
    )
    layer.CreateFeature(feature)
    del feature, layer, drawing
    criteria = files.text(
        "criteria.csv", "name,layer,rule,scores,weight\nForest,forest.dxf,distance,0:9; 100:1,1\n"
    )
    done = run_algorithm(
        "costsurface", CRITERIA=criteria, DEM=files.raster("dem.tif", GROUND), OUTPUT=files.folder / "c.tif"
    )
    assert gdal.Open(done["OUTPUT"]).ReadAsArray()[20, [5, 20]].tolist() == [1, 9]


def test_a_village_in_a_closed_yard_is_reached_from_the_street(files, run_algorithm):
    wall = np.maximum(abs(ROW - 20), abs(COLUMN - 40)) == 2
    cost = files.raster("cost.tif", np.where(wall, np.nan, 1.0), cell=10)
    points = files.terminals((55, 205), (405, 205))
    done = run_algorithm("routes", COST=cost, TERMINALS=points, COUNT=1, OUTPUT="memory:")
    assert files.rows(done.layer("OUTPUT"))[0]["length_m"] == pytest.approx(320, abs=35)
    assert any("T1" in warning for warning in done.warnings)
    with pytest.raises(QgsProcessingException, match=r"'T1'.*walled in"):
        run_algorithm("routes", COST=cost, TERMINALS=points, SNAP_DISTANCE=5, OUTPUT="memory:")
