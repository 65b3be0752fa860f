"""A second build takes what it can from the first, and still equals a fresh one."""

import re

import numpy as np
import pytest
from qgis.core import QgsRasterRange

from qanat.engine.progress import Progress
from qanat.layers.rasters.opening import open_raster

WOOD, FIELD = "POLYGON((0 0,90 0,90 90,0 90,0 0))", "POLYGON((100 100,190 100,190 190,100 190,100 100))"


@pytest.fixture
def reused(build, monkeypatch, tmp_path):
    """How many criteria a build reuses."""
    monkeypatch.setenv("QANAT_REUSE_FOLDER", str(tmp_path / "store"))

    def reused(*arguments, **options):
        log = []
        monkeypatch.setenv("QANAT_REUSE", "0")
        fresh = build(*arguments, **options)
        monkeypatch.delenv("QANAT_REUSE")
        again = build(*arguments, progress=Progress(on_info=log.append), **options)
        np.testing.assert_array_equal(again.costs, fresh.costs)
        assert again.warnings == fresh.warnings
        assert [part.labels for part in again.raster.parts] == [part.labels for part in fresh.raster.parts]
        reused.warnings = again.warnings
        return sum(map(int, re.findall(r"scores of (\d+)", " ".join(log))))

    return reused


def test_features_count_as_they_are_now(study, reused):
    land = study.vector("Polygon", [(WOOD, "wood"), (FIELD, "field")])
    roads = study.vector("LineString", ["LINESTRING(0 50,200 50)"], name="roads")
    cover, near = "land,#1,classes,kind,wood:7;moor:2;*:3,,1", "road,#2,distance,,0:1;100:9,,"
    assert reused(f"{cover}\n{near}1", land, roads) == 0
    assert reused(f"{near}5\n{cover.replace('land', 'cover')}", land, roads) == 2
    assert "row 3 ('cover'): no feature in the study area is 'moor'" in reused.warnings
    assert reused(f"{cover}\n{near}1", land, roads, gap_score=2) == 0
    land.setSubsetString("kind = 'wood'")
    assert reused(f"{cover}\n{near}1", land, roads) == 1
    land.startEditing()
    land.changeAttributeValue(1, 0, "moor")
    assert reused(f"{cover}\n{near}1", land, roads) == 1
    roads.startEditing()
    roads.translateFeature(1, 0, -30)
    assert reused(f"{cover}\n{near}1", land, roads) == 1
    assert reused(f"{cover}\n{near}1", land, roads, grid=study.grid(20, 21)) == 0


def test_only_the_cells_near_the_study_count(study, reused):
    values, row = np.ones((20, 600), np.float32), "a,#1,value,,,,1"

    def layer():
        made = study.raster(values)
        made.setName("scores")
        return made

    assert reused(row, layer()) == 0
    values[:, 500] = 4
    assert reused(row, layer()) == 1
    values[5, 5] = 2
    changed = layer()
    assert reused(row, changed) == 0
    changed.dataProvider().setUserNoDataValue(1, [QgsRasterRange(2, 2)])
    assert reused(row, changed) == 0


def test_the_faults_of_a_mosaic_are_told_again_and_once(study, reused):
    heights = 500 + np.random.default_rng(1).random((20, 10), np.float32)
    heights[8, 4] = 0
    tiles = [study.raster(heights, transform=(study.left + x, 10, 0, study.top, 0, -10)) for x in (0, 100)]
    rows = "a,,slope,,0:1;9:9,,1\nb,,ruggedness,,0:1;9:9,,1\nc,,elevation,,0:1;900:9,,1"
    for count in (0, 3):
        assert reused(rows, dem=open_raster([tile.source() for tile in tiles], "dem", Progress())) == count
        assert reused.warnings.count("narrow gap") == 1
