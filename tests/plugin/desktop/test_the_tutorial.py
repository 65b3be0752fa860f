import numpy as np
import pytest


@pytest.mark.parametrize(
    ("language", "direction"), [("en_US", "ltr"), pytest.param("fa", "rtl", marks=pytest.mark.release)]
)
def test_the_tutorial_can_be_followed(in_qgis, tmp_path, language, direction):
    for script in ("walk.py", "restart.py"):
        faults = in_qgis(script, tmp_path, language)
        assert not faults, faults
    report = (tmp_path / "results" / "run-1" / "report.html").read_text(encoding="utf-8")
    assert f'lang="{language[:2]}" dir="{direction}"' in report


def test_an_analyst_with_their_own_layers_may_change_their_mind(in_qgis, files):
    files.raster("dem.tif", 100 + np.add.outer(np.arange(30.0), 3 * np.arange(40.0)))
    roads = [
        ([(0, south), (4000, south)], {"kind": kind}) for south, kind in ((900, "main"), (2100, "track"))
    ]
    files.vector("roads.geojson", "LineString", roads)
    faults = in_qgis("own_layers.py", files.folder)
    assert not faults, faults
