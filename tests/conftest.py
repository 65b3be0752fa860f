import json
import os
import subprocess
from pathlib import Path

import numpy as np
import pytest
from hypothesis import HealthCheck, settings
from hypothesis.internal.conjecture import providers
from osgeo import gdal, osr

ROOT = Path(__file__).resolve().parent.parent
WEST, NORTH, UTM = 500_000, 3_650_000, 32640
os.environ["QANAT_LANGUAGE"] = "en"

settings.register_profile(
    "qanat",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=40,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("qanat")
# Hypothesis also draws constants from whichever modules are loaded, so examples would vary with test order.
if hasattr(providers, "_get_local_constants"):
    providers._get_local_constants = lambda: providers._local_constants


@pytest.fixture(scope="session", autouse=True)
def private_store(tmp_path_factory):
    """Runs reuse one another's work as a user's do, but nothing from outside this session."""
    os.environ["QANAT_REUSE_FOLDER"] = str(tmp_path_factory.mktemp("reuse"))


@pytest.fixture(scope="session")
def qgis():
    """A running QGIS application."""
    from qgis.core import QgsApplication

    application = QgsApplication([], True)
    application.initQgis()
    # Qt crashes if the application is collected before the layers that outlive a test.
    pytest.qgis_application = application
    return application


@pytest.fixture(scope="session")
def shared_data():
    """The folder of other people's data."""
    folder = Path(os.environ.get("QANAT_DATA", ROOT.parent / "shared" / "data"))
    if not folder.is_dir():
        pytest.skip("the study data is absent: set QANAT_DATA to its folder")
    return folder


class Results(dict):
    """An algorithm's results, with its `warnings`, its `log`, and `layer(NAME)` to open an output."""

    def __init__(self, results, warnings, log, context=None):
        super().__init__(results)
        self.warnings, self.log, self.context = warnings, log, context

    def layer(self, name):
        from qgis.core import QgsProcessingUtils

        layer = QgsProcessingUtils.mapLayerFromString(self[name], self.context)
        layer.owner = self.context  # which would delete the layer if it went first
        return layer


@pytest.fixture(scope="session")
def provider(qgis):
    """The plugin's provider, loaded as QGIS loads it."""
    import qanat

    plugin = qanat.classFactory(None)
    plugin.initProcessing()
    return plugin.provider


@pytest.fixture(scope="session")
def run_algorithm(provider):
    """Runs an algorithm, given by id or as an instance, in this process. Raises QgsProcessingException."""
    from qgis.core import (
        QgsProcessingContext,
        QgsProcessingException,
        QgsProcessingFeedback,
        QgsProject,
    )

    class Feedback(QgsProcessingFeedback):
        def __init__(self):
            super().__init__()
            self.warnings, self.log = [], []

        def pushInfo(self, text):
            self.log.append(text)

        def pushWarning(self, text):
            self.warnings.append(text)

    def plain(value):
        if isinstance(value, list):
            return [plain(item) for item in value]
        return str(value) if isinstance(value, Path) else value

    def run(id, *, cancel_at=None, **parameters):
        """`cancel_at` is the percentage of progress at which the user cancels."""
        algorithm = provider.algorithm(id.removeprefix("qanat:")) if isinstance(id, str) else id
        assert algorithm is not None, "\n".join([f"no algorithm {id}", *provider.failures.values()])
        parameters = {name: plain(value) for name, value in parameters.items()}
        context, feedback = QgsProcessingContext(), Feedback()
        context.setProject(QgsProject.instance())
        if cancel_at is not None:
            feedback.progressChanged.connect(lambda percent: percent >= cancel_at and feedback.cancel())
        algorithm = algorithm.create()
        accepted, message = algorithm.checkParameterValues(parameters, context)
        if not accepted:
            raise QgsProcessingException(message)
        results, _ = algorithm.run(parameters, context, feedback, {}, False)
        return Results(results, feedback.warnings, feedback.log, context)

    return run


@pytest.fixture(scope="session")
def qgis_process():
    """Runs the real program. Returns its `returncode`, `stdout`, `stderr`, `results` and `warnings`."""

    def run(id, cwd=None, **parameters):
        name = str(id) if str(id).endswith(".model3") else f"qanat:{id.removeprefix('qanat:')}"
        command = [ROOT / "scripts" / "qgis_process", "--json", "run", name, "--"]
        for name, value in parameters.items():
            command += [f"{name}={item}" for item in (value if isinstance(value, list) else [value])]
        done = subprocess.run(command, cwd=cwd, capture_output=True, text=True, timeout=600)
        report = json.loads(done.stdout) if done.returncode == 0 else {}
        done.results = report.get("results", {})
        done.warnings = report.get("log", {}).get("warning", [])
        return done

    return run


class Files:
    """Study files, laid out from the north-west corner of an area in UTM zone 40N."""

    def __init__(self, folder):
        self.folder = folder

    def raster(self, name, values, cell=100):
        path, crs = self.folder / name, osr.SpatialReference()
        crs.ImportFromEPSG(UTM)
        dataset = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
        dataset.SetGeoTransform((WEST, cell, 0, NORTH, 0, -cell))
        dataset.SetProjection(crs.ExportToWkt())
        dataset.GetRasterBand(1).SetNoDataValue(-1e37)
        dataset.GetRasterBand(1).WriteArray(np.where(np.isfinite(values), values, -1e37))
        del dataset
        return path

    def vector(self, name, kind, features):
        """Features are (metres east and south of the corner, attributes)."""
        shapes = [
            {
                "type": "Feature",
                "properties": attributes,
                "geometry": {"type": kind, "coordinates": self.on_map(offsets).tolist()},
            }
            for offsets, attributes in features
        ]
        crs = {"type": "name", "properties": {"name": f"EPSG:{UTM}"}}
        return self.text(name, json.dumps({"type": "FeatureCollection", "crs": crs, "features": shapes}))

    def terminals(self, *offsets, demands=None):
        demands = demands or [0] + [20] * (len(offsets) - 1)
        rows = [(at, {"name": f"T{i}", "order": i, "demand_ls": demands[i]}) for i, at in enumerate(offsets)]
        return self.vector("terminals.geojson", "Point", rows)

    def text(self, name, text):
        (self.folder / name).write_text(text)
        return self.folder / name

    @staticmethod
    def on_map(offsets):
        return np.array(offsets, dtype=float) * [1, -1] + [WEST, NORTH]

    @staticmethod
    def rows(source):
        """The features of a layer or path as dictionaries, with their vertices under `points`."""
        from qgis.core import QgsVectorLayer

        layer = source if isinstance(source, QgsVectorLayer) else QgsVectorLayer(str(source))
        assert layer.isValid()
        return [
            {
                **dict(zip(layer.fields().names(), feature.attributes())),
                "points": np.array([(vertex.x(), vertex.y()) for vertex in feature.geometry().vertices()]),
            }
            for feature in layer.getFeatures()
        ]


@pytest.fixture
def files(qgis, tmp_path):
    return Files(tmp_path)
