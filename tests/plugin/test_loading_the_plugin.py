import json
import os
import subprocess
import sys
from pathlib import Path

import pytest
from qgis.core import QgsProcessingParameterDefinition

import qanat

HEAVY = {"numba", "scipy", "matplotlib", "pymoo", "skimage", "sklearn", "wntr", "pandas", "highspy", "dask"}
LIFE_CYCLE = """
import json, os, sys
from qgis.core import QgsApplication
application = QgsApplication([], False)
application.initQgis()
import qanat, qanat.plugin.desktop.menu
plugin, counts = qanat.classFactory(None), []
for step in (plugin.initProcessing, plugin.initGui, plugin.unload, plugin.initGui, plugin.unload):
    step()
    counts.append(sum(item.id() == "qanat" for item in application.processingRegistry().providers()))
print(json.dumps([counts, list(sys.modules)]), flush=True)
os._exit(0)
"""


def test_it_loads_unloads_and_reloads_without_a_heavy_package():
    done = subprocess.run([sys.executable, "-c", LIFE_CYCLE], capture_output=True, text=True, check=True)
    providers, modules = json.loads(done.stdout)
    assert providers == [1, 1, 0, 1, 0]
    assert not HEAVY & set(modules)


def test_every_algorithm_is_found(provider):
    assert not provider.failures, "\n".join(provider.failures.values())
    files = (Path(qanat.__file__).parent / "processing_algorithms").glob("*.py")
    declared = sum(file.read_text(encoding="utf-8").count("(QanatAlgorithm):") for file in files)
    assert len(provider.algorithms()) == declared + 2  # and the installer and the check
    assert not provider.icon().pixmap(16).isNull()


def test_every_algorithm_is_described_and_its_outputs_are_optional(provider):
    for algorithm in provider.algorithms():
        assert algorithm.displayName() and algorithm.shortHelpString() and algorithm.group()
        assert "Example: " in algorithm.shortHelpString()
        assert Path(algorithm.svgIconPath()).stem == algorithm.name()
        assert not algorithm.icon().pixmap(16).isNull()
        for output in algorithm.destinationParameterDefinitions():
            assert output.flags() & QgsProcessingParameterDefinition.Flag.FlagOptional


@pytest.mark.parametrize("earlier", ["", "import _cffi_backend"])
def test_numba_and_pymoo_work_from_behind_the_packages_of_qgis(earlier):
    """As in QGIS: only the plugin extends the path, and another may have loaded cffi's backend."""
    script = f"""
import contextlib
with contextlib.suppress(ImportError):
    {earlier or "pass"}
import qanat.plugin.dependencies
qanat.plugin.dependencies.activate()
import numba, numpy
from pymoo.indicators.hv import HV
print(numba.njit(lambda x: x + 1)(1), HV(ref_point=numpy.array([2.0, 4.0]))(numpy.ones((1, 2))))
"""
    environment = {**os.environ, "PYTHONPATH": os.environ["QGIS_PLUGINPATH"]}
    printed = subprocess.check_output([sys.executable, "-c", script], env=environment, text=True)
    assert printed.split()[-2:] == ["2", "3.0"]
