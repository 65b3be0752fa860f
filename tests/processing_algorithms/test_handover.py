"""Sheets, CAD drawings and workbooks, read back by GDAL and QGIS, against the run's own layers."""

import json
import re
import threading
import zipfile
from pathlib import Path

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import ogr
from qgis.core import QgsLayoutItemLabel, QgsLayoutItemMap, QgsProcessingException, QgsProject, QgsVectorLayer
from qgis.PyQt.QtCore import QCoreApplication, QPointF, Qt

from qanat.engine.errors import CancelledError
from qanat.layers.charts.stored_front import PROPERTY
from qanat.layers.hydraulics.handover.long_section import spread
from qanat.processing_algorithms.framework.main_thread import in_main_thread

STOPS = (200, 1000), (2000, 1000), (3800, 400), (2100, 1300)
FILES = {"SHEETS": "s.pdf", "DXF": "d.dxf", "WORKBOOK": "w.xlsx"}


@pytest.fixture(autouse=True)
def project(qgis):
    QgsProject.instance().clear()
    yield QgsProject.instance()
    QgsProject.instance().clear()


def tree(files, **more):
    """A fork at the second stop, on ground that rises 1 m in 100 m to the east."""
    lines = [(STOPS[:3], {}), ([STOPS[1], STOPS[3]], {})]
    return {
        "ROUTES": files.vector("r.geojson", "LineString", lines),
        "DEM": files.raster("dem.tif", 100.5 + np.arange(40) * np.ones((20, 1))),
        "TERMINALS": files.terminals(*STOPS),
        "CATALOGUE": files.text("c.csv", "diameter_mm,cost_per_m,roughness\n150,50,130\n300,90,130\n"),
        **more,
    }


def paths(files, *names):
    return {name: files.folder / FILES[name] for name in names or FILES}


def table(path, name):
    source = ogr.Open(str(path))
    return [list(row.items().values()) for row in source.GetLayerByName(name)]


def entities(path):
    found, source = {}, ogr.Open(str(path))
    for each in source.GetLayer(0):
        found.setdefault(each["Layer"], []).append((np.array(each.geometry().GetPoints()), each["Text"]))
    return found


@pytest.mark.parametrize("detail", [0, 1])
def test_the_drawing_and_the_workbook_agree_with_the_ground_and_the_bill(files, run_algorithm, detail):
    out = paths(files, "DXF", "WORKBOOK")
    done = run_algorithm("designmain", **tree(files, DETAIL=detail, QUANTITIES="memory:", **out))
    amounts = [row["amount"] or 0 for row in files.rows(done.layer("QUANTITIES"))]
    assert table(out["WORKBOOK"], "Bill of quantities")[-1][-1] == pytest.approx(sum(amounts))
    bill = zipfile.ZipFile(out["WORKBOOK"]).read("xl/worksheets/sheet1.xml").decode()
    formulas = re.findall("<f>(.*?)</f>", bill)
    assert (formulas[0], formulas[-1]) == ("D2*E2", f"SUM(F2:F{len(amounts) + 1})")
    assert len(formulas) == len(amounts) + 1

    drawn = entities(out["DXF"])
    pipes = [points for layer, own in drawn.items() if layer.startswith("PIPE_") for points, _ in own]
    length = sum(np.hypot(*np.diff(points[:, :2], axis=0).T).sum() for points in pipes)
    assert length == pytest.approx(1800 + np.hypot(1800, 600) + np.hypot(100, 300), abs=0.01)
    x, _, invert = np.vstack(pipes).T
    depths = 100 + (x - files.on_map((0, 0))[0]) / 100 - invert
    assert np.abs(depths).max() < 0.01 if detail else 1 < depths.min() <= depths.max() < 3
    assert min(points[:, 0].min() for points, _ in drawn["PROFILE_INVERT"]) > x.max()
    assert {"T0", "T3", "PS1"} <= {text for _, text in drawn["LABELS"]}
    assert "WORKS_STATION" in drawn


def test_the_layout_survives_saving_and_shows_the_whole_main_to_scale(files, run_algorithm, project):
    done = run_algorithm("designmain", **tree(files, **paths(files, "SHEETS")))
    pages = len(re.findall(rb"/Type /Page\b", Path(done["SHEETS"]).read_bytes()))
    Path(done["SHEETS"]).unlink()
    for name in ("first.qgz", "second.qgz"):
        assert project.write(str(files.folder / name))
        project.clear()
        assert project.read(str(files.folder / name))
    (layout,) = project.layoutManager().printLayouts()
    assert layout.pageCollection().pageCount() == pages
    texts = [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    assert f"Sheet {pages} of {pages}" in texts
    maps = [item for item in layout.items() if isinstance(item, QgsLayoutItemMap)]
    assert all(item.layers() and all(each.featureCount() > 0 for each in item.layers()) for item in maps)
    plans = [item for item in maps if item.id().startswith("line")]
    stated = set(re.findall(r"Horizontal 1:([\d,]+)", "\n".join(texts)))
    assert stated == {f"{plan.scale():,.0f}" for plan in plans}
    outlines = [plan.visibleExtentPolygon() for plan in plans]
    for start, end in (STOPS[:2], STOPS[1:3], STOPS[1::2]):
        for point in files.on_map(np.linspace(start, end, 50)):
            assert any(each.containsPoint(QPointF(*point), Qt.FillRule.OddEvenFill) for each in outlines)


def test_crossings_that_are_not_priced_are_drawn(files, run_algorithm):
    road = files.vector("road.geojson", "LineString", [([(1000, 0), (1000, 2000)], {"name": "A7"})])
    run_algorithm(
        "planpipeline",
        DEM=files.raster("dem.tif", np.full((20, 40), 100.0)),
        TERMINALS=files.terminals((250, 1050), (2050, 1050)),
        CRITERIA=files.text("k.csv", "name,layer,rule,scores,weight\nHeight,,elevation,0:1; 500:9,1\n"),
        CROSSING_LAYERS=[road],
        COUNT=1,
        **paths(files, "DXF"),
    )
    assert "0+750 road: A7" in {text for _, text in entities(files.folder / "d.dxf")["PROFILE_LABELS"]}


@pytest.mark.parametrize("kind", ["main", "network"])
def test_of_the_released_fronts_only_a_main_is_handed_over(files, run_algorithm, kind):
    front = QgsVectorLayer("Point", "front", "memory")
    front.setCustomProperty(
        PROPERTY, json.loads(Path(__file__).with_name("fronts_v1.json").read_text())[kind]
    )
    out = {**paths(files), "REPORT": files.folder / "r.html"}
    done = run_algorithm("exportdesign", PARETO=front, DESIGN=1, **out)
    assert [path.exists() for path in out.values()] == [kind == "main"] * 4
    if kind == "main":
        assert table(out["WORKBOOK"], "Bill of quantities")[-1][-1] == pytest.approx(done["CAPITAL_COST"])
        assert f"{done['CAPITAL_COST']:,.0f}" in out["REPORT"].read_text()
    else:
        assert any("only a main has them: SHEETS, DXF, WORKBOOK, REPORT" in line for line in done.log)


def test_a_cancelled_run_leaves_neither_files_nor_a_layout(files, run_algorithm, project):
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run_algorithm("designmain", cancel_at=82, **tree(files, **paths(files)))
    assert not any(path.exists() for path in paths(files).values())
    assert not project.layoutManager().layouts()


@pytest.mark.parametrize("is_cancelled", [False, True])
def test_a_background_run_gets_its_turn_in_the_main_thread_or_gives_up(is_cancelled):
    seen = []

    def ask():
        try:
            seen.append(in_main_thread(threading.current_thread, lambda: is_cancelled))
        except CancelledError:
            seen.append(None)

    (worker := threading.Thread(target=ask)).start()
    while worker.is_alive() and not is_cancelled:
        QCoreApplication.processEvents()
    worker.join()
    QCoreApplication.processEvents()
    assert seen == [None if is_cancelled else threading.main_thread()]


@settings(derandomize=True, deadline=None, max_examples=50)
@given(st.lists(st.floats(0, 100), max_size=38).map(sorted))
def test_labels_keep_their_order_and_never_overlap(wanted):
    places = np.array(spread(wanted, 0, 100))
    assert len(places) == len(wanted)
    assert (np.diff(places) > 2.5).all()
    assert ((places >= 0) & (places <= 100 + 1e-9)).all()
