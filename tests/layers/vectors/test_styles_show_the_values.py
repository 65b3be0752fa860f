import numpy as np
import pytest
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsRasterLayer,
    QgsRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize

from qanat.engine.palette import route_colour
from qanat.engine.progress import Progress
from qanat.layers.charts.pareto import Axis, pareto_chart
from qanat.layers.hydraulics.node_style import style_nodes
from qanat.layers.hydraulics.pipe_style import style_pipes
from qanat.layers.routing.route_style import style_routes
from qanat.layers.vectors.records import Records
from qanat.layers.weighting.style import style_cost
from qanat.layers.writing.vector_files import write_vector

pytestmark = pytest.mark.usefixtures("qgis")
WHITE = "#ffffff"


def utm():
    return QgsCoordinateReferenceSystem("EPSG:32640")


def reopened(records, path):
    """Through a Shapefile and its QML, since shortened field names are the hardest case."""
    qml = write_vector(records, path, "layer", QgsCoordinateTransformContext(), Progress())
    path.with_suffix(".qml").write_text(qml, encoding="utf-8")
    return QgsVectorLayer(str(path))


def render(*layers, side=400):
    """The colour at (x, y), at one pixel a metre, and the labels that were placed."""
    settings = QgsMapSettings()
    settings.setLayers(layers)
    settings.setDestinationCrs(utm())
    settings.setOutputSize(QSize(side, side))
    settings.setOutputDpi(200)
    settings.setExtent(QgsRectangle(0, 0, side, side))
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    image, placed = job.renderedImage(), job.takeLabelingResults()
    labels = {label.labelText for label in placed.labelsWithinRect(settings.extent())}
    return lambda x, y: image.pixelColor(int(x), int(side - y)).name(), labels


def across(y):
    return [(10, y), (390, y)]


def test_routes_have_their_colours_and_the_first_lies_on_top(tmp_path):
    rows = [(across(100), (1,)), (across(100), (2,)), (across(200), (2,))]
    colour, _ = render(
        reopened(Records("r", "line", utm(), {"route": int}, rows, style_routes), tmp_path / "r.shp")
    )
    assert (colour(200, 100), colour(200, 200)) == (route_colour(1), route_colour(2))


@pytest.mark.parametrize("sizes", [[152.4, 304.79999, 600], np.linspace(100.25, 900, 12)])
def test_every_pipe_is_drawn_and_larger_ones_are_wider(tmp_path, sizes):
    rows = [(across(30 * (row + 1)), (size,)) for row, size in enumerate(sizes)]
    records = Records("p", "line", utm(), {"diameter_mm": float}, rows, style_pipes)
    colour, _ = render(reopened(records, tmp_path / "p.shp"))
    widths = [sum(colour(200, shape[0][1] + dy) != WHITE for dy in range(-14, 15)) for shape, _ in rows]
    assert widths == sorted(widths) and 0 < widths[0] < widths[-1]


def test_nodes_show_pressure_and_all_but_junctions_are_named(tmp_path):
    nodes = [("A", "source", 0), ("B", "terminal", 100), ("C", "junction", 100), ("D", "station", -4)]
    rows = [((100, 80 * (row + 1)), values) for row, values in enumerate(nodes)]
    records = Records("n", "point", utm(), {"name": str, "kind": str, "pressure_m": float}, rows, style_nodes)
    colour, labels = render(reopened(records, tmp_path / "n.shp"))
    source, terminal, junction, station = (colour(*point) for point, _ in rows)
    assert terminal == junction and len({source, terminal, station, WHITE}) == 4
    assert colour(111, 91) == source and colour(113, 173) != terminal, "a square has corners, a circle none"
    assert labels == {"A", "B", "D"}


@pytest.mark.parametrize(("values", "colours"), [([1, 2, 3, 4, 1e6, -9999], 6), ([2, 2, 2, 2, 2, -9999], 2)])
def test_costs_stay_apart_beside_an_extreme_and_barriers_show(tmp_path, values, colours):
    raster = gdal.GetDriverByName("GTiff").Create(str(tmp_path / "c.tif"), 6, 1, 1, gdal.GDT_Float32)
    raster.SetGeoTransform((0, 60, 0, 400, 0, -400))
    raster.GetRasterBand(1).WriteArray(np.array([values]))
    raster.GetRasterBand(1).SetNoDataValue(-9999)
    del raster
    layer = QgsRasterLayer(str(tmp_path / "c.tif"))
    style_cost(layer)
    colour, _ = render(layer)
    assert len({colour(30 + 60 * column, 200) for column in range(6)} - {WHITE}) == colours


def test_the_chart_is_drawn_with_its_titles_legend_and_recommendation(tmp_path):
    fields = {"route": int, "capital_cost": float, "loss": float, "on_front": bool, "recommended": bool}
    rows = [(1, 1e6, 30, True, True), (2, 3e6, 10, True, False), (2, 4e6, 25, False, False)]
    axes = Axis("capital_cost", "Cost"), Axis("loss", "Loss (m)")
    chart = pareto_chart(fields, rows, *axes, (-500, 100, 0, 600), utm(), "route")
    layers = reopened(chart.points, tmp_path / "p.shp"), reopened(chart.axes, tmp_path / "a.shp")
    colour, labels = render(*layers, side=1000)
    star, on_front, beaten = (colour(*point) for point, _ in chart.points.rows)
    assert on_front == route_colour(2) and len({star, on_front, beaten, route_colour(1), WHITE}) == 5
    assert {"Cost", "Loss (m)", "Route 1", "Route 2", "Recommended: route 1", "30", "1.0 M"} <= labels
