"""Geometries as arrays of vertices, and the cells that those touch."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
from qgis.core import QgsGeometry

from ...engine.progress import Progress
from ...engine.weighting.tracing import Visits, trace
from ..rasters import MapGrid

_POINT, _LINE, _POLYGON = 1, 2, 3
_INSET = 1e-6  # of a cell
_CELLS_AT_ONCE = 200_000


@dataclass(frozen=True)
class Outlines:
    """Where paths touch a grid. For each path: the geometry it is part of, and whether it bounds an area."""

    visits: Visits
    owner: np.ndarray
    is_ring: np.ndarray


def trace_outlines(
    geometries: Sequence[QgsGeometry], map_grid: MapGrid, progress: Progress, *, rings: bool = True
) -> Outlines:
    """Points, lines and, with `rings`, the borders of polygons."""
    grid, area = map_grid.grid, map_grid.padded(2).extent
    owner: list[int] = []
    is_ring: list[bool] = []
    batches, pending, load = [Visits(*np.empty((4, 0), np.int64))], [], 0.0
    for index, geometry in enumerate(geometries):
        if index % 64 == 0:
            progress.update(index / len(geometries))
        near = geometry if area.contains(geometry.boundingBox()) else geometry.clipped(area)
        for path, ring in paths_of(near):
            if rings or not ring:
                pending.append(_inset(path, _INSET * grid.cell_size) if ring else path)
                owner.append(index)
                is_ring.append(ring)
                load += len(path)
        load += near.length() / grid.cell_size if pending else 0
        if pending and (load > _CELLS_AT_ONCE or index == len(geometries) - 1):
            progress.check()
            visits = trace(grid, pending)
            batches.append(replace(visits, path=visits.path + len(owner) - len(pending)))
            pending, load = [], 0.0
    joined = (np.concatenate([getattr(batch, field.name) for batch in batches]) for field in fields(Visits))
    return Outlines(Visits(*joined), np.array(owner, int), np.array(is_ring, bool))


def paths_of(geometry: QgsGeometry) -> Iterator[tuple[np.ndarray, bool]]:
    """The vertices of each part of a flat geometry, and whether it is a ring, with its area on the right."""
    wkb, at = bytes(geometry.asWkb()), 0
    while at < len(wkb):
        order = "<" if wkb[at] else ">"
        kind, count = struct.unpack_from(order + "II", wkb, at + 1)
        at += 5 if kind in (_POINT, _LINE) else 9
        # The members of a collection simply follow its header.
        for number in range({_POINT: 1, _LINE: 1, _POLYGON: count}.get(kind, 0)):
            size = 1 if kind == _POINT else struct.unpack_from(order + "I", wkb, at)[0]
            at += 0 if kind == _POINT else 4
            path = np.frombuffer(wkb, order + "f8", 2 * size, at).reshape(-1, 2)
            at += 16 * size
            if size and not np.isnan(path[0, 0]):
                backwards = kind == _POLYGON and _is_clockwise(path) != (number == 0)
                yield (path[::-1] if backwards else path), kind == _POLYGON


def _is_clockwise(ring: np.ndarray) -> bool:
    x, y = (ring - ring[0]).T
    return bool(x[:-1] @ y[1:] < x[1:] @ y[:-1])


def _inset(ring: np.ndarray, distance: float) -> np.ndarray:
    """A hair inside, so that a border that runs along a grid line touches only the cells within."""
    along = np.sign(np.diff(ring, axis=0))
    along = np.concatenate([along[-1:], along]) + np.concatenate([along, along[:1]])
    return ring + distance * along[:, ::-1] * [1, -1]
