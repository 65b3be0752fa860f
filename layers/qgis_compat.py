"""What differs between QGIS 3.22 and QGIS 4, and what their Python bindings get wrong."""

from __future__ import annotations

from contextlib import suppress
from functools import reduce
from operator import or_
from typing import Any

from osgeo import gdal, ogr
from qgis.core import Qgis, QgsField, QgsMapLayerProxyModel, QgsTextFormat, QgsWkbTypes
from qgis.PyQt.QtCore import QCoreApplication, QMetaType, QVariant
from qgis.PyQt.QtGui import QFont


def attribute_value(value: Any) -> Any:
    """An attribute as a Python value, with None for NULL."""
    if isinstance(value, QVariant):
        return None if value.isNull() else value.value()
    return value


def geometry_kind(wkb_type: Any) -> str:
    """`point`, `line`, `polygon` or `none`."""
    kinds = {
        QgsWkbTypes.GeometryType.PointGeometry: "point",
        QgsWkbTypes.GeometryType.LineGeometry: "line",
        QgsWkbTypes.GeometryType.PolygonGeometry: "polygon",
    }
    return kinds.get(QgsWkbTypes.geometryType(wkb_type), "none")


def make_field(name: str, kind: type) -> QgsField:
    """A field that holds Python's `int`, `float` or `str`."""
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = {int: QMetaType.Type.Int, float: QMetaType.Type.Double, str: QMetaType.Type.QString}
    else:
        types = {int: QVariant.Int, float: QVariant.Double, str: QVariant.String}
    return QgsField(name, types[kind])


def memory_store() -> Any:
    """An OGR data source in memory. GDAL 3.11 renamed its driver."""
    return ogr.GetDriverByName("MEM" if int(gdal.VersionInfo()) >= 3_110_000 else "Memory").CreateDataSource(
        ""
    )


def set_label_font(label: Any, font: QFont) -> None:
    """Of a layout's label."""
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(QgsTextFormat.fromQFont(font))
    else:
        label.setFont(font)


def set_legend_font(legend: Any, part: Any, font: QFont) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        style = legend.style(part)
        style.setTextFormat(QgsTextFormat.fromQFont(font))
        legend.setStyle(part, style)
    else:
        legend.setStyleFont(part, font)


def layer_filters(*names: str) -> Any:
    """For a box of layers, such as `RasterLayer`. Joined with `|`, they would be the plain number that
    3.34 deprecates.
    """
    if Qgis.QGIS_VERSION_INT >= 33400:
        return Qgis.LayerFilters(reduce(or_, (getattr(Qgis.LayerFilter, name) for name in names)))
    return reduce(or_, (getattr(QgsMapLayerProxyModel.Filter, name) for name in names))


def crs_wkt(crs: Any) -> str:
    """A CRS in the form of WKT that loses nothing on its way to GDAL."""
    return crs.toWkt(crs.WktVariant.WKT_PREFERRED_GDAL)


def processing_source_type(kind: str) -> Any:
    """The type for a layer of `point`, `line`, `polygon`, `table` (any vector), `raster` or `any`."""
    from qgis.core import QgsProcessing

    names = {"point": "VectorPoint", "line": "VectorLine", "polygon": "VectorPolygon", "table": "Vector"}
    name = {**names, "raster": "Raster", "any": "MapLayer"}[kind]
    if Qgis.QGIS_VERSION_INT >= 33600:
        return getattr(Qgis.ProcessingSourceType, name)
    return getattr(QgsProcessing.SourceType, f"Type{name}")


def provider_of(layer: Any) -> Any:
    """A layer's data provider, safe to use in a background run.

    PyQt hears of the end of an object that C++ made through the main thread's queue, so late that it may
    take a new object at the same address for the deleted one. It is not told of providers that end elsewhere.
    """
    provider = layer.dataProvider()
    if provider is not None and layer.thread() != QCoreApplication.instance().thread():
        with suppress(TypeError):
            provider.destroyed.disconnect()
    return provider
