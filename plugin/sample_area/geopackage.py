"""The sample area's vector layers as a GeoPackage."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, ogr

from ...layers.files.gdal_calls import gdal_errors
from ...layers.qgis_compat import memory_store
from ...layers.rasters import MapGrid
from ...layers.rasters.map_grid import geotransform
from ...layers.rasters.projections import spatial_reference

_FIELD_TYPES = {str: ogr.OFTString, int: ogr.OFTInteger, float: ogr.OFTReal}
_SMALLEST_PATCH = 20  # cells


def point(place: np.ndarray) -> ogr.Geometry:
    return ogr.CreateGeometryFromWkt(f"POINT ({_coordinates([place])})")


def line(points: np.ndarray) -> ogr.Geometry:
    return ogr.CreateGeometryFromWkt(f"LINESTRING ({_coordinates(points)})")


def polygon(ring: np.ndarray) -> ogr.Geometry:
    return ogr.CreateGeometryFromWkt(f"POLYGON (({_coordinates(ring)}))")


def patches(classes: np.ndarray, names: Sequence[str], map_grid: MapGrid) -> list[tuple[ogr.Geometry, str]]:
    """A polygon for each patch of `classes`, which are indices into `names`."""
    raster = gdal_array.OpenArray(classes.astype(np.uint8))
    raster.SetGeoTransform(geotransform(map_grid.grid))
    band = raster.GetRasterBand(1)
    gdal.SieveFilter(band, None, band, _SMALLEST_PATCH)
    store = memory_store()
    layer = store.CreateLayer("patches")
    layer.CreateField(ogr.FieldDefn("class", ogr.OFTInteger))
    gdal.Polygonize(band, None, layer, 0)
    return [(feature.GetGeometryRef().Clone(), names[feature.GetField(0)]) for feature in layer]


def write_geopackage(
    path: Path, map_grid: MapGrid, note: str, layers: Mapping[str, tuple[Sequence[str], Sequence[tuple]]]
) -> None:
    """Each layer is its field names and its rows; a row is a geometry followed by its attributes."""
    path.unlink(missing_ok=True)
    reference = spatial_reference(map_grid.crs)
    with gdal_errors(str(path)):
        store = ogr.GetDriverByName("GPKG").CreateDataSource(str(path))
        store.StartTransaction()
        for name, (fields, rows) in layers.items():
            layer = store.CreateLayer(name, reference, rows[0][0].GetGeometryType(), [f"DESCRIPTION={note}"])
            for field, value in zip(fields, rows[0][1:]):
                layer.CreateField(ogr.FieldDefn(field, _FIELD_TYPES[type(value)]))
            for geometry, *values in rows:
                feature = ogr.Feature(layer.GetLayerDefn())
                feature.SetGeometry(geometry)
                for field, value in zip(fields, values):
                    feature.SetField(field, value)
                layer.CreateFeature(feature)
        store.CommitTransaction()


def _coordinates(points: Iterable[np.ndarray]) -> str:
    return ", ".join(f"{x:.1f} {y:.1f}" for x, y in points)
