import numpy as np
import pytest

PLACES = {
    "Dale": (3800, 2600),
    "Mill": (600, 2500),
    "Spring": (200, 200),
    "Cove": (3600, 800),
    "Ash": (1500, 400),
    "Birch": (2600, 300),
}


@pytest.mark.parametrize("language", ["en_US", pytest.param("fa", marks=pytest.mark.release)])
def test_a_first_design_takes_at_most_25_actions_and_can_be_steered(in_qgis, files, language):
    files.raster("dem.tif", 100 + np.add.outer(np.arange(30.0), 3 * np.arange(40.0)))
    files.vector("roads.geojson", "LineString", [([(0, 600), (3700, 600), (3700, 3000)], {})])
    ring = [(1500, 1500), (2500, 1500), (2500, 2300), (1500, 2300), (1500, 1500)]
    files.vector("reserves.geojson", "Polygon", [([ring], {})])
    files.vector("places.geojson", "Point", [(place, {"NAME": name}) for name, place in PLACES.items()])
    faults = in_qgis("steering_walk.py", files.folder, language)
    assert not faults, faults
