"""Files of EPANET 2.3, beside that library's own interface without project handles."""

import ctypes
import importlib.util
import os
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import numpy as np
import pytest

from qanat.engine.epanet.controls import switched_links
from qanat.engine.epanet.document import read_document
from qanat.engine.epanet.model import read_model
from qanat.engine.epanet.project import NodeValue, Project
from qanat.engine.sizing.loadings import required_pressure

pytestmark = pytest.mark.skipif(sys.platform != "linux", reason="names the library of Linux")

HEAD, QUALITY, LEAKED, DELIVERED = 10, 12, 30, 31
LAYERS = {"PIPES": "TEMPORARY_OUTPUT", "NODES": "TEMPORARY_OUTPUT"}
CATALOGUE = "diameter_mm,cost_per_m,roughness\n100,20,100\n150,35,135\n200,55,145\n"
TOWN = """[JUNCTIONS]
A 10 0
B 12 8
C 8 6
D 5 0
E 5 4
[RESERVOIRS]
R 70
[PIPES]
1 R A 800 200 120
2 A B 600 150 120
3 B C 500 150 120
4 A C 900 100 120
5 D E 300 100 120
[OPTIONS]
Units LPS
Accuracy 1e-6
"""
MARKS = "[OPTIONS]\nBACKFLOW ALLOWED YES\n[LEAKAGE]\n"
JOINED = TOWN + "[PIPES]\n6 C D 100 100 120\n"
PRV = TOWN + MARKS + "[VALVES]\nV C D 100 PRV {} 0\n[OPTIONS]\n"
RULE = "[RULES]\nRULE 1\nIF SYSTEM TIME >= 0\nTHEN PIPE 4 STATUS IS CLOSED\nPRIORITY 1\n"
FILES = {
    "leakage": JOINED + "[LEAKAGE]\n1 20 0.1\n2 15 0\n5 30 0.05\n",
    "positional valve": TOWN + "[VALVES]\nV C D 100 PCV 30 5 K\n[CURVES]\nK 0 0 VALVE\nK 50 20\nK 100 100\n",
    "psi": PRV.format(50) + "Pressure PSI\n",
    "bar": PRV.format(3.5) + "Pressure BAR\n",
    "feet": PRV.format(120) + "Pressure FEET\nSpecific Gravity 1.2\n",
    "gravity": PRV.format(40) + "Specific Gravity 1.2\n[EMITTERS]\nB 0.5\n",
    "kpa with an emitter": PRV.format(400) + "Pressure KPA\n[EMITTERS]\nB 0.5\n",
    "cms": JOINED + "[OPTIONS]\nUnits CMS\n[DEMANDS]\nB 0.008\nC 0.006\nE 0.004\n",
    "no backflow": JOINED
    + "[JUNCTIONS]\nH 90 0\n[PIPES]\n7 B H 50 100 120\n[EMITTERS]\nH 2\n[OPTIONS]\nBACKFLOW ALLOWED NO\n",
    "disabled rule": JOINED + RULE + "DISABLED\n",
    "disabled control": JOINED + "[CONTROLS]\nLINK 4 CLOSED AT TIME 1 DISABLED\n",
}


@contextmanager
def epanet(path):
    folder = importlib.util.find_spec("epyt").submodule_search_locations[0]
    toolkit = ctypes.CDLL(str(Path(folder, "libraries", "glnx", "libepanet2.so")))
    assert toolkit.ENopen(os.fsencode(path), os.fsencode(f"{path}.rpt"), b"") == 0
    try:
        yield toolkit
    finally:
        toolkit.ENclose()


def values(toolkit, code, names="ABCDE"):
    index, value, found = ctypes.c_int(), ctypes.c_float(), []
    for name in names:
        assert toolkit.ENgetnodeindex(name.encode(), ctypes.byref(index)) == 0
        assert toolkit.ENgetnodevalue(index, code, ctypes.byref(value)) == 0
        found.append(value.value)
    return np.array(found)


def solved(path, code=HEAD, seconds=0):
    with epanet(path) as toolkit:
        clock = ctypes.c_long()
        toolkit.ENopenH()
        toolkit.ENinitH(0)
        while toolkit.ENrunH(ctypes.byref(clock)) < 100 and clock.value < seconds:
            toolkit.ENnextH(ctypes.byref(ctypes.c_long()))
        found = values(toolkit, code)
        toolkit.ENcloseH()
    return found


def column(files, done, field):
    rows = {row["name"]: row[field] for row in files.rows(done.layer("NODES"))}
    return [rows[name] for name in "ABCDE"]


@pytest.mark.parametrize("feature", FILES)
def test_imported_heads_are_those_of_2_3(files, run_algorithm, feature):
    path = files.text("n.inp", FILES[feature] + "[TIMES]\nDuration 2\n")
    done = run_algorithm("importnetwork", NETWORK=path, HOUR=2, **LAYERS)
    assert column(files, done, "head_m") == pytest.approx(solved(path, seconds=7200), abs=1e-4)
    assert read_document(path.read_bytes(), "n").content == path.read_bytes()
    kinds = {row["kind"] for row in files.rows(done.layer("PIPES"))}
    assert ("PCV" in kinds) == (feature == "positional valve")
    if feature == "cms":
        assert column(files, done, "demand_ls") == pytest.approx([0, 8, 6, 0, 4])


def test_leakage_is_shown_beside_the_demand_and_the_source_gives_both(files, run_algorithm):
    path = files.text("n.inp", FILES["leakage"])
    done, leaked = run_algorithm("importnetwork", NETWORK=path, **LAYERS), solved(path, LEAKED)
    pipes = files.rows(done.layer("PIPES"))
    assert column(files, done, "demand_ls") == pytest.approx([0, 8, 6, 0, 4])
    assert column(files, done, "leakage_ls") == pytest.approx(leaked, abs=1e-4)
    assert sum(row["leakage_ls"] for row in pipes) == pytest.approx(leaked.sum(), rel=1e-3)
    assert pipes[0]["flow_ls"] == pytest.approx(18 + leaked.sum(), rel=1e-4) and leaked.sum() > 3


@pytest.mark.parametrize(
    "more",
    [
        "",
        MARKS,
        MARKS + "[OPTIONS]\nPressure KPA\n",
        "[OPTIONS]\nSpecific Gravity 1.2\nPressure PSI\n",
        "[OPTIONS]\nBACKFLOW ALLOWED NO\n[CURVES]\nK 10 50 PUMP\n",
    ],
)
def test_what_2_2_reads_rightly_stays_with_it(files, run_algorithm, more):
    assert not read_document((JOINED + more).encode(), "n").is_for_2_3
    done = run_algorithm("importnetwork", NETWORK=files.text("n.inp", JOINED + more), **LAYERS)
    with Project(JOINED.encode()) as project:
        project.solve()
        assert column(files, done, "head_m") == project.node_values(NodeValue.HEAD)[:5].tolist()


@pytest.mark.parametrize("feature", ["leakage", "positional valve", "psi", "cms", "disabled control"])
def test_a_sized_file_keeps_its_features_and_has_the_heads_shown(files, run_algorithm, feature):
    done = run_algorithm(
        "sizenetwork",
        NETWORK=files.text("n.inp", FILES[feature]),
        CATALOGUE=files.text("c.csv", CATALOGUE),
        LOADINGS=files.text("l.csv", "loading,hour,multiplier\nlater,2,0.9\n"),
        MIN_PRESSURE=30,
        EVALUATIONS=300,
        DESIGN=1,
        INP=files.folder / "sized.inp",
        PARETO="TEMPORARY_OUTPUT",
        REPORT=files.folder / "r.html",
        **LAYERS,
    )
    heads, ground = solved(files.folder / "sized.inp"), np.array([10, 12, 8, 5, 5])
    assert column(files, done, "head_m") == pytest.approx(heads, abs=1e-3)
    assert (files.folder / "sized.inp").read_text().endswith(FILES[feature].split("120\n")[-1])
    cheapest = files.rows(done.layer("PARETO"))[0]
    assert cheapest["min_pressure_m"] == pytest.approx((heads - ground).min(), abs=1e-2)
    assert cheapest["min_pressure_m"] >= 30
    demands = np.array([0, 8, 6, 0, 4])
    supplied = 70 * (18 + solved(files.folder / "sized.inp", LEAKED).sum())
    todini = demands @ (heads - ground - 30) / (supplied - demands @ (ground + 30))
    assert cheapest["todini"] == pytest.approx(todini, abs=1e-3)


def test_only_what_is_enabled_switches_links():
    text = FILES["disabled control"] + RULE + "DISABLED\n" + RULE.replace("1", "2").replace("4", "3")
    assert switched_links(read_document(text.encode(), "n")) == {b"3"}


def test_the_required_pressure_is_read_in_the_files_unit():
    text = FILES["bar"] + "Demand Model PDA\nRequired Pressure 2\n"
    assert required_pressure(read_model(read_document(text.encode(), "n"))) == pytest.approx(20.4, abs=0.02)


def test_leaks_carry_a_contaminant_but_nobody_drinks_them(files, run_algorithm):
    """Only its leak draws water to the sensor at the dead end F."""
    text = FILES["leakage"] + "[JUNCTIONS]\nF 0 0\n[PIPES]\n7 E F 400 100 120\n[LEAKAGE]\n7 15 0\n"
    done = run_algorithm(
        "placesensors",
        NETWORK=files.text("n.inp", text),
        ENTRY_NODES=files.text("e.csv", "node\nA\n"),
        CANDIDATES=files.text("c.csv", "node\nF\n"),
        MAX_SENSORS=1,
        MAX_ENTRIES=1,
        DURATION=6,
        OBJECTIVES="AV;AT",
        LAYOUTS="TEMPORARY_OUTPUT",
    )
    found = {row["objective"]: row["value"] for row in files.rows(done.layer("LAYOUTS"))}
    quality = "[OPTIONS]\nQuality Chemical mg/L\n[SOURCES]\nA SETPOINT 50\n[TIMES]\nDuration 6\n"
    steps = "Hydraulic Timestep 0:05\nQuality Timestep 0:05\n"
    with epanet(files.text("q.inp", text + quality + steps)) as toolkit:
        clock, drunk = ctypes.c_long(), 0.0
        for call in (toolkit.ENopenH, toolkit.ENinitH, toolkit.ENopenQ, toolkit.ENinitQ):
            assert call(0) == 0
        for _ in range(72):
            toolkit.ENrunH(ctypes.byref(clock))
            toolkit.ENrunQ(ctypes.byref(clock))
            drunk += 0.3 * values(toolkit, DELIVERED) @ (values(toolkit, QUALITY) >= 0.3)
            if values(toolkit, QUALITY, "F")[0] >= 0.3:
                break
            toolkit.ENnextH(ctypes.byref(ctypes.c_long()))
            toolkit.ENnextQ(ctypes.byref(ctypes.c_long()))
        toolkit.ENcloseQ()
        toolkit.ENcloseH()
    assert 3600 < clock.value < 5 * 3600
    assert found == pytest.approx({"AV": drunk, "AT": clock.value / 60}, rel=1e-3)


def test_without_2_3_units_are_converted_and_leakage_names_the_remedy(files):
    (files.folder / "epyt").mkdir()
    (files.folder / "epyt" / "__init__.py").touch()
    script = """import sys
from qanat.engine import Progress, read_inp
from qanat.engine.epanet.simulation import simulate
print(*simulate(read_inp("psi.inp"), Progress())[0].heads[:5])
read_inp("leakage.inp")
"""
    paths = {name: files.text(f"{name}.inp", FILES[name]) for name in ("psi", "leakage")}
    done = subprocess.run([sys.executable, "-c", script], cwd=files.folder, capture_output=True, text=True)
    assert list(map(float, done.stdout.split())) == pytest.approx(solved(paths["psi"]), abs=1e-3)
    cause = done.stderr.splitlines()[-1]
    assert all(part in cause for part in ("2.3", "[LEAKAGE]", "epyt", "installdependencies"))
