"""Points between CRSs, the choice of a CRS with true metres, and layers that have none."""

from __future__ import annotations

import math

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ..files.gdal_calls import gdal_silenced
from ..qgis_compat import crs_wkt
from .map_grid import MapGrid

SCALE_TOLERANCE = 0.005
_EQUATORIAL_RADIUS = 6378137.0
_ECCENTRICITY_SQUARED = 0.00669438


def spatial_reference(crs: QgsCoordinateReferenceSystem) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(crs_wkt(crs))
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def crs_name(crs: QgsCoordinateReferenceSystem) -> str:
    return crs.authid() or crs.toProj()


class Reprojection:
    """Takes (n, 2) points from one CRS to another; NaN where that fails. For one thread at a time."""

    def __init__(self, source: QgsCoordinateReferenceSystem, target: QgsCoordinateReferenceSystem) -> None:
        start, end = spatial_reference(source), spatial_reference(target)
        self.is_identity = source == target or bool(start.IsSame(end))
        self._transformation = None
        if not self.is_identity:
            with gdal_silenced():
                try:
                    self._transformation = osr.CreateCoordinateTransformation(start, end)
                except RuntimeError:
                    return

    def __call__(self, points: np.ndarray) -> np.ndarray:
        if self.is_identity or len(points) == 0:
            return points
        if self._transformation is None:
            return np.full(points.shape, np.nan)
        with gdal_silenced():
            try:
                moved = np.array(self._transformation.TransformPoints(points.tolist()))[:, :2]
            except RuntimeError:
                # With GDAL's exceptions on, one bad point fails them all.
                if len(points) == 1:
                    return np.full(points.shape, np.nan)
                return np.concatenate([self(half) for half in np.array_split(points, 2)])
        return np.where(np.isfinite(moved), moved, np.nan)


def points_over(area: QgsRectangle, side: int) -> np.ndarray:
    """`side` by `side` points that span `area`, edges included."""
    x = np.linspace(area.xMinimum(), area.xMaximum(), side)
    y = np.linspace(area.yMinimum(), area.yMaximum(), side)
    return np.stack(np.meshgrid(x, y), axis=-1).reshape(-1, 2)


def bounding_box(points: np.ndarray) -> QgsRectangle | None:
    points = points[np.isfinite(points).all(axis=1)]
    return QgsRectangle(*points.min(axis=0), *points.max(axis=0)) if len(points) else None


def true_metre_crs(
    crs: QgsCoordinateReferenceSystem, area: QgsRectangle, name: str, progress: Progress
) -> QgsCoordinateReferenceSystem:
    """`crs` if it measures `area` in true metres; else the UTM zone, or a projection made for the area."""
    reference = spatial_reference(crs)
    in_metres = not reference.IsGeographic() and math.isclose(reference.GetLinearUnits(), 1)
    places = Reprojection(crs, _wgs84())(points_over(area, 5))
    if in_metres and (np.isnan(places).all() or _scale_error(crs, places) <= SCALE_TOLERANCE):
        return crs
    if np.isnan(places).any() or np.abs(places[:, 1]).max() > 90.5:
        raise InputError(
            tr(
                "The coordinates of '{name}' ({extent}) are no place on Earth in its CRS, {crs}. "
                "Assign the right CRS to the layer, or give a smaller extent.",
                name=name,
                extent=area.toString(2),
                crs=crs_name(crs),
            )
        )
    candidates = [(_scale_error(local, places), local) for local in _local_projections(places)]
    for error, local in candidates:
        if error <= SCALE_TOLERANCE:
            return local
    error, local = min(candidates, key=lambda candidate: candidate[0])
    if error > 0.25:
        raise InputError(tr("'{name}' covers too much of the Earth for one grid. Give an extent.", name=name))
    progress.warn(
        tr(
            "The area is so wide that lengths on the grid are out by up to {error:.1%}. "
            "A smaller extent makes them truer.",
            error=error,
        )
    )
    return local


def _wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


def _local_projections(places: np.ndarray) -> list[QgsCoordinateReferenceSystem]:
    """Conformal projections about the middle of `places` (longitude, latitude), the most familiar first."""
    longitude, latitude = places[len(places) // 2]
    longitude = (longitude + 180) % 360 - 180
    zone = int((longitude + 180) // 6) + 1
    spread = np.ptp(places[:, 1]) / 3
    forms = ["tmerc +k=0.998", "sterea +k=0.998"]
    if 1 < abs(latitude) < 89 - spread:
        forms.append(f"lcc +lat_1={latitude - spread:.2f} +lat_2={latitude + spread:.2f}")
    centre = f"+lat_0={latitude:.2f} +lon_0={longitude:.2f} +datum=WGS84 +units=m +no_defs"
    custom = [QgsCoordinateReferenceSystem.fromProj(f"+proj={form} {centre}") for form in forms]
    return [QgsCoordinateReferenceSystem(f"EPSG:{(32600 if latitude >= 0 else 32700) + zone}"), *custom]


def _scale_error(crs: QgsCoordinateReferenceSystem, places: np.ndarray) -> float:
    """The largest relative error of a length in `crs`, in any direction, at `places`."""
    step = 1e-3
    places = np.column_stack([places[:, 0], np.clip(places[:, 1], -89.9, 89.9)])
    latitude = np.radians(places[:, 1:])
    flattening = 1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    east = math.radians(step) * _EQUATORIAL_RADIUS * np.cos(latitude) / np.sqrt(flattening)
    north = math.radians(step) * _EQUATORIAL_RADIUS * (1 - _ECCENTRICITY_SQUARED) / flattening**1.5
    project = Reprojection(_wgs84(), crs)
    origin = project(places)
    along, up = (project(places + offset) - origin for offset in np.eye(2) * step)
    jacobians = np.stack([along / east, up / north], axis=-1)
    if not np.isfinite(jacobians).all():
        return math.inf
    return float(np.abs(np.linalg.svd(jacobians, compute_uv=False) - 1).max())


def crs_or_fallback(
    name: str,
    crs: QgsCoordinateReferenceSystem,
    extent: QgsRectangle,
    fallback: QgsCoordinateReferenceSystem | None,
    progress: Progress,
) -> QgsCoordinateReferenceSystem:
    """The CRS of a layer that is read before there is a grid."""
    if crs.isValid():
        return crs
    could_be_degrees = QgsRectangle(-361, -91, 361, 91).contains(extent)
    if fallback is None or not fallback.isValid() or (fallback.isGeographic() and not could_be_degrees):
        raise InputError(
            tr(
                "The layer '{name}' has no CRS, and no other input tells which it is. "
                "Assign its CRS in the layer's properties.",
                name=name,
            )
        )
    return _assumed(name, fallback, progress)


def crs_on_grid(
    name: str, crs: QgsCoordinateReferenceSystem, extent: QgsRectangle, map_grid: MapGrid, progress: Progress
) -> QgsCoordinateReferenceSystem:
    """A layer's CRS. One that has none takes the grid's, if its coordinates put it there."""
    if crs.isValid():
        return crs
    area = map_grid.extent
    if not (area.contains(extent.center()) or extent.contains(area.center()) or extent.contains(area)):
        raise InputError(
            tr(
                "The layer '{name}' has no CRS, and its coordinates ({extent}) do not fall inside the "
                "working grid ({area} in {crs}). Assign its CRS in the layer's properties.",
                name=name,
                extent=extent.toString(2),
                area=area.toString(0),
                crs=crs_name(map_grid.crs),
            )
        )
    return _assumed(name, map_grid.crs, progress)


def _assumed(
    name: str, crs: QgsCoordinateReferenceSystem, progress: Progress
) -> QgsCoordinateReferenceSystem:
    progress.warn(
        tr("The layer '{name}' has no CRS. It is taken to be in {crs}.", name=name, crs=crs_name(crs))
    )
    return crs
