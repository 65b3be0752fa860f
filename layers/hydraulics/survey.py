"""Surveyed heights, from the Z of lines and from a layer of points."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from qgis.core import QgsFeatureSource, QgsWkbTypes

from ...engine.errors import InputError
from ...engine.hydraulics.alongside.survey import SurveyedLines, SurveyedPoints
from ...engine.messages import tr
from ...engine.progress import Progress
from ..rasters import Dem, MapGrid
from ..rasters.projections import spatial_reference
from ..routing.route_lines import drawn_features, placed_parts
from ..tables import Meanings, Quantity, feature_table
from ..tables.units import LENGTH
from ..tables.vocabulary import ELEVATION

_HEIGHT = Quantity("elevation_m", f"{ELEVATION.names}, height, ground, level, rl, z, h, تراز", LENGTH, "m")
_FOOT = 0.3048
_HIGHEST_GROUND = 9000.0  # m; beyond it, a Z stands for no data
_FAR_OFF = 30.0  # m, about twice the error of a global DEM
_NEAR_ZERO = 1.0  # m


def surveyed_lines(
    source: QgsFeatureSource, area: MapGrid, dem: Dem | None, progress: Progress
) -> SurveyedLines | None:
    """None if the lines have no heights."""
    if not QgsWkbTypes.hasZ(source.wkbType()) and source.wkbType() != QgsWkbTypes.Type.Unknown:
        return None
    features = drawn_features(source, progress.quiet())
    parts = [part for each in placed_parts(source, features, area, progress.quiet()) for part in each]
    parts = _without_unset_heights([part for part in parts if len(part) > 1])
    if not parts:
        return None
    vertices = np.concatenate(parts)
    vertices[:, 2] = _in_metres(vertices, source, area, dem, progress, may_be_feet=True)
    lines = [
        run[np.isfinite(run[:, 2])]
        for part in np.split(vertices, np.cumsum([len(each) for each in parts])[:-1])
        for run in np.split(part, np.flatnonzero(np.isnan(part[:, 2])))
    ]
    if not (lines := [line for line in lines if len(line) > 1]):
        return None
    progress.info(tr("The ground is taken from the heights (Z) of '{name}'.", name=source.sourceName()))
    return SurveyedLines(lines)


def surveyed_points(
    source: QgsFeatureSource, area: MapGrid, dem: Dem | None, meanings: Meanings, progress: Progress
) -> SurveyedPoints:
    """A field of heights comes before the points' own Z."""
    features = drawn_features(source, progress)
    table = feature_table(source, features).expect([_HEIGHT], progress, meanings)
    found = []
    for row, parts in zip(table.rows, placed_parts(source, features, area, progress)):
        found.append(np.concatenate(parts))
        stated = row.optional_number("elevation_m")
        found[-1][:, 2] = (
            np.where(found[-1][:, 2] == 0, np.nan, found[-1][:, 2]) if stated is None else stated
        )
    points = np.concatenate(found)
    known = points[np.isfinite(points).all(axis=1) & (np.abs(points[:, 2]) < _HIGHEST_GROUND)]
    if not len(known):
        raise InputError(
            tr(
                "The points of '{name}' have no heights. Give them a Z or a field 'elevation_m'.",
                name=table.name,
            )
        )
    if len(known) < len(points):
        progress.warn(
            tr(
                "Points of '{name}' with no height are skipped: {count}.",
                name=table.name,
                count=len(points) - len(known),
            )
        )
    known[:, 2] = _in_metres(known, source, area, dem, progress, may_be_feet=not table.has("elevation_m"))
    return SurveyedPoints(known)


def _without_unset_heights(parts: Sequence[np.ndarray]) -> list[np.ndarray]:
    """A vertex that is drawn by hand gets a Z of 0. That is ground only where the line comes down to it."""
    for part in parts:
        heights = part[:, 2]
        heights[~(np.abs(heights) < _HIGHEST_GROUND / _FOOT)] = np.nan
        runs = np.maximum(np.hypot(*np.diff(part[:, :2], axis=0).T), _FAR_OFF)
        is_cliff = np.abs(np.diff(heights)) > runs
        if (is_cliff & ((heights[1:] == 0) | (heights[:-1] == 0))).any():
            heights[heights == 0] = np.nan
    raised = [part for part in parts if np.nan_to_num(part[:, 2]).any()]
    return list(parts) if any((np.abs(part[:, 2]) < _NEAR_ZERO).any() for part in raised) else raised


def _in_metres(
    points: np.ndarray,
    source: QgsFeatureSource,
    area: MapGrid,
    dem: Dem | None,
    progress: Progress,
    may_be_feet: bool,
) -> np.ndarray:
    """The heights of (x, y, z), with a warning where the DEM or the CRS casts doubt on them."""
    name, heights, crs = source.sourceName(), points[:, 2], source.sourceCrs()
    ground = np.full(len(points), np.nan) if dem is None else dem.heights(points[:, :2], area.crs)
    both = np.isfinite(heights - ground)
    gaps = np.abs(heights - ground)[both]
    if both.any():
        is_feet = np.median(gaps) > max(_FAR_OFF, 10 * np.median(np.abs(_FOOT * heights - ground)[both]))
    else:
        is_feet = crs.isValid() and abs(spatial_reference(crs).GetLinearUnits() - _FOOT) < 1e-3
    if is_feet and may_be_feet:
        progress.warn(
            tr("The heights of '{name}' look like feet, by the DEM or their CRS, and are read so.", name=name)
        )
        heights, gaps = _FOOT * heights, np.abs(_FOOT * heights - ground)[both]
    heights = np.where(np.abs(heights) < _HIGHEST_GROUND, heights, np.nan)
    if both.any() and gaps.max() > _FAR_OFF:
        x, y = points[both][gaps.argmax(), :2]
        progress.warn(
            tr(
                "The heights of '{name}' differ from the DEM's by up to {gap:,.0f} m, at ({x:.0f}, {y:.0f}). "
                "They are used: check their unit and datum, or drop them.",
                name=name,
                gap=gaps.max(),
                x=x,
                y=y,
            )
        )
    return heights
