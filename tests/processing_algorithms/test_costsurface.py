import json

import numpy as np
import pytest
from osgeo import gdal, osr
from qgis.core import QgsProcessingException
from qgis.PyQt import sip

LEFT, TOP = 500_000, 3_600_000
HEADER = "name,group,layer,rule,field,scores,buffer_m,weight\n"


def write_raster(path, values, epsg=32640):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    dataset.SetGeoTransform((LEFT, 10, 0, TOP, 0, -10))
    if epsg:
        reference = osr.SpatialReference()
        reference.ImportFromEPSG(epsg)
        dataset.SetSpatialRef(reference)
    dataset.GetRasterBand(1).WriteArray(values)
    return path


def cells(path):
    return gdal.Open(str(path)).ReadAsArray()


@pytest.fixture
def site(tmp_path):
    """A plateau at 300 m, of 40 by 30 cells, with a river down column 12."""
    write_raster(tmp_path / "dem.tif", np.full((30, 40), 300.0))
    line = {"type": "LineString", "coordinates": [[LEFT + 125, TOP + 50], [LEFT + 125, TOP - 350]]}
    river = {
        "type": "FeatureCollection",
        "crs": {"type": "name", "properties": {"name": "EPSG:32640"}},
        "features": [{"type": "Feature", "properties": {}, "geometry": line}],
    }
    (tmp_path / "river.geojson").write_text(json.dumps(river))
    rows = "height,land,,elevation,,0:1; 400:5,,1\nflat,land,,slope,,0:2; 30:9,,1\n"
    (tmp_path / "criteria.csv").write_text(HEADER + rows + "river/stream,,river.geojson,crossing,,*:50,,\n")
    return tmp_path


@pytest.fixture
def run(run_algorithm, site):
    def run(rows=None, **parameters):
        if rows:
            (site / "criteria.csv").write_text(HEADER + rows)
        defaults = {"CRITERIA": site / "criteria.csv", "DEM": site / "dem.tif", "OUTPUT": site / "cost.tif"}
        return run_algorithm("costsurface", **{**defaults, **parameters})

    return run


def test_the_command_line_writes_a_styled_cost_and_its_scores(qgis_process, site):
    (site / "pairs.csv").write_text("a,b,value\nheight,flat,3\n")
    names = {"CRITERIA": "criteria.csv", "COMPARISONS": "pairs.csv", "DEM": "dem.tif"}
    done = qgis_process("costsurface", cwd=site, OUTPUT="cost.tif", SCORES="scores", **names)
    assert done.returncode == 0, done.stderr
    expected = np.full((30, 40), 0.75 * 4 + 0.25 * 2)
    expected[:, 12] += 50 / 10
    assert cells(site / "cost.tif") == pytest.approx(expected)
    assert "pseudocolor" in (site / "cost.qml").read_text()
    files = sorted((site / "scores").iterdir())
    assert [file.name for file in files] == ["01 height.tif", "02 flat.tif", "03 river_stream.tif"]
    assert [cells(file).max() for file in files] == [4, 2, 5]


def test_suitability_takes_its_share(run, site):
    suitability = write_raster(site / "good.tif", np.repeat([[0.2], [0.7]], 15, axis=0) * np.ones(40))
    costs = cells(run(SUITABILITY=suitability, SUITABILITY_WEIGHT=0.25)["OUTPUT"])
    assert costs[[0, -1], 0] == pytest.approx([0.75 * 3 + 0.25 * 9, 0.75 * 3 + 0.25 * 1])


def test_heights_in_feet_on_a_chosen_grid(run):
    extent = f"{LEFT + 200},{LEFT + 400},{TOP - 100},{TOP} [EPSG:32640]"
    costs = cells(run(DEM_IN_FEET=True, CELL_SIZE=20, EXTENT=extent)["OUTPUT"])
    assert costs == pytest.approx(np.full((5, 10), (1 + 3 * 0.3048 + 2) / 2))


def test_a_border_of_zeros_is_forbidden_unless_kept(run, site):
    dem = write_raster(site / "framed.tif", np.pad(np.full((20, 20), 300.0), 3))
    assert (cells(run(DEM=dem)["OUTPUT"]) > 0).sum() == 400
    assert (cells(run(DEM=dem, KEEP_DEM_BORDER=True)["OUTPUT"]) > 0).all()


def test_a_dem_that_a_criterion_names_by_another_path_is_warned_of_once(run, site):
    dem = write_raster(site / "framed.tif", np.pad(np.full((20, 20), 300.0), 3))
    results = run(f"steep,,../{site.name}/framed.tif,slope,,0:1; 30:9,,", DEM=dem)
    assert sum("border of 0" in warning for warning in results.warnings) == 1


def test_vectors_alone_lay_out_the_grid(run, site):
    results = run("near,,#1,distance,,0:1; 10:9,,", DEM=None, LAYERS=[site / "river.geojson"], CELL_SIZE=2)
    assert (cells(results["OUTPUT"]).min(), cells(results["OUTPUT"]).max()) == (1, 9)


def test_a_dem_without_a_crs_takes_that_of_a_layer_upon_it(run, site):
    dem = write_raster(site / "bare.tif", np.full((30, 40), 300.0), epsg=None)
    assert any("taken to be in EPSG:32640" in warning for warning in run(DEM=dem).warnings)
    with pytest.raises(QgsProcessingException, match="no CRS"):
        run("flat,,,slope,,0:1,,", DEM=dem)


@pytest.mark.parametrize(
    ("parameters", "words"),
    [({"DEM": None}, "no DEM"), ({"CELL_SIZE": 1e-4}, "would fit"), ({"cancel_at": 40}, "Cancelled")],
)
def test_a_run_that_stops_writes_nothing(run, site, parameters, words):
    before = set(site.iterdir())
    with pytest.raises(QgsProcessingException, match=words):
        run(SCORES=site / "scores", **parameters)
    assert set(site.iterdir()) == before


def test_a_criterion_is_never_overwritten(run, site):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("old,,cost.tif,value,,,,", OUTPUT=write_raster(site / "cost.tif", np.ones((30, 40))))


def test_no_statistics_are_left_beside_inputs(run, site):
    noise = np.random.default_rng(0).uniform(1, 9, (700, 700))
    dem, _ = (write_raster(site / name, noise) for name in ("large.tif", "soil.tif"))
    sip.delete(run("soil,,soil.tif,value,,,,", DEM=dem).context)
    assert not list(site.glob("*.aux.xml"))


def test_a_dem_in_degrees_gives_the_same_costs(run, shared_data):
    folder = shared_data / "swellendam"
    tables = {"CRITERIA": folder / "criteria.csv", "COMPARISONS": folder / "comparisons.csv"}
    dems = folder / "srtm_41_19.tif", folder / "srtm_41_19_4326.tif"
    metric, degrees = (cells(run(DEM=dem, **tables)["OUTPUT"]) for dem in dems)
    assert degrees[degrees > 0].mean() == pytest.approx(metric[metric > 0].mean(), rel=0.02)
