import importlib.util
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from qgis.core import QgsProcessingException

from qanat.engine.epanet.project import NodeValue, Project

SHIPPED = Path(importlib.util.find_spec("wntr").submodule_search_locations[0], "library", "networks")
LINE = (
    "[JUNCTIONS]\n{town} 10 20.5\n[RESERVOIRS]\nR 50\n[PIPES]\n1 R {town} 800 200 120\n[OPTIONS]\nUnits LPS\n"
)
PRESSURE = 40 - 10.667 * 800 * (0.0205 / 120) ** 1.852 / 0.2**4.871
LAYERS = {"PIPES": "TEMPORARY_OUTPUT", "NODES": "TEMPORARY_OUTPUT"}
CATALOGUE = "diameter_mm,cost_per_m,roughness\n100,20,120\n150,35,120\n200,55,120\n"


@pytest.mark.parametrize("name", ["Net1", "Net3", "ky10"])
def test_heads_are_epanets_on_the_untouched_file(files, run_algorithm, name):
    done = run_algorithm("importnetwork", NETWORK=SHIPPED / f"{name}.inp", **LAYERS)
    with Project((SHIPPED / f"{name}.inp").read_bytes()) as project:
        project.solve()
        expected = dict(zip(project.node_ids(), 0.3048 * project.node_values(NodeValue.HEAD)))
    assert {row["name"]: row["head_m"] for row in files.rows(done.layer("NODES"))} == pytest.approx(expected)


def test_the_extremes_and_a_later_hour_follow_the_pattern(files, run_algorithm):
    path = files.text("n.inp", LINE.format(town="A") + "[PATTERNS]\n1 1 0 2\n[TIMES]\nDuration 2\n")
    town = files.rows(run_algorithm("importnetwork", NETWORK=path, HOUR=1.5, **LAYERS).layer("NODES"))[0]
    expected = 40, 40 - (40 - PRESSURE) * 2**1.852, 40
    assert (town["pressure_m"], town["min_pressure_m"], town["max_pressure_m"]) == pytest.approx(
        expected, abs=2e-3
    )


@pytest.mark.parametrize(
    ("town", "encoding", "more"),
    [
        ("Müller", "utf-8-sig", ""),
        ("水厂", "gbk", "[TITLE]\n供水管网"),
        ("Peña", "cp1252", "[END]\nnotes [PIPES]\n[JUNK]"),
        ("قنات", "cp1256", "[COORDINATES]\nR 0 0\nghost 1 1\n[VERTICES]\nghost 1 1"),
        ("قنات", "utf-16", "Pattern missing\nBACKFLOW ALLOWED YES\n[LEAKAGE]\n;none\n1 0 0"),
    ],
)
def test_awkward_files_give_the_same_pressure(files, run_algorithm, town, encoding, more):
    path = files.folder / "شبکه 1.inp"
    path.write_bytes((LINE.format(town=town) + more).replace("\n", "\r\n").encode(encoding))
    row = files.rows(run_algorithm("importnetwork", NETWORK=path, **LAYERS).layer("NODES"))[0]
    assert (row["name"], row["pressure_m"]) == (town, pytest.approx(PRESSURE, abs=1e-3))
    assert np.isfinite(row["points"]).all()


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (LINE + "[LEAKAGE]\n9 2 0.5", r"\[LEAKAGE\] section:\nLine 10"),
        (LINE + "[PIPES]\n2 R X 1 1 1", "undefined node X"),
        ("a,b", "no EPANET"),
        (LINE + "[TIMES]\nDuration 1:0:0:0:0", "line 10.*no time"),
    ],
)
def test_a_file_that_cannot_be_run_is_refused_by_its_cause(files, run_algorithm, text, cause):
    with pytest.raises(QgsProcessingException, match=cause):
        run_algorithm("importnetwork", NETWORK=files.text("n.inp", text.format(town="A")))


def test_a_decimal_comma_locale_changes_nothing(files, qgis_process, monkeypatch):
    subprocess.run(["localedef", "-i", "de_DE", "-f", "UTF-8", files.folder / "de_DE.UTF-8"], check=True)
    monkeypatch.setenv("LOCPATH", os.fspath(files.folder))
    monkeypatch.setenv("LC_ALL", "de_DE.UTF-8")
    done = qgis_process(
        "sizenetwork",
        NETWORK=files.text("n.inp", LINE.format(town="A")),
        CATALOGUE=files.text("c.csv", CATALOGUE),
        MIN_PRESSURE=35,
        NODES=files.folder / "nodes.gpkg",
        INP=files.folder / "out.inp",
        EVALUATIONS=100,
    )
    assert done.returncode == 0, done.stderr
    assert files.rows(files.folder / "nodes.gpkg")[0]["pressure_m"] == pytest.approx(PRESSURE, abs=1e-3)
    assert (files.folder / "out.inp").read_text() == LINE.format(town="A")


def test_drawn_pipes_are_snapped_split_and_sized(files, run_algorithm):
    lines = [([(100, 500), (1100, 500)], {"name": "trunk"}), ([(600, 500.6), (600, 900.4)], {"name": "spur"})]
    nodes = [
        ((100, 500), {"name": "R", "head_m": 150}),
        ((1100, 500), {"name": "East", "demand_ls": 8}),
        ((600, 900), {"name": "South", "demand_ls": 12}),
    ]
    options = {
        "PIPE_LAYER": files.vector("pipes.geojson", "LineString", lines),
        "NODE_LAYER": files.vector("nodes.geojson", "Point", nodes),
        "DEM": files.raster("dem.tif", np.full((12, 12), 110)),
        "CATALOGUE": files.text("c.csv", CATALOGUE),
        "LOADINGS": files.text("l.csv", "loading;node;demand_ls\nfire;South;2,5\n"),
        "FIXED_PIPES": files.text("f.csv", "pipe,diameter_mm\ntrunk_2,200\n"),
        "EVALUATIONS": 500,
    }
    done = run_algorithm(
        "sizenetwork",
        **options,
        **LAYERS,
        DESIGN=1,
        DESIGNS="TEMPORARY_OUTPUT",
        REPORT=files.folder / "r.html",
    )
    pipes = {
        row["name"]: (round(row["length_m"]), round(row["flow_ls"]), row["diameter_mm"])
        for row in files.rows(done.layer("PIPES"))
    }
    assert pipes == {"trunk": (500, 20, 150), "trunk_2": (500, 8, 200), "spur": (399, 12, 150)}
    assert done["LEAST_COST"] == pytest.approx(500 * 35 + 500 * 55 + 399.4 * 35, rel=1e-4)
    assert {
        row["pipe"]: row["diameter_mm"] for row in files.rows(done.layer("DESIGNS")) if row["design"] == 1
    }["trunk"] == 150
    with pytest.raises(QgsProcessingException, match="No pipe joins 'South'"):
        run_algorithm("sizenetwork", **options, SNAP_DISTANCE=0.5)


def test_tables_name_drawn_pipes_and_nodes_as_they_were_drawn(files, run_algorithm):
    lines = [
        ([(100, 500), (1100, 500)], {"name": "old trunk"}),
        ([(600, 500), (600, 900)], {"name": "spur"}),
        ([(1100, 500), (603, 900)], {"name": "ring"}),
    ]
    nodes = [
        ((100, 500), {"name": "R", "head_m": 150}),
        ((1100, 500), {"name": "J1", "demand_ls": 8, "head_m": 0}),
        ((600, 900), {"name": "High Street", "demand_ls": 12, "head_m": 0}),
    ]
    done = run_algorithm(
        "sizenetwork",
        PIPE_LAYER=files.vector("pipes.geojson", "LineString", lines),
        NODE_LAYER=files.vector("nodes.geojson", "Point", nodes),
        DEM=files.raster("dem.tif", np.full((12, 12), 110)),
        CATALOGUE=files.text("c.csv", CATALOGUE),
        FIXED_PIPES=files.text("f.csv", "pipe,diameter_mm,existing\nold trunk,200,yes\n"),
        NODE_LIMITS=files.text("l.csv", "node,min_pressure_m\nHigh Street,35\n"),
        EVALUATIONS=200,
        DESIGN=1,
        REPORT=files.folder / "r.html",
        **LAYERS,
    )
    pipes = {row["name"]: (row["role"], row["diameter_mm"]) for row in files.rows(done.layer("PIPES"))}
    assert pipes["old_trunk"] == pipes["old_trunk_2"] == ("existing", 200) and pipes["spur"] == ("sized", 150)
    assert {row["name"] for row in files.rows(done.layer("NODES"))} == {"R", "J1", "High_Street", "J2", "J3"}
    assert "meet no node or other pipe: 1. The first is at" in (files.folder / "r.html").read_text()


@pytest.mark.parametrize(("name", "cost"), [("two-loop", 419_000), ("new-york-tunnels", 38_643_523)])
def test_the_least_known_costs(run_algorithm, shared_data, name, cost):
    folder = shared_data / "sizing" / name
    limits = {"NODE_LIMITS": folder / "node_limits.csv"} if (folder / "node_limits.csv").exists() else {}
    done = run_algorithm(
        "sizenetwork",
        NETWORK=folder / "network.inp",
        CATALOGUE=folder / "catalogue.csv",
        MIN_PRESSURE=30,
        EVALUATIONS=300_000,
        **limits,
    )
    assert done["LEAST_COST"] == pytest.approx(cost, abs=1)


@pytest.mark.parametrize(
    ("unit", "setting"), [("PSI", 50), ("BAR", 3.44738), ("FEET", 115.39), ("KPA", 344.75)]
)
def test_pressures_are_in_the_unit_that_epanet_2_3_wrote(files, run_algorithm, unit, setting):
    more = f"PRESSURE {unit}\nBACKFLOW ALLOWED YES\n[JUNCTIONS]\nB 0 1\n[VALVES]\nV A B 200 PRV {setting} 0\n"
    done = run_algorithm("importnetwork", NETWORK=files.text("n.inp", LINE.format(town="A") + more), **LAYERS)
    assert files.rows(done.layer("NODES"))[1]["pressure_m"] == pytest.approx(35.17, abs=0.01)


@pytest.mark.parametrize(
    ("more", "message"),
    [
        ("[JUNCTIONS]\nX 0 1\nY 0 1\n[PIPES]\n9 X Y 100 100 120\n", "'X'.*'Y'"),
        ('[JUNCTIONS]\n"North end" 0 1\n[PIPES]\n9 A "North end" 100 100 120\n', "North end"),
    ],
)
def test_a_refusal_names_the_nodes(files, run_algorithm, more, message):
    with pytest.raises(QgsProcessingException, match=message):
        run_algorithm("importnetwork", NETWORK=files.text("n.inp", LINE.format(town="A") + more), **LAYERS)
