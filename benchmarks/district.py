"""The whole of `planpipeline` for a generated district of 75 to 300 villages, through qgis_process.

The villages are equally dense at each size, and 300 of them lie on 4,000² cells of 10 m. Give other counts as
arguments.
"""

from __future__ import annotations

import json
import math
import sys
import tempfile
from pathlib import Path

import numpy as np
from measuring import Scorecard, run_algorithm
from osgeo import gdal
from scipy.ndimage import gaussian_filter
from scipy.spatial import Delaunay

WEST, NORTH = 480_000, 3_650_000
CELL_SIZE, DEM_CELL_SIZE = 10, 40  # m
FULL_COUNT, FULL_WIDTH = 300, 40_000  # m
CRITERIA = """name,layer,rule,scores,weight
roads,roads.geojson,distance,10:1; 60:9,3
land,land.tif,value,1:1; 9:9,2
slope,,slope,0:1; 25:9,1
"""


def field(random: np.random.Generator, width: float, scale: float) -> np.ndarray:
    """Values of mean 0 and deviation 1 that change over some `scale` metres."""
    side = round(width / DEM_CELL_SIZE)
    values = gaussian_filter(random.standard_normal((side, side), np.float32), scale / DEM_CELL_SIZE)
    return (values - values.mean()) / values.std()


def write_raster(path: Path, values: np.ndarray) -> None:
    raster = gdal.GetDriverByName("GTiff").Create(str(path), *values.shape[::-1], 1, gdal.GDT_Float32)
    raster.SetGeoTransform((WEST, DEM_CELL_SIZE, 0, NORTH, 0, -DEM_CELL_SIZE))
    raster.SetProjection("EPSG:32640")
    raster.GetRasterBand(1).WriteArray(values)


def write_features(path: Path, kind: str, shapes: np.ndarray, properties: list[dict[str, object]]) -> None:
    """`shapes` are in metres east and south of the corner."""
    features = [
        {"type": "Feature", "properties": own, "geometry": {"type": kind, "coordinates": shape.tolist()}}
        for shape, own in zip(shapes * [1, -1] + [WEST, NORTH], properties)
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32640"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))


def write_district(folder: Path, count: int, seed: int = 1) -> None:
    """Hills of some 150 m, a source in the middle, and roads between some neighbouring villages."""
    random = np.random.default_rng(seed)
    width = DEM_CELL_SIZE * round(FULL_WIDTH * math.sqrt(count / FULL_COUNT) / DEM_CELL_SIZE)
    write_raster(folder / "dem.tif", 500 + 25 * field(random, width, 1500) + 4 * field(random, width, 250))
    write_raster(folder / "land.tif", np.clip(5 + 2 * field(random, width, 300), 1, 9))
    places = np.vstack([(width / 2, width / 2), random.uniform(200, width - 200, (count, 2))])
    villages = [
        {"name": f"Village {index}", "order": index, "demand_ls": round(random.uniform(0.3, 2), 1)}
        for index in range(1, count + 1)
    ]
    source = {"name": "Source", "order": 0, "demand_ls": 0}
    write_features(folder / "villages.geojson", "Point", places, [source, *villages])
    triangles = Delaunay(places).simplices
    pairs = np.unique(np.sort(np.vstack([triangles[:, :2], triangles[:, 1:], triangles[:, ::2]])), axis=0)
    ends = places[pairs[random.random(len(pairs)) < 0.5]]
    roads = np.linspace(ends[:, 0], ends[:, 1], 6, axis=1)
    roads[:, 1:-1] += random.normal(0, 100, (len(roads), 4, 2))
    write_features(folder / "roads.geojson", "LineString", roads, [{}] * len(roads))
    (folder / "criteria.csv").write_text(CRITERIA)


def plan(count: int) -> tuple[float, float]:
    """Seconds and peak bytes."""
    with tempfile.TemporaryDirectory() as scratch:
        write_district(Path(scratch), count)
        return run_algorithm(
            "planpipeline",
            Path(scratch),
            CRITERIA="criteria.csv",
            DEM="dem.tif",
            TERMINALS="villages.geojson",
            LAYOUT=1,
            CELL_SIZE=CELL_SIZE,
            ROUTES="routes.gpkg",
            REPORT="report.html",
        )


if __name__ == "__main__":
    card = Scorecard("A district scheme")
    plan(10)  # compiles the kernels
    counts = sorted(int(each) for each in sys.argv[1:]) or [75, FULL_COUNT]
    figures = {}
    for count in counts:
        seconds, peak = figures[count] = plan(count)
        card.note(f"{count} villages: {seconds:.0f} s, {peak / 1e9:.2f} GB")
    if FULL_COUNT in figures:
        card.at_most(f"seconds for {FULL_COUNT} villages", figures[FULL_COUNT][0], 300)
        card.at_most(f"GB for {FULL_COUNT} villages", figures[FULL_COUNT][1] / 1e9, 4)
    if len(counts) > 1:
        power = math.log(figures[counts[-1]][0] / figures[counts[0]][0], counts[-1] / counts[0])
        card.at_most("time grows as the villages to the power", power, 1.2)
    card.finish()
