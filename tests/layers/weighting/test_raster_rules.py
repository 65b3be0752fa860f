import math

import numpy as np
import pytest
from osgeo import gdal

from qanat.engine.errors import CancelledError, InputError
from qanat.engine.progress import Progress

RAMP = np.tile(100 + 2.0 * np.arange(20, dtype=np.float32), (20, 1))


def test_slope_elevation_and_ruggedness_of_a_plane(study, build):
    dem = study.raster(RAMP)
    assert build("a,,slope,,0:0; 90:90", dem=dem).costs == pytest.approx(math.degrees(math.atan(0.2)))
    assert build("a,#1,elevation,,100:1; 180:9", dem).costs == pytest.approx((RAMP - 90) / 10)
    assert build("a,,ruggedness,,0:0; 9:9", dem=dem).costs[1:-1, 1:-1] == pytest.approx(math.sqrt(6 * 4))


def test_a_coarse_grid_keeps_the_slopes_of_the_dem(study, build):
    furrows = np.tile(100 + 10 * np.abs(np.arange(40) % 20 - 10.0), (40, 1))
    costs = build("a,,slope,,0:0; 90:90", dem=study.raster(furrows), grid=study.grid(2, 2, 200)).costs
    assert (costs > 40).all()


def test_ground_without_heights_is_forbidden_and_no_gap(study, build):
    heights = RAMP.copy()
    heights[:14, 4:6], heights[:14, 6:9] = np.nan, 3.4e38
    result = build("a,,slope,,0:1; 30:9", dem=study.raster(heights), grid=study.grid(20, 22))
    assert np.array_equal(np.isnan(result.costs[:, :20]), ~(heights[:20, :20] < 1e38))
    assert np.isnan(result.costs[:, 20:]).all()
    assert "uncovered" not in result.warnings


def test_classes_are_never_averaged(study, build):
    cover = np.full((40, 40), 10, np.uint8)
    cover[:, 20:], cover[::2, ::2] = 30, 20
    result = build("a,#1,classes,1,10:1; 20:4; 30:9", study.raster(cover, 5))
    assert (result.costs == [1] * 10 + [9] * 10).all()
    fine = build("a,#1,classes,,10:1; 20:4; 30:9", study.raster(cover, 5), grid=study.grid(70, 70, 2.7))
    assert set(fine.costs.ravel()) == {1, 4, 9}
    with pytest.raises(InputError, match=r"'20', '30'\."):
        build("a,#1,classes,,10:1", study.raster(cover, 5))


def test_a_small_raster_leaves_gaps(study, build):
    layer = study.raster(np.full((20, 15), 2, np.int16))
    result = build("a,#1,value", layer)
    assert (result.costs == [2] * 15 + [5] * 5).all()
    assert "25%" in result.warnings
    stated = build("a,#1,value,,outside:8", layer)
    assert (stated.costs[:, -1] == 8).all()
    assert not stated.warnings


def test_a_negative_score_is_placed(study, build):
    with pytest.raises(InputError, match="-3 at x = 500015, y = 3599995"):
        build("a,#1,value", study.raster(np.array([[1, -3]], np.int16)))


@pytest.mark.parametrize("cell", [4, 10, 30])
@pytest.mark.parametrize("buffer", [0, 1])
def test_a_diagonal_raster_barrier_leaves_no_leak(study, build, cell, buffer):
    layer = study.raster(np.eye(24, 48, 12, dtype=np.uint8))
    costs = build(f"a,#1,barrier,,,{buffer}", layer, grid=study.grid(240 // cell, 480 // cell, cell)).costs
    assert study.is_sealed(np.isnan(costs))
    assert np.isnan(costs).mean() < 0.4


@pytest.mark.parametrize("scores", ["7:400; 3:0", "2:100; 12:700; outside:0", "*:400"])
@pytest.mark.parametrize("cell", [2, 10, 40])
def test_a_raster_river_charges_once_at_any_cell_size(study, build, cell, scores):
    river = np.zeros((20, 20), np.uint8)
    river[:, 7:9] = 7
    grid = study.grid(200 // cell, 200 // cell, cell)
    costs = build(f"a,#1,crossing,,{scores}", study.raster(river), grid=grid).costs
    assert costs[len(costs) // 2].sum() * cell == pytest.approx(600)


@pytest.mark.parametrize(
    ("column", "tolerance"), [(12, 0.01), (100, 0.01), (259, 0.01), (277, 60), (700, 60)]
)
def test_distance_to_raster_cells_on_and_off_the_grid(study, build, column, tolerance):
    marks = np.zeros((20, 800), np.uint8)
    marks[4, column] = 1
    rows, columns = np.indices((20, 20))
    costs = build("a,#1,distance,,0:0; 9000:9000", study.raster(marks)).costs
    assert costs == pytest.approx(10 * np.hypot(rows - 4, columns - column), abs=tolerance)


def test_the_parts_add_up_to_the_cost(study, build):
    road = study.vector("LineString", ["LineString(-5 12, 205 171)"])
    rows = "a,,elevation,,100:1; 140:9,,3\nb,#1,distance,,0:1; 90:9,,1\nc,#1,crossing,,*:50\nd,#2,barrier"
    result = build(rows, road, study.vector("Point", ["Point(5 195)"]), dem=study.raster(RAMP))
    points = study.grid(20, 20).grid.points(np.argwhere(np.isfinite(result.costs)))
    assert [part.weight for part in result.raster.parts] == [0.75, 0.25, 1, 0]
    total = sum(part.costs_at(points) for part in result.raster.parts)
    assert total == pytest.approx(result.costs[np.isfinite(result.costs)], rel=1e-6)
    assert len(points) == 399


def test_what_cannot_give_a_surface_is_refused(study, build):
    with pytest.raises(InputError, match="no DEM"):
        build("a,,slope,,0:1")
    with pytest.raises(InputError, match="Every cell is forbidden"):
        build("a,#1,barrier", study.raster(RAMP))


def test_inputs_and_gdal_are_left_as_they_were(study, build):
    folder = study.folder / "inputs"
    folder.mkdir()
    gdal.Translate(str(folder / "heights.tif"), study.raster(RAMP).source())
    before = gdal.GetUseExceptions(), gdal.GetCacheMax()
    build("a,inputs/heights.tif,value,,0:1; 500:9\nb,inputs/heights.tif,slope,,0:1; 9:9")
    assert [path.name for path in folder.iterdir()] == ["heights.tif"]
    assert (gdal.GetUseExceptions(), gdal.GetCacheMax()) == before


@pytest.mark.parametrize("share", [0.02, 0.2, 0.6, 0.91])
def test_cancelling_leaves_no_cost_raster(study, build, share, monkeypatch):
    monkeypatch.setenv("QANAT_REUSE", "0")
    done = [0.0]
    progress = Progress(on_progress=done.append, is_cancelled=lambda: done[-1] > share)
    with pytest.raises(CancelledError):
        build("a,#1,distance,,0:1; 90:9", study.vector("Point", ["Point(5 5)"]), progress=progress)
    assert not list(study.folder.rglob("cost.tif"))
