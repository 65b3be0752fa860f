from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem

from qanat.engine.progress import Progress
from qanat.layers.rasters import Dem

ROW, COLUMN = np.mgrid[:300, :280].astype(np.float32)
PLANE = 100 + 2 * ROW + 3 * COLUMN


def read(study, layer, **options):
    progress = Progress()
    return Dem(layer, progress=progress, **options).on_grid(study.working_grid([layer])), progress.warnings


def test_a_dem_on_its_own_grid_is_unchanged(study):
    heights, warnings = read(study, study.raster(PLANE))
    assert heights.dtype == np.float32
    assert np.array_equal(heights, PLANE)
    assert not warnings


def test_scale_offset_mask_and_feet_are_honoured(study):
    def edit(band):
        band.SetScale(0.5)
        band.SetOffset(40)
        band.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(np.where(ROW // 7 == 1, 0, 255).astype(np.uint8))

    heights, _ = read(study, study.raster(PLANE.astype(np.int16), edit=edit), feet=True)
    np.testing.assert_allclose(heights, np.where(ROW // 7 == 1, np.nan, (PLANE / 2 + 40) * 0.3048), rtol=1e-6)


@pytest.mark.parametrize("filler", [-9999, -32768, np.nan, 3.4e38, -1e37])
def test_undeclared_fillers_are_no_data(study, filler):
    heights, _ = read(study, study.raster(np.where(ROW < 5, np.float32(filler), PLANE)))
    assert np.array_equal(np.isnan(heights), ROW < 5)


def test_a_border_of_zero_is_no_data_unless_kept(study):
    border = (ROW < 10 + COLUMN / 10) | (COLUMN > 278)
    border[:60, 100:105] = border[55:60, 100:130] = True  # a pocket that no edge sees
    values = np.where(border, 0, PLANE)
    layer = study.raster(values)
    heights, warnings = read(study, layer)
    assert np.array_equal(np.isnan(heights), border)
    assert "KEEP_DEM_BORDER" in warnings[0]
    heights, warnings = read(study, layer, keep_border=True)
    assert np.array_equal(heights, values)
    assert not warnings


@pytest.mark.parametrize(
    "values",
    [0 * ROW, 5 * COLUMN, np.round(COLUMN / 7), np.maximum(0, 900 - 9 * np.hypot(ROW - 150, COLUMN - 140))],
    ids=["flat", "ramp", "whole metres", "island"],
)
def test_ground_that_reaches_zero_smoothly_has_no_border(study, values):
    heights, warnings = read(study, study.raster(values))
    assert np.array_equal(heights, values)
    assert not warnings


def test_heights_are_bilinear_from_any_thread(study):
    dem = Dem(study.raster(PLANE), progress=Progress())
    offsets = np.random.default_rng(1).uniform(5, 2795, (8, 500, 2))
    crs = QgsCoordinateReferenceSystem(study.crs)
    with ThreadPoolExecutor(4) as pool:
        heights = list(pool.map(lambda batch: dem.heights(study.points(*batch), crs), offsets))
    np.testing.assert_allclose(heights, 100 + (offsets / 10 - 0.5) @ [3, 2])


def test_heights_are_missing_only_on_cells_without_data(study):
    dem = Dem(
        study.raster(np.where(COLUMN // 5 == 1, -1, 70).astype(np.int16), no_data=-1), progress=Progress()
    )
    points = study.points((49, 20), (51, 20), (1, 1), (-1, 20))
    heights = dem.heights(points, QgsCoordinateReferenceSystem(study.crs))
    np.testing.assert_allclose(heights, [70, np.nan, 70, np.nan])


def test_a_dem_in_degrees_lands_in_the_right_place(study):
    # The study area's corner is on the zone's central meridian, where a degree east is 93.9 km.
    layer = study.raster(100 + COLUMN, crs="EPSG:4326", transform=(56.99, 1e-4, 0, 32.55, 0, -1e-4))
    dem, grid = Dem(layer, progress=Progress()), study.grid(20, 50, 20)
    expected = 199.5 + (np.arange(50) + 0.5) * 20 / 9.39
    np.testing.assert_allclose(dem.on_grid(grid)[10], expected, atol=0.2)
    points = grid.grid.points([[10, column] for column in range(50)])
    np.testing.assert_allclose(dem.heights(points, grid.crs), expected, atol=0.1)
