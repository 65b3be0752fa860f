from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsLineSymbol, QgsSingleSymbolRenderer

from qanat.layers.vectors.records import Records
from qanat.processing_algorithms.framework import QanatAlgorithm


def green(layer):
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple({"color": "#00aa00"})))


def faint(layer):
    layer.renderer().setOpacity(0.25)


def write_everything(inputs, outputs, progress):
    crs = QgsCoordinateReferenceSystem("EPSG:32640")
    line = np.array([[500000, 3600000], [500100, 3600200]])
    fields = {"name": str, "diameter_mm": float, "diameter_mm_old": int, "open": bool}
    rows = [
        (line, ("=1+1", np.float32(-2.5), np.int64(3), np.True_)),
        (line + 5, ("قنات", np.nan, None, False)),
    ]
    pipes = Records("Pipes", "line", crs, fields, rows)
    axes = Records("Chart axes", "line", crs, {"label": str}, [(line, ("x",))], green)
    outputs.vector("PIPES", pipes, green)
    outputs.vector("CHART", Records("Chart", "point", crs, {"design": int}, [(line[0], (1,))]), axes=axes)
    outputs.vector("LIST", Records("List", "none", None, fields, rows))
    file = inputs.scratch / "cost.tif"
    raster = gdal.GetDriverByName("GTiff").Create(str(file), 3, 2, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((500000, 10, 0, 3600000, 0, -10))
    raster.SetProjection(crs.toWkt())
    raster.GetRasterBand(1).WriteArray(np.arange(6).reshape(2, 3) + 0.5)
    del raster
    outputs.raster("COST", file, faint)
    outputs.folder("SCORES", {"a/b.tif": file})
    outputs.text("REPORT", "<p>قنات</p>")
    outputs.value("TOTAL", np.float64(2.5))


@pytest.fixture
def sample(provider):
    """Makes an algorithm with every kind of parameter. It calls `before` and `after` around its writing."""

    def make(before=None, after=None, writes=True):
        class Sample(QanatAlgorithm):
            ID, GROUP = "sample", "design"

            def title(self):
                return "Sample"

            def help(self):
                return "Writes one output of each kind."

            def define(self, form):
                for kind in ("table", "raster", "layers", "points", "lines", "text", "extent", "crs", "file"):
                    getattr(form, kind)(kind.upper(), kind.title(), optional=True)
                form.field("FIELD", "Field", "POINTS", optional=True)
                form.number("SPEED", "Speed", 2.5, 0, 10)
                form.number("SIZE", "Size", minimum=0, optional=True, advanced=True)
                form.integer("COUNT", "Count", 5, 1)
                form.boolean("SMOOTH", "Smooth", True)
                form.choice("METHOD", "Method", ["exact", "swarm"])
                form.vector_output("PIPES", "Pipes", "line")
                form.vector_output("CHART", "Chart", "point")
                form.vector_output("LIST", "List", "table")
                form.raster_output("COST", "Cost")
                form.folder_output("SCORES", "Scores", by_default=False)
                form.html_output("REPORT", "Report")
                form.number_output("TOTAL", "Total")

            def run(self, inputs, outputs, progress):
                for step in filter(None, (before, writes and write_everything, after)):
                    step(inputs, outputs, progress)

        made.append(Sample())
        return made[-1]

    made = []
    return make


@pytest.fixture
def files_in():
    return lambda folder: {
        str(path.relative_to(folder)): path.is_file() and path.read_bytes()
        for path in Path(folder).rglob("*")
    }
