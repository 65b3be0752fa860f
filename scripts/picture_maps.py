"""Reads a run's outputs, and draws the parts that the manual's pictures share."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.colors import LightSource
from matplotlib.patches import PathPatch
from matplotlib.path import Path as Outline
from osgeo import gdal, ogr
from scipy.ndimage import map_coordinates

Files = dict[str, Path]  # by the name of the parameter
Rows = list[dict[str, Any]]

BLUE, RED, SAND = "#0072b2", "#cc3311", "#d8c7a3"
COLOURS = (BLUE, "#e69f00", "#009e73", "#cc79a7", RED, "#56b4e9", "#555555")

gdal.UseExceptions()


def read_rows(path: Path, like: Path | None = None) -> Rows:
    """The first layer's fields, with `xy` for a point or a line and `patch` for an area.

    Coordinates are in the CRS of the file `like`, if one is given.
    """
    options = ["AUTODETECT_TYPE=YES"] if path.suffix == ".csv" else []
    source, rows = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=options), []
    other = ogr.Open(str(like)) if like else None
    for feature in source.GetLayer(0):
        row, shape = feature.items(), feature.GetGeometryRef()
        if shape and other:
            shape.TransformTo(other.GetLayer(0).GetSpatialRef())
        if shape and shape.GetDimension() == 2:
            areas = ogr.ForceToMultiPolygon(shape.Clone())
            rings = [Outline(ring.GetPoints()) for area in areas for ring in area]
            row["patch"] = PathPatch(Outline.make_compound_path(*rings))
        elif shape:
            row["xy"] = np.transpose(shape.GetPoints())[:2]
        rows.append(row)
    return rows


def read_raster(path: Path) -> tuple[np.ndarray, tuple[float, float, float, float]]:
    """The values, with NaN for NoData, and the west, east, south and north edges."""
    source = gdal.Open(str(path))
    band = source.GetRasterBand(1)
    values = np.where(band.GetMaskBand().ReadAsArray(), band.ReadAsArray().astype(float), np.nan)
    west, width, _, north, _, height = source.GetGeoTransform()
    return values, (west, west + width * values.shape[1], north + height * values.shape[0], north)


def heights_along(dem: Path, xy: np.ndarray) -> np.ndarray:
    """The ground at even steps of about 100 m along a line."""
    heights, (west, east, _, north) = read_raster(dem)
    cell = (east - west) / heights.shape[1]
    chainage = np.append(0, np.cumsum(np.hypot(*np.diff(xy))))
    steps = np.linspace(0, chainage[-1], 2 + int(chainage[-1] / 100))
    x, y = (np.interp(steps, chainage, values) for values in xy)
    return map_coordinates(heights, [(north - y) / cell - 0.5, (x - west) / cell - 0.5], order=1)


def grouped(rows: Rows, field: str) -> dict[Any, Rows]:
    return {key: [row for row in rows if row[field] == key] for key in sorted({row[field] for row in rows})}


def picked(rows: Rows, fields: str) -> Rows:
    return [{field: row[field] for field in fields.split()} for row in rows]


def chart(axes: Axes, x_label: str, y_label: str) -> Axes:
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    return axes


def plan(axes: Axes) -> Axes:
    axes.set(aspect="equal", xticks=[], yticks=[])
    axes.spines[:].set_visible(False)
    return axes


def draw_relief(axes: Axes, dem: Path) -> Axes:
    heights, extent = read_raster(dem)
    cell = (extent[1] - extent[0]) / heights.shape[1]
    shade = LightSource().hillshade(heights, dx=cell, dy=cell)
    plan(axes).imshow(shade, extent=extent, cmap="gray", vmin=-0.3, vmax=0.9)
    return axes


def draw_terminals(axes: Axes, path: Path) -> None:
    box = {"facecolor": "white", "linewidth": 0, "pad": 1}
    for row in read_rows(path):
        axes.plot(*row["xy"], "o" if row["demand_ls"] else "s", color="k", mec="white")
        axes.annotate(
            row["name"], row["xy"][:, 0], (0, -14), textcoords="offset points", ha="center", size=8, bbox=box
        )


def draw_pipes(axes: Axes, pipes: Rows) -> None:
    """Wider with the diameter, and with a legend."""
    for rank, (size, same) in enumerate(grouped(pipes, "diameter_mm").items()):
        for pipe in same:
            (line,) = axes.plot(*pipe["xy"], color=COLOURS[rank % len(COLOURS)], lw=1.2 + 0.8 * rank)
        line.set_label(f"{size:.0f} mm")
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), ncol=4, frameon=False, fontsize=8)


def town_plan(axes: Axes, network: Path) -> None:
    """The pipes and the named nodes of an EPANET file that has no vertices."""
    text = network.read_text(encoding="utf-8")

    def section(name: str) -> list[list[str]]:
        lines = text.split(f"[{name}]")[1].split("[")[0].splitlines()
        return [line.split() for line in lines if line and not line.startswith(";")]

    places = {name: (float(x), float(y)) for name, x, y in section("COORDINATES")}
    for _, start, end, *_ in section("PIPES"):
        plan(axes).plot(*zip(places[start], places[end]), "o-", color="0.55", ms=4)
    for name, place in places.items():
        axes.annotate(name, place, (6, 6), textcoords="offset points", size=8)
