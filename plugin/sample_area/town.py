"""The synthetic streets and buildings of one town."""

from __future__ import annotations

import numpy as np
from scipy import spatial

from ...engine.routing.lines import points_along
from ...engine.streets.graph import noded
from ...engine.streets.tapping import components
from .settlements import TOWNS
from .terrain import on_map

TOWN = TOWNS[3]
_BLOCK = np.array([135.0, 95.0])  # m
_RADIUS = 720.0  # m
_FRONTAGE, _SETBACK = 24.0, 17.0  # m


def make_town(rng: np.random.Generator) -> tuple[list[tuple[np.ndarray, str]], list[np.ndarray]]:
    """Streets with their classes, and the rings of buildings, which thin out towards the edge."""

    def placed(blocks: np.ndarray) -> np.ndarray:
        east, north = (blocks * _BLOCK).T
        bent = (east + 45 * np.sin(north / 260) + 1j * (north + 55 * np.sin(east / 330))) * np.exp(0.35j)
        return np.column_stack([bent.real, bent.imag])

    streets = []
    for corner in np.indices((17, 17)).reshape(2, -1).T - 8:
        for axis, step in enumerate(np.eye(2)):
            points = placed(corner + np.linspace(0, 1, 5)[:, None] * step)
            remoteness, is_main = np.hypot(*points[2]) / _RADIUS, corner[1 - axis] == 0
            if (
                remoteness < 1.1
                if is_main
                else rng.random() < 1.05 - 0.5 * remoteness**2 and remoteness < 0.9
            ):
                streets.append((points, "secondary" if is_main else "residential"))
    graph = noded([points for points, _ in streets])
    part = components(graph.ends, len(graph.junctions))[graph.ends[:, 0]]
    streets = [streets[line] for line in np.unique(graph.line[part == np.bincount(part).argmax()])]
    kerbs = spatial.cKDTree(np.concatenate([points_along(points, 4) for points, _ in streets]))
    middle, centres, rings = on_map(TOWN.kilometres), [complex(np.inf)], []
    for points, _ in streets:
        along = points_along(points, _FRONTAGE) @ np.array([1, 1j])
        for start, end, side in ((a, b, side) for a, b in zip(along, along[1:]) for side in (1j, -1j)):
            heading = (end - start) / abs(end - start)
            centre = (start + end) / 2 + side * heading * _SETBACK
            is_free = (
                kerbs.query([centre.real, centre.imag])[0] > 12
                and np.abs(np.array(centres) - centre).min() > 17
            )
            if is_free and rng.random() < 0.95 - 0.7 * abs(centre) / _RADIUS:
                width, depth = rng.uniform((4.5, 4), (7.5, 6))
                ring = centre + heading * (
                    width * np.array([-1, 1, 1, -1, -1]) + 1j * depth * np.array([-1, -1, 1, 1, -1])
                )
                centres.append(centre)
                rings.append(middle + np.column_stack([ring.real, ring.imag]))
    return [(middle + points, kind) for points, kind in streets], rings
