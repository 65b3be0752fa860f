import numpy as np
import pytest
from qgis.core import QgsGeometry, QgsPointXY

from qanat.engine.errors import InputError


def box(left, top, right, bottom):
    return f"Polygon(({left} {top}, {right} {top}, {right} {bottom}, {left} {bottom}, {left} {top}))"


@pytest.mark.parametrize("crs", ["EPSG:32640", "EPSG:4326"])
@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("Point", "Point(83 121)"),
        ("Point", "Point(-700 121)"),
        ("MultiPoint", "MultiPoint(-6000 100, 6150 300)"),
        ("LineString", "LineString(-20000 -5000, 20000 -3000)"),
        ("LineString", "LineString(-50 12, 260 171)"),
        ("Polygon", "Polygon((-9000 -9000, 9000 -9000, 9000 50, -9000 90, -9000 -9000))"),
    ],
)
def test_distance_agrees_with_geos_also_to_features_off_the_grid(study, build, kind, wkt, crs):
    costs = build("a,#1,distance,,0:0; 8000:8000,20,", study.vector(kind, [wkt], crs=crs)).costs
    geometry, centres = QgsGeometry.fromWkt(wkt), np.arange(5, 200, 10)
    true = [[geometry.distance(QgsGeometry.fromPointXY(QgsPointXY(x, y))) for x in centres] for y in centres]
    tolerance = 80 if kind == "MultiPoint" else 7.1
    assert costs == pytest.approx(np.maximum(np.array(true) - 20, 0), abs=tolerance)


def classes_at(result, points):
    part = result.raster.parts[0]
    return [[*part.labels, ""][code] for code in part.codes_at(points)]


def test_an_empty_layer_is_far_from_everywhere(study, build):
    result = build("a,#1,distance,,0:1; 50:7,,", study.vector("Point", []))
    assert (result.costs == 7).all()
    assert "no features" in result.warnings


@pytest.mark.parametrize("order", [1, -1])
def test_the_dearest_class_wins_an_overlap(study, build, order):
    features = [(box(0, 0, 100, 200), "Forest"), (box(50, 0, 150, 200), "farm")][::order]
    result = build("a,#1,classes,KIND,forest:8; *:3; outside:1,,", study.vector("Polygon", features))
    assert (result.costs == [8] * 10 + [3] * 5 + [1] * 5).all()
    points = study.points((75, 5), (125, 5), (175, 5), (999, 5))
    assert classes_at(result, points) == ["forest", "other", "outside", ""]


def test_uncovered_classes_are_listed(study, build):
    layer = study.vector("Polygon", [(box(0, 0, 50, 50), kind) for kind in ("bog", "rock", None, "farm")])
    with pytest.raises(InputError, match=r"row 2.*'NULL', 'bog', 'rock'\."):
        build("a,#1,classes,kind,farm:2,,", layer)
    assert "'frm'" in build("a,#1,classes,kind,frm:2; *:1,,", layer).warnings


def test_values_are_graded_and_gaps_filled(study, build):
    layer = study.vector("Polygon", [(box(0, 0, 150, 200), "2,5"), (box(150, 0, 200, 200), None)])
    result = build("a,#1,value,kind,0:1; 10:9,,", layer, gap_score=6)
    assert (result.costs == [3] * 15 + [6] * 5).all()
    assert "25%" in result.warnings
    with pytest.raises(InputError, match="-2 at feature 1"):
        build("a,#1,value,kind,,,", study.vector("Polygon", [(box(0, 0, 50, 50), "-2")]))


@pytest.mark.parametrize(
    ("kind", "wkt"),
    [
        ("LineString", "LineString(20 -10, 190 210)"),
        ("LineString", "LineString(100 -10, 100 210)"),
        ("LineString", "LineString(20 -20, 140 100, 20 220)"),
        ("Polygon", "Polygon((20 -10, 20.01 -10, 170.01 210, 170 210, 20 -10))"),
        ("Polygon", box(100, -500, 100.001, 500)),
    ],
)
def test_a_thin_barrier_leaves_no_leak(study, build, kind, wkt):
    wall = np.isnan(build("a,#1,barrier", study.vector(kind, [wkt])).costs)
    assert study.is_sealed(wall)
    assert wall.sum() <= 42


def test_a_barrier_covers_its_own_cells_and_its_buffer(study, build):
    ring = "Polygon((50 50, 50 150, 150 150, 150 50, 50 50), (80 80, 80 120, 120 120, 120 80, 80 80))"
    expected = np.ones((20, 20))
    expected[5:15, 5:15] = np.nan
    expected[8:12, 8:12] = 1
    np.testing.assert_array_equal(build("a,#1,barrier", study.vector("Polygon", [ring])).costs, expected)
    costs = build("a,#1,barrier,,,25,", study.vector("LineString", ["LineString(-8 -99, -8 999)"])).costs
    assert (np.isnan(costs) == [True] * 2 + [False] * 18).all()


@pytest.mark.parametrize("buffer", [0, 15])
@pytest.mark.parametrize("cell", [2, 10, 50])
def test_crossings_charge_by_class_at_any_cell_size(study, build, cell, buffer):
    roads = [("LineString(52 -99, 52 90)", "trunk"), ("LineString(52 90, 52 999)", "trunk")]
    layer = study.vector("LineString", [*roads, ("LineString(157 -99, 157 999)", "lane")])
    grid = study.grid(200 // cell, 200 // cell, cell)
    result = build(f"a,#1,crossing,kind,trunk:1500; *:100,{buffer},", layer, grid=grid)
    assert result.costs.sum(axis=1) * cell == pytest.approx(200 + 1500 + 100)
    assert classes_at(result, study.points((52.5 + buffer, 5))) == ["trunk"]


def test_a_charge_may_rise_with_a_number(study, build):
    rivers = study.vector("LineString", [("LineString(52 -99, 52 999)", "5")])
    assert build("a,#1,crossing,kind,0:100; 10:900,,", rivers).costs.sum(axis=1) * 10 == pytest.approx(700)


def test_blocks_join_without_a_seam(study, build):
    grid = study.grid(300, 8300, 1)
    wall = study.vector("LineString", ["LineString(8100 -5, 8290 305)"])
    land = study.vector("Polygon", [box(8000, 200, 8250, 290)])
    costs = build("a,#1,barrier\nb,#2,classes,,*:5; outside:1", wall, land, grid=grid).costs
    assert study.is_sealed(np.isnan(costs))
    assert np.nanmin(costs[200:290, 8000:8250]) == 5
    assert (costs == 5).sum() + np.isnan(costs[200:290, 8000:8250]).sum() == 90 * 250
