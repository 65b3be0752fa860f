"""Memory and time on large rasters, through qgis_process, and the quality of trees."""

from __future__ import annotations

import json
import tempfile
from pathlib import Path

import numpy as np
import routing_peers
import surfaces
from measuring import Scorecard, fastest, run_algorithm
from osgeo import gdal

from qanat.engine.progress import Progress
from qanat.engine.routing.search.bidirectional import least_cost_path
from qanat.engine.routing.trees.tracing import trace_tree
from qanat.engine.terminals import Terminal

WEST, NORTH, WIDTH = 480_000, 3_650_000, 36_000


def write_raster(path: Path, side: int) -> None:
    small = gdal.GetDriverByName("MEM").Create("", 2000, 2000, 1, gdal.GDT_Float32)
    small.GetRasterBand(1).WriteArray(surfaces.smooth(2000))
    small.SetGeoTransform((WEST, WIDTH / 2000, 0, NORTH, 0, -WIDTH / 2000))
    small.SetProjection("EPSG:32640")
    gdal.Translate(
        str(path), small, width=side, height=side, resampleAlg="bilinear", creationOptions=["TILED=YES"]
    )


def write_shapes(path: Path, kind: str, shapes: np.ndarray) -> None:
    """`shapes` are in fractions of the area's width, east and south."""
    features = [
        {"type": "Feature", "properties": {}, "geometry": {"type": kind, "coordinates": shape.tolist()}}
        for shape in shapes * [WIDTH, -WIDTH] + [WEST, NORTH]
    ]
    crs = {"type": "name", "properties": {"name": "EPSG:32640"}}
    path.write_text(json.dumps({"type": "FeatureCollection", "crs": crs, "features": features}))


def resident(field: str) -> int:
    lines = Path("/proc/self/status").read_text().splitlines()
    return 1024 * next(int(line.split()[1]) for line in lines if line.startswith(field))


def search_memory(card: Scorecard) -> None:
    surface, corners = surfaces.as_surface(surfaces.smooth(4000))
    least_cost_path(surface, corners[0], corners[0] + [9, -9])
    for name, ends in {
        "corner to corner": corners,
        "side to side": [(0.5, 2000.5), (3999.5, 2000.5)],
    }.items():
        Path("/proc/self/clear_refs").write_text("5")  # resets the peak
        before = resident("VmRSS")
        least_cost_path(surface, ends[0], ends[1])
        card.at_most(f"bytes a cell, {name}", (resident("VmHWM") - before) / surface.cost.size, 16)


def large_raster(card: Scorecard, folder: Path) -> None:
    write_raster(folder / "large.tif", 18_000)
    write_shapes(folder / "near.json", "Point", np.array([(0.5, 0.5), (0.505, 0.51)]))
    write_shapes(folder / "far.json", "Point", np.array([(0.001, 0.001), (0.999, 0.999)]))
    figures = {
        ends: run_algorithm(
            "routes", folder, COST="large.tif", TERMINALS=f"{ends}.json", COUNT=1, OUTPUT="route.gpkg"
        )
        for ends in ("near", "far")
    }
    for ends, (seconds, peak) in figures.items():
        card.note(f"18,000², {ends} ends: {seconds:.1f} s, {peak / 1e9:.2f} GB")
    card.at_most("GB for 18,000², corner to corner", figures["far"][1] / 1e9, 6)
    card.at_most("near ends, as a share of that time", figures["near"][0] / figures["far"][0], 0.2)


def whole_command(card: Scorecard, folder: Path) -> None:
    """With the 8 neighbours that scikit-image has."""
    write_raster(folder / "smooth.tif", 4000)
    write_shapes(folder / "corners.json", "Point", np.array([(0.0001, 0.0001), (0.9999, 0.9999)]))
    options = {"COST": "smooth.tif", "TERMINALS": "corners.json", "OUTPUT": "route.gpkg"}
    seconds = min(run_algorithm("routes", folder, COUNT=1, NEIGHBOURS=0, **options)[0] for _ in range(4))
    peer, _ = routing_peers.scikit_image(gdal.Open(str(folder / "smooth.tif")).ReadAsArray())
    card.note(f"4,000²: routes through qgis_process {seconds:.2f} s, scikit-image's search {peer:.2f} s")
    card.at_least("the whole command, times scikit-image's search alone", peer / seconds, 4)


def cost_surface(card: Scorecard, folder: Path) -> None:
    write_raster(folder / "dem.tif", 2000)
    write_shapes(folder / "roads.json", "LineString", np.random.default_rng(1).random((40, 3, 2)))
    rules = ["roads.json,distance,0:1;3000:9", ",slope,0:1;3:9", ",elevation,1:1;9:9"]
    figures = {}
    for side, count in ((2000, 3), (6325, 3), (6325, 12)):
        rows = [f"c{index},{rules[index % 3]},1" for index in range(count)]
        (folder / "criteria.csv").write_text("\n".join(["name,layer,rule,scores,weight", *rows]))
        options = {
            "CRITERIA": "criteria.csv",
            "DEM": "dem.tif",
            "CELL_SIZE": WIDTH / side,
            "OUTPUT": "cost.tif",
        }
        seconds, peak = figures[side, count] = run_algorithm("costsurface", folder, **options)
        card.note(f"costsurface, {side}², {count} criteria: {seconds:.1f} s, {peak / 1e9:.2f} GB")
    card.at_most("time for ten times the cells", figures[6325, 3][0] / figures[2000, 3][0], 11)
    card.at_most("memory for four times the criteria", figures[6325, 12][1] / figures[6325, 3][1], 1.15)


def trees(card: Scorecard) -> None:
    def cost(side: int, count: int, seed: int, exact: bool) -> float:
        surface, _ = surfaces.as_surface(surfaces.smooth(side, seed))
        places = np.random.default_rng(seed).uniform(0, side, (count, 2))
        terminals = [Terminal(str(index), x, y) for index, (x, y) in enumerate(places)]
        return sum(surface.price(leg.points) for leg in trace_tree(surface, terminals, 16, Progress(), exact))

    gaps = [100 * (cost(300, 8, seed, False) / cost(300, 8, seed, True) - 1) for seed in range(20)]
    card.note(
        f"local search over the least tree, 8 terminals: mean {np.mean(gaps):.2f}%, worst {max(gaps):.2f}%"
    )
    card.note(f"least tree, 8 terminals on 1,000²: {fastest(lambda: cost(1000, 8, 1, True), 1)[0]:.1f} s")
    card.note(
        f"local search, 50 terminals on 2,000²: {fastest(lambda: cost(2000, 50, 1, False), 1)[0]:.1f} s"
    )


if __name__ == "__main__":
    card = Scorecard("Routing at size")
    with tempfile.TemporaryDirectory() as scratch:
        # First, since the peak of a child process includes that of this one.
        cost_surface(card, Path(scratch))
        large_raster(card, Path(scratch))
        whole_command(card, Path(scratch))
    search_memory(card)
    trees(card)
    card.finish()
