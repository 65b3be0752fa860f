"""Stored designs against fresh runs that are asked for the same design by its number."""

import base64
import json
import zlib
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException, QgsVectorLayer

from qanat.layers.charts.stored_front import PROPERTY

RELEASED = Path(__file__).with_name("fronts_v1.json")
NETWORK = (
    "[JUNCTIONS]\nA 10 30\nMüller 12 25\n[RESERVOIRS]\nR 45\n"
    "[PIPES]\n1 R A 900 150 120\n2 A Müller 700 100 120\n3 R Müller 1500 100 120\n"
    "[OPTIONS]\nUnits LPS\n[COORDINATES]\nR 0 0\nA 900 0\nMüller 900 700\n"
)


def main_study(files):
    hill = 100 + 260 * np.exp(-(((np.arange(40) - 15) / 6) ** 2)) * np.ones((20, 1))
    stops = [(200, 1000), (3000, 1000), (3800, 400)]
    detour = [stops[0], (1500, 1900), *stops[1:]]
    sizes = "".join(f"{d},{d / 4 + p / 10},130,{p}\n" for d in (150, 200, 300) for p in (160, 400))
    return "designmain", {
        "ROUTES": files.vector("r.geojson", "LineString", [(stops, {"route": 1}), (detour, {"route": 2})]),
        "DEM": files.raster("dem.tif", hill),
        "TERMINALS": files.terminals(*stops),
        "CATALOGUE": files.text("c.csv", "diameter_mm,cost_per_m,roughness,max_pressure_m\n" + sizes),
        "PEAK_FACTOR": 1.3,
    }


def network_study(files):
    (files.folder / "n.inp").write_bytes(NETWORK.encode("cp1252"))
    sizes = "diameter_mm,cost_per_m,roughness\n100,20,120\n150,35,120\n250,70,120\n"
    inputs = {"NETWORK": files.folder / "n.inp", "CATALOGUE": files.text("c.csv", sizes)}
    return "sizenetwork", {**inputs, "DUPLICATE": True, "EVALUATIONS": 2000, "CRS": "EPSG:32640"}


def written(folder):
    return {
        name: folder / f"{name}.{kind}" for name, kind in (("PIPES", "csv"), ("NODES", "csv"), ("INP", "inp"))
    }


def holding(text):
    layer = QgsVectorLayer("Point", "front", "memory")
    layer.setCustomProperty(PROPERTY, text)
    return layer


@pytest.mark.parametrize("study", [main_study, network_study])
@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_design_is_what_its_own_run_writes(files, run_algorithm, study, suffix):
    algorithm, inputs = study(files)
    front = run_algorithm(algorithm, **inputs, PARETO=files.folder / f"front.{suffix}")["PARETO"]
    count = len(files.rows(front))
    assert count > 3
    for number in (None, 1, count // 2, count):
        fresh, stored = written(files.folder / "fresh"), written(files.folder / "stored")
        run_algorithm(algorithm, **inputs, DESIGN=number, **fresh)
        run_algorithm("exportdesign", PARETO=front, DESIGN=number, **stored)
        assert [path.read_bytes() for path in stored.values()] == [
            path.read_bytes() for path in fresh.values()
        ]
    with pytest.raises(QgsProcessingException, match=f"from 1 to {count}"):
        run_algorithm("exportdesign", PARETO=front, DESIGN=count + 1)


def test_qgis_process_exports_from_a_file_whose_inputs_are_gone(files, run_algorithm, qgis_process):
    algorithm, inputs = main_study(files)
    front = run_algorithm(algorithm, **inputs, PARETO=files.folder / "front.gpkg")["PARETO"]
    inputs["DEM"].unlink()
    done = qgis_process("exportdesign", PARETO=front, DESIGN=2, QUANTITIES=files.folder / "bill.gpkg")
    assert done.returncode == 0, done.stderr
    bill = sum(row["amount"] or 0 for row in files.rows(done.results["QUANTITIES"]))
    assert bill == pytest.approx(done.results["CAPITAL_COST"])
    # The chart has only an allowance for this design's protection.
    charted, rows = files.rows(front)[1], files.rows(done.results["QUANTITIES"])
    protection = sum(row["amount"] for row in rows if row["item"] == "protection")
    assert bill - protection == pytest.approx(charted["capital_cost"] - charted["protection_cost"])


@pytest.mark.parametrize(("kind", "field"), [("main", "pipe_cost"), ("network", "capital_cost")])
def test_every_design_of_format_1_still_opens(files, run_algorithm, kind, field):
    packed = json.loads(RELEASED.read_text())[kind]
    columns = json.loads(zlib.decompress(base64.b64decode(packed)))["columns"]
    for number, cost, loss in zip(columns["design"], columns[field], columns["headloss_m"]):
        done = run_algorithm("exportdesign", PARETO=holding(packed), DESIGN=number, PIPES="memory:")
        pipes = files.rows(done.layer("PIPES"))
        assert sum(row["cost"] for row in pipes) == pytest.approx(cost)
        assert sum(abs(row["headloss_m"]) for row in pipes) == pytest.approx(loss, abs=0.01)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (None, "holds no designs"),
        ("cut short", "damaged"),
        (base64.b64encode(zlib.compress(b'{"version": 3}')).decode(), "later Qanat"),
    ],
)
def test_a_layer_without_usable_designs_is_refused(run_algorithm, text, cause):
    layer = QgsVectorLayer("Point", "front", "memory") if text is None else holding(text)
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm("exportdesign", PARETO=layer)
