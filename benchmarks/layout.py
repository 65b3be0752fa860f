"""The time from streets and buildings to a town's layout, before it is sized."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import numpy as np
from measuring import Scorecard, data_folder
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsApplication,
    QgsCoordinateTransformContext,
    QgsRasterLayer,
    QgsVectorLayer,
)

from qanat.engine.progress import Progress
from qanat.engine.streets.layout import Consumers, Supply, lay_out_town
from qanat.engine.streets.plan import TownPlan
from qanat.engine.streets.segments import Segments
from qanat.layers.rasters import Dem
from qanat.layers.routing.route_lines import grid_under
from qanat.layers.streets.consumers import read_premises
from qanat.layers.streets.ways import read_streets
from qanat.layers.tables import Meanings

SOURCE = Supply("Neudrossenfeld", 679_160, 5_543_690, 420)  # in UTM zone 32N
PIPE_PRICE = 60.0


def tiled(data: Path, folder: Path, copies: int) -> None:
    """Copies of the area side by side, in UTM, with a road from each copy's source to the next one's."""
    utm = osr.SpatialReference()
    utm.ImportFromEPSG(32632)
    dem = gdal.Warp("", str(data / "dem.tif"), format="MEM", dstSRS=utm, dstNodata=-32768)
    heights, frame = dem.ReadAsArray(), dem.GetGeoTransform()
    width = heights.shape[1] * frame[1]
    raster = gdal.GetDriverByName("GTiff").Create(
        str(folder / "dem.tif"), heights.shape[1] * copies, heights.shape[0], 1, gdal.GDT_Float32
    )
    raster.SetGeoTransform(frame)
    raster.SetSpatialRef(utm)
    raster.GetRasterBand(1).WriteArray(np.tile(np.where(heights > 0, heights, 400), copies))
    del raster
    target = str(folder / "town.gpkg")
    for name in ("roads", "buildings"):
        gdal.VectorTranslate(
            target,
            str(data / "osm.gpkg"),
            layers=[name],
            dstSRS=utm,
            accessMode="append" if name != "roads" else None,
        )
    store = ogr.Open(target, 1)
    store.StartTransaction()
    for layer in store:
        originals = list(layer)
        for copy, feature in ((copy, each) for copy in range(1, copies) for each in originals):
            twin = feature.Clone()
            twin.SetFID(-1)
            _shift(twin.GetGeometryRef(), copy * width)
            layer.CreateFeature(twin)
    roads = store.GetLayerByName("roads")
    for copy in range(1, copies):
        road = ogr.Feature(roads.GetLayerDefn())
        west, east = SOURCE.x + (copy - 1) * width, SOURCE.x + copy * width
        road.SetGeometry(ogr.CreateGeometryFromWkt(f"LINESTRING ({west} {SOURCE.y}, {east} {SOURCE.y})"))
        roads.CreateFeature(road)
    store.CommitTransaction()


def _shift(shape: ogr.Geometry, east: float) -> None:
    for index in range(shape.GetGeometryCount()):
        _shift(shape.GetGeometryRef(index), east)
    for index in range(shape.GetPointCount()):
        shape.SetPoint_2D(index, shape.GetX(index) + east, shape.GetY(index))


def laid_out(vectors: Path, heights: Path) -> tuple[float, TownPlan]:
    """CPU seconds from the files to the plan."""
    start, progress = time.process_time(), Progress()
    roads, buildings = (QgsVectorLayer(f"{vectors}|layername={name}") for name in ("roads", "buildings"))
    dem = Dem(QgsRasterLayer(str(heights)), progress=progress)
    area, context = grid_under(roads, dem, progress), QgsCoordinateTransformContext()
    ways = read_streets(roads, area, "", {}, PIPE_PRICE, progress)
    streets = Segments([way.points for way in ways])
    points = read_premises(buildings, area, context, streets, 100, "", False, Meanings(), progress).points
    consumers = Consumers(points, np.ones(len(points)), total=0.02)
    plan = lay_out_town(
        ways, [SOURCE], consumers, lambda at: dem.heights(at, area.crs), pipe_price=PIPE_PRICE
    )
    return time.process_time() - start, plan


def main() -> None:
    card, data = Scorecard("Laying out a town, in CPU seconds"), data_folder() / "bayreuth"
    laid_out(data / "osm.gpkg", data / "dem.tif")  # Loads the kernels.
    times = []
    with tempfile.TemporaryDirectory() as name:
        tiled(data, folder := Path(name), 10)
        for files in ((data / "osm.gpkg", data / "dem.tif"), (folder / "town.gpkg", folder / "dem.tif")):
            seconds, plan = laid_out(*files)
            nodes = plan.connections.nodes
            card.note(
                f"{len(nodes):,} buildings, {np.count_nonzero(nodes >= 0):,} served: {seconds:.1f} s, "
                f"{len(plan.lengths):,} pipes, {plan.lengths.sum() / 1000:,.0f} km, "
                f"gap {1 - plan.tree_bound / plan.tree_cost:.3%}"
            )
            times.append(seconds)
    card.at_most("Seconds for all the buildings", times[0], 20)
    card.at_most("Times as long for ten times as many", times[1] / times[0], 13)
    card.finish()


if __name__ == "__main__":
    application = QgsApplication([], True)
    application.initQgis()
    main()
