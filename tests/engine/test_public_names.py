import ast
import importlib
import inspect
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from qanat import engine

FUNCTIONS = [name for name in engine.__all__ if name.islower()]
INP = "[JUNCTIONS]\nA 0 60\n[RESERVOIRS]\nR 30\n[PIPES]\nmain R A 1000 1 130\n[OPTIONS]\nUnits LPS\n"


def test_importing_the_package_loads_nothing_else():
    code = "import sys, qanat.engine as e; assert set(e.__all__) <= set(dir(e)); print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not [name for name in loaded if name.startswith(("numba", "numpy", "qgis", "qanat.engine."))]


def test_type_checkers_see_the_names_that_scripts_get():
    tree = ast.parse(Path(engine.__file__).read_text(encoding="utf-8"))
    declared = {
        alias.asname or alias.name: getattr(
            importlib.import_module(f"qanat.engine.{node.module}"), alias.name
        )
        for node in ast.walk(tree)
        if isinstance(node, ast.ImportFrom) and node.level
        for alias in node.names
    }
    assert declared == {name: getattr(engine, name) for name in engine.__all__}
    assert not hasattr(engine, "design_mian")


def test_the_manual_lists_exactly_the_public_names():
    page = (Path(__file__).resolve().parents[2] / "docs" / "engine.md").read_text(encoding="utf-8")
    assert sorted(re.findall(r"`(\w+)`", page.partition("| Subject |")[2])) == engine.__all__


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_lists_its_arguments_and_needs_no_progress(name):
    function = getattr(engine, name)
    parameters = inspect.signature(function).parameters
    listed = re.findall(r"^    (\w[\w, ]*):", inspect.getdoc(function), re.MULTILINE)
    assert ", ".join(listed).split(", ") == list(parameters)
    assert "progress" not in parameters or parameters["progress"].default is None


def test_a_sized_network_gives_its_diameters_and_its_file(tmp_path):
    (path := tmp_path / "town.inp").write_text(INP)
    sizes = (0.2, 0.25, 0.3)
    catalogue = tuple(engine.PipeType(f"{size}", size, 500 * size, 130) for size in sizes)
    brief = engine.Brief(catalogue, engine.Objective.HEAD_LOSS, min_pressure=20)
    study = engine.size_network(engine.read_inp(str(path)), brief, evaluations=500)
    losses = {size: 10.667 * 1000 * (0.06 / 130) ** 1.852 / size**4.871 for size in sizes}
    enough = [size for size in sizes if losses[size] <= 10]
    assert [study.diameters(number) for number in (1, 2)] == [{"main": size} for size in enough]
    assert study.scores == pytest.approx([losses[size] for size in enough], rel=1e-3)
    assert study.inp(1).decode() == INP.replace("1000 1 130", "1000 250 130")
    with pytest.raises(engine.InputError):
        study.pipes(3)


def test_a_file_that_is_not_there_is_named(tmp_path):
    with pytest.raises(engine.InputError, match=r"none\.inp cannot be read"):
        engine.read_inp(tmp_path / "none.inp")


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ({"inflows": []}, "inflows"),
        ({"inflows": 0.1}, "inflows"),
        ({"inflows": [0.1, np.nan]}, "inflows"),
        ({"inflows": [0.1, -0.1]}, "inflows"),
        ({"inflows": [0.1], "prices": []}, "prices"),
        ({"inflows": [0.1], "start_level": 20}, "between the bottom and the top"),
    ],
)
def test_a_duty_that_means_nothing_is_refused(arguments, cause):
    pump = engine.fit_pump(engine.CurvePoints([0, 0.1, 0.2], [64, 61, 53], 3000, [70, 100, 130]))
    with pytest.raises(ValueError, match=cause):
        engine.schedule_pump(engine.PumpStation(pump, 25, 500), **arguments)
