"""A town's consumers from a raster of the people in each cell."""

from __future__ import annotations

import math

import numpy as np
from qgis.core import QgsRasterLayer

from ...engine.errors import InputError
from ...engine.messages import tr
from ...engine.progress import Progress
from ...engine.streets.population import housed
from ...engine.streets.segments import Segments, as_complex, as_points
from ...engine.streets.ways import nearest
from ..rasters import MapGrid
from ..rasters.map_grid import clipped
from ..rasters.projections import Reprojection, bounding_box, points_over
from ..rasters.source import RasterSource

_WIDEST_CELL = 120.0  # m; the people of a wider one are spread along its streets
_SPREAD = 60.0  # m
_MOST_CELLS = 50_000_000


class Population:
    """The peopled cells that overlap the box around some points."""

    def __init__(self, layer: QgsRasterLayer, area: MapGrid, around: np.ndarray, progress: Progress) -> None:
        self._source = source = RasterSource.for_grid(layer, area, progress)
        self._crs, self._to_grid = area.crs, Reprojection(source.crs, area.crs)
        corners = source.pixels(points_over(bounding_box(around), 9), area.crs)
        corners = np.nan_to_num(corners, nan=-1.0)
        (left, top), (right, bottom) = np.floor(corners.min(axis=0)), np.floor(corners.max(axis=0)) + 1
        rows, columns = clipped((slice(int(top), int(bottom)), slice(int(left), int(right))), source.shape)
        if (rows.stop - rows.start) * (columns.stop - columns.start) > _MOST_CELLS:
            raise InputError(tr("'{name}' has too many cells here. Clip it to the town.", name=source.name))
        is_empty = rows.start == rows.stop or columns.start == columns.stop
        values = np.zeros((1, 1)) if is_empty else source.read((rows, columns))
        row, column = np.nonzero(values > 0)
        if not len(row):
            raise InputError(
                tr("'{name}' has no people in the town. Check its extent and its CRS.", name=source.name)
            )
        self._cells = np.column_stack([column + columns.start, row + rows.start])
        self._people = values[row, column].astype(float)
        self._centres = self._placed(self._cells + 0.5)

    def in_homes(self, homes: np.ndarray, sizes: np.ndarray) -> np.ndarray:
        """The people in each, who share those of their cell by their `sizes`."""
        number = {cell: index for index, cell in enumerate(map(tuple, self._cells.tolist()))}
        own = np.floor(self._source.pixels(homes, self._crs)).tolist()
        cell_of = np.array([number.get(tuple(cell), -1) for cell in own])
        return housed(homes, cell_of, sizes, self._centres, self._people)

    def along(self, streets: Segments, reach: float) -> tuple[np.ndarray, np.ndarray]:
        """Points and their people: each cell's centre, or of a wide cell the parts in `reach` of a street."""
        corner, *others = self._placed(self._cells[0] + np.eye(3, 2, -1))
        side = max(math.dist(corner, other) for other in others)
        count = 1 if side <= _WIDEST_CELL else math.ceil(side / _SPREAD)
        offsets = (
            as_points(np.add.outer(np.arange(count), 1j * np.arange(count)).ravel() + 0.5 + 0.5j) / count
        )
        parts = self._placed((self._cells[:, None] + offsets).reshape(-1, 2))
        near = nearest(streets, as_complex(parts), reach).query
        cell = near // count**2
        shares = np.bincount(cell, minlength=len(self._cells))
        return (
            np.vstack([parts[near], self._centres[shares == 0]]),
            np.append(self._people[cell] / shares[cell], self._people[shares == 0]),
        )

    def _placed(self, pixels: np.ndarray) -> np.ndarray:
        return self._to_grid(self._source.points(pixels))
