import numpy as np
import pytest
from qgis.core import QgsCoordinateTransformContext, QgsProcessingContext, QgsProject, QgsVectorFileWriter

from qanat.engine.errors import InputError
from qanat.engine.progress import Progress
from qanat.engine.weighting.scoring import Breakpoints
from qanat.layers.weighting import suitability_criterion


@pytest.fixture
def roads(study):
    return study.vector("LineString", [("LineString(0 0, 9 9)", "trunk")], name="Roads")


@pytest.mark.parametrize("scores", ["0:1; 2.5:9", " 2.5 : 9 ;0:1;", "0:1; 2,5:9", "۰:۱؛ ۲٫۵:۹"])
def test_scores_in_any_spelling(read, scores):
    (entry,) = read(f'steep,,Slope,,"{scores}",,')
    assert entry.criterion.scores == Breakpoints((0, 2.5), (1, 9))


@pytest.mark.parametrize(
    ("row", "words"),
    [
        ("a,,steep,,0:1,,", "'steep' is not a rule"),
        ("a,,slope,,,,", "no scores"),
        ('a,,slope,,"0:1, 30:9",,', "not one pair"),
        ('a,,slope,,"0:1; 1,000:9",,', "could mean 1 or 1000"),
        ("a,,slope,,0:1; 30 steep:9,,", "'30 steep'.* not a number"),
        ("a,,slope,,0:1; 0.0:9,,", "same number"),
        ("a,,slope,,0:-1,,", "negative"),
        ("a,,slope,,0:1,,-1", "'weight' is -1"),
        ("a,,slope,,0:1,50,", "take a buffer"),
        ("a,,barrier,,,,", "needs a layer"),
        ("a,#2,barrier,,,,", "holds 1"),
        ("a,lakes.shp,barrier,,,,", "no file .*lakes.shp.*'Roads'"),
        ("a,#1,slope,,0:1,,", "vector layer"),
        ("a,#1,classes,,trunk:1,,", "'kind' in 'field'"),
        ("a,#1,classes,type,trunk:1,,", "no field 'type'"),
    ],
)
def test_a_wrong_row_is_named(read, roads, row, words):
    with pytest.raises(InputError, match=f"criteria.csv, row 2.*{words}"):
        read(row, roads)


def test_a_name_is_used_once(read):
    with pytest.raises(InputError, match=r"row 3.*same name"):
        read("a,,slope,,0:1,,\nA,,elevation,,0:1,,")


def test_layers_by_number_name_and_relative_path(study, read, roads):
    project, context = QgsProject(), QgsProcessingContext()
    context.setProject(project)
    lakes = project.addMapLayer(study.vector("Polygon", [], name="Lakes"))
    raster = study.raster(np.ones((2, 2), np.uint8))
    found = read("a,#1,barrier\nb,lakes,barrier\nc,.\\raster1.tif,barrier", roads, context=context)
    assert [entry.layer for entry in found[:2]] == [roads, lakes]
    assert found[2].layer.source() == raster.source()


def test_a_geopackage_of_several_layers_needs_a_choice(study, read, roads):
    options = QgsVectorFileWriter.SaveVectorOptions()
    for options.layerName in ("roads", "tracks"):
        path = str(study.folder / "map.gpkg")
        QgsVectorFileWriter.writeAsVectorFormatV3(roads, path, QgsCoordinateTransformContext(), options)
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    with pytest.raises(InputError, match="'roads', 'tracks'"):
        read("a,map.gpkg,barrier")
    assert read("a,map.gpkg|layername=tracks,barrier")[0].layer.featureCount() == 1


def test_suitability_scores_its_best_ground_cheapest(study):
    layer = study.raster(np.array([[20, -9999], [np.nan, 80]], np.float32))
    assert suitability_criterion(layer, [], Progress()).criterion.scores == Breakpoints((20, 80), (9, 1))
    with pytest.raises(InputError, match="one value"):
        suitability_criterion(study.raster(np.ones((2, 2))), [], Progress())
