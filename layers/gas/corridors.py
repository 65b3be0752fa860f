"""The corridors of a gas network on the Earth: geodesics, least-cost routes, and the pipes that exist."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDistanceArea, QgsPointXY

from ...engine.errors import InputError
from ...engine.gas.case import Corridor
from ...engine.gas.corridors import candidate_pairs
from ...engine.messages import tr
from ..rasters.projections import Reprojection
from .input import GasLine, GasNodes

Pair = tuple[int, int]
_STEPS = 16
_SAME_PLACE = 0.001  # km


class Atlas:
    """Lines are in `crs`, and are measured on the WGS 84 ellipsoid, in km."""

    def __init__(self, nodes: GasNodes, crs: QgsCoordinateReferenceSystem) -> None:
        degrees = QgsCoordinateReferenceSystem("EPSG:4326")
        self.nodes, self.crs = nodes, crs
        self._to_degrees, self._from_degrees = Reprojection(crs, degrees), Reprojection(degrees, crs)
        self._ruler = QgsDistanceArea()
        self._ruler.setSourceCrs(degrees, QgsCoordinateTransformContext())
        self._ruler.setEllipsoid("EPSG:7030")
        self._places = [QgsPointXY(*place) for place in self._to_degrees(nodes.points)]
        self._lines: dict[Pair, np.ndarray] = {}
        self.distances = (
            np.array([[self._ruler.measureLine(a, b) for b in self._places] for a in self._places]) / 1000
        )
        if not np.isfinite(self.distances).all():
            raise InputError(tr("The nodes cannot be placed on the Earth. Check the layer's CRS."))
        if len(twins := np.argwhere(np.triu(self.distances < _SAME_PLACE, 1))):
            raise InputError(
                tr(
                    "The nodes '{first}' and '{second}' are at one place. Merge them.",
                    first=nodes.names[twins[0, 0]],
                    second=nodes.names[twins[0, 1]],
                )
            )
        self.pairs = candidate_pairs(self.distances, np.flatnonzero(nodes.capacities).tolist())

    def corridors(
        self, existing: Sequence[GasLine], traced: Mapping[Pair, tuple[np.ndarray, float]] | None
    ) -> list[Corridor]:
        """`traced` has the line and the price of land of each pair that can be joined; None is geodesics."""
        found = {pair: Corridor(*pair, float(self.distances[pair])) for pair in self.pairs if traced is None}
        for pair, (points, land) in (traced or {}).items():
            found[pair], self._lines[pair] = Corridor(*pair, float(self.chainage(points)[-1]), land), points
        for line in existing:
            pair, length = (min(line.start, line.end), max(line.start, line.end)), self.length(line)
            if pair not in found or not found[pair].existing:
                found[pair] = Corridor(*pair, length)
                self._lines.pop(pair, None)
                if line.points is not None:
                    self._lines[pair] = line.points if line.start < line.end else line.points[::-1]
            corridor, stations = found[pair], dict(found[pair].stations)
            for share in line.stations:
                site = corridor.length * round(share if line.start < line.end else 1 - share, 9)
                stations[site] = stations.get(site, 0) + line.units
            found[pair] = replace(
                corridor,
                existing=(*corridor.existing, (line.diameter, length)),
                stations=tuple(stations.items()),
            )
        return list(found.values())

    def length(self, line: GasLine) -> float:
        return line.length or float(
            self.distances[line.start, line.end] if line.points is None else self.chainage(line.points)[-1]
        )

    def chainage(self, points: np.ndarray) -> np.ndarray:
        places = [QgsPointXY(*place) for place in self._to_degrees(points)]
        return np.cumsum([0, *(self._ruler.measureLine(a, b) for a, b in zip(places, places[1:]))]) / 1000

    def stretch(self, corridor: Corridor, start: float, end: float) -> np.ndarray:
        """The corridor's line between two km from its start."""
        pair = corridor.start, corridor.end
        if pair not in self._lines:
            ends = (self._places[node] for node in pair)
            parts = self._ruler.geodesicLine(*ends, 1000 * self.distances[pair] / _STEPS * 1.0001)
            self._lines[pair] = self._from_degrees(
                np.array([(point.x(), point.y()) for part in parts for point in part])
            )
        points = self._lines[pair]
        along = self.chainage(points)
        along *= corridor.length / along[-1]
        kept = np.concatenate([[start], along[(along > start) & (along < end)], [end]])
        return np.column_stack([np.interp(kept, along, points[:, axis]) for axis in (0, 1)])

    def steps(self, corridor: Corridor, start: float, end: float) -> np.ndarray:
        """Points at even steps of about a km along that stretch."""
        points = self.stretch(corridor, start, end)
        along = self.chainage(points)
        kept = np.linspace(0, along[-1], 2 + int(along[-1]))
        return np.column_stack([np.interp(kept, along, points[:, axis]) for axis in (0, 1)])
