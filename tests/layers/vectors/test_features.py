import math

import pytest
from qgis.core import (
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsVectorLayer,
)

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.layers.vectors.features import read_shapes

BOW_TIE = "Polygon ((0 0, 100 100, 100 0, 0 100, 0 0))"


def read(study, layer, **options):
    progress = Progress()
    shapes = read_shapes(layer, study.grid(100, 100), QgsCoordinateTransformContext(), progress, **options)
    return shapes, " ".join(progress.warnings)


def test_features_arrive_in_the_grids_crs_with_their_values(study):
    lines = [("LineString (0 0, 300 400)", "dirt"), "LineString (0 0, 0 100)"]
    shapes, warnings = read(study, study.vector("LineString", lines, crs="EPSG:4326"), field="KIND")
    assert [shape.value for shape in shapes] == ["dirt", None]
    assert [shape.geometry.length() for shape in shapes] == pytest.approx([500, 100])
    assert not warnings


def test_faults_are_repaired_or_skipped_and_counted(study):
    layer = study.vector("Polygon", [BOW_TIE, "", ""])
    context = QgsProcessingContext()
    for source in (layer, QgsProcessingFeatureSource(layer, context)):
        (shape,), warnings = read(study, source)
        assert shape.geometry.area() == pytest.approx(5000)
        assert "1 with invalid geometry" in warnings
        assert "2 with no geometry" in warnings


def test_curves_and_heights_are_flattened(study):
    layer = study.vector("CircularStringZ", ["CircularStringZ (0 0 1, 100 100 2, 200 0 3)"])
    (shape,), warnings = read(study, layer)
    assert shape.geometry.asWkt().startswith("LineString (")
    assert shape.geometry.length() == pytest.approx(100 * math.pi, rel=1e-3)
    assert "curves" in warnings
    assert "Z or M" in warnings


@pytest.mark.parametrize(("margin", "count"), [(0, 1), (600, 2), (math.inf, 3)])
def test_the_margin_takes_in_features_outside(study, margin, count):
    layer = study.vector("Point", ["Point (5 5)", "Point (-500 5)", "Point (90000 5)"])
    assert len(read(study, layer, margin=margin)[0]) == count


def test_a_polygon_around_the_world_covers_the_grid(study):
    layer, feature = QgsVectorLayer("Polygon?crs=EPSG:4326", "land", "memory"), QgsFeature()
    feature.setGeometry(QgsGeometry.fromWkt("Polygon ((-170 -60, 170 -60, 170 80, -170 80, -170 -60))"))
    layer.dataProvider().addFeature(feature)
    (shape,), _ = read(study, layer)
    assert shape.geometry.contains(QgsGeometry.fromRect(study.grid(100, 100).extent))


def test_a_layer_without_a_crs_must_fall_inside_the_grid(study):
    shapes, warnings = read(study, study.vector("Point", ["Point (5 5)"], crs=""))
    assert len(shapes) == 1
    assert "no CRS" in warnings
    with pytest.raises(InputError, match="'wells' has no CRS"):
        read(study, study.vector("Point", ["Point (-400000 5)"], crs="", name="wells"))


def test_an_empty_layer_warns_and_a_missing_field_lists_the_others(study):
    layer = study.vector("Point", [])
    assert read(study, layer) == ([], "The layer 'features' has no features.")
    with pytest.raises(InputError, match=r"no field 'type'.*'kind'"):
        read(study, layer, field="type")
