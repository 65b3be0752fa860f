from types import SimpleNamespace

import pytest


@pytest.fixture
def read(study):
    """Reads rows of `name,layer,rule,field,scores,buffer_m,weight`."""
    from qgis.core import QgsProcessingContext

    from qanat.engine.progress import Progress
    from qanat.layers.tables import read_table
    from qanat.layers.weighting import CRITERIA_COLUMNS, read_criteria

    def read(rows, *layers, progress=None, context=None):
        path, progress = study.folder / "criteria.csv", progress or Progress()
        path.write_text(f"name,layer,rule,field,scores,buffer_m,weight\n{rows}\n", encoding="utf-8")
        table = read_table(path, progress, CRITERIA_COLUMNS)
        return read_criteria(table, layers, context or QgsProcessingContext(), progress)

    return read


@pytest.fixture
def build(study, read):
    from osgeo import gdal
    from qgis.core import QgsCoordinateTransformContext

    from qanat.engine.progress import Progress
    from qanat.layers.rasters import Dem
    from qanat.layers.weighting import build_cost_raster, criterion_weights

    def build(rows, *layers, grid=None, dem=None, progress=None, **options):
        progress, grid = progress or Progress(), grid or study.grid(20, 20)
        criteria = read(rows, *layers, progress=progress)
        weights, _ = criterion_weights(criteria, None, progress)
        dem = None if dem is None else Dem(dem, progress=progress)
        context = QgsCoordinateTransformContext()
        raster = build_cost_raster(criteria, weights, grid, dem, study.folder, context, progress, **options)
        costs = gdal.Open(str(raster.path)).ReadAsArray()
        costs[costs == -9999] = float("nan")
        return SimpleNamespace(costs=costs, raster=raster, warnings=" ".join(progress.warnings))

    return build
